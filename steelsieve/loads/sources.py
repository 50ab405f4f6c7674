"""Opens the user's files, and recognises each table by its title or columns."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import polars as pl

from steelsieve.catalog import Catalogue
from steelsieve.loads import converted, provisions
from steelsieve.loads.combinations import find_case
from steelsieve.loads.export import Export, add_geometry
from steelsieve.loads.fields import (
    ACTION_FIELDS,
    CASE,
    COMBINATION,
    LIMIT_STATE,
    MEMBER,
    MEMBER_FIELDS,
    STATION,
    STEP,
    report_unknown_columns,
)
from steelsieve.loads.forces import CASE_TYPE, ForceTable, read_forces
from steelsieve.loads.members import PARTS, STATUS, MemberTable, read_member_table, read_settings
from steelsieve.loads.options import LoadOptions
from steelsieve.loads.parts import join_parts
from steelsieve.loads.reaction_tables import REACTION
from steelsieve.loads.readers.titles import OTHER_RESULTS, program_of
from steelsieve.loads.wording import some_of
from steelsieve.tables import Columns, Faults, InputError, Source, Table, has_field, near_names, read_tables
from steelsieve.tables.text import saved_as

if TYPE_CHECKING:
    from steelsieve.loads.readers.mapping import Mapping

_OF_MEMBERS = (*MEMBER_FIELDS, PARTS, *converted.FIELDS)
_OWN_FIELDS = (MEMBER, *_OF_MEMBERS, STATUS, CASE, CASE_TYPE, STATION, STEP, *ACTION_FIELDS)
# A sheet with just these may be a catalogue or a schedule.
_HARMLESS = ("section", "grade", "group", "category")
_TELLTALE_FIELDS = [
    each for each in (*MEMBER_FIELDS, *ACTION_FIELDS, LIMIT_STATE, REACTION) if each.name not in _HARMLESS
]


@dataclass
class Sources:
    members: list[MemberTable] = field(default_factory=list)
    forces: list[ForceTable] = field(default_factory=list)
    combinations: list[Table] = field(default_factory=list)
    reaction_tables: list[Table] = field(default_factory=list)
    provision_tables: dict[str, list[Table]] = field(default_factory=dict)
    model_reactions: list[pl.DataFrame] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    complete: bool = True  # every file was read, so what is missing is truly missing
    misnamed_columns: bool = False
    export: Export = field(default_factory=Export)  # whose tables are among those above


def read_sources(
    sources: Sequence[Source],
    axial: str | None,
    faults: Faults,
    *,
    options: LoadOptions | None = None,
    catalogue: Catalogue | None = None,
) -> Sources:
    """`options` and `catalogue` bear on how an export is read."""
    found, options = Sources(), options or LoadOptions(axial=axial)
    with saved_as(options.decimal, options.encoding):
        mapping = _read_mapping(sources, faults)
        exported, passed_over = _read_files(sources, mapping, axial, found, faults)
    export = _read_export(exported, mapping, options, catalogue, found, faults)
    if export.no_forces or not exported:
        export.no_forces = _wrong_tables(passed_over, export) or export.no_forces
    if of_models := [table for table in found.members if converted.FACTS.name in table.columns]:
        earlier = converted.read_converted(of_models, bool(exported), faults)
        export = export if exported else earlier
        found.members = [table for table in found.members if not any(table is e for e in earlier.members)]
    found.export, found.complete = export, found.complete and not export.failed

    # An export comes first wherever it is named, so that the user's own cells overrule it.
    found.forces = export.forces + found.forces
    found.combinations += export.combinations
    if found.complete:
        found.remarks += join_parts(export, found.members, found.forces, _ignored(options, found), faults)
    if options.restraints and export.model is None and found.complete:
        remedy = "Export the model's nodes and connectivity too, or leave the flag out."
        faults.add("--restraints", "the input has no geometry to propose them from.", remedy)
    found.model_reactions = add_geometry(export, found.forces, bool(options.restraints), found.remarks)
    _settle_section_doubts(export, found.members)
    found.members = export.members + found.members
    return found


def _is_mapping(source: Source) -> bool:
    return isinstance(source, str | os.PathLike) and os.fspath(source).lower().endswith(".toml")


def _read_mapping(sources: Sequence[Source], faults: Faults) -> "Mapping | None":
    if not (paths := [str(source) for source in sources if _is_mapping(source)]):
        return None
    from steelsieve.loads.readers.mapping import read_mapping

    # Without it, every table that it describes would be refused too.
    with faults.gathering():
        if len(paths) > 1:
            faults.add(paths[1], "this is a second mapping.", "Give one.")
        return read_mapping(paths[0], faults)


def _read_files(
    sources: Sequence[Source], mapping: "Mapping | None", axial: str | None, found: Sources, faults: Faults
) -> tuple[list[Table], dict[str, list[str]]]:
    """Reads our own tables. Returns those of an export, and by file the titles that are not read."""
    exported: list[Table] = []
    passed_over: dict[str, list[str]] = {}
    for number, source in enumerate(sources, start=1):
        if _is_mapping(source):
            continue
        name = os.fspath(source) if isinstance(source, str | os.PathLike) else f"table {number}"

        def wanted(title: str, name: str = name) -> bool:
            if mapping is None and program_of(title) is None:
                passed_over.setdefault(name, []).append(title)
                return False
            return True

        try:
            tables = read_tables(source, wanted=wanted, label=name)
        except InputError as error:
            faults.extend(error)
            found.complete = False
            continue
        theirs = [t for t in tables if (t.title is not None if mapping is None else _fits(t, mapping))]
        exported += theirs
        if not theirs and any(table.title is not None for table in tables):
            faults.add(name, "this export does not fit the mapping.", "Leave out one of the two.")
        own = [table for table in tables if table.title is None and not any(table is each for each in theirs)]
        unknown = [table for table in own if not _read_own_table(table, axial, found, faults)]
        for table in unknown:
            _report_unknown_table(table, len(unknown) < len(tables), found, faults)
    return exported, passed_over


def _fits(table: Table, mapping: "Mapping") -> bool:
    from steelsieve.loads.readers.mapped import fits

    return fits(table, mapping)


def _read_export(
    tables: list[Table],
    mapping: "Mapping | None",
    options: LoadOptions,
    catalogue: Catalogue | None,
    found: Sources,
    faults: Faults,
) -> Export:
    if not tables:
        if mapping is not None and found.complete:
            faults.add(mapping.source, "no table has the columns that it names.", "Give that table too.")
        flags = (flag for flag in ("units", "vertical") if getattr(options, flag))
        found.remarks += [f"--{flag} was not used, as it is only for an export." for flag in flags]
        return Export(failed=mapping is not None)
    from steelsieve.loads.readers.assembly import read_export
    from steelsieve.loads.readers.imported import Context

    none = pl.DataFrame(schema={"member": pl.String, "length": pl.Float64})
    lengths = pl.concat([none, *(table.cells.select(none.columns) for table in found.members)])
    lengths = lengths.fill_nan(None).drop_nulls().unique("member", keep="last")
    set_length = None
    if options.set:
        set_length = read_settings(options.set, Faults()).cells["length"].fill_nan(None)[0]
    context = Context(options, catalogue, lengths, set_length, bool(found.combinations))
    return read_export(tables, mapping, context, faults, found.remarks)


def _wrong_tables(passed_over: dict[str, list[str]], export: Export) -> tuple[str, str, str] | None:
    """Why the export has no forces, where its other tables suggest a reason."""
    advice = export.no_forces[2] if export.no_forces else "Export the Element Forces tables of the frames."
    for source, titles in passed_over.items():
        if results := list(dict.fromkeys(filter(OTHER_RESULTS.search, titles))):
            return source, f"it has no forces in members. {some_of(results)} are other results.", advice
    for source, titles in passed_over.items() if export.program is None else ():
        return source, f"it has no forces, and none of its tables is read: {some_of(titles)}.", advice
    return None


def _ignored(options: LoadOptions, found: Sources) -> set[str]:
    if not options.ignore_case:
        return set()
    cases = list({case for table in found.forces for case in table.fragments["case"].unique()})
    return {case for name in options.ignore_case if (case := find_case(str(name), cases))}


def _settle_section_doubts(export: Export, own: list[MemberTable]) -> None:
    """A section that the user names is the one meant, whatever the model has."""
    for table in (table for table in export.members if own and "section_doubt" in table.cells):
        named = pl.concat(each.cells.drop_nulls("section")["member"] for each in own)
        table.cells = table.cells.with_columns(
            pl.when(~pl.col("member").is_in(named.implode())).then("section_doubt")
        )


def _report_unknown_table(table: Table, among_others: bool, found: Sources, faults: Faults) -> None:
    """A sheet of notes may be skipped, but not one that says anything of members or forces."""
    problem = "has no `member` or `combination` column"
    if among_others and not any(has_field(table, each) for each in _TELLTALE_FIELDS):
        found.remarks.append(f"{table.source} {problem}, and was skipped.")
        return
    near = near_names("member", table.frame.columns).replace("Did you mean", "Is it")
    remedy = (
        "Add one, or remove the sheet." if among_others else "`steelsieve example DIR` writes tables to copy."
    )
    faults.add(table.source, f"it {problem}.", near + remedy)
    found.complete = False


def _read_own_table(table: Table, axial: str | None, found: Sources, faults: Faults) -> bool:
    if provision := provisions.claimant(table):
        found.provision_tables.setdefault(provision, []).append(table)
        return True
    if not has_field(table, MEMBER):
        if has_field(table, COMBINATION):
            found.combinations.append(table)
        return has_field(table, COMBINATION)
    if has_field(table, REACTION) and not any(has_field(table, each) for each in ACTION_FIELDS):
        found.reaction_tables.append(table)
        return True
    columns = Columns(table, _OWN_FIELDS, faults)
    before = len(faults)
    report_unknown_columns(columns, faults, found.remarks)
    found.misnamed_columns |= len(faults) > before
    has_forces = any(action.name in columns for action in ACTION_FIELDS)
    if has_forces:
        found.forces.append(read_forces(columns, axial, faults))
    if not has_forces or any(known.name in columns for known in _OF_MEMBERS):
        found.members.append(read_member_table(columns, carried=(*converted.FIELDS, STATUS)))
    return True
