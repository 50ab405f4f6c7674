"""The greatest value of one input that passes, at every point at once."""

import numpy as np
import polars as pl

from steelsieve.checks.results import PASS
from steelsieve.optimise.sweep.space import POINT, Axis
from steelsieve.optimise.sweep.study import Evaluate, Evaluated, Study

PROBES = 8  # even steps up the range
AT_THE_TOP = "it passes at the top of the range: raise max to find its limit"
NONE_PASSES = "it does not pass at the bottom of the range"


def solve(study: Study, axis: Axis, evaluate: Evaluate, points: pl.DataFrame, threads: int) -> Evaluated:
    """Probe upward to the first failure, then bisect. The results are those of a check at the answer."""
    top = (axis.count or 1) - 1
    passing, failing = np.full(points.height, -1), np.full(points.height, top + 1)

    def tried(some: np.ndarray, steps: np.ndarray) -> None:
        frame = evaluate(study, points[some].with_columns(axis.at(steps)), threads).frame
        passes = (
            frame.group_by(POINT, maintain_order=True)
            .agg((pl.col("status") == PASS).all())["status"]
            .to_numpy()
        )
        passing[some[passes]], failing[some[~passes]] = steps[passes], steps[~passes]

    for step in np.unique(np.linspace(0, top, PROBES + 1).round().astype(np.int64)):
        if len(some := np.flatnonzero(failing > top)):
            tried(some, np.full(len(some), step))
    while len(some := np.flatnonzero(failing - passing > 1)):
        tried(some, (passing[some] + failing[some]) // 2)

    values = axis.at(passing.clip(0))
    frame, notes, outcomes = evaluate(study, points.with_columns(values), threads)
    notes.update({AT_THE_TOP: int((passing == top).sum()), NONE_PASSES: int((passing < 0).sum())})
    step_of = pl.col(POINT).replace_strict(points[POINT], pl.Series(passing))
    limit = pl.when(step_of == top).then(pl.lit(AT_THE_TOP)).when(step_of < 0).then(pl.lit(NONE_PASSES))
    frame = frame.drop(axis.name, strict=False).select(
        POINT,
        pl.when(step_of >= 0).then(pl.col(POINT).replace_strict(points[POINT], values)).alias(axis.name),
        pl.exclude(POINT, "notes"),
        notes=pl.concat_str(limit, pl.col("notes").replace("", None), separator="; ", ignore_nulls=True),
    )
    return Evaluated(frame, +notes, outcomes)
