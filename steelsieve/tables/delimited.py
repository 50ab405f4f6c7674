"""Reads CSV as people save it: any usual encoding, line ending and delimiter."""

import csv
import io
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import islice, pairwise, zip_longest

import polars as pl

from steelsieve.tables.cells import DecimalMark, find_decimal_mark, remove_guards
from steelsieve.tables.faults import Fault, InputError
from steelsieve.tables.layout import HEAD_ROWS, build_table, find_header, find_title, trim_rows
from steelsieve.tables.limits import check_shape
from steelsieve.tables.table import Table
from steelsieve.tables.text import declared

_HEAD_BYTES = 1 << 16
_CAPTION_BYTES = 1 << 10  # above the first title
# Commas come last so that they lose a tie: they also occur inside numbers.
_DELIMITERS = "\t;,"
_DECLARED_DELIMITER = re.compile(rb'"?sep=([,;\t|])"?[,;\t]*\r?\n', re.IGNORECASE)
_CSI_TITLE = re.compile(rb'(?m)^"?TABLE:')
_STATED = {
    "point": (DecimalMark.STATED_POINT, DecimalMark.COMMA),
    "comma": (DecimalMark.STATED_COMMA, DecimalMark.POINT),
}
_MOST_RAGGED_CELLS = 20_000_000
_END = "\0"


def read_delimited(data: bytes, source: str, wanted: Callable[[str], bool]) -> list[Table]:
    """`data` is UTF-8. It holds one table, or several that each have a `TABLE:` title."""
    first_row, delimiter = 1, None
    if named := _DECLARED_DELIMITER.match(data):
        data, first_row, delimiter = data[named.end() :], 2, named[1].decode()
    starts = [0]
    if _CSI_TITLE.search(data, 0, _CAPTION_BYTES):
        starts += [title.start() for title in _CSI_TITLE.finditer(data)][1:]
    tables = []
    for start, end in pairwise([*starts, len(data)]):
        tables += _read_table(data[start:end], source, wanted, first_row, delimiter)
        first_row += data.count(b"\n", start, end) if end < len(data) else 0
    return tables


def _read_table(
    data: bytes, source: str, wanted: Callable[[str], bool], first_row: int, delimiter: str | None
) -> list[Table]:
    sample = data[:_HEAD_BYTES].decode(errors="ignore")
    delimiter = delimiter or min(_DELIMITERS, key=partial(_misfits, sample))
    head = _head(sample, delimiter)
    title, header = find_title(head), find_header(head)
    if title is not None and not wanted(title):
        return []
    if header is None:
        raise InputError.single(source, "the file is empty.", "Give a header row with data below it.")

    data = data[_bytes_above(header, sample, delimiter) :]
    first_row += header
    grid = None
    check_shape(source, 0, data[: data.find(b"\n")].count(delimiter.encode()))
    # polars keeps the quotes of a cell that is padded outside them.
    if head == _head(sample, delimiter, skip_padding=False):
        with suppress(pl.exceptions.PolarsError):
            grid = pl.read_csv(data, has_header=False, separator=delimiter, infer_schema=False)
    if grid is None:
        grid = _read_untidy(data.decode(), delimiter, source, first_row)
    if b"'" in data:
        grid = grid.select(remove_guards(pl.all()))
    table = build_table(source, title, grid, first_row)
    if delimiter != "," and table.frame.width > 1:
        # Semicolons are a sign of a locale with decimal commas, where 1.234 may be over a thousand.
        otherwise = DecimalMark.UNSURE if delimiter == ";" else DecimalMark.POINT
        table.decimal_mark = find_decimal_mark(table.frame, otherwise)
    if decimal := declared().decimal:
        # A file whose numbers all show the other mark keeps it, so that one flag serves a mix of files.
        stated, other = _STATED[decimal]
        usual = DecimalMark.POINT if delimiter == "," and b'"' not in data else stated
        if find_decimal_mark(table.frame, usual) is not other:
            table.decimal_mark = stated
    return [table]


def _head(sample: str, delimiter: str, *, skip_padding: bool = True) -> list[list[str]]:
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter, skipinitialspace=skip_padding)
    return trim_rows(islice(reader, HEAD_ROWS))


def _misfits(sample: str, delimiter: str) -> int:
    """How many rows `delimiter` leaves above the header, in one piece, or wider than the header."""
    head = _head(sample, delimiter)
    header = find_header(head)
    if header is None or len(head[header]) < 2:
        # The worst score, though a comma's is one better: a single column is taken as comma-separated.
        return HEAD_ROWS + (delimiter != ",")
    width = len(head[header])
    return sum(at < header or len(row) < 2 or any(row[width:]) for at, row in enumerate(head) if any(row))


def _bytes_above(row: int, sample: str, delimiter: str) -> int:
    stream = io.StringIO(sample, newline="")
    list(islice(csv.reader(stream, delimiter=delimiter, skipinitialspace=True), row))
    return len(sample[: stream.tell()].encode())


def _read_untidy(text: str, delimiter: str, source: str, first_row: int) -> pl.DataFrame:
    """The slow way, for what polars refuses: rows longer than the header, and stray quotes."""
    # A quote that is never closed swallows the line added here.
    stream = io.StringIO(f"{text}\n{_END}", newline="")
    rows: list[list[str]] = []
    try:
        for row in csv.reader(stream, delimiter=delimiter, skipinitialspace=True):
            rows.append(row)
    except csv.Error:
        rows.append([])
    if rows.pop() != [_END]:
        problem = 'a cell opens with a quote (") that is never closed.'
        raise InputError([Fault(source, first_row + len(rows), None, problem, "Close or remove the quote.")])
    width = max(map(len, rows), default=0)
    check_shape(source, 0, width)
    if width * len(rows) > _MOST_RAGGED_CELLS + len(text):
        problem = f"a row has {width:,} cells, far more than the rest."
        raise InputError.single(source, problem, "Remove the cells that have no header.")
    columns = enumerate(zip_longest(*rows))
    return pl.DataFrame(
        [pl.Series(str(at), [cell or None for cell in cells], pl.String) for at, cells in columns]
    )
