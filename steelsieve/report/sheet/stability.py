"""Moment amplification, and member capacity in compression."""

import math

import numpy as np

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.kernels.diagrams.shape import DIVISIONS, Bending, bending_between, midspan_deflection
from steelsieve.kernels.diagrams.spans import SAME_LENGTH
from steelsieve.kernels.nzs3404.amplification import (
    DELTA_B_LIMIT,
    IMMATERIAL_MOMENT,
    braced_amplification,
    buckling_flexibility,
)
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.detailed.struts import buckling_slenderness
from steelsieve.kernels.nzs3404.tile import OVER_AMPLIFIED
from steelsieve.kernels.records import MAJOR, SHAPE_UNKNOWN
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.case import AXES, Case
from steelsieve.report.sheet.figures import KN, KNM, MM, NONE
from steelsieve.report.sheet.section import axial_yield_stress


def _end_moments(case: Case, axis: int, span: tuple[float, float]) -> Bending:
    points = case.diagram.points
    shape = bending_between(points, len(points), axis, *span, np.zeros(DIVISIONS + 1))
    larger, smaller = sorted((shape.start_moment, shape.end_moment), key=abs, reverse=True)
    case.calc.given(("greater end moment", "M_A", larger, KNM), ("other end moment", "M_B", smaller, KNM))
    return shape


def gradient(case: Case, symbol: str, beta: float, axis: int, span: tuple[float, float]) -> None:
    """The β that the kernels found over a length, from its end moments and transverse load."""
    calc, points, shape = case.calc, case.diagram.points, _end_moments(case, axis, span)
    if not shape.loaded:
        calc.step("end moment ratio βm", "4.4.3.2.3", symbol + " = -M_B / M_A" * bool(calc["M_A"]), beta)
        return
    if shape.load_reverses:
        calc.step("βt: the load's own moment changes sign", "4.4.3.2.4", symbol, beta)
        return
    total = midspan_deflection(points, len(points), axis, shape.start, shape.end)
    calc.step("midspan Δct, times EI/L²", "4.4.3.2.4", "m_ct", total, KNM)
    sign = "-" if total < (calc["M_A"] + calc["M_B"]) / 16 else ""
    with_load = f"abs(m_ct - (M_A + M_B) / 16) + (max({sign}M_A, 0) + max({sign}M_B, 0)) / 16"
    calc.aside("the same for Δcw", "4.4.3.2.4", f"m_cw = {with_load}", KNM)
    calc.step("βt, for transverse load", "4.4.3.2.4", f"{symbol} = max(1 - 2 * abs(m_ct) / m_cw, -1)", beta)


def _member_gradient(case: Case, axis: int) -> None:
    calc, member, name = case.calc, case.of.member, AXES[axis]
    beta, symbol = case.demand.beta[axis], f"β_{name}"
    span = (0.0, member.run_length) if axis == MAJOR else (member.bay_start, member.bay_end)
    share = member.le[axis] / (span[1] - span[0])
    shorter, longer = share < 1 - SAME_LENGTH, share > 1 + SAME_LENGTH
    no_gain = {
        "the diagram's shape is unknown": case.diagram.traits & SHAPE_UNKNOWN,
        "the depth varies": case.depth_varies and axis == MAJOR,
        "a cantilever": member.free_start or member.free_end,
        "Le is not the diagram's length": (shorter and beta == -1.0) or (longer and not member.sway[axis]),
    }
    if reason := next((text for text, applies in no_gain.items() if applies), None):
        calc.step(f"as for uniform moment: {reason}", "4.4.3.2", symbol, beta)
    elif shorter:
        _end_moments(case, axis, span)
        calc.given(("length between them", "L", span[1] - span[0], MM))
        equation = f"{symbol} = (1 - M_B / M_A) * (L_e{name} / L) - 1"
        calc.step("βm over the effective length", "4.4.3.2.3", equation, beta)
    else:
        gradient(case, symbol, beta, axis, span)


def amplification(case: Case) -> None:
    calc, demand, member = case.calc, case.demand, case.working.member
    for name in case.bent_axes:
        axis, delta = AXES.index(name), case.working.value(f"delta_{name}")
        if demand.compression == 0.0 and delta == 1.0:
            continue
        calc.heading(f"Moment amplification about {name}", "4.4.3")
        calc.let(f"L_e{name}", member.le[axis], MM)
        exhausted = case.working.value("exhausted")
        if demand.compression > 0.0 and not exhausted:
            _member_gradient(case, axis)
        if member.amplify and demand.cm[axis] == 0.0:
            calc.step("none, as the moments are from beams' reactions alone", "4.3.4.4", f"δ_{name}", delta)
            continue
        flexibility = case.working.value(f"per_Nom{name}")
        if demand.compression * flexibility > 0.0 and member.amplify and not exhausted:
            _braced(case, axis, flexibility)
        else:
            reason = "no compression" if demand.compression == 0.0 else "held along its length"
            reason = reason if member.amplify else "second-order forces"
            calc.step(
                f"braced factor: {'no moment capacity is left' if exhausted else reason}", "4.4.3.2", "δ_b", 1
            )
        named = ("δp, or a greater sway factor", "4.6.4.1") if "δ_p" in calc else ("sway factor", "4.4.3.3")
        calc.step(*named, "δ_s", demand.delta_s[axis])
        calc.step(f"factor on every M*{name}", "4.4.3", f"δ_{name} = max(δ_b, δ_s)", delta)


def _braced(case: Case, axis: int, flexibility: float) -> None:
    calc, demand, name = case.calc, case.demand, AXES[axis]
    formula = f"π^2 * E * I_{name} / L_e{name}^2"
    if case.depth_varies:
        formula = f"N_om{name}"
    elif not math.isclose(flexibility, buckling_flexibility(calc[f"I_{name}"], calc[f"L_e{name}"])):
        _modified_slenderness(case, axis)
        formula = f"π^2 * E * A_g * k_f * {axial_yield_stress(case.of.section)} / (250 * λ_n^2)"
    calc.step("elastic buckling load", "4.8.2", f"N_omb = {formula}", 1 / flexibility, KN)
    earthquake = case.of.job.load_set.cases.maybe_earthquake[demand.combination]
    beta = f"min(β_{name}, 0)" if earthquake else f"β_{name}"
    label = "moment gradient factor" + ", with earthquake" * earthquake
    calc.step(label, "4.4.3.2", f"c_m = 0.6 - 0.4 * {beta}", demand.cm[axis])
    delta_b = braced_amplification(demand.cm[axis], demand.compression * flexibility)
    calc.step("braced factor", "4.4.3.2.2", "δ_b = max(c_m / (1 - N* / N_omb), 1)", delta_b)
    if delta_b <= DELTA_B_LIMIT:
        return
    if not demand.indeterminate[axis]:
        reason = "which does not apply, as the member is a cantilever or has no end moments of its own"
    elif int(case.working.value("case_rules")) & OVER_AMPLIFIED:
        reason = f"which fails the section unless this moment is under {IMMATERIAL_MOMENT:.0%} of φMs"
    else:
        reason = f"which is not applied, as the amplified moment is under {IMMATERIAL_MOMENT:.0%} of φMs"
    calc.say(f"That is over the limit of {DELTA_B_LIMIT} in 4.4.2.1, {reason}.")


def _modified_slenderness(case: Case, axis: int) -> float:
    calc, section, name = case.calc, case.of.section, AXES[axis]
    slenderness, formula = case.of.member.le[axis] / section[f"r{name}"], f"L_e{name} / r_{name}"
    if f"s_{name}" in calc and not math.isclose(calc[f"s_{name}"], slenderness):
        slenderness, formula = calc[f"s_{name}"], f"s_{name}"
    lambda_n = modified_slenderness(slenderness, 1.0, section["kf"], section["fy_axial"])
    formula += f" * sqrt(k_f * {axial_yield_stress(section)} / 250)"
    if isinstance(case.of, DetailedWorking) and not math.isclose(case.of.lane.lambda_n[axis], lambda_n):
        lambda_n, formula = case.of.lane.lambda_n[axis], f"λ_n{name}"
        calc.let(formula, lambda_n)
    calc.step("modified slenderness", "6.3.3", f"λ_n = {formula}", lambda_n)
    return lambda_n


def slenderness_reduction(calc: Calculation, lambda_n: float) -> float:
    """αc, from the λn and αb that the symbols hold."""
    curve = column_curve(lambda_n, calc["α_b"])
    if curve.alpha_c == 1.0:
        calc.step("too stocky to buckle", "6.3.3", "α_c", curve.alpha_c)
        return curve.alpha_c
    equation = "α_a = 2100 * (λ_n - 13.5) / (λ_n^2 - 15.3 * λ_n + 2050)"
    calc.step("slenderness modifier", "6.3.3", equation, curve.alpha_a)
    calc.step("slenderness", "6.3.3", "λ = λ_n + α_a * α_b", curve.slenderness)
    calc.step("imperfection", "6.3.3", "η = max(0.00326 * (λ - 13.5), 0)", curve.eta)
    calc.aside("column curve factor", "6.3.3", "ξ = ((λ / 90)^2 + 1 + η) / (2 * (λ / 90)^2)")
    equation = "α_c = ξ * (1 - sqrt(1 - (90 / (ξ * λ))^2))"
    calc.step("slenderness reduction", "6.3.3", equation, curve.alpha_c)
    return curve.alpha_c


def compression(case: Case) -> None:
    calc, lane = case.calc, case.of.lane if isinstance(case.of, DetailedWorking) else None
    factor = 1.0 if lane is None else lane.Nc_factor
    formula = "α_c * φN_s" if factor == 1.0 else f"{factor:g} * α_c * φN_s"
    twists = lane is not None and lane.Nom < math.inf
    y_is_major = lane is not None and bool(lane.y_is_major)
    for axis, name in enumerate(AXES):
        calc.heading(f"Buckling in compression about {name}", "6.3.3")
        calc.given(
            ("effective length", f"L_e{name}", case.of.member.le[axis], MM),
            ("Table 6.3.3(1)", "α_b", case.of.section["alpha_b"], NONE),
        )
        alpha_c = slenderness_reduction(calc, _modified_slenderness(case, axis))
        if (twists or y_is_major) and name == "y":
            calc.step(
                "capacity in flexure alone",
                "6.3.3",
                f"φN_cf = {formula}",
                factor * alpha_c * calc["φN_s"],
                KN,
            )
        else:
            capacity = 1 / case.working.value(f"per_Nc{name}")
            calc.step("member compression capacity", "6.3.3", f"φN_c{name} = {formula}", capacity, KN)
    if lane is not None and twists:
        calc.heading("Flexural-torsional buckling", "commentary C6.3.3")
        calc.let("N_om", lane.Nom, KN)
        lambda_n = buckling_slenderness(lane.Ns, lane.Nom)
        calc.step("modified slenderness", "6.3.4", "λ_n = 90 * sqrt(φN_s / (φ * N_om))", lambda_n)
        capacity = factor * slenderness_reduction(calc, lambda_n) * calc["φN_s"]
        calc.step("capacity with twist", "C6.3.3", f"φN_cz = {formula}", capacity, KN)
    if twists or y_is_major:
        equation = f"φN_cy = min(φN_cf{', φN_cz' * int(twists)}{', φN_cx' * y_is_major})"
        calc.step("least capacity, for section 8", "8.4", equation, 1 / case.working.value("per_Ncy"), KN)
