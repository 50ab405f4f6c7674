"""Cuts the mid-line of a bent sheet into straight strips: one for a flat, and many for a bend."""

import math

from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import Floats, record

CHORD_ANGLE = math.pi / 64  # a second moment is then at most 0.05% low, even if the sheet is all bends
STRIPS_PER_VERTEX = 68  # enough for a leg, a hole in it, and a bend of 180 degrees

STRIP = record(
    ("x", "f8"),  # its start
    ("y", "f8"),
    ("ux", "f8"),  # its direction
    ("uy", "f8"),
    ("length", "f8"),
    ("area", "f8"),  # of the arc, not its chord; 0 in a hole
    ("omega", "f8"),  # the sectorial coordinate at its start
    ("lever", "f8"),  # the rate at which that grows
    ("vertex", "i8"),  # that which starts its leg, or which it rounds
    ("straight", "?"),  # part of a flat
)


@clause
def leg(vertices: Floats, start: int) -> tuple[float, float, float]:
    """The direction and length of the leg that leaves a vertex."""
    dx, dy = vertices[start + 1, 0] - vertices[start, 0], vertices[start + 1, 1] - vertices[start, 1]
    length = math.sqrt(dx * dx + dy * dy)
    return dx / length, dy / length, length


@routine
def turn_at(vertices: Floats, vertex: int) -> float:
    """The anticlockwise turn at a vertex, which is 0 at either end."""
    if vertex == 0 or vertex == len(vertices) - 1:
        return 0.0
    ax, ay, _ = leg(vertices, vertex - 1)
    bx, by, _ = leg(vertices, vertex)
    return math.atan2(ax * by - ay * bx, ax * bx + ay * by)


@clause
def set_back(radius: float, turn: float) -> float:
    """From a vertex to where its bend meets the flat."""
    return radius * math.tan(abs(turn) / 2)


@clause
def end_of(strip: Record) -> tuple[float, float]:
    return strip.x + strip.ux * strip.length, strip.y + strip.uy * strip.length


@routine
def lay_strips(vertices: Floats, outline: Record, hole: float, strips: Records) -> tuple[int, int]:
    """Fill `strips` along one sheet's vertices. Gives their count, and which of them is the hole.

    The hole, which may have no depth, is centred in the middle flat: the web of a Cee or Zed.
    """
    radius = outline.ri + outline.t / 2
    x, y = vertices[0, 0], vertices[0, 1]
    count, hole_strip, behind = 0, 0, 0.0
    for vertex in range(len(vertices) - 1):
        ux, uy, length = leg(vertices, vertex)
        turn = turn_at(vertices, vertex + 1)
        ahead = set_back(radius, turn)
        flat = length - behind - ahead
        flats = 1
        if vertex == (len(vertices) - 2) // 2:
            flats, hole_strip, flat = 3, count + 1, (flat - hole) / 2
        chords = math.ceil(abs(turn) / CHORD_ANGLE) if abs(turn) > 0 else 0
        for piece in range(flats + chords):
            strip = strips[count]
            strip.x, strip.y, strip.straight = x, y, piece < flats
            if strip.straight:
                strip.ux, strip.uy, strip.vertex = ux, uy, vertex
                strip.length = hole if piece == 1 else flat
                strip.area = 0.0 if piece == 1 else flat * outline.t
            else:
                step = turn / chords
                cos, sin = math.cos(step * (piece - flats + 0.5)), math.sin(step * (piece - flats + 0.5))
                strip.ux, strip.uy, strip.vertex = ux * cos - uy * sin, uy * cos + ux * sin, vertex + 1
                strip.length = 2 * radius * math.sin(abs(step) / 2)
                strip.area = radius * abs(step) * outline.t
            x, y = end_of(strip)
            count += 1
        behind = ahead
    return count, hole_strip
