"""British sections, for existing buildings. They are kept out of the catalogue that sizes new work."""

from collections.abc import Sequence
from functools import cache

import polars as pl

from steelsieve.catalog.capacities import catalogue_rows
from steelsieve.catalog.grades import DATA, OWN_STEEL
from steelsieve.catalog.historical import UNKNOWN_FY_EARLY
from steelsieve.catalog.names import name_keys
from steelsieve.catalog.shapes import CHANNEL, ROLLED_I, TAPER_I

SHAPES = {"RSJ": TAPER_I, "RSC": CHANNEL, "BS-UB": ROLLED_I, "BS-UC": ROLLED_I}
_REMARK = "a British section, for assess: it is listed in the steel of unknown age and origin"


@cache
def _rows() -> pl.DataFrame:
    sections = (
        pl.read_csv(DATA / "british.csv", infer_schema=False, glob=False)
        .rename(lambda header: header.removesuffix("_mm").removesuffix("_deg"))
        .with_columns(pl.exclude("family", "section").cast(pl.Float64))
        .with_columns(
            shape=pl.col("family").replace_strict(SHAPES),
            status=pl.lit("unconfirmed"),
            grade=pl.lit(f"fy{UNKNOWN_FY_EARLY:g}"),
            product=pl.lit(OWN_STEEL),
            remark=pl.lit(_REMARK),
            listed=True,
            flame_cut=False,
            **dict.fromkeys(("fy", "fyw", "fu"), UNKNOWN_FY_EARLY),
        )
    )
    return catalogue_rows(sections)


def british_sections(users: Sequence[pl.DataFrame] = ()) -> pl.DataFrame:
    """Catalogue rows. A name that the user has taken keeps the user's meaning."""
    rows = _rows()
    for own in users:
        sections, families = (name_keys(own[name]).implode() for name in ("section", "family"))
        key, family_key = name_keys(rows["section"]), name_keys(rows["family"])
        rows = rows.with_columns(
            family=pl.when(family_key.is_in(sections) | family_key.is_in(families))
            .then("British " + pl.col("family"))
            .otherwise("family")
        ).filter(~key.is_in(sections) & ~key.is_in(families))
    return rows
