"""Faults that lie between a connection's cells, or between its rows."""

import polars as pl

from steelsieve.checks.connections.models import IN_SHEET, MODELS, NEED_A_BEAM, SIMPLE, having, is_
from steelsieve.kernels.nzs3404.connections.bolts import BASE_PLATE_CLEARANCE, hole_diameter
from steelsieve.loads.connections.cells import Cells
from steelsieve.loads.connections.fields import FIELDS, LAYOUT, PER_CASE

c = pl.col


def _share(cells: Cells, names: list[str], key: str, problem: str) -> None:
    """Rows with one `key` have one value in each of these columns, which any of them may give."""
    if not cells.frame[key].drop_nulls().is_duplicated().any():
        return
    for name in names:
        if cells.frame[name].null_count() < cells.frame.height:
            first = pl.when(c(key).is_not_null()).then(c(name).drop_nulls().first().over(key))
            cells.reject(name, c(name) != first, problem, "Keep one value, or change a name.")
            cells.frame = cells.frame.with_columns(c(name).fill_null(first))


def merge_cases(cells: Cells) -> pl.DataFrame:
    """Leaves a numbered row for each connection, and returns all the rows that there were."""
    name = c("connection")
    cells.reject("connection", name.is_null(), "the connection has no name.", "Name it on every row.")
    repeated = name.is_not_null() & ~pl.struct("connection", "case").is_first_distinct()
    remedy = "Rename it, or give each of its rows a different `case`."
    cells.reject("connection", repeated, "an earlier row has the same name and case.", remedy)
    both = (
        c("tension").is_not_null() & c("compression").is_not_null() & (c("tension") * c("compression") != 0)
    )
    cells.reject("compression", both, "the row has a tension too.", "Give each case a row of its own.")
    shared = [field.name for field in FIELDS if field.name not in (*PER_CASE, "connection")]
    _share(cells, shared, "connection", "{value} contradicts an earlier row for this connection.")
    rows = cells.frame.with_row_index("number")
    rows = rows.with_columns(c("number").min().over(name).rank("dense").cast(pl.Int64) - 1)
    cells.frame = rows.filter(c("number").is_first_distinct())
    _share(
        cells,
        ["type", *LAYOUT],
        "group",
        "{value} differs from an earlier row of this group, which has one layout.",
    )
    return rows


def check_cells(cells: Cells) -> None:
    """`cells` has the models, sections and defaults."""
    mixed = c("group").is_not_null() & (c("model") != c("model").first().over("group"))
    cells.reject("group", mixed, "{value} mixes kinds of fastener or standards.", "Give each its own group.")
    blank = is_(*NEED_A_BEAM) & c("beam").is_null()
    cells.reject("beam", blank, "this type needs the section that it connects.", "Name it, as in 410UB53.7.")
    _check_holes(cells)

    coped = is_(*SIMPLE) & (c("used_top") + c("used_bottom") > 0)
    cells.reject(
        "cope_length", coped & (c("used_cope") <= 0), "the cope has no length.", "Give cope_length_mm."
    )
    for name in ("cope_top", "cope_bottom"):
        left = c("beam_d") - c("used_top") - c("used_bottom") - 2 * c("beam_tf") - c("beam_root")
        named = c("beam_d") > 0
        cells.reject(
            name,
            coped & named & (c(name) > 0) & (left <= 0),
            "the copes leave no web.",
            "Make them shallower.",
        )
    backwards = is_("web-side-plate") & (c("eccentricity") < 0)
    cells.reject(
        "eccentricity", backwards, "{value} puts the bolts inside the support.", "Give a positive distance."
    )
    cells.reject(
        "planes",
        is_("angle-cleat", "splice") & (c("planes") > 2),
        "{value} is too many for this type.",
        "Give 1 or 2.",
    )

    lines = is_("weld-group", "sheet-welds")
    wide = c("used_shape").is_in(["flanges", "angle", "channel", "box"])
    doubled = (c("used_shape") == "parallel") & ((c("used_weld") == "butt") | is_("sheet-welds"))
    remedy = "Give weld_width_mm, or use the shape `line`."
    cells.reject(
        "weld_width", lines & (wide | doubled) & (c("used_width") <= 0), "this shape needs a width.", remedy
    )
    odd = (c("type") != "weld-group") & ~c("used_weld").is_in(["fillet", "butt"]) & having("weld")
    cells.reject("weld_type", odd, "{value} is only for a weld-group.", "Use fillet or butt.")


def _check_holes(cells: Cells) -> None:
    """Holes that overlap or break out are not a layout at all."""
    smallest = {name: model.axes["bolt"].choices[0] for name, model in MODELS.items() if "bolt" in model.axes}
    given = pl.coalesce(pl.when(having(name)).then(name) for name in ("bolt", "fastener", "pin"))
    diameter = given.fill_null(c("model").replace_strict(smallest, default=None, return_dtype=pl.Float64))
    sizes = cells.frame.select(diameter).to_series().drop_nulls().unique()
    drilled = diameter.replace_strict(
        {d: hole_diameter(d) for d in sizes}, default=None, return_dtype=pl.Float64
    )
    hole = (
        pl.when(is_("base-plate"))
        .then(diameter + BASE_PLATE_CLEARANCE)
        .when(having("bolt"))
        .then(drilled)
        .otherwise(diameter)
    )
    for name, count in (("pitch", "rows"), ("gauge", "columns")):
        single = having(count) & c(count).eq_missing(1) & ~(is_("splice") & (name == "pitch"))
        overlapping = having(name) & ~single & (c(name) <= hole)
        cells.reject(
            name, overlapping, "at {value}, the holes overlap.", f"Give a larger {name}, or leave it blank."
        )
    outside = having("edge") & (c("edge") <= hole / 2)
    cells.reject(
        "edge", outside, "at {value}, the hole breaks through the edge.", "Give more, or leave it blank."
    )
    thin = is_(*IN_SHEET) & (c("planes") > 1)
    cells.reject(
        "planes", thin, "fasteners in sheet are checked in single shear.", "Check each plane as a row."
    )
