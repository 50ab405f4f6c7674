"""The members columns for fatigue."""

from __future__ import annotations

from typing import TYPE_CHECKING

import polars as pl

from steelsieve.loads.cell_readers import YES_OR_NO, refuse
from steelsieve.loads.fatigue import details
from steelsieve.loads.provision_cells import number_column, word_column
from steelsieve.loads.provisions import MemberColumn
from steelsieve.tables import Columns, Faults, Field, Quantity, Table, has_field

if TYPE_CHECKING:
    from steelsieve.loads.load_set import LoadSet
    from steelsieve.loads.members import Members

NONE = "NONE"
CYCLES = (1.0, 1e12)


def _detail(columns: Columns, name: str) -> pl.Series:
    text = columns.text(name).str.to_uppercase().str.strip_suffix(".0")
    bad = ~text.is_in([NONE, *details.CATEGORIES])

    def remedy(value: str) -> str:
        if value in details.SHEAR_DETAILS:
            return f"It is a detail in shear: give shear_category {details.SHEAR_DETAILS[value]}."
        return "Give 1 to 50 of NZS 3404, I to IV of AS/NZS 4600, or none. For MPa, use detail_category."

    columns.reject(name, bad, "{value} is not a detail for normal stress.", remedy)
    return text.set(bad.fill_null(False), None)


def _category(columns: Columns, name: str) -> pl.Series:
    values, known = columns.number(name), [*details.HOT_ROLLED_CATEGORIES, *details.COLD_FORMED.values()]
    remedy = f"Use one of {', '.join(map(str, known))}. The last four are for cold-formed sections."
    return refuse(columns, name, values, ~values.is_in(list(map(float, known))), "a detail category", remedy)


COLUMNS = (
    MemberColumn(Field("fatigue_detail"), "fatigue_detail", pl.String, _detail),
    MemberColumn(
        Field("detail_category", aliases=("fatigue_category",)), "detail_category", pl.Float64, _category
    ),
    number_column(Field("shear_category"), "shear_category", (10.0, 100.0)),
    number_column(Field("fatigue_cycles"), "fatigue_cycles", CYCLES),
    number_column(Field("fatigue_phi"), "fatigue_phi", (0.1, 1.0)),
    word_column("redundant", YES_OR_NO),
    word_column(
        "fatigue_conditions", {spelling: word for word in "0123" for spelling in (word, f"{word}.0")}
    ),
    number_column(Field("stress_factor"), "stress_factor", (1.0, 20.0)),
    word_column("truss_joint", {name: name for name in details.TRUSS_FACTORS}),
    number_column(Field("attached_plate", Quantity.LENGTH), "attached_plate_mm", (1.0, 500.0), " mm"),
    number_column(Field("weld_throat", Quantity.LENGTH), "weld_throat_mm", (1.0, 500.0), " mm"),
)
RESULTS = ("stress_range_mpa", "fatigue_utilisation")
OTHER_NAMES = {
    r"cycles|^nsc$": "fatigue_cycles",
    r"fatigue|detail.?(cat|num|no)": "fatigue_detail or detail_category",
}


def claims(table: Table) -> bool:
    """A table of forces or members with a stray `cycles` column is not a spectrum."""
    others = (
        Field("case"),
        Field("length", Quantity.LENGTH),
        Field("limit_state"),
        *(c.field for c in COLUMNS),
    )
    return has_field(table, Field("cycles")) and not any(has_field(table, each) for each in others)


def applies(load_set: LoadSet, tables: list[Table]) -> bool:
    from steelsieve.loads.combinations import FATIGUE  # which imports this module

    return any(each.limit_state == FATIGUE for each in load_set.cases.aside)


def settle(load_set: LoadSet, members: Members, tables: list[Table], faults: Faults) -> object:
    from steelsieve.loads.fatigue.settling import settle_fatigue

    return settle_fatigue(load_set, members, tables, faults)
