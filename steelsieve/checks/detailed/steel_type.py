"""The steel type that a service temperature calls for (2.6). It is advice, and changes no status."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.job import Job
from steelsieve.checks.notes import Note

# Table 2.6.4.1 is a bar chart whose edges the text has lost. These are at or below AS 4100's.
THICKNESSES = (5.0, 10.0, 20.0, 30.0, 70.0)  # mm, the top of each band but the last
PERMISSIBLE = {  # °C
    "1": (-20, -10, 0, 0, 0, 5),
    "2": (-30, -20, -10, -10, 0, 0),
    "3": (-40, -30, -20, -10, -10, -10),
    "4": (-10, 0, 0, 0, 0, 5),
    "5": (-30, -20, -10, 0, 0, 0),
    "6": (-40, -30, -20, -10, -10, -10),
    "7A": (-10, 0, 0, 0, 0, 0),
    "7B": (-30, -20, -10, 0, 0, 0),
}
YIELDING_SHIFT = 10.0  # °C, for a category 1 or 2 member (2.6.4.3.2)

# Table 2.6.4.4: by product and grade, each suffix and its type, least tough first.
_MILD, _MILD_PLATE = {"": "1", "L0": "2", "L15": "3"}, {"": "1", "L15": "3"}
_GRADES = {
    **{(product, "300"): _MILD for product in ("hot-rolled", "bar", "rod")},
    **{(product, "350"): {"": "4", "L0": "5", "L15": "6"} for product in ("hot-rolled", "bar", "rod")},
    **dict.fromkeys((("plate", "250"), ("plate", "300"), ("welded", "300")), _MILD_PLATE),
    ("plate", "350"): {"": "4", "L15": "6"},
    ("plate", "WR350"): {"": "4", "L0": "5"},
    **{(product, "400"): {"L15": "6"} for product in ("plate", "welded")},
    ("hollow", "C250"): {"": "1", "L0": "2"},
    ("hollow", "C350"): {"": "4", "L0": "5"},
    ("hollow", "C450"): {"": "7A", "L0": "7B"},
}

TEMPERATURE = pl.col("service_temperature")
SHIFT = pl.when(pl.col("category").is_in(["1", "2"])).then(YIELDING_SHIFT).otherwise(0.0)


class SteelType(NamedTuple):
    grade: str
    type: str
    permissible: float


def thicknesses(catalogue: pl.DataFrame) -> pl.Series:
    """The flange's, or a bar's least dimension."""
    bar = pl.col("shape").is_in(shapes.BARS)
    thickest = pl.max_horizontal("tf", "tf2", "tw")
    return catalogue.select(pl.when(bar).then(pl.min_horizontal("d", "b")).otherwise(thickest)).to_series()


def steel_types(product: str | None, grade: str, thickness: float | None) -> list[SteelType]:
    """The versions of a grade that the standard lists."""
    band = int(np.searchsorted(THICKNESSES, thickness or 0.0))
    listed = _GRADES.get((product or "", grade), {})
    return [SteelType(grade + suffix, kind, PERMISSIBLE[kind][band]) for suffix, kind in listed.items()]


def advice(job: Job) -> list[Note]:
    if job.load_set.members["service_temperature"].is_null().all():
        return []
    catalogue = job.catalogue.frame
    keys = catalogue.select("product", "grade", t=thicknesses(catalogue).ceil())
    distinct = keys.unique(maintain_order=True)
    listed = [steel_types(*key) for key in distinct.iter_rows()]
    key_of_row = keys.join(
        distinct.with_row_index(), on=keys.columns, how="left", nulls_equal=True, maintain_order="left"
    )["index"]

    def by_row(values: pl.Series) -> pl.Expr:
        return pl.lit(values.gather(key_of_row)).gather(pl.col("row").replace(-1, None))

    choices = []
    for place in range(len(_MILD)):
        found = [types[place] if place < len(types) else None for types in listed]
        permissible = pl.Series([each and each.permissible for each in found], dtype=pl.Float64)
        named = pl.Series(
            [each and f"steel type {each.type}, such as grade {each.grade}" for each in found],
            dtype=pl.String,
        )
        choices.append(pl.when(by_row(permissible) + SHIFT < TEMPERATURE).then(by_row(named)))
    otherwise = (
        pl.when(by_row(pl.Series([bool(types) for types in listed])))
        .then(pl.lit("a tougher steel than any listed in this grade, or a thinner section"))
        .otherwise(pl.lit("a steel type, but none is listed for this grade"))
    )
    degrees = TEMPERATURE.cast(pl.String).str.strip_suffix(".0")
    text = "advice: {} °C calls for {} (2.6.4, from a reconstructed table)"
    return [
        Note(
            "advice on the steel type for its service temperature is given (2.6.4)",
            TEMPERATURE.is_not_null(),
            pl.format(text, degrees, pl.coalesce(*choices, otherwise)),
        )
    ]
