"""Gathers members into the storeys of frames, and finds each frame's base shear: C6.7."""

from math import inf
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.assessment.joints import COLUMN_UNCHECKED, IS_LAP, PLATE_UNCHECKED
from steelsieve.checks.assessment.running import as_frame, as_records, is_yes, numbered, run
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.frames import assess_frames
from steelsieve.kernels.c6.shares import find_shares
from steelsieve.loads.assessment import fields
from steelsieve.loads.assessment.cells import Items
from steelsieve.loads.assessment.sources import storey_key

c = pl.col
BEAM, COLUMN, BRACE, LINK = (c("role") == role for role in fields.ROLES)
IS_MRF, IS_EBF = c("system") == "mrf", c("system") == "ebf"
IS_CBF, IN_TENSION = ~IS_MRF & ~IS_EBF, c("system").is_in(["cbf-tension", "roof"])
UNPROTECTED = pl.min_horizontal("end_capacity", "joint_capacity") < c("N_overstrength")  # of a brace
_OVERRUN = 1.02  # of the bay, for a brace's rounded length


class Storeys(NamedTuple):
    facts: pl.DataFrame
    records: np.ndarray
    members: pl.DataFrame  # those in a storey, with their shares
    shares: np.ndarray


def lay_out(members: Items, storeys: Items) -> None:
    """Give every storey that a member names a row, a system and a height, and check that each is whole."""
    members.frame = members.frame.with_columns(
        storey_key=pl.when(c("storey").is_not_null()).then(storey_key())
    )
    named = members.frame.drop_nulls("storey_key")
    remedy = "Give its members this storey, and any frame, in the members table."
    storeys.reject(
        "storey", ~c("key").is_in(named["storey_key"].implode()), "no member is in {value}.", remedy
    )
    frame = (
        named.group_by(c("storey_key").alias("key"))
        .agg(c("frame", "storey").first(), tallest=c("length").filter(COLUMN).max())
        .join(storeys.frame.drop("frame", "storey"), on="key", how="left")
        .sort("frame", "storey")
        .with_columns(height_given=c("height").is_not_null(), height=pl.coalesce("height", "tallest"))
    )
    inferred = (
        pl.when(LINK.any()).then(pl.lit("ebf")).when(BRACE.any()).then(pl.lit("cbf")).otherwise(pl.lit("mrf"))
    )
    frames = named.group_by("frame").agg(inferred=inferred, slack=is_yes("tension_only").filter(BRACE).all())
    for name in ("system", "ductility"):
        said = pl.concat([each.select("frame", name) for each in (named, frame)]).drop_nulls(name).unique()
        mixed = said.filter(c("frame").is_duplicated())["frame"].fill_null("").implode()
        for items in (members, storeys):
            where = c("frame").fill_null("").is_in(mixed) & c(name).is_not_null() & c("storey").is_not_null()
            items.reject(
                name, where, f"this frame has more than one {name}.", "Make them agree, or name two frames."
            )
        frames = frames.join(said.unique("frame"), on="frame", how="left", nulls_equal=True)
    system = pl.coalesce("system", "inferred")
    safer = pl.when("slack").then(pl.lit("cbf-tension")).otherwise(pl.lit("cbf-v"))
    frames = frames.with_columns(
        system_given=c("system").is_not_null(),
        vague=system == "cbf",
        system=pl.when(system == "cbf").then(safer).otherwise(system),
    )
    frame = frame.drop("system", "ductility").join(
        frames, on="frame", nulls_equal=True, maintain_order="left"
    )
    theirs = frame.select(c("system", "ductility", "height", "bay").name.prefix("its_"), storey_key="key")
    members.frame = members.frame.join(
        theirs, on="storey_key", how="left", maintain_order="left"
    ).with_columns(
        system=pl.coalesce("its_system", "system"), ductility=pl.coalesce("its_ductility", "ductility")
    )
    storeys.frame = frame
    _check_whole(members, storeys)


def _check_whole(members: Items, storeys: Items) -> None:
    def refuse(where: pl.Expr, problem: str, remedy: str) -> None:
        first = c("storey_key").is_not_null() & c("storey_key").is_first_distinct()
        members.reject("storey", first & where, problem, remedy)

    def lacks(role: pl.Expr) -> pl.Expr:
        return ~role.any().over("storey_key")

    gap = c("storey") != c("storey").rank("dense").over("frame")
    refuse(
        gap, "a storey below {value} has no members.", "Number a frame's storeys from 1, with none left out."
    )
    refuse(
        IS_MRF & (lacks(BEAM) | lacks(COLUMN)),
        "storey {value} lacks beams or columns.",
        "A beam is in the storey below it.",
    )
    refuse(
        IS_CBF & lacks(BRACE),
        "storey {value} of a braced frame has no braces.",
        "Give them the storey and the role brace.",
    )
    refuse(IS_EBF & lacks(LINK), "storey {value} has no links.", "Give them the storey and the role link.")
    refuse(
        IS_EBF & c("its_bay").is_null(), "storey {value} has no bay width.", "Give bay_m in a storeys table."
    )
    refuse(
        c("its_height").is_null() & ~IS_MRF,
        "storey {value} has no height.",
        "Give height_m in a storeys table.",
    )
    short = IS_CBF & BRACE & (c("length") <= c("its_height"))
    members.reject(
        "length", short, "{value} does not span the storey.", "Give the whole diagonal, and lex_m and ley_m."
    )
    long = IS_CBF & BRACE & (c("length") ** 2 > c("its_height") ** 2 + (_OVERRUN * c("its_bay")) ** 2)
    members.reject(
        "length", long, "{value} is more than the bay's diagonal.", "Check it, height_m and bay_m."
    )
    tall = COLUMN & (c("length") > c("its_height") + 1.0)
    members.reject(
        "length", tall, "{value} is more than the storey's height.", "Give a column for each storey."
    )
    for name in ("weight", "displacement"):
        partly = c(name).is_null() & c(name).is_not_null().any().over("frame")
        keys = storeys.frame.filter(partly)["key"].implode()
        problem = f"storey {{value}} has no {name}, but others of its frame have."
        refuse(c("storey_key").is_in(keys), problem, "Give it for all of them or for none.")


def _joint_strengths(joints: pl.DataFrame) -> pl.DataFrame:
    """At each end of a beam. A plain group of fasteners takes no moment."""
    moment, end = pl.when(IS_LAP).then(0.0).otherwise("peak"), c("end").fill_null("both")
    return joints.group_by(c("beam").alias("member")).agg(
        M_start=moment.filter(end != "end").min(),
        M_end=moment.filter(end != "start").min(),
        group_capacity=c("peak").filter(IS_LAP).min(),
        part_checked=(PLATE_UNCHECKED | COLUMN_UNCHECKED).any(),
        column_unchecked=COLUMN_UNCHECKED.any(),
        brittle_joint=(~IS_LAP & (c("at_drop") <= c("at_yield"))).any(),
    )


def assess_storeys(
    storeys: pl.DataFrame, members: pl.DataFrame, records: np.ndarray, joints: pl.DataFrame
) -> Storeys:
    in_plane = pl.when(c("axis") == "y").then("b").otherwise("d")
    members = (
        members.drop_nulls("storey_key")
        .join(_joint_strengths(joints), on="member", how="left", maintain_order="left")
        .with_columns(
            unjointed=pl.when(BRACE)
            .then(c("end_capacity").is_null() & (c("joint_capacity").is_null() | c("one_ended")))
            .otherwise(c("M_start").is_null() | c("M_end").is_null()),
            column_depth=in_plane.filter(COLUMN).min().over("storey_key").fill_null(0.0),
            beam_depth=in_plane.filter(BEAM).min().over("storey_key").fill_null(0.0),
        )
    )
    inputs = members.with_columns(
        c("M_start", "M_end").fill_null(inf),
        member="index",
        system=numbered("system", fields.SYSTEMS),
        height="its_height",
        bay="its_bay",
    )
    shares = as_records(inputs, k.SHARE, k.SHARE_INPUTS)
    run(find_shares, records, shares)
    members = members.hstack(as_frame(shares, k.SHARE_RESULTS))
    facts = storeys.join(_totals(members), left_on="key", right_on="storey_key", maintain_order="left")
    chevron = (c("system") == "cbf-v") & ~c("vague")
    inputs = facts.with_columns(
        c("weight").fill_null(1.0),
        c("column_reserve", "collector").fill_null(inf),
        system=numbered("system", fields.SYSTEMS),
        number="storey",
        count=pl.len().over("frame"),
        bay=pl.min_horizontal(c("least_run") * pl.when(chevron).then(2.0).otherwise(1.0), "bay"),
    )
    found = as_records(inputs, k.STOREY, k.STOREY_INPUTS)
    run(assess_frames, found)
    return Storeys(facts.hstack(as_frame(found, k.STOREY_RESULTS)), found, members, shares)


def _totals(members: pl.DataFrame) -> pl.DataFrame:
    braces = BRACE.sum()
    pairs = (braces // 2).clip(1)
    # One brace of each pair works, and the weaker half is taken to be the one that does.
    weaker_half = c("shear").filter(BRACE).sort().head(braces // 2).sum()
    hinging, fixed = BEAM | COLUMN, COLUMN & (c("base") == "fixed")
    brittle = (c("pull_end") <= c("pull_yield")) | ((c("residual") == 0) & ~IN_TENSION)
    return members.group_by("storey_key").agg(
        M_beams=c("moment").filter(BEAM).sum(),
        M_columns=c("moment").filter(COLUMN).sum(),
        M_bases=c("moment").filter(fixed).sum(),
        M_feet=c("M_hinged").filter(fixed).sum(),
        beam_shear=c("shear").filter(BEAM).max(),
        column_reserve=(pl.when(IS_MRF).then("N_limit").otherwise("Nc") - c("gravity").fill_null(0.0))
        .filter(COLUMN & ~is_yes("interior"))
        .min(),
        collector=pl.min_horizontal("thrust", "group_capacity").filter(BEAM & IS_CBF).min(),
        V_members=pl.when(IN_TENSION.first())
        .then(weaker_half)
        .otherwise(c("shear").filter(BRACE | LINK).sum()),
        bays=pl.when(IS_EBF.first()).then(LINK.sum()).otherwise(pairs),
        least_run=c("run").min(),
        slenderness=c("brace_slenderness").filter(BRACE).max(),
        sway_yield=c("sway_yield").min(),
        sway_capacity=c("sway_capacity").min(),
        braces=braces,
        has_columns=COLUMN.any(),
        has_beams=BEAM.any(),
        has_slab=(BEAM & is_yes("slab")).any(),
        bases_unknown=(COLUMN & c("base").is_null()).any(),
        gravity_unknown=(COLUMN & c("gravity").is_null()).any(),
        unjointed=(c("unjointed") & pl.when(IS_MRF).then(BEAM).otherwise(BRACE & IS_CBF)).any(),
        part_checked=pl.when(IS_MRF).then("column_unchecked").otherwise("part_checked").any(),
        brittle_brace=(BRACE & brittle).any(),
        unprotected=UNPROTECTED.any(),
        untested=(c("needs_charpy") & pl.when(IS_MRF).then(hinging).otherwise(BRACE)).any(),
        crushed=(hinging & (c("gravity") >= c("Nc"))).any(),
        span_unknown=(BEAM & c("gravity_moment").is_null()).any(),
        elastic=(IS_MRF & hinging & ((c("why_elastic") != k.DUCTILE) | c("brittle_joint"))).any(),
        stray_braces=(IS_MRF & (BRACE | LINK)).any(),
        doubtful=pl.any_horizontal(
            "iron", "maybe_iron", "brittle", "soft", c("out_of_scope").is_not_null()
        ).any(),
    )
