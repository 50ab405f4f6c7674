"""Screens members against their hot-rolled candidates."""

import numpy as np

from steelsieve.checks.batches import Batch, failing_verdicts, run_batches
from steelsieve.checks.job import Job
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.nzs3404.screening import detail_members, screen_members
from steelsieve.kernels.nzs3404.tile import CHECK_COUNT


def screen_hot_rolled(job: Job, *, in_detail: bool) -> tuple[np.ndarray, np.ndarray]:
    """Each member's SUMMARY, and a row for each member and candidate: its verdict, then any by check.

    `in_detail`, each member must have one candidate.
    """
    packed = pack_tiles(job.catalogue.frame, job.load_set.selections)
    candidates = packed.candidates[job.load_set.members["selection"].to_numpy()]
    starts = np.concatenate([[0], np.cumsum(candidates["count"])])
    verdicts, each = (
        failing_verdicts(int(starts[-1])),
        failing_verdicts((len(candidates), CHECK_COUNT * in_detail)),
    )
    each["utilisation"] = 0.0

    def work(batch: Batch) -> None:
        own = verdicts[starts[batch.members.start] : starts[batch.members.stop]]
        screen_members(batch.tiles, candidates[batch.members], batch.demands, batch.bounds, own)
        if in_detail:
            detail_members(batch.tiles, candidates[batch.members], batch.demands, each[batch.members])

    summaries = run_batches(job, job.load_set.records, np.arange(len(candidates)), packed.tiles, work)
    return summaries, np.hstack([verdicts[:, None], each]) if in_detail else verdicts[:, None]
