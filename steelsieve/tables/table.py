"""A table as read, with what is needed to point at a cell in the user's file."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import polars as pl

from steelsieve.tables.cells import DecimalMark

# The sheet on which our own workbooks record how they were made.
ABOUT_SHEET = "About"
ABOUT_COLUMNS = ("item", "value")


@dataclass
class Table:
    source: str
    title: str | None
    frame: pl.DataFrame
    units: dict[str, str] = field(default_factory=dict)
    first_row: int = 1
    # Each row's distance below `first_row`, held only where blank rows were dropped.
    offsets: pl.Series | None = None
    decimal_mark: DecimalMark = DecimalMark.POINT
    # Readers of columns left in a large file until wanted. `frame` holds nulls in their place.
    deferred: dict[str, Callable[[], Iterator[pl.Series]]] = field(default_factory=dict)
    # Readers of columns that are in `frame` until they are released.
    releasable: dict[str, Callable[[], Iterator[pl.Series]]] = field(default_factory=dict)

    def release(self) -> None:
        """Free the columns that can be read again, if a fault should need them."""
        self.frame = self.frame.with_columns(pl.lit(None).alias(header) for header in self.releasable)
        self.deferred, self.releasable = self.deferred | self.releasable, {}

    def column(self, header: str) -> pl.Series:
        return pl.concat(self.deferred[header]()) if header in self.deferred else self.frame[header]

    def pieces(self, header: str) -> Iterator[pl.Series]:
        """A column in order, a part at a time."""
        return self.deferred[header]() if header in self.deferred else iter([self.frame[header]])

    def row_number(self, index: int) -> int:
        """The number that the user sees beside the row at `index` of the frame."""
        return self.first_row + int(index if self.offsets is None else self.offsets[int(index)])

    def part(self, headers: list[str], rows: pl.Series | None = None) -> "Table":
        """Some columns, and perhaps only some rows, which keep their numbers."""
        frame = pl.DataFrame(list(map(self.column, headers)))
        if rows is None:
            return replace(self, frame=frame, deferred={}, releasable={})
        offsets = rows if self.offsets is None else self.offsets.gather(rows)
        return replace(self, frame=frame[rows], offsets=offsets, deferred={}, releasable={})
