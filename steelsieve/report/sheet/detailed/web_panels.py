"""The working of end panels and of Appendix J, and the list of all web workings."""

import math
from collections.abc import Callable

from steelsieve.checks.names import CHECKS
from steelsieve.kernels.diagrams.spans import own_points
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.webs import along, plate
from steelsieve.kernels.nzs3404.detailed.webs.panels import (
    Combined,
    PanelActions,
    combined_actions,
    flange_moment,
)
from steelsieve.kernels.nzs3404.shear import SHEAR_MOMENT_THRESHOLD, shear_moment_factor
from steelsieve.kernels.records import MAJOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed import web_bearing, web_stiffeners
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.detailed.web_symbols import about_web
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, MM3, MPA, metres


def _places(case: DetailedCase) -> list[PanelActions]:
    """Those that `check_panels` visits."""
    bench, which, detail = case.working.bench, case.working.case, case.of.detail
    first, end = own_points(bench.pad.total, which.points, case.working.member)
    return [
        along.panel_actions(bench, which, detail, index, x)
        for index in range(first, max(end - 1, first + 1))
        for x in (-math.inf, *along.end_panel_edges(bench, which, detail), math.inf)
    ]


def _end_panel(case: DetailedCase, check: int) -> None:
    calc, per_Msx = case.calc, case.working.value("per_Msx")
    weaker = [at for at in _places(case) if at.Vv < case.of.lane.Vvy]
    at = max(weaker, key=lambda at: along.end_panel_ratio(at, per_Msx))
    calc.heading(f"The end panel, at x = {metres(at.x)} m", "5.15.2.2")
    calc.given(
        ("shear", "V*", at.V, KN),
        ("amplified moment", "M*", at.M, KNM),
        ("its capacity", "φV_ve", PHI * at.Vv, KN),
    )
    m = at.M * per_Msx
    factor = " * (2.2 - 1.6 * min(M* / φM_sx, 1))" * bool(m > SHEAR_MOMENT_THRESHOLD)
    left = PHI * at.Vv * shear_moment_factor(m)
    calc.step("shear capacity with moment", "5.12.2", f"φV_vm = φV_ve{factor}", left, KN)
    calc.ratio(CHECKS[check], "V*", "φV_vm", case.working.ratio(check))


def _shares(calc: Calculation, case: DetailedCase, at: PanelActions, found: Combined) -> None:
    count = calc["n_w"]
    calc.given(
        ("greatest compression", "N*", at.N_most, KN),
        *[("least compression", "N*_l", at.N_least, KN)] * bool(at.N_least != at.N_most),
        ("amplified moment", "M*", at.M, KNM),
        ("shear in a web", "V*_w", at.V / count, KN),
        ("bearing on a web", "R*_w", at.R / count, KN),
        *[("its width", "b_bf", at.bbf, MM)] * bool(at.R),
        ("the flanges' moment capacity", "φM_f", PHI * flange_moment(case.of.record), KNM),
    )
    calc.step("area of panel", "J1", "A_w = d_1 * t_w", calc["d_1"] * calc["t_w"], MM2)
    calc.step("its modulus", "J1", "Z_we = t_w * d_1^2 / 6", found.Zwe, MM3)
    unequal = calc["d_2"] < calc["d_1"]
    from_moment = "1000 * M* * (d_1 - d_2) / 2 * A_w / I_x"
    calc.step("its axial force", "J1", "N*_w = N* * A_w / A_g" + f" + {from_moment}" * unequal, found.Nw, KN)
    calc.let("N*_wl", found.Nw_least, KN)
    if found.Nw_least != found.Nw:
        calc.let("N*_l", at.N_least, KN)
        calc.step(
            "or at least",
            "J1",
            "N*_wl = N*_l * A_w / A_g" + f" - {from_moment}" * unequal,
            found.Nw_least,
            KN,
        )
    equation = "M*_w = max(M* * Z_we * d_1 / (2 * I_x), (M* - φM_f) / n_w)"
    calc.step("its moment", "J1", equation, found.Mw_star, KNM)


def _yielding(calc: Calculation, at: PanelActions, found: Combined) -> str:
    axial, sign = "N*_w", "+"
    if not found.compressed_edge:
        axial, sign = "N*_wl" if found.Nw_least != found.Nw else "N*_w", "-"
    equation = f"f_w = 1000 * {axial} / (0.6 * A_w) {sign} 0.77 * 1e6 * M*_w / Z_we"
    calc.step("stress at the worse edge", "J1", equation, found.fw, MPA)
    bearing = "f_r^2 - f_w / φ * f_r + " * bool(at.R)
    if at.R:
        calc.step("bearing stress", "J1", "f_r = 1000 * R*_w / (φ * b_bf * t_w)", found.bearing_stress, MPA)
    return f"({bearing}(f_w / φ)^2 + (1000 * V*_w / (0.6 * φ * A_w))^2) / f_yw^2"


def _buckling(calc: Calculation, at: PanelActions, found: Combined) -> str:
    calc.step("axial capacity", "J2", "φN_wo = φ * min(45 / λ_w, 1) * A_w * f_yw", PHI * found.Nwo, KN)
    calc.given(
        ("moment capacity, by 5.2", "φM_w", PHI * found.Mw, KNM),
        ("shear capacity", "φV_v", PHI * at.Vv / calc["n_w"], KN),
        ("spacing of stiffeners", "s", at.s, MM),
    )
    if at.R:
        calc.step("panel factor", "J2", "α_w = (3.4 + 2.2 * d_1 / s) * (0.4 + 0.5 * b_bf / s)", found.alpha_w)
        calc.step("effective depth", "J2", "d_e = 1.9 * sqrt(b_bf * d_1) / α_w", found.de, MM)
        calc.step("bearing factor", "J2", "β_w = 0.1 + 20 / (d_e / t_w * sqrt(f_yw / 250))", found.beta_w)
        calc.step("bearing capacity", "J2", "φR_sb = φ * β_w * b_bf * t_w * f_yw", PHI * found.Rsb, KN)
    return "R*_w / φR_sb + " * bool(at.R) + "max(N*_w, 0) / φN_wo + (V*_w / φV_v)^2 + (M*_w / φM_w)^2"


def _combined(case: DetailedCase, check: int) -> None:
    section, web = case.of.record, plate.web_of(case.of.record, MAJOR)
    places = [at for at in _places(case) if along.is_axial(section, web, at)]
    places += [
        each.bare.actions
        for each in web_bearing.bearings(case)
        if each.bare.panel_yield and not each.at.stiffened
    ]
    name, work = ("yielding", _yielding) if check == n.PANEL_YIELD else ("buckling", _buckling)
    at = max(places, key=lambda at: getattr(combined_actions(section, web, at), name))
    found = combined_actions(section, web, at)
    with about_web(case.calc, web) as calc:
        calc.heading(f"Panel {name} under combined actions, at x = {metres(at.x)} m", "Appendix J")
        _shares(calc, case, at, found)
        calc.interaction(CHECKS[check], work(calc, at, found), getattr(found, name))


WORKINGS: dict[int, Callable[[DetailedCase, int], None]] = {
    **dict.fromkeys(web_bearing.BARE, web_bearing.bare),
    **dict.fromkeys(web_bearing.PAIRED, web_bearing.paired),
    n.END_PANEL: _end_panel,
    **dict.fromkeys((n.PANEL_YIELD, n.PANEL_BUCKLING), _combined),
    **dict.fromkeys((n.INTERMEDIATE_AREA, n.INTERMEDIATE_BUCKLING), web_stiffeners.given_intermediate),
}
