"""`check` and `screen`: every candidate of every member."""

import numpy as np
import polars as pl

from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.kinds import screen_all
from steelsieve.checks.results import FAIL, conclude, gather_facts, verdict_frame


def screen_verdicts(job: Job) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each member's summary; and for each member and candidate, the member's index and the verdict."""
    summaries, member_of, verdicts = screen_all(job)
    return summaries, member_of, verdicts[:, 0]


def screen(job: Job) -> Outcome:
    summaries, member_of, verdicts = screen_verdicts(job)
    return conclude(job, gather_facts(job, summaries, member_of, verdict_frame(job, verdicts)), FAIL)


def check(job: Job) -> Outcome:
    return conclude_check(job, *screen_verdicts(job))


def conclude_check(job: Job, summaries: np.ndarray, member_of: np.ndarray, verdicts: np.ndarray) -> Outcome:
    facts = gather_facts(job, summaries, member_of, verdict_frame(job, verdicts))
    return conclude(job, facts.with_columns(stepped=pl.col("row").n_unique().over("run") > 1), FAIL)


def check_in_detail(job: Job) -> tuple[Outcome, pl.DataFrame]:
    """The outcome by member, and a table with a row for each check that applies and each broken rule."""
    summaries, everyone, verdicts = screen_all(job, in_detail=True)
    outcome = conclude_check(job, summaries, everyone, verdicts[:, 0])
    # The overall verdict goes last, as the row for a broken rule or for a member with nothing else to show.
    each = np.roll(verdicts, -1, axis=1)
    last = each[:, -1]
    each["row"], each["restraint_force"] = verdicts["row"][:, :1], verdicts["restraint_force"][:, :1]
    last["utilisation"], last["x"], last["check"], last["combination"] = 0.0, np.nan, -1, -1
    shown = (each["utilisation"] > 0.0) & outcome.facts["checked"].to_numpy()[:, None]
    shown[:, -1] = (last["rules"] != 0) | ~shown.any(axis=1)
    detail = conclude_check(job, summaries, np.nonzero(shown)[0], each[shown])
    return outcome, detail.table.with_columns(
        utilisation=pl.when(~detail.facts["by_rule"]).then("utilisation")
    )
