"""Composite members and the frequency screen, as a provision.

A composite member's verdict is the bare steel's under the construction combinations, with section 13's added.
"""

import numpy as np
import polars as pl

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.composite import beams, bearing, columns
from steelsieve.checks.composite import names as n
from steelsieve.checks.composite.beams import members_where
from steelsieve.checks.composite.findings import describe
from steelsieve.checks.composite.loading import construction_job
from steelsieve.checks.job import Job
from steelsieve.checks.names import UNCOVERED
from steelsieve.checks.provisions import Screen, Screened, add_ratio, add_rule
from steelsieve.checks.subsets import only
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.detailed.numbers import ONLY_BEARING_FAILS, TOO_SLENDER
from steelsieve.kernels.verdicts import NOT_A_NUMBER, TOO_DEEP, TOO_WIDE
from steelsieve.loads.composite.cells import BEARS, IS_BEAM, IS_COLUMN, IS_SCREENED

__all__ = ["affects", "describe", "screen"]

# The bare steel's rules that hold whatever carries the load.
_LASTING_RULES = TOO_DEEP | TOO_WIDE | UNCOVERED | NOT_A_NUMBER | TOO_SLENDER


def affects(job: Job) -> np.ndarray:
    return members_where(job, IS_BEAM | IS_COLUMN | IS_SCREENED)


def _unloaded(shape: int | tuple[int, int]) -> np.ndarray:
    verdicts = failing_verdicts(shape)
    verdicts["utilisation"], verdicts["x"] = 0.0, np.nan
    return verdicts


def _own_verdicts(
    job: Job, member_of: np.ndarray, rows: np.ndarray, in_detail: bool
) -> tuple[np.ndarray, np.ndarray]:
    """For pairs of composite beams: the worst check and then any others, and whether 13.4 applies."""
    own = failing_verdicts((len(rows), 1 + c.CHECK_COUNT * in_detail))
    within = np.zeros(len(rows), bool)

    def take(some: slice, designs: np.ndarray, outside: np.ndarray) -> None:
        checks = designs["ratio"].argmax(axis=1)[:, None]
        if in_detail:
            checks = np.hstack([checks, np.tile(np.arange(c.CHECK_COUNT), (len(designs), 1))])
        verdicts = own[some]
        for name, source in (("utilisation", "ratio"), ("combination", "diagram"), ("x", "x")):
            verdicts[name] = np.take_along_axis(designs[source], checks, axis=1)
        verdicts["check"], verdicts["provision_rule"][:, 0] = n.FIRST + checks, designs["rule"]
        within[some] = ~outside.any(axis=1)

    if len(rows):
        beams.design_pairs(job, member_of, rows, take)
    return own, within


def _in_construction(
    job: Job, bare: Screened, pairs: np.ndarray, in_detail: bool, inner: Screen
) -> np.ndarray:
    """The verdicts of those pairs, which are of whole members, before the concrete hardens."""
    found = _unloaded((len(pairs), bare.verdicts.shape[1]))
    unpropped = members_where(job, IS_COLUMN | (pl.col("props").fill_null(0) == 0))[bare.member_of[pairs]]
    stage, numbers = construction_job(job)
    if len(numbers) and unpropped.any():
        verdicts = inner(only(stage, np.unique(bare.member_of[pairs[unpropped]])), in_detail).verdicts
        for name in ("combination", "rules_combination"):
            verdicts[name] = np.append(numbers, -1)[verdicts[name]]
        found[unpropped, : verdicts.shape[1]] = verdicts
    whole = bare.verdicts[pairs, 0]
    found["row"], found["restraint_force"] = whole["row"][:, None], whole["restraint_force"][:, None]
    found["rules"][:, 0] |= whole["rules"] & _LASTING_RULES
    return found


def _add_rules(overall: np.ndarray, rule: np.ndarray, first_uncovered: int) -> None:
    add_rule(overall, np.where((rule > 0) & (rule < first_uncovered), n.FIRST + rule, 0))
    add_rule(overall, np.where(rule >= first_uncovered, n.FIRST + rule, 0), uncovered=True)


def _frequency_verdicts(job: Job, member_of: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Of bare steel. Where none is found, `describe` says that the member is not covered."""
    swings, combinations = beams.bare_swings(job)
    least = job.load_set.members["min_frequency_hz"].to_numpy()[member_of]
    verdicts = _unloaded(len(rows))
    verdicts["utilisation"] = np.nan_to_num(least / beams.bare_frequencies(job, swings, member_of, rows))
    verdicts["check"], verdicts["combination"] = n.FIRST + c.FREQUENCY, combinations[member_of]
    return verdicts


def screen(job: Job, in_detail: bool, inner: Screen) -> Screened:
    bare = inner(job, in_detail)
    summaries, member_of, verdicts = bare
    rows = verdicts["row"][:, 0].copy()
    each = _unloaded((len(rows), c.CHECK_COUNT * in_detail))

    pairs = np.flatnonzero(members_where(job, IS_BEAM)[member_of])
    own, within = _own_verdicts(job, member_of[pairs], rows[pairs], in_detail)
    pairs, own = pairs[within], own[within]
    found = _in_construction(job, bare, pairs, in_detail, inner)
    add_ratio(found[:, 0], own[:, 0])
    _add_rules(found[:, 0], own["provision_rule"][:, 0], c.OTHER_SHAPE)
    if (bears := members_where(job, BEARS)[member_of[pairs]]).any():
        found[bears] = bearing.with_bearing(job, bare, pairs[bears], found[bears])
    verdicts[pairs], each[pairs] = found, own[:, 1:]

    screened = members_where(job, IS_SCREENED & ~IS_COLUMN)[member_of]
    screened[pairs] = False
    if screened.any():
        overall = verdicts[screened, 0]
        frequency = _frequency_verdicts(job, member_of[screened], rows[screened])
        too_slow = frequency["utilisation"] > job.limit  # which no stiffener would mend
        overall["traits"][too_slow] &= ~ONLY_BEARING_FAILS
        overall["rescue_flat"][too_slow] = 0
        frequency["traits"] = overall["traits"]  # the notes on the bare steel are read from these
        add_ratio(overall, frequency)
        verdicts[screened, 0] = overall
        each[screened, c.FREQUENCY : c.FREQUENCY + 1] = frequency[:, None][:, : int(in_detail)]

    pairs = np.flatnonzero(members_where(job, IS_COLUMN)[member_of])
    if len(pairs):
        whole, broken = verdicts[pairs, 0], columns.judge_columns(job, member_of[pairs], rows[pairs]).broken
        # So `size` offers a section that needs no help from the concrete.
        broken[n.COLUMN_STRENGTH] = ~(whole["utilisation"] <= job.limit) | (
            whole["rules"] & ~_LASTING_RULES != 0
        )
        found = _in_construction(job, bare, pairs, in_detail, inner)
        _add_rules(found[:, 0], np.select(list(broken.values()), list(broken)), n.COLUMN_SHAPE)
        verdicts[pairs] = found
    return Screened(summaries, member_of, np.hstack([verdicts, each]) if in_detail else verdicts)
