"""What a study file asks for, and what comes of it at some points."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import polars as pl

from steelsieve.catalog import Catalogue
from steelsieve.checks.job import RunOptions
from steelsieve.loads.options import DSM, LoadOptions
from steelsieve.optimise.sweep.space import Axis, Space

SIZE, CHECK, CAPACITIES, CONNECT = RUNS = ("size", "check", "capacities", "connect")
RUN_INPUTS = ("method", "limit", "analysis")  # these are options of the run, not cells of a table
SCALE = "scale"  # of every case; scale.NAME is of one


@dataclass
class Study:
    inputs_place: str  # where a fault in a point's inputs is reported
    run: str
    space: Space
    solved: Axis | None = None  # the input whose greatest passing value is wanted
    files: list[str] = field(default_factory=list)  # of a building
    catalog: list[Any] = field(default_factory=list)
    loads: LoadOptions = field(default_factory=LoadOptions)
    detail: bool = False
    plotted: tuple[str | None, str | None] = (None, None)
    catalogues: dict[str, Catalogue] = field(default_factory=dict)  # by method, once they are read

    @property
    def inputs(self) -> list[Axis]:
        return [*self.space.axes, *filter(None, [self.solved])]

    def options(self, chosen: dict[str, Any], threads: int) -> tuple[LoadOptions, RunOptions]:
        method = chosen.get("method", DSM)
        run = RunOptions(self.catalogues[method], float(chosen.get("limit", 1.0)), threads, None, method)
        return replace(self.loads, analysis=chosen.get("analysis", self.loads.analysis)), run


class Evaluated(NamedTuple):
    frame: pl.DataFrame  # `point` and the results
    notes: Counter[str]  # by number of points
    outcomes: list[Any]  # what the results were read from


Evaluate = Callable[[Study, pl.DataFrame, int], Evaluated]


def alike(points: pl.DataFrame, names: tuple[str, ...]) -> Iterator[tuple[dict[str, Any], pl.DataFrame]]:
    """Points that agree in whichever of these inputs they have, with those values."""
    keys = [name for name in names if name in points]
    for some in points.partition_by(keys) if keys else [points]:
        yield {name: some[name][0] for name in keys}, some


def together(parts: list[Evaluated]) -> Evaluated:
    frame = pl.concat([part.frame for part in parts], how="diagonal_relaxed")
    return Evaluated(
        frame.sort("point", maintain_order=True) if len(parts) > 1 else frame,
        sum((part.notes for part in parts), Counter()),
        [outcome for part in parts for outcome in part.outcomes],
    )


def worst_first() -> list[pl.Expr]:
    """Keys that sort a point's members so that the one to stand for it is first."""
    rank = pl.col("status").replace_strict({"pass": 2, "not_covered": 1}, default=0)
    return [rank, -pl.col("utilisation").fill_null(float("inf"))]
