"""Sorts the user's tables by their columns, and reads each kind."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from steelsieve.catalog.user_table import outline_headers
from steelsieve.loads.assessment import fields
from steelsieve.loads.assessment.cells import Items, apply_settings, merge, read_rows
from steelsieve.loads.assessment.demands import read_demands
from steelsieve.loads.fields import COMBINATION, MEMBER, STEP
from steelsieve.tables import Columns, Faults, Field, Source, Table, has_field
from steelsieve.tables.read import own_tables

_JOINT, _STOREY = fields.JOINTS["joint"].field("joint"), fields.STOREYS["storey"].field("storey")
_SECTION, _SHAPE = Field("section"), Field("shape")
c = pl.col


class Building(NamedTuple):
    members: Items
    demands: pl.DataFrame
    joints: Items
    storeys: Items
    sections: list[Table]  # measured ones, to add to the catalogue


def storey_key() -> pl.Expr:
    """`2`, or in a named frame `A/2`."""
    return pl.concat_str(("frame", c("storey").cast(pl.Int64)), separator="/", ignore_nulls=True)


def _kind(table: Table) -> str | None:
    marks = {"joints": _JOINT, "members": MEMBER, "storeys": _STOREY, "combinations": COMBINATION}
    marks["sections"] = _SHAPE
    return next((kind for kind, field in marks.items() if has_field(table, field)), None)


def _split_off_sections(table: Table) -> list[tuple[str, Table]]:
    """A members table may give measured dimensions beside a section's name."""
    columns = Columns(table, (_SECTION, _SHAPE), Faults())  # faults are reported when each part is read
    outline = outline_headers(table)
    measured = table.part(outline).frame.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
    parts = [("members", table.part([name for name in table.frame.columns if name not in outline]))]
    if measured.any():
        parts.append(("sections", table.part([columns.header("section"), *outline], measured.arg_true())))
    return parts


def _sort(sources: Sequence[Source], faults: Faults) -> dict[str | None, list[Table]]:
    kinds: dict[str | None, list[Table]] = {}
    for source, own in own_tables(sources, faults):
        for table in own:
            kind = _kind(table)
            measures = kind == "members" and has_field(table, _SHAPE) and has_field(table, _SECTION)
            parts: Sequence[tuple[str | None, Table]] = (
                _split_off_sections(table) if measures else [(kind, table)]
            )
            for kind, part in parts:
                kinds.setdefault(kind, []).append(part)
        if not any(map(_kind, own)):
            problem = "it has no table with a `member`, `joint` or `storey` column."
            remedy = (
                "`assess` reads our own tables, not exports. `steelsieve example DIR` writes some to copy."
            )
            faults.add(own[0].source if own else str(source), problem, remedy)
    return kinds


def read_building(
    sources: Sequence[Source], settings: Mapping[str, object], faults: Faults, remarks: list[str]
) -> Building:
    kinds = _sort(sources, faults)
    remarks += [f"{table.source} is not a table that `assess` reads." for table in kinds.get(None, [])]
    cells = {**fields.MEMBERS, **fields.ACTIONS, **fields.PLACES}
    members = read_rows(kinds.get("members", []), cells, faults, remarks)
    joints = read_rows(kinds.get("joints", []), fields.JOINTS, faults, remarks)
    storeys = read_rows(kinds.get("storeys", []), fields.STOREYS, faults, remarks)
    merge(members, list(fields.MEMBERS), c("member"), "member")
    merge(joints, list(fields.JOINTS), c("joint"), "joint")
    if not faults:  # else a blank may be a storey that has been reported
        merge(storeys, list(fields.STOREYS), pl.when(c("storey").is_not_null()).then(storey_key()), "storey")
    apply_settings(settings, (members, joints, storeys), faults)
    if members.frame.is_empty() and not faults:
        faults.add("", "The input has no members.", "Add a table of member, section, length_m and year.")
    for table in kinds.get("members", []) if "combinations" in kinds else ():
        if has_field(table, STEP):
            remedy = "Combine the cases in your analysis, and leave out the combinations table."
            faults.add(table.source, "Max and Min rows cannot be combined here.", remedy, column="step")
    demands = read_demands(members, kinds.get("combinations", []), faults)
    return Building(members, demands, joints, storeys, kinds.get("sections", []))
