"""Bounds on what a torque does to a uniform member, for any diagram within its greatest value."""

import math

from steelsieve.kernels.jit import clause


@clause
def torsion_bending_constant(E: float, Iw: float, G: float, J: float) -> float:
    """a: the length over which warping dies away."""
    return math.sqrt(E * Iw / (G * J))


@clause
def unit_bimoment(a: float, reach: float) -> float:
    """The greatest bimoment from a unit torque that keeps one sense over no more than `reach`."""
    return a * math.tanh(reach / a) if a > 0.0 else 0.0
