"""The outlines and gross properties of cold-formed rows. Importing this module imports Numba."""

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.catalog.geometry import with_properties
from steelsieve.catalog.outlines import pack_outlines
from steelsieve.kernels.thin_walled.outline import DIRECTIONS, TOES, TOP, WEB
from steelsieve.kernels.thin_walled.properties import MAKE_UP, PROPERTIES, outline_properties
from steelsieve.kernels.thin_walled.strips import STRIP, STRIPS_PER_VERTEX

SCALARS = (
    *(
        "Ag",
        "Ix",
        "Iy",
        "Ixy",
        "rx",
        "ry",
        "J",
        "Iw",
        "Zx",
        "Zy",
        "Sx",
        "Sy",
        "theta",
        "I1",
        "I2",
        "x0",
        "y0",
    ),
    *("m", "omega", "r_single", "flange_share", "Iy_channel", "Iw_channel"),
)
BY_DIRECTION = ("Zc", "Zt", "S", "beta")

shape = pl.col("shape")


def with_vertices(sections: pl.DataFrame) -> pl.DataFrame:
    """Draw the named shapes, from the bottom tip, with the foot of the (left) web at the origin.

    Flanges and lips are measured to where their outer faces meet. A polyline keeps its own vertices.
    """
    t, angle = pl.col("t"), pl.col("lip_angle").radians()
    square = pl.col("lip_angle") == shapes.SQUARE_LIP
    lipped = pl.col("lip").is_not_null()
    at_lip = pl.when(~lipped).then(0.0).when(square).then(t / 2).otherwise(t / 2 * (angle / 2).tan())
    lip = pl.col("lip") - at_lip
    run, rise = pl.when(square).then(0.0).otherwise(lip * angle.cos()), lip * angle.sin()
    height, zero = pl.col("d") - t, pl.lit(0.0)
    top, bottom = pl.col("b1") - t / 2 - at_lip, pl.col("b2") - t / 2 - at_lip
    crown = pl.col("b1") - t

    side = pl.when(shape.is_in(shapes.CEES)).then(1.0).otherwise(-1.0)
    start = [side * (bottom + run), rise, side * bottom, zero, zero, zero, zero, height]
    flange = [top, height, top + run, height - rise]
    hat = [crown, height, crown, zero, crown + bottom, zero, crown + bottom + run, rise]

    def drawn(rest: list[pl.Expr]) -> pl.Expr:
        whole = [*start, *rest]
        return pl.when(lipped).then(pl.concat_list(whole)).otherwise(pl.concat_list(whole[2:-2]))

    return sections.with_columns(
        vertices=pl.when(shape == shapes.TOP_HAT)
        .then(drawn(hat))
        .when(shape.is_in([*shapes.CEES, *shapes.ZEDS]))
        .then(drawn(flange))
        .when(shape == shapes.POLYLINE)
        .then(pl.col("vertices")),
        sheets=pl.when(shape == shapes.BACK_TO_BACK).then(2.0).otherwise(1.0),
    )


def with_gross_properties(sections: pl.DataFrame) -> pl.DataFrame:
    """Add the properties and the overall d and b to rows that have their vertices."""
    numbered = sections.with_row_index()
    tubes, bent = numbered.filter(shape == shapes.TUBE), numbered.filter(shape != shapes.TUBE)
    parts = [_open(bent), _tubes(tubes)]
    found = pl.concat(part.select("index", "d", "b", *SCALARS, *BY_DIRECTION) for part in parts)
    return sections.with_columns(found.sort("index").drop("index"))


def open_properties(rows: pl.DataFrame, hole_depth: np.ndarray | float = 0.0) -> pl.DataFrame:
    """PROPERTIES row for row, with those of a Zed's equivalent channel (D2.1.1.2)."""
    outlines, vertices = pack_outlines(rows)
    make_ups = np.zeros(rows.height, MAKE_UP)
    make_ups["sheets"], make_ups["hole"] = rows["sheets"].to_numpy(), hole_depth
    own = _run(outlines, vertices, make_ups)

    zeds = rows["shape"].is_in(shapes.ZEDS).to_numpy()
    channel = own.copy()
    # A Zed's web is at x = 0, so this turns its bottom flange over.
    channel[zeds] = _run(outlines[zeds], np.abs(vertices), make_ups[zeds])
    columns = {name: np.ascontiguousarray(own[name]) for name in PROPERTIES.names or ()}
    return pl.DataFrame(columns | {"Iy_channel": channel["I2"].copy(), "Iw_channel": channel["Iw"].copy()})


def scratch_strips(outlines: np.ndarray, sheets: int = 1) -> np.ndarray:
    most_vertices = np.max(outlines["end_vertex"] - outlines["first_vertex"], initial=0)
    return np.zeros(sheets * most_vertices * STRIPS_PER_VERTEX, STRIP)


def _run(outlines: np.ndarray, vertices: np.ndarray, make_ups: np.ndarray) -> np.ndarray:
    results = np.zeros(len(outlines), PROPERTIES)
    if len(outlines):
        outline_properties(outlines, vertices, make_ups, scratch_strips(outlines, sheets=2), results)
    return results


def _open(rows: pl.DataFrame) -> pl.DataFrame:
    whole = open_properties(rows)
    one = open_properties(rows.with_columns(sheets=1.0)) if (rows["sheets"] > 1).any() else whole
    reach, Zc, Zt, S = (pl.col(name).arr for name in ("reach", "Zc", "Zt", "S"))
    return whole.with_columns(rows["index"], shape=rows["shape"], m=one["m"]).with_columns(
        d=(reach.get(TOP) + reach.get(TOP + 1)).round(6),
        b=(reach.get(TOES) + reach.get(WEB)).round(6),
        rx=(pl.col("Ix") / pl.col("Ag")).sqrt(),
        ry=(pl.col("Iy") / pl.col("Ag")).sqrt(),
        Zx=pl.min_horizontal(Zc.get(TOP), Zt.get(TOP)),
        Zy=pl.min_horizontal(Zc.get(TOES), Zt.get(TOES)),
        Sx=S.get(TOP),
        Sy=S.get(TOES),
        m=pl.when(shape.is_in(shapes.CEES)).then("m").otherwise(0.0),
        r_single=one.select((pl.min_horizontal("I1", "I2") / pl.col("Ag")).sqrt()).to_series(),
    )


def _tubes(rows: pl.DataFrame) -> pl.DataFrame:
    rings = rows.select("index", "d", b="d", tf="t", tw="t", r=pl.lit(0.0), shape=pl.lit(shapes.CHS))
    zeros = ("Ixy", "theta", "y0", "m", "omega", "flange_share", "Iw_channel")
    rings = with_properties(rings).with_columns(
        **dict.fromkeys(zeros, 0.0), I1="Ix", I2="Iy", Iy_channel="Iy", r_single="ry"
    )
    same_all_round = {"Zc": "Zx", "Zt": "Zx", "S": "Sx", "beta": "Ixy"}
    return rings.with_columns(
        pl.concat_arr([pl.col(value)] * DIRECTIONS).alias(name) for name, value in same_all_round.items()
    )
