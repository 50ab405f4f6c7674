"""`base-plate`: the steel side of a column's base, on two rows of anchors `pitch` apart.

The rows are outside the flanges, or between those of an I-section. `length` is the plate's least overhang.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import bolting, plating, rigid
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import published as o
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.parts import (
    DENSITY,
    bolt_mass,
    depth_of,
    fillet_mass,
    flange_steel,
    is_hollow,
    plate_steel,
    spanner_room,
    web_steel,
    width_of,
)
from steelsieve.kernels.joints.tally import compare, judge, require, settle
from steelsieve.kernels.nzs3404.connections import bolts as b
from steelsieve.kernels.nzs3404.connections.groups import (
    Grid,
    Shears,
    line_resultant,
    resultant,
    span,
    spread_along,
)
from steelsieve.kernels.nzs3404.connections.plates import flat_moment
from steelsieve.kernels.nzs3404.connections.welds import butt_phi
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.working import worked

EMBEDMENT = 12.0  # diameters, for the anchors' mass only


class Footprint(NamedTuple):
    """The column as flanges and webs. A round tube is the square of the same perimeter."""

    d: float
    b: float
    webs: float
    flange_weld: float
    web_weld: float  # of them all


@clause
def footprint(column: Record) -> Footprint:
    if not is_hollow(column):
        web = 2.0 * (column.d - 2.0 * (column.tf + column.r))
        return Footprint(column.d, column.b, 1.0, rigid.flange_weld_length(column), web)
    scale = math.pi / 4.0 if column.form == r.CIRCULAR else 1.0
    d, width = scale * column.d, scale * column.b
    return Footprint(d, width, 2.0, width - 0.43 * column.r, 2.0 * (d - 0.43 * column.r))


@clause
def plate_length(j: Record, x: Record) -> float:
    return float(max(depth_of(x), j.beam.d + 2.0 * x.length))


@clause
def plate_width(j: Record, x: Record) -> float:
    return float(max(width_of(x), j.beam.b + 2.0 * x.length))


@routine
def mass(j: Record, x: Record) -> float:
    f = footprint(j.beam)
    flanges = fillet_mass(j.beam.tf, f.b) if j.weld_type == r.BUTT else fillet_mass(x.weld, f.flange_weld)
    anchors = 2.0 * x.columns * bolt_mass(x.bolt, x.plate + EMBEDMENT * x.bolt)
    plate = DENSITY * plate_length(j, x) * plate_width(j, x) * x.plate
    return float(plate + anchors + 2.0 * flanges + fillet_mass(x.weld, f.web_weld))


@worked("Tension in a row of anchors", "EN 1993-1-8", "T = max(0, (M + N * z_c) / (z_t + z_c))")
def row_tension(M: float, N: float, z_c: float, z_t: float) -> float:
    return max(0.0, (M + N * z_c) / (z_t + z_c))


@routine
def _check_bearing(t: Record, j: Record, load: Record, x: Record, f_y: float, tension: float) -> None:
    """On the concrete within a projection c of the flanges and webs."""
    column, f, c = j.beam, footprint(j.beam), o.bearing_projection(x.plate, f_y, j.bearing)
    inward = min(c, f.d / 2.0 - column.tf)
    # From the real column: the square that stands for a round tube has more plate round it.
    beyond = min(c, (plate_length(j, x) - column.d) / 2.0)
    beside = min(c, (plate_width(j, x) - column.b) / 2.0)
    flange = (f.b + 2.0 * beside) * (column.tf + inward + beyond)
    strip = (
        2.0 * (column.tw + beside + min(c, f.b / 2.0 - column.tw)) if f.webs > 1.0 else column.tw + 2.0 * c
    )
    web = (f.d - 2.0 * (column.tf + inward)) * min(strip, plate_width(j, x))
    couple = 2.0 * abs(load.M) / (f.d - column.tf)
    if tension > 0.0:
        compare(t, m.FLANGE + m.CONCRETE, max(tension - load.N, 0.0), o.concrete_bearing(j.bearing, flange))
    else:
        compare(t, m.FLANGE + m.CONCRETE, couple, o.concrete_bearing(j.bearing, flange))
        compare(t, m.PLATE + m.CONCRETE, couple - load.N, o.concrete_bearing(j.bearing, 2.0 * flange + web))


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    column, f, room = j.beam, footprint(j.beam), spanner_room(j, x.bolt)
    grid = Grid(x.bolt, x.bolt + b.BASE_PLATE_CLEARANCE, x.rows, x.columns, x.pitch, x.gauge)
    # The holes are large, so only one row is counted on for shear.
    shear = resultant(load.V, load.H) / x.columns
    f_uf = b.tensile_strength(x.category, x.bolt)
    f_yb = f_uf * (0.6 if x.category == b.COMMERCIAL else 0.8)
    phiV, phiN = o.anchor_shear(f_yb, f_uf, b.BOLTS[int(x.bolt)].As), bolting.tension_capacity(x)
    compare(t, m.ANCHOR + m.GROUT_SHEAR, shear, phiV)
    compare(t, m.ANCHOR + m.GIVEN_SHEAR, shear, j.fastener_shear)
    require(t, m.FITS_WIDTH, x.columns, 2.0)
    if settle(t, r.COLUMNS):
        return
    inside = x.pitch < column.d and not is_hollow(column) and x.columns == 2.0
    require(
        t,
        m.FLANGE + m.SPANNER,
        (column.d - x.pitch) / 2.0 - column.tf if inside else (x.pitch - column.d) / 2.0,
        room,
    )
    z_c = (f.d - column.tf) / 2.0
    tension = row_tension(abs(load.M), load.N, z_c, x.pitch / 2.0)
    if tension < load.N:  # nothing bears
        tension = rigid.flange_force(abs(load.M), x.pitch, load.N)
    each = tension / x.columns
    compare(t, m.ANCHOR + m.BOLT_TENSION, each, phiN)
    compare(t, m.ANCHOR + m.GIVEN_TENSION, each, j.fastener_tension)
    if each > 0.0 and shear > 0.0:
        judge(t, m.ANCHOR + m.BOLT_COMBINED, b.bolt_interaction(shear, phiV, each, phiN))
        judge(t, m.ANCHOR + m.GIVEN_COMBINED, shear / j.fastener_shear + each / j.fastener_tension)
    if settle(t, r.PITCH) or bolting.spaced(t, x):
        return
    arm = (x.gauge - column.tw) / 2.0 if inside else (x.pitch - f.d) / 2.0
    if inside:
        require(t, m.WEB + m.SPANNER, arm, room)
    else:
        require(t, m.FLANGE + m.FITS_WIDTH, f.b + 2.0 * arm, span(x.columns, x.gauge))
    settle(t, r.GAUGE)
    bolting.require_edge(t, m.PLATE, grid, x.edge, j.edge_factor)
    if settle(t, r.EDGE):
        return

    plate = plate_steel(j, m.PLATE, x.plate)
    bolting.require_steel(t, plate)
    _check_bearing(t, j, load, x, plate.fy, tension)
    bolting.check_ply(t, grid, bolting.Ply(plate, x.edge, x.edge, 1.0), Shears(shear, shear, shear))
    # Each anchor bends a cantilever that spreads at 45°. It needs no prying to stand.
    shared = min(x.pitch, f.d / 2.0) if inside else min(plate_width(j, x), f.b + 2.0 * arm) / x.columns
    free = (plate_width(j, x) - span(x.columns, x.gauge)) / 2.0
    width = min(
        2.0 * arm + x.bolt, shared, shared if inside else min(arm, x.gauge / 2.0) + min(arm, free) + x.bolt
    )
    compare(t, m.PLATE + m.BENDING, each * abs(arm), flat_moment(plate.fy, width, plate.t))
    if settle(t, r.PLATE):
        return

    # The column's end bears on the plate, so its welds carry only tension and shear.
    plating.require_fillet(t, x.weld, column.tf, x.plate)
    require(
        t,
        m.PLATE + m.FITS_WIDTH,
        min(plate_length(j, x) - column.d, plate_width(j, x) - column.b) / 2.0,
        x.weld,
    )
    pull = max(rigid.flange_force(abs(load.M), 2.0 * z_c, load.N), 0.0)
    capacity = plating.fillet_capacity(j, x.weld, column, 1.0)
    phi = butt_phi(j.structural) if j.weld_type == r.BUTT else PHI
    if not load.yielded:
        plating.check_beside_weld(
            t, flange_steel(column, m.FLANGE), pull / f.b * PHI / phi, abs(load.H) / (2.0 * f.b)
        )
    if j.weld_type != r.BUTT:
        along = spread_along(abs(load.H), 2.0, f.flange_weld)
        compare(
            t, m.FLANGE + m.WELD, line_resultant(spread_along(pull, 1.0, f.flange_weld), along, 0.0), capacity
        )
    across, along = each / width if inside else 0.0, spread_along(abs(load.V), 1.0, f.web_weld)
    compare(t, m.WEB + m.WELD, line_resultant(across, along, 0.0), capacity)
    plating.check_beside_weld(t, web_steel(column, m.WEB), 2.0 * across, abs(load.V) / (f.webs * f.d))
    settle(t, r.WELD)
