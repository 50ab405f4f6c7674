"""Divides an outline into strips, with its bends rounded."""

import math

from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import Floats, record

# A node, and the strip that reaches it from the node before. The first node's strip is empty.
# A node has four freedoms: along x, y and the member, and rotation. A strip has eight: those of its own node
# less the rigid motion of the node before, then those of the node before. Measured so, a stiff strip adds no
# rounding error to the section's rigid motion, and the longest half-wavelengths keep their digits.
NODE = record(
    ("x", "f8"),
    ("y", "f8"),
    ("dx", "f8"),  # from the node before
    ("dy", "f8"),
    ("fold", "?"),  # at the middle of a bend
    ("stress", "f8"),  # compression is positive
    ("moved", "f8", (4,)),  # the buckling mode
    ("K", "f8", (4, 64)),  # the terms of the stiffness in 1, k, k² and k⁴, where k = π / L
    ("G", "f8", (64,)),  # the geometric stiffness over k²
    ("stiffness", "f8", (64,)),  # over k², at one half-wavelength
    ("factors", "f8", (64,)),
    ("beyond", "f8", (16,)),  # the stiffness of all later strips, condensed onto this node
    ("mode", "f8", (8,)),
    ("force", "f8", (8,)),
    ("reduced", "f8", (8,)),
    ("rows", "f8", (8, 8)),  # of shape functions, while the strip is assembled
)

X, Y, WARP, TURN, FREEDOMS = range(5)

STRIPS_A_RIGHT_ANGLE = 8
STRIPS_OF_WIDEST_FLAT, FEWEST_STRIPS_A_FLAT = 12, 4
MOST_NODES_A_VERTEX = 2 * STRIPS_A_RIGHT_ANGLE + STRIPS_OF_WIDEST_FLAT
STRAIGHT = 1e-3  # radians: a vertex that turns less is no fold
_NO_WIDTH = 1e-3  # of the thickness


@clause
def leg_length(vertices: Floats, leg: int) -> float:
    return math.hypot(vertices[leg + 1, 0] - vertices[leg, 0], vertices[leg + 1, 1] - vertices[leg, 1])


@routine
def _heading(vertices: Floats, leg: int) -> float:
    return math.atan2(vertices[leg + 1, 1] - vertices[leg, 1], vertices[leg + 1, 0] - vertices[leg, 0])


@routine
def _extend(nodes: Records, count: int, width: float, heading: float) -> int:
    node, before = nodes[count], nodes[count - 1]
    node.dx, node.dy, node.fold = width * math.cos(heading), width * math.sin(heading), False
    node.x, node.y = before.x + node.dx, before.y + node.dy
    return count + 1


@routine
def mesh_outline(outline: Record, vertices: Floats, nodes: Records) -> int:
    """Lays out the nodes, MOST_NODES_A_VERTEX at most. Returns their count, or 0 if the bends do not fit."""
    first, last = outline.first_vertex, outline.end_vertex - 1
    radius, widest = outline.ri + 0.5 * outline.t, 0.0
    if not (first < last and outline.t > 0.0 and 0.0 < radius < math.inf):
        return 0
    for leg in range(first, last):
        if not 0.0 < leg_length(vertices, leg) < math.inf:
            return 0
        widest = max(widest, leg_length(vertices, leg))
    start = nodes[0]
    start.x, start.y, start.dx, start.dy, start.fold = vertices[first, 0], vertices[first, 1], 0.0, 0.0, False
    count, taken = last - last + 1, 0.0  # not a literal, which would compile `_extend` twice
    for leg in range(first, last):
        heading, turn = _heading(vertices, leg), 0.0
        if leg + 1 < last:
            turn = (_heading(vertices, leg + 1) - heading + math.pi) % math.tau - math.pi
        tangent = radius * math.tan(0.5 * abs(turn))
        flat, taken = leg_length(vertices, leg) - taken - tangent, tangent
        if not flat > -0.1 * outline.t:
            return 0
        if flat > _NO_WIDTH * outline.t:
            strips = max(math.ceil(STRIPS_OF_WIDEST_FLAT * flat / widest - 1e-9), FEWEST_STRIPS_A_FLAT)
            strips = min(strips, math.ceil(flat / outline.t))
            for _ in range(strips):
                count = _extend(nodes, count, flat / strips, heading)
        if abs(turn) > STRAIGHT:
            strips = 2 * math.ceil(STRIPS_A_RIGHT_ANGLE * abs(turn) / math.pi - 1e-6)
            chord = 2.0 * radius * math.sin(0.5 * abs(turn) / strips)
            for strip in range(strips):
                count = _extend(nodes, count, chord, heading + turn * (strip + 0.5) / strips)
            nodes[count - 1 - strips // 2].fold = True
    return count if count > 1 else 0


@routine
def apply_stress(nodes: Records, t: float, ux: float, uy: float) -> None:
    """Bending that grows along (ux, uy) to 1 at the outer face. With no direction, uniform compression."""
    length = moment = 0.0
    face = -math.inf
    for index in range(1, len(nodes)):
        node = nodes[index]
        width, rise = math.hypot(node.dx, node.dy), node.dx * ux + node.dy * uy
        middle = node.x * ux + node.y * uy - 0.5 * rise
        length, moment = length + width, moment + width * middle
        face = max(face, middle + 0.5 * abs(rise) + 0.5 * t * abs(node.dx * uy - node.dy * ux) / width)
    centroid, uniform = moment / length, ux == 0.0 and uy == 0.0
    for node in nodes:
        node.stress = 1.0 if uniform else (node.x * ux + node.y * uy - centroid) / (face - centroid)
