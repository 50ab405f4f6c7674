"""What a stored result records about how it was made."""

import hashlib
import json
import os
import shlex
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from steelsieve._version import __version__
from steelsieve.kernels.asnzs4600.constants import EDITION as COLD_FORMED_EDITION
from steelsieve.kernels.nzs3404.constants import EDITION
from steelsieve.tables.faults import unreadable_as_fault
from steelsieve.tables.versions import RESULTS_FORMAT

PAGES = (".html", ".htm")
PICTURES = (".png", ".svg", ".pdf")
# Options that change a result, with the values that need no flag.
_DEFAULTS = {"analysis": "first-order", "limit": 1.0, "factored": False, "axial": None, "method": "dsm"}
_DEFAULTS |= {"search": "auto", "seed": 0}
_DEFAULTS |= dict.fromkeys(("restraints", "units", "vertical", "decimal", "encoding"))
_REPEATED = ("case", "psi", "set", "ignore_case")


def _is_path(source: object) -> bool:
    return isinstance(source, str | os.PathLike)


def _digest(path: Path) -> bytes:
    with unreadable_as_fault(str(path)):
        if not path.is_dir():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").digest()
        from steelsieve.tables.datasets import parquet_files

        named = (each.relative_to(path).as_posix().encode() + _digest(each) for each in parquet_files(path))
        return hashlib.sha256(b"".join(named)).digest()


class Invocation(NamedTuple):
    """A command or call. Each input is a path, or a table in memory."""

    command: str
    tables: Sequence[Any]
    catalog: Sequence[Any]
    options: Mapping[str, Any]

    def sources(self) -> list[Any]:
        return [*self.tables, *self.catalog, *[self.options.get("rates")] * ("rates" in self.options)]

    def paths(self) -> list[str]:
        return [os.fspath(source) for source in self.sources() if _is_path(source)]

    def digest(self) -> str:
        """SHA-256 of the inputs' own SHA-256 digests, in order. A table in memory counts as its CSV."""
        whole = hashlib.sha256()
        for source in self.sources():
            if _is_path(source):
                whole.update(_digest(Path(source)))
            else:
                from steelsieve.tables import csv_text, read_tables

                whole.update(hashlib.sha256(csv_text(read_tables(source)[0].frame).encode()).digest())
        return whole.hexdigest()

    def record(self, digest: str | None = None) -> dict[str, str]:
        standards = f"{EDITION}; {COLD_FORMED_EDITION} for cold-formed sections"
        if self.options.get("case"):
            standards += "; AS/NZS 1170.0:2002 combinations, at second hand"
        names = [Path(each).name if _is_path(each) else "a table in memory" for each in self.sources()]
        return {
            "format_version": RESULTS_FORMAT,
            "version": __version__,
            "standards": standards,
            "command": self.command,
            "options": json.dumps(self.options, ensure_ascii=False, sort_keys=True, default=str),
            "inputs": json.dumps(names, ensure_ascii=False),
            "input_sha256": digest or self.digest(),
        }

    def options_given(self) -> dict[str, Any]:
        """Without those that change nothing, so that a command and a call agree."""
        return {
            name: value for name, value in self.options.items() if value not in (_DEFAULTS.get(name), [], {})
        }

    def explain_command(self) -> str:
        """The command line that explains a member of the same input, up to `--member`."""

        def name(source: Any) -> str:
            return os.fspath(source) if _is_path(source) else "TABLE.csv"

        words = ["steelsieve", "explain", *map(name, self.tables)]
        words += [word for source in self.catalog for word in ("--catalog", name(source))]
        for option, value in self.options.items():
            flag = f"--{option.replace('_', '-')}"
            if option in _REPEATED:
                values = (
                    [f"{key}={each}" for key, each in value.items()] if isinstance(value, Mapping) else value
                )
                words += [word for each in values for word in (flag, each)]
            elif option in _DEFAULTS and value != _DEFAULTS[option]:
                words += [flag] if value is True else [flag, str(value)]
        return shlex.join(words)
