"""Chunks of a load set that stays in its files. Each worker reads its own."""

from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.job import Job, RunOptions, prepare
from steelsieve.checks.members import screen_verdicts
from steelsieve.checks.names import UNCOVERED
from steelsieve.kernels.verdicts import TOO_DEEP, TOO_WIDE
from steelsieve.loads.options import LoadOptions, Whole
from steelsieve.optimise.batch.crews import in_order
from steelsieve.optimise.batch.driver import ORDER, Chunk, Driver
from steelsieve.optimise.batch.held import Conclude
from steelsieve.optimise.batch.plan import make_plan
from steelsieve.optimise.batch.shelves import Shelves, shelve, sort_slab
from steelsieve.optimise.batch.store import Part
from steelsieve.optimise.batch.survey import Survey
from steelsieve.optimise.offers import passing
from steelsieve.optimise.seismic_actions import with_seismic_actions
from steelsieve.tables import Table

Signs = tuple[float, float]  # of the table's shears, by axis
_NOBODY = np.zeros(0, np.int64)


class Filed(NamedTuple):
    """What is to be done, and to what."""

    found: Survey
    loads: LoadOptions
    run: RunOptions
    command: str
    conclude: Conclude


class _Shared(NamedTuple):
    filed: Filed
    shelves: Shelves


class _Task(NamedTuple):
    chunk: int
    signs: Signs
    witnesses: np.ndarray = _NOBODY
    their_forces: tuple[pl.DataFrame, ...] = ()


def _prepare(shared: _Shared, task: _Task, threads: int) -> tuple[Job, np.ndarray]:
    """The chunk's job, and each member's place in the whole run: -1 if it belongs to another chunk."""
    (found, loads, run, command, _), shelves = shared
    tables = shelves.tables(task.chunk, task.witnesses, list(task.their_forces))
    run = replace(run, threads=threads, whole=Whole(found.cases, task.signs))
    job = with_seismic_actions(prepare(tables, loads, run, given_sections=command == "check"))
    places = shelves.owners_of(Table("", None, job.load_set.members.select("member")))
    return job, np.where(shelves.plan.chunk_of[places] == task.chunk, places, -1)


def _conclude(shared: _Shared, task: _Task, threads: int) -> Part:
    job, places = _prepare(shared, task, threads)
    frame, about = shared.filed.conclude(job, places)
    return Part(
        frame,
        about | {"votes": job.load_set.members["shear_votes"].to_numpy()[places >= 0].sum(axis=0).tolist()},
    )


def _worst(verdicts: pl.DataFrame) -> pl.DataFrame:
    """For each candidate, the member that uses it most, of each kind that the results tell apart."""
    ranked = verdicts.sort("passes", "utilisation", "member", descending=[False, True, False])
    return ranked.unique(["row", "kind"], keep="first").sort(ORDER, "row", "kind")


def _testify(shared: _Shared, task: _Task, threads: int) -> Part:
    job, places = _prepare(shared, task, threads)
    _, member_of, verdicts = screen_verdicts(job)
    kinds = (
        verdicts["rules"] & (TOO_DEEP | TOO_WIDE | UNCOVERED) != 0,
        (verdicts["rescue_flat"] > 0) & (verdicts["rules"] == 0),
        job.load_set.members.select(pl.col("has_forces") & ~pl.col("unsupported"))
        .to_series()
        .to_numpy()[member_of],
    )
    frame = pl.DataFrame(
        {
            ORDER: places[member_of],
            "member": job.load_set.members["member"][member_of],
            "row": verdicts["row"],
            "kind": sum(kind.astype(np.int64) << bit for bit, kind in enumerate(kinds)),
            "passes": passing(job, verdicts),
            "utilisation": verdicts["utilisation"],
        }
    )
    return Part(_worst(frame.filter(pl.col(ORDER) >= 0)), {})


def _forces_of(shared: _Shared, task: _Task, _: int) -> list[pl.DataFrame]:
    frames = (shared.shelves.forces(number, task.chunk) for number in range(len(shared.filed.found.datasets)))
    return [
        _of_members(shared.shelves, frame, task.witnesses).cast({pl.Categorical: pl.String})
        for frame in frames
    ]


def _of_members(shelves: Shelves, frame: pl.DataFrame, members: np.ndarray) -> pl.DataFrame:
    return frame.filter(np.isin(shelves.owners_of(Table("", None, frame)), members))


def _tasks(shared: _Shared, driver: Driver, signs: Signs) -> list[_Task]:
    """A group's size is settled by its few worst members. These witnesses join each of the group's chunks."""
    plan = shared.shelves.plan
    tasks = [_Task(number, signs) for number in range(len(plan.members))]
    parted = [
        _chunk("witnesses", shared, task) for task in tasks if plan.shared_group[task.chunk] is not None
    ]
    worst: dict[int | None, pl.DataFrame] = {}
    for chunk, (frame, _) in driver.run(
        _testify, shared, lambda: parted, sum(chunk.size for chunk in parted)
    ):
        group = plan.shared_group[chunk.task.chunk]
        worst[group] = _worst(pl.concat([worst.get(group, frame), frame]))
    for group, frame in worst.items():
        witnesses = frame[ORDER].unique().to_numpy()
        homes = np.unique(plan.chunk_of[witnesses]).tolist()
        found = in_order(driver.crew, _forces_of, shared, [_Task(home, signs, witnesses) for home in homes])
        for number in (number for number, each in enumerate(plan.shared_group) if each == group):
            others = (
                [part.clear() if home == number else part for part in parts]
                for home, parts in zip(homes, found, strict=True)
            )
            forces = tuple(pl.concat(parts, how="vertical_relaxed") for parts in zip(*others, strict=True))
            tasks[number] = _Task(number, signs, witnesses, forces)
    return tasks


def _chunk(stage: str, shared: _Shared, task: _Task) -> Chunk:
    signs = "".join("p" if sign > 0 else "n" for sign in task.signs)
    return Chunk(f"{stage}-{signs}-{task.chunk}", len(shared.shelves.plan.members[task.chunk]), task)


def _signs(votes: np.ndarray) -> Signs:
    major, minor = np.where(votes < 0, -1.0, 1.0).tolist()
    return major, minor


def run_filed(filed: Filed, driver: Driver, most_members: int) -> Iterator[dict[str, Any]]:
    """What each chunk has to say. The driver is left with their rows."""
    plan = make_plan(filed.found, most_members, by_group=filed.command == "size")
    shelves = shelve(filed.found, plan, driver.store.folder() if any(plan.scattered) else None)
    shared, signs = _Shared(filed, shelves), _settled(driver) or (1.0, 1.0)
    last = [_chunk("members", shared, _Task(number, signs)) for number in range(len(plan.members))]
    if driver.store.lasting and all(driver.store.get(chunk.name) for chunk in last):
        abouts = [part.about for _, part in driver.run(_conclude, shared, lambda: last, len(plan.chunk_of))]
        if _signs(np.sum([about["votes"] for about in abouts], axis=0)) == signs:
            return iter(abouts)
    unsorted = [slab for slab in shelves.scattered_slabs() if not shelves.sorted_path(slab).exists()]
    for _ in driver.crew.map(_sort, shared, unsorted):
        pass
    # The whole table votes on the sign of its shears. The first chunk's vote is a good guess.
    for guessing in (True, False, False):
        abouts, voted = _attempt(shared, driver, signs, guessing=guessing)
        if voted == signs:
            break
        signs = voted
        driver.store.put("signs", Part(pl.DataFrame({"sign": signs}), {}))
    for slab in shelves.scattered_slabs():
        with suppress(OSError):
            shelves.sorted_path(slab).unlink()
    return iter(abouts)


def _settled(driver: Driver) -> Signs | None:
    part = driver.store.get("signs")
    return None if part is None else _signs(part.frame["sign"].to_numpy())


def _sort(shared: _Shared, slab: Any, threads: int) -> None:
    sort_slab(shared.shelves, slab, threads)


def _attempt(
    shared: _Shared, driver: Driver, signs: Signs, *, guessing: bool
) -> tuple[list[dict[str, Any]], Signs]:
    chunks = [_chunk("members", shared, task) for task in _tasks(shared, driver, signs)]
    abouts, votes = [], np.zeros(2, np.int64)
    with closing(driver.run(_conclude, shared, lambda: chunks, len(shared.shelves.plan.chunk_of))) as parts:
        for _, part in parts:
            abouts.append(part.about)
            votes += part.about["votes"]
            if guessing and len(abouts) == 1 and (votes * signs < 0).any():
                break
    return abouts, _signs(votes)
