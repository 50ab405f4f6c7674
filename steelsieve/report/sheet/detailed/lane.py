"""The symbols for a section as one member uses it."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import Named
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed.adapt import as_listed
from steelsieve.kernels.nzs3404.detailed.records import LANE
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, NONE, Unit, amount

Reasons = dict[int, Callable[[DetailedWorking], str]]


class Value(NamedTuple):
    name: str
    of: Callable[[Record], float]
    unit: Unit


VALUES = {
    "φN_s": Value("section compression capacity", lambda lane: PHI * lane.Ns, KN),
    "φN_t": Value("tension capacity", lambda lane: PHI * lane.Nt, KN),
    "φM_sxt": Value("moment capacity, top compressed", lambda lane: PHI * lane.Msx[0], KNM),
    "φM_sxb": Value("moment capacity, bottom compressed", lambda lane: PHI * lane.Msx[1], KNM),
    "φM_syt": Value("minor moment capacity, toes compressed", lambda lane: PHI * lane.Msy_toes, KNM),
    "φM_syw": Value("minor moment capacity, web compressed", lambda lane: PHI * lane.Msy_web, KNM),
    "φV_vy": Value("shear capacity along y", lambda lane: PHI * lane.Vvy, KN),
    "φV_vx": Value("shear capacity along x", lambda lane: PHI * lane.Vvx, KN),
    "β_xt": Value("monosymmetry, top compressed", lambda lane: lane.beta_x[0], MM),
    "β_xb": Value("monosymmetry, bottom compressed", lambda lane: lane.beta_x[1], MM),
    "α_st": Value("factor on Mo", lambda lane: lane.alpha_st, NONE),
    "s_x": Value("Le/r about x", lambda lane: lane.slenderness[MAJOR], NONE),
    "s_y": Value("Le/r about y", lambda lane: lane.slenderness[MINOR], NONE),
}


def listed_lane(working: DetailedWorking) -> Record:
    lane = np.zeros(1, LANE)[0]
    as_listed(lane, working.record, working.member)
    return lane


def take_listed(calc: Calculation, working: DetailedWorking) -> None:
    lane = listed_lane(working)
    for symbol, value in VALUES.items():
        calc.let(symbol, value.of(lane), value.unit)
    for axis, name in enumerate("xy"):
        calc.let(f"L_e{name}", working.member.le[axis], MM)
    calc.let("A_n", working.lane.An, MM2)


def take_adapted(calc: Calculation, working: DetailedWorking) -> None:
    """Print each value that changed without a step of its own."""
    changed = [
        (value.name, symbol, value.of(working.lane), value.unit)
        for symbol, value in VALUES.items()
        if not math.isclose(calc[symbol], value.of(working.lane))
    ]
    if changed:
        calc.heading("Other values, as this member uses them")
        calc.given(*changed)


def scale_moment_capacities(calc: Calculation, axis: str, factor: str, named: Named) -> None:
    """Multiply the capacities about an axis by a symbol, in one step where the two senses agree."""
    symbols = [symbol for symbol in VALUES if symbol.startswith(f"φM_s{axis}")]
    before, alike = [calc[symbol] for symbol in symbols], math.isclose(*(calc[symbol] for symbol in symbols))
    for symbol, value in zip(symbols, before, strict=True):
        calc.let(f"φM_{axis}0", value, KNM)
        if not alike or symbol == symbols[0]:
            shown = f"φM_s{axis}" if alike else symbol
            name = named.name if alike else f"{named.name}, {VALUES[symbol].name.partition(', ')[2]}"
            calc.step(name, named.clause or "", f"{shown} = {factor} * φM_{axis}0", calc[factor] * value, KNM)
        calc.let(symbol, calc[factor] * value, KNM)


def millimetres(value: float) -> str:
    return amount(value, MM)
