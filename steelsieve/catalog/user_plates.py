"""Reads the dimensions and steel of a user's hot-rolled, welded and hollow sections."""

import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.geometry import with_every_dimension
from steelsieve.catalog.grades import with_strengths
from steelsieve.catalog.shapes import ANGLE, BOX, CHS, DIMENSIONS, FLAT, MONO_I, RHS, ROD, TAPER_I
from steelsieve.catalog.user_components import take_components
from steelsieve.catalog.user_fit import check_fit
from steelsieve.catalog.user_rows import GREATEST_LENGTH, UserRows
from steelsieve.catalog.user_steel import read_grade, take_own_steel

PLATE_LENGTHS = ("d", "b", "bf", "tf", "tw", "t", "r", "r1", "ro", "r2", "tf2", "gap", "spacing", "pitch")
_SHEET_ONLY = ("lip", "ri", "vertices")
_WELDED = (shapes.WELDED_I, MONO_I)
# The dimensions that only some shapes have.
_SHAPES_WITH = {
    "b1": (*_WELDED, ANGLE, *shapes.BUILT_UP),
    "b2": (*_WELDED, ANGLE),
    "tf2": _WELDED,
    "r2": (ANGLE, TAPER_I, shapes.CHANNEL, shapes.DOUBLE_CHANNEL, shapes.DOUBLE_ANGLE, *shapes.SPACED),
    "slope": (TAPER_I, shapes.CHANNEL, shapes.DOUBLE_CHANNEL, *shapes.SPACED),
    "gap": shapes.DOUBLES,
    "spacing": shapes.SPACED,
    "pitch": (ROD,),
}
_USUAL_SLOPE = 8.0  # degrees
# ISO metric coarse threads: the diameters that have each pitch.
_COARSE_THREADS = {
    1.0: (6,),
    1.25: (8,),
    1.5: (10,),
    1.75: (12,),
    2.0: (14, 16),
    2.5: (18, 20, 22),
    3.0: (24, 27),
    3.5: (30, 33),
    4.0: (36, 39),
    4.5: (42, 45),
    5.0: (48,),
}

d, b, tf, tw, r = map(pl.col, DIMENSIONS)
shape = pl.col("shape")
hollow, angles = shape.is_in([CHS, RHS]), shape.is_in([ANGLE, shapes.DOUBLE_ANGLE])
one_size = shape.is_in([shapes.ROUND, shapes.SQUARE, ROD])
equal_sides = (shape == CHS) | pl.col("shape_family").is_in(["SHS", "EA", "2EA"]).fill_null(False)
from_component = pl.col("component").is_not_null() | shape.is_in(shapes.SPACED)


def read_plates(part: UserRows) -> None:
    _refuse_other_dimensions(part)
    part.check_lengths((*PLATE_LENGTHS, "b1", "b2"))
    _check_spellings_agree(part)
    _read_dimensions(part)
    take_components(part)
    _require_dimensions(part)
    _read_further_dimensions(part)
    check_fit(part)
    _read_steel(part)
    part.rows = part.rows.drop(*_SHEET_ONLY, "lip_angle", "t")


def _refuse_other_dimensions(part: UserRows) -> None:
    problem = "this shape has no such dimension, so it would be misread."
    for name in part.given(_SHEET_ONLY):
        given = pl.col(name).is_not_null() & shape.is_not_null()
        part.refuse(name, given, problem, "Leave it blank. It belongs to cold-formed shapes.")
    for name in part.given(_SHAPES_WITH):
        having = _SHAPES_WITH[name]
        remedy = f"Leave it blank, or use a shape that has it: {', '.join(having)}."
        part.refuse(name, (pl.col(name) != 0) & ~shape.is_in(having), problem, remedy)
    part.rows = part.rows.with_columns(
        pl.when(shape.is_in(having)).then(pl.col(name)) for name, having in _SHAPES_WITH.items()
    )
    has_radius = pl.coalesce("r", "r1", "ro").fill_nan(None) > 0
    remedy = "Leave the radius blank, or use the shape rhs."
    part.refuse("r r1 ro", (shape == BOX) & has_radius, "a welded box has square corners.", remedy)
    part.refuse("r r1 ro", shape.is_in(shapes.BARS) & has_radius, problem, "Leave it blank.")


def _check_spellings_agree(part: UserRows) -> None:
    _check_agree(part, ("b", "bf"), pl.lit(True), "the two widths differ.")
    _check_agree(part, ("r", "r1", "ro"), pl.lit(True), "the radii differ.")
    _check_agree(part, ("t", "tf", "tw"), hollow, "a CHS or RHS has only one wall thickness.")
    _check_agree(part, ("t", "tf", "tw"), angles | (shape == FLAT), "this shape has only one thickness.")
    square = equal_sides & ~angles
    _check_agree(part, ("b", "bf", "d"), square, "a CHS or SHS is as wide as it is deep.")
    _check_agree(part, ("b", "bf", "d"), equal_sides & (shape == ANGLE), "an EA has equal legs.")
    _check_agree(
        part, ("t", "tf", "tw", "b", "bf", "d"), one_size, "this bar is solid and has only one size."
    )
    on_edge = (shape == FLAT) & d.is_not_null()
    _check_agree(part, ("t", "tf", "tw", "b", "bf"), on_edge, "beside d, a flat's b is its thickness.")
    top_given = shape.is_in(_WELDED) & pl.col("b1").is_not_null()
    _check_agree(part, ("b1", "b", "bf"), top_given, "the top flange has two widths.")
    _check_agree(part, ("b1", "d"), shape == ANGLE, "the long leg has two lengths.")
    _check_agree(part, ("b2", "b", "bf"), shape == ANGLE, "the short leg has two lengths.")


def _read_dimensions(part: UserRows) -> None:
    """Gather each dimension's spellings. b is one component's width, and the legs of an angle are d and b."""
    width, wall, radius = pl.coalesce("b", "bf"), pl.coalesce("t", "tf", "tw"), pl.coalesce("r", "r1", "ro")
    bar = shape.is_in(shapes.BARS)
    across = pl.when(one_size).then(pl.coalesce(d, width)).otherwise(pl.coalesce(wall, width))
    part.rows = part.rows.with_columns(
        overall_width=pl.when(shape.is_in(shapes.BUILT_UP) & pl.col("b1").is_not_null()).then(width),
        d=pl.coalesce(
            d, pl.when(shape == ANGLE).then("b1").when(one_size | (bar & wall.is_not_null())).then(width)
        ),
        b=pl.when(bar)
        .then(across)
        .when(shape == ANGLE)
        .then(pl.coalesce(width, "b2"))
        .otherwise(pl.coalesce("b1", width)),
        tf=pl.when(bar).then(across).when(hollow | angles).then(wall).otherwise(pl.coalesce("tf", "t")),
        tw=pl.when(bar).then(across).when(hollow | angles).then(wall).otherwise(pl.coalesce("tw", "t")),
        r=pl.when(shape == RHS)
        .then(radius.fill_null(wall * pl.when(wall <= 3).then(2.0).otherwise(2.5)).round(4))
        .when(bar | shape.is_in([CHS, BOX, *_WELDED]))
        .then(0.0)
        .otherwise(radius),
    ).with_columns(b=pl.coalesce(b, pl.when(equal_sides).then(d)), b1=pl.lit(None, pl.Float64))


def _require_dimensions(part: UserRows) -> None:
    drawn = shape.is_not_null() & ~from_component
    plates = drawn & ~hollow & ~angles & ~shape.is_in(shapes.BARS)
    for names, value, meaning, needed in (
        ("d", d, "depth", drawn),
        ("b bf b1", b, "width", drawn & ~equal_sides & ~one_size),
        ("t tf tw", tf, "wall thickness", hollow),
        ("t tf tw", tf, "thickness", drawn & angles),
        ("tf t", tf, "flange thickness", plates),
        ("tw t", tw, "web thickness", plates),
        ("b2", pl.coalesce("b2", 1.0), "bottom flange's width", shape.is_in(_WELDED)),
        ("tf2", pl.coalesce("tf2", 1.0), "bottom flange's thickness", shape.is_in(_WELDED)),
        ("spacing", pl.col("spacing"), "spacing of the components", shape.is_in(shapes.SPACED)),
    ):
        part.require(names, value, meaning, needed)
    part.rows = part.rows.with_columns(r.fill_null(0.0))
    usable = {name: pl.col(name).is_between(0, GREATEST_LENGTH, closed="right") for name in DIMENSIONS}
    usable["r"] |= r == 0
    part.rows = part.rows.with_columns(pl.when(ok).then(pl.col(name)) for name, ok in usable.items())


def _read_further_dimensions(part: UserRows) -> None:
    """A welded I whose flanges differ is a mono-I."""
    b2, tf2 = pl.coalesce("b2", b), pl.coalesce("tf2", tf)
    mono = (shape == MONO_I) | ((shape == shapes.WELDED_I) & ((b2 != b) | (tf2 != tf)))
    no_slope = (shape == TAPER_I) & pl.col("slope").is_null()
    part.remark(no_slope, f"the flanges' slope is taken as {_USUAL_SLOPE:g} degrees")
    pitches = {float(size): pitch for pitch, sizes in _COARSE_THREADS.items() for size in sizes}
    coarse = pl.when(shape == ROD).then(d.replace_strict(pitches, default=None, return_dtype=pl.Float64))
    part.rows = part.rows.with_columns(
        shape=pl.when(mono).then(pl.lit(MONO_I)).otherwise(shape),
        b2=pl.when(mono).then(b2),
        tf2=pl.when(mono).then(tf2),
        slope=pl.when(no_slope).then(_USUAL_SLOPE).otherwise("slope"),
        gap=pl.coalesce("gap", "spacing"),
        pitch=pl.coalesce("pitch", coarse),
    )
    part.require("pitch", pl.col("pitch"), "thread's pitch", (shape == ROD) & d.is_not_null())
    lengths = (name for name in shapes.FURTHER_DIMENSIONS if name != "slope")
    usable = (pl.when(pl.col(name).is_between(0, GREATEST_LENGTH)).then(pl.col(name)) for name in lengths)
    part.rows = with_every_dimension(part.rows.with_columns(*usable, pl.col("slope").fill_nan(None)))


def _check_agree(part: UserRows, names: tuple[str, ...], applies: pl.Expr, problem: str) -> None:
    values = [pl.col(name).fill_nan(None) for name in part.given(names)]
    if len(values) < 2:
        return
    differ = pl.max_horizontal(values) != pl.min_horizontal(values)
    part.refuse(" ".join(names), applies & differ, problem, "Make them agree, or leave one blank.")


def _read_steel(part: UserRows) -> None:
    read_grade(part)
    no_fu = ~pl.col("graded") & pl.col("fy").is_not_null() & pl.col("fu").is_null()
    part.refuse("fu", no_fu, "fy is given without fu.", "Give fu_mpa too.")
    part.rows = with_strengths(part.rows)
    for name, thickness, strength in (("tf t tw d", tf, "fy"), ("tw t tf d", tw, "fyw")):
        part.refuse(
            name,
            pl.col("graded") & thickness.is_not_null() & pl.col(strength).is_null(),
            "the grade has no strength at this thickness.",
            "Choose another grade, or leave it blank and give fy_mpa and fu_mpa.",
        )
    take_own_steel(part)
