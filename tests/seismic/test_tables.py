"""The clauses' tables and equations, against the figures that the standard and its commentary print."""

import math

import numpy as np
import pytest

from steelsieve.kernels.nzs3404.connections.plates import panel_axial_factor
from steelsieve.kernels.nzs3404.seismic import beams, braces, columns
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r


def test_the_worked_example_of_the_commentary(agree):
    """C12.10.2.4: two 460UB74.6 on a 310UC118, under 120 mm of 30 MPa concrete."""
    found = o.slab_moment(o.Slab(120.0, 120.0, 307.0, 30.0), 457.0, 5712e3, 1.15 * 996e6)
    assert (round(found.N_slab / 1e3), round(found.beams / 1e6), round(found.M_o / 1e6)) == (1916, 898, 1451)
    ours = [found.N_slab / 1e3, found.beams / 1e6, found.M_o / 1e6]
    agree("NZS 3404", "slab's overstrength, example C12.10.2.4", ours, [1916, 898, 1451], action=True)
    assert round(found.M_o / 996e6, 2) == 1.46
    assert 1.15 * o.slab_factor(120 / 457) == pytest.approx(1.476, abs=5e-4)


@pytest.mark.parametrize(
    ("kind", "category", "fy", "local", "hardening", "variation"),
    [
        *((o.PLAIN, 1, 300, local, 1.15, variation) for local, variation in ((False, 1.3), (True, 1.2))),
        *((o.PLAIN, 2, 300, local, 1.05, variation) for local, variation in ((False, 1.3), (True, 1.2))),
        *((o.PLAIN, 2, 350, local, 1.10, variation) for local, variation in ((False, 1.3), (True, 1.25))),
        *((o.PLAIN, 3, 250, local, 1.00, variation) for local, variation in ((False, 1.3), (True, 1.2))),
        *((o.PLAIN, 3, 350, local, 1.00, variation) for local, variation in ((False, 1.3), (True, 1.25))),
        (o.PLAIN, 3, 450, False, 1.10, 1.3),
        *((o.LINK, 1, 300, local, 1.30, variation) for local, variation in ((False, 1.3), (True, 1.2))),
        *((o.LINK, 2, 300, local, 1.20, variation) for local, variation in ((False, 1.3), (True, 1.2))),
        *((o.LINK, 2, 350, local, 1.25, variation) for local, variation in ((False, 1.3), (True, 1.25))),
    ],
)
def test_overstrength_is_the_product_of_its_parts(kind, category, fy, local, hardening, variation):
    """Tables 12.2.8 round 0.9 φos φom to the nearest 0.05."""
    listed = o.listed_overstrength(kind, category, fy, local)
    assert listed == pytest.approx(0.9 * hardening * variation, abs=0.0251)
    if kind == o.LINK:
        assert o.listed_overstrength(o.COMPOSITE_LINK, category, fy, local) == pytest.approx(listed + 0.15)


@pytest.mark.parametrize(("kind", "category", "fy"), [(o.PLAIN, 1, 350), (o.LINK, 3, 300), (o.PLAIN, 4, 300)])
def test_some_have_no_overstrength_factor(kind, category, fy):
    assert o.listed_overstrength(kind, category, fy, False) == 0


def test_structure_category_and_cap():
    mu = np.array([1.0, 1.1, 1.25, 1.26, 3.0, 3.01, 6.0])
    assert o.structure_category(mu).tolist() == [4, 3, 3, 2, 2, 1, 1]
    caps = o.action_cap(
        np.array([1, 2, 2, 2, 3]), np.array([4, 3, 3, 3, 1.25]), np.array([1, 1.8, 1.79, np.nan, 2])
    )
    assert caps.tolist() == [3.2, 2.4, 3, 3, 1.25]


@pytest.mark.parametrize(("shear", "share"), [(0.6, 1.0), (0.7, 0.9425), (0.8, 0.88)])
def test_moment_with_shear_has_phi_in_its_divisor(shear, share):
    assert beams.moment_with_shear(1.0, shear * 0.9, 1.0) == pytest.approx(0.9 * share)


@pytest.mark.parametrize(("beta", "base"), [(0.0, 0.2175), (0.5, 0.331)])
def test_end_yielding_is_a_power_of_the_slenderness(beta, base):
    squash = 0.25 * math.pi**2 * 205e3 * 1e8 / 4000**2
    assert columns.yielding_limit(squash, 1e8, 4000.0, beta) == pytest.approx(base**0.5, rel=2e-4)


@pytest.mark.parametrize(
    ("category", "slenderness", "limit"),
    [
        (1, 29.99, 1),
        (2, 30, 0.815),
        (1, 60, 0.162),
        (3, 40, 1),
        (3, 69.999, 0.316),
        (3, 70, 0.313),
        (3, 101, 0),
    ],
)
def test_gravity_limit(category, slenderness, limit):
    assert columns.gravity_limit(category, slenderness) == pytest.approx(limit, abs=5e-4)


def test_panel_factor_leaves_1_at_0_387():
    assert panel_axial_factor(0.387) == 1 > panel_axial_factor(0.388)


@pytest.mark.parametrize(
    ("axial", "limits"),
    [(0.15, (40, 30)), (0.151, (30, 20)), (0.3, (30, 20)), (0.5, (13, 10)), (0.8, (8, 5)), (0.801, (0, 0))],
)
def test_rotation_limits(axial, limits):
    found = [round(1000 * beams.rotation_limit(category, axial)) for category in (1, 2, 3, 4)]
    assert found == [limits[0], limits[0], limits[1], 0]


def test_link_rotation_and_stiffeners_interpolate():
    found = [beams.link_rotation_limit(rho, r.IN_BEAM) for rho in (1.0, 1.6, 2.3, 3.0, 4.0)]
    assert found == pytest.approx([0.08, 0.08, 0.055, 0.03, 0.03])
    assert beams.link_rotation_limit(1.0, r.AT_WEB) == 0.03
    spacings = [beams.stiffener_spacing(10.0, 500.0, rotation) for rotation in (0.01, 0.03, 0.055, 0.08)]
    assert spacings == pytest.approx([460, 460, 370, 280])


def _printed_rows(shared, first, last):
    lines = (shared / "standards" / "nzs3404.txt").read_text(encoding="utf-8").splitlines()[first:last]
    return [[cell.strip() for cell in line.strip("| ").split("|")] for line in lines if line.startswith("|")]


def test_cs_is_as_printed(shared, agree):
    category, seen = 0, 0
    for storeys, *factors in _printed_rows(shared, 9410, 9455):
        category += storeys.startswith("Category")
        if storeys[:1].isdigit():
            for count in map(int, storeys.split("–")):
                ours = [braces.load_factor(category, count, each) for each in (30, 80, 120)]
                agree("NZS 3404", "Cs, in 12.12.3", ours, [*map(float, factors)], 0.0, action=True)
                seen += 1
    assert seen == 25


@pytest.mark.parametrize(
    ("category", "storeys", "slenderness", "factor"),
    [
        (1, 1, 30, 1.0),
        (1, 1, 30.1, 1.3),
        (1, 2, 80, 1.45),
        (2, 4, 80.1, 1.55),
        (2, 13, 100, 1.8),
        (3, 0, 100, 1.2),
    ],
)
def test_cs_at_the_edges_of_its_bands(category, storeys, slenderness, factor):
    assert braces.load_factor(category, storeys, slenderness) == factor


def test_tension_bracing_factors_and_heights():
    found = [
        [braces.tension_load_factor(category, storeys) for storeys in (1, 2, 4, 7)]
        for category in (1, 2, 3, 4)
    ]
    assert found == [[1.7, 1.85, 1.85, 1.85], [1.5, 1.65, 1.8, 1.8], [1.1, 1.1, 1.2, 1.25], [1, 1, 1.1, 1.2]]
    assert [braces.most_storeys(r.CBF_TENSION, category, 200) for category in (1, 2, 3, 4)] == [2, 4, 8, 12]
    assert [braces.most_storeys(r.CBF_V, 1, each) for each in (30, 80, 120)] == [4, 2, 1]
    assert [braces.most_storeys(r.CBF_X, 3, each) for each in (30, 80, 120)] == [24, 16, 8]
