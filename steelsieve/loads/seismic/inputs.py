"""The members columns and the joints table of seismic design."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import polars as pl

from steelsieve.loads.cell_readers import YES_OR_NO, refuse, within, word
from steelsieve.loads.provisions import MemberColumn
from steelsieve.tables import Columns, Faults, Field, Table, has_field

if TYPE_CHECKING:
    from steelsieve.loads.load_set import LoadSet
    from steelsieve.loads.members import Members

# In the order by which the kernels number them, after blank.
ROLES = ("beam", "column", "brace", "link", "collector")
SYSTEMS = ("mrf", "ebf-v", "ebf-d", "cbf-x", "cbf-v", "cbf-tension", "associated")
VAGUE_SYSTEMS = {"ebf": "ebf-d", "cbf": "cbf-v"}  # each is taken as its safer kind
LINK_SUPPORTS = ("beam", "flange", "web")
ROLE_WORDS = {name: name for name in ROLES} | {"active link": "link", "collector beam": "collector"}
_SYSTEM_WORDS = {
    name.replace("-", joiner): name for name in (*SYSTEMS, *VAGUE_SYSTEMS) for joiner in "-_ "
} | {"gravity": "associated"}
JOINT, _MEMBER = Field("joint"), Field("member")
MOST_STOREYS, GREATEST_DUCTILITY = 200, 6.0


def _storeys(columns: Columns, name: str) -> pl.Series:
    values = columns.number(name)
    bad = ~values.is_between(1, MOST_STOREYS) | (values != values.round())
    return refuse(columns, name, values, bad, "a number of storeys", "Give a whole number from 1 up.")


def _words(name: str, words: dict[str, str]) -> MemberColumn:
    return MemberColumn(Field(name), name, pl.String, partial(word, words=words))


def _number(name: str, limits: tuple[float, float], what: str, header: str | None = None) -> MemberColumn:
    remedy = f"Give {limits[0]:g} to {limits[1]:g}, or leave it blank."
    read = partial(within, limits=limits, what=what, remedy=remedy)
    return MemberColumn(Field(name, aliases=(header,) if header else ()), header or name, pl.Float64, read)


COLUMNS = (
    _words("role", ROLE_WORDS),
    _words("system", _SYSTEM_WORDS),
    _number("ductility", (1.0, GREATEST_DUCTILITY), "a structural ductility factor"),
    _number("actual_ductility", (0.1, GREATEST_DUCTILITY), "a structural ductility factor"),
    MemberColumn(Field("storeys"), "storeys", pl.Float64, _storeys),
    _number("rotation", (0.0, 0.5), "a plastic rotation in radians", "rotation_rad"),
    _number("overstrength", (1.0, 20.0), "a factor on the earthquake actions"),
    _number("cs", (1.0, 3.0), "a Cs factor"),
    _number("shear_share", (0.01, 1.0), "a fraction of the base shear"),
    _words("link_support", {name: name for name in LINK_SUPPORTS}),
    _words("composite_link", YES_OR_NO),
    _words("local_steel", YES_OR_NO),
    _number("member_category", (1.0, 4.0), "a seismic category"),  # of results that are given back
    _number("earthquake_factor", (0.0, 1e4), "a factor on the earthquake actions"),  # likewise
)
RESULTS = (
    "phi_oms",
    "cs_needed",
    "link_stiffeners",
    "panel_doubler_mm",
)
OTHER_NAMES = {
    r"^(mu|μ)$": "ductility",
    r"overstr": "overstrength",
    r"(plastic|link|hinge).?rot": "rotation_rad",
}


def claims(table: Table) -> bool:
    return has_field(table, JOINT) and has_field(table, _MEMBER) and not has_field(table, Field("section"))


def applies(load_set: LoadSet, tables: list[Table]) -> bool:
    return any(load_set.cases.maybe_earthquake) or bool(load_set.members["category"].is_not_null().any())


def settle(load_set: LoadSet, members: Members, tables: list[Table], faults: Faults) -> object:
    from steelsieve.loads.seismic.profiles import settle_profiles

    return settle_profiles(load_set, members, tables, faults)
