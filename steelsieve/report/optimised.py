"""The summary of `optimise`."""

import polars as pl

from steelsieve.checks.optimised import Optimised
from steelsieve.checks.results import PASS
from steelsieve.loads.options import GOAL_OPTIONS
from steelsieve.loads.wording import utilisation_text
from steelsieve.report.provenance import Invocation
from steelsieve.report.summary import combination_lines, plural, scope_lines
from steelsieve.report.tally import note_lines, paragraphs
from steelsieve.report.terminal import aligned


def check_command(found: Optimised, invocation: Invocation, output: str | None, members: str | None) -> str:
    """The command that checks the files written, if they are enough. The first table is the problem file."""
    custom = found.history is not None
    if members is None or (custom and output is None):
        return ""
    options = dict(invocation.options)
    settings = {name: value for name, value in options.pop("set", {}).items() if name != "candidates"}
    loads = {name: value for name, value in options.items() if name not in GOAL_OPTIONS} | {"set": settings}
    whole = Invocation(
        "check", [*invocation.tables[1:], members], [*invocation.catalog, *[output] * custom], loads
    )
    return whole.explain_command().replace("explain", "check", 1)


def summarise(found: Optimised, checking: str) -> str:
    first = found.first
    parts = [_building(found) if found.history is None else _section(found)]
    if checking:
        parts.append(["To check it:", f"  {checking}"])
    parts.append(["Combinations", *(f"  {line}" for line in combination_lines(first))])
    parts += [note_lines(dict(first.notes)), scope_lines(first, "optimise")]
    return paragraphs(parts)


def _section(found: Optimised) -> list[str]:
    texts = found.table.with_columns(ratio=utilisation_text(pl.col("utilisation")))
    best, aim = texts.row(0, named=True), found.aims[0]
    design = f"{best['section']} in grade {best['grade']}, {best['mass_kg']:,.1f} kg"
    if (count := found.members.height) > 1:
        design += f" for {plural(count, 'member')}"
    if best.get("stiffener_mass_kg"):
        design += f", of which stiffeners are {best['stiffener_mass_kg']:,.1f} kg"
    governs = ", ".join(filter(None, (best["check"], best["case"], f"member {best['governing_member']}")))
    ratio = f"Utilisation {best['ratio'] or 'unknown'}: {governs}."
    if best["status"] != PASS:
        return [
            f"No design passes. The nearest miss is {design}.",
            ratio,
            f"Status {best['status']}: {best['notes']}.",
            found.effort,
        ]
    lines = [f"Least {aim}{', proved' if best['search'] == 'exact' else ' found'}: {design}.", ratio]
    if cells := [name for name in found.members.columns if name in best and name not in ("section", "grade")]:
        given = (f"{name} = {best[name]:g}" for name in cells if best[name] is not None)
        lines.append(f"Its members' cells: {', '.join(given)}.")
    if (saving := best["saving_percent"]) is None:
        lines.append("No catalogue candidate passes" + " within its second aim" * (len(found.aims) - 1) + ".")
    else:
        rival = "{catalogue_section} in grade {catalogue_grade} ({catalogue_mass_kg:,.1f} kg)".format(**best)
        way = "less" if saving >= 0 else "MORE"
        lines.append(f"That is {abs(saving):.1f}% {way} {aim} than the catalogue's best, {rival}.")
    if len(found.aims) == 2:
        lines.append(f"The front of {' and '.join(found.aims)} has {plural(found.table.height, 'design')}.")
    return [*lines, found.effort]


def _building(found: Optimised) -> list[str]:
    table, best = found.table, found.table.row(0, named=True)
    designs, members = plural(table.height, "design"), plural(found.members.height, "member")
    lines = [f"{designs} for {members}, by {' and '.join(found.aims)}."]
    lines += aligned(table.drop("utilisation", "status", "check", "search", "sections", "notes"), "  ")
    if table["gap_percent"].max():
        lines.append(
            "Time ran out. No design beats a row by more than its gap: raise --time-limit to close it."
        )
    if best["status"] == PASS and (wanting := table.filter(pl.col("status") != PASS).height):
        lines.append(f"Of the other designs, {wanting} cannot be passed: see their `status` and `notes`.")
    if best["status"] != PASS:
        lines.append(f"Status {best['status']}, by {best['check'] or 'no check'}. {best['notes']}.")
    elif len(found.aims) == 1 and table.height > 1:
        lines.append("`steelsieve size --max-sizes K` gives the members of any row.")
    return lines
