"""What is said of each connection: each default that mattered."""

import polars as pl

from steelsieve.checks.connections import joints as j
from steelsieve.checks.connections import member_features, seismic_notes
from steelsieve.checks.connections.models import (
    ECCENTRIC_AS_MOMENT,
    FASTENERS,
    GROUPS,
    IN_SHEET,
    RIGID,
    SIMPLE,
    having,
    is_,
)
from steelsieve.checks.connections.scope import BOLTED, HOLLOW, ON_A_SUPPORT, WELDED, Note, blank, nonzero
from steelsieve.checks.connections.sections import DEFAULT_SHEET
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.nzs3404.connections.bolts import SHEARED_EDGE

c = pl.col
_beam, _support, _face = c("beam_form"), c("support_form"), c("used_face")


def assumptions() -> list[Note]:
    """These use the layout that was found, in columns `x_…`, and whether the governing case was `raised`."""
    named = _support != r.ABSENT
    plated = (c("x_plate") > 0) | (c("x_stiffener") > 0) | (c("x_doubler") > 0)
    clearance = pl.when(c("x_bolt") > 24).then(1.5).otherwise(1.0)
    tight = having("bolt") & ~is_(*IN_SHEET) & (c("x_edge") - clearance < SHEARED_EDGE * c("x_bolt"))
    on_web = is_(*SIMPLE, "brace-gusset", "pin") & named & (_face != "flange") & ~_support.is_in(HOLLOW)
    on_wall = on_web | _support.is_in(HOLLOW)
    # A root's moment loads the support as an axial force does.
    pulls = (is_(*ON_A_SUPPORT) & c("has_N")) | is_("brace-gusset", "pin", "purlin-cleat")
    tension = c("pulled") | c("has_M") | c("has_My")
    faces = {"flange": "a column's flange", "web": "a column's web", "beam": "a beam's web"}
    copes = pl.format(
        "tops taken as level: coped {} mm at the top and {} mm at the bottom, for {} mm",
        *(c(f"used_{name}").cast(pl.Int64) for name in ("top", "bottom", "cope")),
    )
    friction = BOLTED & (c("bolt_category") == "8.8/TF")
    oblong = (_support == r.RECTANGULAR) & (c("support_d") != c("support_b")) & blank("support_face")
    wide = (_face == "web") == (c("support_d") > c("support_b"))
    net = (
        (c("x_columns") - 1) * c("x_gauge") + 2 * c("x_edge") - c("x_columns") * (c("x_bolt") + 2 * clearance)
    )
    outline = pl.format(
        "the plate is taken as the group's outline, with a net area of {} mm²: give sheet_width_mm if wider",
        (net * c("x_plate")).round().cast(pl.Int64, strict=False),
    )
    lap = c("lap").ne_missing("no")
    return [
        (c("raised") & ~c("earthquake"), "a minimum design action governs (9.1.4)"),
        (c("raised") & c("earthquake"), "a minimum design action governs (9.1.4 or 12.9.2)"),
        (c("no_minimum"), "minimum design actions (9.1.4) are waived"),
        (
            (_beam == r.ABSENT) & blank("minimum_for") & ~is_(*IN_SHEET),
            "no member is named, so 9.1.4 is not applied",
        ),
        (is_(*ON_A_SUPPORT) & ~named, "the support is not named, and is not checked"),
        (is_("brace-gusset", "pin") & (_beam == r.ABSENT), "the member's own end is not checked"),
        (is_("pin") & (_beam != r.ABSENT), "the member's end behind the fork is not checked"),
        (is_(*GROUPS, *IN_SHEET), "the connected parts beyond the group are not checked"),
        (is_("sheet-welds"), "the sheets' own sections at the weld are not checked"),
        (is_("bolt-group") & lap & c("has_V") & blank("sheet_width"), outline),
        (is_("bolt-group") & ~lap, "the plate is not a lap, so its net section in tension is not checked"),
        (~is_("bolt-group", *FASTENERS) & nonzero("prying"), "`prying` is ignored for this type"),
        (
            ~is_(*SIMPLE) & nonzero("cope_top", "cope_bottom", "cope_length"),
            "copes are ignored for this type",
        ),
        (
            is_(*ECCENTRIC_AS_MOMENT) & nonzero("eccentricity"),
            "the shear times its eccentricity is added to the moment",
        ),
        (
            c("has_Mz") & c("has_V") & nonzero("eccentricity"),
            "the torsion is taken to add to the shear's, whatever its sign",
        ),
        (
            is_("angle-cleat") & nonzero("eccentricity"),
            "the shear's arm is the greater of the eccentricity and the back mark",
        ),
        (is_(*ON_A_SUPPORT) & oblong & wide, "taken as on the tube's wide face"),
        (is_(*ON_A_SUPPORT) & oblong & ~wide, "taken as on the tube's narrow face"),
        (
            is_("brace-gusset") & c("pushed") & blank("free_length"),
            "the gusset's free length is taken as the shortest possible: give free_length_mm",
        ),
        (
            is_("weld-group") & (c("x_plate") == 0) & (_beam == r.ABSENT),
            "no plate is given, so none is checked",
        ),
        (
            is_("bolt-group", *IN_SHEET) & tension & blank("prying"),
            "no prying is added: give `prying` unless the plate is rigid",
        ),
        (is_(*GROUPS, *IN_SHEET) & c("has_M"), "the moment is out of the group's plane"),
        (pl.any_horizontal(c("^neglected_.*$")), "a small action that this type does not carry is neglected"),
        *seismic_notes.assumptions(),
        (
            is_(*SIMPLE, "brace-gusset", "pin") & named & blank("support_face") & ~_support.is_in(HOLLOW),
            pl.format("taken as on {}", _face.replace_strict(faces)),
        ),
        (
            c("into_beam")
            & (blank("cope_top") | blank("cope_bottom"))
            & (c("used_top") + c("used_bottom") > 0),
            copes,
        ),
        (
            (on_web | (is_(*RIGID) & named)) & blank("sides"),
            "a like member is taken on the support's other side",
        ),
        (
            ((pulls & on_wall) | (is_(*RIGID) & named)) & blank("support_load"),
            f"the support's N*/φNs taken as {j.SUPPORT_LOAD}",
        ),
        (is_(*RIGID) & named & blank("support_end"), "the column is taken to continue past the beam"),
        (
            pulls & ~is_(*RIGID, "purlin-cleat") & named & ~on_wall & blank("support_end"),
            "the support is taken to continue each way",
        ),
        (
            is_("web-side-plate", "brace-gusset", "pin") & c("pushed") & on_wall,
            "the support's web or wall must fix the plate's root against sway, which is not checked",
        ),
        (
            is_(*IN_SHEET) & blank("base") & _support.is_in([r.I_SECTION, r.CHANNEL]) & blank("support_face"),
            "taken as on the support's flange",
        ),
        (is_(*RIGID) & blank("weld_type"), "flanges have complete penetration butt welds"),
        (is_("angle-cleat") & blank("planes"), "a pair of cleats"),
        (is_("splice") & c("pushed"), "the splice is taken as at a lateral restraint"),
        (
            is_("brace-gusset") & blank("angle_deg"),
            f"the brace is taken at {j.BRACE_ANGLE:g}° to the support",
        ),
        (is_("pin") & blank("pin_fy"), f"the pin's fy taken as {j.PIN_YIELD:g} MPa"),
        (is_("pin") & blank("rotates"), "the pin is taken to rotate"),
        (
            is_("base-plate") & blank("concrete_bearing"),
            f"design bearing strength taken as {j.CONCRETE_BEARING:g} MPa",
        ),
        (
            is_("base-plate") & (c("has_V") | c("has_H")) & blank("anchor_shear"),
            "the anchorage in shear is not checked",
        ),
        (is_("base-plate"), "the column's end must bear on the plate"),
        (is_("purlin-cleat") & c("member").is_not_null(), "the cleat carries this member's end alone"),
        (
            is_("weld-group", "sheet-welds") & blank("weld_shape"),
            pl.format("weld shape taken as {}", "used_shape"),
        ),
        (plated & blank("plate_grade"), pl.format("plate grade {}", "used_grade")),
        (having("bolt") & ~is_("base-plate") & blank("threads"), "threads in the shear planes"),
        (tight & blank("edges"), "edges must be sawn or machine cut"),
        (friction & blank("slip_factor"), f"slip factor {j.SLIP_FACTOR}, for clean as-rolled faces"),
        (friction & ~c("has_service"), "slip is checked for the ultimate actions, as no `sls` case is given"),
        (WELDED & ~is_(*IN_SHEET) & blank("weld_category"), "SP welds"),
        (WELDED & blank("fuw"), f"fuw {j.WELD_METAL:g} MPa"),
        (
            WELDED & (c("used_weld") == "butt") & (c("used_fuw") < c("beam_fu")),
            "a butt weld's consumable must test as strong as the member (9.7.2.7)",
        ),
        (
            is_(*IN_SHEET)
            & ((~blank("sheet") & blank("sheet_grade")) | (~blank("base") & blank("base_grade"))),
            f"sheet grade {DEFAULT_SHEET}",
        ),
        (is_(*IN_SHEET) & blank("base") & ~named, "both sheets taken as alike"),
        (
            is_(*IN_SHEET) & blank("fastener") & ~blank("fastener_shear") & having("fastener"),
            "the given strength is taken for any size of fastener",
        ),
        (is_("sheet-bolts", "purlin-cleat") & blank("holes"), "standard holes"),
        (is_("sheet-bolts", "purlin-cleat") & blank("washers"), "no washers"),
        (
            is_("sheet-bolts", "purlin-cleat") & (c("holes") != "standard") & c("washers").ne_missing("yes"),
            "these holes need washers or backup plates, or a test (AS/NZS 4600 5.3.1)",
        ),
        (is_("screw-group", "paf-group") & tension & blank("head"), f"head diameter {j.HEAD:g} mm"),
        (is_("paf-group"), "the whole point must pass through the base"),
        (is_("paf-group") & blank("hardness"), f"hardness {j.HARDNESS:g} HRC"),
        *member_features.assumptions(),
    ]


def texts(notes: list[Note], opening: str = "") -> list[pl.Expr]:
    return [
        pl.when(where).then(pl.lit(opening) + (pl.lit(text) if isinstance(text, str) else text))
        for where, text in notes
    ]
