"""Reads a large, regular worksheet in one pass, with its numbers as numbers."""

import logging
from concurrent.futures import ThreadPoolExecutor

import fastexcel
import polars as pl

from steelsieve.tables.layout import HEAD_ROWS, find_header, find_title, find_units, tidy, trim_rows
from steelsieve.tables.sheet_xml import Package, is_far_flung
from steelsieve.tables.table import Table

LARGE_SHEET_BYTES = 1 << 20
# Numbers among text keep only nine decimals.
_PERHAPS_ROUNDED = r"^-?\d+\.\d{7,}$|^-?0(?:\.000|$)"
_MOST_HEAD_CELLS = 200_000

# It would warn of every blank column.
logging.getLogger("fastexcel.types.dtype").setLevel(logging.ERROR)


def read_large_sheet(
    reader: fastexcel.ExcelReader, package: Package, sheet: str, source: str
) -> Table | None:
    """None if any cell needs a closer look."""
    cells = package.head(sheet, HEAD_ROWS)
    width = max((column + 1 for _, column in cells), default=0)
    if not 0 < width * HEAD_ROWS <= _MOST_HEAD_CELLS:
        return None
    head = trim_rows([cells.get((row, column)) for column in range(width)] for row in range(HEAD_ROWS))
    if (header := find_header(head)) is None:
        return None
    title = find_title(head)
    units = find_units(head[header:], title)
    start = header + 1 + (units is not None)
    if not package.declares_a_usual_size(sheet) and is_far_flung(package.xml(sheet)):
        return None
    with ThreadPoolExecutor(1) as pool:
        plain = pool.submit(package.is_plain, sheet)
        columns = _load(reader, sheet, start)
        if columns is None or not plain.result() or max(columns) >= width:
            return None
    height = len(next(iter(columns.values())))
    blank = pl.Series(dtype=pl.String).clear(height)
    frame = pl.DataFrame([columns.get(position, blank).alias(str(position)) for position in range(width)])
    return tidy(Table(source, title, frame, units or {}, first_row=start + 1), head[header], header + 1)


def _load(reader: fastexcel.ExcelReader, sheet: str, start: int) -> dict[int, pl.Series] | None:
    try:
        body = reader.load_sheet(sheet, header_row=None, skip_rows=start, schema_sample_rows=None)
        batch, errors = body.to_arrow_with_errors()
    except fastexcel.FastExcelError:
        return None
    # It takes text such as NULL, among numbers, for a blank.
    if errors and any('String("")' not in error.detail for error in errors.errors):
        return None
    columns = {}
    for info, column in zip(body.selected_columns, pl.DataFrame(batch), strict=True):
        if info.dtype == "float":
            if not column.is_finite().all():
                return None
            whole = ((column == column.round()) & (column.abs() < 1e15)).all()
            column = column.cast(pl.Int64) if whole else column
        elif (column := column.cast(pl.String)).str.contains(_PERHAPS_ROUNDED).any():
            return None
        columns[info.absolute_index] = column
    return columns or None
