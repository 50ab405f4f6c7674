"""Segments and the gates of 4.4 and 8, many members at a time. Each is a 6 m 310UB40.4 unless told."""

import math

import polars as pl
import pytest
from members.many_members import all_ratios, mirrored, negated, results, rows
from members.one_member import HELD, design, section, span

UB = section("310UB40.4")
EIx, EIy = (205e3 * UB[name] / 1e9 for name in ("Ix", "Iy"))  # kN·m²


def phi_Mb(Le, alpha_m):
    Py = math.pi**2 * 205e3 * UB["Iy"] / (1000 * Le) ** 2
    ratio = UB["Msx"] / math.sqrt(Py * (80e3 * UB["J"] + Py * UB["Iw"] / UB["Iy"]))
    return alpha_m * 0.6 * (math.sqrt(ratio**2 + 3) - ratio) * design("Msx")


def quarters(peak, *moments):
    return 1.7 * peak / math.hypot(*moments)


LINEAR = quarters(4, 1, 2, 3)
REVERSING = rows([0, 6, 0, 6], [30, 30, -10, -10], step=["Max", "Max", "Min", "Min"])
# Forces, cells and a restraint of the top flange; then the governing segment's M*, Le and αm.
SEGMENTS = {
    "L between stations": (rows([0, 6], [0, 60]), {}, (5.5, "L"), 55, 5.5, LINEAR),
    "L on the tension flange": (rows([0, 6], [0, -60]), {}, (3, "L"), 60, 6, LINEAR),
    "L where an envelope reverses": (REVERSING, {}, (3, "L"), 30, 1.4 * 6, 1),
    "L where a step reverses": (
        rows([0, 3, 3, 6], [10, 40, -20, 10], 10),
        *({}, (3, "L"), 40, 1.4 * 6, quarters(40, 25, 40, 5)),
    ),
    "a step at F": (
        rows([0, 5, 5, 6], [40, 45, 60, 61], 1),
        *({}, (5, "F"), 45, 5, quarters(45, 41.25, 42.5, 43.75)),
    ),
    "a step at F, past a load": (
        rows([0, 2, 5, 5, 6], [0, 44, -10, 60, 18], [38, 6, -42, -42, -42]),
        *({"span_load": "uniform"}, (5, "F"), 38**2 / 32, 1.4 * 5, quarters(38**2 / 32, 35, 45, 30)),
    ),
    "P where continuous restraint stops counting": (
        rows([0, 6], [10, -50]),
        *({}, (1, "P continuous"), 50, 5 + 0.304 * (10.2 / (2 * 6.1)) ** 3, LINEAR),
    ),
    "both ends held in plan": (rows([0, 6], [60, 60]), {"rotation_restraint": "both"}, None, 60, 0.7 * 6, 1),
    "its own Le": (rows([0, 6], [0, 60]), {"leb_m": 1.59 * 6}, None, 60, 1.59 * 6, LINEAR),
    "another length's Le": (rows([0, 6], [0, 60]), {"leb_m": 1.61 * 6}, None, 60, 1.61 * 6, 1),
    "a cantilever's envelope": (REVERSING, {"ends": "FU"}, None, 30, 2 * 6, 0.25),
    "a cantilever's uniform load": (span(-18, uniform=1), {"ends": "FU"}, None, 18, 2 * 6, 2.25),
    "a tip moment alone": (rows([0, 6], [-10, -10]), {"ends": "FU"}, None, 10, 6, 0.25),
    "a tip moment of 1.9%": (rows([0, 6], [-10, -0.19]), {"ends": "FU"}, None, 10, 2 * 6, 1.25),
    "a tip moment of 2.1%": (rows([0, 6], [-10, -0.21]), {"ends": "FU"}, None, 10, 2 * 6, 0.25),
}


def test_the_governing_segment_either_way_up_and_from_either_end():
    cases, expected = {}, {}
    for name, (forces, cells, restraint, moment, Le, alpha_m) in SEGMENTS.items():
        for flange, upright in (("top", forces), ("bottom", negated(forces))):
            for back in (False, True):
                own = cells | {"ends": cells.get("ends", "FF")[:: -1 if back else 1]}
                if restraint:
                    x, kind = restraint
                    own[f"{flange}_restraints_m"] = f"{6 - x if back else x}{kind}"
                cases[f"{name}, {flange}, {back}"] = (mirrored(upright) if back else upright, own)
                expected[f"{name}, {flange}, {back}"] = moment / phi_Mb(Le, alpha_m)
    found = {name: each.get("lateral buckling") for name, each in all_ratios(cases).items()}
    assert found == pytest.approx(expected)


def test_both_sides_of_each_gate():
    def spaced(share):
        """5.3.2.4 with βm = -0.8."""
        length = share * (80 - 50 * 0.8) * math.sqrt(250 / 320) * UB["ry"] / 1000
        return span(100, 100, uniform=5, length=length), {"length_m": length}

    def about_x(n_om, moment):
        forces = {"mx_knm": moment, "compression_kn": n_om * math.pi**2 * EIx / 20**2}
        return forces, HELD | {"length_m": 20.0, "ley_m": 0.0}

    def about_y(moments, **cells):
        """At half the buckling load."""
        return {"x_m": [0, 3, 6], "my_knm": moments, "compression_kn": math.pi**2 * EIy / 6**2 / 2}, cells

    def squashed(share):
        return {"mx_knm": 1.0, "tension_kn": share * design("Nt")}, HELD

    limit = "amplification limit"
    gates = {
        "spacing": ("lateral buckling", spaced(0.99), spaced(1.01)),
        "δb of 1.4": (limit, about_x(0.285, 10.0), about_x(0.287, 10.0)),
        "1% of φMs": (limit, *(about_x(0.5, share * design("Msx") / 2) for share in (0.0099, 0.0101))),
        "pinned ends": (limit, about_y([0.0099, 1, 0]), about_y([0.0101, 1, 0])),
        "its own length": (limit, about_y([1, 0, -1], ley_m=6.059), about_y([1, 0, -1], ley_m=6.061)),
        "φNt": ("no moment capacity left", squashed(0.99), squashed(1.01)),
        "φNcx": ("no moment capacity left", about_x(0.7, 1.0), about_x(0.99, 1.0)),
    }
    cases = {f"{name} {side}": gate[1 + side] for name, gate in gates.items() for side in (0, 1)}
    found = all_ratios(cases)
    met = {name: [gate[0] in found[f"{name} {side}"] for side in (0, 1)] for name, gate in gates.items()}
    assert met == {name: [False, True] for name in gates}


def test_a_check_that_only_just_governs_is_not_skipped():
    cases, expected = {}, {}
    for axis, Ms, Vv in (("x", design("Msx"), design("Vvy")), ("y", design("Msy_toes"), design("Vvx"))):
        for m, v, factor in ((0.2, 0.5, 1), (0.76, 0.755, 2.2 - 1.6 * 0.76), (0.99, 0.62, 2.2 - 1.6 * 0.99)):
            cases[f"{axis}{m}"] = ({f"m{axis}_knm": [0, m * Ms]}, HELD | {"length_m": m * Ms / (v * Vv)})
            expected[f"{axis}{m}"] = v / factor
        cases[axis] = ({f"m{axis}_knm": 0.5 * Ms, "tension_kn": 0.5 * design("Nt")}, HELD)
    expected |= {"x": 0.5 / (1.18 * 0.5), "y": 0.5 / (1.19 * (1 - 0.5**2))}
    assert {name: row["utilisation"] for name, row in results(cases).items()} == pytest.approx(expected)


def test_the_greatest_torque_of_any_station_and_case_is_weighed():
    over = 0.051 * design("Tu")
    forces = {"x_m": [0, 3, 6] * 3, "case": list("aaabbbccc"), "mx_knm": 10.0}
    cases = {
        name: (forces | {"torsion_knm": [0.0] * 4 + [torque] + [0.0] * 4}, {"torsion": "ignore"})
        for name, torque in (("under", over * 49 / 51), ("over", -over))
    }
    assert ["is ignored" in row["notes"] for row in results(cases).values()] == [False, True]


def test_the_worst_deflection_of_all_combinations_with_the_shape_unknown():
    factors = {"combination": list("ustv"), "limit_state": ["uls"] + ["sls"] * 3, "A": [1, 0.5, 1, 0.5]}
    forces = {"case": "A", "x_m": [None], "mx_knm": 10.0}
    cases = {ends: (forces, {"ends": ends, "deflection_limit": 300}) for ends in ("FF", "FU")}
    found = all_ratios(cases, pl.DataFrame(factors, strict=False))
    expected = [10 * 6**2 / share / EIx / (6 / 300) for share in (8, 2)]
    assert [found[ends]["deflection"] for ends in cases] == pytest.approx(expected)
