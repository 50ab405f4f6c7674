"""The one way in: any file or in-memory table to a list of tables."""

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, Protocol, TypeAlias
from zipfile import ZipFile, is_zipfile

import polars as pl

from steelsieve.tables import frames
from steelsieve.tables.delimited import read_delimited
from steelsieve.tables.exports import read_text_export
from steelsieve.tables.exports.unreadable import OLE_SIGNATURE, refuse_model_file
from steelsieve.tables.exports.untitled import with_title
from steelsieve.tables.faults import Faults, InputError, near_names, unreadable_as_fault
from steelsieve.tables.limits import MOST_TEXT_BYTES, MOST_UNPACKED_BYTES, check_size
from steelsieve.tables.table import Table
from steelsieve.tables.text import as_utf8


class ForeignTable(Protocol):
    """A pyarrow Table or RecordBatch, or a pandas DataFrame."""

    @property
    def columns(self) -> Any: ...


Source: TypeAlias = str | os.PathLike[str] | pl.DataFrame | pl.LazyFrame | ForeignTable | Table

_FORMATS = {
    extension: name
    for name, extensions in {
        "CSV": (".csv", ".tsv", ".txt"),
        "xlsx": (".xlsx", ".xlsm"),
        "Parquet": (".parquet", ".pq"),
        "Arrow": (".arrow", ".feather", ".ipc"),
    }.items()
    for extension in extensions
}
_TEXT_EXPORTS = (".s2k", ".$2k", ".p1", ".arc")
_HEAD_BYTES = 1024


def read_tables(
    source: Source, *, wanted: Callable[[str], bool] | None = None, label: str = "table"
) -> list[Table]:
    """Every table in `source`.

    An analysis program's has a title, and is skipped if `wanted(title)` is false.
    """
    if isinstance(source, Table):
        return [source]
    name = os.fspath(source) if isinstance(source, str | os.PathLike) else label
    wanted = wanted or (lambda _: True)
    with unreadable_as_fault(name):
        if isinstance(source, str | os.PathLike):
            tables = _read_file(Path(source), name, wanted)
        else:
            tables = [frames.from_memory(source, label)]
    return [table for table in map(with_title, tables) if table.title is None or wanted(table.title)]


def own_tables(sources: Sequence[Source], faults: Faults) -> Iterator[tuple[Source, list[Table]]]:
    """Each source that can be read, with its tables that are no analysis program's."""
    for number, source in enumerate(sources, start=1):
        try:
            tables = read_tables(source, wanted=lambda _: False, label=f"table {number}")
        except InputError as error:
            faults.extend(error)
        else:
            yield source, [table for table in tables if table.title is None]


def _read_file(path: Path, name: str, wanted: Callable[[str], bool]) -> list[Table]:
    if path.is_dir():
        raise InputError.single(name, "this is a folder.", "Name the files in it.")
    if not path.exists():
        raise InputError.single(name, "there is no such file.", f"{_near_files(path)}Check the path.")
    file_format = _format(path, name)
    if path.is_file() and path.stat().st_size == 0 and file_format is not None:
        raise InputError.single(name, "the file is empty.", "Give a header row with data below it.")
    if file_format == "xlsx":
        from steelsieve.tables.workbook import read_workbook

        check_size(name, path.stat().st_size, MOST_UNPACKED_BYTES, "Export fewer tables or cases.")
        return read_workbook(path.read_bytes(), name, wanted)
    if file_format in ("Parquet", "Arrow"):
        return [
            frames.read_parquet(path, name) if file_format == "Parquet" else frames.read_arrow(path, name)
        ]
    if file_format is not None:
        check_size(name, path.stat().st_size, MOST_TEXT_BYTES, "Save it as Parquet.")
        data = as_utf8(path.read_bytes(), name)
        if (tables := read_text_export(data, name, wanted)) is not None:
            return tables
        if file_format == "CSV":
            return read_delimited(data, name, wanted)
    problem = f"{path.suffix} files cannot be read." if path.suffix else "the name has no extension."
    if path.suffix.lower() in _TEXT_EXPORTS:
        raise InputError.single(name, "it is not laid out as its extension says.", "Export it again.")
    raise InputError.single(name, problem, "Save it as .csv, .xlsx, .parquet or .arrow.")


def _format(path: Path, name: str) -> str | None:
    """By content where that shows it, else by extension. Text of any name may be an export."""
    named = _FORMATS.get(path.suffix.lower())
    if not path.is_file():  # a pipe can be read only once
        return named
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    refuse_model_file(path, head, name)
    if head.startswith(b"PK") and is_zipfile(path):
        with ZipFile(path) as archive:
            if "xl/workbook.xml" in archive.namelist():
                return "xlsx"
    could_be_text = b"\0\0\0" not in head and not head.startswith(OLE_SIGNATURE)
    return named or ("text" if head and could_be_text else None)


def _near_files(path: Path) -> str:
    try:
        names = sorted(other.name for other in path.parent.iterdir() if other.suffix.lower() in _FORMATS)
    except OSError:
        return ""
    return near_names(path.name, names)
