"""Finds the title, header, units and data in a grid of text, for CSV files and worksheets alike."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence

import polars as pl

from steelsieve.tables.cells import PADDING, as_text, is_blank, is_number
from steelsieve.tables.faults import LISTED_ROWS, Faults, other_rows
from steelsieve.tables.table import Table
from steelsieve.tables.totals import ends_in_totals
from steelsieve.tables.units import means_no_unit, unit_quantity

# The header must be among this many rows at the top.
HEAD_ROWS = 100

Row = Sequence[str]

_CSI_TITLE = re.compile(r'TABLE:\s*"?(.+?)"?', re.DOTALL)


def trim_rows(rows: Iterable[Sequence[str | None]]) -> list[list[str]]:
    return [[(cell or "").strip(PADDING) for cell in row] for row in rows]


def csi_title(cell: str) -> str | None:
    """The name in the `TABLE:  <name>` that heads a table from ETABS or SAP2000."""
    match = _CSI_TITLE.fullmatch(cell.strip(PADDING))
    return match[1] if match else None


def _title_row(head: Sequence[Row]) -> int | None:
    """The index of a `TABLE:` title that has nothing but captions above it."""
    for index, cells in enumerate(map(_filled, head)):
        if len(cells) == 1 and csi_title(cells[0]):
            return index
        if cells and not _is_caption(cells):
            break
    return None


def find_title(head: Sequence[Row]) -> str | None:
    index = _title_row(head)
    return None if index is None else csi_title(_filled(head[index])[0])


def find_header(head: Sequence[Row]) -> int | None:
    """The index of the header row, or None if there is none. Rows above it are titles or blank."""
    rows = {index: _filled(row) for index, row in enumerate(head) if any(row)}
    if (title := _title_row(head)) is not None:
        return next((index for index in rows if index > title), None)
    header = next(iter(rows), None)
    for index, row in rows.items():
        above = [cells for at, cells in rows.items() if at < index]
        words = sum(not is_number(cell) for cell in row)
        if not above or words < 2 or len(row) <= max(map(len, above)):
            continue
        # A wider row is either the real header or data that overruns its header, so it needs evidence.
        below = [cells for at, cells in rows.items() if at > index]
        heads_numbers = any(is_number(cell) for cells in below for cell in cells)
        set_apart = index - 1 not in rows
        follows_data = any(is_number(cell) for cells in above[1:] for cell in cells[1:]) and not set_apart
        reads_as_header = words == len(row) and (heads_numbers or set_apart) and not follows_data
        if reads_as_header or all(map(_is_caption, above)):
            header = index
    return header


def build_table(source: str, title: str | None, grid: pl.DataFrame, header_row: int) -> Table:
    """The table in a grid of text whose first row is the header, which the user sees at `header_row`."""
    head = trim_rows(grid.head(HEAD_ROWS).rows())
    units = find_units(head, title)
    data_start = 1 + (units is not None)
    table = Table(source, title, grid.slice(data_start), units or {}, first_row=header_row + data_start)
    return tidy(table, head[0], header_row)


def find_units(rows: Sequence[Row], title: str | None) -> dict[str, str] | None:
    """By header, or None if the row under the header is not one of units."""
    headers, *below = rows
    if not (below and _is_units_row(below[0], below[1:], expected=title is not None)):
        return None
    pairs = zip(headers, below[0], strict=True)
    return {header: unit.strip("()[] ") for header, unit in pairs if header and not means_no_unit(unit)}


def tidy(table: Table, headers: Sequence[str], header_row: int | None = None) -> Table:
    """Name the table's columns, and drop its blank rows, its unnamed blank columns and a sheet's totals."""
    faults = Faults()
    headers = [unicodedata.normalize("NFC", header.strip(PADDING)) for header in headers]
    for header, count in Counter(filter(None, headers)).items():
        if count > 1:
            problem = f"{count} columns have this header."
            faults.add(table.source, problem, "Rename or remove all but one.", header_row, header)
    named = []
    for position, (header, column) in enumerate(zip(headers, table.frame.get_columns(), strict=True)):
        if header:
            named.append(column.alias(header))
        elif not (position == 0 and _counts_rows(column)):
            _report_unnamed(table, column, position, faults)
    faults.raise_if_any()
    table.frame = pl.DataFrame(named)
    blank = _blank_rows(table.frame)
    if blank is not None:
        table.offsets = (~blank).arg_true()
        table.frame = table.frame.filter(~blank)
    if header_row is not None and ends_in_totals(table.frame):
        table.frame = table.frame[:-1]
        table.offsets = None if table.offsets is None else table.offsets[:-1]
    return table


def _filled(row: Row) -> list[str]:
    return [cell for cell in row if cell]


def _is_caption(cells: Row) -> bool:
    return len(cells) == 1 or cells[0].endswith(":") or cells[0].startswith("#")


def _is_units_row(row: Row, below: Sequence[Row], *, expected: bool) -> bool:
    """Strict unless one is `expected`, because a data row taken for units would vanish."""
    if any(map(is_number, row)):
        return False
    if expected:
        return True
    has_unit = False
    for position, cell in enumerate(row):
        if means_no_unit(cell):
            continue
        over_numbers = any(is_number(data[position]) for data in below)
        if unit_quantity(cell):
            has_unit |= over_numbers
        elif position == 0 or not (over_numbers or cell[0] in "(["):
            return False
    return has_unit


def _counts_rows(column: pl.Series) -> bool:
    """pandas and R save their row index as a first column with no header."""
    numbers = as_text(column).drop_nulls().cast(pl.Int64, strict=False)
    if numbers.is_empty() or numbers.has_nulls():
        return False
    return numbers[0] in (0, 1) and (numbers.diff() == 1).all()


def _report_unnamed(table: Table, column: pl.Series, position: int, faults: Faults) -> None:
    rows = (~is_blank(column)).arg_true()
    listed = rows.head(LISTED_ROWS)
    for index, value in zip(listed, as_text(column.gather(listed)), strict=True):
        faults.add(
            table.source,
            f"cell {position + 1} holds {value}, but has no header above it.",
            "Name the column or clear the cell. In a CSV file, look for a stray or decimal comma.",
            table.row_number(index),
        )
    if len(rows) > len(listed):
        faults.add(table.source, *other_rows(len(rows) - len(listed)))


def _blank_rows(frame: pl.DataFrame) -> pl.Series | None:
    """The mask of wholly blank rows, or None if there are none. One column is nearly always enough."""
    if any(column.dtype != pl.String and not column.has_nulls() for column in frame):
        return None
    blank = None
    for column in frame:
        blank = is_blank(column) if blank is None else blank & is_blank(column)
        if not blank.any():
            return None
    return blank
