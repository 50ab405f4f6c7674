"""What is said of a connection under 12.9: what is not covered, and each default that mattered."""

import polars as pl

from steelsieve.checks.connections.models import GROUPS, RIGID, SIMPLE, having, is_
from steelsieve.checks.connections.seismic import DUCTILE, THIN
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.nzs3404.connections.plates import DUCTILE_OUTSTAND, STIFFENER_OUTSTAND

c = pl.col


def uncovered() -> list[tuple[pl.Expr, str]]:
    open_ = DUCTILE & ~c("derived") & ~THIN
    unknown = is_(*GROUPS) | (c("beam_form") == r.ABSENT)
    unknown |= ((is_(*SIMPLE) & c("has_N")) | (c("yields") & ~c("has_yielded"))) & ~c(
        "its_associated"
    ).fill_null(False)
    welded = having("weld") | (c("type") == "weld-group")
    shaken = c("category").is_not_null() | (c("earthquake") & ~THIN)
    snug = c("bolt_category").is_in(["4.6/S", "8.8/S"])
    return [
        (c("category").is_not_null() & THIN, "seismic design of connections in thin sheet"),
        (
            open_ & unknown,
            "its seismic actions (12.9.1.2) must come from capacity design: give `overstrength`",
        ),
        (c("its_doubt") & c("overstrength").is_null(), "the capacity design of its member is not complete"),
        (c("yields") & ~c("listed"), "Table 12.2.8 has no overstrength factor for this category and grade"),
        (DUCTILE & c("role").eq_missing("link") & is_(*SIMPLE), "a link's end carries moment"),
        (
            DUCTILE & c("role").eq_missing("link") & is_("moment-end-plate"),
            "12.11.5 has a link welded to its column",
        ),
        (shaken & welded & (c("weld_category") == "GP"), "earthquake calls for SP welds (9.7.1.4.3)"),
        (
            (c("overstrength") > 1) & ~c("earthquake"),
            "`overstrength` is for earthquake cases, and there are none: give a `category`",
        ),
        (
            (c("category") <= 2) & welded & (c("used_fuw") < c("beam_fu")),
            "weld metal for category 1 or 2 must match the member's fu (9.7.2.7, 9.7.3.10): give fuw_mpa",
        ),
        (shaken & is_("splice") & snug, "snug bolts in a seismic splice (12.9.6)"),
    ]


def assumptions() -> list[tuple[pl.Expr, str | pl.Expr]]:
    outstand = pl.when(c("category") <= 2).then(int(DUCTILE_OUTSTAND)).otherwise(int(STIFFENER_OUTSTAND))
    flexural, bolted = (
        c("yields") & is_(*RIGID, "splice", "base-plate") & c("has_M"),
        having("bolt") & ~THIN,
    )
    elastic = c("earthquake") & (c("category").fill_null(4) == 4) & ~c("derived")
    return [
        (
            (c("category") <= 3) & (c("x_stiffener") > 0),
            pl.format("stiffeners may stand out no more than {} t √(250/fy) (12.9.5.3.1)", outstand),
        ),
        (c("yielded"), "the member's overstrength governs (12.9.1.2.2)"),
        (elastic & ~THIN, "category 4, so earthquake cases are raised from Sp = 0.9 to 1 (12.9.1.2.2)"),
        (c("earthquake") & THIN, "earthquake cases get no rule of 12.9"),
        (
            c("yields") & c("local_steel").is_null(),
            "φoms is for steel of any source, as `local_steel` is blank",
        ),
        (
            flexural & c("span").is_null() & c("its_span").is_null() & c("role").ne_missing("link"),
            "no `span_m`, so the shear at overstrength is 0.8 φVw",
        ),
        (
            c("yields")
            & is_(*RIGID)
            & (c("support_form") != r.ABSENT)
            & pl.coalesce("rib", "its_rib").is_null(),
            "the slab is taken as 0.4 of the beam's depth: give `rib_mm`",
        ),
        (
            c("yields") & is_("brace-gusset", "pin") & c("its_tie").is_null() & ~c("pushed"),
            "no compression is given, so the brace is taken as tension-only",
        ),
        (
            c("yields") & is_("brace-gusset", "splice") & c("area_replaced").eq_missing("yes"),
            "the plates that replace the lost area are not checked",
        ),
        (
            (c("category") == 1) & bolted & (c("x_category") < 2),
            "snug bolts need holes only 0.5 mm oversize (12.9.4.5.2)",
        ),
        (
            (c("category") <= 2) & is_("brace-gusset"),
            "leave 2 to 3 thicknesses of gusset clear to fold (12.9.7.3)",
        ),
        (
            c("category").is_not_null() & is_("splice"),
            "the splice must be clear of yielding regions (12.9.6)",
        ),
        (DUCTILE & is_(*SIMPLE), "its rotation under earthquake drift (12.3.4.4) is not checked"),
    ]
