"""Sends a command's table to `-o` or to stdout."""

import shutil
import sys
from argparse import Namespace
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TYPE_CHECKING

from steelsieve import tables
from steelsieve.report.provenance import hash_files, provenance
from steelsieve.tables import Faults, InputError

if TYPE_CHECKING:
    import polars as pl

_LEAST_USEFUL = ("notes", "next_lighter_reason", "search", "plate", "shape", "x_m", "group", "mass_kg")
_NOT_OPTIONS = ("command", "files", "catalog", "output", "threads")


class Output:
    def __init__(self, arguments: Namespace, inputs: list[str], pool: ThreadPoolExecutor) -> None:
        self.arguments, self.inputs, self.faults = arguments, inputs, Faults()
        stored = arguments.output and not arguments.output.lower().endswith((".csv", ".tsv"))
        self._digest = pool.submit(hash_files, inputs if stored else [])
        if arguments.output:
            try:
                tables.check_output(arguments.output, inputs)
            except InputError as error:
                self.faults.extend(error)

    def record(self) -> dict[str, str]:
        """How the results were made."""
        options = {name: value for name, value in vars(self.arguments).items() if name not in _NOT_OPTIONS}
        return provenance(self.arguments.command, options, self.inputs, self._digest.result())

    def send(self, table: "pl.DataFrame", about: Mapping[str, str] | None = None) -> None:
        from steelsieve.report.terminal import table_text

        self.faults.raise_if_any()
        if self.arguments.output:
            tables.write_table(table, self.arguments.output, self.record() | dict(about or {}))
        elif sys.stdout.isatty():
            print(table_text(table, shutil.get_terminal_size().columns, _LEAST_USEFUL), end="\n\n")
        else:
            sys.stdout.write(tables.csv_text(table))


@contextmanager
def opened_output(arguments: Namespace, inputs: list[str]) -> Iterator[Output]:
    """The input is hashed meanwhile, and a bad `-o` is reported together with any other faults."""
    with ThreadPoolExecutor(1) as pool:
        output = Output(arguments, inputs, pool)
        try:
            yield output
        except InputError as error:
            output.faults.extend(error)
    output.faults.raise_if_any()
