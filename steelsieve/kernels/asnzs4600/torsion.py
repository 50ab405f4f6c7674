"""Bounds on what a torque does to an open section, for 3.7."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.constants import E, G
from steelsieve.kernels.jit import Record, clause


class Twisting(NamedTuple):
    """For a unit torque."""

    a: float  # the torsion bending constant
    bimoment: float
    warping_stress: float
    shear_stress: float


@clause
def twisting(section: Record, reach: float) -> Twisting:
    """`reach` is half the length between twist restraints, or the whole of a cantilever.

    The greatest torque is taken to act over all of it, which no diagram within that torque can exceed.
    """
    a = math.sqrt(E * section.Iw / (G * section.J))
    if not a > 0.0:
        return Twisting(0.0, 0.0, 0.0, section.t / section.J)
    bimoment = a * math.tanh(reach / a)
    uniform_share = 1.0 - 1.0 / math.cosh(min(reach / a, 50.0))
    return Twisting(a, bimoment, bimoment * section.omega / section.Iw, uniform_share * section.t / section.J)
