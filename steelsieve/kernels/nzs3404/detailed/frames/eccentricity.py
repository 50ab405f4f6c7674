"""The moments that simply supported beams' reactions put into a column: 4.3.4."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.curve import insert
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.records import MAJOR, SAME_STATION

LEAST_OFFSET = 100.0  # mm, 4.3.4.2


class Range(NamedTuple):
    least: float
    most: float


@clause
def _product(one: Range, other: Range) -> Range:
    a, b = one.least * other.least, one.least * other.most
    c, d = one.most * other.least, one.most * other.most
    return Range(min(a, b, c, d), max(a, b, c, d))


@routine
def face_distance(section: Record, axis: int, cap: bool) -> Range:
    """From the centroid to the nearer and further of two opposite faces. Which a beam meets is not known."""
    if section.form == r.ANGLE:
        return Range(0.0, max(section.d, section.b))
    if axis == MAJOR:
        one, other = section.yT, section.d - section.yT
    elif section.form == r.CHANNEL:
        one, other = section.xL, (section.b if cap else section.tw) - section.xL
    elif section.form <= r.TEE and not cap:
        one = other = 0.5 * section.tw
    else:
        one = other = section.xL
    return Range(min(one, other), max(one, other))


@clause
def eccentricity(face: float, offset: float, cap: bool) -> float:
    """e, 4.3.4.2."""
    return face + (offset if cap else max(offset, LEAST_OFFSET))


@clause
def stiffness_share(own: float, beyond: float) -> float:
    """4.3.4.3(a), from each column length's I / L."""
    return own / (own + beyond)


@clause
def stiffness_beyond(floor: Record, section: Record) -> float:
    second_moment = section.Ix if floor.axis == MAJOR else section.Iy
    return float(floor.beyond if math.isnan(floor.beyond_length) else second_moment / floor.beyond_length)


@clause
def share_of(floor: Record, section: Record) -> Range:
    """How much of a floor's moment this column length takes."""
    second_moment = section.Ix if floor.axis == MAJOR else section.Iy
    beyond = stiffness_beyond(floor, section)
    most = 1.0 if math.isnan(beyond) else stiffness_share(second_moment / abs(floor.x_far - floor.x), beyond)
    return Range(-most if floor.either_sign else 0.0 if math.isnan(beyond) else most, most)


@clause
def beam_moment(beam: Record, factor: float, face: Range) -> Range:
    force, spread = factor * beam.force, abs(factor) * beam.spread
    near, far = (
        eccentricity(face.least, beam.offset, beam.cap),
        eccentricity(face.most, beam.offset, beam.cap),
    )
    return _product(Range(force - spread, force + spread), Range(near, far))


@clause
def _first_in_case(beams: Records, floor: Record, case: int) -> int:
    low, high = floor.first_reaction, floor.end_reaction
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if beams[middle].case < case else (low, middle)
    return int(low)


@routine
def floor_moment(floor: Record, beams: Records, terms: Records, section: Record) -> Range:
    """What this column length takes at the floor, in the combination of these terms."""
    keep_apart()
    least = most = 0.0
    for term in range(len(terms)):
        case = terms[term].case
        for index in range(_first_in_case(beams, floor, case), floor.end_reaction):
            beam = beams[index]
            if beam.case != case:
                break
            moment = beam_moment(beam, terms[term].factor, face_distance(section, floor.axis, beam.cap))
            least, most = least + moment.least, most + moment.most
    return _product(Range(least, most), share_of(floor, section))


@routine
def _point_at(points: Records, count: int, x: float, facing_on: bool) -> tuple[int, int]:
    """The point at x that faces on along the run, or back, made if need be. Returns it, and the count."""
    first = 0
    while points[first].x < x - SAME_STATION:
        first += 1
    end = first
    while end < count and points[end].x <= x + SAME_STATION:
        end += 1
    # Away from the ends, the diagram may jump or kink here, which takes a point for each side.
    wanted = 1 if first == 0 or end == count else 2
    while end - first < wanted:
        count = insert(points, count, first, points[first].x if end > first else x)
        end += 1
    return end - 1 if facing_on else first, count


@routine
def add_floor(points: Records, count: int, floor: Record, Mx: float, My: float) -> int:
    """Add moments that die away by the next floor, 4.3.4.3(b). Returns the new count.

    Where stations stop at the face of a beam, the last of them takes the whole moment.
    """
    keep_apart()
    low, high = points[0].x, points[count - 1].x
    x, x_far = min(max(floor.x, low), high), min(max(floor.x_far, low), high)
    if abs(x - x_far) <= 2.0 * SAME_STATION:
        return count
    first, count = _point_at(points, count, min(x, x_far), True)
    last, count = _point_at(points, count, max(x, x_far), False)
    slope = 0.0 if floor.level else 1.0 / (x - x_far)
    for index in range(first, last + 1):
        point = points[index]
        for axis in range(2):
            moment = Mx if axis == MAJOR else My
            point.M[axis] += moment * (1.0 + slope * (point.x - x))
            point.V_before[axis] += moment * slope
            point.V_after[axis] += moment * slope
    return count
