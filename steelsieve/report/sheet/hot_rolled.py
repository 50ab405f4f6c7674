"""The parts of a sheet that work a hot-rolled member to NZS 3404."""

import numpy as np

from steelsieve.catalog import section_steps
from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS
from steelsieve.checks.working import MemberWorking
from steelsieve.kernels.nzs3404.constants import EDITION
from steelsieve.kernels.nzs3404.cross_section import SectionSteps
from steelsieve.kernels.verdicts import NOT_A_NUMBER
from steelsieve.report.sheet import combined, restraint, section, stability
from steelsieve.report.sheet.actions import describe_actions, draw_moments
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.case import Case
from steelsieve.report.sheet.comparisons import Deflected, Peaks, combination_parts, worst_first
from steelsieve.report.sheet.inputs import hot_rolled_inputs
from steelsieve.report.sheet.model import Paragraph, Part
from steelsieve.report.sheet.rules import REASONS, rule_parts
from steelsieve.report.sheet.service import DEFLECTIONS, deflection_parts, torsion_parts
from steelsieve.report.sheet.standard import Row, Worked
from steelsieve.report.sheet.strength import strength_checks


def work_member(job: Job, member: int, facts: Row, chosen: int | None) -> Worked:
    working = MemberWorking(job, member, facts["row"])
    steps = section_steps(working.section)
    properties = Calculation(job.limit)
    section.properties(properties, working.section)
    capacities = properties.continued()
    section.capacities(capacities, working.section, steps, _has_minor_actions(working))
    of_section = [
        Part(f"Section properties: {facts['section']}", properties.blocks),
        Part("Classification and section capacities", capacities.blocks),
    ]
    cases, after = [], []
    if facts["checked"]:
        with np.errstate(all="ignore"):  # as in the compiled kernels
            cases = _worked_cases(capacities, working, steps, facts, chosen)
        after = [
            *torsion_parts(capacities, working, steps.torsion, facts),
            *rule_parts(working, facts["rules"], REASONS),
            *combination_parts(working, _peaks(working), _deflections(working), cases),
        ]
    return Worked(EDITION, hot_rolled_inputs(working, facts), of_section, cases, after)


def _peaks(working: MemberWorking) -> list[Peaks]:
    return [
        Peaks(
            -peak.tension if demand.tension > 0.0 else peak.compression,
            peak.Mx,
            max(peak.My_toes, peak.My_web),
        )
        for demand, peak in zip(working.demands, working.envelopes, strict=True)
    ]


def _deflections(working: MemberWorking) -> list[Deflected]:
    combinations, found = working.job.load_set.loading.combinations, []
    for index in np.flatnonzero(
        combinations["serviceability"] & (working.member.deflection_limit > 0)
    ).tolist():
        ratios = working.deflection_ratios(working.serviceability(index))
        ratio, check = max((ratios[axis], -check) for check, axis in DEFLECTIONS.items())
        found.append(Deflected(index, CHECKS[-check], ratio))
    return found


def _has_minor_actions(working: MemberWorking) -> bool:
    demands = working.demands
    return bool(demands["My_toes"].any() or demands["My_web"].any() or working.envelopes["Vx"].any())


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
