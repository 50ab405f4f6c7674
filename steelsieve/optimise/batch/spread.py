"""Shares out a search's checks among a cluster's workers."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from steelsieve.catalog import Catalogue
from steelsieve.checks.job import Job
from steelsieve.checks.members import screen_verdicts
from steelsieve.checks.subsets import only
from steelsieve.kernels.records import Loading
from steelsieve.optimise.batch.crews import Crew, in_order


class _Bulk(NamedTuple):
    """What stays the same from one batch of trials to the next."""

    loading: Loading
    catalogue: Catalogue


def pieces(crew: Crew, count: int, least: int = 1) -> list[np.ndarray]:
    """Indices, with a few pieces for each worker to even out their times."""
    return np.array_split(np.arange(count), max(min(2 * crew.size(), count // least), 1))


def _screen(bulk: _Bulk, job: Job, threads: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    load_set = replace(job.load_set, loading=bulk.loading)
    return screen_verdicts(replace(job, load_set=load_set, catalogue=bulk.catalogue, threads=threads))


def screen_on(crew: Crew | None, job: Job) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """As `screen_verdicts`."""
    if crew is None:
        return screen_verdicts(job)
    lists = pieces(crew, job.load_set.members.height)
    bare = replace(job, load_set=replace(job.load_set, loading=None), catalogue=None)  # type: ignore[arg-type]
    found = in_order(
        crew, _screen, _Bulk(job.load_set.loading, job.catalogue), [only(bare, some) for some in lists]
    )
    shifted = (
        (summaries, some[member_of], verdicts)
        for some, (summaries, member_of, verdicts) in zip(lists, found, strict=True)
    )
    summaries, member_of, verdicts = (
        np.concatenate(parts, dtype=parts[0].dtype) for parts in zip(*shifted, strict=True)
    )
    return summaries, member_of, verdicts
