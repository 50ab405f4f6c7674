"""Puts a member's calculation sheet together, part by part."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from importlib import import_module
from typing import Any

import polars as pl

from steelsieve.checks.job import Job
from steelsieve.checks.results import NO_SECTION
from steelsieve.kernels.asnzs4600.constants import EDITION as COLD_FORMED_EDITION
from steelsieve.kernels.nzs3404.constants import EDITION
from steelsieve.report.findings import Findings
from steelsieve.report.sheet import cold_formed, hot_rolled
from steelsieve.report.sheet.comparisons import candidate_part
from steelsieve.report.sheet.figures import number, ratio_text
from steelsieve.report.sheet.frame_member import frame_parts
from steelsieve.report.sheet.inputs import inputs_part
from steelsieve.report.sheet.model import Block, Bullets, Check, Paragraph, Part, Sheet, Table, Verdict
from steelsieve.report.sheet.standard import Work
from steelsieve.report.summary import scope_lines
from steelsieve.tables.faults import InputError, near_names

Row = Mapping[str, Any]

_MOST_NAMES = 12


def calculation_sheet(findings: Findings, member: int, load_case: str | None = None) -> Sheet:
    """The sheet of the job's member at that index, with its governing case or `load_case` worked in full."""
    outcome, job = findings.outcome, findings.outcome.job
    chosen = None if load_case is None else _find_combination(job, load_case)
    facts, result = outcome.facts.row(member, named=True), outcome.table.row(member, named=True)
    standard = cold_formed if facts["cold_formed"] else hot_rolled
    work: Work = standard.work_member
    for name in reversed(job.load_set.provisions):
        work = partial(import_module(f"steelsieve.report.sheet.{name}").work_member, inner=work)
    worked = work(job, member, facts, chosen)
    cases = worked.cases
    parts = [inputs_part(worked.inputs, result["notes"]), *frame_parts(job, facts)]
    parts += [*worked.section, *cases, *worked.after]
    if facts["checked"]:
        if advice := findings.advice.filter(pl.col("index") == member)["text"].to_list():
            parts.append(Part("What would help", [Bullets(advice)]))
        parts.append(candidate_part(findings, member, facts, result["status"]))
    scope = scope_lines(replace(outcome, facts=outcome.facts[member]), findings.command)
    parts.append(Part("Basis, and what was not checked", [Bullets(scope)]))
    summary = _summary(cases, result, job.limit)
    parts = [summary, *parts] if summary.blocks else parts
    title_block = sheet_title(findings.record, worked.standard)
    return Sheet(facts["member"], title_block, _verdict(facts, result), job.limit, parts)


def _find_combination(job: Job, name: str) -> int:
    names = [each.name for each in job.load_set.cases.combinations]
    alike = [index for index, each in enumerate(names) if each.casefold() == name.strip().casefold()]
    if name in names or len(alike) == 1:
        return names.index(name) if name in names else alike[0]
    listed = ", ".join(names[:_MOST_NAMES]) + " and more" * (len(names) > _MOST_NAMES)
    raise InputError.single(
        "--load-case", f"no combination is named {name}.", f"{near_names(name, names)}There are {listed}."
    )


def _summary(cases: Sequence[Part], result: Row, limit: float) -> Part:
    checks = [(part.case, block) for part in cases for block in part.blocks if isinstance(block, Check)]
    rows = []
    for case, check in checks:
        sides = [
            "" if side is None else f"{number(side)} {check.unit}" for side in (check.demand, check.capacity)
        ]
        figure = ratio_text(check.step.value, limit)
        rows.append(
            [
                check.step.name,
                check.step.clause,
                case or "",
                *sides,
                figure,
                "ok" if check.passes else "fails",
            ]
        )
    blocks: list[Block] = []
    if result["status"] == NO_SECTION:
        blocks.append(Paragraph("No candidate passes. This sheet works the heaviest one that fits."))
    if cases and result["case"] not in (None, cases[0].case):
        blocks.append(Paragraph(f"{cases[0].case} is worked first as asked. {result['case']} governs."))
    if rows:
        worst = max(range(len(rows)), key=lambda index: checks[index][1].step.value)
        headers = ["Check", "Clause", "Combination", "Demand", "Capacity", "Utilisation", "Result"]
        blocks.append(Table(headers, "lllrrrl", rows, [worst]))
    return Part("Summary of the checks worked here", blocks)


def _verdict(facts: Row, result: Row) -> Verdict:
    words = [result["check"] or ("no actions" if facts["checked"] else "not checked: see the notes")]
    if result["clause"]:
        words.append(f"({result['clause']})")
    if result["case"] is not None:
        words.append(f"under {result['case']}")
    if result["x_m"] is not None:
        words.append(f"at {result['x_m']:.3f} m")
    chosen = facts["checked"] or result["section"] is not None
    return Verdict(
        facts["section"] if chosen else f"no section chosen (shown: {facts['section']})",
        facts["grade"],
        result["status"],
        result["utilisation"],
        " ".join(words),
    )


def sheet_title(record: Mapping[str, str], standard: str) -> dict[str, str]:
    options = json.loads(record.get("options") or "{}")
    editions = (EDITION, COLD_FORMED_EDITION)
    others = [
        each for each in record.get("standards", "").split("; ") if each and not each.startswith(editions)
    ]
    block = {
        "Standard": "; ".join([standard, *others]),
        "Program": f"steelsieve {record.get('version', '')}",
        "Inputs": ", ".join(json.loads(record.get("inputs") or "[]")),
        "Options": ", ".join(
            f"{name} = {value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)}"
            for name, value in options.items()
            if value and (name, value) != ("limit", 1.0)
        ),
        "SHA-256": record.get("input_sha256", ""),
    }
    return {label: text for label, text in block.items() if text}
