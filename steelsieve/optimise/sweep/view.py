"""Chooses the points of a study that its report draws."""

from itertools import islice, product

import numpy as np

from steelsieve.checks.studied import View
from steelsieve.loads.wording import some_of
from steelsieve.optimise.sweep.space import Axis
from steelsieve.optimise.sweep.study import Study

MOST_PANELS = 12
_MOST_STEPS, _MOST_SAMPLES = 120, 2048  # along one side of a panel, and in one panel


def _spread(count: int, most: int) -> np.ndarray:
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(np.int64))


def choose_view(study: Study) -> tuple[View, np.ndarray]:
    """Two inputs span each panel, and the rest choose the panel. Also gives the points' numbers."""
    space = study.space
    # Samples can be drawn only against one another. Then come the inputs with most to show.
    ranked = sorted(
        space.swept, key=lambda axis: (axis.count is not None, -min(axis.count or 0, 4), not axis.numeric)
    )
    spare = (axis for axis in ranked if axis.name not in study.plotted)
    x, y = (next(spare, None) if name is None else space.find(name) for name in study.plotted)
    others = [axis for axis in space.swept if axis.count and axis not in (x, y)]
    strides, room, steps = space.strides(), MOST_PANELS, dict[Axis, np.ndarray]()
    for axis in sorted(others, key=lambda axis: (axis.numeric, axis.count)):
        steps[axis] = _spread(axis.count or 1, room)
        room //= len(steps[axis])
    panels = [
        sum(strides[axis.name] * step for axis, step in zip(steps, each, strict=True))
        for each in islice(product(*steps.values()), MOST_PANELS)
    ]
    numbers = np.add.outer(np.array(panels, np.int64), np.arange(min(space.samples, _MOST_SAMPLES)))
    for side in (x, y):
        if side and side.count:
            numbers = np.add.outer(
                numbers, strides[side.name] * _spread(side.count, _MOST_STEPS if space.samples == 1 else 8)
            )
    view = View(
        run=study.run,
        points=space.count,
        inputs={axis.name: describe(axis) for axis in study.inputs},
        x=x.name if x else None,
        y=y.name if y else None,
        panels=[axis.name for axis in others],
        sampled=space.samples > 1,
        solved=study.solved.name if study.solved else None,
        decimals=_decimals(study.solved) if study.solved else 0,
        building=bool(study.files),
    )
    return view, np.unique(numbers)


def _decimals(axis: Axis) -> int:
    return max(len(f"{value:.10f}".rstrip("0").partition(".")[2]) for value in axis.at(np.arange(2)))


def describe(axis: Axis) -> str:
    if axis.listed:
        values = axis.at(np.arange(len(axis.listed))).to_list()
        return some_of([f"{value:g}" if axis.numeric else value for value in values])
    between = f"{axis.low:g} to {axis.high:g}"
    return f"{between}, sampled" if axis.count is None else f"{between}, {axis.count:,} values"
