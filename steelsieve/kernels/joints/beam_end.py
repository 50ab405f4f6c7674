"""The end of a simply supported beam: where its bolts sit, its web, and its copes."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import published as o
from steelsieve.kernels.joints.bolting import (
    NO_EDGE,
    UNEVEN,
    UNIFORM,
    Ply,
    check_blocks,
    check_ply,
    require_edge,
)
from steelsieve.kernels.joints.parts import depth_of, up_to_5, web_steel
from steelsieve.kernels.joints.records import PITCH, ROWS
from steelsieve.kernels.joints.supports import require_room
from steelsieve.kernels.joints.tally import compare, judge, require, settle
from steelsieve.kernels.nzs3404.connections import plates as p
from steelsieve.kernels.nzs3404.connections.bolts import net_width
from steelsieve.kernels.nzs3404.connections.groups import Grid, Shears, span
from steelsieve.kernels.nzs3404.constants import PHI


class Seat(NamedTuple):
    """Distances down from the top of the beam."""

    highest: float  # that a plate may reach
    lowest: float
    first: float  # bolt row
    last: float


@clause
def seat(j: Record, x: Record) -> Seat:
    """Unless the first row is given, the plate sits as high as it can."""
    clear = j.beam.tf + j.beam.root
    highest, lowest = max(clear, j.cope_top), j.beam.d - max(clear, j.cope_bottom)
    first = j.top if j.top > 0.0 else up_to_5(highest) + x.edge
    return Seat(highest, lowest, first, first + span(x.rows, x.pitch))


@routine
def too_many_rows(t: Record, j: Record, x: Record) -> bool:
    """Rules that need only the rows and pitch. True if a search need look no further."""
    s = seat(j, x)
    require(t, m.LEAST_ROWS, x.rows, 2.0)
    require(t, m.BEAM + m.FITS_DEPTH, s.lowest - s.highest, x.rows * x.bolt)
    settle(t, ROWS)
    require(t, m.BEAM + m.FITS_DEPTH, s.lowest - s.highest, span(x.rows, x.pitch) + x.bolt)
    return settle(t, PITCH)


@routine
def require_seat(t: Record, j: Record, x: Record, part: int) -> None:
    s, depth = seat(j, x), depth_of(x)
    require(t, m.BEAM + m.FITS_DEPTH, s.first - x.edge, s.highest)
    require(t, m.BEAM + m.FITS_DEPTH, s.lowest, s.last + x.edge)
    require(t, part + m.HALF_DEPTH, depth, j.beam.d / 2.0)
    coped = j.cope_top > 0.0 and j.cope_bottom > 0.0
    require_room(t, j, depth, 0.0 if coped or j.gap >= j.support.b / 2.0 else j.beam.b)


@clause
def require_rotation(t: Record, j: Record, pivot: float, gap: float) -> None:
    """The bottom of the beam must not reach the support as it turns about a point `pivot` below its top."""
    require(t, m.ROTATION, gap, o.ROTATION * (j.beam.d - j.cope_bottom - pivot))


@routine
def check_bolted_web(
    t: Record, j: Record, load: Record, grid: Grid, s: Seat, end: float, each: Shears
) -> None:
    """`end` is from the first column of bolts to the end of the beam."""
    web = web_steel(j.beam, m.BEAM_WEB)
    above = s.first - j.cope_top if j.cope_top > 0.0 else NO_EDGE
    below = j.beam.d - j.cope_bottom - s.last if j.cope_bottom > 0.0 else NO_EDGE
    require_edge(t, m.BEAM_WEB, grid, min(end, above, below), j.edge_factor)
    # The bolts hold the beam up, so they bear towards its top. A second column can push the other way.
    towards = above if load.V >= 0.0 else below
    check_ply(t, grid, Ply(web, towards if grid.columns == 1.0 else min(above, below), end, 1.0), each)
    pulled = max(load.N, 0.0)
    k_bs = UNEVEN if load.V != 0.0 else UNIFORM
    check_blocks(t, grid, Ply(web, towards, end, 1.0), abs(load.V), pulled, k_bs)
    if pulled > 0.0 and min(above, below) < towards:
        check_blocks(t, grid, Ply(web, min(above, below), end, 1.0), 0.0, pulled, k_bs)
    net = net_width(j.beam.d - j.cope_top - j.cope_bottom, grid.rows, grid.d_h)
    compare(t, m.BEAM_WEB + m.SHEAR_RUPTURE, abs(load.V), o.net_shear(web.fu, net, web.t))


@routine
def check_beam(t: Record, j: Record, load: Record, gap: float) -> None:
    """The beam's shear, and the section at the inner end of its copes."""
    beam, V, N = j.beam, abs(load.V), abs(load.N)
    compare(t, m.BEAM + m.SHEAR, V, PHI * beam.Vvy)
    if j.cope_top == 0.0 and j.cope_bottom == 0.0:
        return
    h_o, deeper, f_y = (
        beam.d - j.cope_top - j.cope_bottom,
        max(j.cope_top, j.cope_bottom),
        min(beam.fy, beam.fyw),
    )
    double = j.cope_top > 0.0 and j.cope_bottom > 0.0
    require(t, m.COPE + m.COPE_RANGE, 2.0 * beam.d, j.cope_length)
    require(t, m.COPE + m.COPE_RANGE, (0.2 if double else 0.5) * beam.d, deeper)
    left = o.coped_web(beam.tw, h_o) if double else o.coped_tee(beam, h_o)
    compare(t, m.COPE + m.COPE_SHEAR, V, p.flat_shear(beam.fyw, left.web, beam.tw, left.rho))
    # An axial force acts near the beam's axis, which a cope leaves off the centroid of what remains.
    offset = abs(min(j.cope_top, j.cope_bottom) + left.y - beam.d / 2.0)
    M = V * (j.cope_length + gap) + N * offset
    phiM = o.cope_moment(f_y, left.Ze)
    judge(t, m.COPE + m.COPE_BENDING, p.axial_with_moment(N, p.strut_capacity(1.0, left.A, f_y), M, phiM))
    if double:
        f_cr = o.double_cope_buckling(beam.tw, h_o, j.cope_length, beam.d, deeper)
    else:
        f_cr = o.single_cope_buckling(beam.tw, h_o, j.cope_length, beam.d)
    f_cr = max(min(f_cr, f_y), 0.0)
    phiN = math.inf
    if load.N < 0.0:  # a web alone can sway over the length of the cope
        phiN = p.strut_capacity(1.0, left.A, f_cr)
        if double:
            phiN = min(
                phiN, p.strut(left.A, p.flat_radius(beam.tw), o.SWAY_LENGTH * (j.cope_length + gap), f_y)
            )
    judge(t, m.COPE + m.COPE_BUCKLING, p.axial_with_moment(N, phiN, M, o.cope_moment(f_cr, left.Z)))
