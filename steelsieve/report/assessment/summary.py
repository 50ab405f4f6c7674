"""What a terminal shows of an assessment."""

import polars as pl

from steelsieve.checks.assessment.results import KINDS, STOREY
from steelsieve.checks.results import FAIL, NOT_COVERED
from steelsieve.report.assessment.wording import NOT_A_RATING
from steelsieve.report.summary import plural
from steelsieve.report.terminal import aligned
from steelsieve.tables.faults import printable

_MOST_LISTED = 10
c = pl.col
IS_WANTING = c("status").is_in([FAIL, NOT_COVERED])


def named(table: pl.DataFrame) -> pl.DataFrame:
    """The results with one `name` for every kind, and the `reasons` that any is not covered."""
    reasons = c("notes").str.extract_all("not covered: [^;]*").list.join("; ")
    return table.with_columns(name=pl.coalesce(kind for kind in KINDS if kind in table), reasons=reasons)


def _rounded_down(table: pl.DataFrame) -> pl.DataFrame:
    """So that a shortfall never reads as 1.000."""
    return table.with_columns((c("capacity_ratio") * 1000).floor() / 1000)


def weakest_first(table: pl.DataFrame) -> pl.DataFrame:
    return (
        named(table).with_row_index("number").sort(~IS_WANTING, -c("utilisation"), "number", nulls_last=True)
    )


def frame_results(table: pl.DataFrame) -> pl.DataFrame:
    """The first storey of each frame."""
    if STOREY not in table:
        return pl.DataFrame()
    return table.filter(c(STOREY).str.contains("(^|/)1$")).select(
        c(STOREY).str.replace("/?1$", "").replace("", "frame").alias("frame"),
        "system",
        "base_shear_kn",
        "mechanism",
    )


def for_a_terminal(table: pl.DataFrame) -> pl.DataFrame:
    first = ["kind", "name", "status", "capacity_ratio", "fy_probable_mpa", "m_probable_knm", "category"]
    kept = _rounded_down(named(table)).select(
        *first, pl.exclude(*first, *KINDS, "reasons", "utilisation", "clause")
    )
    return kept.select(column for column in kept if column.count())


def summarise(table: pl.DataFrame) -> str:
    lines = []
    for (kind,), rows in table.group_by("kind", maintain_order=True):
        counts = rows["status"].str.replace("_", " ").value_counts().sort("status").rows()
        lines.append(f"{plural(rows.height, kind)}: {', '.join(f'{n:,} {status}' for status, n in counts)}.")
    ranked = _rounded_down(
        named(table).drop_nulls("capacity_ratio").sort("capacity_ratio", maintain_order=True)
    )
    if ranked.height:
        lines += [
            "Least capacity over demand:",
            *aligned(ranked.head(_MOST_LISTED).select("kind", "name", "capacity_ratio", "check"), "  "),
        ]
    if (frames := frame_results(table)).height:
        lines += ["Frames:", *aligned(frames.head(_MOST_LISTED), "  ")]
    gaps = named(table).filter(status=NOT_COVERED)
    lines += [
        printable(f"{kind} {name}: {why}")
        for kind, name, why in gaps.head(_MOST_LISTED).select("kind", "name", "reasons").rows()
    ]
    if gaps.height > _MOST_LISTED:
        lines.append(f"And {gaps.height - _MOST_LISTED:,} more that are not covered.")
    return "\n".join([*lines, NOT_A_RATING, "Read `notes` for each default. `explain` shows the working."])
