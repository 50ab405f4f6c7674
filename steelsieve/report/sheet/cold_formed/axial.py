"""Capacities in tension and in compression, which are the same in every combination."""

import math

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.checks.working import LANE
from steelsieve.kernels.asnzs4600 import assemblies, tubes
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.constants import PHI_TENSION
from steelsieve.kernels.asnzs4600.effective.section import effective_area
from steelsieve.kernels.asnzs4600.lanes import member_lengths, spacing_of
from steelsieve.kernels.asnzs4600.member import Column, Lengths, built_up, column, net_tension_area, usual_kt
from steelsieve.kernels.jit import Record
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed import curves
from steelsieve.report.sheet.cold_formed.elements import compressed_elements
from steelsieve.report.sheet.cold_formed.overall import elastic_stress
from steelsieve.report.sheet.cold_formed.terms import has_holes, least
from steelsieve.report.sheet.figures import KN, MM, MM2, MPA, NONE

_NO_DISTORTION = "The section has no distortional mode in compression."
_TUBE_AREA = "A_o + min(f_y / (2 * f_oc), 1) * (A_g - A_o)"


def tension(calc: Calculation, working: MemberWorking) -> None:
    section, detail = working.record, working.detail
    calc.heading("Tension", "3.2")
    if section.lacks & r.STRETCHES:
        calc.say("The standard gives the section no capacity in tension.")
        return
    kt, An = (
        usual_kt(section) if math.isnan(detail.kt) else detail.kt,
        net_tension_area(section, detail.bolt_width),
    )
    calc.given(
        ("area, less holes", "A_n", An, MM2),
        ("end connection", "k_t", kt, NONE),
        ("in tension", "φ_t", PHI_TENSION, NONE),
    )
    equation = "φN_t = φ_t * min(A_g * f_y, 0.85 * k_t * A_n * f_u)"
    calc.step("design tension capacity", "3.2.2", equation, 1.0 / working.tile.per_Nt[LANE], KN)


def section_compression(calc: Calculation, working: MemberWorking) -> None:
    section = working.record
    clause = "3.6.3" if section.form == r.TUBE else "3.4.1, 3.4.2" if working.widths else "7.2.1"
    calc.heading("Compression, with no overall buckling", clause)
    if section.lacks & r.COMPRESSES:
        calc.say("The standard gives the section no capacity in compression.")
        return
    if section.form == r.TUBE:
        Ao = tubes.tube_area(section.d, section.t, section.fy, section.Ag, math.inf).Ao
        calc.step("reduced area", clause, "A_o = min(0.037 * E * t / (d * f_y) + 0.667, 1) * A_g", Ao, MM2)
        formula = "A_o * f_y"
    else:
        formula = _effectively(calc, working) if working.widths else _directly(calc, section)
    calc.step("section capacity", clause, f"N_s = {formula}", section.Ns, KN)


def _directly(calc: Calculation, section: Record) -> str:
    Ag, holed = section.Ag, has_holes(section)
    calc.let("f_ol", section.fol_axial, MPA)
    calc.let("f_od", section.fod_axial, MPA)
    calc.let("N_ynet", section.net_Ag * section.fy, KN)
    calc.aside("squash load", "7.2.1.2", "N_y = A_g * f_y", KN)
    if holed:
        calc.aside("squash load at a hole", "7.2.1.3", "N_ynet = A_net * f_y", KN)
    if section.fod_axial < math.inf:
        calc.aside("elastic distortional buckling", "7.2.1.4", "N_od = A_g * f_od", KN)
        formula = curves.holed_formula(
            calc, curves.FORCE, dsm.holed_limits_compression(calc["N_y"], calc["N_ynet"])
        )
        calc.step("distortional capacity", "7.2.1.4", f"N_cd = {formula}", section.Ncd, KN)
    else:
        calc.say(_NO_DISTORTION)
    calc.step("elastic local buckling", "7.2.1.3", "N_ol = A_g * f_ol", Ag * section.fol_axial, KN)
    return least(
        [curves.local_formula(calc, curves.FORCE, "N_y"), "N_ynet" * holed, "N_cd" * ("N_cd" in calc)]
    )


def _effectively(calc: Calculation, working: MemberWorking) -> str:
    assert working.widths is not None
    section, (shapes, plates) = working.record, working.widths
    fy, fod = section.fy, section.fod_axial
    compressed_elements(calc, working, fy)
    calc.step("effective area at yield", "3.4.1", "A_e", effective_area(shapes[0], plates, fy).Ae, MM2)
    calc.let("f_od", fod, MPA)
    formula = "(1 - 0.25 * (f_od / f_y)^0.6) * (f_od / f_y)^0.6"
    if fod >= fy / 13.0:
        formula = (
            "(1 - f_y / (4 * f_od))" if fod > 0.5 * fy else "(0.055 * (sqrt(f_y / f_od) - 3.6)^2 + 0.237)"
        )
    if fod < math.inf:
        calc.step("distortional capacity", "3.4.2", f"N_cd = A_g * f_y * {formula}", section.Ncd, KN)
    else:
        calc.say(_NO_DISTORTION)
    calc.aside("yield of the effective area", "3.4.1", "N_e = A_e * f_y", KN)
    return least(["N_e", "N_cd" * ("N_cd" in calc)])


def member_compression(calc: Calculation, working: MemberWorking) -> None:
    section, detail, traits = working.record, working.detail, working.tile.traits[LANE]
    clause = "3.6.3" if section.form == r.TUBE else "3.4.1" if working.widths else "7.2.1"
    calc.heading("Compression", f"{clause}, D1.1")
    lengths, ley = member_lengths(working.member, detail), "l_ey"
    named = zip(("about x", "about y", "for twist"), ("l_ex", "l_ey", "l_ez"), lengths, strict=True)
    calc.given(*((f"length {about}", symbol, length, MM) for about, symbol, length in named))
    if section.form == r.PAIR and lengths.ley > 0.0:
        spacing, ley = spacing_of(section, working.member, detail), "l_em"
        lengths = built_up(section, lengths, spacing)
        calc.given(
            ("connectors apart", "s", spacing, MM), ("least r of one Cee", "r_min", section.r_single, MM)
        )
        equation = "l_em = r_y * sqrt((l_ey / r_y)^2 + (s / r_min)^2)"
        calc.step("length for the built-up slenderness", "4.1.2", equation, lengths.ley, MM)
    sheeted = bool(traits & t.SHEETED_COLUMN)
    if sheeted:
        _sheeted(calc, working)
        lengths = Lengths(lengths.lex, 0.0, 0.0)
    elif traits & t.SHEETED_COLUMN_REFUSED:
        calc.say("The section, its span or its supports are outside 3.4.3, so the sheeting is not counted.")
    strut = column(section, lengths, working.widths)
    elastic_stress(calc, section, lengths, strut, ley)
    formula = _strut(calc, working, strut)
    calc.step("member capacity", clause, f"N_c = {formula}", strut.Nc, KN)
    squashes = bool(section.Ns < min(strut.Nc, section.Ncd))
    equation = f"φN_c = φ_c * {least(['N_c', 'N_cs' * sheeted, 'N_s' * squashes])}"
    calc.step("design member capacity", clause, equation, 1.0 / working.tile.per_Nc[LANE], KN)


def _sheeted(calc: Calculation, working: MemberWorking) -> None:
    section, offset = working.record, working.detail.screw_offset
    calc.say("The sheeting holds the strut about y, so only buckling about x is worked after this.")
    calc.given(("screw position", "s_f", offset if section.form == r.ZED else 1.0 - offset, NONE))
    factors = "(0.79 * s_f + 0.54) * (0.046 * t + 0.93) * (0.1 * min(b_1, b_2) - 0.064 * d + 22.8)"
    capacity = assemblies.sheeted_column(section, offset, working.member.run_length)
    calc.step("with one flange sheeted", "3.4.3", f"N_cs = {factors} * E * A_g / 29500", capacity, KN)


def _strut(calc: Calculation, working: MemberWorking, strut: Column) -> str:
    section, buckles = working.record, strut.foc < math.inf
    clause = "3.6.3" if section.form == r.TUBE else "3.4.1" if working.widths else "7.2.1.2"
    formula = "f_y"
    if buckles:
        calc.aside("overall slenderness", clause, "λ_c = sqrt(f_y / f_oc)")
        formula = "0.658^(λ_c^2) * f_y" if calc["λ_c"] <= 1.5 else "0.877 / λ_c^2 * f_y"
    calc.step("critical stress", clause, f"f_n = {formula}", strut.fn, MPA)
    if section.form == r.TUBE:
        calc.step("effective area", clause, f"A_e = {_TUBE_AREA if buckles else 'A_o'}", strut.Ae, MM2)
    elif working.widths:
        compressed_elements(calc, working, strut.fn)
        calc.step("effective area at fn", clause, "A_e", strut.Ae, MM2)
    else:
        calc.aside("overall capacity", clause, "N_ce = A_g * f_n", KN)
        Ncl = dsm.local_strength(calc["N_ce"], calc["N_ol"])
        calc.step(
            "with local buckling",
            "7.2.1.3",
            f"N_cl = {curves.local_formula(calc, curves.FORCE, 'N_ce')}",
            Ncl,
            KN,
        )
        return least(["N_cl", "N_ynet" * has_holes(section)])
    return "A_e * f_n"
