"""The public functions. They import their machinery when called, so that `--help` starts at once."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypedDict, Unpack

from steelsieve.tables.faults import InputError, near_names

if TYPE_CHECKING:
    import polars as pl

    from steelsieve.checks.job import Job
    from steelsieve.tables import Source


class Options(TypedDict, total=False):
    """The keyword arguments of `size`, `check` and `screen`, each named for its flag."""

    case: Mapping[str, str]
    psi: Mapping[str, float]
    ignore_case: str | Sequence[str]
    factored: bool
    set: Mapping[str, object]
    axial: str | None
    analysis: str
    catalog: Source | Sequence[Source] | None
    limit: float
    threads: int | None


def size(*tables: Source | Sequence[Source], **options: Unpack[Options]) -> pl.DataFrame:
    """The lightest passing section for each member or group: one row a member.

    `tables` are paths, or polars, Arrow or pandas tables, of members, forces and combinations. Options
    are the command's flags, as in `case={"Dead": "G", "Live": "Q"}` or `set={"candidates": "UB"}`.
    Bad input raises `InputError`, which lists every fault.
    """
    from steelsieve.optimise import exact

    return exact.size(_prepare(tables, options, given_sections=False)).table


def check(
    *tables: Source | Sequence[Source], detail: bool = False, **options: Unpack[Options]
) -> pl.DataFrame:
    """The utilisation of the sections given: one row a member, or with `detail` one a check. See `size`."""
    from steelsieve.checks import members

    job = _prepare(tables, options, given_sections=True)
    return members.check_in_detail(job)[1] if detail else members.check(job).table


def screen(*tables: Source | Sequence[Source], **options: Unpack[Options]) -> pl.DataFrame:
    """Every candidate of every member, lightest first: one row a member and section. See `size`."""
    from steelsieve.checks import members

    return members.screen(_prepare(tables, options, given_sections=False)).table


def capacities(table: Source, *, catalog: Source | Sequence[Source] | None = None) -> pl.DataFrame:
    """Design capacities for each row of `section, grade, lex_m, ley_m, leb_m, alpha_m`, in order."""
    from steelsieve.checks.capacities import read_capacities

    remarks: list[str] = []
    result = read_capacities(table, _listed(catalog), remarks)
    for remark in remarks:
        warnings.warn(remark, stacklevel=2)
    return result


def sections(
    *names: str,
    grade: str | int | None = None,
    withdrawn: bool = False,
    catalog: Source | Sequence[Source] | None = None,
) -> pl.DataFrame:
    """The catalogue, or the families and sections in `names`: one row a section and grade."""
    from steelsieve.catalog import UnknownName, listing, load_catalogue

    try:
        wanted = None if grade is None else str(grade)
        return listing(load_catalogue(_listed(catalog)), " ".join(_listed(*names)), wanted, withdrawn)
    except UnknownName as error:
        raise InputError.single(
            "--grade" if error.column == "grade" else "", error.problem, error.remedy
        ) from None


def _listed(*items: Any) -> list[Any]:
    """Arguments given singly or in lists, as one list."""
    return [
        each
        for item in items
        if item is not None
        for each in (item if isinstance(item, list | tuple) else [item])
    ]


def _prepare(tables: Sequence[Any], options: Options, *, given_sections: bool) -> Job:
    from steelsieve.checks.job import RunOptions, prepare
    from steelsieve.loads.options import LoadOptions

    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"There is no option {name}. {near_names(name, Options.__annotations__)}".strip())
    given: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    run = RunOptions(
        _listed(given.pop("catalog", None)), float(given.pop("limit", 1.0)), given.pop("threads", None)
    )
    loads = LoadOptions(**given | {"ignore_case": _listed(given.get("ignore_case"))})
    job = prepare(_listed(*tables), loads, run, given_sections=given_sections)
    for remark in job.load_set.remarks:
        warnings.warn(remark, stacklevel=3)
    return job
