"""Deflection, with the stiffness left at the service moment."""

import math
from typing import NamedTuple

from steelsieve.checks.cold_formed.working import DemandWorking
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.asnzs4600.effective.elements import SERVICE
from steelsieve.kernels.asnzs4600.service import deflection_ratios, service_moment, stiffness_left
from steelsieve.kernels.jit import Record
from steelsieve.kernels.records import MAJOR, MINOR, SHAPE_UNKNOWN
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed import curves, lateral
from steelsieve.report.sheet.cold_formed.bending import take_sense
from steelsieve.report.sheet.cold_formed.elements import bent_elements
from steelsieve.report.sheet.cold_formed.single import ratio
from steelsieve.report.sheet.cold_formed.terms import SENSES, bending_words, overall, principal, summed
from steelsieve.report.sheet.figures import KNM, MM, MM4, NONE, Unit, metres

_AXES = {"x": (MAJOR, t.DEFLECTION_X), "y": (MINOR, t.DEFLECTION_Y)}


class _Softened(NamedTuple):
    left: float  # Ieff / Ig
    sense: int
    M: float
    Mo: float = math.inf
    segment: Record = None


def _softest(working: DemandWorking, axis: str) -> _Softened:
    section, widths = working.of.record, working.of.widths
    moments = {sense: service_moment(section, working.demand, sense) for sense in SENSES[axis]}
    every = [
        _Softened(stiffness_left(section, sense, M, math.inf, widths), sense, M)
        for sense, M in moments.items()
    ]
    for segment in working.segments if axis == "x" and widths is None else ():
        M, Mo = segment.M * section.xx, working.elastic_moment(segment)
        left = stiffness_left(section, segment.sense, M, Mo, widths)
        if left == working.value("lateral") < min(each.left for each in every):
            every.append(_Softened(left, segment.sense, M, Mo, segment))
    return min(every, key=lambda each: (each.left, -each.M))


def _directly(calc: Calculation, working: DemandWorking, softest: _Softened) -> str:
    section, bending, top = working.of.record, working.of.record.bending[softest.sense], "M"
    take_sense(calc, section, softest.sense)
    calc.step("service moment, at most My", "7.1.4", "M", min(softest.M, bending.My), KNM)
    if softest.segment is not None:
        segment, top = softest.segment, "M_be"
        calc.say(f"Lateral buckling counts, from x = {metres(segment.start)} to {metres(segment.end)} m.")
        lateral.segment_moment(calc, working.of, segment, softest.Mo)
        Mbe = dsm.lateral_strength(calc["M"], softest.Mo)
        calc.step(
            "lateral buckling, with M for My",
            "7.1.4",
            f"M_be = {curves.lateral_formula(calc, 'M')}",
            Mbe,
            KNM,
        )
    formula = curves.local_formula(calc, curves.MOMENT, top)
    calc.step(
        "local, with M for My", "7.1.4", f"M_bl = {formula}", dsm.local_strength(calc[top], bending.Mol), KNM
    )
    if bending.Mod == math.inf:
        return "min(M_bl / M, 1)"
    formula = curves.distortional_formula(calc, curves.MOMENT, "M")
    calc.step(
        "distortional, with M for My",
        "7.1.4",
        f"M_bd = {formula}",
        dsm.distortional_moment(calc["M"], bending.Mod),
        KNM,
    )
    return "min(M_bl, M_bd, M) / M"


def _stiffness(calc: Calculation, working: DemandWorking, axis: str, effective: float) -> None:
    of, softest = working.of, _softest(working, axis)
    section, clause = of.record, "2.2.1.3" if of.widths else "7.1.4"
    gross = overall(section, "I_x" if axis == "x" and section.held else principal(section, axis))
    if softest.M == 0.0 or section.form == r.TUBE or section.lacks & 1 << softest.sense:
        calc.step("second moment, in full", "", f"I_e{axis} = {gross}", effective, MM4)
        return
    calc.heading(f"Stiffness {bending_words(section, softest.sense)}", clause)
    if of.widths:
        calc.step("service moment", clause, "M", softest.M, KNM)
        bent_elements(calc, of, softest.sense, softest.M, SERVICE)
        calc.step("effective over gross second moment", clause, "k_I", softest.left)
    else:
        calc.step(
            "effective over gross second moment",
            clause,
            f"k_I = {_directly(calc, working, softest)}",
            softest.left,
        )
    calc.step("taken for the whole span", clause, f"I_e{axis} = k_I * {gross}", effective, MM4)


def _curvature(calc: Calculation, working: DemandWorking, axis: str) -> None:
    """Leaves K and Δmax for the moments about one axis."""
    demand, member, index = working.demand, working.of.member, _AXES[axis][0]
    if demand.traits & SHAPE_UNKNOWN:
        calc.say(f"The shape of M*{axis} is unknown, so its peak is taken as uniform.")
    else:
        free = member.free_start or member.free_end
        datum = "the chord or the root's tangent, whichever gives more" if free else "the chord"
        calc.say(
            f"M*{axis} deflects it most at x = {metres(demand.x_deflection[index])} m, measured from {datum}."
        )
    calc.given(
        ("span", "L", demand.deflection_span[index], MM),
        ("span over deflection", "n_Δ", member.deflection_limit, NONE),
    )
    calc.aside("deflection allowed", "", "Δ_max = L / n_Δ", MM)
    calc.step("moment integrated twice", "", "K", demand.EI_needed[index] * calc["Δ_max"], Unit("N·mm³"))


def deflections(calc: Calculation, working: DemandWorking) -> None:
    of, demand = working.of, working.demand
    section, bent = of.record, [axis for axis, (index, _) in _AXES.items() if demand.EI_needed[index] > 0.0]
    if not bent:
        calc.say("Deflection is not checked: there is no moment.")
        return
    found = deflection_ratios(section, demand, working.value("lateral"), of.widths)
    coupled = ("x" in bent and section.yx > 0.0) or ("y" in bent and section.xy > 0.0)
    for axis in "xy" if coupled else bent:
        _stiffness(calc, working, axis, found.I1 if axis == "x" else found.I2)
    calc.heading("Deflection")
    for axis in bent:
        index, check = _AXES[axis]
        _curvature(calc, working, axis)
        if coupled:
            calc.step(
                "second moment needed", "", f"I_n{axis} = K / (E * Δ_max)", demand.EI_needed[index] / E, MM4
            )
        else:
            calc.step(
                "greatest deflection",
                "",
                f"Δ = K / (E * I_e{axis})",
                working.ratio(check) * calc["Δ_max"],
                MM,
            )
            ratio(calc, working, check, "Δ", "Δ_max")
    if coupled:
        _skew_deflections(calc, working, bent)


def _skew_deflections(calc: Calculation, working: DemandWorking, bent: list[str]) -> None:
    held, across = working.of.record.held, "s_θ * c_θ * abs(1 / I_ey - 1 / I_ex)"
    calc.say("The principal axes are skew, so each moment moves the section both ways.")
    terms = {
        t.DEFLECTION_X: {
            "x": "I_nx / I_ex" if held else "I_nx * (c_θ^2 / I_ex + s_θ^2 / I_ey)",
            "y": f"I_ny * {across}",
        },
        t.DEFLECTION_Y: {
            "x": "" if held else f"I_nx * {across}",
            "y": "I_ny * (s_θ^2 / I_ex + c_θ^2 / I_ey)",
        },
    }
    for check, by_axis in terms.items():
        if working.ratio(check) > 0.0:
            calc.interaction(
                working.of.named(check), summed(by_axis[axis] for axis in bent), working.ratio(check)
            )
