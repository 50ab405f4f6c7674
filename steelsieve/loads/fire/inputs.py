"""The members columns for fire."""

from __future__ import annotations

from typing import TYPE_CHECKING

import polars as pl

from steelsieve.loads.provision_cells import celsius, minutes, number_column, word_column
from steelsieve.loads.provisions import MemberColumn
from steelsieve.tables import Columns, Faults, Field, Quantity, Table, has_field

if TYPE_CHECKING:
    from steelsieve.loads.load_set import LoadSet
    from steelsieve.loads.members import Members

SIDES = {spelling: sides for sides, word in (("3", "three"), ("4", "four"))
         for spelling in (sides, f"{sides}.0", f"{sides}-sided", word, f"{word}-sided")}  # fmt: skip
TEMPERATURES = (20.0, 1200.0)  # °C
THICKNESSES = (0.05, 500.0)  # mm
LONGEST_RATING = 480.0  # minutes
WALL, FLOOR, NONE = "wall", "floor", "none"
PROTECTION, TIME = Field("protection"), minutes("time")

COLUMNS = (
    number_column(minutes("fire_rating"), "fire_rating_min", (0.0, LONGEST_RATING), " minutes"),
    word_column("fire_sides", SIDES),
    MemberColumn(PROTECTION, "protection", pl.String, Columns.text),
    number_column(
        Field("protection_thickness", Quantity.LENGTH), "protection_thickness_mm", THICKNESSES, " mm"
    ),
    number_column(celsius("steel_temperature"), "steel_temperature_c", TEMPERATURES, " °C"),
    number_column(celsius("cold_flange"), "cold_flange_c", TEMPERATURES, " °C"),
    word_column("fire_assembly", {WALL: WALL, FLOOR: FLOOR}),
)
RESULTS = (
    "fire_load_ratio",
    "limiting_temperature_c",
    "section_factor_m2_t",
    "time_to_failure_min",
    "needed_cover_mm",
)
OTHER_NAMES = {
    r"^fr[rl]($|[^a-z])|^fire($|[\W_]*(rat|res|period|time|min))|^psa": "fire_rating_min",
    r"exposure|exposed.?sides": "fire_sides",
    r"hot.?flange|steel.?temp|fire.?temp": "steel_temperature_c",
}


def claims(table: Table) -> bool:
    data = has_field(table, Field("k0")) or has_field(table, TIME)
    return data and has_field(table, PROTECTION) and not has_field(table, Field("member"))


def applies(load_set: LoadSet, tables: list[Table]) -> bool:
    from steelsieve.loads.combinations import FIRE  # which imports this module

    return any(each.limit_state == FIRE for each in load_set.cases.aside)


def settle(load_set: LoadSet, members: Members, tables: list[Table], faults: Faults) -> object:
    from steelsieve.loads.fire.settling import settle_fire

    return settle_fire(load_set, members, tables, faults)
