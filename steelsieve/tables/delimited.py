"""Reads CSV as people save it: any usual encoding, line ending and delimiter."""

import codecs
import csv
import io
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import islice, zip_longest

import polars as pl

from steelsieve.tables.cells import DecimalMark, find_decimal_mark, remove_guards
from steelsieve.tables.faults import Fault, InputError
from steelsieve.tables.layout import HEAD_ROWS, build_table, find_header, find_title, trim_rows
from steelsieve.tables.table import Table

_HEAD_BYTES = 1 << 16
# Commas come last so that they lose a tie: they also occur inside numbers.
_DELIMITERS = "\t;,"
_DECLARED_DELIMITER = re.compile(rb'"?sep=([,;\t|])"?[,;\t]*\r?\n', re.IGNORECASE)
# UTF-32 comes first because its mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_UTF8 = re.compile(r"[\udc80-\udcff]+")
_END = "\0"


def read_delimited(data: bytes, source: str, wanted: Callable[[str], bool]) -> list[Table]:
    data = _as_utf8(data, source)
    first_row = 1
    if declared := _DECLARED_DELIMITER.match(data):
        data, first_row = data[declared.end() :], 2
    sample = data[:_HEAD_BYTES].decode(errors="ignore")
    delimiter = declared[1].decode() if declared else min(_DELIMITERS, key=partial(_misfits, sample))
    head = _head(sample, delimiter)
    title, header = find_title(head), find_header(head)
    if title is not None and not wanted(title):
        return []
    if header is None:
        raise InputError.single(source, "the file is empty.", "Give a header row with data below it.")

    data = data[_bytes_above(header, sample, delimiter) :]
    first_row += header
    grid = None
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
    return [table]


def _as_utf8(data: bytes, source: str) -> bytes:
    """UTF-8 with no byte-order mark, and with lines that end in LF or CRLF."""
    try:
        if encoding := _wide_encoding(data):
            data = data.decode(encoding).encode()
        data = data.removeprefix(codecs.BOM_UTF8).removesuffix(b"\x1a")
        if not data.isascii():
            try:
                data.decode()
            except UnicodeDecodeError:
                # Byte by byte, so that one pasted character does not garble a file that is otherwise UTF-8.
                data = _NOT_UTF8.sub(_from_cp1252, data.decode(errors="surrogateescape")).encode()
        is_text = b"\0" not in data
    except UnicodeDecodeError:
        is_text = False
    if not is_text:
        raise InputError.single(
            source,
            "the file is not text in UTF-8, UTF-16 or Windows-1252.",
            "Save it as CSV UTF-8. If it is a workbook, give it the extension .xlsx.",
        )
    return data if b"\n" in data else data.replace(b"\r", b"\n")


def _from_cp1252(escaped: re.Match[str]) -> str:
    return escaped[0].encode(errors="surrogateescape").decode("cp1252")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows as a zero in every second byte.
    for zeros, encoding in ((data[1:200:2], "utf-16-le"), (data[0:200:2], "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros):
            return encoding
    return None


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
    columns = enumerate(zip_longest(*rows))
    return pl.DataFrame(
        [pl.Series(str(at), [cell or None for cell in cells], pl.String) for at, cells in columns]
    )
