"""What is said of each member: why it is not covered, and each default that mattered."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.historical import AUSTRALASIA, UK, UNKNOWN
from steelsieve.checks.assessment.storeys import BEAM, BRACE, COLUMN, LINK, UNPROTECTED
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.braces import SLENDER
from steelsieve.kernels.c6.constants import ELASTIC
from steelsieve.kernels.c6.section12 import BEYOND_TABLE
from steelsieve.kernels.nzs3404.detailed.twist.threshold import TORSION_THRESHOLD

Notes = list[tuple[pl.Expr, str | pl.Expr]]
_STRONGEST = 450.0  # MPa, NZS 3404 1.1.4
c = pl.col


def blank(*names: str) -> pl.Expr:
    return pl.all_horizontal(c(*names).is_null())


def member_gaps() -> Notes:
    """Each makes a member `not_covered`."""
    by_strength = c("out_of_scope").str.contains("450 MPa")  # which is a limit on the nominal one
    beyond = (pl.max_horizontal("fy_nominal", "fy_grade") > _STRONGEST) | (
        c("section_category") == BEYOND_TABLE
    )
    yields = (c("max_rotation") > c("at_yield")) | (
        c("max_deformation") > pl.min_horizontal("pull_yield", c("at_yield").replace(0.0, None))
    )
    twisted = (c("max_torque") > TORSION_THRESHOLD * c("Tu")) & c("torsion").ne_missing("ignore")
    leg_axes = (c("shape") == shapes.ANGLE) & (c("max_Mx") + c("max_My") > 0)
    return [
        (c("cold_formed"), "Part C6 has no rules for cold-formed sheet"),
        (
            c("iron"),
            "Part C6 gives iron strengths but no member rules, so these are NZS 3404's, kept elastic",
        ),
        (~c("iron") & c("out_of_scope").is_not_null() & (~by_strength | beyond), c("out_of_scope")),
        (
            ~c("iron") & c("brittle"),
            "the steel may be brittle, and needs a more detailed evaluation (C6.4.5.3)",
        ),
        (c("needs_charpy") & ~c("brittle") & yields, "it must yield, and its toughness is not known"),
        (twisted, "torsion is not assessed"),
        (
            c("soft") & ~blank("max_Mx"),
            "it is softer than its grade, so it needs fy_test_mpa or a lower grade (C6.4.5.2)",
        ),
        (c("maybe_iron") & ~blank("max_Mx"), "it is not known to be steel"),
        (COLUMN & blank("gravity") & yields, "it must yield, and has no gravity_compression_kn (12.8.3)"),
        (
            UNPROTECTED & (c("max_deformation") > c("pull_yield")),
            "it must yield, and its ends are weaker than it is at overstrength (C6.8.3)",
        ),
        (leg_axes, "an angle's moments are read about its principal axes, and its bending is not covered"),
    ]


def _steel_notes() -> Notes:
    steel, untested = ~c("iron"), ~c("iron") & blank("fy_test")
    from_tables = untested & blank("given_fy")
    unknown, factored = c("origin") == UNKNOWN, c("origin").is_in([UK, AUSTRALASIA])
    return [
        (
            c("iron"),
            pl.format(
                "{} takes {} MPa in tension and {} MPa in compression",
                "material",
                c("fy_tension").cast(pl.Int64),
                c("fy_compression").cast(pl.Int64),
            ),
        ),
        (
            untested & c("origin_inferred") & (c("origin") == AUSTRALASIA),
            "no origin given: the grade is taken as Australasian",
        ),
        (
            untested & c("origin_inferred") & (c("origin") == UK),
            "no origin given: the grade is taken as British",
        ),
        (from_tables & unknown, "steel of unknown origin (Table C6B.10): give origin, grade or a test"),
        (
            from_tables & ~unknown & ~c("tabled"),
            "Appendix C6B has no such steel at this date and thickness, so it counts as unknown",
        ),
        (
            from_tables & c("tabled") & blank("grade") & factored,
            pl.format("no grade given: the weakest then made, {}, is taken", "grade_made"),
        ),
        (from_tables & blank("year", "grade"), "no year given: the weakest of any date is taken"),
        (
            from_tables & blank("year") & ~blank("grade") & c("tabled"),
            "no year given: the grade is taken as last made",
        ),
        (
            untested & (c("factor") == 1.0),
            "no factor from Table C6.2, which is for British and Australasian steel",
        ),
        (
            steel & unknown & blank("fy_test") & ~BRACE,
            "its strength has no upper bound, so it may overload its joints (C6.4.1)",
        ),
        (c("maybe_iron"), "at this date it may be iron (C6.4.2): give material"),
        (c("soft"), "the measured tensile strength is below the grade's, so the yield stress is in doubt"),
        (
            steel & blank("fu"),
            "fu is not known: fracture is checked at fy, and the yield ratio is not checked",
        ),
        (steel & c("needs_charpy"), "Charpy tests are needed if it is the weakest link (C6.4.5.3)"),
    ]


def member_notes() -> Notes:
    why, hinges = c("why_elastic"), ~BRACE & (c("why_elastic") == k.DUCTILE)
    buckles = ~BRACE & ~c("restrained") & c("axis").ne_missing("y")
    strut = BRACE & (c("peak") > 0)
    return [
        *_steel_notes(),
        (~c("role_given"), pl.format("no role given: taken as a {}", "role")),
        (
            buckles & blank("leb", "top_restraints", "bottom_restraints", "slab"),
            "no restraint is assumed between the ends",
        ),
        (
            buckles & (c("top_gap") < c("bottom_gap")),
            "the bottom flange governs, as moments reverse: slab=yes holds both",
        ),
        (buckles & blank("alpha_m"), "αm = 1"),
        (COLUMN & blank("beta_m"), "βm = -1"),
        (COLUMN & blank("axis"), "taken as bent about x"),
        (
            COLUMN & (c("encased") == "no") & ~c("iron") & ~c("cantilever") & blank("lex", "ley"),
            "ke = kr = 0.85 (C6.5.3)",
        ),
        (
            ~BRACE & (why == k.BY_MATERIAL) & ~c("iron"),
            "no ductility: the steel is outside Table 12.4, or brittle",
        ),
        (~BRACE & (why == k.BY_SECTION), "no ductility: the section is outside category 3 (12.5)"),
        (~BRACE & (why == k.BY_AXIAL), "no ductility: the axial force is over the limits of 12.8.3"),
        (~BRACE & (why == k.BY_BUCKLING), "no ductility: it lacks full lateral restraint"),
        (
            (c("category") > c("section_category")) & (why != k.BY_AXIAL),
            "its axial force lowers its category (12.8.3)",
        ),
        (
            hinges & c("halved") & blank("gravity_moment"),
            "no gravity_moment_knm given: the rotation capacity is halved",
        ),
        (
            hinges & c("halved") & ~blank("gravity_moment"),
            "it cannot carry gravity simply supported, so the rotation capacity is halved",
        ),
        (
            COLUMN & blank("gravity") & (c("encased") == "no"),
            "no gravity_compression_kn given: its moment is for none, and its rotation for the most",
        ),
        (
            COLUMN & blank("gravity") & (c("encased") != "no"),
            "no gravity_compression_kn given: its moment and rotation are for none",
        ),
        (
            ~BRACE & blank("gravity_compression") & ~blank("gravity"),
            "no gravity_compression_kn given: its greatest compression is used",
        ),
        (c("gravity") >= c("Nc"), "gravity load alone exceeds its capacity"),
        ((BEAM | COLUMN) & (c("M_hinged") < c("M") * (1 - 1e-9)), "shear governs before both ends can hinge"),
        (LINK & hinges, "its web is taken to be stiffened as 12.11.4 requires"),
        (
            BRACE & blank("end_capacity", "joint_capacity"),
            "its end connections are not checked: give a joint or end_capacity_kn",
        ),
        (c("one_ended") & blank("end_capacity"), "only one of its ends has a joint"),
        (c("max_slackens"), "it works in tension only, so compression counts as twice as much tension"),
        (
            BRACE & (c("category") == ELASTIC) & (c("pull_end") > c("pull_yield")),
            "it is category 4, which Tables C6.6 and C6.7 do not penalise: category=4 keeps it elastic",
        ),
        (BRACE & blank("bolt_hole_count", "joint_holes"), "no holes are assumed"),
        (
            BRACE & c("fractures"),
            "no ductility in tension: the net section or an end breaks before it yields",
        ),
        (
            BRACE & ~c("fractures") & (c("pull_end") <= c("pull_yield")),
            "no ductility in tension: it is brittle or kept elastic, or Table C6.7 has no row for it",
        ),
        (
            strut & (c("residual") == 0),
            "no ductility in compression: an end is weaker, it is brittle or kept elastic, "
            "or Table C6.6 has no row for it",
        ),
        (
            strut & blank("ductility"),
            "no ductility given: the residual strength is for ductile demand (Eq. C6.8)",
        ),
        (strut & (c("brace_slenderness") > SLENDER), "it is slender enough to buckle elastically (C6.5.5.1)"),
        (
            blank("end_connection")
            & c("shape").is_in([shapes.ANGLE, shapes.CHANNEL, shapes.TEE])
            & (BRACE | COLUMN | (c("most_axial") > 0)),
            "its ends are taken as eccentric",
        ),
        (
            (c("components") > 1) & blank("connector_spacing"),
            "its connectors are taken as far apart as 6.4 allows",
        ),
        (c("components") > 1, "its lacing, battens or packers are not checked"),
        (~blank("max_Mx") & ~BRACE & (c("max_Vy") == 0) & (c("max_Mx") > 0), "no shear is given"),
    ]
