"""Bolts, screws, rivets, driven pins and puddle welds through two sheets, to AS/NZS 4600.

The joint's `beam` is the sheet under the head, and its `support` is the other. `bolt` is the diameter.
"""

import math

from steelsieve.kernels.asnzs4600.connections import fasteners as f
from steelsieve.kernels.asnzs4600.connections import welds as w
from steelsieve.kernels.asnzs4600.constants import PHI_TENSION
from steelsieve.kernels.asnzs4600.strength import tension_capacity
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import bolting
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.parts import DENSITY, Steel, bolt_mass, depth_of, web_steel, width_of
from steelsieve.kernels.joints.supports import face_steel
from steelsieve.kernels.joints.tally import compare, judge, require, settle
from steelsieve.kernels.nzs3404.connections.bolts import bolt_interaction
from steelsieve.kernels.nzs3404.connections.groups import (
    Grid,
    Shears,
    corner_force,
    fastener_tension,
    span,
    turned,
)

SCREW_TILTING, RIVET_TILTING, RIVET_BEARING = 4.2, 3.6, 2.1
PHI_SCREWED = 0.5  # tilting, bearing, pull-out and pull-over
LEAST_HEAD = 8.0


@clause
def sheet_grid(j: Record, x: Record) -> Grid:
    """A seam weld's length runs down the columns."""
    d = x.bolt
    hole = (
        f.sheet_hole(d) + j.hole_extra
        if j.fastener == r.SHEET_BOLT
        else 1.1 * d
        if j.fastener == r.DRIVEN
        else d
    )
    return Grid(d, hole, x.rows, x.columns, x.pitch, x.gauge)


@routine
def mass(j: Record, x: Record) -> float:
    """The fasteners, and the lap of sheet that they need."""
    grip = j.beam.tw + face_steel(j).t
    each = bolt_mass(x.bolt, grip)
    if j.fastener == r.PUDDLE:
        each = DENSITY * (math.pi / 4.0 * x.bolt + x.length) * x.bolt * 2.0 * j.beam.tw
    return float(x.rows * x.columns * each + DENSITY * depth_of(x) * width_of(x) * j.beam.tw)


@clause
def _within(t: Record, rule: int, least: float, value: float, most: float) -> None:
    require(t, rule, value, least)
    require(t, rule, most, value)


@routine
def _tear_out(t: Record, j: Record, grid: Grid, s: Steel, end: float, force: float) -> None:
    e = min(end, grid.pitch - grid.d_h / 2.0) if grid.rows > 1.0 else end
    if j.fastener == r.SHEET_BOLT:  # a large hole counts as a standard one with the same steel before it
        e -= j.hole_extra / 2.0
    phi = min(f.tear_out_phi(s.fy, s.fu), f.RIVET_TEAR_OUT_PHI if j.fastener == r.RIVET else 1.0)
    compare(t, s.part + m.SHEET_TEAR_OUT, force, f.sheet_tear_out(phi, s.t, e, s.fu))


@routine
def check_block(t: Record, grid: Grid, s: Steel, end: float, force: float) -> None:
    if grid.columns > 1.0:
        L_av = end + span(grid.rows, grid.pitch) - grid.rows * grid.d_h / 2.0
        L_nt = span(grid.columns, grid.gauge - grid.d_h)
        compare(
            t,
            s.part + m.SHEET_BLOCK,
            force,
            f.sheet_block_shear(s.t, s.fy, L_av, s.fu, L_nt, grid.d_f, grid.gauge),
        )


@routine
def _check_section(t: Record, j: Record, grid: Grid, s: Steel, width: float, force: float) -> None:
    """Across a strip of this width, for a force along the columns."""
    holes = 0.0 if j.fastener == r.PUDDLE else grid.columns * grid.d_h
    A_n, s_f = (width - holes) * s.t, grid.gauge if grid.columns > 1.0 else width
    compare(
        t, s.part + m.SHEET_TENSION, force, PHI_TENSION * tension_capacity(width * s.t, A_n, s.fy, s.fu, 1.0)
    )
    if j.fastener == r.SCREW or j.fastener == r.RIVET:
        k = f.single_row_factor(grid.rows, grid.d_f, s_f)
        compare(t, s.part + m.SCREW_NET, force, f.screwed_net_section(k, A_n, s.fu))
    elif j.fastener != r.PUDDLE:
        compare(t, s.part + m.SHEET_NET, force, f.bolted_net_section(grid.d_f, s_f, A_n, s.fu))


@routine
def check_tear_outs(t: Record, j: Record, grid: Grid, ply: bolting.Ply, each: Shears) -> None:
    _tear_out(t, j, grid, ply.steel, ply.end, each.along)
    _tear_out(t, j, turned(grid), ply.steel, ply.side, each.across)


@routine
def check_bolt_bearing(t: Record, j: Record, d_f: float, s: Steel, force: float) -> None:
    require(t, s.part + m.SHEET_RANGE, s.t, 0.42)
    capacity = f.bolt_bearing(j.washer_factor, f.bolt_bearing_factor(d_f, s.t), d_f, s.t, s.fu)
    if j.deformation_limited:
        capacity = min(capacity, f.bolt_bearing_at_6_mm(d_f, s.t, s.fu))
    compare(t, s.part + m.SHEET_BEARING, force, capacity)


@routine
def check_sheet_bolts(t: Record, j: Record, x: Record, shear: float, tension: float) -> None:
    phiV = bolting.shear_capacity(j, x, 1.0, 1.0)
    compare(t, m.SHEET_BOLT_SHEAR, shear, phiV)
    if tension > 0.0:
        phiN = bolting.tension_capacity(x)
        compare(t, m.SHEET_BOLT_TENSION, tension, phiN)
        judge(t, m.SHEET_BOLT_COMBINED, bolt_interaction(shear, phiV, tension, phiN))
        compare(t, m.GIVEN_TENSION, tension, j.fastener_tension)


@routine
def _check_screw(t: Record, j: Record, d: float, two: Steel, V: float, N: float, uneven: bool) -> None:
    one, screw = web_steel(j.beam, m.SHEET), j.fastener == r.SCREW
    _within(t, m.SIZE_RANGE, 3.0, d, 7.0)
    C_1 = f.screw_bearing_factor(d, one.t) if screw else RIVET_BEARING
    C_2 = f.screw_bearing_factor(d, two.t) if screw else RIVET_BEARING
    V_h = min(f.hole_bearing(C_1, one.t, d, one.fu), f.hole_bearing(C_2, two.t, d, two.fu))
    V_t = f.tilting(SCREW_TILTING if screw else RIVET_TILTING, two.t, d, two.fu)
    V_b = f.tilting_and_bearing(V_t, V_h, one.t, two.t)
    compare(t, m.SCREW_BEARING if screw else m.RIVET_BEARING, V, PHI_SCREWED * V_b)
    if not screw:
        require(t, m.RIVET_STRENGTH, j.fastener_shear, 1.25 * PHI_SCREWED * V_b)
        if N > 0.0 and V > 0.0:
            require(t, m.COMBINED_RANGE, 0.0, 1.0)
    elif N > 0.0:
        require(t, m.BASE + m.SHEET_RANGE, two.t, 0.9 + 1e-6)
        require(t, m.SIZE_RANGE, j.head, LEAST_HEAD)
        N_ou = f.pull_out(two.t, d, two.fu)
        compare(t, m.PULL_OUT, N, PHI_SCREWED * N_ou)
        N_ov = f.pull_over(1.5, one.t, min(j.head, 20.0), one.fu)
        compare(t, m.PULL_OVER, N, PHI_SCREWED * N_ov)
        if V > 0.0:
            _within(t, m.COMBINED_RANGE, 0.72, one.t, 1.13)
            _within(t, m.COMBINED_RANGE, 2.5 * one.t, two.t, 1.84)
            _within(t, m.COMBINED_RANGE, 5.4, d, 6.4)
            require(t, m.COMBINED_RANGE, 500.0, one.fu)
            _within(t, m.COMBINED_RANGE, 1.0, two.fu / two.fy, 1.62)
            judge(t, m.WITH_PULL_OVER, f.shear_with_pull_over(V, V_h, N, N_ov * (0.5 if uneven else 1.0)))
            judge(t, m.WITH_PULL_OUT, f.shear_with_pull_out(V, V_b, N, N_ou))
            judge(t, m.SCREW_COMBINED, f.screw_interaction(V, j.fastener_shear, N, j.fastener_tension))


@routine
def _check_driven(t: Record, j: Record, d: float, two: Steel, V: float, N: float) -> None:
    one, f_uh = web_steel(j.beam, m.SHEET), f.hardened_strength(j.hardness)
    require(t, m.SHEET + m.SHEET_RANGE, 1.5, one.t)
    _within(t, m.BASE + m.SHEET_RANGE, max(3.2, 2.0 * one.t) if V > 0.0 else 0.0, two.t, 19.0)
    _within(t, m.SIZE_RANGE, 3.8 if V > 0.0 else 2.8, d, 4.6 if V > 0.0 else 5.3)
    compare(t, m.DRIVEN_SHEAR, V, f.driven_shear(d, f_uh))
    compare(t, m.DRIVEN_BEARING, V, f.driven_bearing(one.t, d, one.fu))
    compare(t, m.DRIVEN_PULL_OUT, V, f.driven_pull_out(d, two.t, two.fy))
    if N > 0.0:
        require(t, m.COMBINED_RANGE, 0.0, 1.0 if V > 0.0 else 0.0)
        compare(t, m.DRIVEN_TENSION, N, f.driven_tension(d, f_uh))
        compare(t, m.DRIVEN_PULL_OVER, N, PHI_SCREWED * f.pull_over(1.25, one.t, min(j.head, 15.0), one.fu))


@routine
def _check_puddle(t: Record, j: Record, x: Record, two: Steel, V: float, N: float) -> None:
    one = web_steel(j.beam, m.SHEET)
    s = one if one.t <= two.t else two  # a thinner sheet below is checked as well as the one on top
    _within(t, m.SHEET + m.SHEET_RANGE, w.WASHER_BELOW, one.t, f.THICKEST_SHEET)
    d_e, d_a = w.fused_diameter(x.bolt, one.t), x.bolt - one.t
    if j.weld_type == r.SEAM:
        l_w = min(x.length, 3.0 * x.bolt)
        sheets = min(w.seam_sheet_shear(one.t, one.fu, l_w, d_a), w.seam_sheet_shear(s.t, s.fu, l_w, d_a))
        compare(t, m.SEAM_SHEAR, V, min(w.seam_shear(max(d_e, 0.0), l_w, j.fuw), sheets))
        return
    require(t, m.FUSED, d_e, w.LEAST_FUSED)
    sheets = min(w.spot_sheet_shear(one.t, d_a, one.fu), w.spot_sheet_shear(s.t, d_a, s.fu))
    compare(t, m.SPOT_SHEAR, V, min(w.spot_shear(d_e, j.fuw), sheets))
    if N > 0.0:
        require(t, m.COMBINED_RANGE, 0.0, 1.0 if V > 0.0 else 0.0)
        _within(t, m.STEEL_RANGE, max(one.fu, s.fu), 410.0, j.fuw)
        compare(t, m.SPOT_TENSION, N, min(w.spot_tension(one.t, d_a, one.fu), w.spot_tension(s.t, d_a, s.fu)))


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    grid, d, kind = sheet_grid(j, x), x.bolt, j.fastener
    spacing, edge = f.least_distances(d, grid.d_h, j.hole_extra > 0.0)
    pulled = load.N > 0.0 or load.M != 0.0 or load.My != 0.0
    if kind == r.DRIVEN:  # Table 5.5.2
        spacing, edge = (25.0, 13.0) if d < 5.1 else (41.0, 25.0)
    elif kind == r.SCREW and pulled:
        edge = 3.0 * d
    if x.rows > 1.0:
        require(t, m.SHEET_SPACING, x.pitch, spacing + x.length)
    settle(t, r.LENGTH if x.length > 0.0 else r.PITCH)
    if x.columns > 1.0:
        require(t, m.SHEET_SPACING, x.gauge, spacing)
    each = corner_force(grid, load.V, load.H, load.V * j.eccentricity + load.Mz)
    V, N = each.resultant, fastener_tension(grid, load.N, load.M, load.My) * (1.0 + j.prying)
    one, held = web_steel(j.beam, m.SHEET), face_steel(j)
    two = Steel(m.BASE, held.t, held.fy, held.fu)
    compare(t, m.GIVEN_SHEAR, V, j.fastener_shear)
    compare(t, m.GIVEN_TENSION, N, j.fastener_tension)
    if kind == r.SHEET_BOLT:
        require(t, m.SHEET_RANGE, f.THICKEST_SHEET - 1e-6, min(one.t, two.t))
        check_sheet_bolts(t, j, x, V, N)
    elif kind == r.DRIVEN:
        _check_driven(t, j, d, two, V, N)
    elif kind == r.PUDDLE:
        _check_puddle(t, j, x, two, V, N)
    else:
        _check_screw(t, j, d, two, V, N, load.M != 0.0 or load.My != 0.0)
    if settle(t, r.LENGTH if x.length > 0.0 else r.GAUGE):
        return
    require(t, m.SHEET_EDGE, x.edge, edge + x.length / 2.0)
    require(t, m.FITS_WIDTH, j.sheet_width if j.sheet_width > 0.0 else math.inf, width_of(x))
    # A seam weld tears out as a spot at each of its ends would.
    ends = Grid(d, grid.d_h, x.rows, x.columns, x.pitch - x.length, x.gauge)
    for s in (one, two):
        ply = bolting.Ply(s, x.edge - x.length / 2.0, x.edge, 1.0)
        if kind == r.SHEET_BOLT and s.t >= f.THICKEST_SHEET:
            bolting.check_ply(t, grid, ply, each)
        else:
            if kind == r.SHEET_BOLT:
                check_bolt_bearing(t, j, d, s, V)
            check_tear_outs(t, j, ends, ply, each)
        _check_section(t, j, grid, s, max(width_of(x), j.sheet_width), abs(load.V))
        _check_section(t, j, turned(grid), s, depth_of(x), abs(load.H))
        check_block(t, grid, s, x.edge, abs(load.V))
        check_block(t, turned(grid), s, x.edge, abs(load.H))
    settle(t, r.LENGTH)
