"""Sorts the user's tables into those of connections and those of a building."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from steelsieve.loads.connections.fields import FIELDS
from steelsieve.loads.fields import ACTION_FIELDS, CASE, COMBINATION, LENGTH, MEMBER, MEMBER_FIELDS, STATION
from steelsieve.loads.provisions import claimant
from steelsieve.tables import (
    Columns,
    Faults,
    Field,
    Source,
    Table,
    has_field,
    near_names,
)
from steelsieve.tables.headers import match_header
from steelsieve.tables.read import own_tables

_NAME, _TYPE, _LENGTH = Field("connection"), Field("type"), Field("length", LENGTH)
_OF_MEMBERS = (*MEMBER_FIELDS, *ACTION_FIELDS, CASE, STATION)
_MARKS_OF_MEMBERS = [field for field in MEMBER_FIELDS if field.name in ("section", "length", "candidates")]


class Sorted(NamedTuple):
    connections: list[Table]
    building: list[Source]
    settings: dict[str, object]  # `--set` for connections
    member_settings: dict[str, object]


def _names(header: str, fields: Sequence[Field], unit: str = "") -> str | None:
    match = match_header(header, fields, unit)
    return match.field.name if match and match.certain else None


def _only(table: Table, headers: list[str]) -> Table:
    deferred = {name: read for name, read in table.deferred.items() if name in headers}
    return replace(table, frame=table.frame.select(headers), deferred=deferred, releasable={})


def _split(table: Table) -> tuple[Table, Table]:
    """A members table with connection columns added is two tables, which share `member` and `group`."""
    ours = {name: _names(name, FIELDS, table.units.get(name, "")) for name in table.frame.columns}
    theirs = [name for name, field in ours.items() if not field or _names(name, (MEMBER, *_OF_MEMBERS))]
    keep = [name for name, field in ours.items() if name not in theirs or field in ("member", "group")]
    return _only(table, keep), _only(table, theirs)


def sort_sources(sources: Sequence[Source], settings: Mapping[str, object], faults: Faults) -> Sorted:
    connections: list[Table] = []
    building: list[Source] = []
    results: list[Source] = []  # these go last, so that their sections replace any trial ones
    for source, own in own_tables(sources, faults):
        if not own:
            building.append(source)  # an analysis program's export
        for table in own:
            of_members = has_field(table, MEMBER) and not has_field(table, _NAME)
            if of_members and has_field(table, _TYPE) and any(has_field(table, f) for f in _MARKS_OF_MEMBERS):
                ends, table = _split(table)
                connections.append(ends)
            elif has_field(table, _NAME) or (has_field(table, _TYPE) and not has_field(table, CASE)):
                connections.append(table)
                continue
            if of_members or has_field(table, COMBINATION) or claimant(table):
                (results if has_field(table, Field("utilisation")) else building).append(table)
            elif len(own) == 1:
                near = near_names("connection", table.frame.columns).replace("Did you mean", "Is it")
                remedy = f"{near}`steelsieve example DIR` writes a connections.csv to copy."
                faults.add(table.source, "it has no `connection` or `member` column.", remedy)
    building = [*_lengths_from_stations(building + results, settings), *building, *results]
    theirs = {
        name for name in settings if building and _names(str(name), MEMBER_FIELDS) not in (None, "group")
    }
    return Sorted(
        connections,
        building,
        {name: value for name, value in settings.items() if name not in theirs},
        {name: settings[name] for name in theirs},
    )


def _lengths_from_stations(building: list[Source], settings: Mapping[str, object]) -> list[Table]:
    """The results of `size` have no lengths. With no members table, each member ends at its last station."""
    tables = [table for table in building if isinstance(table, Table)]
    given = any(has_field(table, _LENGTH) for table in tables) or any(
        _names(str(n), [_LENGTH]) for n in settings
    )
    if given or len(tables) < len(building):
        return []
    forces = [table for table in tables if any(has_field(table, action) for action in ACTION_FIELDS)]
    readers = [Columns(table, (MEMBER, STATION), Faults()) for table in forces]  # faults are reported later
    stations = [pl.DataFrame([each.text("member"), each.number("x")]) for each in readers if "x" in each]
    if not stations:
        return []
    lengths = (
        pl.concat(stations).drop_nulls().group_by("member", maintain_order=True).agg(length_mm=pl.max("x"))
    )
    return [Table("the last stations of the forces", None, lengths)]


def every_member(names: pl.Series) -> Table:
    """The connections table that `--set type=` stands for."""
    return Table("--set", None, names.alias("member").to_frame())
