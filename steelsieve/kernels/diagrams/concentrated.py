"""Reads reactions and concentrated loads from a shear diagram."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Records, clause, routine
from steelsieve.kernels.records import SAME_STATION

# Past an end that carries a moment the member goes on, and the next span is taken to add as much again.
CONTINUOUS_REACTION = 2.0


@clause
def station_end(points: Records, count: int, first: int) -> int:
    """The last of the points that share a place."""
    last = first
    while last < count - 1 and points[last + 1].x <= points[first].x + SAME_STATION:
        last += 1
    return last


@clause
def shear_step(points: Records, first: int, last: int, axis: int) -> float:
    return float(points[last].V_after[axis] - points[first].V_before[axis])


class Concentrated(NamedTuple):
    """What acts at one place. The force is positive upward; `shear` is the greater either side of it."""

    last: int  # of the points there
    force: float
    shear: float
    moment: float
    moment_spread: float


@routine
def concentrated_at(points: Records, count: int, first: int, axis: int) -> Concentrated:
    """The step in the shear at the place where point `first` is the first. At an end, that is all of it."""
    last = station_end(points, count, first)
    moment = spread = shear = 0.0
    for index in range(first, last + 1):
        at = points[index]
        moment, spread = at.M[axis] if abs(at.M[axis]) > abs(moment) else moment, at.M_spread[axis]
        shear = max(shear, max(abs(at.V_before[axis]), abs(at.V_after[axis])) + at.V_spread[axis])
    force = shear_step(points, first, last, axis)
    if first == 0 or last == count - 1:
        force = math.copysign(
            shear, points[last].V_after[axis] if first == 0 else -points[first].V_before[axis]
        )
    return Concentrated(last, force, shear, moment, spread)
