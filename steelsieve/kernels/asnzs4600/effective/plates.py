"""A bent sheet as section 2 reads it. Coordinates are from the gross centroid of the whole section.

A plate is one flat with the bend that follows it. An element is a run of plates between two corners or
free edges: usually one plate, but more where it has intermediate stiffeners ("ribs") or shallow kinks.
"""

from steelsieve.kernels.jit import Record, clause
from steelsieve.kernels.records import record

# Kinds of element. A lip is the unstiffened element that is the simple stiffener of another.
STIFFENED, EDGE_STIFFENED, UNSTIFFENED, LIP = range(4)

# Why section 2 has no rule for a shape.
READABLE, NO_CORNER, FOLD_ANGLE, LONG_LIP, SHALLOW_STEP = range(5)

NONE = -1  # in place of a plate's index


def _floats(names: str) -> list[tuple[str, str]]:
    return [(name, "f8") for name in names.split()]


SHAPE = record(
    ("first_plate", "i8"),
    ("end_plate", "i8"),
    ("web", "i8"),  # the plate that holes are in, or NONE if 2.2.2 and 2.2.4 do not cover the shape
    ("unreadable", "i8"),
    *_floats("t ri fy E"),
    ("sheets", "f8"),  # with 2, the plates are those at +x and the others are their mirror image
    *_floats("Ag Ix Iy Ixy"),  # of the whole section
    *_floats("hole_depth hole_length"),  # may be changed after packing; a circular hole has no length
)

PLATE = record(
    # The flat starts at (x, y) and runs along (ux, uy), away from its element's supported edge.
    *_floats("x y ux uy width"),
    *_floats("u0 u1 bend_u"),  # where the flat and the bend lie across their element, from that edge
    *_floats("from_x from_y to_x to_y length"),  # between vertices, in the outline's order
    ("turn", "f8"),  # of the bend, anticlockwise
    *_floats("bend_area bend_x bend_y"),
    *_floats("centre_x centre_y outward_x outward_y cos_half_turn"),
    ("element", "i8"),  # its first plate
    ("rib", "?"),
    ("bend_inside", "?"),  # the bend is within the element
    ("bend_carried", "?"),  # the bend is within a compound edge stiffener
    # The rest describe an element, and are kept in its first plate.
    ("firm", "?"),  # its edge stiffener is adequate at yield
    ("web_like", "?"),  # its edge stiffener is as much a flange, like a hat's brim
    ("kind", "i8"),
    ("end", "i8"),
    ("ribs", "i8"),
    ("host", "i8"),  # the element that this lip stiffens
    ("carrier", "i8"),  # the element whose compound edge stiffener this is part of
    ("b", "f8"),
    *_floats("Is dl"),  # of its edge stiffener; dl is 0 unless that is a simple lip
    ("rib_Is", "f8"),  # 2.5.2
    ("ribbed_k", "f8"),  # 2.6.1
)


@clause
def edge_levels(plate: Record, t: float, nx: float, ny: float) -> tuple[float, float]:
    """How far along (nx, ny) the near and far edges of a flat lie, at its more compressed face."""
    near = plate.x * nx + plate.y * ny + 0.5 * t * abs(plate.ux * ny - plate.uy * nx)
    return near, near + plate.width * (plate.ux * nx + plate.uy * ny)


@clause
def is_one_flat(element: Record) -> bool:
    return bool(element.end == element.element + 1)
