"""Section clauses where plates differ, from made-up properties. With fy = 250 MPa, slenderness is b/t."""

import math

import pytest

from steelsieve.catalog import section_steps
from steelsieve.kernels.nzs3404 import cross_section as clauses
from steelsieve.kernels.nzs3404.section_plates import BOX, RHS, Section

PLAIN = {"flame_cut": False, "d": 430.0, "b": 210.0, "tf": 20.0, "tw": 10.0, "fy": 250.0, "fyw": 250.0}
PLAIN |= {"fu": 410.0, "Ag": 1e4, "ry": 50.0, "C": 700.0, "Zx": 1e6, "Zy": 1e5, "Sx": 1.2e6, "Sy": 1.2e5}
UNEQUAL = {"b2": 130.0, "tf2": 10.0, "Icy_share": 0.8, "Ix": 2e8, "yT": 150.0, "theta": math.pi / 6}
NON_UNIFORM = 0.6 * 250 * 2 / (0.9 + 1.5)  # 5.11.3, for a rectangle


def steps(shape, **changes):
    return section_steps(PLAIN | UNEQUAL | {"shape": shape} | changes)


@pytest.mark.parametrize(
    ("shape", "changes", "axis", "Vv"),
    [
        ("flat", {"d": 100.0, "b": 10.0}, "y", NON_UNIFORM * 1e4),
        ("round", {"d": 100.0, "b": 100.0}, "y", 0.6 * 250 * 1e4 * 2 / (0.9 + 4 / 3)),
        ("angle", {"tf": 10.0}, "y", NON_UNIFORM * 205 * 10 / (math.sqrt(3) / 2 + 1 / 2)),
        ("tee", {"Ix": 1e8}, "y", 0.6 * 250 * 4300 * 2 / (0.9 + 4300 * 280**2 / 2 / 1e8)),
        ("mono-i", {}, "y", 0.6 * 250 * 4000 * 2 / (0.9 + 400 * (4200 * 140 + 10 * 130**2 / 2) / 2e8)),
        ("mono-i", {}, "x", NON_UNIFORM * 210 * 20 / 0.8),
        ("mono-i", {"Icy_share": 0.6}, "x", NON_UNIFORM * 130 * 10 / 0.4),
    ],
)
def test_non_uniform_shear(shape, changes, axis, Vv):
    assert getattr(steps(shape, **changes), f"shear_{axis}").Vv == pytest.approx(Vv)


@pytest.mark.parametrize("top_share", [0.8, 0.2])
def test_restraint_spacing_takes_the_smaller_flange(top_share):
    root = math.sqrt(2 * 0.2 * 1e4 * (430 - 15) / (2.5 * 1.2e6))
    assert steps("mono-i", Icy_share=top_share).full_restraint_length == pytest.approx(30 * root * 50)


def test_restraint_spacing_of_an_angle():
    found, each = steps("angle", tf=10.0, fy=300.0), math.sqrt(210 / 430) * (250 / 300) * 10
    assert (found.full_restraint_length, found.full_restraint_gain) == pytest.approx((35 * each, 175 * each))


@pytest.mark.parametrize(("b2", "slenderness"), [(130.0, 60 / 10), (90.0, 100 / 20)])
def test_the_more_slender_flange_governs_about_y(b2, slenderness):
    assert steps("mono-i", b2=b2).bending_y_toes.lambda_s == pytest.approx(slenderness)


@pytest.mark.parametrize(("tf2", "alpha_b"), [(40.0, 0.5), (40.1, 1.0)])
def test_either_thick_flange_raises_alpha_b(tf2, alpha_b):
    assert steps("mono-i", tf2=tf2).compression.alpha_b == alpha_b


@pytest.mark.parametrize(
    ("shape", "changes", "scope"),
    [
        ("mono-i", {"tf": 2.9}, clauses.TOO_THIN),
        ("mono-i", {"tf2": 2.9}, clauses.TOO_THIN),
        ("tee", {"d": 919.0}, clauses.IN_SCOPE),
        ("tee", {"d": 921.0}, clauses.STEM_TOO_SLENDER),
    ],
)
def test_scope(shape, changes, scope):
    assert steps(shape, **changes).scope == scope


@pytest.mark.parametrize(("b", "helped"), [(1810.0, True), (1830.0, False)])
def test_stiffeners_cannot_save_a_box_whose_flanges_are_too_slender(b, helped):
    box = Section(form=BOX, **PLAIN | {"d": 2000.0, "b": b, "tf": 10.0})
    assert clauses.needs_stiffeners(box, clauses.cross_section(box)) == helped


def test_the_weaker_plate_counts_whichever_it_is():
    assert steps("rolled-i", fyw=300.0).tension.yielding == 250 * 1e4
    wide = steps("box", b=1020.0, tf=10.0)
    assert wide.torsion.Tu == pytest.approx((82 / 100) ** 2 * 0.6 * 250 * 700)


def test_a_stocky_tube_gains_no_area():
    assert steps("chs", d=200.0, b=200.0, tf=10.0).compression.kf == 1


@pytest.mark.parametrize(("form", "limit"), [(RHS, 40), (BOX, 35)])
def test_table_8_1_for_a_flange_between_webs(form, limit):
    assert clauses.cross_section(Section(form=form, **PLAIN)).bending_x.flange.limits.table_8_1 == limit
