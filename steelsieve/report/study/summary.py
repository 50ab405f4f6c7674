"""The summary of a study."""

from collections.abc import Mapping
from typing import Any

import polars as pl

from steelsieve.checks.job import Outcome
from steelsieve.checks.results import PASS
from steelsieve.checks.studied import View
from steelsieve.report import summary
from steelsieve.report.tally import Tally, note_lines, paragraphs, status_counts

_BUILT_IN = (
    "Forces are first-order and elastic, with rigid supports. Own weight is counted unless `self_weight` is "
    "false, but never to relieve an upward load."
)
_UNFACTORED = "AS/NZS 1170.0, known here only at second hand: confirm the factors"
_MOST_NOTES = 40  # from a chunk of connections, whose notes have figures in them


def tally_points(
    frame: pl.DataFrame, notes: Mapping[str, int], outcomes: list[Any], run: str, *, building: bool
) -> Tally:
    tally = Tally(members=frame["point"].n_unique())
    tally.notes = dict(sorted(notes.items(), key=lambda note: -note[1])[:_MOST_NOTES])
    if "status" in frame:
        by_point = (
            frame.sort(pl.col("status") == PASS, "status").unique("point", keep="first")
            if building
            else frame
        )
        tally.statuses = dict(by_point["status"].value_counts().rows())
    for outcome in (each for each in outcomes if isinstance(each, Outcome)):
        combinations = outcome.job.load_set.cases.combinations
        if building:
            tally.basis = summary.combination_lines(outcome)
            tally.remarks += outcome.job.load_set.remarks
        else:
            named = [
                f"{each.limit_state}  {each.name}"
                for each in combinations
                if "(" not in each.name and "," not in each.name
            ]
            tally.basis += [_UNFACTORED] * any("G" in name for name in named) + named
            tally.scope.append(_BUILT_IN)
        tally.scope += [
            line
            for line in summary.scope_lines(outcome, run if building else "check")
            if "limit:" not in line
        ]
    tally.combinations = tally.basis = list(dict.fromkeys(tally.basis))
    return tally


def headline(view: View) -> str:
    found = f", with the greatest {view.solved} that passes" if view.solved else ""
    return f"Ran {view.run} at {summary.plural(view.points, 'point')}{found}"


def summarise(view: View, tally: Tally) -> str:
    width = max(map(len, view.inputs))
    return paragraphs(
        [
            [headline(view) + (f": {status_counts(tally.statuses)}." if tally.statuses else ".")],
            ["Inputs", *(f"  {name:<{width}}  {values}" for name, values in view.inputs.items())],
            ["Combinations", *(f"  {line}" for line in tally.basis)] if tally.basis else [],
            note_lines(tally.notes, "points"),
            tally.scope,
        ]
    )
