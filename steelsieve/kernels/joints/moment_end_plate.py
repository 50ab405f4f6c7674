"""`moment-end-plate`: alike at both flanges, so that the moment may reverse.

Half the `rows` are at each flange. Two are inside a flush plate; with more, the outermost are outside.
The rows beside a flange are half a pitch from its middle.
The rows beside the tension flange take equal forces, and others less by their distance from the
compression flange. That is in equilibrium, and each row and run of rows is checked for it.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import bolting, rigid, supports
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import published as o
from steelsieve.kernels.joints.bolting import Stub, check_stub
from steelsieve.kernels.joints.parts import (
    DENSITY,
    Steel,
    bolt_mass,
    flange_steel,
    plate_steel,
    spanner_room,
    width_of,
)
from steelsieve.kernels.joints.records import (
    ABSENT,
    DOUBLER,
    EDGE,
    GAUGE,
    NO_AXIS,
    PITCH,
    PLATE,
    STIFFENER,
    WELD,
)
from steelsieve.kernels.joints.tally import compare, require, settle
from steelsieve.kernels.nzs3404.connections.bolts import LEAST_PITCH, hole_diameter
from steelsieve.kernels.nzs3404.connections.groups import Grid, corner_force, span
from steelsieve.kernels.nzs3404.connections.plates import flat_shear, flat_yield
from steelsieve.kernels.nzs3404.section_shear import PARABOLIC
from steelsieve.kernels.working import worked

LIP = 15.0  # of plate beyond a flange, for its weld


@clause
def rows_a_flange(x: Record) -> int:
    return int(x.rows) // 2


@clause
def flange_to_row(j: Record, x: Record) -> float:
    """From the face of the flange."""
    return float((x.pitch - j.beam.tf) / 2.0)


@clause
def row_arm(j: Record, x: Record, row: int) -> float:
    """From the middle of the compression flange."""
    return float(rigid.lever(j.beam) + (0.5 - row if x.rows > 2.0 else -0.5) * x.pitch)


@clause
def row_share(j: Record, x: Record, row: int) -> float:
    return 1.0 if row < 2 else max(row_arm(j, x, row), 0.0) / rigid.lever(j.beam)


@worked("Force in a row beside the flange", "9.1.3.2", "F = (M + N * z / 2) / Σh")
def row_force(M: float, N: float, z: float, Sigmah: float) -> float:
    """Σh sums each row's arm times its share."""
    return (M + N * z / 2.0) / Sigmah if Sigmah > 0.0 else math.inf


@clause
def projection(j: Record, x: Record) -> float:
    return float(max(flange_to_row(j, x) + x.edge, LIP) if x.rows > 2.0 else LIP)


@clause
def plate_width(j: Record, x: Record) -> float:
    return float(max(width_of(x), j.beam.b + LIP))


@routine
def mass(j: Record, x: Record) -> float:
    plate = DENSITY * (j.beam.d + 2.0 * projection(j, x)) * plate_width(j, x) * x.plate
    bolts = 2.0 * x.rows * bolt_mass(x.bolt, x.plate + j.support.tf + j.filler)
    return float(plate + bolts + rigid.end_weld_mass(j, x.weld) + rigid.reinforcement_mass(j, x))


class Runs(NamedTuple):
    """A plate or flange through which rows of bolts pull, m from its web."""

    steel: Steel
    m: float
    side: float  # from the bolts to its own edge
    lip: float  # to the nearer edge of the two plies
    end: float  # from row 0 to its end
    m_2: float  # from the first row checked to a flange or stiffener; 0 if there is none


@routine
def _check_runs(t: Record, j: Record, x: Record, runs: Runs, force: float, start: int) -> float:
    """Each run of the rows from `start`. Returns the greatest bolt tension, with prying."""
    pried = 0.0
    for first in range(start, rows_a_flange(x)):
        total = 0.0
        for last in range(first, rows_a_flange(x)):
            total += force * row_share(j, x, last)
            spread = (last - first) * x.pitch
            if first == start and runs.m_2 > 0.0:
                pattern = o.stiffened_pattern(runs.m, runs.side, spread, runs.m_2)
            else:
                pattern = o.plain_pattern(runs.m, runs.side, spread, runs.end + first * x.pitch)
            stub = Stub(runs.steel, runs.m, runs.lip, pattern)
            pried = max(pried, check_stub(t, x, stub, total, 2.0 * (last - first + 1)))
    return pried


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    beam, c, rows = j.beam, j.support, rows_a_flange(x)
    grid = Grid(x.bolt, hole_diameter(x.bolt), x.rows / 2.0, x.columns, x.pitch, x.gauge)
    named, z, to_row = c.form != ABSENT, rigid.lever(beam), flange_to_row(j, x)
    require(t, m.FLANGE + m.SPANNER, to_row, spanner_room(j, x.bolt))
    require(t, m.BEAM + m.FITS_DEPTH, 2.0 * row_arm(j, x, rows - 1) - z, LEAST_PITCH * x.bolt)
    arms = shares = 0.0
    for row in range(rows):
        arms, shares = arms + row_share(j, x, row) * row_arm(j, x, row), shares + row_share(j, x, row)
    force = row_force(abs(load.M), max(load.N, 0.0), z, arms)
    compare(t, m.BOLT_TENSION, force / 2.0, bolting.tension_capacity(x))
    if settle(t, PITCH) or bolting.spaced(t, x):
        return
    arm = (x.gauge - beam.tw) / 2.0
    require(t, m.WEB + m.SPANNER, arm, spanner_room(j, x.bolt))
    require(t, m.BEAM_FLANGE + m.FITS_WIDTH, beam.b, x.gauge)
    if named:
        supports.require_flange_gauge(t, j, grid, c, m.COLUMN_FLANGE)
    # The bolts at the compression flange take all the shear.
    each = corner_force(grid, load.V, 0.0, 0.0)
    bolting.check_bolts(t, m.WHOLE, j, x, bolting.sheared(each.resultant, 1.0, 1.0))
    column = flange_steel(c, m.COLUMN_FLANGE)
    column_end = j.support_end + (-to_row if rows > 1 else beam.tf + to_row)
    if named:
        bolting.require_edge(t, m.COLUMN_FLANGE, grid, min(column_end, c.b), j.edge_factor)
        bolting.check_ply(t, grid, bolting.Ply(column, column_end, bolting.NO_EDGE, 1.0), each)
    if settle(t, GAUGE):
        return
    rigid.check_beam_end(t, j, load)
    settle(t, NO_AXIS)
    bolting.require_edge(t, m.PLATE, grid, x.edge, j.edge_factor)
    if settle(t, EDGE):
        return

    plate, width = plate_steel(j, m.PLATE, x.plate), plate_width(j, x)
    side, column_side = (width - x.gauge) / 2.0, (c.b - x.gauge) / 2.0
    lip = min(side, column_side) if named else side
    bolting.require_steel(t, plate)
    bolting.require_close(t, grid, x.edge, x.plate, min(x.plate, c.tf) if named else x.plate)
    end = x.edge if rows > 1 else LIP + beam.tf + to_row
    bolting.check_ply(t, grid, bolting.Ply(plate, end, side, 1.0), each)
    pried, inner = 0.0, 1 if rows > 1 else 0
    if rows > 1:
        outer = plate_steel(j, m.EXTENSION, x.plate)
        pattern = o.extension_pattern(to_row, x.edge, side, x.gauge)
        pried = check_stub(t, x, Stub(outer, to_row, x.edge, pattern), force, 2.0)
        compare(t, m.EXTENSION + m.SHEAR, force, flat_shear(outer.fy, width, outer.t, PARABOLIC))
        net = o.net_shear(outer.fu, width - 2.0 * grid.d_h, outer.t)
        compare(t, m.EXTENSION + m.SHEAR_RUPTURE, force, net)
    if settle(t, PLATE):
        return
    runs = Runs(plate, arm, side, lip, math.inf, to_row)
    pried = max(pried, _check_runs(t, j, x, runs, force, inner))
    if settle(t, PLATE):
        return
    # The inner rows pull on the web over a 60° spread, and the first on the flange beside it too.
    length = span(grid.rows - inner, x.pitch) + to_row + arm / o.TAN_30
    to_flange = arm / (arm + to_row) if to_row > 0.0 else 0.0
    bolted = force * (shares - inner - min(to_flange, 0.5)) / length
    rigid.check_end_welds(t, j, load, x.weld, x.plate, bolted)
    if settle(t, WELD):
        return

    pull = force * shares
    push = pull - max(load.N, 0.0) + max(-load.N, 0.0) / 2.0
    if named:
        pair, reach = rigid.stiffeners(t, j, x), supports.flange_arm(c, x.gauge)
        m_2 = to_row + (beam.tf - x.stiffener) / 2.0 if x.stiffener > 0.0 else 0.0
        runs = Runs(column, reach, column_side, lip, column_end, m_2)
        pried = max(pried, _check_runs(t, j, x, runs, force, inner if x.stiffener > 0.0 else 0))
        if x.stiffener > 0.0 and rows > 1:
            beside = o.stiffened_pattern(reach, column_side, 0.0, m_2)
            # Near the column's end, the pattern loses what a plain row's would.
            whole = o.plain_pattern(reach, column_side, 0.0, math.inf)
            cut = o.plain_pattern(reach, column_side, 0.0, column_end)
            pattern = o.Pattern(cut.circular, beside.other - (whole.other - cut.other))
            pried = max(pried, check_stub(t, x, Stub(column, reach, lip, pattern), force, 2.0))
        spread = o.plain_pattern(reach, column_side, span(grid.rows, x.pitch), column_end)
        web = flat_yield(min(spread.circular, spread.other), c.tw, c.fyw)
        compare(t, m.COLUMN_WEB + m.TENSION, pull, web + pair.added)
        rigid.check_column_web(t, j, pair, max(push, 0.0), beam.tf + x.plate + min(x.plate, projection(j, x)))
    lifted = max(rigid.flange_force(-abs(load.M), z, load.N), 0.0)
    if lifted > 0.0:  # both flanges are in tension, so the bolts in shear are too
        share = lifted / rigid.flange_force(abs(load.M), z, load.N)
        on = bolting.Demand(each.resultant, share * force / 2.0, share * pried, 1.0, 1.0)
        bolting.check_bolts(t, m.WHOLE, j, x, on)
    if settle(t, STIFFENER) or not named:
        return
    rigid.check_panel(t, j, x, load, max(pull, push))
    settle(t, DOUBLER)
