"""Local checks of the member that a plate is welded or bolted to."""

from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import published as o
from steelsieve.kernels.joints.bolting import NO_EDGE, Ply, Stub, check_ply, check_stub, require_edge
from steelsieve.kernels.joints.parts import (
    Steel,
    clear_depth,
    depth_of,
    flange_steel,
    is_hollow,
    spanner_room,
    web_steel,
)
from steelsieve.kernels.joints.plating import Cut
from steelsieve.kernels.joints.records import ABSENT, CIRCULAR, FLANGE, GIRDER, WEB
from steelsieve.kernels.joints.tally import compare, require
from steelsieve.kernels.nzs3404.connections import plates as p
from steelsieve.kernels.nzs3404.connections.bolts import ROLLED_EDGE, net_width
from steelsieve.kernels.nzs3404.connections.groups import Grid, Shears, span, spread_across

WIDEST_PATCH = 0.85  # of a face, for its yield lines


class Bearing(NamedTuple):
    """Design capacities of an unstiffened web under a flange."""

    yielding: float
    buckling: float


@clause
def face_steel(j: Record) -> Steel:
    """It has no thickness if the support is not named."""
    return flange_steel(j.support, m.SUPPORT) if j.face == FLANGE else web_steel(j.support, m.SUPPORT)


@clause
def on_open_flange(j: Record) -> bool:
    return bool(j.face == FLANGE and not is_hollow(j.support))


@clause
def sharing(j: Record) -> float:
    """How many beams load the same piece of the support."""
    return float(1.0 if j.face == FLANGE or is_hollow(j.support) else j.sides)


@clause
def flange_spread(j: Record, stiff_length: float) -> float:
    """bbf of 5.13.1."""
    return p.dispersed(stiff_length, p.DISPERSION * j.support.tf, j.support_end)


@routine
def web_bearing(j: Record, stiff_length: float) -> Bearing:
    c = j.support
    b_bf, d_1 = flange_spread(j, stiff_length), c.d - 2.0 * c.tf
    yielding = p.web_bearing_yield(b_bf, c.tw, c.fyw)
    b_b = p.dispersed(b_bf, 0.5 * d_1, max(j.support_end - p.DISPERSION * c.tf, 0.0))
    return Bearing(yielding, p.strut(b_b * c.tw, c.tw, 2.5 * d_1, c.fyw))


@routine
def check_web_behind(t: Record, j: Record, N: float, stiff_length: float) -> None:
    """The web behind a flange that is pulled or pushed."""
    if N > 0.0:
        width = flange_spread(j, stiff_length)
        compare(t, m.SUPPORT + m.TENSION, N, p.flat_yield(width, j.support.tw, j.support.fyw))
    else:
        web = web_bearing(j, stiff_length)
        compare(t, m.SUPPORT + m.WEB_YIELD, -N, web.yielding)
        compare(t, m.SUPPORT + m.WEB_BUCKLING, -N, web.buckling)


@routine
def check_pull(t: Record, j: Record, N: float, length: float, width: float) -> None:
    """A force square to the face, on a patch that runs along a column or down a beam's web."""
    c, s = j.support, face_steel(j)
    if on_open_flange(j):
        check_web_behind(t, j, N, length)
    elif c.form == CIRCULAR:
        compare(
            t, m.SUPPORT + m.FACE_YIELD, abs(N), o.tube_wall_yield(j.support_load, s.fy, s.t, length, c.d)
        )
    else:
        across = c.b if j.face == FLANGE else c.d if is_hollow(c) else c.d - 2.0 * c.tf
        if j.face == GIRDER:
            length, width = width, length
        k_m, beta = o.face_stress_factor(j.support_load), min(width / across, WIDEST_PATCH)
        compare(t, m.SUPPORT + m.FACE_YIELD, abs(N), o.face_yield(k_m, s.fy, s.t, length, across, beta))


@routine
def check_held_root(t: Record, j: Record, N: float, couple: float, length: float, width: float) -> None:
    """As `check_pull`, with a moment that pulls half of the patch and pushes the other, each by `couple`."""
    if couple > 0.0 and on_open_flange(j):  # each half has only its own length of web
        check_pull(t, j, abs(N) + 2.0 * couple, length, width)
        check_pull(t, j, -abs(N) - 2.0 * couple, length, width)
    elif couple > 0.0:
        check_pull(t, j, abs(N) + couple, length, width)
    elif N != 0.0:
        check_pull(t, j, N, length, width)


@routine
def require_room(t: Record, j: Record, depth: float, width: float) -> None:
    """A plate or beam on a web must fit between its flanges."""
    if j.support.form != ABSENT:
        if j.face == GIRDER:
            require(t, m.SUPPORT + m.FITS_DEPTH, clear_depth(j.support), depth)
        elif j.face == WEB and not is_hollow(j.support):
            require(t, m.SUPPORT + m.FITS_WIDTH, clear_depth(j.support), width)


@routine
def check_welded_support(t: Record, j: Record, length: float, thickness: float, on: Cut, held: float) -> None:
    """`held` is the part of the root's moment that has no path but through the support."""
    if j.support.form == ABSENT:
        return
    s = face_steel(j)
    compare(t, m.SUPPORT + m.LOCAL_SHEAR, sharing(j) * on.V / 2.0, p.shear_yield(1.0, s.fy, length, s.t, 1.0))
    compare(t, m.SUPPORT + m.PUNCHING, spread_across(abs(on.N), on.M, 1.0, length), o.punching(s.fu, s.t))
    check_held_root(t, j, on.N, 2.0 * held / length, length, thickness)


@routine
def require_flange_gauge(t: Record, j: Record, grid: Grid, section: Record, part: int) -> None:
    """Two lines of bolts, one each side of a web."""
    require_edge(t, part, grid, (section.b - grid.gauge) / 2.0, ROLLED_EDGE if section.r > 0.0 else 1.5)
    room = max(spanner_room(j, grid.d_f), section.root + grid.d_f / 2.0)
    require(t, part + m.SPANNER, (grid.gauge - section.tw) / 2.0, room)


@clause
def flange_arm(c: Record, gauge: float) -> float:
    """m of a flange's T-stub."""
    return float((gauge - c.tw) / 2.0 - 0.8 * c.r)


@routine
def check_bolted_support(t: Record, j: Record, x: Record, grid: Grid, on: Cut, each: Shears) -> float:
    """`grid` has the bolts through the support. Returns a bolt's tension, with the support's prying."""
    if j.support.form == ABSENT:
        return 0.0
    c, s, depth = j.support, face_steel(j), depth_of(x)
    side = (c.b - x.gauge) / 2.0 if j.face == FLANGE else NO_EDGE
    end = j.support_end + x.edge
    check_ply(t, grid, Ply(s, end, side, sharing(j)), each)
    shear = sharing(j) * on.V / 2.0
    compare(t, m.SUPPORT + m.LOCAL_SHEAR, shear, p.shear_yield(1.0, s.fy, depth, s.t, 1.0))
    compare(t, m.SUPPORT + m.SHEAR_RUPTURE, shear, o.net_shear(s.fu, net_width(depth, x.rows, grid.d_h), s.t))
    spread = span(x.rows, x.pitch)
    if on.N != 0.0:
        check_pull(t, j, on.N, spread, x.gauge if on.N > 0.0 else 0.0)
    if on.N > 0.0 and j.face == FLANGE:
        arm = flange_arm(c, x.gauge)
        stub = Stub(s, arm, min(side, x.edge), row_pattern(x, arm, side, end))
        return check_stub(t, x, stub, on.N, 2.0 * x.rows)
    return 0.0


@routine
def row_pattern(x: Record, arm: float, side: float, end: float) -> o.Pattern:
    """All the rows together, or each alone if that is less."""
    together, alone = (
        o.plain_pattern(arm, side, span(x.rows, x.pitch), end),
        o.plain_pattern(arm, side, 0.0, end),
    )
    return o.Pattern(
        min(together.circular, x.rows * alone.circular), min(together.other, x.rows * alone.other)
    )


@clause
def short_pattern(x: Record, arm: float, side: float) -> o.Pattern:
    """In a plate that ends just past its rows, and so can fold along its whole depth."""
    pattern = row_pattern(x, arm, side, x.edge)
    return o.Pattern(pattern.circular, min(pattern.other, depth_of(x)))
