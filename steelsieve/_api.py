"""The public functions. They import their machinery when called, so that `--help` starts at once."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict, Unpack

from steelsieve.tables.faults import InputError, near_names

if TYPE_CHECKING:
    from contextlib import AbstractContextManager

    import polars as pl

    from steelsieve._commands.run import Run
    from steelsieve.tables import Source

File: TypeAlias = str | os.PathLike[str]


class Running(TypedDict, total=False):
    """Keyword arguments for long runs, each named for its flag. `client` is a `distributed.Client`."""

    threads: int | None
    workdir: File | None
    chunk_size: int | None
    workers: int | None
    scheduler: str | None
    client: Any


class Options(Running, total=False):
    """Keyword arguments of `size`, `check`, `screen`, `connect` and `explain`, each named for its flag."""

    case: Mapping[str, str]
    psi: Mapping[str, float]
    ignore_case: str | Sequence[str]
    factored: bool
    set: Mapping[str, object]
    axial: str | None
    restraints: str | None
    units: str | None
    vertical: str | None
    decimal: str | None
    encoding: str | None
    analysis: str
    method: str
    catalog: Source | Sequence[Source] | None
    limit: float
    search: str
    seed: int


class Goals(Options, total=False):
    """Further keyword arguments of `size`, `optimise` and `reanalyse`. `stacks` lists each `--stack`."""

    minimise: str | Sequence[str]
    rates: Source
    max_sizes: int | None
    stacks: Sequence[Sequence[str]]
    time_limit: float
    trials: int | None
    storage: File | None


def size(
    *tables: Source | Sequence[Source], report: File | None = None, **options: Unpack[Goals]
) -> pl.DataFrame:
    """The lightest passing section for each member or group: one row a member.

    `tables` are paths, or polars, Arrow or pandas tables, of members, forces and combinations. Options
    are the command's flags, as in `case={"Dead": "G", "Live": "Q"}` or `set={"candidates": "UB"}`.
    `report` names an HTML report to write. Bad input raises `InputError`, which lists every fault.
    """
    return _members(_run("size", tables, options), False, report)


def check(
    *tables: Source | Sequence[Source],
    detail: bool = False,
    report: File | None = None,
    **options: Unpack[Options],
) -> pl.DataFrame:
    """The utilisation of the sections given: one row a member, or with `detail` one a check. See `size`."""
    return _members(_run("check", tables, options), detail, report)


def screen(
    *tables: Source | Sequence[Source], report: File | None = None, **options: Unpack[Options]
) -> pl.DataFrame:
    """Every candidate of every member, lightest first: one row a member and section. See `size`."""
    return _members(_run("screen", tables, options), False, report)


def _saved(run: Run) -> AbstractContextManager[None]:
    from steelsieve.tables.text import saved_as

    return saved_as(*map(run.invocation.options.get, ("decimal", "encoding")))


def _members(run: Run, detail: bool, report: File | None) -> pl.DataFrame:
    from steelsieve._commands.batches import carry_out

    with _saved(run), carry_out(run, detail=detail, report=report) as done:
        return done.table()


def study(
    file: File,
    *,
    report: File | None = None,
    catalog: Source | Sequence[Source] | None = None,
    **options: Unpack[Running],
) -> pl.DataFrame:
    """Runs a study file's command at each of its points: one row a point, with its inputs and results.

    `report` names an HTML report of curves and maps to write.
    """
    from steelsieve._commands import studies

    run = _run("study", [file], {"catalog": catalog, **options})
    with studies.sweep(run, studies.open_study(run), report) as (_, done):
        return done.table()


def explain(
    *tables: Source | Sequence[Source],
    member: str | int | None = None,
    connection: str | int | None = None,
    point: int | None = None,
    joint: str | int | None = None,
    storey: str | int | None = None,
    assess: bool = False,
    section: str | None = None,
    grade: str | int | None = None,
    load_case: str | None = None,
    output: File | None = None,
    **options: Unpack[Options],
) -> pl.DataFrame:
    """One member's calculation, for the section that `size` chooses or for `section`: one row a step.

    With `connection` in place of `member`, that connection's. `joint` and `storey` are those of `assess`,
    as is `member` with `assess=True` or a `year` column. `point` is one of a study file's.
    `output` names an HTML calculation sheet to write. See `size` for the rest.
    """
    from steelsieve._commands.run import Question
    from steelsieve.report.sheet import sheet_frame

    if [member, connection, joint, storey].count(None) != 3 and point is None:
        raise TypeError("Give one of member and connection, or of joint, storey and point.")
    joint, storey = (None if each is None else str(each) for each in (joint, storey))
    member, grade, connection = (None if each is None else str(each) for each in (member, grade, connection))
    question = Question(member, section, grade, load_case, connection, point, joint, storey, assess)
    return sheet_frame(_run("explain", tables, options).explain(question, output).sheet)


def connect(
    *tables: Source | Sequence[Source], report: File | None = None, **options: Unpack[Options]
) -> pl.DataFrame:
    """Checks each connection, with the lightest passing layout for its blank cells: one row a connection.

    A row that names a `member` needs the results of `size` and its inputs among `tables`. `search` is
    "auto", "exact" or "optuna", and `seed` is Optuna's. See `size` for the rest.
    """
    from steelsieve._commands import connecting

    return connecting.connect(_run("connect", tables, options), report).table


def assess(
    *tables: Source | Sequence[Source],
    report: File | None = None,
    backbone: File | None = None,
    plot: File | None = None,
    catalog: Source | Sequence[Source] | None = None,
    set: Mapping[str, object] | None = None,
    limit: float = 1.0,
) -> pl.DataFrame:
    """Probable capacities of existing steelwork to Part C6: one row a member, joint or storey.

    `backbone` names a table of the backbone curves to write, and `plot` a .png, .svg or .pdf of them.
    `capacity_ratio` is over the demand given, and is not an earthquake rating. See `size` for the rest.
    """
    from steelsieve._commands import assessing

    run = _run("assess", tables, {"catalog": catalog, "set": set or {}, "limit": limit})
    return assessing.assess(run, assessing.Outputs(report, backbone, plot)).table


def convert(
    *tables: Source | Sequence[Source],
    output: File,
    to: str | None = None,
    restraints: str | None = None,
    units: str | None = None,
    axial: str | None = None,
    vertical: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    catalog: Source | Sequence[Source] | None = None,
) -> pl.DataFrame:
    """Writes our own tables from an export into the folder `output`, and returns the members table.

    With `to` as "etabs" or "sap2000", writes and returns the section assignments of the results in `tables`.
    """
    from steelsieve import _converting

    options = Options(restraints=restraints, units=units, axial=axial, vertical=vertical, catalog=catalog)
    options.update(Options(decimal=decimal, encoding=encoding))
    return _converting.convert(_run("convert", tables, options), output, to).table


def optimise(
    problem: File, *, members: File | None = None, plot: File | None = None, **options: Unpack[Goals]
) -> pl.DataFrame:
    """The best custom section, or a front: one row a design, best first. Options overrule the file's.

    `members` names a members table of the first design to write, and `plot` a .png, .svg or .pdf.
    """
    from steelsieve._commands import optimising

    return optimising.optimise(_run("optimise", [problem], options), members=members, plot=plot).table


def reanalyse(
    analyse: Callable[[pl.DataFrame], Any],
    *tables: Source | Sequence[Source],
    drift_limit: float | None = None,
    **options: Unpack[Goals],
) -> pl.DataFrame:
    """Analyses and sizes by turns until sizes settle, then checks them on their own forces: a row a member.

    `tables` are the members and any combinations. `analyse` takes a table of `member`, `section`, `grade`,
    `mass_kg_m`, `ag_mm2`, `ix_mm4`, `iy_mm4`, `j_mm4` and `d_mm`. It returns a forces table, or a tuple of
    tables that may end with the greatest drift over the height. `drift_limit=300` keeps that to 1/300.
    """
    from steelsieve._commands import optimising

    return optimising.reanalyse(_run("reanalyse", tables, options), analyse, drift_limit)


def pynite(
    model: Any,
    *,
    self_weight: str | None,
    p_delta: bool = False,
    length_unit: str = "m",
    force_unit: str = "kN",
) -> Callable[[pl.DataFrame], Any]:
    """An `analyse` for `reanalyse` from a PyNite `FEModel3D` with Y up, whose sections it changes.

    Each member's weight goes into the load case `self_weight`. Every load combination is analysed, and
    those tagged `sls` give deflection and drift. With `p_delta`, give `reanalyse` `analysis="p-delta"`.
    """
    from steelsieve.optimise.pynite import PyNiteAnalysis

    return PyNiteAnalysis(model, self_weight, p_delta, length_unit, force_unit)


def capacities(
    table: Source,
    *,
    catalog: Source | Sequence[Source] | None = None,
    method: str = "dsm",
    plot: File | None = None,
) -> pl.DataFrame:
    """Design capacities for each row of `section, grade, lex_m, ley_m, leb_m, alpha_m`, in order.

    `plot` names a .png, .svg or .pdf of φMb and φNc against length to write.
    """
    return _run("capacities", [table], {"catalog": catalog, "method": method}).capacities(plot)


def buckle(
    *names: str, catalog: Source | Sequence[Source] | None = None, plot: File | None = None
) -> pl.DataFrame:
    """Finite strip buckling stresses of cold-formed families and sections: one row a section.

    With no names, all of `catalog`, or else all of ours. `plot` names a .png, .svg or .pdf of signature
    curves and mode shapes to write.
    """
    return _run("buckle", [], {"catalog": catalog}).buckle(_listed(*names), plot)


def sections(
    *names: str,
    grade: str | int | None = None,
    withdrawn: bool = False,
    catalog: Source | Sequence[Source] | None = None,
) -> pl.DataFrame:
    """The catalogue, or the families and sections in `names`: one row a section and grade."""
    from steelsieve.catalog import UnknownName, catalogue_for, listing

    try:
        wanted = None if grade is None else str(grade)
        spec = " ".join(_listed(*names))
        return listing(catalogue_for(spec, _listed(catalog)), spec, wanted, withdrawn)
    except UnknownName as error:
        raise InputError.single(
            "--grade" if error.column == "grade" else "", error.problem, error.remedy
        ) from None


def _listed(*items: Any) -> list[Any]:
    """Arguments given singly or in lists, as one list."""
    lists = (item if isinstance(item, list | tuple) else [item] for item in items if item is not None)
    return [each for items in lists for each in items]


_CHUNKS, _CLUSTERS = ("workdir", "chunk_size"), ("workers", "scheduler", "client")
_NOT_TAKEN = dict.fromkeys(("connect", "optimise"), _CHUNKS) | dict.fromkeys(
    ("explain", "reanalyse", "assess"), _CHUNKS + _CLUSTERS
)


def _run(command: str, tables: Sequence[Any], options: Mapping[str, Any]) -> Run:
    from steelsieve._commands.run import Run
    from steelsieve.optimise.batch.settings import Batching
    from steelsieve.report.provenance import Invocation

    known = (Goals if command in ("size", "optimise", "reanalyse") else Options).__annotations__
    unused = _NOT_TAKEN.get(command, ())
    for name in options.keys() - (known.keys() - set(unused)):
        raise TypeError(f"There is no option {name}. {near_names(name, known.keys() - {name})}".strip())
    given: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    catalog, threads = _listed(given.pop("catalog", None)), given.pop("threads", None)
    if "ignore_case" in given:
        given["ignore_case"] = _listed(given["ignore_case"])
    batching = Batching(*(given.pop(name, None) for name in Batching._fields))
    return Run(
        Invocation(command, _listed(*tables), catalog, given), warnings.warn, threads, batching=batching
    )
