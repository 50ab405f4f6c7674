"""Fatigue as a provision. It assesses the members that have loading events."""

import numpy as np
import polars as pl

from steelsieve.checks.fatigue import names as n
from steelsieve.checks.fatigue import notes
from steelsieve.checks.fatigue.screening import Assessed, assess, diagram_traits
from steelsieve.checks.job import Job
from steelsieve.checks.pairs import Ratio, add_uncovered, job_of_rows, pairs_of, with_ratios
from steelsieve.checks.provisions import Described, Screen, Screened
from steelsieve.checks.subsets import only
from steelsieve.kernels.fatigue.numbers import NORMAL, SHEAR
from steelsieve.loads.fatigue.settling import CLASSIFIED

_HAS_EVENTS = pl.col("end_event") > pl.col("first_event")


def _where(job: Job, condition: pl.Expr) -> np.ndarray:
    return job.load_set.members.select(condition).to_series().to_numpy()


def affects(job: Job) -> np.ndarray:
    return _where(job, CLASSIFIED)


def ratios_of(job: Job, assessed: Assessed) -> dict[int, Ratio]:
    details, facts = assessed
    combinations = np.array([*job.load_set.provisions["fatigue"].combinations, -1])
    applies, cold = (facts["classified"] & (facts["uncovered"] == 0)).to_numpy(), details["cold_formed"]

    def ratio(where: np.ndarray, utilisation: np.ndarray, state: np.ndarray, x: np.ndarray) -> Ratio:
        return Ratio(np.where(applies & where, utilisation, 0.0), combinations[state], x)

    ratios = {}
    for (kind, basis, of_cold_formed), number in n.ASSESSMENTS.items():
        worst = details["worst"][:, kind]
        if (where := (worst["basis"] == basis) & (cold == of_cold_formed)).any():
            ratios[number] = ratio(where, worst["ratio"], worst["state"], worst["x"])
    peak, normal = (
        (details["peak_ratio"], details["peak_state"], details["peak_x"]),
        details["worst"][:, NORMAL],
    )
    return ratios | {
        n.PEAK: ratio(~cold, *peak),
        n.COLD_FORMED_PEAK: ratio(cold, *peak),
        n.RANGE: ratio(~cold, details["range_ratio"], normal["state"], normal["range_x"]),
    }


def screen(job: Job, in_detail: bool, inner: Screen) -> Screened:
    screened, members = inner(job, in_detail), affects(job)
    if not members.any():
        return screened
    assessed, own = assess(only(job, np.flatnonzero(members))), members[screened.member_of]

    def spread(values: np.ndarray) -> np.ndarray:
        whole = np.zeros(len(own), values.dtype)
        whole[own] = values
        return whole

    add_uncovered(screened, spread(assessed.facts["uncovered"].to_numpy()))
    ratios = {number: Ratio(*map(spread, each)) for number, each in ratios_of(job, assessed).items()}
    return with_ratios(screened, ratios, in_detail=in_detail)


def describe(job: Job, facts: pl.DataFrame) -> Described:
    some = job_of_rows(job, facts)
    members = _where(some, _HAS_EVENTS)
    if not members.any():
        return notes.unassessed(job.load_set.members[facts["index"]])
    cycled = only(some, np.flatnonzero(members))
    assessed = assess(cycled)
    details, own = assessed.details, members[pairs_of(some).member]
    figures = assessed.facts.with_columns(
        utilisation=np.max([each.utilisation for each in ratios_of(job, assessed).values()], axis=0),
        range=details["worst"]["range"][:, NORMAL].copy(),
        varies=details["swing"].max(axis=1) > 0.0,
        sheared=details["worst"]["range"][:, SHEAR] > 0.0,
        exempt=pl.Series(details["exempt"].copy()) & (pl.col("uncovered") == 0),
        thickness=details["thickness"].copy(),
        traits=diagram_traits(cycled)[pairs_of(cycled).member],
    )
    place = pl.Series(np.where(own, np.cumsum(own) - 1, -1)).replace(-1, None)
    return notes.described(job.load_set.members[facts["index"]], figures.select(pl.all().gather(place)))
