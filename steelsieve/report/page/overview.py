"""The figures and short tables at the head of the report, which need no script to be read."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

import polars as pl

from steelsieve.checks.job import Outcome
from steelsieve.checks.results import PASS
from steelsieve.report import summary
from steelsieve.report.findings import Findings
from steelsieve.report.page.member_columns import worst_first
from steelsieve.report.summary import input_masses

MOST_FAILURES, MOST_GROUPS, MOST_SAVINGS, MOST_COMBINATIONS = 12, 100, 6, 200
_REASON = r"(?:not covered: |no candidate passes|δb is over)[^;]*"


class Listing(NamedTuple):
    """The first rows of a table, and what the others come to."""

    rows: list[dict[str, Any]]
    others: int
    other_tonnes: float
    largest: float  # the tonnes of a full bar


def _listing(frame: pl.DataFrame, most: int) -> Listing:
    tonnes = (
        frame["tonnes"].to_numpy() if "tonnes" in frame else pl.zeros(frame.height, eager=True).to_numpy()
    )
    return Listing(
        frame.head(most).to_dicts(),
        max(frame.height - most, 0),
        float(tonnes[most:].sum()),
        float(abs(tonnes).max(initial=1e-9)),
    )


def _names(column: str) -> pl.Expr:
    """A group's one section, or how many it has."""
    names = pl.col(column).drop_nulls()
    return (
        pl.when(names.n_unique() == 1)
        .then(names.first())
        .otherwise(pl.format("{} sections", names.n_unique()))
    )


def _option_text(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key}={each}" for key, each in value.items())
    return ", ".join(map(str, value)) if isinstance(value, list) else "yes" if value is True else str(value)


def title_block(record: Mapping[str, str]) -> dict[str, Any]:
    options = json.loads(record.get("options", "{}"))
    return {
        "inputs": json.loads(record.get("inputs", "[]")),
        "options": [(f"--{name.replace('_', '-')}", _option_text(v)) for name, v in options.items() if v],
        **{name: record.get(name) for name in ("version", "standards", "input_sha256")},
    }


def note_counts(table: pl.DataFrame) -> list[tuple[str, int]]:
    """Each note in a results table and how many rows have it, commonest first."""
    counts = table["notes"].str.split("; ").explode().alias("note").value_counts()
    return counts.filter(pl.col("note") != "").sort("count", "note", descending=[True, False]).rows()


def _failures(outcome: Outcome) -> Listing:
    table = outcome.table.with_row_index().with_columns(outcome.facts["by_rule"])[worst_first(outcome)]
    failing = table.filter(pl.col("status") != PASS)
    return _listing(failing.with_columns(reasons=pl.col("notes").str.extract_all(_REASON)), MOST_FAILURES)


def _groups(outcome: Outcome) -> Listing:
    named = outcome.table.group_by("group").agg(section=_names("section"), utilisation=pl.max("utilisation"))
    frame = summary.tonnage_by(outcome, "group").join(named, on="group", how="left", maintain_order="left")
    return _listing(frame, MOST_GROUPS)


def _before_and_after(outcome: Outcome) -> dict[str, Any] | None:
    """Only members with a section on both sides are compared, so that a missing one is no saving."""
    given = outcome.job.catalogue.frame["section"].gather(outcome.facts["given_row"])
    both = outcome.table.select(
        "group",
        "section",
        after="mass_kg",
        before=input_masses(outcome),
        given=given,
    ).drop_nulls(["before", "after"])
    if both.is_empty():
        return None
    change = pl.col("after") - pl.col("before")
    groups = (
        both.group_by("group")
        .agg(
            _names("given").alias("given"),
            _names("section").alias("section"),
            members=pl.len(),
            tonnes=change.sum() / 1000,
            changed=(pl.col("given") != pl.col("section")).any(),
        )
        .filter("changed")
        .sort(pl.col("tonnes").abs().round(6), "group", descending=[True, False])
    )
    totals = both.select(
        pl.sum("before", "after") / 1000,
        members=pl.len(),
        lighter=(change < -1e-6).sum(),
        heavier=(change > 1e-6).sum(),
    )
    return totals.row(0, named=True) | {"groups": _listing(groups, MOST_GROUPS)}


def _savings(findings: Findings) -> list[dict[str, Any]]:
    """The largest savings. Members that share a change share a line, in the words of the most utilised."""
    advice, facts = findings.advice.filter(pl.col("saving_kg") > 0), findings.outcome.facts
    sized_together = "group_number" if findings.command == "size" else "index"
    about = facts.select("member", "utilisation", together=sized_together)[advice["index"]]
    opening_word = pl.col("text").str.extract(r"^(\S+)").alias("change")
    firsts = pl.first("index", "member")
    return (
        advice.hstack(about)
        .sort("utilisation", "member", descending=[True, False], maintain_order=True)
        .group_by("together", "section", opening_word, maintain_order=True)
        .agg(firsts, pl.first("text"), pl.sum("saving_kg"), members=pl.len())
        .group_by("text", maintain_order=True)
        .agg(firsts, pl.sum("saving_kg", "members"))
        .sort("saving_kg", descending=True, maintain_order=True)
        .head(MOST_SAVINGS)
        .to_dicts()
    )


def overview(findings: Findings) -> dict[str, Any]:
    outcome, table = findings.outcome, findings.outcome.table
    return {
        "command": findings.command,
        "record": title_block(findings.record),
        "members": table.height,
        "statuses": dict(table["status"].value_counts().sort("status").iter_rows()),
        "tonnes": table["mass_kg"].sum() / 1000,
        "without_section": table["mass_kg"].null_count(),
        "sections": table.select("section", "grade").drop_nulls("section").n_unique(),
        "highest": table["utilisation"].max(),
        "limit": outcome.job.limit,
        "failures": _failures(outcome),
        "remarks": outcome.job.load_set.remarks,
        "notes": outcome.notes,
        "combinations": summary.combination_lines(outcome, MOST_COMBINATIONS),
        "scope": summary.scope_lines(outcome, findings.command),
        "families": _listing(summary.tonnage_by(outcome, "family"), MOST_GROUPS),
        "groups": _groups(outcome),
        "comparison": None if findings.command == "check" else _before_and_after(outcome),
        "savings": _savings(findings),
    }
