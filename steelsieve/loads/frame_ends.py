"""The ends of a model's frames: where they are, which way they face, and which frames can hold them."""

import numpy as np
import polars as pl

AXES = ("x", "y", "z")
ON_THE_LINE = 2.0  # mm
_POINTS_AT_A_TIME = 64


def _vectors(frame: pl.DataFrame, prefix: str = "") -> np.ndarray:
    return frame.select(f"{prefix}{axis}" for axis in AXES).to_numpy()


def _columns(prefix: str, vectors: np.ndarray) -> list[pl.Series]:
    return [pl.Series(f"{prefix}{axis}", values) for axis, values in zip(AXES, vectors.T, strict=True)]


def find_ends(frames: pl.DataFrame, points: pl.DataFrame) -> pl.DataFrame:
    """Two rows a frame, with the direction away from the point and the frame's local axes."""
    sides = [
        frames.select(
            "frame",
            "member",
            "is_column",
            "is_steel",
            point=side,
            released=f"released_{side}",
            end=pl.lit(end),
            passing=False,
        ).join(points, on="point", maintain_order="left")
        for end, side in enumerate(("start", "end"))
    ]
    along = _vectors(sides[1]) - _vectors(sides[0])
    length = np.linalg.norm(along, axis=1, keepdims=True)
    along = along / np.maximum(length, 1e-9)
    # The web lies in the vertical plane, or along X in a vertical member, until it is turned by `angle`.
    vertical = np.hypot(along[:, :1], along[:, 1:2]) < 1e-3
    sideways = np.cross(along, np.where(vertical, [1.0, 0.0, 0.0], [0.0, 0.0, 1.0]))
    sideways /= np.maximum(np.linalg.norm(sideways, axis=1, keepdims=True), 1e-9)
    web = np.cross(sideways, along)
    angle = np.radians(frames["angle"].to_numpy())[:, None]
    web, sideways = (
        web * np.cos(angle) + sideways * np.sin(angle),
        sideways * np.cos(angle) - web * np.sin(angle),
    )
    local = [*_columns("web_", web), *_columns("side_", sideways), pl.Series("length", length.ravel())]
    return pl.concat(
        side.with_columns(*_columns("away_", sign * along), *local)
        for side, sign in zip(sides, (1, -1), strict=True)
    )


def find_passing(ends: pl.DataFrame, points: pl.DataFrame) -> pl.DataFrame:
    """A row, like an end's, for each support or end that lies part way along a frame."""
    frames = ends.filter(pl.col("end") == 0)
    points = points.filter(pl.col("anchored") | pl.col("point").is_in(ends["point"].implode()))
    points = points.sort("z", "x", "y")
    origin, along, length = _vectors(frames), _vectors(frames, "away_"), frames["length"].to_numpy()
    tip = origin + along * length[:, None]
    low, high = (np.minimum(origin, tip) - ON_THE_LINE).T, (np.maximum(origin, tip) + ON_THE_LINE).T
    places = _vectors(points)
    found = [np.zeros((2, 0), np.int64)]
    for first in range(0, len(places), _POINTS_AT_A_TIME):
        xyz = places[first : first + _POINTS_AT_A_TIME]
        near = np.flatnonzero(_overlap(low, high, xyz.min(axis=0), xyz.max(axis=0)))
        point, boxed = np.nonzero(_overlap(low[:, near], high[:, near], xyz.T[:, :, None], xyz.T[:, :, None]))
        found.append(np.stack([first + point, near[boxed]]))
    point, frame = np.concatenate(found, axis=1)
    offset = places[point] - origin[frame]
    distance = (offset * along[frame]).sum(axis=1)
    off_line = np.linalg.norm(offset - distance[:, None] * along[frame], axis=1)
    on = (off_line < ON_THE_LINE) & (distance > ON_THE_LINE) & (distance < length[frame] - ON_THE_LINE)
    passed, passing = points[pl.Series(point[on])], frames[pl.Series(frame[on])]
    return passing.with_columns(*passed, passing=True)


def _overlap(low: np.ndarray, high: np.ndarray, least: np.ndarray, most: np.ndarray) -> np.ndarray:
    """Whether boxes overlap. Each argument is by axis first."""
    x, y, z = ((low[axis] <= most[axis]) & (high[axis] >= least[axis]) for axis in range(3))
    return np.asarray(x & y & z)


def outermost_first(contacts: pl.DataFrame, frames: int) -> np.ndarray:
    """The round in which each frame goes, when those attached at only one point are stripped in turn.

    A frame cannot hold one that outlasts it, as a bracket cannot hold its column. The rest never go.
    """
    frame, anchored = contacts["frame"].to_numpy(), contacts["anchored"].to_numpy()
    point = contacts["point"].rank("dense").to_numpy()
    rounds = np.full(frames, frames, np.int64)
    for number in range(frames):
        standing = rounds == frames
        shared = np.bincount(point, standing[frame])[point] > 1
        loose = standing & (np.bincount(frame, shared | anchored, frames) < 2)
        if not loose.any():
            break
        rounds[loose] = number
    return rounds
