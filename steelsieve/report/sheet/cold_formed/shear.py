"""A section's shear capacities."""

import math

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import shear, tubes
from steelsieve.kernels.asnzs4600.constants import POISSON
from steelsieve.kernels.asnzs4600.direct_strength import LOCAL_LIMIT
from steelsieve.kernels.jit import Record
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KN, MM, MPA, NONE

SHEARS = {"y": r.SHEARS_Y, "x": r.SHEARS_X}


def shear_capacity(calc: Calculation, working: MemberWorking, axis: str) -> None:
    section, capacity = working.record, working.record[f"Vv{axis}"]
    clause = "1.6.3(c)" if section.form == r.TUBE else "3.3.4" if working.widths else "7.2.3"
    calc.heading(f"Shear along {axis}", clause)
    if section.lacks & SHEARS[axis]:
        calc.say("The standard gives the section no capacity in this direction.")
        return
    if section.form == r.TUBE:
        calc.say("The standard has no rule for a tube in shear, so that of NZS 3404 is used.")
        stress = tubes.tube_shear_stress(section.d, section.t, section.fy)
        equation = "f_v = min(0.6 * f_y, 0.6 * E * (t / d)^1.5)"
        calc.step("yield, or buckling in torsion", clause, equation, stress, MPA)
        formula = f"{tubes.SHEAR_AREA} * A_g * f_v"
    else:
        formula = _plates(calc, working, axis)
    calc.step("design shear capacity", clause, f"φV_v{axis} = φ_v * {formula}", section.phi_v * capacity, KN)


def _plates(calc: Calculation, working: MemberWorking, axis: str) -> str:
    section, suffix = working.record, "_x" * (axis == "x")
    d1, count, slope = (section[name + suffix] for name in ("d1", "webs", "web_slope"))
    kv, stiffened = section.kv_x if suffix else section.kv_used, section.web_stiffened and not suffix
    calc.given(
        ("flat depth", "d_1", d1, MM),
        ("plates in shear", "n_w", count, NONE),
        *([("sine of their slope", "s_w", slope, NONE)] if slope != 1.0 else []),
        ("stiffener spacing", "a", section.stiffener_spacing, MM)
        if stiffened
        else ("buckling coefficient", "k_v", kv, NONE),
    )
    if stiffened:
        formula = "4 + 5.34 * (d_1 / a)^2" if calc["a"] <= d1 else "5.34 + 4 * (d_1 / a)^2"
        calc.step("buckling coefficient", "3.3.4.1", f"k_v = {formula}", kv)
    elif section.stiffener_spacing < math.inf and not suffix:
        calc.say("The stiffeners are not counted: their spacing, the shape or the holes are outside 3.3.8.")
    if working.widths:
        _by_section_3(calc, section)
    else:
        _directly(calc, section, stiffened and calc["a"] <= shear.TENSION_FIELD_SPACING * d1)
    holed = section.large_holes and not suffix
    if holed:
        reach = "d_1 / 2 - d_wh / " + ("2.83" if section.hole_length == 0.0 else "2")
        calc.step("factor for holes", "3.3.4.2", f"q_s = min(({reach}) / (54 * t), 1)", section.qs)
    return "q_s * " * bool(holed) + "s_w * " * bool(slope != 1.0) + "n_w * V_v"


def _by_section_3(calc: Calculation, section: Record) -> None:
    calc.aside("slenderness over the stocky limit", "3.3.4.1", "λ_v = d_1 / t / sqrt(E * k_v / f_y)")
    formula = "0.905 * E * k_v * t^3 / d_1"
    if calc["λ_v"] <= 1.415:
        formula = "0.64 * f_y * d_1 * t" if calc["λ_v"] <= 1.0 else "0.64 * t^2 * sqrt(E * k_v * f_y)"
    Vv = shear.web_shear(calc["d_1"], section.t, section.fy, calc["k_v"])
    calc.step("capacity of one plate", "3.3.4.1", f"V_v = {formula}", Vv, KN)


def _directly(calc: Calculation, section: Record, tension_field: bool) -> None:
    d1, kv = calc["d_1"], calc["k_v"]
    calc.aside("shear yield", "7.2.3", f"V_y = {shear.YIELD_IN_SHEAR} * d_1 * t * f_y", KN)
    equation = f"V_cr = k_v * π^2 * E * t^3 / (12 * (1 - {POISSON}^2) * d_1)"
    calc.step(
        "elastic shear buckling",
        "D3",
        equation,
        shear.plate_buckling_stress(kv, section.t, d1) * d1 * section.t,
        KN,
    )
    calc.aside("shear slenderness", "7.2.3", "λ_v = sqrt(V_y / V_cr)")
    if tension_field:
        formula = (
            "V_y" if calc["λ_v"] <= LOCAL_LIMIT else "(1 - 0.15 * (V_cr / V_y)^0.4) * (V_cr / V_y)^0.4 * V_y"
        )
    else:
        formula = (
            "V_y" if calc["λ_v"] <= 0.815 else "0.815 * sqrt(V_cr * V_y)" if calc["λ_v"] <= 1.227 else "V_cr"
        )
    Vv = shear.direct_shear(d1, section.t, section.fy, kv, tension_field)
    calc.step("capacity of one plate", "7.2.3.3" if tension_field else "7.2.3.2", f"V_v = {formula}", Vv, KN)
