"""Carries out each command, and gives its exit status."""

import shutil
import sys
from argparse import Namespace
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

import polars as pl

from steelsieve import _api
from steelsieve.loads import example_files
from steelsieve.report.provenance import hash_files, provenance
from steelsieve.report.terminal import printable, table_text
from steelsieve.tables import Faults, InputError, check_output, csv_text, write_table

ALL_PASS, NOT_ALL_PASS = 0, 1
_LOAD_FLAGS = ("case", "psi", "ignore_case", "factored", "axial", "analysis", "set")
_LEAST_USEFUL = ("notes", "next_lighter_reason", "search", "plate", "shape", "x_m", "group", "mass_kg")


def run(arguments: Namespace) -> int:
    if arguments.command == "example":
        written = example_files.copy_to(arguments.folder)
        print("Wrote", *written, sep="\n  ")
        print(f"Try: steelsieve size {' '.join(written)} -o sizes.xlsx")
        return ALL_PASS
    if arguments.command == "sections":
        with _delivery(arguments, arguments.catalog, ("names", "grade", "withdrawn")) as deliver:
            deliver(
                _api.sections(
                    *arguments.names,
                    grade=arguments.grade,
                    withdrawn=arguments.withdrawn,
                    catalog=arguments.catalog,
                ),
                {},
            )
        return ALL_PASS
    if arguments.command == "demo":
        from steelsieve.cli.arguments import parser

        arguments = Namespace(**vars(parser().parse_args(["size", *example_files.paths()])) | vars(arguments))
        arguments.command = "size"

    from steelsieve.kernels.jit import on_first_compile

    with on_first_compile(
        lambda: _warn("Compiling the checks for this machine. This happens once, and takes under a minute.")
    ):
        return _capacities(arguments) if arguments.command == "capacities" else _members(arguments)


def _warn(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


@contextmanager
def _delivery(arguments: Namespace, inputs: list[str], flags: tuple[str, ...]) -> Iterator[Any]:
    """A function that sends a table to `-o` or the terminal. A bad `-o` is reported with any other faults."""
    faults = Faults()
    if arguments.output:
        try:
            check_output(arguments.output, inputs)
        except InputError as error:
            faults.extend(error)
    with ThreadPoolExecutor(1) as pool:
        stored = arguments.output and not arguments.output.lower().endswith((".csv", ".tsv"))
        digest = pool.submit(hash_files, inputs if stored else [])

        def deliver(table: pl.DataFrame, about: Mapping[str, str]) -> None:
            faults.raise_if_any()
            if arguments.output:
                options = {flag: getattr(arguments, flag) for flag in flags}
                write_table(
                    table,
                    arguments.output,
                    provenance(arguments.command, options, inputs, digest.result()) | dict(about),
                )
            elif sys.stdout.isatty():
                print(table_text(table, shutil.get_terminal_size().columns, _LEAST_USEFUL), end="\n\n")
            else:
                sys.stdout.write(csv_text(table))

        try:
            yield deliver
        except InputError as error:
            faults.extend(error)
    faults.raise_if_any()


def _capacities(arguments: Namespace) -> int:
    from steelsieve.checks.capacities import read_capacities

    with _delivery(arguments, [arguments.file, *arguments.catalog], ()) as deliver:
        remarks: list[str] = []
        table = read_capacities(arguments.file, arguments.catalog, remarks)
        for remark in remarks:
            _warn(remark)
        deliver(table, {})
    return ALL_PASS


def _members(arguments: Namespace) -> int:
    from steelsieve.checks import members
    from steelsieve.checks.job import RunOptions, prepare
    from steelsieve.checks.results import PASS
    from steelsieve.kernels.jit import warm_up_in_background
    from steelsieve.loads.options import LoadOptions
    from steelsieve.optimise import exact
    from steelsieve.report import summary
    from steelsieve.report.progress import progress_on_stderr

    warm_up_in_background()
    command = arguments.command
    for flag in ("case", "psi", "set"):
        setattr(arguments, flag, _once_each(flag, getattr(arguments, flag)))
    loads = LoadOptions(**{flag: getattr(arguments, flag) for flag in _LOAD_FLAGS})
    with _delivery(arguments, [*arguments.files, *arguments.catalog], (*_LOAD_FLAGS, "limit")) as deliver:
        with progress_on_stderr() as progress:
            options = RunOptions(arguments.catalog, arguments.limit, arguments.threads, progress)
            job = prepare(arguments.files, loads, options, given_sections=command == "check")
            for remark in job.load_set.remarks:
                _warn(remark)
            if getattr(arguments, "detail", False):
                outcome, table = members.check_in_detail(job)
            else:
                outcome = {"size": exact.size, "check": members.check, "screen": members.screen}[command](job)
                table = outcome.table
        deliver(table, summary.about(outcome, command))
    print(summary.summarise(outcome, command), file=sys.stdout if arguments.output else sys.stderr)
    # Most of what `screen` tries is expected to fail: it succeeds if each member has a candidate that passes.
    lacking = (
        summary.members_without_a_pass(outcome)
        if command == "screen"
        else (outcome.table["status"] != PASS).any()
    )
    return NOT_ALL_PASS if lacking else ALL_PASS


def _once_each(flag: str, pairs: list[tuple[str, str]]) -> dict[str, str]:
    values = dict(pairs)
    for name, value in pairs:
        if values[name] != value:
            raise InputError.single(
                f"--{flag}", f"{name} is given as both {value} and {values[name]}.", "Keep one."
            )
    return values
