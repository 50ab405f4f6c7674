"""The strength curves and interactions of section 3, some of which section 7 shares."""

import math

from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.asnzs4600.direct_strength import distortional_compression
from steelsieve.kernels.jit import clause

LIGHT_AXIAL = 0.15  # N*/φNc up to which Eq. 3.5.1(3) may be used
SWAY_CM = 0.85
ANGLE_BOW = 1e-3  # of the length, 3.5.1

# Table 2.1.3.3.
_LAG_SPANS = (6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 25.0, 30.0)
_LAG_RATIOS = (0.55, 0.67, 0.73, 0.78, 0.82, 0.86, 0.89, 0.91, 0.96, 1.00)


@clause
def tension_capacity(Ag: float, An: float, fy: float, fu: float, kt: float) -> float:
    """Nt, 3.2.2."""
    return min(0.85 * kt * An * fu, Ag * fy)


@clause
def critical_stress(fy: float, foc: float) -> float:
    """fn, 3.4.1 and 3.6.3; times Ag it is Nce, 7.2.1.2.1."""
    squared = fy / foc
    return math.exp(squared * math.log(0.658)) * fy if squared <= 2.25 else 0.877 * foc


@clause
def thin_g550_factor(le: float, r: float, fcr: float) -> float:
    """γ, Eq. 3.4.1(6) and (7)."""
    return min(0.65 + 0.35 * le / (1.1 * math.pi * r * math.sqrt(E / fcr)), 1.0)


@clause
def distortional_stress_limit(fy: float, fod: float) -> float:
    """Nc / Ag by 3.4.2. Below fy/13 its curve turns upward, so that of 7.2.1.4 takes over."""
    if fod > 0.5 * fy:
        return fy * (1.0 - fy / (4.0 * fod))
    if fod >= fy / 13.0:
        return fy * (0.055 * (math.sqrt(fy / fod) - 3.6) ** 2 + 0.237)
    return distortional_compression(fy, fod)


@clause
def lateral_critical_moment(My: float, Mo: float) -> float:
    """Mc, Eq. 3.3.3.2.1(3) to (6)."""
    squared = My / Mo
    if squared <= 0.36:
        return My
    return 1.11 * My * (1.0 - 10.0 * squared / 36.0) if squared < 1.336**2 else Mo


@clause
def flange_distortion_stress(fy: float, fod: float) -> float:
    """fc, 3.3.3.3(a)."""
    lambda_d = math.sqrt(fy / fod)
    return fy if lambda_d <= 0.674 else fy / lambda_d * (1.0 - 0.22 / lambda_d)


@clause
def web_distortion_stress(fy: float, fod: float) -> float:
    """fc, 3.3.3.3(b)."""
    lambda_d = math.sqrt(fy / fod)
    if lambda_d <= 0.59:
        return fy
    return 0.59 * fy / lambda_d if lambda_d <= 1.70 else fod


@clause
def shear_lag_ratio(span_over_width: float) -> float:
    """Table 2.1.3.3, interpolated, and taken on down to nothing at no span."""
    span = ratio = 0.0
    for row in range(len(_LAG_SPANS)):
        if span_over_width < _LAG_SPANS[row]:
            return ratio + (_LAG_RATIOS[row] - ratio) * (span_over_width - span) / (_LAG_SPANS[row] - span)
        span, ratio = _LAG_SPANS[row], _LAG_RATIOS[row]
    return 1.0


@clause
def end_moment_factor(one: float, other: float) -> float:
    """Cm, Eq. 3.5.1(4), and CTF, Eq. D2.1.1(5), from end moments that share a sign in single curvature."""
    larger, smaller = (one, other) if abs(one) >= abs(other) else (other, one)
    return 0.6 + 0.4 * smaller / larger if larger != 0.0 else 1.0


@clause
def amplification_divisor(compression_over_Ne: float) -> float:
    """αn, Eq. 3.5.1(5). It stays above 0, as a negative value would pass."""
    return max(1.0 - compression_over_Ne, 1e-9)


@clause
def amplified_ratio(shaped: float, uniform: float, Cm: float, alpha_n: float, least: float) -> float:
    """One moment term of Eq. 3.5.1(1). Cm applies only to the part whose diagram it came from."""
    return max((Cm * shaped + uniform) / alpha_n, least * (shaped + uniform))
