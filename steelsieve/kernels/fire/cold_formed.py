"""Steel to AS 1397 at temperature: AS/NZS 4600 9.4 and 9.6. NaN is outside a clause's range."""

import math

from steelsieve.kernels.jit import Records, clause, kernel
from steelsieve.kernels.records import Floats

ROOM, HOTTEST = 20.0, 800.0
LIMITING_TEMPERATURE = 350.0  # 9.6
NONLINEAR_FROM = 400.0  # 9.5.1, in low strength steel
HIGH_STRENGTH, LOW_STRENGTH = ("G450", "G500", "G550"), ("G250", "G300", "G350")  # 9.4.1
_HALVINGS = 24


@clause
def yield_ratio(T: float, high_strength: bool) -> float:
    """fy,T / fy,20, 9.4.2."""
    if not ROOM <= T < HOTTEST:
        return math.nan
    if not high_strength:
        return -0.0005 * T + 1.01 if T < 200.0 else 25.0 * (1.16 - math.pow(T, 0.022))
    if T < 300.0:
        return -0.000179 * T + 1.00358
    return -0.0028 * T + 1.79 if T < 600.0 else -0.0004 * T + 0.35


@clause
def modulus_ratio(T: float) -> float:
    """ET / E20, 9.4.3. The first line ends at 200 °C, where the two meet, and not at the 300 printed."""
    if not ROOM <= T <= HOTTEST:
        return math.nan
    return -0.000835 * T + 1.0167 if T <= 200.0 else -0.00135 * T + 1.1201


@clause
def strain(f: float, fy: float, E: float, T: float, high_strength: bool) -> float:
    """At a stress f, given fy and E at T, 9.4.4."""
    if not (ROOM if high_strength else 300.0) <= T <= HOTTEST:
        return math.nan
    if high_strength:
        beta, eta = 0.86, -3.05e-7 * T**3 + 0.0005 * T**2 - 0.2615 * T + 62.653
    else:
        beta, eta = 1.5, 0.000138 * T**2 - 0.085468 * T + 19.212
    return f / E + beta * fy / E * math.pow(f / fy, eta)


@clause
def specific_heat(T: float) -> float:
    """In J/kg°C, 9.4.5."""
    if not ROOM <= T < 1200.0:
        return math.nan
    if T < 600.0:
        return 425.0 + 7.73e-1 * T - 1.69e-3 * T**2 + 2.22e-6 * T**3
    if T < 735.0:
        return 666.0 + 13002.0 / (738.0 - T)
    return 545.0 + 17820.0 / (T - 731.0) if T < 900.0 else 650.0


@clause
def conductivity(T: float) -> float:
    """In W/m°C, 9.4.6."""
    if not ROOM <= T <= 1200.0:
        return math.nan
    return 54.0 - 3.33e-2 * T if T < 800.0 else 27.3


@clause
def elongation(T: float) -> float:
    """Δl / l, 9.4.7."""
    if not ROOM <= T < 1200.0:
        return math.nan
    if T < 750.0:
        return 1.2e-5 * T + 0.4e-8 * T * T - 2.416e-4
    return 1.1e-2 if T < 860.0 else 2e-5 * T - 6.2e-3


@clause
def least_share(T: float, high_strength: bool) -> float:
    """Of its capacity that any member keeps, whether it yields or buckles."""
    return min(yield_ratio(T, high_strength), modulus_ratio(T))


@clause
def limiting_temperature(load_ratio: float, high_strength: bool) -> float:
    """9.6, but lower for a member so heavily loaded that it might not last to 350 °C."""
    if not load_ratio <= 1.0:
        return math.nan
    if load_ratio <= least_share(LIMITING_TEMPERATURE, high_strength):
        return LIMITING_TEMPERATURE
    holds, fails = ROOM, LIMITING_TEMPERATURE
    for _ in range(_HALVINGS):
        T = 0.5 * (holds + fails)
        holds, fails = (T, fails) if load_ratio <= least_share(T, high_strength) else (holds, T)
    return holds


@kernel
def find_limiting_temperatures(load_ratios: Floats, high_strength: Records, found: Floats) -> None:
    for index in range(len(found)):
        found[index] = limiting_temperature(load_ratios[index], high_strength[index])
