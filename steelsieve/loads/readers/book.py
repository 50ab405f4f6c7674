"""An export's tables, read into frames whose rows remember their `source` and `row`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from steelsieve.tables import Columns, Faults, Field, Quantity, Table, normalise
from steelsieve.tables.faults import LISTED_ROWS, other_rows
from steelsieve.tables.headers import match_header

ORIGIN = {"source": pl.String, "row": pl.Int64, "table": pl.Int64}
_YES, _NO = ["yes", "true"], ["no", "false"]


class Wanted(NamedTuple):
    """A column under any of these headers. One that is not optional must be there, and filled."""

    headers: tuple[str, ...]
    kind: type[pl.DataType]
    quantity: Quantity | None = None
    optional: bool = False

    def field(self) -> Field:
        return Field(self.headers[0], self.quantity, self.headers[1:])


def text(*headers: str, optional: bool = False) -> Wanted:
    return Wanted(headers, pl.String, None, optional)


def number(*headers: str, of: Quantity | None = None, optional: bool = False) -> Wanted:
    return Wanted(headers, pl.Float64, of, optional)


def flag(header: str) -> Wanted:
    """Yes or No. Blank is No."""
    return Wanted((header,), pl.Boolean, None, True)


class Book:
    """The tables of all the files, so that a model may be exported in parts."""

    def __init__(self, tables: list[Table], faults: Faults, units: Mapping[Quantity, str]) -> None:
        self.tables, self.faults = tables, faults
        self._stated_units = units
        self.units: dict[str, None] = {}  # of the forces and stations that were read, in order
        self.lacks_units = False  # so that some came from --units or a mapping

    def titled(self, titles: Sequence[str]) -> list[Table]:
        keys = set(map(normalise, titles))
        return [table for table in self.tables if normalise(table.title or "") in keys]

    def read(self, titles: Sequence[str], **wanted: Wanted) -> pl.DataFrame:
        """The rows of every table with one of these titles, in base units."""
        return self.read_from(self.titled(titles), wanted)

    def read_from(self, tables: list[Table], wanted: Mapping[str, Wanted]) -> pl.DataFrame:
        empty = pl.DataFrame(schema={name: each.kind for name, each in wanted.items()} | ORIGIN)
        parts = (self._read_table(table, wanted) for table in tables)
        return pl.concat([empty, *(part for part in parts if part is not None)])

    def _read_table(self, table: Table, wanted: Mapping[str, Wanted]) -> pl.DataFrame | None:
        fields = list(dict.fromkeys(each.field() for each in wanted.values()))
        place = next((at for at, each in enumerate(self.tables) if each is table), -1)
        if (units := self._units_of(table, fields)) is None:
            return None
        columns = Columns(replace(table, units=units), fields, self.faults)
        missing = [e.headers[0] for e in wanted.values() if not (e.optional or e.headers[0] in columns)]
        if missing:
            problem = f"{table.title or 'it'} has no column {', '.join(missing)}."
            self.faults.add(table.source, problem, "Export the table with all its columns.")
            return None
        offsets = pl.int_range(table.frame.height, eager=True) if table.offsets is None else table.offsets
        return (
            pl.DataFrame([_cells(columns, each).alias(name) for name, each in wanted.items()])
            .with_columns(
                source=pl.lit(table.source),
                row=offsets.cast(pl.Int64) + table.first_row,
                table=pl.lit(place, pl.Int64),
            )
            .drop_nulls([name for name, each in wanted.items() if not each.optional])
        )

    def _units_of(self, table: Table, fields: list[Field]) -> dict[str, str] | None:
        """The units row, with those of --units where the table gives none."""
        units, found = dict(table.units), []
        for header in table.frame.columns:
            match = match_header(header, fields, units.get(header, ""))
            if match and match.certain and (quantity := match.field.quantity):
                unit = match.header_unit or match.row_unit or self._stated_units.get(quantity)
                if unit is None:
                    problem = f"it does not state its units, such as that of {header}."
                    self.faults.add(table.source, problem, "Give them, as in --units kN,m.")
                    return None
                self.lacks_units |= not (match.header_unit or match.row_unit)
                units[header] = unit
                found.append((quantity, unit))
        if any(quantity is Quantity.FORCE for quantity, _ in found):
            self.units |= dict.fromkeys(unit for _, unit in found)
        return units

    def refuse(self, rows: pl.DataFrame, problem: str, remedy: str) -> None:
        """A fault at each row. `{name}` stands for its cell in that column."""
        for row in rows.head(LISTED_ROWS).iter_rows(named=True):
            self.faults.add(row["source"], problem.format(**row), remedy.format(**row), row["row"])
        if rows.height > LISTED_ROWS:
            self.faults.add(rows["source"][0], other_rows(rows.height - LISTED_ROWS)[0], "")

    def keyed(self, rows: pl.DataFrame, what: str) -> pl.DataFrame:
        """One row for each value of the first column. Rows that repeat it must agree."""
        key, *others = (name for name in rows.columns if name not in ORIGIN)
        rows = rows.drop_nulls(key)
        if others and rows[key].n_unique() < rows.height:
            differs = pl.any_horizontal(_differs(rows[name], key) for name in others)
            problem = f"{what} {{{key}}} is given twice, and differently."
            self.refuse(rows.filter(differs), problem, "Give the tables of one model, from one analysis.")
        return rows.unique(key, keep="first", maintain_order=True)

    def lookup(self, titles: Sequence[str], what: str, **wanted: Wanted) -> pl.DataFrame:
        """A table to join to others by its first column."""
        return self.keyed(self.read(titles, **wanted), what).drop(ORIGIN)


def _differs(column: pl.Series, key: str) -> pl.Expr:
    value, first = pl.col(column.name), pl.col(column.name).first().over(key)
    # One file may round what another gives in full.
    return (value - first).abs() > 1.0 + 1e-3 * first.abs() if column.dtype.is_float() else value != first


def _cells(columns: Columns, wanted: Wanted) -> pl.Series:
    name = wanted.headers[0]
    cells = columns.number(name) if wanted.kind is pl.Float64 else columns.text(name)
    if not wanted.optional:
        remedy = "The export may be cut short or edited. Export it again."
        columns.reject(name, cells.is_null(), "this cell is blank.", remedy)
    if wanted.kind is pl.Boolean:
        cells = cells.str.to_lowercase()
        columns.reject(name, ~cells.is_in(_YES + _NO), "{value} is not Yes or No.", "Export the table again.")
        return cells.is_in(_YES).fill_null(False)
    return cells


def looked_up(rows: pl.DataFrame, *tables: pl.DataFrame) -> pl.DataFrame:
    """`rows`, with the columns of each table, matched on that table's first."""
    for table in tables:
        rows = rows.join(table, on=table.columns[0], how="left", maintain_order="left")
    return rows
