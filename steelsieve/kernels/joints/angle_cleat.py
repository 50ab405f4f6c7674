"""`angle-cleat`: one or two equal angles, bolted to the beam's web and to the support.

`length` is the angle's leg. `gauge` is between the lines of bolts in the support, were there two cleats,
and fixes the back mark of both legs.
"""

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import beam_end, bolting, plating, supports
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.parts import DENSITY, bolt_mass, depth_of, grid_of, plate_steel, spanner_room
from steelsieve.kernels.joints.plating import Cut
from steelsieve.kernels.joints.records import ABSENT, EDGE, FLANGE, GAUGE, LENGTH, NO_AXIS, PLATE
from steelsieve.kernels.joints.tally import require, settle
from steelsieve.kernels.nzs3404.connections.bolts import ROLLED_EDGE
from steelsieve.kernels.nzs3404.connections.groups import Grid, corner_force
from steelsieve.kernels.nzs3404.connections.plates import flat_moment


@clause
def actual_thickness(nominal: float) -> float:
    return 7.8 if nominal == 8.0 else 9.5 if nominal == 10.0 else 15.8 if nominal == 16.0 else nominal


@clause
def is_rolled(leg: float, nominal: float) -> bool:
    """Whether the equal angle is a current one."""
    if leg == 75.0 or leg == 90.0:
        least, most = 6.0, 10.0
    elif leg == 100.0:
        least, most = 6.0, 12.0
    elif leg == 125.0 or leg == 150.0:
        least, most = 8.0 if leg == 125.0 else 10.0, 16.0
    else:
        return False
    return least <= nominal <= most and nominal % 2.0 == 0.0 and nominal != 14.0


@clause
def back_mark(j: Record, x: Record) -> float:
    return float((x.gauge - j.beam.tw) / 2.0)


@routine
def mass(j: Record, x: Record) -> float:
    t = actual_thickness(x.plate)
    in_web = bolt_mass(x.bolt, j.planes * t + j.beam.tw + j.filler)
    in_support = bolt_mass(x.bolt, t + supports.face_steel(j).t)
    angle = DENSITY * depth_of(x) * t * (2.0 * x.length - t)
    return float(j.planes * (angle + x.rows * in_support) + x.rows * in_web)


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    if beam_end.too_many_rows(t, j, x) or bolting.spaced(t, x):
        return
    both, V, pulled, cleats = grid_of(x), abs(load.V), max(load.N, 0.0), j.planes
    line, mark = Grid(both.d_f, both.d_h, x.rows, 1.0, x.pitch, x.gauge), back_mark(j, x)
    named = j.support.form != ABSENT
    if named and j.face == FLANGE:
        supports.require_flange_gauge(t, j, both, j.support, m.SUPPORT)
    e = max(mark, abs(j.eccentricity))
    in_web = corner_force(line, V, load.N, V * e)
    bolting.check_bolts(t, m.WEB, j, x, bolting.sheared(in_web.resultant, cleats, 1.0))
    # The heels of a pair bear on the web and balance each other. One cleat twists on its bolts.
    twist = V * x.gauge / 2.0 if cleats == 1.0 else 0.0
    in_support = corner_force(line, V / cleats, 0.0, twist)
    bolting.check_bolts(t, m.SUPPORT, j, x, bolting.sheared(in_support.resultant, 1.0, 1.0))
    if settle(t, GAUGE):
        return
    depth, seat = depth_of(x), beam_end.seat(j, x)
    bolting.require_edge(t, m.CLEAT, line, x.edge, j.edge_factor)
    beam_end.require_seat(t, j, x, m.CLEAT)
    beam_end.require_rotation(t, j, (seat.first + seat.last) / 2.0, j.gap)
    beam_end.check_bolted_web(t, j, load, line, seat, mark - j.gap, in_web)
    pried = supports.check_bolted_support(t, j, x, both, Cut(2.0 * V / cleats, load.N, 0.0), in_support)
    if settle(t, EDGE):
        return
    beam_end.check_beam(t, j, load, j.gap)
    settle(t, NO_AXIS)
    toe = x.length - mark
    bolting.require_edge(t, m.OUTSTAND, line, toe, ROLLED_EDGE)
    supports.require_room(t, j, depth, 2.0 * x.length + j.beam.tw)
    if settle(t, LENGTH):
        return

    angle = plate_steel(j, m.CLEAT, actual_thickness(x.plate))
    thinner = min(angle.t, j.beam.tw, supports.face_steel(j).t if named else angle.t)
    require(t, m.CLEAT + m.STOCK_ANGLE, 1.0 if is_rolled(x.length, x.plate) else 0.0, 1.0)
    require(t, m.SPANNER, mark - angle.t, spanner_room(j, x.bolt))
    bolting.require_close(t, line, max(x.edge, toe), angle.t, thinner)
    if settle(t, PLATE):
        return
    ply = bolting.Ply(angle, x.edge, toe, 1.0 / cleats)
    bolting.check_ply(t, line, ply, in_web)
    bolting.check_blocks(t, line, ply, V, pulled, bolting.UNEVEN)
    leg = Cut(V / cleats, load.N / cleats, max(V * e / cleats, twist))
    plating.check_gross(t, angle, depth, leg)
    plating.check_net(t, angle, depth, line, leg)
    outstand = plate_steel(j, m.OUTSTAND, angle.t)
    bolting.check_ply(t, line, bolting.Ply(outstand, x.edge, toe, 1.0), in_support)
    if load.N < 0.0:
        offset = (angle.t + j.beam.tw) / 2.0 + j.filler if cleats == 1.0 else 0.0
        besides = leg.M / flat_moment(angle.fy, angle.t, depth)
        plating.check_sway(t, angle, plating.Lap(depth, mark, offset), -leg.N, besides)
    if pulled > 0.0:
        arm = mark - angle.t / 2.0  # to the middle of the other leg, which bends too
        lip = min(toe, (j.support.b - x.gauge) / 2.0) if named and j.face == FLANGE else toe
        stub = bolting.Stub(outstand, arm, lip, supports.short_pattern(x, arm, toe))
        pried = max(pried, bolting.check_stub(t, x, stub, pulled, 2.0 * x.rows))
        on = bolting.Demand(in_support.resultant, pulled / (2.0 * x.rows), pried, 1.0, 1.0)
        bolting.check_bolts(t, m.SUPPORT, j, x, on)
    settle(t, PLATE)
