"""The Direct Strength Method's curves: 7.2.1, 7.2.2 and 7.1.4. An absent mode has an infinite load."""

import math

from steelsieve.kernels.jit import clause
from steelsieve.kernels.power import power_7_5

LOCAL_LIMIT = 0.776
DISTORTIONAL_LIMIT_N = 0.561
DISTORTIONAL_LIMIT_M = 0.673


@clause
def local_strength(overall: float, elastic: float) -> float:
    """Ncl from Nce and Nol (7.2.1.3.1), or Mbl from Mbe and Mol (7.2.2.3.2)."""
    ratio = elastic / overall
    power = power_7_5(ratio) / ratio
    return overall if ratio * LOCAL_LIMIT**2 >= 1.0 else (1.0 - 0.15 * power) * power * overall


@clause
def distortional_compression(Ny: float, Nod: float) -> float:
    """Ncd, 7.2.1.4.1."""
    if Ny <= DISTORTIONAL_LIMIT_N**2 * Nod:
        return Ny
    power = float((Nod / Ny) ** 0.6)
    return (1.0 - 0.25 * power) * power * Ny


@clause
def distortional_moment(My: float, Mod: float) -> float:
    """Mbd, Eq. 7.2.2.4(1) and (2)."""
    if My <= DISTORTIONAL_LIMIT_M**2 * Mod:
        return My
    root = math.sqrt(Mod / My)
    return (1.0 - 0.22 * root) * root * My


@clause
def _transition(lambda_d: float, limits: tuple[float, float], net: float, at_second: float) -> float:
    """The straight line from the net section's yield to the plain curve."""
    first, second = limits
    return net if lambda_d <= first else net - (net - at_second) * (lambda_d - first) / (second - first)


@clause
def holed_limits_compression(Ny: float, Nynet: float) -> tuple[float, float]:
    """λd1 and λd2, Eq. 7.2.1.4(8) and (9)."""
    return DISTORTIONAL_LIMIT_N * Nynet / Ny, DISTORTIONAL_LIMIT_N * (14.0 * (Ny / Nynet) ** 0.4 - 13.0)


@clause
def holed_distortional_compression(Ny: float, Nynet: float, Nod: float) -> float:
    """Ncd, 7.2.1.4.2. With no holes it is the plain curve."""
    plain, lambda_d = distortional_compression(Ny, Nod), math.sqrt(Ny / Nod)
    limits = holed_limits_compression(Ny, Nynet)
    if Nynet == Ny or not lambda_d <= limits[1]:
        return plain
    return min(_transition(lambda_d, limits, Nynet, distortional_compression(Ny, Ny / limits[1] ** 2)), plain)


@clause
def holed_limits_moment(My: float, Mynet: float) -> tuple[float, float]:
    """λd1 and λd2, Eq. 7.2.2.4(13) and (14)."""
    return DISTORTIONAL_LIMIT_M * (Mynet / My) ** 3, DISTORTIONAL_LIMIT_M * (1.7 * (My / Mynet) ** 2.7 - 0.7)


@clause
def holed_distortional_moment(My: float, Mynet: float, Mod: float) -> float:
    """Mbd, 7.2.2.4.3. With no holes it is the plain curve."""
    plain, lambda_d = distortional_moment(My, Mod), math.sqrt(My / Mod)
    limits = holed_limits_moment(My, Mynet)
    if Mynet == My or not lambda_d <= limits[1]:
        return plain
    return min(_transition(lambda_d, limits, Mynet, distortional_moment(My, My / limits[1] ** 2)), plain)


@clause
def lateral_strength(My: float, Mo: float) -> float:
    """Mbe, Eq. 7.2.2.2(1) to (3)."""
    inelastic = min(10.0 / 9.0 * (1.0 - 10.0 / 36.0 * (My / Mo)), 1.0) * My
    return inelastic if Mo >= 0.56 * My else Mo


@clause
def lateral_reserve(My: float, Mp: float, Mo: float) -> float:
    """What Eq. 7.2.2.2(5) adds to My."""
    share = min(1.0 - (math.sqrt(My / Mo) - 0.23) * (1.0 / 0.37), 1.0)
    return (Mp - My) * share if Mo > 2.78 * My else 0.0


@clause
def section_reserve(My: float, Mp: float, elastic: float, limit: float) -> float:
    """What Eq. 7.2.2.3(5) or 7.2.2.4(5) adds to My. Myc is taken as My, which makes (6) the same."""
    slenderness = math.sqrt(My / elastic)
    return (1.0 - max(slenderness / limit, 1.0 / 9.0)) * (Mp - My) if slenderness <= limit else 0.0


@clause
def stiffness_ratio(M: float, Mo: float, Mol: float, Mod: float) -> float:
    """Ieff / Ig, 7.1.4, for a service moment of at most My."""
    return min(local_strength(lateral_strength(M, Mo), Mol), distortional_moment(M, Mod)) / M
