"""What a run comes to, in a form that adds up from chunk to chunk; and its summary."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from steelsieve.checks.job import Outcome
from steelsieve.checks.results import PASS
from steelsieve.report import summary
from steelsieve.report.summary import plural
from steelsieve.report.terminal import aligned
from steelsieve.tables.faults import printable

_WORST, _FAILURES = 5, 15
_COUNTED = r"for \d+ member cases"  # two chunks may count the same number
_SHOWN = dict.fromkeys(("member", "group", "section"), pl.String) | {"utilisation": pl.Float64}
_SHOWN |= dict.fromkeys(("status", "check", "clause", "case"), pl.String)
_MEASURES = {"cost": "; cost {:,.0f}", "carbon_kg": "; carbon {:,.0f} kg"}


@dataclass
class Tally:
    """Its fields are plain values, so that it can be stored as JSON."""

    members: int = 0
    without_a_pass: int = 0
    statuses: dict[str, int] = field(default_factory=dict)  # of rows
    # Of mass_kg, input_kg and any other measure: its sum, and the rows that lack it.
    sums: dict[str, float] = field(default_factory=dict)
    blanks: dict[str, int] = field(default_factory=dict)
    sections: list[Any] = field(default_factory=list)  # family, section, members, kg
    worst: list[Any] = field(default_factory=list)  # rows of _SHOWN
    notes: dict[str, int] = field(default_factory=dict)
    basis: list[str] = field(default_factory=list)  # the combinations, as the summary lists them
    combinations: list[str] = field(default_factory=list)  # and in full
    remarks: list[str] = field(default_factory=list)
    scope: list[str] = field(default_factory=list)

    @property
    def rows(self) -> int:
        return sum(self.statuses.values())

    def succeeded(self, command: str) -> bool:
        """Most of a screen's candidates are expected to fail, so one pass a member is success."""
        return not self.without_a_pass if command == "screen" else self.statuses.keys() <= {PASS}


def tally_of(outcome: Outcome, command: str) -> Tally:
    table, job = outcome.table, outcome.job
    lacking = table.group_by("member").agg(lacks=(pl.col("status") != PASS).all())["lacks"]
    tally = Tally(
        members=len(lacking),
        without_a_pass=int(lacking.sum()),
        statuses=dict(table["status"].value_counts().rows()),
        notes=dict(outcome.notes),
        basis=summary.combination_lines(outcome),
        combinations=summary.combination_lines(outcome, most=len(job.load_set.cases.combinations)),
        remarks=list(job.load_set.remarks),
        scope=summary.scope_lines(outcome, command),
    )
    if command != "screen" and tally.members == table.height:
        measures = [table[name] for name in ("mass_kg", *_MEASURES) if name in table]
        measures += [summary.input_masses(outcome).alias("input_kg")] if command == "size" else []
        tally.sums = {each.name: float(each.sum()) for each in measures}
        tally.blanks = {each.name: each.null_count() for each in measures}
        used = table.with_columns(outcome.facts["family"]).drop_nulls("mass_kg").group_by("family", "section")
        tally.sections = used.agg(pl.len(), pl.sum("mass_kg")).rows()
        tally.worst = _worst(table.select(list(_SHOWN))).rows()
    return tally


def tally_rows(table: pl.DataFrame) -> Tally:
    """Of results that are not of members."""
    sums = {"mass_kg": float(table["mass_kg"].sum())} if "mass_kg" in table else {}
    return Tally(members=table.height, statuses=dict(table["status"].value_counts().rows()), sums=sums)


def _worst(table: pl.DataFrame) -> pl.DataFrame:
    ranked = table.sort(
        pl.col("status") == PASS, "utilisation", "member", descending=[False, True, False], nulls_last=True
    )
    # One row stands for a group that passes, whose members are often alike.
    return ranked.filter((pl.col("status") != PASS) | pl.col("group").is_first_distinct()).head(_FAILURES)


def _frame(rows: list[Any]) -> pl.DataFrame:
    return pl.DataFrame(rows, _SHOWN, orient="row")


def added(tallies: Iterable[Tally]) -> Tally:
    total = Tally()
    for each in tallies:
        total.members += each.members
        total.without_a_pass += each.without_a_pass
        for name in ("statuses", "sums", "blanks", "notes"):
            counts = Counter(getattr(total, name))
            counts.update(getattr(each, name))
            setattr(total, name, dict(counts))
        total.sections += each.sections
        total.worst = _worst(_frame([*map(tuple, total.worst + each.worst)])).rows()
        for name in ("basis", "combinations", "remarks", "scope"):
            setattr(total, name, list(dict.fromkeys(getattr(total, name) + getattr(each, name))))
    return total


def once_each(remarks: list[str]) -> list[str]:
    """Of every chunk's remarks. They say the same of their own members, so one stands for the rest."""
    kinds: dict[str, list[str]] = {}
    for remark in remarks:
        kinds.setdefault(re.sub(rf"^Member .*?: |{_COUNTED}", "", remark), []).append(remark)
    return [
        min(alike)
        + " So too in other chunks." * (len(alike if re.search(_COUNTED, alike[0]) else set(alike)) > 1)
        for alike in kinds.values()
    ]


def status_counts(statuses: dict[str, int]) -> str:
    return ", ".join(
        f"{statuses[name]:,} {name}" for name in sorted(statuses, key=lambda name: (name != PASS, name))
    )


def paragraphs(parts: Iterable[list[str]]) -> str:
    return "\n\n".join("\n".join(map(printable, lines)) for lines in parts if lines)


def summarise(tally: Tally, command: str) -> str:
    parts = [_headline(tally, command), _worst_lines(tally)] if tally.sums else [_screened(tally, command)]
    parts += [["Combinations", *(f"  {line}" for line in tally.basis)], note_lines(tally.notes), tally.scope]
    return paragraphs(parts)


def _screened(tally: Tally, command: str) -> list[str]:
    members = plural(tally.members, "member")
    lines = [
        f"Screened {members} against {plural(tally.rows, 'candidate')} in all."
        if command == "screen"
        else f"The fronts of {members} have {plural(tally.rows, 'section')} in all.",
        status_counts(tally.statuses),
    ]
    if tally.without_a_pass:
        lines.append(f"No candidate passes for {plural(tally.without_a_pass, 'member')}.")
    return lines


def _headline(tally: Tally, command: str) -> list[str]:
    sums, blanks = tally.sums, tally.blanks
    total = f"Total mass {sums['mass_kg'] / 1000:,.2f} t"
    if blanks["mass_kg"]:
        total += f", without the {plural(blanks['mass_kg'], 'member')} that got no section"
    elif blanks.get("input_kg") == 0:
        total += f" (the input's sections: {sums['input_kg'] / 1000:,.2f} t)"
    for name, words in _MEASURES.items():
        if blanks.get(name) == blanks["mass_kg"]:
            total += words.format(sums[name])
    verb = "Sized" if command == "size" else "Checked"
    lines = [
        f"{verb} {plural(tally.rows, 'member')}: {status_counts(tally.statuses)}.",
        f"{total}.",
    ]
    if tally.sections:
        used = pl.DataFrame(
            [*map(tuple, tally.sections)], ["family", "section", "members", "kg"], orient="row"
        )
        families = used.group_by("family").agg(
            pl.sum("members"), sections=pl.n_unique("section"), tonnes=pl.sum("kg") / 1000
        )
        lines += aligned(families.sort("tonnes", "family", descending=[True, False]), "  ")
    return lines


def _worst_lines(tally: Tally) -> list[str]:
    failing = tally.rows - tally.statuses.get(PASS, 0)
    shown = _frame(tally.worst).head(max(_WORST, failing)).drop("group")
    more = [f"  and {failing - _FAILURES:,} more that do not pass"] if failing > _FAILURES else []
    return ["Worst members", *aligned(shown, "  "), *more]


def note_lines(notes: dict[str, int], things: str = "members") -> list[str]:
    width = len(f"{max(notes.values(), default=0):,}")
    lines = [f"  {count:>{width},}  {text}" for text, count in notes.items()]
    return [f"Notes and defaults that mattered, by number of {things}", *lines] if lines else []


def about(tally: Tally, thing: str = "member") -> dict[str, str]:
    """The summary's assumptions, as items to store beside the results."""
    lists = {
        "combination": tally.combinations,
        "remark": tally.remarks,
        "assumption": [f"{plural(count, thing)}: {text}" for text, count in tally.notes.items()],
        "scope": tally.scope,
    }
    return {
        f"{kind}_{number}": line
        for kind, lines in lists.items()
        for number, line in enumerate(lines, start=1)
    }
