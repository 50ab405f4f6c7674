"""What a torque diagram can do to a member: its greatest warping stress and twist."""

from typing import NamedTuple

from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404.constants import E, G
from steelsieve.kernels.thin_walled.warping import torsion_bending_constant, unit_bimoment

DESTABILISING_SHARE = 0.01  # C5.1.2


class Torque(NamedTuple):
    T: float  # the greatest
    x: float
    steady: float  # the mean over the greatest: 0 if the two ends balance it, 1 if it runs end to end


@routine
def read_torque(points: Records, count: int, length: float, shape_known: bool, added: float) -> Torque:
    """`added` is a further torque along the whole length. Where there are no stations, T is the greatest."""
    T = x = signed = unsigned = 0.0
    for index in range(count):
        point, before = points[index], points[max(index - 1, 0)]
        here = abs(point.torsion) + point.torsion_spread
        T, x = (T, x) if here <= T else (here, point.x)
        signed += 0.5 * (point.x - before.x) * (point.torsion + before.torsion)
        unsigned += 0.5 * (point.x - before.x) * (point.torsion_spread + before.torsion_spread)
    unsigned += T * (length - points[count - 1].x + points[0].x) + added * length
    steady = min((abs(signed) + unsigned) / max((T + added) * length, 1e-300), 1.0)
    return Torque(T + added, x, steady if shape_known else 1.0)


@clause
def destabilising_torque(shear: float, height: float, depth: float) -> float:
    """C5.1.2, along a member whose minor-axis load acts at this height above the shear centre."""
    return DESTABILISING_SHARE * shear * height if height >= depth else 0.0


class Response(NamedTuple):
    """First-order bounds, whether or not the ends are free to warp."""

    a: float
    reach: float  # the most length over which the greatest torque can keep one sense
    bimoment: float
    warping_stress: float
    twist: float  # radians, between any two cross-sections


@clause
def warps(section: Record) -> bool:
    """C8.5.3: not closed sections or bars, nor those whose plates meet at a point."""
    return bool(section.Iw > 0.0 and section.omega > 0.0)


@routine
def respond(section: Record, torque: Torque, length: float) -> Response:
    """The two halves of a built-up section twist alike, and neither helps the other."""
    a = torsion_bending_constant(E, section.Iw, G, section.J) if warps(section) else 0.0
    reach = 0.5 * (1.0 + torque.steady) * length
    bimoment = torque.T * unit_bimoment(a, reach)
    stress = bimoment * section.omega / section.Iw if warps(section) else 0.0
    # Warping stiffens a member against the balanced part of its torque, but need not against the rest.
    twisted = min(reach, (torque.steady + 0.5) * length - unit_bimoment(a, 0.5 * length))
    return Response(a, reach, bimoment, stress, torque.T * twisted / (G * section.J))


@clause
def amplification(moment_share: float, axial_share: float) -> float:
    """C8.5.4.2(c), for Mx*/Mc, with N* over its buckling load added. At buckling it stays finite."""
    return 1.0 / max(1.0 - moment_share - axial_share, 1e-3)


@clause
def twist_moment(Mx: float, twist: float) -> float:
    """C8.5.4.2(b): the part of Mx that twist turns onto the minor axis."""
    return Mx * min(twist, 1.0)
