# ruff: noqa: C408
"""Gussets, pins and base plates with given layouts."""

import math

from connections.support import M20, capacities, connect, matches, ratios
from pytest import approx


def test_brace_gusset():
    gusset = M20 | dict(
        type="brace-gusset", rows=3, columns=2, gauge_mm=70, plate_mm=12, weld_mm=8, minimum_for="none"
    )
    tube = gusset | dict(beam="100x100x5.0SHS", weld_length_mm=150)
    pulled, pushed = (capacities(tube | dict(tension_kn=N)) for N in (100, -100))
    whitmore = 70 + 2 * 140 * math.tan(math.pi / 6)
    net_tube = 0.9 * 0.85 * (1 - 37.5 / 150) * (1814.2 - 2 * 5 * 14) * 0.43
    matches(
        pulled,
        {"gusset tension": 0.9 * whitmore * 12 * 0.26, "brace tension": net_tube, "brace weld": 600 * 1.303},
    )
    # The 140 wide brace plate sways over 170.8 + 175 + 20, so Nom is 212 kN. Table 6.3.3(2): 0.344.
    sway = 100 / (0.9 * 0.344 * 140 * 12 * 0.26) + 100 * 6 / (1 - 100 / 211.7) / (0.9 * 0.26 * 140 * 36)
    assert (
        100 / pushed["gusset sway buckling"] == approx(sway, rel=0.01)
        and "gusset sway buckling" not in pulled
    )
    angle = capacities(gusset | dict(beam="100x100x8EA", columns=1, tension_kn=100))
    assert angle["brace tension"] == approx(0.9 * 0.85 * 0.85 * (1500 - 22 * 7.8) * 0.44, rel=0.005)


def test_pin():
    found = capacities(
        dict(type="pin", tension_kn=100, pin_mm=40, edge_mm=65, plate_mm=20, outer_plate_mm=12, weld_mm=8)
    )
    expected = {
        "pin shear": 0.8 * 0.62 * 0.28 * 2 * 1256.6,
        "plate pin bearing": 0.8 * 1.4 * 0.25 * 40 * 20 * 0.5,
        "pin bending": 0.8 * 0.28 * 40**3 / 6 * 8 / (20 + 8 + 24),
        "plate area beyond the pin": 0.9 * 0.25 * 44.5 * 20,
        "plate area beside the pin": 0.9 * 0.25 * 89 * 20 / 1.33,
    }
    matches(found, expected)


def test_base_plate():
    base = dict(
        type="base-plate",
        beam="250UC72.9",
        bolt="M24",
        bolt_category="4.6/S",
        columns=2,
        pitch_mm=360,
        gauge_mm=180,
    )
    base |= dict(
        edge_mm=50, overhang_mm=60, plate_mm=25, weld_mm=8, concrete_bearing_mpa=20, minimum_for="none"
    )
    pushed, bent, lifted = ratios(
        *(
            base | more
            for more in (
                dict(compression_kn=1000),
                dict(compression_kn=100, moment_knm=60),
                dict(tension_kn=200),
            )
        )
    )
    c = 25 * math.sqrt(0.9 * 250 / 60)
    area = 2 * (254 + 2 * c) * (14.2 + 2 * c) + (253.8 - 2 * 14.2 - 2 * c) * (8.6 + 2 * c)
    assert pushed["plate bearing on concrete"] == approx(1000 / (0.02 * area), rel=1e-3)
    row = (60e3 - 100 * 119.8) / (180 + 119.8)
    matches(
        bent,
        {
            "anchor bolt tension": row / 2 / 113.0,
            "flange bearing on concrete": (row + 100) / (0.02 * (254 + 2 * c) * (14.2 + 2 * c)),
        },
    )
    matches(
        lifted,
        {"anchor bolt tension": 50 / 113.0, "plate bending": 50 * 53.1 / (0.9 * 0.25 * 130.2 * 625 / 4)},
    )
    unknown, given = connect(base | dict(tension_kn=200), base | dict(tension_kn=200, anchor_tension_kn=40))
    assert unknown["status"] == "not_covered" and (given["status"], given["utilisation"]) == (
        "fail",
        approx(1.25),
    )
