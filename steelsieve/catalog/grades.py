"""Steel grades: their names, and their strengths by thickness."""

import re
from functools import cache
from pathlib import Path

import polars as pl

from steelsieve.catalog.shapes import MONO_I, SHEET, TEE

DATA = Path(__file__).parent / "data"
OWN_STEEL = "own"  # the product of a user's section that has its own fy
THIN_G550 = 0.9  # mm; thinner G550 has reduced strengths (AS/NZS 4600 1.5.1.1(b))

# Impact and seismic suffixes do not change a grade's strength.
_GRADE = re.compile(
    r"(?:GRADE|GR\.?|(?:PROPERTY)?CLASS|PC)?((?:C|WR|G|H[AUW]|XF|C[AW])?\d{3}(?:/1)?|HA[13]|HA4N|\d\.\d)"
    r"(?:\.0+)?(?:PLUS|\+)?(?:/?[LS](?:0|15|20|40))?"
)
_PRODUCT_STANDARD = re.compile(
    r"(?:AS/?NZS|AS|NZS)[ _-]*(3679(?:\.[12])?|3678|1163|1397)(?::\d{4})?(?![\d.])"
)
_THICKNESS_RANGE = re.compile(r"\([\d\s.<>=≤≥M]*T[\d\s.<>=≤≥M]*\)")


@cache
def _bands() -> pl.DataFrame:
    numbers = dict.fromkeys(("t_mm", "fy_mpa", "fu_mpa"), pl.Float64)
    bands = pl.read_csv(DATA / "grades.csv", schema_overrides={"grade": pl.String, **numbers}, glob=False)
    # AS/NZS 4600 Table 1.5.2 repeats these two product standards.
    formable = bands.filter(pl.col("product").is_in(["plate", "hollow"]))
    threaded = bands.filter(product="bar").with_columns(product=pl.lit("rod"))
    return pl.concat([bands, threaded, formable.with_columns(product=pl.lit(SHEET))])


@cache
def product_grades() -> dict[str, list[str]]:
    """Each product's grades, lowest first."""
    grades = (
        _bands().group_by("product", maintain_order=True).agg(pl.col("grade").unique(maintain_order=True))
    )
    return dict(grades.iter_rows())


def grade_name(text: str) -> str | None:
    """The catalogue's name for a grade however it is written (`Grade 300`, `c350L0`), or None."""
    match = _GRADE.fullmatch(re.sub(r"[\s_]+|(?<=\w)-(?=\w)", "", text.upper()))
    if match and any(match[1] in grades for grades in product_grades().values()):
        return match[1]
    return None


def is_hot_rolled_grade(grade: str) -> bool:
    return any(grade in grades for product, grades in product_grades().items() if product != SHEET)


def grade_from_material(text: str) -> str | None:
    """The grade in an analysis program's material name, or None unless every part of it is understood."""
    name = _THICKNESS_RANGE.sub(" ", text.upper()).replace("STEEL", " ")
    standard = _PRODUCT_STANDARD.search(name)
    grade = grade_name(_PRODUCT_STANDARD.sub(" ", name, count=1).strip(" -_/:,()"))
    if grade is None or standard is None:
        return grade
    if standard[1] == "1163":
        return grade_name("C" + grade.removeprefix("C"))
    if standard[1] == "1397":
        return grade_name("G" + grade.removeprefix("G"))
    return grade if is_hot_rolled_grade(grade) and not grade.startswith("C") else None


def with_strengths(sections: pl.DataFrame) -> pl.DataFrame:
    """Add fy, fyw and fu from `product`, `grade`, `tf` and `tw`; null where a thickness is in no band.

    Ms works to fy, so that is the lesser of two unequal flanges', or of a tee's flange and stem.
    """
    thickest = [pl.col("tf")]
    for shape, other in ((MONO_I, "tf2"), (TEE, "tw")):
        if "shape" in sections and other in sections:
            thickest.append(pl.when(pl.col("shape") == shape).then(other))
    fy, flange_fu = _strengths(sections.with_columns(tf=pl.max_horizontal(thickest)), "tf")
    fyw, web_fu = _strengths(sections, "tw")
    return sections.with_columns(fy=fy, fyw=fyw, fu=flange_fu.zip_with(flange_fu < web_fu, web_fu))


def with_sheet_strengths(sections: pl.DataFrame) -> pl.DataFrame:
    """Add fy, fu and `thin_g550` from `product`, `grade` and `t`. The thin G550 bands are already reduced."""
    fy, fu = _strengths(sections, "t")
    thin = (pl.col("grade") == "G550") & (pl.col("t") < THIN_G550)
    return sections.with_columns(fy=fy, fu=fu, thin_g550=thin.fill_null(False))


def _strengths(sections: pl.DataFrame, thickness: str) -> tuple[pl.Series, pl.Series]:
    t, edge = pl.col(thickness), pl.col("t_mm")
    plates = sections.select("product", "grade", thickness).with_row_index()
    bands = (
        plates.join(_bands(), on=("product", "grade"))
        .filter(pl.when(pl.col("t_is") == "<=").then(t <= edge).otherwise(t < edge))
        .sort("t_mm")
        .unique("index", keep="first")
    )
    found = plates.join(bands, on="index", how="left", maintain_order="left")
    return found["fy_mpa"], found["fu_mpa"]


def in_every_grade(sections: pl.DataFrame) -> pl.DataFrame:
    """One row per grade that a section's product and thicknesses allow, `listed` if in `listed_in`."""
    grades = _bands().select("product", "grade").unique(maintain_order=True)
    rows = sections.join(grades, on="product", maintain_order="left_right")
    rows = rows.with_columns(listed=pl.col("listed_in").list.contains(pl.col("grade"))).drop("listed_in")
    return with_strengths(rows).drop_nulls(["fy", "fyw"])
