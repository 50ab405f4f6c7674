"""The moments that beams' reactions add to a column's diagram."""

from steelsieve.checks.detailed.working import DetailedDemand
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.detailed.frames import eccentricity
from steelsieve.kernels.nzs3404.detailed.frames.hooks import takes_most
from steelsieve.kernels.records import MAJOR
from steelsieve.report.sheet.case import AXES
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.figures import KN, KNM, MM, Unit, metres, number
from steelsieve.report.sheet.model import Table


def pattern_name(working: DetailedDemand) -> str:
    lane = working.lane
    return f", reactions' pattern {lane.pattern + 1} of {lane.patterns}" * bool(lane.patterns > 1)


def describe_diagram(case: DetailedCase) -> None:
    calc, cells, bench = case.calc, case.of.cells, case.working.bench
    if cells["first_floor"] is None:
        return
    calc.heading("Eccentricity of beams' reactions", "4.3.4")
    calc.say(
        f"Each reaction R acts at e from the centroid: at least {eccentricity.LEAST_OFFSET:g} mm beyond the "
        "face, or at the face of a cap. R is signed as the moment that it gives in this column length. "
        "The moments are in the actions below."
    )
    if case.working.lane.patterns > 1:
        calc.say("Where a value is a range, each pattern takes the greatest or least moment about each axis.")
    for floor in bench.reactions.floors[int(cells["first_floor"]) : int(cells["end_floor"])]:
        _floor(case, floor)
    calc.heading("Actions")


def _span(values: tuple[float, float], unit: Unit) -> str:
    return " to ".join(dict.fromkeys(number(unit.of(value)) for value in sorted(values)))


def _floor(case: DetailedCase, floor: Record) -> None:
    calc, section, bench = case.calc, case.of.record, case.working.bench
    combination, axis = bench.loading.combinations[case.demand.combination], AXES[floor.axis]
    terms = bench.loading.terms[combination.first_term : combination.end_term]
    rows, moments = [], []
    for term in terms:
        beams = bench.reactions.beams[floor.first_reaction : floor.end_reaction]
        for beam in beams[beams["case"] == term.case]:
            face = eccentricity.face_distance(section, floor.axis, beam.cap)
            near, far = (eccentricity.eccentricity(each, beam.offset, beam.cap) for each in face)
            moments.append(eccentricity.beam_moment(beam, term.factor, face))
            name, force = (
                case.of.job.load_set.cases.names[term.case],
                (beam.force - beam.spread, beam.force + beam.spread),
            )
            rows.append(
                [name, number(term.factor), _span(force, KN), _span((near, far), MM), _span(moments[-1], KNM)]
            )
    if not rows:
        return
    reach = "carries on to the root" if floor.level else "dies away"
    calc.say(f"About {axis} at x = {metres(floor.x)} m. The moment {reach} at x = {metres(floor.x_far)} m.")
    calc.add(Table(["Case", "Factor", "R (kN)", "e (mm)", "Moment (kN·m)"], "lrrrr", rows))
    share, totals = eccentricity.share_of(floor, section), map(sum, zip(*moments, strict=True))
    found = eccentricity.floor_moment(floor, bench.reactions.beams, terms, section)
    moment = found.most if takes_most(case.working.lane, floor.axis) else found.least
    total, part = min(
        ((a, b) for a in totals for b in share), key=lambda pair: abs(pair[0] * pair[1] - moment)
    )
    calc.step("moment of the floor", "4.3.4.2", "M_f", total, KNM)
    if share.most == 1.0:
        why = (
            "nothing across the floor"
            if floor.beyond == 0.0
            else "all or none, as the other length is not known"
        )
        calc.step(f"share: {why}", "4.3.4.3", "s_f", part)
    else:
        own = (section.Ix if floor.axis == MAJOR else section.Iy) / abs(floor.x_far - floor.x)
        stiffness = Unit("mm³")
        calc.given(
            ("I/L of this length", "K_1", own, stiffness),
            ("I/L across the floor", "K_2", eccentricity.stiffness_beyond(floor, section), stiffness),
        )
        calc.step("share", "4.3.4.3", f"s_f = {'-' * bool(part < 0)}K_1 / (K_1 + K_2)", part)
    calc.step("moment in this length", "4.3.4.3", "M_e = s_f * M_f", moment, KNM)
