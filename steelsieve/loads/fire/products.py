"""Reads the user's data on fire protection: regressions on a series of tests, and single tests."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from steelsieve.kernels.fire.records import PRODUCT, READING, TESTED_POINT, Products
from steelsieve.loads.cell_readers import within, word
from steelsieve.loads.fire.inputs import NONE, PROTECTION, SIDES, TEMPERATURES, THICKNESSES, TIME
from steelsieve.loads.provision_cells import celsius, with_suffix
from steelsieve.tables import Columns, Faults, Field, Quantity, Table, has_field

LEAST_TESTS = 9  # 11.7.3.2.1(d)
REGRESSION_FLOOR = 250.0  # °C, 11.7.3.1
_COEFFICIENTS = [f"k{number}" for number in range(7)]
_ALWAYS_FITTED = 3  # the others are for a range of temperature
_SHARED = (PROTECTION, Field("fire_sides"), Field("encasement"), Field("notes", aliases=("source",)))
_REGRESSION = (
    *map(Field, (*_COEFFICIENTS, "tested_points")),
    *map(celsius, ("min_temperature", "max_temperature")),
)
_TEST = (
    TIME,
    *map(celsius, ("steel_temperature", "cold_flange")),
    Field("protection_thickness", Quantity.LENGTH),
    with_suffix("section_factor", "m2_t", "(m2/t)"),
)
_PROTOTYPE = ("fire_sides", "encasement", "protection_thickness", "section_factor")


@dataclass
class ProductList:
    names: list[str] = field(default_factory=list)
    records: list[np.ndarray] = field(default_factory=list)
    points: list[tuple[float, ...]] = field(default_factory=list)
    readings: list[tuple[float, ...]] = field(default_factory=list)

    def add(self, row: dict[str, Any]) -> np.ndarray:
        product = np.zeros(1, PRODUCT)
        product["sides"], product["boxed"] = int(row["fire_sides"] or 0), row["encasement"] == "box"
        self.names.append(row["protection"])
        self.records.append(product)
        return product

    def packed(self) -> Products:
        products = np.concatenate([np.zeros(0, PRODUCT), *self.records], dtype=PRODUCT)
        return Products(products, np.array(self.points, TESTED_POINT), np.array(self.readings, READING))


def read_products(tables: list[Table], faults: Faults) -> ProductList:
    found = ProductList()
    for table in tables:
        is_test = has_field(table, TIME)
        columns = Columns(table, (*_SHARED, *(_TEST if is_test else _REGRESSION)), faults)
        for header in columns.unmatched:
            faults.add(
                table.source, "this is not a column of product data.", "Rename or remove it.", column=header
            )
        names = columns.text("protection")
        keys = names.str.to_lowercase()
        taken = keys.is_in([NONE, *(name.lower() for name in found.names)])
        taken |= ~keys.is_first_distinct() & (not is_test)
        columns.reject("protection", taken, "{value} already has a meaning.", "Rename it.")
        cells = pl.DataFrame(
            {
                "protection": names,
                "fire_sides": word(columns, "fire_sides", SIDES),
                "encasement": word(columns, "encasement", {"profile": "profile", "box": "box"}),
            }
        )
        (_read_tests if is_test else _read_regressions)(columns, cells, found, faults)
    return found


def _require(columns: Columns, blank: pl.Series, name: str) -> None:
    columns.reject(name, blank, "the product data has no value here.", "Give it.")


def _temperatures(columns: Columns, name: str, least: float = 0.0) -> pl.Series:
    limits = (least, TEMPERATURES[1])
    return within(columns, name, limits, "a usable temperature", f"Give {least:g} to {limits[1]:g} °C.")


def _points(text: str) -> list[tuple[float, ...]]:
    """Empty unless they are all pairs of positive numbers."""
    try:
        points = [tuple(map(float, point.split())) for point in text.split(";") if point.strip()]
    except ValueError:
        return []
    return points if all(len(each) == 2 and all(0 < x < math.inf for x in each) for each in points) else []


def _read_regressions(columns: Columns, cells: pl.DataFrame, found: ProductList, faults: Faults) -> None:
    cells = cells.with_columns(
        *(columns.number(name) for name in _COEFFICIENTS),
        *(_temperatures(columns, name, REGRESSION_FLOOR) for name in ("min_temperature", "max_temperature")),
        columns.text("tested_points"),
    )
    for name in ("protection", "fire_sides", "min_temperature", "max_temperature", "tested_points"):
        _require(columns, columns.raw(name).is_null(), name)
    ranged = (cells["max_temperature"] > cells["min_temperature"]).fill_null(False)
    for number, name in enumerate(_COEFFICIENTS):
        _require(columns, cells[name].is_null() & (ranged | (number < _ALWAYS_FITTED)), name)
    backwards = cells["max_temperature"] < cells["min_temperature"].fill_nan(None)
    columns.reject("max_temperature", backwards, "{value} is below min_temperature_c.", "Swap them.")
    points = [_points(text or "") for text in cells["tested_points"]]
    columns.reject(
        "tested_points",
        pl.Series([len(each) < LEAST_TESTS for each in points], dtype=pl.Boolean)
        & cells["tested_points"].is_not_null(),
        f"a regression needs at least {LEAST_TESTS} tested members (11.7.3.2.1).",
        "Give each one's thickness in mm and section factor in m²/t, as in `10 9.5; 10 25; 30 9.5`.",
    )
    if faults:
        return
    for row, own in zip(cells.iter_rows(named=True), points, strict=True):
        product = found.add(row)
        product["k"] = [row[name] or 0.0 for name in _COEFFICIENTS]
        product["least_temperature"] = row["min_temperature"]
        product["greatest_temperature"] = row["max_temperature"]
        product["first_point"], product["end_point"] = len(found.points), len(found.points) + len(own)
        found.points += own


def _read_tests(columns: Columns, cells: pl.DataFrame, found: ProductList, faults: Faults) -> None:
    cells = cells.with_columns(
        within(columns, "time", (0.0, None), "a time", "Give the minutes since the test began."),
        *(_temperatures(columns, name) for name in ("steel_temperature", "cold_flange")),
        within(columns, "protection_thickness", THICKNESSES, "a usable thickness", "Check the unit."),
        within(columns, "section_factor", (0.1, 1000.0), "a section factor", "Give it in m²/t."),
        key=pl.col("protection").str.to_lowercase(),
    )
    for name in ("protection", "time", "steel_temperature"):
        _require(columns, cells[name].is_null(), name)
    if faults:
        return

    def where(condition: pl.Expr) -> pl.Series:
        return cells.select(condition.over("key")).to_series()

    first = cells["key"].is_first_distinct()
    for name in _PROTOTYPE:
        differs = where(pl.col(name) != pl.col(name).drop_nulls().first())
        columns.reject(name, differs, "{value} contradicts an earlier row of this test.", "Keep one value.")
        if name != "encasement":
            _require(columns, first & where(pl.col(name).count() == 0), name)
    time, cold = pl.col("time"), pl.col("cold_flange")
    _require(columns, where(cold.is_null() & (cold.count() > 0)), "cold_flange")
    hotter = cells["cold_flange"] > cells["steel_temperature"]
    columns.reject("cold_flange", hotter, "{value} is above the steel's temperature.", "Swap the two.")
    unstarted = first & where((time.min() > 0) | (pl.len() < 2))
    columns.reject("time", unstarted, "the test needs a reading at 0 minutes, and a later one.", "Add them.")
    columns.reject("time", where(~time.is_first_distinct()), "{value} is given twice.", "Keep one reading.")
    if faults:
        return
    for _, test in cells.sort("time").group_by("key", maintain_order=True):
        prototype = test.select(pl.all().drop_nulls().first()).row(0, named=True)
        product = found.add(prototype)
        product["thickness"] = prototype["protection_thickness"]
        product["section_factor"] = prototype["section_factor"]
        product["first_reading"] = len(found.readings)
        found.readings += test.select(
            time, pl.col("steel_temperature").cum_max(), cold.fill_null(np.nan)
        ).rows()
        product["end_reading"] = len(found.readings)
