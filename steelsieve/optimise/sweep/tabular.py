"""`capacities` and `connect`, for which each point is a row of the command's own table."""

from collections import Counter

import polars as pl

from steelsieve.checks.job import catalogue_of
from steelsieve.optimise.sweep.space import POINT
from steelsieve.optimise.sweep.study import RUN_INPUTS, Evaluated, Study, alike, together
from steelsieve.tables import InputError, Table


def _rows(points: pl.DataFrame) -> pl.DataFrame:
    return points.drop(POINT, *RUN_INPUTS, strict=False)


def _evaluated(
    study: Study, points: pl.DataFrame, table: pl.DataFrame, remarks: list[str], outcome: object
) -> Evaluated:
    for remark in remarks:
        if "not used: " in remark:  # in a table that is harmless, but here it is a slip
            problem = f"{study.run} has no column {remark.partition('not used: ')[2]}"
            raise InputError.single(study.inputs_place, problem, "Correct or remove it.")
    notes = table["notes"].str.split("; ").explode().value_counts().filter(pl.col("notes") != "")
    return Evaluated(
        table.select(points[POINT], pl.all()), Counter(dict(notes.sort("notes").rows())), [outcome]
    )


def capacities(study: Study, points: pl.DataFrame, threads: int) -> Evaluated:
    from steelsieve.checks.capacities import read_capacities

    parts = []
    for chosen, some in alike(points, RUN_INPUTS):
        run, remarks = study.options(chosen, threads)[1], list[str]()
        table = read_capacities(
            Table(study.inputs_place, None, _rows(some)), catalogue_of(run), remarks, run.method
        )
        parts.append(_evaluated(study, some, table, remarks, None))
    return together(parts)


def connections(study: Study, points: pl.DataFrame, threads: int) -> Evaluated:
    from steelsieve.checks.connections.job import prepare_connections
    from steelsieve.optimise.layouts import connect

    parts = []
    for chosen, some in alike(points, RUN_INPUTS):
        rows = _rows(some).with_columns(connection="point " + some[POINT].cast(pl.String))
        job = prepare_connections([Table(study.inputs_place, None, rows)], *study.options(chosen, threads))
        found = connect(job)
        parts.append(_evaluated(study, some, found.table.drop("connection"), job.remarks, found))
    return together(parts)
