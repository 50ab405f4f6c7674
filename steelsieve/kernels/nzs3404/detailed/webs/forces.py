"""The reactions and concentrated loads that bear on a web, and what they bear through."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.concentrated import CONTINUOUS_REACTION, concentrated_at
from steelsieve.kernels.diagrams.spans import PINNED, holds_twist
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.detailed.holes import or_zero
from steelsieve.kernels.nzs3404.detailed.records import Bench
from steelsieve.kernels.nzs3404.detailed.webs import bearing as b
from steelsieve.kernels.records import FULL, MAJOR, SAME_STATION

SMALLEST = 0.01  # of the largest shear: a smaller step is taken as rounding
AT_SUPPORTS, AT_LOADS, AT_BOTH = 1, 2, 3  # choices of `bearing_stiffeners`
NEAR_A_RESTRAINT = 100.0  # mm
PARTIAL_TWIST = 0.2  # of Icr, 5.14.5


class Bearing(NamedTuple):
    """A force on a stiff bearing, with the shear and amplified moment there. R is 0 if there is none."""

    axis: int
    first: int  # of the points there
    last: int
    x: float
    upward: float  # 1 or -1
    R: float
    V: float
    M: float
    seat: b.Seat
    support: bool
    stiffened: bool
    twist: float  # R*/F* times the share of Icr that its stiffeners must give


@clause
def axes_that_bear(form: int) -> int:
    """A solid bar has no web to bear on, and a force across an open section's flanges meets none."""
    return 0 if form in (r.SOLID, r.ROD) else 2 if form in (r.ANGLE, r.CHS, r.RHS, r.BOX) else 1


@routine
def _restraint_at(bench: Bench, x: float, reach: float) -> int:
    """From the member's own restraints: only a full one holds both flanges."""
    member, held = bench.one.members[0], False
    for index in range(member.first_node, member.end_node):
        node = bench.loading.nodes[index]
        if abs(node.x - x) <= reach:
            if min(node.when_top, node.when_bottom) == FULL:
                return b.BOTH_HELD
        elif node.x < x:
            held = node.top_continuous and node.bottom_continuous
    return b.BOTH_HELD if held else b.ONE_HELD


@clause
def _holds_twist_at(bench: Bench, x: float) -> bool:
    member, held = bench.one.members[0], False
    for index in range(member.first_node, member.end_node):
        node = bench.loading.nodes[index]
        held = held or (abs(node.x - x) <= NEAR_A_RESTRAINT and holds_twist(node))
    return held


@routine
def bearing_at(bench: Bench, case: Case, detail: Record, axis: int, first: int, beyond: bool) -> Bearing:
    """An end with a moment is an end, and also, `beyond`, a support with another span past it."""
    points, member, demand = bench.pad.total, bench.one.members[0], bench.one.demands[case.demand]
    here, x = concentrated_at(points, case.points, first, axis), points[first].x
    at_start, at_end = first == 0, here.last == case.points - 1
    support = (at_start and not member.free_start) or (at_end and not member.free_end)
    bs = detail.load_bearing if detail.load_bearing > 0.0 and not support else or_zero(detail.bearing)
    # An upward force where twist is held may be the reaction of a support that the member passes over.
    either = not (at_start or at_end) and here.force > 0.0 and _holds_twist_at(bench, x)
    bs = min(bs, detail.bearing) if either and detail.bearing > 0.0 else bs
    bd = max(min(x, member.run_length - x) - 0.5 * bs, 0.0)
    R, M = abs(here.force), abs(here.moment) + here.moment_spread
    if support:
        bd = max(or_zero(detail.bearing_overhang), or_zero(detail.end_post - 0.5 * bs))
    envelope = bench.one.stations[demand.envelope]
    if beyond:
        largest = demand.Mx if axis == MAJOR else max(demand.My_toes, demand.My_web)
        R, bd = CONTINUOUS_REACTION * R if support and PINNED * largest < M else 0.0, math.inf
    own = member.start - SAME_STATION <= x <= member.end + SAME_STATION
    if bs == 0.0 or not own or SMALLEST * (envelope.Vy if axis == MAJOR else envelope.Vx) >= R:
        R = 0.0
    place = 0.0 if at_start else member.run_length if at_end else x
    declared = detail.bearing_restraint
    restraint, twist = declared, 0.0
    if R > 0.0 and (declared == 0 or declared == b.BY_STIFFENERS):
        restraint = _restraint_at(bench, place, 0.5 * bs)
    if R > 0.0 and support and declared == b.BY_STIFFENERS:
        total = abs(points[0].V_after[MAJOR] - points[case.points - 1].V_before[MAJOR])
        twist = (1.0 if restraint == b.BOTH_HELD else PARTIAL_TWIST) * R / max(total, here.shear)
    stiffened = detail.bearing_stiffeners in (
        AT_BOTH if either else AT_SUPPORTS if support else AT_LOADS,
        AT_BOTH,
    )
    M *= bench.tiles[0].delta_x[case.lane] if axis == MAJOR else bench.tiles[0].delta_y[case.lane]
    seat, upward = b.Seat(bs, bd, restraint), math.copysign(1.0, here.force)
    return Bearing(axis, first, here.last, x, upward, R, here.shear, M, seat, support, stiffened, twist)


@routine
def crowding(bench: Bench, case: Case, at: Bearing, width: float) -> float:
    """What other forces in the same direction add, by the share of their width that overlaps this one's."""
    points, first, added = bench.pad.total, 0, 0.0
    while first < case.points:
        other = concentrated_at(points, case.points, first, at.axis)
        if first != at.first:
            added += max(other.force * at.upward, 0.0) * max(1.0 - abs(points[first].x - at.x) / width, 0.0)
        first = other.last + 1
    return added
