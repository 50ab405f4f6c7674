"""What `bearing_mm` and `stiffener_spacing_mm` add to the results of `capacities`."""

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue
from steelsieve.checks.detailed.screening import pack_sections
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed.records import DETAIL
from steelsieve.kernels.nzs3404.detailed.webs.bearing import BOTH_HELD, ONE_HELD
from steelsieve.kernels.nzs3404.detailed.webs.capacities import ANSWER, CAPACITIES, web_capacities


def with_web_capacities(table: pl.DataFrame, catalogue: Catalogue, queries: pl.DataFrame) -> pl.DataFrame:
    """`table` is the result without them, row for row with the queries."""
    sections = catalogue.frame.select("cold_formed", "needs_stiffeners", "out_of_scope")[queries["row"]]
    frame = table.hstack(sections).hstack(queries.select("bearing", "stiffener_spacing", "bearing_restraint"))
    wanted = np.flatnonzero(~sections["cold_formed"] & queries["web_hole_depth"].is_null())
    some, details = queries[wanted], np.zeros(len(wanted), DETAIL)
    for name in ("bearing", "stiffener_spacing"):
        details[name] = some[name].fill_null(np.nan).to_numpy()
    details["bearing_restraint"] = np.where(some["bearing_restraint"].eq_missing("one"), ONE_HELD, BOTH_HELD)
    answers = np.zeros(table.height, ANSWER)
    own = answers[wanted]
    web_capacities(pack_sections(catalogue.frame, some["row"].to_numpy()), details, own)
    answers[wanted] = own

    frame = frame.with_columns(
        **{name: pl.Series(answers[name] * PHI / 1000).replace(0.0, None) for name in CAPACITIES},
        stiffened=answers["stiffened"],
        too_thin=answers["too_thin"],
    )
    spaced = pl.col("stiffener_spacing").is_not_null() & ~pl.col("cold_formed")
    bears = pl.col("bearing").is_not_null()
    notes = [
        (pl.col("too_thin"), "the web is thinner than 5.10.4 allows at this spacing"),
        (pl.col("stiffened"), "phi_vv_kn is for an interior panel, or one with an end post, and includes αf"),
        (spaced & ~pl.col("stiffened"), "the stiffeners do not count in this section (5.10.4.2)"),
        (bears & pl.col("Rb_end").is_null(), "no bearing capacity is given for this section"),
        (
            pl.col("Rb_end").is_not_null() & pl.col("bearing_restraint").is_null(),
            "both flanges taken as held at a bearing",
        ),
    ]
    # The catalogue's scope is that of a web without stiffeners.
    lifted = pl.col("needs_stiffeners") & pl.col("stiffened")
    listed = pl.col("notes").str.replace(r"^outside the standard's scope: [^;]*(; )?", "")
    added = {"phi_vv_end_panel_kn": "Vv_end_panel"} if frame["stiffened"].any() else {}
    if queries["bearing"].is_not_null().any():
        added |= {"phi_rb_end_kn": "Rb_end", "phi_rb_interior_kn": "Rb_interior"}
    return frame.with_columns(phi_vv_kn=pl.coalesce("Vv", "phi_vv_kn")).select(
        *table.columns[:-1],
        **added,
        notes=pl.concat_str(
            pl.when(lifted).then(listed).otherwise("notes").replace("", None),
            *(pl.when(holds).then(pl.lit(text)) for holds, text in notes),
            separator="; ",
            ignore_nulls=True,
        ),
    )
