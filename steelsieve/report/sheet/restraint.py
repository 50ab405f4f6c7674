"""Segments, their lateral buckling capacities, and whether the member has full lateral restraint."""

import math
from types import SimpleNamespace
from typing import NamedTuple

from steelsieve.catalog import shapes
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.cross_section import unequal_flange_factor
from steelsieve.kernels.nzs3404.section_plates import MONO_I
from steelsieve.kernels.nzs3404.tile import MEMBER_MOMENT
from steelsieve.kernels.records import SHAPE_UNKNOWN
from steelsieve.report.sheet.actions import RESTRAINT_LETTERS
from steelsieve.report.sheet.case import Case
from steelsieve.report.sheet.figures import KNM, MM, NONE, Unit, metres, number
from steelsieve.report.sheet.model import Table

_MOST_SEGMENTS = 24
_I_SPACING = "r_y * (80 + 50 * β_m) * sqrt(250 / f_y)"
_SPACINGS = {
    shapes.ROLLED_I: _I_SPACING,
    shapes.WELDED_I: _I_SPACING,
    shapes.TAPER_I: _I_SPACING,
    shapes.MONO_I: f"{_I_SPACING} * k_ρ",
    shapes.ANGLE: "t_w * (210 + 175 * β_m) * sqrt(b / d) * (250 / f_y)",
    shapes.CHANNEL: "r_y * (60 + 40 * β_m) * sqrt(250 / f_y)",
    shapes.RHS: "r_y * (1800 + 1500 * β_m) * (b_1 / d_1) * (250 / f_y)",
}


class Buckling(NamedTuple):
    kt: float
    Le: float
    Mo: float
    alpha_s: float
    mb: float  # Mbx / Msx


def buckling(case: Case, segment: Record) -> Buckling:
    row, length, given = case.of.section, segment.end - segment.start, case.of.member.leb
    tf, Msx, beta_x, alpha_st = map(case.working.value, ("tf", "Msx", "beta_x", "alpha_st"))
    kt = bending.twist_factor(segment.partial_ends, row["d"], length, tf, row["tw"], row["webs"])
    Le = given if given > 0.0 else bending.effective_length(kt, segment.kl, segment.kr, length)
    Mo = bending.reference_moment(row["Iy"], row["J"], row["Iw"], Le, beta_x)
    alpha_s = bending.slenderness_factor(Msx, alpha_st * Mo)
    return Buckling(kt, Le, Mo, alpha_s, bending.member_moment_factor(segment.alpha_m, alpha_s))


def _ends(segment: Record) -> str:
    return str(RESTRAINT_LETTERS[segment.start_kind] + RESTRAINT_LETTERS[segment.end_kind])


def segments(case: Case) -> None:
    calc, found = case.calc, case.working.segments
    calc.heading("Segments and lateral restraint", "5.3, 5.6")
    if not len(found):
        given = case.of.member.leb == 0.0
        reason = "leb is given as 0" if given else "the critical flange is held wherever there is moment"
        calc.say(f"The member has full lateral restraint (5.3.2.2): {reason}.")
        return
    each = [buckling(case, segment) for segment in found]
    if case.working.value("by_capacity"):
        worst = min(range(len(found)), key=lambda index: found[index].alpha_m * each[index].alpha_s)
    else:
        worst = case.working.worst_segment(MEMBER_MOMENT)
    if len(found) > 1:
        _table(case, each, worst)
    work_segment(case, worst)
    if case.working.value("by_capacity"):
        calc.say("The member has full lateral restraint (5.3.2.1.1): αm αs is at least 1 in every segment.")
    elif case.working.value("by_spacing"):
        _spacing(case)
    else:
        calc.say(
            "The member does not have full lateral restraint: αm αs is under 1 in a segment (5.3.2.1.1), "
            "and the spacing rule of 5.3.2.4 is not met or does not apply."
        )


def _table(case: Case, each: list[Buckling], worst: int) -> None:
    found, capacity = case.working.segments, PHI * case.working.value("Msx")
    by_use = sorted(range(len(found)), key=lambda index: -found[index].M / each[index].mb)
    shown = sorted({worst, *by_use[:_MOST_SEGMENTS]})
    rows = []
    for index in shown:
        segment, (kt, Le, Mo, alpha_s, mb) = found[index], each[index]
        figures = (
            kt,
            segment.kl,
            segment.kr,
            Le,
            KNM.of(Mo),
            alpha_s,
            segment.alpha_m,
            KNM.of(mb * capacity),
        )
        place = f"{metres(segment.start)} to {metres(segment.end)}"
        moment = number(KNM.of(segment.M)) if segment.M else "-"
        rows.append([str(index + 1), place, _ends(segment), *map(number, figures), moment])
    headers = ["No.", "x (m)", "Ends", "kt", "kl", "kr", "Le (mm)", "Mo", "αs", "αm", "φMbx", "M*m"]
    case.calc.add(Table(headers, "rll" + "r" * 9, rows, [shown.index(worst)]))
    remarks = ["Moments are in kN·m, before amplification."]
    if len(shown) < len(found):
        remarks.append(f"These are the most heavily used of {len(found)} segments.")
    if not found["M"].all():
        remarks.append("A segment without M*m is in another piece of the run.")
    case.calc.say(" ".join(remarks))


def work_segment(case: Case, index: int) -> None:
    """Work a segment in full, unless the symbols hold its values already."""
    if case.worked_segment == index:
        return
    case.worked_segment = index
    calc, segment = case.calc, case.working.segments[index]
    found, length = buckling(case, segment), segment.end - segment.start
    place = f"from {metres(segment.start)} to {metres(segment.end)} m"
    calc.say(f"Segment {index + 1}, {place}, has ends {_ends(segment)}.")
    calc.given(("segment length", "L", length, MM), ("peak moment", "M*_m", segment.M, KNM))
    if case.of.member.leb > 0.0:
        calc.step("effective length, as given", "5.6.3", "L_e", found.Le, MM)
    else:
        _effective_length(case, segment, found)
    Mo = _buckling_moment(case, found)
    formula = "φM_sx / φ" if "φM_sxt" in calc else "f_y * Z_ex"
    calc.step("nominal section capacity", "5.2.1", f"M_sx = {formula}", case.working.value("Msx"), KNM)
    equation = f"α_s = 0.6 * (sqrt((M_sx / {Mo})^2 + 3) - M_sx / {Mo})"
    calc.step("slenderness reduction", "5.6.1.1", equation, found.alpha_s)
    _moment_modification(case, segment)
    equation = "φM_bx = min(α_m * α_s, 1) * φM_sx"
    calc.step("member moment capacity", "5.6.1.1", equation, found.mb * calc["φM_sx"], KNM)


def _buckling_moment(case: Case, found: Buckling) -> str:
    """Returns the symbol that αs takes."""
    calc, beta_x, alpha_st = case.calc, case.working.value("beta_x"), case.working.value("alpha_st")
    rigidity = "G * J + π^2 * E * I_w / L_e^2"
    if beta_x:
        calc.given(
            ("top compressed", "β_xt", calc["β_xt"], MM), ("bottom compressed", "β_xb", calc["β_xb"], MM)
        )
        calc.step("monosymmetry in this case", "5.6.1.2", f"β_mx = {case.by_sense('β_x')}", beta_x, MM)
        calc.aside("minor axis buckling load", "5.6.1.2", "P_y = π^2 * E * I_y / L_e^2", Unit("N"))
        equation = f"M_o = sqrt(P_y * ({rigidity}) + (β_mx * P_y / 2)^2) + β_mx * P_y / 2"
    else:
        equation = f"M_o = sqrt(π^2 * E * I_y / L_e^2 * ({rigidity}))"
    calc.step("elastic buckling moment", "5.6.1.2" if beta_x else "5.6.1.1", equation, found.Mo, KNM)
    if alpha_st == 1.0:
        return "M_o"
    calc.let("α_st", alpha_st)
    calc.step("for the varying section", "5.6.1.1.2", "M_oa = α_st * M_o", alpha_st * found.Mo, KNM)
    return "M_oa"


def _effective_length(case: Case, segment: Record, found: Buckling) -> None:
    calc, twist = case.calc, "k_t"
    if segment.partial_ends:
        ends = "2 * " if segment.partial_ends == 2 else ""
        depth = "(d / (2 * L))" if case.of.section["webs"] == 2 else "(d / L)"
        flange = "t_f"
        if case.working.value("tf") != calc["t_f"]:
            calc.given(("thicker flange", flange := "t_fc", case.working.value("tf"), MM))
        twist = f"k_t = 1 + {ends}{depth} * ({flange} / (2 * t_w))^3"
    calc.step(
        "twist restraint" + ", two webs" * (case.of.section["webs"] == 2), "Table 5.6.3(1)", twist, found.kt
    )
    height = "load on the top flange" if segment.kl > 1 else "no load above the shear centre"
    calc.step(height, "Table 5.6.3(2)", "k_l", segment.kl)
    rotation = "rotation in plan is restrained" if segment.kr < 1 else "no gain from restraint in plan"
    calc.step(rotation, "Table 5.6.3(3)", "k_r", segment.kr)
    calc.step("effective length", "5.6.3.1", "L_e = k_t * k_l * k_r * L", found.Le, MM)


def _moment_modification(case: Case, segment: Record) -> None:
    calc, alpha_m = case.calc, segment.alpha_m
    if not math.isnan(case.of.member.alpha_m):
        calc.step("moment modification, as given", "5.6.1.1", "α_m", alpha_m)
    elif case.diagram.traits & SHAPE_UNKNOWN:
        calc.step("the diagram's shape is unknown", "5.6.1.1", "α_m", alpha_m)
    elif segment.cantilever:
        calc.step("moment modification, with a free end", "Table 5.6.2", "α_m", alpha_m)
    elif case.depth_varies:
        calc.step("moment modification, from the diagram as analysed", "5.6.1.1", "α_m", alpha_m)
    elif segment.M == 0.0:
        calc.step("moment modification, in another piece", "5.6.1.1", "α_m", alpha_m)
    elif not math.isclose(alpha_m, bending.moment_modification(segment.M, *segment.quarter_moments)):
        calc.step("the given Le is not this diagram's", "5.6.1.1", "α_m", alpha_m)
    elif not segment.quarter_moments.any():
        calc.step("no moment at the quarter points", "5.6.1.1", "α_m", alpha_m)
    else:
        points = zip(
            ("quarter point", "midpoint", "quarter point"), "234", segment.quarter_moments, strict=True
        )
        calc.given(*((name, f"M*_{place}", abs(moment), KNM) for name, place, moment in points))
        formula = "1.7 * M*_m / sqrt(M*_2^2 + M*_3^2 + M*_4^2)"
        if alpha_m in (1.0, bending.ALPHA_M_LIMIT):
            formula = f"{'max' if alpha_m == 1.0 else 'min'}({formula}, {alpha_m:g})"
        calc.step("moment modification", "5.6.1.1", f"α_m = {formula}", alpha_m)


def _spacing(case: Case) -> None:
    calc, row, found = case.calc, case.of.section, case.working.segments

    def longest(segment: Record) -> float:
        limits = (row["full_restraint_length"], row["full_restraint_gain"])
        return bending.restraint_spacing_limit(*limits, segment.beta_spacing)

    index = max(range(len(found)), key=lambda i: (found[i].end - found[i].start) / longest(found[i]))
    segment = found[index]
    calc.given(
        (f"length of segment {index + 1}", "L", segment.end - segment.start, MM),
        ("its moment ratio", "β_m", segment.beta_spacing, NONE),
    )
    if row["shape"] == shapes.MONO_I:
        steps = case.section_steps
        factor = unequal_flange_factor(
            SimpleNamespace(**row, form=MONO_I), steps.bending_x.Ze, steps.bending_x_bottom.Ze
        )
        calc.step("factor for unequal flanges, the worse in compression", "5.3.2.4", "k_ρ", factor)
    calc.step("greatest spacing", "5.3.2.4", f"L_max = {_SPACINGS[row['shape']]}", longest(segment), MM)
    calc.say(
        "The member has full lateral restraint (5.3.2.3), so φMbx is not used: every segment is within "
        f"its greatest spacing, and segment {index + 1} is the nearest to it."
    )
