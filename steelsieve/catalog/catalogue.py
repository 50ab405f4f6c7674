"""A table of sections in their grades, and the finding of rows in it by name."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from steelsieve.catalog.grades import OWN_STEEL, grade_name, is_hot_rolled_grade
from steelsieve.catalog.names import UnknownName, name_key, split_names
from steelsieve.catalog.shapes import SHEET
from steelsieve.tables import near_names

_BRITISH = re.compile(r"\d+x\d+x\d+(ub|uc|rsj|rsc)")
_status = pl.col("status")
# What a family's name stands for. A family with no current section offers its unconfirmed ones.
_none_current = (_status != "current").all().over("family")
OFFERED = _status.is_in(["current", "user"]) | ((_status == "unconfirmed") & _none_current)


class Selection(NamedTuple):
    """Rows of the frame, lightest first, and the names that come in none of the grades asked for."""

    rows: NDArray[np.int64]
    regraded: tuple[str, ...]


class _Row(NamedTuple):
    row: int
    section: str
    family: str
    offered: bool
    product: str
    grade: str
    listed: bool


class Term(NamedTuple):
    """A family or a section, with its rows in every grade, lowest grade first."""

    name: str
    is_family: bool
    rows: list[_Row]


class Catalogue:
    """`frame` has one row per section and grade, in N, mm and MPa. Its capacities are nominal."""

    def __init__(self, frame: pl.DataFrame) -> None:
        self.frame = frame
        numbered = frame.with_row_index("row").with_columns(offered=OFFERED)
        numbered = numbered.select(*_Row._fields, "mass_kg_m", "d", "fy", "fyw", "fu")
        by_mass = numbered.sort("mass_kg_m", "d", "section", "fy", "fyw", "grade")["row"]
        self._place_by_mass = np.argsort(by_mass.to_numpy())

        sections: dict[str, list[_Row]] = defaultdict(list)
        families: dict[str, list[_Row]] = defaultdict(list)
        for row in map(_Row._make, numbered.sort("fy", "fu", "grade").select(_Row._fields).iter_rows()):
            sections[row.section].append(row)
            families[row.family].append(row)
        self._terms = {name_key(name): Term(name, False, rows) for name, rows in sections.items()}
        self._terms |= {name_key(name): Term(name, True, rows) for name, rows in families.items()}
        for maker, name in frame.select("maker", "section").drop_nulls().iter_rows():
            self._terms.setdefault(name_key(maker + name.removeprefix(maker)), self._terms[name_key(name)])
        self._grades = {grade.casefold(): grade for grade in frame["grade"].unique().sort()}

    def is_grade(self, text: str) -> bool:
        return self._grade(text) is not None

    def knows(self, spec: str) -> bool:
        """Whether every name in a list is a family or a section."""
        return not split_names(spec, lambda name: name_key(name) in self._terms)[1]

    def named(self, section: str, grade: str | None = None) -> int:
        """The row of one section; in its lowest listed grade if none is given."""
        term = self._terms.get(name_key(section))
        if term is None:
            raise self._unknown(section, families=False)
        if term.is_family:
            remedy = f"Name one section, such as {term.rows[0].section}, or give the family as a candidate."
            raise UnknownName("section", f"'{section}' is a family, not a section.", remedy)
        if grade is None or not grade.strip() or term.rows[0].product == OWN_STEEL:
            return _lowest_listed(term.rows)[0].row
        wanted = self._grade(grade)
        for row in term.rows:
            if row.grade == wanted:
                return row.row
        raise _not_made_in(grade, [term])

    def candidates(self, spec: str, grade: str | None = None) -> Selection:
        """The rows that a list of families and sections stands for, in one or more grades."""
        terms = self.terms(spec)
        own_steel_only = all(row.product == OWN_STEEL for term in terms for row in term.rows)
        grades = [] if own_steel_only else self.grades(grade)
        chosen: set[int] = set()
        regraded: dict[str, None] = {}
        any_in_grade = False
        for term in terms:
            for product, rows in _offered_by_product(term).items():
                if product == OWN_STEEL:
                    any_in_grade |= not term.is_family or all(row.product == product for row in term.rows)
                    picked = rows
                elif picked := _in_grades(rows, grades):
                    any_in_grade = True
                else:
                    picked = _lowest_listed(rows)
                    if grades:
                        regraded[term.name] = None
                        # Such a grade was meant for the file's other members.
                        any_in_grade |= product == SHEET and all(map(is_hot_rolled_grade, grades))
                chosen.update(row.row for row in picked)
        if regraded and not any_in_grade:
            raise _not_made_in(grade or "", terms)
        numbers = np.fromiter(chosen, np.int64)
        return Selection(numbers[np.argsort(self._place_by_mass[numbers])], tuple(regraded))

    def terms(self, spec: str) -> list[Term]:
        """The families and sections in a list."""
        known, unknown = split_names(spec, lambda name: name_key(name) in self._terms)
        if unknown or not known:
            raise self._unknown(unknown[0] if unknown else spec, families=True)
        return [self._terms[name_key(name)] for name in known]

    def grades(self, text: str | None) -> list[str]:
        """The catalogue's names for the grades in a list."""
        known, unknown = split_names(text or "", self.is_grade)
        if unknown:
            remedy = f"Use one of {', '.join(self._grades.values())}."
            raise UnknownName("grade", f"'{unknown[0]}' is not a known grade.", remedy)
        return [name for name in map(self._grade, known) if name is not None]

    def _grade(self, text: str) -> str | None:
        return grade_name(text) or self._grades.get("".join(text.casefold().split()))

    def _unknown(self, name: str, families: bool) -> UnknownName:
        if name_key(name).removeprefix("dimond").startswith("dhs"):
            problem = (
                f"'{name}' is not in the catalogue: the shape of a DHS purlin's swaged web is not known."
            )
            remedy = "A plain Cee would misstate it. Draw it as a polyline in your own --catalog."
            return UnknownName("section", problem, remedy)
        if _BRITISH.fullmatch(name_key(name)) and "rsj" not in self._terms:
            remedy = (
                "British sections serve `assess` alone: `steelsieve sections BS-UB BS-UC RSJ RSC` lists them."
            )
            return UnknownName("section", f"'{name}' is not a section in the catalogue.", remedy)
        known = [term.name for term in self._terms.values() if families or not term.is_family]
        problem = f"'{name}' is not a section{' or family' if families else ''} in the catalogue."
        remedy = "List the names with `steelsieve sections`, or add your own with --catalog."
        return UnknownName("section", problem, near_names(name_key(name), known) + remedy)


def _offered_by_product(term: Term) -> dict[str, list[_Row]]:
    by_product = defaultdict(list)
    for row in term.rows:
        if row.offered or not term.is_family:
            by_product[row.product].append(row)
    return by_product


def _in_grades(rows: Sequence[_Row], grades: Sequence[str]) -> list[_Row]:
    """For each grade, the sections listed in it; if none is, all that can be made in it."""
    picked = []
    for grade in grades:
        possible = [row for row in rows if row.grade == grade]
        picked += [row for row in possible if row.listed] or possible
    return picked


def _lowest_listed(rows: Sequence[_Row]) -> list[_Row]:
    return list({row.section: row for row in reversed(rows) if row.listed}.values())


def _not_made_in(grade: str, terms: Sequence[Term]) -> UnknownName:
    names = ", ".join(dict.fromkeys(term.name for term in terms))
    grades = sorted({row.grade for term in terms for row in term.rows if row.product != OWN_STEEL})
    remedy = f"Use one of {', '.join(grades)}, or leave the grade blank for the lowest listed."
    return UnknownName("grade", f"'{grade}' is not a grade of {names}.", remedy)
