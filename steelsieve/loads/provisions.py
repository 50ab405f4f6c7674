"""Provisions: rules beyond the bare member's, such as fire, that cells of the members table switch on.

Each has a module of its name in `loads`, `checks` and `report.sheet`. This is the part in `loads`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple, Protocol

import polars as pl

from steelsieve.tables import Columns, Faults, Field, Table

if TYPE_CHECKING:
    from steelsieve.loads.load_set import LoadSet
    from steelsieve.loads.members import Members

# Outermost first: each wraps the checks of those after it.
NAMES: tuple[str, ...] = ("fire", "fatigue", "seismic", "composite")


class MemberColumn(NamedTuple):
    field: Field
    header: str  # as the docs write it
    kind: type[pl.DataType]
    read: Callable[[Columns, str], pl.Series]


class Inputs(Protocol):
    """The module `loads.NAME.inputs`."""

    COLUMNS: tuple[MemberColumn, ...]
    RESULTS: tuple[str, ...]  # its columns in results, which may come back as a members table
    OTHER_NAMES: Mapping[str, str]  # patterns of headers that must not go unread, and the column meant

    def claims(self, table: Table) -> bool:
        """Whether this is a table of its own, such as product data."""

    def applies(self, load_set: LoadSet, tables: list[Table]) -> bool:
        """Whether it is in use, though none of its columns is."""

    def settle(self, load_set: LoadSet, members: Members, tables: list[Table], faults: Faults) -> object:
        """Check its cells and tables. The result is kept in `load_set.provisions`."""


@cache
def inputs() -> dict[str, Inputs]:
    return {name: import_module(f"steelsieve.loads.{name}.inputs") for name in NAMES}


def member_columns() -> list[MemberColumn]:
    return [column for each in inputs().values() for column in each.COLUMNS]


def claimant(table: Table) -> str | None:
    return next((name for name, each in inputs().items() if each.claims(table)), None)


def settle(load_set: LoadSet, members: Members, tables: Mapping[str, list[Table]], faults: Faults) -> None:
    """A provision in use has all its columns in the members' frame. Any other costs nothing."""
    for name, each in inputs().items():
        frame, own = load_set.members, tables.get(name, [])
        given = any(frame[c.field.name].is_not_null().any() for c in each.COLUMNS if c.field.name in frame)
        if given or own or each.applies(load_set, own):
            load_set.members = members.frame = frame.with_columns(
                pl.lit(None, c.kind).alias(c.field.name) for c in each.COLUMNS if c.field.name not in frame
            )
            load_set.provisions[name] = each.settle(load_set, members, own, faults)
    faults.raise_if_any()
