"""Some rows of a user's table of sections, as they are read, and the reporting of their faults."""

from collections.abc import Iterable

import numpy as np
import polars as pl

from steelsieve.tables import Columns
from steelsieve.tables.columns import Wording

GREATEST_LENGTH = 10_000.0  # mm; anything larger is in the wrong unit, and would pass every check


class UserRows:
    """`index` is each row's place in the table. A value that is missing or at fault is null."""

    def __init__(self, columns: Columns, rows: pl.DataFrame) -> None:
        self.columns = columns
        self.rows = rows

    def refuse(self, names: str, where: pl.Expr | pl.Series, problem: Wording, remedy: str) -> None:
        """Report rows, against the first of some space-separated fields that the table has."""
        name = next((name for name in names.split() if name in self.columns), names.split()[0])
        mask = self.rows.with_columns(mask=where)["mask"].fill_null(False)
        if mask.any():
            in_table = np.zeros(self.columns.table.frame.height, bool)
            in_table[self.rows["index"].filter(mask).to_numpy()] = True
            self.columns.reject(name, in_table, problem, remedy)
            self.rows = self.rows.with_columns(pl.col("sound") & ~mask)

    def given(self, names: Iterable[str]) -> list[str]:
        """Those of some fields that have a value in any row."""
        return [name for name in names if self.rows[name].count()]

    def check_lengths(self, names: tuple[str, ...]) -> None:
        for name in self.given(names):
            value = pl.col(name).fill_nan(None)
            self.refuse(name, value < 0, "{value} is negative.", "Give the dimension's size.")
            self.refuse(name, value > GREATEST_LENGTH, "{value} is over 10 m.", "Check the header's unit.")

    def require(self, names: str, value: pl.Expr, meaning: str, needed: pl.Expr) -> None:
        remedy = f"Give it in a column such as {names.split()[0]}_mm."
        self.refuse(names, needed & (value.fill_null(0) == 0), f"the {meaning} is blank or zero.", remedy)

    def remark(self, where: pl.Expr, text: str | pl.Expr) -> None:
        added = pl.when(where).then(pl.lit(text) if isinstance(text, str) else text)
        joined = pl.concat_str("remark", added, separator="; ", ignore_nulls=True)
        self.rows = self.rows.with_columns(remark=joined.replace("", None))
