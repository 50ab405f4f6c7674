"""Carries out a command, for the command line and for Python alike. Each imports only what it needs."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from steelsieve import tables
from steelsieve.loads.options import DSM, GOAL_OPTIONS, LoadOptions
from steelsieve.optimise.batch.settings import Batching
from steelsieve.report.provenance import PAGES, Invocation
from steelsieve.tables import Faults, InputError

if TYPE_CHECKING:
    import polars as pl

    from steelsieve.checks.job import Job, Outcome, Progress, RunOptions
    from steelsieve.optimise.batch.crews import Crew
    from steelsieve.report.sheet import Sheet

File = str | os.PathLike[str]
RUN_OPTIONS = ("limit", "method", *GOAL_OPTIONS)  # these change a result, but not how the loads are read


class Question(NamedTuple):
    """What `explain` is asked."""

    member: str | None
    section: str | None
    grade: str | None
    load_case: str | None
    connection: str | None = None
    point: int | None = None  # of a study
    joint: str | None = None
    storey: str | None = None
    assess: bool = False


class Results(NamedTuple):
    outcome: Outcome
    table: pl.DataFrame  # the outcome's, or with `detail` a row for each check


class Explanation(NamedTuple):
    sheet: Sheet
    passes: bool


@dataclass
class Run:
    invocation: Invocation
    warn: Callable[[str], None]
    threads: int | None = None
    progress: Progress | None = None
    digest: Future[str] | None = None  # of the input, if it is being found in the background
    faults: Faults = field(default_factory=Faults)  # found so far, to be reported with those of the input
    batching: Batching = field(default_factory=Batching)
    started: float = field(default_factory=time.monotonic)

    def record(self) -> dict[str, str]:
        return self.invocation.record(self.digest.result() if self.digest else None)

    def check_output(self, path: File | None, extensions: tuple[str, ...]) -> None:
        if path is not None:
            try:
                tables.check_output(path, self.invocation.paths(), extensions)
            except InputError as error:
                self.faults.extend(error)

    def method(self) -> str:
        return str(self.invocation.options.get("method", DSM)).lower()

    def check_batching(self) -> None:
        from steelsieve.checks.job import check_threads

        self.batching.check(self.faults)
        check_threads(self.threads, self.faults)

    @contextmanager
    def cluster(self) -> Iterator[Crew | None]:
        """For a search, which shares out its checks only if a cluster is asked for."""
        self.check_batching()
        if not self.batching.clustered:
            yield None
            return
        self.faults.raise_if_any()
        with self.batching.crew(self.threads, self.warn) as crew:
            yield crew

    def options(self) -> tuple[LoadOptions, RunOptions]:
        from steelsieve.checks.job import RunOptions

        _, _, catalog, options = self.invocation
        loads = LoadOptions(**{name: value for name, value in options.items() if name not in RUN_OPTIONS})
        run = RunOptions(
            catalog, float(options.get("limit", 1.0)), self.threads, self.progress, self.method()
        )
        return loads, run

    def job(self) -> Job:
        from steelsieve.checks.job import prepare
        from steelsieve.optimise.seismic_actions import with_seismic_actions

        command, sources, _, options = self.invocation
        with self.faults.gathering():
            job = prepare(sources, *self.options(), given_sections=command == "check")
        for remark in job.load_set.remarks:
            self.warn(remark)
        other_aims = command not in ("size", "screen", "explain") or bool(options.keys() & GOAL_OPTIONS)
        return with_seismic_actions(job, pinned=other_aims)

    def members(self, *, detail: bool = False, report: File | None = None) -> Results:
        """`size`, `check` or `screen`."""
        command = self.invocation.command
        self.check_output(report, PAGES)
        if command == "size" and self.invocation.options.keys() & GOAL_OPTIONS:
            from steelsieve._commands import optimising

            outcome = optimising.size(self, reported=report is not None)
            table = outcome.table
        else:
            outcome, table = results_of(self.job(), command, detail=detail)
        if report is not None:
            from steelsieve._commands.documents import report_findings
            from steelsieve.report.page import report_page

            findings = report_findings(command, outcome, self.record(), self.invocation.explain_command())
            write_page(report, report_page(findings))
        return Results(outcome, table)


def results_of(job: Job, command: str, *, detail: bool) -> Results:
    """`size`, `check` or `screen`, of a whole load set or of a chunk."""
    from steelsieve.checks import members
    from steelsieve.optimise import exact

    if detail:
        return Results(*members.check_in_detail(job))
    outcome = {"size": exact.size, "check": members.check, "screen": members.screen}[command](job)
    return Results(outcome, outcome.table)


def write_page(path: File, page: str) -> None:
    with tables.replacing(path) as draft:
        draft.write_text(page, encoding="utf-8")
