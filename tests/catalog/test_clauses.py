"""Both sides of each limit. With fy = 250 MPa a plate's slenderness is its b/t."""

import math

import pytest

from steelsieve.catalog import section_steps
from steelsieve.kernels.nzs3404 import cross_section as clauses
from steelsieve.kernels.nzs3404.section_bending import (
    COMPACT,
    NON_COMPACT,
    SLENDER,
    deforms_in_service,
    other_element_not_compact,
)

Z, S, AG, RY, C = 1000.0, 1200.0, 100_000.0, 50.0, 700.0
JUST = 1.001


def steps(shape, flange=5.0, web=20.0, tf=10.0, tw=10.0, **changes):
    """The working for a section whose plates have these ratios b/t; for a CHS, `flange` is do/t."""
    d, clear = web * tw + 2 * tf, flange * tf
    b = {"channel": clear + tw, "rhs": clear + 2 * tw, "box": clear + 2 * tw}.get(shape, 2 * clear + tw)
    if shape == "chs":
        d = b = clear
    row = {"shape": shape, "flame_cut": False, "d": d, "b": b, "tf": tf, "tw": tw}
    row |= {"fy": 250.0, "fyw": 250.0, "fu": 410.0, "Ag": AG, "ry": RY, "C": C}
    return section_steps(row | {"Zx": Z, "Zy": Z, "Sx": S, "Sy": S} | changes)


@pytest.mark.parametrize(
    ("shape", "axis", "plate", "lambda_ep", "lambda_ey", "power"),
    [
        ("rolled-i", "bending_x", "flange", 9, 16, 1),
        ("rolled-i", "bending_x", "web", 82, 180, 1),
        ("rolled-i", "bending_y_toes", "flange", 9, 25, 2),
        ("rolled-i", "bending_y_web", "flange", 9, 25, 2),
        ("welded-i", "bending_x", "flange", 8, 14, 1),
        ("welded-i", "bending_x", "web", 82, 180, 1),
        ("welded-i", "bending_y_toes", "flange", 8, 22, 2),
        ("channel", "bending_x", "flange", 9, 16, 1),
        ("channel", "bending_x", "web", 82, 130, 1),
        ("channel", "bending_y_toes", "flange", 9, 25, 2),
        ("channel", "bending_y_web", "web", 30, 45, 1),
        ("rhs", "bending_x", "flange", 30, 40, 1),
        ("rhs", "bending_x", "web", 45, 60, 1),
        ("rhs", "bending_y_toes", "web", 30, 40, 1),
        ("rhs", "bending_y_toes", "flange", 45, 60, 1),
        ("box", "bending_x", "flange", 30, 35, 1),
        ("box", "bending_x", "web", 82, 130, 1),
        ("box", "bending_y_web", "web", 30, 35, 1),
        ("chs", "bending_x", "flange", 50, 120, 0.5),
    ],
)
def test_table_5_2(shape, axis, plate, lambda_ep, lambda_ey, power):
    def at(slenderness):
        return getattr(steps(shape, **{plate: slenderness}), axis)

    assert (at(lambda_ep).compactness, at(lambda_ep).Ze, at(lambda_ep).Ms) == (COMPACT, S, 250 * S)
    assert at(lambda_ep * JUST).compactness == at(lambda_ey).compactness == NON_COMPACT
    assert at(0.75 * lambda_ep + 0.25 * lambda_ey).Ze == pytest.approx(1150)
    assert at(lambda_ey).Ze == pytest.approx(Z)
    assert at(lambda_ey * JUST).compactness == SLENDER
    assert at(2 * lambda_ey).Ze == pytest.approx(Z / 2**power)


def test_a_very_slender_chs_takes_the_second_rule():
    assert steps("chs", 480).bending_x.Ze == pytest.approx(Z / 4)
    assert steps("chs", 492).compression.flange.be == pytest.approx(4920 / 4)


def test_compact_modulus_is_capped():
    assert steps("rolled-i", Sy=1499.0).bending_y_toes.Ze == 1499
    assert steps("rolled-i", Sy=1501.0).bending_y_toes.Ze == 1500


def test_bending_takes_the_flange_fy_shear_the_web_fy_and_axial_the_least():
    section = steps("rolled-i", fy=360.0, fyw=300.0, fu=480.0)
    assert section.bending_x.web.lambda_e == pytest.approx(24)
    assert section.bending_x.Ms == 360 * S
    assert section.shear_y.Vv == pytest.approx(0.6 * 300 * 220 * 10)
    assert section.compression.Ns == section.tension.Nt == 300 * AG
    assert section.torsion.Tu == pytest.approx(0.6 * 300 * C)


def test_an_element_that_does_not_govern_is_reported_and_bars_the_alternative_rules():
    within, beyond = steps("rolled-i", 8.5, 82), steps("rolled-i", 8.5, 83)
    assert beyond.bending_x.compactness == COMPACT and not beyond.bending_x.web_governs
    assert other_element_not_compact(beyond.bending_x) and not beyond.alternative_x.allowed
    assert not other_element_not_compact(within.bending_x) and within.alternative_x.allowed
    assert beyond.alternative_y.allowed


@pytest.mark.parametrize(("shape", "limit"), [("rolled-i", 35), ("box", 90)])
def test_deformation_limit(shape, limit):
    assert not deforms_in_service(steps(shape, limit).bending_x)
    assert deforms_in_service(steps(shape, limit * JUST).bending_x)


@pytest.mark.parametrize(
    ("shape", "plate", "lambda_ey", "plates"),
    [
        ("rolled-i", "flange", 16, 4),
        ("rolled-i", "web", 45, 1),
        ("welded-i", "flange", 14, 4),
        ("welded-i", "web", 35, 1),
        ("channel", "flange", 16, 2),
        ("channel", "web", 45, 1),
        ("rhs", "flange", 40, 2),
        ("rhs", "web", 40, 2),
        ("box", "flange", 35, 2),
        ("box", "web", 35, 2),
    ],
)
def test_table_6_2_4(shape, plate, lambda_ey, plates):
    assert steps(shape, **{plate: lambda_ey}).compression.kf == 1
    beyond = steps(shape, **{plate: lambda_ey + 1}).compression
    assert beyond.Ae == pytest.approx(AG - plates * 10 * 10)
    assert beyond.Ns == pytest.approx(250 * beyond.Ae)


def test_chs_effective_diameter_has_no_root_on_fy():
    assert steps("chs", 82).compression.kf == 1
    assert steps("chs", 82 * JUST).compression.kf < 1
    assert steps("chs", 82, fy=360.0).compression.flange.be == pytest.approx(820 / 1.2)


@pytest.mark.parametrize(
    ("shape", "flame_cut", "expected"),
    [
        # kf = 1 and kf < 1 with 40 mm flanges, then with thicker ones
        ("rolled-i", False, [0, 0, 1, 1]),
        ("welded-i", True, [0, 0.5, 0, 1]),
        ("welded-i", False, [0.5, 0.5, 1, 1]),
        ("channel", False, [0.5, 1, 0.5, 1]),
        ("rhs", False, [-0.5] * 4),
        ("chs", False, [-0.5] * 4),
        ("box", False, [0] * 4),
    ],
)
def test_table_6_3_3_1(shape, flame_cut, expected):
    sections = [steps(shape, 5, web, tf, flame_cut=flame_cut) for tf in (40, 40.1) for web in (20, 60)]
    assert [section.compression.alpha_b for section in sections] == expected


def test_tension_is_the_lesser_of_yield_and_fracture():
    assert steps("rhs", fu=295.0).tension.Nt == 250 * AG
    assert steps("rhs", fu=294.0).tension.Nt == pytest.approx(249.9 * AG)


@pytest.mark.parametrize(
    ("shape", "along_web", "along_flanges"),
    [
        ("rolled-i", 220 * 10, 2 * 110 * 10 / 1.2),
        ("channel", 220 * 10, 2 * 60 * 10 / 1.2),
        ("welded-i", 200 * 10, 2 * 110 * 10 / 1.2),
        ("rhs", 2 * 200 * 10, 2 * 50 * 10),
        ("box", 2 * 200 * 10, 2 * 50 * 10),
        ("chs", 0.6 * AG, 0.6 * AG),
    ],
)
def test_shear_areas(shape, along_web, along_flanges):
    section = steps(shape)
    assert (section.shear_y.Vv, section.shear_x.Vv) == pytest.approx((150 * along_web, 150 * along_flanges))


def test_shear_buckling():
    assert steps("welded-i", web=82).shear_y.alpha_v == 1
    assert steps("welded-i", web=82 * JUST).shear_y.alpha_v < 1
    assert steps("welded-i", web=164).shear_y.Vv == pytest.approx(150 * 1640 * 10 / 4)
    assert steps("box", flange=164).shear_x.alpha_v == pytest.approx(1 / 4)


def test_a_closed_wall_that_buckles_in_shear_carries_less_torque():
    assert steps("box", web=82).torsion.Tu == steps("welded-i", web=164).torsion.Tu == pytest.approx(150 * C)
    assert steps("box", web=164).torsion.Tu == pytest.approx(150 * C / 4)


@pytest.mark.parametrize(
    ("shape", "axis", "plate", "limit"),
    [
        ("rolled-i", "alternative_x", "flange", 10),
        ("rolled-i", "alternative_y", "flange", 10),
        ("rolled-i", "alternative_x", "web", 82),
        ("welded-i", "alternative_x", "flange", 9),
        ("welded-i", "alternative_y", "flange", 9),
        ("rhs", "alternative_x", "flange", 40),
        ("rhs", "alternative_x", "web", 55),
        ("rhs", "alternative_y", "web", 40),
    ],
)
def test_table_8_1(shape, axis, plate, limit):
    assert getattr(steps(shape, **{plate: limit}), axis).allowed
    assert not getattr(steps(shape, **{plate: limit * JUST}), axis).allowed


@pytest.mark.parametrize("shape", ["channel", "chs", "box"])
def test_other_shapes_have_no_alternative_rules(shape):
    assert not steps(shape).alternative_x.allowed and not steps(shape).alternative_y.allowed


@pytest.mark.parametrize(
    ("shape", "web", "fyw", "limit"),
    [
        ("rolled-i", 45, 250, 1),
        ("rolled-i", 45.045, 250, 0.899),
        ("rolled-i", 60, 360, 0.3),
        ("rolled-i", 86, 250, 0),
        ("welded-i", 36, 250, 1),
    ],
)
def test_equation_8_1_5(shape, web, fyw, limit):
    assert steps(shape, web=web, fyw=fyw).alternative_n == pytest.approx(limit)


@pytest.mark.parametrize(
    ("shape", "ratio"),
    [("rolled-i", 25), ("welded-i", 25), ("channel", 20 / 1.2), ("rhs", 75 / 1.44), ("chs", 0), ("box", 0)],
)
def test_full_restraint_length(shape, ratio):
    assert steps(shape, fy=360.0).full_restraint_length == pytest.approx(ratio * RY)


@pytest.mark.parametrize(
    ("shape", "name", "limit", "beyond", "reason"),
    [
        ("welded-i", "tw", 3.0, 2.99, clauses.TOO_THIN),
        ("chs", "tf", 3.0, 2.99, clauses.TOO_THIN),
        ("rhs", "tf", 3.0, 1.6, clauses.IN_SCOPE),
        ("rolled-i", "fy", 450.0, 451.0, clauses.TOO_STRONG),
        ("rolled-i", "fyw", 450.0, 451.0, clauses.TOO_STRONG),
        ("welded-i", "web", 180, 180.1, clauses.WEB_TOO_SLENDER),
        ("box", "flange", 180, 180.1, clauses.WEB_TOO_SLENDER),
        ("chs", "flange", 450, 451, clauses.TUBE_TOO_SLENDER),
    ],
)
def test_scope(shape, name, limit, beyond, reason):
    assert steps(shape, **{name: limit}).scope == clauses.IN_SCOPE
    assert steps(shape, **{name: beyond}).scope == reason


def test_torsion_capacity_of_real_sections(section):
    # The published J of 610UB125 over its flange thickness, and the published C of the SHS.
    assert section("610UB125")["Tu"] == pytest.approx(0.6 * 280 * 1560e3 / 19.6, rel=0.01)
    assert section("200x200x5SHS", "C450")["Tu"] == pytest.approx(0.6 * 450 * 362e3, rel=0.01)


def test_the_working_gives_the_catalogue_s_values(catalogue):
    for row in catalogue.frame.filter(cold_formed=False).iter_rows(named=True):
        working = section_steps(row)
        values = {
            "Msx_top": working.bending_x.Ms,
            "Msx_bottom": working.bending_x_bottom.Ms,
            "Msx": min(working.bending_x.Ms, working.bending_x_bottom.Ms),
            "Msy_toes": working.bending_y_toes.Ms,
            "Msy_web": working.bending_y_web.Ms,
            "Ns": working.compression.Ns,
            "alpha_b": working.compression.alpha_b,
            "Nt": working.tension.Nt,
            "Vvy": working.shear_y.Vv,
            "Vvx": working.shear_x.Vv,
            "Tu": working.torsion.Tu,
            "alternative_x": working.alternative_x.allowed,
            "alternative_y": working.alternative_y.allowed,
            "alternative_n": working.alternative_n,
            "full_restraint_length": working.full_restraint_length,
        }
        assert all(math.isclose(row[name], value, rel_tol=1e-12) for name, value in values.items()), row
