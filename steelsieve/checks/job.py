"""A load set and catalogue, read and ready to check, and what comes of checking them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import polars as pl

from steelsieve._machine import available_cores
from steelsieve.catalog import Catalogue, load_catalogue
from steelsieve.loads.load_set import LoadSet, check_choice, read_load_set
from steelsieve.loads.options import DSM, METHODS, LoadOptions, Whole
from steelsieve.tables import Faults, InputError, Source
from steelsieve.tables.datasets import folders_as_tables

HIGHEST_LIMIT = 1.5  # above this it is surely a percentage or a slip

Progress = Callable[[int, int], None]  # members done, and in all


@dataclass(frozen=True)
class RunOptions:
    catalog: Sequence[Source] | Catalogue = ()
    limit: float = 1.0
    threads: int | None = None
    progress: Progress | None = None
    method: str = DSM
    whole: Whole | None = None  # if the tables are only a chunk
    scales: Mapping[str, float] | None = None  # of cases, by name


@dataclass
class Job:
    load_set: LoadSet
    catalogue: Catalogue
    analysis: str
    limit: float
    threads: int
    progress: Progress | None
    method: str = DSM


@dataclass
class Outcome:
    job: Job
    table: pl.DataFrame
    facts: pl.DataFrame  # row for row with `table`: all that it was made from, and a column for each note
    notes: list[tuple[str, int]]  # each note, and how many members have it


def thread_count(run: RunOptions) -> int:
    return run.threads or available_cores()


def check_threads(threads: int | None, faults: Faults) -> None:
    if threads is not None and threads < 1:
        faults.add("--threads", f"{threads} is not a number of threads.", "Give 1 or more.")


def check_run_options(run: RunOptions, faults: Faults) -> None:
    if not (math.isfinite(run.limit) and 0.0 < run.limit <= HIGHEST_LIMIT):
        faults.add(
            "--limit",
            f"{run.limit} is not a utilisation limit.",
            f"Give above 0 and at most {HIGHEST_LIMIT}, as in 0.9.",
        )
    check_threads(run.threads, faults)
    check_choice("--method", run.method, METHODS, faults)


def catalogue_of(run: RunOptions) -> Catalogue:
    return run.catalog if isinstance(run.catalog, Catalogue) else load_catalogue(run.catalog, run.method)


def with_catalogue(run: RunOptions) -> RunOptions:
    """For many jobs, which then share one reading of it."""
    return replace(run, catalog=catalogue_of(run))


def prepare(sources: Sequence[Source], loads: LoadOptions, run: RunOptions, *, given_sections: bool) -> Job:
    faults = Faults()
    check_run_options(run, faults)
    try:
        catalogue = catalogue_of(run)
    except InputError as error:
        # Going on without the user's sections would report every use of them as unknown.
        faults.extend(error)
        faults.raise_if_any()
    with folders_as_tables(sources) as tables:
        load_set = read_load_set(
            tables,
            loads,
            catalogue,
            faults,
            given_sections=given_sections,
            whole=run.whole,
            scales=run.scales,
        )
    return Job(load_set, catalogue, loads.analysis, run.limit, thread_count(run), run.progress, run.method)
