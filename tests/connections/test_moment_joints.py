# ruff: noqa: C408
"""Moment end plates, welded beams and splices with given layouts."""

import math

from connections.support import M20, capacities, connect, matches, ratios
from pytest import approx

MOMENT_PLATE = dict(
    type="moment-end-plate", beam="460UB67.1", support="310UC118", moment_knm=260, shear_kn=100, sides=1
)
MOMENT_PLATE |= dict(
    bolt="M24",
    rows=4,
    pitch_mm=100,
    gauge_mm=100,
    edge_mm=40,
    plate_mm=25,
    weld_mm=6,
    stiffener_mm=0,
    doubler_mm=0,
)


def test_moment_end_plate():
    found, reversed_, pulled = ratios(
        *(MOMENT_PLATE | more for more in ({}, dict(moment_knm=-260), dict(tension_kn=100)))
    )
    flange = 260e3 / 441.1
    # The extension has m 43.65, n 40 and leff = 205 / 2. The column has m 30.85, e 103.5 and n 38.56.
    extension = (0.9 * 102.5 * 625 * 0.25 / 2 + 40 * 2 * 234.4) / 83.65
    column = (0.9 * (4 * 30.85 + 1.25 * 103.5 + 100) * 18.7**2 * 0.28 / 2 + 38.56 * 4 * 234.4) / 69.41
    panel = (
        0.54 * 0.3 * 314.6 * 11.9 * math.sqrt(1.15 - 0.36) * (1 + 3 * 307 * 18.7**2 / (453.8 * 314.6 * 11.9))
    )
    expected = {
        "bolt tension": flange / 4 / 234.4,
        "plate extension bending with prying": flange / 2 / extension,
        "column flange bending with prying": flange / column,
        "column web bearing yield": flange / (0.9 * 1.25 * (12.7 + 50 + 5 * 18.7) * 11.9 * 0.3),
        "column web panel shear": flange / panel,
    }
    matches(found, expected)
    assert reversed_ == found and pulled["bolt tension"] == approx((flange + 50) / 4 / 234.4, rel=1e-3)


def test_a_weak_column_is_stiffened_or_fails():
    joint = dict(type="welded-moment", beam="460UB67.1", support="250UC72.9", moment_knm=220, sides=1)
    found, bare = connect(joint, joint | dict(stiffener_mm=0))
    assert found["status"] == "pass" and found["stiffener_mm"] > 0 and found["doubler_mm"] > 0
    assert bare["status"] == "fail" and bare["check"].startswith("column")
    flange, web = 0.3 * (14.2 / 0.54) ** 2, 0.9 * (12.7 + 5 * 14.2) * 8.6 * 0.32
    expected = {"column flange bending": flange, "column web tension": web}
    matches(capacities(joint | dict(stiffener_mm=0), 220e3 / 441.1), expected)


def test_splice():
    splice = M20 | dict(
        type="splice", beam="460UB67.1", moment_knm=200, shear_kn=100, rows=3, gauge_mm=90, plate_mm=16
    )
    (found,) = ratios(splice | dict(web_rows=3, web_columns=1, web_plate_mm=6))
    flange = 200e3 / 441.1
    expected = {
        "flange bolt shear": flange / (6 * 92.6),
        "flange plate tension": flange / (0.9 * 190 * 16 * 0.25),
        # Between the lines is 68 net, and outside them 78; one line and the far side is the least.
        "beam flange block shear": flange / (0.75 * 12.7 * (0.6 * 0.3 * 175 + 0.44 * (68 + 39))),
        "web bolt shear": 100 * math.hypot(1 / 3, 40 * 70 / 9800) / (2 * 92.6),
    }
    matches(found, expected)
