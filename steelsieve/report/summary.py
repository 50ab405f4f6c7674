"""The summary of a run: tonnage, the worst members, and what was assumed."""

import polars as pl

from steelsieve.catalog.shapes import ZEDS
from steelsieve.checks.job import Outcome
from steelsieve.checks.results import PASS
from steelsieve.loads.options import DSM, EWM, FIRST_ORDER, P_DELTA, SECOND_ORDER
from steelsieve.loads.wording import some_of
from steelsieve.report.terminal import aligned
from steelsieve.tables.faults import printable

_WORST = 5
_FAILURES = 15
_COMBINATIONS = 40
_ANALYSES = {
    FIRST_ORDER: "first-order forces, with moments amplified for each section",
    P_DELTA: "forces declared to include sway effects, so only δb is applied",
    SECOND_ORDER: "forces declared to be second-order, so nothing is amplified",
}
NOT_CHECKED = (
    "connections, any holes, bearing lengths or beam reactions (4.3.4) that are not given, "
    "the strength of restraints, drift, vibration, fire and fatigue"
)
COLD_FORMED_SCOPE = (
    "Not checked: connections, stiffeners, the strength of sheeting and bridging, frame imperfections (B2), "
    "drift, vibration, fire and fatigue."
)
_METHODS = {DSM: "the Direct Strength Method", EWM: "the effective width method"}
DEFLECTION_SCOPE = (
    "Deflection is from first-order bending alone. It leaves out shear strain, precamber, composite action, "
    "movement of supports and rotation of a cantilever's root."
)
REANALYSE = "New sizes change stiffness and self-weight: re-analyse with them, then run `check`."


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def members_without_a_pass(outcome: Outcome) -> int:
    return int(outcome.table.group_by("member").agg(lacks=(pl.col("status") != PASS).all())["lacks"].sum())


def summarise(outcome: Outcome, command: str) -> str:
    if command == "screen" or outcome.table["member"].is_duplicated().any():  # as on a front
        parts = [_screened(outcome, command)]
    else:
        parts = [_headline(outcome, command), _worst(outcome.table)]
    parts += [
        ["Combinations", *_indented(combination_lines(outcome))],
        _assumptions(outcome),
        scope_lines(outcome, command),
    ]
    return "\n\n".join("\n".join(map(printable, lines)) for lines in parts if lines)


def _indented(lines: list[str]) -> list[str]:
    return [f"  {line}" for line in lines]


def _statuses(table: pl.DataFrame) -> str:
    counts = table["status"].value_counts().sort(pl.col("status") != PASS, "status")
    return ", ".join(f"{count:,} {status}" for status, count in counts.iter_rows())


def _screened(outcome: Outcome, command: str) -> list[str]:
    table, members = outcome.table, outcome.job.load_set.members.height
    lines = [
        f"Screened {plural(members, 'member')} against {plural(table.height, 'candidate')} in all."
        if command == "screen"
        else f"The fronts of {plural(members, 'member')} have {plural(table.height, 'section')} in all.",
        _statuses(table),
    ]
    if lacking := members_without_a_pass(outcome):
        lines.append(f"No candidate passes for {plural(lacking, 'member')}.")
    return lines


def tonnage_by(outcome: Outcome, column: str) -> pl.DataFrame:
    """Members, sections and tonnes by `family` or `group`, heaviest first."""
    frame = outcome.table.with_columns(outcome.facts["family"]).drop_nulls("mass_kg")
    return (
        frame.group_by(column)
        .agg(members=pl.len(), sections=pl.col("section").n_unique(), tonnes=pl.col("mass_kg").sum() / 1000)
        .sort("tonnes", column, descending=[True, False])
    )


def input_masses(outcome: Outcome) -> pl.Series:
    """Each member's mass in kg with the section that the input named, if any."""
    facts = outcome.facts
    given = outcome.job.catalogue.frame.select(pl.col("shape", "mass_kg_m").gather(facts["given_row"]))
    return given["mass_kg_m"] * (facts["length"] + facts["lap_length"] * given["shape"].is_in(ZEDS)) / 1000


def _headline(outcome: Outcome, command: str) -> list[str]:
    table, mass = outcome.table, outcome.table["mass_kg"]
    verb = "Sized" if command == "size" else "Checked"
    total = f"Total mass {mass.sum() / 1000:,.2f} t"
    if mass.has_nulls():
        total += f", without the {plural(mass.null_count(), 'member')} that got no section"
    elif command == "size" and not (before := input_masses(outcome)).has_nulls():
        total += f" (the input's sections: {before.sum() / 1000:,.2f} t)"
    for column, words in (("cost", "; cost {:,.0f}"), ("carbon_kg", "; carbon {:,.0f} kg")):
        if column in table and table[column].null_count() == mass.null_count():
            total += words.format(table[column].sum())
    families = tonnage_by(outcome, "family")
    return [
        f"{verb} {plural(table.height, 'member')}: {_statuses(table)}.",
        f"{total}.",
        *(aligned(families, "  ") if families.height else []),
    ]


def _worst(table: pl.DataFrame) -> list[str]:
    failing = int((table["status"] != PASS).sum())
    worst = table.sort(
        pl.col("status") == PASS, "utilisation", "member", descending=[False, True, False], nulls_last=True
    )
    # One row stands for a group that passes, whose members are often alike.
    worst = worst.filter((pl.col("status") != PASS) | pl.col("group").is_first_distinct())
    shown = worst.head(max(_WORST, min(failing, _FAILURES))).select(
        "member", "section", "utilisation", "status", "check", "clause", "case"
    )
    more = [f"  and {failing - _FAILURES:,} more that do not pass"] if failing > _FAILURES else []
    return ["Worst members", *aligned(shown, "  "), *more]


def combination_lines(outcome: Outcome, most: int = _COMBINATIONS) -> list[str]:
    cases = outcome.job.load_set.cases
    lines = [line[0].upper() + line[1:] for line in cases.basis]
    built = [each for each in cases.combinations if each.factors != ((each.name, 1.0),)]
    for each in built[:most]:
        terms = " + ".join(f"{factor:g} {case}" for case, factor in each.factors).replace("+ -", "- ")
        lines.append(f"{each.limit_state}  {each.name} = {terms}")
    if len(built) > most:
        lines.append(f"and {len(built) - most} more")
    if direct := [each.name for each in cases.combinations if each.factors == ((each.name, 1.0),)]:
        lines.append(f"{plural(len(direct), 'case')} as given: {some_of(direct)}")
    return lines


def _assumptions(outcome: Outcome) -> list[str]:
    width = len(f"{max((count for _, count in outcome.notes), default=0):,}")
    lines = [f"  {count:>{width},}  {text}" for text, count in outcome.notes]
    return ["Notes and defaults that mattered, by number of members", *lines] if lines else []


def scope_lines(outcome: Outcome, command: str) -> list[str]:
    job = outcome.job
    lines = [f"Analysis: {_ANALYSES[job.analysis]}."]
    if job.limit != 1.0:
        lines.append(f"Utilisation limit: {job.limit:g}.")
    if any(job.load_set.cases.maybe_earthquake):
        lines.append(
            "There are earthquake cases, but NZS 3404 section 12 was not checked. "
            "Their forces must include any P-delta actions."
        )
    if outcome.facts["deflection_checked"].any():
        lines.append(DEFLECTION_SCOPE)
    cold_formed = outcome.facts["cold_formed"]
    if not cold_formed.all():
        lines.append(f"Not checked{' in hot-rolled members' * cold_formed.any()}: {NOT_CHECKED}.")
    if cold_formed.any():
        lines.append(f"Cold-formed members: AS/NZS 4600, by {_METHODS[job.method]}. {COLD_FORMED_SCOPE}")
    return [*lines, REANALYSE] if command != "check" else lines


def about(outcome: Outcome, command: str) -> dict[str, str]:
    """The summary's assumptions, as items to store beside the results."""
    lists = {
        "combination": combination_lines(outcome, most=len(outcome.job.load_set.cases.combinations)),
        "remark": outcome.job.load_set.remarks,
        "assumption": [f"{plural(count, 'member')}: {text}" for text, count in outcome.notes],
        "scope": scope_lines(outcome, command),
    }
    return {
        f"{kind}_{number}": line
        for kind, lines in lists.items()
        for number, line in enumerate(lines, start=1)
    }
