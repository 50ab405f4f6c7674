"""Takes a study's points to the command that it runs, and joins their inputs to the results."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from steelsieve.optimise.batch.driver import chunk_size
from steelsieve.optimise.sweep import building, built_in, tabular
from steelsieve.optimise.sweep.solving import solve
from steelsieve.optimise.sweep.space import POINT
from steelsieve.optimise.sweep.statics import CONTINUOUS
from steelsieve.optimise.sweep.study import CAPACITIES, CONNECT, SIZE, Evaluate, Evaluated, Study
from steelsieve.tables import Fault, InputError

_MOST_POINTS_A_CHUNK = 64_000  # of the cheapest kind


def _evaluator(study: Study) -> Evaluate:
    by_run = {CAPACITIES: tabular.capacities, CONNECT: tabular.connections}
    return by_run.get(study.run, building.evaluate if study.files else built_in.evaluate)


def points_a_chunk(study: Study) -> int:
    structure, spans = study.space.find("structure"), study.space.find("spans")
    cost = 8_000 if study.files else 16 if study.run == CONNECT else 1
    if structure and CONTINUOUS in structure.listed:
        cost = math.ceil(max(spans.listed or [spans.high]) if spans else 2) ** 2
    most = max(_MOST_POINTS_A_CHUNK // (cost * (8 if study.solved else 1)), 1)
    return chunk_size(2 * study.space.count, most // 8, most)


@contextmanager
def _at_the_inputs(study: Study) -> Iterator[None]:
    """The tables that points are turned into are ours, so their rows mean nothing to the user."""
    try:
        yield
    except InputError as error:
        faults: dict[object, Fault] = {}
        for fault in error.faults:
            if fault.source == study.inputs_place or (
                fault.source == "--set" and study.space.find(fault.column or "")
            ):
                fault = replace(
                    fault, source=f"{study.inputs_place} {fault.column or ''}".strip(), row=None, column=None
                )
                if "the same kind of fault" not in fault.problem:
                    faults.setdefault((fault.source, re.sub(r"point \d+.*", "", fault.problem)), fault)
            else:
                faults[fault] = fault
        raise InputError(faults.values()) from None


def rehearse(study: Study, threads: int) -> None:
    """Meet most faults before the work starts."""
    points = study.space.points(study.space.rehearsal())
    if study.files:
        points = points.unique(
            [name for name in points.columns[1:] if not building.is_scale(name)] or [POINT],
            keep="first",
            maintain_order=True,
        ).head(8)
    ends = (
        [study.solved.at(np.full(points.height, step)) for step in (0, (study.solved.count or 1) - 1)]
        if study.solved
        else []
    )
    with _at_the_inputs(study):
        for each in [points.with_columns(end) for end in ends] or [points]:
            _evaluator(study)(study, each, threads)


def evaluate(study: Study, numbers: np.ndarray, threads: int) -> Evaluated:
    """Each point's number, its inputs and its results."""
    points, at = study.space.points(numbers), _evaluator(study)
    with _at_the_inputs(study):
        found = (
            solve(study, study.solved, at, points, threads) if study.solved else at(study, points, threads)
        )
    left_open = [
        axis.name
        for axis in study.space.axes
        if "" in axis.listed or (study.run, axis.name) == (SIZE, "grade")
    ]
    frame = found.frame.rename({name: f"chosen_{name}" for name in left_open}, strict=False)
    inputs = points if frame.height == points.height else points[np.searchsorted(numbers, frame[POINT])]
    return found._replace(frame=inputs.hstack(frame.drop(points.columns, strict=False)))
