"""Finds each member's given section, group and candidates in the catalogue."""

from collections.abc import Callable
from contextlib import suppress
from functools import reduce
from typing import Any, TypeVar

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, Selection, UnknownName
from steelsieve.catalog.grades import OWN_STEEL
from steelsieve.loads.members import Members

DEFAULT_CANDIDATES = "UB UC"

_Found = TypeVar("_Found")
_Errors = dict[tuple[str | None, ...], UnknownName]


def find_given_sections(members: Members, catalogue: Catalogue, required: bool) -> None:
    """Add `given_row`. When candidates are wanted, an export's own name for a section need not be ours."""
    keys = ("section", "grade", "material_grade")
    rows: list[tuple[object, ...]] = []
    errors: _Errors = {}
    for key in members.frame.select(keys).unique().drop_nulls("section").iter_rows():
        section, grade, material = key
        try:
            rows.append((*key, _in_grade(catalogue.named, section, grade if required else None, material)))
        except UnknownName as error:
            errors[key] = error
    found = pl.DataFrame(rows, schema={**dict.fromkeys(keys, pl.String), "given_row": pl.Int64}, orient="row")
    found = found.with_columns(section_grade=catalogue.frame["grade"].gather(found["given_row"]))
    members.frame = members.frame.join(found, on=keys, how="left", nulls_equal=True, maintain_order="left")

    if required:
        members.reject(
            "section",
            pl.col("section").is_null(),
            lambda member: (
                f"{member['member']} has no section to check.",
                "Give one, or use `size` to find one.",
            ),
        )
        _report(members, pl.lit(True), keys, errors, "section")
        # An unknown section must not hide an unknown grade beside it.
        unknown = pl.Series(
            [key[0] for key, error in errors.items() if error.column == "section"], dtype=pl.String
        )
        _refuse_unknown(
            members, "grade", catalogue.grades, pl.col("section").is_in(unknown.implode()).fill_null(True)
        )
    else:
        exported = pl.col("section").eq_missing(pl.col("model_section"))
        advice = " Or give `candidates`, as with --set candidates=UB."
        _report(members, ~exported, keys, errors, "section")
        _report(members, exported & pl.col("candidates").is_null(), keys, errors, "section", advice)


def _in_grade(
    find: Callable[[str, str | None], _Found], name: str, grade: str | None, material: str | None
) -> _Found:
    """An export's material is a default, so it gives way where the sections do not come in it."""
    if grade is None and material is not None:
        with suppress(UnknownName):
            return find(name, material)
    return find(name, grade)


def _report(
    members: Members, where: pl.Expr, keys: tuple[str, ...], errors: _Errors, column: str, advice: str = ""
) -> None:
    """Report each error at the cells that gave its key."""
    if not errors:
        return

    def explain(member: dict[str, Any]) -> tuple[str, str]:
        error = errors[tuple(member[name] for name in keys)]
        return error.problem, error.remedy + advice

    rows = [(*key, error.column == "grade") for key, error in errors.items()]
    blamed = pl.DataFrame(
        rows, schema={**dict.fromkeys(keys, pl.String), "grade_at_fault": pl.Boolean}, orient="row"
    )
    frame = members.frame.join(blamed, on=keys, how="left", nulls_equal=True, maintain_order="left")
    grade_at_fault = pl.col("grade_at_fault")
    # The cell at fault may belong to only some of a group's members.
    for name, at_fault in (("grade", grade_at_fault), (column, ~grade_at_fault)):
        members.reject(name, frame.select(where & at_fault & pl.col(name).is_not_null()).to_series(), explain)


def find_groups(members: Members) -> None:
    """Add `group_number`. The pieces of a run share one group, which any of them may name."""
    members.reject(
        "group",
        pl.col("group") != pl.col("group").drop_nulls().first().over("run"),
        lambda member: (
            f"{member['member']} runs on in line from a member of another group.",
            "Put the pieces in one group.",
        ),
    )
    named = pl.col("group").drop_nulls().first().over("run")
    first_piece = pl.col("member").sort_by("place").first().over("run")
    own = pl.when(pl.col("pieces") > 1).then(pl.lit("run ") + first_piece).otherwise("member")
    frame = members.frame.with_columns(group=pl.coalesce(named, own), grouped=named.is_not_null())
    members.frame = frame.with_columns(group_number=pl.col("index").min().over("group", "grouped"))


def find_candidates(members: Members, catalogue: Catalogue) -> list[np.ndarray]:
    """Add `selection`, an index into the lists of catalogue rows returned. A group's members share one."""
    _check_each_cell(members, catalogue)
    family = catalogue.frame["family"].gather(members.frame["given_row"])
    frame = members.frame.with_columns(given_family=family)
    frame = frame.with_columns(
        group_specs=_of_group(frame, "candidates", "\n").fill_null(_of_group(frame, "given_family", ", ")),
        group_grades=_of_group(frame, "grade", "\n"),
        group_material=pl.col("material_grade").min().over("group_number"),
    )
    frame = frame.with_columns(
        pl.col("group_specs").fill_null(DEFAULT_CANDIDATES),
        default_candidates=pl.col("group_specs").is_null(),
    )
    keys = ("group_specs", "group_grades", "group_material")
    selections: list[np.ndarray] = []
    rows: list[tuple[object, ...]] = []
    errors: _Errors = {}
    for key in frame.select(keys).unique(maintain_order=True).iter_rows():
        try:
            selection = _common_candidates(catalogue, *key)
        except UnknownName as error:
            errors[key] = error
            continue
        rows.append((*key, len(selections), ", ".join(selection.regraded) or None))
        selections.append(selection.rows)
    schema = {**dict.fromkeys(keys, pl.String), "selection": pl.Int64, "regraded": pl.String}
    found = pl.DataFrame(rows, schema=schema, orient="row")
    members.frame = frame.join(found, on=keys, how="left", nulls_equal=True, maintain_order="left")
    # With its section unknown, a member's candidates are not those that the user meant.
    meant = ~(pl.col("default_candidates") & pl.col("section").is_not_null())
    _report(members, meant & ~pl.col("misspelt").any().over("group_number"), keys, errors, "candidates")
    return selections


def _check_each_cell(members: Members, catalogue: Catalogue) -> None:
    """Report unknown names at their own cells, not at every member of a group, and add `misspelt`."""
    misspelt = pl.lit(False)
    own_steel = catalogue.frame["product"].eq(OWN_STEEL).any()  # whose grades may have any name
    readers: dict[str, Callable[[str], object]] = {"candidates": catalogue.terms}
    if not own_steel:
        readers["grade"] = catalogue.grades
    for column, read in readers.items():
        misspelt |= _refuse_unknown(members, column, read, pl.lit(True))
    members.frame = members.frame.with_columns(misspelt=misspelt)


def _refuse_unknown(members: Members, column: str, read: Callable[[str], object], where: pl.Expr) -> pl.Expr:
    """Report the cells of a column that `read` does not know, and return the condition that finds them."""
    errors: _Errors = {}
    for text in members.frame[column].drop_nulls().unique():
        try:
            read(text)
        except UnknownName as error:
            errors[(text,)] = error
    _report(members, where, (column,), errors, column)
    return (
        pl.col(column)
        .is_in(pl.Series([text for (text,) in errors], dtype=pl.String).implode())
        .fill_null(False)
    )


def _of_group(frame: pl.DataFrame, column: str, separator: str) -> pl.Series:
    """For each member, the distinct cells of its group."""
    cells = frame.select("group_number", column).drop_nulls().unique()
    if cells["group_number"].n_unique() < cells.height:
        cells = cells.group_by("group_number").agg(pl.col(column).sort().str.join(separator))
    return frame.select("group_number").join(cells, on="group_number", how="left", maintain_order="left")[
        column
    ]


def _common_candidates(
    catalogue: Catalogue, specs: str, grades: str | None, material: str | None
) -> Selection:
    """The sections that every member of a group allows. Differing cells come one to a line."""
    offers = [
        [_in_grade(catalogue.candidates, spec, grade, material) for spec in specs.split("\n")]
        for grade in (grades.split("\n") if grades else [None])
    ]
    by_grade = [_in_common([offer.rows for offer in of_grade]) for of_grade in offers]
    rows = _in_common(by_grade)
    if len(rows) == 0:
        column = "grade" if all(map(len, by_grade)) else "section"
        remedy = "Give its members the same candidates and grade."
        raise UnknownName(column, "no section suits every member of this group.", remedy)
    regraded = (name for of_grade in offers for offer in of_grade for name in offer.regraded)
    return Selection(rows, tuple(dict.fromkeys(regraded)))


def _in_common(lists: list[np.ndarray]) -> np.ndarray:
    """In the order of the first."""
    return reduce(lambda kept, other: kept[np.isin(kept, other)], lists)
