"""Carries out `convert`."""

import os
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

import polars as pl

from steelsieve._commands.run import File, Run
from steelsieve.catalog import load_catalogue
from steelsieve.loads import assignments, conversion
from steelsieve.loads.load_set import check_choice, read_with_options
from steelsieve.loads.members import Members, read_settings
from steelsieve.loads.options import LoadOptions
from steelsieve.loads.placement import number_members
from steelsieve.loads.sources import Sources, read_sources
from steelsieve.tables import InputError, check_output, csv_text, replacing


class Converted(NamedTuple):
    table: pl.DataFrame  # the members, or the assignments
    written: list[str]


def convert(this: Run, output: File, to: str | None) -> Converted:
    options, faults = LoadOptions(**this.invocation.options), this.faults
    if to is not None:
        check_choice("--to", to, list(assignments.LAYOUTS), faults)
        this.check_output(output, (".xlsx", ".csv"))
    with faults.gathering():
        sources, catalogue = this.invocation.tables, load_catalogue(this.invocation.catalog)
        if to is None:
            found = read_with_options(sources, options, catalogue, faults)
        else:
            found = read_sources(sources, options.axial, faults, options=options, catalogue=catalogue)
        if not faults and not (found.members and (found.forces or to)):
            what = "Give the results of `size`." if to else "Give an analysis program's export."
            faults.add("", f"The input has no {'forces' if found.members else 'members'}.", what)
    with faults.gathering():
        members = Members(found.members, read_settings(options.set, faults), faults)
        number_members(found.forces, members)
    done = (
        _own_tables(this, found, members, output) if to is None else _assignments(found, members, output, to)
    )
    for remark in found.remarks:
        this.warn(remark)
    return done


def _own_tables(this: Run, found: Sources, members: Members, output: File) -> Converted:
    factored = bool(this.invocation.options.get("factored"))
    tables = {
        "members.csv": conversion.members_table(found, members, found.remarks),
        "forces.csv": conversion.forces_table(found.forces, factored=factored),
    }
    if found.export.combinations:
        tables["combinations.csv"] = found.export.combinations[0].frame
    if (
        len(found.combinations) > len(found.export.combinations)
        or found.reaction_tables
        or found.provision_tables
    ):
        found.remarks.append(
            "Only members and forces were copied from your own tables: give the others again."
        )
    folder = Path(output)
    texts = {folder / name: csv_text(table).encode() for name, table in tables.items()}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        typed = folder / "members.csv"
        if typed.is_file() and typed.read_bytes() != texts[typed]:
            problem = "this file exists, and may hold restraints that you have typed."
            raise InputError.single(str(typed), problem, "Move it away, or choose another folder.")
    except OSError as error:
        problem = f"cannot be used as a folder: {(error.strerror or str(error)).lower()}."
        raise InputError.single(os.fspath(output), problem, "Choose another.") from error
    with ExitStack() as drafts:
        for path, text in texts.items():
            check_output(path, this.invocation.paths())
            drafts.enter_context(replacing(path)).write_bytes(text)
    return Converted(tables["members.csv"], list(map(str, texts)))


def _assignments(found: Sources, members: Members, output: File, to: str) -> Converted:
    own = found.members[len(found.export.members) :] or found.members * (found.export.program is None)
    found.remarks.clear()  # of forces, which are not used here
    table = assignments.assignments(members, own, to, found.remarks)
    if table.is_empty():
        raise InputError.single("", "No member has a passing size to assign.", "Give the results of `size`.")
    with replacing(output) as draft:
        draft.write_bytes(assignments.assignment_bytes(table, to, draft.suffix.lower() == ".xlsx"))
    return Converted(table, [os.fspath(output)])
