"""Lateral buckling: Mo of a segment or of uniform bending, and the Mb that it gives."""

import math

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.checks.working import LANE
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import strength
from steelsieve.kernels.asnzs4600.effective.elements import AT_COMPRESSION_FIBRE
from steelsieve.kernels.asnzs4600.global_buckling import (
    flexural_flexibility,
    moment_gradient,
    twist_stiffness,
)
from steelsieve.kernels.asnzs4600.lanes import member_lengths
from steelsieve.kernels.asnzs4600.member import effective_moment, lateral_moment, uniform_moment
from steelsieve.kernels.jit import Record
from steelsieve.kernels.records import UNRESTRAINED
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed import curves
from steelsieve.report.sheet.cold_formed.bending import take_sense
from steelsieve.report.sheet.cold_formed.elements import bent_elements
from steelsieve.report.sheet.cold_formed.overall import twist_formula
from steelsieve.report.sheet.cold_formed.properties import polar_radius
from steelsieve.report.sheet.cold_formed.terms import (
    axis_of,
    bending_words,
    has_holes,
    overall,
    principal,
    summed,
    warping_constant,
)
from steelsieve.report.sheet.figures import KNM, MM, MM3, MM4, MPA, NONE

_NO_OFFSET = 1e-9  # mm


def is_tabled(section: Record, segment: Record) -> bool:
    return bool(segment.table_Cb > 0.0 and not section.monosymmetric)


def gradient_of(section: Record, segment: Record) -> float:
    """The Cb that `buckle_segment` chooses."""
    if is_tabled(section, segment):
        return float(segment.table_Cb)
    return float(min(segment.Cb, segment.per_CTF) if section.monosymmetric else segment.Cb)


def _elastic_moment(
    calc: Calculation, section: Record, sense: int, Mo: float, factor: str, offset: str
) -> None:
    """From the lengths among the symbols. `factor` and `offset` are formulas, and may be empty."""
    across = "y" if axis_of(sense) == "x" else "x"
    inertia, warping = overall(section, principal(section, across)), warping_constant(section)
    if across == "y" and section.held and section.form == r.ZED:
        inertia, warping = "I_yc", "I_wc"
    elif across == "y" and section.I_lateral < section.I2_avg:
        equation = f"I_ye = {overall(section, 'I_1')} * {inertia} / {overall(section, 'I_x')}"
        inertia = "I_ye"
        calc.step("lateral stiffness, as axis 2 is the major one", "D2.1.1", equation, section.I_lateral, MM4)
    stress = 1.0 / (section.Ag * flexural_flexibility(calc[inertia], calc[f"l_e{across}"]))
    equation = f"f_o{across} = π^2 * E * {inertia} / (A_g * l_e{across}^2)"
    calc.step(f"flexural buckling about {across}", "D1.1.1", equation, stress, MPA)
    polar_radius(calc, section)
    stress = twist_stiffness(section.J_avg, calc[warping], calc["l_ez"]) / (section.Ag * section.ro_squared)
    calc.step("torsional buckling", "D1.1.1", twist_formula(section, calc["l_ez"], warping), stress, MPA)
    formula, clause = f"r_o1 * sqrt(f_o{across} * f_oz)", "D2.1.1(1)"
    if offset:
        calc.aside("offset, favourable if positive", "D2.1.1", f"a = {offset}", MM)
        formula, clause = f"f_o{across} * (a + sqrt(a^2 + r_o1^2 * f_oz / f_o{across}))", "D2.1.1(4)"
    calc.step("elastic buckling moment", clause, f"M_o = {factor}A_g * {formula}", Mo, KNM)


def _monosymmetry(calc: Calculation, section: Record, sense: int) -> str:
    beta = section.bending[sense].beta
    if abs(beta) <= _NO_OFFSET:
        return ""
    calc.step("monosymmetry constant, signed for this sense", "D2.1.1", "β_m", beta, MM)
    return "β_m / 2"


def _gradient(calc: Calculation, working: MemberWorking, segment: Record) -> None:
    section, Cb = working.record, gradient_of(working.record, segment)
    if not math.isnan(working.member.alpha_m):
        calc.step("as given", "", "C_b", Cb)
    elif is_tabled(section, segment):
        calc.step("uniform load on the top flange", "Table D2.1", "C_b", Cb)
    elif Cb < segment.Cb:
        calc.step("1 / CTF, which is less than Cb", "D2.1.1(5)", "C_b", Cb)
    elif Cb != 1.0 and math.isclose(Cb, moment_gradient(segment.largest, *segment.quarter_moments)):
        places = zip(
            ("quarter point", "middle", "three quarters"), "345", abs(segment.quarter_moments), strict=True
        )
        calc.given(
            ("greatest", "M_max", segment.largest, KNM), *((name, f"M_{n}", M, KNM) for name, n, M in places)
        )
        equation = "C_b = 12.5 * M_max / (2.5 * M_max + 3 * M_3 + 4 * M_4 + 3 * M_5)"
        calc.step("moment gradient", "D2.1.1(2)", equation, Cb)
    else:
        cantilever = min(segment.start_kind, segment.end_kind) == UNRESTRAINED
        calc.step("for a cantilever" if cantilever else "no gradient is counted", "D2.1.1", "C_b", Cb)


def segment_moment(calc: Calculation, working: MemberWorking, segment: Record, Mo: float) -> None:
    """Leaves Mo."""
    section = working.record
    calc.given(("length about y", "l_ey", segment.ley, MM), ("length for twist", "l_ez", segment.lez, MM))
    _gradient(calc, working, segment)
    offset = _monosymmetry(calc, section, segment.sense)
    below = section.load_depth > 0.0
    factor = segment.depth_coefficient if below else segment.height_coefficient
    if factor * (section.load_height + section.load_depth) > 0.0 and not is_tabled(section, segment):
        calc.say("Table D2.1 does not have this load on the top flange, so the three-factor formula is used.")
        lever = (
            f"{'below' if below else 'above'} shear centre",
            "y_L",
            section.load_height + section.load_depth,
            MM,
        )
        calc.given(("load height factor", "C_2", factor, NONE), lever)
        offset += " - C_2 * y_L"
    lapped = segment.lap_share != 1.0
    if lapped:
        calc.say("A lap lowers M* below the segment's peak. Mo is lowered alike, as a lap adds no stability.")
        calc.step("M* over the peak moment", "", "k_lap", segment.lap_share)
    _elastic_moment(calc, section, segment.sense, Mo, "k_lap * " * bool(lapped) + "C_b * ", offset.strip())


def member_moment(calc: Calculation, working: MemberWorking, sense: int) -> None:
    """Leaves Mb, from the Mo among the symbols."""
    section, bending, Mo = working.record, working.record.bending[sense], calc["M_o"]
    take_sense(calc, section, sense)
    Mb = lateral_moment(section, sense, Mo, working.widths)
    if working.widths is not None:
        found = effective_moment(section, sense, Mo, working.widths)
        calc.aside("lateral slenderness", "3.3.3.2.1", "λ_b = sqrt(M_y / M_o)")
        formula = (
            "M_y"
            if calc["λ_b"] <= 0.6
            else "1.11 * M_y * (1 - 10 * λ_b^2 / 36)"
            if calc["λ_b"] < 1.336
            else "M_o"
        )
        calc.step(
            "critical moment",
            "3.3.3.2.1",
            f"M_c = {formula}",
            strength.lateral_critical_moment(bending.My, Mo),
            KNM,
        )
        calc.step("critical stress", "3.3.3.2.1", "f_c = f_y * M_c / M_y", found.fc, MPA)
        bent_elements(calc, working, sense, found.fc, AT_COMPRESSION_FIBRE)
        calc.step("effective modulus at fc", "3.3.3.2.1", "Z_c", found.Zc, MM3)
        calc.step("member capacity", "3.3.3.2.1", "M_b = Z_c * f_c", Mb, KNM)
        return
    Mbe = dsm.lateral_strength(bending.My, Mo)
    calc.step(
        "lateral buckling capacity", "7.2.2.2", f"M_be = {curves.lateral_formula(calc, 'M_y')}", Mbe, KNM
    )
    formula = curves.local_formula(calc, curves.MOMENT, "M_be")
    calc.step(
        "with local buckling", "7.2.2.3", f"M_bl = {formula}", dsm.local_strength(Mbe, bending.Mol), KNM
    )
    reserve = dsm.lateral_reserve(bending.My, bending.Mp, Mo)
    spare = bool(reserve and bending.local_reserve)
    if spare:
        equation = "M_re = (M_p - M_y) * min(1 - (sqrt(M_y / M_o) - 0.23) / 0.37, 1)"
        calc.step("inelastic reserve", "7.2.2.2", equation, reserve, KNM)
    formula = "min(M_bl, M_ynet)" if has_holes(section) else summed(["M_bl", "min(M_re, M_rl)" * spare])
    calc.step("member capacity", "7.2.2", f"M_b = {formula}", Mb, KNM)


def uniform_bending(calc: Calculation, working: MemberWorking, sense: int) -> None:
    """For bending about y, and about x where that has no diagram of its own."""
    section, lengths = working.record, member_lengths(working.member, working.detail)
    if not working.tile.per_Mb[sense, LANE] > 0.0:
        return
    calc.heading(f"Uniform bending {bending_words(section, sense)}", "D2.1.1")
    across, length = ("y", lengths.ley) if axis_of(sense) == "x" else ("x", lengths.lex)
    calc.given(
        (f"length about {across}", f"l_e{across}", length, MM), ("length for twist", "l_ez", lengths.lez, MM)
    )
    Mo = uniform_moment(section, sense, lengths, 1.0)
    _elastic_moment(calc, section, sense, Mo, "", _monosymmetry(calc, section, sense))
    member_moment(calc, working, sense)
