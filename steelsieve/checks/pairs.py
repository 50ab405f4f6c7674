"""Members paired with candidates, for provisions that add checks to those of the bare steel."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.job import Job
from steelsieve.checks.provisions import Screened, add_ratio, add_rule
from steelsieve.checks.subsets import only, with_sections


class Pairs(NamedTuple):
    """In the order of a screen's verdicts."""

    member: np.ndarray
    row: np.ndarray  # of the catalogue


class Ratio(NamedTuple):
    """One check, pair by pair. It is 0 where it does not apply."""

    utilisation: np.ndarray
    combination: np.ndarray
    x: np.ndarray


def pairs_of(job: Job) -> Pairs:
    selections, selection = job.load_set.selections, job.load_set.members["selection"].to_numpy()
    lengths = np.array([len(rows) for rows in selections])
    counts = lengths[selection]
    member = np.repeat(np.arange(len(selection)), counts)
    shift = (np.cumsum(lengths) - lengths)[selection] - (np.cumsum(counts) - counts)
    return Pairs(member, np.concatenate(selections)[np.arange(len(member)) + shift[member]])


def job_of_rows(job: Job, facts: pl.DataFrame) -> Job:
    """A job whose pairs are the member `index` and catalogue `row` of each row of `facts`."""
    wanted, pairs = Pairs(facts["index"].to_numpy(), facts["row"].to_numpy()), pairs_of(job)
    if all(map(np.array_equal, wanted, pairs)):
        return replace(job, progress=None)
    return with_sections(only(job, wanted.member), wanted.row)


def with_ratios(screened: Screened, ratios: Mapping[int, Ratio], *, in_detail: bool) -> Screened:
    """Let these checks, by number, govern where they are the worst. In detail, each has its own verdict."""
    overall, each = screened.verdicts[:, 0], []
    for number, ratio in ratios.items():
        if not ratio.utilisation.any():
            continue
        own = failing_verdicts(len(overall))
        own["utilisation"] = np.where(np.isnan(ratio.utilisation), np.inf, ratio.utilisation)
        own["check"], own["combination"], own["x"] = number, ratio.combination, ratio.x
        own["traits"] = overall["traits"]  # the notes on the bare steel are read from these
        add_ratio(overall, own)
        each += [own[:, None]] * in_detail
    return screened._replace(verdicts=np.hstack([screened.verdicts, *each])) if each else screened


def add_uncovered(screened: Screened, rules: np.ndarray) -> None:
    add_rule(screened.verdicts[:, 0], rules, uncovered=True)
