# ruff: noqa: C408
"""Bolt and weld groups with given layouts."""

import math

import pytest
from connections.support import M20, connect, matches, ratios
from pytest import approx

GROUP = M20 | dict(type="bolt-group", rows=4, columns=2, gauge_mm=90, plate_mm=20)
ONE_BOLT = GROUP | dict(rows=1, columns=1, edge_mm=60)


def test_bolt_groups():
    rows = connect(
        GROUP | dict(shear_kn=99.4, eccentricity_mm=500),  # ASI Handbook 1, 3.11
        GROUP | dict(shear_kn=250, moment_knm=62.5, threads="excluded"),  # and 3.14
        GROUP | dict(shear_kn=92.6 * 0.9 * 22, rows=11, plate_mm=32, sheet_width_mm=400),  # Lj = 700
        ONE_BOLT | dict(shear_kn=92.6 * 0.85, filler_mm=8),
        ONE_BOLT | dict(shear_kn=2 * 92.6, planes=2),
        ONE_BOLT | dict(tension_kn=162.7 / 1.3, prying=0.3),
        ONE_BOLT | dict(shear_kn=35.5, bolt_category="8.8/TF"),
    )
    assert [row["utilisation"] for row in rows] == approx([1, 111.6 / 162.7, 1, 1, 1, 1, 1], rel=0.002)
    assert rows[-1]["check"] == "bolt slip" and "no `sls` case" in rows[-1]["notes"]


def test_slip_takes_the_serviceability_case_and_strength_the_other():
    bolt = ONE_BOLT | dict(connection="a", bolt_category="8.8/TF")
    (found,) = ratios(
        bolt | dict(case="u", shear_kn=60),
        bolt | dict(case="s", limit_state="sls", shear_kn=20, tension_kn=30),
    )
    matches(found, {"bolt shear": 60 / 92.6, "bolt slip": 20 / 35.5 + 30 / (0.7 * 145)})
    assert "bolt tension" not in found


@pytest.mark.parametrize(
    ("passes", "fails", "rule"),
    [
        (dict(pitch_mm=50), dict(pitch_mm=49), "minimum pitch"),
        (dict(edge_mm=31), dict(edge_mm=30), "plate minimum edge distance"),
        (dict(edge_mm=36, edges="sheared"), dict(edge_mm=35, edges="sheared"), "plate minimum edge distance"),
        (dict(pitch_mm=180), dict(pitch_mm=181), "maximum pitch"),
        (dict(gauge_mm=90, plate_mm=6), dict(gauge_mm=91, plate_mm=6), "maximum gauge"),
        (dict(edge_mm=150), dict(edge_mm=151), "maximum edge distance"),
    ],
)
def test_both_sides_of_each_spacing_rule(passes, fails, rule):
    good, bad = connect(*(GROUP | dict(shear_kn=50) | change for change in (passes, fails)))
    assert (good["status"], bad["status"], bad["check"]) == ("pass", "fail", rule)
    assert bad["utilisation"] < 1  # a rule is no part of it


def test_what_has_crashed_other_programs():
    line = dict(type="weld-group", weld_shape="line", weld_length_mm=200, weld_mm=6)
    rows = connect(
        ONE_BOLT | dict(shear_kn=0),
        ONE_BOLT | dict(shear_kn=10, eccentricity_mm=50),
        GROUP | dict(rows=1, moment_knm=5),
        line | dict(shear_kn=97.8),
        line | dict(minor_moment_knm=1),
        ONE_BOLT,
    )
    assert [row["status"] for row in rows] == ["pass", "fail", "fail", "pass", "fail", "not_covered"]
    assert [row["utilisation"] for row in rows] == approx([0, math.inf, math.inf, 0.5, math.inf, 0], rel=1e-3)


def test_weld_groups():
    weld = dict(type="weld-group", weld_length_mm=300, weld_mm=6)
    rows = connect(
        # ASI Handbook 1, 4.11: 0.888 kN/mm.
        weld | dict(weld_shape="channel", weld_width_mm=275, shear_kn=180, eccentricity_mm=361),
        weld | dict(shear_kn=100, weld_category="GP", fuw_mpa=410),
        weld | dict(tension_kn=500, weld_type="butt", plate_mm=10),
        weld | dict(tension_kn=100, weld_type="incomplete-butt", weld_mm=8),
        dict(
            type="weld-group",
            weld_type="plug",
            fastener_mm=22,
            rows=2,
            columns=1,
            pitch_mm=70,
            plate_mm=12,
            shear_kn=100,
        ),
    )
    expected = [
        0.888 / 0.978,
        100 / 600 / 0.626,
        500 / (0.9 * 3000 * 0.26),
        100 / 300 / 1.152,
        50 / (0.2304 * 380.1),
    ]
    assert [row["utilisation"] for row in rows] == approx(expected, rel=0.003)
