"""Builds the built-in catalogue from its CSV tables: `python -m steelsieve.catalog.build`."""

import polars as pl

from steelsieve.catalog.capacities import catalogue_rows
from steelsieve.catalog.cold_formed import as_tubes, cold_formed_rows
from steelsieve.catalog.grades import DATA, in_every_grade, product_grades, with_sheet_strengths
from steelsieve.catalog.shapes import (
    DIMENSIONS,
    FAMILIES,
    SHEET,
    SHEET_DIMENSIONS,
    SQUARE_LIP,
    THREE_PLATE,
    Kind,
)
from steelsieve.catalog.store import BUILT_IN, THIN_CHS, write_catalogue

_BARE_NAMES = "Lysaght"  # the maker whose section a shared name means
_UNKNOWN_GRADE = "G250"
_THREE_PLATE_GRADES = ("250", "300", "350")
_GUSSET = 10.0  # mm, between sections back to back


def build_catalogue() -> pl.DataFrame:
    hot_rolled = _hot_rolled()
    tubes = as_tubes(hot_rolled.filter(THIN_CHS).with_columns(remark=pl.lit(None, pl.String)))
    return pl.concat([hot_rolled, _cold_formed(), tubes], how="diagonal")


def _cold_formed() -> pl.DataFrame:
    lengths = [name for name in SHEET_DIMENSIONS if name != "lip_angle"]
    section, maker = pl.col("section"), pl.col("maker")
    singles = (
        pl.read_csv(DATA / "cold_formed.csv", infer_schema=False, glob=False)
        .rename({f"{name}_mm": name for name in lengths})
        .with_columns(
            pl.col("mass_kg_m", *lengths).cast(pl.Float64),
            section=pl.when(section.is_duplicated() & (maker != _BARE_NAMES))
            .then(maker + " " + section)
            .otherwise(section),
        )
    )
    pairs = singles.filter(family="C", maker=_BARE_NAMES).with_columns(
        family=pl.lit("2C"), section="2" + section, mass_kg_m=2 * pl.col("mass_kg_m")
    )
    unknown = f"its grade is not known, so {_UNKNOWN_GRADE} is assumed"
    sections = pl.concat([singles, pairs]).with_columns(
        pl.col("grade").fill_null(_UNKNOWN_GRADE),
        remark=pl.when(pl.col("grade").is_null()).then(pl.lit(unknown)),
        shape=pl.col("family").replace_strict({family: kind.shape for family, kind in FAMILIES.items()}),
        product=pl.lit(SHEET),
        listed=True,
        lip_angle=pl.when(pl.col("lip").is_not_null()).then(SQUARE_LIP),
        vertices=pl.lit(None, pl.List(pl.Float64)),
    )
    return cold_formed_rows(with_sheet_strengths(sections))


def _hot_rolled() -> pl.DataFrame:
    families = pl.DataFrame(list(FAMILIES.values()), schema=Kind._fields, orient="row")
    families = families.with_columns(family=pl.Series(list(FAMILIES)))
    lowest_grade = {product: grades[0] for product, grades in product_grades().items()}
    numbers = (*DIMENSIONS, "r2", "slope", "pitch")
    singles = (
        pl.read_csv(DATA / "sections.csv", infer_schema=False, glob=False)
        .rename(lambda header: header.removesuffix("_mm").removesuffix("_deg"))
        .with_columns(pl.col("mass_kg_m", *numbers).cast(pl.Float64))
    )
    sections = (
        pl.concat([singles, _back_to_back(singles)], how="diagonal")
        .join(families, on="family", how="left", maintain_order="left")
        .with_columns(
            pl.col("listed_in").fill_null(pl.col("product").replace_strict(lowest_grade)).str.split(" ")
        )
    )
    three_plate = pl.col("family").is_in(THREE_PLATE)
    rows = in_every_grade(sections).filter(~three_plate | pl.col("grade").is_in(_THREE_PLATE_GRADES))
    unknown = pl.format("its grade is not known, so {} is assumed", "grade")
    return catalogue_rows(rows.with_columns(remark=pl.when(three_plate & pl.col("listed")).then(unknown)))


def _back_to_back(singles: pl.DataFrame) -> pl.DataFrame:
    return singles.filter(pl.col("family").is_in(["EA", "UA", "PFC"]), status="current").with_columns(
        component="section",
        family="2" + pl.col("family"),
        section="2x" + pl.col("section"),
        mass_kg_m=2 * pl.col("mass_kg_m"),
        gap=_GUSSET,
    )


if __name__ == "__main__":
    catalogue = build_catalogue()
    write_catalogue(catalogue, BUILT_IN)
    print(f"Wrote {catalogue['section'].n_unique()} sections in {catalogue.height} rows to {BUILT_IN}")
