"""A cold-formed member in fire: AS/NZS 4600 section 9 and Appendix G."""

import math

import numpy as np

from steelsieve.checks.fire import cold_formed
from steelsieve.checks.fire import names as n
from steelsieve.checks.fire.heating import heated, temperatures, without_sheeting_rules
from steelsieve.checks.fire.load_ratio import fire_job
from steelsieve.checks.job import Job
from steelsieve.checks.kinds import screen_bare
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.fire import cold_formed as steel
from steelsieve.kernels.fire.studs import work_stud
from steelsieve.kernels.jit import Record
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed import work_member
from steelsieve.report.sheet.figures import KN, KNM, MM, NONE, number
from steelsieve.report.sheet.fire.bare import CELSIUS, MINUTES, load_ratio, member_checks
from steelsieve.report.sheet.model import Part, Table
from steelsieve.report.sheet.standard import Row

_HEADERS = ["", "°C", "fy,T/fy", "ET/E", "Strain at fy,T", "Δl/l", "cp (J/kg°C)", "k (W/m°C)"]


def work(
    calc: Calculation, job: Job, ultimate: np.ndarray, facts: Row, chosen: int | None
) -> tuple[int, list[Part]]:
    """Returns the governing combination, and the parts that work the member checks."""
    (found, ratios), studs = cold_formed.work(job, ultimate)
    it, stud, unheated = found[0], studs[0], fire_job(without_sheeting_rules(job), 1.0)
    verdict = screen_bare(unheated, False).verdicts[0, 0]
    load_ratio(calc, job, verdict, it.load_ratio, n.COLD_LOAD_RATIO)
    if it.limiting_temperature > 0.0:
        name = "Limiting temperature: 350 °C, or where fy or E first falls to rf of its cold value"
        calc.step(name, "9.6", "T_l", it.limiting_temperature, CELSIUS)
    if it.time >= 0.0:
        calc.step("Time to reach it in the test, or else its end", "9.3(b)", "t", it.time, MINUTES)
    combination = int(verdict["combination"])
    if math.isnan(it.hot) or it.uncovered:
        return combination, member_checks(
            work_member, unheated, facts, chosen or combination, "For the load ratio"
        )

    middle, floor = float(temperatures(job).middle[0]), bool(temperatures(job).floor[0])
    uneven = not math.isnan(it.cold)
    calc.heading("Steel at temperature", "9.4")
    places = (
        {"Hot flange": it.hot, "Mid-web": middle, "Cold flange": it.cold} if uneven else {"Steel": it.hot}
    )
    calc.add(Table(_HEADERS, "lrrrrrrr", [[name, *_properties(T, stud)] for name, T in places.items()]))
    check = n.JOIST if uneven and floor else n.UNIFORM
    calc.say(
        f"The member checks are worked below with all the steel at {number(middle)} °C. There E keeps its "
        f"cold value, and fy,T and the loads are divided by {number(steel.modulus_ratio(middle))}, "
        "which changes no ratio."
    )
    calc.step("Their greatest utilisation", "", "u_T", ratios[check].utilisation[0])
    calc.interaction(CHECKS[check], "u_T", ratios[check].utilisation[0])
    if ratios[n.STUD_MID].utilisation[0] != 0.0:
        _stud(calc, stud)
    combination = int(ratios[check].combination[0])
    title = f"At {number(middle)} °C, with all forces divided by {number(steel.modulus_ratio(middle))}"
    return combination, member_checks(
        work_member, heated(job, middle), facts, chosen or combination, title, whole=True
    )


def _properties(T: float, stud: Record) -> list[str]:
    ky, kE = steel.yield_ratio(T, stud.high_strength), steel.modulus_ratio(T)
    strain = steel.strain(ky * stud.fy, ky * stud.fy, kE * E, T, stud.high_strength)
    values = (T, ky, kE, strain, steel.elongation(T), steel.specific_heat(T), steel.conductivity(T))
    return ["" if math.isnan(value) else number(value) for value in values]


def _stud(calc: Calculation, stud: Record) -> None:
    steps = work_stud(stud)
    calc.heading("Stud heated from one side", "G1")
    calc.given(
        ("Compression", "N*", stud.compression, KN),
        ("Moment in the forces", "M*", stud.M, KNM),
        ("Length", "L", stud.length, MM),
        ("Depth", "d", stud.d, MM),
        ("Hot flange's Δl/l", "ε_HF", steel.elongation(stud.hot), NONE),
        ("Cold flange's", "ε_CF", steel.elongation(stud.cold), NONE),
        ("Capacity factors", "φ_c", stud.phi_c, NONE),
        ("", "φ_b", stud.phi_b, NONE),
    )
    calc.step("Squash load, by element", "G1.6", "N_se", steps.Nse, KN)
    calc.step("Flexural buckling load, by element", "G1.4", "N_cr", steps.Ncr, KN)
    curve = "0.658^(N_se / N_cr) * N_se" if steps.Nse <= 1.5**2 * steps.Ncr else "0.877 * N_cr"
    calc.step("Flexural buckling capacity", "G1.6", f"N_ce = {curve}", steps.Nce, KN)
    calc.step("Local buckling load, with the mid-web's E", "G1.7", "N_ol", steps.Nol, KN)
    local = "N_ce" if steps.Ncl == steps.Nce else "(1 - 0.15 * (N_ol / N_ce)^0.4) * (N_ol / N_ce)^0.4 * N_ce"
    calc.step("Compression capacity", "G1.7", f"N_cl = {local}", steps.Ncl, KN)
    calc.step("Thermal bowing", "G1.4", "e_T = (ε_HF - ε_CF) * L^2 / (8 * d)", steps.bowing, MM)
    calc.step("Shift of the effective section's neutral axis", "G1.4", "e_E", steps.shift, MM)
    calc.step("Local buckling moment, with the mid-web's E", "G1.8", "M_ol", steps.Mol, KNM)
    calc.step("Moment capacity, with the mid-web's fy", "G1.8", "M_mid", steps.Mx_mid, KNM)
    calc.step("Moment capacity, with the hot flange's fy", "G1.9", "M_sup", steps.Mx_support, KNM)
    mid = (
        "M*_mid = (N* * abs(e_T - e_E) / 1000 + M*) / (1 - N* / N_cr)"
        if steps.Ncr > stud.compression
        else "M*_mid"
    )
    calc.step("Moment at mid-height", "G1.4", mid, steps.M_mid, KNM)
    calc.step("Moment at a support", "G1.4", "M*_sup = N* * e_E / 1000 + M*", steps.M_support, KNM)
    calc.interaction(CHECKS[n.STUD_MID], "N* / (φ_c * N_cl) + M*_mid / (φ_b * M_mid)", steps.at_mid)
    calc.interaction(CHECKS[n.STUD_SUPPORT], "N* / (φ_c * N_cl) + M*_sup / (φ_b * M_sup)", steps.at_support)
