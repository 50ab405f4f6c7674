"""Multiplies cases as they are read, so that everything after sees only the scaled forces."""

from collections.abc import Mapping

import numpy as np
import polars as pl

from steelsieve.loads.combinations import find_case, unknown_case
from steelsieve.loads.placement import Placed
from steelsieve.tables import InputError

EVERY_CASE = ""


def case_factors(scales: Mapping[str, float], cases: list[str]) -> np.ndarray:
    factors = np.full(len(cases), float(scales.get(EVERY_CASE, 1.0)))
    for name in scales.keys() - {EVERY_CASE}:
        if (case := find_case(name, cases)) is None:
            raise InputError.single(f"scale.{name}", *unknown_case(name, cases))
        factors[cases.index(case)] *= scales[name]
    return factors


def scale_forces(placed: Placed, factors: np.ndarray) -> None:
    start, count = placed.fragments["start"], placed.fragments["count"]
    rows = np.repeat(start - (np.cumsum(count) - count), count) + np.arange(count.sum())
    by_row = np.repeat(factors[placed.fragments["case"]], count)
    for name, values in placed.forces._asdict().items():
        if name != "x":
            values[rows] *= by_row


def scaled_reactions(reactions: pl.DataFrame, cases: list[str], factors: np.ndarray) -> pl.DataFrame:
    factor = pl.col("case").replace_strict(cases, factors, default=1.0, return_dtype=pl.Float64)
    return reactions.with_columns(pl.col("force", "spread") * factor)
