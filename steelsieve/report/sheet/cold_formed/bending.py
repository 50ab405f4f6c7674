"""A section's moment capacities in one sense of bending, with no lateral buckling."""

import math

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import strength
from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.asnzs4600.effective.elements import AT_COMPRESSION_FIBRE, FIRST_YIELD, FULL_FLANGE_K
from steelsieve.kernels.asnzs4600.section import Widths, modulus_at
from steelsieve.kernels.jit import Record
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed import curves
from steelsieve.report.sheet.cold_formed.elements import bent_elements
from steelsieve.report.sheet.cold_formed.terms import bending_words, has_holes, summed
from steelsieve.report.sheet.figures import KNM, MM3, MPA, NONE


def take_sense(calc: Calculation, section: Record, sense: int) -> None:
    """Give the symbols of bending their values in this sense."""
    bending = section.bending[sense]
    for field in ("My", "Mynet", "Mp", "Mol", "Mod", "Ms", "Mbd"):
        calc.let(f"M_{field[1:]}", bending[field], KNM)
    calc.let("M_rl", bending.local_reserve, KNM)
    calc.let("Z_f", section.Zc[bending.direction], MM3)
    calc.let("φ_s", bending.phi_s)


def section_moments(calc: Calculation, working: MemberWorking, sense: int) -> None:
    section = working.record
    clause = "3.6.2" if section.form == r.TUBE else "3.3.2, 3.3.3.3" if working.widths else "7.2.2"
    calc.heading(f"Bending {bending_words(section, sense)}", clause)
    take_sense(calc, section, sense)
    if section.lacks & 1 << sense:
        calc.say("The standard gives the section no capacity in this sense.")
    elif section.form == r.TUBE:
        _tube(calc, section, sense)
    elif working.widths is None:
        _directly(calc, section, section.bending[sense])
    else:
        _effectively(calc, working, sense, working.widths)


def _tube(calc: Calculation, section: Record, sense: int) -> None:
    bending = section.bending[sense]
    calc.given(
        ("section modulus", "Z_f", calc["Z_f"], MM3), ("strength reduction", "φ_s", bending.phi_s, NONE)
    )
    calc.step("wall slenderness", "3.6.2", "λ_t = d / t * f_y / E", section.d / section.t * section.fy / E)
    formula = "0.328 * E * Z_f * t / d"
    if calc["λ_t"] <= 0.318:
        formula = "1.25 * f_y * Z_f" if calc["λ_t"] <= 0.0714 else "(0.97 + 0.02 / λ_t) * f_y * Z_f"
    calc.step("moment capacity", "3.6.2", f"M_s = {formula}", bending.Ms, KNM)


def _directly(calc: Calculation, section: Record, bending: Record) -> None:
    direction, holed = bending.direction, has_holes(section)
    stresses = [("local", "f_ol", bending.fol, MPA), ("distortional", "f_od", bending.fod, MPA)]
    calc.given(
        ("compression fibre", "Z_f", section.Zc[direction], MM3),
        ("tension fibre", "Z_t", section.Zt[direction], MM3),
        *([("at a hole", "Z_net", section.net_Z[direction], MM3)] if holed else []),
        *([("plastic modulus", "S", section.S[direction], MM3)] if bending.Mp > bending.My else []),
        *(stress for stress in stresses if stress[2] < math.inf),
    )
    calc.step("first yield", "7.2.2.2", "M_y = min(Z_f, Z_t) * f_y", bending.My, KNM)
    if holed:
        calc.step(
            "first yield at a hole", "7.2.2.3", "M_ynet = min(Z_net, Z_f, Z_t) * f_y", bending.Mynet, KNM
        )
    if bending.Mp > bending.My:
        calc.step("plastic moment", "7.2.2.2", "M_p = S * f_y", bending.Mp, KNM)
    if bending.Mol < math.inf:
        calc.step("elastic local buckling", "7.2.2.3", "M_ol = Z_f * f_ol", bending.Mol, KNM)
    else:
        calc.let("λ_l", 0.0)
    formula = curves.local_formula(calc, curves.MOMENT, "M_y")
    if reserve := curves.reserve_formula(calc, "λ_l", dsm.LOCAL_LIMIT):
        calc.step("inelastic reserve", "7.2.2.3", f"M_rl = {reserve}", bending.local_reserve, KNM)
    formula = summed([f"min({formula}, M_ynet)" if holed else formula, "M_rl" * bool(reserve)])
    calc.step("local capacity, fully braced", "7.2.2.3", f"M_s = {formula}", bending.Ms, KNM)
    if bending.Mod == math.inf:
        calc.say("The section has no distortional mode in this sense.")
        return
    calc.step("elastic distortional buckling", "7.2.2.4", "M_od = Z_f * f_od", bending.Mod, KNM)
    formula = curves.holed_formula(calc, curves.MOMENT, dsm.holed_limits_moment(bending.My, bending.Mynet))
    formula = summed([formula, curves.reserve_formula(calc, "λ_d", dsm.DISTORTIONAL_LIMIT_M)])
    calc.step("distortional capacity", "7.2.2.4", f"M_bd = {formula}", bending.Mbd, KNM)


def _effectively(calc: Calculation, working: MemberWorking, sense: int, widths: Widths) -> None:
    section, bending = working.record, working.record.bending[sense]
    direction, fy = bending.direction, section.fy
    bent_elements(calc, working, sense, fy)
    calc.given(
        ("full modulus", "Z_f", section.Zc[direction], MM3),
        ("effective modulus", "Z_e", modulus_at(section, direction, fy, FIRST_YIELD, widths), MM3),
        (f"{'' if section.stiffened[direction] else 'un'}stiffened flange", "φ_s", bending.phi_s, NONE),
    )
    calc.step("yield of the full section", "3.3.3.2.1", "M_y = Z_f * f_y", bending.My, KNM)
    if bending.Ms > bending.M_sheeted:
        calc.step("first yield", "3.3.2.2", "M_e = Z_e * f_y", bending.M_sheeted, KNM)
        calc.step("section capacity, with inelastic reserve", "3.3.2.3", "M_s", bending.Ms, KNM)
    else:
        calc.step("section capacity", "3.3.2.2", "M_s = Z_e * f_y", bending.Ms, KNM)
    if bending.fod == math.inf:
        calc.say("The section has no distortional mode in this sense.")
        return
    calc.let("f_od", bending.fod, MPA)
    calc.aside("distortional slenderness", "3.3.3.3", "λ_d = sqrt(f_y / f_od)")
    fc = strength.flange_distortion_stress(fy, bending.fod)
    formula = "f_y" if calc["λ_d"] <= 0.674 else "f_y / λ_d * (1 - 0.22 / λ_d)"
    calc.step("critical stress", "3.3.3.3(a)", f"f_c = {formula}", fc, MPA)
    formula = "Z_f * f_c"
    if section.k_phi_negative[direction]:
        calc.say("The web gives the flange no rotational restraint, so the effective modulus is used.")
        bent_elements(calc, working, sense, fc, FULL_FLANGE_K)
        Zc = modulus_at(section, direction, fc, FULL_FLANGE_K, widths)
        calc.step("effective modulus at fc", "3.3.3.3(a)", "Z_c", Zc, MM3)
        formula = "Z_c * f_c"
    if section.form > r.PAIR:
        _web_distortion(calc, working, sense, widths)
        formula = f"min({formula}, Z_cw * f_cw)"
    calc.step("distortional capacity", "3.3.3.3", f"M_bd = {formula}", bending.Mbd, KNM)


def _web_distortion(calc: Calculation, working: MemberWorking, sense: int, widths: Widths) -> None:
    section, bending = working.record, working.record.bending[sense]
    fc = strength.web_distortion_stress(section.fy, bending.fod)
    formula = "f_y" if calc["λ_d"] <= 0.59 else "0.59 * f_y / λ_d" if calc["λ_d"] <= 1.70 else "f_od"
    calc.step("or, if the web bends", "3.3.3.3(b)", f"f_cw = {formula}", fc, MPA)
    bent_elements(calc, working, sense, fc, AT_COMPRESSION_FIBRE)
    Zc = modulus_at(section, bending.direction, fc, AT_COMPRESSION_FIBRE, widths)
    calc.step("effective modulus at fcw", "3.3.3.3(b)", "Z_cw", Zc, MM3)
