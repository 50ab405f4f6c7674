"""Runs section 2 of AS/NZS 4600 over cold-formed rows. Importing this module imports Numba."""

import numpy as np
import polars as pl
from numpy.typing import ArrayLike

from steelsieve.catalog.outlines import pack_outlines
from steelsieve.kernels.asnzs4600 import tubes
from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.asnzs4600.effective import plates as plate
from steelsieve.kernels.asnzs4600.effective.division import LIPPED_LIMIT, divide_outlines
from steelsieve.kernels.asnzs4600.effective.summary import SUMMARY, summarise
from steelsieve.kernels.asnzs4600.shear import WEB_LIMIT
from steelsieve.kernels.thin_walled.outline import DIRECTIONS

_WITH_ONE_WEB = ("lipped-cee", "plain-cee", "lipped-zed", "plain-zed", "back-to-back-cee")
_NO_RULE = {
    plate.NO_CORNER: "no bend of 40° or more supports the plates (2.1.2)",
    plate.FOLD_ANGLE: "a lip or fold is outside 40° to 140° (Table 2.4.2)",
    plate.LONG_LIP: "a lip is over 0.8 of its flange's flat width (Table 2.4.2)",
    plate.SHALLOW_STEP: "a step is too shallow to support the plates beside it (2.5.2)",
}
# A measure of the summary, its greatest value, and what a section beyond that is told.
_EWM_LIMITS = (
    ("lipped_width", LIPPED_LIMIT, "a lipped flange's b/t is over 60 (2.1.3.1)"),
    ("firm_width", 90.0, "an edge-stiffened flange's b/t is over 90 (2.1.3.1)"),
    ("stiffened_width", 500.0, "a stiffened element's b/t is over 500 (2.1.3.1)"),
    ("unstiffened_width", 60.0, "an unstiffened element's b/t is over 60 (2.1.3.1)"),
)
_DSM_LIMITS = (
    ("stiffened_width", 500.0, "a stiffened element's b/t is over 500 (Table 7.1)"),
    ("edge_stiffened_width", 160.0, "an edge-stiffened flange's b/t is over 160 (Table 7.1)"),
    ("unstiffened_width", 60.0, "an unstiffened element's b/t is over 60 (Table 7.1)"),
    ("radius", 20.0, "the inside radius is over 20t (Table 7.1)"),
    ("lip_ratio", 0.7, "a lip is over 0.7 of its flange's width (Table 7.1)"),
    ("ribs", 4, "an element has more than 4 intermediate stiffeners (Table 7.1)"),
    ("lipped_ribs", 2, "an edge-stiffened flange has more than 2 intermediate stiffeners (Table 7.1)"),
    ("fy", 655.0, "fy is over 655 MPa (Table 7.1)"),
)
SLENDER_WEB = "the web's d1/t is over 200 (2.1.3.4)"
SLENDER_WEB_X = f"in bending about y, {SLENDER_WEB}"
_WEB_LIMITS = (("web_width", WEB_LIMIT, SLENDER_WEB), ("web_width_x", WEB_LIMIT, SLENDER_WEB_X))
_CURLING = "a flange curls by more than 5% of the depth at yield (2.1.3.2)"
_ROUNDING = 1 + 1e-9  # a width made up of several dimensions may be exactly at its limit


def pack_shapes(
    rows: pl.DataFrame, hole_depth: ArrayLike | None = None, hole_length: ArrayLike | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """SHAPE records, row for row, and their plates. Holes are one size for all rows, or one for each.

    A column `E` replaces the standard's modulus.
    """
    outlines, vertices = pack_outlines(rows)
    shapes, plates = np.zeros(rows.height, plate.SHAPE), np.zeros(len(vertices), plate.PLATE)
    shapes["first_plate"], shapes["t"], shapes["ri"] = outlines["first_vertex"], outlines["t"], outlines["ri"]
    shapes["fy"], shapes["sheets"] = rows["fy"].to_numpy(), rows["sheets"].fill_null(1.0).to_numpy()
    shapes["E"] = rows["E"].to_numpy() if "E" in rows.columns else E
    shapes["hole_depth"] = 0.0 if hole_depth is None else hole_depth
    shapes["hole_length"] = 0.0 if hole_length is None else hole_length
    divide_outlines(outlines, vertices, shapes, plates)

    shapes["web"] = plate.NONE
    count = shapes["end_plate"] - shapes["first_plate"]
    holed = np.flatnonzero(rows["shape"].is_in(_WITH_ONE_WEB).to_numpy() & (count % 2 == 1))
    webs = shapes["first_plate"][holed] + count[holed] // 2
    shapes["web"][holed] = np.where(plates["kind"][webs] == plate.STIFFENED, webs, plate.NONE)
    return shapes, plates


def with_effective(rows: pl.DataFrame) -> pl.DataFrame:
    """Add the effective section at yield without holes, the limits broken, and the plates that take shear."""
    shapes, plates = pack_shapes(rows)
    found = np.zeros(rows.height, SUMMARY)
    summarise(shapes, plates, np.array(rows["theta"].fill_null(0.0), np.float64), found)
    empty = shapes["end_plate"] == shapes["first_plate"]

    numbers = {name: found[name] for name in ("Ae", "Ze", "Ms_reserve", "fcr", "flange_flat", "lag_width")}
    for axis, suffix in (("along_y", ""), ("along_x", "_x")):
        numbers |= {name + suffix: found[axis][name] for name in ("d1", "webs", "web_slope", "kv")}
    for values in numbers.values():
        values[empty] = np.nan
    _fill_tubes(rows, found)

    curls = pl.when(pl.Series(found["curls"].copy())).then(pl.lit(_CURLING))
    remark = pl.col("remark") if "remark" in rows.columns else pl.lit(None, pl.String)
    return rows.with_columns(
        *(pl.Series(name, values.copy()) for name, values in numbers.items()),
        *_limits(shapes, found, empty),
        stiffened=pl.Series(found["stiffened"] > 0, dtype=pl.Array(pl.Boolean, DIRECTIONS)),
        flats=pl.Series(found["flats"].copy()),
        lipped=pl.Series(found["lipped"].copy()),
        remark=pl.concat_str(remark, curls, separator="; ", ignore_nulls=True).replace("", None),
    )


def _fill_tubes(rows: pl.DataFrame, found: np.ndarray) -> None:
    is_tube = rows["shape"] == "tube"
    if not is_tube.any():
        return
    sizes = rows.filter(is_tube).select("d", "t", "fy", "Ag", pl.col("Zc").arr.first())
    for row, (do, t, fy, Ag, Zf) in zip(is_tube.arg_true(), sizes.iter_rows(), strict=True):
        found["Ae"][row] = tubes.tube_area(do, t, fy, Ag, fy / 2).Ao
        found["Ze"][row] = tubes.tube_moment(do, t, fy, Zf) / fy


def _limits(shapes: np.ndarray, found: np.ndarray, empty: np.ndarray) -> pl.DataFrame:
    """The first limit that each shape breaks, for each method, and that on its webs about each axis."""
    measured = ("stiffened_width", "lipped_width", "firm_width", "unstiffened_width", "lip_ratio", "ribs")
    measures = pl.DataFrame(
        {name: found[name].copy() for name in (*measured, "lipped_ribs")}
        | {
            "edge_stiffened_width": np.maximum(found["lipped_width"], found["firm_width"]),
            "web_width": found["along_y"]["widest"] / shapes["t"],
            "web_width_x": found["along_x"]["widest"] / shapes["t"],
            "radius": shapes["ri"] / shapes["t"],
            "fy": shapes["fy"].copy(),
            "unreadable": shapes["unreadable"].copy(),
            "has_plates": ~empty,
        }
    )

    def first_broken(limits: tuple[tuple[str, float, str], ...], *otherwise: pl.Expr) -> pl.Expr:
        broken = (pl.when(pl.col(name) > most * _ROUNDING).then(pl.lit(text)) for name, most, text in limits)
        return pl.when("has_plates").then(pl.coalesce(*broken, *otherwise))

    no_rule = pl.col("unreadable").replace_strict(_NO_RULE, default=None, return_dtype=pl.String)
    # Table 7.1 is written for the same elements, but has its own limit for the length of a lip.
    not_in_table = pl.when(pl.col("unreadable") != plate.LONG_LIP).then(no_rule)
    each_axis = (first_broken((limit,)) for limit in _WEB_LIMITS)
    return measures.select(
        ewm_limit=pl.when("has_plates").then(pl.coalesce(no_rule, first_broken(_EWM_LIMITS))),
        web_limit=pl.concat_str(each_axis, separator="; ", ignore_nulls=True).replace("", None),
        dsm_limit=first_broken(_DSM_LIMITS, not_in_table),
    )
