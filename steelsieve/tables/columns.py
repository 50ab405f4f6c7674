"""A table's columns by field, as text or as numbers in base units."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np
import polars as pl
from numpy.typing import NDArray

from steelsieve.tables import cells
from steelsieve.tables.cells import DecimalMark
from steelsieve.tables.faults import LISTED_ROWS, Faults, other_rows
from steelsieve.tables.headers import Field, Match, match_header
from steelsieve.tables.table import Table

Array = tuple[NDArray[np.float64], NDArray[np.bool_] | None]
Wording = str | Callable[[str], str]

# Values scaled at a time: few enough to be still in cache for the test of finiteness.
_BLOCK = 1 << 15
_TEXT = (pl.String, pl.Categorical)


class Columns:
    """Matches a table's headers to fields. Whatever is wrong goes to `faults`, and reading carries on."""

    def __init__(self, table: Table, fields: Iterable[Field], faults: Faults) -> None:
        self.table = table
        self._faults = faults
        self._matches: dict[str, Match] = {}
        known = list(fields)
        found = (match_header(header, known, table.units.get(header, "")) for header in table.frame.columns)
        matched = set()
        for match in sorted(filter(None, found), key=lambda match: not match.certain):
            first = self._matches.setdefault(match.field.name, match)
            if first is match:
                fault = match.unit_fault()
            elif match.certain:
                fault = f"column {first.header} also gives {match.field.name}.", "Keep one of the two."
            else:
                continue
            matched.add(match.header)
            if fault:
                faults.add(table.source, *fault, column=match.header)
        self.unmatched = [header for header in table.frame.columns if header not in matched]

    def __contains__(self, name: object) -> bool:
        return name in self._matches

    def field(self, name: str) -> Field:
        return self._matches[name].field

    def header(self, name: str) -> str:
        """The user's header for a field, or `name` if it is absent."""
        return self._matches[name].header if name in self else name

    def part(self, names: Iterable[str], rows: pl.Series) -> "Columns":
        """Some rows of those of the fields named that are present."""
        matches = [self._matches[name] for name in names if name in self]
        table = self.table.part([match.header for match in matches], rows)
        return Columns(table, [match.field for match in matches], self._faults)

    def changes(self, names: Iterable[str]) -> NDArray[np.bool_]:
        """Marks the first row, and each that differs from the row above in any of these fields."""
        keys = self.table.part([self.header(name) for name in names if name in self]).frame.lazy()
        # The streaming engine shifts a column chunk by chunk; the other joins its chunks first.
        differs = keys.select(pl.any_horizontal(pl.all().ne_missing(pl.all().shift()))).collect(
            engine="streaming"
        )
        changed: NDArray[np.bool_] = differs.to_series().to_numpy(writable=True)
        changed[:1] = True
        return changed

    def scale(self, name: str) -> float:
        """The factor from the column's unit to base units."""
        return self._matches[name].scale() if name in self else 1.0

    def raw(self, name: str) -> pl.Series:
        """The column as read; all null if it is absent."""
        return self.table.column(self.header(name)) if name in self else self._nulls(name, pl.String())

    def text(self, name: str) -> pl.Series:
        """Trimmed text, null where blank. In a field with a unit, decimal commas become points."""
        column = self.raw(name)
        if (
            len(column) > _BLOCK
            and column.dtype in _TEXT
            and self._is_clean(name, column.unique().cast(pl.String))
        ):
            return column.cast(pl.String).alias(name)
        text = cells.as_text(column).alias(name)
        if name not in self or column.dtype.is_integer():
            return text
        if column.dtype.is_float():
            self.reject(name, ~column.is_finite(), "{value} is not a usable value.", "Correct or clear it.")
            return text
        if text.str.starts_with("#").any() or text.str.starts_with("Err:").any():
            self._report(name, text.str.contains(cells.SPREADSHEET_ERROR), cells.why_an_error)
        return self._with_decimal_points(name, text) if self._matches[name].field.quantity else text

    def number(self, name: str) -> pl.Series:
        """Float64 in base units: null where blank, and NaN where a fault has been reported."""
        if name not in self:
            return self._nulls(name, pl.Float64())
        column = self.raw(name)
        if column.dtype.is_numeric():
            values = column.cast(pl.Float64)
        elif column.dtype in (pl.String, pl.Categorical, pl.Enum, pl.Object):
            values = cells.parse_numbers(cells.as_string(column), self.table.decimal_mark)
        else:
            values = self._nulls(name, pl.Float64()).set(column.is_not_null(), float("nan"))
        values = (values * self.scale(name)).alias(name)
        bad = ~values.is_finite()
        if not bad.any():
            return values
        self._report(name, bad, cells.why_not_a_number)
        return values.set(bad.fill_null(False), float("nan"))

    @contextmanager
    def converting(self, names: list[str]) -> Iterator[Callable[[], dict[str, Array]]]:
        """Gives a function that returns a new array for each field, and the mask of any blanks.

        Arrays are in base units, and 0 where blank or reported. Clean columns, having no faults to
        report, convert during the block.
        """
        with ThreadPoolExecutor(pl.thread_pool_size()) as pool:
            clean = pool.map(self._clean_array, names)
            yield lambda: {
                name: self._checked_array(name) if found is None else (found, None)
                for name, found in zip(names, clean, strict=True)
            }

    def _clean_array(self, name: str) -> NDArray[np.float64] | None:
        if name not in self:
            return np.zeros(self.table.frame.height)
        return _scale_if_clean(
            self.table.pieces(self.header(name)), self.table.frame.height, self.scale(name)
        )

    def _checked_array(self, name: str) -> Array:
        values = self.number(name)
        blank = values.is_null().to_numpy(writable=True) if values.has_nulls() else None
        return np.array(values.fill_nan(0.0).fill_null(0.0).to_numpy(), dtype=np.float64), blank

    def reject(
        self, name: str, where: pl.Series | NDArray[np.bool_], problem: Wording, remedy: Wording
    ) -> None:
        """Add a fault for each row where `where` is true. `{value}` stands for the cell's text."""
        self._report(name, where, lambda value: (_word(problem, value), _word(remedy, value)))

    def _report(
        self, name: str, where: pl.Series | NDArray[np.bool_], explain: Callable[[str], tuple[str, str]]
    ) -> None:
        if not where.any():
            return
        rows = pl.Series(where).arg_true()
        listed = rows.head(LISTED_ROWS)
        values = cells.as_text(self.raw(name).gather(listed)).fill_null("")
        source, header = self.table.source, self.header(name)
        for index, value in zip(listed, values, strict=True):
            self._faults.add(source, *explain(value), row=self.table.row_number(index), column=header)
        if len(rows) > len(listed):
            self._faults.add(source, *other_rows(len(rows) - len(listed)), column=header)

    def _is_clean(self, name: str, distinct: pl.Series) -> bool:
        """Whether text needs no work. A long column of names has few distinct values to look at."""
        if name not in self or self._matches[name].field.quantity:
            return False
        return (
            cells.as_text(distinct).equals(distinct)
            and not distinct.str.contains(cells.SPREADSHEET_ERROR).any()
        )

    def _with_decimal_points(self, name: str, text: pl.Series) -> pl.Series:
        """Left alone, the list `1,5 3` from a file with decimal commas would read as three numbers."""
        if self.table.decimal_mark in (DecimalMark.POINT, DecimalMark.STATED_POINT):
            return text
        inner_comma = r"([0-9]),([0-9])"
        if self.table.decimal_mark is DecimalMark.UNSURE:
            self.reject(
                name,
                text.str.contains(inner_comma),
                "{value} is ambiguous: the comma may be a decimal mark or may separate two numbers.",
                "Write decimals with a point and put a space between numbers, or give --decimal comma.",
            )
        return text.str.replace_all(inner_comma, "${1}.${2}")

    def _nulls(self, name: str, dtype: pl.DataType) -> pl.Series:
        return pl.Series(name, dtype=dtype).clear(self.table.frame.height)


def _word(wording: Wording, value: str) -> str:
    return wording.replace("{value}", value) if isinstance(wording, str) else wording(value)


def _scale_if_clean(pieces: Iterator[pl.Series], height: int, scale: float) -> NDArray[np.float64] | None:
    """One pass over a column, without first joining its chunks. None unless every cell is a finite number."""
    scaled = np.empty(height)
    filled = 0
    with np.errstate(all="ignore"):
        for chunk in (chunk for piece in pieces for chunk in piece.get_chunks()):
            if chunk.dtype not in (pl.Float64, pl.Float32, pl.Int64, pl.Int32) or chunk.has_nulls():
                return None
            values = chunk.to_numpy()
            for start in range(0, len(values), _BLOCK):
                block = values[start : start + _BLOCK]
                target = scaled[filled : filled + len(block)]
                np.multiply(block, scale, out=target, dtype=np.float64)
                if not np.isfinite(target).all():
                    return None
                filled += len(block)
    return scaled
