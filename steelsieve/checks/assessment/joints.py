"""Checks that joints are complete, gives their blanks a default, and makes their records."""

import math

import numpy as np
import polars as pl

from steelsieve.catalog import historical, shapes
from steelsieve.checks.assessment.running import as_records, is_yes, numbered
from steelsieve.kernels.c6 import materials
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.nzs3404.connections import bolts
from steelsieve.loads.assessment import fields
from steelsieve.loads.assessment.cells import Items
from steelsieve.tables import near_names

I_SECTIONS = [shapes.ROLLED_I, shapes.WELDED_I, shapes.TAPER_I]
# Shares of the shank in a half-inch Whitworth thread, which are the least of any structural bolt's.
_CORE, _STRESS_AREA = 0.62, 0.70
_USUAL_PITCH, _LEAST_PITCH = 4.0, 2.5  # diameters; the second is that of 9.6.1
_OF_MEMBERS = (
    "index shape role axis year origin d b tw r fy fu fu_least iron brittle soft maybe_iron needs_charpy "
    "cold_formed most_compression max_tension max_Mx max_My max_Vy max_Vx max_rotation most_axial"
).split()
c = pl.col
IS_LAP, IS_CLIP, IS_WELDED = (
    c("type").is_in(["riveted", "bolted"]),
    c("type") == "clip-angle",
    c("type") == "welded",
)
TO_FLANGE = c("column_shape").is_in(I_SECTIONS) & c("column_axis").ne_missing("y")
# Joints with a part of their load path that cannot be checked.
COLUMN_UNCHECKED = IS_CLIP & ~TO_FLANGE
PLATE_UNCHECKED = IS_LAP & c("plate_width").is_null()
_NEEDED = {
    "type": pl.lit(True),
    "beam": pl.lit(True),
    "column": IS_CLIP | IS_WELDED,
    **dict.fromkeys(("diameter", "fasteners", "plate"), IS_LAP | IS_CLIP),
    **dict.fromkeys(("tension_fasteners", "plate_width", "cleat_gauge", "cleat_edge"), IS_CLIP),
    **dict.fromkeys(
        ("web_cleat", "web_cleat_length", "web_cleat_gauge", "web_lever"), IS_CLIP & (c("web_cleats") > 0)
    ),
    "weld": IS_WELDED & c("weld_type").ne_missing("butt"),
}


def check_names(joints: Items, names: pl.Series) -> None:
    for side in ("beam", "column"):
        unknown = joints.frame[side].drop_nulls().unique(maintain_order=True)
        for name in unknown.filter(~unknown.is_in(names.implode())).head(20):
            remedy = f"{near_names(name, names)}Name a row of the members table."
            joints.reject(side, c(side) == name, f"there is no member {name}.", remedy)
    for name, needed in _NEEDED.items():
        joints.reject(
            name, needed & c(name).is_null(), "this joint needs it.", "Give it. The manual lists each type's."
        )
    joints.reject(
        "column", c("column") == c("beam"), "{value} is the beam too.", "Name the member that supports it."
    )


def add_members(joints: Items, members: pl.DataFrame) -> None:
    """Add what a joint needs of each of its members, as `beam_d` and so on, and refuse what cannot fit."""
    for side in ("beam", "column"):
        theirs = members.select(c("member").alias(side), c(*_OF_MEMBERS).name.prefix(f"{side}_"))
        joints.frame = joints.frame.join(theirs, on=side, how="left", maintain_order="left")
    moment = IS_CLIP | IS_WELDED
    bends = c("beam_shape").is_in(I_SECTIONS) & (c("beam_role") != "brace") & c("beam_axis").ne_missing("y")
    problem = "{value} is not an I-section bent about x, which is all that C6.6 gives this joint for."
    joints.reject("beam", moment & ~bends, problem, "Use the type riveted or bolted, or leave the joint out.")
    for side in ("beam", "column"):
        joints.reject(side, c(f"{side}_cold_formed"), "{value} is cold-formed.", "Leave the joint out.")
    problem = "{value} is not an I-section bent about x, so the beam does not meet its flange."
    joints.reject(
        "column", IS_WELDED & ~TO_FLANGE, problem, "C6.6.4 has no model for it: leave the joint out."
    )
    fits = c("gauge").is_between(c("column_tw") + 2 * c("column_r"), c("column_b"), closed="none")
    remedy = "Give the distance between the two lines of fasteners, across the web."
    joints.reject("gauge", IS_CLIP & TO_FLANGE & ~fits, "{value} is not on the column's flange.", remedy)
    joints.frame = _with_defaults(joints.frame.with_columns(gauge=pl.when(TO_FLANGE).then("gauge")))
    no_plate = ~IS_WELDED & (c("across_used") * c("hole") >= c("plate_width"))
    joints.reject("plate_width", no_plate, "the holes fill the whole width.", "Check it, and `across`.")
    joints.reject(
        "edge",
        c("edge") <= c("hole") / 2,
        "at {value} the hole breaks the edge.",
        "Give it from the hole's centre.",
    )
    joints.reject(
        "joint_length",
        ~IS_WELDED & (c("pitch") <= c("hole")),
        "at {value} the holes overlap.",
        "Give it from the first fastener to the last, and check `across`.",
    )
    for name, applies, remedy in (
        ("moment", moment, "Use clip-angle or welded."),
        ("rotation_mrad", moment, "Leave it blank."),
    ):
        joints.reject(
            name, ~applies & (c(name) != 0), "a riveted or bolted group takes only a force.", remedy
        )


def _with_defaults(joints: pl.DataFrame) -> pl.DataFrame:
    d, shank = c("diameter"), math.pi / 4 * c("diameter") ** 2
    rivets = pl.when(IS_LAP).then(c("type") == "riveted").otherwise(c("fastener") == "rivet").fill_null(False)
    british = (c("beam_origin") == historical.UK) & c("beam_year").is_between(*materials.BRITISH_RIVET_YEARS)
    fu = pl.when(~rivets).then(materials.FU_BOLT).when(british).then(materials.FU_BRITISH_RIVET)

    def area(name: str, share: float) -> pl.Expr:
        metric = {float(size): float(bolts.BOLTS[name][size]) for size in bolts.DIAMETERS}
        threaded = d.replace_strict(metric, default=share * shank, return_dtype=pl.Float64)
        return pl.when(rivets).then(shank).otherwise(threaded)

    holes = {size: bolts.hole_diameter(size) for size in joints["diameter"].drop_nulls().unique()}
    given = pl.any_horizontal(c("compression", "tension", "shear", "moment", "rotation_mrad").is_not_null())
    no_axial = c("compression").is_null() & c("tension").is_null()
    # A group may be one line, which is longest, but a cleat has fasteners each side of the beam's web.
    spaces = (c("fasteners") / c("across").fill_null(pl.when(IS_CLIP).then(2).otherwise(1))).ceil() - 1
    joints = joints.with_columns(
        pitch=pl.when(spaces > 0).then(pl.coalesce(c("joint_length") / spaces, _LEAST_PITCH * d)),
        length_used=c("joint_length").fill_null(spaces * _USUAL_PITCH * d),
        rivets=rivets,
        f_uf=pl.coalesce("fastener_fu", fu, materials.FU_AMERICAN_RIVET),
        shear_area=area("Ac", _CORE),
        stress_area=area("As", _STRESS_AREA),
        hole=d.replace_strict(holes, default=None, return_dtype=pl.Float64),
        across_used=c("across").fill_null(pl.min_horizontal("fasteners", 2)),
        inherits=c("beam_max_Mx").is_not_null()
        & (no_axial | c("shear").is_null() | (~IS_LAP & c("moment").is_null())),
        has_demand=given | c("beam_max_Mx").is_not_null(),
    )

    def action(own: pl.Expr, name: str, minor: str | None = None) -> pl.Expr:
        """A group of fasteners serves its member about both axes."""
        theirs = c(f"beam_{name}")
        if minor:
            theirs = pl.when(IS_LAP).then((theirs**2 + c(f"beam_{minor}") ** 2).sqrt()).otherwise(theirs)
        return pl.coalesce(own.clip(0.0), theirs, 0.0)

    return joints.with_columns(
        pushed=action(pl.max_horizontal(c("compression"), -c("tension")), "most_compression"),
        pulled=action(pl.max_horizontal(c("tension"), -c("compression")), "max_tension"),
        sheared=action(c("shear").abs(), "max_Vy", "max_Vx"),
        bent=action(c("moment").abs(), "max_Mx", "max_My"),
        turned=pl.when(IS_LAP).then(0.0).otherwise(action(c("rotation_mrad").abs() / 1e3, "max_rotation")),
    )


def with_brace_forces(joints: pl.DataFrame, members: pl.DataFrame) -> pl.DataFrame:
    """A brace's deformation pulls on its joints, with up to its overstrength (C6.8.3)."""
    elastic = c("max_deformation") * c("E") * c("Ag") / c("length")
    forces = members.select(
        beam="member", stretched=pl.min_horizontal(elastic.fill_null(0.0), "N_overstrength")
    )
    inherited = pl.when(c("compression").is_null() & c("tension").is_null()).then("stretched")
    return joints.join(forces, on="beam", how="left", maintain_order="left").with_columns(
        pulled=pl.max_horizontal("pulled", inherited)
    )


def joint_records(joints: pl.DataFrame) -> np.ndarray:
    widest = pl.min_horizontal("plate_width", "column_b") - 2 * bolts.ROLLED_EDGE * c("diameter")
    narrowest = c("column_tw") + 2 * c("column_r") + c("diameter")
    inputs = joints.with_columns(
        c("planes", "weld_faces").fill_null(1),
        c("sides").fill_null(2),
        c("doubler").fill_null(0),
        c("edge").fill_null(bolts.ROLLED_EDGE * c("diameter")),
        *map(is_yes, ("web_welded", "column_continues", "encased")),
        type=numbered("type", fields.JOINT_TYPES),
        beam="beam_index",
        column=pl.coalesce("column_index", "beam_index"),
        across="across_used",
        joint_length="length_used",
        gauge=pl.when(TO_FLANGE).then(c("gauge").fill_null(pl.max_horizontal(widest, narrowest))),
        web_cleats=pl.when(c("gauge").is_not_null()).then("web_cleats").fill_null(0),
        plate_fy=pl.coalesce("plate_fy", pl.min_horizontal("beam_fy", pl.when(IS_WELDED).then("column_fy"))),
        plate_fu=pl.coalesce("plate_fu", "plate_fy", "beam_fu_least"),
        f_uw=c("weld_fu").fill_null(materials.FU_WELD),
        compression="pushed",
        tension="pulled",
        butt=c("weld_type") == "butt",
        structural=c("weld_category") == "sp",
    )
    records = as_records(inputs, k.JOINT, k.JOINT_INPUTS)
    records["weakest"] = -1
    return records
