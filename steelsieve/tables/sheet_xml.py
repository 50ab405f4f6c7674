"""What fastexcel does not tell about a worksheet, read from the workbook's XML."""

import io
import posixpath
import re
import string
from collections.abc import Iterator
from itertools import takewhile
from typing import IO
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from steelsieve.tables.cells import NOT_CALCULATED

# Row and column, both from 0.
Place = tuple[int, int]

_ERROR_TYPE = re.compile(rb"""t=["']e["']""")
_FORMULA = re.compile(rb"[<:]f[ >/]")
# Loose on purpose: a false alarm costs only a closer look.
_NO_RESULT = re.compile(rb"(?:f>|<(?:\w+:)?f\b[^>]*/>)(?=\s*<)(?!<(?:\w+:)?v>(?!0<)[^<])")
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+[0-9]+):([A-Z]+[0-9]+)"')
_DIMENSION = re.compile(rb'dimension ref="[A-Z0-9]+:([A-Z]+[0-9]+)"')
_FILLED_CELL = re.compile(rb'c r="([A-Z]+[0-9]+)"[^>]*(?<!/)>')
# fastexcel holds a sheet as a full rectangle, and aborts the process if memory runs out.
_MOST_CELLS, _MOST_SPARSE_CELLS = 50_000_000, 4_000_000
_LETTERS = string.ascii_uppercase.encode()
_ODD_TYPE = re.compile(rb"""t=["'][ebd]["']""")


class Package:
    """The parts of an xlsx file."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        book = fromstring(archive.read("xl/workbook.xml"))
        links = list(fromstring(archive.read("xl/_rels/workbook.xml.rels")))
        paths = {link.get("Id"): posixpath.join("/xl", link.attrib["Target"])[1:] for link in links}
        kinds = {link.get("Id"): link.attrib["Type"].rpartition("/")[2] for link in links}
        self._strings_path = next((paths[key] for key in paths if kinds[key] == "sharedStrings"), None)
        self._strings: list[str] = []
        self._unread_strings = self._read_strings()
        self.sheets = {
            sheet.attrib["name"]: paths[key]
            for sheet in book.iterfind(".//{*}sheet")
            for attribute, key in sheet.items()
            if attribute.endswith("}id") and kinds.get(key) == "worksheet"
        }
        # Libraries that write formulas store 0 as each result, and ask for this recalculation.
        self._zeros_are_stale = any(
            settings.get("fullCalcOnLoad") in ("1", "true") for settings in book.iterfind("{*}calcPr")
        )

    def xml(self, sheet: str) -> bytes:
        return self._archive.read(self.sheets[sheet])

    def size(self, sheet: str) -> int:
        return self._archive.getinfo(self.sheets[sheet]).file_size

    def first_text(self, sheet: str) -> str:
        """The text in a sheet's first cell, without reading the rest."""
        with self._archive.open(self.sheets[sheet]) as stream:
            return next((self._value(cell) for _, cell in _cells(stream)), "")

    def head(self, sheet: str, rows: int) -> dict[Place, str]:
        """The filled cells of a sheet's first rows, without reading the rest."""
        with self._archive.open(self.sheets[sheet]) as stream:
            cells = takewhile(lambda found: found[0][0] < rows, _cells(stream))
            return {place: text for place, cell in cells if (text := self._value(cell))}

    def _value(self, cell: Element) -> str:
        value = cell.findtext("{*}v")
        if not value or cell.get("t") != "s":
            return value or _text(cell)
        while len(self._strings) <= int(value):
            self._strings.append(next(self._unread_strings))
        return self._strings[int(value)]

    def _read_strings(self) -> Iterator[str]:
        with self._archive.open(self._strings_path or "") as stream:
            for _, element in iterparse(stream):
                if element.tag.endswith("}si"):
                    yield _text(element)

    def declares_a_usual_size(self, sheet: str) -> bool:
        """Quick to read, but the size counts cells that are only formatted, and may be absent."""
        with self._archive.open(self.sheets[sheet]) as stream:
            declared = _DIMENSION.findall(stream.read(4096))
        return bool(declared) and _area(declared) <= _most_cells(self.size(sheet))

    def is_plain(self, sheet: str) -> bool:
        """Whether it has only numbers and text, and no merged cells."""
        xml = self.xml(sheet)
        start, end = xml.find(b"sheetData"), xml.rfind(b"sheetData")
        if b"mergeCell" in xml[end:]:
            return False
        # One letter is found many times faster than a pattern, and most sheets have none of these.
        cells = (start + len(b"sheetData"), end - len(b"sheet"))
        if any(xml.find(letter, *cells) >= 0 for letter in b"ebd") and _ODD_TYPE.search(xml, *cells):
            return False
        return xml.find(b"f", *cells) < 0 or not self.lost_cells(xml)

    def lost_cells(self, xml: bytes) -> dict[Place, str]:
        """Errors, and formulas with no result: fastexcel reads both as blank."""
        if not (_ERROR_TYPE.search(xml) or (_FORMULA.search(xml) and _NO_RESULT.search(xml))):
            return {}
        lost = {}
        for place, cell in _cells(io.BytesIO(xml)):
            value = cell.findtext("{*}v")
            if cell.get("t") == "e":
                lost[place] = value or "#ERROR!"
            elif cell.find("{*}f") is not None:
                gave_text = (cell.get("t") == "str" and value is not None) or cell.find("{*}is") is not None
                if not gave_text and (not value or (value == "0" and self._zeros_are_stale)):
                    lost[place] = NOT_CALCULATED
        return lost


def merged_ranges(xml: bytes) -> list[tuple[Place, Place]]:
    return [(_place(first.decode()), _place(last.decode())) for first, last in _MERGE.findall(xml)]


def is_far_flung(xml: bytes) -> bool:
    """Whether the rectangle from A1 round all filled cells is too large to hold."""
    return _area(_FILLED_CELL.findall(xml)) > _most_cells(len(xml))


def _most_cells(size: int) -> int:
    """A filled cell takes 20 bytes or more, so a sheet with more cells than bytes is nearly empty."""
    return min(_MOST_CELLS, max(_MOST_SPARSE_CELLS, size))


def _area(references: list[bytes]) -> int:
    rows = {reference.lstrip(_LETTERS) for reference in references}
    columns = {reference.rstrip(b"0123456789") for reference in references}
    width = max((_place(f"{column.decode()}1")[1] + 1 for column in columns), default=1)
    return max(map(int, rows), default=1) * width


def _cells(stream: IO[bytes]) -> Iterator[tuple[Place, Element]]:
    row = -1
    for _, element in iterparse(stream):
        if element.tag.endswith("}row"):
            # A row or cell with no reference follows the one before it.
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element.iterfind("{*}c"):
                row, column = _place(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
                yield (row, column), cell
            element.clear()


def _place(reference: str) -> Place:
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]) - 1, column - 1


def _text(element: Element) -> str:
    return "".join(run.text or "" for run in element.iterfind(".//{*}t"))
