"""What a model's geometry says about its members: which run on in line, and how their ends are held."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np
import polars as pl

from steelsieve.kernels.records import PARTIAL, UNRESTRAINED
from steelsieve.loads.frame_ends import AXES, find_ends, find_passing, outermost_first

IN_LINE = 0.9999  # cosine of 0.8 degrees
KINK = 0.85  # cosine of about 30 degrees
ACROSS = 0.3  # least cosine between a member and a direction in which it is taken to hold another

# What is true of a member if it is true of either end, and may make a pass wrong.
DOUBTS = ("held_one_way", "held_in_its_plane", "kinked", "bare_joint", "upside_down", "passes_a_support")


@dataclass
class Model:
    """Z is up.

    frames: FRAME_COLUMNS, in which start and end are points, and angle is in degrees.
    points: point, x, y, z, fixed_x, fixed_y, fixed_z, sprung.
    """

    FRAME_COLUMNS: ClassVar = (
        "member is_column is_beam is_steel start end released_start released_end angle".split()
    )

    frames: pl.DataFrame
    points: pl.DataFrame
    supports_known: bool

    @cached_property
    def contacts(self) -> pl.DataFrame:
        """Each frame's two ends in order, then the points that frames pass through."""
        points = self.points.with_columns(anchored=pl.any_horizontal("sprung", "^fixed_.$"))
        ends = find_ends(self.frames.sort("member").with_row_index("frame"), points).sort("frame", "end")
        return pl.concat([ends, find_passing(ends, points)])

    @cached_property
    def ranked_contacts(self) -> pl.DataFrame:
        """With `lasts`. A frame cannot hold one that has more of it."""
        contacts, count = self.contacts, self.frames.height
        # Without the supports, every column would seem to hang from the floor above.
        lasts = outermost_first(contacts, count) if self.supports_known else np.zeros(count)
        return contacts.with_columns(lasts=lasts[contacts["frame"].to_numpy()])

    def with_frames(self, frames: pl.DataFrame) -> "Model":
        return replace(self, frames=frames)

    def turned_to(self, webs: np.ndarray) -> "Model":
        """With the angles that point each frame's web along its vector."""
        plain = self.frames.with_columns(angle=0.0).with_row_index("frame")
        starts = find_ends(plain, self.points).filter(pl.col("end") == 0)
        sine, cosine = (
            (webs * starts.select(f"{local}_{axis}" for axis in AXES).to_numpy()).sum(axis=1)
            for local in ("side", "web")
        )
        return self.with_frames(
            self.frames.with_columns(angle=np.degrees(np.nan_to_num(np.arctan2(sine, cosine))))
        )


def read_geometry(model: Model) -> pl.DataFrame:
    """For each member: run, place and reversed; each end's position and any known restraint; the DOUBTS."""
    contacts = model.ranked_contacts
    ends = model.contacts.filter(~pl.col("passing"))
    meetings = _meetings(contacts)
    ends = ends.join(
        meetings.filter(~pl.col("passing")), on=["frame", "end"], how="left", maintain_order="left"
    )
    ends = _judge_ends(_keep_mutual_joints(ends), model.supports_known)

    propped = pl.concat(
        [
            meetings.filter("passing", "on_a_column")["frame"],
            contacts.filter("passing", _fixed_along("web_"))["frame"],
        ]
    )
    ends = ends.with_columns(passes_a_support=pl.col("frame").is_in(propped.implode()))
    runs = _link(ends["partner"].fill_null(-1).to_numpy())
    starts, finishes = ends.filter(pl.col("end") == 0), ends.filter(pl.col("end") == 1)
    return pl.DataFrame({"member": starts["member"], **runs}).with_columns(
        starts["restraint"].alias("model_start"),
        finishes["restraint"].alias("model_end"),
        *(
            ((side["restraint"] == UNRESTRAINED) & side["partner"].is_null()).alias(f"tip_{name}")
            for name, side in (("start", starts), ("end", finishes))
        ),
        *(starts[doubt] | finishes[doubt] for doubt in DOUBTS),
        *(
            side[axis].alias(f"{axis}_{name}")
            for name, side in (("start", starts), ("end", finishes))
            for axis in "xyz"
        ),
    )


def dot(one: str, other: str) -> pl.Expr:
    return pl.sum_horizontal(pl.col(f"{one}{axis}") * pl.col(f"{other}{axis}_other") for axis in AXES)


def _fixed_along(direction: str) -> pl.Expr:
    """Whether a support holds the point in one of a frame's local directions."""
    return pl.any_horizontal(
        pl.col(f"fixed_{axis}") & (pl.col(f"{direction}{axis}").abs() > ACROSS) for axis in AXES
    )


def _meetings(contacts: pl.DataFrame) -> pl.DataFrame:
    """For each end that meets other frames: what they hold, and the one that it could run on into.

    All the points part way along a frame share one row, marked `passing`.
    """
    others = contacts.drop("member", "^fixed_.$", "^side_.$", *AXES)
    pairs = contacts.join(others, on="point", suffix="_other").filter(
        pl.col("frame") != pl.col("frame_other")
    )
    alignment = dot("away_", "away_")
    in_line = alignment < -IN_LINE
    steel = pl.col("is_steel") & pl.col("is_steel_other")
    rigid = steel & ~pl.any_horizontal("released", "released_other", "passing_other")
    holds = (pl.col("lasts_other") >= pl.col("lasts")) & ~(in_line & steel)
    # A column that only stands on a beam is a load on it.
    underneath = pl.col("passing_other") | (pl.col("away_z_other") < 0)
    joins = pl.col("joins")
    found = (
        pairs.select(
            "frame",
            "end",
            "passing",
            "is_column",
            other=2 * pl.col("frame_other").cast(pl.Int64) + pl.col("end_other"),
            joins=rigid & in_line & (dot("web_", "web_") > IN_LINE) & ~_fixed_along("web_"),
            met=holds,
            goes_on=rigid & (alignment < -KINK) & ~_fixed_along("web_"),
            met_sideways=holds & (dot("side_", "away_").abs() > ACROSS),
            met_in_plane=holds & (dot("web_", "away_").abs() > ACROSS),
            on_a_column=holds & pl.col("is_column_other") & ~pl.col("is_column") & underneath,
        )
        .with_columns(other=pl.when(joins).then("other"))
        .group_by("frame", "end", "passing")
        .agg(
            joins.sum(),
            pl.col("other").max(),
            pl.col("is_column", "met", "goes_on", "met_sideways", "met_in_plane", "on_a_column").any(),
        )
    )
    # Only what holds a member in the plane of its web ends its span and its major-axis buckling length.
    divided = pl.when("is_column").then("met_in_plane").otherwise("on_a_column")
    return found.with_columns(
        partner=pl.when((joins == 1) & ~divided).then("other"), goes_on=pl.col("goes_on") & ~divided
    ).drop("is_column", "joins", "other")


def _judge_ends(ends: pl.DataFrame, supports_known: bool) -> pl.DataFrame:
    """Add each end's restraint, and what is doubtful about it."""
    ends = ends.with_columns(pl.col("met", "goes_on", "met_sideways", "met_in_plane").fill_null(False))
    joined, column = pl.col("partner").is_not_null(), pl.col("is_column")
    supported = pl.col("sprung") | _fixed_along("web_") | (pl.col("fixed_z") & ~column)
    sideways = pl.col("sprung") | _fixed_along("side_") | pl.col("met_sideways")
    in_plane = supported | pl.col("met_in_plane")
    held = ~joined & (supported | pl.col("met"))
    return ends.with_columns(
        restraint=pl.when(held | (joined & sideways))
        .then(PARTIAL)
        .when(joined | supports_known)
        .then(UNRESTRAINED),
        held_one_way=column & held & ~(sideways & in_plane),
        held_in_its_plane=~column & held & ~supported & ~sideways,
        kinked=held & pl.col("goes_on"),
        bare_joint=~column & joined & ~sideways,
        upside_down=~column & (pl.col("web_z") < -ACROSS),
    )


def _keep_mutual_joints(ends: pl.DataFrame) -> pl.DataFrame:
    own = pl.int_range(pl.len())
    mutual = pl.col("partner").gather(pl.col("partner").fill_null(own)) == own
    return ends.with_columns(partner=pl.when(mutual).then("partner"))


def _link(partner: np.ndarray) -> dict[str, np.ndarray]:
    """Follow the joints from each end (2 × frame + end) to the end of its run, in doubling strides."""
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
