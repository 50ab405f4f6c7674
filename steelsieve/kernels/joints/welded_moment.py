"""`welded-moment`: a beam welded to a column's flange, with stiffeners and a doubler if they are needed."""

import math

from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import rigid
from steelsieve.kernels.joints.records import ABSENT, DOUBLER, STIFFENER, WELD
from steelsieve.kernels.joints.supports import flange_spread
from steelsieve.kernels.joints.tally import compare, require, settle
from steelsieve.kernels.nzs3404.connections import plates as p


@routine
def mass(j: Record, x: Record) -> float:
    return rigid.end_weld_mass(j, x.weld) + rigid.reinforcement_mass(j, x)


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    beam, c = j.beam, j.support
    rigid.check_beam_end(t, j, load)
    rigid.check_end_welds(t, j, load, x.weld, c.tf, 0.0)
    if settle(t, WELD) or c.form == ABSENT:
        return
    require(t, m.COLUMN_FLANGE + m.FITS_WIDTH, c.b, beam.b)
    pair, z = rigid.stiffeners(t, j, x), rigid.lever(beam)
    # Eq. 12.9.5.3(1): a yielded flange delivers φoms Afb fy, and the web the rest of the moment.
    most = j.hardening * p.flat_yield(beam.b, beam.tf, beam.fy) if load.yielded else math.inf
    pull = min(max(rigid.flange_force(abs(load.M), z, load.N), 0.0), most)
    flange = p.flange_pull(c.fy, c.tf)
    if x.stiffener > 0.0:  # Eq. 12.9.5.3(4)
        flange = max(flange, p.flat_yield(beam.tf, c.tw, min(beam.fy, c.fyw)) + pair.added)
    compare(t, m.COLUMN_FLANGE + m.FLANGE_BENDING, pull, flange)
    web = p.flat_yield(flange_spread(j, beam.tf), c.tw, c.fyw)
    compare(t, m.COLUMN_WEB + m.TENSION, pull, web + pair.added)
    push = min(max(rigid.flange_force(abs(load.M), z, -load.N), 0.0), most)
    rigid.check_column_web(t, j, pair, push, beam.tf)
    if settle(t, STIFFENER):
        return
    rigid.check_panel(t, j, x, load, rigid.flange_force(abs(load.M), z, abs(load.N)))
    settle(t, DOUBLER)
