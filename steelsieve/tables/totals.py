"""Knows the row of totals that people put under a table."""

import math
import re

import polars as pl

from steelsieve.tables.cells import DecimalMark, as_text, parse_numbers

_LABEL = re.compile(r"(?i)(?:(?:grand )?totals?|sum) ?:?")
# A combination may well be named Total, with factors that are the sums of those above.
_OF_CASES = re.compile(r"(?i)case|comb|load")
_MARKS = (DecimalMark.STATED_POINT, DecimalMark.STATED_COMMA)
_ROUNDED = 1e-3


def ends_in_totals(frame: pl.DataFrame) -> bool:
    """Its last row is a label such as `Total` and then numbers, one being the sum of its column."""
    if frame.height < 3:
        return False
    filled = [(name, cell) for name, cell in frame.row(-1, named=True).items() if str(cell or "").strip()]
    if not filled or not _LABEL.fullmatch(str(filled[0][1]).strip()):
        return False
    (header, label), *others = filled
    if _OF_CASES.search(header) or (frame[header] == label).sum() > 1:
        return False
    columns = [as_text(frame[name]) for name, _ in others]
    for mark in _MARKS:
        numbers = [parse_numbers(column, mark) for column in columns]
        if all(math.isfinite(each[-1]) for each in numbers if each[-1] is not None) and any(
            map(_adds_up, numbers)
        ):
            return True
    return False


def _adds_up(column: pl.Series) -> bool:
    return bool(column[-1]) and math.isclose(column[-1], column[:-1].sum(), rel_tol=_ROUNDED)
