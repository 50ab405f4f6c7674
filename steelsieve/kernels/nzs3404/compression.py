"""Member capacity in compression: 6.3.3."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import clause

CANTILEVER_KE = 2.2  # Figure 4.8.3.2


@clause
def modified_slenderness(Le: float, r: float, kf: float, fy: float) -> float:
    """λn, 6.3.3."""
    return Le / r * math.sqrt(kf * fy / 250.0)


class ColumnCurve(NamedTuple):
    lambda_n: float
    alpha_a: float
    slenderness: float  # λ
    eta: float
    alpha_c: float


@clause
def column_curve(lambda_n: float, alpha_b: float) -> ColumnCurve:
    """αc, 6.3.3. Table 6.3.3(2) gives 1 up to λn = 13.5."""
    alpha_a = 2100.0 * (lambda_n - 13.5) / (lambda_n * lambda_n - 15.3 * lambda_n + 2050.0)
    slenderness = lambda_n + alpha_a * alpha_b
    eta = max(0.00326 * (slenderness - 13.5), 0.0)
    # The clause's form in ξ, rearranged to avoid dividing by λ and subtracting near-equal numbers.
    q = (slenderness / 90.0) * (slenderness / 90.0)
    b = q + 1.0 + eta
    alpha_c = 2.0 / (b + math.sqrt(max(b * b - 4.0 * q, 0.0)))
    return ColumnCurve(lambda_n, alpha_a, slenderness, eta, 1.0 if lambda_n <= 13.5 else min(alpha_c, 1.0))
