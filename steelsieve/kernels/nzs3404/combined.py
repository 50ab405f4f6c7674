"""Combined actions: section 8.

Each capacity is returned as a fraction of Ms. n is N*/φNs (φNt in tension), and n_c is N*/φNc.
`alternative` says that 8.1.5 allows the alternative provision; the better of the two is then taken.
"""

import math

from steelsieve.kernels.jit import clause
from steelsieve.kernels.nzs3404.bending import torsional_rigidity
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.power import power, power_7_5

SIGNIFICANT_AXIAL = 0.05  # 8.1.4


@clause
def reserve(n: float) -> float:
    """1 - n, kept positive. A member with n of 1 or more is failed separately."""
    return max(1.0 - n, 1e-9)


@clause
def reduced_major(n: float, alternative: bool) -> float:
    """Mrx, 8.3.2."""
    return min(1.18 * reserve(n), 1.0) if alternative else reserve(n)


@clause
def reduced_minor(n: float, alternative: bool, i_section: bool) -> float:
    """Mry, 8.3.3."""
    better = 1.19 * reserve(n * n) if i_section else 1.18 * reserve(n)
    return min(better, 1.0) if alternative else reserve(n)


@clause
def biaxial_section_general(n: float, mx: float, my: float) -> float:
    """8.3.4.1, for m = M*/φMs."""
    return n + mx + my


@clause
def biaxial_exponent(n: float) -> float:
    """γ, 8.3.4.2."""
    return min(1.4 + n, 2.0)


@clause
def biaxial_section_alternative(ratio_x: float, ratio_y: float, gamma: float) -> float:
    """8.3.4.2, for ratios of M* to φMr."""
    return power(ratio_x, gamma) + power(ratio_y, gamma)


@clause
def biaxial_member(ratio_x: float, ratio_y: float) -> float:
    """8.4.5, for ratios of M* to the member capacity about each axis."""
    return power_7_5(ratio_x) + power_7_5(ratio_y)


@clause
def reversal_weight(beta_m: float) -> float:
    half = 0.5 * (1.0 + beta_m)
    return half * half * half


@clause
def in_plane(n_c: float, beta_m: float, reduced: float, alternative: bool) -> float:
    """Mi, 8.4.2.2, where `reduced` is Mr."""
    general, weight = reserve(n_c), reversal_weight(beta_m)
    better = (1.0 - weight) * general + 1.18 * weight * math.sqrt(general)
    return min(better, reduced) if alternative else general


@clause
def torsional_buckling_load(J: float, Iw: float, Lz: float, polar_radius_squared: float) -> float:
    """φNoz, 8.4.4.1.2."""
    return PHI * torsional_rigidity(J, Iw, Lz) / polar_radius_squared


@clause
def gradient_factor(beta_m: float, n_cy: float) -> float:
    """αbc, 8.4.4.1.2."""
    return 1.0 / (0.5 * (1.0 - beta_m) + reversal_weight(beta_m) * (0.4 - 0.23 * min(n_cy, 1.0)))


@clause
def out_of_plane_general(mb: float, n_cy: float) -> float:
    """Mox in compression, 8.4.4.1.1, for mb = Mbx/Msx."""
    return mb * reserve(n_cy)


@clause
def out_of_plane_alternative(alpha_bc: float, mbo: float, n_cy: float, n_oz: float, reduced: float) -> float:
    """Mox in compression, 8.4.4.1.2, for mbo = Mbxo/Msx and n_oz = N*/φNoz."""
    return min(alpha_bc * mbo * math.sqrt(reserve(n_cy) * max(1.0 - n_oz, 0.0)), reduced)


@clause
def out_of_plane_tension(mb: float, n: float, reduced: float) -> float:
    """Mox in tension, 8.4.4.2."""
    return min(mb * (1.0 + n), reduced)
