"""Elastic flexural, torsional and lateral buckling: D1.1 and D2.1.

Compression is worked in flexibilities, the reciprocals of stresses, which stay finite at a length of 0.
"""

import math

from steelsieve.kernels.asnzs4600.constants import E, G
from steelsieve.kernels.jit import clause

# Table D2.1, for uniform load on the compression flange of a simple span.
CB_UNBRACED, CB_CENTRAL_BRACE = 0.77, 1.19


@clause
def flexural_flexibility(second_moment: float, le: float) -> float:
    """1 / Ne, Eq. 3.5.1(6). Times Ag it is 1 / fox or 1 / foy."""
    return le * le / (math.pi**2 * E * second_moment)


@clause
def twist_stiffness(J: float, Iw: float, lez: float) -> float:
    """Ag ro1² foz, Eq. D1.1.1(5)."""
    return G * J + Iw * (math.pi**2 * E / (lez * lez)) if lez > 0.0 else math.inf


@clause
def moment_gradient(largest: float, M3: float, M4: float, M5: float) -> float:
    """Cb, Eq. D2.1.1(2)."""
    return 12.5 * largest / (2.5 * largest + 3.0 * abs(M3) + 4.0 * abs(M4) + 3.0 * abs(M5))


@clause
def load_height_coefficient(Cb: float, free_over_largest: float) -> float:
    """What multiplies a load's height above the shear centre in Mo. The standard has only Table D2.1.

    This is the usual three-factor formula's C2, which is 0.46 for a simple span under uniform load.
    """
    return 4.0 / math.pi**2 * Cb * free_over_largest


@clause
def elastic_moment(Cb: float, flexibility: float, twist: float, offset: float) -> float:
    """Mo, Eq. D2.1.1(4), which with no `offset` is D2.1.1(1).

    `offset` is Cs β / 2, less any load height times its coefficient.
    """
    if flexibility == 0.0 or twist == math.inf:
        return math.inf
    return Cb * twist / (math.sqrt(offset * offset + twist * flexibility) - offset)
