"""Gathers a user's tables into catalogue rows, and checks their names against each other and ours."""

from collections.abc import Sequence

import polars as pl

from steelsieve.catalog.grades import OWN_STEEL, in_every_grade
from steelsieve.catalog.names import name_key
from steelsieve.catalog.shapes import DIMENSIONS, FAMILIES
from steelsieve.catalog.user_table import UserTable, holds_sections
from steelsieve.tables import Faults, InputError, Source, read_tables

_OUTLINE = ("shape", *DIMENSIONS)
_SECTION = (*_OUTLINE, "flame_cut", "product")
_STRENGTHS = ("fy", "fyw", "fu")


def user_sections(sources: Sequence[Source], built_in: pl.DataFrame) -> pl.DataFrame:
    """The sections that `sources` add, each in every grade open to it, ready for `catalogue_rows`."""
    faults = Faults()
    tables = [table for source in sources for table in _read(source, faults)]
    if not tables:
        faults.raise_if_any()
    ours = built_in.with_columns(key=_keys(built_in["section"]))
    for table in tables:
        table.rows = table.rows.with_columns(
            key=_keys(table.rows["section"]), family_key=_keys(table.rows["family"])
        )
        _match_built_in(table, ours)
    _check_names(tables, ours)
    faults.raise_if_any()
    return _merged(pl.concat(table.rows for table in tables).filter(~pl.col("built_in")))


def _read(source: Source, faults: Faults) -> list[UserTable]:
    """A workbook's other sheets are passed over."""
    try:
        tables = read_tables(source, label="catalogue")
    except InputError as error:
        faults.extend(error)
        return []
    wanted = [UserTable(table, faults) for table in tables if holds_sections(table)]
    if not wanted:
        remedy = "Give the columns section, shape, grade and dimensions such as d_mm."
        faults.add(tables[0].source if tables else str(source), "there is no table of sections.", remedy)
    return wanted


def _keys(names: pl.Series) -> pl.Series:
    return pl.Series([None if name is None else name_key(name) for name in names], dtype=pl.String)


def _match_built_in(table: UserTable, ours: pl.DataFrame) -> None:
    """A row that repeats one of ours stands for it; any other use of the name is refused."""
    same_on = ("key", "grade", *_OUTLINE)
    twins = ours.select(*same_on, twin_flame_cut="flame_cut")
    twin = table.rows.join(twins, on=same_on, how="left", maintain_order="left")
    same_plate = pl.col("plate").is_null() | ~pl.col("twin_flame_cut") | pl.col("plate")
    identical = twin.select(pl.col("twin_flame_cut").is_not_null() & same_plate).to_series()
    table.rows = table.rows.with_columns(built_in=identical)
    table.refuse(
        "section",
        pl.col("sound") & ~pl.col("built_in") & pl.col("key").is_in(ours["key"].implode()),
        "{value} is the name of a built-in section with other dimensions or steel.",
        "Give yours another name, or remove the row to use the built-in one.",
    )


def _check_names(tables: Sequence[UserTable], ours: pl.DataFrame) -> None:
    rows = pl.concat(table.rows for table in tables).filter(~pl.col("built_in"))
    families = [*map(name_key, FAMILIES), *rows["family_key"].drop_nulls().unique()]
    own_strengths = (pl.when(pl.col("product") == OWN_STEEL).then(name) for name in _STRENGTHS)
    conflicting = (
        rows.filter("sound")
        .group_by("key")
        .agg(versions=pl.struct(*_SECTION, "family_key", *own_strengths).n_unique())
        .filter(pl.col("versions") > 1)["key"]
    )
    for table in tables:
        table.refuse(
            "section",
            pl.col("key").is_in(conflicting.implode()),
            "{value} is given more than once, with different shapes, dimensions, families or steel.",
            "Give each its own name. A name may be repeated only to list another grade.",
        )
        table.refuse(
            "section",
            pl.col("key").is_in(families),
            "{value} is the name of a family.",
            "Rename the section.",
        )
        table.refuse(
            "family",
            pl.col("family_key").is_in(ours["key"].implode()),
            "{value} is the name of a built-in section.",
            "Rename the family.",
        )


def _merged(rows: pl.DataFrame) -> pl.DataFrame:
    """One spelling of each name is kept, and it does not depend on the order of the rows."""
    our_spelling = pl.col("family_key").replace_strict(
        {name_key(family): family for family in FAMILIES}, default=None, return_dtype=pl.String
    )
    sections = (
        rows.with_columns(family=pl.coalesce(our_spelling, pl.col("family").min().over("family_key")))
        .group_by("key")
        .agg(
            pl.col("section", "family", "remark").min(),
            pl.col(*_SECTION, "grade", *_STRENGTHS).first(),
            listed_in=pl.col("grade"),
        )
        .drop("key")
        .with_columns(status=pl.lit("user"), mass_kg_m=pl.lit(None, pl.Float64))
    )
    own = pl.col("product") == OWN_STEEL
    graded = in_every_grade(sections.filter(~own).drop("grade", *_STRENGTHS))
    with_own_steel = sections.filter(own).with_columns(listed=True).select(graded.columns)
    return pl.concat([graded, with_own_steel]).sort("family", "section", "fy", "grade")
