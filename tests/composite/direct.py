"""Records for calling the composite kernels uncompiled. N, mm and MPa.

The steel has round figures, and no fillets: A fy = 2400 kN and φMs = 356.4 kN·m.
"""

import math

import numpy as np
from composite.floors import diagram
from seismic.direct import records

from steelsieve.kernels.diagrams.curve import POINT
from steelsieve.kernels.nzs3404.composite import diagrams
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.segments import SEGMENT

SPAN = 8000.0
_PLATES = {
    "d": 420,
    "b": 200,
    "tf": 10,
    "tw": 10,
    "Ag": 8000,
    "Ix": 2e8,
    "Iy": 1e7,
    "Zx": 1e6,
    "J": 2e5,
    "Iw": 4e11,
}
_STRENGTHS = {"fy": 300, "fy_flange": 250, "fy_web": 250, "Msx": 396e6, "Vvy": 7e5}
_OTHERS = {"Msy": 5e7, "Ns": 2e6, "Vvx": 6e5, "Tu": 4e6}
_SLAB = {
    "span": SPAN,
    "slab": 120,
    "t": 120,
    "fc": 25,
    "Ec": 20_500,
    "spacing": 3000,
    "given_width": math.inf,
}
_STUDS = {"stud_diameter": 20, "stud_height": 100, "qr": 8e4, "bar_fy": 500, "transverse_bars": math.nan}
_DESIGN = {"width": 2000, "full": 24e5, "stud_length": SPAN, "qr": 8e4, "per_row": 1, "rows": 40}


def steel(**fields):
    return records(c.STEEL, _PLATES | _STRENGTHS | _OTHERS | fields)[0]


def slab(**fields):
    return records(c.BEAM, _SLAB | _STUDS | {"most_camber": math.inf} | fields)[0]


def design(**fields):
    return records(c.DESIGN, _DESIGN | fields)[0]


def points(w=0.0, loads=(), ends=(0.0, 0.0)):
    """Under kN/m and point loads of (m, kN), with these sagging moments in kN·m at the ends."""
    slope, rows = (ends[1] - ends[0]) / 8, {}
    for x, M, V in diagram(8.0, w, loads):
        place = {"x": 1e3 * x, "M": (1e6 * (M + ends[0] + slope * x), 0), "w": (w, 0)}
        row = rows.setdefault(x, place | {"V_before": (1e3 * (V + slope), 0)})
        row["V_after"] = (1e3 * (V + slope), 0)
    return records(POINT, *rows.values())


def read(along, role=c.ULTIMATE, beam=None, segments=(), **fields):
    """A beam under one diagram, which the kernel has read."""
    beam = slab() if beam is None else beam
    counts = {"role": role, "end_point": len(along), "end_segment": len(segments)}
    one = records(c.DIAGRAM, counts | fields)
    kernel = getattr(diagrams.read_diagrams, "py_func", diagrams.read_diagrams)
    kernel([beam], one[None], along)
    return c.Loaded(beam, one, along, records(SEGMENT, *segments))


def served(*stages, **fields):
    """A beam under service loads, each given as its role and its DIAGRAM's fields."""
    rows = records(c.DIAGRAM, *({"role": role} | each for role, each in stages))
    return c.Loaded(slab(**fields), rows, np.zeros(0, POINT), np.zeros(0, SEGMENT))
