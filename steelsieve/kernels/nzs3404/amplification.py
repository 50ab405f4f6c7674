"""Second-order effects by moment amplification: 4.4 and 4.8.2."""

import math

from steelsieve.kernels.jit import clause
from steelsieve.kernels.nzs3404.constants import E

DELTA_B_LIMIT = 1.4  # 4.4.2.1(b), for indeterminate structures
IMMATERIAL_MOMENT = 0.01  # of φMs, once amplified: an error in δb cannot matter, so its limit is not applied
DELTA_S_LIMIT = 1.2
LAMBDA_C_LEAST = 3.5  # 4.9.1
LAMBDA_C_NEGLIGIBLE = 10.0  # 4.4.2.2.1


@clause
def buckling_flexibility(second_moment: float, Le: float) -> float:
    """1 / Nom, 4.8.2. The reciprocal stays finite when Le is 0."""
    return Le * Le / (math.pi**2 * E * second_moment)


@clause
def end_moment_ratio(one: float, other: float) -> float:
    """βm, 4.4.3.2.3: positive in reverse curvature."""
    larger, smaller = (one, other) if abs(one) >= abs(other) else (other, one)
    return -smaller / larger if larger != 0.0 else -1.0


@clause
def transverse_load_ratio(total: float, one: float, other: float) -> float:
    """βt, 4.4.3.2.4(c), from Δct times EI / L² and the two end moments."""
    load_deflection = total - (one + other) / 16.0
    direction = math.copysign(1.0, load_deflection)
    with_load = abs(load_deflection) + (max(direction * one, 0.0) + max(direction * other, 0.0)) / 16.0
    # By magnitude: end moments that overpower the load must not earn βt = 1.
    return max(1.0 - 2.0 * abs(total) / max(with_load, 1e-300), -1.0)


@clause
def moment_gradient_factor(beta: float, earthquake: bool) -> float:
    """cm, Eq. 4.4.3.2(1) and (2). With earthquake βm is 0, or the true value if that is worse."""
    return 0.6 - 0.4 * (min(beta, 0.0) if earthquake else beta)


@clause
def braced_amplification(cm: float, n_om: float) -> float:
    """δb, 4.4.3.2.2, for n_om = N*/Nomb."""
    return max(cm / max(1.0 - n_om, 1e-9), 1.0)


def sway_amplification(lambda_c: float) -> float:
    """δs from the frame's buckling load factor, 4.4.3.3.2, with the exclusion of 4.4.2.2.1."""
    return 1.0 if lambda_c > LAMBDA_C_NEGLIGIBLE else max(0.95 / (1.0 - 1.0 / lambda_c), 1.0)
