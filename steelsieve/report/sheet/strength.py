"""The working of each strength check. A new check needs one function here, and its line in `WORKINGS`."""

import math
from collections.abc import Callable
from functools import partial

from steelsieve.checks.names import CHECKS
from steelsieve.checks.working import LANE
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404 import combined as clauses
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.section_check import SectionRatios, actions_at, section_ratios
from steelsieve.kernels.nzs3404.shear import SHEAR_MOMENT_THRESHOLD, shear_moment_factor
from steelsieve.report.sheet import combined
from steelsieve.report.sheet.case import Case
from steelsieve.report.sheet.figures import KN, KNM, amount, metres, number
from steelsieve.report.sheet.formula import plain_symbol
from steelsieve.report.sheet.restraint import work_segment

_BENDING_WITH = {"y": "x", "x": "y"}  # the axis of the moment that goes with each shear


def _ratio(case: Case, check: int, demand: str, capacity: str) -> None:
    case.calc.ratio(CHECKS[check], demand, capacity, case.working.ratio(check))


def _take_peaks(case: Case, source: Record, axis: str) -> None:
    if (remark := case.take_actions(source)) and axis == "y":
        case.calc.say(remark)


def _take_station(case: Case, check: int, *shown: str) -> SectionRatios:
    """Take the actions at a check's worst station, and print those that it uses."""
    calc, station = case.calc, case.working.worst_station(check)
    remark = case.take_actions(station)
    calc.let("V*_y", station.Vy, KN)
    calc.let("V*_x", station.Vx, KN)
    actions = ", ".join(
        f"{plain_symbol(each)} = {amount(calc[each], KNM if each[0] == 'M' else KN)}" for each in shown
    )
    sense = f" {remark}" if remark and "M*_y" in shown else ""
    calc.say(f"The worst station for {CHECKS[check].name} is x = {metres(station.x)} m: {actions}.{sense}")
    return section_ratios(case.working.tile, LANE, actions_at(station, case.demand))


def _section_axial(case: Case, check: int) -> None:
    case.take_actions(case.working.envelope)
    _ratio(case, check, "N*", case.axial_capacity)


def _section_moment(axis: str, case: Case, check: int) -> None:
    _take_peaks(case, case.working.envelope, axis)
    _ratio(case, check, case.moment(axis), f"φM_s{axis}")


def _shear(axis: str, case: Case, check: int) -> None:
    case.calc.let(f"V*_{axis}", case.working.envelope[f"V{axis}"], KN)
    _ratio(case, check, f"V*_{axis}", f"φV_v{axis}")


def _member_compression(axis: str, case: Case, check: int) -> None:
    case.take_actions(case.demand)
    _ratio(case, check, "N*", f"φN_c{axis}")


def _lateral_buckling(case: Case, check: int) -> None:
    work_segment(case, case.working.worst_segment(check))
    _ratio(case, check, case.moment("x", "M*_m"), "φM_bx")


def _in_plane(axis: str, case: Case, check: int) -> None:
    _take_peaks(case, case.demand, axis)
    combined.in_plane_capacity(case, axis)
    _ratio(case, check, case.moment(axis), f"φM_i{axis}")


def _out_of_plane(case: Case, check: int) -> None:
    case.take_actions(case.demand)
    combined.out_of_plane_capacity(case)
    _ratio(case, check, case.moment("x", "M*_m"), "φM_ox")


def _biaxial_member(case: Case, check: int) -> None:
    _take_peaks(case, case.demand, "y")
    for axis in "xy":
        combined.in_plane_capacity(case, axis)
    about_x = f"{case.moment('x')} / φM_ix"
    if not case.restrained and case.working.value("out_of_plane") > 0.0:
        combined.out_of_plane_capacity(case)
        case.calc.aside(
            "the worse ratio about x", "8.4.5", f"u_x = max({about_x}, {case.moment('x', 'M*_m')} / φM_ox)"
        )
        about_x = "u_x"
    formula = f"({about_x})^1.4 + ({case.moment('y')} / φM_iy)^1.4"
    case.calc.interaction(CHECKS[check], formula, case.working.ratio(check))


def _shear_left(case: Case, capacity: str, m: float) -> None:
    factor = " * (2.2 - 1.6 * min(m, 1))" if m > SHEAR_MOMENT_THRESHOLD else ""
    left = case.calc[capacity] * shear_moment_factor(m)
    case.calc.step("shear capacity with moment", "5.12.2", f"φV_vm = {capacity}{factor}", left, KN)


def _shear_with_moment(axis: str, case: Case, check: int) -> None:
    about = _BENDING_WITH[axis]
    at = _take_station(case, check, f"V*_{axis}", f"M*_{about}")
    m = at.mx if about == "x" else at.my
    case.calc.step("share of moment capacity", "5.12.2", f"m = {case.moment(about)} / φM_s{about}", m)
    _shear_left(case, f"φV_v{axis}", m)
    _ratio(case, check, f"V*_{axis}", "φV_vm")


def _resultant_shear(case: Case, check: int) -> None:
    at = _take_station(case, check, "V*_y", "V*_x", "M*_x", "M*_y")
    m = math.hypot(at.mx, at.my)
    equation = f"m = sqrt(({case.moment('x')} / φM_sx)^2 + ({case.moment('y')} / φM_sy)^2)"
    case.calc.step("share of moment capacity", "5.12.2", equation, m)
    _shear_left(case, "φV_vy", m)
    _ratio(case, check, "sqrt(V*_y^2 + V*_x^2)", "φV_vm")


def _combined_section(axis: str, case: Case, check: int) -> None:
    at = _take_station(case, check, "N*", f"M*_{axis}")
    combined.reduced_capacity(case, axis)
    general = clauses.reduced_major(at.n, False) * case.calc[f"φM_s{axis}"]
    combined.say_which_won(case, general, case.calc[f"φM_r{axis}"])
    _ratio(case, check, case.moment(axis), f"φM_r{axis}")


def _biaxial_section(case: Case, check: int) -> None:
    calc, ratio = case.calc, case.working.ratio(check)
    at = _take_station(case, check, "N*", "M*_x", "M*_y")
    general = clauses.biaxial_section_general(at.n, at.mx, at.my)
    if ratio < general * (1 - 1e-9):
        for axis in "xy":
            combined.reduced_capacity(case, axis)
        equation = f"γ = min(1.4 + N* / {case.axial_capacity}, 2)"
        calc.step("exponent", "8.3.4.2", equation, clauses.biaxial_exponent(at.n))
        calc.say(f"The alternative provision is taken: the general one gives {number(general)}.")
        formula = f"({case.moment('x')} / φM_rx)^γ + ({case.moment('y')} / φM_ry)^γ"
    else:
        if case.alternative:
            calc.say("The general provision is taken: the alternative one gives no less.")
        formula = f"N* / {case.axial_capacity} + {case.moment('x')} / φM_sx + {case.moment('y')} / φM_sy"
    calc.interaction(CHECKS[check], formula, ratio)


WORKINGS: dict[int, Callable[[Case, int], None]] = {
    t.SECTION_COMPRESSION: _section_axial,
    t.TENSION: _section_axial,
    t.SECTION_MOMENT_X: partial(_section_moment, "x"),
    t.SECTION_MOMENT_Y: partial(_section_moment, "y"),
    t.SHEAR_Y: partial(_shear, "y"),
    t.SHEAR_X: partial(_shear, "x"),
    t.SHEAR_MOMENT_Y: partial(_shear_with_moment, "y"),
    t.SHEAR_MOMENT_X: partial(_shear_with_moment, "x"),
    t.SHEAR_RESULTANT: _resultant_shear,
    t.MEMBER_COMPRESSION_X: partial(_member_compression, "x"),
    t.MEMBER_COMPRESSION_Y: partial(_member_compression, "y"),
    t.MEMBER_MOMENT: _lateral_buckling,
    t.COMBINED_SECTION_X: partial(_combined_section, "x"),
    t.COMBINED_SECTION_Y: partial(_combined_section, "y"),
    t.BIAXIAL_SECTION: _biaxial_section,
    t.IN_PLANE_X: partial(_in_plane, "x"),
    t.IN_PLANE_Y: partial(_in_plane, "y"),
    t.OUT_OF_PLANE: _out_of_plane,
    t.BIAXIAL_MEMBER: _biaxial_member,
}


def strength_checks(case: Case) -> None:
    """Every check that applies to the demand."""
    applying = [check for check in WORKINGS if case.working.ratio(check) > 0.0]
    if applying:
        case.calc.heading("Checks")
    for check in applying:
        WORKINGS[check](case, check)
