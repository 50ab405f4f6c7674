"""Circular tubes: 3.6. Beyond the clause's range of do/t every capacity is NaN."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.asnzs4600.shear import YIELD_IN_SHEAR
from steelsieve.kernels.jit import clause

MOST_SLENDER = 0.441  # do/t over E/fy, 3.6.1
# The clause has no shear rule. These are NZS 3404's.
SHEAR_AREA = 0.6  # of Ag


@clause
def tube_moment(do: float, t: float, fy: float, Zf: float) -> float:
    """Mb, 3.6.2."""
    slenderness = do / t * fy / E
    if slenderness <= 0.0714:
        return 1.25 * fy * Zf
    if slenderness <= 0.318:
        return (0.970 + 0.020 / slenderness) * fy * Zf
    return 0.328 * E * Zf * t / do if slenderness <= MOST_SLENDER else math.nan


@clause
def tube_shear_stress(do: float, t: float, fy: float) -> float:
    """Yield, or five sixths of the stress at which a long tube buckles in torsion."""
    return min(YIELD_IN_SHEAR * fy, 0.6 * E * t / do * math.sqrt(t / do))


class TubeArea(NamedTuple):
    Ao: float
    R: float
    Ae: float


@clause
def tube_area(do: float, t: float, fy: float, Ag: float, foc: float) -> TubeArea:
    """Ae, Eq. 3.6.3(5) to (7)."""
    slenderness = do / t * fy / E
    Ao = min(0.037 / slenderness + 0.667, 1.0) * Ag if slenderness <= MOST_SLENDER else math.nan
    R = min(fy / (2.0 * foc), 1.0)
    return TubeArea(Ao, R, Ao + R * (Ag - Ao))
