"""Shear, alone and with bending: 3.3.4, 3.3.5, 7.2.3 and D3."""

import math

from steelsieve.kernels.asnzs4600.constants import POISSON, E
from steelsieve.kernels.asnzs4600.direct_strength import local_strength
from steelsieve.kernels.jit import clause

WEB_LIMIT, STIFFENED_WEB_LIMIT = 200.0, 300.0  # d1/t, 2.1.3.4 and Table 7.1
YIELD_IN_SHEAR = 0.6  # of fy
TENSION_FIELD_SPACING = 2.0  # of d1, 7.2.3.3


@clause
def plate_buckling_stress(k: float, t: float, b: float) -> float:
    """Eq. D1.3.1, and with kv the stress of Eq. D3(1)."""
    return k * math.pi**2 * E / (12.0 * (1.0 - POISSON**2)) * (t / b) ** 2


@clause
def stiffeners_count(a: float, d1: float, t: float) -> bool:
    """Whether stiffeners a apart are as close as 3.3.8.3 asks."""
    return a / d1 <= min((260.0 * t / d1) ** 2, 3.0)


@clause
def stiffened_coefficient(a: float, d1: float) -> float:
    """kv, Eq. 3.3.4(4) and (5)."""
    return 4.0 + 5.34 * (d1 / a) ** 2 if a <= d1 else 5.34 + 4.0 * (d1 / a) ** 2


@clause
def web_shear(d1: float, t: float, fy: float, kv: float) -> float:
    """Vv, 3.3.4.1."""
    stocky = math.sqrt(E * kv / fy)
    if d1 / t <= stocky:
        return 0.64 * fy * d1 * t
    if d1 / t <= 1.415 * stocky:
        return 0.64 * t * t * math.sqrt(E * kv * fy)
    return 0.905 * E * kv * t**3 / d1


@clause
def direct_shear(d1: float, t: float, fy: float, kv: float, tension_field: bool) -> float:
    """Vv, 7.2.3.2, or 7.2.3.3 with tension field."""
    Vy, Vcr = YIELD_IN_SHEAR * d1 * t * fy, plate_buckling_stress(kv, t, d1) * d1 * t
    if tension_field:
        return local_strength(Vy, Vcr)
    lambda_v = math.sqrt(Vy / Vcr)
    if lambda_v <= 0.815:
        return Vy
    return 0.815 * math.sqrt(Vcr * Vy) if lambda_v <= 1.227 else Vcr


@clause
def hole_shear_factor(d1: float, t: float, depth: float, circular: bool) -> float:
    """qs, 3.3.4.2. NaN where c/t is under 5."""
    c = 0.5 * d1 - depth / (2.83 if circular else 2.0)
    return min(c / (54.0 * t), 1.0) if c >= 5.0 * t else math.nan


@clause
def with_bending(m: float, v: float, stiffened: bool) -> float:
    """Eq. 3.3.5(1) and 7.2.3(9); with stiffeners, Eq. 3.3.5(4) and 7.2.3(12) over their right side."""
    linear = (0.6 * m + v) / 1.3 if (m > 0.5) & (v > 0.7) else 0.0
    return linear if stiffened else (m * m + v * v if (m > 0.0) & (v > 0.0) else 0.0)
