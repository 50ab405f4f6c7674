"""`splice`: bolted cover plates across a joint in an I-section. Counts are for one side of the joint.

Each flange has an outer plate, and with two `planes` a strip each side of the web too. The web has a
plate on each face. The ends do not bear on each other.
"""

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import bolting, plating, rigid
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.bolting import NO_EDGE, UNEVEN, UNIFORM, Ply
from steelsieve.kernels.joints.parts import (
    DENSITY,
    bolt_mass,
    clear_depth,
    depth_of,
    flange_steel,
    grid_of,
    plate_steel,
    web_steel,
)
from steelsieve.kernels.joints.plating import Cut
from steelsieve.kernels.joints.published import net_shear
from steelsieve.kernels.joints.records import (
    BOLT,
    EDGE,
    GAUGE,
    PITCH,
    PLATE,
    SECOND_PLATE,
    WEB_COLUMNS,
    WEB_ROWS,
)
from steelsieve.kernels.joints.supports import require_flange_gauge
from steelsieve.kernels.joints.tally import compare, judge, require, settle
from steelsieve.kernels.nzs3404.connections import plates as p
from steelsieve.kernels.nzs3404.connections.bolts import long_joint_factor, net_width
from steelsieve.kernels.nzs3404.connections.groups import Grid, corner_force, span
from steelsieve.kernels.nzs3404.constants import PHI


@clause
def strip_width(beam: Record) -> float:
    return float((beam.b - beam.tw) / 2.0 - beam.root)


@clause
def web_depth(x: Record) -> float:
    return float(span(x.web_rows, x.pitch) + 2.0 * x.edge)


@clause
def web_length(j: Record, x: Record) -> float:
    return float(2.0 * (span(x.web_columns, x.pitch) + 2.0 * x.edge) + j.gap)


@routine
def mass(j: Record, x: Record) -> float:
    beam = j.beam
    width = beam.b + (j.planes - 1.0) * 2.0 * strip_width(beam)
    flanges = 2.0 * width * (2.0 * depth_of(x) + j.gap) * x.plate
    webs = 2.0 * web_depth(x) * web_length(j, x) * x.second_plate
    bolts = 8.0 * x.rows * bolt_mass(x.bolt, beam.tf + j.planes * x.plate + j.filler)
    bolts += 2.0 * x.web_rows * x.web_columns * bolt_mass(x.bolt, beam.tw + 2.0 * x.second_plate + j.filler)
    return float(DENSITY * (flanges + webs) + bolts)


@routine
def _check_member(t: Record, j: Record, load: Record, d_h: float, web_rows: float) -> None:
    """At the holes, with the moduli of 5.2.7.2(a)."""
    beam = j.beam
    flange_holes = 4.0 * d_h * beam.tf
    if load.yielded:
        require(
            t,
            m.BEAM + m.DUCTILE_AREA,
            beam.Ag - flange_holes - web_rows * d_h * beam.tw,
            j.least_net * beam.Ag,
        )
        return
    harmless = 2.0 * d_h / beam.b <= 1.0 - beam.fy / (0.85 * beam.fu)
    phiM = PHI * beam.Msx * (1.0 if harmless else 1.0 - flange_holes / beam.Ag)
    phiN = PHI * beam.Ns
    if load.N > 0.0:
        net = beam.Ag - flange_holes - web_rows * d_h * beam.tw
        phiN = p.net_tension(beam.Ag, min(beam.fy, beam.fyw), 1.0, max(net, 0.0), beam.fu)
    judge(t, m.BEAM + m.NET_SECTION, p.axial_with_moment(abs(load.N), phiN, abs(load.M), max(phiM, 0.0)))
    compare(t, m.BEAM + m.SHEAR, abs(load.V), PHI * beam.Vvy)
    compare(
        t,
        m.BEAM_WEB + m.SHEAR_RUPTURE,
        abs(load.V),
        net_shear(beam.fu, net_width(beam.d, web_rows, d_h), beam.tw),
    )


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    beam, grid, V = j.beam, grid_of(x), abs(load.V)
    _check_member(t, j, load, grid.d_h, 0.0)
    settle(t, BOLT)
    require(t, m.LEAST_ROWS, x.rows, 2.0)
    net = max(net_width(beam.b, 2.0, grid.d_h), 0.0) * beam.tf
    if load.yielded:
        most = j.hardening * p.flat_yield(beam.b, beam.tf, beam.fy)
    else:
        most = p.net_tension(beam.b * beam.tf, beam.fy, 1.0, net, beam.fu)
    shares = rigid.share_out(beam, load.M, load.N, most)
    each, k_r = corner_force(grid, shares.flange, 0.0, 0.0), long_joint_factor(span(x.rows, x.pitch))
    bolting.check_bolts(t, m.FLANGE, j, x, bolting.sheared(each.resultant, j.planes, k_r))
    if settle(t, PITCH) or bolting.spaced(t, x):
        return
    side = (beam.b - x.gauge) / 2.0
    inside = strip_width(beam) - side
    require_flange_gauge(t, j, grid, beam, m.BEAM_FLANGE)
    bolting.require_edge(
        t, m.FLANGE_PLATE, grid, min(side, inside) if j.planes > 1.0 else side, j.edge_factor
    )
    if settle(t, GAUGE):
        return
    bolting.require_edge(t, m.FLANGE_PLATE, grid, x.edge, j.edge_factor)
    flange = Ply(flange_steel(beam, m.BEAM_FLANGE), x.edge, side, 1.0)
    bolting.check_ply(t, grid, flange, each)
    bolting.check_blocks(t, grid, flange, shares.flange, 0.0, UNIFORM)
    if settle(t, EDGE):
        return

    cover = plate_steel(j, m.FLANGE_PLATE, x.plate)
    bolting.require_steel(t, cover)
    bolting.require_close(t, grid, max(x.edge, side), min(x.plate, beam.tf), min(x.plate, beam.tf))
    ply, force = Ply(cover, x.edge, side, 1.0 / j.planes), shares.flange / j.planes
    bolting.check_ply(t, grid, ply, each)
    bolting.check_blocks(t, grid, ply, shares.flange, 0.0, UNIFORM)
    width = beam.b if j.planes == 1.0 else 2.0 * strip_width(beam)  # the strips are the weaker
    if j.planes > 1.0:
        line = Grid(grid.d_f, grid.d_h, x.rows, 1.0, x.pitch, x.gauge)
        bolting.check_blocks(t, line, Ply(cover, x.edge, min(side, inside), 1.0), force / 2.0, 0.0, UNIFORM)
    net = net_width(width, 2.0, grid.d_h) * x.plate
    compare(
        t, m.FLANGE_PLATE + m.TENSION, force, p.net_tension(width * x.plate, cover.fy, 1.0, net, cover.fu)
    )
    free = max(2.0 * x.edge + j.gap, x.pitch)
    strut = p.strut(width * x.plate, p.flat_radius(x.plate), 0.7 * free, cover.fy)
    compare(t, m.FLANGE_PLATE + m.COMPRESSION, force, strut)
    if settle(t, PLATE):
        return

    depth = web_depth(x)
    require(t, m.WEB + m.LEAST_ROWS, x.web_rows, 2.0)
    require(t, m.BEAM + m.FITS_DEPTH, clear_depth(beam) - (j.planes - 1.0) * 2.0 * x.plate, depth)
    _check_member(t, j, load, grid.d_h, x.web_rows)
    if settle(t, WEB_ROWS):
        return
    web = Grid(grid.d_f, grid.d_h, x.web_rows, x.web_columns, x.pitch, x.pitch)
    on = Cut(V, shares.web_N, shares.web_M + V * (j.gap / 2.0 + x.edge + span(x.web_columns, x.pitch) / 2.0))
    each, k_r = corner_force(web, on.V, on.N, on.M), long_joint_factor(span(x.web_columns, x.pitch))
    bolting.check_bolts(t, m.WEB, j, x, bolting.sheared(each.resultant, 2.0, k_r))
    ply = Ply(web_steel(beam, m.BEAM_WEB), NO_EDGE, x.edge, 1.0)
    bolting.check_ply(t, web, ply, each)
    bolting.check_blocks(t, web, ply, V, on.N, UNIFORM)
    if settle(t, WEB_COLUMNS):
        return
    cover = plate_steel(j, m.WEB_PLATE, x.second_plate)
    bolting.require_steel(t, cover)
    bolting.require_close(t, web, x.edge, cover.t, min(cover.t, beam.tw))
    ply, half = Ply(cover, x.edge, x.edge, 0.5), Cut(on.V / 2.0, on.N / 2.0, on.M / 2.0)
    bolting.check_ply(t, web, ply, each)
    bolting.check_blocks(t, web, ply, V, on.N, UNEVEN)
    plating.check_gross(t, cover, depth, half)
    plating.check_net(t, cover, depth, web, half)
    if on.N > 0.0 and load.N < 0.0:
        strut = p.strut(depth * cover.t, p.flat_radius(cover.t), 0.7 * free, cover.fy)
        compare(t, m.WEB_PLATE + m.COMPRESSION, half.N, strut)
    settle(t, SECOND_PLATE)
