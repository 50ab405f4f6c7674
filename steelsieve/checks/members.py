"""`check` and `screen`: every candidate of every member."""

import numpy as np
import polars as pl

from steelsieve.checks.batches import Batch, failing_verdicts, run_batches
from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.results import FAIL, conclude, gather_facts, verdict_frame
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.nzs3404.screening import detail_members, screen_members
from steelsieve.kernels.nzs3404.tile import CHECK_COUNT


def _candidates(job: Job) -> tuple[np.ndarray, np.ndarray]:
    """The tiles, and each member's CANDIDATES."""
    packed = pack_tiles(job.catalogue.frame, job.load_set.selections)
    return packed.tiles, packed.candidates[job.load_set.members["selection"].to_numpy()]


def screen_verdicts(job: Job) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each member's summary; and for each member and candidate, the member's index and the verdict."""
    tiles, candidates = _candidates(job)
    starts = np.concatenate([[0], np.cumsum(candidates["count"])])
    verdicts = failing_verdicts(int(starts[-1]))

    def work(batch: Batch) -> None:
        own = verdicts[starts[batch.members.start] : starts[batch.members.stop]]
        screen_members(batch.tiles, candidates[batch.members], batch.demands, batch.bounds, own)

    everyone = np.arange(len(candidates))
    summaries = run_batches(job, job.load_set.records, everyone, tiles, work)
    return summaries, np.repeat(everyone, candidates["count"]), verdicts


def screen(job: Job) -> Outcome:
    summaries, member_of, verdicts = screen_verdicts(job)
    return conclude(job, gather_facts(job, summaries, member_of, verdict_frame(job, verdicts)), FAIL)


def check(job: Job) -> Outcome:
    return _conclude_check(job, *screen_verdicts(job))


def _conclude_check(job: Job, summaries: np.ndarray, member_of: np.ndarray, verdicts: np.ndarray) -> Outcome:
    facts = gather_facts(job, summaries, member_of, verdict_frame(job, verdicts))
    return conclude(job, facts.with_columns(stepped=pl.col("row").n_unique().over("run") > 1), FAIL)


def check_in_detail(job: Job) -> tuple[Outcome, pl.DataFrame]:
    """The outcome by member, and a table with a row for each check that applies and each broken rule."""
    summaries, everyone, overall = screen_verdicts(job)
    tiles, candidates = _candidates(job)
    each = failing_verdicts((len(everyone), CHECK_COUNT + 1))
    each["utilisation"], each["row"] = 0.0, overall["row"][:, None]

    def work(batch: Batch) -> None:
        detail_members(batch.tiles, candidates[batch.members], batch.demands, each[batch.members])

    run_batches(job, job.load_set.records, everyone, tiles, work)
    outcome = _conclude_check(job, summaries, everyone, overall)
    checked = outcome.facts["checked"].to_numpy()
    shown = (each["utilisation"] > 0.0) & checked[:, None]
    # The spare last column is the row for a broken rule, or for a member with nothing else to show.
    for name in ("rules", "rules_combination"):
        each[name][:, CHECK_COUNT] = overall[name]
    each["x"][:, CHECK_COUNT] = np.nan
    shown[:, CHECK_COUNT] = (overall["rules"] != 0) | ~shown.any(axis=1)
    detail = _conclude_check(job, summaries, np.nonzero(shown)[0], each[shown])
    return outcome, detail.table.with_columns(
        utilisation=pl.when(~detail.facts["by_rule"]).then("utilisation")
    )
