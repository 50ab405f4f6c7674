"""Optuna against the exact optimum and against random search, and the front of a large building.

Times are CPU seconds in a warm process. Set STEELSIEVE_SEEDS to the first of another ten seeds.
"""

import os
import time

import numpy as np
import pytest
from buildings import load_set

import steelsieve
from steelsieve._commands import optimising, starting
from steelsieve.loads import example_files
from steelsieve.optimise.custom.judge import Judge
from steelsieve.optimise.custom.search import PLATE

FIRST_SEED = int(os.environ.get("STEELSIEVE_SEEDS", "7100"))
SEEDS = range(FIRST_SEED, FIRST_SEED + 10)
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def timed(problem, **options):
    start = time.process_time()
    found = optimising.optimise(starting.new_run("optimise", [problem], options))
    assert set(found.table["status"]) == {"pass"}
    return found, time.process_time() - start


def least_at_random(judge, count, seed):
    """The lightest that passes among so many points, drawn evenly."""
    weighed = judge.weigh(
        np.random.default_rng(seed).integers(judge.grid.sizes, size=(count, len(judge.grid.sizes)))
    )
    return weighed.measures[weighed.passes, 0].min(initial=np.inf)


def test_the_girder(tmp_path, figures, monkeypatch):
    example_files.copy_to(str(tmp_path))
    problem, judges, init = tmp_path / "girder.toml", [], Judge.__init__
    monkeypatch.setattr(Judge, "__init__", lambda self, *given: judges.append(self) or init(self, *given))
    timed(problem, trials=1)  # loads the kernels
    exact, figures["girder exact"] = timed(problem, search="exact")
    least = exact.table["mass_kg"].item()
    assert judges[0].grid.count >= 1_000_000

    over = {name: [] for name in ("whole", "sampled", "random trials", "random checks")}
    seconds = []
    for seed in SEEDS:
        found, spent = timed(problem, seed=seed)
        sampled = found.history.filter(stage="optuna")
        seconds.append(spent)
        for name, mass in (
            ("whole", found.table["mass_kg"].item()),
            ("sampled", sampled.filter("passes")["mass_kg"].min() or np.inf),
            ("random trials", least_at_random(judges[0], PLATE.budget.trials, seed)),
            ("random checks", least_at_random(judges[0], found.history.height, seed)),
        ):
            over[name].append(100 * (mass / least - 1))
    assert min(over["whole"]) >= 0
    figures["girder within"], figures["girder time"] = sum(each <= 1 for each in over["whole"]), max(seconds)
    figures.update({f"girder {name}": float(np.median(values)) for name, values in over.items()})


def test_the_front_of_2000_members(tmp_path, figures):
    for name, table in zip(("members", "forces"), load_set(2000, 20, beam_share=0.6), strict=True):
        table.write_parquet(tmp_path / f"{name}.parquet")
    problem = tmp_path / "variety.toml"
    problem.write_text('[loads]\nfiles = ["members.parquet", "forces.parquet"]\n[variety]\n')
    steelsieve.screen(*load_set(8, 2, beam_share=0.6))  # loads the kernels
    found, figures["front time"] = timed(problem, time_limit=3600)
    figures["front points"], figures["front gap"] = found.table.height, found.table["gap_percent"].max()
