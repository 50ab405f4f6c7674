"""Which demand and lane a further check is of, and where its ratio is kept."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, routine


class Case(NamedTuple):
    """The plain checks' ratios are in `bench.found[0]`, their working in `bench.tiles[0]`."""

    lane: int  # of the tile, and of `bench.lanes`
    demand: int  # of `bench.one.demands`
    points: int  # how many of `bench.pad.total` are the combination's diagram, without amplification


@routine
def note(found: Record, check: int, ratio: float, x: float) -> None:
    """Keep the worst place, and any NaN."""
    if ratio > found.ratio[check] or math.isnan(ratio):
        found.ratio[check], found.place[check] = ratio, x
