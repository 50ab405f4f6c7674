"""How long hot-rolled members last in the standard fire, and the protection that they need."""

import math

from steelsieve.kernels.fire import hot_rolled as nzs
from steelsieve.kernels.fire import records as r
from steelsieve.kernels.jit import Record, Records, clause, kernel

THICKNESS_STEPS = 10.0  # to a mm


@clause
def tested_thicknesses(points: Records, SF: float) -> tuple[float, float]:
    """The window of 11.7.3.2.2 at a section factor: all that lies between tested members. It may be empty."""
    thinnest, thickest = math.inf, -math.inf
    for first in range(len(points)):
        for second in range(len(points)):
            a, b = points[first], points[second]
            if a.section_factor <= SF <= b.section_factor:
                share = (SF - a.section_factor) / max(b.section_factor - a.section_factor, 1e-12)
                h = a.thickness + share * (b.thickness - a.thickness)
                thinnest, thickest = min(thinnest, h), max(thickest, h)
    return thinnest, thickest


@clause
def time_in_test(readings: Records, T: float) -> float:
    """When the steel first reached T, or the end of the test if it never did (11.7.2)."""
    if not readings[0].hot < T:
        return 0.0
    for index in range(1, len(readings)):
        a, b = readings[index - 1], readings[index]
        if b.hot >= T:
            return float(a.time + (b.time - a.time) * (T - a.hot) / (b.hot - a.hot))
    return float(readings[len(readings) - 1].time)


@clause
def _unprotected(it: Record) -> None:
    it.credited_temperature = min(it.limiting_temperature, nzs.HOTTEST_FITTED)
    it.time = nzs.bare_time(it.credited_temperature, it.section_factor, it.sides)
    if math.isnan(it.time):
        it.outside = r.SECTION_FACTOR_OUTSIDE


@clause
def _by_single_test(it: Record, product: Record, readings: Records) -> None:
    it.thinnest = product.thickness
    if not (it.section_factor <= product.section_factor and it.sides == product.sides):
        it.outside = r.UNTESTED_SECTION
    elif it.thickness < product.thickness:
        it.outside = r.UNTESTED_THICKNESS
    else:
        it.credited_temperature = it.limiting_temperature
        it.time = time_in_test(readings, it.limiting_temperature)
        it.needed = product.thickness if it.time >= it.rating else math.nan


@clause
def _by_regression(it: Record, product: Record, points: Records, target: float) -> None:
    SF, T = it.section_factor, min(it.limiting_temperature, product.greatest_temperature)
    it.thinnest, it.thickest = tested_thicknesses(points, SF)
    if not it.thinnest <= it.thickest:
        it.outside = r.UNTESTED_SECTION
    elif product.least_temperature > T:
        it.outside = r.UNTESTED_TEMPERATURE
    else:
        it.credited_temperature = T
        least = nzs.protected_time(product.k, it.thinnest, SF, T)
        most = nzs.protected_time(product.k, it.thickest, SF, T)
        if least >= target:
            it.needed = it.thinnest
        elif most >= target:  # the time is linear in the thickness
            exact = it.thinnest + (it.thickest - it.thinnest) * (target - least) / (most - least)
            it.needed = min(math.ceil(exact * THICKNESS_STEPS) / THICKNESS_STEPS, it.thickest)
        h = it.thickness
        if math.isnan(h) and target > 0.0:
            h = it.needed if it.needed > 0.0 else it.thickest
        if h < it.thinnest or h > it.thickest:
            it.outside = r.UNTESTED_THICKNESS
        elif h > 0.0:
            it.time = max(nzs.protected_time(product.k, h, SF, T), 0.0)


@kernel
def find_periods(exposed: Records, data: r.Products, limit: float) -> None:
    """Fill in what EXPOSED records leave to be found. Those figures start as NaN."""
    for index in range(len(exposed)):
        it = exposed[index]
        it.limiting_temperature = nzs.limiting_temperature(it.load_ratio)
        it.period_ratio = it.temperature_ratio = 0.0
        if it.temperature > 0.0:
            left = nzs.yield_ratio(it.temperature)
            it.temperature_ratio = it.load_ratio / left if left > 0.0 else math.inf
            continue
        if math.isnan(it.limiting_temperature):
            # Its load ratio fails it, unless the user's limit is above 1.
            it.period_ratio = math.inf if it.rating > 0.0 and it.load_ratio <= limit else 0.0
            continue
        designed = False
        if it.product == r.BARE:
            _unprotected(it)
        else:
            product = data.products[it.product]
            if product.end_reading > product.first_reading:
                _by_single_test(it, product, data.readings[product.first_reading : product.end_reading])
            else:
                points = data.points[product.first_point : product.end_point]
                _by_regression(it, product, points, it.rating / min(limit, 1.0))
                designed = math.isnan(it.thickness) and it.needed > 0.0
        # A thickness chosen to just serve would always govern, and say nothing of the section.
        if it.rating > 0.0 and it.outside == r.COVERED and not designed:
            it.period_ratio = it.rating / it.time
