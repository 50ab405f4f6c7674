"""`size` on one building, with seismic categories and without."""

import time

import buildings
import numpy as np
import polars as pl
import pytest

import steelsieve

MEMBERS, CASES = 5000, 40


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_size_with_categories(benchmark, figures):
    """Every case is checked as earthquake. The two take turns, and the best of each counts."""
    members, forces = buildings.load_set(MEMBERS, CASES, beam_share=0.6)
    beam = pl.col("length_m") > 5
    members = members.with_columns(
        bottom_restraints_m=pl.when(beam).then(pl.lit("every 1.5F")), ends=pl.lit("FF")
    )
    ductile = members.with_columns(
        category=np.random.default_rng(1).integers(1, 4, MEMBERS), role=pl.when(beam).then(pl.lit("beam"))
    )
    times = {"plain": [], "seismic": []}

    def size(name, table):
        start = time.process_time()
        found = steelsieve.size(table, forces, threads=1)
        times[name].append(time.process_time() - start)
        return found

    def plain():
        size("plain", members)

    found = benchmark.pedantic(lambda: size("seismic", ductile), setup=plain, rounds=7, warmup_rounds=1)
    figures["size plain"], figures["size seismic"] = (min(each[1:]) for each in times.values())
    assert found["section"].n_unique() > 20 and (found["status"] == "pass").mean() > 0.5
