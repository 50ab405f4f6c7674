"""Each side of each limit in fire, by direct calls, against the printed equations."""

import math

import numpy as np
import pytest
from pytest import approx

from steelsieve.kernels.fire import cold_formed as sheet
from steelsieve.kernels.fire import hot_rolled as nzs
from steelsieve.kernels.fire import periods
from steelsieve.kernels.fire import records as r
from steelsieve.kernels.fire.studs import STUD, element_sums

BRANCHES = [
    (lambda T: sheet.yield_ratio(T, False), {20: 1.0, 195: 0.9125, 205: 25 * (1.16 - 205**0.022)}),
    (lambda T: sheet.yield_ratio(T, True), {295: 0.950775, 305: 0.936, 595: 0.124, 605: 0.108}),
    (sheet.modulus_ratio, {195: 0.853875, 205: 0.84335, 800: 0.0401}),
    (sheet.elongation, {20: 0.0, 745: 0.0109185, 755: 0.011, 855: 0.011, 865: 0.0111, 1195: 0.0177}),
    (sheet.specific_heat, {100: 487.62, 605: 666 + 13002 / 133, 740: 2525, 895: 545 + 17820 / 164, 905: 650}),
    (sheet.conductivity, {795: 27.5265, 805: 27.3}),
    (nzs.yield_ratio, {100: 1.0, 560: 0.5}),
    (nzs.modulus_ratio, {595: 1 + 595 / (2000 * math.log(595 / 1100)), 605: 690 * 0.395 / 551.5}),
    (lambda T: nzs.bare_time(T, 10, 4), {495: 19.1 * 475 / 480, 505: -4.7 + 505 * (0.0263 + 0.0213)}),
]


@pytest.mark.parametrize(("function", "values"), BRANCHES)
def test_each_branch_holds_up_to_its_end(function, values):
    assert {T: function(T) for T in values} == approx(values)


def exposed(limit=1.0, **cells):
    """At 560 °C. Product 0 gives 4 minutes a mm, less 50, from 10 to 50.05 mm. Product 1 lasts 54 minutes."""
    products = np.zeros(2, r.PRODUCT)
    products["sides"], products["k"][0, :2] = 4, (-50, 4)
    products["end_point"][0], products["greatest_temperature"][0] = 4, 700
    products["end_reading"][1], products["thickness"][1], products["section_factor"][1] = 2, 20, 30
    points = np.array([(10, 20), (10, 30), (50.05, 20), (50.05, 30)], r.TESTED_POINT)
    data = r.Products(products, points, np.array([(0, 20, 0), (100, 1020, 0)], r.READING))
    members = np.zeros(1, r.EXPOSED)
    blank = dict.fromkeys(("rating", "thickness", "temperature", "time", "needed"), math.nan)
    for name, value in (blank | {"load_ratio": 0.5, "section_factor": 20, "sides": 4} | cells).items():
        members[name] = value
    with np.errstate(all="ignore"):
        getattr(periods.find_periods, "py_func", periods.find_periods)(members, data, limit)
    return members[0]


PERIODS = [  # cells, then the thickness needed, the time and the rating over it
    ({"rating": 60}, (27.5, 60, 0)),
    ({"rating": 60, "limit": 0.8}, (31.3, 75.2, 0)),
    ({"rating": 60, "limit": 1.2}, (27.5, 60, 0)),
    ({"rating": 150.1}, (50.05, 150.2, 0)),  # not rounded up beyond the tests
    ({"rating": 151}, (math.nan, 150.2, 151 / 150.2)),
    ({"rating": 60, "thickness": 25}, (27.5, 50, 1.2)),
    ({"rating": 60, "thickness": 11}, (27.5, 0, math.inf)),  # the regression gives -6 minutes
    ({}, (math.nan, math.nan, 0)),
    ({"product": 1, "rating": 53}, (20, 54, 53 / 54)),
    ({"product": 1, "rating": 55}, (math.nan, 54, 55 / 54)),
    ({"load_ratio": 1.05, "limit": 1.1, "rating": 5}, (math.nan, math.nan, math.inf)),
    ({"load_ratio": 1.05, "limit": 1.1}, (math.nan, math.nan, 0)),
]


@pytest.mark.parametrize(("cells", "expected"), PERIODS)
def test_periods_and_the_protection_needed(cells, expected):
    it = exposed(**cells)
    assert (it.needed, it.time, it.period_ratio) == approx(expected, nan_ok=True)


def test_steel_with_no_strength_left_or_that_starts_too_hot_fails():
    assert exposed(temperature=1000).temperature_ratio == math.inf
    assert periods.time_in_test(np.array([(0, 300, 0), (10, 400, 0)], r.READING), 250) == 0


def effective(width, k, E, f):
    """2.2.1.2, for a sheet 1 mm thick."""
    slenderness = math.sqrt(f / (k * math.pi**2 * E / (12 * 0.91) / width**2))
    return width * min((1 - 0.22 / slenderness) / slenderness, 1) if slenderness > 0.673 else width


def flange_and_lip(b, d, lip, E, f):
    """2.4.2, with the lip over a quarter of the flange."""
    relative = b / (1.28 * math.sqrt(E / f))
    adequacy = min(d**3 / 12 / min(399 * (relative - 0.328) ** 3, 115 * relative + 5), 1)
    k = (4.82 - 5 * lip / b) * adequacy ** max(0.582 - relative / 4, 1 / 3) + 0.43
    return effective(b, k, E, f), adequacy * effective(d, 0.43, E, f)


@pytest.mark.parametrize("lip", [0.0, 16.0])
def test_the_effective_section_of_a_stud(lip):
    """A 201 x 51 x 1 Cee with 3 mm corners, at 500 and 300 °C under 200 MPa. Its web loses over half."""
    stud = np.zeros(1, STUD)
    for name, value in {"d": 201, "b": 51, "lip": lip, "t": 1, "ri": 2, "high_strength": True}.items():
        stud[name] = value
    parts = []  # each one's length, level, height and temperature
    for T, side in ((500, 1), (300, -1)):
        E = 2e5 * (1.1201 - 0.00135 * T)
        if lip:
            b, d = flange_and_lip(45, 13, lip, E, 200)
            parts += [(b + 5, side * 100, 0, T), (d + 2.5, side * (100 - (d + 2.5) / 2), d + 2.5, T)]
        else:
            parts += [(effective(48, 0.43, E, 200) + 2.5, side * 100, 0, T)]
        kept = effective(195, 4, 2e5 * 0.5801, 200) / 2 + 2.5
        parts += [(kept, side * (100 - kept / 2), kept, 400 + side * 75)]
    length, level, height, T = np.array(parts).T
    stiff = length * (1.1201 - 0.00135 * T)
    expected = stiff.sum(), stiff @ level, stiff @ (level**2 + height**2 / 12), length @ (1.79 - 0.0028 * T)
    assert element_sums(stud[0], 500.0, 300.0, 200.0) == approx(expected)
