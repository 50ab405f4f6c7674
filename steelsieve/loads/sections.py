"""Finds each member's given section, group and candidates in the catalogue."""

from typing import Any

import numpy as np
import polars as pl

from steelsieve.catalog import Catalogue, Selection, UnknownName
from steelsieve.loads.members import Members

DEFAULT_CANDIDATES = "UB UC"


def find_given_sections(members: Members, catalogue: Catalogue, required: bool) -> None:
    """Add `given_row`. When candidates are wanted, an export's own name for a section need not be ours."""
    rows, errors = [], {}
    keys = ("section", "grade", "material_grade")
    for key in members.frame.select(keys).unique().drop_nulls("section").iter_rows():
        section, grade, material = key
        try:
            row = _in_grade(
                lambda grade, section=section: catalogue.named(section, grade),
                grade if required else None,
                material,
            )  # type: ignore[misc]
        except UnknownName as error:
            row, errors[key] = None, error
        rows.append((*key, row))
    found = pl.DataFrame(rows, schema={**dict.fromkeys(keys, pl.String), "given_row": pl.Int64}, orient="row")
    members.frame = members.frame.join(found, on=keys, how="left", nulls_equal=True, maintain_order="left")

    unknown = pl.col("section").is_not_null() & pl.col("given_row").is_null()
    if required:
        members.reject(
            "section",
            pl.col("section").is_null(),
            lambda member: (
                f"{member['member']} has no section to check.",
                "Give one, or use `size` to find one.",
            ),
        )
    else:
        unknown &= pl.col("candidates").is_null() | pl.col("section").ne_missing(pl.col("model_section"))
    _report(members, unknown, keys, errors, "section")


def _in_grade(find: Any, grade: str | None, material: str | None) -> Any:
    """An export's material is a default, so it gives way where the sections do not come in it."""
    if grade is None and material is not None:
        try:
            return find(material)
        except UnknownName:
            pass
    return find(grade)


def _report(
    members: Members, where: pl.Expr, keys: tuple[str, ...], errors: dict[Any, UnknownName], column: str
) -> None:
    for key, error in sorted(errors.items(), key=str):
        same = pl.all_horizontal(
            pl.col(name).eq_missing(pl.lit(value, pl.String)) for name, value in zip(keys, key, strict=True)
        )
        # The cell at fault may belong to only some of a group's members.
        at_fault = "grade" if error.column == "grade" else column
        members.reject(
            at_fault,
            where & same & pl.col(at_fault).is_not_null(),
            lambda _, error=error: (error.problem, error.remedy),  # type: ignore[misc]
        )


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
    family = catalogue.frame["family"].gather(members.frame["given_row"])

    def of_group(column: pl.Expr, separator: str) -> pl.Expr:
        return column.drop_nulls().unique().sort().str.join(separator).over("group_number").replace("", None)

    specs = pl.coalesce(of_group(pl.col("candidates"), "\n"), of_group(pl.col("given_family"), ", "))
    members.frame = members.frame.with_columns(given_family=family).with_columns(
        default_candidates=specs.is_null(),
        group_specs=specs.fill_null(DEFAULT_CANDIDATES),
        group_grades=of_group(pl.col("grade"), "\n"),
        group_material=pl.col("material_grade").min().over("group_number"),
    )
    keys = ("group_specs", "group_grades", "group_material")
    selections: list[np.ndarray] = []
    rows, errors = [], {}
    for key in members.frame.select(keys).unique(maintain_order=True).iter_rows():
        try:
            selection = _common_candidates(catalogue, *key)
        except UnknownName as error:
            errors[key] = error
            continue
        rows.append((*key, len(selections), ", ".join(selection.regraded) or None))
        selections.append(selection.rows)
    schema = {**dict.fromkeys(keys, pl.String), "selection": pl.Int64, "regraded": pl.String}
    found = pl.DataFrame(rows, schema=schema, orient="row")
    members.frame = members.frame.join(found, on=keys, how="left", nulls_equal=True, maintain_order="left")
    _report(members, pl.lit(True), keys, errors, "candidates")
    return selections


def _common_candidates(
    catalogue: Catalogue, specs: str, grades: str | None, material: str | None
) -> Selection:
    """The sections that every member of a group allows. Differing cells come one to a line."""
    offers = [
        _in_grade(lambda grade, spec=spec: catalogue.candidates(spec, grade), grade, material)  # type: ignore[misc]
        for spec in specs.split("\n")
        for grade in (grades.split("\n") if grades else [None])
    ]
    rows = offers[0].rows
    for offer in offers[1:]:
        rows = rows[np.isin(rows, offer.rows)]
    if len(rows) == 0:
        column = "grade" if grades and "\n" in grades else "section"
        raise UnknownName(
            column,
            "no section suits every member of this group.",
            "Give its members the same candidates and grade.",
        )
    return Selection(rows, tuple(dict.fromkeys(name for offer in offers for name in offer.regraded)))
