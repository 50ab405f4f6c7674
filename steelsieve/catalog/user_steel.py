"""Reads the grade, or the user's own strengths, of any kind of section."""

import polars as pl

from steelsieve.catalog.grades import OWN_STEEL, grade_name, product_grades
from steelsieve.catalog.user_rows import UserRows

STRENGTHS = ("fy", "fyw", "fu")
UNSTATED = 1.0  # MPa: stands for the steel of a measured section, which each member of it settles


def mark_unstated_steel(part: UserRows) -> None:
    unstated = pl.all_horizontal(pl.col("grade", "fy", "fu", "component").is_null())
    part.rows = part.rows.with_columns(
        pl.when(unstated).then(UNSTATED).otherwise(name).alias(name) for name in ("fy", "fu")
    )


def read_grade(part: UserRows) -> None:
    """Add `graded`, and keep the user's strengths as `given_fy` and so on."""
    names = {text: grade_name(text) for text in part.rows["grade"].drop_nulls().unique()}
    grade = pl.col("grade").replace_strict(names, default=None, return_dtype=pl.String)
    graded = pl.lit(False)
    for product, grades in product_grades().items():
        graded |= ((pl.col("product") == product) & grade.is_in(grades)).fill_null(False)
    for product, grades in product_grades().items():
        no_steel = (pl.col("product") == product) & ~graded & pl.col("fy").is_null()
        remedy = f"Use one of {', '.join(grades)}, or give fy_mpa and fu_mpa."
        blank = pl.col("grade").is_null()
        part.refuse("grade", no_steel & blank, "no grade is given.", remedy)
        part.refuse("grade", no_steel & ~blank, "{value} is not a grade of this shape.", remedy)
    given = {f"given_{name}": pl.col(name).fill_nan(None) for name in STRENGTHS}
    part.rows = part.rows.with_columns(**given, grade=grade, graded=graded)


def take_own_steel(part: UserRows) -> None:
    """Without a grade the given strengths are used. With one they are not, but may not be lower."""
    own = ~pl.col("graded")
    fy, fu = pl.col("given_fy"), pl.col("given_fu")
    part.refuse("fy", own & (fy <= 0), "{value} is not a yield stress.", "Give a positive number.")
    part.refuse("fu", own & (fu < fy), "fu is less than fy.", "Check that they are the right way round.")
    remedy = "One yield stress serves the whole section: give the lower as fy_mpa."
    part.refuse("fyw", own & (pl.col("given_fyw") < fy), "the web is weaker than the flanges.", remedy)
    for name in STRENGTHS:
        part.refuse(
            name,
            ~own & (pl.col(f"given_{name}") < pl.col(name) - 0.5),
            "{value} is less than the grade gives at this thickness.",
            "Leave it blank to use the grade, or leave the grade blank to use your own strengths.",
        )
    part.remark(~own & (fy > pl.col("fy") + 0.5), "fy is the grade's, not that given")
    label = "fy" + fy.round(1).cast(pl.String).str.strip_suffix(".0")
    part.rows = part.rows.with_columns(
        fy=pl.when(own).then(fy).otherwise("fy"),
        fyw=pl.when(own).then(fy).otherwise("fyw"),
        fu=pl.when(own).then(fu).otherwise("fu"),
        grade=pl.when(own).then(label).otherwise("grade"),
        product=pl.when(own).then(pl.lit(OWN_STEEL)).otherwise("product"),
    )
