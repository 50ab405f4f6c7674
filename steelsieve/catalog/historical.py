"""Nominal strengths of old steels by origin, year, grade and thickness: Appendix C6B of Part C6."""

import re
from functools import cache

import polars as pl

from steelsieve.catalog.grades import DATA

UK, AUSTRALASIA, USA, EUROPE, UNKNOWN = "uk", "australasia", "usa", "europe", "unknown"
SECTION, PLATE, HOLLOW = "section", "plate", "hollow"  # products, each with its own grades
UNKNOWN_FY_EARLY, UNKNOWN_FY_LATE, FIRST_LATE_YEAR = 210.0, 230.0, 1948  # Table C6B.10
STILL_MADE = 9999  # a last year

_REFERENCE_THICKNESS = 16.0  # mm: NZS 3404 Table 12.4 names a grade by its fy from 12 to 20 mm
# BS15 is tried first, or it would read as grade B of quality S15.
_SPELLING = re.compile(
    r"(?:GRADE|GR\.?|AS(?=A)|BS4360)*(BS15|.+?)(?:\.0+)?(?:PLUS|\+|MOD)?(?:/?[LS](?:0|15|20|40))?"
)
_SAME_STRENGTH = {
    **{f"{grade}{letter}": f"{grade}A" for grade in (40, 43, 50) for letter in ("", "B", "C")},
    "40E": "40D",
    "43E": "43D",
    "50D": "50A",
    "55": "55C",
    "55E": "55C",
}
c = pl.col


@cache
def bands() -> pl.DataFrame:
    """A row for each thickness band. `fy_grade` is the yield stress by which its grade is known."""
    numbers = dict.fromkeys(("first_year", "last_year", "t_mm", "fy_mpa", "fu_mpa"), pl.Float64)
    table = pl.read_csv(
        DATA / "historical_grades.csv", schema_overrides={"grade": pl.String, **numbers}, glob=False
    )
    fy_grade = pl.coalesce(c("fy_mpa").filter(c("t_mm") >= _REFERENCE_THICKNESS).max(), c("fy_mpa").min())
    table = table.with_columns(issue=pl.struct("origin", "product", "grade", "first_year").rank("dense"))
    table = table.with_columns(fy_grade=fy_grade.over("issue"))
    every = pl.DataFrame({"product": [SECTION, PLATE, HOLLOW]})
    shared = table.filter(product="any").drop("product").join(every, how="cross")
    return pl.concat([table.filter(c("product") != "any"), shared], how="diagonal")


@cache
def origins() -> dict[str, str]:
    """Each grade's origin. No name is used by two."""
    return dict(bands().select("grade", "origin").drop_nulls().unique(maintain_order=True).iter_rows())


def historical_grade(text: str) -> str | None:
    """The appendix's name for a grade however it is written (`Grade 43B`, `BS 15`, `300PLUS`), or None."""
    match = _SPELLING.fullmatch(re.sub(r"[\s_-]+", "", text.upper()))
    name = _SAME_STRENGTH.get(match[1], match[1]) if match else None
    return name if name in origins() else None


def years_made(grade: str, product: str) -> str:
    """In words, or "" if the product never came in it."""
    periods: list[list[int]] = []
    rows = bands().filter(grade=grade, product=product).select("first_year", "last_year").cast(pl.Int64)
    for first, last in rows.unique().sort("first_year").iter_rows():
        if periods and first <= periods[-1][1] + 1:
            periods[-1][1] = last
        else:
            periods.append([first, last])
    return " and ".join(
        " ".join([f"from {first}"] * bool(first) + [f"until {last}"] * (last != STILL_MADE))
        for first, last in periods
    )


def nominal_strengths(plates: pl.DataFrame) -> pl.DataFrame:
    """Row for row with a table of `origin`, `product`, `year`, `grade` and `t`, of which two may be blank.

    The weakest steel that fits is taken, but a grade with no year is as it was last made. `made` says that
    some steel fits, and `tabled` that one has this thickness. If not, the steel counts as unknown.
    """
    keys = ["origin", "product", "year", "grade", "t"]
    asked = plates.select(keys).unique().with_row_index("query")
    fitting = asked.join(bands(), on=["origin", "product"], suffix="_made").filter(
        c("grade").is_null() | (c("grade") == c("grade_made")),
        c("year").is_null() | c("year").is_between("first_year", "last_year"),
    )
    latest = c("first_year") == c("first_year").max().over("query")
    fitting = fitting.filter(c("year").is_not_null() | c("grade").is_null() | latest)
    weakest = (
        fitting.filter(c("t") <= c("t_mm"))
        .sort("t_mm")
        .unique(["query", "issue"], keep="first")
        .with_columns(
            fu=pl.when(~c("fu_mpa").has_nulls().over("query")).then(c("fu_mpa").min().over("query"))
        )
        .sort("fy_mpa", "issue")
        .unique("query", keep="first")
        .select("query", "fu", "fy_grade", "first_year", "table", "grade_made", fy="fy_mpa")
    )
    floors = fitting.group_by("query").agg(floor=pl.min("fy_mpa"))
    late = (c("year") >= FIRST_LATE_YEAR).fill_null(False)
    unknown = pl.min_horizontal(pl.when(late).then(UNKNOWN_FY_LATE).otherwise(UNKNOWN_FY_EARLY), "floor")
    found = (
        asked.join(weakest, on="query", how="left")
        .join(floors, on="query", how="left")
        .with_columns(made=c("floor").is_not_null(), tabled=c("fy").is_not_null())
        .with_columns(c("fy", "fy_grade").fill_null(unknown), c("table").fill_null("C6B.10"))
    )
    joined = plates.select(keys).join(found, on=keys, how="left", nulls_equal=True, maintain_order="left")
    return joined.drop(*keys, "query", "floor")
