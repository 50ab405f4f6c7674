"""Bounds on what a torque does to an open section, for 3.7."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.constants import E, G
from steelsieve.kernels.jit import Record, clause
from steelsieve.kernels.thin_walled.warping import torsion_bending_constant, unit_bimoment


class Twisting(NamedTuple):
    """For a unit torque."""

    a: float  # the torsion bending constant
    bimoment: float
    warping_stress: float
    shear_stress: float
    steady_stress: float  # what a torque that does not reverse along the member adds to that


@clause
def twisting(section: Record, reach: float) -> Twisting:
    """`reach` is half the length between twist restraints, or the whole of a cantilever.

    The greatest torque is taken to act over all of it, which no diagram within that torque can exceed.
    """
    a = torsion_bending_constant(E, section.Iw, G, section.J)
    if not a > 0.0:
        return Twisting(0.0, 0.0, 0.0, section.t / section.J, 0.0)
    bimoment = unit_bimoment(a, reach)
    uniform_share = 1.0 - 1.0 / math.cosh(min(reach / a, 50.0))
    warping, shear = bimoment * section.omega / section.Iw, section.t / section.J
    return Twisting(a, bimoment, warping, uniform_share * shear, (1.0 - uniform_share) * shear)
