from itertools import product
from pathlib import Path

import polars as pl
import pytest
from optimise.problems import GIRDER, beam, read, run, spans, write

import steelsieve

DENSITY = 7850e-9  # kg/mm³
LOADS = '[loads]\nfiles = ["beam.csv"]\n[section]\n'


def by_hand(shape, grade, **axes):
    """Every section of a grid that passes, lightest first, by way of a user's catalogue and `screen`."""
    rows = pl.DataFrame(list(product(*axes.values())), schema=list(axes), orient="row").with_row_index(
        "section"
    )
    rows = rows.with_columns(
        section=pl.format("S{}", "section"), shape=pl.lit(shape), grade=pl.lit(grade), family=pl.lit("mine")
    )
    screened = steelsieve.screen("beam.csv", catalog=rows, set={"candidates": "mine"})
    return screened.filter(status="pass").join(rows, on="section").sort("mass_kg")


def problem(shape, grade, **axes):
    return write(
        LOADS
        + f'shape = "{shape}"\ngrade = "{grade}"\n'
        + "".join(f"{name} = {values}\n" for name, values in axes.items())
    )


PLATES = {"d_mm": [500, 600, 700, 800], "b_mm": [200, 250, 300], "tf_mm": [10, 12, 20], "tw_mm": [5, 8]}
SHEETS = {"d_mm": [120, 160, 200], "b1_mm": [50, 70], "lip_mm": [12, 18], "t_mm": [1.5, 1.9], "ri_mm": [4]}


@pytest.mark.parametrize(
    ("shape", "grade", "axes", "w", "cells"),
    [
        ("welded-i", "350", PLATES | {"b2_mm": [150, 250], "tf2_mm": [10, 16]}, 50, {}),
        ("welded-i", "300", PLATES, 50, {"top_restraints_m": "continuous", "compression_kn": 300}),
        ("box", "300", PLATES, 60, {"top_restraints_m": "none"}),
        ("lipped-cee", "G450", SHEETS, 1.5, {"length": 6.0, "bridging": 2}),
        (
            "lipped-zed",
            "G450",
            SHEETS,
            -1.2,
            {"length": 6.0, "top_restraints_m": "continuous", "bridging": 1},
        ),
        ("lipped-zed", "G450", SHEETS, 0.6, {"length": 4.0, "compression_kn": 5}),
        (
            "top-hat",
            "G550",
            {"d_mm": [40, 60, 80], "b1_mm": [30, 50], "b2_mm": [20], "t_mm": [0.75, 1.0], "ri_mm": [2]},
            1,
            {"length": 2.0},
        ),
    ],
)
def test_exact_search_finds_the_lightest_that_screen_passes(shape, grade, axes, w, cells):
    beam(w, **cells)
    passing, best = (
        by_hand(shape, grade, **axes),
        steelsieve.optimise(problem(shape, grade, **axes), search="exact"),
    )
    assert 0 < passing.height < len(list(product(*axes.values())))
    assert best["mass_kg"].item() == pytest.approx(passing["mass_kg"][0], abs=1e-3)
    checked = steelsieve.check("beam.csv", catalog=best, set={"section": best["section"].item()})
    assert checked["status"].item() == best["status"].item() == "pass"
    assert checked["utilisation"].item() == pytest.approx(best["utilisation"].item())


def test_two_aims_give_the_front_and_depth_alone_its_end():
    beam(50)
    passing = by_hand("welded-i", "300", **PLATES)
    expected = passing.filter(pl.col("d_mm") < pl.col("d_mm").cum_min().shift(fill_value=9999))
    name = problem("welded-i", "300", **PLATES)
    for search in ("exact", "optuna"):
        front = steelsieve.optimise(
            name, minimise=["mass", "depth"], search=search, trials=40, plot="front.svg"
        )
        assert front.height > 1
        assert front["mass_kg"].to_list() == pytest.approx(expected["mass_kg"].to_list(), abs=1e-3)
    assert steelsieve.optimise(name, minimise="depth")["section"].item() == front["section"][-1]


def test_a_stiffened_girder_is_weighed_with_its_stiffeners_and_passes_check(capsys):
    beam(80, bearing_mm=150, bearing_stiffeners="supports")
    assert run(f"optimise {write(GIRDER)} -o best.csv --members cells.csv --plot history.svg") == 0
    best = read("best.csv").row(0, named=True)
    assert best["stiffener_spacing_mm"] > 0
    web = best["d_mm"] - 2 * best["tf_mm"]
    between = {800: 12, 1500: 6}[best["stiffener_spacing_mm"]]  # of 13 or 7 panels in 10 m
    flats = between * best["stiffener_width_mm"] * best["stiffener_thickness_mm"]
    flats += 4 * best["bearing_stiffener_width_mm"] * best["bearing_stiffener_thickness_mm"]
    plates = 2 * best["b_mm"] * best["tf_mm"] + web * best["tw_mm"]
    assert best["mass_kg"] == pytest.approx(DENSITY * (10_000 * plates + flats * web), abs=1e-3)
    assert best["saving_percent"] == pytest.approx(
        100 * (1 - best["mass_kg"] / best["catalogue_mass_kg"]), abs=0.01
    )

    command = "check beam.csv cells.csv --catalog best.csv"
    assert command in capsys.readouterr().out
    assert run(f"{command} -o checked.csv") == 0
    assert read("checked.csv")["utilisation"].item() == pytest.approx(best["utilisation"])
    # Without its cells the section is not the design.
    assert run(f"check beam.csv --catalog best.csv --set section={best['section']}") == 1


def test_a_pair_of_stiffeners_is_weighed_at_each_point_load():
    stations = {"x_m": [0, 4, 4, 8], "mx_knm": [0, 600, 600, 0], "vy_kn": [150, 150, -150, -150]}
    cells = {
        "member": "B",
        "length_m": 8,
        "top_restraints_m": "every 2",
        "bearing_mm": 100,
        "bearing_stiffeners": "both",
    }
    pl.DataFrame(
        stations | cells | {"bearing_stiffener_width_mm": 75, "bearing_stiffener_thickness_mm": 10}
    ).write_csv("beam.csv")
    best = steelsieve.optimise(problem("welded-i", "300", d_mm=700, b_mm=300, tf_mm=20, tw_mm=8))
    assert best["stiffener_mass_kg"].item() == pytest.approx(DENSITY * 6 * 75 * 10 * 660, abs=1e-3)


def test_optuna_is_repeatable_and_reaches_the_optimum_of_a_small_grid():
    beam(80)
    exact = steelsieve.optimise(write(GIRDER))
    once, again = (
        steelsieve.optimise("problem.toml", search="optuna", trials=40, seed=3, threads=n) for n in (1, 2)
    )
    assert once.equals(again)
    assert (exact["search"].item(), once["search"].item()) == ("exact", "optuna")
    assert once["mass_kg"].item() == exact["mass_kg"].item()


def test_rates_price_the_grades_and_the_stiffeners():
    beam(80)
    write(GIRDER + 'grade = ["300", "400"]')
    lightest = steelsieve.optimise("problem.toml").row(0, named=True)
    assert (lightest["grade"], lightest["stiffener_mass_kg"] > 0) == ("400", True)
    rates = pl.DataFrame(
        {
            "family": ["welded-i", "welded-i", "stiffener"],
            "grade": [None, "400", None],
            "cost_per_tonne": [3e3, 9e3, 3e5],
        }
    )
    cheapest = steelsieve.optimise("problem.toml", minimise="cost", rates=rates).row(0, named=True)
    assert (cheapest["grade"], cheapest["stiffener_mass_kg"]) == ("300", 0)
    assert cheapest["cost"] == pytest.approx(3 * cheapest["mass_kg"], abs=0.01)


@pytest.mark.parametrize("search", ["exact", "optuna"])
def test_with_no_feasible_design_the_nearest_miss_exits_1(search, capsys):
    beam(400)
    assert run(f"optimise {write(GIRDER)} --search {search} --trials 8 -o best.csv --plot miss.svg") == 1
    miss = read("best.csv").row(0, named=True)
    assert (miss["status"], miss["d_mm"], miss["b_mm"], miss["tf_mm"]) == ("fail", 900, 300, 16)
    assert miss["utilisation"] > 1
    assert miss["check"] in capsys.readouterr().out
    assert "NO DESIGN PASSES" in Path("miss.svg").read_text(encoding="utf-8")


def test_limits_hold_and_what_is_not_covered_never_passes():
    beam(40)
    best = steelsieve.optimise(write(GIRDER + "[limits]\nutilisation = 0.8\nmax_depth_mm = 650"))
    assert (best["d_mm"].item(), best["utilisation"].item() <= 0.8) == (600, True)
    assert (
        steelsieve.optimise(write(GIRDER + "[limits]\nmax_depth_mm = 500"))["check"].item() == "depth limit"
    )
    beam(40, delta_s=1.3)
    assert run(f"optimise {write(GIRDER)} -o best.csv") == 1
    assert read("best.csv")["status"].item() == "not_covered"


def test_named_members_share_the_section_and_lapped_zeds_nest():
    cells = {"top_restraints_m": "continuous", "end_lap_m": 0.9, "group": ["roof", "roof", "wall"]}
    spans([1.0, 1.5, 90.0], 6.0, **cells).write_csv("beam.csv")
    text = (
        Path(problem("lipped-zed", "G450", **SHEETS))
        .read_text()
        .replace("[section]", 'members = ["roof"]\n[section]')
    )
    best = steelsieve.optimise(write(text + "[limits]\nmax_coil_width_mm = 330"), members="cells.csv").row(
        0, named=True
    )
    assert (best["status"], best["governing_member"]) == ("pass", "M1")
    assert best["b1_mm"] - best["b2_mm"] >= 2 * best["t_mm"]
    assert best["mass_kg"] / (DENSITY * 2 * 6450 * best["t_mm"]) <= 330
    assert read("cells.csv")["member"].to_list() == ["M0", "M1"]


def test_each_design_of_a_building_has_its_own_status():
    beam(1.0, length=6.0, candidates="UC C", bridging=2, minor_load_height_mm=50)  # not covered in a Cee
    name = write('minimise = ["depth", "mass"]\n[loads]\nfiles = ["beam.csv"]')
    front = steelsieve.optimise(name)
    checked = [
        steelsieve.check("beam.csv", set={"section": each})["status"].item() for each in front["sections"]
    ]
    assert front["status"].to_list() == checked
    assert (checked[0], checked[-1], run(f"optimise {name}")) == ("pass", "not_covered", 1)


def with_other_combination(name, limit_state, **factors):
    combinations = {"combination": ["strength", "other"], "limit_state": ["uls", limit_state]}
    pl.DataFrame(combinations | factors).write_csv("combinations.csv")
    return write(Path(name).read_text().replace('"beam.csv"', '"beam.csv", "combinations.csv"'))


@pytest.mark.parametrize(
    ("limit_state", "cells"),
    [
        ("fire", {"fire_rating_min": 15}),
        (
            "fatigue",
            {"fatigue_detail": 14, "fatigue_cycles": 2e6, "redundant": "yes", "fatigue_conditions": 3},
        ),
    ],
)
def test_fire_and_fatigue_size_a_custom_section(limit_state, cells):
    beam(30, **cells)
    name = with_other_combination(problem("welded-i", "300", **PLATES), limit_state, ULS=[1.0, 0.6])
    best = steelsieve.optimise(name, members="cells.csv")
    checked = steelsieve.check("beam.csv", "combinations.csv", "cells.csv", catalog=best)
    assert best["check"].item().startswith(limit_state)
    assert checked.select("status", "utilisation").row(0) == (
        "pass",
        pytest.approx(best["utilisation"].item()),
    )


def test_a_cee_compressed_only_in_fire_has_its_buckling_stresses():
    bent = spans([1.0], 3.0, bridging=2, steel_temperature_c=300).with_columns(compression_kn=0.0)
    pushed = bent.with_columns(case=pl.lit("N"), mx_knm=0.0, vy_kn=0.0, compression_kn=3.0)
    pl.concat([bent, pushed]).write_csv("beam.csv")
    name = with_other_combination(problem("lipped-cee", "G450", **SHEETS), "fire", ULS=[1.0, 0.4], N=[0, 1])
    best = steelsieve.optimise(name)
    assert (best["status"].item(), "no design" in best["notes"].item()) == ("pass", False)
