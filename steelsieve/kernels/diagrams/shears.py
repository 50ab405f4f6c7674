"""What happens between stations: the load that the shears show, or the shears that the moments show."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.curve import chord_slope, insert, largest_moment
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import (
    MAJOR,
    MINOR,
    MOMENTS_MISSING,
    POINT_LOAD_ASSUMED,
    SAME_STATION,
    SHAPE_UNKNOWN,
    SHEAR_CONTRADICTS,
)

# Fractions of the diagram's largest moment.
GROSS_CONTRADICTION = 10.0
CONTRADICTION = 0.02
ROUNDING = 0.005
NEGLIGIBLE = 0.001
# N mm. A discrepancy below this may be only the rounding of a printed table, so is not reported.
WORTH_REPORTING = 5e4


@clause
def _common_load(a: float, b: float) -> float:
    """The distributed load that two estimates share. NaN is no estimate."""
    if math.isnan(a) or math.isnan(b):
        return b if math.isnan(a) else a
    if a * b <= 0.0:
        return 0.0
    return a if abs(a) < abs(b) else b


@clause
def has_shears(points: Records, count: int, axis: int) -> bool:
    found = False
    for index in range(count):
        found |= points[index].V_after[axis] != 0.0 or points[index].V_spread[axis] != 0.0
    return found


@clause
def _unexplained(a: Record, b: Record, axis: int, sign: float) -> float:
    """The change of moment over an interval that shears of this sign cannot account for."""
    h, rise = b.x - a.x, b.M[axis] - a.M[axis]
    one, other = sign * a.V_after[axis] * h, sign * b.V_before[axis] * h
    return float(max(min(one, other) - rise, rise - max(one, other)) if h > 0.0 else 0.0)


@routine
def shears_fit(points: Records, count: int, axis: int, sign: float) -> bool:
    worst = 0.0
    for index in range(count - 1):
        worst = max(worst, _unexplained(points[index], points[index + 1], axis, sign))
    return worst <= CONTRADICTION * largest_moment(points, count, axis)


@routine
def orient_shears(points: Records, count: int, axis: int, table_sign: float) -> bool:
    """Make shear the slope of the moment: the table's sign holds unless only the other one fits.

    True if there is more to find between stations, as the shear changes or does not fit.
    """
    sign, fits = table_sign, shears_fit(points, count, axis, table_sign)
    if not fits and shears_fit(points, count, axis, -sign):
        sign, fits = -sign, True
    changes = False
    for index in range(count):
        point = points[index]
        point.V_before[axis] = point.V_after[axis] = sign * point.V_after[axis]
        changes |= point.V_after[axis] != points[0].V_after[axis]
    return changes or not fits


@clause
def _load_at_station(points: Records, count: int, axis: int, index: int) -> float:
    """The distributed load that would bend the moment diagram as much as it bends here."""
    if index < 1 or index > count - 2:
        return math.nan
    a, b, c = points[index - 1], points[index], points[index + 1]
    if a.x == b.x or b.x == c.x:
        return math.nan
    return float(2.0 * (chord_slope(a, b, axis) - chord_slope(b, c, axis)) / (c.x - a.x))


@routine
def derive_shears(points: Records, count: int, axis: int) -> bool:
    """Shears from the moments alone. True if there are any.

    A bend seen at both ends of an interval is a distributed load; a bend at one station is a point load.
    """
    found = False
    previous = start = end = math.nan
    for index in range(-2, count - 1):
        following = _load_at_station(points, count, axis, index + 2)
        if index >= 0 and points[index + 1].x > points[index].x:
            a, b = points[index], points[index + 1]
            w = _common_load(start, end)
            if math.isnan(w):
                w = 0.0
            elif math.isnan(start) or math.isnan(end):
                w = _common_load(w, following if math.isnan(start) else previous)
            slope, change = chord_slope(a, b, axis), 0.5 * w * (b.x - a.x)
            a.w[axis] = w
            a.V_after[axis], b.V_before[axis] = slope + change, slope - change
            b.V_after[axis] = b.V_before[axis]
            if index == 0 or points[index - 1].x == a.x:
                a.V_before[axis] = a.V_after[axis]
            b.V_spread[axis] = abs(b.M_spread[axis] - a.M_spread[axis]) / (b.x - a.x)
            a.V_spread[axis] = max(a.V_spread[axis], b.V_spread[axis])
            found |= slope != 0.0 or b.V_spread[axis] != 0.0
        previous, start, end = start, end, following
    return found


@clause
def _mean_loads(points: Records, count: int, index: int) -> tuple[float, float]:
    """Mean load, by axis, on the first interval of any length from `index` on."""
    while index < count - 1 and points[index + 1].x == points[index].x:
        index += 1
    if index >= count - 1:
        return math.nan, math.nan
    a, b = points[index], points[index + 1]
    h = b.x - a.x
    return (a.V_after[MAJOR] - b.V_before[MAJOR]) / h, (a.V_after[MINOR] - b.V_before[MINOR]) / h


class PointLoad(NamedTuple):
    """A point load inferred between two stations. P is 0 if there is none."""

    x: float
    P: float
    traits: int


@routine
def _trust_moments(points: Records, count: int, axis: int, first: int) -> None:
    """Where shears contradict an interval's moments, take whichever shows the more load and shear."""
    a, b = points[first], points[first + 1]
    w = _common_load(
        _load_at_station(points, count, axis, first), _load_at_station(points, count, axis, first + 1)
    )
    if abs(w) > abs(a.w[axis]):
        a.w[axis] = w
    slope, change = chord_slope(a, b, axis), 0.5 * a.w[axis] * (b.x - a.x)
    if abs(slope + change) > abs(a.V_after[axis]):
        a.V_after[axis] = slope + change
    if abs(slope - change) > abs(b.V_before[axis]):
        b.V_before[axis] = slope - change


@clause
def _read_interval(
    points: Records, count: int, first: int, axis: int, neighbours: float, largest: float, uniform: bool
) -> PointLoad:
    """Set the interval's distributed load, and return the point load that makes up the rest.

    Only load that the neighbouring intervals share counts as distributed, because one point load
    gives the highest peak that the shears allow.
    """
    a, b = points[first], points[first + 1]
    h, Va, Vb, rise = b.x - a.x, a.V_after[axis], b.V_before[axis], b.M[axis] - a.M[axis]
    own = a.w[axis] = (Va - Vb) / h
    none = PointLoad(0.0, 0.0, 0)
    unexplained = _unexplained(a, b, axis, 1.0)
    if unexplained > CONTRADICTION * largest:
        _trust_moments(points, count, axis, first)
        traits = SHEAR_CONTRADICTS | (MOMENTS_MISSING if unexplained > GROSS_CONTRADICTION * largest else 0)
        return PointLoad(0.0, 0.0, traits if unexplained > WORTH_REPORTING else 0)

    off_centre = rise - 0.5 * h * (Va + Vb)  # a point load P at a gives P (a - h/2)
    lopsided = abs(off_centre) > ROUNDING * largest
    if uniform and not lopsided:
        return none
    w = 0.0 if math.isnan(neighbours) else _common_load(own, neighbours)
    if lopsided and abs(own - w) * h * h < 2.0 * abs(off_centre) - ROUNDING * largest:
        w = 0.0
    P = (own - w) * h
    if abs(P) * h <= 8.0 * NEGLIGIBLE * largest:
        return none
    along = 0.5 * h + off_centre / P
    if not SAME_STATION < along < h - SAME_STATION:
        a.w[axis] = w  # the point load is at a station, whose one row does not show the step in shear
        if along < 0.5 * h:
            a.V_after[axis] = Va - P
        else:
            b.V_before[axis] = Vb + P
        return none
    peak = a.M[axis] + along * (Va - 0.5 * w * along)
    if peak * P <= NEGLIGIBLE * largest * abs(P):
        # A point load would lessen the moment here, so a parabola inside its triangle is the safer reading.
        if lopsided:
            a.w[axis] = w + (own - w) * 2.0 * min(along, h - along) / h
        return none
    a.w[axis] = w
    opposed = min(a.M[axis] * P, b.M[axis] * P) < -CONTRADICTION * largest * abs(P)
    if opposed and math.isnan(neighbours) and abs(P) * h > 8.0 * CONTRADICTION * largest:
        # Spread out, the load would leave more of the length hogging, so neither reading is the worse.
        return PointLoad(a.x + along, P, POINT_LOAD_ASSUMED | SHAPE_UNKNOWN)
    return PointLoad(a.x + along, P, POINT_LOAD_ASSUMED if abs(peak) > (1.0 + ROUNDING) * largest else 0)


@routine
def _apply(points: Records, first: int, last: int, axis: int, load: PointLoad) -> None:
    """Add a point load's moment and shear to the points inserted between `first` and `last`."""
    a, b = points[first], points[last]
    for index in range(first + 1, last):
        point = points[index]
        near, far = min(point.x, load.x), max(point.x, load.x)
        moment = load.P * (near - a.x) * (b.x - far) / (b.x - a.x)
        doubt = 0.25 * moment if load.traits & SHAPE_UNKNOWN else 0.0  # a uniform load gives half as much
        point.M[axis] += moment - doubt
        point.M_spread[axis] += abs(doubt)
        shear = a.V_after[axis] - a.w[axis] * (point.x - a.x)
        point.V_before[axis] = shear - load.P if point.x > load.x else shear
        point.V_after[axis] = shear - load.P if point.x >= load.x else shear


@routine
def recover_loads(points: Records, count: int, given: tuple[bool, bool], uniform: bool) -> tuple[int, int]:
    """Bend each interval to suit the shears given at its ends. Returns the count and traits."""
    largest = (largest_moment(points, count, MAJOR), largest_moment(points, count, MINOR))
    previous = (math.nan, math.nan)
    own = _mean_loads(points, count, 0)
    traits = index = 0
    while index < count - 1:
        first = index
        a, b = points[first], points[first + 1]
        index += 1
        if b.x == a.x:
            continue
        following = _mean_loads(points, count, index)
        major = minor = PointLoad(0.0, 0.0, 0)
        if given[MAJOR]:
            major = _read_interval(
                points,
                count,
                first,
                MAJOR,
                _common_load(previous[MAJOR], following[MAJOR]),
                largest[MAJOR],
                uniform,
            )
        if given[MINOR]:
            minor = _read_interval(
                points,
                count,
                first,
                MINOR,
                _common_load(previous[MINOR], following[MINOR]),
                largest[MINOR],
                uniform,
            )
        previous, own = own, following
        traits |= major.traits | minor.traits
        if major.P == 0.0 and minor.P == 0.0:
            continue
        for x in (min(major.x, minor.x), max(major.x, minor.x)):
            if x > points[index - 1].x:
                count = insert(points, count, index, x)
                index += 1
        for axis, load in enumerate((major, minor)):
            if load.P != 0.0:
                _apply(points, first, index, axis, load)
    return count, traits
