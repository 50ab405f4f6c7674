"""--restraints from-model: restraints where other members frame in, part way along a member."""

import polars as pl

from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.geometry import Model, dot
from steelsieve.loads.runs import FLANGES

SQUARE_ENOUGH = 0.7  # cosine between the other member and this one's side: within about 45 degrees
UPRIGHT = 0.7  # sine of a web's slope, past which one flange is the upper


def propose_restraints(model: Model) -> pl.DataFrame:
    """`proposed_top` and `proposed_bottom`, as restraints cells.

    A rigid joint is P. A pinned one is L on the upper flange, and nothing where neither flange is the upper.
    """
    contacts = model.ranked_contacts
    starts = contacts.filter(~pl.col("passing"), pl.col("end") == 0).select("frame", *AXES)
    distance = pl.sum_horizontal((pl.col(axis) - pl.col(f"{axis}_start")) ** 2 for axis in AXES).sqrt()
    rigid = pl.col("passing_other") | ~pl.col("released_other")
    joints = (
        contacts.filter("passing", "is_steel")
        .join(contacts, on="point", suffix="_other")
        .filter(pl.col("lasts_other") >= pl.col("lasts"), dot("side_", "away_").abs() > SQUARE_ENOUGH)
        .join(starts, on="frame", suffix="_start")
        .group_by("member", at=distance.round(1))
        .agg(rigid=rigid.any(), web_z=pl.col("web_z").first())
        .sort("member", "at")
    )
    word = pl.format("{}{}", "at", pl.when("rigid").then(pl.lit("P")).otherwise(pl.lit("L")))
    held = {
        "top": pl.col("rigid") | (pl.col("web_z") > UPRIGHT),
        "bottom": ~pl.col("rigid") & (pl.col("web_z") < -UPRIGHT),
    }
    return joints.group_by("member").agg(
        word.filter(held[flange]).str.join(" ").replace("", None).alias(f"proposed_{flange}")
        for flange in FLANGES
    )


def apply_proposals(frame: pl.DataFrame) -> pl.DataFrame:
    """They go to members with no restraints of their own, which gain `restraints_proposed`."""
    if "proposed_top" not in frame:
        return frame.with_columns(restraints_proposed=False)
    blank = pl.all_horizontal(pl.col(f"{flange}_restraints").is_null() for flange in FLANGES)
    return frame.with_columns(
        *(
            pl.col(f"{flange}_restraints").fill_null(pl.when(blank).then(f"proposed_{flange}"))
            for flange in FLANGES
        ),
        restraints_proposed=blank
        & pl.any_horizontal(pl.col("proposed_top", "proposed_bottom").is_not_null()),
    )
