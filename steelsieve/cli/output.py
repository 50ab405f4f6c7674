"""Sends a command's results, summary and warnings where they are wanted."""

from __future__ import annotations

import shutil
import sys
import time
from argparse import Namespace
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from steelsieve import tables
from steelsieve.tables.faults import printable

if TYPE_CHECKING:
    import polars as pl

    from steelsieve._commands.run import Run
    from steelsieve.report.tally import Tally

ALL_PASS, NOT_ALL_PASS = 0, 1
# The order in which a narrow terminal drops columns.
_LEAST_USEFUL = "notes next_lighter_reason search restraint_kn plate shape x_m group mass_kg".split()


def warn(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


def is_recorded(output: str | None) -> bool:
    """Whether the file has room to record how it was made."""
    return bool(output and not output.lower().endswith((".csv", ".tsv")))


def send(
    table: pl.DataFrame | Iterator[pl.DataFrame],
    output: str | None,
    this: Run,
    about: Mapping[str, str] | None = None,
) -> None:
    from steelsieve.report.terminal import table_text

    parts = table if isinstance(table, Iterator) else iter([table])
    if output:
        tables.write_table(parts, output, this.record() | dict(about or {}) if is_recorded(output) else {})
    elif sys.stdout.isatty():
        first, width = next(parts), shutil.get_terminal_size().columns
        print(table_text(first, width, _LEAST_USEFUL, sum(part.height for part in parts)), end="\n\n")
    else:
        for number, part in enumerate(parts):
            sys.stdout.write(tables.csv_text(part, header=not number))


def conclude(arguments: Namespace, this: Run, text: str, tally: Tally, **facts: int) -> int:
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
