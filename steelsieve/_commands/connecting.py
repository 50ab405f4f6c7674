"""Carries out `connect` and `explain --connection`."""

from dataclasses import fields

from steelsieve._commands.run import Explanation, File, Run, write_page
from steelsieve.checks.connections.job import prepare_connections
from steelsieve.checks.connections.results import Connected
from steelsieve.checks.job import RunOptions
from steelsieve.checks.results import PASS
from steelsieve.loads.load_set import check_choice
from steelsieve.loads.options import METHODS, SEARCHES, LoadOptions
from steelsieve.optimise import layouts
from steelsieve.report.provenance import PAGES

_MOST_SEED = 2**32 - 1


def _solve(run: Run, page: File | None, only: str | None = None) -> Connected:
    run.check_output(page, PAGES)
    _, sources, catalog, options = run.invocation
    search, seed = options.get("search", SEARCHES[0]), options.get("seed", 0)
    check_choice("--search", search, SEARCHES, run.faults)
    check_choice("--method", run.method(), METHODS, run.faults)
    if not (isinstance(seed, int) and 0 <= seed <= _MOST_SEED):
        run.faults.add("--seed", f"{seed} is not a seed.", f"Give a whole number from 0 to {_MOST_SEED}.")
    loads = LoadOptions(
        **{each.name: options[each.name] for each in fields(LoadOptions) if each.name in options}
    )
    with run.faults.gathering():
        job = prepare_connections(
            sources, loads, RunOptions(catalog, float(options.get("limit", 1.0)), run.threads)
        )
    for remark in job.remarks:
        run.warn(remark)
    with run.cluster() as crew:
        return layouts.connect(job if only is None else job.with_only(only), search, seed, crew)


def connect(run: Run, report: File | None) -> Connected:
    outcome = _solve(run, report)
    if report is not None:
        from steelsieve.report.connections.page import report_page

        write_page(report, report_page(outcome, run.record(), run.invocation.explain_command()))
    return outcome


def explain(run: Run, name: str, load_case: str | None, page: File | None) -> Explanation:
    from steelsieve.report.connections.sheet import connection_sheet
    from steelsieve.report.sheet import sheet_page

    outcome = _solve(run, page, name)
    index = outcome.job.find(name)
    sheet = connection_sheet(outcome, index, run.record(), load_case)
    if page is not None:
        write_page(page, sheet_page(sheet))
    return Explanation(sheet, outcome.table["status"][index] == PASS)
