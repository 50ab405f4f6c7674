"""Reads the dimensions and steel of a user's hot-rolled, welded and hollow sections."""

import polars as pl

from steelsieve.catalog.geometry import with_properties
from steelsieve.catalog.grades import with_strengths
from steelsieve.catalog.shapes import BOX, CHANNEL, CHS, DIMENSIONS, RHS, ROLLED_I
from steelsieve.catalog.user_rows import GREATEST_LENGTH, UserRows
from steelsieve.catalog.user_steel import read_grade, take_own_steel

PLATE_LENGTHS = ("d", "b", "bf", "tf", "tw", "t", "r", "r1", "ro")
SHEET_ONLY = ("b1", "b2", "lip", "ri", "vertices")

d, b, tf, tw, r = map(pl.col, DIMENSIONS)
shape = pl.col("shape")


def read_plates(part: UserRows) -> None:
    _read_dimensions(part)
    _check_outline(part)
    _read_steel(part)
    part.rows = part.rows.drop(*SHEET_ONLY, "lip_angle", "t")


def _read_dimensions(part: UserRows) -> None:
    for name in SHEET_ONLY:
        remedy = "Leave it blank. Unequal flanges and lips are covered only in cold-formed shapes."
        given = pl.col(name).is_not_null() & shape.is_not_null()
        part.refuse(name, given, "this shape has no such dimension, so it would be misread.", remedy)
    part.check_lengths(PLATE_LENGTHS)
    hollow = shape.is_in([CHS, RHS])
    equal_sides = (shape == CHS) | (pl.col("shape_family") == "SHS")
    _check_agree(part, ("b", "bf"), pl.lit(True), "the two widths differ.")
    _check_agree(part, ("r", "r1", "ro"), pl.lit(True), "the radii differ.")
    _check_agree(part, ("t", "tf", "tw"), hollow, "a CHS or RHS has only one wall thickness.")
    _check_agree(part, ("b", "bf", "d"), equal_sides, "a CHS or SHS is as wide as it is deep.")

    wall, radius = pl.coalesce("t", "tf", "tw"), pl.coalesce("r", "r1", "ro")
    remedy = "Leave the radius blank, or use the shape rhs."
    has_radius = radius.fill_nan(None) > 0
    part.refuse("r r1 ro", (shape == BOX) & has_radius, "a welded box has square corners.", remedy)
    part.rows = part.rows.with_columns(
        b=pl.coalesce("b", "bf", pl.when(equal_sides).then(d)),
        tf=pl.when(hollow).then(wall).otherwise(pl.coalesce("tf", "t")),
        tw=pl.when(hollow).then(wall).otherwise(pl.coalesce("tw", "t")),
        r=pl.when(shape == RHS)
        .then(radius.fill_null(wall * pl.when(wall <= 3).then(2.0).otherwise(2.5)).round(4))
        .when(shape.is_in([ROLLED_I, CHANNEL]))
        .then(radius.fill_null(0.0))
        .otherwise(0.0),
    )
    for names, value, meaning, needed in (
        ("d", d, "depth", shape.is_not_null()),
        ("b bf", b, "width", shape.is_not_null() & ~equal_sides.fill_null(False)),
        ("t tf tw", tf, "wall thickness", hollow),
        ("tf t", tf, "flange thickness", ~hollow),
        ("tw t", tw, "web thickness", ~hollow),
    ):
        part.require(names, value, meaning, needed)
    usable = {name: pl.col(name).is_between(0, GREATEST_LENGTH, closed="right") for name in DIMENSIONS}
    usable["r"] |= r == 0
    part.rows = part.rows.with_columns(pl.when(ok).then(pl.col(name)) for name, ok in usable.items())


def _check_agree(part: UserRows, names: tuple[str, ...], applies: pl.Expr, problem: str) -> None:
    values = [pl.col(name).fill_nan(None) for name in names]
    differ = pl.max_horizontal(values) != pl.min_horizontal(values)
    part.refuse(" ".join(names), applies & differ, problem, "Make them agree, or leave one blank.")


def _check_outline(part: UserRows) -> None:
    closed = shape.is_in([CHS, RHS, BOX])
    between_flanges = d - 2 * tf
    beside_web = b - tw * pl.when(closed).then(2).otherwise(1)
    outstand = beside_web / pl.when(shape == CHANNEL).then(1).otherwise(2)
    plates_fit = (between_flanges > 0) & (beside_web > 0)
    fillet_room = pl.min_horizontal(outstand, between_flanges / 2)
    room = pl.when(closed).then(pl.min_horizontal(d, b) / 2).otherwise(fillet_room)

    remedy = "Check the dimensions and their units; d and b are outside dimensions."
    part.refuse("tf t tw", between_flanges <= 0, "the steel fills the whole depth.", remedy)
    part.refuse("tw t tf", (beside_web <= 0) & (shape != CHS), "the steel fills the whole width.", remedy)
    remedy = "Give a smaller radius. When blank, that of an RHS is 2t up to 3 mm thick, then 2.5t."
    part.refuse("r r1 ro", plates_fit & (r > room), "the radius does not fit in the section.", remedy)

    drawn = pl.all_horizontal(plates_fit, r <= room, shape.is_not_null())
    outlines = with_properties(part.rows.filter(drawn))
    on_its_side = outlines.filter(pl.col("Iy") > pl.col("Ix") * (1 + 1e-9))["index"]
    part.refuse(
        "b bf",
        pl.col("index").is_in(on_its_side.implode()),
        "the section is so wide that Iy exceeds Ix, and x must be the major axis.",
        "Swap d and b (and tf and tw) for a closed section; an open one cannot be checked.",
    )


def _read_steel(part: UserRows) -> None:
    read_grade(part)
    no_fu = ~pl.col("graded") & pl.col("fy").is_not_null() & pl.col("fu").is_null()
    part.refuse("fu", no_fu, "fy is given without fu.", "Give fu_mpa too.")
    part.rows = with_strengths(part.rows)
    for name, thickness, strength in (("tf t tw", tf, "fy"), ("tw t tf", tw, "fyw")):
        part.refuse(
            name,
            pl.col("graded") & thickness.is_not_null() & pl.col(strength).is_null(),
            "the grade has no strength at this thickness.",
            "Choose another grade, or leave it blank and give fy_mpa and fu_mpa.",
        )
    take_own_steel(part)
