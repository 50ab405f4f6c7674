"""The status of each member, joint and storey, and the table of results."""

from collections.abc import Mapping
from math import inf

import polars as pl

from steelsieve.checks.assessment import notes
from steelsieve.checks.assessment.joints import IS_LAP
from steelsieve.checks.assessment.member_notes import Notes, member_gaps, member_notes
from steelsieve.checks.assessment.storeys import BRACE, COLUMN, IS_CBF, IS_MRF, LINK
from steelsieve.checks.results import FAIL, NOT_COVERED, PASS
from steelsieve.kernels.c6 import frames
from steelsieve.kernels.c6.components import COMPONENTS
from steelsieve.kernels.c6.demands import CHECKS

NO_DEMAND = "no_demand"
MEMBER, JOINT, STOREY = KINDS = "member", "joint", "storey"
_KILO, _MEGA = 1e3, 1e6
c = pl.col


def _named(number: str, names: Mapping[int, tuple[str, str]]) -> dict[str, pl.Expr]:
    return {
        column: c(number).replace_strict(
            {n: name[place] for n, name in names.items()}, default=None, return_dtype=pl.String
        )
        for place, column in enumerate(("check", "clause"))
    }


def _joined(some: Notes, prefix: str = "") -> list[pl.Expr]:
    return [
        pl.when(where).then(pl.lit(prefix) + (pl.lit(text) if isinstance(text, str) else text))
        for where, text in some
    ]


def _judge(facts: pl.DataFrame, gaps: Notes, remarks: Notes, limit: float, loaded: bool) -> pl.DataFrame:
    """Unless some item is `loaded`, capacities alone were asked for, and a missing demand is no gap."""
    u = c("utilisation")
    gaps = [*gaps, (u.is_null() & pl.lit(loaded), "it has no demand")]
    status = (
        pl.when(u.is_not_null() & ~(u <= limit))
        .then(pl.lit(FAIL))
        .when(pl.any_horizontal(where.fill_null(False) for where, _ in gaps))
        .then(pl.lit(NOT_COVERED))
        .when(u.is_null())
        .then(pl.lit(NO_DEMAND))
        .otherwise(pl.lit(PASS))
    )
    above_one = [((u > 1.0) & (u <= limit), "it passes only because the limit is above 1")]
    texts = [*_joined(gaps, "not covered: "), *_joined([*above_one, *remarks])]
    return facts.with_columns(
        status=status,
        notes=pl.concat_str(texts, separator="; ", ignore_nulls=True),
        capacity_ratio=pl.when(u > 0).then(1.0 / u),
        rank=u.rank("min", descending=True).cast(pl.Int64),
    )


def _ratio(demand: pl.Expr, capacity: pl.Expr) -> pl.Expr:
    """A capacity that is missing is none."""
    return (
        pl.when(demand == 0)
        .then(0.0)
        .when(demand > 0)
        .then((demand / capacity).fill_nan(None).fill_null(inf))
    )


def judge_members(facts: pl.DataFrame, demands: pl.DataFrame, limit: float) -> pl.DataFrame:
    worst = demands.sort("utilisation", "case", descending=[True, False]).unique("member", keep="first")
    worst = worst.select("member", "utilisation", c("case").replace("", None), **_named("check", CHECKS))
    facts = facts.join(worst, on="member", how="left", maintain_order="left")
    gravity = c("gravity") / c("Nc")
    crushed = (~BRACE & (gravity >= 1) & (gravity > c("utilisation").fill_null(0.0))).fill_null(False)
    facts = facts.with_columns(
        utilisation=pl.when(crushed).then(gravity).otherwise("utilisation"),
        case=pl.when(~crushed).then("case"),
        check=pl.when(crushed).then(pl.lit("Compression under gravity")).otherwise("check"),
        clause=pl.when(crushed).then(pl.lit("C6.5.3")).otherwise("clause"),
    )
    return _judge(facts, member_gaps(), member_notes(), limit, demands.height > 0)


def judge_joints(facts: pl.DataFrame, limit: float) -> pl.DataFrame:
    force = (pl.max_horizontal("pushed", "pulled") ** 2 + c("sheared") ** 2).sqrt()
    strength = _ratio(pl.when(IS_LAP).then(force).otherwise("bent"), c("peak"))
    # An axial force alone can use up a moment joint.
    strength = pl.when((c("peak") == 0) & (force > 0)).then(inf).otherwise(strength)
    rotation = _ratio(c("turned"), c("at_drop"))
    link = _named("weakest", COMPONENTS)
    facts = facts.with_columns(
        utilisation=pl.when("has_demand").then(pl.max_horizontal(strength, rotation)),
        demand=pl.when(IS_LAP).then(force).otherwise("bent"),
        weakest_link=link["check"],
        check=pl.when(rotation > strength).then(pl.lit("Rotation")).otherwise(link["check"]),
        clause=pl.when(rotation > strength).then(pl.lit("C6.6")).otherwise(link["clause"]),
    )
    return _judge(facts, notes.joint_gaps(), notes.joint_notes(), limit, facts["has_demand"].any())


def judge_storeys(facts: pl.DataFrame, limit: float) -> pl.DataFrame:
    strength = _ratio(c("shear").abs(), c("V"))
    drift = pl.when(IS_CBF).then(_ratio(c("drift").abs(), c("sway_capacity")))
    own, by_drift = _named("mechanism", frames.MECHANISMS), drift > strength.fill_null(0.0)
    weakest = (c("V") / c("share")).arg_min()
    soft = pl.when(c("mechanism") != frames.BEAM_SWAY).then(
        pl.format(", storey {}", c("storey").cast(pl.Int64))
    )
    index = c("sway_index")
    facts = facts.with_columns(
        utilisation=pl.max_horizontal(strength, drift),
        check=pl.when(by_drift).then(pl.lit("Drift")).otherwise(own["check"]),
        clause=pl.when(by_drift).then(pl.lit("Eq. C6.37")).otherwise(own["clause"]),
        frame_mechanism=pl.concat_str(own["check"], soft, ignore_nulls=True)
        .gather(weakest)
        .first()
        .over("frame")
        if facts.height
        else pl.lit(None, pl.String),
        likely_sway=pl.when(index < frames.BEAM_SWAY_INDEX)
        .then(pl.lit("beam"))
        .when(index > frames.COLUMN_SWAY_INDEX)
        .then(pl.lit("column"))
        .when(IS_MRF)
        .then(pl.lit("either")),
    )
    return _judge(facts, notes.storey_gaps(), notes.storey_notes(), limit, facts["utilisation"].count() > 0)


def _member_columns() -> dict[str, pl.Expr]:
    bends, pushes = ~BRACE, BRACE & (c("peak") > 0)
    return {
        "member": c("member"),
        "role": c("role"),
        "section": c("section"),
        "grade": pl.when("iron")
        .then("material")
        .when(c("given_fy").is_null() & c("tabled"))
        .then("grade_made"),
        "fy_probable_mpa": c("fy"),
        "fu_probable_mpa": c("fu"),
        "category": c("category"),
        "m_probable_knm": c("M") / _MEGA,
        "ms_probable_knm": c("Ms") / _MEGA,
        "v_probable_kn": pl.when(LINK).then("peak").otherwise("V") / _KILO,
        "nc_probable_kn": pl.when(BRACE).then("peak").otherwise("Nc") / _KILO,
        "nt_probable_kn": c("Nt") / _KILO,
        "yield_rotation_mrad": pl.when(bends).then(c("at_yield") * _KILO),
        "rotation_capacity_mrad": pl.when(bends).then(c("at_drop") * _KILO),
        "buckling_shortening_mm": pl.when(pushes).then("at_yield"),
        "shortening_capacity_mm": pl.when(pushes).then("at_end"),
        "yield_extension_mm": c("pull_yield"),
        "extension_capacity_mm": c("pull_end"),
        "residual_factor": (c("residual") / c("peak")).fill_nan(None),
        "m_overstrength_knm": c("M_overstrength") / _MEGA,
        "base_stiffness_knm_per_rad": pl.when(COLUMN & c("base").is_not_null()).then(
            c("base_stiffness") / _MEGA
        ),
        "case": c("case"),
    }


def _joint_columns() -> dict[str, pl.Expr]:
    return {
        "joint": c("joint"),
        "type": c("type"),
        "weakest_link": c("weakest_link"),
        "overstrength_ratio": c("hierarchy"),
        "m_probable_knm": pl.when(~IS_LAP).then(c("peak") / _MEGA),
        "v_probable_kn": pl.when(IS_LAP).then(c("peak") / _KILO),
        "yield_rotation_mrad": c("at_yield") * _KILO,
        "rotation_capacity_mrad": c("at_drop") * _KILO,
        "residual_factor": (c("residual") / c("peak")).fill_nan(None),
    }


def _storey_columns() -> dict[str, pl.Expr]:
    return {
        "storey": c("key"),
        "system": c("system"),
        "sway_index": c("sway_index"),
        "likely_sway": c("likely_sway"),
        "mechanism": c("frame_mechanism"),
        "v_probable_kn": c("V") / _KILO,
        "base_shear_kn": c("V_base") / _KILO,
        "yield_drift_mm": c("sway_yield"),
        "drift_capacity_mm": c("sway_capacity"),
        "cs": c("Cs"),
    }


def table(members: pl.DataFrame, joints: pl.DataFrame, storeys: pl.DataFrame) -> pl.DataFrame:
    """Members, joints and storeys, each in the user's order. A kind that is absent adds no columns."""
    verdict = ["status", "capacity_ratio", "rank", "utilisation", "check", "clause"]
    kinds = ((members, _member_columns()), (joints, _joint_columns()), (storeys, _storey_columns()))
    whole = pl.concat(
        (
            facts.select(*verdict, "notes", **columns).with_columns(kind=pl.lit(kind))
            for kind, (facts, columns) in zip(KINDS, kinds, strict=True)
            if facts.height
        ),
        how="diagonal",
    )
    first = ["kind", *(name for name in KINDS if name in whole), *verdict, "case"]
    return whole.select(*first, pl.exclude(*first, "notes"), "notes")
