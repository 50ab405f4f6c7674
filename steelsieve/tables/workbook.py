"""Reads each sheet of an xlsx workbook as a table."""

import io
from collections import defaultdict
from collections.abc import Callable
from zipfile import ZipFile

import fastexcel
import polars as pl

from steelsieve.tables import large_sheet, sheet_xml
from steelsieve.tables.cells import NOT_CALCULATED, DecimalMark, why_an_error
from steelsieve.tables.exports.saf_sheets import saf_tables, saf_titles
from steelsieve.tables.exports.unreadable import OLE_SIGNATURE
from steelsieve.tables.faults import LISTED_ROWS, Fault, Faults, InputError
from steelsieve.tables.layout import HEAD_ROWS, build_table, csi_title, find_header, find_title, trim_rows
from steelsieve.tables.limits import check_archive
from steelsieve.tables.sheet_xml import Package, Place
from steelsieve.tables.table import ABOUT_COLUMNS, ABOUT_SHEET, Table
from steelsieve.tables.text import declared
from steelsieve.tables.versions import check_results_version

_EXCEL_ROWS = 1 << 20
# A number as a number cell prints. `007` and `1.10` do not, so they are text, and stay text.
_NUMBER_CELL = r"^-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]*[1-9])?(?:e-[0-9]+)?$"


def read_workbook(data: bytes, source: str, wanted: Callable[[str], bool]) -> list[Table]:
    if data.startswith(OLE_SIGNATURE):
        problem = "the workbook has a password, or is in the old .xls format."
        raise InputError.single(source, problem, "Save it as .xlsx with no password.")
    archive = ZipFile(io.BytesIO(data))
    check_archive(source, archive)
    package = Package(archive)
    reader = fastexcel.read_excel(data)
    tables, faults, skipped = [], Faults(), False
    saf = saf_titles(package.sheets)
    for sheet in package.sheets:
        title, place = saf.get(sheet) or csi_title(package.first_text(sheet)), f"{source}, sheet {sheet}"
        if title is not None and not wanted(title):
            skipped = True
            continue
        try:
            if sheet in saf:
                tables += saf_tables(place, saf[sheet], _read_grid(reader, package, sheet, place)[0])
            elif (table := _read_sheet(reader, package, sheet, place)) is not None:
                if sheet == ABOUT_SHEET and tuple(table.frame.columns) == ABOUT_COLUMNS:
                    check_results_version(place, dict(table.frame.cast(pl.String).iter_rows()), prefix="")
                else:
                    tables.append(table)
        except InputError as error:
            faults.extend(error)
    faults.raise_if_any()
    if not tables and not skipped:
        raise InputError.single(source, "the workbook is empty.", "Give a header row with data below it.")
    return tables


def _read_sheet(reader: fastexcel.ExcelReader, package: Package, sheet: str, source: str) -> Table | None:
    large = package.size(sheet) > large_sheet.LARGE_SHEET_BYTES
    table = large_sheet.read_large_sheet(reader, package, sheet, source) if large else None
    if table is None:
        grid, merged = _read_grid(reader, package, sheet, source)
        head = trim_rows(grid.head(HEAD_ROWS).rows())
        header = find_header(head)
        if header is None:
            if grid.height > HEAD_ROWS:
                problem = f"there is no header in the first {HEAD_ROWS} rows."
                raise InputError.single(source, problem, "Move the table to the top of the sheet.")
            return None
        grid = _fill_merged(grid, [span for span in merged if span[0][0] > header])
        table = build_table(source, find_title(head), grid.slice(header), header + 1)
    if table.title and table.frame.height and table.row_number(table.frame.height - 1) >= _EXCEL_ROWS:
        problem = "the export fills the sheet to Excel's last row, so it is cut short."
        raise InputError.single(source, problem, "Export fewer cases at a time, or export to CSV.")
    table.frame = pl.DataFrame([_typed(column) for column in table.frame])
    # Number cells among text are held with points, so a point never parts thousands here.
    marks = {"comma": DecimalMark.COMMA, "point": DecimalMark.STATED_POINT}
    table.decimal_mark = marks.get(declared().decimal or "", DecimalMark.POINT)
    return table


def _read_grid(
    reader: fastexcel.ExcelReader, package: Package, sheet: str, source: str
) -> tuple[pl.DataFrame, list[tuple[Place, Place]]]:
    """The sheet as text, and its merged ranges."""
    xml = package.xml(sheet)
    trusted = len(xml) > large_sheet.LARGE_SHEET_BYTES and package.declares_a_usual_size(sheet)
    if not trusted and sheet_xml.is_far_flung(xml):
        problem = "the sheet has filled cells very far from its table."
        raise InputError.single(source, problem, "Press Ctrl+End in Excel to find them, and delete them.")
    lost = package.lost_cells(xml)
    try:
        columns = _load_text(reader, sheet)
    except fastexcel.FastExcelError:
        # It gives up on the whole sheet at an error newer than it knows, such as #SPILL!.
        errors = [(place, text) for place, text in lost.items() if text != NOT_CALCULATED][:LISTED_ROWS]
        if not errors:
            raise
        raise InputError(
            Fault(source, row + 1, _letters(column), *why_an_error(text)) for (row, column), text in errors
        ) from None
    return _grid(columns, lost), sheet_xml.merged_ranges(xml)


def _load_text(reader: fastexcel.ExcelReader, sheet: str) -> dict[int, pl.Series]:
    """Every column as text, by its position. Letting fastexcel guess types would blank the odd cells."""
    as_text = reader.load_sheet(sheet, header_row=None, skip_rows=0, dtypes="string")
    if as_text.width == 0:
        return {}
    # Its text has only nine decimals, so numbers are taken from a second reading.
    numbers = reader.load_sheet(sheet, header_row=None, skip_rows=0, dtypes="float").to_polars()
    columns = {}
    for info, text, number in zip(as_text.selected_columns, as_text.to_polars(), numbers, strict=True):
        rounded = (text.cast(pl.Float64, strict=False) != number).fill_null(False)
        columns[info.absolute_index] = number.cast(pl.String).zip_with(rounded, text)
    return columns


def _grid(columns: dict[int, pl.Series], lost: dict[Place, str]) -> pl.DataFrame:
    """The sheet from A1, with the lost cells put back."""
    patches: dict[int, dict[int, str]] = defaultdict(dict)
    for (row, column), text in lost.items():
        patches[column][row] = text
    height = max([0, *map(len, columns.values()), *(row + 1 for row, _ in lost)])
    grid = []
    for position in range(max([-1, *columns, *patches]) + 1):
        cells = columns.get(position, pl.Series(dtype=pl.String))
        cells = cells.extend_constant(None, height - len(cells)).alias(str(position))
        grid.append(_patched(cells, patches[position]))
    return pl.DataFrame(grid)


def _fill_merged(grid: pl.DataFrame, ranges: list[tuple[Place, Place]]) -> pl.DataFrame:
    """A cell merged down several rows shows its value beside each of them, but stores it only once."""
    patches: dict[int, dict[int, str]] = defaultdict(dict)
    for (top, left), (bottom, _) in ranges:
        if top < grid.height and left < grid.width and (value := grid.item(top, left)) is not None:
            patches[left].update(dict.fromkeys(range(top + 1, min(bottom + 1, grid.height)), value))
    return grid.with_columns(_patched(grid.to_series(left), cells) for left, cells in patches.items())


def _patched(column: pl.Series, cells: dict[int, str]) -> pl.Series:
    return column.scatter(list(cells), list(cells.values())) if cells else column


def _typed(column: pl.Series) -> pl.Series:
    """A column of nothing but numbers as Int64 or Float64; any other stays text."""
    if column.dtype != pl.String or column.null_count() == len(column):
        return column
    if (
        not column.head(HEAD_ROWS).str.contains(_NUMBER_CELL).all()
        or not column.str.contains(_NUMBER_CELL).all()
    ):
        return column
    whole = column.cast(pl.Int64, strict=False)
    return whole if whole.null_count() == column.null_count() else column.cast(pl.Float64)


def _letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (_letters(before - 1) if before else "") + chr(ord("A") + last)
