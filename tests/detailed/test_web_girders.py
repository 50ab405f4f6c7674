"""Stiffened plate girders. The web of G1200x8 has a slenderness of 150 and Vw = 1440 kN."""

import math

import pytest
from detailed.webs import alpha_c, forces, ratios, result

GIRDER = {"section": "G1200x8", "stiffener_spacing_mm": 1200}
POSTED = GIRDER | {"bearing_mm": 100, "bearing_stiffeners": "supports", "end_post_mm": 250}
ALPHA_V = (82 / 150) ** 2 * 1.75
ALPHA_D = 1 + (1 - ALPHA_V) / (1.15 * ALPHA_V * math.sqrt(2))
ALPHA_F = 1.6 - 0.6 / math.sqrt(1 + 40 * 250 * 25**2 / (1200**2 * 8))
VB = ALPHA_V * ALPHA_D * ALPHA_F * 1440
IX = (500 * 1250**3 - 492 * 1200**3) / 12
HEAVY, LIGHT = forces(6, 300), forces(6, 1)  # a shear of 900 kN, and next to none


@pytest.mark.parametrize(
    ("section", "spacing", "longitudinal", "status"),
    [
        *(("G1600x8", 0, 0, "not_covered"), ("G1600x8", 4800, 0, "pass"), ("G1600x8", 4801, 0, "fail")),
        *(("G1608x8", 1608, 0, "fail"), ("G1608x8", 1599, 0, "pass"), ("G2000x8", 2000, 0, "fail")),
        *(("G2000x8", 4800, 1, "pass"), ("G2000x8", 4801, 1, "fail"), ("G3200x8", 2000, 1, "fail")),
        *(("G3200x8", 4800, 2, "pass"), ("G3200x8", 4801, 2, "fail")),
    ],
)
def test_stiffeners_lift_the_limit_on_slenderness(section, spacing, longitudinal, status):
    found = result(
        {"section": section, "stiffener_spacing_mm": spacing, "longitudinal_stiffeners": longitudinal}, LIGHT
    )
    assert found["status"] == status
    assert (found["check"] == "web thickness") == (status == "fail")


def test_an_end_panel_has_no_tension_field_unless_it_has_a_post():
    found = ratios(GIRDER, HEAVY)
    assert found["shear y"] == pytest.approx(900 / (0.9 * VB))
    assert found["end panel shear"] == pytest.approx(900 / (0.9 * ALPHA_V * ALPHA_F * 1440))
    assert result(GIRDER, HEAVY)["status"] == "fail"
    assert result(GIRDER | {"end_panel_mm": 900}, HEAVY)["status"] == "pass"
    assert result(POSTED, HEAVY)["status"] == "pass"


def test_an_end_panel_takes_the_moment_at_its_inner_edge():
    # The shear is 800 kN throughout, and the moment rises from nothing to 3200 kNm.
    found = ratios(GIRDER, forces(4, start=-3200))
    factor = 2.2 - 1.6 * found["section moment x"]
    assert factor < 1
    assert found["end panel shear"] == pytest.approx(800 / (0.9 * ALPHA_V * ALPHA_F * 1440 * factor))


def test_the_end_plate():
    pair = {"bearing_stiffener_width_mm": 150, "bearing_stiffener_thickness_mm": 12}
    needed = 1200 * (900e3 / 0.9 - ALPHA_V * 1440e3) / (8 * 250 * 250)
    assert ratios(POSTED | pair, HEAVY)["end post"] == pytest.approx(needed / 3600)


@pytest.mark.parametrize(("sides", "count", "gamma"), [("one", 1, 2.4), ("both", 2, 1.0)])
def test_intermediate_stiffeners(sides, count, gamma):
    flat = {"stiffener_width_mm": 100, "stiffener_thickness_mm": 10, "stiffener_sides": sides}
    found = ratios(POSTED | flat, HEAVY)
    needed = 0.5 * gamma * 9600 * (1 - ALPHA_V) * (1 - 1 / math.sqrt(2)) * 900 / (0.9 * VB)
    assert found["intermediate stiffener area"] == pytest.approx(needed / (1000 * count))
    A = 1000 * count + 280 * 8
    centroid = 1000 * 54 / A if count == 1 else 0
    Iz = count * (10 * 100**3 / 12 + 1000 * 54**2) + 280 * 8**3 / 12 - A * centroid**2
    Rsb = alpha_c(1200 / math.sqrt(Iz / A)) * A * 0.25
    assert found["intermediate stiffener buckling"] == pytest.approx(900 / (0.9 * (Rsb + ALPHA_V * 1440)))


def test_the_least_intermediate_flat():
    # 5.15.3 asks for 1228 mm², and 5.15.5 for 1.5 × 1200 × 8³ = 0.92e6 mm⁴: 75x5 has 0.82e6, and 75x6 0.99e6.
    assert "must be 130x10 flats on one side" in result(POSTED, HEAVY)["notes"]
    assert "must be 75x6 flats on one side" in result(GIRDER, LIGHT)["notes"]
    thin = GIRDER | {"stiffener_width_mm": 75, "stiffener_thickness_mm": 5}
    assert result(thin, LIGHT)["check"] == "stiffener stiffness"


def test_longitudinal_stiffeners():
    cells = {"section": "G2000x8", "stiffener_spacing_mm": 1600, "longitudinal_stiffeners": 1}
    # dp = 1600, so Table 5.11.5.2 gives 0.728, and αf is 1.
    assert ratios(cells, HEAVY)["shear y"] == pytest.approx(900 / (0.9 * 2400 * 0.728), rel=1e-3)
    # For a 10 mm flat, Is = 10 b³/3 meets 4 × 2000 × 8³ (1 + b/400 (1 + b/1600)) between b = 117 and 118.
    for width, status in ((117, "fail"), (118, "pass")):
        flat = {"longitudinal_width_mm": width, "longitudinal_thickness_mm": 10}
        assert result(cells | flat, LIGHT)["status"] == status
    assert "longitudinal stiffeners must be 130x10" in result(cells, LIGHT)["notes"]
    for depth, status in ((660, "pass"), (661, "not_covered")):
        assert result(cells | {"web_hole_depth_mm": depth}, LIGHT)["status"] == status


def test_appendix_j_waits_for_a_tenth_of_the_webs_capacity():
    threshold = 0.1 * 0.9 * 35 / 150 * 0.25 * 34600
    assert "web panel buckling" not in ratios(GIRDER, forces(6, 10, compression=0.99 * threshold))
    assert "web panel buckling" in ratios(GIRDER, forces(6, 10, compression=1.01 * threshold))


def test_appendix_j_under_a_load_between_stiffeners():
    cells = GIRDER | {"load_bearing_mm": 200, "bearing_restraint": "both"}
    loads = forces(12, loads=[(6, 150)], compression=500)
    found = {
        check: ratio
        for check, ratio in ratios(cells | {"lex_m": 0}, loads).items()
        if check.startswith("web panel")
    }
    Nw, Zwe, bbf = 500e3 * 9600 / 34600, 8 * 1200**2 / 6, 325
    Mw = 450e6 * Zwe * 600 / IX
    bearing, shear = 150e3 / (0.9 * bbf * 8), 75e3 / (0.6 * 0.9 * 9600)
    edges = [(Nw / (0.6 * 9600) + sign * 0.77 * Mw / Zwe) / 0.9 for sign in (1, -1)]
    yielding = max(bearing**2 - fw * bearing + fw**2 + shear**2 for fw in edges) / 250**2
    de = 1.9 * math.sqrt(bbf * 1200) / ((3.4 + 2.2) * (0.4 + 0.5 * bbf / 1200))
    Rsb, Nwo = (0.1 + 20 * 8 / de) * bbf * 8 * 250, 45 / 150 * 9600 * 250
    capacity = 250 * Zwe * (1 + 0.5 * (180 - 150) / (180 - 82))
    buckling = (150e3 / Rsb + Nw / Nwo) / 0.9 + (75 / (0.9 * VB)) ** 2 + (Mw / (0.9 * capacity)) ** 2
    assert found == pytest.approx({"web panel yield": yielding, "web panel buckling": buckling})
