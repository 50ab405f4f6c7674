"""What a model's geometry says about its members: which run on in line, and how their ends are held."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from steelsieve.kernels.records import PARTIAL, UNRESTRAINED

IN_LINE = 0.9999  # cosine of 0.8 degrees
ACROSS = 0.3  # least cosine between a member and a direction in which it is taken to hold another
ON_THE_LINE = 2.0  # mm
_POINTS_AT_A_TIME = 128

_AXES = ("x", "y", "z")


@dataclass
class Model:
    """Z is up.

    frames: member, is_column, start, end (point names), released_start, released_end, angle (degrees).
    points: point, x, y, z, supported.
    """

    frames: pl.DataFrame
    points: pl.DataFrame
    supports_known: bool


def read_geometry(model: Model) -> pl.DataFrame:
    """For each member: run, place and reversed; and at each end its restraint, if known, and position."""
    frames = model.frames.sort("member").with_row_index("frame")
    ends = _ends(frames, model.points)
    meetings = _meetings(ends, _passing_through(ends))
    ends = ends.join(meetings, on=["frame", "end"], how="left").sort("frame", "end")
    ends = _keep_mutual_joints(ends)

    met = pl.col("others").fill_null(0) > 0
    restraint = (
        pl.when(pl.col("partner").is_not_null())
        .then(pl.when("held_sideways").then(PARTIAL).otherwise(UNRESTRAINED))
        .when(pl.col("supported") | met)
        .then(PARTIAL)
        .otherwise(UNRESTRAINED if model.supports_known else None)
    )
    one_way = (
        pl.col("is_column")
        & met
        & ~pl.col("supported")
        & ~(pl.col("held_sideways") & pl.col("held_in_plane"))
    )
    ends = ends.with_columns(restraint=restraint, held_one_way=one_way)
    runs = _link(ends["partner"].fill_null(-1).to_numpy())
    starts, finishes = ends.filter(pl.col("end") == 0), ends.filter(pl.col("end") == 1)
    return pl.DataFrame({"member": starts["member"], **runs}).with_columns(
        starts["restraint"].alias("model_start"),
        finishes["restraint"].alias("model_end"),
        (starts["held_one_way"] | finishes["held_one_way"]).alias("held_one_way"),
        *(starts[axis].alias(f"{axis}_start") for axis in _AXES),
        *(finishes[axis].alias(f"{axis}_end") for axis in _AXES),
    )


def _vectors(frame: pl.DataFrame, prefix: str = "") -> np.ndarray:
    return frame.select(f"{prefix}{axis}" for axis in _AXES).to_numpy()


def _columns(prefix: str, vectors: np.ndarray) -> list[pl.Series]:
    return [pl.Series(f"{prefix}{axis}", values) for axis, values in zip(_AXES, vectors.T, strict=True)]


def _dot(one: str, other: str) -> pl.Expr:
    return pl.sum_horizontal(pl.col(f"{one}{axis}") * pl.col(f"{other}{axis}_other") for axis in _AXES)


def _ends(frames: pl.DataFrame, points: pl.DataFrame) -> pl.DataFrame:
    """Two rows a frame, with the direction away from the point and the frame's local axes."""
    sides = [
        frames.select(
            "frame", "member", "is_column", "angle", point=side, released=f"released_{side}", end=pl.lit(end)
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


def _passing_through(ends: pl.DataFrame) -> pl.DataFrame:
    """A row, like an end's, for each point that lies part way along a frame."""
    frames = ends.filter(pl.col("end") == 0)
    points = ends.unique("point").sort("z", "x", "y")
    origin, along, length = _vectors(frames), _vectors(frames, "away_"), frames["length"].to_numpy()
    tip = origin + along * length[:, None]
    low, high = np.minimum(origin, tip) - ON_THE_LINE, np.maximum(origin, tip) + ON_THE_LINE
    found = [frames.clear()]
    for some in points.iter_slices(_POINTS_AT_A_TIME):
        xyz = _vectors(some)
        near = np.flatnonzero(((low <= xyz.max(axis=0)) & (high >= xyz.min(axis=0))).all(axis=1))
        offset = xyz[:, None, :] - origin[near]
        distance = (offset * along[near]).sum(axis=2)
        off_line = np.linalg.norm(offset - distance[:, :, None] * along[near], axis=2)
        point, frame = np.nonzero(
            (off_line < ON_THE_LINE) & (distance > ON_THE_LINE) & (distance < length[near] - ON_THE_LINE)
        )
        found.append(frames[near[frame]].with_columns(some["point"].gather(point)))
    return pl.concat(found).with_columns(released=True)  # so that nothing is joined to it


def _meetings(ends: pl.DataFrame, passing: pl.DataFrame) -> pl.DataFrame:
    """For each end that meets other frames: what they hold, and the one that it could run on into."""
    pairs = ends.join(pl.concat([ends, passing]), on="point", suffix="_other").filter(
        pl.col("frame") != pl.col("frame_other")
    )
    in_line = _dot("away_", "away_") < -IN_LINE
    same_way_up = _dot("web_", "web_") > IN_LINE
    joins = in_line & same_way_up & ~(pl.col("released") | pl.col("released_other") | pl.col("supported"))
    # A column stands between the beams that meet it, and any member between two lengths of column.
    separates = ~in_line & (pl.col("is_column") | pl.col("is_column_other"))
    return pairs.group_by("frame", "end").agg(
        others=(~in_line).sum(),
        held_sideways=(_dot("side_", "away_").abs() > ACROSS).any(),
        held_in_plane=(_dot("web_", "away_").abs() > ACROSS).any(),
        partner=pl.when((joins.sum() == 1) & ~separates.any()).then(
            (2 * pl.col("frame_other").cast(pl.Int64) + pl.col("end_other")).filter(joins).first()
        ),
    )


def _keep_mutual_joints(ends: pl.DataFrame) -> pl.DataFrame:
    own = pl.int_range(pl.len())
    mutual = pl.col("partner").gather(pl.col("partner").fill_null(own)) == own
    return ends.with_columns(partner=pl.when(mutual).then("partner"))


def _link(partner: np.ndarray) -> dict[str, np.ndarray]:
    """Follow the joints from each end (2 × frame + end) to the end of its run, doubling the stride each time."""
    ends = np.arange(len(partner))
    onward = np.where(partner < 0, ends, partner ^ 1)  # across the joint, then along that frame
    steps = (partner >= 0).astype(np.int64)
    for _ in range(len(partner).bit_length()):
        steps, onward = steps + steps[onward], onward[onward]
    behind, ahead = onward[0::2], onward[1::2]
    is_reversed = ahead < behind
    return {
        "run": np.minimum(behind, ahead),
        "place": np.where(is_reversed, steps[1::2], steps[0::2]),
        "reversed": is_reversed,
    }
