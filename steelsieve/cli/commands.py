"""Turns arguments into a run, and gives its exit status. Each command imports only what it needs."""

import shlex
import shutil
import sys
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import fields
from pathlib import Path

from steelsieve import tables
from steelsieve._commands.explaining import explain
from steelsieve._commands.run import RUN_OPTIONS, Question, Run
from steelsieve._commands.starting import new_run
from steelsieve.cli.arguments import parser
from steelsieve.cli.output import ALL_PASS, NOT_ALL_PASS, conclude, is_recorded, send, warn
from steelsieve.loads import example_files
from steelsieve.loads.options import LoadOptions
from steelsieve.optimise.batch.settings import Batching
from steelsieve.report.provenance import PAGES
from steelsieve.tables.faults import InputError

_OPTIONS = (
    *(field.name for field in fields(LoadOptions)),
    *RUN_OPTIONS,
    *Batching._fields,
    "catalog",
    "threads",
)


def run(arguments: Namespace) -> int:
    if arguments.command == "example":
        return _example(arguments.folder)
    if arguments.command == "demo":
        defaults = vars(parser().parse_args(["size", *example_files.paths()]))
        arguments = Namespace(**defaults | vars(arguments) | {"command": "size"})
    if summary := getattr(arguments, "summary", None):
        from steelsieve.report.run_record import withdraw_run_record

        withdraw_run_record(summary)
    options = {name: _value(name, value) for name, value in vars(arguments).items() if name in _OPTIONS}
    this = new_run(arguments.command, getattr(arguments, "files", []), options, warn)
    this.check_output(summary, (".json",))
    if arguments.command in _CHECK_THEIR_OWN_OUTPUT:
        return _CHECK_THEIR_OWN_OUTPUT[arguments.command](arguments, this)
    with ThreadPoolExecutor(1) as pool:
        if is_recorded(arguments.output) or this.batching.workdir or summary:
            this.digest = pool.submit(this.invocation.digest)
        if not _wants_a_page(arguments):
            this.check_output(
                arguments.output, tables.TABLE_EXTENSIONS + PAGES * (arguments.command == "explain")
            )
        return _OTHERS[arguments.command](arguments, this)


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


@contextmanager
def _kernels() -> Iterator[None]:
    from steelsieve.kernels.jit import on_first_compile, warm_up_in_background

    warm_up_in_background()
    with on_first_compile(
        lambda: warn("Compiling checks for this machine: up to a minute or two, and only the first time.")
    ):
        yield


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
    from steelsieve._commands.listing import sections

    table = sections(this, arguments.names, arguments.grade, withdrawn=arguments.withdrawn)
    send(table, arguments.output, this)
    return ALL_PASS


def _capacities(arguments: Namespace, this: Run) -> int:
    with _kernels():
        from steelsieve._commands.listing import capacities

        send(capacities(this, arguments.plot), arguments.output, this)
    return ALL_PASS


def _buckle(arguments: Namespace, this: Run) -> int:
    from steelsieve.checks.buckle import all_found

    with _kernels():
        from steelsieve._commands.listing import buckle

        table = buckle(this, arguments.names, arguments.plot)
    send(table, arguments.output, this)
    return ALL_PASS if all_found(table) else NOT_ALL_PASS


def _explain(arguments: Namespace, this: Run) -> int:
    from steelsieve.report.sheet import sheet_frame, sheet_text

    question = Question(*(getattr(arguments, name) for name in Question._fields))
    if all(getattr(question, name) is None for name in ("member", "connection", "joint", "storey", "point")):
        raise InputError.single("explain", "nothing is named.", "Give --member, or one of its alternatives.")
    with _kernels():
        sheet, passes = explain(this, question, arguments.output if _wants_a_page(arguments) else None)
    if not arguments.output:
        print(sheet_text(sheet, min(max(shutil.get_terminal_size((100, 24)).columns, 80), 120)))
    elif not _wants_a_page(arguments):
        send(sheet_frame(sheet), arguments.output, this)
    return ALL_PASS if passes else NOT_ALL_PASS


def _connect(arguments: Namespace, this: Run) -> int:
    with _kernels():
        from steelsieve._commands import connecting
        from steelsieve.report.connections.summary import for_a_terminal, summarise
        from steelsieve.report.tally import tally_rows

        outcome = connecting.connect(this, arguments.report)
    to_terminal = sys.stdout.isatty() and not arguments.output
    send(for_a_terminal(outcome) if to_terminal else outcome.table, arguments.output, this)
    return conclude(arguments, this, summarise(outcome), tally_rows(outcome.table))


def _assess(arguments: Namespace, this: Run) -> int:
    with _kernels():
        from steelsieve._commands import assessing
        from steelsieve.kernels.c6.constants import STANDARDS
        from steelsieve.report.assessment import summary, wording

        outputs = assessing.Outputs(arguments.report, arguments.backbone, arguments.plot)
        table = assessing.assess(this, outputs).table
    to_terminal = sys.stdout.isatty() and not arguments.output
    about = {"standards": STANDARDS, "scope": " ".join(wording.SCOPE)}
    send(summary.for_a_terminal(table) if to_terminal else table, arguments.output, this, about)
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
    send(found.table, arguments.output, this, tally.about(tally.tally_of(found.first, "optimise")))
    checking = optimised.check_command(found, this.invocation, arguments.output, arguments.members)
    return conclude(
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
        send(done.frames(), arguments.output, this, tally.about(done.tally))
    text = tally.summarise(done.tally, arguments.command)
    return conclude(arguments, this, text, done.tally, chunks=done.chunks, chunks_resumed=done.resumed)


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
        send(done.frames(), arguments.output, this, tally.about(done.tally, "point"))
    text = summarise(view, done.tally)
    return conclude(arguments, this, text, done.tally, chunks=done.chunks, chunks_resumed=done.resumed)


# These write a folder, or know their inputs only once their file is read.
_CHECK_THEIR_OWN_OUTPUT = {"convert": _convert, "optimise": _optimise, "study": _study}
_OTHERS = {
    **dict.fromkeys(("size", "check", "screen"), _members),
    "explain": _explain,
    "connect": _connect,
    "assess": _assess,
    "capacities": _capacities,
    "buckle": _buckle,
    "sections": _sections,
}
