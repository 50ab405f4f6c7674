"""Keeps one member's score against one section, in VERDICT records: the overall one, then any by check."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, Records, clause
from steelsieve.kernels.nzs3404.seismic.numbers import FIRST_CHECK
from steelsieve.kernels.working import watched

_ROUNDING = 1e-9  # of a value that is meant to be on its limit


class Place(NamedTuple):
    combination: int
    x: float


ANYWHERE = Place(-1, math.nan)


@clause
def clear(out: Records) -> None:
    for index in range(len(out)):
        verdict = out[index]
        verdict.utilisation, verdict.x, verdict.traits, verdict.provision_rule = 0.0, math.nan, 0, 0
        verdict.check = verdict.combination = verdict.rules_combination = -1


@clause
def _keep(verdict: Record, check: int, ratio: float, at: Place) -> None:
    if ratio > verdict.utilisation:
        verdict.utilisation, verdict.check = ratio, check
        verdict.combination, verdict.x = at.combination, at.x


@watched
def compare(out: Records, check: int, demand: float, capacity: float, at: Place) -> None:
    ratio = 0.0 if demand == 0.0 else demand / capacity
    if not ratio >= 0.0:  # NaN too
        ratio = math.inf
    _keep(out[0], check, ratio, at)
    if len(out) > 1:
        _keep(out[1 + check - FIRST_CHECK], check, ratio, at)


@clause
def holds(value: float, limit: float) -> bool:
    return value <= limit + _ROUNDING


@clause
def breach(broken: bool) -> float:
    """The value, against a limit of 0, of a rule that has no figures."""
    return 1.0 if broken else 0.0


@watched
def require(out: Records, rule: int, value: float, limit: float, at: Place) -> None:
    """The value may not exceed the limit. The first rule that is broken is named."""
    if not holds(value, limit) and out[0].provision_rule == 0:
        out[0].provision_rule, out[0].rules_combination = rule, at.combination


@clause
def failed(out: Records, limit: float) -> bool:
    return bool(out[0].provision_rule != 0 or not out[0].utilisation <= limit)
