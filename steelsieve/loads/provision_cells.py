"""Short ways for a provision to declare its columns, and to refuse cells that do not go together."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import polars as pl

from steelsieve.loads.cell_readers import within, word
from steelsieve.loads.provisions import MemberColumn
from steelsieve.tables import Field

if TYPE_CHECKING:
    from steelsieve.loads.members import Members

Clash = tuple[str, pl.Expr, str, str]  # the column to blame, where, the problem and the remedy


def with_suffix(name: str, *suffixes: str) -> Field:
    """For a unit that has only one choice, and so is part of the name."""
    return Field(name, aliases=tuple(f"{name}_{suffix}" for suffix in suffixes))


def celsius(name: str) -> Field:
    return with_suffix(name, "c", "(c)", "(°C)", "[°C]")


def minutes(name: str) -> Field:
    return with_suffix(name, "min", "mins", "minutes", "(min)", "[min]")


def number_column(field: Field, header: str, limits: tuple[float, float], unit: str = "") -> MemberColumn:
    remedy = f"Give {limits[0]:g} to {limits[1]:g}{unit}, or leave it blank."
    read = partial(within, limits=limits, what=f"in the range of {header}", remedy=remedy)
    return MemberColumn(field, header, pl.Float64, read)


def word_column(name: str, words: Mapping[str, str]) -> MemberColumn:
    return MemberColumn(Field(name), name, pl.String, partial(word, words=words))


def given(name: str) -> pl.Expr:
    return pl.col(name).is_not_null()


def refuse_clashes(members: Members, clashes: Iterable[Clash]) -> None:
    def explain(problem: str, remedy: str, member: dict[str, Any]) -> tuple[str, str]:
        return f"in {member['member']}, {problem}", remedy

    for column, where, problem, remedy in clashes:
        members.reject(column, where, partial(explain, problem, remedy))
