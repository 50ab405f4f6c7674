"""A load set and catalogue, read and ready to check, and what comes of checking them."""

import math
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import polars as pl

from steelsieve.catalog import Catalogue, load_catalogue
from steelsieve.loads.load_set import LoadSet, check_choice, read_load_set
from steelsieve.loads.options import DSM, METHODS, LoadOptions
from steelsieve.tables import Faults, InputError, Source

HIGHEST_LIMIT = 1.5  # above this it is surely a percentage or a slip

Progress = Callable[[int, int], None]  # members done, and in all


@dataclass(frozen=True)
class RunOptions:
    catalog: Sequence[Source] = ()
    limit: float = 1.0
    threads: int | None = None
    progress: Progress | None = None
    method: str = DSM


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
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return run.threads or cores


def check_run_options(run: RunOptions, faults: Faults) -> None:
    if not (math.isfinite(run.limit) and 0.0 < run.limit <= HIGHEST_LIMIT):
        faults.add(
            "--limit",
            f"{run.limit} is not a utilisation limit.",
            f"Give above 0 and at most {HIGHEST_LIMIT}, as in 0.9.",
        )
    if run.threads is not None and run.threads < 1:
        faults.add("--threads", f"{run.threads} is not a number of threads.", "Give 1 or more.")
    check_choice("--method", run.method, METHODS, faults)


def prepare(sources: Sequence[Source], loads: LoadOptions, run: RunOptions, *, given_sections: bool) -> Job:
    faults = Faults()
    check_run_options(run, faults)
    try:
        catalogue = load_catalogue(run.catalog, run.method)
    except InputError as error:
        # Going on without the user's sections would report every use of them as unknown.
        faults.extend(error)
        faults.raise_if_any()
    load_set = read_load_set(sources, loads, catalogue, faults, given_sections=given_sections)
    return Job(load_set, catalogue, loads.analysis, run.limit, thread_count(run), run.progress, run.method)
