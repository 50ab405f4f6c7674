"""Lays results out as a workbook that is fit to hand on."""

import io
import math
from collections.abc import Mapping
from typing import Any

import polars as pl
import xlsxwriter

from steelsieve.tables.cells import as_string
from steelsieve.tables.faults import InputError
from steelsieve.tables.table import ABOUT_COLUMNS, ABOUT_SHEET
from steelsieve.tables.write import SHEET_ROWS

_MOST_COLUMNS = 16_384
_MOST_CHARACTERS = 32_767
_WIDEST_COLUMN = 90
_FILTER_BUTTON_WIDTH = 5
_LINE_POINTS, _TALLEST_ROW = 15, 409
_A4 = 9
_HEADER = {"bold": True, "bg_color": "#E7E6E6", "bottom": 1}
_PASSING = ("pass", "no_demand")
_NOT_PASSING = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}


class _Exact(float):
    """xlsxwriter prints 16 digits, and a double needs up to 17."""

    def __format__(self, specification: str) -> str:
        return repr(self)


def workbook_bytes(frame: pl.DataFrame, metadata: Mapping[str, str], source: str) -> bytes:
    if frame.height > SHEET_ROWS or frame.width > _MOST_COLUMNS:
        raise InputError.single(
            source,
            f"{frame.height:,} rows of {frame.width:,} columns do not fit in Excel, "
            f"whose limit is {SHEET_ROWS:,} rows of {_MOST_COLUMNS:,}.",
            "Write .parquet or .csv instead.",
        )
    about = pl.DataFrame(list(metadata.items()), dict.fromkeys(ABOUT_COLUMNS, pl.String), orient="row")
    sheets = {"Results": _in_excel_types(frame, source), ABOUT_SHEET: about}
    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(buffer, {"in_memory": True, "use_zip64": True})
    for name, table in sheets.items():
        _write_sheet(book, book.add_worksheet(name), table)
    book.close()
    return buffer.getvalue()


def _in_excel_types(frame: pl.DataFrame, source: str) -> pl.DataFrame:
    columns = []
    for column in frame:
        if column.dtype.is_integer() or column.dtype == pl.Boolean:
            columns.append(column)
        elif column.dtype.is_numeric():
            columns.append(column.cast(pl.Float64))
        else:
            columns.append(as_string(column))
            if (columns[-1].str.len_chars() > _MOST_CHARACTERS).any():
                problem = f"{column.name} has text over Excel's limit of {_MOST_CHARACTERS:,} characters."
                raise InputError.single(source, problem, "Write .parquet or .csv instead.")
    return pl.DataFrame(columns)


def _not_passing(frame: pl.DataFrame) -> list[bool]:
    """In a listing of sections, `status` says whether each is current, and is no verdict."""
    if "status" not in frame.columns:
        return [False] * frame.height
    status = as_string(frame["status"])
    are_verdicts = status.is_in([*_PASSING, "fail", "no_section", "not_covered"]).fill_null(True).any()
    return (~status.is_in(_PASSING).fill_null(False) & are_verdicts).to_list()


def _write_sheet(book: Any, sheet: Any, frame: pl.DataFrame) -> None:
    if not frame.width:
        return
    not_passing = _not_passing(frame)
    for position, column in enumerate(frame):
        digits, width = _display(column)
        side = {"align": "right" if column.dtype.is_numeric() else "left", "indent": 1, "valign": "top"}
        layout = side | {"num_format": digits, "text_wrap": width > _WIDEST_COLUMN}
        styles = [book.add_format(layout | colours) for colours in ({}, _NOT_PASSING)]
        # A filter button covers the right of its header.
        header_style = book.add_format(_HEADER | side | {"indent": 2 if column.dtype.is_numeric() else 1})
        width = min(max(width + 3, len(column.name) + _FILTER_BUTTON_WIDTH), _WIDEST_COLUMN)
        sheet.set_column(position, position, width)
        _write_cell(sheet, 0, position, column.name, header_style)
        for row, (value, coloured) in enumerate(zip(column.to_list(), not_passing, strict=True), 1):
            if value is not None or coloured:
                _write_cell(sheet, row, position, value, styles[coloured])
    # Not every spreadsheet grows a row to fit wrapped text, and a clipped note is a hidden one.
    longest = frame.select(pl.max_horizontal(pl.lit(0), pl.col(pl.String).str.len_chars())).to_series()
    for row, characters in enumerate(longest, 1):
        if characters > _WIDEST_COLUMN:
            sheet.set_row(row, min(_LINE_POINTS * math.ceil(characters / _WIDEST_COLUMN), _TALLEST_ROW))
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, frame.height, frame.width - 1)
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.6)
    sheet.set_footer("&L&F&R&A, page &P of &N")
    sheet.fit_to_pages(1, 0)


def _write_cell(sheet: Any, row: int, column: int, value: object, style: Any) -> None:
    """Never `sheet.write`, which turns text into formulas and links."""
    if isinstance(value, float) and math.isfinite(value):
        sheet.write_number(row, column, _Exact(value), style)
    elif isinstance(value, bool):
        sheet.write_boolean(row, column, value, style)
    elif isinstance(value, int) and abs(value) < 10**15:
        sheet.write_number(row, column, value, style)
    elif value is None or value == "":
        sheet.write_blank(row, column, None, style)
    elif (text := str(value)).startswith("<r>") and text.endswith("</r>"):
        # xlsxwriter would take this for its own markup and store it unescaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def _display(column: pl.Series) -> tuple[str, int]:
    """The number format of a column, and the width of its widest cell."""
    if column.dtype != pl.Float64:
        lengths = column.cast(pl.String).str.len_chars().drop_nulls().to_list()
        return "0" if column.dtype.is_integer() else "General", max(lengths, default=0)
    sizes = column.filter(column.is_finite() & (column != 0)).abs().sort()
    if sizes.is_empty():
        return "0", 4
    typical, largest = sizes[len(sizes) // 2], sizes[-1]
    if largest >= 1e10 or typical < 1e-3:
        return "0.000E+00", 10
    # About four figures for a typical value. Ratios near 1 keep three decimals beside large ones.
    decimals = 3 if sizes[0] < 2 and typical < 100 else min(3, max(0, 3 - math.floor(math.log10(typical))))
    if (sizes == sizes.round()).all():
        decimals = 0
    return f"{0:.{decimals}f}", len(f"{-largest:.{decimals}f}")
