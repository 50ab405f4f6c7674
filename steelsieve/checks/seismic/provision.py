"""Adds section 12 to the verdicts on members."""

import numpy as np

from steelsieve.checks.batches import Batch, failing_verdicts, run_batches
from steelsieve.checks.job import Job
from steelsieve.checks.provisions import Screen, Screened, add_ratio, add_rule
from steelsieve.checks.seismic.notes import describe
from steelsieve.checks.seismic.records import profiles_of, section_records
from steelsieve.checks.subsets import only
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic.sections import check_sections
from steelsieve.kernels.nzs3404.tile import TILE
from steelsieve.loads.seismic.marks import combination_marks
from steelsieve.loads.seismic.profiles import needs_actions

__all__ = ["affects", "describe", "screen"]

_ON_SECTIONS = ["category", "role", "system", "broken", "tension_only"]


def walks_with_actions(job: Job) -> bool:
    """Whether `size` needs the walk that checks section 12 as it goes."""
    return bool(needs_actions(profiles_of(job)).any())


def _section_verdicts(job: Job, profiles: np.ndarray, member_of: np.ndarray, rows: np.ndarray) -> np.ndarray:
    verdicts = failing_verdicts(len(rows))
    check_sections(section_records(job.catalogue.frame), rows.copy(), profiles, member_of, verdicts)
    return verdicts


def affects(job: Job) -> np.ndarray:
    """Of the members that the plain walk could take, those with a candidate that breaks a rule."""
    profiles, selection = profiles_of(job), job.load_set.members["selection"].to_numpy()
    plain = ~needs_actions(profiles)
    if not plain.any():
        return plain
    cells = np.array([selection, *(profiles[name] for name in _ON_SECTIONS)], np.int64)
    keys = np.asarray(np.ravel_multi_index(tuple(cells), tuple(cells.max(axis=1) + 1)))
    _, firsts, kind = np.unique(keys, return_index=True, return_inverse=True)
    lists = [job.load_set.selections[each] for each in selection[firsts]]
    kind_of = np.repeat(np.arange(len(lists)), [len(rows) for rows in lists])
    verdicts = _section_verdicts(job, profiles[firsts], kind_of, np.concatenate(lists))
    return np.asarray((np.bincount(kind_of, verdicts["provision_rule"]) > 0)[kind] & plain)


def merge(overall: np.ndarray, own: np.ndarray) -> None:
    add_ratio(overall, own)
    first = (own["provision_rule"] != 0) & (overall["rules"] == 0)
    overall["rules_combination"][first] = own["rules_combination"][first]
    add_rule(overall, own["provision_rule"])


def _with_actions(job: Job, member_of: np.ndarray, rows: np.ndarray, width: int) -> np.ndarray:
    from steelsieve.kernels.nzs3404.seismic.scan import Bench, judge_pairs

    sections, profiles = section_records(job.catalogue.frame), profiles_of(job)
    marks, verdicts = combination_marks(job.load_set), failing_verdicts((len(rows), width))

    def work(batch: Batch) -> None:
        pairs = slice(*np.searchsorted(member_of, [batch.members.start, batch.members.stop]))
        bench = Bench(sections, profiles[batch.members], marks, batch.demands)
        judge_pairs(bench, member_of[pairs] - batch.members.start, rows[pairs], np.inf, verdicts[pairs])

    run_batches(job, job.load_set.records, np.arange(len(profiles)), np.zeros(1, TILE), work)
    return verdicts


def screen(job: Job, in_detail: bool, inner: Screen) -> Screened:
    summaries, member_of, verdicts = inner(job, in_detail)
    profiles, rows = profiles_of(job), verdicts["row"][:, 0]
    own = failing_verdicts((len(rows), 1 + n.CHECK_COUNT * in_detail))
    own["utilisation"] = 0.0
    acting = needs_actions(profiles)
    plain = ~acting[member_of]
    if plain.any():
        own[plain, 0] = _section_verdicts(job, profiles, member_of[plain], rows[plain])
    if acting.any():
        renumbered = (np.cumsum(acting) - 1)[member_of[~plain]]
        own[~plain] = _with_actions(only(job, np.flatnonzero(acting)), renumbered, rows[~plain], own.shape[1])
    merge(verdicts[:, 0], own[:, 0])
    return Screened(summaries, member_of, np.hstack([verdicts, own[:, 1:]]) if in_detail else verdicts)
