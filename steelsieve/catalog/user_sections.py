"""Gathers a user's tables into catalogue rows, and checks their names against each other and ours."""

from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from steelsieve.catalog.grades import OWN_STEEL, in_every_grade
from steelsieve.catalog.names import name_key, name_keys
from steelsieve.catalog.shapes import DIMENSIONS, FAMILIES, FURTHER_DIMENSIONS, SHEET_DIMENSIONS
from steelsieve.catalog.user_rows import UserRows
from steelsieve.catalog.user_steel import STRENGTHS
from steelsieve.catalog.user_table import holds_sections, read_user_table
from steelsieve.tables import Faults, InputError, Source, read_tables

_SECTION = ("shape", "component_shape", *DIMENSIONS, *FURTHER_DIMENSIONS, "flame_cut", "product")
# What a row must share with a built-in one. Ours have equal flanges, and their b is the overall width.
_OUTLINE = ("shape", "d", "b1", "tf", "tw", "r", "r2", "slope", "gap", "pitch")
_SHEET_OUTLINE = ("shape", *SHEET_DIMENSIONS)


class UserSections(NamedTuple):
    """Ready for `catalogue_rows` and `cold_formed_rows`."""

    hot_rolled: pl.DataFrame
    cold_formed: pl.DataFrame


def user_sections(
    sources: Sequence[Source], built_in: pl.DataFrame, needs_steel: bool = True
) -> UserSections:
    """The sections that `sources` add, each in every grade open to it."""
    faults = Faults()
    tables = [table for source in sources for table in _read(source, faults, needs_steel)]
    if not tables:
        faults.raise_if_any()
    ours = built_in.with_columns(key=name_keys(built_in["section"]))
    for table in tables:
        table.rows = table.rows.with_columns(
            key=name_keys(table.rows["section"]), family_key=name_keys(table.rows["family"])
        )
        _match_built_in(table, ours)
    _check_names(tables, ours)
    faults.raise_if_any()
    rows = _with_one_spelling(_added(tables))
    return UserSections(
        _merged(rows.filter(cold_formed=False)), _in_listed_grades(rows.filter("cold_formed"))
    )


def _added(tables: Sequence[UserRows]) -> pl.DataFrame:
    return pl.concat((table.rows for table in tables), how="diagonal").filter(~pl.col("built_in"))


def _read(source: Source, faults: Faults, needs_steel: bool) -> list[UserRows]:
    """A workbook's other sheets are passed over."""
    try:
        tables = read_tables(source, label="catalogue")
    except InputError as error:
        faults.extend(error)
        return []
    wanted = [
        part
        for table in tables
        if holds_sections(table)
        for part in read_user_table(table, faults, needs_steel)
    ]
    if not wanted:
        remedy = "Give the columns section, shape, grade and dimensions such as d_mm."
        faults.add(tables[0].source if tables else str(source), "there is no table of sections.", remedy)
    return wanted


def _match_built_in(table: UserRows, ours: pl.DataFrame) -> None:
    """A row that repeats one of ours stands for it; any other use of the name is refused."""
    identical = (
        _same_sheet(table.rows, ours) if table.rows["cold_formed"].any() else _same_plates(table.rows, ours)
    )
    table.rows = table.rows.with_columns(built_in=identical)
    table.refuse(
        "section",
        pl.col("sound") & ~pl.col("built_in") & pl.col("key").is_in(ours["key"].implode()),
        "{value} is the name of a built-in section with other dimensions or steel.",
        "Give yours another name, or remove the row to use the built-in one.",
    )


def _same_plates(rows: pl.DataFrame, ours: pl.DataFrame) -> pl.Series:
    same_on = ("key", "grade", *_OUTLINE)
    twins = ours.select(*same_on, twin_flame_cut="flame_cut")
    twin = rows.join(twins, on=same_on, how="left", maintain_order="left")
    same_plate = pl.col("plate").is_null() | ~pl.col("twin_flame_cut") | pl.col("plate")
    return twin.select(pl.col("twin_flame_cut").is_not_null() & same_plate).to_series()


def _same_sheet(rows: pl.DataFrame, ours: pl.DataFrame) -> pl.Series:
    """Its steel may be given by our grade, or by that grade's strengths."""
    twins = rows.join(
        ours.filter("cold_formed"), on=("key", *_SHEET_OUTLINE), nulls_equal=True, suffix="_ours"
    )
    same_strengths = (pl.col("fy") == pl.col("fy_ours")) & pl.col("given_fu").eq(pl.col("fu_ours")).fill_null(
        True
    )
    same = twins.filter((pl.col("grade") == pl.col("grade_ours")) | (~pl.col("graded") & same_strengths))
    return rows["index"].is_in(same["index"].implode())


def _check_names(tables: Sequence[UserRows], ours: pl.DataFrame) -> None:
    rows = _added(tables)
    made_of = [name for name in dict.fromkeys((*_SECTION, *_SHEET_OUTLINE, "vertices")) if name in rows]
    families = [*map(name_key, FAMILIES), *rows["family_key"].drop_nulls().unique()]
    own_strengths = (pl.when(pl.col("product") == OWN_STEEL).then(name) for name in STRENGTHS)
    conflicting = (
        rows.filter("sound")
        .group_by("key")
        .agg(versions=pl.struct(*made_of, "family_key", *own_strengths).n_unique())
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


def _with_one_spelling(rows: pl.DataFrame) -> pl.DataFrame:
    """One spelling of each name is kept, and it does not depend on the order of the rows."""
    our_spelling = pl.col("family_key").replace_strict(
        {name_key(family): family for family in FAMILIES}, default=None, return_dtype=pl.String
    )
    return rows.with_columns(
        family=pl.coalesce(our_spelling, pl.col("family").min().over("family_key")),
        section=pl.col("section").min().over("key"),
        status=pl.lit("user"),
        mass_kg_m=pl.lit(None, pl.Float64),
    )


def _in_listed_grades(rows: pl.DataFrame) -> pl.DataFrame:
    """A sheet's grade comes with its thickness, so it is given no other."""
    rows = rows.sort("family", "section", "fy", "grade", "remark").unique(
        ("key", "grade"), keep="last", maintain_order=True
    )
    return rows.with_columns(listed=True, maker=pl.lit(None, pl.String))


def _merged(rows: pl.DataFrame) -> pl.DataFrame:
    sections = (
        rows.group_by("key")
        .agg(
            pl.col("section", "family", "remark", "component").min(),
            pl.col(*_SECTION, "grade", "status", "mass_kg_m", *STRENGTHS).first(),
            listed_in=pl.col("grade"),
        )
        .drop("key")
    )
    own = pl.col("product") == OWN_STEEL
    graded = in_every_grade(sections.filter(~own).drop("grade", *STRENGTHS))
    with_own_steel = sections.filter(own).with_columns(listed=True).select(graded.columns)
    return pl.concat([graded, with_own_steel]).sort("family", "section", "fy", "grade")
