"""Puts a cold-formed member's parts in order."""

from collections.abc import Callable

import numpy as np

from steelsieve.checks.cold_formed.working import DemandWorking, MemberWorking
from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS
from steelsieve.checks.working import LANE
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.constants import EDITION
from steelsieve.kernels.nzs3404.detailed.numbers import TOO_SLENDER
from steelsieve.kernels.thin_walled.outline import TOES
from steelsieve.kernels.verdicts import NOT_A_NUMBER
from steelsieve.report.sheet.actions import describe_actions, draw_moments
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed import axial, fixings, interactions, properties, single, stations
from steelsieve.report.sheet.cold_formed.bearing import bearings
from steelsieve.report.sheet.cold_formed.bending import section_moments
from steelsieve.report.sheet.cold_formed.inputs import cold_formed_inputs
from steelsieve.report.sheet.cold_formed.lateral import uniform_bending
from steelsieve.report.sheet.cold_formed.service import deflections
from steelsieve.report.sheet.cold_formed.shear import SHEARS, shear_capacity
from steelsieve.report.sheet.cold_formed.terms import bending_words, senses_used
from steelsieve.report.sheet.comparisons import Deflected, Peaks, combination_parts, worst_first
from steelsieve.report.sheet.figures import KN, MM, amount, metres, number
from steelsieve.report.sheet.model import Part
from steelsieve.report.sheet.rules import COMMON_REASONS, rule_parts
from steelsieve.report.sheet.standard import Row, Worked

_ACTIONS = {
    r.COMPRESSES: "compression",
    r.STRETCHES: "tension",
    r.SHEARS_Y: "shear along y",
    r.SHEARS_X: "shear along x",
}


def _lacking(working: MemberWorking) -> str:
    lacking = working.tile.lacks[LANE] & working.detail.acts
    actions = {
        1 << sense: f"bending {bending_words(working.record, sense)}" for sense in range(r.SENSES)
    } | _ACTIONS
    return "The standard gives no capacity for " + "; ".join(
        text for bit, text in actions.items() if lacking & bit
    )


REASONS: dict[int, Callable[[MemberWorking], str]] = {
    **COMMON_REASONS,
    TOO_SLENDER: lambda _: "Le / r is over the `max_slenderness` given",
    t.AXIAL_EXHAUSTED: lambda _: "The axial force reaches φNc or φNs, and there is a moment as well",
    t.CONNECTORS_TOO_FAR: lambda each: (
        f"Connectors {amount(each.detail.connector_spacing, MM)} apart are over span / 6 in a beam, "
        "or leave one Cee over half as slender as the strut"
    ),
    t.OUTSIDE_SECTION_2: lambda each: f"The method does not cover the section: {each.section['ewm_limit']}",
    t.WEB_TOO_SLENDER: lambda each: (
        f"The method does not cover the section: {each.section['web_limit']}. Stiffeners allow 300 about x"
    ),
    t.NO_RULE: _lacking,
    t.NO_BEARING_RULE: lambda _: "The bearing tables do not hold this shape, radius, web or hole",
}


def work_member(job: Job, member: int, facts: Row, chosen: int | None) -> Worked:
    working = MemberWorking(job, member, facts["row"])
    with np.errstate(all="ignore"):  # as in the compiled kernels
        calc, of_section = _section_parts(working)
        cases, after = [], []
        if facts["checked"]:
            cases, forces = _worked_cases(calc, working, facts, chosen), calc.continued()
            fixings.bridging(forces, working)
            fixings.connectors(forces, working)
            after = [Part("Forces on fixings", forces.blocks)] if forces.blocks else []
            after += rule_parts(working, facts["rules"], REASONS)
            after += _all_combinations(working, cases)
    return Worked(EDITION, cold_formed_inputs(working, facts), of_section, cases, after)


def _section_parts(working: MemberWorking) -> tuple[Calculation, list[Part]]:
    """What no combination changes. Only the capacities that the member's actions call on are worked."""
    gross, acts, senses = Calculation(working.job.limit), working.detail.acts, senses_used(working)
    properties.gross_properties(gross, working)
    section = gross.continued()
    properties.method(section, working)
    properties.elastic_stresses(section, working)
    properties.web_holes(section, working)
    if acts & r.STRETCHES:
        axial.tension(section, working)
    if acts & r.COMPRESSES:
        axial.section_compression(section, working)
    for sense in senses:
        section_moments(section, working, sense)
    for axis, action in SHEARS.items():
        if acts & action:
            shear_capacity(section, working, axis)
    member = section.continued()
    if acts & ~working.record.lacks & r.COMPRESSES:
        axial.member_compression(member, working)
    for sense in senses:
        uniform_bending(member, working, sense)
    titled = {
        f"Section properties: {working.section['section']}": gross,
        "Buckling stresses and section capacities": section,
        "Member capacities": member,
    }
    return member, [Part(title, calc.blocks) for title, calc in titled.items() if calc.blocks]


def _worked_cases(before: Calculation, working: MemberWorking, facts: Row, chosen: int | None) -> list[Part]:
    """The governing or chosen combination, then the worst of the other limit state."""
    in_service = working.job.load_set.loading.combinations["serviceability"]
    ranked = working.verdicts["combination"][worst_first(working.verdicts, working.job.limit)].tolist()
    first = facts["rules_combination" if facts["by_rule"] else "combination"] if chosen is None else chosen
    if chosen is None and first not in ranked:
        first = next(number for number in ranked if not in_service[number])
    others = [number for number in ranked if in_service[number] != in_service[first]][:1]
    return [_case(before.continued(), working, number) for number in (first, *others)]


def _case(calc: Calculation, of: MemberWorking, combination: int) -> Part:
    name = of.job.load_set.cases.combinations[combination].name
    in_service = of.job.load_set.loading.combinations[combination].serviceability
    part = Part(f"{'Deflection' if in_service else 'Strength'} under {name}", calc.blocks, name)
    diagram, found = of.diagram(combination), np.flatnonzero(of.demands["combination"] == combination)
    if diagram is None:
        calc.say("The member has no forces in this combination.")
    elif (of.verdicts["rules"][found] & NOT_A_NUMBER).any():
        calc.say("The forces are out of range, so there is no working.")
    elif not len(found):
        describe_actions(calc, of, combination, diagram)
        calc.say("Deflection is not checked: no limit is given.")
    else:
        working = DemandWorking(of, int(found[0]))
        describe_actions(calc, of, combination, diagram)
        draw_moments(calc, of, diagram, working.segments, working.segments["sense"].tolist())
        (deflections if in_service else _strength)(calc, working)
    return part


def _strength(calc: Calculation, working: DemandWorking) -> None:
    demand, (start_lap, end_lap) = working.demand, working.of.detail.laps
    if start_lap or end_lap:
        start, end = metres(start_lap / 2), metres(working.of.member.run_length - end_lap / 2)
        calc.say(
            f"The section is single from x = {start} to {end} m. In a lap, each takes half of M* and V*."
        )
    for axis, factor in zip("xy", demand.delta_s, strict=True):
        if factor != 1.0:
            calc.say(f"From here on M*{axis} is multiplied by δs = {number(factor)}, for sway.")
    calc.let("N*", demand.compression, KN)
    single.shear_lag(calc, working)
    single.axial(calc, working)
    governing = {axis: single.moments(calc, working, axis) for axis in "xy"}
    single.shears(calc, working)
    stations.shear_with_bending(calc, working)
    bearings(calc, working)
    interactions.combined_actions(calc, working, governing)


def _all_combinations(working: MemberWorking, cases: list[Part]) -> list[Part]:
    peaks = [
        Peaks(max(each.compression, -each.tension, key=abs), max(each.M[:TOES]), max(each.M[TOES:]))
        for each in working.demands
    ]
    deflected = [
        Deflected(int(verdict.combination), CHECKS[verdict.check], verdict.utilisation)
        for verdict in working.verdicts[working.demands["serviceability"]]
        if verdict.check >= 0
    ]
    remark = "Actions are one section's peaks, with any δs, and tension is negative."
    return combination_parts(working, peaks, deflected, cases, remark)
