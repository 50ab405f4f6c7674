"""`web-side-plate`: a plate welded to the support and bolted to the beam's web. The support is the pin."""

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import beam_end, bolting, plating
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.parts import (
    DENSITY,
    bolt_mass,
    depth_of,
    fillet_mass,
    grid_of,
    plate_steel,
    spanner_room,
)
from steelsieve.kernels.joints.plating import Cut
from steelsieve.kernels.joints.records import EDGE, GAUGE, NO_AXIS, PLATE, WELD
from steelsieve.kernels.joints.supports import check_welded_support, face_steel
from steelsieve.kernels.joints.tally import compare, require, settle
from steelsieve.kernels.nzs3404.connections.groups import corner_force, span
from steelsieve.kernels.nzs3404.connections.plates import flat_lateral_factor, flat_moment

DUCTILE_LEG = 0.75  # of the plate, so that the plate yields before its weld breaks


@clause
def eccentricity(j: Record, x: Record) -> float:
    """From the support to the centroid of the bolts."""
    return float(j.eccentricity if j.eccentricity > 0.0 else j.gap + x.edge + span(x.columns, x.gauge) / 2.0)


@clause
def plate_width(j: Record, x: Record) -> float:
    return float(eccentricity(j, x) + span(x.columns, x.gauge) / 2.0 + x.edge)


@routine
def mass(j: Record, x: Record) -> float:
    depth = depth_of(x)
    bolts = x.rows * x.columns * bolt_mass(x.bolt, x.plate + j.beam.tw + j.filler)
    return float(DENSITY * depth * plate_width(j, x) * x.plate + bolts + fillet_mass(x.weld, 2.0 * depth))


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    if beam_end.too_many_rows(t, j, x) or bolting.spaced(t, x):
        return
    grid = grid_of(x)
    bolting.require_close(t, grid, 0.0, j.beam.tw, j.beam.tw)
    if settle(t, GAUGE):
        return
    seat, depth, e = beam_end.seat(j, x), depth_of(x), eccentricity(j, x)
    first_line, V = e - span(x.columns, x.gauge) / 2.0, abs(load.V)
    bolting.require_edge(t, m.PLATE, grid, x.edge, j.edge_factor)
    beam_end.require_seat(t, j, x, m.PLATE)
    require(t, m.SPANNER, first_line, spanner_room(j, x.bolt))
    beam_end.require_rotation(t, j, (seat.first + seat.last) / 2.0, j.gap)
    if settle(t, EDGE):
        return
    each = corner_force(grid, V, load.N, V * e)
    bolting.check_bolts(t, m.WHOLE, j, x, bolting.sheared(each.resultant, 1.0, 1.0))
    if settle(t, EDGE):
        return
    beam_end.check_bolted_web(t, j, load, grid, seat, first_line - j.gap, each)
    if settle(t, EDGE):
        return
    beam_end.check_beam(t, j, load, j.gap)
    settle(t, NO_AXIS)

    plate = plate_steel(j, m.PLATE, x.plate)
    thinner = min(x.plate, j.beam.tw)
    bolting.require_steel(t, plate)
    bolting.require_close(t, grid, x.edge, thinner, thinner)
    ply = bolting.Ply(plate, x.edge, x.edge, 1.0)
    bolting.check_ply(t, grid, ply, each)
    if settle(t, PLATE):
        return
    bolting.check_blocks(t, grid, ply, V, max(load.N, 0.0), bolting.UNEVEN)
    # The plate and weld take the whole moment too, in case the support is stiff.
    root = Cut(V, load.N, V * e)
    plating.check_gross(t, plate, depth, root)
    plating.check_net(t, plate, depth, grid, Cut(V, load.N, V * first_line))
    phiM = flat_moment(plate.fy, plate.t, depth)
    phiM *= flat_lateral_factor(plate.fy, plate.t, depth, 2.0 * first_line)
    compare(t, m.PLATE + m.LATERAL_BUCKLING, root.M, phiM)
    rocking, offset = 0.0, (x.plate + j.beam.tw) / 2.0 + j.filler
    if load.N < 0.0:
        rocking = plating.check_sway(t, plate, plating.Lap(depth, first_line, offset), -load.N, root.M / phiM)
    check_welded_support(t, j, depth, x.plate, root, 0.0)  # the bolts can take the moment
    if settle(t, PLATE):
        return
    plating.require_fillet(t, x.weld, x.plate, face_steel(j).t)
    require(t, m.DUCTILE_WELD, x.weld, DUCTILE_LEG * x.plate)
    plating.check_root(t, j, plating.Root(plate, depth, x.weld), root, rocking)
    settle(t, WELD)
