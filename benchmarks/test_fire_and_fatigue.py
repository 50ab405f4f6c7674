"""Sizing 10,000 members for fire and for fatigue, against the same members without. CPU seconds, warm."""

import time

import polars as pl
import pytest
from buildings import load_set

import steelsieve

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

COMBINATIONS = pl.DataFrame(
    {
        "combination": ["strength", "fire", "off", "on"],
        "limit_state": ["uls", "fire", "fatigue", "fatigue"],
        "ULS0": [1.0, 0.5, 0.4, 0.4],
        "ULS1": [0.3, 0.1, 0.0, 0.25],
    }
)
CELLS = {
    "uls": {},
    "fire": {"fire_rating_min": 15},
    "fatigue": {"detail_category": 71, "fatigue_cycles": 2e6, "fatigue_phi": 1},
}


@pytest.mark.parametrize("state", CELLS)
def test_ten_thousand_members(state, figures):
    combinations = COMBINATIONS.filter(pl.col("limit_state").is_in(["uls", state]))
    for count in (20, 10_000):  # the first compiles
        tables = *load_set(count, 2, beam_share=0.6), combinations
        start = time.process_time()
        sizes = steelsieve.size(*tables, set=CELLS[state])
    figures[f"sized for {state}"] = time.process_time() - start
    assert (sizes["status"] == "pass").mean() > 0.9
