"""The equations of fire. Figures are from the standards' own joins, or from the arithmetic shown."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from steelsieve.kernels.fire import cold_formed as sheet
from steelsieve.kernels.fire import hot_rolled as nzs
from steelsieve.kernels.fire import periods
from steelsieve.kernels.fire.records import READING, TESTED_POINT
from steelsieve.kernels.fire.studs import STUD, work_stud

HAIR = 1e-9


def test_half_load_gives_560_degrees_and_the_times_of_11_6():
    assert nzs.limiting_temperature(0.5) == 560
    assert nzs.bare_time(560, 20, 3) == approx(19.3, abs=0.005)
    assert nzs.bare_time(560, 20, 4) == approx(16.0, abs=0.01)
    assert nzs.bare_time(260, 20, 4) == approx((-4.7 + 13.15 + 5.325) * 240 / 480)
    assert (nzs.fire_phi(0.9), nzs.fire_phi(0.8)) == (1, approx(0.8 / 0.85))
    assert nzs.section_factor(1570.0, 10_000.0) == approx(20)


@pytest.mark.parametrize(
    ("function", "at", "value", "step"),
    [
        (nzs.yield_ratio, 215, 1.0, 1e-9),
        (nzs.modulus_ratio, 600, 0.505, 1e-3),
        (lambda T: nzs.bare_time(T, 10, 3), 500, -5.2 + 11.05 + 21.65, 1e-9),
        (lambda T: nzs.bare_time(T, 10, 4), 500, -4.7 + 13.15 + 10.65, 1e-9),
        (lambda T: sheet.yield_ratio(T, True), 300, 0.95, 1e-3),
        (lambda T: sheet.yield_ratio(T, True), 600, 0.11, 1e-6),
        (lambda T: sheet.yield_ratio(T, False), 200, 0.91, 3e-3),
        (sheet.modulus_ratio, 200, 0.850, 1e-3),
        (sheet.specific_heat, 600, 760, 1e-3),
        (sheet.specific_heat, 735, 5000, 1e-6),
        (sheet.specific_heat, 900, 650, 1e-3),
        (sheet.conductivity, 800, 27.3, 3e-3),
        (sheet.elongation, 750, 0.011, 1e-3),
        (sheet.elongation, 860, 0.011, 1e-6),
    ],
)
def test_branches_meet(function, at, value, step):
    """`step` is what the rounding of the printed coefficients leaves."""
    assert [function(at - HAIR), function(at + HAIR)] == approx([value, value], rel=step)


def test_the_first_line_for_the_modulus_ends_at_200_degrees():
    assert sheet.modulus_ratio(299.9) == approx(0.715, abs=1e-3)  # as printed it would be 0.766


def test_strain_at_yield():
    assert sheet.strain(300, 300, 1e5, 400, True) == approx(0.003 * 1.86)
    assert sheet.strain(150, 300, 1e5, 500, False) == approx(0.0015 + 1.5 * 0.003 * 0.5**10.978)
    assert sheet.strain(270, 300, 1e5, 500, True) == approx(0.0027 + 0.86 * 0.003 * 0.9**18.778)


@pytest.mark.parametrize(
    ("function", "inside", "outside"),
    [
        (nzs.limiting_temperature, 1.0, 1.001),
        (nzs.yield_ratio, 905, 906),
        (nzs.modulus_ratio, 1000, 1001),
        (lambda SF: nzs.bare_time(600, SF, 4), 2, 1.99),
        (lambda SF: nzs.bare_time(600, SF, 3), 35, 35.01),
        (lambda T: nzs.bare_time(T, 20, 3), 850, 851),
        (lambda T: sheet.yield_ratio(T, True), 799, 800),
        (sheet.modulus_ratio, 20, 19),
        (lambda T: sheet.strain(1, 1, 1, T, False), 300, 299),
        (lambda ratio: sheet.limiting_temperature(ratio, True), 1.0, 1.001),
    ],
)
def test_nothing_is_extrapolated(function, inside, outside):
    assert math.isfinite(function(inside))
    assert math.isnan(function(outside))


def test_a_heavily_loaded_sheet_has_a_limiting_temperature_under_350():
    assert sheet.limiting_temperature(0.6475, True) == 350  # E is 0.6476 of its cold value there
    assert sheet.limiting_temperature(0.6477, True) == approx(350, abs=0.1)
    assert sheet.limiting_temperature(0.8, True) == approx((1.1201 - 0.8) / 0.00135, abs=1e-3)
    assert sheet.limiting_temperature(0.6, False) == approx((1.16 - 0.6 / 25) ** (1 / 0.022), abs=1e-3)


@given(st.floats(20, 849), st.floats(2, 34), st.sampled_from([3, 4]))
def test_hotter_limits_and_stockier_sections_last_longer(T, SF, sides):
    assert nzs.bare_time(T + 1, SF, sides) > nzs.bare_time(T, SF, sides) >= nzs.bare_time(T, SF + 1, sides)


def test_the_window_is_what_lies_between_tested_members():
    points = np.array([(10, 10), (10, 20), (50, 10), (30, 30), (20, 15)], TESTED_POINT)
    assert periods.tested_thicknesses(points, 10) == (10, 50)
    assert periods.tested_thicknesses(points, 25) == approx((20, 35))
    assert periods.tested_thicknesses(points, 30) == (30, 30)
    for outside in (9.99, 30.01):
        assert periods.tested_thicknesses(points, outside) == (math.inf, -math.inf)


def test_a_single_test_is_read_at_its_first_crossing_and_not_beyond_its_end():
    readings = np.array([(0, 20, 0), (10, 100, 0), (30, 100, 0), (60, 400, 0)], READING)
    assert [periods.time_in_test(readings, T) for T in (60, 100, 250, 900)] == approx([5, 10, 45, 60])


def stud(**changes):
    """A stocky plain channel with a mid-line of 100 by 40, so that nothing buckles locally."""
    values = {
        "d": 110,
        "b": 45,
        "t": 10,
        "fy": 450,
        "Ag": 1800,
        "Ix": 2.8333e6,
        "Z": 5e4,
        "Nol": math.inf,
        "Mol": math.inf,
    }
    values |= {
        "phi_c": 1,
        "phi_b": 1,
        "length": 3000,
        "hot": 500,
        "cold": 300,
        "compression": 5e4,
        "high_strength": True,
    }
    record = np.zeros(1, STUD)
    for name, value in (values | changes).items():
        record[name] = value
    with np.errstate(all="ignore"):
        return work_stud(record[0])


def test_a_stud_by_appendix_g():
    # Flanges of 400 mm² at ±50, and four lengths of web of 250 mm², at 500, 475, 425, 375, 325 and 300 °C.
    areas, levels = np.array([400, 250, 250, 250, 250, 400]), np.array([50, 37.5, 12.5, -12.5, -37.5, -50])
    T = 400 + 2 * levels
    stiff = areas * (1.1201 - 0.00135 * T)
    centroid = stiff @ levels / stiff.sum()
    EI = 2e5 * (stiff @ (levels - centroid) ** 2 + stiff[1:5].sum() * 25**2 / 12)
    Nse, Ncr = 450 * areas @ (1.79 - 0.0028 * T), math.pi**2 * EI / 3000**2
    Nc, bowing = 0.658 ** (Nse / Ncr) * Nse, (1.2e-5 + 0.8e-8 * 400) * 200 * 3000**2 / (8 * 110)
    steps = stud(Nol=1e12, Mol=1e15)
    assert (steps.Nse, steps.Ncr, steps.Ncl) == approx((Nse, Ncr, Nc), rel=1e-4)
    assert (steps.bowing, steps.shift) == approx((bowing, -centroid))
    mid = 5e4 * (bowing + centroid) / (1 - 5e4 / Ncr) / (5e4 * 450 * 0.67)
    assert steps.at_mid == approx(5e4 / Nc + mid, rel=1e-4)
    assert steps.at_support == approx(5e4 / Nc - 5e4 * centroid / (5e4 * 450 * 0.39), rel=1e-4)


def test_a_stud_at_its_buckling_load_fails_and_an_even_one_does_not_bend():
    assert stud(compression=1e7).at_mid == math.inf
    even = stud(cold=500)
    assert (even.M_mid, even.M_support) == approx((0, 0), abs=1e-6)


def test_local_buckling_of_the_hot_flange_adds_to_the_shift():
    thin = {"t": 0.75, "d": 100.75, "b": 40.75, "lip": 10, "Ag": 150, "Ix": 2.4e5}
    assert stud(**thin, length=1000).shift > stud(**thin, length=1e5).shift
