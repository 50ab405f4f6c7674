"""Writes a table in the format of its extension, whole or not at all."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import BinaryIO

import polars as pl

from steelsieve.tables.cells import as_string, guard_formulas
from steelsieve.tables.faults import InputError, near_names
from steelsieve.tables.versions import METADATA_PREFIX

_DELIMITERS = {".csv": ",", ".tsv": "\t"}
PARQUET = (".parquet", ".pq")
TABLE_EXTENSIONS = (*_DELIMITERS, ".xlsx", *PARQUET, ".arrow", ".feather", ".ipc")
SHEET_ROWS = 1_048_575  # under the header
_OTHER_SPELLINGS = (".tsv", ".pq", ".feather", ".ipc", ".htm")


def check_output(
    path: str | os.PathLike[str],
    inputs: Iterable[str | os.PathLike[str]] = (),
    extensions: tuple[str, ...] = TABLE_EXTENSIONS,
) -> None:
    """Refuse an output path now, before the work whose results would be lost."""
    name, extension = os.fspath(path), Path(path).suffix.lower()
    with _reporting(name):
        target = _writable_target(name)
        if extension not in extensions:
            problem = f"{extension} files cannot be written." if extension else "the name has no extension."
            *others, last = (each for each in extensions if each not in _OTHER_SPELLINGS)
            choices = f"{', '.join(others)} or {last}" if others else last
            remedy = f"{near_names(extension, extensions)}End the name in {choices}."
            raise InputError.single(name, problem, remedy)
        if target.exists() and any(Path(other).exists() and target.samefile(other) for other in inputs):
            raise InputError.single(name, "this file is one of the inputs.", "Give the output another name.")
        if extension in TABLE_EXTENSIONS and any(Path(other).resolve() in target.parents for other in inputs):
            raise InputError.single(name, "this is in a folder of inputs.", "Write it outside that folder.")


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A new file beside `path`, which takes its place only if the block ends without an error."""
    name = os.fspath(path)
    with _reporting(name):
        target = _writable_target(name)
        # Not tempfile, whose files only their owner can read.
        draft = target.with_name(f".steelsieve-{os.urandom(6).hex()}{Path(name).suffix}")
        draft.touch(exist_ok=False)
        try:
            yield draft
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()


def write_table(
    table: pl.DataFrame | Iterable[pl.DataFrame], path: str | os.PathLike[str], metadata: Mapping[str, str]
) -> None:
    """Write a table, or its parts one at a time, with `metadata` in every format but CSV."""
    check_output(path)
    parts = iter([table] if isinstance(table, pl.DataFrame) else table)
    extension = Path(path).suffix.lower()
    prefixed = {METADATA_PREFIX + key: value for key, value in metadata.items()}
    with replacing(path) as draft, draft.open("wb") as file:
        if extension in _DELIMITERS:
            for number, frame in enumerate(parts):
                _guarded(frame).write_csv(file, separator=_DELIMITERS[extension], include_header=not number)
        elif extension == ".xlsx":
            from steelsieve.tables.write_workbook import workbook_bytes

            file.write(workbook_bytes(_for_a_sheet(parts, path), metadata, os.fspath(path)))
        else:
            _write_columnar(parts, file, prefixed, parquet=extension in PARQUET)


def _for_a_sheet(parts: Iterator[pl.DataFrame], path: str | os.PathLike[str]) -> pl.DataFrame:
    frame = next(parts)
    for part in parts:
        frame = frame.vstack(part)
        check_rows(path, frame.height)
    return frame


def check_rows(path: str | os.PathLike[str], rows: int) -> None:
    if rows > SHEET_ROWS and Path(path).suffix.lower() == ".xlsx":
        problem = f"a sheet holds {SHEET_ROWS:,} rows, and there are at least {rows:,}."
        raise InputError.single(os.fspath(path), problem, "Write .parquet or .csv instead.")


def csv_text(frame: pl.DataFrame, *, header: bool = True) -> str:
    """What `write_table` puts in a CSV file."""
    return _guarded(frame).write_csv(include_header=header)


def _guarded(frame: pl.DataFrame) -> pl.DataFrame:
    """The frame with nothing in its headers or cells that a spreadsheet would run."""
    if not frame.width:
        return frame
    text = frame.with_columns(as_string(column) for column in frame if not column.dtype.is_numeric())
    guarded = text.with_columns(guard_formulas(pl.col(pl.String)))
    headers = pl.DataFrame({"header": frame.columns}).select(guard_formulas(pl.col("header")))
    guarded.columns = headers.to_series().to_list()
    return guarded


def _write_columnar(
    parts: Iterator[pl.DataFrame], file: BinaryIO, metadata: dict[str, str], *, parquet: bool
) -> None:
    """Through pyarrow, because pyarrow and pandas do not show the metadata that polars writes."""
    import pyarrow as pa

    tables = (frame.to_arrow(compat_level=pl.CompatLevel.oldest()) for frame in parts)
    first = next(tables)
    schema = first.schema.with_metadata(metadata)
    if parquet:
        from pyarrow.parquet import ParquetWriter

        writer = ParquetWriter(file, schema, compression="zstd")
    else:
        writer = pa.ipc.new_file(file, schema)
    with writer:
        for table in chain([first], tables):
            writer.write_table(table)


def _writable_target(name: str) -> Path:
    """The file that `name` leads to, through any links."""
    target = Path(os.path.realpath(name))
    folder = Path(name).parent
    if target.is_dir() or name.endswith(("/", os.sep)):
        raise InputError.single(name, "this is a folder.", "Name a file in it.")
    if not target.parent.is_dir():
        raise InputError.single(name, f"there is no folder {folder}.", "Create it, or choose another.")
    if not os.access(target.parent, os.W_OK | os.X_OK):
        raise InputError.single(name, f"the folder {folder} cannot be written to.", "Choose another.")
    if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
        raise InputError.single(name, "this file is read-only or special.", "Give the output another name.")
    return target


@contextmanager
def _reporting(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError.single(
            name,
            f"cannot be written: {(error.strerror or str(error)).lower()}.",
            "Close any program that has it open, and check the path and the free space.",
        ) from error
