import buildings
import numpy as np
import polars as pl
import pytest


@pytest.fixture(scope="module")
def load_set():
    """120 members: two groups too large for a chunk, small groups, and members on their own."""
    members, forces = buildings.load_set(120, 3, beam_share=0.6)
    number = np.arange(120)
    group = np.select([number % 3 == 0, number % 4 == 1, number % 7 == 2], ["wide", "other", "small"], "")
    members = members.with_columns(
        group=pl.Series(group).replace("", None),
        # One member narrows its whole group's candidates, and another its depth.
        candidates=pl.when(pl.col("member") == "M117").then(pl.lit("UC WC")).otherwise("candidates"),
        max_depth_mm=pl.when(pl.col("member") == "M113").then(700),
    )
    alike = pl.col("member").replace({"M118": "m4"})
    return members.with_columns(alike), forces.with_columns(alike).filter(pl.col("member") != "M10")
