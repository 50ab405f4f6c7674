# ruff: noqa: C408
"""Every action reaches every part that must carry it, or the row does not pass."""

import math

import pytest
from connections.support import M20, connect, ratios
from pytest import approx

PIN = dict(type="pin", shear_kn=100, pin_mm=42, edge_mm=100, plate_mm=20, outer_plate_mm=20, weld_mm=8)
GROUP = M20 | dict(type="bolt-group", rows=5, columns=1, plate_mm=8, shear_kn=100)
FILLET = dict(type="weld-group", weld_length_mm=175, weld_mm=6, plate_mm=20, shear_kn=45)
PLUG = dict(type="weld-group", weld_type="plug", fastener_mm=22, rows=1, columns=1, plate_mm=5, shear_kn=45)
BEAM = M20 | dict(beam="310UB40.4", rows=3, plate_mm=8, shear_kn=60)
SIDE_PLATE = BEAM | dict(type="web-side-plate", columns=1, weld_mm=6)
CLEAT = BEAM | dict(type="angle-cleat", gauge_mm=140, leg_mm=100)
GUSSET = M20 | dict(type="brace-gusset", rows=2, columns=1, plate_mm=12, weld_mm=6, angle_deg=90)
PURLIN = dict(type="purlin-cleat", beam="C20015", bolt="M12", bolt_category="4.6/S", rows=2, columns=1)
PURLIN |= dict(pitch_mm=110, edge_mm=30, plate_mm=8, weld_mm=6)


def wall(length, width, across):
    """kN, on a 6 mm wall of C350 with km = 0.52."""
    beta = width / across
    return 0.9 * 0.52 * 0.35 * 36 * (2 * length / across + 4 * math.sqrt(1 - beta)) / (1 - beta)


def test_a_roots_moment_reaches_the_support():
    tube = dict(support="200x200x6SHS")
    pin, flange, gusset, purlin, side_plate = ratios(
        PIN | tube,
        PIN | dict(support="310UC96.8"),
        GUSSET | tube | dict(shear_kn=10),
        PURLIN | tube | dict(tension_kn=2),
        SIDE_PLATE | tube,
    )
    assert pin["support face yield"] == approx(2 * 100 * 120 / 200 / wall(200, 20, 200))  # 3.17
    assert flange["support tension"] == approx(4 * 100 * 120 / 200 / (0.9 * 277 * 9.9 * 0.32))
    assert "support bearing buckling" in flange
    root = 140 * math.tan(math.pi / 6)
    assert gusset["support face yield"] == approx(2 * 10 * 90 / root / wall(root, 12, 200))
    assert purlin["support face yield"] == approx(2 * 2 * 111.5 / 60 / wall(8, 60, 200), rel=0.01)
    assert "support face yield" not in side_plate  # its bolts take the moment


@pytest.mark.parametrize(
    ("row", "words"),
    [
        *(
            (kind | ply, "sheet_mm")
            for kind in (GROUP, FILLET, PLUG)
            for ply in (dict(support="C15012"), dict(base_mm=1.0))
        ),
        (PLUG | dict(sheet_mm=1.0), "plug welds in thin sheet"),
        (PLUG | dict(beam="C15012"), "plug welds in thin sheet"),
        (PIN | dict(shear_kn=9, eccentricity_mm=50), "eccentric shear"),
        (GUSSET | dict(tension_kn=9, eccentricity_mm=-50), "eccentric shear"),
        (
            BEAM | dict(type="flexible-end-plate", gauge_mm=90, weld_mm=6, eccentricity_mm=50),
            "eccentric shear",
        ),
    ],
)
def test_what_has_no_load_path_is_not_covered(row, words):
    (found,) = connect(row)
    assert found["status"] == "not_covered" and words in found["notes"]


def test_welds_load_every_named_part():
    light = dict(minimum_for="none", beam="200UB18.2")  # tw 4.5, fy 320
    plug, fillet, *butts = ratios(
        PLUG | light | dict(support="200UB18.2"),
        FILLET | light,
        *(
            FILLET | dict(weld_type="butt", shear_kn=400) | part
            for part in (light, dict(support="200UB18.2"))
        ),
    )
    web = 0.9 * 0.6 * 4.5 * 0.32
    for part in ("beam web", "support"):
        assert plug[f"{part} yield beside the weld"] == approx(45 / (math.pi * 22) / web)
    assert fillet["beam web yield beside the weld"] == approx(45 / 350 / web)
    assert [butt["butt weld"] for butt in butts] == approx([400 / 175 / web] * 2)  # 2.94


def test_a_bolt_groups_plate_has_a_section():
    sideways = dict(rows=1, columns=5, gauge_mm=70, shear_kn=0, lateral_shear_kn=100)
    down, across, wide, bracket = ratios(
        *(GROUP | more for more in ({}, sideways, dict(sheet_width_mm=200), dict(lap="no")))
    )
    expected = {
        "plate shear": 100 / (0.45 * 0.28 * 350 * 8),
        "plate shear rupture": 100 / (0.45 * 0.41 * 240 * 8),
        "plate tension": 100 / (0.9 * 0.85 * 0.41 * 48 * 8),
    }
    for found in (down, across):
        assert {name: found[name] for name in expected} == approx(expected)
    assert wide["plate tension"] == approx(100 / (0.9 * 0.28 * 200 * 8)) and "plate tension" not in bracket


def test_a_bolt_group_fits_its_beam_and_its_thinner_ply():
    group = GROUP | dict(beam="200UB25.4", rows=2, plate_mm=20, shear_kn=40)  # 169.8 clear, and tw 5.8
    deep = group | dict(beam="610UB101", minimum_for="none")  # tw 10.6: 4 t + 100 = 142.4
    rows = connect(group, group | dict(edge_mm=50), deep | dict(pitch_mm=142), deep | dict(pitch_mm=143))
    assert [row["status"] for row in rows] == ["pass", "fail", "pass", "fail"]
    assert [row["check"] for row in rows[1::2]] == ["beam room in the depth", "maximum pitch"]


def test_an_eccentricity_is_applied():
    far, near, plain = ratios(*(CLEAT | dict(eccentricity_mm=e) for e in (300, 10, None)))
    assert far["web bolt shear"] == approx(60 * math.hypot(1 / 3, 300 / 140) / (2 * 92.6), rel=1e-3)
    assert near == plain
    rigid = dict(type="welded-moment", beam="310UB40.4", shear_kn=100, weld_mm=6)
    added, whole = ratios(rigid | dict(moment_knm=-100, eccentricity_mm=300), rigid | dict(moment_knm=-130))
    assert added == approx(whole)


def test_an_oblong_tube_is_loaded_on_its_wide_face():
    row = SIDE_PLATE | dict(support="250x150x6RHS", tension_kn=50)
    assert ratios(row)[0]["support face yield"] == approx(50 / wall(210, 8, 250))


@pytest.mark.parametrize(
    ("column", "limit"), [("lateral_shear_kn", 0.6), ("moment_knm", 0.06), ("torsion_knm", 0.06)]
)
def test_an_action_is_negligible_beside_the_connections_own(column, limit):
    small, large = connect(*(SIDE_PLATE | {column: limit * share} for share in (0.99, 1.01)))
    assert (small["status"], large["status"]) == ("pass", "not_covered") and "neglected" in small["notes"]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (GROUP, "net area of 384 mm²"),
        (SIDE_PLATE | dict(support="250x150x6RHS"), "wide face"),
        (PURLIN | dict(support="250x150x6RHS", shear_kn=1), "narrow face"),
        (PURLIN | dict(shear_kn=1, prying=0.3), "`prying` is ignored"),
        (GROUP | dict(cope_top_mm=50), "copes are ignored"),
        (GUSSET | dict(compression_kn=20), "shortest possible"),
        (
            FILLET | dict(sheet_mm=1.0, shear_kn=1),
            "beyond the group are not checked; the sheets' own sections",
        ),
    ],
)
def test_assumptions_are_said(row, words):
    assert words in connect(row)[0]["notes"]
