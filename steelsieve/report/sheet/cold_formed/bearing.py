"""Web crippling at reactions and concentrated loads, alone and with bending."""

from steelsieve.checks.cold_formed.working import DemandWorking
from steelsieve.checks.working import LANE
from steelsieve.kernels.asnzs4600 import bearing
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.scan import Crippling, cripple
from steelsieve.kernels.jit import Record
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed.single import ratio, worse_sense
from steelsieve.report.sheet.figures import KN, KNM, MM, NONE, metres, number, ratio_text
from steelsieve.report.sheet.model import Table

_CASES = {
    bearing.ONE_FLANGE_END: "one flange, end",
    bearing.ONE_FLANGE_INTERIOR: "one flange, interior",
    bearing.TWO_FLANGE_END: "two flanges, end",
    bearing.TWO_FLANGE_INTERIOR: "two flanges, interior",
}


def _row(at: Record, found: Crippling, limit: float) -> list[str]:
    figures = ["no rule", "", ""]
    if found.web.Rb > 0.0:
        combined = ratio_text(found.combined, limit) if found.combined else ""
        figures = [number(KN.of(found.web.phi * found.web.Rb)), ratio_text(found.r, limit), combined]
    kind = ("load" if at.at_load else "support") + ", in a lap" * bool(at.lapped)
    return [metres(at.x), kind, _CASES[found.web.case], number(KN.of(abs(at.force))), *figures]


def bearings(calc: Calculation, working: DemandWorking) -> None:
    of = working.of
    every = [
        (at, cripple(working.tile, LANE, of.record, of.detail, at))
        for at in working.bearings
        if of.detail.bearing[at.at_load] > 0.0
    ]
    if not every:
        return
    calc.heading("Bearing", "3.3.6, 3.3.7")
    ruled = [place for place, (_, found) in enumerate(every) if found.web.Rb > 0.0]
    alone = max(ruled, key=lambda place: every[place][1].r, default=-1)
    bent = (
        max(ruled, key=lambda place: every[place][1].combined) if working.ratio(t.BEARING_MOMENT) else alone
    )
    headers = ["x (m)", "Force", "Case", "R* (kN)", "φRb (kN)", "Alone", "With moment"]
    calc.add(
        Table(headers, "rllrrrr", [_row(*each, calc.limit) for each in every], [alone, bent] if ruled else [])
    )
    if any(not at.at_load and at.from_end > 0.0 for at, _ in every):
        calc.say(
            "Where the member runs on over a support, the next span is taken to add as much reaction again."
        )
    if not ruled:
        return
    _capacity(calc, of.record, *every[alone])
    ratio(calc, working, t.BEARING, "R*", "φR_b")
    if working.ratio(t.BEARING_MOMENT) > 0.0:
        if bent != alone:
            _capacity(calc, of.record, *every[bent])
        _with_moment(calc, working, *every[bent])


def _capacity(calc: Calculation, section: Record, at: Record, found: Crippling) -> None:
    web, form = found.web, section.form
    calc.say(f"At x = {metres(at.x)} m:")
    calc.given(
        ("force", "R*", abs(at.force), KN),
        ("bearing length", "l_b", found.lb, MM),
        ("flat web", "d_1", section.d1, MM),
        ("webs", "n_w", section.webs, NONE),
        *((name, symbol, value, NONE) for name, symbol, value in _coefficients(web)),
    )
    longest = f"min(l_b, {200 if form == r.HAT else 210} * t, {'' if form == r.PAIR else '2 * '}d_1)"
    calc.aside("length within the tables", "3.3.6.2", f"l_b = {longest}", MM)
    if web.Rc != 1.0:
        calc.let("d_wh", section.hole_depth, MM)
        base = "1.01 - 0.325" if web.case == bearing.ONE_FLANGE_END else "0.9 - 0.047"
        calc.step("factor for holes", "3.3.6.3", f"R_c = {base} * d_wh / d_1", web.Rc)
    factors = "(1 - C_r * sqrt(r_i / t)) * (1 + C_l * sqrt(l_b / t)) * (1 - C_w * sqrt(d_1 / t))"
    calc.aside("radius, length and web together", "3.3.6.2", f"k_b = {factors}")
    equation = f"φR_b = φ_w * n_w * {'R_c * ' * bool(web.Rc != 1.0)}k_b * C * t^2 * f_y"
    calc.step("design bearing capacity", "3.3.6.2", equation, web.phi * web.Rb, KN)


def _coefficients(web: bearing.Bearing) -> list[tuple[str, str, float]]:
    return [
        ("coefficient", "C", web.C),
        ("for radius", "C_r", web.Cr),
        ("for length", "C_l", web.Cl),
        ("for slenderness", "C_w", web.Cw),
        ("in bearing", "φ_w", web.phi),
    ]


def _with_moment(calc: Calculation, working: DemandWorking, at: Record, found: Crippling) -> None:
    moment = at.M[worse_sense(working, "x", at.M, "per_Mv")]
    calc.given(("moment", "M*_x", moment, KNM), ("section capacity", "φM_sx", moment / found.m, KNM))
    weight, limit = (
        (0.85, 1.65) if found.nested else (0.82, 1.32) if working.of.record.form == r.PAIR else (1.07, 1.42)
    )
    formula = f"({weight} * R* / φR_b + M*_x / φM_sx) / {limit}"
    formula = f"max({formula}, M*_x / φM_sx)" if found.nested else formula
    calc.interaction(working.of.named(t.BEARING_MOMENT), formula, working.ratio(t.BEARING_MOMENT))
