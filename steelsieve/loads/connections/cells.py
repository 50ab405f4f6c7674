"""Reads and validates the cells of connections tables, and remembers where each row came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

import polars as pl

from steelsieve.kernels.nzs3404.connections.bolts import DIAMETERS
from steelsieve.loads.connections.fields import (
    FIELDS,
    HEADERS,
    NUMBERS,
    RESULTS,
    TEXTS,
    UNITS,
    WORDS,
    Number,
    header,
)
from steelsieve.loads.fields import looks_like_an_action
from steelsieve.tables import Columns, Faults, Table, has_unit_fault, near_names, normalise
from steelsieve.tables.columns import Wording

_USUAL = {normalise(name): name for name in HEADERS}
_TRUTHS = {"true": "yes", "false": "no"}


@dataclass
class Cells:
    """`frame` has a column for every field, in N and mm, and each row's `table` and `place` in it."""

    frame: pl.DataFrame
    tables: list[Columns]

    def reject(self, name: str, where: pl.Expr | pl.Series, problem: Wording, remedy: Wording) -> None:
        """Add a fault for each row where `where` is true. `{value}` stands for the cell's text."""
        wrong = self.frame.filter(where).select("table", "place")
        for (number,), rows in wrong.group_by("table", maintain_order=True):
            columns = self.tables[number]
            marked = pl.int_range(columns.table.frame.height, eager=True).is_in(rows["place"].implode())
            columns.reject(name if name in columns else header(name), marked, problem, remedy)


def read_cells(
    tables: Sequence[Table], settings: Mapping[str, object], faults: Faults, remarks: list[str]
) -> Cells:
    """`settings` fill blank cells, as `--set` does."""
    readers = [Columns(table, FIELDS, faults) for table in tables]
    for columns in readers:
        _report_unknown(columns, faults, remarks)
    frame = pl.concat(
        _read(columns).with_columns(table=pl.lit(number, pl.Int64), place=pl.int_range(pl.len()))
        for number, columns in enumerate(readers)
    )
    if settings:
        by_row = Faults()
        row = pl.DataFrame({str(name): [str(value)] for name, value in settings.items()})
        columns = Columns(Table("--set", None, row), FIELDS, by_row)
        for name in columns.unmatched:
            remedy = f"{near_names(name, HEADERS)}The manual lists them."
            by_row.add("--set", "this is not a connections column.", remedy, column=name)
        values = _read(columns).row(0, named=True)
        frame = frame.with_columns(pl.col(name).fill_null(x) for name, x in values.items() if x is not None)
        for fault in by_row:
            faults.add(fault.source, fault.problem, fault.remedy, column=fault.column)
    return Cells(frame, readers)


def _report_unknown(columns: Columns, faults: Faults, remarks: list[str]) -> None:
    table, unused = columns.table, []
    for name in columns.unmatched:
        if normalise(name) in map(normalise, RESULTS):
            continue
        near = [_USUAL[key] for key in get_close_matches(normalise(name), _USUAL, n=1, cutoff=0.8)]
        suggestion = f"Did you mean {near[0]}? " if near else ""
        if looks_like_an_action(table, name):
            remedy = f"{suggestion}Rename it to one such as shear_kn, tension_kn or moment_knm, or remove it."
            faults.add(
                table.source, "this looks like an action, but is not one that is read.", remedy, column=name
            )
        elif near:
            faults.add(
                table.source, "this is not a known column.", f"{suggestion}Rename or remove it.", column=name
            )
        else:
            unused.append(name)
    if unused:
        remarks.append(f"{table.source}: these columns are not used: {', '.join(unused)}.")


def _read(columns: Columns) -> pl.DataFrame:
    texts = {name: columns.text(name) for name in TEXTS}
    return pl.DataFrame(
        {
            **texts,
            "bolt": _bolt(columns, texts["bolt"]),
            **{name: _word(columns, name, choices) for name, choices in WORDS.items()},
            **{name: _number(columns, name, allowed) for name, allowed in NUMBERS.items()},
        }
    )


def _bolt(columns: Columns, text: pl.Series) -> pl.Series:
    diameter = text.str.extract(r"(?i)^M?\s*(\d+)(?:\.0)?$").cast(pl.Float64)
    unknown = text.is_not_null() & ~diameter.is_in([float(each) for each in DIAMETERS]).fill_null(False)
    sizes = ", ".join(f"M{each}" for each in DIAMETERS)
    columns.reject("bolt", unknown, "{value} is not a known bolt.", f"Use one of {sizes}, or leave it blank.")
    return diameter.set(unknown, None)


def _word(columns: Columns, name: str, choices: Sequence[str]) -> pl.Series:
    text = columns.text(name)
    if name not in columns:
        return text
    spellings = _TRUTHS if "yes" in choices else {}
    spellings = spellings | {normalise(word).replace("/", ""): word for word in choices}
    key = text.str.to_lowercase().str.replace_all(r"[\s_/-]", "")
    words = key.replace_strict(spellings, default=None, return_dtype=pl.String)
    columns.reject(
        name,
        text.is_not_null() & words.is_null(),
        "{value} is not a choice.",
        lambda value: f"{near_names(value, choices)}Use one of {', '.join(choices)}.",
    )
    return words


def _number(columns: Columns, name: str, allowed: Number) -> pl.Series:
    values = columns.number(name).fill_nan(None)
    if name not in columns:
        return values
    if has_unit_fault(columns.table, columns.header(name), next(f for f in FIELDS if f.name == name)):
        return values.clear(len(values))
    bad = ~values.is_between(allowed.least, allowed.most) | ((values % 1 != 0) & allowed.whole)
    ending, scale = UNITS[allowed.quantity]
    unit = {"_kn": " kN", "_knm": " kNm", "_mm": " mm", "_mpa": " MPa"}.get(ending, "")
    kind = "a whole number " if allowed.whole else ""
    remedy = (
        f"Give {kind}from {allowed.least / scale:g} to {allowed.most / scale:g}{unit}, or leave it blank."
    )
    columns.reject(name, bad.fill_null(False), "{value} is out of range.", remedy)
    return values.set(bad.fill_null(False), None)
