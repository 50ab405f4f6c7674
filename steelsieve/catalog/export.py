"""The catalogue as the `sections` command lists it."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.catalogue import OFFERED, Catalogue
from steelsieve.catalog.grades import OWN_STEEL
from steelsieve.catalog.names import UnknownName

_AS_MADE = {
    **{name: name for name in ("section", "family", "shape", "status", "grade", "mass_kg_m")},
    **{f"{name}_mm": name for name in ("d", "b", "tf", "tw", "r")},
    **{f"{name}_mpa": name for name in ("fy", "fyw", "fu")},
}
_coordinates = pl.col("vertices").list.eval(
    pl.when(pl.int_range(pl.len()) % 2 == 0)
    .then(pl.format("{} ", pl.element()))
    .otherwise(pl.format("{};", pl.element()))
)


def _is(*names: str) -> pl.Expr:
    return pl.col("shape").is_in(names)


_cold = pl.col("cold_formed")
_off_centre = _is(*shapes.ONE_FLANGE, shapes.MONO_I)
# These, and the further properties, are listed only if some row has a value.
_FURTHER_AS_MADE = {
    "b1_mm": pl.when(_cold | _is(*shapes.BUILT_UP)).then("b1"),
    "b2_mm": pl.when(_cold | _is(shapes.MONO_I)).then("b2"),
    "tf2_mm": pl.when(_is(shapes.MONO_I)).then("tf2"),
    "r2_mm": pl.when(pl.col("r2") > 0).then("r2"),
    "slope_deg": pl.when((pl.col("component_shape") == shapes.TAPER_I) | (pl.col("slope") > 0)).then("slope"),
    "pitch_mm": pl.when(_is(shapes.ROD)).then("pitch"),
    "component": pl.col("component"),
    "gap_mm": pl.when(_is(*shapes.DOUBLES)).then("gap"),
    "spacing_mm": pl.when(_is(*shapes.SPACED)).then("gap"),
}
_SHEET_AS_MADE = {
    "b1_mm": _FURTHER_AS_MADE["b1_mm"],
    "b2_mm": _FURTHER_AS_MADE["b2_mm"],
    "lip_mm": pl.col("lip"),
    "lip_angle_deg": pl.col("lip_angle"),
    "t_mm": pl.col("t"),
    "ri_mm": pl.col("ri"),
    "vertices_mm": pl.when(pl.col("shape") == shapes.POLYLINE).then(
        _coordinates.list.join("").str.strip_suffix(";")
    ),
}
# The places in an array by direction, as in kernels/thin_walled/outline.py, which a listing must not import.
_TOP, _BOTTOM, _TOES, _WEB = range(4)
_FURTHER_PROPERTIES = {
    "theta_deg": pl.when(_cold | _is(shapes.ANGLE)).then(pl.col("theta").degrees()),
    "x0_mm": pl.when(_cold | _is(shapes.ANGLE)).then("x0"),
    "y0_mm": pl.when(_cold | _off_centre).then("y0"),
    "beta_x_mm": pl.when(_off_centre).then("beta_x").otherwise(pl.col("beta").arr.get(_BOTTOM)),
}
_SHEET_PROPERTIES = {
    "ixy_mm4": pl.col("Ixy"),
    "i1_mm4": pl.col("I1"),
    "i2_mm4": pl.col("I2"),
    "beta_y_mm": pl.col("beta").arr.get(_WEB),
}


def _weaker(one: int, other: int) -> pl.Expr:
    """Ze of a cold-formed row; null unless both directions have one."""
    first, second = (pl.col("Ze").arr.get(direction).fill_nan(None) for direction in (one, other))
    return pl.when(first < second).then(first).when(second <= first).then(second)


_PROPERTIES = {
    "ag_mm2": pl.col("Ag"),
    "ix_mm4": pl.col("Ix"),
    "iy_mm4": pl.col("Iy"),
    "zx_mm3": pl.col("Zx"),
    "zy_mm3": pl.col("Zy"),
    "sx_mm3": pl.col("Sx"),
    "sy_mm3": pl.col("Sy"),
    "rx_mm": pl.col("rx"),
    "ry_mm": pl.col("ry"),
    "j_mm4": pl.col("J"),
    "iw_mm6": pl.col("Iw"),
    "kf": pl.col("kf"),
    "ae_mm2": pl.col("Ae").fill_nan(None),
    "alpha_b": pl.col("alpha_b"),
    "zex_mm3": pl.coalesce("Zex", _weaker(_TOP, _BOTTOM)),
    "zey_mm3": pl.min_horizontal("Zey_toes", "Zey_web", _weaker(_TOES, _WEB)),
    "compactness_x": pl.col("compactness_x"),
    "compactness_y": pl.col("compactness_y"),
}


def _with_values(rows: pl.DataFrame, columns: dict[str, pl.Expr]) -> dict[str, pl.Expr]:
    values = rows.select(**columns)
    return {name: column for name, column in columns.items() if values[name].count()}


def listing(
    catalogue: Catalogue, spec: str | None = None, grade: str | None = None, include_withdrawn: bool = False
) -> pl.DataFrame:
    """Sections in their listed grades, by family and then by mass. A named section is always shown."""
    rows = catalogue.frame.with_row_index("row").with_columns(place=pl.col("row").min().over("family"))
    rows = rows.with_columns(offered=OFFERED)
    shown = pl.col("offered") | include_withdrawn
    named = pl.lit(False)
    if spec is not None and spec.strip():
        terms = catalogue.terms(spec)
        named = pl.col("section").is_in([term.name for term in terms if not term.is_family])
        shown = named | (shown & pl.col("family").is_in([term.name for term in terms if term.is_family]))
    rows = rows.filter(shown)

    if grades := catalogue.grades(grade):
        offered = pl.col("listed") & pl.col("offered")
        # As for candidates, a grade that none of a family lists is open to all of it.
        wanted = pl.col("listed") | named | ~offered.any().over("family", "product", "grade")
        possible = rows.filter(pl.col("product") != OWN_STEEL)["grade"].unique().sort()
        rows = rows.filter(pl.col("grade").is_in(grades) & wanted)
        if rows.is_empty():
            remedy = f"Use one of {', '.join(possible)}." if len(possible) else "Leave the grade out."
            raise UnknownName("grade", f"None of these sections comes in grade '{grade}'.", remedy)
    else:
        rows = rows.filter("listed")

    beyond_ewm = pl.format("outside the effective width method: {}", "ewm_limit")
    any_cold_formed = rows["cold_formed"].any()
    plate = pl.when("flame_cut").then(pl.lit("flame-cut")).otherwise(pl.lit("as-rolled"))
    return rows.sort("place", "mass_kg_m", "d", "section", "fy", "grade").select(
        **_AS_MADE,
        **(_SHEET_AS_MADE if any_cold_formed else {}) | _with_values(rows, _FURTHER_AS_MADE),
        **_PROPERTIES,
        **_with_values(rows, _FURTHER_PROPERTIES),
        **(_SHEET_PROPERTIES if any_cold_formed else {}),
        plate=pl.when(_is(shapes.WELDED_I, shapes.MONO_I)).then(plate),
        notes=pl.concat_str("out_of_scope", "remark", beyond_ewm, separator="; ", ignore_nulls=True).replace(
            "", None
        ),
    )
