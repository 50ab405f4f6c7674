"""What a result says of a member's bearings, stiffeners and web openings."""

import polars as pl

from steelsieve.checks.notes import Note, any_case, blank, governs
from steelsieve.kernels import records as found
from steelsieve.kernels.asnzs4600 import tile as cold
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.webs.stock import LEAST_FY, STOCK

_HOT_ROLLED = ~pl.col("cold_formed")
_FLATS = {place: f"{b:g}x{t:g}" for place, (b, t) in enumerate(STOCK.tolist(), 1)}
_SIDES = pl.when(pl.col("stiffener_sides") == "both").then(pl.lit("both sides")).otherwise(pl.lit("one side"))
_AT_SUPPORTS = pl.col("bearing_stiffeners").is_in(["supports", "both"])


def _has(trait: int, whose: str = "") -> pl.Expr:
    return pl.col(f"{whose}traits") & trait != 0


def _breaks(rule: int) -> pl.Expr:
    return pl.col("rules") & rule != 0


def _flat(column: str) -> pl.Expr:
    return pl.col(column).replace_strict(_FLATS, default=None, return_dtype=pl.String)


def _rescue(whose: str = "") -> pl.Expr:
    places = pl.concat_str(
        pl.when(_has(n.SUPPORT_FAILS, whose)).then(pl.lit("supports")),
        pl.when(_has(n.LOAD_FAILS, whose)).then(pl.lit("point loads")),
        separator=" and ",
        ignore_nulls=True,
    )
    return pl.format("a pair of {} stiffeners at the {} (5.14)", _flat(f"{whose}rescue_flat"), places)


def not_covered() -> list[Note]:
    stiffened = (
        pl.col("bearing_stiffeners").is_in(["supports", "loads", "both"])
        | pl.col("longitudinal_stiffeners").is_in(["1", "2"])
        | ~blank("stiffener_width", "end_panel")
    )
    return [
        Note(
            "not covered: the web openings are larger or closer than 5.10.7.1 allows without stiffening",
            _breaks(n.LARGE_OPENING),
        ),
        Note(
            "not covered: 5.10 to 5.16 have no rule for this bearing, stiffener or opening "
            "in this shape, where the depth varies, or for a tension field under torque",
            _breaks(n.NO_WEB_RULE),
        ),
        Note("not covered: stiffeners are designed only for hot-rolled sections", ~_HOT_ROLLED & stiffened),
    ]


def lighter_rescued() -> Note:
    """For `size`, where stiffeners would let every member of the group take the next lighter section."""
    rescued = (pl.col("lighter_rescue_flat") > 0) & (pl.col("lighter_rules") == 0)
    return Note(
        "the next lighter section fails only in bearing, and would pass with stiffeners",
        rescued & (rescued | pl.col("lighter_passes")).all().over("group_number"),
        pl.format("{} fails only in bearing, and would pass with {}", "lighter_section", _rescue("lighter_")),
    )


def _bearing() -> list[Note]:
    """The first three serve cold-formed members too."""
    only_bearing = _has(n.ONLY_BEARING_FAILS) & (pl.col("rules") == 0)
    rescued = only_bearing & (pl.col("rescue_flat") > 0)
    at_bearing = governs([*range(n.BEARING_YIELD, n.PANEL_BUCKLING + 1)])
    sheared = any_case(found.SHEARED | cold.SHEARED)
    return [
        Note("bearing not checked, as `bearing_mm` is blank", sheared & blank("bearing")),
        Note(
            "point loads taken to bear on the same length as the supports",
            (_has(n.LOAD_BEARS) | (any_case(cold.POINT_LOADED) & ~_HOT_ROLLED))
            & blank("load_bearing")
            & ~blank("bearing"),
        ),
        Note(
            "bearing was checked at the ends alone, as the moment shape is unknown",
            any_case(found.SHAPE_UNKNOWN) & ~blank("bearing"),
        ),
        Note("an end with a moment is taken as a support with twice its shear", _has(n.END_CONTINUES)),
        Note(
            "only one flange taken as held at a bearing with no F restraint, as `bearing_restraint` is blank",
            governs([n.BEARING_BUCKLING], n.ONE_FLANGE_HELD) & blank("bearing_restraint"),
        ),
        Note(
            "the member is taken to end flush with its bearings",
            at_bearing
            & blank("bearing_overhang", "end_post")
            & (_has(n.SUPPORT_FAILS) | ~_has(n.LOAD_FAILS)),
        ),
        Note(
            "only bearing fails, and it would pass with stiffeners",
            rescued,
            pl.format("only bearing fails, and it would pass with {}", _rescue()),
        ),
        Note(
            "only bearing fails, but no pair of stock flats fits and serves: lengthen the bearing",
            only_bearing & ~rescued,
        ),
    ]


def _stiffeners() -> list[Note]:
    stiffened = _has(n.WEB_STIFFENED)
    sized = pl.max_horizontal("bearing_flat", "rescue_flat", "intermediate_flat", "longitudinal_flat") > 0
    given = ~blank("stiffener_width", "bearing_stiffener_width", "longitudinal_width")
    return [
        Note(
            "it needs load-bearing stiffeners of the size given in its notes (5.14)",
            pl.col("bearing_flat") > 0,
            pl.format("load-bearing stiffeners must be a pair of {} flats (5.14)", _flat("bearing_flat")),
        ),
        *(
            Note(
                f"it needs {kind} stiffeners of the size given in its notes ({clause})",
                pl.col(f"{kind}_flat") > 0,
                pl.format(
                    f"{kind} stiffeners must be {{}} flats on {{}} ({clause})", _flat(f"{kind}_flat"), _SIDES
                ),
            )
            for kind, clause in (("intermediate", "5.15"), ("longitudinal", "5.16"))
        ),
        Note(
            "the stiffeners are too far apart to count (5.10.4.2)",
            ~blank("stiffener_spacing") & ~stiffened & ~_breaks(n.NO_WEB_RULE) & _HOT_ROLLED,
        ),
        Note(
            "the web is taken to have a stiffener or end plate at each end",
            stiffened & ~_AT_SUPPORTS.fill_null(False),
        ),
        Note(
            "end panels have no tension field, as `end_post_mm` is blank",
            governs([n.END_PANEL]) & blank("end_post"),
        ),
        Note(
            "each end plate must be as large as the load-bearing pair (5.15.9)",
            stiffened & ~blank("end_post"),
        ),
        Note(
            "a longitudinal stiffener is taken as 0.2 d2 from whichever flange is in compression (5.10.5)",
            stiffened & pl.col("longitudinal_stiffeners").is_in(["1", "2"]),
        ),
        Note(
            "stiffeners taken as on one side of the web",
            stiffened & ~blank("stiffener_width", "longitudinal_width") & blank("stiffener_sides"),
        ),
        Note(
            f"stiffeners taken to yield at {LEAST_FY:g} MPa",
            (sized | given) & blank("stiffener_fy") & _HOT_ROLLED,
        ),
        Note(
            "something besides the stiffeners is taken to hold the ends against twist (5.14.5)",
            _AT_SUPPORTS & blank("bearing_restraint") & _HOT_ROLLED,
        ),
    ]


def others() -> list[Note]:
    holed = ~blank("web_hole_depth") & _HOT_ROLLED
    return [
        *_bearing(),
        *_stiffeners(),
        Note("web openings taken as central, anywhere along the member but clear of stiffeners", holed),
        Note("web openings taken as 3 Lw apart or more (5.10.7.1)", holed & blank("web_hole_spacing")),
    ]
