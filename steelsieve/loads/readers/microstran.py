"""Reads Microstran's report and archive, and its CSV of end actions."""

import numpy as np
import polars as pl

from steelsieve.loads.cases import COMBINED, UNFACTORED
from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.loads.frame_ends import AXES
from steelsieve.loads.readers import axes, nodal
from steelsieve.loads.readers.book import Book, Wanted, looked_up, number, text
from steelsieve.loads.readers.case_kinds import numbered_names, rename_cases
from steelsieve.loads.readers.imported import TERMS, Context, Definitions, Import, in_schema
from steelsieve.loads.readers.mapped import read_mapped
from steelsieve.loads.readers.mapping import Mapping
from steelsieve.tables import Quantity
from steelsieve.tables.exports import MICROSTRAN

_ADVICE = "Give the analysis report (.p1), with member forces, as well as the archive."
_RELEASED = r"^.{0,2}[^0]|^.{4,5}[^0]"  # in any way but twist, the fourth digit
# The report's columns, with the signs that make them ours. A plane frame has only some.
_ACTIONS = {
    "compression": ("Axial", FORCE, -1.0),
    "vy": ("Shear-y", FORCE, -1.0),
    "vx": ("Shear-z", FORCE, -1.0),
    "torque": ("Torque", MOMENT, 1.0),
    "my": ("Moment-y", MOMENT, 1.0),
    "mx": ("Moment-z", MOMENT, 1.0),
}
# The CSV's columns, with the signs at end A if its forces act on the member.
_END_ACTIONS = {"compression": "Fx", "vy": "Fy", "vx": "Fz", "torque": "Mx", "my": "My", "mx": "Mz"}
_END_SIGNS = {"mx": -1.0, "torque": -1.0}


def _titles(name: str) -> list[str]:
    return [f"{MICROSTRAN} {name}"]


def _lookup(book: Book, name: str, what: str, **wanted: Wanted) -> pl.DataFrame:
    return book.lookup(_titles(name), what, **wanted)


def read(book: Book, context: Context) -> Import:
    # The archive has more digits than the report, and the first of two tables is used.
    book.tables.sort(key=lambda table: not table.source.lower().endswith(".arc"))
    places = {axis: number(axis, of=LENGTH, optional=True) for axis in AXES}
    points = _lookup(
        book, "nodes", "node", point=text("Node"), **places, code=text("Restraint", optional=True)
    )
    points = points.with_columns(
        pl.col(*AXES).fill_null(0.0),
        **{name: pl.col("code").str.slice(place, 1) == "1" for place, name in enumerate(axes.FIXED)},
        sprung=False,
    )
    frames = book.read(
        _titles("members"),
        member=text("Member"),
        start=text("A"),
        end=text("B"),
        **{name: text(name, optional=True) for name in ("C", "Prop", "Matl", "Rel-A", "Rel-B")},
    )
    frames = axes.with_places(book, book.keyed(frames, "member"), points).with_columns(
        released_start=pl.col("Rel-A").str.contains(_RELEASED),
        released_end=pl.col("Rel-B").str.contains(_RELEASED),
    )
    members = _with_sections(book, frames)
    if book.titled(_titles("end actions")):
        found = _read_end_actions(book, context, members)
    else:
        found = Import(MICROSTRAN, "compression is negative", _ADVICE, members, _read_report(book, frames))
        found.remarks.append(nodal.ends_only_remark("Add nodes along beams for the true diagrams."))
    found.principal_axes = True
    if book.titled(_titles("grades")):
        found.remarks.append(
            "Of the archive's design data, only grades are read: give restraints in a table."
        )
    _read_cases(book, found)
    if frames.height and not book.faults:
        nodal.refuse_strangers(book, found.forces, frames)
        _add_model(book, found, frames, points, context.options.vertical)
    return found


def _with_sections(book: Book, frames: pl.DataFrame) -> pl.DataFrame:
    properties = {
        "area": number("Ax", of=Quantity.AREA, optional=True),
        "i_major": number("Iz", of=Quantity.INERTIA, optional=True),
        "i_minor": number("Iy", of=Quantity.INERTIA, optional=True),
    }
    return looked_up(
        frames,
        _lookup(
            book, "section names", "section", Prop=text("Section"), model_section=text("Name", optional=True)
        ),
        _lookup(book, "section properties", "section", Prop=text("Section"), **properties),
        _lookup(book, "materials", "material", Matl=text("Material"), E=number("E", of=Quantity.STRESS)),
        _lookup(book, "grades", "member", member=text("Member"), material=text("Grade")),
    ).with_columns(not_steel=nodal.not_steel(pl.col("E")))


def _read_report(book: Book, frames: pl.DataFrame) -> pl.DataFrame:
    tables = book.titled(_titles("forces"))
    known = {"Case", "Member", "Node", *(header for header, _, _ in _ACTIONS.values())}
    for table in tables:
        if unknown := [header for header in table.frame.columns if header not in known]:
            problem = f"its member forces have a column that is not known: {', '.join(unknown)}."
            book.faults.add(table.source, problem, "Save the forces as CSV, and map them with a TOML file.")
    wanted = {ours: number(header, of=kind, optional=True) for ours, (header, kind, _) in _ACTIONS.items()}
    rows = book.read_from(
        tables, {"member": text("Member"), "case": text("Case"), "node": text("Node"), **wanted}
    )
    rows = rows.with_columns(pl.col(ours).fill_null(0.0) * sign for ours, (_, _, sign) in _ACTIONS.items())
    nodal.refuse_strangers(book, rows, frames)
    return nodal.at_nodes(book, rows, frames)


def _read_end_actions(book: Book, context: Context, members: pl.DataFrame) -> Import:
    tables = book.titled(_titles("end actions"))
    if (axial := context.options.axial) is None:
        problem = "nothing in it says whether positive Fxa is compression or tension."
        remedy = "Give --axial compression if the forces act on the member, as is usual, or --axial tension."
        book.faults.add(tables[0].source, problem, remedy)
    way = -1.0 if axial == "tension" else 1.0
    mapping = Mapping(
        MICROSTRAN,
        {"member": ("MemberNo",), "case": ("CaseNo",)}
        | {ours: (f"{stem}a", f"{stem}b") for ours, stem in _END_ACTIONS.items()},
        {ours: way * _END_SIGNS.get(ours, 1.0) for ours in _END_ACTIONS},
        end_actions=True,
    )
    found = read_mapped(book, tables, mapping, context, members)
    found.signs = f"{axial} is positive Fxa, by --axial; sagging is {'-' if way > 0 else '+'}Mza"
    found.signs_in_doubt = "Check --units and the members' lengths."
    return found


def _read_cases(book: Book, found: Import) -> None:
    cases = book.read(
        _titles("cases"),
        case=text("Case"),
        **{name.lower(): text(name, optional=True) for name in ("Title", "Type", "Analysis")},
    )
    terms = book.read(
        _titles("combinations"), combination=text("Combination"), case=text("Case"), factor=number("Factor")
    )
    terms = terms.filter(pl.col("table") == pl.col("table").min().over("combination"))
    found.definitions = Definitions(in_schema(terms, TERMS))
    combined = {*terms["combination"], *cases.filter(type="C")["case"]}
    if cases.height:
        found.kinds = {
            case: COMBINED if case in combined else UNFACTORED for case in found.forces["case"].unique()
        }
    analysed = cases.filter(pl.col("analysis").is_in(["L", "N"]), ~pl.col("case").is_in(list(found.kinds)))
    if found.forces.height and len(absent := analysed["case"]):
        # A report may leave cases out, but one that is cut short loses the last, which are the combinations.
        book.refuse(
            analysed.filter(type="C"), "combination {case} has no member forces.", "Report every combination."
        )
        found.remarks.append(f"These cases were analysed, but are not in the report: {', '.join(absent)}.")
    rename_cases(found, numbered_names(cases))


def _add_model(
    book: Book, found: Import, frames: pl.DataFrame, points: pl.DataFrame, stated: str | None
) -> None:
    """Local y points toward the node or axis in column C."""
    along, named = axes.directions(frames), axes.named_axes(frames["C"].fill_null("Y"))
    webs = axes.square_to(along, np.where(np.isnan(named), axes.toward_nodes(frames, "C", points), named))
    # A plane frame has no reference: local z is global Z.
    webs = np.where(frames["C"].is_null().to_numpy()[:, None], np.cross(axes.UNIT["Z"], along), webs)
    given = book.read(_titles("vertical"), axis=text("Axis"))["axis"]
    if len(given) and not stated:
        vertical = given[0]
    else:
        gravity = book.read(_titles("gravity"), **{axis: number(axis, optional=True) for axis in AXES})
        vertical, why = axes.find_vertical(stated, gravity, along, named)
        found.remarks.append(f"{vertical} is taken as up, {why}.")
    if not book.faults:
        found.model = axes.oriented_model(book, frames, webs, points, vertical)
