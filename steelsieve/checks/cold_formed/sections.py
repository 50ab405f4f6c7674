"""Packs cold-formed catalogue rows, with the details that change them, into the kernels' records."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, shapes
from steelsieve.catalog.effective import SLENDER_WEB, SLENDER_WEB_X, pack_shapes
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.holes import LEAST_CLEARANCE, LEAST_SLOT_SPACING
from steelsieve.kernels.asnzs4600.section import Widths, complete_sections
from steelsieve.loads.options import EWM

_FORMS = {
    **dict.fromkeys(shapes.CEES, r.CEE),
    **dict.fromkeys(shapes.ZEDS, r.ZED),
    shapes.BACK_TO_BACK: r.PAIR,
    shapes.TOP_HAT: r.HAT,
    shapes.POLYLINE: r.POLYLINE,
    shapes.TUBE: r.TUBE,
}


class Sections(NamedTuple):
    records: np.ndarray  # SECTION
    widths: Widths | None


def section_details(held: pl.Expr) -> dict[str, pl.Expr]:
    """What the cells of a member, or of a row of `capacities`, say about its cross-section."""
    depth, length = pl.col("web_hole_depth").fill_null(0.0), pl.col("web_hole_length").fill_null(0.0)
    closest = (pl.max_horizontal(depth, length) + LEAST_CLEARANCE).clip(LEAST_SLOT_SPACING)
    return {
        "hole_depth": depth,
        "hole_length": pl.when(depth > 0).then(length).otherwise(0.0),
        "hole_spacing": pl.when(depth > 0).then(pl.coalesce("web_hole_spacing", closest)).otherwise(np.inf),
        "stiffener_spacing": pl.col("stiffener_spacing").fill_null(np.inf),
        "reserve": pl.col("inelastic_reserve").eq_missing("yes"),
        "held": held,
    }


def pack_sections(catalogue: Catalogue, wanted: pl.DataFrame, method: str) -> Sections:
    """`wanted` has a catalogue `row` and the columns of `section_details`."""
    rows = catalogue.frame[wanted["row"]]
    records = np.zeros(rows.height, r.SECTION)
    for name in (*r.PROPERTIES, *r.FLAGS, *r.BY_DIRECTION, *r.BY_LOAD):
        records[name] = rows[name].to_numpy()
    for name in ("row", *r.DETAILS, *r.DETAIL_FLAGS):
        records[name] = wanted[name].to_numpy()
    records["index"] = np.arange(rows.height)
    for column in rows.select(
        form=pl.col("shape").replace_strict(_FORMS, return_dtype=pl.Int64),
        angle=pl.col("flats").eq_missing(2),
        out_of_scope=pl.col("out_of_scope").is_not_null(),
        prequalified=pl.col("dsm_limit").is_null(),
        deep_web=pl.col("web_limit").str.starts_with(SLENDER_WEB).fill_null(False),
        wide_web=pl.col("web_limit").str.ends_with(SLENDER_WEB_X).fill_null(False),
        within_section_2=pl.col("ewm_limit").is_null(),
    ):
        records[column.name] = column.to_numpy()
    _add_net_properties(records, rows)
    widths = None
    if method == EWM:
        widths = Widths(*pack_shapes(rows, records["hole_depth"], records["hole_length"]))
    complete_sections(records, widths)
    return Sections(records, widths)


def _add_net_properties(records: np.ndarray, rows: pl.DataFrame) -> None:
    for name in r.NET_PROPERTIES:
        records[f"net_{name}"] = records[name]
    holed = records["hole_depth"] > 0.0
    if holed.any():
        from steelsieve.catalog.holes import net_properties

        net = net_properties(rows.filter(holed), records["hole_depth"][holed])
        for name in (*r.NET_PROPERTIES, "Z"):
            records[f"net_{name}"][holed] = net[name].to_numpy()
