"""Struts of angles, channels and tees: 6.6, 8.4.6, and buckling with twist."""

import math

import numpy as np

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import connections as c
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed import struts
from steelsieve.kernels.nzs3404.detailed.adapt import twist_length, twists
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.detailed.connections import CONNECTED
from steelsieve.report.sheet.detailed.lane import listed_lane
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, NONE, Unit, amount, number
from steelsieve.report.sheet.restraint import work_segment
from steelsieve.report.sheet.section import axial_yield_stress
from steelsieve.report.sheet.stability import slenderness_reduction

_ROUTES = {
    struts.BY_SLENDERNESS: "6.6 applies, and allows for the eccentricity in the slenderness.",
    struts.BY_MOMENT: "6.6 does not apply, so the eccentric moment is added to the member's own (6.6.1.3).",
    struts.AS_ANGLE: "6.6.2 does not apply, so the angle is checked to 8.4.6.",
}


def lane_before_joining(working: DetailedWorking) -> Record:
    """The lane with the slenderness that 6.6 leaves, before 6.4 and 6.5 raise it."""
    lane = np.array([working.lane])[0]
    lane.slenderness[:] = listed_lane(working).slenderness
    if working.detail.compression > 0.0:
        struts.choose_route(lane, working.record, working.member, working.detail)
    return lane


def adapt(calc: Calculation, working: DetailedWorking) -> None:
    section, member, lane = working.record, working.member, lane_before_joining(working)
    if lane.route == struts.NO_ECCENTRICITY:
        return
    calc.heading(f"In compression, connected {CONNECTED[lane.connection]}", "6.6")
    _conditions(calc, working, lane.connection)
    calc.say(_ROUTES[lane.route])
    if lane.route != struts.BY_MOMENT and min(working.detail.fixity) < 1.0:
        calc.say("That clause allows for the fixity of the ends itself, so it takes no ke under 1.")
    if lane.route != struts.BY_SLENDERNESS:
        _eccentricity(calc, working)
        return
    about_x, about_y = (f"{lane.end_factor:g} * L_e{name} / r_{name}".removeprefix("1 * ") for name in "xy")
    clause = {r.ANGLE: "6.6.2", r.DOUBLE_ANGLE: "6.6.3", r.CHANNEL: "6.6.4", r.TEE: "6.6.5"}[section.form]
    if section.form == r.ANGLE:
        calc.given(
            (
                "radius about the loaded leg's axis",
                "r_h",
                struts.loaded_leg_radius(section, lane.connection),
                MM,
            )
        )
        about_y = f"max({about_y}, 0.7 * max(L_ex, L_ey) / r_h + 30)"
    about_x = f"max({about_x}, 0.7 * L_ex / r_x + 30)" if section.form == r.DOUBLE_ANGLE else "L_ex / r_x"
    for axis, name in enumerate("xy"):
        calc.given(
            (f"length about {name}", f"L_e{name}", struts.strut_length(member, working.detail, axis), MM)
        )
    calc.step("Le/r about x", clause, f"s_x = {about_x}", lane.slenderness[MAJOR])
    calc.step("Le/r about y", clause, f"s_y = {about_y}", lane.slenderness[MINOR])
    if lane.Nc_factor < 1.0:
        calc.say(f"With one bolt at each end, only {lane.Nc_factor:g} of φNc may be used (6.6.2(b)).")


def _conditions(calc: Calculation, working: DetailedWorking, connection: int) -> None:
    section, member, detail = working.record, working.member, working.detail
    if connection == c.STEM:
        return
    if connection != c.BOTH_SIDES:
        axis = MAJOR if connection in (c.FLANGE, c.ONE_SIDE) else MINOR
        slenderness = number(struts.own_slenderness(section, member, detail, axis))
        calc.say(f"6.6 needs L/r{'xy'[axis]} of {struts.SLENDER:g} or more, and it is {slenderness}.")
    if detail.end_bolts == 1.0 and connection in (c.WEB, c.FLANGE):
        calc.say("It needs two bolts at each end, and there is one.")
    if member.free_start or member.free_end:
        calc.say("It needs both ends connected, and one is free.")
    load = struts.transverse_load(working.lane, section, member, detail)
    if struts.carries_beams(detail):
        calc.say("It is not for a member that beams' reactions bend.")
    elif load.Mx + load.My > 0.0:
        calc.say(
            f"Transverse load is ignored below 0.1 Mbx = {amount(struts.SMALL_LOAD * load.Mbx, KNM)}, with "
            f"αm = {struts.UNIFORM_LOAD_ALPHA_M}, and 0.1 Msy = {amount(struts.SMALL_LOAD * load.Msy, KNM)} "
            f"(C6.6). The greatest moments are {amount(load.Mx, KNM)} and {amount(load.My, KNM)}."
        )


def _eccentricity(calc: Calculation, working: DetailedWorking) -> None:
    section, lane, given = working.record, working.lane, working.detail.gusset
    gusset = c.USUAL_GUSSET if math.isnan(given) else given
    face = c.eccentricity(section, lane.connection, c.USUAL_GUSSET) - c.USUAL_GUSSET / 2
    calc.given(("centroid to the connected face", "c_h", face, MM), ("gusset", "t_g", gusset, MM))
    same_side = lane.route == struts.AS_ANGLE and gusset == c.SAME_SIDE
    formula, clause = (
        "c_h - t_w / 2" if same_side else "c_h + t_g / 2",
        "8.4.6.4" if lane.route == struts.AS_ANGLE else "6.6.1.3",
    )
    calc.step("eccentricity", clause, f"e = {formula}", lane.e, MM)


def twist(calc: Calculation, working: DetailedWorking) -> None:
    section, lane, Lz = working.record, working.lane, twist_length(working.member)
    if not twists(section.form) or working.detail.compression == 0.0:
        return
    calc.heading("Elastic buckling with twist", "commentary C6.3.3")
    if Lz == 0.0:
        calc.say("The member is held against twist along its length.")
        return
    found = struts.twisting(lane, section, Lz)
    calc.given(
        ("length for twist", "L_z", Lz, MM),
        ("shear centre", "x_0", section.x0, MM),
        ("shear centre", "y_0", section.y0, MM),
    )
    calc.step("polar radius, squared", "", "r_o2 = (I_x + I_y) / A_g + x_0^2 + y_0^2", found.ro_squared, MM2)
    calc.step("torsional buckling load", "", "N_oz = (G * J + π^2 * E * I_w / L_z^2) / r_o2", found.Noz, KN)
    for axis, (name, load) in enumerate(zip("xy", (found.Nox, found.Noy), strict=True)):
        if lane.slenderness[axis] > 0.0:
            calc.let(f"s_{name}", lane.slenderness[axis])
            calc.step(
                f"flexural load about {name}", "4.8.2", f"N_o{name} = π^2 * E * A_g / s_{name}^2", load, KN
            )
    coupled = [
        name
        for name, offset, s in zip("xy", (section.x0, section.y0), lane.slenderness, strict=True)
        if abs(offset) > 1e-6 and s > 0.0
    ]
    if found.Nom == math.inf:
        calc.say("No mode with twist comes before flexure alone.")
    elif len(coupled) == 1:
        N, offset = f"N_o{coupled[0]}", f"{coupled[0]}_0"
        root = f"sqrt(({N} - N_oz)^2 + 4 * {offset}^2 / r_o2 * {N} * N_oz)"
        calc.step(
            "flexural-torsional load",
            "C6.3.3",
            f"N_om = 2 * {N} * N_oz / ({N} + N_oz + {root})",
            found.Nom,
            KN,
        )
    elif coupled:
        calc.say(
            "Nom is the least N for which ro2 (N - Nox)(N - Noy)(N - Noz) "
            "= N² x0² (N - Noy) + N² y0² (N - Nox)."
        )
        calc.step("flexural-torsional load", "C6.3.3", "N_om", found.Nom, KN)
    else:
        calc.step("twist alone comes first", "C6.3.3", "N_om = N_oz", found.Nom, KN)


def flexure_alone(case: DetailedCase, check: int) -> bool:
    if check != t.MEMBER_COMPRESSION_Y or "φN_cf" not in case.calc or case.working.final_ratio(check) == 0.0:
        return False
    case.take_actions(case.demand)
    case.calc.ratio(CHECKS[check], "N*", "φN_cf", case.working.final_ratio(check))
    return True


def _with_twist(case: DetailedCase, check: int) -> None:
    case.take_actions(case.demand)
    case.calc.ratio(CHECKS[check], "N*", "φN_cz", case.working.ratio(check))


def _angle_capacities(case: DetailedCase) -> None:
    calc, section, lane = case.calc, case.of.record, case.of.lane
    L = struts.angle_length(case.of.member, case.of.detail)
    found, Msx = struts.angle_strut(lane, section, L, case.demand.compression), min(lane.Msx)
    calc.say("The eccentric moment acts about h, the axis parallel to the loaded leg, and is uniform.")
    calc.given(
        ("length", "L", L, MM),
        ("radius about h", "r_h", struts.loaded_leg_radius(section, lane.connection), MM),
        ("cosine of the angle from x to h", "cosα", math.cos(found.alpha), NONE),
        ("its sine", "sinα", math.sin(found.alpha), NONE),
        ("nominal section capacity", "M_sx", Msx, KNM),
    )
    calc.step("eccentric moment", "8.4.6.4", "M*_h = N* * e / 1000", found.Mh, KNM)
    equation = f"λ_n = L / r_h * sqrt(k_f * {axial_yield_stress(case.of.section)} / 250)"
    calc.step("modified slenderness about h", "8.4.6.1", equation, found.lambda_n)
    slenderness_reduction(calc, found.lambda_n)
    calc.step("compression capacity about h", "8.4.6.1", "φN_ch = α_c * φN_s", PHI * found.Nch, KN)
    if found.Mo == math.inf:
        calc.step("L/t is within 35 × 250/fy", "8.4.6.2", "φM_bh = φ * M_sx", PHI * found.Mbx, KNM)
        return
    if c.has_unequal_legs(section):
        calc.given(("monosymmetry, the worse sense", "β_h", -abs(section.beta_x), MM))
        calc.aside("minor axis buckling load", "5.6.1.2", "P_y = π^2 * E * I_y / L^2", Unit("N"))
        clause, formula = "5.6.1.2", "sqrt(P_y * G * J + (β_h * P_y / 2)^2) + β_h * P_y / 2"
    else:
        clause, formula = "8.4.6.3", "525 * t_w / L * (250 / f_y) * M_sx"
    calc.step("elastic buckling moment", clause, f"M_oh = {formula}", found.Mo, KNM)
    equation = "α_sh = 0.6 * (sqrt((M_sx / M_oh)^2 + 3) - M_sx / M_oh)"
    calc.step("slenderness reduction", "5.6.1.1", equation, bending.slenderness_factor(Msx, found.Mo))
    calc.step("member moment capacity", "5.6.1.1", "φM_bh = φ * min(α_sh, 1) * M_sx", PHI * found.Mbx, KNM)


def _own_moments(case: DetailedCase, with_buckling: bool) -> str:
    """The terms that the member's own moments add."""
    case.take_actions(case.working.envelope)
    about_x = f"{case.moment('x')} / φM_sx"
    if with_buckling and case.working.ratio(t.MEMBER_MOMENT) > 0.0:
        work_segment(case, case.working.worst_segment(t.MEMBER_MOMENT))
        about_x = f"max({about_x}, {case.moment('x', 'M*_m')} / φM_bx)"
    case.calc.let("N*", case.demand.compression, KN)
    terms = {"x": about_x, "y": f"{case.moment('y')} / φM_sy"}
    return "".join(f" + {terms[axis]}" for axis in case.bent_axes)


def _angle_strut(case: DetailedCase, check: int) -> None:
    formula = "N* / φN_ch + M*_h / (φM_bh * cosα)" + _own_moments(case, True)
    _angle_capacities(case)
    if case.of.detail.end_bolts == 1.0:
        case.calc.say(f"With one bolt at each end, the limit is {struts.SINGLE_BOLT} (C8.4.6).")
        formula = f"({formula}) / {struts.SINGLE_BOLT}"
    case.calc.interaction(CHECKS[check], formula, case.working.ratio(check))


def _angle_section(case: DetailedCase, check: int) -> None:
    formula = "N* / φN_s + M*_h * cosα / φM_sx + M*_h * sinα / φM_sy" + _own_moments(case, False)
    case.calc.interaction(CHECKS[check], formula, case.working.ratio(check))


WORKINGS = {n.TORSIONAL_BUCKLING: _with_twist, n.ANGLE_STRUT: _angle_strut, n.ANGLE_SECTION: _angle_section}
