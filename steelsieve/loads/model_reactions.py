"""Finds the beams of a model that are pinned to columns, and their reactions in each case."""

import math

import polars as pl

from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.loads.forces import ForceTable
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.geometry import IN_LINE, Model
from steelsieve.loads.reaction_tables import SCHEMA, in_schema

SQUARE_ON = 0.05  # a beam whose cosine to a face is less than this does not load that face
_ACTIONS = ("compression", "Vy", "Vx", "Mx")


def _joints(contacts: pl.DataFrame, beams: pl.Series) -> pl.DataFrame:
    """A row for each end of a beam and each column that it meets, with any column that goes on from there."""
    columns = contacts.filter("is_column")
    onward = columns.join(columns, on="point", suffix="_other").filter(
        pl.col("frame") != pl.col("frame_other")
    )
    turn = pl.sum_horizontal(pl.col(f"web_{axis}") * pl.col(f"web_{axis}_other") for axis in AXES).abs()
    rigid = ~pl.any_horizontal("released", "released_other", "passing", "passing_other")
    square = (turn > IN_LINE) | (turn < SQUARE_ON)
    sharing = (pl.len() == 1) & (rigid & square & (pl.col("away_z") * pl.col("away_z_other") < 0)).all()
    onward = onward.group_by("frame", "point").agg(
        other=pl.when(sharing).then(pl.col("member_other").first()), turned=(turn < SQUARE_ON).any()
    )
    starts = contacts.filter(~pl.col("passing"), pl.col("end") == 0).select("frame", *AXES)
    distance = pl.sum_horizontal((pl.col(axis) - pl.col(f"{axis}_start")) ** 2 for axis in AXES).sqrt()
    columns = (
        columns.filter("is_steel")
        .join(onward, on=["frame", "point"], how="left")
        .join(starts, on="frame", suffix="_start")
        .select(
            "member",
            "point",
            "other",
            "turned",
            "^(web|side)_.$",
            x=distance,
            upward=(pl.col("away_z") > 0) == (pl.col("end") == 0),
            alone=pl.col("turned").is_null() & (pl.col("away_z") < 0) & ~pl.col("anchored"),
        )
    )
    ends = contacts.filter(~pl.col("passing"), pl.col("member").is_in(beams.implode()))
    ends = ends.select("member", "end", "length", "^(web|side|away)_.$").select(
        pl.all().name.prefix("beam_"), point=ends["point"]
    )
    return columns.join(ends, on="point")


def _rows_of(table: ForceTable, beams: pl.Series) -> pl.DataFrame:
    fragments = table.fragments.filter(pl.col("member").is_in(beams.implode()))
    return table.rows(fragments).select("case", "x", *_ACTIONS, beam_member="member")


def _end_forces(tables: list[ForceTable], beams: pl.Series) -> pl.DataFrame:
    """The mean and spread of each action at each end of each beam, by case."""
    rows = pl.concat(_rows_of(table, beams) for table in tables)
    rows = rows.with_columns(largest=pl.col("Mx").abs().max().over("beam_member"))
    x, keys = pl.col("x"), ("beam_member", "case")
    return pl.concat(
        rows.filter(x == outermost.over(keys))
        .group_by(keys)
        .agg(
            *(((pl.col(name).max() + pl.col(name).min()) / 2).alias(name) for name in _ACTIONS),
            *(((pl.col(name).max() - pl.col(name).min()) / 2).alias(f"{name}_spread") for name in _ACTIONS),
            pl.col("largest").first(),
            station=x.first(),
        )
        .with_columns(beam_end=pl.lit(end))
        for end, outermost in enumerate((x.min(), x.max()))
    )


def find_reactions(model: Model, tables: list[ForceTable]) -> tuple[pl.DataFrame, pl.Series]:
    """Rows of SCHEMA, and the columns that are met by a beam with no forces."""
    joints = _joints(model.contacts, model.frames.filter("is_beam")["member"])
    if joints.is_empty() or not tables:
        return pl.DataFrame(schema=SCHEMA), joints["member"]
    forces = _end_forces(tables, joints["beam_member"].unique())
    unknown = joints.join(forces, on="beam_member", how="anti")["member"]

    def size(name: str) -> pl.Expr:
        return pl.col(name).abs() + pl.col(f"{name}_spread")

    # Stations stop at the column's face, and the pin may be there or on the centreline.
    at_start = pl.col("beam_end") == 0
    gap = pl.when(at_start).then("station").otherwise(pl.col("beam_length") - pl.col("station")).abs()
    no_moment = size("Mx") <= PINNED * pl.col("largest") + 1.05 * gap * size("Vy")
    # Each action's part in the upward force on the beam.
    facing = pl.when(at_start).then(1.0).otherwise(-1.0)
    parts = {
        "compression": pl.col("beam_away_z"),
        "Vy": facing * pl.col("beam_web_z"),
        "Vx": facing * pl.col("beam_side_z"),
    }
    rows = (
        joints.join(forces, on=["beam_member", "beam_end"])
        .filter(no_moment.all().over("beam_member", "beam_end"))
        .with_columns(
            force=pl.sum_horizontal(pl.col(name) * part for name, part in parts.items()),
            spread=pl.sum_horizontal(pl.col(f"{name}_spread") * part.abs() for name, part in parts.items()),
        )
    )
    return pl.concat(_about(rows, axis) for axis in (MAJOR, MINOR)), unknown


def _about(rows: pl.DataFrame, axis: int) -> pl.DataFrame:
    """A beam within 45° of square to a face acts on it in full, and on the next face in part."""
    normal = "web" if axis == MAJOR else "side"
    in_plan = (pl.col("beam_away_x") ** 2 + pl.col("beam_away_y") ** 2).sqrt().clip(1e-9)
    cosine = (
        pl.sum_horizontal(pl.col(f"beam_away_{each}") * pl.col(f"{normal}_{each}") for each in "xy") / in_plan
    )
    weight = (math.sqrt(2.0) * cosine).clip(-1.0, 1.0)
    return (
        rows.filter(cosine.abs() > SQUARE_ON)
        .with_columns(
            force=weight * pl.col("force"),
            spread=weight.abs() * pl.col("spread"),
            axis=axis,
            other_axis=pl.when("turned").then(1 - axis).otherwise(axis),
            offset=0.0,
            cap=False,
            given=False,
        )
        .pipe(in_schema)
    )
