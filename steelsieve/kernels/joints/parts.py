"""The steel, bolts and welds that connections are made of, and their masses in kg."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints.records import BANDS, CIRCULAR, RECTANGULAR
from steelsieve.kernels.nzs3404.connections.bolts import BOLTS, hole_diameter
from steelsieve.kernels.nzs3404.connections.groups import Grid, span

DENSITY = 7850e-9


class Steel(NamedTuple):
    """A flat part. `part` names it in results."""

    part: int
    t: float
    fy: float
    fu: float


@routine
def plate_steel(j: Record, part: int, t: float) -> Steel:
    """A plate in the joint's grade. It has no strength if the grade is not made so thick."""
    for band in range(BANDS):
        if t <= j.band_t[band]:
            return Steel(part, t, j.band_fy[band], j.band_fu[band])
    return Steel(part, t, 0.0 * t, 0.0 * t)


@clause
def web_steel(section: Record, part: int) -> Steel:
    return Steel(part, section.tw, section.fyw, section.fu)


@clause
def flange_steel(section: Record, part: int) -> Steel:
    return Steel(part, section.tf, section.fy, section.fu)


@clause
def is_hollow(section: Record) -> bool:
    return bool(section.form == RECTANGULAR or section.form == CIRCULAR)


@clause
def clear_depth(section: Record) -> float:
    """The flat of the web."""
    return float(section.d - 2.0 * (section.tf + section.root))


@clause
def grid_of(x: Record) -> Grid:
    return Grid(x.bolt, hole_diameter(x.bolt), x.rows, x.columns, x.pitch, x.gauge)


@clause
def depth_of(x: Record) -> float:
    """Of a plate that just holds the rows."""
    return float(span(x.rows, x.pitch) + 2.0 * x.edge)


@clause
def width_of(x: Record) -> float:
    return float(span(x.columns, x.gauge) + 2.0 * x.edge)


@clause
def spanner_room(j: Record, d_f: float) -> float:
    """From a bolt's centre to a face beside it."""
    return float(j.spanner if j.spanner > 0.0 else BOLTS[int(d_f)].spanner)


@clause
def up_to_5(length: float) -> float:
    return 5.0 * math.ceil(length / 5.0)


@clause
def bolt_mass(d_f: float, grip: float) -> float:
    """A shank 1.7 diameters longer than the grip, and 3.6 d³ for the head, nut and washer."""
    return DENSITY * d_f * d_f * (math.pi / 4.0 * (grip + 1.7 * d_f) + 3.6 * d_f)


@clause
def fillet_mass(leg: float, length: float) -> float:
    """A butt weld counts alike, as a 45° bevel of the thickness joined."""
    return DENSITY * 0.5 * leg * leg * length
