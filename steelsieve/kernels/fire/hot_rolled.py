"""The equations of NZS 3404 section 11. Section factors are in m²/tonne. NaN is outside a clause's range."""

import math

from steelsieve.kernels.jit import clause
from steelsieve.kernels.records import Floats

ROOM = 20.0
FULL_STRENGTH, NO_STRENGTH = 215.0, 905.0  # 11.4.1
COOLEST_FITTED, HOTTEST_FITTED = 500.0, 850.0  # 11.6
LEAST_SECTION_FACTOR, GREATEST_SECTION_FACTOR = 2.0, 35.0
STEEL_TONNES_A_CUBIC_METRE = 7.85


@clause
def fire_phi(phi: float) -> float:
    """11.5."""
    return min(phi / 0.85, 1.0)


@clause
def yield_ratio(T: float) -> float:
    """fy(T) / fy(20), 11.4.1."""
    if not 0.0 < T <= NO_STRENGTH:
        return math.nan
    return min((NO_STRENGTH - T) / (NO_STRENGTH - FULL_STRENGTH), 1.0)


@clause
def modulus_ratio(T: float) -> float:
    """E(T) / E(20), 11.4.2."""
    if not 0.0 < T <= 1000.0:
        return math.nan
    if T <= 600.0:
        return 1.0 + T / (2000.0 * math.log(T / 1100.0))
    return 690.0 * (1.0 - T / 1000.0) / (T - 53.5)


@clause
def limiting_temperature(rf: float) -> float:
    """Tl, 11.5. Beyond a load ratio of 1 the member fails cold."""
    return NO_STRENGTH - (NO_STRENGTH - FULL_STRENGTH) * rf if 0.0 <= rf <= 1.0 else math.nan


@clause
def section_factor(perimeter: Floats, area: Floats) -> Floats:
    """SF, 11.2 and 11.6, from mm and mm²."""
    return 1000.0 * perimeter / area / STEEL_TONNES_A_CUBIC_METRE


@clause
def fitted_time(T: float, SF: float, sides: int) -> float:
    """Eq. 11.6.1 and 11.6.2."""
    if sides == 3:
        return -5.2 + 0.0221 * T + 0.433 * T / SF
    return -4.7 + 0.0263 * T + 0.213 * T / SF


@clause
def bare_time(T: float, SF: float, sides: int) -> float:
    """For unprotected steel to reach T, 11.6."""
    if not (LEAST_SECTION_FACTOR <= SF <= GREATEST_SECTION_FACTOR and T <= HOTTEST_FITTED):
        return math.nan
    if T < COOLEST_FITTED:
        return fitted_time(COOLEST_FITTED, SF, sides) * (T - ROOM) / (COOLEST_FITTED - ROOM)
    return fitted_time(T, SF, sides)


@clause
def protected_time(k: Floats, h: float, SF: float, T: float) -> float:
    """Eq. 11.7.3.1, for a thickness h in mm."""
    at_one_temperature = k[0] + k[1] * h + k[2] * h / SF
    return float(at_one_temperature + k[3] * T + k[4] * h * T + k[5] * h * T / SF + k[6] * T / SF)
