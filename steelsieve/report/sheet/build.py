"""Puts a member's calculation sheet together, part by part."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import polars as pl

from steelsieve.catalog import section_steps
from steelsieve.checks.job import Job
from steelsieve.checks.results import NO_SECTION
from steelsieve.checks.working import MemberWorking
from steelsieve.kernels.nzs3404.cross_section import SectionSteps
from steelsieve.kernels.verdicts import NOT_A_NUMBER
from steelsieve.report.findings import Findings
from steelsieve.report.sheet import combined, restraint, section, stability
from steelsieve.report.sheet.actions import describe_actions, draw_moments
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.case import Case
from steelsieve.report.sheet.comparisons import candidate_part, combination_parts, worst_first
from steelsieve.report.sheet.figures import number, ratio_text
from steelsieve.report.sheet.inputs import inputs_part
from steelsieve.report.sheet.model import Block, Bullets, Check, Paragraph, Part, Sheet, Table, Verdict
from steelsieve.report.sheet.rules import rule_parts
from steelsieve.report.sheet.service import DEFLECTIONS, deflection_parts, torsion_parts
from steelsieve.report.sheet.strength import strength_checks
from steelsieve.report.summary import scope_lines
from steelsieve.tables.faults import InputError, near_names

Row = Mapping[str, Any]

_MOST_NAMES = 12


def calculation_sheet(findings: Findings, member: int, load_case: str | None = None) -> Sheet:
    """The sheet of the job's member at that index, with its governing case or `load_case` worked in full."""
    outcome, job = findings.outcome, findings.outcome.job
    chosen = None if load_case is None else _find_combination(job, load_case)
    facts, result = outcome.facts.row(member, named=True), outcome.table.row(member, named=True)
    working = MemberWorking(job, member, facts["row"])
    steps = section_steps(working.section)

    properties = Calculation(job.limit)
    section.properties(properties, working.section)
    capacities = properties.continued()
    section.capacities(capacities, working.section, steps, _has_minor_actions(working))
    parts = [
        inputs_part(working, facts, result["notes"]),
        Part(f"Section properties: {facts['section']}", properties.blocks),
        Part("Classification and section capacities", capacities.blocks),
    ]
    cases = []
    if facts["checked"]:
        with np.errstate(all="ignore"):  # as in the compiled kernels
            cases = _worked_cases(capacities, working, steps, facts, chosen)
        parts += [
            *cases,
            *torsion_parts(capacities, working, steps.torsion, facts),
            *rule_parts(working, facts["rules"]),
            *combination_parts(working, {part.case for part in cases}),
        ]
        if advice := findings.advice.filter(pl.col("index") == member)["text"].to_list():
            parts.append(Part("What would help", [Bullets(advice)]))
        parts.append(candidate_part(findings, member, facts, result["status"]))
    parts.append(Part("Basis, and what was not checked", [Bullets(scope_lines(outcome, findings.command))]))
    summary = _summary(cases, result, job.limit)
    parts = [summary, *parts] if summary.blocks else parts
    return Sheet(facts["member"], _title_block(findings.record), _verdict(facts, result), job.limit, parts)


def _has_minor_actions(working: MemberWorking) -> bool:
    demands = working.demands
    return bool(demands["My_toes"].any() or demands["My_web"].any() or working.envelopes["Vx"].any())


def _find_combination(job: Job, name: str) -> int:
    names = [each.name for each in job.load_set.cases.combinations]
    alike = [index for index, each in enumerate(names) if each.casefold() == name.strip().casefold()]
    if name in names or len(alike) == 1:
        return names.index(name) if name in names else alike[0]
    listed = ", ".join(names[:_MOST_NAMES]) + " and more" * (len(names) > _MOST_NAMES)
    raise InputError.single(
        "--load-case", f"no combination is named {name}.", f"{near_names(name, names)}There are {listed}."
    )


def _worked_cases(
    before: Calculation, working: MemberWorking, steps: SectionSteps, facts: Row, chosen: int | None
) -> list[Part]:
    """The cases that are shown in full, with the governing or chosen one first."""
    job, verdicts = working.job, working.verdicts
    in_service = chosen is not None and bool(job.load_set.loading.combinations[chosen].serviceability)
    deflection = deflection_parts(before, working, chosen if in_service else None)
    order = worst_first(verdicts, job.limit)
    governing = facts["rules_combination" if facts["by_rule"] else "combination"]
    if chosen is not None and not in_service:
        governing = chosen
    elif governing not in verdicts["combination"]:
        governing = verdicts["combination"][order[0]]
    demands = [index for index in order if verdicts["combination"][index] == governing]
    name = job.load_set.cases.combinations[governing].name
    ultimate = []
    for index in demands:
        calc = before.continued()
        sense = "tension" if working.demands[index].tension > 0.0 else "compression"
        if len(demands) > 1:
            calc.say(
                f"The member has both compression and tension in this case. This part takes the {sense}."
            )
        _work_demand(calc, working, steps, index, with_actions=index == demands[0])
        ultimate.append(
            Part(f"Strength under {name}" + f", in {sense}" * (len(demands) > 1), calc.blocks, name)
        )
    if not demands:
        ultimate = [Part(f"Strength under {name}", [Paragraph("The member has no forces in it.")], name)]
    deflection_first = in_service or (chosen is None and facts["check_number"] in DEFLECTIONS)
    return deflection + ultimate if deflection_first else ultimate + deflection


def _work_demand(
    calc: Calculation, working: MemberWorking, steps: SectionSteps, index: int, *, with_actions: bool
) -> None:
    combination = int(working.demands[index].combination)
    diagram = working.diagram(combination)
    if diagram is None or working.verdicts["rules"][index] & NOT_A_NUMBER:
        calc.say("The forces are out of range, so there is no working.")
        return
    case = Case(calc, working, steps, working.work(index), diagram)
    if with_actions:
        describe_actions(calc, working, combination, diagram)
        draw_moments(calc, working, diagram, case.working.segments)
    case.take_actions(case.demand)
    stability.amplification(case)
    if case.demand.compression > 0.0:
        stability.compression(case)
    if "x" in case.bent_axes:
        restraint.segments(case)
    combined.gates(case)
    strength_checks(case)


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


def _title_block(record: Mapping[str, str]) -> dict[str, str]:
    options = json.loads(record.get("options") or "{}")
    block = {
        "Standard": record.get("standards", ""),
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
