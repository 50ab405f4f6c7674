"""Merges members tables cell by cell, and remembers where each cell came from."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import polars as pl

from steelsieve.loads.fields import MEMBER_FIELDS, MEMBER_HEADERS
from steelsieve.loads.member_cells import read_member_cells
from steelsieve.tables import Columns, Faults, Field, Table, near_names

PARTS, STATUS = Field("parts"), Field("status")  # the second, of results that are given back
LISTED = 20  # members named for one kind of fault; the rest are counted

Explain = Callable[[dict[str, Any]], tuple[str, str]]


@dataclass
class MemberTable:
    """One table's cells, row for row with `columns.table`."""

    columns: Columns
    cells: pl.DataFrame


def read_member_table(whole: Columns, carried: Iterable[Field] = ()) -> MemberTable:
    """A table may repeat a member, as it does when it holds forces too, but may not contradict itself.

    The `carried` fields stay in its columns, for others to read.
    """
    names = [field.name for field in (*MEMBER_FIELDS, PARTS) if field.name in whole]
    firsts = pl.Series(whole.changes(["member", *names])).arg_true()
    columns = whole.part(["member", *names, *(field.name for field in carried)], firsts)
    cells = read_member_cells(columns)
    if PARTS.name in columns:
        cells = cells.with_columns(columns.text(PARTS.name))
    columns.reject("member", cells["member"].is_null(), "the member has no name.", "Name it on every row.")
    if cells["member"].n_unique() < cells.height:
        for name in names:
            differs = _differs_from_first(cells[name]) & pl.col("member").is_not_null()
            problem = "{value} contradicts an earlier row for this member."
            columns.reject(
                name, cells.select(differs).to_series(), problem, "Keep one value, or rename a member."
            )
    return MemberTable(columns, cells)


def _differs_from_first(column: pl.Series) -> pl.Expr:
    value = pl.col(column.name).fill_nan(None) if column.dtype.is_float() else pl.col(column.name)
    return value != value.drop_nulls().first().over("member")


def read_settings(settings: Mapping[str, object], faults: Faults) -> MemberTable:
    """The values of `--set`, as a table of one row."""
    frame = pl.DataFrame(
        {str(name): _as_text(value) for name, value in (settings or {"group": None}).items()}
    )
    by_row = Faults()
    columns = Columns(Table("--set", None, frame), MEMBER_FIELDS, by_row)
    for header in columns.unmatched:
        remedy = f"{near_names(header, MEMBER_HEADERS)}Use one of {', '.join(MEMBER_HEADERS)}."
        by_row.add("--set", "this is not a members column.", remedy, column=header)
    cells = read_member_cells(columns)
    for fault in by_row:
        faults.add(fault.source, fault.problem, fault.remedy, column=fault.column)
    return MemberTable(columns, cells)


def _as_text(value: object) -> pl.Series:
    items = value if isinstance(value, list | tuple) else [value]
    return pl.Series([None if value is None else " ".join(map(str, items))], dtype=pl.String)


class Members:
    """`frame` has one row a member, in order of first mention. Later steps add columns to it."""

    def __init__(self, tables: list[MemberTable], settings: MemberTable, faults: Faults) -> None:
        self._tables, self._settings, self._faults = tables, settings, faults
        cells = pl.concat([table.cells for table in tables], how="diagonal").drop_nulls("member")
        if cells["member"].n_unique() < cells.height:
            cells = cells.group_by("member", maintain_order=True).agg(pl.all().drop_nulls().last())
        given = [column for column in settings.cells if not column.has_nulls()]
        cells = cells.with_columns(pl.lit(None, c.dtype).alias(c.name) for c in given if c.name not in cells)
        # A setting for the rest must not undo what a member's own cells say about its sway.
        own_factor = pl.col("delta_s").is_not_null() | pl.col("lambda_c").is_not_null()
        spared = {
            "sway": own_factor & settings.cells["sway"].eq("none").any(),
            "delta_s": pl.col("sway").eq_missing("none"),
        }
        self.frame = cells.with_columns(
            *(
                pl.col(column.name).fill_null(
                    pl.when(~spared.get(column.name, pl.lit(False))).then(pl.lit(column[0]))
                )
                for column in given
            ),
            ends_from_setting=pl.col("ends").is_null() & settings.cells["ends"].is_not_null().any(),
        )

    def near(self, name: str) -> str:
        return near_names(name, self.frame["member"].filter(self.frame["member"] != name))

    def reject(self, column: str, where: pl.Expr | pl.Series, explain: Explain) -> None:
        """Report a fault at the cell that gave `column` to each member for which `where` is true."""
        bad = self.frame.filter(where)
        for member in bad.head(LISTED).iter_rows(named=True):
            table, index = self._origin(member["member"], column)
            source = table.columns.table
            row = None if table is self._settings else source.row_number(index)
            self._faults.add(source.source, *explain(member), row=row, column=table.columns.header(column))
        if bad.height > LISTED:
            problem = f"{bad.height - LISTED} more members have the same kind of fault."
            self._faults.add(
                source.source, problem, "Correct the whole column.", column=table.columns.header(column)
            )

    def _origin(self, member: str, column: str) -> tuple[MemberTable, int]:
        mentions = []
        for table in reversed(self._tables):
            rows = (table.cells["member"] == member).fill_null(False)
            if column in table.cells and len(given := (rows & table.cells[column].is_not_null()).arg_true()):
                return table, given[0]
            mentions += [(table, row) for row in rows.arg_true().head(1)]
        return (self._settings, 0) if column in self._settings.columns else mentions[-1]
