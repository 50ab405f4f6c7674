"""Tables and text for a terminal."""

import math
from collections.abc import Sequence

import polars as pl

from steelsieve.loads.wording import utilisation_text
from steelsieve.tables.faults import printable

_MOST_ROWS = 500


def figure(value: float) -> str:
    """About four significant figures, without an exponent for ordinary sizes."""
    if value == 0 or not math.isfinite(value):
        return f"{value:g}"
    if not 1e-3 <= abs(value) < 1e7:
        return f"{value:.3e}"
    return f"{value:.{max(0, min(3, 3 - math.floor(math.log10(abs(value)))))}f}"


def aligned(frame: pl.DataFrame, indent: str = "") -> list[str]:
    """The header and rows, with numbers to the right and text to the left."""
    return [indent + "  ".join(cells).rstrip() for cells in zip(*map(_cells, frame), strict=True)]


def _cells(column: pl.Series) -> list[str]:
    if column.name == "utilisation":
        column = column.to_frame().select(utilisation_text(pl.col(column.name)).cast(pl.Float64)).to_series()
    texts = [
        "" if value is None else figure(value) if isinstance(value, float) else printable(str(value))
        for value in column
    ]
    width = max(map(len, [column.name, *texts]))
    return [
        text.rjust(width) if column.dtype.is_numeric() else text.ljust(width)
        for text in [column.name, *texts]
    ]


def table_text(frame: pl.DataFrame, width: int, least_useful: Sequence[str] = (), more_rows: int = 0) -> str:
    """As much of a table as suits a terminal. Columns go from `least_useful`, then from the right."""
    shown = frame.head(_MOST_ROWS)
    widths = {column.name: len(_cells(column)[0]) + 2 for column in shown}
    for name in [*least_useful, *reversed(frame.columns[1:])]:
        if sum(widths.values()) - 2 > width:
            widths.pop(name, None)
    lines = aligned(shown.select(list(widths)))
    left_out = [
        f"{count} more {what}"
        for count, what in (
            (frame.height + more_rows - shown.height, "rows"),
            (frame.width - len(widths), "columns"),
        )
        if count
    ]
    if left_out:
        lines.append(f"({' and '.join(left_out)}: write them all with -o FILE, or pipe the output)")
    return "\n".join(lines)
