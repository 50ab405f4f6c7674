"""Torsion constants of open sections and solid rectangles, over arrays, in mm."""

from collections.abc import Callable

import numpy as np

from steelsieve.catalog.polygons import Floats
from steelsieve.catalog.properties import Outline


def tee_junction(tw: Floats, r: Floats) -> Floats:
    """El Darwish and Johnston's αD⁴ for a web meeting the middle of a flange of unit thickness."""
    alpha = -0.042 + 0.2204 * tw + 0.1355 * r - 0.0865 * tw * r - 0.0725 * tw**2
    return alpha * (((1 + r) ** 2 + tw * (r + tw / 4)) / (2 * r + 1)) ** 4


def corner_junction(tw: Floats, r: Floats) -> Floats:
    """The same for a web meeting the flange's edge."""
    alpha = -0.0908 + 0.2621 * tw + 0.1231 * r - 0.0752 * tw * r - 0.0945 * tw**2
    return alpha * (2 * (3 * r + tw + 1 - np.sqrt(2 * (2 * r + tw) * (2 * r + 1)))) ** 4


def open_torsion_constant(outline: Outline, junction: Callable[[Floats, Floats], Floats]) -> Floats:
    """J: three thin plates, less their free ends, plus two junctions."""
    d, b, tf, tw, r, *_ = outline
    d1 = d - 2 * tf
    # The junction terms are curve fits. Past their range no more steel is counted, and a web thicker
    # than the flanges has free ends of its own.
    junctions = 2 * tf**4 * junction(np.minimum(tw / tf, 1), np.minimum(r / tf, 1.75))
    ends = 0.42 * tf**4 + 0.21 * np.maximum(tw**4 - tf**4, 0)
    joined = (2 * b * tf**3 + d1 * tw**3) / 3 + junctions - ends
    # Joining plates never makes them less stiff, which bounds J where they are too stubby to be thin.
    return np.maximum(joined, 2 * rectangle_torsion_constant(b, tf) + rectangle_torsion_constant(d1, tw))


def rectangle_torsion_constant(width: Floats, height: Floats) -> Floats:
    long, short = np.maximum(width, height), np.minimum(width, height)
    factor = 1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12)
    return np.asarray(factor * long * short**3)


def one_flange_torsion_constant(outline: Outline, junction: Callable[[Floats, Floats], Floats]) -> Floats:
    """J of a tee or an angle: half that of the section that it makes with its reflection, less a free end."""
    d, b, tf, tw, *_ = outline
    halved = open_torsion_constant(outline._replace(d=2 * d), junction) / 2 - 0.105 * tw**4
    return np.maximum(halved, rectangle_torsion_constant(b, tf) + rectangle_torsion_constant(d - tf, tw))
