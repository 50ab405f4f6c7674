"""Gives a user's built-up sections the dimensions of the components that they name."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.names import name_keys
from steelsieve.catalog.store import stored
from steelsieve.catalog.user_rows import UserRows

_DIMENSIONS = (*shapes.DIMENSIONS, "r2", "slope")
_STEEL = ("grade", "fy", "fu")
_COPIED = ("section", "shape", "product", "flame_cut", *_DIMENSIONS, *_STEEL)
_LEGS = {"long": True, "short": False}

shape, named = pl.col("shape"), pl.col("component").is_not_null()


def take_components(part: UserRows) -> None:
    """A component is a section in the same table, or a built-in one. Its steel is used if none is given."""
    remedy = "Leave it blank, or choose a built-up shape."
    part.refuse("component", named & ~shape.is_in(shapes.BUILT_UP), "this shape has no components.", remedy)
    remedy = "Name a channel or an I-section in the column component."
    part.refuse("component", ~named & shape.is_in(shapes.SPACED), "no component is given.", remedy)
    part.rows = part.rows.with_columns(component=pl.when(shape.is_in(shapes.BUILT_UP)).then("component"))
    _read_legs(part)
    if part.rows["component"].is_not_null().any():
        _find_components(part)
        _copy_components(part)


def _read_legs(part: UserRows) -> None:
    """Add `long_legs`: whether those are the legs together. Without the column, d is the leg together."""
    legs = pl.col("legs").str.to_lowercase()
    part.refuse(
        "legs", ~legs.is_in(list(_LEGS)), "{value} does not say which legs meet.", "Use long or short."
    )
    other_shape = legs.is_not_null() & (shape != shapes.DOUBLE_ANGLE)
    part.refuse("legs", other_shape, "only a double angle has legs together.", "Leave it blank.")
    d, b = pl.col("d"), pl.col("b")
    said = legs.replace_strict(_LEGS, default=None, return_dtype=pl.Boolean)
    turned = ((shape == shapes.DOUBLE_ANGLE) & (said != (d >= b))).fill_null(False)
    part.rows = part.rows.with_columns(
        long_legs=pl.coalesce(said, d >= b, True),
        d=pl.when(turned).then(b).otherwise(d),
        b=pl.when(turned).then(d).otherwise(b),
    )


def _find_components(part: UserRows) -> None:
    """Add each copied column of the component, as `its_shape` and so on."""
    ours = stored().filter("listed").sort("fy", "grade").with_columns(fy=None, fu=None)
    known = pl.concat([part.rows.select(_COPIED), ours.select(_COPIED)], how="vertical_relaxed")
    known = known.select(pl.all().name.prefix("its_"), component_key=name_keys(known["section"]))
    part.rows = part.rows.with_columns(component_key=name_keys(part.rows["component"])).join(
        known.unique("component_key", keep="first"), on="component_key", how="left", maintain_order="left"
    )
    remedy = "Name a built-in section, or one in this table."
    part.refuse("component", named & pl.col("its_section").is_null(), "{value} is not a section.", remedy)
    suits = pl.lit(False)
    for whole, allowed in shapes.COMPONENTS.items():
        fits = pl.col("its_shape").is_in(allowed)
        problem = f"a {whole} section cannot be made of {{value}}."
        part.refuse(
            "component", (shape == whole) & ~fits, problem, f"Name one of shape {' or '.join(allowed)}."
        )
        suits |= (shape == whole) & fits
    part.rows = part.rows.with_columns(pl.when(suits).then(pl.col(f"its_{name}")) for name in _COPIED)


def _copy_components(part: UserRows) -> None:
    turned = (shape == shapes.DOUBLE_ANGLE) & ~pl.col("long_legs")
    part.rows = part.rows.with_columns(
        its_d=pl.when(turned).then("its_b").otherwise("its_d"),
        its_b=pl.when(turned).then("its_d").otherwise("its_b"),
    )
    for name, headers in zip(
        _DIMENSIONS, ("d", "b1 b bf", "tf t", "tw t", "r r1", "r2", "slope"), strict=True
    ):
        differs = pl.col(name) != pl.col(f"its_{name}")
        part.refuse(headers, differs, "{value} is not the component's dimension.", "Leave it blank.")
    found = pl.col("its_shape").is_not_null()
    no_steel = found & pl.col("grade").is_null() & pl.col("fy").is_null()
    part.rows = part.rows.with_columns(
        *(pl.coalesce(f"its_{name}", name).alias(name) for name in (*_DIMENSIONS, "product", "flame_cut")),
        *(pl.when(no_steel).then(f"its_{name}").otherwise(name).alias(name) for name in _STEEL),
        component=pl.coalesce("its_section", "component"),
        component_shape="its_shape",
    ).drop("component_key", *(f"its_{name}" for name in _COPIED))
