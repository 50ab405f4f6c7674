"""Questions about the shape of a finished diagram."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.curve import between, chord_slope, moment_within, range_within
from steelsieve.kernels.diagrams.shears import NEGLIGIBLE
from steelsieve.kernels.jit import Records, clause, routine
from steelsieve.kernels.records import SAME_STATION, Floats

DIVISIONS = 8  # a length is sampled at its eighth points
DEFLECTION_STEPS = 128  # finds the largest deflection to 0.05%


@routine
def moment_range(points: Records, count: int, axis: int, x: float) -> tuple[float, float]:
    """The least and greatest moment at x, which differ in an envelope or at a jump."""
    index = 0
    while index < count - 2 and points[index + 1].x < x - SAME_STATION:
        index += 1
    low, high = range_within(points[index], points[index + 1], axis, x)
    for later in range(index + 1, count):
        point = points[later]
        if point.x > x + SAME_STATION:
            break
        if point.x >= x - SAME_STATION:
            low, high = (
                min(low, point.M[axis] - point.M_spread[axis]),
                max(high, point.M[axis] + point.M_spread[axis]),
            )
    return low, high


class Peak(NamedTuple):
    sagging: float  # both are magnitudes
    hogging: float
    x: float  # of the greater


@routine
def peak_between(points: Records, count: int, axis: int, start: float, end: float) -> Peak:
    sagging = hogging = 0.0
    x = start
    for index in range(count):
        point = points[index]
        if start - SAME_STATION <= point.x <= end + SAME_STATION:
            high, low = point.M_spread[axis] + point.M[axis], point.M_spread[axis] - point.M[axis]
            x = point.x if max(high, low) > max(sagging, hogging) else x
            sagging, hogging = max(sagging, high), max(hogging, low)
    if start > points[0].x or end < points[count - 1].x:
        for edge in (start, end):
            low, high = moment_range(points, count, axis, edge)
            x = edge if max(high, -low) > max(sagging, hogging) else x
            sagging, hogging = max(sagging, high), max(hogging, -low)
    return Peak(sagging, hogging, x)


@routine
def sample(points: Records, count: int, axis: int, start: float, end: float, samples: Floats) -> None:
    """Moments at the eighth points. At a jump an end takes the inner side, and other points the larger."""
    index, step = 0, (end - start) / DIVISIONS
    for k in range(DIVISIONS + 1):
        x = start + step * k
        reach = x + SAME_STATION if k == 0 else x - SAME_STATION
        while index < count - 2 and points[index + 1].x < reach:
            index += 1
        following = points[index + 1]
        if abs(following.x - x) > SAME_STATION:
            samples[k] = moment_within(points[index], following, axis, x)
            continue
        moment = following.M[axis]
        if 0 < k < DIVISIONS and index < count - 2 and points[index + 2].x == following.x:
            beyond = points[index + 2].M[axis]
            moment = beyond if abs(beyond) > abs(moment) else moment
        samples[k] = moment


class Bending(NamedTuple):
    """A length's moments split into end moments and the moment of its transverse load."""

    start: float
    end: float
    start_moment: float
    end_moment: float
    largest: float
    loaded: bool
    load_reverses: bool


@clause
def _is_straight(points: Records, count: int, axis: int) -> bool:
    """Whether the moment is linear to within rounding error, as in most columns, so needs no sampling."""
    first, last = points[0], points[count - 1]
    slope, tolerance = chord_slope(first, last, axis), 1e-12 * max(abs(first.M[axis]), abs(last.M[axis]))
    for index in range(count):
        point = points[index]
        h = point.x - first.x
        if (
            abs(point.w[axis]) * (last.x - first.x) ** 2 + abs(point.M[axis] - first.M[axis] - slope * h)
            > tolerance
        ):
            return False
    return True


@routine
def bending_between(
    points: Records, count: int, axis: int, start: float, end: float, samples: Floats
) -> Bending:
    """Split the moments over a length, or over as much of it as has stations. Leaves its `samples`."""
    start, end = (
        min(max(start, points[0].x), points[count - 1].x),
        max(min(end, points[count - 1].x), points[0].x),
    )
    if start == points[0].x and end == points[count - 1].x and _is_straight(points, count, axis):
        first, last = points[0].M[axis], points[count - 1].M[axis]
        for k in range(DIVISIONS + 1):
            samples[k] = between(first, last, k / DIVISIONS)
        return Bending(start, end, first, last, max(abs(first), abs(last)), False, False)
    sample(points, count, axis, start, end, samples)
    first, last = samples[0], samples[DIVISIONS]
    largest = max(abs(first), abs(last))
    high = low = 0.0
    for k in range(1, DIVISIONS):
        t = k / DIVISIONS
        free = samples[k] - (first + (last - first) * t)
        largest, high, low = max(largest, abs(samples[k])), max(high, free), min(low, free)
    tolerance = NEGLIGIBLE * largest
    loaded, reverses = max(high, -low) > tolerance, min(high, -low) > tolerance
    return Bending(start, end, first, last, largest, loaded, reverses)


@routine
def midspan_deflection(points: Records, count: int, axis: int, start: float, end: float) -> float:
    """From the chord, times EI / L², by the unit-load integral. Simpson's rule is exact on each piece."""
    middle, total = 0.5 * (start + end), 0.0
    for index in range(count - 1):
        a, b = points[index], points[index + 1]
        for low, high, support in ((start, middle, start), (middle, end, end)):
            left, right = max(a.x, low), min(b.x, high)
            if right > left:
                for x, weight in ((left, 1.0), (0.5 * (left + right), 4.0), (right, 1.0)):
                    total += weight * (right - left) * abs(x - support) * moment_within(a, b, axis, x)
    return total / (12.0 * (end - start) ** 2)


class Deflection(NamedTuple):
    """Deflections and slope, each times EI."""

    largest: float
    x: float
    at_end: float
    slope_at_end: float


@routine
def _march(
    points: Records, count: int, axis: int, span: tuple[float, float], y: float, slope: float
) -> Deflection:
    """Integrate the moment twice along `span`, from a starting deflection and slope."""
    start, end = span
    largest, where = abs(y), start
    for index in range(count - 1):
        a, b = points[index], points[index + 1]
        left, right = max(a.x, start), min(b.x, end)
        if right <= left:
            continue
        steps = math.ceil(DEFLECTION_STEPS * (right - left) / (end - start) - 1e-6) + 1
        h = (right - left) / steps
        for step in range(steps):
            x = left + step * h
            near, middle = moment_within(a, b, axis, x), moment_within(a, b, axis, x + 0.5 * h)
            far = moment_within(a, b, axis, x + h)
            # Simpson's rule is exact here, as the moment is a parabola.
            y += h * (slope - h * (near + 2.0 * middle) / 6.0)
            slope -= h * (near + 4.0 * middle + far) / 6.0
            if abs(y) > largest:
                largest, where = abs(y), x + h
    return Deflection(largest, where, y, slope)


@clause
def _larger(one: Deflection, other: Deflection) -> Deflection:
    return other if other.largest > one.largest else one


@routine
def deflection(
    points: Records, count: int, axis: int, span: tuple[float, float], free: tuple[bool, bool]
) -> Deflection:
    """Largest bending deflection: from the chord, and from the root's tangent where an end is free."""
    length = span[1] - span[0]
    from_start = _march(points, count, axis, span, 0.0, 0.0)
    result = _march(points, count, axis, span, 0.0, -from_start.at_end / length)
    if free[1]:
        result = _larger(result, from_start)
    if free[0]:
        tip = from_start.slope_at_end * length - from_start.at_end
        result = _larger(result, _march(points, count, axis, span, tip, -from_start.slope_at_end))
    return result


@clause
def deflection_bound(moment: float, length: float, cantilever: bool) -> float:
    """Deflection times EI under uniform moment: the most that any diagram with this peak can give."""
    return moment * length * length * (0.5 if cantilever else 0.125)
