"""Fire as a provision. Every member with forces in a fire combination gets a limiting temperature."""

import numpy as np
import polars as pl

from steelsieve.checks.fire import hot_rolled
from steelsieve.checks.fire import names as n
from steelsieve.checks.fire.found import FOUND, Assessed, nothing_found
from steelsieve.checks.fire.notes import described
from steelsieve.checks.job import Job
from steelsieve.checks.names import UNCOVERED
from steelsieve.checks.pairs import Ratio, add_uncovered, job_of_rows, pairs_of, with_ratios
from steelsieve.checks.provisions import Described, Screen, Screened, add_rule
from steelsieve.checks.subsets import only, with_selections
from steelsieve.kernels.verdicts import VERDICT


def affects(job: Job) -> np.ndarray:
    return np.full(job.load_set.members.height, bool(job.load_set.provisions["fire"].combinations))


def _by_standard(job: Job, ultimate: np.ndarray, *, cold: bool) -> Assessed:
    if not cold:
        return hot_rolled.conclude(hot_rolled.work(job, ultimate))
    from steelsieve.checks.fire import cold_formed

    return cold_formed.work(job, ultimate).assessed


def assess(job: Job, ultimate: np.ndarray) -> Assessed:
    """`ultimate` has each pair's verdict under the other combinations."""
    is_cold, count = job.catalogue.frame["cold_formed"].to_numpy(), len(ultimate)
    selection, rows = job.load_set.members["selection"].to_numpy(), pairs_of(job).row
    whole = Assessed(nothing_found(count), {})
    for cold in (False, True) if job.load_set.provisions["fire"].combinations else ():
        own = is_cold[rows] == cold
        if own.all():
            return _by_standard(job, ultimate, cold=cold)
        if own.any():
            lists = [some[is_cold[some] == cold] for some in job.load_set.selections]
            members = np.flatnonzero(np.array([len(some) for some in lists])[selection])
            part = only(with_selections(job, lists, selection), members)
            whole.found[own], ratios = _by_standard(part, ultimate[own], cold=cold)
            for number, ratio in ratios.items():
                whole.ratios[number] = Ratio(*(np.zeros(count, values.dtype) for values in ratio))
                for into, values in zip(whole.ratios[number], ratio, strict=True):
                    into[own] = values
    return whole


def screen(job: Job, in_detail: bool, inner: Screen) -> Screened:
    screened = inner(job, in_detail)
    overall = screened.verdicts[:, 0]
    found, ratios = assess(job, overall)
    further = found["rules"] & ~overall["rules"]
    add_rule(overall, n.BROKEN_IN_FIRE * (further & ~UNCOVERED != 0))
    add_uncovered(screened, np.where(further & UNCOVERED, n.NO_RULE_IN_FIRE, found["uncovered"]))
    return with_ratios(screened, ratios, in_detail=in_detail)


def verdicts_in(facts: pl.DataFrame) -> np.ndarray:
    """As much of them as `assess` reads."""
    verdicts = np.zeros(facts.height, VERDICT)
    for name in VERDICT.names or ():
        if name.endswith("_flat"):
            verdicts[name] = facts[name].to_numpy()
    return verdicts


def describe(job: Job, facts: pl.DataFrame) -> Described:
    found = assess(job_of_rows(job, facts), verdicts_in(facts)).found
    members = job.load_set.members.select("fire_rating", "fire_sides", "fire_product", "fire_assembly")
    figures = pl.DataFrame({f"in_fire_{name}": found[name].copy() for name in FOUND.names or ()}).fill_nan(
        None
    )
    return described(job, figures.hstack(members[facts["index"]]))
