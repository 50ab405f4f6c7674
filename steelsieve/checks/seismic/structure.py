"""The jointed members with their sections, and their actions in the earthquake part of each combination."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.loads.seismic.categories import group_max
from steelsieve.loads.seismic.joints import Frames

TINY = 1e-9


class Shaking(NamedTuple):
    """By member and combination. A frame whose results have no signs has their sizes instead."""

    N: np.ndarray
    gravity_N: np.ndarray
    M: np.ndarray  # by member, end and combination; about x
    My: np.ndarray
    V: np.ndarray  # dM/dx
    unsigned: np.ndarray


def find_shaking(frames: Frames, peaks: np.ndarray, earthquake: np.ndarray, gravity: np.ndarray) -> Shaking:
    """`earthquake` and `gravity` are load factors, by case and combination."""
    present = peaks["present"]
    N = np.where(peaks["most_N"] >= -peaks["least_N"], peaks["most_N"], peaks["least_N"]) * present
    M = peaks["M"] * present[:, :, None, None]
    # A spectrum's results are all positive, which those of no sideways load are.
    enveloped = group_max(1.0 * (peaks["enveloped"] & present), frames.frame) > 0
    negative = group_max(1.0 * (peaks["negative"] & present), frames.frame) > 0
    loaded = group_max(1.0 * ((N != 0) | M.any(axis=(2, 3))), frames.frame) > 0
    unsigned = ((enveloped | (loaded & ~negative)) @ (earthquake != 0))[frames.frame]

    def combined(values: np.ndarray, sizes: np.ndarray | None = None) -> np.ndarray:
        return np.where(
            unsigned, (abs(values) if sizes is None else sizes) @ abs(earthquake), values @ earthquake
        )

    def at_ends(axis: int) -> np.ndarray:
        return np.stack([combined(M[:, :, axis, end]) for end in range(2)], axis=1)

    span, bent = np.maximum(peaks["span"], TINY), M[:, :, MAJOR].any(axis=2) & (peaks["span"] > 0)
    slope = np.where(bent, (M[:, :, MAJOR, 1] - M[:, :, MAJOR, 0]) / span, peaks["V"] * present)
    size = np.where(bent, abs(M[:, :, MAJOR]).sum(axis=2) / span, peaks["V"] * present)
    return Shaking(combined(N), N @ gravity, at_ends(MAJOR), at_ends(MINOR), combined(slope, size), unsigned)


@dataclass
class Structure:
    """Arrays are row for row with `frames`. A side is a joint with one of its columns' axes."""

    frames: Frames
    profiles: np.ndarray
    sections: np.ndarray
    details: np.ndarray
    shaking: Shaking
    cap: np.ndarray  # 12.3.3.4, as a factor on the earthquake actions
    floor: np.ndarray  # the factor that Cs or a dual system calls for

    def __post_init__(self) -> None:
        frames = self.frames
        self.column = frames.stack >= 0
        self.side = 2 * frames.joints + frames.axis[:, None]
        self.line = 2 * frames.frame + frames.axis
        self.at_column = frames.at_joint(self.column)[frames.joints]
        rise = frames.levels[frames.joints[:, ::-1]] - frames.levels[frames.joints]
        # By end: the downward force on the joint from a unit compression, and from a unit dM/dx.
        self.sine = np.clip(rise / self.profiles["length"][:, None], -1.0, 1.0)
        self.sense = np.array([1.0, -1.0])

    def having(self, role: int) -> np.ndarray:
        return np.asarray(self.profiles["role"] == role)

    def sum_by_side(self, values: np.ndarray) -> np.ndarray:
        """Of values by member and end."""
        total = np.zeros((2 * len(self.frames.names), *values.shape[2:]))
        np.add.at(total, self.side, values)
        return total

    def max_by_side(self, values: np.ndarray) -> np.ndarray:
        flat = values.reshape(-1, *values.shape[2:])
        return group_max(flat, self.side.ravel(), 2 * len(self.frames.names))

    def of_columns(self, major: np.ndarray, minor: np.ndarray, reduce: np.ufunc, start: float) -> np.ndarray:
        """By side, of the columns' values by member and end."""
        found = np.full((2 * len(self.frames.names), *major.shape[2:]), start)
        for axis, values in enumerate((major, minor)):
            reduce.at(found, 2 * self.frames.joints[self.column] + axis, values[self.column])
        return found

    def sized(self, force: np.ndarray) -> np.ndarray:
        """Forces by member, end and combination, without their signs where the results have none."""
        return np.asarray(np.where(self.shaking.unsigned[:, None], abs(force), force))

    def downward(self) -> np.ndarray:
        """By member, end and combination: the analysis's force on the joint. Columns give none."""
        shaking, brace = self.shaking, self.having(r.BRACE)[:, None, None]
        by_brace, by_beam = (
            self.sine[..., None] * shaking.N[:, None],
            self.sense[:, None] * shaking.V[:, None],
        )
        force = np.where(brace, by_brace, by_beam) * ~self.column[:, None, None]
        return self.sized(force)


def both_ends(values: np.ndarray) -> np.ndarray:
    return np.stack([values, values], axis=1)


class Drive(NamedTuple):
    """What one kind of frame does at overstrength. Each is 0 for the members of other kinds."""

    demand: np.ndarray  # by member and combination: how near it is to its overstrength
    factor: np.ndarray  # by member, end and combination: on the earthquake actions of those that it meets
    down: np.ndarray  # likewise: its force on the joint
    down_above: np.ndarray  # the same, for the columns of lower storeys
