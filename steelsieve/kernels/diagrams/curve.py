"""A force diagram as points joined by parabolas, and the operations on it.

A diagram is an array of POINT and a count. Each function that adds points returns the new count.
"""

import math

from steelsieve.kernels.intrinsics import copy_record
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import SAME_STATION, record

SUBDIVISIONS = 32

# Pairs are by bending axis. A spread is half the range between Max and Min rows, about their mean.
POINT = record(
    ("x", "f8"),
    ("compression", "f8"),
    ("torsion", "f8"),
    ("M", "f8", (2,)),
    ("V_before", "f8", (2,)),
    ("V_after", "f8", (2,)),
    ("w", "f8", (2,)),  # load on the interval that follows: minus the curvature of M
    ("compression_spread", "f8"),
    ("torsion_spread", "f8"),
    ("M_spread", "f8", (2,)),
    ("V_spread", "f8", (2,)),
)


@clause
def between(a: float, b: float, t: float) -> float:
    return a + (b - a) * t


@clause
def fraction_between(a: Record, b: Record, x: float) -> float:
    """How far x is from point a to point b, from 0 to 1."""
    return float(min(max((x - a.x) / max(b.x - a.x, 1e-300), 0.0), 1.0))


@clause
def moment_within(a: Record, b: Record, axis: int, x: float) -> float:
    """Moment at x between points a and b, held level beyond them."""
    h, t = b.x - a.x, fraction_between(a, b, x)
    return float(between(a.M[axis], b.M[axis], t) + 0.5 * a.w[axis] * h * h * t * (1.0 - t))


@clause
def range_within(a: Record, b: Record, axis: int, x: float) -> tuple[float, float]:
    """The least and greatest moment at x between points a and b, which differ in an envelope."""
    moment = moment_within(a, b, axis, x)
    spread = between(a.M_spread[axis], b.M_spread[axis], fraction_between(a, b, x))
    return moment - spread, moment + spread


@clause
def chord_slope(a: Record, b: Record, axis: int) -> float:
    slope: float = (b.M[axis] - a.M[axis]) / (b.x - a.x)
    return slope


@routine
def insert(points: Records, count: int, index: int, x: float) -> int:
    """Add a point at x, before `index`, without changing the diagram. Beyond its ends it is level."""
    for moved in range(count, index, -1):
        copy_record(points[moved], points[moved - 1])
    new = points[index]
    if index == 0 or index == count:
        if index == count:
            copy_record(points[index], points[index - 1])
        for axis in range(2):
            new.w[axis] = 0.0
    else:
        a, b = points[index - 1], points[index + 1]
        t = fraction_between(a, b, x)
        new.compression = between(a.compression, b.compression, t)
        new.torsion = between(a.torsion, b.torsion, t)
        new.compression_spread = between(a.compression_spread, b.compression_spread, t)
        new.torsion_spread = between(a.torsion_spread, b.torsion_spread, t)
        for axis in range(2):
            new.M[axis] = moment_within(a, b, axis, x)
            new.V_before[axis] = new.V_after[axis] = between(a.V_after[axis], b.V_before[axis], t)
            new.w[axis] = a.w[axis]
            new.M_spread[axis] = between(a.M_spread[axis], b.M_spread[axis], t)
            new.V_spread[axis] = between(a.V_spread[axis], b.V_spread[axis], t)
    new.x = x
    return count + 1


@routine
def extend(points: Records, count: int, length: float) -> int:
    """Carry the end parabolas on to the ends of the member."""
    for at_end in range(2):
        edge = count - 1 if at_end else 0
        reach = (length if at_end else 0.0) - points[edge].x
        if abs(reach) <= SAME_STATION:
            continue
        was_single = count == 1
        count = insert(points, count, count if at_end else 0, length if at_end else 0.0)
        if was_single:
            continue
        new, old = (points[count - 1], points[count - 2]) if at_end else (points[0], points[1])
        a, b = (points[count - 3], old) if at_end else (old, points[2])
        if b.x == a.x:
            continue
        for axis in range(2):
            w = a.w[axis]
            slope = chord_slope(a, b, axis) + w * (0.5 * (a.x + b.x) - old.x)
            new.M[axis] += reach * (slope - 0.5 * w * reach)
            shear = old.V_after[axis] if at_end else old.V_before[axis]
            new.V_before[axis] = new.V_after[axis] = shear - w * reach
            (old if at_end else new).w[axis] = w
    return count


@routine
def scale(points: Records, count: int, factor: float) -> None:
    for index in range(count):
        point = points[index]
        point.compression *= factor
        point.torsion *= factor
        point.compression_spread *= abs(factor)
        point.torsion_spread *= abs(factor)
        for axis in range(2):
            point.M[axis] *= factor
            point.V_before[axis] *= factor
            point.V_after[axis] *= factor
            point.w[axis] *= factor
            point.M_spread[axis] *= abs(factor)
            point.V_spread[axis] *= abs(factor)


@routine
def add(total: Records, count: int, part: Records, part_count: int) -> int:
    """Add `part` to `total`. Each first gains the stations that only the other has."""
    index = 0
    while index < count or index < part_count:
        x_total = total[index].x if index < count else math.inf
        x_part = part[index].x if index < part_count else math.inf
        if x_total < x_part - SAME_STATION:
            part_count = insert(part, part_count, index, x_total)
        elif x_part < x_total - SAME_STATION:
            count = insert(total, count, index, x_part)
        index += 1
    for index in range(count):
        point, other = total[index], part[index]
        point.compression += other.compression
        point.torsion += other.torsion
        point.compression_spread += other.compression_spread
        point.torsion_spread += other.torsion_spread
        for axis in range(2):
            point.M[axis] += other.M[axis]
            point.V_before[axis] += other.V_before[axis]
            point.V_after[axis] += other.V_after[axis]
            point.w[axis] += other.w[axis]
            point.M_spread[axis] += other.M_spread[axis]
            point.V_spread[axis] += other.V_spread[axis]
    return count


@clause
def largest_moment(points: Records, count: int, axis: int) -> float:
    largest = 0.0
    for index in range(count):
        largest = max(largest, abs(points[index].M[axis]) + points[index].M_spread[axis])
    return largest


@clause
def is_curved(points: Records, count: int, axis: int) -> bool:
    curved = False
    for index in range(count):
        curved |= points[index].w[axis] != 0.0
    return curved


@routine
def add_peaks(points: Records, count: int, axis: int) -> int:
    """Add a point at each turning point of the moment, so that it is monotonic between points."""
    index = 0
    while index < count - 1:
        a, b = points[index], points[index + 1]
        h, w = b.x - a.x, a.w[axis]
        if w != 0.0 and h > 0.0:
            # A sagging parabola peaks on the Max side of an envelope, and a hogging one on the Min side.
            rise = b.M[axis] - a.M[axis] + math.copysign(1.0, w) * (b.M_spread[axis] - a.M_spread[axis])
            if abs(rise) < 0.5 * abs(w) * h * h:
                along = 0.5 * h + rise / (w * h)
                if SAME_STATION < along < h - SAME_STATION:
                    count = insert(points, count, index + 1, a.x + along)
                    index += 1
        index += 1
    return count


@routine
def subdivide(points: Records, count: int, length: float) -> int:
    """Add stations to long curved intervals, where actions could be at their worst together between peaks."""
    for index in range(count - 2, -1, -1):
        a, b = points[index], points[index + 1]
        h = b.x - a.x
        if h > length / 8.0 + SAME_STATION and (a.w[0] != 0.0 or a.w[1] != 0.0):
            parts = math.ceil(SUBDIVISIONS * h / length - 1e-6)
            for part in range(1, parts):
                count = insert(points, count, index + part, a.x + h * part / parts)
    return count
