"""What is said of each joint and storey: why it is not covered, and each default that mattered."""

from math import inf

import polars as pl

from steelsieve.checks.assessment.joints import (
    COLUMN_UNCHECKED,
    IS_CLIP,
    IS_LAP,
    IS_WELDED,
    PLATE_UNCHECKED,
    TO_FLANGE,
)
from steelsieve.checks.assessment.member_notes import Notes, blank
from steelsieve.checks.assessment.running import is_yes
from steelsieve.checks.assessment.storeys import IN_TENSION, IS_CBF, IS_EBF, IS_MRF
from steelsieve.kernels.c6.constants import NOMINALLY_DUCTILE
from steelsieve.kernels.c6.frames import BEAM_SWAY_INDEX, COLUMN_SWAY_INDEX

c = pl.col


def joint_gaps() -> Notes:
    has_web = (c("web_cleats") > 0) | is_yes("web_welded")
    doubtful = pl.any_horizontal(c("beam_iron", "column_iron", "beam_brittle", "column_brittle"))
    unproven = pl.any_horizontal(c("beam_soft", "column_soft", "beam_maybe_iron", "column_maybe_iron"))
    yields = (c("turned") > c("at_yield")) & IS_WELDED & (c("beam_needs_charpy") | c("column_needs_charpy"))
    return [
        (
            ~IS_LAP & (c("sheared") > 0) & ~has_web.fill_null(False),
            "it has shear, and no web connection is given",
        ),
        (
            IS_LAP & (c("bent") > 0),
            "its member has a moment, which the group is not checked for: give moment_knm 0 for a pin",
        ),
        (
            ~IS_LAP & blank("moment") & (c("beam_max_My") + c("beam_max_Vx") > 0),
            "its beam is bent about y, which the joint is not checked for: give the joint's own demand",
        ),
        (PLATE_UNCHECKED & (c("pulled") > 0), "it has tension, and no plate_width_mm"),
        (COLUMN_UNCHECKED & (c("bent") + c("pulled") > 0), "it pulls on a column that cannot be checked"),
        (doubtful, "a member is iron, or may be brittle"),
        (unproven & c("has_demand"), "a member is softer than its grade, or not known to be steel"),
        (yields, "it must yield, and its steel's toughness is not known"),
    ]


def joint_notes() -> Notes:
    fastened, on_a_flange = IS_LAP | IS_CLIP, ~IS_LAP & TO_FLANGE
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
        (
            fastened & blank("joint_length") & ~blank("pitch"),
            "the pitch is taken as 2.5 diameters for tear-out, and 4 for the joint's length",
        ),
        (
            (c("stretched") > 0) & blank("compression", "tension"),
            "its brace's deformation pulls on it, with up to its overstrength (C6.8.3)",
        ),
        (PLATE_UNCHECKED, "no plate_width_mm given: the plate is not checked in tension"),
        (IS_LAP, "eccentricity, block shear and the plate's buckling are not checked"),
        (
            IS_CLIP & TO_FLANGE & blank("gauge"),
            "no gauge_mm given: the widest that fits is taken, and web cleats add no moment",
        ),
        (COLUMN_UNCHECKED, "the column is not an I-section bent about x, so it is not checked"),
        (IS_WELDED & blank("weld_category"), "the welds are taken as GP"),
        (
            IS_WELDED & blank("weld_faces") & c("weld_type").ne_missing("butt"),
            "the fillet is taken to be on one face of the flange",
        ),
        (IS_WELDED & (c("at_drop") <= c("at_yield")), "no ductility: a fillet on one face has none (C6.6.1)"),
        (on_a_flange & (c("column_most_axial") == 0), "the column is taken to have no axial force"),
        (on_a_flange & blank("sides"), "the panel zone is taken to serve two beams"),
        (on_a_flange & blank("column_continues"), "the column is taken to end at the joint"),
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
    yields, ductile = (c("ductility").fill_null(inf) > least for least in (1.0, NOMINALLY_DUCTILE))
    drifts = c("drift").abs() > c("ductility") * c("sway_yield")
    return [
        (_in_frame("unjointed"), "the frame has a beam or brace whose joints are not given"),
        (_in_frame("part_checked"), "a joint's plate or column is not checked"),
        (_in_frame("crushed"), "a member cannot carry its gravity load"),
        (
            _in_frame("untested") & (IS_MRF | yields),
            "its members must yield, and one's toughness is not known (C6.4.5.3)",
        ),
        (_in_frame("elastic"), "a member or joint has no ductility, so the mechanism may not form"),
        (_in_frame("gravity_unknown"), "a column has no gravity_compression_kn"),
        (_in_frame("doubtful"), "a member may be iron, or is brittle, too soft or outside NZS 3404"),
        (
            IS_CBF & ~c("has_columns").all().over("frame") & (c("system") != "roof"),
            "a storey's columns are not given",
        ),
        (IS_CBF & ~c("has_beams").all().over("frame"), "a storey's collector beam is not given"),
        (
            (c("system") == "cbf-v") & _in_frame("span_unknown"),
            "a collector must span without its V-braces, and has no gravity_moment_knm",
        ),
        (IN_TENSION & (c("braces") < 2), "tension braces must come in pairs"),
        (
            IS_CBF & _in_frame("brittle_brace") & yields,
            "a brace has no ductility, so give ductility 1 with an elastic demand",
        ),
        (
            IS_CBF & _in_frame("unprotected") & ductile,
            "a brace's ends are weaker than it is at overstrength, so ductility is at most 1.25 (C6.8.3)",
        ),
        (
            ~ductile & drifts.any().over("frame"),
            "a storey's drift needs more ductility than is given",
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
        (
            c("vague") & (c("system") == "cbf-v"),
            "X or V is not said: the collector is taken as a V's, and the columns' force as an X's",
        ),
        (c("vague") & c("system_given") & IN_TENSION, "its braces are all tension-only"),
        (c("system") == "cbf-v", "the collector may hinge under the braces' unbalanced force (C6.7.3)"),
        (IS_CBF & c("span_unknown"), "a collector with no gravity_moment_knm is taken to have none"),
        (IS_CBF & c("has_beams"), "only a collector's riveted or bolted groups limit its force"),
        (IS_CBF & blank("ductility"), "no ductility given, so no Cs"),
        (c("Cs") > 1, "the demand must include Cs"),
        (
            (c("system") == "roof") & (c("Cs") > 1),
            "a roof's Cs of 1.35 is for μ up to 3, with joints that yield the braces (C6.8.4.2)",
        ),
    ]
