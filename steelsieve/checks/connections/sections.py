"""The members and sheets that a connection joins, as columns such as `beam_d` and `support_tf`."""

import polars as pl

from steelsieve.catalog import Catalogue, UnknownName, shapes
from steelsieve.catalog.grades import grade_name, product_grades, with_sheet_strengths
from steelsieve.checks.connections.models import IN_SHEET, is_
from steelsieve.kernels.joints import records as r
from steelsieve.loads.connections.cells import Cells

DEFAULT_SHEET = "G250"
_WELD_CLEARANCE = 8.0  # beside the flange of a welded section
_WELDED_FU = {"G500": 425.0, "G550": 450.0}  # AS/NZS 4600 1.5.1.3
_FORMS = {
    **dict.fromkeys((shapes.ROLLED_I, shapes.WELDED_I, shapes.TAPER_I), r.I_SECTION),
    **dict.fromkeys((shapes.RHS, shapes.BOX), r.RECTANGULAR),
    **dict.fromkeys((shapes.ROUND, shapes.SQUARE, shapes.ROD), r.BAR),
    **dict.fromkeys(shapes.COLD_FORMED, r.SHEET),
    shapes.CHANNEL: r.CHANNEL,
    shapes.CHS: r.CIRCULAR,
    shapes.ANGLE: r.ANGLE,
    shapes.FLAT: r.FLAT,
    shapes.DOUBLE_ANGLE: r.TWO_ANGLES,
    shapes.DOUBLE_CHANNEL: r.TWO_CHANNELS,
}
FIELDS = r.SECTION.names or ()


def rows_named(cells: Cells, catalogue: Catalogue, name: str, grade: str) -> pl.Series:
    """The catalogue row of the section in column `name`; null where it is blank or unknown."""
    keys = cells.frame.select(section=name, grade=grade)
    found = []
    for section, wanted in keys.drop_nulls("section").unique(maintain_order=True).iter_rows():
        try:
            found.append((section, wanted, catalogue.named(section, wanted)))
        except UnknownName as error:
            where = (pl.col(name) == section) & pl.col(grade).eq_missing(wanted)
            cells.reject(name if error.column == "section" else grade, where, error.problem, error.remedy)
    rows = pl.DataFrame(found, schema={**keys.schema, "row": pl.Int64}, orient="row")
    return keys.join(rows, on=keys.columns, how="left", nulls_equal=True, maintain_order="left")["row"]


def properties(catalogue: Catalogue, rows: pl.Series, prefix: str) -> pl.DataFrame:
    """A member that is not named has the form ABSENT, and zeros."""
    shape = pl.col("shape")
    every = catalogue.frame.with_columns(
        form=shape.replace_strict(_FORMS, default=r.OTHER, return_dtype=pl.Int64),
        tf=pl.coalesce("tf", "t"),
        tw=pl.coalesce("tw", "t"),
        root=pl.when(shape == shapes.WELDED_I).then(_WELD_CLEARANCE).otherwise("r"),
        Msy=pl.min_horizontal("Msy_toes", "Msy_web"),
        name="section",
        steel="grade",
    )
    numbers = (*FIELDS, "Msy", "Vvx", "Tu")
    chosen = every.select(*numbers, "name", "steel", "family", "shape", "out_of_scope")
    chosen = chosen.select(pl.all().gather(rows))
    return chosen.with_columns(pl.col(numbers).fill_null(0), row=rows).select(
        pl.all().name.prefix(f"{prefix}_")
    )


def add_sheets(cells: Cells) -> None:
    """`sheet` and `base` stand in for the beam and the support. A lone sheet is lapped on its like."""
    in_sheet, welded = is_(*IN_SHEET), pl.col("type") == "weld-group"
    lacking = in_sheet & pl.col("sheet").is_null() & pl.col("beam").is_null()
    cells.reject(
        "sheet", lacking, "the sheet's thickness is blank.", "Give sheet_mm, or name the member in `beam`."
    )
    for name, prefix in (("sheet", "beam"), ("base", "support")):
        given, column = in_sheet & pl.col(name).is_not_null(), f"{name}_grade"
        texts = cells.frame[column].drop_nulls().unique()
        known = {
            text: grade_name(text) for text in texts if grade_name(text) in product_grades()[shapes.SHEET]
        }
        grade = pl.col(column).replace_strict(known, default=None, return_dtype=pl.String)
        unknown = pl.col(column).is_not_null() & grade.is_null()
        cells.reject(
            column, given & unknown, "{value} is not a grade of sheet.", "Use one such as G300, G450 or G550."
        )
        asked = cells.frame.select(product=pl.lit(shapes.SHEET), grade=grade.fill_null(DEFAULT_SHEET), t=name)
        steel = with_sheet_strengths(asked)
        problem = "the grade is not made in a thickness of {value}."
        cells.reject(
            name, given & pl.lit(steel["fy"]).is_null(), problem, "Check the thickness and the grade."
        )
        values = {"tf": "t", "tw": "t", "fy": "fy", "fyw": "fy", "fu": "fu", "steel": "grade"}
        cells.frame = cells.frame.with_columns(
            pl.when(given).then(steel[source]).otherwise(f"{prefix}_{field}").alias(f"{prefix}_{field}")
            for field, source in values.items()
        )
    alone = in_sheet & pl.col("base").is_null() & pl.col("support").is_null()
    cells.frame = cells.frame.with_columns(
        pl.when(alone).then(f"beam_{theirs}").otherwise(f"support_{field}").alias(f"support_{field}")
        for field, theirs in {
            "tf": "tw",
            "tw": "tw",
            "fy": "fyw",
            "fyw": "fyw",
            "fu": "fu",
            "steel": "steel",
        }.items()
    )
    for prefix in ("beam", "support"):
        most = pl.col(f"{prefix}_steel").replace_strict(_WELDED_FU, default=None, return_dtype=pl.Float64)
        cells.frame = cells.frame.with_columns(
            pl.min_horizontal(pl.col(f"{prefix}_{field}"), pl.when(in_sheet & welded).then(most))
            for field in ("fy", "fyw", "fu")
        )
