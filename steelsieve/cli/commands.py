"""Carries out each command, and gives its exit status. Each imports only what it needs."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields
from typing import TYPE_CHECKING

from steelsieve import _api
from steelsieve.cli.arguments import parser
from steelsieve.cli.output import Output, opened_output
from steelsieve.loads import example_files
from steelsieve.loads.options import LoadOptions
from steelsieve.tables.faults import InputError, printable

if TYPE_CHECKING:
    from steelsieve.checks.job import Job, Progress

ALL_PASS, NOT_ALL_PASS = 0, 1


def run(arguments: Namespace) -> int:
    if arguments.command == "example":
        return _example(arguments.folder)
    if arguments.command == "demo":
        defaults = vars(parser().parse_args(["size", *example_files.paths()]))
        arguments = Namespace(**defaults | vars(arguments) | {"command": "size"})
    command = {"sections": _sections, "capacities": _capacities}.get(arguments.command, _members)
    with opened_output(arguments, [*getattr(arguments, "files", []), *arguments.catalog]) as output:
        return command(arguments, output)


def _warn(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


@contextmanager
def _kernels() -> Iterator[None]:
    from steelsieve.kernels.jit import on_first_compile, warm_up_in_background

    warm_up_in_background()
    with on_first_compile(
        lambda: _warn("Compiling the checks for this machine, once. This takes under a minute.")
    ):
        yield


def _example(folder: str) -> int:
    written = example_files.copy_to(folder)
    print("Wrote", *written, sep="\n  ")
    print(f"Try: steelsieve size {' '.join(written)} -o sizes.xlsx")
    return ALL_PASS


def _sections(arguments: Namespace, output: Output) -> int:
    options = {name: getattr(arguments, name) for name in ("grade", "withdrawn", "catalog")}
    output.send(_api.sections(*arguments.names, **options))
    return ALL_PASS


def _capacities(arguments: Namespace, output: Output) -> int:
    from steelsieve.checks.capacities import read_capacities

    remarks: list[str] = []
    with _kernels():
        table = read_capacities(arguments.files[0], arguments.catalog, remarks)
    for remark in remarks:
        _warn(remark)
    output.send(table)
    return ALL_PASS


def _prepare(arguments: Namespace, progress: "Progress", *, given_sections: bool) -> "Job":
    from steelsieve.checks.job import RunOptions, prepare

    for flag in ("case", "psi", "set"):
        setattr(arguments, flag, _once_each(flag, getattr(arguments, flag)))
    loads = LoadOptions(**{field.name: getattr(arguments, field.name) for field in fields(LoadOptions)})
    options = RunOptions(arguments.catalog, arguments.limit, arguments.threads, progress)
    job = prepare(arguments.files, loads, options, given_sections=given_sections)
    for remark in job.load_set.remarks:
        _warn(remark)
    return job


def _members(arguments: Namespace, output: Output) -> int:
    from steelsieve.checks import members
    from steelsieve.checks.results import PASS
    from steelsieve.optimise import exact
    from steelsieve.report import summary
    from steelsieve.report.progress import progress_on_stderr

    command = arguments.command
    with _kernels(), progress_on_stderr() as progress:
        job = _prepare(arguments, progress, given_sections=command == "check")
        output.faults.raise_if_any()
        if getattr(arguments, "detail", False):
            outcome, table = members.check_in_detail(job)
        else:
            outcome = {"size": exact.size, "check": members.check, "screen": members.screen}[command](job)
            table = outcome.table
    output.send(table, summary.about(outcome, command))
    print(summary.summarise(outcome, command), file=sys.stdout if arguments.output else sys.stderr)
    if command == "screen":  # most candidates are expected to fail, so one pass a member is success
        return NOT_ALL_PASS if summary.members_without_a_pass(outcome) else ALL_PASS
    return ALL_PASS if (outcome.table["status"] == PASS).all() else NOT_ALL_PASS


def _once_each(flag: str, pairs: list[tuple[str, str]]) -> dict[str, str]:
    values = dict(pairs)
    for name, value in pairs:
        if values[name] != value:
            raise InputError.single(
                f"--{flag}", f"{name} is given as both {value} and {values[name]}.", "Keep one."
            )
    return values
