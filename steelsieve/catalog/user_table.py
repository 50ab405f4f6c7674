"""Reads one table of a user's sections, and reports what is wrong with any row taken alone."""

import polars as pl

from steelsieve.catalog.shapes import (
    ALIASES,
    COLD_FORMED,
    FAMILIES,
    MONO_I,
    PLAIN_I,
    PRODUCTS,
    ROLLED_I,
    WELDED_I,
)
from steelsieve.catalog.user_plates import PLATE_LENGTHS, read_plates
from steelsieve.catalog.user_rows import UserRows
from steelsieve.catalog.user_steel import STRENGTHS, mark_unstated_steel
from steelsieve.tables import (
    Columns,
    Faults,
    Field,
    Quantity,
    Table,
    has_field,
    header_quantity,
    near_names,
    normalise,
)
from steelsieve.tables.headers import match_header

_SHAPE, _DEPTH = Field("shape"), Field("d", Quantity.LENGTH, ("depth",))
_TEXTS = ("section", "shape", "family", "grade", "plate", "vertices", "component", "legs")
_NUMBERS = (*PLATE_LENGTHS, "b1", "b2", "lip", "ri", "lip_angle", "slope", *STRENGTHS)
_FIELDS = (
    Field("section", aliases=("designation",)),
    *(_SHAPE, Field("family"), Field("grade"), Field("plate"), Field("component")),
    Field("legs", aliases=("legs_together",)),
    Field("slope", aliases=("slope_deg", "flange_slope", "flange_slope_deg", "slope (deg)", "slope [deg]")),
    *(_DEPTH, *(Field(name, Quantity.LENGTH) for name in PLATE_LENGTHS if name != "d")),
    *(Field("b1", Quantity.LENGTH, ("b_top",)), Field("b2", Quantity.LENGTH, ("b_bottom",))),
    *(Field("lip", Quantity.LENGTH), Field("ri", Quantity.LENGTH)),
    Field("lip_angle", aliases=("lip_angle_deg", "lip_angle_degrees", "lip angle (deg)", "lip angle [deg]")),
    Field("vertices", Quantity.LENGTH, ("centreline_vertices",)),
    *(Field(name, Quantity.STRESS) for name in STRENGTHS),
)
_COMPUTED_LENGTHS = ("rxmm", "rymm", "x0mm", "y0mm", "betaxmm", "betaymm")  # in an exported listing
_OF_THE_MEMBER = ("stiffener", "bearingstiffener", "longitudinal")  # in the results of `optimise`

_FAMILY_BY_KEY = {normalise(family): family for family in FAMILIES}
_SHAPE_BY_KEY = (
    {normalise(shape): shape for shape in PRODUCTS}
    | {normalise(alias): shape for shape, aliases in ALIASES.items() for alias in aliases}
    | {normalise(family): kind.shape for family, kind in FAMILIES.items()}
)
_FLAME_CUT_BY_KEY = {"flamecut": True, "asrolled": False}

shape = pl.col("shape")


def holds_sections(table: Table) -> bool:
    return has_field(table, _SHAPE) or has_field(table, _DEPTH)


def outline_headers(table: Table) -> list[str]:
    """The headers that give a section's shape and dimensions, but not its name or steel."""
    fields = [field for field in _FIELDS if field.name not in ("section", "family", "grade", *STRENGTHS)]
    return [name for name in table.frame.columns if match_header(name, fields, table.units.get(name, ""))]


def read_user_table(table: Table, faults: Faults, needs_steel: bool = True) -> list[UserRows]:
    """The rows to NZS 3404, then the cold-formed ones if there are any."""
    columns = Columns(table, _FIELDS, faults)
    rows = pl.DataFrame(
        {name: columns.text(name) for name in _TEXTS}
        # Rounded, so that 0.011 m is on the same side of a limit as 11 mm.
        | {name: columns.number(name).round(4) for name in _NUMBERS}
    )
    whole = UserRows(columns, rows.with_row_index().with_columns(sound=True))
    whole.refuse("section", pl.col("section").is_null(), "the section has no name.", "Give it one.")
    for header in columns.unmatched:
        key = normalise(header)
        is_dimension = header_quantity(table, header) is Quantity.LENGTH or key.startswith(
            ("lipangle", "slope")
        )
        is_dimension &= not key.startswith(_OF_THE_MEMBER)
        if is_dimension and key not in _COMPUTED_LENGTHS and table.column(header).is_not_null().any():
            problem = "no shape has this dimension, so the section would be misread."
            remedy = "Remove it, or draw a cold-formed section as a polyline. A lip's angle is lip_angle_deg."
            faults.add(table.source, problem, remedy, column=header)
    _read_shape(whole)

    rows = whole.rows.with_columns(cold_formed=shape.is_in(COLD_FORMED).fill_null(False))
    plates, sheets = (UserRows(columns, rows.filter(cold_formed=kind)) for kind in (False, True))
    if not needs_steel:
        mark_unstated_steel(plates)
    read_plates(plates)
    if sheets.rows.is_empty():
        return [plates]
    from steelsieve.catalog.user_sheets import read_sheets

    read_sheets(sheets)
    return [plates, sheets]


def _read_shape(part: UserRows) -> None:
    key = _keys(part.rows["shape"])
    remedy = f"Use one of {', '.join(PRODUCTS)}, or a family: {', '.join(FAMILIES)}."
    part.refuse("shape", key.is_null(), "no shape is given.", remedy)
    for text in part.rows["shape"].filter(~key.is_in(list(_SHAPE_BY_KEY))).unique(maintain_order=True):
        part.refuse("shape", shape == text, "{value} is not a shape.", near_names(text, PRODUCTS) + remedy)
    plate = _keys(part.rows["plate"])
    unknown_plate = ~plate.is_in(list(_FLAME_CUT_BY_KEY))
    part.refuse("plate", unknown_plate, "{value} is not a kind of plate.", "Use flame-cut or as-rolled.")

    part.rows = part.rows.with_columns(
        shape=key.replace_strict(_SHAPE_BY_KEY, default=None, return_dtype=pl.String),
        shape_family=key.replace_strict(_FAMILY_BY_KEY, default=None, return_dtype=pl.String),
        plate=plate.replace_strict(_FLAME_CUT_BY_KEY, default=None, return_dtype=pl.Boolean),
    )
    has_fillets = pl.coalesce("r", "r1", "ro").fill_null(0) > 0
    taken_as_welded = (shape == PLAIN_I) & ~has_fillets
    flame_cut_families = [family for family, kind in FAMILIES.items() if kind.flame_cut]
    flame_cut = pl.coalesce("plate", pl.col("shape_family").is_in(flame_cut_families), False)
    part.rows = part.rows.with_columns(
        shape=pl.when(taken_as_welded).then(pl.lit(WELDED_I)).otherwise(shape.replace(PLAIN_I, ROLLED_I)),
        remark=pl.when(taken_as_welded).then(pl.lit("an I with no root radius is taken as welded")),
    ).with_columns(
        family=pl.coalesce("family", "shape_family", shape),
        flame_cut=shape.is_in([WELDED_I, MONO_I]) & flame_cut,
        product=shape.replace_strict(PRODUCTS, default=None, return_dtype=pl.String),
    )


def _keys(texts: pl.Series) -> pl.Series:
    keys = {text: normalise(text) for text in texts.drop_nulls().unique()}
    return texts.replace_strict(keys, default=None, return_dtype=pl.String)
