"""Reads the geometry of an ETABS model: points, supports, frames, releases and local axes."""

import polars as pl

from steelsieve.loads import etabs_tables as titles
from steelsieve.loads.etabs_tables import NAME, Workbook, keyed
from steelsieve.loads.fields import LENGTH
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.geometry import Model
from steelsieve.tables import Columns, Field

_POINT = Field("point", aliases=("Unique Name",))
_ENDS = (Field("start", aliases=("UniquePtI",)), Field("end", aliases=("UniquePtJ",)))


def read_model(book: Workbook, null_lines: pl.Series, not_steel: pl.Series) -> Model | None:
    """None without geometry. Null lines have no stiffness, so they hold nothing and are left out."""
    points, frames = _points(book), _frames(book)
    known = points["point"].implode()
    frames = (
        frames.filter(pl.col("start").is_in(known), pl.col("end").is_in(known))
        .filter(~pl.col("member").is_in(null_lines.implode()))
        .join(_releases(book), on="member", how="left")
        .join(_angles(book), on="member", how="left")
        .with_columns(
            pl.col("released_start", "released_end").fill_null(False),
            pl.col("angle").fill_null(0.0),
            is_steel=~pl.col("member").is_in(not_steel.implode()),
        )
    )
    supports_known = bool(book.find(titles.RESTRAINTS, _POINT) or book.find(titles.SPRINGS, _POINT))
    return Model(frames, points, supports_known) if frames.height else None


def _is_yes(columns: Columns, name: str) -> pl.Series:
    text = columns.text(name).str.to_lowercase()
    unknown = ~text.is_in(["yes", "true", "no", "false"])
    columns.reject(name, unknown, "{value} is not Yes or No.", "Export the table again.")
    return text.is_in(["yes", "true"]).fill_null(False)


def _points(book: Workbook) -> pl.DataFrame:
    places = [
        pl.DataFrame([columns.text("point"), *(columns.number(axis).fill_nan(None) for axis in AXES)])
        for columns in book.find(titles.POINTS, _POINT, *(Field(axis, LENGTH) for axis in AXES))
    ]
    freedoms = {f"fixed_{axis}": f"U{axis.upper()}" for axis in AXES}
    fixities = [
        pl.DataFrame(
            [columns.text("point"), *(_is_yes(columns, U).alias(name) for name, U in freedoms.items())]
        )
        for columns in book.find(titles.RESTRAINTS, _POINT, *map(Field, freedoms.values()))
    ]
    springs = [columns.text("point").to_frame() for columns in book.find(titles.SPRINGS, _POINT)]
    return (
        keyed(places, point=pl.String, **dict.fromkeys(AXES, pl.Float64))
        .drop_nulls()
        .join(keyed(fixities, point=pl.String, **dict.fromkeys(freedoms, pl.Boolean)), on="point", how="left")
        .with_columns(
            pl.col(*freedoms).fill_null(False),
            sprung=pl.col("point").is_in(keyed(springs, point=pl.String)["point"].implode()),
        )
    )


def _frames(book: Workbook) -> pl.DataFrame:
    parts = [
        pl.DataFrame([columns.text(name) for name in ("member", "start", "end")]).with_columns(
            is_column=kind == "Column", is_beam=kind == "Beam"
        )
        for title, kind in titles.CONNECTIVITY.items()
        for columns in book.find(title, NAME, *_ENDS)
    ]
    return keyed(
        parts, member=pl.String, start=pl.String, end=pl.String, is_column=pl.Boolean, is_beam=pl.Boolean
    )


def _releases(book: Workbook) -> pl.DataFrame:
    """Whether each end is released in any way but twist."""
    at_start, at_end = ([f"{action}{end}" for action in ("P", "V2", "V3", "M2", "M3")] for end in "IJ")
    parts = [
        pl.select(
            columns.text("member"),
            released_start=pl.any_horizontal(_is_yes(columns, name) for name in at_start),
            released_end=pl.any_horizontal(_is_yes(columns, name) for name in at_end),
        )
        for columns in book.find(titles.RELEASES, NAME, optional=tuple(map(Field, at_start + at_end)))
    ]
    return keyed(parts, member=pl.String, released_start=pl.Boolean, released_end=pl.Boolean)


def _angles(book: Workbook) -> pl.DataFrame:
    angle = Field("angle", aliases=("Axis Angle",))
    tables = book.find(titles.SUMMARY, NAME, optional=(angle,)) + book.find(titles.LOCAL_AXES, NAME, angle)
    parts = [pl.DataFrame([each.text("member"), each.number("angle").fill_nan(None)]) for each in tables]
    return keyed(parts, member=pl.String, angle=pl.Float64)
