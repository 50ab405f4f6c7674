"""The one way in: any file or in-memory table to a list of tables."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, Protocol, TypeAlias

import polars as pl

from steelsieve.tables import frames
from steelsieve.tables.delimited import read_delimited
from steelsieve.tables.faults import InputError, near_names, unreadable_as_fault
from steelsieve.tables.table import Table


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


def read_tables(
    source: Source, *, wanted: Callable[[str], bool] | None = None, label: str = "table"
) -> list[Table]:
    """Every table in `source`. A table with a `TABLE:` title is skipped if `wanted(title)` is false."""
    if isinstance(source, Table):
        return [source]
    name = os.fspath(source) if isinstance(source, str | os.PathLike) else label
    with unreadable_as_fault(name):
        if isinstance(source, str | os.PathLike):
            return _read_file(Path(source), name, wanted or (lambda _: True))
        return [frames.from_memory(source, label)]


def _read_file(path: Path, name: str, wanted: Callable[[str], bool]) -> list[Table]:
    if path.is_dir():
        raise InputError.single(name, "this is a folder.", "Name the files in it.")
    if not path.exists():
        raise InputError.single(name, "there is no such file.", f"{_near_files(path)}Check the path.")
    file_format = _FORMATS.get(path.suffix.lower())
    if file_format is None:
        problem = f"{path.suffix} files cannot be read." if path.suffix else "the name has no extension."
        raise InputError.single(name, problem, "Save it as .csv, .xlsx, .parquet or .arrow.")
    if path.is_file() and path.stat().st_size == 0:
        raise InputError.single(name, "the file is empty.", "Give a header row with data below it.")
    if file_format == "CSV":
        return read_delimited(path.read_bytes(), name, wanted)
    if file_format == "xlsx":
        from steelsieve.tables.workbook import read_workbook

        return read_workbook(path.read_bytes(), name, wanted)
    return [frames.read_parquet(path, name) if file_format == "Parquet" else frames.read_arrow(path, name)]


def _near_files(path: Path) -> str:
    try:
        names = sorted(other.name for other in path.parent.iterdir() if other.suffix.lower() in _FORMATS)
    except OSError:
        return ""
    return near_names(path.name, names)
