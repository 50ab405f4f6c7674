"""Carries out `size`, `check` and `screen`: in chunks where the work is large, or is to be kept or shared."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from steelsieve._commands.run import File, Run, results_of
from steelsieve.checks.job import Job, Outcome, check_run_options, with_catalogue
from steelsieve.loads.options import GOAL_OPTIONS
from steelsieve.optimise.batch.driver import ORDER, Driver, chunk_size
from steelsieve.optimise.batch.held import run_held
from steelsieve.optimise.batch.store import Part, open_store
from steelsieve.report.provenance import PAGES
from steelsieve.report.tally import Tally, added, once_each, tally_of
from steelsieve.tables import InputError, Table, datasets, read_tables

STREAM_FROM = 20_000_000  # rows of Parquet. Fewer fit in 2 GB, and are quicker read whole.
_MOST_MEMBERS = {"size": 25_000, "check": 25_000, "screen": 2_000}  # in a chunk
_FEWEST_MEMBERS = 200


class Finished(NamedTuple):
    tally: Tally
    frames: Callable[[], Iterator[pl.DataFrame]]  # the results, a part at a time
    chunks: int = 1
    resumed: int = 0

    def table(self) -> pl.DataFrame:
        return pl.concat(self.frames())


def _conclude(command: str, detail: bool, job: Job, places: np.ndarray) -> Part:
    outcome, table = results_of(job, command, detail=detail)
    if (places < 0).any():
        own = places[outcome.facts["index"]] >= 0
        facts = outcome.facts.filter(own)
        notes = [(text, facts["index"].filter(facts[text]).n_unique()) for text, _ in outcome.notes]
        outcome = Outcome(job, outcome.table.filter(own), facts, [note for note in notes if note[1]])
    place = pl.col("member").replace_strict(job.load_set.members["member"], pl.Series(places))
    table = table.with_columns(place.alias(ORDER)).filter(pl.col(ORDER) >= 0)
    return Part(table.sort(ORDER, maintain_order=True), {"tally": asdict(tally_of(outcome, command))})


@contextmanager
def driving(run: Run, **identity: object) -> Iterator[Driver]:
    """A crew, and a store for chunks that depend on the run's input and options and on `identity`."""
    workdir, known_as = run.batching.workdir, {}
    if workdir is not None:
        parts = {"command": run.invocation.command, "options": run.invocation.options_given(), **identity}
        parts |= {"chunk_size": run.batching.chunk_size, "input": run.record()["input_sha256"]}
        known_as = {name: json.dumps(part, sort_keys=True, default=str) for name, part in parts.items()}
    # Workers elsewhere cannot see this machine's temporary folder.
    elsewhere = run.batching.clustered and run.batching.workers is None
    with (
        open_store(workdir, known_as, Path.cwd() if elsewhere else None) as store,
        run.batching.crew(run.threads, run.warn) as crew,
    ):
        yield Driver(crew, store, run.progress)


def finished(driver: Driver, abouts: Iterator[dict[str, Any]], warn: Callable[[str], None]) -> Finished:
    tally = added(Tally(**about["tally"]) for about in abouts)
    if driver.resumed:
        warn(f"Resumed: {driver.resumed:,} of {len(driver.finished):,} chunks were finished already.")
    return Finished(tally, driver.frames, len(driver.finished), driver.resumed)


@contextmanager
def carry_out(run: Run, *, detail: bool = False, report: File | None = None) -> Iterator[Finished]:
    """The results can be read until the block ends."""
    command, batching = run.invocation.command, run.batching
    run.check_batching()
    if run.invocation.options.keys() & GOAL_OPTIONS:
        if batching.workdir is not None:
            remedy = "Leave it out. An Optuna study resumes from --storage."
            run.faults.add(
                "--workdir", "a search with aims or rules of its own is not made in chunks.", remedy
            )
        yield _whole(run, detail, report)
        return
    inputs = _streamed(run) if batching.asked or report is None else None
    if not (inputs or batching.asked or (command == "screen" and report is None)):
        yield _whole(run, detail, report)
        return
    run.check_output(report, PAGES)
    conclude, most = partial(_conclude, command, detail), _MOST_MEMBERS["screen" if detail else command]
    job = None if inputs else run.job()
    run.faults.raise_if_any()
    with driving(run, detail=detail) as driver:
        if job is not None:
            size = _members_a_chunk(run, job.load_set.members.height, most)
            done = finished(
                driver, run_held(job, conclude, driver, size, by_group=command == "size"), run.warn
            )
        else:
            done = _filed(run, inputs or [], conclude, driver, most)
        if report is not None:
            run.warn("The report needs every member at once, so is made in this process.")
            replace(run, warn=lambda _: None).members(report=report)
        yield done


def _members_a_chunk(run: Run, count: int, most: int) -> int:
    """Small chunks pay only where they are kept or shared out."""
    return run.batching.chunk_size or (
        chunk_size(count, _FEWEST_MEMBERS, most) if run.batching.asked else most
    )


def _whole(run: Run, detail: bool, report: File | None) -> Finished:
    outcome, table = run.members(detail=detail, report=report)
    return Finished(tally_of(outcome, run.invocation.command), lambda: iter([table]))


def _filed(run: Run, inputs: list[Any], conclude: Any, driver: Driver, most: int) -> Finished:
    from steelsieve.optimise.batch.filed import Filed, run_filed
    from steelsieve.optimise.batch.survey import survey

    loads, options = run.options()
    check_run_options(options, run.faults)
    opened = [each for each in inputs if isinstance(each, datasets.Dataset)]
    with datasets.faults_placed(opened):
        found = survey(inputs, loads, driver.crew, run.faults)
        filed = Filed(
            found, loads, with_catalogue(replace(options, progress=None)), run.invocation.command, conclude
        )
        size = _members_a_chunk(run, found.members.height, most)
        abouts = list(run_filed(filed, driver, size))
        done = finished(driver, iter(abouts), run.warn)
    done.tally.remarks = once_each([remark for about in abouts for remark in about["tally"]["remarks"]])
    for remark in done.tally.remarks:
        run.warn(remark)
    return done


def _streamed(run: Run) -> list[Table | datasets.Dataset] | None:
    """The inputs, with Parquet forces left in their files; or None if they are to be read whole."""
    sources: list[Any] = list(run.invocation.tables)
    if not any(map(datasets.is_dataset, sources)):
        return None
    from steelsieve.optimise.batch.survey import has_forces
    from steelsieve.optimise.batch.ties import ties_members_together

    try:  # reading them whole reports every fault at once
        opened = [datasets.open_datasets(each) if datasets.is_dataset(each) else [] for each in sources]
        forces = [each for some in opened for each in some if each.rows and has_forces(each.heading())]
        large = sum(each.rows for each in forces) >= STREAM_FROM
        if not (forces and (large or run.batching.asked)):
            return None
        inputs: list[Table | datasets.Dataset] = []
        for number, (source, some) in enumerate(zip(sources, opened, strict=True), start=1):
            inputs += [each if each in forces else each.table() for each in some]
            inputs += [] if some else read_tables(source, label=f"table {number}")
    except InputError:
        return None
    tables = [each if isinstance(each, Table) else each.heading() for each in inputs]
    if why := ties_members_together(tables, run.options()[0]):
        if large:
            run.warn(f"All the forces are read into memory, as {why}.")
        return None
    return inputs
