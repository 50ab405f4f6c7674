"""Checks of bolts and of the plies that they pass through, which every bolted type shares."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.parts import Steel
from steelsieve.kernels.joints.published import Pattern, block_shear, ellipse, t_stub_prying, t_stub_yield
from steelsieve.kernels.joints.records import GAUGE, PITCH
from steelsieve.kernels.joints.tally import compare, judge, require, settle
from steelsieve.kernels.nzs3404.connections import bolts as b
from steelsieve.kernels.nzs3404.connections import ductile
from steelsieve.kernels.nzs3404.connections.bolts import BOLTS
from steelsieve.kernels.nzs3404.connections.groups import Grid, Shears, span, turned

THINNEST = 3.0  # 1.1.4
NO_EDGE = math.inf
UNIFORM, UNEVEN = 1.0, 0.5  # kbs


class Ply(NamedTuple):
    """From the outer bolts' centres to its end, along the columns, and to its side."""

    steel: Steel
    end: float
    side: float
    share: float  # of each bolt's force


class Demand(NamedTuple):
    """On the worst bolt."""

    shear: float
    tension: float
    pried: float  # the tension with prying
    planes: float
    k_r: float


class Stub(NamedTuple):
    """A T-stub's flange: its bolts are m from the web and e from the nearest edge."""

    steel: Steel
    m: float
    e: float
    pattern: Pattern


@routine
def spaced(t: Record, x: Record) -> bool:
    """The first rules of any grid of bolts. True if a search need look no further."""
    if x.rows > 1.0:
        require(t, m.LEAST_PITCH, x.pitch, b.LEAST_PITCH * x.bolt)
    settle(t, PITCH)
    if x.columns > 1.0:
        require(t, m.LEAST_GAUGE, x.gauge, b.LEAST_PITCH * x.bolt)
    return settle(t, GAUGE)


@clause
def _require_ductile_edge(t: Record, part: int, grid: Grid, to_edge: float, loaded: bool) -> None:
    if to_edge < NO_EDGE:
        least = (ductile.END_DISTANCE if loaded else ductile.SIDE_DISTANCE) * grid.d_f
        require(t, part + m.DUCTILE_EDGE, b.edge_distance(to_edge, grid.d_f, grid.d_h), least)


@clause
def require_edge(t: Record, part: int, grid: Grid, to_edge: float, factor: float) -> None:
    require(t, part + m.LEAST_EDGE, b.edge_distance(to_edge, grid.d_f, grid.d_h), factor * grid.d_f)
    if t.ductile:
        _require_ductile_edge(t, part, grid, to_edge, False)


@routine
def require_close(t: Record, grid: Grid, edge: float, outer: float, thinner: float) -> None:
    """The greatest spacings, from the thickness of the outer ply and of the thinner one."""
    if grid.rows > 1.0:
        require(t, m.MOST_PITCH, b.greatest_pitch(thinner), grid.pitch)
    if grid.columns > 1.0:
        require(t, m.MOST_GAUGE, b.greatest_gauge(thinner), grid.gauge)
    require(t, m.MOST_EDGE, b.greatest_edge(outer), edge)


@clause
def require_steel(t: Record, steel: Steel) -> None:
    require(t, steel.part + m.THIN_PLY, steel.t, THINNEST)
    if not steel.fy > 0.0:
        require(t, steel.part + m.GRADE_RANGE, steel.fy, 1.0)


@clause
def tension_capacity(x: Record) -> float:
    return b.bolt_tension(BOLTS[int(x.bolt)].As, b.tensile_strength(x.category, x.bolt))


@clause
def shear_capacity(j: Record, x: Record, planes: float, k_r: float) -> float:
    size = BOLTS[int(x.bolt)]
    area = size.Ao if j.threads_excluded else size.Ac
    return b.bolt_shear(b.tensile_strength(x.category, x.bolt), k_r, b.filler_factor(j.filler), planes, area)


@clause
def sheared(shear: float, planes: float, k_r: float) -> Demand:
    return Demand(shear, 0.0, 0.0, planes, k_r)


@routine
def check_bolts(t: Record, part: int, j: Record, x: Record, on: Demand) -> None:
    phiV = shear_capacity(j, x, on.planes, on.k_r)
    compare(t, part + m.BOLT_SHEAR, on.shear, phiV)
    if on.pried > 0.0:
        phiN = tension_capacity(x)
        compare(t, part + m.BOLT_TENSION, on.tension, phiN)
        if on.shear > 0.0:
            judge(t, part + m.BOLT_COMBINED, b.bolt_interaction(on.shear, phiV, on.pried, phiN))
    if x.category == b.FRICTION:
        N_ti = BOLTS[int(x.bolt)].Nti
        require(t, m.LISTED_TENSION, N_ti, 1.0)
        slip = b.slip_capacity(j.slip_factor, on.planes, N_ti)
        judge(t, part + m.SLIP, b.slip_interaction(on.shear, slip, on.tension, N_ti))


@clause
def _tear_out(grid: Grid, steel: Steel, end: float) -> float:
    """Towards the end or the next hole, whichever is nearer."""
    to_edge = min(end, grid.pitch - 0.5 * grid.d_h) if grid.rows > 1.0 else end
    return b.ply_tear_out(b.edge_distance(to_edge, grid.d_f, grid.d_h), steel.t, steel.fu)


@clause
def _bears(t: Record, phiV_b: float) -> float:
    return ductile.reduced_bearing(t.C_1, phiV_b) if t.C_1 < 1.0 else phiV_b


@routine
def check_ply(t: Record, grid: Grid, ply: Ply, on: Shears) -> None:
    s = ply.steel
    compare(t, s.part + m.BEARING, ply.share * on.resultant, _bears(t, b.ply_bearing(grid.d_f, s.t, s.fu)))
    compare(t, s.part + m.TEAR_OUT, ply.share * on.along, _bears(t, _tear_out(grid, s, ply.end)))
    compare(
        t, s.part + m.SIDE_TEAR_OUT, ply.share * on.across, _bears(t, _tear_out(turned(grid), s, ply.side))
    )
    if t.ductile:
        _require_ductile_edge(t, s.part, grid, ply.end, on.along > 0.0)
        _require_ductile_edge(t, s.part, grid, ply.side, on.across > 0.0)


@routine
def weakest_block(grid: Grid, s: Steel, end: float, side: float, k_bs: float) -> float:
    """Shear down one outer line, with tension to the far side; or both, with tension between or outside."""
    L_gv = end + span(grid.rows, grid.pitch)
    L_nv = L_gv - (grid.rows - 0.5) * grid.d_h
    between, beside = span(grid.columns, grid.gauge - grid.d_h), side - 0.5 * grid.d_h
    weakest = block_shear(s.t, s.fy, s.fu, 2.0 * L_gv, 2.0 * L_nv, min(between, 2.0 * beside), k_bs)
    if side < NO_EDGE:
        weakest = min(weakest, block_shear(s.t, s.fy, s.fu, L_gv, L_nv, between + beside, k_bs))
    return weakest


@routine
def check_blocks(t: Record, grid: Grid, ply: Ply, along: float, across: float, k_bs: float) -> None:
    """Block shear under a force towards the end, one towards the side, and both."""
    s, one, other = ply.steel, math.inf, math.inf
    along, across = ply.share * along, ply.share * across
    if along > 0.0 and ply.end < NO_EDGE:
        one = weakest_block(grid, s, ply.end, ply.side, k_bs)
        compare(t, s.part + m.BLOCK_SHEAR, along, one)
    if across > 0.0 and ply.side < NO_EDGE:
        other = weakest_block(turned(grid), s, ply.side, ply.end, k_bs)
        compare(t, s.part + m.AXIAL_BLOCK_SHEAR, across, other)
        if one < math.inf:
            judge(t, s.part + m.BOTH_BLOCK_SHEARS, ellipse(along, one, across, other))


@routine
def check_stub(t: Record, x: Record, stub: Stub, force: float, bolts: float) -> float:
    """The two modes in which the flange yields. Returns a bolt's tension, with prying."""
    s, pattern = stub.steel, stub.pattern
    least = min(pattern.circular, pattern.other)
    compare(t, s.part + m.YIELD_LINES, force, t_stub_yield(least, s.t, s.fy, stub.m))
    each = tension_capacity(x)
    prying = t_stub_prying(pattern.other, s.t, s.fy, stub.m, min(stub.e, 1.25 * stub.m), bolts * each)
    compare(t, s.part + m.PRYING, force, prying)
    return max(force / bolts, each * force / prying)
