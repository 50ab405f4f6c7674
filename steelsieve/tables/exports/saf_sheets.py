"""A SAF workbook: a sheet for each kind of object, known by its name."""

import re
from collections.abc import Iterable
from itertools import pairwise

import polars as pl

from steelsieve.tables.exports import SAF
from steelsieve.tables.layout import tidy, trim_rows
from steelsieve.tables.table import Table

_TELLTALES = {"structuralcurvemember", "resultinternalforce1d", "structuralpointconnection"}
_OWN_SHEET = re.compile(
    r"(?i)structural|rel[a-z]*connects|result[a-z]+\d|composite|nonlinear|model$|project$"
)


def saf_titles(sheets: Iterable[str]) -> dict[str, str]:
    """The title of each SAF sheet. A sheet that the user has added has none."""
    names = list(sheets)
    if not _TELLTALES & {name.lower() for name in names}:
        return {}
    return {name: f"{SAF} {name}" for name in names if _OWN_SHEET.match(name)}


def saf_tables(source: str, title: str, grid: pl.DataFrame) -> list[Table]:
    """Long results may be several tables on one sheet, beside or under each other."""
    if grid.height == 0:
        return []
    if title.lower() == f"{SAF} model".lower():
        return [tidy(Table(source, title, grid[:, :2]), ["item", "value"][: grid.width])]
    (headers,) = trim_rows(grid.head(1).rows())
    headers = [re.sub(r"(?i)\s*\[deg\]", "", header) for header in headers]
    first = next(filter(None, headers), "")
    starts = [at for at, header in enumerate(headers) if header == first]
    tables = []
    for start, end in pairwise([*starts, len(headers)]) if first else ():
        rows = grid[1:, start:end]
        repeated = rows.to_series().eq_missing(first) & rows[:, -1].eq_missing(grid[0, end - 1])
        rows = rows.select(pl.when(~repeated).then(pl.all()))
        tables.append(tidy(Table(source, title, rows, first_row=2), headers[start:end], 1))
    return tables
