"""`bolt-group`: a rectangle of bolts, and the plies round them. What lies beyond is not known."""

from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.joints import bolting
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.parts import (
    DENSITY,
    bolt_mass,
    depth_of,
    grid_of,
    plate_steel,
    web_steel,
    width_of,
)
from steelsieve.kernels.joints.records import ABSENT, EDGE, GAUGE, PLATE
from steelsieve.kernels.joints.supports import face_steel
from steelsieve.kernels.joints.tally import settle
from steelsieve.kernels.nzs3404.connections.bolts import long_joint_factor
from steelsieve.kernels.nzs3404.connections.groups import corner_force, fastener_tension, span


@routine
def mass(j: Record, x: Record) -> float:
    bolts = x.rows * x.columns * bolt_mass(x.bolt, 2.0 * x.plate + j.filler)
    return float(DENSITY * depth_of(x) * width_of(x) * x.plate + bolts)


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
    if j.support.form != ABSENT:
        bolting.check_ply(t, grid, bolting.Ply(face_steel(j), x.edge, x.edge, 1.0), each)
    if j.beam.form != ABSENT:
        web = bolting.Ply(web_steel(j.beam, m.BEAM_WEB), bolting.NO_EDGE, x.edge, 1.0)
        bolting.check_ply(t, grid, web, each)
        bolting.check_blocks(t, grid, web, abs(load.V), abs(load.H), k_bs)
    if settle(t, EDGE):
        return
    ply = bolting.Ply(plate_steel(j, m.PLATE, x.plate), x.edge, x.edge, 1.0)
    bolting.require_steel(t, ply.steel)
    bolting.require_close(t, grid, x.edge, x.plate, x.plate)
    bolting.check_ply(t, grid, ply, each)
    bolting.check_blocks(t, grid, ply, abs(load.V), abs(load.H), k_bs)
    settle(t, PLATE)
