"""Carries out `study`, and `explain` for one of its points."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace

import numpy as np
import polars as pl

from steelsieve._commands.batches import Finished, driving, finished
from steelsieve._commands.explaining import explain_member
from steelsieve._commands.run import Explanation, File, Question, Run, write_page
from steelsieve._machine import available_cores
from steelsieve.checks.job import Outcome
from steelsieve.checks.results import PASS
from steelsieve.checks.studied import View
from steelsieve.optimise.batch.driver import ORDER, Chunk
from steelsieve.optimise.batch.store import Part
from steelsieve.optimise.sweep import running
from steelsieve.optimise.sweep.reading import read_study
from steelsieve.optimise.sweep.space import POINT
from steelsieve.optimise.sweep.study import CAPACITIES, CONNECT, RUN_INPUTS, Study
from steelsieve.optimise.sweep.view import choose_view
from steelsieve.report.provenance import PAGES
from steelsieve.report.study.summary import tally_points
from steelsieve.tables import InputError


def open_study(run: Run) -> Study:
    """The run's one table is the study file. Its inputs become all the files that the study reads."""
    _, (path, *others), catalog, options = run.invocation
    for name in [
        *(["FILE"] if others else []),
        *run.invocation.options_given().keys() - {*RUN_INPUTS, "decimal", "encoding"},
    ]:
        flag = name if name.isupper() else f"--{name.replace('_', '-')}"
        run.faults.add(flag, "a study takes its loads from its own file.", "Give them there.")
    with run.faults.gathering():
        study = read_study(
            path, catalog, {name: options[name] for name in RUN_INPUTS if name in options}, run.faults
        )
    study.loads = replace(study.loads, decimal=options.get("decimal"), encoding=options.get("encoding"))
    run.invocation = run.invocation._replace(tables=[path, *study.files], catalog=study.catalog)
    return study


def _chunk(study: Study, span: range, threads: int) -> Part:
    frame, notes, outcomes = running.evaluate(study, np.arange(span.start, span.stop), threads)
    tally = tally_points(frame, notes, outcomes, study.run, building=bool(study.files))
    return Part(frame.with_columns(pl.col(POINT).alias(ORDER)), {"tally": asdict(tally)})


@contextmanager
def sweep(run: Run, study: Study, report: File | None) -> Iterator[tuple[View, Finished]]:
    """The results can be read until the block ends."""
    run.check_batching()
    run.check_output(report, PAGES)
    run.faults.raise_if_any()
    count, size = study.space.count, run.batching.chunk_size or running.points_a_chunk(study)
    if count > 4 * size and not run.batching.clustered:  # a cluster's client need not compile
        running.rehearse(study, run.threads or available_cores())

    def chunks() -> Iterator[Chunk]:
        spans = (range(start, min(start + size, count)) for start in range(0, count, size))
        return (Chunk(f"points-{span.start}", len(span), span) for span in spans)

    view, drawn = choose_view(study)
    with driving(run) as driver:
        done = finished(
            driver, (part.about for _, part in driver.run(_chunk, study, chunks, count)), run.warn
        )
        for remark in done.tally.remarks:
            run.warn(remark)
        if report is not None:
            from steelsieve.report.study.page import study_page

            wanted = pl.col(POINT).is_in(pl.Series(drawn).implode())
            points = pl.concat(frame.filter(wanted) for frame in done.frames())
            write_page(
                report, study_page(view, done.tally, points, run.record(), str(run.invocation.tables[0]))
            )
        yield view, done


def explain(run: Run, question: Question, page: File | None) -> Explanation:
    from steelsieve.report.sheet import sheet_page

    run.check_output(page, PAGES)
    run.invocation = run.invocation._replace(options=run.invocation.options_given())
    study, number = open_study(run), question.point or 0
    if study.run == CAPACITIES:
        raise InputError.single("--point", "capacities have no calculation sheet.", 'Give run = "check".')
    if not 0 <= number < study.space.count:
        raise InputError.single(
            "--point", f"there is no point {number}.", f"Give 0 to {study.space.count - 1}."
        )
    frame, _, (outcome,) = running.evaluate(
        replace(study, detail=False), np.array([number]), run.threads or available_cores()
    )
    if study.run == CONNECT:
        from steelsieve.report.connections.sheet import connection_sheet

        explained = Explanation(
            connection_sheet(outcome, 0, run.record(), question.load_case), frame["status"][0] == PASS
        )
    else:
        assert isinstance(outcome, Outcome)
        explained = explain_member(
            run, outcome.job, question._replace(member=question.member or frame["member"][0])
        )
    if page is not None:
        write_page(page, sheet_page(explained.sheet))
    return explained
