"""The frequency screen of bare beams, and the rules of 13.8."""

import math

import polars as pl
import pytest
from composite.floors import COMBINATIONS, beam, checked_together, one

BARE = {"top_restraints_m": "continuous", "bottom_restraints_m": "continuous", "ends": "FF", "grade": "300"}
EI = 205e3 * 187.79e6  # of 410UB53.7
UNIFORM = math.pi / 2 * math.sqrt(EI * 9810 / (9 * 8000**4))  # under G + 0.1Q = 9 kN/m


def bare(**cells):
    return beam(**{"base": BARE, "section": "410UB53.7", "min_frequency_hz": 4, **cells})


@pytest.mark.parametrize("fixity", [0, 1 / 12])
def test_a_uniform_beam_has_its_exact_frequency_and_no_gain_from_continuity(fixity):
    found = one("check", bare(fixity=fixity, min_frequency_hz=5))
    assert (found["check"], found["case"]) == ("frequency screen", "Mass")
    assert found["utilisation"] == pytest.approx(5 / UNIFORM, rel=5e-4)
    assert found["screened_frequency_hz"] == pytest.approx(UNIFORM, abs=0.01)
    assert "only a screen" in found["notes"] and "studs" not in found


def test_one_mass_at_midspan():
    found = one("check", bare(G=0.0, Q=0.0, points=[(4.0, 50)]))
    stiffness, mass = 48 * EI / 8000**3, 5000 / 9810
    assert found["screened_frequency_hz"] == pytest.approx(
        math.sqrt(stiffness / mass) / (2 * math.pi), abs=0.02
    )


def test_size_meets_the_frequency():
    found = checked_together(bare(min_frequency_hz=UNIFORM + step) for step in (-0.01, 0.01))
    assert [row["status"] for row in found] == ["pass", "fail"]
    sized = one("size", bare(min_frequency_hz=UNIFORM + 0.01))
    assert sized["section"] == "410UB59.7" and "frequency screen" in sized["next_lighter_reason"]


def test_a_frequency_that_cannot_be_found_is_not_covered():
    wind = COMBINATIONS.with_columns(W=(pl.col("limit_state") == "uls").cast(float))
    weightless = bare()[0], bare()[1].filter(case="G").with_columns(case=pl.lit("W"))
    found = checked_together([bare(points=[(4.0, -100)]), weightless, bare()], combinations=wind)
    assert [row["status"] for row in found] == ["not_covered", "not_covered", "pass"]


def test_one_weight_with_no_frequency_leaves_a_composite_beam_not_covered():
    row, forces = beam(section="410UB53.7", min_frequency_hz=2)
    sideways = forces.filter(case="G").with_columns(case=pl.lit("S"), my_knm="mx_knm", vx_kn="vy_kn")
    second = pl.DataFrame({"combination": "Other", "limit_state": "vibration", "G": 1.0, "S": 1.0})
    found = one(
        "check",
        (row, pl.concat([forces, sideways], how="diagonal")),
        combinations=pl.concat([COMBINATIONS, second], how="diagonal"),
    )
    assert found["status"] == "not_covered" and "no frequency is found" in found["notes"]


FILLED = {"composite": "filled", "concrete_strength_mpa": 30, "section": "200x200x6 SHS"}
ENCASED = {
    "composite": "encased",
    "concrete_strength_mpa": 30,
    "section": "200UC46.2",
    "encasement_depth_mm": 400,
    "encasement_width_mm": 400,
    "bar_count": 8,
    "bar_diameter_mm": 16,
    "tie_diameter_mm": 10,
    "tie_spacing_mm": 200,
}


def column(cells, G=100.0, Q=100.0):
    forces = pl.DataFrame({"member": "C", "case": ["G", "Q"], "compression_kn": [G, Q]})
    return {"member": "C", "length_m": 4, **cells}, forces


COLUMNS = [
    (FILLED, "not_covered", None),
    (FILLED | {"section": "200UC46.2"}, "not_covered", "shape of a composite column"),
    (ENCASED, "not_covered", None),
    (ENCASED | {"bar_diameter_mm": 12, "tie_spacing_mm": 192}, "fail", "area of bars"),  # 0.0059
    (ENCASED | {"bar_diameter_mm": 45}, "fail", "area of bars"),  # 0.083
    (ENCASED | {"bar_count": 7}, "fail", "spacing of bars"),
    (ENCASED | {"tie_diameter_mm": 9}, "fail", "size of ties"),
    (ENCASED | {"tie_spacing_mm": 201}, "fail", "spacing of ties"),
    (ENCASED | {"encasement_width_mm": 220}, "fail", "steel core within its ties"),
    # About y, rcc = √((5017 × 2.133e9 + 205e3 × 15.3e6) / (5017 × 160e3 + 205e3 × 5900)) = 82.9.
    (ENCASED | {"ley_m": 8.25}, "not_covered", None),
    (ENCASED | {"ley_m": 8.35}, "not_covered", "slenderness of an encased column"),
]


def test_a_composite_column_fails_or_is_not_covered():
    found = checked_together(column(cells, 50.0, 50.0) for cells, _, _ in COLUMNS)
    named = [None if row["check"].startswith("member compression") else row["check"] for row in found]
    assert [(row["status"], check) for row, check in zip(found, named, strict=True)] == [
        each[1:] for each in COLUMNS
    ]
    assert all("NZS 3101" in row["notes"] for row in found)


def test_wall_slenderness():
    # 304 / 4 × √1.4 = 89.9, and 342 / 4 × 1.4 = 119.7.
    sizes = {"section": list("JKMN"), "d_mm": [312, 313, 342, 344], "b_mm": [312, 313, None, None]}
    catalog = pl.DataFrame({**sizes, "shape": ["rhs", "rhs", "chs", "chs"], "t_mm": 4, "grade": "C350"})
    found = checked_together((column(FILLED | {"section": name}) for name in "JKMN"), catalog=catalog)
    assert [row["status"] for row in found] == ["not_covered", "fail"] * 2


def test_only_the_construction_stage_can_fail_a_column_s_strength():
    later, early = checked_together([column(FILLED, Q=2000.0), column(FILLED, G=2000.0)])
    assert (later["status"], later["check"]) == ("not_covered", "strength of a composite column")
    assert (early["status"], early["case"]) == ("fail", "Pour")
    sized = one("size", column(FILLED, Q=1000.0))
    assert sized["status"] == "not_covered"
    assert sized["section"] == one("size", column({"section": FILLED["section"]}, Q=1000.0))["section"]


def test_load_beyond_the_bond_needs_connectors():
    transfer = FILLED | {"transfer_area_mm2": 1e5}
    over, under = checked_together(column(transfer | {"transfer_force_kn": force}) for force in (100, 69))
    assert "connectors for 30.00 kN" in over["notes"] and "connectors" not in under["notes"]
