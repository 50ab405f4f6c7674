"""Shapes that are drawn: held angles, and webs that are not a Cee's."""

from math import sqrt

import polars as pl
import pytest
from cold_formed.twin import clauses as plain

import steelsieve

G = 80_000.0


def drawn(t, **outlines):
    rows = {"section": list(outlines), "vertices_mm": list(outlines.values())}
    return pl.DataFrame(rows | {"shape": "polyline", "grade": "G300", "t_mm": t, "ri_mm": 0.0})


def check(own, members, **options):
    rows = [
        {"member": str(number), "length_m": 3.0, "ends": "FF", "x_m": x, "mx_knm": 0.0, "my_knm": 0.0} | cells
        for number, cells in enumerate(members)
        for x in (0.0, 3.0)
    ]
    return steelsieve.check(pl.DataFrame(rows), catalog=own, **options)


def test_a_held_angle_buckles_as_it_is_bent_about_x():
    """With its tip up, an equal angle has β = ∫y r² dA / Ix = (t b⁴ / 12) / (5 t b³ / 24) about its heel."""
    b, t = 100.0, 2.0
    own = drawn(t, Right="0 100;0 0;100 0", Left="0 100;0 0;-100 0", Wide="0 100;0 0;100.01 0")
    members = [
        {"section": name, "mx_knm": 0.1, "bottom_restraints_m": "continuous"} for name in own["section"]
    ]
    found = check(own, members, detail=True).filter(check="lateral buckling")["utilisation"]
    Mol = 5 * t * b**3 / 24 / 75 * steelsieve.buckle(catalog=own[0])["fol_bending_mpa"][0]
    # The minor principal axis; and where that is axis 1, Iy - Ixy² / Ix.
    for ratio, lateral in zip(found, (1 / 12, 1 / 12, 2 / 15), strict=True):
        flexure, twist = plain.euler(lateral * t * b**3, 3000), G * 2 * b * t**3 / 3
        Mo = flexure * (sqrt((0.2 * b) ** 2 + twist / flexure) - 0.2 * b)
        assert ratio == pytest.approx(0.1e6 / (0.9 * plain.local_curve(Mo, Mol)), rel=0.01)


# With t = 1 and no inside radius, a flat is 1 less than its leg.
WEBS = drawn(
    1.0,
    Within="-30 10;0 10;0 201;60 201;60 0;90 0",
    Deep="-30 10;0 10;0 202;60 202;60 0;90 0",
    Lying="0 40;0 0;201 0;201 40",
    Wide="0 40;0 0;202 0;202 40",
)
BENT = [
    *({"section": name, "mx_knm": 0.01} for name in ("Within", "Deep")),
    *({"section": name, "my_knm": 0.01} for name in ("Lying", "Wide")),
    {"section": "Wide", "mx_knm": 0.01},
]


def test_the_limit_on_a_web_is_for_the_deeper_of_two_and_for_either_axis():
    effective, direct = (check(WEBS, BENT, method=method) for method in ("ewm", "dsm"))
    assert (effective["check"] == "web slenderness limit").to_list() == [False, True, False, True, False]
    assert direct["notes"].str.contains("d1/t is over 200").to_list() == [False, True, False, True, True]


def test_effective_widths_give_no_capacity_for_a_web_beyond_the_limit():
    unequal = drawn(
        1.0, Turned="10 -30;10 0;202 0;202 60;0 60;0 90", Both="10 -30;10 0;202 0;202 202;0 202;0 232"
    )
    own = pl.concat([WEBS, unequal])
    found = steelsieve.capacities(own.select("section", length_m=1.0), catalog=own, method="ewm")
    assert found["phi_mbx_knm"].is_null().to_list() == [False, True, False, False, False, True]
    assert found["phi_msy_knm"].is_null().to_list() == [False, False, False, True, True, True]
