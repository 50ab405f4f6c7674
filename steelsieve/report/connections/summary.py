"""What a terminal shows of a `connect` run."""

import re

import polars as pl

from steelsieve.checks.connections.results import Connected
from steelsieve.checks.results import PASS
from steelsieve.report.connections.wording import layout_text
from steelsieve.report.summary import plural
from steelsieve.report.terminal import aligned
from steelsieve.tables.faults import printable

_MOST_LISTED = 10
c = pl.col


def for_a_terminal(outcome: Connected) -> pl.DataFrame:
    """The results, with each layout in words."""
    rows = zip(outcome.table.iter_rows(named=True), outcome.facts["model"], strict=True)
    layouts = pl.Series(
        "layout", [layout_text(row, model) if row["search"] else None for row, model in rows], pl.String
    )
    return outcome.table.select(
        "connection", "status", "utilisation", layouts, "check", "mass_kg", "type", "notes"
    )


def by_type(outcome: Connected) -> pl.DataFrame:
    return outcome.table.group_by("type", maintain_order=True).agg(
        connections=pl.len(),
        passing=(c("status") == PASS).sum(),
        mass_kg=pl.sum("mass_kg"),
        utilisation=pl.max("utilisation"),
    )


def worst_first(outcome: Connected) -> pl.DataFrame:
    table = outcome.table.with_row_index("number").with_columns(outcome.facts["model"])
    return table.sort(c("status") == PASS, -c("utilisation"), "number")


def reasons(notes: str) -> str:
    return "; ".join(re.findall(r"(?:not covered:|breaks|no layout) [^;]*", notes))


def summarise(outcome: Connected) -> str:
    table = outcome.table
    counts = ", ".join(
        f"{count:,} {status.replace('_', ' ')}"
        for status, count in table["status"].value_counts().sort("status").rows()
    )
    lines = [
        f"{plural(table.height, 'connection')}: {counts}. "
        f"{table['mass_kg'].sum():,.1f} kg of plates, bolts and welds.",
        *aligned(by_type(outcome), "  "),
    ]
    failing = worst_first(outcome).filter(c("status") != PASS)
    for row in failing.head(_MOST_LISTED).iter_rows(named=True):
        check = (
            f"{row['check']} ({row['clause']}), {row['utilisation']:.3f}" if row["status"] == "fail" else ""
        )
        lines.append(
            printable(f"{row['connection']}: {'; '.join(filter(None, (check, reasons(row['notes']))))}")
        )
    if failing.height > _MOST_LISTED:
        lines.append(f"And {failing.height - _MOST_LISTED:,} more that do not pass.")
    return "\n".join(
        [*lines, "Read `notes` for each default. `explain --connection ID` shows the working and a drawing."]
    )
