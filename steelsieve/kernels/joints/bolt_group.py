"""`bolt-group`: a rectangle of bolts, and the plies round them. What lies beyond is not known."""

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import bolting
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.parts import (
    DENSITY,
    Steel,
    bolt_mass,
    clear_depth,
    depth_of,
    grid_of,
    plate_steel,
    web_steel,
    width_of,
)
from steelsieve.kernels.joints.published import net_shear
from steelsieve.kernels.joints.records import ABSENT, ANGLE, BAR, EDGE, FLAT, GAUGE, PLATE, TWO_ANGLES
from steelsieve.kernels.joints.supports import face_steel
from steelsieve.kernels.joints.tally import compare, require, settle
from steelsieve.kernels.nzs3404.connections import plates as p
from steelsieve.kernels.nzs3404.connections.bolts import long_joint_factor, net_width
from steelsieve.kernels.nzs3404.connections.groups import Grid, corner_force, fastener_tension, span, turned
from steelsieve.kernels.nzs3404.section_shear import PARABOLIC


@routine
def mass(j: Record, x: Record) -> float:
    bolts = x.rows * x.columns * bolt_mass(x.bolt, 2.0 * x.plate + j.filler)
    return float(DENSITY * depth_of(x) * width_of(x) * x.plate + bolts)


@clause
def _room_on(beam: Record) -> float:
    unflanged = beam.form == FLAT or beam.form == BAR or beam.form == ANGLE or beam.form == TWO_ANGLES
    return float(beam.d) if unflanged else clear_depth(beam)


@routine
def _check_shear(t: Record, s: Steel, grid: Grid, length: float, force: float) -> None:
    """Along a column of bolts."""
    if force > 0.0:
        compare(t, s.part + m.SHEAR, force, p.flat_shear(s.fy, length, s.t, PARABOLIC))
        net = net_width(length, grid.rows, grid.d_h)
        compare(t, s.part + m.SHEAR_RUPTURE, force, net_shear(s.fu, net, s.t))


@routine
def _check_tension(t: Record, s: Steel, grid: Grid, width: float, force: float) -> None:
    """Across a row of bolts."""
    if force > 0.0:
        net = net_width(width, grid.columns, grid.d_h) * s.t
        compare(t, s.part + m.TENSION, force, p.net_tension(width * s.t, s.fy, 1.0, net, s.fu))


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    if bolting.spaced(t, x):
        return
    grid, couple = grid_of(x), load.V * j.eccentricity + load.Mz
    each, tension = (
        corner_force(grid, load.V, load.H, couple),
        fastener_tension(grid, load.N, load.M, load.My),
    )
    length = max(span(x.rows, x.pitch), span(x.columns, x.gauge) if load.H != 0.0 else 0.0)
    k_r = long_joint_factor(length) if j.lap else 1.0
    pried = tension * (1.0 + j.prying)
    bolting.check_bolts(t, m.WHOLE, j, x, bolting.Demand(each.resultant, pried, pried, j.planes, k_r))
    if settle(t, GAUGE):
        return
    k_bs = bolting.UNIFORM if couple == 0.0 else bolting.UNEVEN
    bolting.require_edge(t, m.PLATE, grid, x.edge, j.edge_factor)
    if j.sheet_width > 0.0:
        require(t, m.PLATE + m.FITS_WIDTH, j.sheet_width, width_of(x))
    thinner = x.plate
    if j.support.form != ABSENT:
        thinner = min(thinner, face_steel(j).t)
        bolting.check_ply(t, grid, bolting.Ply(face_steel(j), x.edge, x.edge, 1.0), each)
    if j.beam.form != ABSENT:
        thinner = min(thinner, j.beam.tw)
        require(t, m.BEAM + m.FITS_DEPTH, _room_on(j.beam), depth_of(x))
        web = bolting.Ply(web_steel(j.beam, m.BEAM_WEB), bolting.NO_EDGE, x.edge, 1.0)
        bolting.check_ply(t, grid, web, each)
        bolting.check_blocks(t, grid, web, abs(load.V), abs(load.H), k_bs)
    if settle(t, EDGE):
        return
    ply = bolting.Ply(plate_steel(j, m.PLATE, x.plate), x.edge, x.edge, 1.0)
    bolting.require_steel(t, ply.steel)
    bolting.require_close(t, grid, x.edge, thinner, thinner)
    bolting.check_ply(t, grid, ply, each)
    bolting.check_blocks(t, grid, ply, abs(load.V), abs(load.H), k_bs)
    _check_shear(t, ply.steel, grid, depth_of(x), abs(load.V))
    _check_shear(t, ply.steel, turned(grid), width_of(x), abs(load.H))
    if j.lap:
        width = j.sheet_width if j.sheet_width > 0.0 else width_of(x)
        _check_tension(t, ply.steel, grid, width, abs(load.V))
        _check_tension(t, ply.steel, turned(grid), depth_of(x), abs(load.H))
    settle(t, PLATE)
