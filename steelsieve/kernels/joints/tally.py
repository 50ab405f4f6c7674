"""Keeps the score of the layout in hand, in its TASK record `t`."""

import math

from steelsieve.kernels.jit import Record, clause
from steelsieve.kernels.joints.modes import SLIP, STRIDE
from steelsieve.kernels.joints.records import MEASURE
from steelsieve.kernels.nzs3404.connections.ductile import bearing_factor, is_ductile
from steelsieve.kernels.working import watched

UNSETTLED = 99
_ROUNDING = 1e-9  # of a dimension that is meant to be on its limit


@clause
def begin_case(t: Record, index: int, j: Record, load: Record, x: Record) -> None:
    t.load, t.ultimate, t.service = index, load.ultimate, load.service
    t.ductile, t.C_1 = is_ductile(j.member_category), bearing_factor(j.member_category, x.category)


@clause
def applies(t: Record, check: int) -> bool:
    return bool(t.service if check % STRIDE == SLIP else t.ultimate)


@clause
def _score(t: Record, check: int, ratio: float) -> None:
    if applies(t, check):
        if not ratio >= 0.0:  # NaN too
            ratio = math.inf
        if ratio > t.utilisation:
            t.utilisation, t.check, t.check_load = ratio, check, t.load
        if ratio > t.limit:
            t.failed = True


@clause
def quotient(demand: float, capacity: float) -> float:
    return 0.0 if demand == 0.0 else demand / capacity if capacity > 0.0 else math.inf


@watched
def compare(t: Record, check: int, demand: float, capacity: float) -> None:
    _score(t, check, quotient(demand, capacity))


@watched
def judge(t: Record, check: int, ratio: float) -> None:
    """An interaction, which has no one demand and capacity."""
    _score(t, check, ratio)


@watched
def require(t: Record, rule: int, greater: float, lesser: float) -> None:
    """A rule of detailing or scope: it passes or fails, and has no utilisation."""
    bit = 1 << (rule % STRIDE)
    if greater >= lesser - _ROUNDING or t.waived & bit:
        if t.broken == 0:
            t.kept += 1
        return
    if t.broken == 0:
        t.rule = rule
    t.broken |= bit
    t.shortfall += min(1.0, (lesser - greater) / (abs(lesser) + abs(greater)))
    t.failed = True


@clause
def settle(t: Record, axis: int) -> bool:
    """Blame any new failure on the axes up to this one. True if a search need look no further."""
    if t.failed and t.blame == UNSETTLED:
        t.blame = axis
    return bool(t.failed and t.aim != MEASURE)
