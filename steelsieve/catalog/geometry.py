"""Section properties from outside dimensions, in mm.

x is the major axis, except that it stays parallel to the flanges of a tee or a built-up section.
"""

import numpy as np
import polars as pl

from steelsieve.catalog import drawn_shapes, shapes, symmetric_shapes
from steelsieve.catalog.polygons import Floats
from steelsieve.catalog.properties import Outline, Properties

_BY_SHAPE = {
    shapes.ROLLED_I: symmetric_shapes.i_section,
    shapes.WELDED_I: symmetric_shapes.i_section,
    shapes.CHANNEL: drawn_shapes.channel,
    shapes.CHS: symmetric_shapes.circular_hollow,
    shapes.RHS: symmetric_shapes.rectangular_hollow,
    shapes.BOX: symmetric_shapes.welded_box,
    shapes.SQUARE: symmetric_shapes.rectangular_bar,
    shapes.FLAT: symmetric_shapes.rectangular_bar,
    shapes.ROUND: symmetric_shapes.round_bar,
    shapes.ROD: symmetric_shapes.threaded_rod,
    shapes.TAPER_I: drawn_shapes.taper_i,
    shapes.MONO_I: drawn_shapes.mono_i,
    shapes.TEE: drawn_shapes.tee,
    shapes.ANGLE: drawn_shapes.angle,
    shapes.DOUBLE_ANGLE: drawn_shapes.double_angle,
}
_DOUBLED = {double: shapes.COMPONENTS[double][0] for double in shapes.DOUBLES}

shape = pl.col("shape")


def with_every_dimension(sections: pl.DataFrame) -> pl.DataFrame:
    """Fill in the columns that only some shapes need. `b1` is the width of one component."""
    kinds = dict.fromkeys((*shapes.FURTHER_DIMENSIONS, "b1"), pl.Float64)
    absent = {
        name: pl.lit(None, kind)
        for name, kind in (kinds | dict.fromkeys(("component", "component_shape"), pl.String)).items()
        if name not in sections
    }
    return sections.with_columns(**absent).with_columns(
        pl.col("r2", "slope", "gap", "pitch").fill_null(0.0),
        b1=pl.coalesce(pl.when(shape.is_in(shapes.BUILT_UP)).then("b1"), "b"),
        component_shape=pl.when(shape.is_in(shapes.SPACED))
        .then("component_shape")
        .otherwise(shape.replace(_DOUBLED)),
    )


def with_properties(sections: pl.DataFrame) -> pl.DataFrame:
    """Add the properties to a table of `shape` and dimensions. `b` becomes the overall width."""
    sections = with_every_dimension(sections)
    dimensions = sections.with_columns(b="b1").select(Outline._fields).to_numpy().astype(np.float64).T
    values = np.full((len(Properties._fields), sections.height), np.nan)
    for whole, part in sections.select("shape", "component_shape").unique().iter_rows():
        rows = ((sections["shape"] == whole) & (sections["component_shape"] == part)).to_numpy()
        found = _properties(whole, part, Outline(*dimensions[:, rows]))
        values[:, rows] = np.broadcast_arrays(*map(np.asarray, found))

    def of_bottom_flange(own: str, top: str) -> pl.Expr:
        one_flange = shape.is_in(shapes.ONE_FLANGE)
        return pl.when(shape == shapes.MONO_I).then(own).when(one_flange).then(0.0).otherwise(top)

    return (
        sections.with_columns(**dict(zip(Properties._fields, values, strict=True)))
        .with_columns(
            b="width",
            b2=of_bottom_flange("b2", "width"),
            tf2=of_bottom_flange("tf2", "tf"),
            rx=(pl.col("Ix") / pl.col("Ag")).sqrt(),
            ry=(pl.col("Iy") / pl.col("Ag")).sqrt(),
            components=pl.when(shape.is_in(shapes.BUILT_UP)).then(2.0).otherwise(1.0),
        )
        .drop("width")
    )


def _properties(whole: str, part: str, outline: Outline) -> Properties:
    if whole in _BY_SHAPE:
        return _completed(_BY_SHAPE[whole](outline), outline)
    one = _completed(_BY_SHAPE[part](outline), outline)
    spacing = outline.gap + 2 * one.xL if whole == shapes.DOUBLE_CHANNEL else outline.gap
    return _completed(_side_by_side(one, spacing, spacing + 2 * (outline.b - one.xL)), outline)


def _side_by_side(one: Properties, spacing: Floats, width: Floats) -> Properties:
    """Two components that bend as one and twist separately. Channels' toes point out, for the lesser Zy."""
    Iy = 2 * (one.Iy + one.Ag * (spacing / 2) ** 2)
    whole = Properties(
        2 * one.Ag, 2 * one.Ix, Iy, 2 * one.Sx, one.Ag * spacing, 2 * one.J, 2 * one.Iw, 2 * one.C, width / 2
    )
    return whole._replace(omega=one.omega, r_single=one.r_single, width=width)


def _completed(found: Properties, outline: Outline) -> Properties:
    """Give what a shape left out the value that it has in a single section symmetric about x."""
    width = outline.b if found.width is None else found.width
    usual = {
        "yT": outline.d / 2,
        "Zx": found.Ix / (outline.d / 2),
        "Zy": found.Iy / np.maximum(found.xL, width - found.xL),
        "In": found.Ix,
        "Ip": found.Iy,
        "r_single": np.sqrt(np.minimum(found.Ix, found.Iy) / found.Ag),
        "tension_area": found.Ag,
        "width": width,
    }
    return found._replace(**{name: value for name, value in usual.items() if getattr(found, name) is None})
