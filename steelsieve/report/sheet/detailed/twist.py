"""Torsion with the other actions, by the commentary."""

import math
from collections.abc import Callable

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.twist import strength
from steelsieve.kernels.nzs3404.detailed.twist.torque import destabilising_torque, warps
from steelsieve.kernels.nzs3404.section_check import SectionRatios, actions_at, section_ratios
from steelsieve.kernels.nzs3404.shear import shear_moment_factor
from steelsieve.kernels.nzs3404.tile import SECTION_MOMENT_X
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.figures import KN, KNM, MM, MM2, MM3, MPA, NONE, Unit, amount, metres
from steelsieve.report.sheet.inputs import Listed

INPUTS: Listed = {"minor_load_height": ("Height of minor-axis load", lambda value: amount(value, MM))}
REASONS: dict[int, Callable[[DetailedWorking], str]] = {
    n.TWIST_NOT_HELD: lambda _: "The section is open and has torsion, but no F or P restraint holds its twist"
}


def _twisted(case: DetailedCase) -> strength.Twisted:
    return strength.twisted(case.working.bench, case.working.case, case.of.record, case.of.detail)


def _first_order(case: DetailedCase, twist: strength.Twisted) -> None:
    calc, section, response = case.calc, case.of.record, twist.response
    calc.given(
        ("length", "L_t", case.of.member.run_length, MM),
        ("mean torque over the greatest", "μ", twist.torque.steady, NONE),
    )
    calc.step("length with torque of one sense", "", "L_r = (1 + μ) * L_t / 2", response.reach, MM)
    twisted = "L_r"
    if warps(section):
        calc.step("torsion bending constant", "", "a_t = sqrt(E * I_w / (G * J))", response.a, MM)
        calc.given(
            ("greatest sectorial coordinate", "ω", section.omega, MM2),
            ("tanh(Lr / at)", "k_B", math.tanh(response.reach / response.a), NONE),
            ("tanh(Lt / 2at)", "k_Φ", math.tanh(0.5 * calc["L_t"] / response.a), NONE),
        )
        calc.let("T_z", twist.torque.T, Unit("N·mm"))
        calc.step("bound on bimoment", "", "B = T_z * a_t * k_B", response.bimoment, Unit("N·mm²"))
        calc.step("warping stress", "C8.5.3.2", "f_w = B * ω / I_w", response.warping_stress, MPA)
        twisted = "min(L_r, (μ + 0.5) * L_t - a_t * k_Φ)"
    calc.let("T_z", twist.torque.T, Unit("N·mm"))
    calc.step("bound on twist, in radians", "", f"Φ = T_z * {twisted} / (G * J)", response.twist)


def _uniform(case: DetailedCase, check: int) -> None:
    """Every twisted demand has this check first, so it sets the symbols of the others."""
    calc, section, lane, twist = case.calc, case.of.record, case.working.lane, _twisted(case)
    calc.heading("Torsion", "commentary C8.5")
    calc.say("The greatest torque, warping stress and twist are taken to act at every cross-section.")
    height, shear = case.of.detail.minor_load_height, case.working.bench.one.stations[case.demand.envelope].Vx
    if added := destabilising_torque(shear, height, section.d):
        calc.given(("shear along x", "V*_x", shear, KN), ("height of its load", "d_ls", height, Unit("m", 3)))
        calc.step("torque from that load, included in T*", "C5.1.2", "T_d = 0.01 * V*_x * d_ls", added, KNM)
    calc.given(
        ("greatest torque", "T*", twist.torque.T, KNM),
        ("torsion modulus", "C", section.C, MM3),
        ("capacity at a shear stress of 0.6 fy", "φT_u", PHI * section.Tu, KNM),
        ("1.25 for a compact I-section", "k_p", strength.plastic_gain(lane, section), NONE),
    )
    _first_order(case, twist)
    if strength.is_closed(section):
        calc.step("no amplification: the section is stiff in torsion", "C8.5.4.2", "δ_t", twist.amplification)
    else:
        calc.given(
            ("greatest M*x over αm Mo", "m_c", twist.moment_share, NONE),
            ("N* over its lateral or torsional buckling load", "n_o", twist.axial_share, NONE),
        )
        calc.step("amplification", "C8.5.4.2", "δ_t = 1 / max(1 - m_c - n_o, 0.001)", twist.amplification)
    if warps(section):
        limit = strength.warping_limit(lane, section)
        calc.step("limit on warping stress: kp fy, or Msy / Zy if less", "C8.5.5.1", "f_wl", limit, MPA)
    equation = "u_w = δ_t * f_w / (φ * f_wl)" if warps(section) else "u_w"
    calc.step("share taken by warping", "C8.5.5.1", equation, twist.warping)
    calc.let("φM_yl", PHI * min(lane.Msy_toes, lane.Msy_web), KNM)
    equation = "k_y = min(δ_t * Φ, 1) * φM_sx / φM_yl" if twist.turned else "k_y"
    calc.step("Mx·Φ about y, for each share of φMsx", "C8.5.4.2", equation, twist.turned)
    calc.step("share taken by uniform torsion", "C8.5.5.1", "u_t = δ_t * T* / (k_p * φT_u)", twist.uniform)
    calc.interaction(CHECKS[check], "u_t", case.working.final_ratio(check))


def _worst_station(case: DetailedCase, check: int, ratio: Callable[[SectionRatios], float]) -> SectionRatios:
    demand, working = case.demand, case.working
    stations = working.bench.one.stations[demand.envelope + 1 : demand.end_station]
    at = max(
        (
            section_ratios(working.bench.tiles[0], working.case.lane, actions_at(each, demand))
            for each in stations
        ),
        key=ratio,
    )
    case.calc.say(
        f"At x = {metres(working.found.place[check])} m, each action is this share of its capacity."
    )
    names = ("axial force", "moment about x", "moment about y", "shear along y", "shear along x")
    symbols = ("n_s", "m_x", "m_y", "v_y", "v_x")
    case.calc.given(*((*each, NONE) for each in zip(names, symbols, at, strict=True)))
    return at


def _with_bending(case: DetailedCase, check: int) -> None:
    twist, circular, warping = (
        _twisted(case),
        bool(case.working.value("round_section")),
        warps(case.of.record),
    )
    _worst_station(case, check, lambda at: strength.normal_share(at, twist, circular))
    normal = "n_s + sqrt(m_x^2 + m_y^2)" if circular else "n_s + m_x + m_y"
    normal += " + k_y * m_x" * bool(twist.turned)
    formula = f"{normal} + u_w" if warping else f"sqrt(({normal})^2 + u_t^2)"
    case.calc.interaction(CHECKS[check], formula, case.working.final_ratio(check))


def _with_shear(case: DetailedCase, check: int) -> None:
    calc, twist, circular = case.calc, _twisted(case), bool(case.working.value("round_section"))
    weight = strength.web_weight(case.working.lane, case.of.record)
    at = _worst_station(case, check, lambda at: strength.shear_interaction(at, twist, weight, circular))

    def factor(symbol: str, formula: str, m: float) -> None:
        equation = f"{symbol} = min(2.2 - 1.6 * min({formula}, 1), 1)"
        calc.step("Vvm / Vv", "5.12.2", equation, shear_moment_factor(m))

    if circular:
        factor("k_v", "sqrt(m_x^2 + m_y^2)", math.hypot(at.mx, at.my))
        formula = "(sqrt(v_y^2 + v_x^2) + u_t) / k_v"
    else:
        calc.step("the web's part: its thickness over the greatest, times Vw / Vv", "C8.5.5.2", "k_w", weight)
        factor("k_vy", "m_x + u_w", at.mx + twist.warping)
        factor("k_vx", "m_y + u_w", at.my + twist.warping)
        formula = "max((v_y + k_w * u_t) / k_vy, (v_x + u_t) / k_vx)"
    calc.interaction(CHECKS[check], formula, case.working.final_ratio(check))


def _with_buckling(case: DetailedCase, check: int) -> None:
    found = case.working.found
    shares = strength.member_interaction(found, _twisted(case))
    case.calc.given(
        ("greatest ratio in compression", "n_c", shares.axial, NONE),
        ("greatest M*x over φMbx", "m_b", shares.major, NONE),
        ("greatest M*x over φMsx", "m_x", found.ratio[SECTION_MOMENT_X], NONE),
        ("greatest M*y over φMsy", "m_y", shares.minor, NONE),
    )
    case.calc.interaction(CHECKS[check], "n_c + m_b + m_y + k_y * m_x + u_w", case.working.final_ratio(check))


WORKINGS: dict[int, Callable[[DetailedCase, int], None]] = {
    n.UNIFORM_TORSION: _uniform,
    n.TORSION_SECTION: _with_bending,
    n.TORSION_SHEAR: _with_shear,
    n.TORSION_MEMBER: _with_buckling,
}
