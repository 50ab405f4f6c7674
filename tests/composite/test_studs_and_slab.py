"""Both sides of each limit on studs, the slab and the section's geometry."""

import math

import pytest
from composite.direct import design, slab, steel
from pytest import approx

from steelsieve.kernels.nzs3404.composite import columns, connectors, sections
from steelsieve.kernels.nzs3404.composite import design as designing
from steelsieve.kernels.nzs3404.composite import records as c


def test_the_deck_factor_follows_the_ribs():
    ribs = {"rib_height": 75, "rib_width": 60, "stud_height": 200}  # of which 150 counts
    found = [connectors.deck_factor(slab(deck=deck, **ribs), 2) for deck in (c.SOLID, c.ACROSS, c.ALONG)]
    assert found == approx([1, 0.7 / math.sqrt(2) * 0.8, 0.6 * 0.8])


def test_room_for_a_row():
    """Three 20 mm studs are 180 over their shanks, and need 25 more to each edge, and 44 of concrete."""
    assert [connectors.row_fits(slab(), flange, 3) for flange in (230, 229)] == [True, False]
    along = [slab(deck=c.ALONG, rib_width=width) for width in (268, 267)]
    assert [connectors.row_fits(each, 300, 3) for each in along] == [True, False]
    for deck in (c.SOLID, c.ALONG):
        edges = [slab(deck=deck, rib_width=600, edge=True, overhang=each) for each in (25, 24)]
        assert [connectors.row_fits(each, 300, 1) for each in edges] == [True, False]
    assert [connectors.least_side_cover(d, edge) for d, edge in ((13, False), (25, True))] == approx([30, 55])


def test_the_spacing_of_rows():
    beams = [slab(slab=90), slab(), slab(deck=c.ACROSS, rib_spacing=110)]
    assert [connectors.least_spacing(each) for each in beams] == [120, 120, 220]
    assert [connectors.greatest_spacing(each) for each in beams] == [720, 800, 770]


@pytest.mark.parametrize(
    ("fields", "area", "crossings"),
    [
        ({}, 2 * 100 + 30, 2),  # round the stud and its head
        ({"slab": 110}, 2 * 110, 2),
        ({"edge": True}, 120, 1),
        ({"deck": c.ALONG, "slab": 200, "rib_height": 60, "rib_width": 90}, 2 * 50 + 30, 2),  # 3-4-5 slopes
        ({"deck": c.ALONG, "slab": 200, "rib_height": 60, "rib_width": 20}, 2 * 40 + 30, 2),
    ],
)
def test_the_least_shear_surface(fields, area, crossings):
    assert connectors.shear_surface(slab(**fields), 1)[2:] == approx((area, crossings))


def test_longitudinal_shear_and_the_bars_that_it_needs():
    """80 kN studs at 200 give 400 N/mm on 230 mm, whose concrete takes 2.76 × 0.6 × 230 = 380.9."""
    found = designing.transverse(slab(), design())
    assert found[:4] == approx((400, 0.3 * 25 * 230, (400 - 380.88) / (0.72 * 500 * 2), 0))
    resistances = [designing.transverse(slab(transverse_bars=each), design()).resistance for each in (0.1, 9)]
    assert resistances == approx([380.88 + 0.72 * 500 * 0.2, 0.3 * 25 * 230])
    assert designing.transverse(slab(), design(rows=20)).splitting_bars == 0


@pytest.mark.parametrize(
    ("overhang", "bars", "hogging", "moment"),
    [(174, 0, 0.8, 0.5), (174, 1, 0.8, 0.8), (174, 1, 0.2, 0.5), (175, 0, 0, 0)],
)
def test_studs_within_ten_diameters_of_an_edge_need_bars(overhang, bars, hogging, moment):
    trial = design()
    trial.ratio[c.SAGGING], trial.ratio[c.HOGGING] = 0.5, hogging
    found = designing.transverse(slab(edge=True, overhang=overhang, hogging_bars=bars), trial)
    assert 1000 * found.cracking_bars == approx(430 * 400 / 200 * moment)


@pytest.mark.parametrize(("action", "capacity"), [("axial", 2e6), ("My", 5e7), ("Vx", 6e5), ("torsion", 4e6)])
def test_other_actions_are_limited_to_a_twentieth(action, capacity):
    found = [
        designing._broken_rule(slab(**{action: share * 0.9 * capacity}), steel(), design())
        for share in (0.0499, 0.0501)
    ]
    assert found == [0, c.OTHER_ACTIONS]


def test_the_width_and_the_force_of_the_slab():
    for edge, whole in ((False, 2000), (True, 200 + 800 + 100)):
        beams = [slab(edge=edge, overhang=100, given_width=each) for each in (math.inf, 900)]
        assert [sections.effective_width(each, steel()) for each in beams] == [whole, 900]
    assert [sections.full_connection(steel(), 25, each, 100) for each in (1000, 2000)] == approx(
        [2125e3, 24e5]
    )
    assert sections.bar_area(slab(hogging_bars=0.5), 2000) == approx(600)


@pytest.mark.parametrize(
    ("fields", "axis", "stocky"),
    [
        ({"b": 330}, 0, True),  # an outstand of 16
        ({"b": 331}, 0, False),
        ({"b": 310, "welded": True}, 0, True),
        ({"b": 311, "welded": True}, 0, False),
        ({}, 420, True),  # twice the compressed web is 82 thicknesses
        ({}, 421, False),
    ],
)
def test_geometry_in_sagging(fields, axis, stocky):
    assert sections.is_stocky(sections.sagging_geometry(steel(**fields), axis)) == stocky


def test_geometry_in_hogging():
    plain = [steel(d=1030, b=210), steel(d=1031), steel(b=190, welded=True), steel(b=191, welded=True)]
    assert [sections.is_stocky(sections.hogging_geometry(each, 0.0)) for each in plain] == [True, False] * 2
    assert sections.hogging_geometry(steel(), 0.0).web == 40


def test_a_span_that_hogs_loses_stiffness_and_partial_connection_loses_modulus():
    found = [
        sections.continuous_second_moment(100, Itc, Ie) for Itc, Ie in ((300, 270), (300, 150), (150, 140))
    ]
    assert found == approx([180, 150, 100])
    assert [sections.effective_modulus(100, 140, p) for p in (0.249, 0.25, 1)] == [100, 120, 140]


def test_only_the_slab_over_the_ribs_is_transformed():
    """200 of steel's width and 60 deep, with its centre 300 above that of the beam."""
    beam = slab(t=60)
    assert sections.compressed_depth(steel(), beam, 2000) == 60
    found = sections.transformed(steel(), beam, 2000, 60)
    assert found == approx((12_000, 180, 2e8 + 8000 * 180**2 + 12_000 * (120**2 + 60**2 / 12)))
    assert sections.shrinkage_arm(steel(), beam, 2000) == approx(120)


def test_bars_round_an_encased_column():
    assert [columns.fewest_bars(400, each) for each in (400, 401, 600, 601)] == [8, 10, 10, 12]
    assert (columns.least_tie(499), columns.least_tie(801)) == (10, 16)
