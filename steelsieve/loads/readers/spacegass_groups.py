"""SPACE GASS's steel design groups: their members, flange restraints and effective lengths."""

import re
from contextlib import suppress
from typing import Any, NamedTuple

import polars as pl

from steelsieve.loads.fields import LENGTH
from steelsieve.loads.readers.book import ORIGIN, Book, number, text
from steelsieve.loads.runs import MOST_RESTRAINTS, SAME_PLACE
from steelsieve.loads.wording import some_of
from steelsieve.tables import unit_scale
from steelsieve.tables.exports import SPACE_GASS

_TITLE = [f"{SPACE_GASS} STEELMEMBERS"]
_WORDS = "strength units load_height find_major find_minor find_Lb top_types bottom_types".split()
_LENGTHS = ("Lc_major", "Lc_minor", "Lb_positive", "Lb_negative")
_MOST_LISTED = 1000
_CELLS = {
    **dict.fromkeys(("member", "ends", "load_height", "top_restraints", "bottom_restraints"), pl.String),
    **dict.fromkeys(("lex", "ley", "leb"), pl.Float64),
}
# There, these letters are for one flange. One flange held against twist makes the cross-section P.
_HOLDS = {"F": "P", "P": "P", "R": "P", "S": "P", "L": "L", "U": "U"}
_CONTINUOUS = "C"  # and I, a length that SPACE GASS is to ignore, is checked like any other
_CONTINUOUS_SPACING = 100.0  # mm, between the restraints that stand for part of a flange held all along


class _Flange(NamedTuple):
    start: str
    end: str
    cell: str


def listed_numbers(cell: str) -> list[range] | None:
    """`1,2,5-7`, in which `5,-7` is also a range. None if it is not such a list."""
    found, words = [], " ".join(re.findall(r'[^\s,"]+', cell))
    for word in words.replace(" -", "-").replace("- ", "-").split():
        if not (match := re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", word)):
            return None
        first, last = int(match[1]), int(match[2] or match[1])
        way = 1 if last >= first else -1
        found.append(range(first, last + way, way))
    return found


def read_groups(
    book: Book, frames: pl.DataFrame, remarks: list[str]
) -> tuple[pl.DataFrame | None, pl.Series]:
    """The groups, and the members that are of high strength."""
    rows = book.read(
        _TITLE,
        group=text("group_no"),
        list=text("list", optional=True),
        **{name: text(name, optional=True) for name in (*_WORDS, "top_positions", "bottom_positions")},
        **{name: number(name, of=LENGTH, optional=True) for name in _LENGTHS},
    )
    if rows.is_empty():
        return None, pl.Series(dtype=pl.String)
    rows = rows.unique("group", keep="last", maintain_order=True).with_columns(
        pl.col(_WORDS).str.to_uppercase()
    )
    scale = unit_scale(book.titled(_TITLE)[0].units.get("top_positions", ""), LENGTH) or 1.0
    lengths = dict(frames.select("member", "length").iter_rows())
    groups, unread = [], []
    for row in rows.iter_rows(named=True):
        ranges = listed_numbers(row["list"] or row["group"]) or []
        parts = [str(each) for span in ranges if len(span) <= _MOST_LISTED for each in span]
        if len(parts) < sum(map(len, ranges)) or not parts or not all(lengths.get(part) for part in parts):
            unread.append(row["group"])
            continue
        # A group usually has the number of its first member, but may have that of a stranger.
        free = row["group"] in parts or row["group"] not in lengths
        name = parts[0] if len(parts) == 1 else row["group"] if free else f"group {row['group']}"
        cells = _cells(row, sum(lengths[part] for part in parts), scale)
        if "ends" not in cells and row["top_types"]:
            remarks.append(
                f"The flange restraints of design group {row['group']} were not understood, so are not used."
            )
        groups.append(row | cells | {"member": name, "parts": parts})
    if unread:
        remarks.append(
            f"These design groups list members that the model lacks, and were skipped: {some_of(unread)}."
        )
    remarks.append(
        "Design groups give their flange restraints, load height and typed effective lengths. Lengths from a "
        "buckling analysis, bracing, end connections and seismic categories are not read."
    )
    frame = pl.DataFrame(groups, {**_CELLS, "parts": pl.List(pl.String), "strength": pl.String, **ORIGIN})
    return frame.drop("strength"), frame.filter(strength="H")["parts"].explode()


def _cells(row: dict[str, Any], length: float, scale: float) -> dict[str, object]:
    unit = length if row["units"] == "R" else scale  # a ratio of the group's length, or an actual length

    def typed(switch: str, *names: str) -> float | None:
        values = [row[name] or 0.0 for name in names]
        return max(values) / scale * unit if row[switch] == "N" and min(values) > 0 else None

    cells: dict[str, object] = {
        "lex": typed("find_major", "Lc_major"),
        "ley": typed("find_minor", "Lc_minor"),
        "leb": typed("find_Lb", "Lb_positive", "Lb_negative"),
        "load_height": "centre" if row["load_height"] == "C" else None,
    }
    with suppress(ValueError):
        top, bottom = (
            _flange(row[f"{side}_positions"] or "", row[f"{side}_types"] or "", unit, length)
            for side in ("top", "bottom")
        )
        ends = _end(top.start, bottom.start) + _end(top.end, bottom.end)
        cells |= {"ends": ends, "top_restraints": top.cell, "bottom_restraints": bottom.cell}
    return cells


def _end(top: str, bottom: str) -> str:
    """Our L at an end holds either flange, so it cannot stand for a restraint of one."""
    letters = {top, bottom}
    if "U" in letters:
        return "P" if "P" in map(_HOLDS.get, letters) else "U"
    return "F" if letters & {"F", "R"} or letters == {"L"} else "P"


def _flange(positions: str, types: str, unit: float, length: float) -> _Flange:
    """`3@1.2` is three more restraints at that spacing, with one letter. C between letters is continuous."""
    points, gaps = re.findall("[^CI]", types), re.split("[^CI]", types)
    entries = [entry for entry in positions.replace(" ", "").split(",") if entry]
    if len(points) != len(entries) + 2 or not set(points) <= _HOLDS.keys():
        raise ValueError(types)
    letters, held = [_HOLDS[letter] for letter in points], [gap == _CONTINUOUS for gap in gaps[1:-1]]
    marks: list[tuple[float, str]] = []
    at = 0.0
    for entry, letter, continuous in zip([*entries, None], letters[1:], held, strict=True):
        places = [length] if entry is None else _places(entry, at, unit)
        if (
            not all(at <= place <= length + SAME_PLACE for place in places[:1])
            or places[-1] > length + SAME_PLACE
        ):
            raise ValueError(entry)
        if continuous and not all(held):
            steps = min(int((places[0] - at) / _CONTINUOUS_SPACING) + 1, MOST_RESTRAINTS)
            marks += [(at + (places[0] - at) * step / steps, "L") for step in range(1, steps)]
        marks += [(place, letter) for place in places if entry is not None and letter != "U"]
        at = min(places[-1], length)
    words = ["C"] * all(held) + [f"{min(place, length)!r}{letter}" for place, letter in marks]
    return _Flange(points[0], points[-1], " ".join(words) or "N")


def _places(entry: str, after: float, unit: float) -> list[float]:
    count, repeated, distance = entry.rpartition("@")
    if not repeated:
        return [float(distance) * unit]
    if not (0 < int(count) <= MOST_RESTRAINTS and float(distance) > 0):
        raise ValueError(entry)
    return [after + float(distance) * unit * step for step in range(1, int(count) + 1)]
