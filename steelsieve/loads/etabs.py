"""Reads an ETABS export as members and forces."""

from dataclasses import dataclass, field

import polars as pl

from steelsieve.catalog import grade_from_material
from steelsieve.loads import etabs_forces
from steelsieve.loads import etabs_tables as titles
from steelsieve.loads.etabs_model import read_model
from steelsieve.loads.etabs_reactions import find_reactions
from steelsieve.loads.etabs_tables import NAME, Workbook, keyed
from steelsieve.loads.fields import LENGTH
from steelsieve.loads.forces import ForceTable
from steelsieve.loads.geometry import read_geometry
from steelsieve.loads.member_cells import read_member_cells
from steelsieve.loads.members import MemberTable
from steelsieve.loads.wording import some_of
from steelsieve.tables import Faults, Field, Table

_NOT_STEEL = r"(?i)concrete|timber|wood|alumin"
_NULL_LINE = "None"


@dataclass
class Export:
    members: list[MemberTable] = field(default_factory=list)
    forces: list[ForceTable] = field(default_factory=list)
    reactions: list[pl.DataFrame] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    complete: bool = True


def read_etabs(tables: list[Table], faults: Faults) -> Export:
    book, export = Workbook(tables, faults), Export()
    for title, kind in titles.FORCES.items():
        for columns in book.find(title, *etabs_forces.REQUIRED, optional=(etabs_forces.STEP,)):
            export.forces.append(etabs_forces.read_element_forces(columns, faults, export.remarks))
            export.members.append(etabs_forces.members_in(export.forces[-1], kind))
    export.members += _assigned_members(book)
    if export.members:
        _add_model_facts(book, export)
    export.remarks, export.complete = list(dict.fromkeys(export.remarks)), book.complete
    return export


def _assigned_members(book: Workbook) -> list[MemberTable]:
    length = Field("length", LENGTH)
    found = [
        *(each for title in titles.CONNECTIVITY for each in book.find(title, NAME, optional=(length,))),
        *book.find(titles.SECTIONS, NAME, Field("section", aliases=("Section Property",))),
        *book.find(titles.SUMMARY, NAME, length, optional=(Field("section", aliases=("Analysis Section",)),)),
    ]
    return [MemberTable(each, read_member_cells(each).with_columns(exported=True)) for each in found]


def _sections(book: Workbook, members: list[MemberTable]) -> pl.DataFrame:
    """Each member's section in the model, with its shape, material and grade."""
    assigned = [table.cells.select("member", "section").drop_nulls() for table in members]
    fields = (Field("section", aliases=("Name",)), Field("material"), Field("shape"))
    defined = [
        pl.DataFrame([columns.text(field.name) for field in fields])
        for columns in book.find(titles.PROPERTIES, fields[0], optional=fields[1:])
    ]
    properties = keyed(defined, section=pl.String, material=pl.String, shape=pl.String)
    grades = pl.Series(
        [text and grade_from_material(text) for text in properties["material"]], dtype=pl.String
    )
    return (
        keyed(assigned, member=pl.String, section=pl.String)
        .join(properties.with_columns(material_grade=grades), on="section", how="left", maintain_order="left")
        .rename({"section": "model_section"})
    )


def _add_model_facts(book: Workbook, export: Export) -> None:
    """Add each member's material and place in the frame, and drop those that are not steel."""
    facts = _sections(book, export.members)
    is_null_line = pl.col("model_section") == _NULL_LINE
    skipped = facts.filter(is_null_line | pl.col("shape").str.contains(_NOT_STEEL))["member"]
    if (model := read_model(book, facts.filter(is_null_line)["member"], skipped)) is not None:
        facts = facts.join(read_geometry(model), on="member", how="full", coalesce=True)
        reactions, unknown = find_reactions(model, export.forces)
        export.reactions.append(reactions)
        facts = facts.with_columns(beam_lacks_forces=pl.col("member").is_in(unknown.implode()))
    kept = ~pl.col("member").is_in(skipped.implode())
    for table in export.members:
        table.cells = table.cells.join(facts.drop("shape"), on="member", how="left", maintain_order="left")
        table.cells = table.cells.with_columns(pl.when(kept).then("member"))
    for forces in export.forces:
        forces.fragments = forces.fragments.filter(kept)
    if len(skipped):
        export.remarks.append(f"These members are not steel, and were skipped: {some_of(skipped)}.")
