"""What `optimise` finds, for the searches to fill and the reports to show."""

from typing import NamedTuple

import polars as pl

from steelsieve.checks.job import Outcome
from steelsieve.loads.options import CARBON, COST, DEPTH, MASS

HEADERS = {MASS: "mass_kg", DEPTH: "d_mm", COST: "cost", CARBON: "carbon_kg"}


class Optimised(NamedTuple):
    table: pl.DataFrame  # a row for each design, best first
    first: Outcome  # the check of the first design
    members: pl.DataFrame  # a members table that gives the first design to `check`
    aims: tuple[str, ...]
    history: pl.DataFrame | None = None  # of a custom section: each trial's `stage`, measures and `passes`
    catalogue: pl.DataFrame | None = None  # the best catalogue sections, to compare with
    effort: str = ""  # how much was searched
