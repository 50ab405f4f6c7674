"""Members with bearings, load-bearing stiffeners and openings. Forces are in kN."""

import math
import re

import pytest
from detailed.webs import alpha_c, forces, ratios, result, tables
from hypothesis import given, seed, settings
from hypothesis import strategies as some

import steelsieve
from steelsieve.tables import InputError

# d = 298, tf = 8, tw = 5.5 and fyw = 320. ASI's Table 5.2-5 gives 1.98 kN/mm in yield and 0.456 in buckling.
UB = {"section": "310UB32.0", "grade": "300", "bearing_mm": 50}
HELD = UB | {"bearing_restraint": "both"}
GIRDER = {"section": "G1200x8", "bearing_mm": 100, "bearing_stiffeners": "supports"}
PAIR = GIRDER | {"bearing_stiffener_width_mm": 150, "bearing_stiffener_thickness_mm": 10}


def published(value):
    return pytest.approx(value, rel=0.005)


@pytest.mark.parametrize(
    ("overhang", "bbf", "bb"), [(0, 70, 211), (10, 80, 221), (60, 90, 271), (500, 90, 372)]
)
def test_a_reaction_spreads_only_into_the_length_that_is_there(overhang, bbf, bb):
    found = ratios(UB | {"bearing_overhang_mm": overhang}, forces(3, 40))
    assert found["bearing yield"] == published(60 / (1.98 * bbf))
    assert found["bearing buckling"] == published(60 / (0.456 * bb))


def test_a_point_load_has_its_own_bearing_and_its_neighbours_add_to_it():
    cells = HELD | {"bearing_mm": 500, "load_bearing_mm": 20}
    assert ratios(cells, forces(3, loads=[(1.5, 80)]))["bearing buckling"] == published(80 / (0.456 * 342))
    close = forces(3, loads=[(1.4, 40), (1.5, 40)])
    assert ratios(cells, close)["bearing buckling"] == published(40 * (2 - 100 / 342) / (0.456 * 342))


def test_uplift_bears_too():
    assert ratios(UB, forces(3, -40))["bearing buckling"] == published(60 / (0.456 * 211))


@pytest.mark.parametrize(
    ("cells", "factor"),
    [({}, 5.0), ({"bottom_restraints_m": "1.5"}, 2.5), ({"bottom_restraints_m": "continuous"}, 2.5),
     ({"bottom_restraints_m": "1"}, 5.0), ({"bearing_restraint": "both"}, 2.5)],
)  # fmt: skip
def test_a_flange_that_can_sway_doubles_the_slenderness(cells, factor):
    found = result(UB | cells | {"bearing_mm": 500, "load_bearing_mm": 100}, forces(2, loads=[(1.5, 140)]))
    capacity = 0.9e-3 * alpha_c(factor * 282 / 5.5 * math.sqrt(320 / 250)) * 422 * 5.5 * 320
    assert (found["check"], found["x_m"]) == ("bearing buckling", 1.5)
    assert found["utilisation"] == pytest.approx(140 / capacity)
    assert ("only one flange" in found["notes"]) == (factor == 5.0)


def test_an_end_with_a_moment_takes_the_next_span_too():
    loads = forces(4, 30, start=-60)  # so the shear is 75
    assert ratios(UB, loads)["bearing buckling"] == published(150 / (0.456 * 372))
    assert "twice its shear" in result(UB, loads)["notes"]


@pytest.mark.parametrize(("bs", "wide"), [(150, True), (149, False)])
def test_a_hollow_section_in_bearing_and_bending(bs, wide):
    cells = {"section": "250x150x9RHS", "grade": "C350", "bearing_mm": 900, "load_bearing_mm": bs}
    found = ratios(cells, forces(3, loads=[(1.5, 200)]))
    left = 1 - (1 / 4 + 0.5 * 9 / 205) ** 2
    alpha_p = 0.125 * (1 + left * (1 + 4 * 9 / 205 - left * 0.25 * (9 / 205) ** 2))
    r, m = 200 / (0.9e-3 * 2 * (bs + 112.5 + 205) * 9 * 350 * alpha_p), found["section moment x"]
    assert found["bearing yield"] == pytest.approx(r)
    assert found["bearing with moment"] == pytest.approx((1.2 * r + m) / 1.5 if wide else 0.8 * r + m)


def test_a_hollow_section_bears_about_either_axis():
    cells, loads = {"section": "150x150x5SHS", "bearing_mm": 50}, forces(3, 10)
    sideways = ratios(cells, loads.rename({"mx_knm": "my_knm", "vy_kn": "vx_kn"}))
    assert sideways["bearing yield"] == pytest.approx(ratios(cells, loads)["bearing yield"])


@pytest.mark.parametrize(("restraint", "ke"), [(None, 1.0), ("fixed", 0.7)])
def test_a_pair_of_stiffeners(restraint, ke):
    found = ratios(PAIR | {"bearing_restraint": restraint}, forces(6, 100))
    Rsy = 1.25 * (100 + 62.5) * 8 * 250 + 2 * (150 - 15) * 10 * 250
    web = 17.5 * 8 + 50
    A, Iz = 3000 + web * 8, 10 * (308**3 - 8**3) / 12 + web * 8**3 / 12
    assert found["bearing stiffener yield"] == pytest.approx(300e3 / (0.9 * Rsy))
    Rsb = min(alpha_c(ke * 1200 / math.sqrt(Iz / A)), 1) * A * 250
    assert found["bearing stiffener buckling"] == pytest.approx(300e3 / (0.9 * Rsb))
    assert "bearing buckling" not in found


def test_the_outstand_and_twist_rules():
    loads = forces(6, 100)
    assert result(PAIR, loads)["status"] == "pass"
    assert result(PAIR | {"bearing_stiffener_width_mm": 151}, loads)["check"] == "stiffener outstand"
    assert result(PAIR | {"stiffener_fy_mpa": 260}, loads)["check"] == "stiffener outstand"
    # Icr = 4 / 1000 × 1250³ × 25 × 0.5 = 97.7e6, and the pair has 24.3e6: enough for P alone.
    alone = PAIR | {"bearing_restraint": "stiffeners", "top_restraints_m": "every 1"}
    assert result(alone, loads)["check"] == "twist restraint by stiffeners"
    assert result(alone | {"ends": "PP"}, loads)["status"] == "pass"
    assert result(alone | {"ends": "PP", "bearing_stiffener_width_mm": 135}, loads)["status"] == "fail"


def with_pair(cells, notes, where):
    b, t = map(int, re.search(r"pair of (\d+)x(\d+)", notes).groups())
    sizes = {"bearing_stiffener_width_mm": b, "bearing_stiffener_thickness_mm": t}
    return cells | sizes | {"bearing_stiffeners": where}


@seed(2)
@settings(max_examples=4, deadline=None, database=None)
@given(some.integers(60, 120), some.integers(10, 60), some.sampled_from([0.9, 1.0]))
def test_the_rescue_that_is_named_does_pass(load, bs, limit):
    cells, loads = {"section": "G1200x8", "bearing_mm": bs}, forces(4, load, [(1, 60)])
    failed = result(cells, loads, limit=limit)
    assert failed["status"] == "fail" and "at the supports and point loads" in failed["notes"]
    assert result(with_pair(cells, failed["notes"], "both"), loads, limit=limit)["status"] == "pass"
    assert result(cells | {"bearing_stiffeners": "both"}, loads, limit=limit)["status"] == "pass"


def test_the_least_pair_is_the_least():
    loads = forces(6, 120)
    # The reaction is 360 kN. With 190 mm of web, a 65x5 pair has r = 22.5 and φRsb = 386; a 50x6 pair, 327.
    assert "a pair of 65x5 flats" in result(GIRDER, loads)["notes"]
    for lighter in ("40x8", "50x6", "50x5"):
        assert result(with_pair(GIRDER, f"pair of {lighter}", "supports"), loads)["status"] == "fail"


def test_no_rescue_is_offered_where_more_fails_or_no_pair_fits():
    assert "only bearing" not in result(UB, forces(6, 40))["notes"]
    assert (
        "no pair of stock flats"
        in result({"section": "200x100x4RHS", "bearing_mm": 20}, forces(1, 180))["notes"]
    )


def test_size_says_when_stiffeners_would_save_a_size():
    cells = {"candidates": "310UB32.0 310UB40.4", "bearing_mm": 50, "group": "G"}
    short, long = (cells, forces(3, 70)), (cells, forces(6, 32))
    alone = steelsieve.size(tables(short)).row(0, named=True)
    assert alone["section"] == "310UB40.4"
    assert "310UB32.0 fails only in bearing, and would pass with a pair of" in alone["notes"]
    assert not steelsieve.size(tables(short, long))["notes"].str.contains("only in bearing").any()


def test_bearing_is_said_to_be_unchecked_only_where_there_is_shear():
    cells = {"section": "310UB32.0"}
    assert "bearing not checked" in result(cells, forces(3, 10))["notes"]
    assert "bearing not checked" in result(cells, forces(3, 10).drop("vy_kn"))["notes"]
    assert "bearing not checked" not in result(cells, forces(3, compression=10))["notes"]
    assert "bearing not checked" not in result(UB, forces(3, 10))["notes"]


@pytest.mark.parametrize(
    "cells",
    [
        {"section": "155CT48.4", "bearing_mm": 50},
        {"section": "88.9x4.0CHS", "web_hole_depth_mm": 5},
        {"section": "300PFC", "bearing_mm": 50, "bearing_stiffeners": "supports"},
        {"section": "200x100x4RHS", "stiffener_spacing_mm": 300},
        UB | {"end_depth_mm": 200},
        UB | {"web_hole_depth_mm": 28.3},
        UB | {"web_hole_depth_mm": 20, "web_hole_length_mm": 20},
        UB | {"web_hole_depth_mm": 20, "web_hole_spacing_mm": 79},
    ],
)
def test_what_the_clauses_do_not_reach_is_not_covered(cells):
    assert result(cells, forces(3, 1))["status"] == "not_covered"


def test_a_small_opening_takes_its_steel_away():
    loads, hole = forces(3, 40), {"web_hole_depth_mm": 28.0, "web_hole_spacing_mm": 112.0}
    whole, holed = ratios(UB, loads), ratios(UB | hole, loads)
    assert result(UB | hole, loads)["status"] == "pass"
    assert holed["shear y"] == pytest.approx(whole["shear y"] / (1 - 28 / 282))
    assert holed["section moment x"] == pytest.approx(
        whole["section moment x"] / (1 - 5.5 * 28**2 / 4 / 475e3), rel=1e-4
    )
    assert holed["bearing buckling"] == pytest.approx(whole["bearing buckling"] * 211 / (211 - 2 * 28))


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"stiffener_width_mm": 100, "stiffener_spacing_mm": 900}, "lacks a dimension"),
        ({"end_panel_mm": 900}, "Give stiffener_spacing_mm"),
        ({"longitudinal_stiffeners": 1}, "Give stiffener_spacing_mm"),
        ({"longitudinal_stiffeners": 3}, "not a choice"),
        ({"stiffener_spacing_mm": 900, "end_panel_mm": 901}, "wider than the others"),
        ({"stiffener_spacing_mm": 900, "end_post_mm": 200}, "needs load-bearing stiffeners"),
        ({"bearing_stiffeners": "supports"}, "Give bearing_mm"),
        ({"bearing_stiffener_width_mm": 90, "bearing_stiffener_thickness_mm": 8}, "have no place"),
        ({"stiffener_fy_mpa": 460}, "200 to 450"),
    ],
)
def test_cells_that_contradict_each_other_are_refused(cells, message):
    with pytest.raises(InputError, match=message):
        result({"section": "310UB32.0"} | cells, forces(3, 1))
