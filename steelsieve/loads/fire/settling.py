"""Checks the fire cells against each other and the product data, and finds the fire combinations."""

from typing import Any, NamedTuple

import numpy as np
import polars as pl

from steelsieve.kernels.fire.records import BARE, Products
from steelsieve.loads.combinations import FIRE
from steelsieve.loads.dormant import add_dormant
from steelsieve.loads.fire.inputs import NONE
from steelsieve.loads.fire.products import read_products
from steelsieve.loads.load_set import LoadSet
from steelsieve.loads.members import Members
from steelsieve.loads.provision_cells import given, refuse_clashes
from steelsieve.loads.wording import some_of
from steelsieve.tables import Faults, Table, near_names

_NO_COMBINATION = (
    "there is no fire combination to check.",
    "Add one whose limit_state is fire, or name the cases, as in --case Dead=G --case Live=Q.",
)


class Fire(NamedTuple):
    """The members' frame gains `fire_product`, the index of each one's product."""

    combinations: list[int]
    names: list[str]
    data: Products


def settle_fire(load_set: LoadSet, members: Members, tables: list[Table], faults: Faults) -> Fire:
    found = read_products(tables, faults)
    faults.raise_if_any()
    data, name = found.packed(), pl.col("protection").str.to_lowercase()
    numbers = {NONE: BARE} | {each.lower(): number for number, each in enumerate(found.names)}
    members.frame = members.frame.with_columns(
        pl.col("fire_rating").replace(0.0, None),
        fire_product=name.fill_null(NONE).replace_strict(numbers, default=None, return_dtype=pl.Int64),
    )

    def unknown(member: dict[str, Any]) -> tuple[str, str]:
        known = f"There is data for {some_of(found.names)}." if found.names else "Add a table of its tests."
        remedy = near_names(member["protection"], found.names) + known
        return f"there is no product data for {member['protection']}.", remedy

    members.reject("protection", pl.col("fire_product").is_null(), unknown)
    faults.raise_if_any()
    _check_cells(members, data)

    cases = load_set.cases
    combinations = [each for each in cases.aside if each.limit_state == FIRE]
    asked = members.frame.select((given("fire_rating") | given("steel_temperature")).any()).item()
    if asked and not combinations:
        combinations = [cases.built_for_fire] if cases.built_for_fire else []
    if not combinations:
        refuse_clashes(
            members, ((n, given(n), *_NO_COMBINATION) for n in ("fire_rating", "steel_temperature"))
        )
    load_set.members = members.frame
    return Fire(add_dormant(load_set, combinations), found.names, data)


def _check_cells(members: Members, data: Products) -> None:
    def of_product(values: np.ndarray) -> pl.Expr:
        """NaN, and so null, for bare steel."""
        return pl.lit(
            pl.Series(np.append(values, np.nan)[members.frame["fire_product"].to_numpy()])
        ).fill_nan(None)

    products, protected = data.products, pl.col("fire_product") != BARE
    is_test = products["end_reading"] > products["first_reading"]
    ends = np.append(data.readings["time"], np.nan)[np.where(is_test, products["end_reading"] - 1, -1)]
    clashes = [
        (
            "protection_thickness",
            given("protection_thickness") & ~given("protection"),
            "the protection has a thickness but no name.",
            "Give `protection`.",
        ),
        (
            "steel_temperature",
            given("steel_temperature") & protected,
            "the steel's temperature is given, but would also come from its protection.",
            "Clear one of the two.",
        ),
        (
            "cold_flange",
            given("cold_flange") & ~(pl.col("cold_flange") <= pl.col("steel_temperature")).fill_null(False),
            "the cold flange needs a hot one.",
            "Give the hot flange's temperature as steel_temperature_c.",
        ),
        (
            "protection",
            (of_product(products["sides"]) == 3) & pl.col("fire_sides").ne_missing("3"),
            "the protection was tested with fire on three sides only (11.7.2, 11.7.3.2).",
            "Give fire_sides as 3 if that is so, or use data for four sides.",
        ),
        (
            "fire_rating",
            pl.col("fire_rating") > of_product(ends),
            "the rating is longer than the test of its protection.",
            "Use a longer test.",
        ),
    ]
    refuse_clashes(members, clashes)
