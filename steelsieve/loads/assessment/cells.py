"""Reads the cells of an assessment's tables, merges rows that name one item, and points at faulty cells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

import polars as pl

from steelsieve.catalog.user_table import outline_headers
from steelsieve.loads.assessment.fields import HARMLESS, UNITS, Cell
from steelsieve.loads.fields import MEMBER_FIELDS, looks_like_an_action
from steelsieve.loads.restraint_text import canonical_restraints
from steelsieve.tables import Columns, Faults, Table, has_unit_fault, near_names, normalise
from steelsieve.tables.columns import Wording
from steelsieve.tables.headers import match_header

Cells = Mapping[str, Cell]
_UNIT_NAMES = {"kn": " kN", "knm": " kNm", "mpa": " MPa", "m": " m", "mm": " mm", "": ""}
c = pl.col


@dataclass
class Items:
    """`frame` has a row for each `key`. `rows` are the user's, with the `table` and `place` of each."""

    cells: Cells
    tables: list[Columns]
    rows: pl.DataFrame
    frame: pl.DataFrame

    def reject_rows(self, name: str, rows: pl.DataFrame, problem: Wording, remedy: Wording) -> None:
        for (number,), some in rows.group_by("table", maintain_order=True):
            columns = self.tables[number]
            marked = pl.int_range(columns.table.frame.height, eager=True).is_in(some["place"].implode())
            columns.reject(
                name if name in columns else self.cells[name].header(name), marked, problem, remedy
            )

    def reject(self, name: str, where: pl.Expr | pl.Series, problem: str, remedy: str) -> None:
        """Report items of `frame`, at the row that gave the cell, or else at their first.

        `{value}` stands for the cell's text.
        """
        wrong = self.frame.filter(where)
        if wrong.is_empty():
            return
        rows = self.rows.join(wrong, on="key", how="semi", maintain_order="left")
        gave = c(name).is_not_null()
        chosen = rows.sort(~gave, pl.when(gave).then(-c("table")).otherwise("table"), "place")
        chosen = chosen.unique("key", keep="first", maintain_order=True)
        self.reject_rows(name, chosen.filter(gave), problem, remedy)
        self.reject_rows(name, chosen.filter(~gave), problem.replace("{value}", "the value"), remedy)


def _read_word(columns: Columns, name: str, words: Mapping[str, str]) -> pl.Series:
    text, choices = columns.text(name), list(dict.fromkeys(words.values()))
    spellings = {normalise(spelling): word for spelling, word in words.items()}
    key = text.str.to_lowercase().str.replace_all(r"[\s_/.-]", "")
    known = key.replace_strict(spellings, default=None, return_dtype=pl.String)
    columns.reject(
        name,
        text.is_not_null() & known.is_null(),
        f"{{value}} is not a known {name.replace('_', ' ')}.",
        lambda value: f"{near_names(value, choices)}Use one of {', '.join(choices)}.",
    )
    return known


def _read_number(columns: Columns, name: str, cell: Cell, least: float) -> pl.Series:
    values = columns.number(name).fill_nan(None)
    if has_unit_fault(columns.table, columns.header(name), cell.field(name)):
        return values.clear(len(values))
    # Rounded, so that a limit is met whatever the unit.
    usual = (values / UNITS[cell.unit]).round(9)
    bad = (~usual.is_between(least, cell.most) | ((usual % 1 != 0) & cell.whole)).fill_null(False)
    remedy = f"Give {'a whole number ' * cell.whole}from {least:g} to {cell.most:g}{_UNIT_NAMES[cell.unit]}."
    columns.reject(name, bad, "{value} is out of range.", remedy)
    return values.set(bad, None)


def _read_restraints(columns: Columns, name: str) -> pl.Series:
    text = columns.text(name)
    forms = {each: canonical_restraints(each, columns.scale(name)) for each in text.drop_nulls().unique()}
    read = text.replace_strict(forms, default=None, return_dtype=pl.String)
    remedy = "Write `continuous`, `every 1.2`, or positions such as `2 4F`."
    columns.reject(name, text.is_not_null() & read.is_null(), "{value} is not a list of restraints.", remedy)
    return read


def _read(columns: Columns, name: str, cell: Cell) -> pl.Series:
    if name not in columns:
        return columns.text(name) if cell.least is None else columns.number(name)
    if cell.words is not None:
        return _read_word(columns, name, cell.words)
    if cell.least is not None:
        return _read_number(columns, name, cell, cell.least)
    return _read_restraints(columns, name) if cell.unit else columns.text(name)


def _read_all(columns: Columns, cells: Cells) -> pl.DataFrame:
    return pl.DataFrame({name: _read(columns, name, cell) for name, cell in cells.items()})


def _columns(table: Table, cells: Cells, faults: Faults) -> Columns:
    return Columns(table, [cell.field(name) for name, cell in cells.items()], faults)


def _report_unknown(columns: Columns, cells: Cells, faults: Faults, remarks: list[str]) -> None:
    table, unused = columns.table, []
    usual = {normalise(cell.header(name)): cell.header(name) for name, cell in cells.items()}
    dimensions = outline_headers(table) if "section" in cells else []
    for header in columns.unmatched:
        near = [usual[key] for key in get_close_matches(normalise(header), usual, n=1, cutoff=0.8)]
        remedy = f"{f'Did you mean {near[0]}? ' if near else ''}Rename or remove it."
        of_size = match_header(header, MEMBER_FIELDS) if "section" in cells else None
        if table.column(header).is_null().all() or (of_size and of_size.field.name in HARMLESS):
            unused.append(header)
        elif header in dimensions:
            remedy = "Give `section` a name of your own, with `shape` and every dimension."
            faults.add(table.source, "this is a dimension of a section.", remedy, column=header)
        elif of_size:
            faults.add(table.source, "`assess` cannot allow for this.", remedy, column=header)
        elif looks_like_an_action(table, header):
            faults.add(table.source, "this looks like an action that is not read.", remedy, column=header)
        elif near:
            faults.add(table.source, "this is not a known column.", remedy, column=header)
        else:
            unused.append(header)
    if unused:
        remarks.append(f"{table.source}: these columns are not used: {', '.join(unused)}.")


def read_rows(tables: Sequence[Table], cells: Cells, faults: Faults, remarks: list[str]) -> Items:
    """Every row as it is. `merge` makes items of them."""
    readers = [_columns(table, cells, faults) for table in tables or [Table("", None, pl.DataFrame())]]
    for columns in readers:
        _report_unknown(columns, cells, faults, remarks)
    rows = pl.concat(
        _read_all(columns, cells).with_columns(table=pl.lit(number, pl.Int64), place=pl.int_range(pl.len()))
        for number, columns in enumerate(readers)
    )
    return Items(cells, readers, rows, rows.clear())


def merge(items: Items, names: Sequence[str], key: pl.Expr, key_name: str) -> None:
    """A later table overrides an earlier one cell by cell, but no table may contradict itself."""
    rows = items.rows.with_columns(key=key)
    items.reject_rows(key_name, rows.filter(c("key").is_null()), f"the {key_name} is blank.", "Name it.")
    items.rows = rows = rows.drop_nulls("key")
    given = [name for name in names if rows[name].count()]
    for name in given if rows.select("table", "key").is_duplicated().any() else ():
        differs = c(name) != c(name).first(ignore_nulls=True).over("table", "key")
        problem = f"{{value}} is not what an earlier row gives for this {key_name}."
        items.reject_rows(name, rows.filter(differs), problem, "Make them agree, or rename one.")
    items.frame = (
        rows.group_by("key", maintain_order=True)
        .agg(c(name).last(ignore_nulls=True) for name in given)
        .with_columns(pl.lit(None, rows.schema[name]).alias(name) for name in names if name not in given)
    )


def apply_settings(settings: Mapping[str, object], kinds: Sequence[Items], faults: Faults) -> None:
    """`--set` fills the blank cells of each kind of item that has the column."""
    table = Table("--set", None, pl.DataFrame({str(name): [str(value)] for name, value in settings.items()}))
    unknown, found = set(table.frame.columns), Faults()
    for items in kinds if settings else ():
        cells = {name: cell for name, cell in items.cells.items() if name in items.frame}
        columns = _columns(table, cells, found)
        unknown &= set(columns.unmatched)
        values = _read_all(columns, cells).row(0, named=True)
        items.frame = items.frame.with_columns(c(n).fill_null(x) for n, x in values.items() if x is not None)
    headers = [cell.header(name) for items in kinds for name, cell in items.cells.items()]
    for name in sorted(unknown):
        remedy = f"{near_names(name, headers)}The manual lists them."
        found.add("--set", "this is not a column of members, joints or storeys.", remedy, column=name)
    for fault in found:
        faults.add(fault.source, fault.problem, fault.remedy, column=fault.column)
