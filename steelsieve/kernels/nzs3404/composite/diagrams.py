"""Reads from each force diagram what composite design needs of it, before any section is tried."""

import math

from steelsieve.kernels.diagrams.curve import chord_slope, largest_moment, moment_within
from steelsieve.kernels.diagrams.shape import deflection, deflection_bound, midspan_deflection
from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404.composite.records import CONSTRUCTION, MASS, ULTIMATE
from steelsieve.kernels.nzs3404.composite.vibration import UNIFORM_MASS
from steelsieve.kernels.records import MAJOR, MINOR

# Of the uniform load, 13.4.9.3. The lesser is applied to all other load together, wherever it is.
CONCENTRATED, SINGLE_LOAD = 0.1, 0.2
_LIKE_A_SUPPORT = 0.1  # of all the load, for one upward force
_SIDEWAYS = 0.05  # of the greatest moment, beyond which the weight bends the minor axis too
_HALVINGS = 30
_CLEAR_SENSE = 0.5  # of the greatest deflection: with less at midspan, it counts both up and down


@routine
def _contraflexure(a: Record, b: Record) -> float:
    """Between two points, of which just one sags."""
    low, high = a.x, b.x
    for _ in range(_HALVINGS):
        middle = 0.5 * (low + high)
        if (moment_within(a, b, MAJOR, middle) > 0.0) == (a.M[MAJOR] > 0.0):
            low = middle
        else:
            high = middle
    return float(0.5 * (low + high))


@clause
def _note_peak(region: Record, point: Record, sense: float) -> None:
    moment = sense * point.M[MAJOR] + point.M_spread[MAJOR]
    if moment > region.M:
        region.M, region.x = moment, point.x


@routine
def _find_regions(points: Records, diagram: Record) -> None:
    """The sagging region with the greatest moment, and what hogs to each side of it."""
    count, sagging, before, after = (
        len(points),
        diagram.sagging,
        diagram.hogging_before,
        diagram.hogging_after,
    )
    slight, first = PINNED * largest_moment(points, count, MAJOR), count
    for index in range(count):
        greatest = sagging.M
        _note_peak(sagging, points[index], 1.0)
        first = index if max(greatest, slight) < sagging.M else first
        shear = max(abs(points[index].V_before[MAJOR]), abs(points[index].V_after[MAJOR]))
        if shear > diagram.V:
            diagram.V, diagram.x_shear = shear, points[index].x
        diagram.Vx = max(diagram.Vx, abs(points[index].V_before[MINOR]), abs(points[index].V_after[MINOR]))
    last = first
    before.start, before.end, after.end = points[0].x, points[count - 1].x, points[count - 1].x
    if first < count:
        while first > 0 and points[first - 1].M[MAJOR] > 0.0:
            first -= 1
        while last < count - 1 and points[last + 1].M[MAJOR] > 0.0:
            last += 1
        before.end = _contraflexure(points[first - 1], points[first]) if first > 0 else before.start
        after.start = _contraflexure(points[last], points[last + 1]) if last < count - 1 else after.end
        sagging.start, sagging.end = before.end, after.start
    for index in range(count):
        _note_peak(before if index <= last else after, points[index], -1.0)
        diagram.several_spans |= (index < first or index > last) and points[index].M[MAJOR] > slight


@routine
def _classify_load(points: Records, diagram: Record) -> None:
    """From the moments, so that it needs no shears: how much of the load is uniform over the span."""
    total = downward = lifting = largest = second = 0.0
    least_w, slope = math.inf, math.nan
    for index in range(len(points) - 1):
        a, b = points[index], points[index + 1]
        h, w = b.x - a.x, a.w[MAJOR]
        if h > 0.0:
            chord = chord_slope(a, b, MAJOR)
            force = 0.0 if math.isnan(slope) else slope - chord - 0.5 * w * h
            second, largest = max(second, min(abs(force), largest)), max(largest, abs(force))
            downward, lifting = downward + max(force, 0.0) + max(w, 0.0) * h, max(lifting, -force)
            total, least_w, slope = total + abs(force) + abs(w) * h, min(least_w, abs(w)), chord - 0.5 * w * h
    diagram.several_spans |= min(lifting, downward) > _LIKE_A_SUPPORT * total
    uniform = least_w * (points[len(points) - 1].x - points[0].x)
    diagram.uniform = total - uniform < CONCENTRATED * uniform
    diagram.single_load = largest - second > SINGLE_LOAD * (total - (largest - second))


@routine
def _moment_at(points: Records, x: float) -> float:
    index = 0
    while index < len(points) - 2 and points[index + 1].x < x:
        index += 1
    return moment_within(points[index], points[index + 1], MAJOR, x)


@routine
def _between_props(points: Records, span: float, props: int) -> float:
    """The greatest moment of the lengths between props, each simply supported. It bounds the true moments.

    End moments are kept whole, as they may come from a neighbour that has no props.
    """
    greatest, gap = max(abs(points[0].M[MAJOR]), abs(points[len(points) - 1].M[MAJOR])), span / (props + 1)
    for bay in range(props + 1):
        start = bay * gap
        left, right = _moment_at(points, start), _moment_at(points, start + gap)
        for index in range(len(points) + 1):
            x = min(max(points[index].x, start), start + gap) if index < len(points) else start + 0.5 * gap
            greatest = max(greatest, abs(_moment_at(points, x) - left - (right - left) * (x - start) / gap))
    return float(greatest)


@routine
def _bends_sideways(points: Records, from_ends: bool) -> bool:
    """Whether load on the span bends the minor axis. `from_ends`, the end moments count as well."""
    first, last, own = points[0], points[len(points) - 1], 0.0
    for index in range(len(points)):
        share = (points[index].x - first.x) / max(last.x - first.x, 1.0)
        chord = 0.0 if from_ends else first.M[MINOR] + share * (last.M[MINOR] - first.M[MINOR])
        own = max(own, abs(points[index].M[MINOR] - chord) + points[index].M_spread[MINOR])
    greatest = max(largest_moment(points, len(points), MAJOR), largest_moment(points, len(points), MINOR))
    return bool(own > _SIDEWAYS * greatest)


@routine
def _swing(points: Records, beam: Record, diagram: Record) -> float:
    """Neighbouring spans swing opposite ways, so the ends are taken as pinned. This changes the points."""
    count = len(points)
    if diagram.several_spans and not diagram.shape_unknown:
        return math.nan
    if _bends_sideways(points, beam.cantilever or diagram.shape_unknown):
        return math.nan
    if beam.cantilever:
        return float(diagram.down)
    if diagram.shape_unknown:
        hogging = max(diagram.hogging_before.M, diagram.hogging_after.M)
        return deflection_bound(diagram.sagging.M + hogging, beam.span, False)
    first, last = points[0].M[MAJOR], points[count - 1].M[MAJOR]
    for index in range(count):
        points[index].M[MAJOR] -= first + (last - first) * points[index].x / beam.span
    largest = deflection(points, count, MAJOR, (0.0, beam.span), (False, False)).largest
    return largest / UNIFORM_MASS**2 if diagram.uniform else largest


@kernel
def read_diagrams(beams: Records, diagrams: Records, all_points: Records) -> None:
    """`diagrams` is by beam and load. Each comes with its points, and its greatest deflection in `down`."""
    for member in range(len(beams)):
        beam = beams[member]
        for load in range(diagrams.shape[1]):
            diagram = diagrams[member, load]
            points = all_points[diagram.first_point : diagram.end_point]
            if len(points) < 2:
                continue
            for index in range(len(points) if diagram.delta_s > 1.0 else 0):
                points[index].M[MAJOR] *= diagram.delta_s
                points[index].w[MAJOR] *= diagram.delta_s
            _find_regions(points, diagram)
            _classify_load(points, diagram)
            if diagram.role == CONSTRUCTION:
                diagram.between_props = _between_props(points, beam.span, beam.props)
            elif diagram.role == MASS:
                diagram.swing = _swing(points, beam, diagram)
            elif diagram.role != ULTIMATE:
                middle = midspan_deflection(points, len(points), MAJOR, 0.0, beam.span) * beam.span**2
                largest = diagram.down
                diagram.down = largest if middle > -_CLEAR_SENSE * largest else 0.0
                diagram.up = largest if middle < _CLEAR_SENSE * largest else 0.0
