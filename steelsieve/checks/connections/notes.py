"""What is said of each connection: what is not covered, and each default that mattered."""

import polars as pl

from steelsieve.checks.connections import joints as j
from steelsieve.checks.connections import member_features, seismic_notes
from steelsieve.checks.connections.actions import ACTIONS
from steelsieve.checks.connections.models import (
    ECCENTRIC_AS_MOMENT,
    FASTENERS,
    GROUPS,
    IN_SHEET,
    RIGID,
    SIMPLE,
    having,
    is_,
    is_thin,
)
from steelsieve.checks.connections.sections import DEFAULT_SHEET
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.nzs3404.connections.bolts import SHEARED_EDGE, THICKEST_FILLER

Note = tuple[pl.Expr, str | pl.Expr]
c = pl.col
_beam, _support, _face = c("beam_form"), c("support_form"), c("used_face")
_HOLLOW = [r.RECTANGULAR, r.CIRCULAR]
_BOLTED = having("bolt") & ~is_(*IN_SHEET, "purlin-cleat", "base-plate")
_ON_A_SUPPORT = (*SIMPLE, *RIGID, "brace-gusset", "pin", "purlin-cleat")
_WELDED = having("weld") | (c("type") == "weld-group")


def _blank(name: str) -> pl.Expr:
    return c(name).is_null()


def _nonzero(*names: str) -> pl.Expr:
    return pl.any_horizontal(c(names).fill_null(0.0) != 0)


def without_a_model() -> list[Note]:
    """Connections that are not searched or checked at all."""
    bolted_end = is_("flexible-end-plate", "angle-cleat")
    braces = [r.ABSENT, *_HOLLOW, r.BAR, r.ANGLE, r.CHANNEL, r.FLAT, r.TWO_ANGLES, r.TWO_CHANNELS]
    shape = (
        (is_(*SIMPLE) & ~_beam.is_in([r.I_SECTION, r.CHANNEL]))
        | (is_(*RIGID, "splice") & (_beam != r.I_SECTION))
        | (is_("base-plate") & ~_beam.is_in([r.I_SECTION, *_HOLLOW]))
        | (is_("brace-gusset") & ~_beam.is_in(braces))
        | (is_("purlin-cleat") & (_beam != r.SHEET))
    )
    support = (
        (is_(*_ON_A_SUPPORT) & ~_support.is_in([r.ABSENT, r.I_SECTION, r.CHANNEL, *_HOLLOW]))
        | (bolted_end & _support.is_in(_HOLLOW))
        | (is_(*_ON_A_SUPPORT) & (_support == r.CHANNEL) & (_face == "flange"))
        | (is_("purlin-cleat") & ((_support == r.CIRCULAR) | (_face != "flange")))
        | (is_(*RIGID) & (_support != r.ABSENT) & ((_support != r.I_SECTION) | (_face != "flange")))
    )
    no_web = c("beam_d") - c("used_top") - c("used_bottom") <= 2 * c("beam_tf") + c("beam_root")
    return [
        (shape, "this type has no model for a member of this shape"),
        (support, "this type has no model for a support of this shape, or on this face"),
        (is_(*SIMPLE) & ~shape & no_web, "the copes leave no web"),
        (
            (c("type") == "weld-group") & (c("used_weld") == "resistance"),
            "resistance welds (AS/NZS 4600 5.2.7)",
        ),
        (is_("sheet-welds") & (c("used_weld") == "incomplete-butt"), "incomplete butt welds in thin sheet"),
        (
            is_("bolt-group", "weld-group") & is_thin("support", "base"),
            "a second ply of sheet under a plate: give the ply under the head or weld as sheet_mm",
        ),
        (
            is_("plug-group") & (is_thin("beam", "sheet") | is_thin("support", "base")),
            "plug welds in thin sheet: give sheet_mm, and weld_type spot",
        ),
        (_BOLTED & (c("filler") >= THICKEST_FILLER), "fillers of 20 mm or more (9.3.2.5)"),
        (
            (is_("flexible-end-plate", "moment-end-plate", "splice") & (c("columns") != 2))
            | (is_("angle-cleat") & (c("columns") != 1))
            | (is_("base-plate") & (c("rows") != 2))
            | (is_("moment-end-plate") & (c("rows") % 2 != 0)),
            "this type has no model for so many rows or columns",
        ),
        (~c("has_ultimate"), "there is no ultimate load case"),
    ]


def uncovered() -> list[Note]:
    """Connections that are checked in part, and so cannot pass."""
    tension = c("pulled") | c("has_M") | c("has_My")
    sheared = c("has_V") | c("has_H") | c("has_Mz")
    tested = is_("screw-group", "rivet-group")
    pull_over = (is_("sheet-bolts", "paf-group") & tension) | (is_("purlin-cleat") & c("has_H"))
    thin = [(c(f"{part}_steel") == "G550") & (c(f"{part}_tw") <= 0.6) for part in ("beam", "support")]
    return [
        *(
            (c(f"uncarried_{symbol}"), f"this type does not carry the {name.replace('_', ' ')}")
            for symbol, (name, _) in ACTIONS.items()
        ),
        (
            is_("flexible-end-plate", "brace-gusset", "pin", "base-plate", "purlin-cleat")
            & _nonzero("eccentricity"),
            "an eccentric shear on this type: clear eccentricity_mm, and give any moment as moment_knm",
        ),
        (c("no_actions"), "no action is given"),
        *seismic_notes.uncovered(),
        *member_features.uncovered(),
        (
            c("beam_out_of_scope").is_not_null() & (_beam != r.SHEET),
            "the member is outside the scope of NZS 3404",
        ),
        (is_("angle-cleat") & (c("used_planes") == 1) & c("pulled"), "tension on a single angle cleat"),
        (is_("brace-gusset") & (c("planes") != c("used_planes")), "these shear planes on this brace"),
        (having("bolt") & ~_BOLTED & (c("bolt_category") == "8.8/TF"), "slip in this type"),
        (_BOLTED & (c("holes") != "standard"), "oversize or slotted holes in plate"),
        (
            is_("base-plate") & c("lifts") & _blank("anchor_tension"),
            "the anchorage in tension: give anchor_tension_kn",
        ),
        (
            tested & sheared & _blank("fastener_shear"),
            "the fastener's own strength, by test: give fastener_shear_kn",
        ),
        (
            ((tested & tension) | pull_over) & _blank("fastener_tension"),
            "the fastening's strength in tension, by test: give fastener_tension_kn",
        ),
        (is_(*IN_SHEET) & _WELDED & pl.any_horizontal(thin), "welds in G550 of 0.6 mm or less"),
    ]


def assumptions() -> list[Note]:
    """These use the layout that was found, in columns `x_…`, and whether the governing case was `raised`."""
    named = _support != r.ABSENT
    plated = (c("x_plate") > 0) | (c("x_stiffener") > 0) | (c("x_doubler") > 0)
    clearance = pl.when(c("x_bolt") > 24).then(1.5).otherwise(1.0)
    tight = having("bolt") & ~is_(*IN_SHEET) & (c("x_edge") - clearance < SHEARED_EDGE * c("x_bolt"))
    on_web = is_(*SIMPLE, "brace-gusset", "pin") & named & (_face != "flange") & ~_support.is_in(_HOLLOW)
    face_loaded = is_(*_ON_A_SUPPORT) & c("has_N") & (on_web | _support.is_in(_HOLLOW))
    tension = c("pulled") | c("has_M") | c("has_My")
    faces = {"flange": "a column's flange", "web": "a column's web", "beam": "a beam's web"}
    copes = pl.format(
        "tops taken as level: coped {} mm at the top and {} mm at the bottom, for {} mm",
        *(c(f"used_{name}").cast(pl.Int64) for name in ("top", "bottom", "cope")),
    )
    friction = _BOLTED & (c("bolt_category") == "8.8/TF")
    oblong = (_support == r.RECTANGULAR) & (c("support_d") != c("support_b")) & _blank("support_face")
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
            (_beam == r.ABSENT) & _blank("minimum_for") & ~is_(*IN_SHEET),
            "no member is named, so 9.1.4 is not applied",
        ),
        (is_(*_ON_A_SUPPORT) & ~named, "the support is not named, and is not checked"),
        (is_("brace-gusset", "pin") & (_beam == r.ABSENT), "the member's own end is not checked"),
        (is_("pin") & (_beam != r.ABSENT), "the member's end behind the fork is not checked"),
        (is_(*GROUPS, *IN_SHEET), "the connected parts beyond the group are not checked"),
        (is_("sheet-welds"), "the sheets' own sections at the weld are not checked"),
        (is_("bolt-group") & lap & c("has_V") & _blank("sheet_width"), outline),
        (is_("bolt-group") & ~lap, "the plate is not a lap, so its net section in tension is not checked"),
        (~is_("bolt-group", *FASTENERS) & _nonzero("prying"), "`prying` is ignored for this type"),
        (
            ~is_(*SIMPLE) & _nonzero("cope_top", "cope_bottom", "cope_length"),
            "copes are ignored for this type",
        ),
        (
            is_(*ECCENTRIC_AS_MOMENT) & _nonzero("eccentricity"),
            "the shear times its eccentricity is added to the moment",
        ),
        (
            is_("angle-cleat") & _nonzero("eccentricity"),
            "the shear's arm is the greater of the eccentricity and the back mark",
        ),
        (is_(*_ON_A_SUPPORT) & oblong & wide, "taken as on the tube's wide face"),
        (is_(*_ON_A_SUPPORT) & oblong & ~wide, "taken as on the tube's narrow face"),
        (
            is_("brace-gusset") & c("pushed") & _blank("free_length"),
            "the gusset's free length is taken as the shortest possible: give free_length_mm",
        ),
        (
            is_("weld-group") & (c("x_plate") == 0) & (_beam == r.ABSENT),
            "no plate is given, so none is checked",
        ),
        (
            is_("bolt-group", *IN_SHEET) & tension & _blank("prying"),
            "no prying is added: give `prying` unless the plate is rigid",
        ),
        (is_(*GROUPS, *IN_SHEET) & c("has_M"), "the moment is out of the group's plane"),
        (pl.any_horizontal(c("^neglected_.*$")), "a small action that this type does not carry is neglected"),
        *seismic_notes.assumptions(),
        (
            is_(*SIMPLE, "brace-gusset", "pin") & named & _blank("support_face") & ~_support.is_in(_HOLLOW),
            pl.format("taken as on {}", _face.replace_strict(faces)),
        ),
        (
            c("into_beam")
            & (_blank("cope_top") | _blank("cope_bottom"))
            & (c("used_top") + c("used_bottom") > 0),
            copes,
        ),
        (
            (on_web | (is_(*RIGID) & named)) & _blank("sides"),
            "a like member is taken on the support's other side",
        ),
        (
            (face_loaded | (is_(*RIGID) & named)) & _blank("support_load"),
            f"the support's N*/φNs taken as {j.SUPPORT_LOAD}",
        ),
        (is_(*RIGID) & named & _blank("support_end"), "the column is taken to continue past the beam"),
        (is_(*RIGID) & _blank("weld_type"), "flanges have complete penetration butt welds"),
        (is_("angle-cleat") & _blank("planes"), "a pair of cleats"),
        (is_("splice") & c("pushed"), "the splice is taken as at a lateral restraint"),
        (
            is_("brace-gusset") & _blank("angle_deg"),
            f"the brace is taken at {j.BRACE_ANGLE:g}° to the support",
        ),
        (is_("pin") & _blank("pin_fy"), f"the pin's fy taken as {j.PIN_YIELD:g} MPa"),
        (is_("pin") & _blank("rotates"), "the pin is taken to rotate"),
        (
            is_("base-plate") & _blank("concrete_bearing"),
            f"design bearing strength taken as {j.CONCRETE_BEARING:g} MPa",
        ),
        (
            is_("base-plate") & (c("has_V") | c("has_H")) & _blank("anchor_shear"),
            "the anchorage in shear is not checked",
        ),
        (is_("base-plate"), "the column's end must bear on the plate"),
        (is_("purlin-cleat") & c("member").is_not_null(), "the cleat carries this member's end alone"),
        (
            is_("weld-group", "sheet-welds") & _blank("weld_shape"),
            pl.format("weld shape taken as {}", "used_shape"),
        ),
        (plated & _blank("plate_grade"), pl.format("plate grade {}", "used_grade")),
        (having("bolt") & ~is_("base-plate") & _blank("threads"), "threads in the shear planes"),
        (tight & _blank("edges"), "edges must be sawn or machine cut"),
        (friction & _blank("slip_factor"), f"slip factor {j.SLIP_FACTOR}, for clean as-rolled faces"),
        (friction & ~c("has_service"), "slip is checked for the ultimate actions, as no `sls` case is given"),
        (_WELDED & ~is_(*IN_SHEET) & _blank("weld_category"), "SP welds"),
        (_WELDED & _blank("fuw"), f"fuw {j.WELD_METAL:g} MPa"),
        (
            is_(*IN_SHEET)
            & ((~_blank("sheet") & _blank("sheet_grade")) | (~_blank("base") & _blank("base_grade"))),
            f"sheet grade {DEFAULT_SHEET}",
        ),
        (is_(*IN_SHEET) & _blank("base") & ~named, "both sheets taken as alike"),
        (
            is_(*IN_SHEET) & _blank("fastener") & ~_blank("fastener_shear") & having("fastener"),
            "the given strength is taken for any size of fastener",
        ),
        (is_("sheet-bolts", "purlin-cleat") & _blank("holes"), "standard holes"),
        (is_("sheet-bolts", "purlin-cleat") & _blank("washers"), "no washers"),
        (is_("screw-group", "paf-group") & tension & _blank("head"), f"head diameter {j.HEAD:g} mm"),
        (is_("paf-group"), "the whole point must pass through the base"),
        (is_("paf-group") & _blank("hardness"), f"hardness {j.HARDNESS:g} HRC"),
        *member_features.assumptions(),
    ]


def texts(notes: list[Note], opening: str = "") -> list[pl.Expr]:
    return [
        pl.when(where).then(pl.lit(opening) + (pl.lit(text) if isinstance(text, str) else text))
        for where, text in notes
    ]
