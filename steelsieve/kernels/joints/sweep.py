"""Turns through a task's layouts like an odometer, skipping only those that provably cannot win."""

import math
from collections.abc import Callable

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.joints.records import (
    COLUMNS,
    GAUGE,
    LAST_AXIS,
    LIGHTEST,
    MEASURE,
    NO_AXIS,
    PITCH,
    ROWS,
    STRONGEST,
)
from steelsieve.kernels.joints.tally import UNSETTLED, begin_case
from steelsieve.kernels.records import Floats

WORTH_HAVING = 0.99  # a failing layout is better only if it lowers the utilisation this far
_HUGE = 1e300

Mass = Callable[[Record, Record], float]
Check = Callable[[Record, Record, Record, Record], None]
Sweep = Callable[[Records, Records, Records, Floats, Records, Floats], None]


@routine
def _rewind(t: Record, after: int, choices: Floats, values: Floats) -> None:
    for axis in range(after + 1, LAST_AXIS + 1):
        t.index[axis] = 0
        values[axis] = choices[t.first[axis]]


@routine
def _advance(t: Record, axis: int, choices: Floats, values: Floats) -> int:
    """Step this axis, or an earlier one if it has run out. Returns the axis stepped, or NO_AXIS."""
    while axis > NO_AXIS:
        idle = (axis == PITCH and values[ROWS] == 1.0) or (axis == GAUGE and values[COLUMNS] == 1.0)
        if t.index[axis] + 1 < t.count[axis] and not idle:
            t.index[axis] += 1
            values[axis] = choices[t.first[axis] + t.index[axis]]
            _rewind(t, axis, choices, values)
            break
        axis -= 1
    return axis


@clause
def clear(t: Record) -> None:
    t.failed, t.blame, t.utilisation, t.check, t.check_load = False, UNSETTLED, 0.0, -1, -1
    t.broken, t.rule, t.kept, t.shortfall = 0, -1, 0, 0.0


@routine
def _conclude(t: Record, mass: float) -> int:
    """Keep the layout if it passed. Returns the axis to step."""
    t.tried += 1
    if t.failed and t.aim != MEASURE:
        if t.broken != 0 and t.kept > t.most_kept:
            t.most_kept, t.obstacle = t.kept, t.rule
        return int(min(t.blame, LAST_AXIS))
    t.found, t.mass, t.best = not t.failed, mass, t.utilisation
    for axis in range(LAST_AXIS + 1):
        t.chosen[axis] = t.index[axis]
    if t.aim == STRONGEST:
        t.limit = WORTH_HAVING * min(t.utilisation, _HUGE)
    return NO_AXIS if t.aim == MEASURE else LAST_AXIS


def sweeper(name: str, mass_of: Mass, check: Check) -> Sweep:
    """The kernel for one type, which is compiled only if a run has that type."""

    def sweep(
        tasks: Records, joints: Records, loads: Records, choices: Floats, layout: Records, values: Floats
    ) -> None:
        """`layout` is one LAYOUT of scratch space, and `values` is the same memory as floats."""
        x = layout[0]
        for number in range(len(tasks)):
            t = tasks[number]
            t.found, t.mass, t.best, t.most_kept, t.obstacle = False, math.inf, math.inf, -1, -1
            _rewind(t, NO_AXIS, choices, values)
            axis = 0
            while axis > NO_AXIS:
                mass = 0.0
                for index in range(t.first_load, t.end_load):
                    if loads[index].ends > 0.0:
                        mass += loads[index].ends * mass_of(joints[loads[index].joint], x)
                if t.aim == LIGHTEST and not mass < t.mass:
                    # Later axes are at their least, so the rest of this axis is heavier still.
                    axis -= 1
                else:
                    clear(t)
                    for index in range(t.first_load, t.end_load):
                        load = loads[index]
                        begin_case(t, index, joints[load.joint], load, x)
                        check(joints[load.joint], load, x, t)
                        if t.failed and t.aim != MEASURE:
                            break
                    axis = _conclude(t, mass)
                axis = _advance(t, axis, choices, values)

    sweep.__qualname__ = f"sweep_{name}"  # names its files in the cache
    return kernel(sweep)
