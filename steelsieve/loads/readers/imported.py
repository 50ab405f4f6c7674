"""What a reader makes of an export, in N and mm and with our signs."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import polars as pl

from steelsieve.catalog import Catalogue
from steelsieve.loads.geometry import Model
from steelsieve.loads.options import LoadOptions
from steelsieve.loads.readers.book import ORIGIN

Schema = Mapping[str, type[pl.DataType]]

MAX, MIN, STEP = "max", "min", "step"  # rows that are enveloped
ACTIONS = ("compression", "mx", "my", "vy", "vx", "torque")
# Positive mx compresses the side that the web points to, and my the side along × web. Shear is the slope.
FORCES: Schema = {
    **dict.fromkeys(("member", "case", "step"), pl.String),
    **dict.fromkeys(("x", *ACTIONS), pl.Float64),
    **ORIGIN,
}
MEMBERS: Schema = {
    **dict.fromkeys(("member", "model_section", "material", "section_doubt", "model_label"), pl.String),
    **dict.fromkeys(("length", "station_length", "area", "i_major", "i_minor", "fy"), pl.Float64),
    **dict.fromkeys(("is_column", "not_steel", "null_line", "curved"), pl.Boolean),
    **ORIGIN,
}
TERMS: Schema = {"combination": pl.String, "case": pl.String, "factor": pl.Float64}


def in_schema(rows: pl.DataFrame, schema: Schema) -> pl.DataFrame:
    """Columns that a program does not have are blank."""
    if not rows.width:
        return pl.DataFrame(schema=schema)
    blank = [pl.lit(None, kind).alias(name) for name, kind in schema.items() if name not in rows]
    return rows.with_columns(blank).select(pl.col(name).cast(kind) for name, kind in schema.items())


@dataclass
class Definitions:
    """What an export says of its cases, whether or not it has their forces."""

    terms: pl.DataFrame = field(default_factory=lambda: pl.DataFrame(schema=TERMS))
    not_sums: set[str] = field(default_factory=set)  # combinations that adding their terms would not give
    envelopes: set[str] = field(default_factory=set)
    service: set[str] = field(default_factory=set)
    earthquake: set[str] = field(default_factory=set)


@dataclass
class Import:
    program: str
    signs: str  # how compression is given, for the summary
    export_advice: str  # how to export forces
    members: pl.DataFrame
    forces: pl.DataFrame
    kinds: dict[str, str] = field(default_factory=dict)  # by case: see `cases`
    definitions: Definitions = field(default_factory=Definitions)
    model: Model | None = None
    groups: pl.DataFrame | None = None  # design groups: member, parts, and cells of our members table
    clear_length: bool = False  # stations stop at the faces of the supports
    principal_axes: bool = False  # an angle's forces are about the axes of its section properties
    signs_in_doubt: str | None = None  # the remedy, where statics must confirm them
    self_weight: set[str] = field(default_factory=set)  # cases that are known to load beams downward
    remarks: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.forces = in_schema(self.forces, FORCES)
        self.members = in_schema(self.members, MEMBERS).with_columns(pl.col(pl.Boolean).fill_null(False))


@dataclass
class Context:
    options: LoadOptions
    catalogue: Catalogue | None
    lengths: pl.DataFrame  # member and length, from the user's own tables
    set_length: float | None
    has_combinations: bool  # the user gives a table of them
