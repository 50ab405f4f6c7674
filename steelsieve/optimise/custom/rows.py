"""Turns points of a grid into catalogue rows, just as `--catalog` would make them."""

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.grades import with_sheet_strengths, with_strengths
from steelsieve.optimise.custom.grid import FORMS, Grid

d, b, tf, tw, b2, tf2, b1, lip, t, ri = map(pl.col, "d b tf tw b2 tf2 b1 lip t ri".split())
_WORTH_COMPILING = 5_000  # points
_NONE = pl.lit(None, pl.Float64)
_LABELS = {
    "status": pl.lit("user"),
    "listed": pl.lit(True),
    "remark": pl.lit(None, pl.String),
    "mass_kg_m": _NONE,
}
# AS 1397 makes each thickness in one high-strength grade.
_BY_THICKNESS = (
    pl.when(t <= 1.0).then(pl.lit("G550")).when(t < 1.5).then(pl.lit("G500")).otherwise(pl.lit("G450"))
)


def outlines(grid: Grid, points: np.ndarray, *, nesting: bool) -> pl.DataFrame:
    """Each point's dimensions and grade, and whether it can be `drawn`. Lapped Zeds are `nesting`."""
    frame = grid.choices(points)
    if grid.cold_formed:
        narrow = b1 - (2 * t + 1).ceil() if nesting else b1
        usual = {"b2": narrow, "lip": _NONE, "lip_angle": pl.lit(shapes.SQUARE_LIP), "grade": _BY_THICKNESS}
    else:
        usual = {"b2": b, "tf2": tf}
    frame = frame.with_columns(**{name: value for name, value in usual.items() if name not in frame})
    if not grid.cold_formed:
        webs = 2 if grid.shape == shapes.BOX else 1
        return frame.with_columns(drawn=(d > tf + tf2) & (pl.min_horizontal(b, b2) > webs * tw))
    angle, bend = pl.col("lip_angle").radians(), ri + t
    at_lip = pl.when(lip.is_not_null()).then(bend * (angle / 2).tan()).otherwise(0.0)
    crown = bend if grid.shape == shapes.TOP_HAT else at_lip
    flats = pl.min_horizontal(d - 2 * bend, b1 - bend - crown, b2 - bend - at_lip, lip - at_lip)
    lips_clear = (2 * lip < d - 2 * t) & (lip * -angle.cos() < pl.min_horizontal(b1, b2) - 3 * t)
    nests = ((b1 - b2).abs() >= 2 * t) | (not nesting)
    return frame.with_columns(
        drawn=(flats > 0) & lips_clear.fill_null(True) & nests,
        lip_angle=pl.when(lip.is_not_null()).then("lip_angle"),
    )


def _name(grid: Grid) -> pl.Expr:
    def joined(*names: str) -> pl.Expr:
        texts = (pl.col(name).cast(pl.String).str.strip_suffix(".0") for name in names)
        return pl.concat_str(texts, separator="x", ignore_nulls=True)

    if grid.cold_formed:
        sloped = pl.when(pl.col("lip_angle") != shapes.SQUARE_LIP).then("-" + joined("lip_angle"))
        radius = ["r" + joined("ri")] if len(grid.axes["ri_mm"]) > 1 else []
        parts = [joined("d", "b1", "b2", "lip", "t"), *radius, sloped]
    else:
        parts = [
            joined("d", "b", "tf", "tw"),
            pl.when((b2 != b) | (tf2 != tf)).then("-" + joined("b2", "tf2")),
        ]
    return pl.concat_str(pl.lit(FORMS[grid.shape].prefix), *parts, ignore_nulls=True)


def written(grid: Grid, outline: pl.DataFrame) -> pl.DataFrame:
    """The rows of a user's catalogue."""
    if grid.cold_formed:
        names = [name for name in shapes.SHEET_DIMENSIONS if outline[name].count()]
    else:
        names = ["d", "b", "tf", "tw"] + ["b2", "tf2"] * bool({"b2_mm", "tf2_mm"} & grid.axes.keys())
    return outline.select(
        _name(grid).alias("section"),
        pl.lit(grid.shape).alias("shape"),
        "grade",
        *(pl.col(name).alias(name + ("_deg" if name == "lip_angle" else "_mm")) for name in names),
    )


def with_steel(grid: Grid, outline: pl.DataFrame) -> pl.DataFrame:
    """With labels and strengths. A grade that is not made in its thickness is no longer `drawn`."""
    frame = outline.with_columns(**_LABELS, section=pl.lit("trial"), family=pl.lit(grid.shape))
    if grid.cold_formed:
        frame = frame.with_columns(
            shape=pl.lit(grid.shape),
            product=pl.lit(shapes.SHEET),
            maker=pl.lit(None, pl.String),
            vertices=pl.lit(None, pl.List(pl.Float64)),
        )
        return with_sheet_strengths(frame).with_columns(pl.col("drawn") & pl.col("fy").is_not_null())
    shape = pl.when((b2 != b) | (tf2 != tf)).then(pl.lit(shapes.MONO_I)).otherwise(pl.lit(grid.shape))
    frame = frame.with_columns(
        shape=shape, product=pl.lit(shapes.PRODUCTS[grid.shape]), r=0.0, flame_cut=False
    )
    return with_strengths(frame).with_columns(pl.col("drawn") & (pl.col("fy") + pl.col("fyw")).is_not_null())


def complete(grid: Grid, steel: pl.DataFrame, loads: list[int] | None, threads: int) -> pl.DataFrame:
    """Catalogue rows for outlines that are `drawn`, and whether each `fits`. `loads` are those to buckle."""
    if grid.cold_formed:
        from steelsieve.catalog.buckling import with_buckling
        from steelsieve.catalog.cold_formed import gross_rows
        from steelsieve.catalog.effective import with_effective

        rows = with_effective(with_buckling(gross_rows(steel), loads, threads))
        return rows.with_columns(fits=pl.col("Ag") / t <= grid.coil_width)
    from steelsieve.catalog.capacities import catalogue_rows

    return catalogue_rows(steel, more_to_come=grid.count > _WORTH_COMPILING).with_columns(
        fits=pl.col("Iy") <= pl.col("Ix")
    )
