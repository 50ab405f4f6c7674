"""The S-N curves, against the standards' own figures and joins."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from steelsieve.kernels.fatigue import curves
from steelsieve.loads.fatigue import details


def test_the_limits_of_the_curves():
    assert (curves.normal_strength(90, 5e6), curves.normal_strength(90, 1e8)) == approx(
        (66.3, 36.4), abs=0.05
    )
    assert curves.normal_strength(36, 5e6) == approx(26.5, abs=0.05)
    shares = (curves.F3_SHARE, curves.F5_SHARE, curves.SHEAR_F5_SHARE)
    assert shares == approx((0.7368, 0.4047, 0.4573), abs=5e-5)
    assert curves.normal_strength(90, 2e6) == curves.shear_strength(90, 2e6) == 90


@pytest.mark.parametrize(
    ("category", "log_a", "f3", "f5"),
    [(174, 17.2335, 128, 70), (118, 16.3916, 87, 48), (81, 15.5668, 59, 33), (55, 14.7249, 40, 22)],
)
def test_table_6_3_b_of_as_nzs_4600(agree, category, log_a, f3, f5):
    reference = curves.cold_formed_reference(category)
    assert [round(curves.normal_strength(reference, n)) for n in (2e6, 5e6, 1e8)] == [category, f3, f5]
    ours, printed = curves.normal_strength(reference, 3e7), (10**log_a / 3e7) ** 0.2
    agree("AS/NZS 4600", "fatigue strength, Table 6.3(B)", ours, printed, 1e-4)


def test_category_174_unrounded():
    found = [curves.normal_strength(curves.cold_formed_reference(174), n) for n in (2e6, 5e6, 1e8)]
    assert found == approx([173.6, 127.9, 70.3], abs=0.05)


@pytest.mark.parametrize(
    ("function", "at"),
    [
        (lambda n: curves.normal_strength(71, n), 5e6),
        (lambda n: curves.normal_strength(71, n), 1e8),
        (lambda n: curves.shear_strength(80, n), 1e8),
        (lambda f: curves.normal_damage(f, 1e6, 71), 71 * curves.F3_SHARE),
        (curves.thickness_factor, 25),
        (curves.exempt_range, 2e6 * (36 / 27) ** 3),
    ],
)
def test_branches_meet(function, at):
    assert function(at * (1 - 1e-10)) == approx(function(at * (1 + 1e-10)), rel=1e-8)


def test_damage_starts_at_the_cut_off():
    for damage, cut_off in ((curves.normal_damage, 0.40471), (curves.shear_damage, 0.45731)):
        assert damage(99.99 * cut_off, 1e8, 100) == 0
        assert damage(100.01 * cut_off, 1e8, 100) == approx(1, rel=1e-3)


@given(st.floats(1, 9.9e7), st.sampled_from(details.HOT_ROLLED_CATEGORIES))
def test_a_range_on_the_curve_does_a_damage_of_one(cycles, category):
    assert curves.normal_damage(curves.normal_strength(category, cycles), cycles, category) == approx(1)
    assert curves.shear_damage(curves.shear_strength(category, cycles), cycles, category) == approx(1)


def test_thickness_and_principal_stress():
    assert (curves.thickness_factor(10), curves.thickness_factor(400)) == (1, 0.5)
    assert curves.principal_range(60, 40) == 80


def test_every_detail_has_a_category():
    assert sorted([*details.NUMBERED, *map(int, details.SHEAR_DETAILS)]) == list(range(1, 51))
    assert details.HOT_ROLLED_CATEGORIES == [36, 40, 41, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160]
