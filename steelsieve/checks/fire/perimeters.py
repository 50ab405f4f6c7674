"""The heated perimeters of hot-rolled sections (11.2), in mm. Welds, toe radii and slopes are left out."""

import math

import polars as pl

from steelsieve.catalog import shapes

_SHAPE = pl.col("shape")
_d, _b, _b1, _b2, _tw = map(pl.col, ("d", "b", "b1", "b2", "tw"))
_CORNER = (2 - math.pi / 2) * pl.col("r")  # what rounding one takes off
_RECTANGLES = [shapes.RHS, shapes.BOX, shapes.SQUARE, shapes.FLAT]
_CIRCLES = [shapes.CHS, shapes.ROUND, shapes.ROD]


def _all_round() -> pl.Expr:
    part = pl.col("component_shape")
    one = (
        pl.when(part.is_in(_CIRCLES)).then(math.pi * _d)
        .when(part.is_in(_RECTANGLES)).then(2 * (_d + _b) - 4 * _CORNER)
        .when(part == shapes.ANGLE).then(2 * (_d + _b1) - _CORNER)
        .when(part == shapes.TEE).then(2 * (_d + _b) - 2 * _CORNER)
        .when(part == shapes.CHANNEL).then(2 * _d + 4 * _b1 - 2 * _tw - 2 * _CORNER)
        .otherwise(2 * (_d + _b + _b2 - _tw) - 4 * _CORNER)
    )  # fmt: skip
    return pl.when(~_SHAPE.is_in(shapes.SPACED)).then(pl.col("components") * one)


def _top_face() -> pl.Expr:
    """What lies against a slab. Null for a shape with no flat top."""
    return (
        pl.when(_SHAPE == shapes.RHS).then(_b - 2 * pl.col("r"))
        .when(~_SHAPE.is_in(_CIRCLES)).then(pl.col("components") * _b1)
    )  # fmt: skip


def perimeters(sections: pl.DataFrame) -> pl.DataFrame:
    """On four sides and on three, of the steel's profile and inside a box. Null where there is none."""
    width = pl.max_horizontal(_b, _b2)
    return sections.select(
        profile_4=_all_round(),
        profile_3=_all_round() - _top_face(),
        box_4=2 * (_d + width),
        box_3=2 * _d + width,
    )
