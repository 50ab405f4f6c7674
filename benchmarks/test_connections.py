"""Bolt group forces against ezbolt, exact searches by the thousand, and how near Optuna comes."""

import time

import numpy as np
import polars as pl
import pytest

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.kernels.jit import kernel
from steelsieve.kernels.nzs3404.connections.groups import Grid, corner_force
from steelsieve.loads import example_files

(EXAMPLE,) = example_files.paths(example_files.CONNECTIONS)
SEEDS = range(1000, 1010)  # not those that the budget was chosen with


@kernel
def worst_bolts(groups, forces):
    for number in range(len(groups)):
        g = groups[number]
        forces[number] = corner_force(Grid(20.0, 22.0, g[0], g[1], g[2], g[3]), g[4], g[5], g[6]).resultant


def test_bolt_groups(benchmark, figures):
    groups, forces = np.random.default_rng(0).uniform(50, 150, (100_000, 7)), np.zeros(100_000)
    groups[:, :2] = 4, 2
    worst_bolts(groups, forces)
    benchmark(worst_bolts, groups, forces)
    assert (forces > 0).all()
    figures["bolt groups"] = len(groups) / benchmark.stats["min"]


def test_ezbolt(benchmark, figures):
    group = pytest.importorskip("ezbolt").BoltGroup()
    group.add_bolts(0, 0, 90, 210, 2, 4)

    def solve():
        for _ in range(1000):
            for bolt in group.bolts:
                bolt.update_forces_elastic(50.0, 100.0, group.N_bolt, 20_000.0, group.Iz)

    benchmark(solve)
    figures["ezbolt"] = 1000 / benchmark.stats["min"]


def test_ten_thousand_side_plates(benchmark, figures):
    """From the table to the results. The heaviest shears have no layout, which takes longest to prove."""
    rng = np.random.default_rng(0)
    beams = load_catalogue().frame.filter(pl.col("d") > 200, family="UB", grade="300", status="current")
    beams = beams[rng.integers(beams.height, size=10_000)]
    table = pl.DataFrame(
        {
            "connection": np.arange(beams.height),
            "type": "web-side-plate",
            "beam": beams["section"],
            "support": rng.choice(["250UC72.9", "310UC118", "610UB125"], beams.height),
            "shear_kn": 0.9e-3 * beams["Vvy"] * rng.uniform(0.15, 0.7, beams.height),
        }
    )
    steelsieve.connect(table[:2])
    options = {"search": "exact", "threads": 1}
    start = time.process_time()
    found = benchmark.pedantic(steelsieve.connect, (table,), options, rounds=1)
    figures["side plates"] = time.process_time() - start
    assert table.drop("connection").n_unique() == 10_000 and (found["search"] == "exact").all()
    figures["side plates failing"] = (found["status"] != "pass").sum()


def test_optuna_against_exact(benchmark, figures):
    exact = steelsieve.connect(EXAMPLE, search="exact")["mass_kg"]

    def sample():
        return pl.concat(steelsieve.connect(EXAMPLE, search="optuna", seed=seed) for seed in SEEDS)

    found = benchmark.pedantic(sample, rounds=1)
    assert (found["search"] == "optuna").all() and (found["status"] == "pass").all()
    figures["optuna excess"] = 100 * ((found["mass_kg"] / pl.concat([exact] * len(SEEDS))).max() - 1)
    figures["optuna time"] = benchmark.stats["min"] / found.height
