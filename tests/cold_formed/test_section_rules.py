"""Which rule a section takes by its form, holes and stiffeners, from records of round numbers."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from cold_formed.test_weaker_sense import filled

from steelsieve.kernels.asnzs4600 import demand_check, holes, lanes, scan, section, service
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.effective.elements import FULL_FLANGE_K
from steelsieve.kernels.asnzs4600.records import BEARING, DEMAND, DETAIL
from steelsieve.kernels.asnzs4600.tile import TILE
from steelsieve.kernels.records import MEMBER
from steelsieve.kernels.thin_walled.outline import LOADS, TOP
from steelsieve.kernels.verdicts import NOT_A_NUMBER

PLAIN = {"fy": 300, "fu": 400, "t": 1, "d": 160, "d1": 150, "d1_x": 50, "b1": 60, "b2": 60, "fol": 1e9}
PLAIN |= dict.fromkeys(("Ag", "net_Ag", "Zc", "Zt", "Ze", "net_Z", "S", "J", "net_J"), 1000)
PLAIN |= dict.fromkeys(("Ix", "I1", "I2", "Iy"), 1e6) | {"kv": 5.34, "kv_x": 5.34}
PLAIN |= dict.fromkeys(("webs", "web_slope", "webs_x", "web_slope_x", "prequalified"), 1)
PLAIN |= dict.fromkeys(("fod", "hole_spacing", "stiffener_spacing"), math.inf)


def completed(widths=None, **given):
    sections = filled(r.SECTION, PLAIN | given)
    getattr(section.complete_sections, "py_func", section.complete_sections)(sections, widths)
    return sections[0]


@pytest.fixture
def widths(monkeypatch):
    """Ze is 900, or 500 by the rule of 3.3.3.3(a)."""
    monkeypatch.setattr(section, "modulus_at", lambda s, d, f, rule, w: 500 if rule == FULL_FLANGE_K else 900)
    monkeypatch.setattr(section, "effective_area", lambda *_: SimpleNamespace(Ae=800))
    return section.Widths([None], None)


@pytest.mark.parametrize(
    ("form", "narrow", "monosymmetric"),
    [
        (r.ZED, 90.1, False),
        (r.ZED, 89.9, True),
        (r.CEE, 99.9, True),
        (r.PAIR, 100, False),
        (r.HAT, 100, True),
    ],
)
def test_only_a_zeds_flanges_may_differ_and_by_a_tenth(form, narrow, monosymmetric):
    for b1, b2 in ((100, narrow), (narrow, 100)):
        assert completed(form=form, b1=b1, b2=b2).monosymmetric == monosymmetric


def elastic_shear(kv):
    return kv * math.pi**2 * 200_000 / (12 * 0.91) / 150


def test_a_tension_field_needs_stiffeners_within_twice_the_depth():
    """7.2.3.3. Vy = 0.6 × 150 × 300, and λv = 1.9, so that 7.2.3.2 gives Vcr."""
    power = (elastic_shear(5.34 + 4 / 2**2) / 27_000) ** 0.4
    assert completed(stiffener_spacing=300).Vvy == pytest.approx((1 - 0.15 * power) * power * 27_000)
    assert completed(stiffener_spacing=303).Vvy == pytest.approx(elastic_shear(5.34 + 4 / 2.02**2))


@pytest.mark.parametrize(("form", "kv"), [(r.PAIR, 5.98), (r.HAT, 5.34), (r.POLYLINE, 5.34)])
def test_stiffeners_count_only_on_cees_and_zeds(form, kv):
    """Eq. 3.3.4(5): 5.34 + 4/2.5² = 5.98."""
    assert completed(form=form, stiffener_spacing=375).Vvy == pytest.approx(elastic_shear(kv))


@pytest.mark.parametrize(("Ze", "modulus"), [(840, 840), (860, 850)])
def test_r_multiplies_the_lesser_of_ze_fy_and_mbl(Ze, modulus):
    """3.3.3.4. Where fol = fy, Mbl = 0.85 My."""
    assert completed(Ze=Ze, fol=300).bending[TOP].M_sheeted == pytest.approx(300 * modulus)


@pytest.mark.parametrize(
    ("form", "k_phi_negative", "over_fy"),
    [(r.PAIR, 0, 0.78 * 1000), (r.HAT, 0, 0.59 * 900), (r.POLYLINE, 0, 0.59 * 900), (r.HAT, 1, 0.78 * 500)],
)
def test_a_hat_takes_the_lesser_kind_of_distortion(widths, form, k_phi_negative, over_fy):
    """At λd = 1, fc is 0.78 fy by 3.3.3.3(a) and 0.59 fy by (b)."""
    found = completed(widths, form=form, fod=300, k_phi_negative=k_phi_negative)
    assert found.bending[TOP].Mbd == pytest.approx(300 * over_fy)


@pytest.mark.parametrize(
    ("length", "spacing", "lacks"),
    [
        (100, 600, 0),
        (100, 599, r.BENDS_Y | r.COMPRESSES),  # 2.2.2.2.2(a)
        (0, 490, 0),
        (0, 489, r.BENDS_X | r.SHEARS_Y),  # 2.2.4.1(d) and 3.3.4.2(d): 450 clear
    ],
)
def test_a_holed_web_has_a_gradient_about_x_and_is_a_flange_about_y(widths, length, spacing, lacks):
    assert completed(widths, t=3, hole_depth=40, hole_length=length, hole_spacing=spacing).lacks == lacks


def one(kind, **values):
    return filled(kind, values)[0]


@pytest.mark.parametrize(
    ("given", "share"),
    [
        ({"fol": np.where(np.arange(LOADS) == 4, 300, 1e9)}, 0.85),
        ({"fol": np.where(np.arange(LOADS) == 5, 300, 1e9)}, 0.85),
        ({"reserve": True, "S": 1200}, 1),
    ],
)
def test_warping_is_held_to_the_stress_of_the_weaker_flange_and_to_yield(monkeypatch, given, share):
    """3.7. Loads 4 and 5 compress the top and the bottom, and where fol = fy, Mbl = 0.85 My."""
    unit = SimpleNamespace(warping_stress=1, shear_stress=0, steady_stress=0)
    monkeypatch.setattr(lanes, "twisting", lambda *_: unit)
    tile = one(TILE)
    lanes.load_lane(tile, 0, completed(**given), one(MEMBER), one(DETAIL, kt=1), None)
    assert 1 / tile.per_torque[0] == pytest.approx(0.9 * share * 300)


@pytest.mark.parametrize(("I1", "I2", "least", "bows"), [(2e6, 5e5, 1e6, (0, 2)), (5e5, 2e6, 5e5, (2, 0))])
def test_an_angle_bows_a_thousandth_of_its_length_about_its_minor_axis(I1, I2, least, bows):
    """3.5.1. Nex takes the lesser of Ix and I1."""
    angle = completed(form=r.POLYLINE, angle=True, theta=0.5, I1=I1, I2=I2, r_single=1, rx=1, ry=1)
    tile, member = one(TILE), one(MEMBER, run_length=2000, le=2000)
    detail = one(DETAIL, ley=2000, lez=2000, screw_offset=math.nan)
    assert lanes.load_compression(tile, 0, angle, member, detail, None) == pytest.approx(bows)
    assert 1 / tile.per_Nex[0] == pytest.approx(math.pi**2 * 200_000 * least / 2000**2)


@pytest.mark.parametrize(
    "unknown", [None, "per_Nc", "per_Nt", "per_Ms", "per_Mb", "per_Mt", "lateral", "per_Vvy", "per_Vvx"]
)
def test_a_capacity_that_is_not_a_number_breaks_a_rule(unknown):
    tile = one(TILE, **({unknown: math.nan} if unknown else {}))
    demand_check.check_actions(tile, 0, one(DEMAND, compression=1, tension=1, M=1, V=1, delta_s=1), False)
    assert tile.rules[0] == (NOT_A_NUMBER if unknown else 0)


@pytest.mark.parametrize(
    ("alone", "opposed", "Rb"), [(5, 6, 5), (6, 5, 5), (math.nan, 5, math.nan), (5, math.nan, math.nan)]
)
def test_a_load_that_may_be_opposed_needs_a_rule_for_both_cases(monkeypatch, alone, opposed, Rb):
    capacities = iter((alone, opposed))
    monkeypatch.setattr(scan.bearing, "web_bearing", lambda *_: SimpleNamespace(phi=1, Rb=next(capacities)))
    detail, at = one(DETAIL, bearing=50, two_flange=True), one(BEARING, from_opposite=math.inf)
    assert scan.cripple(one(TILE), 0, completed(), detail, at).web.Rb == pytest.approx(Rb, nan_ok=True)


@pytest.mark.parametrize("My", [(5, 1), (1, 5)])
def test_a_skew_sections_service_moment_takes_my_of_either_sense(My):
    skew = SimpleNamespace(xx=0.8, xy=0.6)
    assert service.service_moment(skew, one(DEMAND, M=(10, 0, *My)), TOP) == pytest.approx(8 + 3)


@pytest.mark.parametrize(("Ie", "left"), [(0.99e6, 0.99), (1.01e6, 1)])
def test_effective_widths_leave_at_most_the_gross_stiffness(monkeypatch, Ie, left):
    """Ig is 1e6."""
    monkeypatch.setattr(service, "effective_inertia", lambda *_: Ie)
    found = service.stiffness_left(completed(form=r.CEE), TOP, 1000, math.inf, section.Widths([None], None))
    assert found == pytest.approx(left)


@pytest.mark.parametrize(
    ("fod", "k_phi", "left"),
    [
        (101, (1, 1), 1),
        (99, (1, 1), 0.99),
        (81, (1, 1), 0.81),
        (79, (1, 1), 0.8),
        (99, (-1, 1), 0.8),
        (99, (1, -1), 0.8),
    ],
)
def test_holes_never_raise_fod_nor_lower_it_faster_than_tr_cubed(monkeypatch, fod, k_phi, left):
    """A made-up fod, against 100 with no holes. One 100 long in a half-wave of 500 leaves (tr/t)³ = 0.8."""
    solid, holed = SimpleNamespace(fod=100, k_phi=k_phi[0]), SimpleNamespace(fod=fod, k_phi=k_phi[1])
    monkeypatch.setattr(holes, "distortional_stress", lambda bw, bf, dl, t, tr, _: holed if tr < t else solid)
    given = {"fod": 100, "Lod": 500, "lip_angle": 90, "hole_length": 100, "hole_spacing": 600}
    assert holes.distortional_loss(one(r.SECTION, **PLAIN | given), TOP) == pytest.approx(left)
