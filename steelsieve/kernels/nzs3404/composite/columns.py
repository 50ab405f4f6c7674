"""What 13.8 gives for composite columns. Each function takes numbers or arrays."""

from typing import Any, TypeAlias

import numpy as np

from steelsieve.kernels.nzs3404.constants import E

Values: TypeAlias = Any

MOST_SLENDER = 100.0  # keL/r of an encased column, 13.8.2.2.1
FLAT_WALL_LIMIT, ROUND_WALL_LIMIT = 90.0, 120.0  # 13.8.3.2
LEAST_BARS, MOST_BARS = 0.008, 0.08  # of the net concrete, 13.8.2.4.2(g)
BOND = 0.7  # MPa, 13.8.3.5


def stiffness(Ec: Values, Ig: Values, Is: Values, beta_d: Values) -> Values:
    """(EI)cc, Eq. 13.8.2.2(1)."""
    return np.maximum((Ec * Ig / 5.0 + E * Is) / (1.0 + beta_d), E * Is)


def radius_of_gyration(Ec: Values, Ig: Values, Is: Values, Ag: Values, As: Values) -> Values:
    """rcc, Eq. 13.8.2.2(2)."""
    return np.sqrt((Ec * Ig / 5.0 + E * Is) / (Ec * Ag / 5.0 + E * As))


def least_tie(greater_side: Values) -> Values:
    """Its diameter, 13.8.2.4.2(d)."""
    return np.clip(greater_side / 50.0, 10.0, 16.0)


def greatest_tie_spacing(bar: Values, tie: Values, least_side: Values) -> Values:
    """13.8.2.4.2(e)."""
    return np.minimum(np.minimum(16.0 * bar, 48.0 * tie), 0.5 * least_side)


def fewest_bars(depth: Values, width: Values) -> Values:
    """13.8.2.4.2(j): one at each corner, and none further apart than half the least side.

    The cover is unknown, so the bars are taken at the faces.
    """
    spacing = 0.5 * np.minimum(depth, width)
    return 2.0 * (np.ceil(depth / spacing) + np.ceil(width / spacing))


def connector_force(force: Values, area: Values) -> Values:
    """What bond leaves for shear connectors, 13.8.3.5.2."""
    return np.maximum(force - BOND * area, 0.0)
