"""Carries out `sections`, `capacities` and `buckle`, which need no load set."""

from collections.abc import Sequence

import polars as pl

from steelsieve._commands.run import File, Run
from steelsieve.catalog import UnknownName, catalogue_for, listing, load_catalogue
from steelsieve.loads.options import METHODS
from steelsieve.report.provenance import PICTURES


def sections(run: Run, names: Sequence[str], grade: str | None, *, withdrawn: bool) -> pl.DataFrame:
    spec = " ".join(names)
    with run.faults.gathering():
        try:
            table = listing(catalogue_for(spec, run.invocation.catalog), spec, grade, withdrawn)
        except UnknownName as error:
            run.faults.add("--grade" if error.column == "grade" else "", error.problem, error.remedy)
    return table


def capacities(run: Run, plot: File | None) -> pl.DataFrame:
    from steelsieve.checks.capacities import read_capacities
    from steelsieve.loads.load_set import check_choice

    run.check_output(plot, PICTURES)
    remarks: list[str] = []
    with run.faults.gathering():
        check_choice("--method", run.method(), METHODS, run.faults)
        catalogue = load_catalogue(run.invocation.catalog, run.method())
        table = read_capacities(run.invocation.tables[0], catalogue, remarks, run.method())
    for remark in remarks:
        run.warn(remark)
    if plot is not None:
        from steelsieve.report.plots import write_capacity_plot

        write_capacity_plot(catalogue, table, plot, run.method())
    return table


def buckle(run: Run, names: list[str], plot: File | None) -> pl.DataFrame:
    from steelsieve.checks.buckle import buckling_table, chosen_rows

    run.check_output(plot, PICTURES)
    sources = run.invocation.catalog
    with run.faults.gathering():
        rows = chosen_rows(load_catalogue(sources), names, sources, run.warn)
    if plot is not None:
        from steelsieve.report.signature_plot import write_signature_plot

        write_signature_plot(rows, plot)
    return buckling_table(rows)
