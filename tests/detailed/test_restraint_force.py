"""A restraint's force: 2.5% of the critical flange's (5.4.3.1) or of the compression (6.7.2)."""

from math import pi

import polars as pl
import pytest
from detailed.braces import OWN, section

import steelsieve

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as zero")

UB, LEVER = "310UB40.4", 0.304 - 0.0102
DELTA_B = 1 / (1 - 100e3 * 6000**2 / (pi**2 * 205e3 * 86.4e6))
# The mono-I's centroid, from its top: flanges of 250 × 16 and 150 × 20, and a web of 464 × 10.
CENTROID = (4000 * 8 + 4640 * 248 + 3000 * 490) / 11640

# Cells, moment and compression, and the force of which a restraint takes its share.
CASES = [
    ({"section": UB}, 50, 0, 50 / LEVER),
    ({"section": UB}, 0, 200, 200),
    ({"section": UB}, 5, 200, 200),
    ({"section": UB}, 50, -100, 50 / LEVER),
    ({"section": UB}, 50, 100, DELTA_B * 50 / LEVER + 50),
    ({"section": UB, "delta_s": 1.15}, 50, 100, 1.15 * 50 / LEVER + 50),
    ({"section": UB, "start_depth_mm": 204}, 50, 0, 50 / (LEVER - 0.1)),
    ({"section": "100x10FL"}, 2, 0, 2 / 0.05),
    ({"section": "230BT37.3"}, 20, 0, 20 / (2 / 3 * section("230BT37.3")["d"] / 1000)),
    ({"section": "Mono 500", "lex_m": 0}, 200, 100, 200 / 0.482 + 100 * (500 - CENTROID) / 500),
]


def restraint_forces(cases, **options):
    rows = [
        {"member": str(index), "length_m": 6.0, "mx_knm": M, "compression_kn": N} | cells
        for index, (cells, M, N, _) in enumerate(cases)
    ]
    return steelsieve.check(pl.DataFrame(rows), catalog=[OWN], **options)["restraint_kn"].to_list()


def test_the_force_on_a_restraint():
    expected = [0.025 * force for *_, force in CASES]
    assert restraint_forces(CASES) == pytest.approx(expected, rel=1e-4)  # Ix is as published


def test_a_tie_needs_no_restraint():
    assert restraint_forces([({"section": UB}, 0, -100, None)]) == [None]


def test_second_order_moments_are_not_amplified_again():
    found = restraint_forces(CASES[4:5], analysis="second-order")
    assert found == pytest.approx([0.025 * (50 / LEVER + 50)])
