"""Puts connections to the kernels: which layouts to sweep, under which loads."""

from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.connections.job import ConnectionJob, distinct
from steelsieve.checks.connections.models import MODELS, Model, kernel_of
from steelsieve.kernels.joints.records import AXES, LAYOUT, LIGHTEST, MEASURE, TASK
from steelsieve.kernels.nzs3404.connections.bolts import CATEGORIES

_TASKS_A_BATCH = 128
c = pl.col


class Bench(NamedTuple):
    """All that a sweep reads, besides its tasks."""

    model: Model
    joints: np.ndarray
    loads: np.ndarray
    choices: np.ndarray
    threads: int

    def run(self, tasks: np.ndarray) -> np.ndarray:
        """Carries out the tasks in place. They share nothing, so the thread count changes no result."""
        kernel = kernel_of(self.model)

        def work(start: int) -> None:
            layout = np.zeros(1, LAYOUT)
            some = tasks[start : start + step]
            kernel(some, self.joints, self.loads, self.choices, layout, layout.view(np.float64))

        step = _TASKS_A_BATCH if self.threads > 1 else max(len(tasks), 1)
        if len(tasks) <= step:
            work(0)
        else:
            with ThreadPoolExecutor(self.threads) as pool:
                list(pool.map(work, range(0, len(tasks), step)))
        return tasks


class Problems(NamedTuple):
    """The different problems of one model. Connections in a group, or alike, share one."""

    bench: Bench
    tasks: np.ndarray
    numbers: np.ndarray  # of the connections
    task_of: np.ndarray  # each connection's


def pose(job: ConnectionJob, name: str) -> Problems:
    model, frame = MODELS[name], job.connections.filter(c("solvable"), c("model") == name)
    team = pl.when(c("group").is_null()).then("number").otherwise(c("number").min().over("group"))
    frame = frame.with_columns(
        team=team, bolt_category=c("bolt_category").cast(pl.Enum(CATEGORIES)).to_physical()
    )
    spaces, choices = _spaces(model, frame)
    frame = frame.with_columns(space=distinct(spaces)[1], place=pl.int_range(pl.len()))

    bare = job.loads.copy()
    bare["ends"] = 0.0
    cases = job.cases.select("number", "joint", "size", load=distinct(bare)[1], at=pl.int_range(pl.len()))
    cases = (
        cases.join(frame.select("number", "team"), on="number")
        .with_columns(ends=c("number").n_unique().over("team", "joint"))
        .unique(["team", "load"])
        .sort("team", "size", "load")
        .with_columns(ends=c("ends") * pl.struct("team", "joint").is_first_distinct())
        .with_row_index("row")
    )
    loads = job.loads[cases["at"].to_numpy()]
    loads["ends"] = cases["ends"].to_numpy()
    teams = cases.group_by("team", maintain_order=True).agg(
        first=c("row").min(), count=pl.len(), key=pl.format("{}x{}", "load", "ends").str.join(" ")
    )
    teams = teams.join(frame.select("space", "place", team="number"), on="team", maintain_order="left")
    teams = teams.with_columns(task=pl.struct("key", "space").rank("dense") - 1)
    posed = teams.unique("task", keep="first").sort("task")
    tasks = spaces[posed["place"].to_numpy()]
    tasks["first_load"], tasks["end_load"] = posed["first"], posed["first"] + posed["count"]
    tasks["aim"], tasks["limit"] = LIGHTEST, job.limit
    task_of = frame.join(teams, on="team", how="left", maintain_order="left")["task"].to_numpy()
    bench = Bench(model, job.joints, loads, choices, job.threads)
    return Problems(bench, tasks, frame["number"].to_numpy(), task_of)


def _spaces(model: Model, frame: pl.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """A TASK for each row, with just its choices filled in; and the values that those point into."""
    tasks, pool = np.zeros(frame.height, TASK), list[float]()
    for place, name in enumerate(AXES):
        axis = model.axes.get(name)
        stock = axis.choices if axis else ()
        if axis is None:
            given = np.full(
                frame.height,
                model.fixed.get(name, float(name in ("rows", "columns"))),
            )
        else:
            value = c(axis.column).cast(pl.Float64)
            if axis.idle is not None:
                value = pl.when(axis.idle.fill_null(False).all().over("team")).then(0.0).otherwise(value)
            if count := {"pitch": "rows", "gauge": "columns"}.get(name):  # a lone line has no spacing
                value = value.fill_null(pl.when(c(count) == 1, count in model.axes).then(axis.choices[0]))
            given = frame.select(value).to_series().to_numpy()
        blank = np.isnan(given)
        values, numbers = np.unique(np.where(blank, 0.0, given), return_inverse=True)
        tasks["first"][:, place] = len(pool) + np.where(blank, 0, len(stock) + numbers)
        tasks["count"][:, place] = np.where(blank, len(stock), 1)
        pool += [*stock, *values]
    return tasks, np.array(pool)


def narrowed(tasks: np.ndarray, low: np.ndarray, count: np.ndarray | int, aim: int) -> np.ndarray:
    """Tasks over `count` of each axis's choices, starting from the one numbered `low`."""
    narrow = np.array(np.broadcast_to(tasks, len(low)))
    narrow["first"] += low.astype(np.int32)
    narrow["count"], narrow["aim"] = count, aim
    return narrow


def measure(job: ConnectionJob, problems: Problems, chosen: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each connection's own TASK, carried out for the layout chosen for its problem; and that layout."""
    tasks = narrowed(problems.tasks[problems.task_of], chosen[problems.task_of], 1, MEASURE)
    owners = job.cases["number"].to_numpy()
    tasks["first_load"] = np.searchsorted(owners, problems.numbers)
    tasks["end_load"] = np.searchsorted(owners, problems.numbers, side="right")
    return problems.bench._replace(loads=job.loads).run(tasks), problems.bench.choices[tasks["first"]]
