"""A Microstran analysis report (.p1): letter-spaced headings over columns of words."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from steelsieve.tables.exports import MICROSTRAN, Wanted
from steelsieve.tables.exports.lines import Record, cut_short, of_records, titled
from steelsieve.tables.faults import Fault, InputError
from steelsieve.tables.table import Table
from steelsieve.tables.units import unit_quantity

_TITLES = {
    "NODECOORDINATES": "nodes",
    "MEMBERDEFINITION": "members",
    "LIBRARYSECTIONS": "section names",
    "SECTIONPROPERTIES": "section properties",
    "MATERIALPROPERTIES": "materials",
    "LOADCASES": "cases",
    "MEMBERFORCES": "forces",
    "LoadCombinations": "combinations",
    "GravitationalAcceleration": "gravity",
}
_FIRST_HEADERS = ("Node", "Member", "Section", "Material", "Case", "X")
_WITHOUT_UNITS = {*_FIRST_HEADERS[:-1], "A", "B", "C", "Prop", "Matl", "Rel-A", "Rel-B", "u"}
_HEADING = re.compile(r"(==|--) (.*) \1")
_CASE = re.compile(r"CASE +(\d+):")
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
_SIGNS = re.compile(r"Axial +- +Tension[\s\S]{0,200}Moment +- +Sagging")


@dataclass
class _Block:
    headers: list[str] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)


def read_p1(text: str, source: str, wanted: Wanted) -> list[Table]:
    blocks: dict[str, _Block] = defaultdict(_Block)
    title = case = None
    for row, line in enumerate(map(str.strip, text.split("\n")), start=1):
        words = line.split()
        if heading := _HEADING.fullmatch(line):
            title = _TITLES.get(heading[2].replace(" ", ""))
        elif named := _CASE.match(line):
            case = named[1]
        elif title and words:
            _read_line(blocks[title], title, (row, words), case, source)
    if "forces" in blocks:
        _check_footer(text, source)
    return [
        titled(source, f"{MICROSTRAN} {title}", of_records(block.headers, block.records), block.units)
        for title, block in blocks.items()
        if block.records and wanted(f"{MICROSTRAN} {title}")
    ]


def _read_line(block: _Block, title: str, line: tuple[int, list[str]], case: str | None, source: str) -> None:
    row, words = line
    prefix = {"forces": ["Case"], "combinations": ["Combination"]}.get(title, [])
    if words[0] in _FIRST_HEADERS and not block.headers:
        block.headers = list(dict.fromkeys(prefix + [word for word in words if word not in ("Comp", "row")]))
    elif unit_quantity(words[0]) and not block.units:
        block.units = dict(zip((h for h in block.headers if h not in _WITHOUT_UNITS), words, strict=False))
    elif _NUMBER.fullmatch(words[0]) and (block.headers or title == "forces"):
        cells: list[str | None] = [*[case] * len(prefix), *words]
        if title == "forces":
            cells = _force_row(block, cells, row, source)
        elif title == "cases":
            last = len(block.headers) - 1
            cells = [*words[:last], " ".join(words[last:])]
        block.records.append((row, cells))


def _force_row(block: _Block, cells: list[str | None], row: int, source: str) -> list[str | None]:
    """The second end's row leaves out the member's number."""
    if len(cells) == len(block.headers) - 1 and len(block.records) % 2:
        return [cells[0], block.records[-1][1][1], *cells[1:]]
    if len(cells) != len(block.headers) or len(block.records) % 2 or block.headers[1:3] != ["Member", "Node"]:
        problem = "this is not a row of a member's end forces, or the export is cut short."
        raise InputError([Fault(source, row, None, problem, "Report member forces by case, at the ends.")])
    return cells


def _check_footer(text: str, source: str) -> None:
    footer = text.rpartition("M E M B E R   F O R C E S")[2]
    if "Positive Forces" not in footer:
        raise cut_short(source, "the note of signs that follows the member forces is missing")
    if not _SIGNS.search(footer):
        problem = "its note of signs does not say that tension and sagging are positive."
        raise InputError.single(source, problem, "Export it again, or save the forces as CSV and map them.")
