"""Tables that already have types: Parquet, Arrow, and those in memory."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl

from steelsieve.tables.faults import InputError, unreadable_as_fault
from steelsieve.tables.layout import tidy
from steelsieve.tables.limits import check_packing, check_shape
from steelsieve.tables.table import Table
from steelsieve.tables.versions import check_results_version

LARGE_FILE_ROWS = 1_000_000
_PIECE_ROWS = 1 << 20  # small enough that each piece reuses the last one's memory
_PANDAS_INDEX = "__index_level_0__"


def scan_parquet(path: Path) -> pl.LazyFrame:
    # An absolute path cannot be taken for a URL.
    return pl.scan_parquet(path.absolute(), glob=False, hive_partitioning=False).drop(
        _PANDAS_INDEX, strict=False
    )


def check_parquet_version(path: Path, source: str) -> None:
    with path.open("rb") as file:  # as polars would read brackets in a path as a pattern
        check_results_version(source, pl.read_parquet_metadata(file))


def read_parquet(path: Path, source: str) -> Table:
    file = scan_parquet(path)
    schema = file.collect_schema()
    check_parquet_version(path, source)
    floats = [name for name, kind in schema.items() if kind.is_float()]
    height = file.select(pl.len()).collect().item()
    check_shape(source, height, len(schema))
    if len(floats) < len(schema) and height >= LARGE_FILE_ROWS:
        # Numbers are read a column at a time as they are converted, so the file is never in memory twice.
        # Names repeat, and as codes take a quarter of the room.
        coded = file.cast({pl.String: pl.Categorical})
        rest = coded.drop(floats).collect()
        table = from_memory(pl.DataFrame([_or_nulls(rest, name) for name in schema]), source)
        if table.frame.shape == (rest.height, len(schema)):  # else rows that look blank may have numbers
            for place, (header, name) in enumerate(zip(table.frame.columns, schema, strict=True)):
                readers = table.deferred if name in floats else table.releasable
                readers[header] = partial(_read_column, coded, place, rest.height, source)
            return table
    return from_memory(file.collect(), source)


def _or_nulls(frame: pl.DataFrame, name: str) -> pl.Series:
    return frame[name] if name in frame else pl.Series(name, dtype=pl.Null).clear(frame.height)


def _read_column(file: pl.LazyFrame, position: int, height: int, source: str) -> Iterator[pl.Series]:
    for start in range(0, height, _PIECE_ROWS):
        with unreadable_as_fault(source):
            piece = file.select(pl.nth(position)).slice(start, _PIECE_ROWS).collect()
        yield piece.to_series()


def read_arrow(path: Path, source: str) -> Table:
    import pyarrow as pa

    from steelsieve.tables.arrow_sizes import FILE_SIGNATURE, unpacked_size

    data = path.read_bytes()
    check_packing(source, unpacked_size(data), len(data), "Save it as Parquet, or without compression.")
    table = (pa.ipc.open_file if data.startswith(FILE_SIGNATURE) else pa.ipc.open_stream)(data).read_all()
    record = table.schema.metadata or {}
    check_results_version(source, {key.decode("latin-1"): record[key].decode("latin-1") for key in record})
    check_shape(source, *table.shape)
    # Arrow's buffers are used as they are, so a damaged offset would crash the process.
    table.validate(full=True)
    return from_memory(
        table.drop_columns([name for name in table.column_names if name == _PANDAS_INDEX]), source
    )


def from_memory(data: Any, source: str) -> Table:
    """A polars, Arrow or pandas table. The last two are known by name, to spare importing them."""
    kinds = {(kind.__module__.partition(".")[0], kind.__name__) for kind in type(data).__mro__}
    if isinstance(data, pl.DataFrame | pl.LazyFrame):
        frame = data.collect() if isinstance(data, pl.LazyFrame) else data
        headers, columns = frame.columns, frame.get_columns()
    elif kinds & {("pyarrow", "Table"), ("pyarrow", "RecordBatch")}:
        headers, columns = data.schema.names, [pl.Series(column) for column in data.columns]
    elif ("pandas", "DataFrame") in kinds:
        named_levels = [name for name in data.index.names if name is not None and name not in data.columns]
        data = data.reset_index(named_levels) if named_levels else data
        headers, columns = list(map(str, data.columns)), [_from_pandas(column) for _, column in data.items()]
    else:
        remedy = "Give a path, or a polars, Arrow or pandas table."
        raise InputError.single(source, f"a {type(data).__name__} is not a table.", remedy)
    if not columns:
        raise InputError.single(source, "the table is empty.", "Give a table with columns.")
    frame = pl.DataFrame([column.alias(str(position)) for position, column in enumerate(columns)])
    return tidy(Table(source, None, frame), headers)


def _from_pandas(column: Any) -> pl.Series:
    """NaN becomes null, since pandas has no other blank for numbers."""
    import pyarrow as pa

    if column.dtype == object:
        kinds = set(map(type, column.dropna()))
        # Arrow refuses text among numbers, and would turn True among them into 1.
        if len(kinds) > 1 and kinds != {int, float}:
            cells = zip(column, column.isna(), strict=True)
            return pl.Series([None if blank else _spell(cell) for cell, blank in cells], dtype=pl.String)
    return pl.Series(pa.array(column, from_pandas=True))


def _spell(cell: object) -> str:
    return str(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)
