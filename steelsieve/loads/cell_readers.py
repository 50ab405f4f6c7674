"""Readers for the usual kinds of cell in a members table."""

from collections.abc import Mapping

import polars as pl

from steelsieve.tables import Columns, Field, Quantity, has_unit_fault, near_names

# Beyond these, a length is in the wrong unit.
SHORTEST, LONGEST = 1.0, 1e6  # mm
MOST_COUNTED = 100
YES_OR_NO = dict.fromkeys(("yes", "y", "true", "1"), "yes") | dict.fromkeys(("no", "n", "false", "0"), "no")


def within(
    columns: Columns, name: str, limits: tuple[float, float | None], what: str, remedy: str
) -> pl.Series:
    values = columns.number(name)
    return refuse(
        columns, name, values, ~values.is_between(limits[0], limits[1] or float("inf")), what, remedy
    )


def in_unknown_unit(columns: Columns, name: str) -> bool:
    """The unit has been reported, and values read without it would only bring more faults."""
    if name not in columns or columns.field(name).quantity is not Quantity.LENGTH:
        return False
    return has_unit_fault(columns.table, columns.header(name), Field(name, Quantity.LENGTH))


def refuse(
    columns: Columns, name: str, values: pl.Series, bad: pl.Series, what: str, remedy: str
) -> pl.Series:
    if in_unknown_unit(columns, name):
        return values * float("nan")
    bad = (bad & values.is_not_nan()).fill_null(False)
    columns.reject(name, bad, f"{{value}} is not {what}.", remedy)
    return values.set(bad, float("nan"))


def count(columns: Columns, name: str) -> pl.Series:
    values = columns.number(name)
    bad = ~values.is_between(0, MOST_COUNTED) | (values != values.round())
    return refuse(columns, name, values, bad, "a count", f"Give a whole number from 0 to {MOST_COUNTED}.")


def optional_length(columns: Columns, name: str) -> pl.Series:
    """0 says that there is none, which lets one member opt out of a --set."""
    values, remedy = columns.number(name), "Give at least 1 mm, or 0 or a blank for none, and check the unit."
    return refuse(
        columns,
        name,
        values,
        (values != 0) & ~values.is_between(SHORTEST, LONGEST),
        "a usable length",
        remedy,
    )


def deflection_limit(columns: Columns, name: str) -> pl.Series:
    text = columns.text(name).str.to_lowercase()
    ratio = text.str.extract(r"^(?:(?:l|span|1)\s*/\s*)?(\d+\.?\d*)$").cast(pl.Float64)
    # A number this small is a deflection in mm, or a ratio upside down, and would pass anything.
    bad = text.is_not_null() & (text != "none") & ~ratio.is_between(50, 1e5).fill_null(False)
    remedy = "Give the span over the deflection, from 50 up, as 300 or L/300."
    columns.reject(name, bad, "{value} is not a deflection limit.", remedy)
    return ratio.set((text == "none").fill_null(False), 0.0).set(bad, float("nan"))


def word(columns: Columns, name: str, words: Mapping[str, str]) -> pl.Series:
    """`words` gives the meaning of each spelling."""
    text, choices = columns.text(name), list(dict.fromkeys(words.values()))
    known = text.str.to_lowercase().replace_strict(words, default=None, return_dtype=pl.String)
    columns.reject(
        name,
        text.is_not_null() & known.is_null(),
        f"{{value}} is not a choice for {name}.",
        lambda value: f"{near_names(value, choices)}Use one of {', '.join(choices)}.",
    )
    return known
