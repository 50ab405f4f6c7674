"""Each action of one combination, checked alone."""

import math
from typing import NamedTuple

from steelsieve.checks.cold_formed.working import Buckled, DemandWorking
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import strength
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed import lateral
from steelsieve.report.sheet.cold_formed.bending import take_sense
from steelsieve.report.sheet.cold_formed.reduction import sheeted_capacity
from steelsieve.report.sheet.cold_formed.terms import FLANGES, SENSES, bending_words
from steelsieve.report.sheet.figures import KN, KNM, MM, NONE, metres, number, ratio_text
from steelsieve.report.sheet.model import Table

_CHECKS = {"x": (t.SECTION_MOMENT_X, t.DISTORTIONAL_X), "y": (t.SECTION_MOMENT_Y, t.DISTORTIONAL_Y)}


class Bent(NamedTuple):
    """A check of a moment, kept for the interactions."""

    ratio: float
    check: int
    moment: float
    capacity: float


def ratio(calc: Calculation, working: DemandWorking, check: int, demand: str, capacity: str) -> None:
    if working.ratio(check) > 0.0:
        calc.ratio(working.of.named(check), demand, capacity, working.ratio(check))


def interaction(calc: Calculation, working: DemandWorking, check: int, formula: str) -> None:
    calc.interaction(working.of.named(check), formula, working.ratio(check))


def resolved(working: DemandWorking, axis: str) -> str:
    """The formula of the part of a moment that acts about the axis checked."""
    return "c_θ * " * (working.value(axis * 2) != 1.0) + f"M*_{axis}"


def lag(working: DemandWorking, axis: str) -> str:
    """The factor on a moment capacity, ready to go before it."""
    return "k_s * " * (axis == "x" and working.value("lag") != 1.0)


def shear_lag(calc: Calculation, working: DemandWorking) -> None:
    if not lag(working, "x"):
        return
    section, span = working.of.record, working.demand.lag_span
    calc.heading("Shear lag under a concentrated load", "2.1.3.3")
    calc.given(
        ("bent length", "l", span, MM),
        ("flange projection", "b_f", section.lag_width, MM),
        ("flanges' share of Ix", "k_f", section.flange_share, NONE),
    )
    found = strength.shear_lag_ratio(span / section.lag_width)
    calc.step(f"width ratio at l / bf = {number(span / section.lag_width)}", "Table 2.1.3.3", "ρ_s", found)
    calc.step(
        "factor on moment capacities", "2.1.3.3", "k_s = 1 - k_f * (1 - ρ_s)", 1.0 / working.value("lag")
    )


def axial(calc: Calculation, working: DemandWorking) -> None:
    demand = working.demand
    if working.ratio(t.TENSION) + working.ratio(t.COMPRESSION) == 0.0:
        return
    calc.heading("Axial force")
    calc.let("N*_t", demand.tension, KN)
    ratio(calc, working, t.TENSION, "N*_t", "φN_t")
    ratio(calc, working, t.COMPRESSION, "N*", "φN_c")
    if working.ratio(t.DISTORTIONAL_COMPRESSION) > 0.0:
        calc.step(
            "design distortional capacity", "", "φN_cd = φ_c * N_cd", 1.0 / working.value("per_Ncd"), KN
        )
        ratio(calc, working, t.DISTORTIONAL_COMPRESSION, "N*", "φN_cd")


def worse_sense(working: DemandWorking, axis: str, moments: list[float], field: str) -> int:
    """That with the greater ratio, given the tile's field of reciprocal capacities."""
    return max(SENSES[axis], key=lambda sense: moments[sense] * working.value(field, sense))


def _moment(
    calc: Calculation, working: DemandWorking, axis: str, check: int, field: str, equation: str
) -> Bent:
    section, moments = working.of.record, working.demand.M
    sense = worse_sense(working, axis, moments, field)
    take_sense(calc, section, sense)
    calc.let(f"M*_{axis}", moments[sense], KNM)
    if field == "per_Mb":
        calc.let("M_b", 1.0 / (section.phi_b * working.value(field, sense)), KNM)
    if field == "per_Ms" and not math.isclose(calc["φ_s"] * calc["M_s"] * working.value(field, sense), 1.0):
        calc.step(
            "without the reserve, as it twists or can buckle",
            "3.3.2.3, 3.7",
            "M_s",
            section.bending[sense].Ms_yield,
            KNM,
        )
    symbol, formula = equation.split(" = ")
    capacity = 1.0 / (working.value(field, sense) * (working.value("lag") if axis == "x" else 1.0))
    name = bending_words(section, sense).partition(", ")[2]
    calc.step(name, "", f"{symbol}{axis} = {lag(working, axis)}{formula}", capacity, KNM)
    ratio(calc, working, check, resolved(working, axis), symbol + axis)
    return Bent(working.ratio(check), check, moments[sense], capacity)


def moments(calc: Calculation, working: DemandWorking, axis: str) -> Bent | None:
    """Returns the check that governs about this axis, if there is a moment."""
    local, distortional = _CHECKS[axis]
    checks = [(local, "per_Ms", "φM_s = φ_s * M_s"), (distortional, "per_Mbd", "φM_bd = φ_b * M_bd")]
    checks += [(t.LATERAL_Y, "per_Mb", "φM_b = φ_b * M_b")] * (axis == "y")
    checks = [each for each in checks if working.ratio(each[0]) > 0.0]
    if checks:
        calc.heading(f"Moment about {axis}")
    found = [_moment(calc, working, axis, *each) for each in checks]
    if axis == "x" and working.ratio(t.LATERAL_X) > 0.0:
        found.append(_segments(calc, working))
    elif axis == "x" and checks and working.of.record.form != r.TUBE:
        calc.say("The compression flange is held throughout, so there is no lateral buckling.")
    return max(found, key=lambda bent: bent.ratio, default=None)


def _segment_row(working: DemandWorking, place: int, buckled: Buckled) -> list[str]:
    segment, section = buckled.segment, working.of.record
    lengths = (
        metres(x) if x < math.inf else "not held"
        for x in (segment.start, segment.end, segment.ley, segment.lez)
    )
    moments = (number(KNM.of(moment)) for moment in (segment.M, buckled.Mo, buckled.Mb))
    figure = ratio_text(buckled.ratio, working.of.job.limit)
    return [
        str(place + 1),
        FLANGES[segment.sense],
        *lengths,
        f"{lateral.gradient_of(section, segment):.3f}",
        *moments,
        figure,
    ]


def _segments(calc: Calculation, working: DemandWorking) -> Bent:
    of, every = working.of, [working.buckled(segment) for segment in working.segments]
    worst = max(range(len(every)), key=lambda place: every[place].ratio)
    segment, Mo, _, figure = every[worst]
    calc.heading("Lateral buckling", "D2.1, " + ("3.3.3" if of.widths else "7.2.2"))
    calc.say("Each flange is divided at its own restraints. Lengths are in m, and moments in kN·m.")
    headers = ["Segment", "Flange", "From", "To", "ley", "lez", "Cb", "M*", "Mo", "Mb", "Utilisation"]
    rows = [_segment_row(working, place, buckled) for place, buckled in enumerate(every)]
    calc.add(Table(headers, "ll" + "r" * (len(headers) - 2), rows, [worst]))
    if len(every) > 1:
        calc.say(f"Segment {worst + 1} governs.")
    lateral.segment_moment(calc, of, segment, Mo)
    lateral.member_moment(calc, of, segment.sense)
    sheeted = sheeted_capacity(calc, of, segment)
    capacity = segment.M * working.value("xx") / figure
    equation = f"φM_bx = {lag(working, 'x')}φ_b * {'max(M_b, M_R)' if sheeted else 'M_b'}"
    calc.step("design member capacity", "", equation, capacity, KNM)
    calc.let("M*_x", segment.M, KNM)
    ratio(calc, working, t.LATERAL_X, resolved(working, "x"), "φM_bx")
    return Bent(figure, t.LATERAL_X, segment.M, capacity)


def shears(calc: Calculation, working: DemandWorking) -> None:
    if working.ratio(t.SHEAR_Y) + working.ratio(t.SHEAR_X) == 0.0:
        return
    calc.heading("Shear")
    Vy, Vx = working.demand.V[MAJOR], working.demand.V[MINOR]
    calc.let("V*_y", Vy, KN)
    calc.let("V*_x", Vx, KN)
    resultant = working.of.record.form == r.TUBE and Vx > 0.0
    ratio(
        calc,
        working,
        t.SHEAR_Y,
        "sqrt(V*_y^2 + V*_x^2)" if resultant else "V*_y",
        "φV_vx" if resultant else "φV_vy",
    )
    ratio(calc, working, t.SHEAR_X, "V*_x", "φV_vx")
