"""A hot-rolled member in fire: NZS 3404 section 11."""

import math

import numpy as np

from steelsieve.checks.fire import hot_rolled
from steelsieve.checks.fire import names as n
from steelsieve.checks.fire.load_ratio import fire_job
from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.fire import hot_rolled as nzs
from steelsieve.kernels.fire.records import BARE, COVERED
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import MM, MM2, NONE, number
from steelsieve.report.sheet.fire.bare import CELSIUS, MINUTES, PER_TONNE, load_ratio, member_checks
from steelsieve.report.sheet.hot_rolled import work_member
from steelsieve.report.sheet.model import Part
from steelsieve.report.sheet.standard import Row

_FITTED = {3: "-5.2 + 0.0221 * {T} + 0.433 * {T} / SF", 4: "-4.7 + 0.0263 * {T} + 0.213 * {T} / SF"}
_REGRESSION = "t = k_0 + k_1 * h + k_2 * h / SF + k_3 * T + k_4 * h * T + k_5 * h * T / SF + k_6 * T / SF"


def work(
    calc: Calculation, job: Job, ultimate: np.ndarray, facts: Row, chosen: int | None
) -> tuple[int, list[Part]]:
    """Returns the governing combination, and the parts that work the bare steel."""
    loads, perimeter, exposed = hot_rolled.work(job, ultimate)
    it, verdict, share = exposed[0], loads.unscaled.verdicts[0, 0], PHI / nzs.fire_phi(PHI)
    calc.let("φ", PHI)
    calc.step("Strength reduction factor in fire", "11.5", "φ_fire = min(φ / 0.85, 1)", nzs.fire_phi(PHI))
    calc.say(f"The member checks keep φ, so they are worked below under {number(share)} times the fire load.")
    load_ratio(calc, job, verdict, it.load_ratio, n.LOAD_RATIO)
    if math.isnan(it.limiting_temperature):
        calc.say("The member cannot carry the fire load even when cold.")
    else:
        calc.step("Limiting temperature", "11.5", "T_l = 905 - 690 * r_f", it.limiting_temperature, CELSIUS)
        calc.step("E there, over E when cold", "11.4.2", "k_E", nzs.modulus_ratio(it.limiting_temperature))
    if it.temperature > 0.0:
        calc.given(("Steel's temperature", "T", it.temperature, CELSIUS))
        left = nzs.yield_ratio(min(it.temperature, nzs.NO_STRENGTH))
        calc.step("fy there, over fy when cold", "11.4.1", "k_y = max(min((905 - T) / 690, 1), 0)", left)
        calc.ratio(CHECKS[n.AT_TEMPERATURE], "r_f", "k_y", it.temperature_ratio)
    elif it.section_factor > 0.0 and it.limiting_temperature > 0.0:
        _period(calc, job, it, perimeter[0], job.catalogue.frame["Ag"][facts["row"]])
    combination = int(verdict["combination"])
    title = f"For the load ratio, at {number(share)} of the fire load"
    return combination, member_checks(work_member, fire_job(job, share), facts, chosen or combination, title)


def _period(calc: Calculation, job: Job, it: Record, perimeter: float, area: float) -> None:
    fire = job.load_set.provisions["fire"]
    product = None if it.product == BARE else fire.data.products[it.product]
    calc.heading("Time to reach it", "11.6" if product is None else "11.7")
    inside = ", inside the box" if product is not None and product.boxed else ""
    calc.given(
        (f"Perimeter heated on {it.sides} sides{inside}", "H_p", perimeter, MM), ("Area", "A_g", area, MM2)
    )
    calc.step("Section factor", "11.2", "SF = 1000 * H_p / A_g / 7.85", it.section_factor, PER_TONNE)
    if it.outside != COVERED:
        calc.say("No time is found, as the member is outside the range of the equation or the tests.")
        return
    if product is None:
        _bare(calc, it)
    elif product.end_reading > product.first_reading:
        calc.given(
            ("Prototype's section factor", "SF_p", product.section_factor, PER_TONNE),
            ("Its protection", "h_p", product.thickness, MM),
        )
        calc.step("Time to reach Tl in the test, or else its end", "11.7.2", "t", it.time, MINUTES)
    else:
        _regression(calc, it, product)
    if it.rating > 0.0:
        calc.given(("Fire resistance rating", "FRR", it.rating, MINUTES))
        if it.period_ratio > 0.0:
            check = n.BARE_PERIOD if product is None else n.PROTECTED_PERIOD
            calc.ratio(CHECKS[check], "FRR", "t", it.period_ratio)
        else:
            calc.say(
                "The thickness is chosen to reach the rating, so the time does not enter the utilisation."
            )


def _bare(calc: Calculation, it: Record) -> None:
    calc.step("Temperature taken", "11.6", "T = min(T_l, 850)", it.credited_temperature, CELSIUS)
    if it.credited_temperature >= nzs.COOLEST_FITTED:
        calc.step(
            "Period of structural adequacy",
            "11.6",
            f"t = {_FITTED[it.sides].format(T='T')}",
            it.time,
            MINUTES,
        )
        return
    at_500 = nzs.fitted_time(nzs.COOLEST_FITTED, it.section_factor, it.sides)
    calc.step("Time to 500 °C", "11.6", f"t_500 = {_FITTED[it.sides].format(T=500)}", at_500, MINUTES)
    calc.step("Period of structural adequacy", "11.6", "t = t_500 * (T - 20) / 480", it.time, MINUTES)


def _regression(calc: Calculation, it: Record, product: Record) -> None:
    calc.given(*(("Coefficient", f"k_{index}", value, NONE) for index, value in enumerate(product.k)))
    calc.given(
        ("Thinnest tested at this SF", "h_min", it.thinnest, MM),
        ("Thickest", "h_max", it.thickest, MM),
        ("Hottest fitted", "T_max", product.greatest_temperature, CELSIUS),
    )
    calc.step("Temperature taken", "11.7.3.2", "T = min(T_l, T_max)", it.credited_temperature, CELSIUS)
    if it.needed > 0.0:
        calc.step("Least tested thickness that reaches the rating", "11.1.1", "h_req", it.needed, MM)
    if math.isnan(it.time):
        calc.say("No time is found, as neither a rating nor a thickness is given.")
        return
    taken = next(h for h in (it.thickness, it.needed, it.thickest) if h > 0.0)
    calc.step("Thickness taken", "", "h", taken, MM)
    calc.step("Period of structural adequacy", "11.7.3.1", _REGRESSION, it.time, MINUTES)
