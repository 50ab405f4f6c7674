"""Each side of each limit of C6.5, by direct calls. αc is from Table 6.3.3(2), at αb = 0."""

import math

import numpy as np
import pytest
from assessment.round_numbers import MSX, MSY, NS, VV, assessed, member, record
from pytest import approx

from steelsieve.kernels.c6 import axial, braces, combined, demands, hinges, section12, shares
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.nzs3404.detailed import connections as ends
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed import struts

TABLED = 1e-3  # three figures
PAIR = {"components": 2, "r_single": 10, "form": r.DOUBLE_CHANNEL}
LACED = PAIR | {"form": r.LACED}
ANGLE = {"form": r.ANGLE, "d": 150, "In": 2e7, "Ip": 2e7, "c_long": 40, "c_short": 40, "theta": math.pi / 4}
ANGLE |= {"Msy_toes": MSX, "Msy_web": MSX, "role": k.BRACE, "connection": ends.LONG_LEG}


def euler(second_moment, L=4000):
    return math.pi**2 * 205e3 * second_moment / L**2


@pytest.mark.parametrize(
    ("changes", "about_x", "about_y"),
    [
        ({"cantilever": True, "role": k.COLUMN}, 88, 176),
        ({"lex": 12000, "ley": 1000}, 120, 20),
        (PAIR, 1.4 * 48, math.hypot(80, 48)),  # 0.6 of the member's
        (PAIR | {"lex": 12000}, 120, math.hypot(80, 50)),
        (PAIR | {"connector_spacing": 600}, 84, 100),
        (LACED | {"connector_spacing": 600}, 84, 84),
        (LACED | {"connector_spacing": 100}, 40, 80),
    ],
)
def test_slenderness(changes, about_x, about_y):
    m = assessed(**changes)
    assert [*m.slenderness, m.lambda_n] == approx([about_x, about_y, max(about_x, about_y)])


def test_the_weaker_axis_or_twist_governs_and_iron_buckles_by_its_own_modulus():
    assert [assessed(lex=L).Nc / NS for L in (4000, 12000)] == approx([0.681, 0.421], abs=TABLED)
    iron = assessed(E=205e3 / 2.25)
    assert (iron.lambda_n, axial.elastic_buckling_load(iron, 1)) == approx((120, euler(1.25e7) / 2.25))
    # With its shear centre at the centroid, it twists at G J / ro² = 80000 x 1.582e5 / 12500, so λn = 100.
    tee = assessed(form=r.TEE, J=1.58203e5, y0=1e-3)
    assert (tee.Nc / NS, tee.Ncy / NS) == approx((0.541, 0.681), abs=TABLED)
    assert assessed(form=r.TEE, J=1.58203e5, y0=1e-3, lex=12000).Nc / NS == approx(0.421, abs=TABLED)


@pytest.mark.parametrize(("lex", "ley"), [(6000, 100), (100, 4000), (100, 100), (100, 20000)])
def test_an_angle_loaded_through_one_leg(lex, ley):
    """The design ratios are those of NZS 3404's own kernel, which has its own tests."""
    m, centred = assessed(**ANGLE, lex=lex, ley=ley), assessed(**ANGLE | {"connection": 1}, lex=lex, ley=ley)
    design = struts.angle_strut(m, m, max(lex, ley), 1.0)
    assert m.Nc == approx(min(centred.Nc, 1 / (0.9 * max(design.member, design.section))))
    assert axial.angle_capacity(1 / 900, True) == approx(800)


def lateral(Le, alpha_m=1.0, modulus=1.0):
    ratio = MSX / (modulus * math.sqrt(euler(1.25e7, Le) * 80e3 * 2e5))
    return min(alpha_m * 0.6 * (math.sqrt(ratio**2 + 3) - ratio), 1) * MSX


SPACED = {"segment": 4000, "full_restraint_length": 4001}


@pytest.mark.parametrize(
    ("changes", "Mb", "restrained"),
    [
        ({"segment": 4000, "top_loaded": True}, lateral(5600), False),
        ({"segment": 4000, "role": k.COLUMN}, lateral(3400), False),
        ({"segment": 4000, "E": 102.5e3}, lateral(4000, modulus=0.5), False),
        ({"segment": 4000, "partial_ends": 2, "tf": 20}, lateral(4600), False),  # kt = 1 + 2 x 300 / 4000
        ({"segment": 4000, "partial_ends": 2, "tf2": 20}, lateral(4600), False),
        (SPACED, MSX, True),
        (SPACED | {"alpha_m": 0.98}, lateral(4000, 0.98), False),
        (SPACED | {"leb": 5000}, lateral(5000), False),
        ({"leb": 4000, "alpha_m": 1.37}, lateral(4000, 1.37), False),  # αs = 0.728
        ({"leb": 4000, "alpha_m": 1.38}, MSX, True),
        ({"leb": 6900, "alpha_m": 2.5}, MSX, True),  # αs = 0.575, and αm counts up to 1.75
        ({"leb": 7100, "alpha_m": 2.5}, MSX, False),  # αs = 0.567
    ],
)
def test_lateral_restraint(changes, Mb, restrained):
    m = assessed(**changes)
    assert (m.Mb, m.restrained) == (approx(Mb), restrained)


def test_a_laced_member_bends_about_y_by_compressing_one_component():
    assert assessed(**LACED, connector_spacing=500).Mby / MSY == approx(0.861, abs=TABLED)


@pytest.mark.parametrize(
    ("changes", "multiple"),
    [
        ({"ley": 4500}, 8.5),
        ({"form": r.RHS, "ley": 2000}, 7),
        ({"form": r.ANGLE, "ley": 5950, "J": 1e9}, 1),
        ({"form": r.ANGLE, "ley": 6050, "J": 1e9}, 10),
        ({"form": r.DOUBLE_ANGLE, "lex": 5000, "ley": 2000}, 8),
        ({"form": r.DOUBLE_ANGLE, "lex": 3000, "ley": 2000}, 7),
    ],
)
def test_table_c6_6(changes, multiple):
    m = assessed(role=k.BRACE, **changes)
    assert m.at_end / m.at_yield == approx(multiple)
    assert [braces.plastic_shortening(place, 10.0) for place in (0.0, 1.0)] == [10, 5]


def test_moment_capacities_under_axial_force():
    free, held, N = assessed(leb=4000), assessed(lex=8000, ley=0), 250e3
    assert combined.major_capacity(held, N, 0.0, False) == approx(MSX * (1 - N / held.Ncx))
    assert combined.major_capacity(free, N, 0.0, False) == approx(lateral(4000) * (1 - N / free.Ncy))
    assert combined.minor_capacity(free, N, 0.0, False) == approx(MSY * (1 - N / free.Ncy))
    assert [combined.major_capacity(free, 0.0, T, False) for T in (N, 2 * N)] == approx([free.Mb, 0.6 * MSX])
    assert combined.minor_capacity(free, 0.0, N, False) == approx(0.8 * MSY)
    assert combined.minor_capacity(held, N, 0.0, True) == approx(0.8 * MSY)
    both_ways = assessed(ley=0, beta_my=1)
    assert combined.minor_capacity(both_ways, 3 * N, 0.0, True) == approx(1.18 * 0.4**0.5 * MSY)
    assert combined.minor_capacity(both_ways, 4 * N, 0.0, True) == approx(1.19 * 0.36 * MSY)
    both_ways.form = r.RHS
    assert combined.minor_capacity(both_ways, 4 * N, 0.0, True) == approx(1.18 * 0.2 * MSY)
    assert combined.major_capacity(held, N, 3 * N, False) == approx(0.4 * MSX)  # a case may have both
    assert combined.minor_capacity(held, N, 3 * N, False) == approx(0.4 * MSY)
    long = assessed(leb=4000, lex=12000, ley=0)
    assert combined.major_capacity(long, N, 0.0, False) == approx(MSX * (1 - N / long.Ncx))
    free.Nc = 2 * N  # as if it twisted first
    assert combined.minor_capacity(free, N, 0.0, False) == approx(0.5 * MSY)
    gated = member(alternative_x=True, alternative_n=0.2)
    assert [combined.has_alternative(gated, True, False, N * n) for n in (0.99, 1.01)] == [True, False]


def utilisation(m, **actions):
    demand = record(k.DEMAND, **dict.fromkeys(k.ACTIONS, 0.0) | actions)
    with np.errstate(all="ignore"):
        demands.check_demand(m, demand)
    return demand.utilisation


def test_demands_that_just_use_up_a_member():
    m, N = assessed(), 500e3
    Mx, My = MSX * (1 - N / m.Ncx) * (1 - N / euler(5e7)), MSY * (1 - N / m.Ncy) * (1 - N / euler(1.25e7))
    stub, tube = assessed(lex=0, ley=0), assessed(form=r.CHS)
    assert [
        utilisation(m, compression=N, Mx=Mx),
        utilisation(m, compression=N, My=My),
        utilisation(m, compression=N, Mx=Mx * 0.5 ** (1 / 1.4), My=My * 0.5 ** (1 / 1.4)),
        utilisation(stub, compression=N, Mx=0.3 * MSX, My=0.3 * MSY),  # 8.3.4.1
        utilisation(stub, tension=N, Mx=0.3 * MSX, My=0.3 * MSY),
        utilisation(stub, tension=N, Mx=0.6 * MSX),  # 8.1.5 is closed to it
        utilisation(stub, tension=N, My=0.6 * MSY),
        utilisation(stub, tension=0.03 * NS, Mx=0.97 * MSX),
        utilisation(m, Vx=0.76 * VV, My=0.9 * MSY),  # 2.2 - 1.6 x 0.9
        utilisation(tube, Vy=0.6 * VV, Vx=0.8 * VV),
    ] == approx([1] * 10, rel=1e-6)
    assert utilisation(m, Mx=math.nan) == math.inf


def test_a_brace_deforms_no_further_than_its_lesser_capacity():
    tough, broken = (assessed(role=k.BRACE, ley=2000, hole_area=holes) for holes in (0, 2000))
    shortening, extension = 0.905 * 250 * 4000 / 205e3, 0.85 * 3000 * 410 / 5000 * 4000 / 205e3
    assert utilisation(tough, deformation=8 * shortening) == approx(1, abs=TABLED)
    assert utilisation(broken, deformation=extension) == approx(1)


def test_a_strut_with_eccentric_ends_and_a_collector_are_just_used_up():
    Nc, Nom, e, M = 500e3, 800e3, 30.0, 40e6
    N = axial.eccentric_capacity(Nc, Nom, axial.eccentric_sum(Nc, Nom, e, M))
    assert N * e / (1 - N / Nom) == approx(M * (1 - N / Nc))
    N = shares.collector_thrust(Nc, 0.3 * M, M, Nc / Nom, 10e3) + 10e3
    assert 0.3 / (1 - N / Nom) == approx(1 - N / Nc)


def test_table_c6_5():
    ratios = (0.15, 0.151, 0.3, 0.301, 0.5, 0.501, math.nan)
    found = [[1e3 * hinges.column_rotation(category, n) for n in ratios] for category in (2, 3)]
    assert found == [approx([50, 45, 45, 20, 20, 15, 15]), approx([35, 30, 30, 15, 15, 10, 10])]


def test_a_compressed_beam_has_the_lesser_rotation_and_the_axial_limits_of_a_column():
    loaded = [assessed(gravity=n * NS, most_axial=n * NS, gravity_moment=0) for n in (0.1, 0.4)]
    assert [m.at_drop for m in loaded] == approx([0.045, 0.020])
    assert [assessed(most_axial=n * NS).category for n in (0.49, 0.51)] == [1, 2]


def test_gravity_shear_leaves_less_for_the_hinges():
    assert hinges.hinged_shear(100.0, 30.0, 1e9, 1e9, 1.0) == approx(70)
    assert hinges.hinged_shear(100.0, 130.0, 1e9, 1e9, 1.0) == 0
    m = assessed(length=1000, gravity_moment=50e6)  # Vg = 4 Mg / L
    assert m.M_hinged == approx((2.2 * VV - 200e3) / (1 + 0.8 * 3.6) * 500)
    assert [assessed(role=k.LINK, gravity_moment=n * MSX).halved for n in (0.99, 1.01)] == [False, True]


@pytest.mark.parametrize(
    ("changes", "category"),
    [
        ({"b1": 188}, 1),
        ({"b1": 192}, 3),  # an outstand of 9.1
        ({"b1": 172, "form": r.WELDED_I}, 3),
        ({"b2": 168, "form": r.MONO_I}, 1),
        ({"b2": 172, "form": r.MONO_I}, 3),
        ({"b1": 172, "form": r.MONO_I}, 3),
        ({"b1": 269, "form": r.RHS}, 1),
        ({"b1": 271, "form": r.RHS}, 2),  # 25.1 between the webs
        ({"d": 850}, 3),
        ({"minor": True}, 1),
        ({"minor": True, "form": r.DOUBLE_CHANNEL, "b1": 90}, 2),  # a web of 28 in uniform compression
        ({"form": r.CHS, "d": 360}, 2),
        ({"form": r.FLAT, "d": 9000}, 1),
    ],
)
def test_table_12_5(changes, category):
    assert section12.plate_category(member(**changes)) == category


def test_the_steel_and_the_encasement_limit_the_category():
    steels = ((360.0, 0.8), (361.0, 0.7), (300.0, 0.81))
    assert [section12.material_category(*each) for each in steels] == [1, 4, 4]
    assert [section12.overstrength_factor(fy, False) for fy in (300.0, 301.0)] == [1.35, 1.30]
    assert [section12.shape_category(member(form=form)) for form in (r.DOUBLE_CHANNEL, r.LACED)] == [1, 4]
    cased = [{}, {"b1": 400}, {"form": r.CHANNEL}]
    assert [assessed(encasement=k.SOLID, **each).category for each in cased] == [1, 2, 3]


def test_the_axial_limits_of_12_8_3():
    def column(n, **changes):
        return assessed(role=k.COLUMN, gravity=n * NS, most_axial=n * NS, **changes)

    # A web of 56 allows 0.6 - 56 / 137 = 0.191 in categories 1 and 2, and 1.9 - 56 / 44.2 = 0.633 in 3.
    assert [column(n, tw=5).category for n in (0.19, 0.195, 0.63, 0.64)] == [1, 3, 3, 4]
    assert column(0.3, tw=5, form=r.FLAT).category == 1
    by_ends = (0.263 * math.exp(-0.19)) ** math.sqrt(NS / euler(5e7, 6000))
    pushed = [column(0.1, length=6000, most_compression=n * by_ends * NS) for n in (0.99, 1.01)]
    assert [m.category for m in pushed] == [1, 4]
    limits = [column(0.1, length=6000, ley=L).N_limit / NS for L in (0, 7500)]
    assert [*limits, column(0.1, length=1000).N_limit / NS] == approx([by_ends, 0.293, 0.5], abs=TABLED)


def test_only_an_i_section_of_category_1_or_2_has_a_link_s_rotation():
    links = [assessed(role=k.LINK, length=400, **each) for each in ({}, {"b1": 200}, {"form": r.BOX})]
    assert [m.at_drop for m in links] == approx([links[0].at_yield + 0.14, 0.030, 0.045])
