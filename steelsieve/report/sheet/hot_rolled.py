"""The parts of a sheet that work a hot-rolled member to NZS 3404."""

from collections.abc import Callable
from typing import Any

import numpy as np

from steelsieve.catalog import section_steps
from steelsieve.checks.detailed.working import DetailedDemand, DetailedWorking, member_working
from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS
from steelsieve.checks.working import MemberWorking
from steelsieve.kernels.nzs3404.constants import EDITION
from steelsieve.kernels.nzs3404.cross_section import SectionSteps
from steelsieve.kernels.verdicts import NOT_A_NUMBER
from steelsieve.report.sheet import combined, detailed, restraint, section, stability
from steelsieve.report.sheet.actions import describe_actions, draw_moments
from steelsieve.report.sheet.bracing import restraint_parts
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.case import Case
from steelsieve.report.sheet.comparisons import Deflected, Peaks, combination_parts, worst_first
from steelsieve.report.sheet.detailed import parts as detailed_parts
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.detailed.reactions import pattern_name
from steelsieve.report.sheet.detailed.turning import second_way
from steelsieve.report.sheet.inputs import hot_rolled_inputs
from steelsieve.report.sheet.model import Paragraph, Part
from steelsieve.report.sheet.rules import REASONS, rule_parts
from steelsieve.report.sheet.service import DEFLECTIONS, deflection_parts, torsion_parts
from steelsieve.report.sheet.standard import Row, Worked
from steelsieve.report.sheet.strength import strength_checks


def work_member(job: Job, member: int, facts: Row, chosen: int | None) -> Worked:
    working = member_working(job, member, facts["row"])
    steps = section_steps(working.section)
    properties = Calculation(job.limit)
    section.properties(properties, working.section)
    capacities = properties.continued()
    section.capacities(capacities, working.section, steps, _has_minor_actions(working))
    of_section = [
        Part(f"Section properties: {facts['section']}", properties.blocks),
        Part("Classification and section capacities", capacities.blocks),
    ]
    reasons: dict[int, Callable[[Any], str]] = {**REASONS, **detailed.REASONS}
    if isinstance(working, DetailedWorking):
        capacities = capacities.continued()
        with np.errstate(all="ignore"):
            detailed_parts.adaptations(capacities, working)
        if capacities.blocks:
            of_section.append(Part("The section as this member uses it", capacities.blocks))
    cases, after = [], []
    if facts["checked"]:
        with np.errstate(all="ignore"):  # as in the compiled kernels
            cases = _worked_cases(capacities, working, steps, facts, chosen)
        after = [
            *torsion_parts(capacities, working, steps.torsion, facts),
            *restraint_parts(working, member, facts),
            *rule_parts(working, facts["rules"], reasons),
            *combination_parts(working, _peaks(working), _deflections(working), cases),
        ]
    return Worked(EDITION, hot_rolled_inputs(working, facts, detailed.INPUTS), of_section, cases, after)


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
    if isinstance(working, DetailedWorking) and working.lane.own_diagram:
        return True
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
    demands, name = working.worked(int(governing)), job.load_set.cases.combinations[governing].name
    both_senses = len({bool(each.demand.tension > 0.0) for each in demands}) > 1
    in_range = not (verdicts["rules"][verdicts["combination"] == governing] & NOT_A_NUMBER).any()
    ultimate, drawn = [], set()
    for each in demands:
        calc, sense = before.continued(), "tension" if each.demand.tension > 0.0 else "compression"
        title = f"Strength under {name}" + f", in {sense}" * both_senses
        if both_senses:
            calc.say(
                f"The member has both compression and tension in this case. This part takes the {sense}."
            )
        case, way = Case(calc, working, steps, each, each.diagram), ""
        if isinstance(working, DetailedWorking) and isinstance(each, DetailedDemand):
            case = DetailedCase(calc, working, steps, each, each.diagram)
            way = f", {second_way(working)}" * each.second + pattern_name(each)
        if in_range:
            _work_demand(case, with_actions=way not in drawn)
        else:
            calc.say("The forces are out of range, so there is no working.")
        drawn.add(way)
        ultimate.append(Part(title + way, calc.blocks, name))
    if not demands:
        ultimate = [Part(f"Strength under {name}", [Paragraph("The member has no forces in it.")], name)]
    deflection_first = in_service or (chosen is None and facts["check_number"] in DEFLECTIONS)
    return deflection + ultimate if deflection_first else ultimate + deflection


def _work_demand(case: Case, *, with_actions: bool) -> None:
    if with_actions:
        if isinstance(case, DetailedCase):
            for describe in detailed.DIAGRAM_CHANGES:
                describe(case)
        describe_actions(case.calc, case.of, int(case.demand.combination), case.diagram)
        draw_moments(case.calc, case.of, case.diagram, case.working.segments)
    case.take_moment_capacity()
    case.take_actions(case.demand)
    stability.amplification(case)
    if case.demand.compression > 0.0:
        stability.compression(case)
    if "x" in case.bent_axes:
        restraint.segments(case)
    combined.gates(case)
    if isinstance(case, DetailedCase):
        detailed_parts.checks(case)
    else:
        strength_checks(case)
