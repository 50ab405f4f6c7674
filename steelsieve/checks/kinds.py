"""Sends each candidate to the checks of its own standard, and puts the verdicts back in order."""

from dataclasses import replace
from functools import partial

import numpy as np
import polars as pl

from steelsieve.catalog.shapes import ZEDS
from steelsieve.checks import hot_rolled
from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.job import Job
from steelsieve.checks.names import MOST_CHECKS
from steelsieve.checks.provisions import Screen, Screened, in_use
from steelsieve.checks.subsets import only, with_selections
from steelsieve.kernels.nzs3404.detailed.numbers import TOO_SLENDER
from steelsieve.kernels.verdicts import SUMMARY

# Zeds are screened apart from other cold-formed sections, as they alone can be lapped.
_HOT_ROLLED, _NESTING, _OTHER = range(3)


def cold_formed_members(job: Job) -> np.ndarray:
    """Whether each member has any cold-formed candidate."""
    cold = job.catalogue.frame["cold_formed"].to_numpy()
    lists: np.ndarray = np.array([cold[rows].any() for rows in job.load_set.selections])
    return np.take(lists, job.load_set.members["selection"].to_numpy())


def screen_all(job: Job, *, in_detail: bool = False) -> Screened:
    """Every candidate of every member, by its standard and by the provisions in use."""
    screen: Screen = screen_bare
    for provision in reversed(in_use(job)):
        screen = partial(provision.screen, inner=screen)
    return screen(job, in_detail)


def screen_bare(job: Job, in_detail: bool) -> Screened:
    selections, selection = job.load_set.selections, job.load_set.members["selection"].to_numpy()
    lengths = np.array([len(rows) for rows in selections])
    member_of = np.repeat(np.arange(len(selection)), lengths[selection])
    if not cold_formed_members(job).any():
        summaries, verdicts = hot_rolled.screen_hot_rolled(job, in_detail=in_detail)
        return Screened(summaries, member_of, _limit_slenderness(job, member_of, verdicts))
    from steelsieve.checks.cold_formed.screening import screen_cold_formed

    kind = pl.when(~pl.col("cold_formed")).then(_HOT_ROLLED).when(pl.col("shape").is_in(ZEDS)).then(_NESTING)
    kinds = job.catalogue.frame.select(kind.otherwise(_OTHER)).to_series().to_numpy()
    shift = (np.cumsum(lengths) - lengths)[selection] - (np.cumsum(lengths[selection]) - lengths[selection])
    rows = np.concatenate(selections)[np.arange(len(member_of)) + shift[member_of]]
    summaries = np.zeros(len(selection), SUMMARY)
    verdicts = failing_verdicts((len(rows), 1 + MOST_CHECKS * in_detail))
    verdicts["utilisation"][:, 1:] = 0.0
    for wanted in np.flatnonzero(np.bincount(kinds[rows])):
        lists = [some[kinds[some] == wanted] for some in selections]
        members = np.flatnonzero(np.array([len(some) for some in lists])[selection])
        part = replace(only(with_selections(job, lists, selection), members), progress=job.progress)
        if wanted == _HOT_ROLLED:
            summarised, found = hot_rolled.screen_hot_rolled(part, in_detail=in_detail)
        else:
            summarised, found = screen_cold_formed(part, nesting=wanted == _NESTING, in_detail=in_detail)
        summarised["traits"] |= summaries["traits"][members]
        summaries[members], verdicts[kinds[rows] == wanted, : found.shape[1]] = summarised, found
    return Screened(summaries, member_of, _limit_slenderness(job, member_of, verdicts))


def _limit_slenderness(job: Job, member_of: np.ndarray, verdicts: np.ndarray) -> np.ndarray:
    """The user's own limit on Le / r, whichever standard the section is checked to."""
    limits = job.load_set.members["max_slenderness"]
    if limits.null_count() < len(limits):
        least = (pl.min_horizontal("Iy", "I2") / pl.col("Ag")).sqrt()
        radii = job.catalogue.frame.select("rx", least).to_numpy()[verdicts["row"][:, 0]]
        slenderness = (job.load_set.records["le"][member_of] / radii).max(axis=1)
        verdicts["rules"][:, 0] |= TOO_SLENDER * (slenderness > limits.to_numpy()[member_of])
    return verdicts
