"""Chunks of a load set that is in memory. It goes to each worker once."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.job import Job
from steelsieve.checks.subsets import only
from steelsieve.optimise.batch.driver import Chunk, Driver
from steelsieve.optimise.batch.store import Part

# Gives the results of a job's members. Each has its place in the whole run, or -1 if it is only a visitor.
Conclude = Callable[[Job, np.ndarray], Part]


class _Shared(NamedTuple):
    job: Job
    conclude: Conclude


def pack(units: np.ndarray, sizes: np.ndarray, room: float) -> np.ndarray:
    """Each member's chunk. Units are numbered by their first members, and none is parted."""
    totals = np.bincount(units, sizes)
    numbers = np.unique(((np.cumsum(totals) - totals) // room)[units], return_inverse=True)[1]
    return np.asarray(numbers)


def members_by_chunk(chunk_of: np.ndarray) -> list[np.ndarray]:
    return np.split(np.argsort(chunk_of, kind="stable"), np.cumsum(np.bincount(chunk_of))[:-1])


def _work(shared: _Shared, members: np.ndarray, threads: int) -> Part:
    return shared.conclude(replace(only(shared.job, members), threads=threads), members)


def run_held(
    job: Job, conclude: Conclude, driver: Driver, size: int, *, by_group: bool
) -> Iterator[dict[str, Any]]:
    """What each chunk has to say. The driver is left with their rows."""
    together = pl.col("group_number") if by_group else pl.col("index").min().over("run")
    units = job.load_set.members.select(together).to_series().to_numpy()
    lists = members_by_chunk(pack(units, np.ones(len(units)), size))
    chunks = [Chunk(f"members-{number}", len(members), members) for number, members in enumerate(lists)]
    for _, part in driver.run(
        _work, _Shared(replace(job, progress=None), conclude), lambda: chunks, len(units)
    ):
        yield part.about
