"""Turns arguments into a run, sends its results where they are wanted, and gives the exit status."""

from __future__ import annotations

import shlex
import shutil
import sys
from argparse import Namespace
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from steelsieve import _api, tables
from steelsieve._runs import RUN_OPTIONS, Question, Run
from steelsieve.cli.arguments import parser
from steelsieve.loads import example_files
from steelsieve.loads.options import LoadOptions
from steelsieve.report.provenance import PAGES, Invocation
from steelsieve.tables.faults import InputError, printable

if TYPE_CHECKING:
    import polars as pl

ALL_PASS, NOT_ALL_PASS = 0, 1
_OPTIONS = (*(field.name for field in fields(LoadOptions)), *RUN_OPTIONS)
_LEAST_USEFUL = (
    "notes",
    "next_lighter_reason",
    "search",
    "restraint_kn",
    "plate",
    "shape",
    "x_m",
    "group",
    "mass_kg",
)


def run(arguments: Namespace) -> int:
    if arguments.command == "example":
        return _example(arguments.folder)
    if arguments.command == "demo":
        defaults = vars(parser().parse_args(["size", *example_files.paths()]))
        arguments = Namespace(**defaults | vars(arguments) | {"command": "size"})
    if arguments.command == "optimise":
        arguments = Namespace(
            **{
                name: value
                for name, value in vars(arguments).items()
                if value is not None or name not in _OPTIONS
            }
        )
    options = {name: _value(name, value) for name, value in vars(arguments).items() if name in _OPTIONS}
    invocation = Invocation(arguments.command, getattr(arguments, "files", []), arguments.catalog, options)
    this = Run(invocation, _warn, getattr(arguments, "threads", None))
    commands = {"sections": _sections, "capacities": _capacities, "buckle": _buckle, "explain": _explain}
    commands["connect"] = _connect
    if arguments.command == "optimise":  # whose inputs are known only once its problem file is read
        return _optimise(arguments, this)
    with ThreadPoolExecutor(1) as pool:
        if arguments.output and not arguments.output.lower().endswith((".csv", ".tsv")):
            this.digest = pool.submit(invocation.digest)
        if not _wants_a_page(arguments):
            this.check_output(
                arguments.output, tables.TABLE_EXTENSIONS + PAGES * (arguments.command == "explain")
            )
        return commands.get(arguments.command, _members)(arguments, this)


def _value(flag: str, value: object) -> object:
    """A repeated NAME=VALUE flag becomes a mapping."""
    if flag not in ("case", "psi", "set") or not isinstance(value, list):
        return value
    values = dict(value)
    for name, each in value:
        if values[name] != each:
            raise InputError.single(
                f"--{flag}", f"{name} is given as both {each} and {values[name]}.", "Keep one."
            )
    return values


def _wants_a_page(arguments: Namespace) -> bool:
    return bool(arguments.command == "explain" and (arguments.output or "").lower().endswith(PAGES))


def _warn(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


@contextmanager
def _kernels() -> Iterator[None]:
    from steelsieve.kernels.jit import on_first_compile, warm_up_in_background

    warm_up_in_background()
    with on_first_compile(
        lambda: _warn("Compiling checks for this machine: under a minute, and only the first time.")
    ):
        yield


def _send(table: pl.DataFrame, output: str | None, this: Run, about: Mapping[str, str] | None = None) -> None:
    from steelsieve.report.terminal import table_text

    if output:
        tables.write_table(table, output, this.record() | dict(about or {}) if this.digest else {})
    elif sys.stdout.isatty():
        print(table_text(table, shutil.get_terminal_size().columns, _LEAST_USEFUL), end="\n\n")
    else:
        sys.stdout.write(tables.csv_text(table))


def _example(folder: str) -> int:
    written = example_files.copy_to(folder)
    print("Wrote", *written, sep="\n  ")
    for title, command, files, flags, catalog, _ in example_files.EXAMPLES:
        inputs = shlex.join(str(Path(folder, name)) for name in files)
        inputs += f" --catalog {shlex.quote(str(Path(folder, catalog)))}" if catalog else ""
        print(f"{title}. Try:\n  steelsieve {command} {inputs} {flags}")
    return ALL_PASS


def _sections(arguments: Namespace, this: Run) -> int:
    with this.faults.gathering():
        table = _api.sections(
            *arguments.names, grade=arguments.grade, withdrawn=arguments.withdrawn, catalog=arguments.catalog
        )
    _send(table, arguments.output, this)
    return ALL_PASS


def _capacities(arguments: Namespace, this: Run) -> int:
    with _kernels():
        _send(this.capacities(arguments.plot), arguments.output, this)
    return ALL_PASS


def _buckle(arguments: Namespace, this: Run) -> int:
    from steelsieve.checks.buckle import all_found

    with _kernels():
        table = this.buckle(arguments.names, arguments.plot)
    _send(table, arguments.output, this)
    return ALL_PASS if all_found(table) else NOT_ALL_PASS


def _explain(arguments: Namespace, this: Run) -> int:
    from steelsieve.report.sheet import sheet_frame, sheet_text

    question = Question(
        arguments.member, arguments.section, arguments.grade, arguments.load_case, arguments.connection
    )
    with _kernels():
        sheet, passes = this.explain(question, arguments.output if _wants_a_page(arguments) else None)
    if not arguments.output:
        print(sheet_text(sheet, min(max(shutil.get_terminal_size((100, 24)).columns, 80), 120)))
    elif not _wants_a_page(arguments):
        _send(sheet_frame(sheet), arguments.output, this)
    return ALL_PASS if passes else NOT_ALL_PASS


def _connect(arguments: Namespace, this: Run) -> int:
    with _kernels():
        from steelsieve import _connections
        from steelsieve.checks.results import PASS
        from steelsieve.report.connections.summary import for_a_terminal, summarise

        outcome = _connections.connect(this, arguments.report)
    to_terminal = sys.stdout.isatty() and not arguments.output
    _send(for_a_terminal(outcome) if to_terminal else outcome.table, arguments.output, this)
    print(summarise(outcome), file=sys.stdout if arguments.output else sys.stderr)
    return ALL_PASS if (outcome.table["status"] == PASS).all() else NOT_ALL_PASS


def _optimise(arguments: Namespace, this: Run) -> int:
    with _kernels():
        from steelsieve import _optimising
        from steelsieve.checks.results import PASS
        from steelsieve.report import optimised, summary
        from steelsieve.report.progress import progress_on_stderr

        with progress_on_stderr("candidates") as this.progress:
            found = _optimising.optimise(
                this, output=arguments.output, members=arguments.members, plot=arguments.plot
            )
    if arguments.output:
        tables.write_table(
            found.table, arguments.output, this.record() | summary.about(found.first, "optimise")
        )
    else:
        _send(found.table, None, this)
    checking = optimised.check_command(found, this.invocation, arguments.output, arguments.members)
    print(optimised.summarise(found, checking), file=sys.stdout if arguments.output else sys.stderr)
    return ALL_PASS if (found.table["status"] == PASS).all() else NOT_ALL_PASS


def _members(arguments: Namespace, this: Run) -> int:
    from steelsieve.checks.results import PASS
    from steelsieve.report import summary
    from steelsieve.report.progress import progress_on_stderr

    command = arguments.command
    with _kernels(), progress_on_stderr() as this.progress:
        outcome, table = this.members(detail=getattr(arguments, "detail", False), report=arguments.report)
    _send(table, arguments.output, this, summary.about(outcome, command))
    print(summary.summarise(outcome, command), file=sys.stdout if arguments.output else sys.stderr)
    if command == "screen":  # most candidates are expected to fail, so one pass a member is success
        return NOT_ALL_PASS if summary.members_without_a_pass(outcome) else ALL_PASS
    return ALL_PASS if (outcome.table["status"] == PASS).all() else NOT_ALL_PASS
