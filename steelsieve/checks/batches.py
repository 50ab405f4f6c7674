"""Runs a kernel over members in batches, on several threads.

Threads call serial kernels that release the GIL. Unlike `prange`, that loses no exception, survives a fork,
compiles faster and can report progress. Batches share no state, so the thread count changes no result.
"""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from typing import NamedTuple, TypeVar

import numpy as np

from steelsieve.checks.job import Job
from steelsieve.checks.tiles import aligned_copy
from steelsieve.kernels.nzs3404.demands import DEMAND, STATION, Demands, reduce_members
from steelsieve.kernels.nzs3404.segments import SEGMENT
from steelsieve.kernels.nzs3404.tile import BOUND
from steelsieve.kernels.verdicts import SUMMARY, VERDICT
from steelsieve.loads.load_set import LoadSet

_DEMANDS_A_BATCH = 8192  # enough to hide the cost of a call, and few enough to stay in cache
_BATCHES_A_THREAD = 4
FIRST_ROOM = 16 * _DEMANDS_A_BATCH  # for stations or segments, which grows if need be

_Space = TypeVar("_Space")


class Batch(NamedTuple):
    members: slice
    demands: Demands
    tiles: np.ndarray
    bounds: np.ndarray


class Workspace:
    """One thread's arrays, reused from batch to batch."""

    def __init__(self, load_set: LoadSet, tiles: np.ndarray) -> None:
        self.loading, self.pad, self.tiles = load_set.loading, load_set.sketchpad(), aligned_copy(tiles)
        self.most_demands = 2 * len(self.loading.combinations)  # of one member
        self.bounds = aligned_copy(np.zeros(self.most_demands, BOUND))
        self.demands = np.empty(0, DEMAND)
        self._make_room(FIRST_ROOM)

    def _make_room(self, size: int) -> None:
        self.segments, self.stations = np.empty(size, SEGMENT), np.empty(size, STATION)

    def reduce(self, members: np.ndarray, summaries: np.ndarray) -> Demands:
        if len(self.demands) < len(members) * self.most_demands:
            self.demands = np.empty(len(members) * self.most_demands, DEMAND)
        while True:
            batch = Demands(members, summaries, self.demands, self.segments, self.stations)
            if reduce_members(self.loading, self.pad, batch):
                return batch
            summaries.view(np.uint8)[:] = 0
            self._make_room(4 * len(self.stations))


def run_batches(
    job: Job, members: np.ndarray, breaks: np.ndarray, tiles: np.ndarray, work: Callable[[Batch], None]
) -> np.ndarray:
    """Call `work` on batches of `members`, cut only at `breaks`. Returns each member's SUMMARY."""
    summaries = np.zeros(len(members), SUMMARY)

    def reduce_and_work(space: Workspace, some: slice) -> None:
        work(Batch(some, space.reduce(members[some], summaries[some]), space.tiles, space.bounds))

    in_batches(job, len(members), breaks, lambda: Workspace(job.load_set, tiles), reduce_and_work)
    return summaries


def in_batches(
    job: Job,
    count: int,
    breaks: np.ndarray,
    new_space: Callable[[], _Space],
    work: Callable[[_Space, slice], None],
) -> None:
    """Share out `count` members among threads, each with a workspace of its own."""
    by_cache = _DEMANDS_A_BATCH // max(len(job.load_set.loading.combinations), 1)
    step = max(min(by_cache, count // (_BATCHES_A_THREAD * job.threads)), 1)
    cuts = np.unique(breaks[np.searchsorted(breaks, np.arange(0, count, step), side="right") - 1])
    local = threading.local()

    def run(span: tuple[int, int]) -> int:
        if not hasattr(local, "space"):
            local.space = new_space()
        work(local.space, slice(*span))
        return span[1]

    pool = ThreadPoolExecutor(job.threads)
    try:
        for done in pool.map(run, pairwise([*cuts.tolist(), count])):
            if job.progress:
                job.progress(done, count)
    finally:
        pool.shutdown(cancel_futures=True)


def failing_verdicts(shape: int | tuple[int, int]) -> np.ndarray:
    """Verdicts that fail, until a kernel says otherwise."""
    verdicts = np.zeros(shape, VERDICT)
    verdicts["utilisation"] = np.inf
    for name in ("row", "check", "combination", "rules_combination"):
        verdicts[name] = -1
    return verdicts
