"""How a bent sheet reaches the kernels, and the directions in which it can be bent.

y is up, so the top flange has the greater y. The toes of a Cee, and the top flange of a Zed, point to +x.
"""

import math

from steelsieve.kernels.jit import clause
from steelsieve.kernels.records import record

# Rows of an (n, 2) array of centreline vertices, where the flats would meet if the bends were sharp.
# Every inner vertex is rounded to the inside radius ri.
OUTLINE = record(("first_vertex", "i8"), ("end_vertex", "i8"), ("t", "f8"), ("ri", "f8"))

# Bending, named for the side in compression. The first four are about x and y, with the stress varying along
# one axis alone, as if the section were held. The rest are about the principal axes, 1 being that nearer x.
TOP, BOTTOM, TOES, WEB, TOP_1, BOTTOM_1, TOES_2, WEB_2, DIRECTIONS = range(9)
COMPRESSION, LOADS = DIRECTIONS, DIRECTIONS + 1  # buckling has this one more load


@clause
def toward_compression(direction: int, theta: float) -> tuple[float, float]:
    """The unit vector along which compression grows. Axis 1 is at `theta`, anticlockwise from x."""
    angle = theta if direction >= TOP_1 else 0.0
    sense = 1.0 if direction % 2 == 0 else -1.0
    if direction % 4 < TOES:
        return -sense * math.sin(angle), sense * math.cos(angle)
    return sense * math.cos(angle), sense * math.sin(angle)
