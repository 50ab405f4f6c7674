"""The shapes that can be searched, their usual ranges, and the grid of choices that a problem makes."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.stock import PLATES

SPACING, GRADE = "stiffener_spacing_mm", "grade"
_HEAVY_PLATES = (*PLATES, 55.0, 60.0, 70.0, 80.0, 90.0, 100.0)
_SHEETS = (0.42, 0.48, 0.55, 0.6, 0.75, 0.95, 1.0, 1.15, 1.2, 1.45, 1.5, 1.9, 2.4, 3.0)
# One stock thickness is a large step, which takes several of width or depth to make up for.
_REACH = {"d_mm": 4, "b_mm": 6, "b1_mm": 3, "b2_mm": 6, "lip_mm": 2, SPACING: 4, GRADE: 2}


class Range(NamedTuple):
    """In steps, or else over stock thicknesses."""

    min: float
    max: float
    step: float | None = None
    stock: tuple[float, ...] = ()
    always: bool = True  # searched even if the problem does not mention it

    def values(self) -> tuple[float, ...]:
        if self.step is None:
            return tuple(each for each in self.stock if self.min <= each <= self.max)
        count = math.floor((self.max - self.min) / self.step + 1e-9) + 1
        return tuple((self.min + self.step * np.arange(count, dtype=float)).round(4).tolist())


class Form(NamedTuple):
    prefix: str  # of a section's name
    rivals: str  # the catalogue's families to compare with, unless the members name their own
    ranges: dict[str, Range]


_WIDTH, _FLANGE = Range(150, 600, 25), Range(8, 50, stock=_HEAVY_PLATES)
_WELDED = {
    "d_mm": Range(300, 2000, 50),
    "b_mm": _WIDTH,
    "tf_mm": _FLANGE,
    "tw_mm": Range(5, 25, stock=_HEAVY_PLATES),
}
_STIFFENED = {SPACING: Range(500, 3000, 250, always=False)}
_UNEQUAL = {"b2_mm": _WIDTH._replace(always=False), "tf2_mm": _FLANGE._replace(always=False)}
_LIPPED = {
    "d_mm": Range(100, 350, 10),
    "b1_mm": Range(40, 120, 5),
    "b2_mm": Range(40, 120, 5, always=False),
    "lip_mm": Range(10, 30, 2),
    "lip_angle_deg": Range(45, 90, 15, always=False),
    "t_mm": Range(1.0, 3.0, stock=_SHEETS),
    "ri_mm": Range(5, 5, 1),
}
_HAT = _LIPPED | {
    "d_mm": Range(30, 150, 5),
    "b1_mm": Range(20, 80, 5),
    "b2_mm": Range(15, 40, 5),
    "lip_mm": Range(6, 14, 2, always=False),
    "t_mm": Range(0.55, 1.5, stock=_SHEETS),
    "ri_mm": Range(2, 2, 1),
}
FORMS = {
    shapes.WELDED_I: Form("PG", "UB UC WB WC", _WELDED | _UNEQUAL | _STIFFENED),
    shapes.BOX: Form("BOX", "RHS SHS WB WC", _WELDED | _STIFFENED),
    shapes.LIPPED_CEE: Form("CEE", "C", _LIPPED),
    shapes.LIPPED_ZED: Form("ZED", "Z", _LIPPED),
    shapes.TOP_HAT: Form("HAT", "C Z", _HAT),
}


@dataclass(frozen=True)
class Grid:
    """A point is a row of indices, one for each axis. Axes are named as the results' columns are."""

    shape: str
    axes: dict[str, tuple[Any, ...]]
    coil_width: float = math.inf

    @property
    def cold_formed(self) -> bool:
        return self.shape in shapes.COLD_FORMED

    @property
    def sizes(self) -> tuple[int, ...]:
        return tuple(map(len, self.axes.values()))

    @property
    def count(self) -> int:
        return math.prod(self.sizes)

    def numbers(self, points: np.ndarray) -> np.ndarray:
        return np.asarray(np.ravel_multi_index(tuple(points.T), self.sizes))

    def points(self, numbers: np.ndarray) -> np.ndarray:
        return np.column_stack(np.unravel_index(numbers, self.sizes))

    def sections(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Points that differ only in their stiffeners share a section: the first of each, and each one's."""
        bare = self.numbers(points * (np.array(list(self.axes)) != SPACING))
        return np.unique(bare, return_index=True, return_inverse=True)[1:]

    def choices(self, points: np.ndarray) -> pl.DataFrame:
        """Named as the catalogue's own columns are, without units."""
        return pl.DataFrame(
            pl.Series(axis.removesuffix("_mm").removesuffix("_deg"), values).gather(indices)
            for (axis, values), indices in zip(self.axes.items(), points.T, strict=True)
        )

    def nearest(self, section: dict[str, Any]) -> np.ndarray:
        """The point most like a catalogue row. A choice that the row does not bear on is the last."""
        point = []
        for axis, values in self.axes.items():
            own = section.get(axis.removesuffix("_mm").removesuffix("_deg"))
            if axis == GRADE or not own:
                point.append(values.index(own) if own in values else len(values) - 1)
            else:
                point.append(int(np.abs(np.array(values) - own).argmin()))
        return np.array(point)

    def reach(self, most: int) -> np.ndarray:
        """Steps each way along each axis that make a neighbourhood of at most so many points."""
        reach = np.array([_REACH.get(axis, 1) for axis in self.axes])
        while (widths := np.minimum(2 * reach + 1, self.sizes)).prod() > most and reach.max() > 1:
            reach[np.argmax(widths * (reach > 1))] -= 1
        return reach

    def around(self, point: np.ndarray, reach: np.ndarray) -> np.ndarray:
        low, high = (point - reach).clip(0), np.minimum(point + reach + 1, self.sizes)
        return np.asarray(low + np.indices(high - low).reshape(len(low), -1).T)
