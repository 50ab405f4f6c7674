"""Which demand and lane a further check is of."""

from typing import NamedTuple


class Case(NamedTuple):
    """The plain checks' ratios are in `bench.found[0]`, their working in `bench.tiles[0]`."""

    lane: int  # of the tile, and of `bench.lanes`
    demand: int  # of `bench.one.demands`
    points: int  # how many of `bench.pad.total` are the combination's diagram, without amplification
