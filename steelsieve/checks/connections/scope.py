"""Why a connection is not covered."""

import polars as pl

from steelsieve.checks.connections import member_features, seismic_notes
from steelsieve.checks.connections.actions import ACTIONS
from steelsieve.checks.connections.models import (
    IN_SHEET,
    RIGID,
    SIMPLE,
    having,
    is_,
    is_thin,
)
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.nzs3404.connections.bolts import THICKEST_FILLER

Note = tuple[pl.Expr, str | pl.Expr]
c = pl.col
_beam, _support, _face = c("beam_form"), c("support_form"), c("used_face")
HOLLOW = [r.RECTANGULAR, r.CIRCULAR]
_DEPTH_ROUNDING = 1.0  # mm
BOLTED = having("bolt") & ~is_(*IN_SHEET, "purlin-cleat", "base-plate")
ON_A_SUPPORT = (*SIMPLE, *RIGID, "brace-gusset", "pin", "purlin-cleat")
WELDED = having("weld") | (c("type") == "weld-group")


def blank(name: str) -> pl.Expr:
    return c(name).is_null()


def nonzero(*names: str) -> pl.Expr:
    return pl.any_horizontal(c(names).fill_null(0.0) != 0)


def without_a_model() -> list[Note]:
    """Connections that are not searched or checked at all."""
    bolted_end = is_("flexible-end-plate", "angle-cleat")
    braces = [r.ABSENT, *HOLLOW, r.BAR, r.ANGLE, r.CHANNEL, r.FLAT, r.TWO_ANGLES, r.TWO_CHANNELS]
    shape = (
        (is_(*SIMPLE) & ~_beam.is_in([r.I_SECTION, r.CHANNEL]))
        | (is_(*RIGID, "splice") & (_beam != r.I_SECTION))
        | (is_("base-plate") & ~_beam.is_in([r.I_SECTION, *HOLLOW]))
        | (is_("brace-gusset") & ~_beam.is_in(braces))
        | (is_("purlin-cleat") & (_beam != r.SHEET))
    )
    support = (
        (is_(*ON_A_SUPPORT) & ~_support.is_in([r.ABSENT, r.I_SECTION, r.CHANNEL, *HOLLOW]))
        | (bolted_end & _support.is_in(HOLLOW))
        | (is_(*ON_A_SUPPORT) & (_support == r.CHANNEL) & (_face == "flange"))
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
        (BOLTED & (c("filler") >= THICKEST_FILLER), "fillers of 20 mm or more (9.3.2.5)"),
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
    attached = c("its_attachment")
    thin = [(c(f"{part}_steel") == "G550") & (c(f"{part}_tw") <= 0.6) for part in ("beam", "support")]
    return [
        *(
            (c(f"uncarried_{symbol}"), f"this type does not carry the {name.replace('_', ' ')}")
            for symbol, (name, _) in ACTIONS.items()
        ),
        (
            is_("flexible-end-plate", "brace-gusset", "pin", "base-plate", "purlin-cleat")
            & nonzero("eccentricity"),
            "an eccentric shear on this type: clear eccentricity_mm, and give any moment as moment_knm",
        ),
        (c("no_actions"), "no action is given"),
        *seismic_notes.uncovered(),
        *member_features.uncovered(),
        (
            c("beam_out_of_scope").is_not_null() & (_beam != r.SHEET),
            "the member is outside the scope of NZS 3404",
        ),
        (c("its_depth") < c("beam_d") - _DEPTH_ROUNDING, "the member tapers to a lesser depth at this end"),
        (
            is_("brace-gusset")
            & (
                attached.is_in(["one-side", "flanges"])
                | ((attached == "short-leg") & (c("beam_d") != c("beam_b")))
            ),
            "a brace with this `end_connection`",
        ),
        (
            ((c("type") == "weld-group") | is_("screw-group", "rivet-group", "paf-group"))
            & nonzero("filler"),
            "packing between the parts of this type",
        ),
        (
            is_("purlin-cleat") & c("has_H") & _support.is_in(HOLLOW),
            "a tube's wall under a cleat that is bent down the slope",
        ),
        (is_("angle-cleat") & (c("used_planes") == 1) & c("pulled"), "tension on a single angle cleat"),
        (is_("brace-gusset") & (c("planes") != c("used_planes")), "these shear planes on this brace"),
        (having("bolt") & ~BOLTED & (c("bolt_category") == "8.8/TF"), "slip in this type"),
        (BOLTED & (c("holes") != "standard"), "oversize or slotted holes in plate"),
        (
            is_("base-plate") & c("lifts") & blank("anchor_tension"),
            "the anchorage in tension: give anchor_tension_kn",
        ),
        (
            tested & sheared & blank("fastener_shear"),
            "the fastener's own strength, by test: give fastener_shear_kn",
        ),
        (
            ((tested & tension) | pull_over) & blank("fastener_tension"),
            "the fastening's strength in tension, by test: give fastener_tension_kn",
        ),
        (is_(*IN_SHEET) & WELDED & pl.any_horizontal(thin), "welds in G550 of 0.6 mm or less"),
    ]
