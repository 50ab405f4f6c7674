"""The loads that a study names, and their combinations on a built-in structure."""

from collections.abc import Collection
from itertools import permutations
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.loads import asnzs1170
from steelsieve.loads.combinations import CONSTRUCTION, FIRE, LONG_TERM, SLS, ULS, VIBRATION, WET
from steelsieve.optimise.sweep.statics import Loads

OWN_WEIGHT_FACTOR = {ULS: 1.2, SLS: 1.0}  # beside loads that are factored already


class Action(NamedTuple):
    case: str
    kind: str  # as --case gives it
    direction: float = 1.0


UNFACTORED = {
    "dead": Action("G", "G"),
    "live": Action("Q", "Q"),
    "snow": Action("S", "S"),
    "wind": Action("W", "W"),
    "uplift": Action("Wup", "W", -1.0),
    "service_wind": Action("Ws", "Ws"),
    "service_uplift": Action("Wsup", "Ws", -1.0),
}
FACTORED = {"ultimate": ULS, "service": SLS}
POURING = (WET, CONSTRUCTION)  # on a composite beam: the dead load that is poured, and the workers
VIBRATING = 0.1  # of the live load
_HEATED = ("fire_rating", "steel_temperature")
UNIFORM_UNITS = ("kpa", "kn_m")  # over the spacing, and along the member
UNITS = (*UNIFORM_UNITS, "kn")
LOAD_INPUTS = {f"{load}_{unit}": load for load in (*UNFACTORED, *FACTORED, *POURING) for unit in UNITS}
LIVE_USES = {"floor": "Q", "roof": "Q:roof", "storage": "Q:storage"}


class Case(NamedTuple):
    """One combination, with live load on one set of spans."""

    name: str
    limit_state: str
    factors: dict[str, float]  # by load
    own_weight: float
    live_on: tuple[bool, ...]
    lapped: bool = False
    always_weighed: bool = False  # even against an upward load


def _patterns(spans: int) -> dict[str, tuple[bool, ...]]:
    """Every span; alternate spans; and the two at each support, with alternate ones beyond."""
    places = range(spans)
    sets = [[place % 2 == odd for place in places] for odd in (0, 1)]
    sets += [[(place - at + (place < at)) % 2 == 0 for place in places] for at in range(1, spans)]
    named = {
        f" (Q on {' '.join(str(n + 1) for n in places if on[n])})": tuple(on)
        for on in sets
        if any(on) and not all(on)
    }
    return {"": (True,) * spans} | named


def _stages(given: Collection[str], psi_l: float, spans: int) -> list[Case]:
    """The further combinations that composite, frequency and fire inputs call for."""
    loads, whole, cases = {LOAD_INPUTS.get(name) for name in given}, (True,) * spans, []
    lasting = {"dead": 1.0, "live": psi_l}
    if WET in loads:
        cases += [
            Case("1.35Gwet", CONSTRUCTION, {WET: 1.35}, 1.35, whole),
            Case("1.2Gwet+1.5Qc", CONSTRUCTION, {WET: 1.2, CONSTRUCTION: 1.5}, 1.2, whole),
            Case("Gwet", WET, {WET: 1.0}, 1.0, whole),
            Case(f"G+{psi_l:g}Q sustained", LONG_TERM, lasting, 1.0, whole),
        ]
    if any(name.startswith("min_frequency") for name in given):
        cases.append(Case(f"G+{VIBRATING}Q moving", VIBRATION, {"dead": 1.0, "live": VIBRATING}, 1.0, whole))
    if any(name.startswith(_HEATED) for name in given):
        patterns = _patterns(spans) if "live" in loads else {"": whole}
        cases += [
            Case(f"G+{psi_l:g}Q in fire{words}", FIRE, lasting, 1.0, on) for words, on in patterns.items()
        ]
    return cases


def combination_factors(cases: list[Case]) -> np.ndarray:
    """By combination and case. Each is one case, but a composite beam's service load is in two parts."""
    factors, states = np.eye(len(cases)), [each.limit_state for each in cases]
    if WET in states:
        factors[np.isin(states, (SLS, LONG_TERM)), states.index(WET)] = 1.0
    return factors


def list_cases(given: Collection[str], live_use: str, spans: int, *, laps: bool) -> list[Case]:
    """In the checks' order. Laps may slip, so strength is checked with and without their stiffness."""
    loads, whole = {LOAD_INPUTS[name] for name in given if name in LOAD_INPUTS}, (True,) * spans
    cases = [
        Case(load, state, {load: 1.0}, OWN_WEIGHT_FACTOR[state], whole)
        for load, state in FACTORED.items()
        if load in loads
    ]
    cases += [  # a uniform and a point load may oppose each other, and then own weight may help or harm
        each._replace(name=f"{each.name}, with own weight", always_weighed=True)
        for each in cases
        if f"{each.name}_kn" in given and any(f"{each.name}_{unit}" in given for unit in UNIFORM_UNITS)
    ]
    if not cases:
        actions = {
            action.case: load for load, action in UNFACTORED.items() if load in loads or load == "dead"
        }
        kinds = {
            case: LIVE_USES[live_use] if load == "live" else UNFACTORED[load].kind
            for case, load in actions.items()
        }
        for each in asnzs1170.build_combinations(kinds, asnzs1170.PSI):
            factors = {
                actions[case]: factor * UNFACTORED[actions[case]].direction for case, factor in each.factors
            }
            patterns = _patterns(spans) if "live" in factors else {"": whole}
            cases += [
                Case(each.name + words, each.limit_state, factors, factors["dead"], on)
                for words, on in patterns.items()
            ]
        cases += _stages(given, asnzs1170.PSI[LIVE_USES[live_use]].l, spans)
    if laps:
        cases += [
            each._replace(name=f"{each.name}, stiff laps", lapped=True)
            for each in cases
            if each.limit_state in (ULS, FIRE)
        ]
    return sorted(cases, key=lambda each: (each.limit_state != ULS, each.name))


def combine(points: pl.DataFrame, cases: list[Case], *, column: bool) -> tuple[Loads, np.ndarray]:
    """The loads but for own weight; and its factor by point and case, or 0 if their sum acts upward."""
    shape = (points.height, len(cases), len(cases[0].live_on))
    w, P = np.zeros(shape), np.zeros(shape)
    for name in (name for name in points.columns if name in LOAD_INPUTS):
        load, values = LOAD_INPUTS[name], points[name].cast(pl.Float64).to_numpy()
        values = values * points["spacing_m"].to_numpy() if name.endswith("kpa") else values
        by_case = [each.factors.get(load, each.factors.get("dead", 0.0) * (load == WET)) for each in cases]
        factors = np.array(by_case)[:, None] * [
            each.live_on if load == "live" else [1] * shape[2] for each in cases
        ]
        added = values[:, None, None] * factors
        if name.endswith("_kn"):
            P += 1000 * added
        else:
            w += added
    upward = ((P < 0) | ((w < 0) & (not column))).any(axis=2)  # a column's w is sideways
    weighed = ~upward | np.array([each.always_weighed for each in cases])
    own_weight = weighed * np.array([each.own_weight for each in cases])
    for case, part in np.argwhere(combination_factors(cases) > np.eye(len(cases))):
        for values in (w, P, own_weight):
            values[:, case] -= values[:, part]
    return Loads(w, P), own_weight


def can_govern(loads: Loads, cases: list[Case]) -> np.ndarray:
    """By point and case: false where another case of its limit state is the same load, only more of it."""
    parts = [each[:, :, span].T for each in loads if each.any() for span in range(each.shape[2])] or [
        loads.w[:, :, 0].T
    ]
    size = np.maximum.reduce(np.abs(parts))
    directions = np.ascontiguousarray((np.array(parts) / np.where(size > 0, size, 1.0)).transpose(1, 0, 2))
    kept = np.ones(size.shape, bool)
    if any(each.limit_state == WET for each in cases):
        return kept.T  # as cases are then not whole combinations
    for (one, this), (other, that) in permutations(enumerate(cases), 2):
        if (this.limit_state, this.lapped, this.live_on) == (that.limit_state, that.lapped, that.live_on):
            alike = (np.abs(directions[one] - directions[other]) < 1e-12).all(axis=0) | (size[one] == 0)
            kept[one] &= ~(alike & (size[one] <= size[other] if other < one else size[one] < size[other]))
    return np.ascontiguousarray(kept.T)
