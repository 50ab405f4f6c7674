"""What fastexcel does not tell about a worksheet, read from the workbook's XML."""

import io
import posixpath
import re
from collections.abc import Iterator
from functools import cached_property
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


class Package:
    """The parts of an xlsx file."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        book = fromstring(archive.read("xl/workbook.xml"))
        links = list(fromstring(archive.read("xl/_rels/workbook.xml.rels")))
        paths = {link.get("Id"): posixpath.join("/xl", link.attrib["Target"])[1:] for link in links}
        kinds = {link.get("Id"): link.attrib["Type"].rpartition("/")[2] for link in links}
        self._strings_path = next((paths[key] for key in paths if kinds[key] == "sharedStrings"), None)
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

    def first_text(self, sheet: str) -> str:
        """The text in a sheet's first cell, without reading the rest."""
        with self._archive.open(self.sheets[sheet]) as stream:
            for _, element in iterparse(stream):
                if element.tag.endswith("}c"):
                    value = element.findtext("{*}v")
                    return self._strings[int(value)] if value and element.get("t") == "s" else _text(element)
        return ""

    def lost_cells(self, xml: bytes) -> dict[Place, str]:
        """Errors, and formulas with no result: fastexcel reads both as blank."""
        if not (_ERROR_TYPE.search(xml) or (_FORMULA.search(xml) and _NO_RESULT.search(xml))):
            return {}
        lost = {}
        for place, cell in _cells(xml):
            value = cell.findtext("{*}v")
            if cell.get("t") == "e":
                lost[place] = value or "#ERROR!"
            elif cell.find("{*}f") is not None:
                gave_text = (cell.get("t") == "str" and value is not None) or cell.find("{*}is") is not None
                if not gave_text and (not value or (value == "0" and self._zeros_are_stale)):
                    lost[place] = NOT_CALCULATED
        return lost

    @cached_property
    def _strings(self) -> list[str]:
        if self._strings_path is None:
            return []
        return [_text(item) for item in fromstring(self._archive.read(self._strings_path))]


def merged_ranges(xml: bytes) -> list[tuple[Place, Place]]:
    return [(_place(first.decode()), _place(last.decode())) for first, last in _MERGE.findall(xml)]


def spans_more_than(xml: bytes, cells: int) -> bool:
    """Whether the rectangle from A1 round all filled cells is larger than `cells`."""

    def area(references: list[bytes]) -> int:
        places = [(0, 0), *(_place(reference.decode()) for reference in references)]
        return (max(row for row, _ in places) + 1) * (max(column for _, column in places) + 1)

    # The declared size is quick to read, but it counts cells that are only formatted.
    return area(_DIMENSION.findall(xml[:4096])) > cells and area(_FILLED_CELL.findall(xml)) > cells


def _cells(xml: bytes) -> Iterator[tuple[Place, Element]]:
    row = -1
    for _, element in iterparse(io.BytesIO(xml)):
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
