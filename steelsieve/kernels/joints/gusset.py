"""`brace-gusset`: a brace bolted to a plate that is welded along one edge to the support.

The gusset is a strip as wide as Whitmore's section, on the brace's axis. An angle, channel or flat, or a
pair of them, is bolted to it directly. A tube is slotted over a plate of the gusset's thickness, and a bar
lies in a slot in one. `length` is then that of their four welds.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import bolting, plating
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import published as o
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.bolting import UNEVEN, UNIFORM, Ply
from steelsieve.kernels.joints.parts import (
    DENSITY,
    Steel,
    bolt_mass,
    depth_of,
    fillet_mass,
    flange_steel,
    grid_of,
    is_hollow,
    plate_steel,
    spanner_room,
    web_steel,
    width_of,
)
from steelsieve.kernels.joints.plating import Cut
from steelsieve.kernels.joints.supports import check_welded_support, face_steel, require_room
from steelsieve.kernels.joints.tally import compare, require, settle
from steelsieve.kernels.nzs3404.connections import plates as p
from steelsieve.kernels.nzs3404.connections.bolts import ROLLED_EDGE, long_joint_factor, net_width
from steelsieve.kernels.nzs3404.connections.groups import (
    Grid,
    Shears,
    corner_force,
    line_resultant,
    span,
    spread_along,
)
from steelsieve.kernels.nzs3404.connections.welds import long_lap_factor

WELD_LAND = 15.0  # of plate each side of a slotted member
SLOT_CLEARANCE = 2.0


class Shape(NamedTuple):
    whitmore: float
    width: float  # of the gusset
    tongue: float  # the width of the brace's end
    free: float  # along the axis, from the last row to the support
    weld: float  # along the support


@clause
def has_tongue(brace: Record) -> bool:
    return bool(is_hollow(brace) or brace.form == r.BAR or brace.form == r.ABSENT)


@clause
def is_angle(brace: Record) -> bool:
    return bool(brace.form == r.ANGLE or brace.form == r.TWO_ANGLES)


@routine
def shape(j: Record, x: Record) -> Shape:
    whitmore = o.whitmore_width(span(x.columns, x.gauge), span(x.rows, x.pitch))
    width = max(whitmore, width_of(x))
    tongue = max(width_of(x), j.beam.d + 2.0 * WELD_LAND) if has_tongue(j.beam) else j.beam.d
    # The corners of the gusset and of the brace's end both clear the support.
    least = x.edge + j.gap + max(width, tongue) / 2.0 * abs(math.cos(j.angle)) / math.sin(j.angle)
    return Shape(whitmore, width, tongue, max(j.free_length, least), width / math.sin(j.angle))


@routine
def mass(j: Record, x: Record) -> float:
    s = shape(j, x)
    area, welds = s.width * (s.free + depth_of(x) - x.edge), 2.0 * s.weld
    grip = x.plate + j.filler + (x.plate if has_tongue(j.beam) else j.planes * j.beam.tw)
    if has_tongue(j.beam):
        area, welds = area + s.tongue * (depth_of(x) + j.gap + x.length), welds + 4.0 * x.length
    bolts = x.rows * x.columns * bolt_mass(x.bolt, grip)
    return float(DENSITY * area * x.plate + bolts + fillet_mass(x.weld, welds))


@clause
def _check_net_section(t: Record, j: Record, load: Record, net: float, k_te: float) -> None:
    """A brace that yields must keep enough of its area where the force is carried (12.9.4.2)."""
    brace = j.beam
    if j.replaced:
        return
    if load.yielded:
        require(t, m.BRACE + m.DUCTILE_AREA, k_te * net, j.least_net * brace.Ag)
    else:
        capacity = p.net_tension(brace.Ag, min(brace.fy, brace.fyw), k_te, net, brace.fu)
        compare(t, m.BRACE + m.TENSION, load.N, capacity)


@routine
def _check_bolted_brace(t: Record, j: Record, load: Record, x: Record, grid: Grid, each: Shears) -> None:
    """The bolts are central in a web or flat, and in the clear part of an angle's long leg."""
    brace, spread = j.beam, span(x.columns, x.gauge)
    if brace.form == r.FLAT:
        side, k_te = (brace.d - spread) / 2.0, 1.0
    elif is_angle(brace):
        heel = max(brace.tf + spanner_room(j, x.bolt), (brace.d + brace.tf - spread) / 2.0)
        side, k_te = brace.d - heel - spread, 0.85
    else:
        side, k_te = (brace.d - spread) / 2.0, 0.85
        require(t, m.BRACE + m.SPANNER, side - brace.tf, spanner_room(j, x.bolt))
    bolting.require_edge(t, m.BRACE, grid, side, ROLLED_EDGE)
    ply = Ply(web_steel(brace, m.BRACE), x.edge, side, 1.0 / j.planes)
    bolting.check_ply(t, grid, ply, each)
    if load.N > 0.0:
        bolting.check_blocks(
            t, grid, ply, load.N, 0.0, UNEVEN if is_angle(brace) and x.columns > 1.0 else UNIFORM
        )
        net = brace.Ag - j.planes * x.columns * grid.d_h * brace.tw
        k_te = 1.0 if j.planes > 1.0 else k_te
        _check_net_section(t, j, load, net, k_te)


@clause
def _shear_lag(brace: Record, length: float) -> float:
    """1 − x̄/l of a slotted tube, and no more than the 0.85 of 7.3.2(b)."""
    across, along = brace.b, brace.d
    offset = (
        along / math.pi
        if brace.form == r.CIRCULAR
        else across * (across + 2.0 * along) / (4.0 * (across + along))
    )
    return float(min(0.85, 1.0 - offset / length))


@clause
def _tongue_arm(j: Record, x: Record) -> float:
    """From the middle of the bolts to the end of a slotted member."""
    return float(depth_of(x) / 2.0 + j.gap)


@clause
def _along_slot(j: Record, load: Record, x: Record) -> float:
    """The shear's moment is a couple between the two sides of the member."""
    couple = abs(load.V) * (_tongue_arm(j, x) + x.length / 2.0) / j.beam.d
    return spread_along(abs(load.N) + 2.0 * couple, 4.0, x.length)


@routine
def _check_slot(t: Record, j: Record, load: Record, x: Record, tongue: Steel, width: float) -> None:
    brace, along = j.beam, _along_slot(j, load, x)
    plating.check_beside_weld(t, tongue, 0.0, 2.0 * along)
    if is_hollow(brace):
        plating.check_beside_weld(t, flange_steel(brace, m.BRACE), 0.0, along)
        if load.N > 0.0:
            net = brace.Ag - 2.0 * brace.tf * (tongue.t + SLOT_CLEARANCE)
            _check_net_section(t, j, load, net, _shear_lag(brace, x.length))
    else:
        net = net_width(width, 1.0, brace.d + SLOT_CLEARANCE) * tongue.t
        capacity = p.net_tension(width * tongue.t, tongue.fy, 1.0, net, tongue.fu)
        compare(t, m.TONGUE + m.TENSION, abs(load.N), capacity)


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    brace, grid, N, V = j.beam, grid_of(x), abs(load.N), abs(load.V)
    slotted = has_tongue(brace) and brace.form != r.ABSENT
    require(t, m.LEAST_ROWS, x.rows, 2.0)
    each, k_r = corner_force(grid, N, V, 0.0), long_joint_factor(span(x.rows, x.pitch))
    bolting.check_bolts(t, m.WHOLE, j, x, bolting.sheared(each.resultant, j.planes, k_r))
    if settle(t, r.PITCH) or bolting.spaced(t, x):
        return
    bolting.require_edge(t, m.GUSSET, grid, x.edge, j.edge_factor)
    if not has_tongue(brace):
        _check_bolted_brace(t, j, load, x, grid, each)
    if settle(t, r.EDGE):
        return
    if slotted:
        require(t, m.BRACE + m.SLOT_LENGTH, x.length, brace.d)
        if settle(t, r.LENGTH):
            return

    s, gusset, pulled = shape(j, x), plate_steel(j, m.GUSSET, x.plate), max(load.N, 0.0)
    other = x.plate if has_tongue(brace) else brace.tw
    bolting.require_steel(t, gusset)
    bolting.require_close(t, grid, x.edge, min(x.plate, other), min(x.plate, other))
    ply = Ply(gusset, x.edge, (s.width - span(x.columns, x.gauge)) / 2.0, 1.0)
    bolting.check_ply(t, grid, ply, each)
    bolting.check_blocks(t, grid, ply, pulled, V, UNIFORM)
    net = net_width(s.whitmore, x.columns, grid.d_h) * x.plate
    compare(
        t, m.GUSSET + m.WHITMORE, pulled, p.net_tension(s.whitmore * x.plate, gusset.fy, 1.0, net, gusset.fu)
    )
    if settle(t, r.PLATE):
        return
    # The bolts are the pin, so the brace's shear bends the gusset in its plane.
    M, length = V * (s.free + span(x.rows, x.pitch) / 2.0), s.free
    plating.check_gross(t, gusset, s.width, Cut(V, load.N, M))
    narrowest, tongue = s.whitmore, plate_steel(j, m.TONGUE, x.plate)
    if has_tongue(brace):
        ply = Ply(tongue, x.edge, (s.tongue - span(x.columns, x.gauge)) / 2.0, 1.0)
        bolting.check_blocks(t, grid, ply, pulled, V, UNIFORM)
        plating.check_gross(t, tongue, s.tongue, Cut(V, load.N, V * _tongue_arm(j, x)))
        narrowest, length = min(s.whitmore, s.tongue), s.free + depth_of(x) - x.edge + j.gap
        net = net_width(narrowest, x.columns, grid.d_h) * x.plate
        compare(
            t,
            m.TONGUE + m.WHITMORE,
            pulled,
            p.net_tension(narrowest * x.plate, tongue.fy, 1.0, net, tongue.fu),
        )
    rocking = 0.0
    if load.N < 0.0:
        offset = 0.0 if j.planes > 1.0 else (x.plate + other) / 2.0 + j.filler
        besides = M / p.flat_moment(gusset.fy, gusset.t, s.width)
        rocking = plating.check_sway(t, gusset, plating.Lap(narrowest, length, offset), N, besides)
    sine, cosine = math.sin(j.angle), abs(math.cos(j.angle))
    root = Cut(N * cosine + V * sine, math.copysign(N * sine + V * cosine, load.N), M)
    require_room(t, j, s.weld, x.plate)
    check_welded_support(t, j, s.weld, x.plate, root, M)
    if slotted:
        _check_slot(t, j, load, x, tongue, s.tongue)
    if settle(t, r.PLATE):
        return

    plating.require_fillet(t, x.weld, x.plate, face_steel(j).t)
    plating.check_root(t, j, plating.Root(gusset, s.weld, x.weld), root, rocking)
    if slotted:
        plating.require_fillet(t, x.weld, x.plate, brace.tf)
        capacity = plating.fillet_capacity(j, x.weld, brace, long_lap_factor(x.length))
        # The moment at the plate's root turns it in the slot.
        along, across = _along_slot(j, load, x), 6.0 * rocking / (4.0 * x.length * x.length)
        compare(t, m.BRACE + m.WELD, line_resultant(along, across, V / (4.0 * x.length)), capacity)
    settle(t, r.WELD)
