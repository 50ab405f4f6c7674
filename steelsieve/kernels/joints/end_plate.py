"""`flexible-end-plate`: a thin plate welded across the end of the web, and bolted to the support."""

from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.joints import beam_end, bolting, plating, supports
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.parts import (
    DENSITY,
    bolt_mass,
    depth_of,
    fillet_mass,
    grid_of,
    plate_steel,
    spanner_room,
    web_steel,
    width_of,
)
from steelsieve.kernels.joints.plating import Cut
from steelsieve.kernels.joints.records import ABSENT, EDGE, FLANGE, GAUGE, PLATE, WELD
from steelsieve.kernels.joints.tally import require, settle
from steelsieve.kernels.nzs3404.connections.groups import Grid, corner_force, spread_along

FLEXIBLE_GAUGE = 7.5  # plate thicknesses


@routine
def mass(j: Record, x: Record) -> float:
    depth = depth_of(x)
    bolts = 2.0 * x.rows * bolt_mass(x.bolt, x.plate + supports.face_steel(j).t + j.filler)
    return float(DENSITY * depth * width_of(x) * x.plate + bolts + fillet_mass(x.weld, 2.0 * depth))


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    if beam_end.too_many_rows(t, j, x) or bolting.spaced(t, x):
        return
    grid, V, pulled = grid_of(x), abs(load.V), max(load.N, 0.0)
    arm, bolts, named = (x.gauge - j.beam.tw) / 2.0, 2.0 * x.rows, j.support.form != ABSENT
    require(t, m.SPANNER, arm, spanner_room(j, x.bolt))
    if named and j.face == FLANGE:
        supports.require_flange_gauge(t, j, grid, j.support, m.SUPPORT)
    each = corner_force(grid, V, 0.0, 0.0)
    bolting.check_bolts(t, m.WHOLE, j, x, bolting.sheared(each.resultant, 1.0, 1.0))
    if settle(t, GAUGE):
        return
    depth, seat = depth_of(x), beam_end.seat(j, x)
    bolting.require_edge(t, m.PLATE, grid, x.edge, j.edge_factor)
    beam_end.require_seat(t, j, x, m.PLATE)
    supports.require_room(t, j, depth, width_of(x))
    across, along = spread_along(abs(load.N), 1.0, depth), spread_along(V, 1.0, depth)
    plating.check_beside_weld(t, web_steel(j.beam, m.BEAM_WEB), across, along)
    pried = supports.check_bolted_support(t, j, x, grid, Cut(V, load.N, 0.0), each)
    if settle(t, EDGE):
        return

    plate = plate_steel(j, m.PLATE, x.plate)
    thinner = min(x.plate, supports.face_steel(j).t) if named else x.plate
    bolting.require_steel(t, plate)
    bolting.require_close(t, grid, x.edge, thinner, thinner)
    require(t, m.FLEXIBLE, x.gauge, FLEXIBLE_GAUGE * x.plate)
    beam_end.require_rotation(t, j, seat.last + x.edge, x.plate)
    if settle(t, PLATE):
        return
    # Each side of the web carries half, on one line of bolts.
    line, ply = (
        Grid(grid.d_f, grid.d_h, x.rows, 1.0, x.pitch, x.gauge),
        bolting.Ply(plate, x.edge, x.edge, 1.0),
    )
    bolting.check_ply(t, line, ply, each)
    bolting.check_blocks(t, line, ply, V / 2.0, 0.0, bolting.UNIFORM)
    plating.check_gross(t, plate, depth, Cut(V / 2.0, 0.0, V / 2.0 * arm))
    plating.check_net(t, plate, depth, line, Cut(V / 2.0, 0.0, 0.0))
    if pulled > 0.0:
        lip = min(x.edge, (j.support.b - x.gauge) / 2.0) if named and j.face == FLANGE else x.edge
        stub = bolting.Stub(plate, arm, lip, supports.short_pattern(x, arm, x.edge))
        pried = max(pried, bolting.check_stub(t, x, stub, pulled, bolts))
        bolting.check_bolts(t, m.WHOLE, j, x, bolting.Demand(each.resultant, pulled / bolts, pried, 1.0, 1.0))
    beam_end.check_beam(t, j, load, x.plate)
    if settle(t, PLATE):
        return
    plating.require_fillet(t, x.weld, x.plate, j.beam.tw)
    web = web_steel(j.beam, m.BEAM_WEB)
    plating.check_root(t, j, plating.Root(web, depth, x.weld), Cut(V, load.N, 0.0), 0.0)
    settle(t, WELD)
