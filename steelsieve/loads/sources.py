"""Opens the user's files, and recognises each table by its title or columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import polars as pl

from steelsieve.loads import etabs, etabs_tables, provisions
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
from steelsieve.loads.forces import ForceTable, read_forces
from steelsieve.loads.members import MemberTable, read_member_table
from steelsieve.loads.reaction_tables import REACTION
from steelsieve.tables import Columns, Faults, InputError, Source, Table, has_field, near_names, read_tables

_OWN_FIELDS = (MEMBER, *MEMBER_FIELDS, CASE, STATION, STEP, *ACTION_FIELDS)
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


def read_sources(sources: Sequence[Source], axial: str | None, faults: Faults) -> Sources:
    found, exported = Sources(), []
    for number, source in enumerate(sources, start=1):
        try:
            tables = read_tables(source, wanted=etabs_tables.is_wanted, label=f"table {number}")
        except InputError as error:
            faults.extend(error)
            found.complete = False
            continue
        exported += [table for table in tables if table.title is not None]
        own = [table for table in tables if table.title is None]
        unknown = [table for table in own if not _read_own_table(table, axial, found, faults)]
        for table in unknown:
            _report_unknown_table(table, len(unknown) < len(tables), found, faults)

    # An export comes first wherever it is named, so that the user's own cells overrule it.
    export = etabs.read_etabs(exported, faults)
    found.members = export.members + found.members
    found.forces = export.forces + found.forces
    found.model_reactions = export.reactions
    found.remarks += export.remarks
    found.complete &= export.complete
    return found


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
    if not has_forces or any(known.name in columns for known in MEMBER_FIELDS):
        found.members.append(read_member_table(columns))
    return True
