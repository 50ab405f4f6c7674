"""Carries out `sections`."""

from collections.abc import Sequence

import polars as pl

from steelsieve._commands.run import Run
from steelsieve.catalog import UnknownName, catalogue_for, listing


def sections(run: Run, names: Sequence[str], grade: str | None, *, withdrawn: bool) -> pl.DataFrame:
    spec = " ".join(names)
    with run.faults.gathering():
        try:
            table = listing(catalogue_for(spec, run.invocation.catalog), spec, grade, withdrawn)
        except UnknownName as error:
            run.faults.add("--grade" if error.column == "grade" else "", error.problem, error.remedy)
    return table
