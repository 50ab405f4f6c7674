"""`purlin-cleat`: an upright plate across a rafter's flange, bolted to the middle of a purlin's web."""

from steelsieve.kernels.asnzs4600.connections import fasteners as f
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import bolting, plating, sheet_fasteners, supports
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.parts import (
    DENSITY,
    bolt_mass,
    fillet_mass,
    grid_of,
    plate_steel,
    spanner_room,
    web_steel,
    width_of,
)
from steelsieve.kernels.joints.plating import Cut
from steelsieve.kernels.joints.published import punching
from steelsieve.kernels.joints.tally import compare, judge, require, settle
from steelsieve.kernels.nzs3404.compression import CANTILEVER_KE
from steelsieve.kernels.nzs3404.connections import plates as p
from steelsieve.kernels.nzs3404.connections.bolts import net_width
from steelsieve.kernels.nzs3404.connections.groups import (
    corner_force,
    fastener_tension,
    span,
    spread_across,
    turned,
)


@clause
def to_centre(j: Record) -> float:
    """From the rafter to the middle of the bolts."""
    return float(j.gap + j.beam.d / 2.0)


@clause
def height(j: Record, x: Record) -> float:
    return float(to_centre(j) + span(x.rows, x.pitch) / 2.0 + x.edge)


@routine
def mass(j: Record, x: Record) -> float:
    bolts = x.rows * x.columns * bolt_mass(x.bolt, x.plate + j.beam.tw)
    return float(
        DENSITY * height(j, x) * width_of(x) * x.plate + bolts + fillet_mass(x.weld, 2.0 * width_of(x))
    )


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    """Shear is towards the rafter, tension is along the purlin, and lateral shear is down the slope."""
    purlin, slots, V, N, H = j.beam, sheet_fasteners.sheet_grid(j, x), abs(load.V), abs(load.N), abs(load.H)
    web = web_steel(purlin, m.PURLIN)
    spacing, edge = f.least_distances(x.bolt, slots.d_h, j.hole_extra > 0.0)
    require(t, m.LEAST_ROWS, x.rows, 2.0)
    require(t, m.PURLIN + m.SHEET_RANGE, f.THICKEST_SHEET, web.t)
    require(t, m.SHEET_SPACING, x.pitch, spacing)
    require(
        t, m.PURLIN + m.SPANNER, (purlin.d - span(x.rows, x.pitch)) / 2.0 - web.t, spanner_room(j, x.bolt)
    )
    settle(t, r.PITCH)
    if x.columns > 1.0:
        require(t, m.SHEET_SPACING, x.gauge, spacing)
    # A load down the slope acts at the top flange.
    each = corner_force(slots, V, N, 0.0)
    tension = fastener_tension(slots, H, H * purlin.d / 2.0, 0.0)
    sheet_fasteners.check_sheet_bolts(t, j, x, each.resultant, tension)
    sheet_fasteners.check_bolt_bearing(t, j, x.bolt, web, each.resultant)
    compare(t, m.PURLIN + m.SHEET_RUPTURE, V, f.shear_rupture(web.fu, purlin.d, x.rows, slots.d_h, web.t))
    if settle(t, r.GAUGE):
        return
    grid, width = grid_of(x), width_of(x)
    require(t, m.SHEET_EDGE, x.edge, edge)
    bolting.require_edge(t, m.CLEAT, grid, x.edge, j.edge_factor)
    to_flange = (purlin.d - span(x.rows, x.pitch)) / 2.0
    require(t, m.PURLIN + m.FITS_DEPTH, to_flange - web.t, x.edge)
    sheet_fasteners.check_tear_outs(t, j, slots, bolting.Ply(web, to_flange, x.edge, 1.0), each)
    sheet_fasteners.check_block(t, turned(slots), web, x.edge, max(load.N, 0.0))
    c = j.support
    if c.form != r.ABSENT:
        require(t, m.SUPPORT + m.FITS_WIDTH, c.b, width)
    if settle(t, r.EDGE):
        return

    cleat = plate_steel(j, m.CLEAT, x.plate)
    bolting.require_steel(t, cleat)
    ply = bolting.Ply(cleat, x.edge, x.edge, 1.0)
    bolting.check_ply(t, grid, ply, each)
    bolting.check_blocks(t, grid, ply, max(-load.V, 0.0), N, bolting.UNIFORM)
    net = net_width(width, x.columns, grid.d_h) * x.plate
    phiN = p.net_tension(width * x.plate, cleat.fy, 1.0, net, cleat.fu)
    root = Cut(N, -load.V, N * to_centre(j))
    plating.check_gross(t, cleat, width, root)
    rocking = H * (j.gap + purlin.d) + V * (x.plate + web.t) / 2.0
    if load.V > 0.0:  # a cantilever up to the first bolt, as the purlin stiffens the rest
        L_e = CANTILEVER_KE * (to_centre(j) - span(x.rows, x.pitch) / 2.0)
        phiN = p.strut(width * x.plate, p.flat_radius(x.plate), L_e, cleat.fy)
        rocking /= max(1.0 - V / p.flat_euler_load(width, x.plate, L_e), 1e-9)
    used = p.axial_with_moment(V, phiN, rocking, p.flat_moment(cleat.fy, width, x.plate))
    judge(t, m.CLEAT + m.AXIAL_WITH_MOMENT, used + root.M / p.flat_moment(cleat.fy, x.plate, width))
    if c.form != r.ABSENT:
        compare(t, m.SUPPORT + m.PUNCHING, spread_across(V, root.M, 1.0, width), punching(c.fu, c.tf))
        if supports.on_open_flange(j):
            compare(t, m.SUPPORT + m.FLANGE_BENDING, V + 4.0 * root.M / width, p.flange_pull(c.fy, c.tf))
        # Across an open flange, the moment has just been taken by the flange's bending.
        couple = 0.0 if supports.on_open_flange(j) else 2.0 * root.M / width
        supports.check_held_root(t, j, -load.V, couple, x.plate, width)
    if settle(t, r.PLATE):
        return
    plating.require_fillet(t, x.weld, x.plate, c.tf)
    plating.check_root(t, j, plating.Root(cleat, width, x.weld), Cut(N + H, root.N, root.M), rocking)
    settle(t, r.WELD)
