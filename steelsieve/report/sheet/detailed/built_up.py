"""Laced, battened and back-to-back members: 6.4, 6.5 and 7.4."""

import math

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import CHECKS, Named
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.detailed import built_up as clauses
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.detailed.lane import Reasons, millimetres, scale_moment_capacities
from steelsieve.report.sheet.detailed.struts import lane_before_joining
from steelsieve.report.sheet.figures import KN, KNM, MM, MM3, NONE
from steelsieve.report.sheet.inputs import Listed
from steelsieve.report.sheet.section import axial_yield_stress
from steelsieve.report.sheet.stability import slenderness_reduction

INPUTS: Listed = {
    "connector_spacing": ("Spacing of connectors", millimetres),
    "lacing": ("Lacing", str),
    "lacing_width": ("Width of lacing or battens", millimetres),
    "lacing_thickness": ("Thickness of lacing or battens", millimetres),
}


def _greatest_spacing(working: DetailedWorking) -> float:
    whole = clauses.whole_slenderness(lane_before_joining(working), working.detail)
    return clauses.greatest_spacing(working.record, working.detail, working.member.run_length, whole)


def adapt(calc: Calculation, working: DetailedWorking) -> None:
    section, lane, detail = working.record, working.lane, working.detail
    if section.components == 1.0:
        return
    calc.heading("Components acting as one", "6.4, 6.5, 7.4")
    compressed = clauses.has_compressed_component(lane, detail)
    calc.given(
        ("length", "L", working.member.run_length, MM),
        *((f"Le/r about {name}, as one", f"s_{name}m", calc[f"s_{name}"], NONE) for name in "xy"),
    )
    limits = ["50 * r_c", "0.6 * max(s_xm, s_ym) * r_c"] if compressed else ["300 * r_c"]
    if section.form <= r.DOUBLE_CHANNEL and (compressed or section.gap == 0.0):
        limits.append("L / 3")
    else:
        limits.append("L")
    if section.form == r.LACED:
        run = clauses.lacing_run(section, detail.lacing == clauses.DOUBLE, True)
        calc.step("spacing of the flattest lacing", "6.4.2.3", "L_l", run, MM)
        limits.append("L_l")
    clause = "7.4" if not compressed else "6.4.2.1" if section.form == r.LACED else "6.4.3.1"
    calc.step("greatest spacing", clause, f"L_max = min({', '.join(limits)})", _greatest_spacing(working), MM)
    given = detail.connector_spacing > 0.0
    calc.step("spacing" + ", as given" * int(given), "", "L_c" if given else "L_c = L_max", lane.spacing, MM)
    calc.aside("slenderness of a component", clause, "s_c1 = L_c / r_c")
    laced = section.form == r.LACED
    clause = "6.4.2.2" if laced else "6.4.3.2"
    calc.step("Le/r about x", clause, "s_x = max(s_xm, 1.4 * s_c1)", lane.slenderness[MAJOR])
    formula = "max(s_ym, 1.4 * s_c1)" if laced else "sqrt(s_ym^2 + s_c1^2)"
    calc.step("Le/r about y", clause, f"s_y = {formula}", lane.slenderness[MINOR])
    if section.form >= r.LACED and detail.My > 0.0:
        calc.say("A moment about y compresses one component, which can buckle between its supports.")
        calc.let("α_b", section.alpha_b)
        lambda_n = clauses.component_slenderness(lane, section)
        equation = f"λ_n = s_c1 * sqrt(k_f * {axial_yield_stress(working.section)} / 250)"
        calc.step("its modified slenderness", "6.3.3", equation, lambda_n)
        slenderness_reduction(calc, lambda_n)
        scale_moment_capacities(calc, "y", "α_c", Named("moment capacity left", "6.3.3"))


def shear(case: DetailedCase) -> None:
    """The shear that the links must carry, worked once for the case."""
    calc, section, lane, demand = case.calc, case.of.record, case.of.lane, case.demand
    Vx = case.working.envelope.Vx
    if section.components == 1.0 or demand.compression + Vx == 0.0:
        return
    calc.heading("Shear between the components", "6.4.1")
    calc.given(("applied shear", "V*_x", Vx, KN))
    V, formula = Vx + clauses.shear_between_components(lane, section, demand.compression), "V*_x"
    if demand.compression > 0.0:
        lambda_n = max(lane.lambda_n)
        calc.let("N*", demand.compression, KN)
        calc.given(
            ("the greater λn", "λ_n", lambda_n, NONE),
            ("its αc", "α_c", column_curve(lambda_n, section.alpha_b).alpha_c, NONE),
        )
        formula += " + max(π * (1 / α_c - 1) / λ_n, 0.01) * N*" if lambda_n > 0.0 else " + 0.01 * N*"
    calc.step("transverse shear", "6.4.1", f"V* = {formula}", V, KN)
    if section.form <= r.DOUBLE_CHANNEL:
        force = clauses.connector_shear(V, lane.spacing / section.r_single)
        calc.step("shear on each connection", "6.5.1.5", "V*_l = 0.25 * V* * s_c1", force, KN)


def _link(case: DetailedCase, check: int) -> None:
    calc, section, detail, fy = case.calc, case.of.record, case.of.detail, axial_yield_stress(case.of.section)
    found = clauses.link(
        case.of.lane, section, detail, calc["V*"], clauses.has_compressed_component(case.of.lane, detail)
    )
    calc.given(
        ("width of a bar", "b_l", detail.lacing_width, MM),
        ("its thickness", "t_l", detail.lacing_thickness, MM),
    )
    if section.form == r.BATTENED:
        calc.step("shear in a batten", "6.4.3.7", "V*_l = V* * L_c / (2 * s_c)", found.force, KN)
        calc.step("moment in a batten", "6.4.3.7", "M*_l = V* * L_c / 4 / 1000", found.moment, KNM)
        calc.aside("its moment capacity", "5.2", f"φM_l = φ * {fy} * t_l * b_l^2 / 6", KNM)
        calc.aside("its shear capacity", "5.11.3", f"φV_l = φ * 0.6 * {fy} * t_l * b_l / 1.5", KN)
        calc.interaction(CHECKS[check], "max(M*_l / φM_l, V*_l / φV_l)", case.working.ratio(check))
        return
    double = detail.lacing == clauses.DOUBLE
    calc.aside("length of a bar", "", f"L_b = sqrt(s_c^2 + {'L_c' if double else '(L_c / 2)'}^2)", MM)
    calc.step("force in a bar", "6.4.1", f"N*_l = V* * L_b / ({4 if double else 2} * s_c)", found.force, KN)
    equation = f"s_l = {'0.7 * ' * int(double)}L_b * sqrt(12) / min(b_l, t_l)"
    calc.step("its slenderness", "6.4.2.4", equation, found.slenderness)
    lambda_n = modified_slenderness(found.slenderness, 1.0, 1.0, section.fy_axial)
    calc.step("modified slenderness", "6.3.3", f"λ_n = s_l * sqrt({fy} / 250)", lambda_n)
    calc.given(("for a flat", "α_b", clauses.FLAT_ALPHA_B, NONE))
    slenderness_reduction(calc, lambda_n)
    calc.step("its capacity", "6.3.3", f"φN_l = φ * α_c * b_l * t_l * {fy}", found.force / found.ratio, KN)
    calc.ratio(CHECKS[check], "N*_l", "φN_l", case.working.ratio(check))


def _chord(case: DetailedCase, check: int) -> None:
    calc, section = case.calc, case.of.record
    case.take_actions(case.working.envelope)
    calc.let("N*", case.demand.compression + case.demand.tension, KN)
    moment = 0.25 * calc["V*"] * case.of.lane.spacing
    calc.step("moment in a component", "6.4.1", "M*_c = V* * L_c / 4 / 1000", moment, KNM)
    calc.aside("its modulus is at least", "", f"Z_c1 = A_g / 2 * r_c / {clauses.FIBRE_OVER_RADIUS}", MM3)
    equation = f"φM_c = φ * k_f * {axial_yield_stress(case.of.section)} * Z_c1"
    calc.step(
        "its capacity", "5.2", equation, moment / clauses.chord_ratio(case.of.lane, section, calc["V*"]), KNM
    )
    moments = "".join(f" + {case.moment(axis)} / φM_s{axis}" for axis in case.bent_axes)
    formula = f"N* / {case.axial_capacity}{moments} + M*_c / φM_c"
    calc.interaction(CHECKS[check], formula, case.working.ratio(check))


def _proportions(working: DetailedWorking) -> str:
    section, lane, detail = working.record, working.lane, working.detail
    strut = clauses.has_compressed_component(lane, detail)
    if section.form == r.BATTENED:
        least = clauses.least_batten(section, strut)
        width, thickness = map(millimetres, least)
        return f"A batten must be at least {width} wide and {thickness} thick"
    steepest = clauses.lacing_run(section, detail.lacing == clauses.DOUBLE, False)
    if lane.spacing < steepest:
        return f"The lacing is too steep: its nodes must be at least {millimetres(steepest)} apart"
    slenderness = math.ceil(clauses.link(lane, section, detail, 0.0, strut).slenderness)
    return f"A lacing bar's slenderness is {slenderness}, and its limit is {clauses.lacing_limit(strut):g}"


WORKINGS = {n.LACING: _link, n.CHORD_BENDING: _chord}
REASONS: Reasons = {
    n.CONNECTOR_SPACING: lambda each: f"They may be at most {millimetres(_greatest_spacing(each))} apart",
    n.LACING_PROPORTIONS: _proportions,
}
