"""The points of a study. None is stored: each is made from its number."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from steelsieve.optimise.goals import is_number
from steelsieve.optimise.keys import Refuse
from steelsieve.optimise.sweep.sobol import sobol

POINT = "point"  # numbered from 0
_DIGITS = 10  # so that three steps of 0.1 make 0.3
_FORMS = (
    "Give a value, a list, or a range: { min = 4, max = 12, step = 0.5 }, or count = 17 in place of step."
)


@dataclass(frozen=True)
class Axis:
    """A list, a range of `count` steps, or with no count a range to be sampled."""

    name: str
    count: int | None
    listed: tuple[Any, ...] = ()
    low: float = 0.0
    high: float = 0.0
    whole: bool = False

    @property
    def numeric(self) -> bool:
        return all(map(is_number, self.listed))

    def at(self, places: np.ndarray) -> pl.Series:
        """The values at these steps, or these fractions of a sampled range."""
        if self.listed:
            values = self.listed if self.numeric else tuple(map(text, self.listed))
            return pl.Series(self.name, values, strict=False).gather(places)
        steps = 1 if self.count is None else max(self.count - 1, 1)
        spread = (self.low + (self.high - self.low) / steps * places).round(_DIGITS)
        return pl.Series(self.name, spread.round().astype(np.int64) if self.whole else spread)


def text(value: object) -> str:
    return ("no", "yes")[value] if isinstance(value, bool) else str(value)


def read_axis(name: str, given: Any, refuse: Refuse) -> Axis | None:
    if isinstance(given, dict):
        return _read_range(name, given, refuse)
    values = given if isinstance(given, list) else [given]
    if values and all(
        isinstance(each, str | bool) or (is_number(each) and abs(each) < 1e15) for each in values
    ):
        return Axis(name, len(values), tuple(values))
    refuse(name, f"{given!r} cannot be used." if values else "the list is empty.", _FORMS)
    return None


def _read_range(name: str, given: Mapping[str, Any], refuse: Refuse) -> Axis | None:
    low, high, step, count = (given.get(key) for key in ("min", "max", "step", "count"))
    if given.keys() - {"step", "count"} != {"min", "max"} or len(given) > 3:
        refuse(name, f"a range cannot have the keys {', '.join(given) or 'none'}.", _FORMS)
    elif not all(is_number(each) and abs(each) < 1e15 for each in given.values()):
        refuse(name, "a range takes only finite numbers.", _FORMS)
    elif given["max"] < given["min"]:
        refuse(name, f"its max, {high}, is below its min, {low}.", "Exchange them.")
    elif step is not None and step < 10.0**-_DIGITS:
        refuse(name, f"{step} is not a step.", f"Give at least 1e-{_DIGITS}.")
    elif count is not None and not (type(count) is int and count >= 1):
        refuse(name, f"{count} is not a count.", "Give a whole number from 1.")
    elif step is None:
        return Axis(name, count, low=given["min"], high=given["min"] if count == 1 else given["max"])
    else:
        steps = math.floor((given["max"] - given["min"]) / step * (1 + 1e-12) + 1e-9)
        whole = type(low) is int and type(step) is int
        return Axis(name, steps + 1, low=given["min"], high=given["min"] + steps * step, whole=whole)
    return None


@dataclass(frozen=True)
class Space:
    """Every mix of the stepped axes, the first changing slowest; and at each mix, every sample."""

    axes: tuple[Axis, ...]
    samples: int = 1
    seed: int = 0

    @property
    def count(self) -> int:
        return self.samples * math.prod(axis.count or 1 for axis in self.axes)

    @property
    def swept(self) -> list[Axis]:
        return [axis for axis in self.axes if axis.count != 1]

    def find(self, name: str) -> Axis | None:
        return next((axis for axis in self.axes if axis.name == name), None)

    def strides(self) -> dict[str, int]:
        """How far apart the points are that differ by one step of each stepped axis."""
        stride, found = self.samples, {}
        for axis in reversed(self.axes):
            if axis.count:
                found[axis.name], stride = stride, stride * axis.count
        return found

    def points(self, numbers: np.ndarray) -> pl.DataFrame:
        strides, sampled = self.strides(), [axis for axis in self.axes if axis.count is None]
        columns = [
            axis.at(
                numbers // strides[axis.name] % axis.count
                if axis.count
                else sobol(numbers % self.samples, sampled.index(axis), self.seed)
            )
            for axis in self.axes
        ]
        return pl.DataFrame([pl.Series(POINT, numbers), *columns])

    def rehearsal(self) -> np.ndarray:
        """A few points that show most faults: each value of a list, and each end, from both far corners."""
        strides, numbers = self.strides(), [0, self.count - 1]
        for axis in self.axes:
            if axis.count:
                steps = np.arange(min(axis.count, 500)) if axis.listed else np.array([axis.count - 1])
                numbers += [*(steps * strides[axis.name]), *(self.count - 1 - steps * strides[axis.name])]
        return np.unique(numbers)
