"""The members columns of composite design and of the frequency screen."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import polars as pl

from steelsieve.loads.cell_readers import deflection_limit, refuse, within, word
from steelsieve.loads.provisions import MemberColumn
from steelsieve.tables import Columns, Faults, Field, Quantity, Table

if TYPE_CHECKING:
    from steelsieve.loads.load_set import LoadSet
    from steelsieve.loads.members import Members

INTERIOR, EDGE = BEAMS = "interior", "edge"
FILLED, ENCASED = COLUMN_KINDS = "filled", "encased"
DECKS = ("solid", "across", "along")  # as the kernels number them

_KINDS = {kind: kind for kind in (*BEAMS, *COLUMN_KINDS, "no")} | {"none": "no"}
_DECKS = {deck: deck for deck in DECKS} | {
    "perpendicular": "across",
    "transverse": "across",
    "parallel": "along",
}
_UNITS = {
    "mm": (Quantity.LENGTH, 1.0),
    "m": (Quantity.LENGTH, 1e3),
    "MPa": (Quantity.STRESS, 1.0),
    "kN": (Quantity.FORCE, 1e3),
    "mm2": (Quantity.AREA, 1.0),
}


def _words(name: str, words: dict[str, str]) -> MemberColumn:
    return MemberColumn(Field(name), name, pl.String, partial(word, words=words))


def _number(name: str, least: float, most: float, unit: str = "", *aliases: str) -> MemberColumn:
    """The limits are in `unit`. Without one, any unit is part of the name."""
    quantity, scale = _UNITS.get(unit, (None, 1.0))
    header, remedy = f"{name}_{unit.lower()}".rstrip("_"), f"Give {least:g} to {most:g} {unit}".rstrip() + "."
    read = partial(
        within, limits=(least * scale, most * scale), what=f"in the range of {header}", remedy=remedy
    )
    return MemberColumn(Field(name, quantity, aliases), header, pl.Float64, read)


def _count(name: str, least: int, most: int) -> MemberColumn:
    def read(columns: Columns, name: str) -> pl.Series:
        values = columns.number(name)
        bad = ~values.is_between(least, most) | (values != values.round())
        return refuse(
            columns, name, values, bad, "a usable count", f"Give a whole number from {least} to {most}."
        )

    return MemberColumn(Field(name), name, pl.Float64, read)


COLUMNS = (
    _words("composite", _KINDS),
    _number("concrete_strength", 17.5, 100, "MPa"),
    _number("concrete_modulus", 15_000, 45_000, "MPa"),
    _number("slab_depth", 65, 500, "mm", "slab_thickness"),
    _number("beam_spacing", 0.3, 20, "m"),
    _number("slab_overhang", 0, 5000, "mm"),
    _number("effective_width", 100, 10_000, "mm"),
    _words("deck", _DECKS),
    _number("rib_height", 10, 75, "mm"),
    _number("rib_width", 50, 600, "mm"),
    _number("rib_spacing", 100, 500, "mm"),
    _number("stud_diameter", 10, 25, "mm"),
    _number("stud_height", 30, 400, "mm"),
    _number("stud_fu", 300, 500, "MPa"),
    _number("stud_capacity", 5, 250, "kN"),
    _count("studs", 1, 5000),
    _count("studs_per_row", 1, 3),
    _number("precamber", 0, 500, "mm"),
    _number("max_precamber", 0, 500, "mm"),
    _count("props", 0, 20),
    _number("transverse_bars_mm2_per_m", 0, 10_000),
    _number("hogging_bars_mm2_per_m", 0, 10_000),
    _number("bar_depth", 10, 500, "mm"),
    _number("bar_fy", 250, 500, "MPa"),
    _number("shrinkage_microstrain", 0, 1500),
    MemberColumn(Field("added_deflection_limit"), "added_deflection_limit", pl.Float64, deflection_limit),
    _number("min_frequency_hz", 0, 50, "", "min_frequency_(Hz)", "min_frequency_[Hz]"),
    _number("encasement_depth", 150, 3000, "mm"),
    _number("encasement_width", 150, 3000, "mm"),
    _count("bar_count", 1, 200),
    _number("bar_diameter", 6, 50, "mm"),
    _number("tie_diameter", 4, 32, "mm"),
    _number("tie_spacing", 20, 1000, "mm"),
    _number("beta_d", 0, 1),
    _number("transfer_force", 0, 100_000, "kN"),
    _number("transfer_area", 1000, 1e7, "mm2"),
)
RESULTS = ("stud_spacing_mm", "shear_connection", "transverse_needed_mm2_per_m", "screened_frequency_hz")
OTHER_NAMES = {
    r"frequen|vibrat|_hz$": "min_frequency_hz",
    r"transverse.?(bar|reinf|steel)": "transverse_bars_mm2_per_m",
    r"shrink": "shrinkage_microstrain",
    r"stud.?(cap|strength|resist)": "stud_capacity_kn",
    r"^(n|no|num|number)\W?_?(of.)?studs|stud.?count": "studs",
}


def claims(table: Table) -> bool:
    return False


def applies(load_set: LoadSet, tables: list[Table]) -> bool:
    return any(each.stage for each in load_set.cases.combinations)


def settle(load_set: LoadSet, members: Members, tables: list[Table], faults: Faults) -> object:
    from steelsieve.loads.composite.validation import validate

    return validate(load_set, members, faults)
