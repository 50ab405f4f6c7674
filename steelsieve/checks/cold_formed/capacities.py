"""The cold-formed rows of `capacities`."""

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue
from steelsieve.checks.cold_formed.sections import pack_sections, section_details
from steelsieve.kernels.asnzs4600.capacities import CAPACITIES, QUERY, member_capacities
from steelsieve.kernels.asnzs4600.constants import PHI_RATIONAL
from steelsieve.kernels.asnzs4600.section import lateral_inertia
from steelsieve.loads.options import EWM


def cold_formed_capacities(catalogue: Catalogue, queries: pl.DataFrame, method: str) -> pl.DataFrame:
    """Design capacities in N and mm, and `more_notes`, row for row with the queries."""
    ley, leb = pl.col("ley"), pl.col("leb")
    twist = pl.when(leb > 0).then(pl.max_horizontal(ley, leb)).otherwise(pl.max_horizontal("lex", ley))
    keys = queries.select("row", **section_details(held=pl.lit(True)))
    wanted = keys.unique(maintain_order=True)
    sections, widths = pack_sections(catalogue, wanted, method)
    # Only the equivalent channel needs the sheeting itself, and nothing here says that there is any.
    sections["I_lateral"] = lateral_inertia(sections["I1_avg"], sections["I2_avg"], sections["Ix_avg"])
    sections["Iw_lateral"] = sections["net_Iw"]
    records = np.zeros(queries.height, QUERY)
    for column in queries.select(
        pl.col("lex", "ley", "leb").fill_null(0.0),
        pl.col("connector_spacing").fill_null(np.nan),
        lez=pl.coalesce("lez", twist, 0.0),
        bending_lez=pl.max_horizontal("lez", leb).fill_null(0.0),
        Cb=pl.col("alpha_m").fill_null(1.0),
        section=keys.join(wanted.with_row_index(), on=keys.columns, maintain_order="left")["index"],
    ):
        records[column.name] = column.to_numpy()
    member_capacities(sections, records, widths)

    found = sections[records["section"]]
    limit = pl.coalesce("ewm_limit" if method == EWM else "dsm_limit", pl.when("slender").then("web_limit"))
    beyond = "outside the effective width method: {}" if method == EWM else f"φ = {PHI_RATIONAL}, as {{}}"
    frame = catalogue.frame[queries["row"]].select("shape", "theta", "dsm_limit", "ewm_limit", "web_limit")
    frame = frame.hstack(queries).with_columns(
        **{name: pl.Series(records[name]).fill_nan(None) for name in CAPACITIES},
        lez_used=records["lez"],
        lacks=found["lacks"] != 0,
        slender=found["web_too_slender"] != 0,
    )
    notes = [
        pl.lit(f"AS/NZS 4600, {'effective width' if method == EWM else 'Direct Strength'} method"),
        pl.format(beyond, limit),
        pl.when("lacks").then(pl.lit("the standard gives no rule for the blank capacities")),
        pl.when(pl.col("lez").is_null() & (pl.col("lez_used") > 0)).then(
            pl.format("lez taken as {} m", pl.col("lez_used") / 1000)
        ),
        pl.when(pl.col("theta") != 0).then(
            pl.lit("bending about x is taken as held in the plane of the web, and y is the principal axis")
        ),
    ]
    # Past section 2's limits the figures mean nothing.
    valid = pl.col("ewm_limit").is_null() | (method != EWM)
    return frame.select(
        *(pl.when(valid | (name == "Nt")).then(name) for name in CAPACITIES),
        more_notes=pl.concat_str(notes, separator="; ", ignore_nulls=True),
    )
