"""Reads the tables of an ETABS workbook (v21 and v22), each known by its title."""

import re
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl

from steelsieve.catalog import grade_from_material
from steelsieve.kernels.records import Forces
from steelsieve.loads.cases import COMBINED, SEISMIC, UNFACTORED
from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.loads.forces import ForceTable, read_forces
from steelsieve.loads.geometry import Model, read_geometry
from steelsieve.loads.member_cells import read_member_cells
from steelsieve.loads.members import MemberTable
from steelsieve.tables import Columns, Faults, Field, Table, normalise

_KINDS = ("Beam", "Column", "Brace")
_FORCES = {normalise(f"Element Forces - {kind}s"): kind for kind in _KINDS}
_CONNECTIVITY = {normalise(f"{kind} Object Connectivity"): kind for kind in _KINDS}
_SUMMARY = "Frame Assignments - Summary"
_SECTIONS = "Frame Assignments - Section Properties"
_RELEASES = "Frame Assignments - Releases and Partial Fixity"
_LOCAL_AXES = "Frame Assignments - Local Axes"
_PROPERTIES = "Frame Section Property Definitions - Summary"
_POINTS = "Point Object Connectivity"
_SUPPORTS = ("Joint Assignments - Restraints", "Joint Assignments - Springs")
_OTHERS = (_SUMMARY, _SECTIONS, _RELEASES, _LOCAL_AXES, _PROPERTIES, _POINTS, *_SUPPORTS)
_WANTED = {*_FORCES, *_CONNECTIVITY, *map(normalise, _OTHERS)}

# Labels repeat on every storey, so members are known by their unique names.
_NAME = Field("member", aliases=("Unique Name",))
_ETABS_NAMES = {
    "case": "Output Case",
    "x": "Station",
    "tension": "P",
    "vy": "V2",
    "vx": "V3",
    "torque": "T",
    "my": "M2",
    "mx": "M3",
}
_QUANTITIES = {
    "x": LENGTH,
    "tension": FORCE,
    "vy": FORCE,
    "vx": FORCE,
    "torque": MOMENT,
    "my": MOMENT,
    "mx": MOMENT,
}
_FORCE_FIELDS = (
    _NAME,
    *(Field(name, _QUANTITIES.get(name), (header,)) for name, header in _ETABS_NAMES.items()),
)
_STEP = Field("step", aliases=("Step Type",))
_CASE_TYPE = Field("Case Type")
_MODE_SHAPES = r"(?i)mod(?:al|eigen|ritz)$|buckling"
_NOT_STEEL = re.compile(r"(?i)concrete|timber|wood|alumin")


def is_wanted(title: str) -> bool:
    return normalise(title) in _WANTED


@dataclass
class Export:
    members: list[MemberTable] = field(default_factory=list)
    forces: list[ForceTable] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


class _Workbook:
    def __init__(self, tables: list[Table], faults: Faults) -> None:
        self.faults = faults
        self.tables = {normalise(table.title or ""): table for table in tables}

    def columns(self, title: str, *fields: Field, optional: tuple[Field, ...] = ()) -> Columns | None:
        """A table's columns, or None if the table or one of `fields` is missing."""
        table = self.tables.get(normalise(title))
        if table is None:
            return None
        columns = Columns(table, (*fields, *optional), self.faults)
        missing = [(field.aliases or (field.name,))[0] for field in fields if field.name not in columns]
        if missing:
            self.faults.add(
                table.source,
                f"it has no column {', '.join(missing)}.",
                "Export the table with all its columns.",
            )
        return None if missing else columns

    def lookup(self, title: str, key: Field, value: Field) -> pl.DataFrame:
        """Two text columns of a table, with each key once; no rows if there is no such table."""
        columns = self.columns(title, key, value)
        if columns is None:
            return pl.DataFrame(schema={key.name: pl.String, value.name: pl.String})
        return pl.DataFrame([columns.text(key.name), columns.text(value.name)]).unique(key.name, keep="first")


def read_etabs(tables: list[Table], faults: Faults) -> Export:
    """`tables` are the titled tables of all the files, so that model and results may be apart."""
    book, export = _Workbook(tables, faults), Export()
    seen = []
    for table in tables:
        kind = _FORCES.get(normalise(table.title or ""))
        if kind and (forces := _read_element_forces(_Workbook([table], faults), table, export.remarks)):
            export.forces.append(forces)
            seen.append(_members_in(forces, kind))
    export.members = seen + _assigned_members(book)
    if not export.members:
        return export
    _add_model_facts(book, export)
    export.remarks = list(dict.fromkeys(export.remarks))
    return export


def _read_element_forces(book: _Workbook, table: Table, remarks: list[str]) -> ForceTable | None:
    whole = book.columns(table.title or "", *_FORCE_FIELDS, _CASE_TYPE, optional=(_STEP,))
    if whole is None:
        return None
    case_type, step = whole.text("Case Type").fill_null(""), whole.text("step").str.to_lowercase()
    modal = case_type.str.contains(_MODE_SHAPES) | (step == "mode").fill_null(False)
    if modal.any():
        names = whole.text("case").filter(modal).unique().sort().drop_nulls()
        remarks.append(f"Mode shapes are not design actions, and were skipped: {', '.join(names)}.")
    rows = (~modal).arg_true()
    case_type, step, cases = case_type.gather(rows), step.gather(rows), whole.text("case").gather(rows)
    design = table.part([whole.header(field.name) for field in _FORCE_FIELDS], rows)
    # Steps of one case are alternatives, so like Max and Min rows they are enveloped.
    design = replace(
        design, frame=design.frame.with_columns(step=pl.when(step.is_not_null()).then(pl.lit("max")))
    )
    forces = read_forces(Columns(design, (*_FORCE_FIELDS, _STEP), book.faults), None, book.faults)
    # In ETABS each shear is minus the slope of its moment.
    np.negative(forces.forces.Vy, out=forces.forces.Vy)
    np.negative(forces.forces.Vx, out=forces.forces.Vx)

    by_case = (
        pl.DataFrame({"case": cases, "type": case_type, "step": step})
        .drop_nulls("case")
        .group_by("case")
        .agg(
            pl.col("type").first(),
            unsigned=(pl.col("step") == "max").any() & ~(pl.col("step") == "min").any(),
        )
    )
    for case, kind in by_case.select("case", "type").iter_rows():
        seismic = re.search(r"(?i)spec|hist", kind)
        forces.kinds[case] = (
            COMBINED if kind.lower().startswith("comb") else SEISMIC if seismic else UNFACTORED
        )
    _add_missing_minima(forces, by_case.filter("unsigned")["case"].to_list())
    return forces


def _add_missing_minima(table: ForceTable, cases: list[str]) -> None:
    """A spectrum case gives only Max rows, all positive. Each force acts in both directions."""
    if cases:
        x, *actions = table.forces
        opposite = table.fragments.filter(pl.col("case").is_in(cases)).with_columns(pl.col("start") + len(x))
        table.forces = Forces(np.tile(x, 2), *(np.concatenate([action, -action]) for action in actions))
        table.fragments = pl.concat([table.fragments, opposite])


def _members_in(table: ForceTable, kind: str) -> MemberTable:
    """The members that a force table names. Stations cover the clear length, so they only suggest the length."""
    fragments = table.fragments.filter(pl.col("start") < table.columns.table.frame.height)
    rows = fragments.select(pl.int_ranges("start", pl.col("start") + pl.col("count")), "member").explode(
        "start"
    )
    x = pl.Series(table.forces.x).gather(rows["start"])
    seen = (
        rows.with_columns(x=x)
        .group_by("member", maintain_order=True)
        .agg(pl.col("start").first(), station_length=pl.col("x").min() + pl.col("x").max())
    )
    columns = table.columns.part(["member"], seen["start"])
    # A column's stations stop under the beam at its top, which nothing in this table shows.
    length = (
        pl.lit(None, pl.Float64)
        if kind == "Column"
        else pl.when(seen["station_length"] > 0).then(seen["station_length"])
    )
    cells = read_member_cells(columns).with_columns(
        exported=True, is_column=kind == "Column", station_length=length
    )
    return MemberTable(columns, cells)


def _assigned_members(book: _Workbook) -> list[MemberTable]:
    length = Field("length", LENGTH)
    found = [book.columns(title, _NAME, length) for title in _CONNECTIVITY]
    found.append(book.columns(_SECTIONS, _NAME, Field("section", aliases=("Section Property",))))
    found.append(
        book.columns(_SUMMARY, _NAME, length, optional=(Field("section", aliases=("Analysis Section",)),))
    )
    return [
        MemberTable(columns, read_member_cells(columns).with_columns(exported=True))
        for columns in found
        if columns is not None
    ]


def _add_model_facts(book: _Workbook, export: Export) -> None:
    """Add each member's material and place in the frame, and drop those that are not steel."""
    name = Field("section", aliases=("Name",))
    materials = book.lookup(_PROPERTIES, name, Field("Material"))
    grades = {text: grade_from_material(text) for text in materials["Material"].drop_nulls()}
    shapes = book.lookup(_PROPERTIES, name, Field("Shape")).drop_nulls()
    not_steel = ["None", *(section for section, shape in shapes.iter_rows() if _NOT_STEEL.search(shape))]
    sections = pl.concat(table.cells.select("member", "section") for table in export.members).drop_nulls()
    sections = sections.unique("member", keep="last", maintain_order=True)
    skipped = sections.filter(pl.col("section").is_in(not_steel))["member"]
    facts = sections.join(materials, on="section", how="left").select(
        "member",
        model_section="section",
        material="Material",
        material_grade=pl.col("Material").replace_strict(grades, default=None, return_dtype=pl.String)
        if grades
        else pl.lit(None, pl.String),
    )
    if (model := _read_model(book)) is not None:
        facts = facts.join(read_geometry(model), on="member", how="full", coalesce=True)
    kept = ~pl.col("member").is_in(skipped.implode())
    for table in export.members:
        table.cells = table.cells.join(facts, on="member", how="left", maintain_order="left")
        table.cells = table.cells.with_columns(pl.when(kept).then("member"))
    for forces in export.forces:
        forces.fragments = forces.fragments.filter(kept)
    if len(skipped):
        listed = ", ".join(skipped.head(12)) + (" and more" if len(skipped) > 12 else "")
        export.remarks.append(f"{len(skipped)} members are not steel, and were skipped: {listed}.")


def _read_model(book: _Workbook) -> Model | None:
    point = Field("point", aliases=("Unique Name",))
    coordinates = book.columns(_POINTS, point, *(Field(axis, LENGTH) for axis in "xyz"))
    ends = (Field("start", aliases=("UniquePtI",)), Field("end", aliases=("UniquePtJ",)))
    frames = [
        pl.DataFrame([columns.text(name) for name in ("member", "start", "end")]).with_columns(
            is_column=kind == "Column"
        )
        for title, kind in _CONNECTIVITY.items()
        if (columns := book.columns(title, _NAME, *ends)) is not None
    ]
    if coordinates is None or not frames:
        return None
    supports = [
        columns.text("point") for title in _SUPPORTS if (columns := book.columns(title, point)) is not None
    ]
    supported = pl.col("point").is_in(pl.concat(supports).implode()) if supports else pl.lit(False)
    points = pl.DataFrame(
        [coordinates.text("point"), *(coordinates.number(axis).fill_nan(None) for axis in "xyz")]
    )
    points = points.drop_nulls().unique("point", keep="first").with_columns(supported=supported)

    known = points["point"].implode()
    frame = (
        pl.concat(frames)
        .unique("member", keep="first")
        .filter(pl.col("start").is_in(known), pl.col("end").is_in(known))
    )
    frame = frame.join(_releases(book), on="member", how="left").join(_angles(book), on="member", how="left")
    frame = frame.with_columns(
        pl.col("released_start", "released_end").fill_null(False), pl.col("angle").fill_null(0.0)
    )
    return Model(frame, points, bool(supports)) if frame.height else None


def _releases(book: _Workbook) -> pl.DataFrame:
    """Whether each end is released in any way but twist."""
    names = {
        side: [f"{action}{end}" for action in ("P", "V2", "V3", "M2", "M3")]
        for side, end in (("start", "I"), ("end", "J"))
    }
    columns = book.columns(
        _RELEASES, _NAME, optional=tuple(Field(name) for side in names.values() for name in side)
    )
    if columns is None:
        return pl.DataFrame(
            schema={"member": pl.String, "released_start": pl.Boolean, "released_end": pl.Boolean}
        )
    released = {
        f"released_{side}": pl.any_horizontal(
            columns.text(name).str.to_lowercase().is_in(["yes", "true"]) for name in headers
        )
        for side, headers in names.items()
    }
    return pl.select(columns.text("member"), **released).unique("member", keep="first")


def _angles(book: _Workbook) -> pl.DataFrame:
    columns = book.columns(_LOCAL_AXES, _NAME, Field("angle"))
    if columns is None:
        return pl.DataFrame(schema={"member": pl.String, "angle": pl.Float64})
    return pl.DataFrame([columns.text("member"), columns.number("angle").fill_nan(None)]).unique(
        "member", keep="first"
    )
