"""What ETABS and SAP2000 share: their forces, releases and combinations."""

import re

import polars as pl

from steelsieve.loads.cases import COMBINED, SEISMIC, UNFACTORED
from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.loads.readers.book import Book, Wanted, flag, number, text
from steelsieve.loads.readers.case_kinds import kinds_by_name
from steelsieve.loads.readers.imported import MAX, MIN, STEP, TERMS, Definitions, in_schema
from steelsieve.tables import Quantity, Table

SIGNS = "compression is negative P"
NULL_LINE = "None"
NOT_STEEL = r"(?i)concrete|timber|wood|alumin|masonry|tendon"
PROPERTIES = {
    "area": number("Area", of=Quantity.AREA, optional=True),
    "i_major": number("I33", of=Quantity.INERTIA, optional=True),
    "i_minor": number("I22", of=Quantity.INERTIA, optional=True),
}
_FORCES = {
    "case": text("Output Case", "Load Case/Combo", "Load Case", "Combo", "Load", "Case"),
    "type": text("Case Type", optional=True),
    "step": text("Step Type", optional=True),
    "x": number("Station", "Loc", of=LENGTH),
    **{name: number(name, of=FORCE) for name in ("P", "V2", "V3")},
    **{name: number(name, of=MOMENT) for name in ("T", "M2", "M3")},
}
_MODE_SHAPES = r"(?i)mod(?:al|eigen|ritz)$|buckling"
_MODE_NAME = r"(?i)^mod(?:e|al)(?:[ -]+\w+)?(?: ?\d+)?$"
_EXTREME = r"(?i) (max|min)$"  # older tables put it after the case's name


def read_forces(book: Book, tables: list[Table], member: Wanted) -> pl.DataFrame:
    """Rows of FORCES, with each one's `type` and whether it is a `mode` shape."""
    rows = book.read_from(tables, {"member": member, **_FORCES})
    case, untyped = pl.col("case"), pl.col("type").is_null() & pl.col("step").is_null()
    rows = rows.with_columns(
        pl.when(untyped).then(case.str.replace(_EXTREME, "")).otherwise(case),
        step=pl.when(untyped).then(case.str.extract(_EXTREME)).otherwise("step").str.to_lowercase(),
    )
    step = pl.col("step")
    return rows.with_columns(
        mode=pl.coalesce(pl.col("type").str.contains(_MODE_SHAPES), case.str.contains(_MODE_NAME))
        | step.eq_missing("mode"),
        step=pl.when(step.is_in([MAX, MIN])).then(step).when(step.is_not_null()).then(pl.lit(STEP)),
        compression=-pl.col("P"),
        mx="M3",
        my="M2",
        # Each shear is minus the slope of its moment.
        vy=-pl.col("V2"),
        vx=-pl.col("V3"),
        torque="T",
    )


def without_modes(rows: pl.DataFrame, remarks: list[str]) -> pl.DataFrame:
    if len(names := rows.filter("mode")["case"].unique().sort()):
        remarks.append(f"Mode shapes are not design actions, and were skipped: {', '.join(names)}.")
    return rows.filter(~pl.col("mode"))


def case_kinds(rows: pl.DataFrame, defined: Definitions) -> dict[str, str]:
    by_case = rows.group_by("case").agg(pl.col("type").max(), unsigned=pl.col("step").eq_missing(MAX).all())
    untyped = by_case.filter(pl.col("type").is_null())
    kinds = kinds_by_name(untyped["case"], defined.terms["combination"])
    kinds |= dict.fromkeys(untyped.filter("unsigned")["case"], SEISMIC)
    for case, case_type, _ in by_case.drop_nulls("type").iter_rows():
        spectral = SEISMIC if re.search(r"(?i)spec|hist", case_type) else UNFACTORED
        kinds[case] = COMBINED if case_type.lower().startswith("comb") else spectral
    return kinds


def named_by_forces(rows: pl.DataFrame) -> pl.DataFrame:
    """A row for each member. Stations cover the clear length, so they only suggest the length."""
    length = pl.col("x").min() + pl.col("x").max()
    return rows.group_by("member", maintain_order=True).agg(
        pl.col("source", "row", "^is_column$").first(), station_length=pl.when(length > 0).then(length)
    )


def merged(*tables: pl.DataFrame) -> pl.DataFrame:
    """A row for each member, in order of first mention, with the last value given in each column."""
    rows = pl.concat(tables, how="diagonal")
    return rows.group_by("member", maintain_order=True).agg(pl.all().drop_nulls().last())


def read_releases(book: Book, titles: tuple[str, ...], member: Wanted) -> pl.DataFrame:
    """Whether each end is released in any way but twist."""
    names = {end: [f"{action}{end}" for action in ("P", "V2", "V3", "M2", "M3")] for end in "IJ"}
    flags = {name: flag(name) for end in "IJ" for name in names[end]}
    return book.lookup(titles, "member", member=member, **flags).select(
        "member", released_start=pl.any_horizontal(names["I"]), released_end=pl.any_horizontal(names["J"])
    )


def read_definitions(book: Book, titles: tuple[str, ...]) -> Definitions:
    """A row for each term. What is true of the whole combination may be on its first row alone."""
    rows = book.read(
        titles,
        combination=text("ComboName", "Name", optional=True),
        type=text("ComboType", "Type", optional=True),
        case=text("CaseName", "Load Name", "Load Case/Combo", optional=True),
        case_type=text("CaseType", optional=True),
        factor=number("ScaleFactor", "SF", optional=True),
        design=text("SteelDesign", optional=True),
    )
    rows = rows.with_columns(pl.col("combination").forward_fill()).drop_nulls(["combination", "case"])
    # The same table may come with the model and again with the results.
    rows = rows.filter(pl.col("table") == pl.col("table").min().over("combination"))

    def where(condition: pl.Expr, column: str = "combination") -> set[str]:
        return set(rows.filter(condition)[column])

    kind = pl.col("type").str.to_lowercase()
    return Definitions(
        in_schema(rows, TERMS).drop_nulls(),
        not_sums=where(~kind.str.contains("^linear add|^add$|^envelope") | pl.col("factor").is_null()),
        envelopes=where(kind == "envelope"),
        service=where(pl.col("design").str.to_lowercase() == "deflection"),
        earthquake=where(pl.col("case_type").str.contains("(?i)spec|hist"), "case"),
    )
