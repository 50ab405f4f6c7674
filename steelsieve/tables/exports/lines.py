"""What the readers of text exports share: numbered lines, and tables made of them."""

from collections.abc import Mapping, Sequence

import polars as pl

from steelsieve.tables.faults import Fault, InputError
from steelsieve.tables.table import Table

Record = tuple[int, Sequence[str | None]]  # a line's number and its cells


def numbered(text: str) -> pl.DataFrame:
    """`row` and `line`, without the blank lines."""
    lines = pl.Series("line", [text]).str.split("\n").explode().str.strip_chars_end()
    return lines.to_frame().with_row_index("row", offset=1).filter(pl.col("line") != "")


def join_continued(lines: pl.DataFrame, mark: str) -> pl.DataFrame:
    """A line that ends in `mark` goes on in the next."""
    goes_on = pl.col("line").str.ends_with(mark)
    if not lines.select(goes_on.any()).item():
        return lines
    return (
        lines.group_by(whole=(~goes_on.shift(fill_value=False)).cum_sum(), maintain_order=True)
        .agg(pl.col("row").first(), pl.col("line").str.strip_suffix(mark).str.join(" "))
        .drop("whole")
    )


def titled(source: str, title: str, rows: pl.DataFrame, units: Mapping[str, str]) -> Table:
    """`rows` has the line numbers in `row`."""
    known = {header: unit for header, unit in units.items() if header in rows}
    return Table(source, title, rows.drop("row"), known, first_row=0, offsets=rows["row"])


def of_records(headers: Sequence[str], records: Sequence[Record]) -> pl.DataFrame:
    """Cells past the headers are dropped, and missing ones are blank."""
    rows = [(row, *cells[: len(headers)], *[None] * (len(headers) - len(cells))) for row, cells in records]
    return pl.DataFrame(rows, {"row": pl.UInt32, **dict.fromkeys(headers, pl.String)}, orient="row")


def cut_short(source: str, evidence: str, row: int | None = None) -> InputError:
    return InputError([Fault(source, row, None, f"the export is cut short: {evidence}.", "Export it again.")])
