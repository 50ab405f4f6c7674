"""A brace's end connection, its holes and its pins."""

import math

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import CHECKS, Named
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import connections as c
from steelsieve.kernels.nzs3404.detailed import holes
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.detailed.lane import Reasons, listed_lane, millimetres, scale_moment_capacities
from steelsieve.report.sheet.figures import KN, MM, MM2, MPA, NONE, number
from steelsieve.report.sheet.inputs import Listed
from steelsieve.report.sheet.section import axial_yield_stress

INPUTS: Listed = {
    "end_connection": ("End connection", str),
    "end_bolts": ("Bolts at each end", number),
    "gusset": ("Gusset thickness", millimetres),
    "kt": ("Correction factor, kte", number),
    "bolt_hole_count": ("Holes across an end", number),
    "flange_hole_count": ("Holes across each flange", number),
    "bolt_hole_diameter": ("Bolt hole diameter", millimetres),
    "pin_plate": ("Pin plate thickness", millimetres),
    "pin_side": ("Plate beside the pin", millimetres),
    "pin_end": ("Plate beyond the pin", millimetres),
}
CONNECTED = {
    c.CONCENTRIC: "concentrically",
    c.LONG_LEG: "by the long leg",
    c.SHORT_LEG: "by the short leg",
    c.WEB: "by the web",
    c.FLANGE: "by the flange",
    c.FLANGES: "by both flanges",
    c.STEM: "by the stem",
    c.ONE_SIDE: "to one side of a gusset",
    c.BOTH_SIDES: "to both sides of a gusset",
}


def adapt(calc: Calculation, working: DetailedWorking) -> None:
    """Works on a lane of its own, as later steps may change the same capacities again."""
    section, detail, lane = working.record, working.detail, listed_lane(working)
    c.connect(lane, section, detail)
    holes.deduct_holes(lane, section, detail, c.holed_thickness(section, lane.connection))
    calc.let("k_te", lane.kte)
    calc.let("A_n", lane.An, MM2)
    holed = lane.An < section.tension_area
    if not holed and (lane.kte == 1.0 or detail.tension == 0.0):
        calc.let("φN_t", PHI * lane.Nt, KN)
        return
    calc.heading("End connection and holes", "7.2, 7.3")
    if holed:
        _net_area(calc, working, lane.connection, lane.An)
    else:
        calc.step("net area, with no holes", "7.2.1", "A_n", lane.An, MM2)
    if math.isnan(detail.kt):
        calc.step(f"connected {CONNECTED[lane.connection]}", "7.3", "k_te", lane.kte)
    else:
        calc.step("correction factor, as given", "7.3", "k_te", lane.kte)
    fy = axial_yield_stress(working.section)
    calc.step(
        "tension capacity", "7.2.1", f"φN_t = φ * min(A_g * {fy}, 0.85 * k_te * A_n * f_u)", PHI * lane.Nt, KN
    )
    if has_empty_holes := holed and calc["A_h"] > 0.0:
        calc.step(
            "share that may be ignored",
            "6.2.1.1",
            f"h_max = 1 - {fy} / (0.85 * f_u)",
            holes.free_share(section.fy_axial, section.fu),
        )
    if lane.Ns < section.Ns:
        calc.let("φN_sg", calc["φN_s"], KN)
        calc.step(
            "net compression capacity",
            "6.2.1.1",
            "φN_s = φN_sg * max(1 - A_h / A_g, 1e-9)",
            PHI * lane.Ns,
            KN,
        )
    elif has_empty_holes:
        calc.say("The empty holes take less than that of the area, so φNs is that of the gross section.")
    if detail.flange_hole_count > 0.0:
        _moment_capacities(calc, working, lane)


def _net_area(calc: Calculation, working: DetailedWorking, connection: int, An: float) -> None:
    section, detail, empty = working.record, working.detail, []
    each = "2 * " * int(section.components > 1.0)
    if detail.bolt_hole_diameter > 0.0:
        calc.given(("hole diameter", "d_h", detail.bolt_hole_diameter, MM))
    calc.let("A_b", 0.0, MM2)
    if detail.bolt_hole_count > 0.0:
        thickness = c.holed_thickness(section, connection)
        calc.given(
            ("holes across an end", "n_b", detail.bolt_hole_count, NONE), ("through", "t_h", thickness, MM)
        )
        calc.aside("area of the end bolts' holes", "9.1.10", f"A_b = {each}n_b * d_h * t_h", MM2)
    if detail.flange_hole_count > 0.0:
        area = holes.flange_holes(section, detail)[0]
        through = area / (detail.flange_hole_count * detail.bolt_hole_diameter * section.components)
        calc.given(
            ("holes across a flange", "n_f", detail.flange_hole_count, NONE),
            ("through, in all", "t_h", through, MM),
        )
        calc.step("area of holes in flanges", "9.1.10", f"A_hf = {each}n_f * d_h * t_h", area, MM2)
        empty.append("A_hf")
    if detail.web_hole_depth > 0.0:
        calc.given(("depth of web opening", "d_o", detail.web_hole_depth, MM))
        empty.append("2 * " * int(section.webs > 1.0) + "d_o * t_w")
    calc.let("A_h", 0.0, MM2)
    if empty:
        calc.aside("area of empty holes", "6.2.1.1", f"A_h = {' + '.join(empty)}", MM2)
    lost = "A_b - A_h" if empty and calc["A_b"] else "A_h" if empty else "A_b"
    left = f"{'A_s' if section.form == r.ROD else 'A_g'} - {lost}"
    calc.step(
        "net area" if An > 1.0 else "the holes leave no area",
        "7.2.1",
        "A_n" + f" = {left}" * int(An > 1.0),
        An,
        MM2,
    )


def _moment_capacities(calc: Calculation, working: DetailedWorking, lane: Record) -> None:
    section, share = working.record, holes.flange_holes(working.record, working.detail)[1]
    calc.heading("Holes in flanges", "5.2.7")
    calc.step("share of a flange's area that they take", "5.2.7.1", "h_f", share)
    calc.step(
        "share that may be ignored",
        "5.2.7.1",
        "h_max = 1 - f_y / (0.85 * f_u)",
        holes.free_share(section.fy, section.fu),
    )
    if lane.hole_factor == 1.0:
        calc.say("The holes take no more than that, so the moduli are those of the gross section.")
        return
    if share < 1.0:
        calc.step("factor about x", "5.2.7.2", "k_hx = 1 - A_hf / A_g", lane.hole_factor)
        calc.step(
            "factor about y",
            "5.2.7.2",
            "k_hy = min(k_hx, 1 - h_f)",
            holes.minor_hole_factor(lane.hole_factor, share),
        )
    else:
        calc.given(
            *(("the holes cut through a flange", f"k_h{axis}", lane.hole_factor, NONE) for axis in "xy")
        )
    scale_moment_capacities(calc, "x", "k_hx", Named("net moment capacity", "5.2.7.2"))
    scale_moment_capacities(calc, "y", "k_hy", Named("net moment capacity", "5.2.7.2"))


def _pin(case: DetailedCase, check: int) -> None:
    calc, detail, fu = case.calc, case.of.detail, c.pin_plate_strength(case.of.record)
    case.take_actions(case.demand)
    calc.given(
        ("pin plate", "t_p", detail.pin_plate, MM),
        ("each side of the hole", "a_s", detail.pin_side, MM),
        ("beyond the hole", "a_e", detail.pin_end, MM),
        ("its tensile strength", "f_up", fu, MPA),
    )
    needed = c.pin_area_needed(case.demand.tension, fu)
    calc.step("net area that the member needs", "7.5", "A_r = 1000 * N* / (φ * 0.85 * f_up)", needed, MM2)
    formula = "max(A_r / (t_p * a_e), 1.33 * A_r / (2 * t_p * a_s))"
    calc.interaction(CHECKS[check], formula, case.working.ratio(check))


WORKINGS = {n.PIN_END: _pin}
REASONS: Reasons = {
    n.PIN_PLATE_TOO_THIN: lambda each: (
        f"The plate is {millimetres(each.detail.pin_plate)} thick, which is under a quarter of the "
        f"{millimetres(each.detail.pin_side)} beside the hole"
    ),
    n.NO_SUCH_CONNECTION: lambda each: (
        f"This shape cannot be connected {CONNECTED[each.detail.end_connection]}"
    ),
}
