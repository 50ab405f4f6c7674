"""A table kept in a Parquet file or a folder of them, which can be read a part at a time."""

import os
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

import polars as pl

from steelsieve.tables.faults import Fault, InputError, unreadable_as_fault
from steelsieve.tables.frames import check_parquet_version, from_memory, scan_parquet
from steelsieve.tables.table import Table
from steelsieve.tables.write import PARQUET, TABLE_EXTENSIONS

_BLANK_KEY = "__HIVE_DEFAULT_PARTITION__"


class _File(NamedTuple):
    name: str  # as the user would write it
    path: Path
    rows: int
    stamp: tuple[int, int]
    keys: dict[str, str | None]  # columns that its folders give, as in case=G/


@dataclass(frozen=True)
class Dataset:
    """Its rows are numbered through its files, in order of name."""

    source: str
    files: tuple[_File, ...]

    @property
    def rows(self) -> int:
        return sum(file.rows for file in self.files)

    def frame(self, start: int, stop: int, columns: Sequence[str] | None = None) -> pl.DataFrame:
        """Some rows, under headers with no padding."""
        parts, first = list[pl.DataFrame](), 0
        for file in self.files:
            low, high = max(start - first, 0), min(stop - first, file.rows)
            first += file.rows
            if low < high or (start == stop and not parts):
                with unreadable_as_fault(file.name):
                    parts.append(_read(file, low, max(high - low, 0), columns))
        if any(part.schema != parts[0].schema for part in parts):  # numbers can join text, but not its codes
            parts = [part.cast({pl.Categorical: pl.String}) for part in parts]
        with unreadable_as_fault(self.source):
            return pl.concat(parts, how="diagonal_relaxed", rechunk=False)

    def heading(self) -> Table:
        """The table with none of its rows."""
        return from_memory(self.frame(0, 0), self.source)

    def table(self) -> Table:
        return from_memory(self.frame(0, self.rows), self.source)

    def check_unchanged(self) -> None:
        for file in self.files:
            with unreadable_as_fault(file.name):
                if _stamp(file.path) != file.stamp:
                    raise InputError.single(file.name, "it changed during the run.", "Run again.")

    def place(self, fault: Fault) -> Fault:
        """A fault at one of its rows, moved to the file that has that row."""
        if fault.source != self.source or fault.row is None:
            return fault
        ends = list(accumulate(file.rows for file in self.files))
        number = min(bisect_right(ends, fault.row - 1), len(ends) - 1)
        file = self.files[number]
        return replace(fault, source=file.name, row=fault.row - ends[number] + file.rows)


def _read(file: _File, start: int, count: int, columns: Sequence[str] | None) -> pl.DataFrame:
    scan = scan_parquet(file.path).slice(start, count).rename(str.strip)
    scan = scan.with_columns(pl.lit(value, pl.String).alias(key) for key, value in file.keys.items())
    # Names repeat, and as codes take a quarter of the room.
    scan = scan.cast({pl.String: pl.Categorical})
    return (scan if columns is None else scan.select(columns)).collect()


def _stamp(path: Path) -> tuple[int, int]:
    found = path.stat()
    return found.st_size, found.st_mtime_ns


def is_folder(source: object) -> bool:
    return isinstance(source, str | os.PathLike) and bool(parquet_files(source))


def is_dataset(source: object) -> bool:
    if not isinstance(source, str | os.PathLike):
        return False
    return is_folder(source) or (Path(source).suffix.lower() in PARQUET and Path(source).is_file())


def _files_in(folder: Path, extensions: tuple[str, ...]) -> list[Path]:
    """Writers keep their own notes and drafts under names that start with a dot or an underscore."""
    found = []
    for parent, folders, names in os.walk(folder, followlinks=True):
        folders[:] = [name for name in folders if name[0] not in "._"]
        found += [Path(parent, name) for name in names if name[0] not in "._"]
    return sorted(path for path in found if path.suffix.lower() in extensions)


def parquet_files(folder: str | os.PathLike[str]) -> list[Path]:
    return _files_in(Path(folder), PARQUET)


def open_datasets(source: str | os.PathLike[str]) -> list[Dataset]:
    """The files of a folder that have the same columns are one table."""
    name, path = os.fspath(source), Path(source)
    if not path.is_dir():
        return [Dataset(name, (_open(name, path, ())[1],))]
    for other in _files_in(path, TABLE_EXTENSIONS):
        if other.suffix.lower() not in PARQUET:
            problem = "only the Parquet files of a folder are read, so this one would be left out."
            raise InputError.single(str(other), problem, "Move it, and name it on its own.")
    alike: dict[frozenset[str], list[_File]] = {}
    for each in parquet_files(path):
        columns, file = _open(str(each), each, each.relative_to(path).parts[:-1])
        alike.setdefault(columns, []).append(file)
    return [
        Dataset(name if len(alike) == 1 else f"{name} (from {files[0].path.name})", tuple(files))
        for files in alike.values()
    ]


def _open(name: str, path: Path, folders: tuple[str, ...]) -> tuple[frozenset[str], _File]:
    with unreadable_as_fault(name):
        stamp, scan = _stamp(path), scan_parquet(path)
        columns = frozenset(map(str.strip, scan.collect_schema()))
        check_parquet_version(path, name)
        pairs = (map(unquote, folder.split("=", 1)) for folder in folders if "=" in folder)
        keys = {key: None if value == _BLANK_KEY else value for key, value in pairs if key not in columns}
        rows = scan.select(pl.len()).collect().item()
    return columns.union(keys), _File(name, path.absolute(), rows, stamp, keys)


@contextmanager
def faults_placed(datasets: Sequence[Dataset]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        faults = error.faults
        for dataset in datasets:
            faults = list(map(dataset.place, faults))
        raise InputError(faults) from None


@contextmanager
def folders_as_tables(sources: Sequence[Any]) -> Iterator[list[Any]]:
    """The sources, with each folder read whole."""
    opened = [open_datasets(each) if is_folder(each) else None for each in sources]
    with faults_placed([dataset for datasets in opened for dataset in datasets or ()]):
        yield [
            each
            for source, datasets in zip(sources, opened, strict=True)
            for each in ([source] if datasets is None else map(Dataset.table, datasets))
        ]
