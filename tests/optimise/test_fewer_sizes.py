from itertools import product
from pathlib import Path

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from optimise.problems import read, run, spans, write

import steelsieve
from steelsieve.optimise.designs import Chooser
from steelsieve.optimise.goals import Goals

RATES = pl.DataFrame(
    {
        "family": ["UB", "UC", None],
        "cost_per_tonne": [5000, 2000, 9000],
        "carbon_per_tonne": [1000, 3000, 2000],
    }
)


def building():
    loads, lengths = [4, 9, 15, 30, 22], [5.0, 8.0, 6.0, 4.0, 7.0]
    restraints = ["none", "continuous", "none", "every 2", "continuous"]
    return spans(loads, lengths, top_restraints_m=restraints, group=["a", "b", "c", "a", None])


def every_design(options):
    """Totals of each way to give each group one of its options, which are dicts."""
    return [
        {
            "sizes": len({each["row"] for each in design}),
            "design": design,
            "depth": max(each["depth"] for each in design),
        }
        | {name: sum(each[name] for each in design) for name in ("mass", "cost")}
        for design in product(*options)
    ]


def front(designs, first, second):
    points = sorted({(round(each[first], 6), round(each[second], 6)) for each in designs})
    return [point for point in points if not any(other < point and other[1] <= point[1] for other in points)]


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.booleans())
def test_fronts_equal_brute_force(seed, stacked):
    random = np.random.default_rng(seed)
    per_metre, depth, rate = (
        np.sort(random.integers(10, 40, 7)),
        random.integers(1, 6, 7),
        random.integers(1, 4, 7),
    )
    passes = random.random((5, 7)) < np.linspace(0.2, 0.7, 7)
    passes[np.arange(5), random.integers(3, 7, 5)] = True
    group, row = np.indices(passes.shape).reshape(2, -1)
    mass = 1.0 * per_metre[row] * random.integers(1, 9, 5)[group]
    columns = {
        "group": group,
        "row": row,
        "passes": passes.ravel(),
        "per_metre": per_metre[row],
        "mass": mass,
    }
    slots = pl.DataFrame(columns | {"depth": depth[row], "cost": mass * rate[row]}).with_row_index("slot")
    stacks = np.array([[0, 1], [1, 2]] * stacked, int).reshape(-1, 2)
    designs = [
        each
        for each in every_design([some.to_dicts() for some in slots.filter("passes").partition_by("group")])
        if all(
            each["design"][upper]["per_metre"] <= each["design"][lower]["per_metre"]
            for lower, upper in stacks
        )
    ]

    def found(choices, *totals):
        return [slots[choice.slots].select(totals).row(0) for choice in choices]

    total = pl.col("mass").sum()
    if designs:
        by_variety = Chooser(slots, stacks, Goals()).by_variety()
        assert found(by_variety, total, pl.col("row").n_unique()) == front(designs, "mass", "sizes")
    if few := [each for each in designs if each["sizes"] <= 3]:
        by_depth = Chooser(slots, stacks, Goals(("mass", "depth"), max_sizes=3)).by_two_aims()
        assert found(by_depth, total, pl.col("depth").max()) == front(few, "mass", "depth")
        by_cost = found(
            Chooser(slots, stacks, Goals(("mass", "cost"), max_sizes=3)).by_two_aims(),
            total,
            pl.col("cost").sum(),
        )
        whole = front(few, "mass", "cost")
        assert set(by_cost) <= set(whole)
        assert (by_cost[0], by_cost[-1]) == (whole[0], whole[-1])


def test_the_front_of_a_building_equals_brute_force_on_its_screen_result():
    building().write_csv("b.csv")
    by_group = (
        steelsieve.screen("b.csv")
        .group_by("group", "section")
        .agg(pl.col("mass_kg").sum(), ok=(pl.col("status") == "pass").all())
    )
    options = (
        by_group.filter("ok").select("group", row="section", mass="mass_kg", cost=0, depth=0).sort("mass")
    )
    # No group needs a section heavier than the lightest that passes for them all.
    common = options.filter(pl.len().over("row") == 4).group_by("group").agg(most=pl.col("mass").min())
    options = options.join(common, on="group").filter(pl.col("mass") <= pl.col("most"))
    expected = front(
        every_design([some.to_dicts() for some in options.partition_by("group")]), "mass", "sizes"
    )

    write('[loads]\nfiles = "b.csv"\n[variety]')
    assert run("optimise problem.toml -o front.csv --plot front.svg") == 0
    table = read("front.csv")
    assert len(expected) > 2
    assert table["sizes"].to_list() == [sizes for _, sizes in expected]
    assert table["mass_kg"].to_list() == pytest.approx([mass for mass, _ in expected])
    assert "Different sections" in Path("front.svg").read_text(encoding="utf-8")

    sized = steelsieve.size("b.csv", max_sizes=2, report="report.html")
    assert sized["section"].n_unique() == 2
    assert sized["mass_kg"].sum() == pytest.approx(table.filter(sizes=2)["mass_kg"].item())
    assert steelsieve.check("b.csv", sized)["utilisation"].to_list() == pytest.approx(
        sized["utilisation"].to_list()
    )
    assert (
        steelsieve.size(building().sort("member", descending=True, maintain_order=True), max_sizes=2)
        .sort("member")
        .equals(sized)
    )


def test_when_time_runs_out_the_gap_is_true_and_said():
    building().write_csv("b.csv")
    name = write('[loads]\nfiles = "b.csv"\n[variety]')
    best = steelsieve.optimise(name).select("sizes", least="mass_kg")
    hurried = steelsieve.optimise(name, time_limit=1e-9).join(best, on="sizes")
    assert set(hurried["status"]) == {"pass"}
    assert "time-limited" in hurried["search"]
    for row in hurried.iter_rows(named=True):
        assert row["mass_kg"] * (1 - row["gap_percent"] / 100) - 0.01 <= row["least"] <= row["mass_kg"]
        assert (row["search"] == "exact") == (row["gap_percent"] == 0)


def test_too_few_sizes_exit_1_with_the_nearest_miss():
    spans([10, 10, 10], 5.0, candidates=["UB", "UB", "UC"]).write_csv("b.csv")
    assert run("size b.csv --max-sizes 1 -o out.csv") == 1
    assert read("out.csv").select("status", "check").row(2) == ("fail", "number of sizes")
    assert run("size b.csv --max-sizes 2 -o out.csv") == 0


def test_a_member_with_no_section_leaves_the_rest_sized():
    sized = steelsieve.size(spans([10, 1e4, 20], 5.0), max_sizes=1)
    assert sized["status"].to_list() == ["pass", "no_section", "pass"]
    assert sized["section"][0] == sized["section"][2]
    assert steelsieve.size(spans([1e4], 5.0), max_sizes=1)["status"].to_list() == ["no_section"]


def test_a_stack_is_no_heavier_above():
    table = spans([5, 40, 10], 4.0, candidates="UC")
    alone = steelsieve.size(table)["section"].to_list()
    assert alone[0] != alone[1]
    assert steelsieve.size(table, stack=[["M0", "M1", "M2"]])["section"].to_list() == [alone[1], *alone[1:]]
    impossible = steelsieve.size(spans([5, 40], 4.0, candidates=["150UC23.4", "UC"]), stack=[["M0", "M1"]])
    assert impossible.select("status", "check").row(1) == ("fail", "stack")


@pytest.mark.parametrize("search", ["exact", "optuna"])
@pytest.mark.parametrize(
    ("aim", "column"), [("mass", "mass_kg"), ("depth", "d_mm"), ("cost", "cost"), ("carbon", "carbon_kg")]
)
def test_each_aim_takes_the_least_that_passes(aim, column, search):
    table = spans([25, 8], 6.0, top_restraints_m="continuous")
    sections = steelsieve.sections("UB UC", grade=300).select("section", "family", "d_mm")
    passing = (
        steelsieve.screen(table).filter(status="pass").join(sections, on="section").join(RATES, on="family")
    )
    passing = passing.with_columns(
        cost=pl.col("mass_kg") * pl.col("cost_per_tonne") / 1000,
        carbon_kg=pl.col("mass_kg") * pl.col("carbon_per_tonne") / 1000,
    )
    expected = passing.sort("member", column, "mass_kg").unique("member", keep="first", maintain_order=True)
    sized = steelsieve.size(table, minimise=aim, rates=RATES, search=search, seed=1)
    assert sized["section"].to_list() == expected["section"].to_list()
    assert sized[column].to_list() == pytest.approx(expected[column].to_list())
    assert set(sized["search"]) == {search}


def test_two_aims_give_each_member_its_front():
    spans([25], 6.0, top_restraints_m="continuous").write_csv("b.csv")
    depths = steelsieve.sections("UB UC", grade=300).select("section", depth="d_mm")
    passing = steelsieve.screen("b.csv").filter(status="pass").join(depths, on="section")
    assert run("size b.csv --minimise mass,depth -o out.csv") == 0
    assert read("out.csv").select(pl.col("mass_kg").round(6), "d_mm").rows() == front(
        passing.to_dicts(), "mass_kg", "depth"
    )


@pytest.mark.parametrize(
    ("rates", "fault"),
    [
        (RATES.head(1), "no cost_per_tonne for UC in grade 300"),
        (RATES.drop("cost_per_tonne"), "needs your own rates"),
        (RATES.with_columns(cost_per_tonne=-1), "not a rate"),
        (pl.concat([RATES, RATES]), "have a row already"),
        (pl.DataFrame({"family": [None, "UBB"], "cost_per_tonne": 1}), "row 2, column family.*mean UB"),
        (pl.DataFrame({"grade": [None, "3500"], "cost_per_tonne": 1}), "row 2, column grade.*not a grade"),
    ],
)
def test_no_rate_is_invented(rates, fault):
    with pytest.raises(steelsieve.InputError, match=fault):
        steelsieve.size(spans([25]), minimise="cost", rates=rates)
