"""The user's rates of cost and carbon, by family and grade."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, grade_name
from steelsieve.loads.options import CARBON, COST
from steelsieve.tables import Columns, Faults, Field, InputError, Source, near_names, read_tables

_FIELDS = (
    Field("family"),
    Field("grade"),
    *(Field(f"{aim}_per_tonne", aliases=(f"{aim}_per_t",)) for aim in (COST, CARBON)),
)
_HEADERS = [field.name for field in _FIELDS]
_KEYS = ["family", "grade"]


class Rates(NamedTuple):
    source: str
    table: pl.DataFrame  # family, grade and a rate a tonne for each aim. A blank key means any.
    keys: list[tuple[int, str | None, str | None]]  # each row's number, family and grade, as typed

    @property
    def aims(self) -> list[str]:
        return [aim for aim in (COST, CARBON) if self.table[aim].count()]

    def per_kg(self, aim: str, sections: pl.DataFrame) -> np.ndarray:
        """For rows of `family` and `grade`, the most particular rate that fits; NaN if none does."""
        keys = sections.select(pl.col(_KEYS).str.to_lowercase())
        rates = np.full(keys.height, np.nan)
        for family, grade, rate in self.table.drop_nulls(aim).select(*_KEYS, aim).iter_rows():
            fits = (keys["family"] == family if family else True) & (
                keys["grade"] == grade if grade else pl.repeat(True, keys.height, eager=True)
            )
            rates[fits.to_numpy()] = rate / 1000
        return rates

    def check_names(self, catalogue: Catalogue, other_families: Iterable[str]) -> None:
        """A misspelt name fits nothing, and would leave its sections at a more general rate."""
        faults, families = Faults(), sorted({*catalogue.frame["family"].unique(), *other_families})
        known = {family.lower() for family in families}
        for row, family, grade in self.keys:
            if family and family.lower() not in known:
                remedy = f"{near_names(family, families)}Use one of {', '.join(families)}, or leave it blank."
                faults.add(self.source, f"{family} is not a family.", remedy, row, "family")
            if grade and not catalogue.is_grade(grade):
                near = near_names(grade, catalogue.frame["grade"].unique())
                remedy = f"{near}Give one grade, or leave it blank."
                faults.add(self.source, f"{grade} is not a grade.", remedy, row, "grade")
        faults.raise_if_any()

    def require(self, aims: tuple[str, ...], sections: pl.DataFrame) -> None:
        faults, kinds = Faults(), sections.select(_KEYS).unique().sort(_KEYS)
        for aim in (aim for aim in aims if aim in (COST, CARBON)):
            for family, grade in kinds.filter(np.isnan(self.per_kg(aim, kinds))).iter_rows():
                problem = f"there is no {aim}_per_tonne for {family} in grade {grade}."
                faults.add(self.source, problem, "Add a row for it. A blank family or grade stands for any.")
        faults.raise_if_any()


def read_rates(source: Source, faults: Faults) -> Rates | None:
    try:
        table = read_tables(source, label="rates")[0]
    except InputError as error:
        faults.extend(error)
        return None
    columns = Columns(table, _FIELDS, faults)
    for header in columns.unmatched:
        if near := near_names(header, _HEADERS):
            faults.add(table.source, "this is not a known column.", f"{near}Rename it.", column=header)
    grades = [(grade_name(text) or text) if text else None for text in columns.text("grade")]
    frame = pl.DataFrame(
        {"family": columns.text("family"), "grade": pl.Series(grades, dtype=pl.String)}
        | {aim: columns.number(f"{aim}_per_tonne").fill_nan(None) for aim in (COST, CARBON)}
    ).with_columns(pl.col(_KEYS).str.to_lowercase())
    for aim in (COST, CARBON):
        wrong = (frame[aim] <= 0).fill_null(False)
        columns.reject(f"{aim}_per_tonne", wrong, "{value} is not a rate.", "Give a number above 0.")
    repeated = frame.select(~pl.struct(_KEYS).is_first_distinct()).to_series()
    columns.reject("family", repeated, "this family and grade have a row already.", "Keep one.")
    rows = map(table.row_number, range(frame.height))
    keys = list(zip(rows, columns.text("family"), columns.text("grade"), strict=True))
    # The most particular rows go last, so that they overrule the rest.
    return Rates(table.source, frame.sort(pl.col(_KEYS).is_not_null(), *_KEYS), keys)
