"""Each branch of the curves away from its joins, and the limits that unequal flanges and holes meet."""

from math import cosh, isnan, pi, sqrt, tanh
from types import SimpleNamespace

import pytest
from cold_formed.test_clauses import RULES, cee
from cold_formed.twin import clauses as plain

from steelsieve.kernels.asnzs4600 import (
    assemblies,
    bearing,
    distortional,
    holes,
    member,
    shear,
    strength,
    tubes,
)
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600.section_record import HAT, POLYLINE
from steelsieve.kernels.asnzs4600.torsion import twisting
from steelsieve.kernels.thin_walled.coupling import coupled_flexibility
from steelsieve.kernels.thin_walled.outline import COMPRESSION, TOP

E, G = 200_000.0, 80_000.0
UNIT_WEB = sqrt(plain.plate_stress(5.34, 1, 1) / (0.6 * 450))  # d1/t at λv = 1
STOCKY_WEB = sqrt(E * 5.34 / 450)


def tube(slenderness):
    return tubes.tube_moment(slenderness * E / 350, 1, 350, 1) / 350


@pytest.mark.parametrize(
    ("curve", "x", "value"),
    [
        (lambda x: dsm.distortional_compression(1, 1 / x**2), 0.59, (1 - 0.25 / 0.59**1.2) / 0.59**1.2),
        (lambda x: strength.web_distortion_stress(1, 1 / x**2), 0.58, 1),
        (lambda x: strength.web_distortion_stress(1, 1 / x**2), 0.6, 0.59 / 0.6),
        (lambda x: strength.web_distortion_stress(1, 1 / x**2), 1.68, 0.59 / 1.68),
        (lambda x: strength.distortional_stress_limit(1, x), 0.51, 1 - 1 / (4 * 0.51)),
        (
            lambda x: strength.distortional_stress_limit(1, 1 / x),
            12.9,
            0.055 * (sqrt(12.9) - 3.6) ** 2 + 0.237,
        ),
        (lambda x: strength.distortional_stress_limit(1, 1 / x), 13.1, (1 - 0.25 / 13.1**0.6) / 13.1**0.6),
        (lambda x: shear.web_shear(x * STOCKY_WEB, 1, 450, 5.34), 1.01, 0.64 * sqrt(E * 5.34 * 450)),
        (lambda x: shear.direct_shear(x * UNIT_WEB, 1, 450, 5.34, False), 0.83, 0.815 * 0.6 * 450 * UNIT_WEB),
        (lambda x: shear.hole_shear_factor(200, 1, x, False), 20, 1),
        (lambda x: dsm.section_reserve(1, 1.9, 1 / x**2, 0.776), 0.01, 0.9 * (1 - 1 / 3**2)),
        (lambda x: dsm.stiffness_ratio(1, 100, 100, x), 0.25, (1 - 0.22 * 0.5) * 0.5),
        (lambda x: bearing.hole_bearing_factor(0, 1000, x, 50), 20, 1),
        (lambda x: assemblies.point_load_share(x, 1), 0.31, 1.4 * 0.69),
        (lambda x: assemblies.reduction_factor(assemblies.CONTINUOUS, True, x), 3, 0.95),
        (lambda x: assemblies.least_lap(assemblies.DOUBLE, x), 6000, 900),
        (lambda x: assemblies.least_lap(assemblies.CONTINUOUS, x), 6000, 780),
        (tube, 0.07, 1.25),
        (tube, 0.073, 0.97 + 0.02 / 0.073),
        (tube, 0.31, 0.97 + 0.02 / 0.31),
        (tube, 0.325, 0.328 / 0.325),
        (lambda x: tubes.tube_area(x * E / 350, 1, 350, 1, 350).Ao, 0.44, 0.037 / 0.44 + 0.667),
    ],
)
def test_curves(curve, x, value):
    assert curve(x) == pytest.approx(value)


def test_a_force_beyond_the_euler_load_cannot_turn_a_moment_term_negative():
    assert strength.amplified_ratio(0.01, 0, 1, strength.amplification_divisor(1.2), 0) > 1


def test_the_spring_of_a_web_in_bending():
    """Eq. D2.2.1(2), with λ = bw."""
    softening = 1.11 * 300 / (E * 1.5**2) * 200**2 / (12.56 + 2.192 + 13.39)
    expected = 2 * E * 1.5**3 / (5.46 * 212) * (1 - softening)
    assert distortional.web_spring(200, 1.5, 200, 300, True) == pytest.approx(expected)


@pytest.mark.parametrize(("one", "other"), [("b1", "b2"), ("b2", "b1")])
@pytest.mark.parametrize(
    ("rule", "within", "beyond", "fixed"),
    [("R", 86.9, 87, 80), ("R", 62.6, 62.5, 66), ("strut", 71.4, 71.5, 66), ("strut", 40.1, 40, 44)],
)
def test_either_flange_can_break_a_limit(rule, within, beyond, fixed, one, other):
    assert [RULES[rule](cee(**{one: b, other: fixed})) for b in (within, beyond)] == [True, False]


@pytest.mark.parametrize(
    ("depth", "length", "d1", "least"),
    [
        (20, 0, 140, 70),
        (40, 0, 140, 120),
        (70, 0, 140, 210),
        (71, 0, 140, 600),
        (20, 0, 141, 600),
        (20, 30, 140, 600),
    ],
)
def test_the_least_spacing_of_holes_in_compression(depth, length, d1, least):
    """2.2.2.2.1 holds up to dh/b = 0.5 and b/t = 70."""
    spaced = (cee(hole_depth=depth, hole_length=length, d1=d1, hole_spacing=least + gap) for gap in (-1, 1))
    assert list(map(holes.spaced_for_compression, spaced)) == [False, True]


def test_a_deep_short_slot_is_large():
    assert holes.are_large(cee(hole_depth=16, hole_length=10))


@pytest.mark.parametrize(("d", "b", "load"), [(203, 76, TOP), (203, 76, COMPRESSION), (250, 50, COMPRESSION)])
def test_what_holes_take_from_distortion(d, b, load):
    """D1.2.2. The last section's kφ is negative, so fod falls with tr³."""
    section = cee(d=d, b=b, t=1.2, lip=15, fod=[100.0] * 9, Lod=[500.0] * 9, hole_length=100)
    (solid, spring), (holed, _) = (
        plain.lipped_fod(d - 1.2, b - 1.2, 14.4, 1.2, tr, load == TOP) for tr in (1.2, 1.2 * 0.8 ** (1 / 3))
    )
    assert (spring > 0) == (d == 203)
    assert holes.distortional_loss(section, load) == pytest.approx(holed / solid if spring > 0 else 0.8)


def test_holes_that_fill_a_half_wave_leave_no_thickness():
    assert isnan(holes.reduced_thickness(cee(Lod=[150.0], hole_length=100, hole_spacing=120), TOP))


def test_the_longest_bearings():
    hats = [bearing.web_bearing(cee(form=HAT, t=0.95, ri=1), lb, 0, True).Rb for lb in (189, 190, 210)]
    assert hats[0] < hats[1] == hats[2]
    assert [bearing.may_nest(cee(), lb) for lb in (280, 281)] == [True, False]
    assert isnan(bearing.web_bearing(cee(form=POLYLINE), 50, 0, True).Rb)


@pytest.mark.parametrize(
    ("lex", "ley", "span", "spacing"),
    [(8000, 1500, 9000, 0.5 * 20 * 100), (4000, 2400, 9000, 0.5 * 20 * 80), (8000, 1500, 3000, 3000 / 6)],
)
def test_connectors_are_as_far_apart_as_both_clauses_allow(lex, ley, span, spacing):
    pair = SimpleNamespace(rx=80.0, ry=30.0, r_single=20.0)
    assert member.connector_spacing(pair, member.Lengths(lex, ley, 0.0), float("nan"), span) == spacing


def test_twisting_under_a_unit_torque():
    section, a = SimpleNamespace(Iw=4e9, J=1000.0, omega=5000.0, t=2.0), sqrt(E * 4e9 / (G * 1000))
    bimoment, warped = a * tanh(3000 / a), 1 / cosh(3000 / a)
    expected = (a, bimoment, bimoment * 5000 / 4e9, 0.002 * (1 - warped), 0.002 * warped)
    assert twisting(section, 3000.0) == pytest.approx(expected)


@pytest.mark.parametrize(("lengths", "inertia"), [((2000.0, 0.0), 1e5), ((0.0, 2000.0), 3e5)])
def test_a_skew_strut_whose_minor_axis_is_nearer_x(lengths, inertia):
    """lex takes the minor axis. ley takes Iy, not the major axis."""
    sizes = {"Ag": 400.0, "fy": 300.0, "Ix_avg": 2e5, "Iy": 3e5, "I1_avg": 1e5, "I2_avg": 4e5, "theta": 0.6}
    twist = {"ro_squared": 2500.0, "J_avg": 500.0, "net_Iw": 0.0, "x_share": 0.0, "y_share": 0.0}
    section = cee(**sizes, **twist, thin_g550=False, fol_axial=1e6, net_Ag=100.0)
    found = member.column(section, member.Lengths(*lengths, 0.0), None)
    assert found.foc == pytest.approx(pi**2 * E * inertia / 400 / 2000**2)
    assert found.Nc == 100 * 300  # Eq. 7.2.1.3(5)


@pytest.mark.parametrize("stresses", [(100, 300, 200), (300, 100, 200), (300, 200, 100)])
@pytest.mark.parametrize(("xo", "yo"), [(0.0, 0.0), (30.0, 0.0), (0.0, 30.0), (30.0, 20.0)])
def test_flexure_with_twist(stresses, xo, yo):
    found = coupled_flexibility(*(1 / f for f in stresses), xo**2 / 2500, yo**2 / 2500)
    assert 1 / found == pytest.approx(plain.least_root(*stresses, xo, yo, 2500))
