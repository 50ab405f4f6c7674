"""What is said of each joint and storey: why it is not covered, and each default that mattered."""

import polars as pl

from steelsieve.checks.assessment.joints import IS_CLIP, IS_LAP, IS_WELDED
from steelsieve.checks.assessment.member_notes import Notes, blank
from steelsieve.checks.assessment.running import is_yes
from steelsieve.checks.assessment.storeys import IN_TENSION, IS_CBF, IS_EBF, IS_MRF
from steelsieve.kernels.c6.frames import BEAM_SWAY_INDEX, COLUMN_SWAY_INDEX

c = pl.col


def joint_gaps() -> Notes:
    has_web = (c("web_cleats") > 0) | is_yes("web_welded")
    doubtful = pl.any_horizontal(c("beam_iron", "column_iron", "beam_brittle", "column_brittle"))
    yields = (c("turned") > c("at_yield")) & IS_WELDED & (c("beam_needs_charpy") | c("column_needs_charpy"))
    return [
        (
            ~IS_LAP & (c("sheared") > 0) & ~has_web.fill_null(False),
            "it has shear, and no web connection is given",
        ),
        (
            IS_LAP & (c("bent") > 0) & (c("beam_role") != "beam"),
            "its member has a moment, which the group is not checked for",
        ),
        (doubtful, "a member is iron, or may be brittle"),
        (yields, "it must yield, and its steel's toughness is not known"),
    ]


def joint_notes() -> Notes:
    fastened = IS_LAP | IS_CLIP
    return [
        (c("inherits"), "an action that is not given is its member's greatest"),
        (IS_CLIP & blank("fastener"), "no fastener given: taken as bolts, the weaker"),
        (
            fastened & blank("fastener_fu"),
            pl.format("fasteners take fu = {} MPa (Table C6.3)", c("f_uf").cast(pl.Int64)),
        ),
        (fastened & ~c("rivets"), "threads are taken to cross the shear planes"),
        (
            (fastened | ~blank("stiffener")) & blank("plate_fy"),
            "plates and cleats are taken to be of their member's steel",
        ),
        (
            fastened & blank("plate_fu") & (blank("beam_fu") | ~blank("plate_fy")),
            "the plate's fu is not known, so fy stands for it",
        ),
        (fastened & blank("edge"), "the end distance is taken as 1.25 diameters"),
        (
            fastened & blank("across"),
            pl.format("fasteners are taken to be {} abreast", c("across_used").cast(pl.Int64)),
        ),
        (IS_LAP & blank("plate_width"), "no plate_width_mm given: the plate is not checked in tension"),
        (IS_LAP, "eccentricity, block shear and the plate's buckling are not checked"),
        (
            IS_CLIP & blank("gauge"),
            "no gauge_mm on a column's flange: the column is not checked, and web cleats add no moment",
        ),
        (IS_WELDED & blank("weld_category"), "the welds are taken as GP"),
        (
            IS_WELDED & blank("weld_faces") & c("weld_type").ne_missing("butt"),
            "the fillet is taken to be on one face of the flange",
        ),
        (IS_WELDED & (c("at_drop") <= c("at_yield")), "no ductility: a fillet on one face has none (C6.6.1)"),
        (IS_WELDED & (c("column_most_axial") == 0), "the column is taken to have no axial force"),
        (IS_WELDED & blank("sides"), "the panel zone is taken to serve two beams"),
        (IS_WELDED & blank("column_continues"), "the column is taken to end at the joint"),
        (IS_WELDED & blank("web_welded"), "the web is not taken as welded, so there is no residual strength"),
        (c("tears"), "the column needs stiffeners, or the weld may tear (Table C6.12)"),
        (
            ~IS_LAP & ((c("web_cleats") > 0) | is_yes("web_welded")),
            "its web connection is taken to carry the shear (C6.6.3.1)",
        ),
        (c("hierarchy") < 1, "it is weaker than its member at overstrength (C6.8.3)"),
    ]


def _in_frame(name: str) -> pl.Expr:
    """A frame's base shear rests on all its storeys."""
    return c(name).any().over("frame")


def storey_gaps() -> Notes:
    return [
        (_in_frame("unjointed"), "the frame has a beam or brace whose joints are not given"),
        (_in_frame("elastic"), "a member or joint has no ductility, so the mechanism may not form"),
        (_in_frame("gravity_unknown"), "a column has no gravity_compression_kn"),
        (_in_frame("doubtful"), "a member is iron, brittle or outside NZS 3404"),
        (
            IS_CBF & ~c("has_columns").all().over("frame") & (c("system") != "roof"),
            "a storey's columns are not given",
        ),
        (IN_TENSION & (c("braces") < 2), "tension braces must come in pairs"),
        (
            IS_CBF & _in_frame("weak_ends") & (c("ductility").fill_null(6.0) > 1.0),
            "a brace breaks before it yields, so give ductility 1 with an elastic demand",
        ),
        (
            IS_EBF,
            "C6.7 has no procedure for an EBF, so only its links and columns are counted",
        ),
        (IS_MRF & ~blank("drift"), "a moment frame's drift capacity is in Part C2"),
    ]


def storey_notes() -> Notes:
    either = c("sway_index").is_between(BEAM_SWAY_INDEX, COLUMN_SWAY_INDEX)
    several = pl.len().over("frame") > 1
    return [
        (~c("system_given"), pl.format("no system given: taken as {}", "system")),
        (~c("height_given"), "no height_m given: the columns' length is used"),
        (several & blank("weight"), "the floors are taken to weigh the same"),
        (several & blank("displacement"), "the displaced shape is taken as straight"),
        (IS_MRF & (c("storey") == 1) & c("bases_unknown"), "a base that is not given is taken as pinned"),
        (IS_MRF & either, "either mechanism may form, and the weaker is used"),
        (IS_MRF, "an upper bound: every hinge must form before one uses up its rotation (C6.7.2.1)"),
        (IS_MRF & c("has_slab"), "a slab that touches the columns strengthens the beams, and is left out"),
        (c("stray_braces"), "braces and links add nothing to a moment frame"),
        (IS_CBF & ~c("has_beams"), "no collector beam is given"),
        (IS_CBF & blank("ductility"), "no ductility given, so no Cs"),
        (c("Cs") > 1, "the demand must include Cs"),
        (
            (c("system") == "roof") & (c("Cs") > 1),
            "a roof's Cs of 1.35 is for μ up to 3, with joints that yield the braces (C6.8.4.2)",
        ),
    ]
