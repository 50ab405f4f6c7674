"""Builds the built-in catalogue from its CSV tables: `python -m steelsieve.catalog.build`."""

import polars as pl

from steelsieve.catalog.capacities import catalogue_rows
from steelsieve.catalog.grades import DATA, in_every_grade, product_grades
from steelsieve.catalog.shapes import DIMENSIONS, FAMILIES, Kind
from steelsieve.catalog.store import BUILT_IN, write_catalogue


def build_catalogue() -> pl.DataFrame:
    families = pl.DataFrame(list(FAMILIES.values()), schema=Kind._fields, orient="row")
    families = families.with_columns(family=pl.Series(list(FAMILIES)))
    lowest_grade = {product: grades[0] for product, grades in product_grades().items()}
    sections = (
        pl.read_csv(DATA / "sections.csv", infer_schema=False, glob=False)
        .rename({f"{name}_mm": name for name in DIMENSIONS})
        .join(families, on="family", how="left", maintain_order="left")
        .with_columns(
            pl.col("mass_kg_m", *DIMENSIONS).cast(pl.Float64),
            pl.col("listed_in").fill_null(pl.col("product").replace_strict(lowest_grade)).str.split(" "),
            remark=pl.lit(None, pl.String),
        )
    )
    return catalogue_rows(in_every_grade(sections))


if __name__ == "__main__":
    catalogue = build_catalogue()
    write_catalogue(catalogue, BUILT_IN)
    print(f"Wrote {catalogue['section'].n_unique()} sections in {catalogue.height} rows to {BUILT_IN}")
