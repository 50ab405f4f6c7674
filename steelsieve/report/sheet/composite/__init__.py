"""The parts of a sheet that work a composite member, or screen a beam's frequency."""

from collections.abc import Sequence

import numpy as np

from steelsieve.checks.composite import names as n
from steelsieve.checks.composite.beams import has_no_frequency
from steelsieve.checks.composite.loading import construction_job
from steelsieve.checks.job import Job
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.composite import sections
from steelsieve.kernels.nzs3404.composite.service import is_service
from steelsieve.loads.composite.inputs import BEAMS, COLUMN_KINDS, COLUMNS
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.composite import section, service, strength
from steelsieve.report.sheet.composite.bearing import bearing_parts
from steelsieve.report.sheet.composite.column import column_part
from steelsieve.report.sheet.composite.working import BeamWorking, named
from steelsieve.report.sheet.figures import KN, METRE, MM, MM2, MPA, NONE, amount
from steelsieve.report.sheet.inputs import GIVEN
from steelsieve.report.sheet.model import BrokenRule, Paragraph, Part
from steelsieve.report.sheet.standard import Input, Row, Work, Worked

_UNITS = {"": NONE, "_m": METRE, "_mm": MM, "_mm2": MM2, "_mpa": MPA, "_kn": KN}
_RESTRAINT_FORCE = "Force on restraints"  # the title of a part
_REASONS = {
    c.THIN_FLANGE: "The studs are more than 2.5 times as thick as the flange",
    c.NO_ROOM: "Studs need 4 diameters between them, 25 mm of flange to each side, and side cover",
    c.STUD_SPACING: "The rows of studs are too close or too far apart",
    c.STUDS_TO_LOAD: "Too few studs lie between a concentrated load and the zero moment",
    c.OTHER_SHAPE: "Only I-sections with equal, parallel flanges are covered as composite beams",
    c.OTHER_ACTIONS: "Axial force, minor-axis action or torsion is over 5% of the steel's capacity",
    n.COVERED_CORE: "The encasement leaves no room for ties round the steel",
    n.COLUMN_SHAPE: "A filled column must be a hollow section, and an encased one an I-section or channel",
    n.COLUMN_STRENGTH: "The steel alone does not carry the final loads, and the concrete is not counted",
}


def _inputs(cells: Row) -> list[Input]:
    rows = []
    for column in COLUMNS:
        name, value = column.field.name, cells[column.field.name]
        if value is not None:
            unit = _UNITS[column.header.removeprefix(name)]
            rows.append(
                (
                    name.replace("_", " ").capitalize(),
                    value if isinstance(value, str) else amount(value, unit),
                    GIVEN,
                )
            )
    return rows


def _in_construction(
    job: Job, member: int, facts: Row, chosen: int | None, inner: Work, *, worked: bool
) -> Worked:
    """The bare steel's sheet, with its cases those of construction if they are `worked`, and else none."""
    whole, (stage, numbers) = inner(job, member, facts, None), construction_job(job)
    if not (worked and _has_forces(stage, member)):
        kept = (_RESTRAINT_FORCE, "Broken rules")
        return whole._replace(cases=[], after=[part for part in whole.after if part.title in kept])
    places = {number: place for place, number in enumerate(numbers.tolist())}
    renumbered = {name: places.get(facts[name], -1) for name in ("combination", "rules_combination")}
    early = inner(stage, member, {**facts, **renumbered}, places.get(chosen))
    cases = [Part(f"Bare steel in construction: {part.case}", part.blocks, part.case) for part in early.cases]
    after = [part for part in whole.after if part.title == _RESTRAINT_FORCE]
    after += [part for part in early.after if part.title != _RESTRAINT_FORCE]
    return whole._replace(cases=cases, after=after)


def _has_forces(job: Job, member: int) -> bool:
    record, names = job.load_set.records[member], job.load_set.cases.names
    own = job.load_set.loading.fragments["case"][record.first_fragment : record.end_fragment]
    cases = {case for each in job.load_set.cases.combinations for case, _ in each.factors}
    return not cases.isdisjoint(names[case] for case in own)


def _frequency_parts(of: BeamWorking, second_moment: float) -> list[Part]:
    swings = np.where(of.diagrams["role"] == c.MASS, of.diagrams["swing"], 0.0)
    if not (of.beam.least_frequency > 0.0 and swings.max() > 0.0):
        return []
    calc, load = Calculation(of.job.limit), int(swings.argmax())
    service.frequency(calc, of, load, second_moment)
    return [Part(f"Frequency screen under {of.name(load)}", calc.blocks, of.name(load))]


def _beam_parts(of: BeamWorking, design: Record, chosen: int | None) -> tuple[list[Part], list[Part]]:
    """Those of the section, and those of each load that governs a check or is `chosen`."""
    properties = Calculation(of.job.limit)
    section.properties(properties, of, design)
    studs = properties.continued()
    section.studs(studs, of, design)
    service.stiffness(studs, design)
    wanted = set(design.diagram.tolist()) | {
        place for place, load in enumerate(of.loads) if load.number == chosen
    }
    cases = []
    for load in sorted(wanted - {-1}):
        calc, diagram = studs.continued(), of.diagrams[load]
        if diagram.role == c.ULTIMATE:
            title = "Composite strength under"
            strength.ultimate(calc, of, design, load)
        elif is_service(diagram):
            title = "In service under"
            service.in_service(calc, of, design, load)
        elif diagram.role == c.CONSTRUCTION and of.beam.props > 0:
            title = "Propped steel in construction:"
            strength.propped(calc, of, load)
        else:
            continue
        cases.append(Part(f"{title} {of.name(load)}", calc.blocks, of.name(load)))
    cases += _frequency_parts(of, design.Ie)
    if design.ratio[c.LONGITUDINAL_SHEAR] > 0.0 or design.bars_needed > 0.0:
        calc = studs.continued()
        section.transverse_bars(calc, of, design)
        cases.append(Part("Longitudinal shear", calc.blocks))
    return [Part("Composite section", properties.blocks), Part("Studs", studs.blocks)], cases


def _rule_parts(rule: int, reason: str | None = None) -> list[Part]:
    if n.FIRST + rule not in n.CHECKS or rule < c.THIN_FLANGE:
        return []
    reason = reason or _REASONS.get(rule, "The table of rules above gives its limit")
    return [
        Part("Rules of section 13", [BrokenRule(named(rule).name, named(rule).clause or "", f"{reason}.")])
    ]


def _composite_beam(of: BeamWorking, bare: Worked, chosen: int | None) -> Worked:
    design, reason = of.design(), None
    of_section, cases = ([], []) if design.rule == c.OTHER_SHAPE else _beam_parts(of, design, chosen)
    if design.rule == c.HOGGING_GEOMETRY:
        force = sections.bar_area(of.beam, design.width) * of.beam.bar_fy
        reason = f"It is too slender: {strength.slendernesses(sections.hogging_geometry(of.steel, force))}"
    return bare._replace(
        section=[*bare.section, *of_section],
        cases=[*cases, *bare.cases],
        after=[*_rule_parts(int(design.rule), reason), *bare.after],
    )


def _first(cases: Sequence[Part], job: Job, facts: Row, chosen: int | None) -> list[Part]:
    name = facts["case"] if chosen is None else job.load_set.cases.combinations[chosen].name
    if chosen is not None and all(part.case != name for part in cases):
        cases = [
            Part(f"Under {name}", [Paragraph("No check is made under this combination alone.")], name),
            *cases,
        ]
    return sorted(cases, key=lambda part: part.case != name)


def work_member(job: Job, member: int, facts: Row, chosen: int | None, inner: Work) -> Worked:
    cells, row = job.load_set.members.row(member, named=True), facts["row"]
    is_beam = cells["composite"] in BEAMS
    if not facts["checked"] or not (
        is_beam or cells["composite"] in COLUMN_KINDS or cells["min_frequency_hz"]
    ):
        return inner(job, member, facts, chosen)
    with np.errstate(all="ignore"):  # as in the compiled kernels
        if cells["composite"] in COLUMN_KINDS:
            worked = _in_construction(job, member, facts, chosen, inner, worked=True)
            rules = _rule_parts(facts["provision_rule"] - n.FIRST)
            worked = worked._replace(after=[column_part(job, member, row), *rules, *worked.after])
        elif (of := BeamWorking(job, member, row)).within and is_beam:
            bare = _in_construction(job, member, facts, chosen, inner, worked=of.beam.props == 0)
            if cells["bearing"] or cells["load_bearing"]:
                bare = bare._replace(cases=[*bearing_parts(job, member, row, chosen), *bare.cases])
            worked = _composite_beam(of, bare, chosen)
        else:
            worked = inner(job, member, facts, chosen)
            if not has_no_frequency(job, np.array([member]), np.array([row]))[0]:
                worked = worked._replace(cases=[*worked.cases, *_frequency_parts(of, of.section["Ix"])])
    return worked._replace(
        inputs=[*worked.inputs, *_inputs(cells)], cases=_first(worked.cases, job, facts, chosen)
    )
