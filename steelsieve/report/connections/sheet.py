"""Puts a connection's calculation sheet together."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from steelsieve.checks.connections.actions import ACTIONS
from steelsieve.checks.connections.models import IN_SHEET
from steelsieve.checks.connections.results import Connected
from steelsieve.kernels.asnzs4600.constants import EDITION as SHEET_EDITION
from steelsieve.kernels.joints.modes import describe
from steelsieve.kernels.joints.records import ABSENT
from steelsieve.kernels.nzs3404.constants import EDITION
from steelsieve.loads.connections import fields
from steelsieve.loads.wording import some_of
from steelsieve.report.connections import working
from steelsieve.report.connections.canvas import WIDTH, as_svg
from steelsieve.report.connections.views import views_of
from steelsieve.report.connections.wording import SCOPE, layout_text
from steelsieve.report.sheet.build import sheet_title
from steelsieve.report.sheet.figures import KN, KNM, MM, MPA, amount, number, ratio_text
from steelsieve.report.sheet.model import (
    Block,
    BrokenRule,
    Bullets,
    Figure,
    Heading,
    Paragraph,
    Part,
    Sheet,
    Step,
    Table,
    Values,
    Verdict,
)
from steelsieve.tables import InputError, near_names

Row = Mapping[str, Any]

_SEARCHES = {
    "exact": "No lighter layout of the sizes offered passes.",
    "optuna": "Optuna found this layout. A lighter one may pass.",
    "none": "The whole layout was given.",
}
_PROPERTIES = (
    ("Depth", "d", "d", MM),
    ("Width", "b", "b", MM),
    ("Flange", "t_f", "tf", MM),
    ("Web", "t_w", "tw", MM),
    ("Flange yield", "f_y", "fy", MPA),
    ("Web yield", "f_yw", "fyw", MPA),
    ("Tensile strength", "f_u", "fu", MPA),
)


def _standard(facts: Row) -> str:
    return f"{SHEET_EDITION}; {EDITION}" if facts["model"] in (*IN_SHEET, "purlin-cleat") else EDITION


def connection_sheet(
    outcome: Connected, index: int, record: Mapping[str, str], case: str | None = None
) -> Sheet:
    """With the governing case, or `case`, worked in full."""
    row, facts, limit = (
        outcome.table.row(index, named=True),
        outcome.facts.row(index, named=True),
        outcome.job.limit,
    )
    notes = Part("Notes and defaults", [Bullets(row["notes"].split("; "))]) if row["notes"] else None
    parts = [notes]
    if facts["solvable"]:
        found = working.work_out(outcome, index)
        loads = _chosen_loads(outcome, index, case) if case else [facts["load"]]
        parts = [
            _layout(outcome, index, row, facts),
            _summary(outcome, found, facts),
            notes,
            _actions(outcome, index, found, loads),
            *(_worked(outcome, found, load) for load in loads),
            _rules(found),
        ]
    parts.append(
        Part("Basis, and what was not checked", [Bullets([line.replace("`", "") for line in SCOPE])])
    )
    governing = f"{row['check']} ({row['clause']})" if row["check"] else "no check"
    if facts["case"]:
        governing += f" in {facts['case']}"
    verdict = Verdict(
        row["type"],
        facts["beam_steel" if facts["model"] in IN_SHEET else "used_grade"],
        row["status"],
        row["utilisation"],
        governing,
    )
    return Sheet(
        row["connection"],
        sheet_title(record, _standard(facts)),
        verdict,
        limit,
        list(filter(None, parts)),
        "Connection",
    )


def _chosen_loads(outcome: Connected, index: int, name: str) -> list[int]:
    cases = outcome.job.cases.with_row_index().filter(number=index)
    chosen = cases.filter(cases["case"].str.to_lowercase() == name.strip().lower())["index"].to_list()
    if not chosen:
        names = cases["case"].drop_nulls().unique(maintain_order=True)
        remedy = f"{near_names(name, names)}There are {some_of(names) or 'none with names'}."
        raise InputError.single("--load-case", f"the connection has no case named {name}.", remedy)
    return chosen


def _layout(outcome: Connected, index: int, row: Row, facts: Row) -> Part:
    with np.errstate(all="ignore"):
        contents, height = as_svg(views_of(facts["model"], *working.records_of(outcome, index)))
    search = _SEARCHES[row["search"]] if facts["found"] or row["search"] == "none" else "No layout passes."
    shared = f" It is shared by the group {facts['group']}." if facts["group"] else ""
    cells = [(fields.header(name), facts[name] is None) for name in fields.LAYOUT]
    cells = [(name, searched) for name, searched in cells if row.get(name) is not None]

    def listed(wanted: bool) -> str:
        values = ((name, row[name]) for name, searched in cells if searched == wanted)
        return ", ".join(
            f"{name} {value if isinstance(value, str) else number(value)}" for name, value in values
        )

    blocks: list[Block] = [
        Paragraph(f"{layout_text(row, facts['model'])}: {row['mass_kg']:.3g} kg. {search}{shared}"),
        Figure(contents, int(WIDTH), height, "The connection, with its dimensions in mm"),
        Bullets(
            [
                f"{label}: {text}"
                for label, text in (("Given", listed(False)), ("Found", listed(True)))
                if text
            ]
        ),
    ]
    for prefix, title in (("beam", "Member"), ("support", "Support")):
        if facts[f"{prefix}_form"] != ABSENT or facts[f"{prefix}_tw"]:
            values = [
                Step(name, "", symbol, facts[f"{prefix}_{field}"], unit.name)
                for name, symbol, field, unit in _PROPERTIES
                if facts[f"{prefix}_{field}"]
            ]
            name = facts[f"{prefix}_name"] or "sheet"
            blocks += [Heading(f"{title}: {name}, grade {facts[f'{prefix}_steel']}"), Values(values)]
    return Part("Layout", blocks)


def _case_name(outcome: Connected, load: int) -> str:
    case = outcome.job.cases.row(load, named=True)
    if case["yielded"]:
        return f"{case['case']}, at overstrength" if case["case"] else "overstrength (12.9.1.2.2)"
    if case["raised"]:
        return f"{case['case']}, raised to the minimum" if case["case"] else "the minimum (9.1.4)"
    return str(case["case"] or "as given")


def _summary(outcome: Connected, found: working.Working, facts: Row) -> Part:
    worst = sorted(working.worst_of_each(found.findings), key=lambda finding: -finding.ratio)
    rows = []
    for finding in worst:
        mode, unit = describe(finding.code), working.UNITS[describe(finding.code).quantity]
        sides = ["" if each is None else amount(each, unit) for each in (finding.demand, finding.capacity)]
        ratio = ratio_text(finding.ratio, outcome.job.limit)
        rows.append([mode.name, mode.clause, _case_name(outcome, finding.load), *sides, ratio])
    marked = [place for place, finding in enumerate(worst) if finding.code == facts["code"]]
    blocks: list[Block] = [
        BrokenRule(
            describe(rule.code).name, describe(rule.code).clause, "{} is less than {}".format(*_sides(rule))
        )
        for rule in found.rules
        if not rule.kept
    ]
    headers = ["Check", "Clause", "Worst case", "Demand", "Capacity", "Utilisation"]
    blocks.append(Table(headers, "lllrrr", rows, marked) if rows else Paragraph("Nothing is loaded."))
    return Part("Every check", blocks)


def _actions(outcome: Connected, index: int, found: working.Working, worked: list[int]) -> Part:
    cases = outcome.job.cases.with_row_index().filter(number=index)
    used = [symbol for symbol in ACTIONS if cases[symbol].abs().sum() > 0]
    units = {symbol: KNM if symbol.startswith("M") else KN for symbol in used}
    rows = []
    for case in cases.iter_rows(named=True):
        ratio = max((each.ratio for each in found.findings if each.load == case["index"]), default=0.0)
        name = _case_name(outcome, case["index"]) + ("" if case["ultimate"] else " (slip only)")
        rows.append(
            [name, *(number(units[s].of(case[s])) for s in used), ratio_text(ratio, outcome.job.limit)]
        )
    headers = [
        "Case",
        *(f"{ACTIONS[s][0].replace('_', ' ').capitalize()} ({units[s].name})" for s in used),
        "Utilisation",
    ]
    marked = [place for place, load in enumerate(cases["index"]) if load in worked]
    blocks: list[Block] = [Table(headers, "l" + "r" * (len(used) + 1), rows, marked)]
    if (facts := outcome.facts.row(index, named=True))["has_yielded"]:
        capped = f", or less under a cap of {number(facts['cap'])} times the action" if facts["cap"] else ""
        text = f"The yielding member delivers φoms = {facts['phi_oms']:g} times its nominal capacity{capped}"
        blocks.append(Paragraph(f"{text} (12.9.1.2.2). Its own section is not checked in that case."))
    return Part("Design actions", blocks)


def _worked(outcome: Connected, found: working.Working, load: int) -> Part:
    steps = working.blocks([each for each in found.findings if each.load == load], outcome.job.limit)
    blocks = [Paragraph("Values within formulas are in N and mm."), *steps]
    return Part(f"Working: {_case_name(outcome, load)}", blocks, outcome.job.cases["case"][load])


def _sides(rule: working.Rule) -> list[str]:
    unit = working.UNITS[describe(rule.code).quantity]
    return [amount(rule.greater, unit), amount(rule.lesser, unit)]


def _rules(found: working.Working) -> Part | None:
    rows = [
        [
            *describe(rule.code)[:2],
            (" ≥ " if rule.kept else " < ").join(_sides(rule)),
            "ok" if rule.kept else "FAILS",
        ]
        for rule in found.rules
    ]
    marked = [place for place, rule in enumerate(found.rules) if not rule.kept]
    return Part("Detailing", [Table(["Rule", "Clause", "Test", ""], "llrl", rows, marked)]) if rows else None
