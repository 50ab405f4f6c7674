"""Whether an outline can be folded from one sheet, and if not, where it fails."""

import math

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.records import Floats, record
from steelsieve.kernels.thin_walled.strips import end_of, lay_strips, leg, set_back, turn_at

SOUND, ZERO_LEG, DOUBLES_BACK, RADIUS_TOO_LARGE, TOUCHES, NO_BEND = range(6)

# Vertices count from 0 within the outline. `other` is the far end of the leg, or where it is touched.
DEFECT = record(("kind", "i8"), ("vertex", "i8"), ("other", "i8"))

SAME_POINT = 1e-6  # mm
STRAIGHT = 1e-3  # radians; coordinates rounded to 0.01 mm leave kinks of this order
# The tightest bend takes πt/2 to turn back on itself. Points closer along the sheet are merely neighbours.
_NEIGHBOURS = 1.57


@kernel
def outline_defects(outlines: Records, vertices: Floats, strips: Records, defects: Records) -> None:
    """`strips` is scratch, with STRIPS_PER_VERTEX for each vertex of the largest outline."""
    for index in range(len(outlines)):
        defect = defects[index]
        defect.kind, defect.vertex, defect.other = first_defect(outlines[index], vertices, strips)


@routine
def first_defect(outline: Record, vertices: Floats, strips: Records) -> tuple[int, int, int]:
    own = vertices[outline.first_vertex : outline.end_vertex]
    last = len(own) - 1
    for vertex in range(last):
        dx, dy = own[vertex + 1, 0] - own[vertex, 0], own[vertex + 1, 1] - own[vertex, 1]
        if not abs(dx) + abs(dy) > SAME_POINT:
            return ZERO_LEG, vertex + 1, vertex
    if last < 2:
        return NO_BEND, 0, last
    for vertex in range(1, last):
        if abs(turn_at(own, vertex)) > math.pi - STRAIGHT:
            return DOUBLES_BACK, vertex, vertex

    radius, behind = outline.ri + outline.t / 2, 0.0
    for vertex in range(last):
        ahead = set_back(radius, turn_at(own, vertex + 1))
        if not behind + ahead <= leg(own, vertex)[2] + SAME_POINT:
            if ahead > behind + SAME_POINT:
                return RADIUS_TOO_LARGE, vertex + 1, vertex
            return RADIUS_TOO_LARGE, vertex, vertex + 1
        behind = ahead

    count, _ = lay_strips(own, outline, 0.0, strips)
    return _first_touch(strips[:count], outline.t)


@routine
def _first_touch(strips: Records, t: float) -> tuple[int, int, int]:
    for later in range(len(strips)):
        b, between = strips[later], 0.0
        for earlier in range(later - 1, -1, -1):
            a = strips[earlier]
            within_reach = abs(a.x - b.x) + abs(a.y - b.y) < 2 * (a.length + b.length + t)
            if between > _NEIGHBOURS * t and within_reach and _distance(a, b) < t + SAME_POINT:
                return TOUCHES, b.vertex, a.vertex
            between += a.length
    return SOUND, 0, 0


@routine
def _distance(a: Record, b: Record) -> float:
    from_a, straddles_a = _ends_against(b, a)
    from_b, straddles_b = _ends_against(a, b)
    return 0.0 if straddles_a and straddles_b else min(from_a, from_b)


@routine
def _ends_against(strip: Record, other: Record) -> tuple[float, bool]:
    """The distance from `other` to the nearer end of a strip, and whether its line passes between them."""
    x, y = end_of(strip)
    start, start_side = _from_strip(other, strip.x, strip.y)
    end, end_side = _from_strip(other, x, y)
    return min(start, end), start_side * end_side < -SAME_POINT


@clause
def _from_strip(strip: Record, x: float, y: float) -> tuple[float, float]:
    """A point's distance from a strip, and its signed offset from the strip's line."""
    along = (x - strip.x) * strip.ux + (y - strip.y) * strip.uy
    across = (y - strip.y) * strip.ux - (x - strip.x) * strip.uy
    beyond = max(0.0, max(-along, along - strip.length))
    return math.sqrt(beyond * beyond + across * across), across
