"""Reads reactions and concentrated loads from a shear diagram, for bearing, shear lag and bridging."""

import math

from steelsieve.kernels.asnzs4600.assemblies import DISTRIBUTED_BRACE_FACTOR, point_load_share
from steelsieve.kernels.diagrams.concentrated import (
    CONTINUOUS_REACTION,
    concentrated_at,
    shear_step,
    station_end,
)
from steelsieve.kernels.diagrams.spans import PINNED, holds_twist
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.records import MAJOR

CONCENTRATED = 0.05  # of the largest shear: a smaller step is taken as rounding
CONTINUITY = 0.25  # of the largest moment: a support with less may be an end as well as an interior one


@clause
def _bent_length(points: Records, count: int, index: int) -> float:
    """l of 2.1.3.3: to the last stations either side at which the moment has not changed sign."""
    first = last = index
    moment = points[index].M[MAJOR]
    tolerance = -PINNED * moment * moment
    while first > 0 and points[first - 1].M[MAJOR] * moment >= tolerance:
        first -= 1
    while last < count - 1 and points[last + 1].M[MAJOR] * moment >= tolerance:
        last += 1
    start, end = points[first].x, points[last].x
    if first > 0:
        start -= (start - points[first - 1].x) / (
            1.0 + abs(points[first - 1].M[MAJOR] / points[first].M[MAJOR])
        )
    if last < count - 1:
        end += (points[last + 1].x - end) / (1.0 + abs(points[last + 1].M[MAJOR] / points[last].M[MAJOR]))
    return float(end - start)


@clause
def _continue_beyond(bearings: Records, found: int, moment: float, largest: float) -> int:
    """Where the member goes on past the last bearing found, the next span is taken to add as much again.

    Returns 1 if the bearing is kept as an end too.
    """
    bearing = bearings[found - 1]
    if not (bearing.lapped or moment > PINNED * largest) or bearing.at_load:
        return 0
    both = not bearing.lapped and moment < CONTINUITY * largest
    if both:
        bearings[found] = bearing
    bearing.force, bearing.from_end = CONTINUOUS_REACTION * bearing.force, math.inf
    return int(both)


@routine
def find_bearings(
    points: Records, count: int, member: Record, detail: Record, demand: Record, bearings: Records
) -> int:
    """Write each reaction and concentrated load, and set the demand's `lag_span`."""
    keep_apart()
    found = first = 0
    length, largest = member.run_length, max(demand.M[0], demand.M[1])
    while first < count:
        last, force, _, moment, spread = concentrated_at(points, count, first, MAJOR)
        point, bearing = points[first], bearings[found]
        bearing.x, bearing.from_end, bearing.at_load = point.x, min(point.x, length - point.x), 1
        bearing.lapped = point.x < 0.5 * detail.laps[0] or point.x > length - 0.5 * detail.laps[1]
        share = 0.5 if bearing.lapped else 1.0
        if first == 0 or last == count - 1:
            bearing.from_end, bearing.at_load = 0.0, member.free_start if first == 0 else member.free_end
        if abs(force) > CONCENTRATED * demand.V[MAJOR]:
            if bearing.at_load and bearing.from_end == 0.0:
                demand.lag_span = min(demand.lag_span, 2.0 * length)
            elif bearing.at_load and abs(moment) > 0.5 * largest:
                demand.lag_span = min(demand.lag_span, _bent_length(points, count, first))
            scale = share * demand.delta_s[MAJOR]
            bearing.M[0], bearing.M[1] = scale * max(spread + moment, 0.0), scale * max(spread - moment, 0.0)
            bearing.force = share * force
            found += 1
            if first == 0 or last == count - 1:
                found += _continue_beyond(bearings, found, abs(moment) + spread, largest)
        first = last + 1
    for index in range(found):
        bearing = bearings[index]
        bearing.from_opposite = 0.0 if detail.two_flange and not bearing.at_load else math.inf
        for other in range(found):
            if bearings[other].force * bearing.force < 0.0:
                bearing.from_opposite = min(bearing.from_opposite, abs(bearings[other].x - bearing.x))
    return found


@routine
def brace_load(points: Records, count: int, nodes: Records, axis: int, known: bool) -> float:
    """The greatest of 1.5 W + P on any brace against twist, 4.3.3.3."""
    keep_apart()
    greatest, before = 0.0, 0.0
    for node in range(1, len(nodes) - 1):
        if not holds_twist(nodes[node]):
            continue
        following = node + 1
        while following < len(nodes) - 1 and not holds_twist(nodes[following]):
            following += 1
        x, after = nodes[node].x, nodes[following].x
        load, first = 0.0, 0
        while first < count:
            last = station_end(points, count, first)
            a = points[last]
            if not known:  # no stretch can carry more than the shear either side of it
                load = max(load, 2.0 * DISTRIBUTED_BRACE_FACTOR * (abs(a.V_after[axis]) + a.V_spread[axis]))
            elif last < count - 1:
                b = points[last + 1]
                overlap = max(min(b.x, 0.5 * (x + after)) - max(a.x, 0.5 * (before + x)), 0.0)
                load += (
                    DISTRIBUTED_BRACE_FACTOR * (b.V_before[axis] - a.V_after[axis]) * overlap / (b.x - a.x)
                )
                share = point_load_share(abs(a.x - x), x - before if a.x < x else after - x)
                load += share * shear_step(points, first, last, axis) * (first > 0)
            first = last + 1
        greatest, before = max(greatest, abs(load)), x
    return greatest
