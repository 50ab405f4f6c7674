"""Diagrams of Max and Min rows, whose extremes need not occur together."""

import math

from steelsieve.kernels.diagrams.curve import insert, largest_moment
from steelsieve.kernels.diagrams.shears import NEGLIGIBLE
from steelsieve.kernels.intrinsics import copy_record
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import MAJOR, MINOR

Rows = tuple[int, int]  # the first and end indices of one station's rows


@routine
def _rows_from(points: Records, count: int, first: int) -> Rows:
    end = first
    while end < count and points[end].x == points[first].x:
        end += 1
    return first, end


@routine
def _shear_range(points: Records, rows: Rows, axis: int) -> tuple[float, float]:
    low, high = math.inf, -math.inf
    for index in range(rows[0], rows[1]):
        low, high = min(low, points[index].V_after[axis]), max(high, points[index].V_after[axis])
    return low, high


@routine
def _matched_change(points: Records, rows: Rows, others: Rows, axis: int) -> float:
    """The change in shear from the two of `rows` that are most like `others`: one Max and one Min."""
    least = second = math.inf
    for index in range(rows[0], rows[1]):
        change = math.inf
        for other in range(others[0], others[1]):
            change = min(change, abs(points[index].V_after[axis] - points[other].V_after[axis]))
        least, second = min(least, change), min(second, max(least, change))
    return second if second < math.inf else least


@routine
def _note_loads(points: Records, count: int) -> None:
    """Leave the size of each interval's mean load in `w` of its first row."""
    fewest, rows = count, _rows_from(points, count, 0)
    while rows[0] < count:
        fewest, rows = min(fewest, rows[1] - rows[0]), _rows_from(points, count, rows[1])
    here = _rows_from(points, count, 0)
    while here[1] < count:
        there = _rows_from(points, count, here[1])
        for axis in range(2):
            if there[1] - here[0] == 2 * fewest:
                (low, high), (next_low, next_high) = (
                    _shear_range(points, here, axis),
                    _shear_range(points, there, axis),
                )
                change = max(abs(high - next_high), abs(low - next_low))
            else:  # a station is repeated, and only some of its rows face this interval
                change = max(
                    _matched_change(points, here, there, axis), _matched_change(points, there, here, axis)
                )
            points[here[0]].w[axis] = change / (points[there[0]].x - points[here[0]].x)
        here = there


@clause
def _widened(mean: float, spread: float, value: float) -> tuple[float, float]:
    low, high = min(mean - spread, value), max(mean + spread, value)
    return 0.5 * (high + low), 0.5 * (high - low)


@routine
def _merge(points: Records, count: int) -> int:
    """Merge the Max and Min rows at each station into one point with a spread."""
    last = 0
    for index in range(1, count):
        row = points[index]
        if row.x != points[last].x:
            last += 1
            copy_record(points[last], points[index])
            continue
        point = points[last]
        point.compression, point.compression_spread = _widened(
            point.compression, point.compression_spread, row.compression
        )
        point.torsion, point.torsion_spread = _widened(point.torsion, point.torsion_spread, row.torsion)
        for axis in range(2):
            point.M[axis], point.M_spread[axis] = _widened(point.M[axis], point.M_spread[axis], row.M[axis])
            shear, point.V_spread[axis] = _widened(
                point.V_after[axis], point.V_spread[axis], row.V_after[axis]
            )
            point.V_before[axis] = point.V_after[axis] = shear
    return last + 1


@clause
def _hidden_moment(a: Record, b: Record, axis: int) -> float:
    """The most that load between two stations can add to the moment, by the shears."""
    h = b.x - a.x
    # Shear beyond the steepest slope that the end moments allow must come from load too.
    steepest = (abs(b.M[axis] - a.M[axis]) + a.M_spread[axis] + b.M_spread[axis]) / h
    start = max(abs(a.V_after[axis]) + a.V_spread[axis] - steepest, 0.0)
    end = max(abs(b.V_before[axis]) + b.V_spread[axis] - steepest, 0.0)
    return float(h * max(0.25 * a.w[axis] * h, start * end / max(start + end, 1e-300)))


@routine
def make_envelope(points: Records, count: int) -> int:
    """Merge sorted rows, and allow for a peak between stations as from a point load anywhere there."""
    _note_loads(points, count)
    count = _merge(points, count)
    largest = (largest_moment(points, count, MAJOR), largest_moment(points, count, MINOR))
    for index in range(count - 2, -1, -1):
        a, b = points[index], points[index + 1]
        hidden = (_hidden_moment(a, b, MAJOR), _hidden_moment(a, b, MINOR))
        a.w[MAJOR] = a.w[MINOR] = 0.0
        if hidden[MAJOR] > NEGLIGIBLE * largest[MAJOR] or hidden[MINOR] > NEGLIGIBLE * largest[MINOR]:
            third = (b.x - a.x) / 3.0
            for step in (1, 2):
                count = insert(points, count, index + step, a.x + step * third)
            for axis in range(2):
                points[index + 1].M_spread[axis] += hidden[axis]
                points[index + 2].M_spread[axis] += hidden[axis]
    return count
