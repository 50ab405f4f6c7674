"""Completes the catalogue's cold-formed rows. Importing this module imports Numba."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.buckling import with_buckling
from steelsieve.catalog.effective import with_effective
from steelsieve.catalog.sheet_geometry import with_gross_properties, with_vertices

THICKEST = 25.0  # mm (1.1)

_GIVEN = (
    *("section", "family", "shape", "status", "grade", "listed", "product", "maker", "mass_kg_m", "remark"),
    *(*shapes.SHEET_DIMENSIONS, "vertices", "fy", "fu", "thin_g550"),
)


def cold_formed_rows(sections: pl.DataFrame) -> pl.DataFrame:
    """Complete rows that have their labels, dimensions and strengths. A null mass is computed."""
    return with_effective(with_buckling(gross_rows(sections)))


def gross_rows(sections: pl.DataFrame) -> pl.DataFrame:
    """The same without buckling stresses and effective properties."""
    too_thick = pl.lit(f"steel thicker than {THICKEST:g} mm is outside AS/NZS 4600 (1.1)")
    return with_gross_properties(with_vertices(sections.select(_GIVEN))).with_columns(
        pl.col("mass_kg_m").fill_null(pl.col("Ag") * shapes.STEEL_KG_PER_M_PER_MM2),
        cold_formed=True,
        fyw="fy",
        out_of_scope=pl.when(pl.col("t") > THICKEST).then(too_thick),
    )


def as_tubes(chs: pl.DataFrame) -> pl.DataFrame:
    """Rows of hot-rolled form as tubes to 3.6, under the same names and grades."""
    absent = dict.fromkeys(set(shapes.SHEET_DIMENSIONS) - {"d", "t"}, pl.lit(None, pl.Float64))
    tubes = chs.with_columns(
        **absent,
        shape=pl.lit(shapes.TUBE),
        t="tw",
        vertices=pl.lit(None, pl.List(pl.Float64)),
        maker=pl.lit(None, pl.String),
        thin_g550=False,
    )
    return cold_formed_rows(tubes)
