"""Turns the force rows of one member and case into points in order along the member."""

import math

from steelsieve.kernels.diagrams.curve import chord_slope, largest_moment
from steelsieve.kernels.diagrams.shears import CONTRADICTION, WORTH_REPORTING, has_shears
from steelsieve.kernels.intrinsics import copy_record, prefetch
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import MAJOR, MINOR, SAME_STATION, Forces

# Below these, a value is a solver's rounding error. Left in, it would make every beam biaxial.
NEGLIGIBLE_FORCE = 1e-3  # N
NEGLIGIBLE_MOMENT = 1.0  # N mm


@clause
def _cleaned(value: float, negligible: float) -> float:
    return 0.0 if abs(value) < negligible else value


@routine
def expect_rows(forces: Forces, fragment: Record) -> None:
    """Cases are read in order of name, not of row, so the processor cannot foresee them."""
    for column in (forces.x, forces.compression, forces.Mx, forces.My, forces.Vy, forces.Vx, forces.torsion):
        prefetch(column, fragment.start)
        prefetch(column, fragment.start + fragment.count - 1)


@clause
def read_rows(forces: Forces, fragment: Record, points: Records, count: int, length: float) -> int:
    """Append a fragment's rows to `points`."""
    for row in range(fragment.start, fragment.start + fragment.count):
        point = points[count]
        point.x = min(max(forces.x[row], 0.0), length)
        point.compression = _cleaned(forces.compression[row], NEGLIGIBLE_FORCE)
        point.torsion = _cleaned(forces.torsion[row], NEGLIGIBLE_MOMENT)
        point.M[MAJOR] = _cleaned(forces.Mx[row], NEGLIGIBLE_MOMENT)
        point.M[MINOR] = _cleaned(forces.My[row], NEGLIGIBLE_MOMENT)
        point.V_before[MAJOR] = point.V_after[MAJOR] = _cleaned(forces.Vy[row], NEGLIGIBLE_FORCE)
        point.V_before[MINOR] = point.V_after[MINOR] = _cleaned(forces.Vx[row], NEGLIGIBLE_FORCE)
        point.compression_spread = point.torsion_spread = 0.0
        for axis in range(2):
            point.w[axis] = point.M_spread[axis] = point.V_spread[axis] = 0.0
        count += 1
    return count


@routine
def _precedes(a: Record, b: Record) -> bool:
    """Orders by station, then by value, so that the order of the rows cannot matter."""
    for axis in range(2):
        if a.x != b.x:
            return bool(a.x < b.x)
        if a.M[axis] != b.M[axis]:
            return bool(a.M[axis] < b.M[axis])
        if a.V_after[axis] != b.V_after[axis]:
            return bool(a.V_after[axis] < b.V_after[axis])
    return bool(a.compression < b.compression)


@clause
def _swap(points: Records, first: int, second: int, spare: int) -> None:
    copy_record(points[spare], points[first])
    copy_record(points[first], points[second])
    copy_record(points[second], points[spare])


@routine
def sort_stations(points: Records, count: int) -> int:
    """Sort by station. Returns the most rows that one station has."""
    in_order = True
    for index in range(1, count):
        if points[index].x > points[index - 1].x + SAME_STATION:
            continue
        in_order = False
        place = index
        while place > 0 and _precedes(points[place], points[place - 1]):
            _swap(points, place, place - 1, count)
            place -= 1
    rows = most = 1
    for index in range(1, 1 if in_order else count):
        rows += 1
        if points[index].x <= points[index - 1].x + SAME_STATION:
            points[index].x = points[index - 1].x
        else:
            rows = 1
        most = max(most, rows)
    return most


@routine
def has_stray_step(points: Records, count: int) -> bool:
    """Whether the moment steps where statics cannot place its two sides: at an end, or with no shears."""
    for axis in range(2):
        for index in range(1, count):
            a, b = points[index - 1], points[index]
            step = abs(b.M[axis] - a.M[axis]) if a.x == b.x else 0.0
            if step > WORTH_REPORTING and step > CONTRADICTION * largest_moment(points, count, axis):
                at_an_end = a.x == points[0].x or a.x == points[count - 1].x
                if at_an_end or not has_shears(points, count, axis):
                    return True
    return False


@routine
def _misfit(points: Records, count: int, index: int, neighbour: int) -> float:
    """How badly a point's shears fit the slope of the moment towards the next station."""
    if neighbour < 0 or neighbour >= count:
        return 0.0
    point, least = points[index], math.inf
    for other in range(count):
        if points[other].x == points[neighbour].x:  # it may be a repeated station too
            misfit = 0.0
            for axis in range(2):
                mean_shear = 0.5 * (point.V_after[axis] + points[other].V_after[axis])
                misfit += (mean_shear - chord_slope(point, points[other], axis)) ** 2
            least = min(least, misfit)
    return least


@routine
def order_repeats(points: Records, count: int) -> None:
    """Decide by statics which row at a repeated station lies before the load, and which after."""
    first = 0
    while first < count:
        end = first + 1
        while end < count and points[end].x == points[first].x:
            end += 1
        if end - first == 1:
            first = end
            continue
        best, before, after = math.inf, first, end - 1
        for one in range(first, end):
            for other in range(first, end):
                if one != other:
                    misfit = _misfit(points, count, one, first - 1) + _misfit(points, count, other, end)
                    if misfit < best:
                        best, before, after = misfit, one, other
        _swap(points, first, before, count)
        _swap(points, end - 1, before if after == first else after, count)
        first = end
