"""Finds the reader for an export, checks what it read, and makes our own tables of it."""

import re
from importlib import import_module

import numpy as np
import polars as pl

from steelsieve.loads.cell_readers import LONGEST, SHORTEST
from steelsieve.loads.combinations import find_case
from steelsieve.loads.export import FACTS, Export
from steelsieve.loads.fields import ACTION_FIELDS, CASE, FORCE, LENGTH, MEMBER, MOMENT, STATION, STEP
from steelsieve.loads.forces import ForceTable, read_forces
from steelsieve.loads.member_cells import read_member_cells
from steelsieve.loads.members import MemberTable
from steelsieve.loads.readers import case_kinds, completeness, mapped, statics
from steelsieve.loads.readers.book import Book
from steelsieve.loads.readers.imported import Context, Import
from steelsieve.loads.readers.mapping import Mapping
from steelsieve.loads.readers.section_match import match_sections
from steelsieve.loads.readers.titles import ETABS, SAP2000, program_of
from steelsieve.loads.wording import some_of
from steelsieve.tables import Columns, Faults, InputError, Quantity, Table, normalise, unit_scale

_HEADERS = {"x": "station_mm", "compression": "compression_n", "vy": "vy_n", "vx": "vx_n"}
_HEADERS |= {"mx": "mx_nmm", "my": "my_nmm", "torque": "torsion_nmm"}


def read_export(
    tables: list[Table], mapping: Mapping | None, context: Context, faults: Faults, remarks: list[str]
) -> Export:
    """With `mapping`, the tables are those that it fits."""
    own_faults = Faults()
    units = _stated_units(context.options.units, own_faults) | (mapping.units if mapping else {})
    book = Book(tables, own_faults, _with_moment(units))
    with np.errstate(all="ignore"):
        found = _read(book, mapping, context)
        export = None if found is None or own_faults else _settle(book, found, context, faults)
    faults.extend(InputError(own_faults))
    if found is None or export is None or own_faults:
        return Export(failed=True)
    remarks += dict.fromkeys(found.remarks)
    return export


def _stated_units(text: str | None, faults: Faults) -> dict[Quantity, str]:
    if text is None:
        return {}
    words = re.findall(r"[^\s,;]+", str(text))
    units = {kind: word for word in words for kind in (FORCE, LENGTH, MOMENT) if unit_scale(word, kind)}
    if len(units) < len(words) or not {FORCE, LENGTH} <= units.keys():
        faults.add("--units", f"{text} is not a force and a length.", "Give them as in kN,m or N,mm,kNm.")
    return units


def _with_moment(units: dict[Quantity, str]) -> dict[Quantity, str]:
    if {FORCE, LENGTH} <= units.keys():
        length = units[LENGTH]
        derived = {
            MOMENT: f"{units[FORCE]}-{length}",
            Quantity.AREA: f"{length}2",
            Quantity.INERTIA: f"{length}4",
        }
        return derived | units
    return units


def _read(book: Book, mapping: Mapping | None, context: Context) -> Import | None:
    if mapping is not None:
        book.tables = [mapped.with_units_in_headers(table, mapping) for table in book.tables]
        return mapped.read_mapped(book, book.tables, mapping, context)
    programs = {program_of(table.title or "") or "": table.source for table in book.tables}
    if len(programs) > 1:
        problem = f"the files are from several programs: {' and '.join(programs)}."
        book.faults.add(list(programs.values())[-1], problem, "Run each model on its own.")
        return None
    reader = import_module(f"steelsieve.loads.readers.{normalise(next(iter(programs)))}")
    found: Import = reader.read(book, context)
    return found


def _settle(book: Book, found: Import, context: Context, faults: Faults) -> Export | None:
    """The tables that it makes report to `faults`, which outlasts the book's."""
    source = str(found.forces["source"].first() or book.tables[0].source).partition(", sheet ")[0]
    had_forces = not found.forces.is_empty()
    skipped = _leave_out(book, found, source)
    length = pl.col("length")
    unreal = found.members.filter(~length.is_between(SHORTEST, LONGEST))
    book.refuse(unreal, "member {member} is {length:g} mm long.", "Correct the model, or the units.")
    cases = list(found.kinds)
    ignored = {case for name in context.options.ignore_case if (case := find_case(str(name), cases))}
    lacking = completeness.check_complete(book, found, ignored)
    if book.faults:
        return None
    checks = [statics.check_statics(book, found), match_sections(found, context.catalogue)]
    case_kinds.settle_kinds(found)
    export = Export(found.program, model=found.model)
    if found.forces.is_empty():
        problem = (
            "has forces only for members that are not steel, or are curved" if had_forces else "has no forces"
        )
        export.no_forces = (source, f"this {found.program} model {problem}.", found.export_advice)
    if not (context.options.case or context.options.factored or context.has_combinations):
        export.combinations += filter(None, [case_kinds.combinations_to_add(found, source, book.faults)])
    found.remarks[:0] = _summary(found, book, checks, skipped)
    short = completeness.past_any_offset(found, context.lengths) if found.clear_length else lacking.clear()
    if len(short):
        found.remarks.append(
            "These members' stations stop further from an end than an end offset would, so their diagrams "
            f"were extended. If the export is cut short or filtered, export it again: {some_of(short)}."
        )
    found.remarks += _unused_flags(book, found, context)
    members = found.members.with_columns(
        section="model_section",
        exported=True,
        clear_length=~pl.col("member").is_in(short.implode()) & found.clear_length,
        lacks_cases=pl.col("member").is_in(lacking.implode()),
    )
    export.members = _member_tables(
        members.select("member", "length", "section", "axes", *FACTS, "source", "row")
    )
    if found.groups is not None:
        groups = found.groups.filter(~pl.col("parts").list.first().is_in(skipped.implode())).drop("table")
        export.groups = _member_tables(groups.with_columns(pl.col("parts").list.join(" "), designed=True))
    rows = completeness.with_missing_minima(found.forces)
    export.forces = [_force_table(each, found.kinds, faults) for each in rows.partition_by("table")]
    return export


def _unused_flags(book: Book, found: Import, context: Context) -> list[str]:
    options, remarks = context.options, []
    if options.units and not book.lacks_units:
        remarks.append("--units was not used, as the export states its own.")
    if options.vertical not in (None, "z") and (found.model is None or found.program in (ETABS, SAP2000)):
        why = "there is no geometry" if found.model is None else f"Z is always up in {found.program}"
        remarks.append(f"--vertical was not used, as {why}.")
    return remarks


def _leave_out(book: Book, found: Import, source: str) -> pl.Series:
    """Returns the members that are not steel. Null lines have no stiffness, so hold nothing either."""
    member, other = pl.col("member"), pl.col("not_steel") | pl.col("null_line")
    skipped, null_lines, curved = (
        found.members.filter(each)["member"] for each in (other, "null_line", pl.col("curved") & ~other)
    )
    if len(skipped) and len(skipped) == found.members.height:
        problem = f"it has no steel members. All {len(skipped):,} are of other materials: {some_of(skipped)}."
        book.faults.add(source, problem, "Export a model with steel members, or correct their material.")
    if found.model is not None:
        frames = found.model.frames.filter(~member.is_in(null_lines.implode()))
        frames = frames.with_columns(is_steel=~member.is_in(skipped.implode()))
        found.model = found.model.with_frames(frames) if frames.height else None
        is_column = member.is_in(frames.filter("is_column")["member"].implode())
        found.members = found.members.with_columns(pl.col("is_column") | is_column)
    found.members = found.members.filter(~other)
    found.forces = found.forces.filter(~member.is_in(pl.concat([skipped, curved]).implode()))
    found.kinds = {case: found.kinds[case] for case in found.forces["case"].unique(maintain_order=True)}
    if len(curved):
        found.remarks.append(
            f"These members are curved or cranked, so their forces were skipped: {some_of(curved)}."
        )
    return skipped


def _summary(found: Import, book: Book, checks: list[str], skipped: pl.Series) -> list[str]:
    def counted(count: int, thing: str) -> str:
        return f"{count:,} {thing}{'s' * (count != 1)}"

    unloaded = found.members.join(found.forces, on="member", how="anti")["member"]
    members = counted(found.members.height, "member")
    facts = [
        f"{members} and {counted(len(found.kinds), 'case')} ({some_of(list(found.kinds))})",
        # A unit that was found in a header has lost its capitals.
        "in " + ", ".join(dict.fromkeys(re.sub("^(k?)n", r"\1N", unit) for unit in book.units)),
        found.signs,
    ]
    remarks = [
        f"Read from {found.program}: {'; '.join(facts)}.",
        f"Checked: {'; '.join(filter(None, checks))}.",
    ]
    if found.forces.is_empty():
        remarks = [f"Read from {found.program}: {members}, and no forces."]
    elif len(unloaded):
        remarks.append(f"These members have no forces in the export: {some_of(unloaded)}.")
    if len(skipped):
        remarks.append(f"These members are not steel, and were skipped: {some_of(skipped)}.")
    return remarks


def _as_table(rows: pl.DataFrame, cells: pl.DataFrame) -> Table:
    return Table(rows["source"][0], None, cells, first_row=0, offsets=rows["row"])


def _member_tables(members: pl.DataFrame) -> list[MemberTable]:
    """One for each stretch of rows from one source, so that the order is kept."""
    tables = []
    for rows in members.with_columns(stretch=pl.col("source").rle_id()).partition_by(
        "stretch", include_key=False
    ):
        columns = Columns(_as_table(rows, rows.select("member")), [MEMBER], Faults())
        tables.append(
            MemberTable(columns, read_member_cells(columns).with_columns(rows.drop("source", "row")))
        )
    return tables


def _force_table(rows: pl.DataFrame, kinds: dict[str, str], faults: Faults) -> ForceTable:
    # Steps of one case are alternatives, so like Max and Min rows they are enveloped.
    step = pl.when(pl.col("step").is_not_null()).then(pl.lit("max")).alias("step")
    cells = rows.select(
        "member", "case", step, *(pl.col(name).alias(header) for name, header in _HEADERS.items())
    )
    columns = Columns(_as_table(rows, cells), (MEMBER, CASE, STATION, STEP, *ACTION_FIELDS), faults)
    table = read_forces(columns, None, faults)
    table.kinds = {case: kinds[case] for case in rows["case"].unique()}
    return table
