"""The time to assess 20,000 existing members under 20 cases each."""

import numpy as np
import polars as pl

import steelsieve

MEMBERS, CASES = 20_000, 20


def test_assess(benchmark):
    rng = np.random.default_rng(0)
    members = pl.DataFrame(
        {
            "member": [f"M{number}" for number in range(MEMBERS)],
            "section": rng.choice(steelsieve.sections("BS-UB BS-UC")["section"].to_list(), MEMBERS),
            "length_m": rng.uniform(3, 8, MEMBERS),
            "year": rng.integers(1920, 1985, MEMBERS),
            "origin": "uk",
            "role": rng.choice(["beam", "column"], MEMBERS),
        }
    )
    cases = pl.DataFrame({"case": [f"ULS {number}" for number in range(CASES)]})
    demands = members.select("member").join(cases, how="cross")
    actions = {name: rng.uniform(-80, 80, demands.height) for name in ("compression_kn", "mx_knm", "vy_kn")}
    found = benchmark.pedantic(
        steelsieve.assess, (members, demands.with_columns(**actions)), rounds=3, warmup_rounds=1
    )
    assert found["capacity_ratio"].count() == MEMBERS
