"""Turns the kernels' verdicts into the results table."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog.shapes import ZEDS
from steelsieve.checks import notes, provisions
from steelsieve.checks.cold_formed import notes as cold_notes
from steelsieve.checks.detailed import frame_notes, twist, varying, web_notes
from steelsieve.checks.detailed import notes as detailed_notes
from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.names import CHECKS, RULES, UNCOVERED, Named
from steelsieve.kernels.records import NO_STATIONS

PASS, FAIL, NO_SECTION, NOT_COVERED = "pass", "fail", "no_section", "not_covered"
COLUMNS = [
    "member",
    "group",
    "section",
    "grade",
    "mass_kg",
    "utilisation",
    "status",
    "check",
    "clause",
    "case",
    "x_m",
]
_PLACING = ("member", "group", "index", "run", "length", "start", "end", "reversed", "lap_length")


class _Notes(NamedTuple):
    unchecked: list[notes.Note]
    uncovered: list[notes.Note]
    others: list[notes.Note]


def _has_cold_formed(job: Job) -> bool:
    return bool(job.catalogue.frame["cold_formed"].gather(np.concatenate(job.load_set.selections)).any())


def _notes(job: Job) -> _Notes:
    uncovered, warnings, defaults = notes.not_covered(job), notes.warnings(job), notes.defaults()
    uncovered += detailed_notes.not_covered()
    defaults += detailed_notes.others()
    uncovered += web_notes.not_covered()
    defaults += web_notes.others()
    uncovered += twist.not_covered() + varying.not_covered()
    defaults += twist.others() + varying.others()
    uncovered += frame_notes.not_covered(job)
    defaults += frame_notes.others(job)
    if _has_cold_formed(job):
        uncovered += cold_notes.not_covered()
        warnings += cold_notes.warnings()
        defaults += cold_notes.defaults(job)
    return _Notes(notes.unchecked(), uncovered, warnings + defaults)


def verdict_frame(job: Job, verdicts: np.ndarray) -> pl.DataFrame:
    """Verdicts with their sections, checks and cases named. A failing ratio is named before a rule."""
    frame = pl.DataFrame({name: verdicts[name] for name in verdicts.dtype.names or ()}).rename(
        {"check": "check_number"}
    )
    sections = job.catalogue.frame.select(
        "section",
        "grade",
        "family",
        "mass_kg_m",
        "d",
        "tw",
        "Tu",
        "out_of_scope",
        "remark",
        "cold_formed",
        section_status="status",
        shape="shape",
        nests=pl.col("shape").is_in(ZEDS),
    )
    if _has_cold_formed(job):
        sections = sections.with_columns(job.catalogue.frame.select(*cold_notes.section_facts()))
    frame = frame.hstack(sections.select(pl.all().gather(frame["row"].replace(-1, None))))
    by_rule = (pl.col("rules") != 0) & (pl.col("utilisation") <= job.limit)
    combination = pl.when(by_rule).then("rules_combination").otherwise("combination")
    names = pl.Series([each.name for each in job.load_set.cases.combinations], dtype=pl.String)

    broken = int(np.bitwise_or.reduce(verdicts["rules"]))

    def named(field: str) -> pl.Expr:
        check = pl.lit(
            pl.Series([getattr(CHECKS.get(number), field, None) for number in range(max(CHECKS) + 1)])
        )
        rule = pl.coalesce(
            *(
                pl.when(pl.col("rules") & bit != 0).then(pl.lit(getattr(RULES[bit], field) or ""))
                for bit in RULES
                if broken & bit
            ),
            check.gather(pl.col("provision_rule")),
        )
        return (
            pl.when(by_rule)
            .then(rule.replace("", None))
            .otherwise(check.gather(pl.col("check_number").replace(-1, None)))
        )

    return frame.with_columns(
        **dict(zip(("check", "clause"), map(named, Named._fields), strict=True)),
        case=pl.lit(names).gather(combination.replace(-1, None)),
        x=pl.when(~by_rule & (pl.col("traits") & NO_STATIONS == 0)).then(pl.col("x").fill_nan(None)),
        by_rule=by_rule,
        passes=(pl.col("utilisation") <= job.limit) & (pl.col("rules") == 0),
    )


def gather_facts(
    job: Job, summaries: np.ndarray, member_of: np.ndarray, verdicts: pl.DataFrame
) -> pl.DataFrame:
    """Each verdict beside its member's cells and loads. `summaries` is row for row with the members."""
    members = job.load_set.members.rename({"section": "given_section", "grade": "given_grade"})
    members = members.with_columns(
        any_traits=summaries["traits"],
        torque=summaries["torsion"],
        tension=summaries["tension"],
        serviceability_count=summaries["serviceability_count"],
        deflection_checked=job.load_set.records["deflection_limit"] > 0,
        loaded=pl.col("has_forces") & pl.Series(summaries["end_demand"] > summaries["first_demand"]),
        lap_length=pl.sum_horizontal("start_lap", "end_lap") / 2,
        run_lacks_forces=~pl.col("has_forces").all().over("run"),
    )
    if not np.array_equal(member_of, np.arange(members.height)):
        # With many rows a member, repeat only the columns that results and notes are made from.
        every = [note for some in _notes(job) for note in some]
        used = {
            name for note in every for part in note[1:] if part is not None for name in part.meta.root_names()
        }
        members = members[[name for name in members.columns if name in used or name in _PLACING]][member_of]
    facts = members.hstack(verdicts)
    absent = {"lighter_check_number": -1, "lighter_traits": 0, "stepped": False}
    return facts.with_columns(
        pl.lit(value).alias(name) for name, value in absent.items() if name not in facts
    )


def mass_kg() -> pl.Expr:
    length = pl.col("length") + pl.col("lap_length") * pl.col("nests")
    return ((pl.col("mass_kg_m") - varying.cut_away_kg_m()) * length / 1000).round(9)


def conclude(
    job: Job,
    facts: pl.DataFrame,
    failure: str,
    extra: Mapping[str, pl.Expr] | None = None,
    first_notes: tuple[notes.Note, ...] = (),
) -> Outcome:
    """Give each row its status and notes. `failure` is the status of a row that does not pass."""
    unchecked, uncovered, others = _notes(job)
    shown: list[str] = []
    for provision in provisions.in_use(job):
        described = provision.describe(job, facts)
        facts = facts.with_columns(described.facts)
        shown += described.results
        uncovered += described.uncovered
        others += described.others
    facts = facts.with_columns(checked=~pl.any_horizontal(note.applies for note in unchecked))
    every = [
        *unchecked,
        *(
            note._replace(applies=note.applies & pl.col("checked"))
            for note in (*first_notes, *uncovered, *others)
        ),
    ]
    applying = facts.with_columns(note.applies.fill_null(False).alias(note.text) for note in every)
    present = [note for note in every if applying[note.text].any()]
    texts = [
        pl.when(pl.col(note.text)).then(pl.lit(note.text) if note.detail is None else note.detail)
        for note in present
    ]
    # A section outside the standard's scope is not covered; any other broken rule fails.
    fails = ~(pl.col("utilisation") <= job.limit) | (pl.col("rules") & ~UNCOVERED != 0)
    if failure == NO_SECTION:
        fails = ~pl.col("found")
    covered = ~pl.any_horizontal(note.text for note in uncovered) & pl.col("passes")
    status = (
        pl.when(~pl.col("checked")).then(pl.lit(NOT_COVERED))
        .when(fails).then(pl.lit(failure))
        .when(~covered).then(pl.lit(NOT_COVERED))
        .otherwise(pl.lit(PASS))
    )  # fmt: skip
    along = pl.when("reversed").then(pl.col("end") - pl.col("x")).otherwise(pl.col("x") - pl.col("start"))
    # Polars rounds a division differently in a table of one row, which a chunk may be.
    table = applying.with_columns(
        status=status,
        notes=pl.concat_str(texts, separator="; ", ignore_nulls=True) if texts else pl.lit(""),
        mass_kg=mass_kg(),
        restraint_kn=pl.when(pl.col("restraint_force") > 0).then(pl.col("restraint_force") * 1e-3),
        x_m=along.clip(0.0, pl.col("length")) * 1e-3,
    ).with_columns(
        pl.when("checked").then(name).alias(name)
        for name in ("utilisation", "check", "clause", "case", "x_m")
    )
    extra = extra or {}
    table = table.with_columns(**extra).select(
        *COLUMNS, *(name for name in extra if name not in COLUMNS), *shown, "restraint_kn", "notes"
    )
    counts = [(note.text, applying["index"].filter(applying[note.text]).n_unique()) for note in present]
    return Outcome(job, table, applying, counts)
