"""Carries out `optimise`, and `size` with goals of its own."""

from __future__ import annotations

import hashlib
import json
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from steelsieve import tables
from steelsieve.checks.subsets import only
from steelsieve.loads.options import FIRST_ORDER, GOAL_OPTIONS, OPTUNA, LoadOptions
from steelsieve.optimise.goals import Goals, is_number, read_goals
from steelsieve.optimise.offers import group_of, groups_named
from steelsieve.report.provenance import PICTURES, Invocation
from steelsieve.tables import InputError

if TYPE_CHECKING:
    import polars as pl

    from steelsieve._commands.run import File, Run
    from steelsieve.catalog import Catalogue
    from steelsieve.checks.job import Job, Outcome
    from steelsieve.checks.optimised import Optimised
    from steelsieve.optimise.problem import Problem
    from steelsieve.optimise.reanalysis import Analyse
    from steelsieve.tables import Source


def identity(invocation: Invocation, goals: Goals, **others: object) -> dict[str, str]:
    """What a stored study's trials depend on. Its seed and budget may change."""
    if goals.storage is None:
        return {}
    options = {name: value for name, value in invocation.options.items() if name not in GOAL_OPTIONS}
    options = invocation._replace(options=options).options_given()
    rates = hashlib.sha256(goals.rates.table.write_csv().encode()).hexdigest() if goals.rates else None
    parts = {
        "command": invocation.command,
        "load set": invocation._replace(options={}).digest(),
        "limit": float(options.pop("limit", 1.0)),
        "load options": options,
        "aims": goals.aims,
        "rates": rates,
        **others,
    }
    return {name: json.dumps(part, sort_keys=True, default=str) for name, part in parts.items()}


def size(run: Run, *, reported: bool) -> Outcome:
    from steelsieve.optimise import sizing

    goals = read_goals(run.invocation.options, run.faults)
    if reported and len(goals.aims) == 2:
        run.faults.add("--report", "a report shows one section for each member.", "Give one aim.")
    job = run.job()
    _check_rates(goals, job.catalogue)
    with run.cluster() as crew:
        return sizing.size(job, replace(goals, crew=crew), identity(run.invocation, goals))


def optimise(
    run: Run, *, output: File | None = None, members: File | None = None, plot: File | None = None
) -> Optimised:
    """The run's one table is the problem file, and its options overrule the file's."""
    from steelsieve.optimise.custom.grid import FORMS
    from steelsieve.optimise.problem import read_problem

    _, (path,), catalog, flags = run.invocation
    problem = read_problem(path, run.faults, run.warn)
    options = problem.options | dict(flags)
    places = {option: place for option, place in problem.places.items() if option not in flags}
    goals = read_goals(options, run.faults, places)
    if problem.grid:
        options["set"] = {"candidates": FORMS[problem.grid.shape].rivals} | options.get("set", {})
        if "max_sizes" in flags:
            run.faults.add("--max-sizes", "a custom section has only one size.", "Leave it out.")
    run.faults.raise_if_any()

    loads = Invocation("optimise", problem.files, [*problem.catalog, *catalog], options)
    run.invocation = loads._replace(tables=[path, *problem.files])
    for file, extensions in (
        (output, tables.TABLE_EXTENSIONS),
        (members, tables.TABLE_EXTENSIONS),
        (plot, PICTURES),
    ):
        run.check_output(file, extensions)
    job = _within(replace(run, invocation=loads).job(), problem, run)
    _check_rates(goals, job.catalogue)
    if problem.grid:
        from steelsieve.optimise.custom.solve import optimise_section

        limits = (problem.max_depth, problem.max_width, problem.grid.coil_width)
        section = (problem.grid.shape, problem.grid.axes)
        known_as = identity(loads, goals, section=section, limits=limits, members=sorted(problem.members))
        with run.cluster() as crew:
            found = optimise_section(job, problem.grid, replace(goals, crew=crew), known_as)
    else:
        from steelsieve.optimise.building import optimise_building

        with run.cluster() as crew:
            goals = replace(goals, crew=crew)
            found = optimise_building(replace(job, progress=None), goals, by_variety=problem.by_variety)
    if members is not None:
        tables.write_table(found.members, members, run.record())
    if plot is not None:
        from steelsieve.report.search_plots import write_search_plot

        write_search_plot(found, plot)
    return found


def reanalyse(run: Run, analyse: Analyse, drift_limit: float | None) -> pl.DataFrame:
    from steelsieve.catalog import load_catalogue
    from steelsieve.optimise import reanalysis
    from steelsieve.optimise.pynite import PyNiteAnalysis

    invocation, options = run.invocation, run.invocation.options
    goals = read_goals(options, run.faults)
    if len(goals.aims) == 2:
        run.faults.add("minimise", "re-analysis follows one design.", "Give one aim.")
    if drift_limit is not None and not (is_number(drift_limit) and drift_limit > 1):
        run.faults.add(
            "drift_limit", f"{drift_limit!r} is not a limit.", "Give the height over the drift, as in 300."
        )
    if isinstance(analyse, PyNiteAnalysis):
        analyse.check_analysis(str(options.get("analysis", FIRST_ORDER)).lower(), run.faults)
    with run.faults.gathering():
        catalogue = load_catalogue(invocation.catalog, run.method())
        loads = LoadOptions(set=options.get("set", {}), axial=options.get("axial"))
        names, rows = reanalysis.first_sections(invocation.tables, loads, catalogue)
    _check_rates(goals, catalogue)

    def prepare(found: list[Source]) -> Job:
        whole = invocation._replace(tables=[*invocation.tables, *found])
        return replace(run, invocation=whole, warn=lambda _: None).job()

    frame = reanalysis.Frame(analyse, catalogue, names, prepare)
    settled, method = reanalysis.settle(frame, rows, goals), "settled"
    if drift_limit is not None:
        if settled.analysed.drift is None:
            remedy = "Return (forces, drift). With `pynite`, tag the service combinations sls."
            raise InputError.single("analyse", "it returned no drift.", remedy)
        if settled.analysed.drift * drift_limit > 1:
            from steelsieve.optimise.drift import stiffen

            whole = invocation._replace(tables=[*invocation.tables, *settled.analysed.tables])
            drift, rules = f"{settled.analysed.drift:.6g}", (goals.max_sizes, goals.stacks)
            known_as = identity(whole, goals, drift=drift, drift_limit=drift_limit, rules=rules)
            settled, method = stiffen(frame, settled, goals, drift_limit, known_as), OPTUNA
    for remark in settled.job.load_set.remarks:
        run.warn(remark)
    return reanalysis.results(settled, goals, drift_limit, method, frame.analyses)


def _check_rates(goals: Goals, catalogue: Catalogue) -> None:
    if goals.rates:
        from steelsieve.optimise.custom.grid import FORMS
        from steelsieve.optimise.custom.judge import STIFFENER

        goals.rates.check_names(catalogue, [*FORMS, STIFFENER])


def _within(job: Job, problem: Problem, run: Run) -> Job:
    """The job for the problem's members, with their whole groups, and under its limits."""
    if problem.members:
        groups = groups_named(job, problem.members, problem.places["members"], run.faults)
        run.faults.raise_if_any()
        job = replace(only(job, np.flatnonzero(np.isin(group_of(job), groups))), progress=job.progress)
    for name, limit in (("max_depth", problem.max_depth), ("max_width", problem.max_width)):
        job.load_set.records[name] = np.minimum(job.load_set.records[name], limit or np.inf)
    return job
