# ruff: noqa: C408
import numpy as np
import polars as pl
import pytest
from connections.support import connect, job_of, random_rows, solve

import steelsieve
from steelsieve.checks.connections.models import MODELS
from steelsieve.checks.connections.tasks import narrowed, pose
from steelsieve.kernels.joints.records import LIGHTEST, MEASURE
from steelsieve.loads import example_files
from steelsieve.optimise import layouts
from steelsieve.optimise.sampling import Budget, Scores, minimise

(EXAMPLE,) = example_files.paths(example_files.CONNECTIONS)
SIDE_PLATE = dict(type="web-side-plate", beam="410UB53.7", support="250UC72.9")


@pytest.fixture(scope="module")
def job():
    return job_of(*random_rows(5, seed=1))


def every_layout(bench, task, low, count):
    """The slow twin: each layout of a box is measured in full, and none is skipped."""
    points = low + np.indices(count).reshape(len(count), -1).T
    return points, bench.run(narrowed(task, points, 1, MEASURE))


@pytest.mark.parametrize("model", MODELS)
def test_the_sweep_finds_what_trying_everything_finds(job, model):
    problems, rng, passing = pose(job, model), np.random.default_rng(2), 0
    bench, best = problems.bench, layouts.sweep(problems.bench, problems.tasks.copy())
    for number, sizes in enumerate(problems.tasks["count"]):
        task = problems.tasks[number : number + 1]
        for _ in range(3):  # boxes round the answer, where passes and failures are mixed
            count = sizes.copy()
            while count.prod(dtype=float) > 12_000:
                axis = rng.choice(len(count), p=(count - 1) / (count - 1).sum())
                count[axis] -= 1
            low = (best[number] - rng.integers(0, count)).clip(0, sizes - count)
            points, tried = every_layout(bench, task, low, count)
            swept = bench.run(narrowed(task, low[None], count, LIGHTEST))[0]
            assert swept["found"] == tried["found"].any()
            if swept["found"]:
                lightest = np.argmin(np.where(tried["found"], tried["mass"], np.inf))  # the first of equals
                assert (low + swept["chosen"]).tolist() == points[lightest].tolist()
                assert points[lightest].tolist() == best[number].tolist()
                passing += 1
            masses = tried["mass"].reshape(count)
            assert all((np.diff(masses, axis=axis) >= 0).all() for axis in range(len(count)))
    assert passing


def test_a_layout_that_was_found_passes_when_it_is_given_back():
    found = steelsieve.connect(EXAMPLE)
    assert found["status"].unique().to_list() == ["pass"] and found["search"].unique().to_list() == ["exact"]
    again = steelsieve.connect(found)
    assert again["search"].unique().to_list() == ["none"]
    assert again.select("mass_kg", "utilisation", "check").equals(
        found.select("mass_kg", "utilisation", "check")
    )


def test_optuna_comes_within_2_per_cent_and_repeats():
    largest = pl.read_csv(EXAMPLE)[[2, 5, 7, 8, 10]]  # the benchmark takes every row, and more seeds
    exact, sampled = steelsieve.connect(largest), steelsieve.connect(largest, search="optuna", seed=3)
    assert sampled["search"].unique().to_list() == ["optuna"] and (sampled["status"] == "pass").all()
    assert (sampled["mass_kg"] / exact["mass_kg"]).is_between(1.0, 1.02).all()
    assert steelsieve.connect(largest[4], search="optuna", seed=3)["mass_kg"][0] == sampled["mass_kg"][4]


def test_auto_hands_a_large_space_to_optuna(monkeypatch):
    monkeypatch.setattr(layouts, "MOST_EXACT", 1000)
    small = SIDE_PLATE | dict(shear_kn=100, bolt="M20", rows=3, columns=1, pitch_mm=70, edge_mm=35)
    assert [row["search"] for row in connect(SIDE_PLATE | dict(shear_kn=100), small)] == ["optuna", "exact"]


def test_the_driver_serves_any_grid():
    def evaluate(points):  # least x + 2y with xy ≥ 200: x = 20 and y = 10
        x, y = points.T.astype(float)
        return Scores(x + 2 * y, np.where(x == 3, np.nan, 200 - x * y)[:, None])

    best = minimise({"x": 60, "y": 60}, evaluate, seed=0, budget=Budget(trials=64))
    assert best.point.tolist() == [20, 10] and best.objective == 40 <= best.sampled
    assert minimise({"x": 5, "y": 5}, evaluate, seed=0, budget=Budget(trials=32)).point is None


@pytest.mark.parametrize("search", ["exact", "optuna"])
def test_no_feasible_layout_names_the_limit_and_the_run_goes_on(search):
    heavy, shallow, fine = connect(
        SIDE_PLATE | dict(shear_kn=600),
        SIDE_PLATE | dict(beam="150UB14.0", shear_kn=20, bolt="M24"),
        SIDE_PLATE | dict(shear_kn=100),
        search=search,
    )
    # No plate helps a beam whose φVv is 0.9 × 0.6 × 320 × 402.6 × 7.6 = 529 kN.
    assert heavy["status"] == "fail" and heavy["utilisation"] >= 600 / 529 and heavy["bolt"]
    assert "no layout passes" in heavy["notes"] and heavy["check"]
    assert (shallow["status"], shallow["check"]) == ("fail", "beam room in the depth")
    assert fine["status"] == "pass"


def test_the_best_failing_layout_is_within_1_per_cent_of_the_strongest():
    row = SIDE_PLATE | dict(shear_kn=520, bolt="M20", bolt_category="8.8/S", gauge_mm=70)
    problems = pose(job_of(row), "web-side-plate")
    _, tried = every_layout(problems.bench, problems.tasks, 0, problems.tasks["count"][0])
    least = tried["utilisation"][tried["broken"] == 0].min()
    assert 1 < least <= connect(row)[0]["utilisation"] <= least / 0.99


def test_equal_problems_are_solved_once():
    outcome = solve(*(SIDE_PLATE | dict(shear_kn=100 + 50 * (number % 3)) for number in range(30)))
    assert outcome.problems == 3 and outcome.table["mass_kg"].n_unique() == 3


def test_a_group_shares_the_layout_that_is_lightest_in_all():
    rows = [SIDE_PLATE | dict(shear_kn=250), SIDE_PLATE | dict(shear_kn=90, beam="310UB40.4", tension_kn=80)]
    alone, together = connect(*rows), connect(*(row | {"group": "g"} for row in rows))
    layout = "bolt bolt_category rows columns pitch_mm gauge_mm edge_mm plate_mm weld_mm".split()
    assert [together[0][name] for name in layout] == [together[1][name] for name in layout]
    assert all(row["status"] == "pass" for row in together)
    assert all(shared["mass_kg"] >= own["mass_kg"] for shared, own in zip(together, alone, strict=True))
    assert together[1]["mass_kg"] > alone[1]["mass_kg"]


def test_the_order_of_rows_and_the_threads_change_nothing():
    rows = random_rows(2, seed=5) + [
        SIDE_PLATE | dict(connection=f"s{n}", shear_kn=50 + n) for n in range(300)
    ]
    forwards, backwards = connect(*rows, threads=1), connect(*rows[::-1], threads=2)
    assert forwards == backwards[::-1]


def test_the_limit_is_honoured():
    (row,) = connect(SIDE_PLATE | dict(shear_kn=200), limit=0.7)
    assert row["status"] == "pass" and row["utilisation"] <= 0.7
