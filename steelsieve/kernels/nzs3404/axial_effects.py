"""What a demand's axial force does to one section: amplification (4.4) and the gates of 8.1.5."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.amplification import DELTA_B_LIMIT, IMMATERIAL_MOMENT, braced_amplification
from steelsieve.kernels.nzs3404.section_check import minor_ratio
from steelsieve.kernels.records import MAJOR, MINOR


class MemberActions(NamedTuple):
    """A demand as plain numbers, which a loop over lanes can hold in registers."""

    compression: float
    tension: float
    Mx: float
    My_toes: float
    My_web: float
    cm_x: float
    cm_y: float
    sway_x: float
    sway_y: float
    limit_x: float  # on δb
    limit_y: float


@clause
def member_actions(demand: Record) -> MemberActions:
    return MemberActions(
        demand.compression,
        demand.tension,
        demand.Mx,
        demand.My_toes,
        demand.My_web,
        demand.cm[MAJOR],
        demand.cm[MINOR],
        demand.delta_s[MAJOR],
        demand.delta_s[MINOR],
        DELTA_B_LIMIT if demand.indeterminate[MAJOR] else math.inf,
        DELTA_B_LIMIT if demand.indeterminate[MINOR] else math.inf,
    )


class Amplified(NamedTuple):
    n: float
    n_cx: float
    n_cy: float
    delta_x: float
    delta_y: float
    exhausted: bool  # the axial force alone fails the section
    alternative: bool
    rules: int


@clause
def amplified(tile: Record, s: int, on: MemberActions) -> Amplified:
    bent_x, bent_y = on.Mx > 0.0, on.My_toes + on.My_web > 0.0
    n = on.compression * tile.per_Ns[s] + on.tension * tile.per_Nt[s]
    n_cx, n_cy = on.compression * tile.per_Ncx[s], on.compression * tile.per_Ncy[s]
    exhausted = max(n, n_cx, n_cy) >= 1.0
    delta_bx = braced_amplification(on.cm_x, on.compression * tile.per_Nomx[s])
    delta_by = braced_amplification(on.cm_y, on.compression * tile.per_Nomy[s])
    mx, my = delta_bx * on.Mx * tile.per_Msx[s], delta_by * minor_ratio(tile, s, on.My_toes, on.My_web)
    over = ((delta_bx > on.limit_x) & (mx > IMMATERIAL_MOMENT)) | (
        (delta_by > on.limit_y) & (my > IMMATERIAL_MOMENT)
    )
    alternative = (
        ((tile.alternative_x[s] != 0) | (not bent_x))
        & ((tile.alternative_y[s] != 0) | (not bent_y))
        & (on.compression * tile.per_Ns[s] <= tile.alternative_n[s])
    )
    rules = (t.AXIAL_EXHAUSTED if exhausted & (bent_x | bent_y) else 0) | (
        t.OVER_AMPLIFIED if over & (not exhausted) else 0
    )
    delta_x = on.sway_x if exhausted else max(delta_bx, on.sway_x)
    delta_y = on.sway_y if exhausted else max(delta_by, on.sway_y)
    return Amplified(n, n_cx, n_cy, delta_x, delta_y, exhausted, alternative, rules)
