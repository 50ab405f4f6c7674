"""Reads our own tables of simply supported beams' reactions on columns."""

import polars as pl

from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.loads.fields import CASE, FORCE, LENGTH, MEMBER, STATION
from steelsieve.loads.forces import ONLY_CASE
from steelsieve.loads.members import Members
from steelsieve.loads.placement import OVERRUN
from steelsieve.loads.runs import SAME_PLACE
from steelsieve.loads.wording import some_of
from steelsieve.tables import Columns, Faults, Field, Table, near_names

REACTION = Field("reaction", FORCE)
_FIELDS = (MEMBER, CASE, STATION, REACTION, Field("offset", LENGTH), *map(Field, ("face", "cap", "above")))
_HEADERS = "member, case, reaction_kn, face, x_m, offset_mm, cap and above"
# The + face is the one that a positive moment compresses.
_FACES = {"flange+": (MAJOR, 1.0), "flange-": (MAJOR, -1.0), "web+": (MINOR, 1.0), "web-": (MINOR, -1.0)}
_CAPS = dict.fromkeys(("yes", "y", "true", "1"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
GREATEST_OFFSET = 5000.0  # mm

# One beam on one column in one case, whoever found it. Places and signs are the column's own.
SCHEMA = {
    "member": pl.String,
    "case": pl.String,
    "x": pl.Float64,
    "axis": pl.Int64,
    "force": pl.Float64,  # signed as the moment that it gives in the column under it
    "spread": pl.Float64,
    "offset": pl.Float64,
    "cap": pl.Boolean,
    "upward": pl.Boolean,  # the column is drawn from its base
    "other": pl.String,  # the column length across the floor
    "other_axis": pl.Int64,
    "alone": pl.Boolean,  # there is known to be none
    "given": pl.Boolean,  # by the user
}


def in_schema(rows: pl.DataFrame) -> pl.DataFrame:
    return rows.select(pl.col(name).cast(kind) for name, kind in SCHEMA.items())


def read_reactions(table: Table, members: Members, cases: list[str], faults: Faults) -> pl.DataFrame:
    """Rows of SCHEMA. A reaction at the top of a column gives one for any column `above` it too."""
    columns = Columns(table, _FIELDS, faults)
    for header in columns.unmatched:
        problem, remedy = "this is not a column of a reactions table.", f"Its columns are {_HEADERS}."
        faults.add(table.source, problem, remedy, column=header)
    # Only a model can show that a column is drawn from its top.
    downward = pl.col("z_end") < pl.col("z_start") if "z_end" in members.frame else pl.lit(False)
    lengths = members.frame.select("member", "length", upward=~downward.fill_null(False))
    top = pl.col("length") * pl.col("upward")
    face = columns.text("face").str.to_lowercase().str.replace_all(r"\s", "").str.replace("−", "-")
    rows = (
        pl.DataFrame([*map(columns.text, ("member", "case", "above")), *map(columns.number, ("x", "offset"))])
        .with_columns(columns.number("reaction"), face, columns.text("cap").str.to_lowercase())
        .join(lengths, on="member", how="left", maintain_order="left")
        .with_columns(pl.col("x").fill_null(top), pl.col("offset").fill_null(0.0), top=top)
    )
    if "case" not in columns:
        rows = rows.with_columns(case=pl.lit(ONLY_CASE))
    _check_rows(columns, rows, members, cases)
    axis, sign = (
        pl.col("face").replace_strict({name: meant[part] for name, meant in _FACES.items()}, default=None)
        for part in range(2)
    )
    rows = rows.with_columns(
        pl.col("cap").replace_strict(_CAPS, default=False, return_dtype=pl.Boolean),
        axis=axis,
        other_axis=axis,
        force=sign * pl.col("reaction"),
        other="above",
        spread=0.0,
        given=True,
    ).with_columns(alone="cap")
    above = rows.drop("length", "upward").with_columns(member="above", other="member")
    above = above.join(lengths, on="member").with_columns(x=pl.col("length") - top)
    return pl.concat(map(in_schema, (rows, above)))


def _check_rows(columns: Columns, rows: pl.DataFrame, members: Members, cases: list[str]) -> None:
    def where(condition: pl.Expr) -> pl.Series:
        return rows.select(condition.fill_null(False)).to_series()

    for name in ("member", "case", "reaction", "face"):
        columns.reject(name, where(pl.col(name).is_null()), f"the {name} is blank.", "Give it on every row.")
    for name in ("member", "above"):
        columns.reject(
            name,
            where(~pl.col(name).is_in(members.frame["member"].implode())),
            "there is no member {value}.",
            lambda value: members.near(value) + "Name a column of the members table.",
        )
    columns.reject(
        "case",
        where(~pl.col("case").is_in(cases) & bool(cases)),
        "the forces have no case named {value}." if "case" in columns else "these reactions have no case.",
        lambda value: f"{near_names(value, cases)}The forces have {some_of(cases)}.",
    )
    columns.reject(
        "face",
        where(~pl.col("face").is_in(list(_FACES))),
        "{value} is not a face of a column.",
        f"Use one of {', '.join(_FACES)}, where + is the side that a positive moment compresses.",
    )
    columns.reject("cap", where(~pl.col("cap").is_in(list(_CAPS))), "{value} is not yes or no.", "Use one.")
    x, length = pl.col("x").fill_nan(None), pl.col("length").fill_nan(None)
    slack = pl.max_horizontal(OVERRUN * length, SAME_PLACE)
    remedy = "Measure from the column's start, or leave it blank for the top."
    columns.reject("x", where((x < -slack) | (x > length + slack)), "{value} is off the column.", remedy)
    columns.reject(
        "offset",
        where(~pl.col("offset").fill_nan(None).is_between(0.0, GREATEST_OFFSET)),
        "{value} is not a distance from the column's face.",
        f"Give 0 to {GREATEST_OFFSET:g} mm, and check the unit.",
    )
    capped = pl.col("cap").replace_strict(_CAPS, default=False, return_dtype=pl.Boolean)
    continued, lower = pl.col("above").is_not_null(), (x - pl.col("top").fill_nan(None)).abs() > slack
    for name, wrong, problem, remedy in (
        ("above", continued & lower, "this reaction is not at the column's top.", "Clear this, or x_m."),
        ("above", pl.col("above") == pl.col("member"), "a column is not above itself.", "Name the next one."),
        ("cap", capped & (lower | continued), "the column goes on above this cap.", "Clear this cell."),
    ):
        columns.reject(name, where(wrong), problem, remedy)
