"""Section properties from outside dimensions, over arrays, in mm. x is the major axis."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np
import polars as pl
from numpy.typing import NDArray

from steelsieve.catalog.shapes import BOX, CHANNEL, CHS, DIMENSIONS, RHS, ROLLED_I, WELDED_I

Floats: TypeAlias = NDArray[np.float64]


class Outline(NamedTuple):
    """r is the root radius of an open section, or the outside corner radius of an RHS."""

    d: Floats
    b: Floats
    tf: Floats
    tw: Floats
    r: Floats


class Properties(NamedTuple):
    Ag: Floats
    Ix: Floats
    Iy: Floats
    Sx: Floats
    Sy: Floats
    J: Floats
    Iw: Floats
    C: Floats  # torque over the greatest elastic shear stress
    xL: Floats  # to the centroid from the left edge, which is the back of a channel's web
    x0: Floats  # to the shear centre from the centroid


def with_properties(sections: pl.DataFrame) -> pl.DataFrame:
    """Add the properties, Zx, Zy, rx and ry to a table of `shape` and dimensions."""
    dimensions = sections.select(DIMENSIONS).to_numpy().astype(np.float64).T
    values = np.full((len(Properties._fields), sections.height), np.nan)
    for shape in sections["shape"].unique():
        rows = (sections["shape"] == shape).to_numpy()
        values[:, rows] = _BY_SHAPE[shape](Outline(*dimensions[:, rows]))
    return sections.with_columns(**dict(zip(Properties._fields, values, strict=True))).with_columns(
        Zx=pl.col("Ix") / (pl.col("d") / 2),
        Zy=pl.col("Iy") / pl.max_horizontal("xL", pl.col("b") - pl.col("xL")),
        rx=(pl.col("Ix") / pl.col("Ag")).sqrt(),
        ry=(pl.col("Iy") / pl.col("Ag")).sqrt(),
    )


def _strip(width: Floats, near: Floats | float, far: Floats) -> Floats:
    """Area, first moment and second moment about an axis of a rectangle lying between two offsets."""
    return np.array([width * (far**power - near**power) / power for power in (1, 2, 3)])


def _fillet(r: Floats, corner: Floats, toward: int) -> Floats:
    """The same for the piece between a right angle and an arc, which runs `toward` +1 or -1 from it."""
    area = (1 - np.pi / 4) * r**2
    first = toward * (5 / 6 - np.pi / 4) * r**3
    second = (1 - 5 * np.pi / 16) * r**4
    return np.array([area, area * corner + first, area * corner**2 + 2 * corner * first + second])


def _open_about_x(outline: Outline, fillets: int) -> Floats:
    """Ag, Sx and Ix of two equal flanges and a web, with this many fillets under each flange."""
    d, b, tf, tw, r = outline
    inner = d / 2 - tf
    return 2 * (_strip(b, inner, d / 2) + _strip(tw, 0, inner) + fillets * _fillet(r, inner, -1))


def _i_section(outline: Outline) -> Properties:
    d, b, tf, tw, r = outline
    Ag, Sx, Ix = _open_about_x(outline, fillets=2)
    _, Sy, Iy = 2 * (_strip(d, 0, tw / 2) + _strip(2 * tf, tw / 2, b / 2) + 2 * _fillet(r, tw / 2, +1))
    J = _open_torsion_constant(outline, _tee_junction)
    Iw = Iy * (d - tf) ** 2 / 4
    return Properties(Ag, Ix, Iy, Sx, Sy, J, Iw, J / np.maximum(tf, tw), b / 2, np.zeros_like(d))


def _channel(outline: Outline) -> Properties:
    d, b, tf, tw, r = outline
    Ag, Sx, Ix = _open_about_x(outline, fillets=1)
    _, first, second = _strip(d, 0, tw) + _strip(2 * tf, tw, b) + 2 * _fillet(r, tw, +1)
    xL = first / Ag
    Iy = second - Ag * xL**2
    J = _open_torsion_constant(outline, _corner_junction)
    # Thin-walled results, written in the whole section's properties so that they count the fillets.
    half_lever, web_to_centroid = (d - tf) / 2, xL - tw / 2
    web_to_shear_centre = web_to_centroid * half_lever**2 * Ag / Ix
    Iw = half_lever**2 * (Iy - Ag * web_to_centroid * (web_to_shear_centre - web_to_centroid))
    Sy = _channel_plastic_modulus(outline, Ag, xL)
    x0 = web_to_centroid + web_to_shear_centre
    return Properties(Ag, Ix, Iy, Sx, Sy, J, np.maximum(Iw, 0), J / np.maximum(tf, tw), xL, x0)


def _channel_plastic_modulus(outline: Outline, Ag: Floats, xL: Floats) -> Floats:
    """Sy. The equal-area axis may cut the fillets, so it is found by bisection."""
    low, high = np.zeros_like(Ag), outline.b
    for _ in range(40):
        cut = (low + high) / 2
        area, moment = _channel_beyond(outline, cut)
        low, high = np.where(area > Ag / 2, (cut, high), (low, cut))
    return 2 * moment - Ag * (xL - cut)


def _channel_beyond(outline: Outline, cut: Floats) -> tuple[Floats, Floats]:
    """The area on the toes' side of a line `cut` from the back of the web, and its moment about the line."""
    d, b, tf, tw, r = outline
    web, flange, to_fillet_tip = np.maximum(tw - cut, 0), b - cut, tw + r - cut
    reach = np.clip(to_fillet_tip, 0, r)
    rise = np.sqrt(r**2 - reach**2)
    fillet = r * reach - (reach * rise + r**2 * np.arctan2(reach, rise)) / 2
    fillet_about_tip = r * reach**2 / 2 + (rise**3 - r**3) / 3
    area = (d - 2 * tf) * web + 2 * tf * flange + 2 * fillet
    moment = (d - 2 * tf) * web**2 / 2 + tf * flange**2 + 2 * (fillet * to_fillet_tip - fillet_about_tip)
    return area, moment


def _tee_junction(tw: Floats, r: Floats) -> Floats:
    """El Darwish and Johnston's αD⁴ for a web meeting the middle of a flange of unit thickness."""
    alpha = -0.042 + 0.2204 * tw + 0.1355 * r - 0.0865 * tw * r - 0.0725 * tw**2
    return alpha * (((1 + r) ** 2 + tw * (r + tw / 4)) / (2 * r + 1)) ** 4


def _corner_junction(tw: Floats, r: Floats) -> Floats:
    """The same for a web meeting the flange's edge."""
    alpha = -0.0908 + 0.2621 * tw + 0.1231 * r - 0.0752 * tw * r - 0.0945 * tw**2
    return alpha * (2 * (3 * r + tw + 1 - np.sqrt(2 * (2 * r + tw) * (2 * r + 1)))) ** 4


def _open_torsion_constant(outline: Outline, junction: Callable[[Floats, Floats], Floats]) -> Floats:
    """J: three thin plates, less their free ends, plus two junctions."""
    d, b, tf, tw, r = outline
    d1 = d - 2 * tf
    # The junction terms are curve fits. Past their range no more steel is counted, and a web thicker
    # than the flanges has free ends of its own.
    junctions = 2 * tf**4 * junction(np.minimum(tw / tf, 1), np.minimum(r / tf, 1.75))
    ends = 0.42 * tf**4 + 0.21 * np.maximum(tw**4 - tf**4, 0)
    joined = (2 * b * tf**3 + d1 * tw**3) / 3 + junctions - ends
    # Joining plates never makes them less stiff, which bounds J where they are too stubby to be thin.
    return np.maximum(joined, 2 * _rectangle_torsion_constant(b, tf) + _rectangle_torsion_constant(d1, tw))


def _rectangle_torsion_constant(width: Floats, height: Floats) -> Floats:
    long, short = np.maximum(width, height), np.minimum(width, height)
    factor = 1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12)
    return np.asarray(factor * long * short**3)


def _circular_hollow(outline: Outline) -> Properties:
    outside, inside = outline.d, outline.d - 2 * outline.tf
    Ag = np.pi / 4 * (outside**2 - inside**2)
    Ix = np.pi / 64 * (outside**4 - inside**4)
    Sx = (outside**3 - inside**3) / 6
    zero = np.zeros_like(Ag)
    return Properties(Ag, Ix, Ix, Sx, Sx, 2 * Ix, zero, 4 * Ix / outside, outside / 2, zero)


def _rounded_rectangle(depth: Floats, width: Floats, r: Floats) -> Floats:
    """Area, plastic modulus and second moment of a solid, about the axis along its width."""
    return 2 * (_strip(width, 0, depth / 2) - 2 * _fillet(r, depth / 2, -1))


def _closed(outline: Outline, J: Floats, C: Floats) -> Properties:
    d, b, tf, tw, r = outline
    d1, b1, ri = d - 2 * tf, b - 2 * tw, np.maximum(r - tf, 0)
    Ag, Sx, Ix = _rounded_rectangle(d, b, r) - _rounded_rectangle(d1, b1, ri)
    _, Sy, Iy = _rounded_rectangle(b, d, r) - _rounded_rectangle(b1, d1, ri)
    zero = np.zeros_like(Ag)
    return Properties(Ag, Ix, Iy, Sx, Sy, J, zero, C, b / 2, zero)


def _rectangular_hollow(outline: Outline) -> Properties:
    """J and C add the wall's own stiffness, and its own stress, to Bredt's shear flow."""
    d, b, t, _, r = outline
    mean_radius = (r + np.maximum(r - t, 0)) / 2
    perimeter = 2 * (d + b - 2 * t) - 2 * (4 - np.pi) * mean_radius
    Am = (d - t) * (b - t) - (4 - np.pi) * mean_radius**2
    J = 4 * Am**2 * t / perimeter + perimeter * t**3 / 3
    return _closed(outline, J, C=J / (t + 2 * Am / perimeter))


def _welded_box(outline: Outline) -> Properties:
    """Four plates with square, flush corners; J and C by Bredt."""
    d, b, tf, tw, _ = outline
    Am = (d - tf) * (b - tw)
    J = 2 * Am**2 / ((b - tw) / tf + (d - tf) / tw)
    return _closed(outline, J, C=2 * Am * np.minimum(tf, tw))


_BY_SHAPE = {
    ROLLED_I: _i_section,
    WELDED_I: _i_section,
    CHANNEL: _channel,
    CHS: _circular_hollow,
    RHS: _rectangular_hollow,
    BOX: _welded_box,
}
