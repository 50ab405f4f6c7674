"""Puts together the calculation sheet of an assessed member, joint or storey."""

from collections.abc import Iterator, Mapping

import polars as pl

from steelsieve.checks.assessment.backbones import backbone_table
from steelsieve.checks.assessment.job import Assessment
from steelsieve.checks.assessment.results import JOINT, MEMBER
from steelsieve.kernels.c6 import frames
from steelsieve.kernels.c6.components import COMPONENTS
from steelsieve.kernels.c6.constants import STANDARDS
from steelsieve.kernels.c6.joints import assess_joint
from steelsieve.kernels.c6.shares import find_share
from steelsieve.loads.wording import some_of
from steelsieve.report.assessment import working
from steelsieve.report.assessment.curves import curve_blocks
from steelsieve.report.assessment.member_sheet import Row, member_parts
from steelsieve.report.assessment.wording import SCOPE
from steelsieve.report.sheet.build import sheet_title
from steelsieve.report.sheet.figures import KN, KNM, METRE, MM, amount, number
from steelsieve.report.sheet.model import (
    Block,
    Bullets,
    Heading,
    Paragraph,
    Part,
    Sheet,
    Step,
    Table,
    Verdict,
)
from steelsieve.tables import InputError, near_names

_UNITS = Paragraph("Values within formulas are in N, mm and radians.")
c = pl.col


def item_sheet(
    assessment: Assessment, kind: str, name: str, record: Mapping[str, str], case: str | None = None
) -> Sheet:
    everything = {MEMBER: assessment.members, JOINT: assessment.joints}.get(kind, assessment.storeys.facts)
    names = everything["member" if kind == MEMBER else "key"]
    place = names.index_of(name.strip())
    if place is None:
        remedy = f"{near_names(name, names)}The input has {some_of(names) or 'none'}."
        raise InputError.single(f"--{kind}", f"there is no {kind} {name}.", remedy)
    facts, row = everything.row(place, named=True), assessment.table.filter(kind=kind).row(place, named=True)
    if kind == MEMBER:
        backbones = backbone_table(everything[place], assessment.joints.clear())
        parts = member_parts(assessment, facts, backbones, case)
        subject, grade = row["section"], row["grade"] or "not known"
    elif kind == JOINT:
        parts = _joint_parts(
            assessment, place, facts, backbone_table(assessment.members.clear(), everything[place])
        )
        subject, grade = row["type"], ""
    else:
        parts, subject, grade = _storey_parts(assessment, facts), row["system"], ""
    governing = f"{row['check']} ({row['clause']})" if row["check"] else "no demand"
    governing += f" in {row['case']}" if row["case"] else ""
    notes = [Part("Notes and defaults", [Bullets(row["notes"].split("; "))])] if row["notes"] else []
    return Sheet(
        names[place],
        sheet_title({**record, "standards": ""}, STANDARDS),
        Verdict(subject, grade, row["status"], row["utilisation"], governing),
        assessment.limit,
        [*notes, *parts, Part("Basis, and what was not checked", [Bullets(SCOPE)])],
        kind.capitalize(),
    )


def _joint_parts(assessment: Assessment, place: int, facts: Row, backbones: pl.DataFrame) -> Iterator[Part]:
    joint, members, limit = assessment.joint_records[[place]][0], assessment.member_records, assessment.limit
    calls = working.recorded(assess_joint, joint, members[joint.beam], members[joint.column])
    unit = KN if facts["at_yield"] is None else KNM
    offers = [
        (call.arguments["component"], call.arguments["capacity"])
        for call in calls
        if call.function == "offer"
    ]
    rows = [[*COMPONENTS[component], amount(max(capacity, 0.0), unit)] for component, capacity in offers]
    weakest = [number for number, (component, _) in enumerate(offers) if component == facts["weakest"]]
    joined = f"{facts['beam']} to {facts['column']}" if facts["column"] else facts["beam"]
    summary = f"It joins {joined}. The weakest link: {facts['weakest_link'].lower()}."
    if weakest and facts["peak"] > max(offers[weakest[0]][1], 0.0):
        summary += " Web cleats or encasement add to it, as the working shows."
    total = Step("Probable capacity", "C6.6", "R", unit.of(facts["peak"]), unit.name)
    yield Part(
        "The load path",
        [Paragraph(summary), Table(["Component", "Clause", "Capacity"], "llr", rows, weakest), total],
    )
    yield Part("Working", [_UNITS, *working.steps(calls), *curve_blocks(backbones)])
    checks = [
        working.comparison(name, "C6.6", demand, capacity, its_unit, limit)
        for name, demand, capacity, its_unit in (
            ("Strength", facts["demand"], facts["peak"], unit),
            ("Rotation", facts["turned"], facts["at_drop"], working.MRAD),
        )
        if demand
    ]
    if checks:
        yield Part("Checks", checks)


def _shares(assessment: Assessment, key: str) -> Iterator[Block]:
    found = assessment.storeys
    for place in (found.members["storey_key"] == key).arg_true():
        share, member = found.shares[[place]][0], found.members.row(place, named=True)
        steps = list(
            working.steps(working.recorded(find_share, share, assessment.member_records[share.member]))
        )
        if steps:
            yield Heading(f"{member['member']}: {member['role']}, {member['section']}")
            yield from steps


def _storey_parts(assessment: Assessment, facts: Row) -> Iterator[Part]:
    found, limit = assessment.storeys, assessment.limit
    in_frame = found.facts["frame"].fill_null("") == str(facts["frame"] or "")
    calls = working.recorded(frames.assess_frame, found.records[in_frame.to_numpy()])
    stages = working.split_at("begin", calls)
    rows = [
        [
            row["key"],
            number(METRE.of(row["height"])),
            number(row["share"]),
            number(KN.of(row["V"])),
            frames.MECHANISMS[row["mechanism"]][0],
        ]
        for row in found.facts.filter(in_frame).iter_rows(named=True)
    ]
    headers = ["Storey", "Height (m)", "Share of base shear", "Shear capacity (kN)", "Limited by"]
    summary = f"Its base shear is {amount(facts['V_base'], KN)}: {facts['frame_mechanism'].lower()}."
    yield Part("The frame", [Paragraph(summary), Table(headers, "lrrrl", rows, [int(facts["storey"]) - 1])])
    both_ends = [
        Paragraph("A beam gives the sum at its two ends of the lesser of its own strength and its joint's.")
    ]
    yield Part(
        "What each member gives",
        [_UNITS, *both_ends * (facts["system"] == "mrf"), *_shares(assessment, facts["key"])],
    )
    yield Part("The whole frame", list(working.steps(stages[frames.WHOLE_FRAME])))
    capacity = Step("Shear that the storey can take", "C6.7", "V_i", KN.of(facts["V"]), KN.name)
    yield Part("This storey", [*working.steps(stages[int(facts["storey"])]), capacity])
    checks = [
        working.comparison(name, "C6.7", abs(facts[demand]), facts[capacity], unit, limit)
        for name, demand, capacity, unit in (
            ("Storey shear", "shear", "V", KN),
            ("Drift", "drift", "sway_capacity", MM),
        )
        if facts[demand] and facts[capacity] is not None
    ]
    if checks:
        yield Part("Checks", checks)
