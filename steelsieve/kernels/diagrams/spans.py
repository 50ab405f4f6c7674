"""Questions about a member within its run: its stations, restraints and deflection."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.shape import deflection, deflection_bound, peak_between
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import PARTIAL, SAME_STATION

SAME_LENGTH = 0.01  # fraction within which an effective length is the member's own
PINNED = 0.01  # fraction of the largest moment below which an end is pinned
NO_MOMENT = 1e-6  # of the largest: a flange with less compression than this has none
# A given Le beyond this multiple of a segment's length is taken to span other members too.
LONGEST_OWN_LE = 1.6


@clause
def own_points(points: Records, count: int, member: Record) -> tuple[int, int]:
    """The member's range of points. Of two at a joint between pieces, each takes the one on its side."""
    first, end = 0, count
    while member.start > 0.0 and first < count - 1 and points[first + 1].x <= member.start + SAME_STATION:
        first += 1
    while member.end < member.run_length and end > 1 and points[end - 2].x >= member.end - SAME_STATION:
        end -= 1
    return first, end


@clause
def holds_twist(node: Record) -> bool:
    return bool(node.when_top >= PARTIAL and node.when_bottom >= PARTIAL)


@clause
def twist_length(nodes: Records, start: float, end: float) -> float:
    """Between the F or P restraints either side. Without them, warping gives no help."""
    before, after = -math.inf, math.inf
    for index in range(len(nodes)):
        node = nodes[index]
        if holds_twist(node):
            before = node.x if node.x <= start + SAME_STATION else before
            after = min(after, node.x) if node.x >= end - SAME_STATION else after
    return after - before


class Stiffness(NamedTuple):
    EI: float
    span: float
    x: float


@routine
def stiffness_needed(points: Records, count: int, member: Record, axis: int, shape_known: bool) -> Stiffness:
    """To meet the deflection limit. A piece's own bay must meet it as well as its whole run."""
    most = Stiffness(0.0, 0.0, 0.0)
    for whole in (True, False):
        span = (0.0, member.run_length) if whole else (member.bay_start, member.bay_end)
        length = span[1] - span[0]
        if not whole and length == member.run_length:
            continue
        free = (member.free_start and span[0] == 0.0, member.free_end and span[1] == member.run_length)
        peak = peak_between(points, count, axis, span[0], span[1])
        moment = max(peak.sagging, peak.hogging)
        if moment == 0.0:
            continue
        if shape_known:
            found = deflection(points, count, axis, span, free)
            largest, x = found.largest, found.x
        else:
            largest, x = deflection_bound(moment, length, free[0] or free[1]), peak.x
        if largest * member.deflection_limit / length > most.EI:
            most = Stiffness(largest * member.deflection_limit / length, length, x)
    return most
