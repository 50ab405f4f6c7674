"""The working of each check at a bearing, with or without stiffeners."""

from collections.abc import Iterator
from typing import NamedTuple

from steelsieve.checks.names import CHECKS
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.webs import bearing_check, plate
from steelsieve.kernels.nzs3404.detailed.webs import stiffeners as st
from steelsieve.kernels.nzs3404.detailed.webs.bearing import BearingCapacity, is_wide_and_stocky
from steelsieve.kernels.nzs3404.detailed.webs.forces import Bearing, axes_that_bear, bearing_at
from steelsieve.kernels.records import MAJOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.detailed.web_stiffeners import take_flat, work_strut
from steelsieve.report.sheet.detailed.web_symbols import about_web
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, MM4, NONE, amount, metres
from steelsieve.report.sheet.stability import slenderness_reduction

BARE = {n.BEARING_YIELD: "yielding", n.BEARING_BUCKLING: "buckling", n.BEARING_MOMENT: "with_moment"}
PAIRED = {n.STIFFENER_YIELD: "yielding", n.STIFFENER_BUCKLING: "buckling", n.END_POST: "end_post"}


class Borne(NamedTuple):
    web: plate.Web
    at: Bearing
    bare: bearing_check.BareWeb
    duty: bearing_check.Duty


def bearings(case: DetailedCase) -> Iterator[Borne]:
    """Each that the scan checked."""
    bench, which, section, detail = case.working.bench, case.working.case, case.of.record, case.of.detail
    if (case.of.lane.rules | case.working.found.rules) & n.NO_WEB_RULE or not plate.has_flanged_web(
        section.form
    ):
        return
    for axis in range(axes_that_bear(section.form)):
        web, first = plate.web_of(section, axis), 0
        while first < which.points:
            for beyond in (False, True):
                at = bearing_at(bench, which, detail, axis, first, beyond)
                if at.R > 0.0:
                    bare = bearing_check.bare_web(bench, which, section, web, detail, at)
                    yield Borne(web, at, bare, bearing_check.duty_at(bench, which, web, detail, at, bare))
            first = at.last + 1


def _introduce(calc: Calculation, title: str, each: Borne, R: float) -> None:
    at, seat = each.at, each.at.seat
    calc.heading(f"{title} at x = {metres(at.x)} m" + ", about y" * (at.axis != MAJOR), "5.13.1")
    what = "a point load" if not at.support else "an end support"
    if seat.bd == float("inf"):
        what = "a support with another span beyond it, taken to double the shear"
    crowded = f" Forces close by add {amount(R - at.R, KN)}." * bool(R > at.R)
    calc.say(f"This is {what}.{crowded}")
    to_end = [("its edge to the end", "b_d", seat.bd, MM)] * bool(seat.bd < float("inf"))
    calc.given(("bearing force", "R*", R, KN), ("stiff bearing", "b_s", seat.bs, MM), *to_end)


def _spread(calc: Calculation, one_side: str) -> str:
    return f"b_s + {one_side} + min({one_side}, b_d)" if "b_d" in calc else f"b_s + 2 * ({one_side})"


def _plain_yield(calc: Calculation, capacity: BearingCapacity) -> None:
    calc.step("width at the web's edge", "5.13.1", f"b_bf = {_spread(calc, '2.5 * t_f')}", capacity.bbf, MM)
    equation = "φR_by = φ * n_w * 1.25 * b_bf * t_w * f_yw"
    calc.step("bearing yield capacity", "5.13.3.1", equation, PHI * capacity.Rby, KN)


def _hollow_yield(calc: Calculation, capacity: BearingCapacity, radius: float) -> None:
    calc.given(("outside radius", "r_ext", radius, MM), ("flat width of web", "d_5", capacity.depth, MM))
    calc.step("corner ratio", "5.13.3.2", "k_s = 2 * r_ext / t_w - 1", capacity.ks)
    calc.step("web ratio", "5.13.3.2", "k_v = d_5 / t_w", capacity.kv)
    coefficient, width = "sqrt(2 + k_s^2) - k_s", "b_s + 2.5 * r_ext + d_5 / 2"
    if not capacity.at_end:
        calc.aside("coefficient", "5.13.3.2", "α_pm = 1 / k_s + 0.5 / k_v")
        coefficient = "0.5 / k_s * (1 + (1 - α_pm^2) * (1 + k_s / k_v - (1 - α_pm^2) * 0.25 / k_v^2))"
        width = "b_s + 5 * r_ext + d_5"
    calc.step("yield coefficient", "5.13.3.2", f"α_p = {coefficient}", capacity.alpha_p)
    calc.step("bearing width", "5.13.3.2", f"b_b = {width}", capacity.bb, MM)
    calc.step(
        "bearing yield capacity", "5.13.3.1", "φR_by = φ * 2 * b_b * t_w * f_yw * α_p", PHI * capacity.Rby, KN
    )


def _bare_capacities(calc: Calculation, case: DetailedCase, capacity: BearingCapacity) -> None:
    hollow = case.of.record.form == r.RHS
    if hollow:
        _hollow_yield(calc, capacity, case.of.record.r)
    else:
        _plain_yield(calc, capacity)
        equation = f"b_b = {_spread(calc, '2.5 * t_f + d_2 / 2')}"
        calc.step("width at the neutral axis", "5.13.4", equation, capacity.bb, MM)
    width = "(b_b - b_h)" if capacity.holes else "b_b"
    if capacity.holes:
        calc.step("the most that openings take of it", "", "b_h", capacity.holes, MM)
    equation = f"λ_n = {capacity.factor:g} * {'d_5' if hollow else 'd_1'} / t_w * sqrt(f_yw / 250)"
    calc.step("modified slenderness", "5.13.4", equation, capacity.lambda_n)
    slenderness_reduction(calc, capacity.lambda_n)
    equation = f"φR_bb = φ * n_w * α_c * {width} * t_w * f_yw"
    calc.step("bearing buckling capacity", "5.13.4", equation, PHI * capacity.Rbb, KN)


def _with_moment(calc: Calculation, case: DetailedCase, each: Borne) -> None:
    at, bare, section = each.at, each.bare, case.of.record
    calc.given(("amplified moment", "M*", at.M, KNM), ("moment capacity", "φM_s", PHI * bare.Ms, KNM))
    formula = "0.8 * R* / min(φR_by, φR_bb) + M* / φM_s"
    if is_wide_and_stocky(at.seat.bs, section.b if at.axis == MAJOR else section.d, bare.capacity.kv):
        formula = "(1.2 * R* / min(φR_by, φR_bb) + M* / φM_s) / 1.5"
    calc.interaction(CHECKS[n.BEARING_MOMENT], formula, bare.with_moment)


def _first_of(case: DetailedCase, check: int, group: dict[int, str]) -> list[int]:
    """The checks of a group that apply, if this is the first of them. They share their steps."""
    applying = [each for each in group if case.working.ratio(each) > 0.0]
    return applying if check == applying[0] else []


def bare(case: DetailedCase, check: int) -> None:
    every, by_place = [each for each in bearings(case) if not each.at.stiffened], dict[Borne, list[int]]()
    for number in _first_of(case, check, BARE):
        ratios = [getattr(each.bare, BARE[number]) for each in every]
        by_place.setdefault(every[ratios.index(max(ratios))], []).append(number)
    for each, checks in by_place.items():
        with about_web(case.calc, each.web) as calc:
            _introduce(calc, "Bearing", each, each.bare.R)
            _bare_capacities(calc, case, each.bare.capacity)
            for number, capacity in ((n.BEARING_YIELD, "φR_by"), (n.BEARING_BUCKLING, "φR_bb")):
                if number in checks:
                    calc.ratio(CHECKS[number], "R*", capacity, getattr(each.bare, BARE[number]))
            if n.BEARING_MOMENT in checks:
                _with_moment(calc, case, each)


def _pair(case: DetailedCase, each: Borne, flat: st.Flat) -> bearing_check.Pair:
    return bearing_check.stiffened_web(case.of.record, each.web, case.of.detail, each.duty, flat)


def _work_pair(calc: Calculation, case: DetailedCase, each: Borne, flat: st.Flat) -> None:
    pair, duty, section = _pair(case, each, flat), each.duty, case.of.record
    _plain_yield(calc, each.bare.capacity)
    take_flat(calc, flat)
    calc.given(
        ("flange outstand", "b_o", each.web.outstand, MM), ("snipe", "c", max(section.r, st.LEAST_SNIPE), MM)
    )
    calc.step("area in contact", "5.14.1", "A_c = n_s * t_s * max(min(b_es, b_o) - c, 0)", pair.As, MM2)
    calc.step("yield capacity", "5.14.1", "φR_sy = φR_by + φ * A_c * f_ys / 1000", PHI * pair.Rsy, KN)
    work_strut(calc, pair.strut)
    calc.step(
        "force on their welds", "C5.14.4", "R*_s = R* * A_s / A", duty.R * pair.strut.As / pair.strut.A, KN
    )
    if duty.Is_panel:
        calc.step("the least second moment, to bound a panel", "5.15.5", "I_min", duty.Is_panel, MM4)
    if each.at.twist:
        calc.step("twist coefficient", "5.14.5", "α_t = min(max(230 / (L_e / r) - 0.6, 0), 4)", pair.alpha_t)
        calc.given(
            ("R*/F*, times 0.2 at a P end", "k", each.at.twist, NONE),
            ("flange", "t_c", max(section.tf, section.tf2), MM),
        )
        calc.step(
            "the least second moment, against twist",
            "5.14.5",
            "I_cr = α_t / 1000 * d^3 * t_c * k",
            pair.Is_least,
            MM4,
        )
    if duty.Aep:
        lane = case.working.lane
        calc.given(
            ("shear in the end panel", "V*", lane.end_shear, KN),
            ("its αv Vw", "V_cr", lane.Vcr_end, KN),
            ("end plate to stiffener", "e", case.of.detail.end_post, MM),
        )
        calc.step(
            "area of end plate",
            "5.15.9",
            "A_ep = 1000 * d_1 * (V* / φ - V_cr) / (8 * e * f_ys)",
            duty.Aep,
            MM2,
        )


def paired(case: DetailedCase, check: int) -> None:
    detail = case.of.detail
    flat = st.flat_of(detail, detail.bearing_stiffener_width, detail.bearing_stiffener_thickness, True)
    every, by_place = [each for each in bearings(case) if each.at.stiffened], dict[Borne, list[int]]()
    for number in _first_of(case, check, PAIRED):
        ratios = [getattr(_pair(case, each, flat), PAIRED[number]) for each in every]
        by_place.setdefault(every[ratios.index(max(ratios))], []).append(number)
    sides = dict(zip(PAIRED, (("R*", "φR_sy"), ("R*", "φR_sb"), ("A_ep", "A_s")), strict=True))
    for each, checks in by_place.items():
        with about_web(case.calc, each.web) as calc:
            _introduce(calc, "Load-bearing stiffeners", each, each.duty.R)
            _work_pair(calc, case, each, flat)
            for number in checks:
                calc.ratio(CHECKS[number], *sides[number], getattr(_pair(case, each, flat), PAIRED[number]))


def found_by_search(case: DetailedCase) -> None:
    """A stock pair that serves in every case, at the bearing that asks most of it in this one."""
    verdict, limit = case.of.verdict, case.calc.limit
    for place, rescues in ((verdict.bearing_flat, False), (verdict.rescue_flat, True)):
        if not place:
            continue
        flat = st.stock_flat(case.of.detail, place - 1, True)
        wanted = [each for each in bearings(case) if each.at.stiffened]
        if rescues:
            failing = [
                each for each in bearings(case) if not each.at.stiffened and max(each.bare[-5:]) > limit
            ]
            wanted = failing or wanted * bool(case.of.detail.bearing_stiffener_width > 0.0)
        if wanted:
            each = max(wanted, key=lambda each: bearing_check.worst_ratio(_pair(case, each, flat)))
            with about_web(case.calc, each.web) as calc:
                title = "Stiffeners that would serve" if rescues else "The least stock pair of stiffeners"
                _introduce(calc, title, each, each.duty.R)
                _work_pair(calc, case, each, flat)
                pair = _pair(case, each, flat)
                equation = f"u = max(R* / φR_sy, R* / φR_sb{', A_ep / A_s' * bool(each.duty.Aep)})"
                calc.step("their utilisation", "5.14", equation, bearing_check.worst_ratio(pair))
