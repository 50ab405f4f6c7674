"""A web's openings, thickness and stiffened shear capacity, and the rules that a web can break."""

from collections.abc import Callable

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.webs import plate
from steelsieve.kernels.nzs3404.detailed.webs.panels import Panel, end_panel_width, panel
from steelsieve.kernels.nzs3404.section_shear import shear_buckling_factor
from steelsieve.kernels.records import MAJOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed import web_stiffeners
from steelsieve.report.sheet.detailed.web_symbols import about_web, panel_of
from steelsieve.report.sheet.figures import KN, KNM, MM, MPA, NONE, amount, number
from steelsieve.report.sheet.inputs import Listed

_LENGTHS = {
    "bearing": "Stiff bearing at supports",
    "load_bearing": "Stiff bearing at point loads",
    "bearing_overhang": "Length beyond the end bearings",
    "web_hole_length": "Length of web openings",
    "web_hole_spacing": "Spacing of web openings",
    "stiffener_spacing": "Spacing of transverse stiffeners",
    "end_panel": "Width of end panels",
    "end_post": "Width of end posts",
    **{
        f"{column}_{size}": f"{kind} stiffener {size}"
        for column, kind in (
            ("stiffener", "Intermediate"),
            ("bearing_stiffener", "Load-bearing"),
            ("longitudinal", "Longitudinal"),
        )
        for size in ("width", "thickness")
    },
}
INPUTS: Listed = {
    **{name: (label, lambda value: amount(value, MM)) for name, label in _LENGTHS.items()},
    "bearing_restraint": ("Restraint at bearings", str),
    "bearing_stiffeners": ("Load-bearing stiffeners at", str),
    "longitudinal_stiffeners": ("Longitudinal stiffeners", str),
    "stiffener_sides": ("Sides stiffened", str),
    "stiffener_fy": ("Stiffeners' yield stress", lambda value: amount(value, MPA)),
}


def adapt(calc: Calculation, working: DetailedWorking) -> None:
    if working.lane.rules & n.NO_WEB_RULE:
        return
    web = plate.web_of(working.record, MAJOR)
    if working.detail.web_hole_depth > 0.0:
        _opening(calc, working, web)
    if working.lane.traits & n.WEB_STIFFENED:
        with about_web(calc, web) as own:
            _thickness(own, working, web)
            _shear(own, working, web)
            web_stiffeners.found_by_search(own, working, web)
        calc.let("φV_vy", PHI * working.lane.Vvy, KN)
    elif working.detail.stiffener_spacing > 0.0:
        calc.say(
            "The transverse stiffeners are over 3 dp apart, so the web counts as unstiffened (5.10.4.2)."
        )


def _opening(calc: Calculation, working: DetailedWorking, web: plate.Web) -> None:
    hole, detail = plate.opening(working.record, web, working.detail), working.detail
    reduced = {"φV_vy": ("k_v", hole.shear_factor, KN, "shear capacity")}
    for symbol, side in (("φM_sxt", "top"), ("φM_sxb", "bottom")):
        reduced[symbol] = ("k_m", hole.major_factor, KNM, f"moment capacity, {side} compressed")
    for symbol, side in (("φM_syt", "toes"), ("φM_syw", "web")) if hole.minor_factor < 1.0 else ():
        reduced[symbol] = ("k_v", hole.minor_factor, KNM, f"minor moment capacity, {side} compressed")
    with about_web(calc, web) as own:
        own.heading("Openings in the web", "5.10.7")
        own.given(
            ("depth", "h", detail.web_hole_depth, MM),
            ("length", "l", hole.length, MM),
            ("clear depth of web", "d_1", web.d1, MM),
            ("centre to neutral axis", "e", hole.lever, MM),
        )
        own.step(
            "greatest dimension",
            "5.10.7.1",
            "L_w = h" if hole.Lw == hole.length else "L_w = sqrt(h^2 + l^2)",
            hole.Lw,
            MM,
        )
        own.step(
            "the most allowed", "5.10.7.1", f"L_max = {hole.largest / web.d1:.2f} * d_1", hole.largest, MM
        )
        if detail.web_hole_depth < web.d1:
            own.step("share of the web left", "", "k_v = 1 - h / d_1", hole.shear_factor)
            equation = "k_m = max(1 - n_w * h * t_w * (e + h / 4) / S_x, 1e-9)"
            own.step("share of Sx left", "", equation, hole.major_factor)
            for symbol, (factor, value, unit, name) in reduced.items():
                own.step(name, "", f"{symbol} = {factor} * {symbol}", value * calc[symbol], unit)
                calc.let(symbol, own[symbol], unit)


def _limit(working: DetailedWorking, web: plate.Web) -> float:
    if not plate.is_stiffened(web, working.detail):
        return plate.UNSTIFFENED_LIMIT
    aspect = working.detail.stiffener_spacing / web.d1
    return plate.slenderness_limit(aspect, plate.longitudinal_count(working.detail))


def _thickness(calc: Calculation, working: DetailedWorking, web: plate.Web) -> None:
    clause = "5.10.5" if plate.longitudinal_count(working.detail) else "5.10.4.1"
    calc.heading("Thickness of the stiffened web", clause)
    calc.given(
        ("clear depth", "d_1", web.d1, MM),
        ("spacing of stiffeners", "s", working.detail.stiffener_spacing, MM),
        ("webs", "n_w", web.webs, NONE),
    )
    calc.step("web slenderness", clause, "λ_w = d_1 / t_w * sqrt(f_yw / 250)", web.slenderness)
    calc.step(f"its limit at s/d1 = {number(calc['s'] / web.d1)}", clause, "λ_max", _limit(working, web))


def _buckling_factors(calc: Calculation, found: Panel, s: str) -> None:
    gain = f"0.75 / ({s} / d_p)^2 + 1" if found.s >= found.dp else f"1 / ({s} / d_p)^2 + 0.75"
    calc.step("buckling factor", "5.11.5.2", f"α_v = min((82 / λ_p)^2 * ({gain}), 1)", found.alpha_v)
    equation = f"α_d = 1 + (1 - α_v) / (1.15 * α_v * sqrt(1 + ({s} / d_p)^2))"
    calc.step("tension field factor", "5.11.5.2", equation, found.alpha_d)


def _shear(calc: Calculation, working: DetailedWorking, web: plate.Web) -> None:
    lane, detail, inner = working.lane, working.detail, panel_of(working, web)
    calc.heading("Shear, with stiffeners", "5.11.5.2")
    depth = ("d_1", "d_1 - 0.2 * d_2", "d_1 - 0.5 * d_2")[plate.longitudinal_count(detail)]
    calc.step("deepest panel", "5.11.5.2", f"d_p = {depth}", inner.dp, MM)
    calc.step("its slenderness", "5.11.5.2", "λ_p = d_p / t_w * sqrt(f_yw / 250)", inner.slenderness)
    calc.step(
        "buckling factor without stiffeners",
        "5.11.5.1",
        "α_vu = min((82 / λ_w)^2, 1)",
        shear_buckling_factor(web.slenderness),
    )
    calc.step("yield capacity", "5.11.4", "φV_w = φV_vy / α_vu", PHI * web.webs * inner.Vw, KN)
    if inner.bfo > 0.0:
        calc.let("b_f", 2.0 * web.outstand + web.tw, MM)
        calc.step(
            "flange outstand", "5.11.5.2", "b_fo = min(12 * t_f / sqrt(f_y / 250), b_f / 2)", inner.bfo, MM
        )
        equation = "α_f = 1.6 - 0.6 / sqrt(1 + 40 * b_fo * t_f^2 / (d_1^2 * t_w))"
    calc.step("flange restraint factor", "5.11.5.2", equation if inner.bfo > 0.0 else "α_f", inner.alpha_f)
    _buckling_factors(calc, inner, "s")
    anchored = "min(α_v * α_d * α_f, 1) * φV_w"
    calc.step("shear capacity, interior panel", "5.11.5.2", f"φV_vy = {anchored}", PHI * lane.Vvy, KN)
    end = panel(working.record, web, detail, end_panel_width(detail), lane.Vv_unstiffened)
    if end.s != inner.s:
        calc.given(("end panel", "s_e", end.s, MM))
        _buckling_factors(calc, end, "s_e")
    calc.step(
        "end panel with no post", "5.15.2.2", "φV_ve = min(α_v * α_f, 1) * φV_w", PHI * lane.Vv_end_panel, KN
    )
    if detail.end_post > 0.0:
        calc.step("end panel with a post", "5.15.2.2", f"φV_vp = {anchored}", PHI * lane.Vv_end_post, KN)


def _too_thin(working: DetailedWorking) -> str:
    web = plate.web_of(working.record, MAJOR)
    limit = number(_limit(working, web))
    return f"The web's slenderness is {number(web.slenderness)}, and its stiffeners allow {limit}"


def _large_opening(working: DetailedWorking) -> str:
    hole = plate.opening(working.record, plate.web_of(working.record, MAJOR), working.detail)
    if hole.Lw > hole.largest:
        return (
            f"An opening is {amount(hole.Lw, MM)} across, and the clause stops at {amount(hole.largest, MM)}"
        )
    needed = amount(plate.OPENING_GAP * hole.Lw, MM)
    return f"The openings are {amount(hole.pitch - hole.length, MM)} apart, and the clause needs {needed}"


REASONS: dict[int, Callable[[DetailedWorking], str]] = {
    n.WEB_TOO_THIN: _too_thin,
    n.LARGE_OPENING: _large_opening,
    n.STIFFENER_TOO_WIDE: lambda _: "A stiffener stands out further than 15 ts / √(fys / 250)",
    n.STIFFENER_TOO_FLEXIBLE: lambda _: "A stiffener's second moment of area is less than its panel needs",
    n.END_FREE_TO_TWIST: lambda _: (
        "The load-bearing stiffeners are too flexible to give the end restraint in `ends` by themselves"
    ),
    n.NO_FLAT_SERVES: lambda _: "No stock flat is strong and stiff enough, so give the stiffener's size",
    n.NO_WEB_RULE: lambda _: (
        "The standard has no rule for the bearing, stiffener or opening given, "
        "in this shape, where the depth varies, or for a tension field under torque"
    ),
}
