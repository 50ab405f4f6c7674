"""Refuses a user's hot-rolled, welded or hollow section whose dimensions cannot be drawn."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.geometry import with_properties
from steelsieve.catalog.user_rows import UserRows

_STEEPEST_FLANGE = 15.0  # degrees
_GREATEST_TOE_RADIUS = 1.5  # times the toe's thickness
_SIZES = "Check the dimensions and their units; d and b are outside dimensions."

d, b, tf, tw, r = map(pl.col, shapes.DIMENSIONS)
r2, slope, b2, tf2, gap, pitch = map(pl.col, shapes.FURTHER_DIMENSIONS)
shape, part_shape = pl.col("shape"), pl.col("component_shape")


def check_fit(part: UserRows) -> None:
    """Adds `drawn`, which is false once a row's outline is known to be impossible."""
    complete = pl.all_horizontal(pl.col(*shapes.DIMENSIONS, "component_shape").is_not_null())
    part.rows = part.rows.with_columns(drawn=complete & ((shape != shapes.MONO_I) | (b2 * tf2 > 0)))
    _check_bars(part)
    _check_plates(part)
    _check_properties(part)


def _refuse(part: UserRows, names: str, where: pl.Expr, problem: str, remedy: str = _SIZES) -> None:
    part.refuse(names, where, problem, remedy)
    part.rows = part.rows.with_columns(pl.col("drawn") & ~where.fill_null(False))


def _check_bars(part: UserRows) -> None:
    _refuse(part, "b bf t", (shape == shapes.FLAT) & (b > d), "a flat stands on edge.", "Swap d and b.")
    problem = "the thread is too coarse for the rod."
    _refuse(part, "pitch", (shape == shapes.ROD) & (pitch > d / 4), problem, "Give a pitch of at most d/4.")


def _check_plates(part: UserRows) -> None:
    plated, closed = ~shape.is_in(shapes.BARS), shape.is_in([shapes.CHS, shapes.RHS, shapes.BOX])
    one_flange, mono = shape.is_in(shapes.ONE_FLANGE), shape == shapes.MONO_I
    clear_depth = d - tf - pl.when(one_flange).then(0).when(mono).then(tf2).otherwise(tf)
    beside_web = b - tw * pl.when(closed).then(2).otherwise(1)
    outstand = beside_web / pl.when(part_shape.is_in([shapes.CHANNEL, shapes.ANGLE])).then(1).otherwise(2)
    _refuse(part, "tf t tw", plated & (clear_depth <= 0), "the steel fills the whole depth.")
    no_outstand = plated & (beside_web <= 0) & (shape != shapes.CHS)
    _refuse(part, "tw t tf", no_outstand, "the steel fills the whole width.")
    _refuse(part, "b2", mono & (b2 <= tw), "the bottom flange is no wider than the web.")
    _refuse(part, "b bf b2", (shape == shapes.ANGLE) & (b > d), "d is an angle's long leg.", "Swap d and b.")

    drawn, taper = pl.col("drawn") & plated, outstand / 2 * slope.radians().tan()
    too_steep = (slope < 0) | (slope > _STEEPEST_FLANGE) | (taper >= tf)
    remedy = f"Give 0 to {_STEEPEST_FLANGE:g} degrees, and tf halfway along the outstand."
    _refuse(part, "slope tf", drawn & too_steep, "the flange cannot have this slope.", remedy)
    beside_root = pl.when(one_flange).then(clear_depth).otherwise(clear_depth / 2 - taper)
    room = (
        pl.when(closed).then(pl.min_horizontal(d, b) / 2).otherwise(pl.min_horizontal(outstand, beside_root))
    )
    remedy = "Give a smaller radius. When blank, that of an RHS is 2t up to 3 mm thick, then 2.5t."
    _refuse(part, "r r1 ro", drawn & (r > room), "the radius does not fit in the section.", remedy)
    shortest = pl.when(one_flange).then(room).otherwise(outstand)
    no_room = (r + r2 > shortest) | (r2 > _GREATEST_TOE_RADIUS * (tf - taper))
    _refuse(part, "r2", drawn & (r2 > 0) & no_room, "the toe radius does not fit.", "Give a smaller radius.")


def _check_properties(part: UserRows) -> None:
    outlines = with_properties(part.rows.filter("drawn"))

    def where(fault: pl.Expr) -> pl.Expr:
        return pl.col("index").is_in(outlines.filter(fault)["index"].implode())

    may_be_wide = shape.is_in([shapes.TEE, *shapes.BUILT_UP])
    part.refuse(
        "b bf b1",
        where(~may_be_wide & (pl.col("Iy") > pl.col("Ix") * (1 + 1e-9))),
        "the section is so wide that Iy exceeds Ix, and x must be the major axis.",
        "Swap d and b (and tf and tw) for a closed section; an open one cannot be checked.",
    )
    part.refuse(
        "spacing",
        where(shape.is_in(shapes.SPACED) & (gap > 0) & (b < 2 * pl.col("b1"))),
        "at {value} the components overlap.",
        "Give the distance between their centroids.",
    )
    part.refuse(
        "b bf",
        where((pl.col("overall_width") - b).abs() > 0.5),
        "beside b1, which is one component's width, b is the overall width, and they do not agree.",
        "Leave b blank.",
    )
