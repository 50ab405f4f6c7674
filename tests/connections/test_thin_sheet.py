# ruff: noqa: C408
"""Fasteners and welds in thin sheet, and purlin cleats, with given layouts."""

import math

from connections.support import capacities, matches
from pytest import approx

SHEETS = dict(
    sheet_mm=1.0,
    sheet_grade="G550",
    rows=2,
    columns=2,
    pitch_mm=40,
    gauge_mm=40,
    edge_mm=25,
    fastener_shear_kn=5,
)


def test_fasteners_in_sheet():
    screws = SHEETS | dict(type="screw-group", fastener_mm=5.5)
    tilting = 4 * 0.5 * 4.2 * math.sqrt(5.5) * 0.55
    block = 0.8 * (0.6 * 0.55 * 2 * 59.5 + 0.55 * 34.5 * (0.9 + 0.55 / 40))
    expected = {
        "tilting and bearing": tilting,
        "sheet tear-out": 4 * 0.6 * 25 * 0.55,
        "sheet block shear": block,
    }
    matches(capacities(screws | dict(shear_kn=1), 1), expected | {"sheet net section": 0.65 * 79 * 0.55})
    pulled = capacities(screws | dict(tension_kn=1, head_mm=12, fastener_tension_kn=8), 1)
    matches(pulled, {"pull-out": 4 * 0.5 * 0.85 * 5.5 * 0.55, "pull-over": 4 * 0.5 * 1.5 * 12 * 0.55})
    rivets = capacities(SHEETS | dict(type="rivet-group", fastener_mm=4.8, shear_kn=1), 1)
    bolts = capacities(SHEETS | dict(type="bolt-group", bolt="M12", shear_kn=1), 1)
    driven = capacities(SHEETS | dict(type="paf-group", fastener_mm=4, base_mm=6, shear_kn=1), 1)
    assert rivets["tilting and bearing"] == approx(4 * 0.5 * 3.6 * math.sqrt(4.8) * 0.55)
    assert bolts["sheet bearing"] == approx(4 * 0.6 * 0.75 * 2.8 * 12 * 0.55)
    assert driven["bearing and tilting"] == approx(4 * 0.8 * 3.2 * 4 * 0.55)


def test_welds_in_sheet_and_a_purlin_cleat():
    fillet = dict(type="weld-group", sheet_mm=1.0, sheet_grade="G550", weld_length_mm=50, weld_mm=1.5)
    along, across = capacities(fillet | dict(shear_kn=1), 1), capacities(fillet | dict(lateral_shear_kn=1), 1)
    # Welded G550 has fu = 450.
    assert [along["sheet fillet weld"], across["sheet fillet weld"]] == approx(
        [0.55 * 0.75 * 50 * 0.45, 0.55 * 50 * 0.45]
    )
    cleat = dict(
        type="purlin-cleat",
        beam="C20015",
        bolt="M12",
        rows=2,
        columns=1,
        pitch_mm=110,
        edge_mm=30,
        plate_mm=8,
        weld_mm=6,
    )
    found = capacities(cleat | dict(shear_kn=-1, holes="slotted"), 1)
    matches(
        found,
        {
            "purlin bearing": 2 * 0.6 * 0.55 * 3 * 12 * 1.5 * 0.48,
            "purlin shear rupture": 0.45 * 0.48 * 167 * 1.5,
        },
    )
