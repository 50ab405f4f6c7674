"""Members in fire, through the public functions."""

import math

import polars as pl
import pytest
from explain.provision_sheets import assert_sheets_agree
from loads.support import CATALOGUE, beam, check, faults, only, quietly, size, table, udl
from pytest import approx

from steelsieve.checks.fire.hot_rolled import _heated_perimeters
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.checks.pairs import pairs_of
from steelsieve.loads import example_files
from steelsieve.loads.options import LoadOptions

COMBINATIONS = table("combination,limit_state,G / strength,uls,1.35 / fire,fire,1")
EXAMPLE = example_files.paths(next(each for each in example_files.EXAMPLES if "fire_" in each.files[0]))
SPRAY = table(
    "protection,fire_sides,k0,k1,k2,k3,k4,k5,k6,min_temperature_c,max_temperature_c,tested_points / "
    "S,4,-20,0.4,6,0.035,0.002,0.035,0.25,400,700,10 9;10 20;10 32;25 9;25 20;25 32;50 9;50 20;50 32"
)
TEST = table(
    "protection,fire_sides,protection_thickness_mm,section_factor_m2_t,time_min,steel_temperature_c / "
    "T,4,20,200,0,20 / T,,,,50,320 / T,,,,100,820"
)
# 310UB40.4: 304 by 165, with a 6.1 web and 11.4 fillets.
PERIMETER = 2 * 304 + 4 * 165 - 2 * 6.1 - (8 - 2 * math.pi) * 11.4


def section(name):
    return CATALOGUE.frame.row(CATALOGUE.named(name), named=True)


SF = PERIMETER / section("310UB40.4")["Ag"] * 1000 / 7.85


def loaded(ratio):
    return udl(ratio * section("310UB40.4")["Msx"] / 1e6 * 8 / 36, case="G")


def in_fire(*more, ratio=0.5, **cells):
    return only(check(beam(top_restraints_m="continuous", **cells), loaded(ratio), COMBINATIONS, *more))


def sprayed(h, T=560):
    return -20 + 0.4 * h + 6 * h / SF + 0.035 * T + 0.002 * h * T + 0.035 * h * T / SF + 0.25 * T / SF


def test_a_fire_combination_alone_gives_the_limiting_temperature():
    row = in_fire()
    assert (row["status"], row["case"], row["fire_load_ratio"]) == ("pass", "strength", 0.5)
    assert row["limiting_temperature_c"] == 560
    assert "no fire rating given" in row["notes"]


@pytest.mark.parametrize("sides", [3, 4])
def test_bare_steel_passes_up_to_its_time(sides):
    factor = SF * (1 - 165 / PERIMETER * (sides == 3))
    time = -5.2 + 560 * (0.0221 + 0.433 / factor) if sides == 3 else -4.7 + 560 * (0.0263 + 0.213 / factor)
    short, long = (in_fire(fire_sides=sides, fire_rating_min=time * share) for share in (0.999, 1.001))
    assert (short["section_factor_m2_t"], short["time_to_failure_min"]) == approx((factor, time), abs=0.01)
    assert (short["status"], long["status"], long["clause"], long["case"]) == ("pass", "fail", "11.6", "fire")
    assert long["utilisation"] == approx(1.001)


PERIMETERS = [
    ("200PFC", 400 + 300 - 12 - (4 - math.pi) * 12, 75),
    ("200x100x9RHS", 600 - (8 - 2 * math.pi) * 22.5, 55),
    ("168.3x7.1CHS", math.pi * 168.3, 0),
    ("700WB115", 2 * 692 + 1000 - 20, 250),
]


def lightly_loaded(cells, *more):
    """Checks a member for each set of cells, in one run."""
    members = pl.concat(
        (beam(f"B{n}", leb_m=0, **each) for n, each in enumerate(cells)), how="diagonal_relaxed"
    )
    forces = (udl(0.1, name=name, case="G") for name in members["member"])
    return check(members, pl.concat(forces), COMBINATIONS, *more)


@pytest.mark.parametrize("sides", [3, 4])
def test_section_factors(sides):
    found = lightly_loaded([{"section": name, "fire_sides": sides} for name, *_ in PERIMETERS])
    expected = [(Hp - top * (sides == 3)) / section(name)["Ag"] / 7.85e-3 for name, Hp, top in PERIMETERS]
    assert found["section_factor_m2_t"].to_list() == approx(expected, abs=0.01)


def test_a_light_load_is_credited_only_to_850_degrees():
    row = in_fire(ratio=0.02)
    assert row["time_to_failure_min"] == approx(-4.7 + 850 * (0.0263 + 0.213 / SF), abs=0.01)
    assert "850 °C" in row["notes"]


def test_a_fire_load_that_the_cold_member_cannot_carry_fails():
    combinations = table("combination,limit_state,G / strength,uls,1 / fire,fire,2.1")
    row = only(check(beam(leb_m=0), loaded(0.5), combinations))
    assert (row["status"], row["clause"], row["limiting_temperature_c"]) == ("fail", "11.5", None)


@pytest.mark.parametrize(
    "forces", [{"mx_knm": 60, "my_knm": 22}, {"compression_kn": 500, "mx_knm": 40, "my_knm": 9}]
)
def test_the_load_ratio_of_an_interaction_is_not_its_utilisation(forces):
    member = beam(section="200UC59.5", length_m=3.0)
    forces = pl.DataFrame({"member": "B1", "case": "G", "x_m": [0.0, 3.0]} | forces)
    ratio = only(check(member, forces, COMBINATIONS))["fire_load_ratio"]

    def utilisation(ratio):
        return only(check(member, forces, table(f"combination,G / scaled,{0.9 / ratio}")))["utilisation"]

    assert utilisation(ratio) <= 1 < utilisation(ratio - 1 / 64)
    assert utilisation(1.0) < 0.9 * ratio


def test_size_finds_the_lightest_section_that_lasts():
    tables = beam(candidates="UB UC", leb_m=0, fire_rating_min=25), loaded(0.5), COMBINATIONS
    chosen, every = only(size(*tables)), quietly("screen", *tables)
    assert chosen["section"] == every.filter(status="pass")["section"][0] != "310UB40.4"
    assert chosen["time_to_failure_min"] >= 25
    assert every.filter(pl.col("time_to_failure_min") < 25, status="pass").is_empty()


def test_the_protection_needed_is_the_least_that_serves():
    needed = in_fire(SPRAY, protection="s", fire_rating_min=90)["needed_cover_mm"]
    assert sprayed(needed - 0.1) < 90 <= sprayed(needed)
    for h, status in ((needed, "pass"), (needed - 0.1, "fail")):
        row = in_fire(SPRAY, protection="S", fire_rating_min=90, protection_thickness_mm=h)
        assert (row["status"], row["utilisation"]) == (status, approx(90 / sprayed(h)))
    assert in_fire(SPRAY, protection="S", fire_rating_min=15)["needed_cover_mm"] == 10
    beyond = in_fire(SPRAY, protection="S", fire_rating_min=240)
    assert (beyond["status"], beyond["utilisation"]) == ("fail", approx(240 / sprayed(50)))


def test_a_regression_is_used_no_hotter_than_it_was_fitted_and_a_box_has_its_own_perimeter():
    row = in_fire(SPRAY, ratio=0.1, protection="S", protection_thickness_mm=20)
    assert row["time_to_failure_min"] == approx(sprayed(20, 700), abs=0.01)
    boxed = in_fire(SPRAY.with_columns(encasement=pl.lit("box")), protection="S", fire_sides=3)
    assert boxed["section_factor_m2_t"] == approx(SF * (2 * 304 + 165) / PERIMETER, abs=0.01)


def test_a_single_test_and_a_given_temperature():
    row = in_fire(TEST, protection="T", fire_rating_min=60)
    assert (row["time_to_failure_min"], row["needed_cover_mm"], row["status"]) == (74, 20, "pass")
    assert [in_fire(steel_temperature_c=T)["status"] for T in (559, 561, 1000)] == ["pass", "fail", "fail"]


OUTSIDE = [
    ({"section": "150UB14.0"}, "2 to 35"),
    ({"protection": "S", "section": "150UB14.0"}, "section factor"),
    ({"protection": "S", "protection_thickness_mm": 9.9}, "this thickness"),
    ({"protection": "S", "protection_thickness_mm": 50.1}, "this thickness"),
    ({"protection": "hot only"}, "limiting temperature"),
    ({"protection": "T", "protection_thickness_mm": 19}, "this thickness"),
    ({"protection": "stocky"}, "section factor"),
    ({"protection": "three", "fire_sides": 3, "section": "168.3x7.1CHS"}, "or exposure"),
    ({"section": "C20015"}, "needs steel_temperature_c"),
    ({"section": "C20015", "steel_temperature_c": 800}, "from 800"),
    ({"section": "200x75x5CC", "steel_temperature_c": 400}, "low strength"),
    ({"section": "Z20015", "steel_temperature_c": 300, "cold_flange_c": 99}, "only to Cees"),
    ({"section": "C15012", "protection": "T"}, "thinner"),
]


def test_what_is_outside_a_range_is_not_covered():
    data = [
        SPRAY.with_columns(protection=pl.lit("hot only"), min_temperature_c=905, max_temperature_c=950),
        SPRAY.with_columns(protection=pl.lit("three"), fire_sides=3),
        TEST.with_columns(protection=pl.lit("stocky"), section_factor_m2_t=SF - 0.1),
    ]
    found = lightly_loaded([cells | {"fire_rating_min": 5} for cells, _ in OUTSIDE], SPRAY, TEST, *data)
    for row, (_, words) in zip(found.rows(named=True), OUTSIDE, strict=True):
        assert row["status"] == "not_covered", words
        assert words in row["notes"]


def test_a_rated_member_with_no_fire_forces_is_not_covered():
    forces = pl.concat([udl(case="U"), udl(name="B2", case="U"), udl(name="B2", case="F")])
    members = pl.concat([beam(name, leb_m=0, fire_rating_min=5) for name in ("B1", "B2")])
    combinations = table("combination,limit_state,U,F / a,uls,1, / b,fire,,1")
    assert check(members, forces, combinations)["status"].to_list() == ["not_covered", "pass"]


def test_named_cases_build_the_fire_combination_only_when_it_is_needed():
    forces, named = pl.concat([loaded(0.3), loaded(0.2).with_columns(case=pl.lit("Q"))]), {"G": "G", "Q": "Q"}
    assert only(check(beam(leb_m=0, fire_rating_min=5), forces, case=named))["fire_load_ratio"] == 0.38
    assert "fire_load_ratio" not in check(beam(leb_m=0, fire_rating_min=0), forces, case=named)


def hot_sheet(forces, **cells):
    forces = pl.DataFrame({"member": "B1", "case": "G", "x_m": [0.0, 6.0]} | forces)
    detail = check(beam(section="C20015", **cells), forces, COMBINATIONS, detail=True)
    return dict(
        detail.filter(pl.col("clause").str.contains(r" (9\.|G)")).select("clause", "utilisation").rows()
    )


def test_a_hot_sheet_loses_yield_stress_and_stiffness():
    # At 500 °C, G450 keeps 0.39 of fy and 0.4451 of E. A tie only yields, and a long beam only buckles.
    for forces, left in (({"tension_kn": 30.0}, 0.39), ({"mx_knm": 0.3}, 0.4451)):
        ratios = hot_sheet(forces, steel_temperature_c=500)
        assert ratios["AS/NZS 4600 9.5.1"] == approx(ratios["AS/NZS 4600 9.2.2"] / left)


def test_a_joist_by_appendix_g2():
    cee = section("C20015")
    My, Mol = cee["Zx"] * 450 * 0.67, cee["Zx"] * cee["fol"][0] * 0.5801  # at 400 °C
    Mbl = (1 - 0.15 * (Mol / My) ** 0.4) * (Mol / My) ** 0.4 * My
    Mod = cee["Zx"] * cee["fod"][0] * 0.5801
    Mbd = (1 - 0.22 * (Mod / My) ** 0.5) * (Mod / My) ** 0.5 * My
    cells = {"leb_m": 0, "steel_temperature_c": 500, "cold_flange_c": 300}
    ratios = hot_sheet({"mx_knm": 4.0}, fire_assembly="floor", **cells)
    assert ratios["AS/NZS 4600 G2"] == approx(4e6 / (0.9 * min(Mbl, Mbd)))
    assert "AS/NZS 4600 G1.11" not in ratios
    assert hot_sheet({"mx_knm": 4.0}, **cells)["AS/NZS 4600 G1.11"] > ratios["AS/NZS 4600 G2"]


def test_a_joist_that_hogs_has_its_hot_flange_in_compression():
    cee = section("C20015")
    My, Mol = cee["Zx"] * 450 * 0.102, cee["Zx"] * cee["fol"][0] * 0.60035  # fy at 620 °C, and E at 385
    assert My / Mol < 0.776**2
    cells = {"leb_m": 0, "steel_temperature_c": 620, "cold_flange_c": 150, "fire_assembly": "floor"}
    assert hot_sheet({"mx_knm": -3.5}, **cells)["AS/NZS 4600 G1.11"] == approx(3.5e6 / (0.9 * My))
    assert max(hot_sheet({"mx_knm": 3.5}, **cells).values()) < 1


def test_a_cold_formed_member_needs_the_protection_that_was_tested():
    cells = {"section": "C20015", "protection": "T"}
    found = lightly_loaded([cells | {"fire_rating_min": 50}, cells | {"fire_rating_min": 100}], TEST)
    assert found["needed_cover_mm"].to_list() == [20, None]


def test_a_column_on_three_sides_is_warned_of():
    forces = pl.DataFrame({"member": "B1", "case": "G", "x_m": [0.0, 6.0], "compression_kn": 50.0})
    for sides, warned in ((3, True), (4, False)):
        row = only(check(beam(fire_sides=sides, fire_rating_min=5), forces, COMBINATIONS))
        assert ("11.7.1.3" in row["notes"]) == warned
    assert "11.7.1.3" not in in_fire(fire_sides=3, fire_rating_min=5)["notes"]


def test_an_unequal_section_that_is_upside_down_has_no_flat_top():
    members = pl.concat([beam("B1", section="50CT7.4", fire_sides=3), beam("B2", fire_sides=3)])
    forces = pl.concat(udl(0.1, name=name, case="G") for name in members["member"])
    job = prepare([members, forces, COMBINATIONS], LoadOptions(), RunOptions(), given_sections=True)
    for upside_down, sides in ((False, [3, 3]), (True, [4, 3])):
        job.load_set.members = job.load_set.members.with_columns(upside_down=upside_down)
        assert _heated_perimeters(job, pairs_of(job))[1].tolist() == sides


@pytest.mark.parametrize(
    ("cells", "data", "column", "words"),
    [
        ({"fire_rating_min": -1}, (), "fire_rating_min", "0 to 480"),
        ({"FRR": 60}, (), "FRR", "fire_rating_min"),
        ({"protection": "Sprey"}, (SPRAY,), "protection", "no product data"),
        ({"protection_thickness_mm": 9}, (), "protection_thickness_mm", "no name"),
        ({"cold_flange_c": 300, "steel_temperature_c": 200}, (), "cold_flange_c", "hot one"),
        ({"protection": "S"}, (SPRAY.with_columns(fire_sides=3),), "protection", "three sides"),
        ({"protection": "T", "fire_rating_min": 101}, (TEST,), "fire_rating_min", "longer than the test"),
        ({}, (SPRAY.with_columns(tested_points=pl.lit("10 9;50 9")),), "tested_points", "at least 9"),
        ({}, (SPRAY.drop("k5"),), "k5", "no value"),
        ({}, (SPRAY.with_columns(min_temperature_c=200),), "min_temperature_c", "250"),
        ({}, (SPRAY, SPRAY), "protection", "already"),
        ({}, (TEST.with_columns(time_min=pl.Series([5, 50, 100])),), "time_min", "0 minutes"),
    ],
)
def test_bad_input(cells, data, column, words):
    (fault,) = faults(beam(**cells), loaded(0.5), COMBINATIONS, *data)
    assert fault.column == column
    assert words in str(fault)


def test_a_rating_needs_a_fire_combination():
    assert "no fire combination" in str(faults(beam(fire_rating_min=30), udl())[0])


def test_the_example_sizes_and_its_results_check_alike(tmp_path):
    sizes = size(*EXAMPLE, report=tmp_path / "report.html")
    assert sizes["status"].unique().to_list() == ["pass"]
    shared = ["section", "utilisation", "limiting_temperature_c", "time_to_failure_min", "needed_cover_mm"]
    assert check(*EXAMPLE, sizes).select(shared).equals(sizes.select(shared))
    assert_sheets_agree([*EXAMPLE, sizes])


def test_sheets_of_members_that_fail_or_are_not_covered():
    cells = [
        {"fire_rating_min": 30, "steel_temperature_c": 700},
        {"fire_rating_min": 30, "protection": "T"},
        {"fire_rating_min": 30, "section": "250UB25.7"},
        {"fire_rating_min": 30, "section": "150UB14.0"},
        {"fire_rating_min": 30, "section": "C30030"},
    ]
    members = pl.concat([beam(f"B{n}", leb_m=0, **each) for n, each in enumerate(cells)], how="diagonal")
    forces = pl.concat(udl(25.0 if n < 4 else 1.0, name=f"B{n}", case="G") for n in range(len(cells)))
    assert_sheets_agree([members, forces, COMBINATIONS, TEST])


def test_a_member_s_result_is_its_own_whatever_else_is_in_the_run():
    members = pl.concat(
        [beam(candidates="200UB18.2 C25024 C30030", leb_m=0), beam("B2", candidates="UB", leb_m=0)]
    )
    forces = pl.concat([udl(2.0, case="G"), udl(name="B2", case="G")])
    options = {"set": {"steel_temperature_c": 450}}
    whole = quietly("screen", members, forces, COMBINATIONS, **options).filter(member="B1")
    for row in whole.rows(named=True):
        alone = only(
            check(beam(section=row["section"], leb_m=0), udl(2.0, case="G"), COMBINATIONS, **options)
        )
        assert [alone[name] for name in ("utilisation", "clause")] == [row["utilisation"], row["clause"]]
