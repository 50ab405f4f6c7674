"""Turns arguments into a run, sends its results where they are wanted, and gives the exit status."""

from __future__ import annotations

import shlex
import shutil
import sys
import time
from argparse import Namespace
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from steelsieve import _api, tables
from steelsieve._commands.run import RUN_OPTIONS, Question, Run
from steelsieve.cli.arguments import parser
from steelsieve.loads import example_files
from steelsieve.loads.options import LoadOptions
from steelsieve.optimise.batch.settings import Batching
from steelsieve.report.provenance import PAGES, Invocation
from steelsieve.tables.faults import InputError, printable

if TYPE_CHECKING:
    import polars as pl

    from steelsieve.report.tally import Tally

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
    if arguments.command in ("optimise", "study"):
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
    this.batching = Batching(*(getattr(arguments, name, None) for name in Batching._fields))
    this.check_output(getattr(arguments, "summary", None), (".json",))
    commands = {"sections": _sections, "capacities": _capacities, "buckle": _buckle, "explain": _explain}
    commands["connect"] = _connect
    commands["assess"] = _assess
    if arguments.command in ("optimise", "study"):  # whose inputs are known only once their file is read
        return (_optimise if arguments.command == "optimise" else _study)(arguments, this)
    if arguments.command == "convert":
        return _convert(arguments, this)
    with ThreadPoolExecutor(1) as pool:
        if _is_recorded(arguments.output) or this.batching.workdir or getattr(arguments, "summary", None):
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
        lambda: _warn("Compiling checks for this machine: up to a minute or two, and only the first time.")
    ):
        yield


def _send(
    table: pl.DataFrame | Iterator[pl.DataFrame],
    output: str | None,
    this: Run,
    about: Mapping[str, str] | None = None,
) -> None:
    from steelsieve.report.terminal import table_text

    parts = table if isinstance(table, Iterator) else iter([table])
    if output:
        tables.write_table(parts, output, this.record() | dict(about or {}) if _is_recorded(output) else {})
    elif sys.stdout.isatty():
        first, width = next(parts), shutil.get_terminal_size().columns
        print(table_text(first, width, _LEAST_USEFUL, sum(part.height for part in parts)), end="\n\n")
    else:
        for number, part in enumerate(parts):
            sys.stdout.write(tables.csv_text(part, header=not number))


def _is_recorded(output: str | None) -> bool:
    return bool(output and not output.lower().endswith((".csv", ".tsv")))


def _conclude(arguments: Namespace, this: Run, text: str, tally: Tally, **facts: int) -> int:
    """Print the summary, write any --summary, and give the exit status."""
    print(text, file=sys.stdout if arguments.output else sys.stderr)
    status = ALL_PASS if tally.succeeded(arguments.command) else NOT_ALL_PASS
    if arguments.summary:
        from steelsieve.report.run_record import write_run_record

        seconds = round(time.monotonic() - this.started, 3)
        write_run_record(
            arguments.summary, this.record(), tally, exit_status=status, seconds=seconds, **facts
        )
    return status


def _example(folder: str) -> int:
    written = example_files.copy_to(folder)
    print("Wrote", *written, sep="\n  ")
    for title, command, files, flags, catalog, _ in example_files.EXAMPLES:
        inputs = shlex.join(str(Path(folder, name)) for name in files)
        inputs += f" --catalog {shlex.quote(str(Path(folder, catalog)))}" if catalog else ""
        print(f"{title}. Try:\n  steelsieve {command} {inputs} {flags}")
    return ALL_PASS


def _convert(arguments: Namespace, this: Run) -> int:
    from steelsieve._commands.converting import convert

    print("Wrote", *convert(this, arguments.output, arguments.to).written, sep="\n  ")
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

    question = Question(*(getattr(arguments, name) for name in Question._fields))
    if all(getattr(question, name) is None for name in ("member", "connection", "joint", "storey", "point")):
        raise InputError.single("explain", "nothing is named.", "Give --member, or one of its alternatives.")
    with _kernels():
        sheet, passes = this.explain(question, arguments.output if _wants_a_page(arguments) else None)
    if not arguments.output:
        print(sheet_text(sheet, min(max(shutil.get_terminal_size((100, 24)).columns, 80), 120)))
    elif not _wants_a_page(arguments):
        _send(sheet_frame(sheet), arguments.output, this)
    return ALL_PASS if passes else NOT_ALL_PASS


def _connect(arguments: Namespace, this: Run) -> int:
    with _kernels():
        from steelsieve._commands import connecting
        from steelsieve.report.connections.summary import for_a_terminal, summarise
        from steelsieve.report.tally import tally_rows

        outcome = connecting.connect(this, arguments.report)
    to_terminal = sys.stdout.isatty() and not arguments.output
    _send(for_a_terminal(outcome) if to_terminal else outcome.table, arguments.output, this)
    return _conclude(arguments, this, summarise(outcome), tally_rows(outcome.table))


def _assess(arguments: Namespace, this: Run) -> int:
    with _kernels():
        from steelsieve._commands import assessing
        from steelsieve.kernels.c6.constants import STANDARDS
        from steelsieve.report.assessment import summary, wording

        outputs = assessing.Outputs(arguments.report, arguments.backbone, arguments.plot)
        table = assessing.assess(this, outputs).table
    to_terminal = sys.stdout.isatty() and not arguments.output
    about = {"standards": STANDARDS, "scope": " ".join(wording.SCOPE)}
    _send(summary.for_a_terminal(table) if to_terminal else table, arguments.output, this, about)
    print(summary.summarise(table), file=sys.stdout if arguments.output else sys.stderr)
    return NOT_ALL_PASS if table.filter(summary.IS_WANTING).height else ALL_PASS


def _optimise(arguments: Namespace, this: Run) -> int:
    with _kernels():
        from steelsieve._commands import optimising
        from steelsieve.report import optimised, tally
        from steelsieve.report.progress import progress_on_stderr

        with progress_on_stderr("candidates") as this.progress:
            found = optimising.optimise(
                this, output=arguments.output, members=arguments.members, plot=arguments.plot
            )
    _send(found.table, arguments.output, this, tally.about(tally.tally_of(found.first, "optimise")))
    checking = optimised.check_command(found, this.invocation, arguments.output, arguments.members)
    return _conclude(
        arguments, this, optimised.summarise(found, checking), tally.tally_rows(found.table.drop("mass_kg"))
    )


def _members(arguments: Namespace, this: Run) -> int:
    with ExitStack() as kept:
        with _kernels():
            from steelsieve._commands.batches import carry_out
            from steelsieve.report import tally
            from steelsieve.report.progress import progress_on_stderr

            with progress_on_stderr() as this.progress:
                detail = getattr(arguments, "detail", False)
                done = kept.enter_context(carry_out(this, detail=detail, report=arguments.report))
        _send(done.frames(), arguments.output, this, tally.about(done.tally))
    text = tally.summarise(done.tally, arguments.command)
    return _conclude(arguments, this, text, done.tally, chunks=done.chunks, chunks_resumed=done.resumed)


def _study(arguments: Namespace, this: Run) -> int:
    with ExitStack() as kept:
        with _kernels():
            from steelsieve._commands import studies
            from steelsieve.report import tally
            from steelsieve.report.progress import progress_on_stderr
            from steelsieve.report.study.summary import summarise

            study = studies.open_study(this)
            this.check_output(arguments.output, tables.TABLE_EXTENSIONS)
            if arguments.output:
                tables.check_rows(arguments.output, study.space.count)
            with progress_on_stderr("points") as this.progress:
                view, done = kept.enter_context(studies.sweep(this, study, arguments.report))
        _send(done.frames(), arguments.output, this, tally.about(done.tally, "point"))
    text = summarise(view, done.tally)
    return _conclude(arguments, this, text, done.tally, chunks=done.chunks, chunks_resumed=done.resumed)
