"""`size` and `check` of the user's own load set, with its cases scaled and its cells changed."""

from collections import Counter
from dataclasses import replace

import polars as pl

from steelsieve.checks import members
from steelsieve.checks.job import Outcome, prepare
from steelsieve.checks.results import PASS
from steelsieve.optimise import exact
from steelsieve.optimise.seismic_actions import with_seismic_actions
from steelsieve.optimise.sweep.space import POINT
from steelsieve.optimise.sweep.study import (
    CHECK,
    RUN_INPUTS,
    SCALE,
    Evaluated,
    Study,
    alike,
    together,
    worst_first,
)
from steelsieve.tables import Table

c = pl.col


def is_scale(name: str) -> bool:
    return name.partition(".")[0] == SCALE


def evaluate(study: Study, points: pl.DataFrame, threads: int) -> Evaluated:
    parts: list[Evaluated] = []
    for chosen, some in alike(points, tuple(name for name in points.columns[1:] if not is_scale(name))):
        cells = {name: value for name, value in chosen.items() if name not in RUN_INPUTS}
        loads, run = study.options(chosen, threads)
        loads = replace(loads, set={**loads.set, **cells})
        sources: list[str | Table] = [*study.files]
        if cells:  # they overrule the files' own
            names = prepare(sources, loads, run, given_sections=False).load_set.members.select("member")
            sources.append(
                Table(
                    study.inputs_place,
                    None,
                    names.with_columns(pl.lit(value).alias(name) for name, value in cells.items()),
                )
            )
        for point in some.iter_rows(named=True):
            scales = {name.partition(".")[2]: value for name, value in point.items() if is_scale(name)}
            job = prepare(sources, loads, replace(run, scales=scales), given_sections=study.run == CHECK)
            job = with_seismic_actions(job)
            outcome = members.check(job) if study.run == CHECK else exact.size(job)
            table = outcome.table if study.detail else _totals(outcome)
            notes = Counter(text for text, _ in outcome.notes)
            parts.append(
                Evaluated(
                    table.select(pl.lit(point[POINT], pl.Int64).alias(POINT), pl.all()),
                    notes,
                    [outcome] * (not parts),
                )
            )
    return together(parts)


def _totals(outcome: Outcome) -> pl.DataFrame:
    """The building's mass, and its worst member. Mass is blank unless every member has a section."""
    worst = c("utilisation", "status", "member", "section", "check", "clause", "case", "notes").first()
    return outcome.table.sort(*worst_first(), "member").select(
        pl.when(c("mass_kg").null_count() == 0).then(pl.sum("mass_kg").round(6)),
        pl.struct("section", "grade")
        .filter(c("section").is_not_null())
        .n_unique()
        .cast(pl.Int64)
        .alias("sizes"),
        (c("status") != PASS).sum().cast(pl.Int64).alias("not_passing"),
        worst,
    )
