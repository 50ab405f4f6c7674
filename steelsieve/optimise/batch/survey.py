"""A first pass over a load set that stays in its files: which members there are, and where their rows lie."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.loads import provisions
from steelsieve.loads.fields import ACTION_FIELDS, CASE, MEMBER, MEMBER_FIELDS, STATION, STEP
from steelsieve.loads.forces import ONLY_CASE
from steelsieve.loads.members import MemberTable, read_member_table, read_settings
from steelsieve.loads.options import LoadOptions
from steelsieve.loads.reaction_tables import REACTION
from steelsieve.optimise.batch.crews import Crew
from steelsieve.tables import Columns, Faults, Table, has_field, near_names
from steelsieve.tables.datasets import Dataset
from steelsieve.tables.faults import LISTED_ROWS
from steelsieve.tables.frames import from_memory

SLAB_ROWS = 1 << 21  # read at once
ROW = "_row"  # of a dataset, from 0
GROUP_CELLS = ("candidates", "grade", "section")  # any member's may bear on its whole group
_FIELDS = (MEMBER, *MEMBER_FIELDS, CASE, STATION, STEP, *ACTION_FIELDS)
_SPREAD = {"first": pl.min("first"), "last": pl.max("last"), "rows": pl.sum("rows")}


def columns_of(table: Table, faults: Faults | None = None) -> Columns:
    return Columns(table, _FIELDS, Faults() if faults is None else faults)


def has_forces(table: Table) -> bool:
    return has_field(table, MEMBER) and any(field.name in columns_of(table) for field in ACTION_FIELDS)


def _cell_headers(columns: Columns) -> list[str]:
    return [columns.header(field.name) for field in MEMBER_FIELDS if field.name in columns]


def _describes_members(table: Table) -> bool:
    if not has_field(table, MEMBER) or provisions.claimant(table):
        return False
    return bool(_cell_headers(columns_of(table))) if has_forces(table) else not has_field(table, REACTION)


class Slab(NamedTuple):
    dataset: int
    start: int
    stop: int


def slabs(datasets: Sequence[Dataset]) -> Iterator[Slab]:
    for number, dataset in enumerate(datasets):
        for start in range(0, dataset.rows, SLAB_ROWS):
            yield Slab(number, start, min(start + SLAB_ROWS, dataset.rows))


def stretches(table: Table) -> tuple[pl.Series, np.ndarray]:
    """The member of each stretch of rows, and the number of rows in it."""
    columns = columns_of(table)
    starts = np.flatnonzero(columns.changes(["member"])) if table.frame.height else np.zeros(0, np.int64)
    return columns.part(["member"], pl.Series(starts)).text("member"), np.diff(
        starts, append=table.frame.height
    )


def _cases(table: Table) -> set[str]:
    columns = columns_of(table)
    if "case" not in columns:
        return {ONLY_CASE} if table.frame.height else set()
    distinct = Table(table.source, None, columns.raw("case").unique().to_frame())
    return set(columns_of(distinct).text("case").drop_nulls())


class _Seen(NamedTuple):
    spread: pl.DataFrame  # member, and its first row, last row and number of rows
    cases: set[str]
    cells: pl.DataFrame  # each different row of the members' columns


def _look(datasets: Sequence[Dataset], slab: Slab, _: int) -> _Seen:
    dataset = datasets[slab.dataset]
    known = columns_of(dataset.heading())
    cells, case = [known.header("member"), *_cell_headers(known)], [known.header("case")] * ("case" in known)
    table = Table(dataset.source, None, dataset.frame(slab.start, slab.stop, cells + case))
    (names, counts), numbers = stretches(table), np.arange(slab.start, slab.stop)
    if names.has_nulls():  # a wholly blank row is skipped, as in any table
        whole = dataset.frame(slab.start, slab.stop).cast({pl.Categorical: pl.String})
        filled = from_memory(whole, dataset.source).offsets
        if filled is not None:
            table, numbers = Table(dataset.source, None, table.frame[filled]), numbers[filled]
            names, counts = stretches(table)
    ends = np.cumsum(counts)
    spread = pl.DataFrame(
        {"member": names, "first": numbers[ends - counts], "last": numbers[ends - 1], "rows": counts}
    )
    rows = table.frame.select(cells).head(table.frame.height if len(cells) > 1 else 0)
    rows = rows.with_columns(pl.Series(ROW, numbers[: rows.height])).unique(cells, keep="first")
    return _Seen(
        spread.group_by("member").agg(**_SPREAD), _cases(table), rows.cast({pl.Categorical: pl.String})
    )


@dataclass
class Survey:
    inputs: list[Table | int]  # a number stands for that dataset's forces
    datasets: list[Dataset]
    headers: list[list[str]]  # of each dataset's forces
    members: pl.DataFrame  # in order of first mention: `member`, `group` and GROUP_CELLS
    spreads: list[pl.DataFrame]  # by dataset, row for row with `members`
    cases: dict[str, str]  # and the source of each


def survey(inputs: Sequence[Table | Dataset], options: LoadOptions, crew: Crew, faults: Faults) -> Survey:
    datasets = [each for each in inputs if isinstance(each, Dataset)]
    seen = _look_at_all(datasets, crew)
    found = Survey([], datasets, [], pl.DataFrame(), [], {})
    named_by_forces: list[Table] = []
    for each in inputs:
        if isinstance(each, Table):
            found.inputs.append(each)
            if has_forces(each):
                found.cases = dict.fromkeys(_cases(each), each.source) | found.cases
                named_by_forces.append(each.part([columns_of(each).header("member")]))
            continue
        number = len(found.headers)
        spread, cases, cells = seen[number]
        found.cases = dict.fromkeys(cases, each.source) | found.cases
        found.headers.append([name for name in each.heading().frame.columns if name not in cells.columns[1:]])
        if cells.height:
            found.inputs.append(Table(each.source, None, cells.drop(ROW), offsets=cells[ROW]))
        found.inputs.append(number)
        named_by_forces.append(Table(each.source, None, spread.select("member"), offsets=spread["first"]))
    describing = [each for each in found.inputs if isinstance(each, Table) and _describes_members(each)]
    if not describing:
        describing = named_by_forces
        found.inputs = [*describing, *found.inputs]
    found.members = _members(describing, read_settings(options.set, faults), faults)
    for dataset, (spread, _, _) in zip(datasets, seen, strict=True):
        _refuse_strangers(dataset, spread, found.members["member"], faults)
        found.spreads.append(
            found.members.select("member").join(spread, "member", "left", maintain_order="left")
        )
    if found.members.is_empty() and not faults:
        faults.add("", "The input has no members.", "Add a row for each, with its name and length.")
    faults.raise_if_any()
    return found


def _look_at_all(datasets: list[Dataset], crew: Crew) -> list[_Seen]:
    """Folded as they come, so that memory does not grow with the rows."""
    seen: dict[int, _Seen] = {}
    for slab, new in crew.map(_look, datasets, slabs(datasets)):
        old = seen.get(slab.dataset, _Seen(new.spread.clear(), set(), new.cells.clear()))
        cells = pl.concat([old.cells, new.cells], how="vertical_relaxed").sort(ROW)
        seen[slab.dataset] = _Seen(
            pl.concat([old.spread, new.spread]).group_by("member").agg(**_SPREAD).sort("first"),
            old.cases | new.cases,
            cells.unique(cells.columns[:-1], keep="first", maintain_order=True),
        )
    return [seen[number] for number in range(len(datasets))]


def _members(tables: list[Table], settings: MemberTable, faults: Faults) -> pl.DataFrame:
    wanted, parts = ("member", "group", *GROUP_CELLS), []
    for table in tables:
        # Every cell is read now, so that a fault is not met hours later.
        for start in range(0, max(table.frame.height, 1), 50_000):
            rows = pl.int_range(start, min(start + 50_000, table.frame.height), eager=True)
            parts.append(
                read_member_table(columns_of(table.part(table.frame.columns, rows), faults)).cells.select(
                    wanted
                )
            )
    merged = pl.concat(parts).drop_nulls("member").group_by("member", maintain_order=True)
    given = settings.cells["group"][0]
    return merged.agg(pl.all().drop_nulls().last()).with_columns(
        pl.col("group").fill_null(pl.lit(given, pl.String))
    )


def _refuse_strangers(dataset: Dataset, spread: pl.DataFrame, names: pl.Series, faults: Faults) -> None:
    header = columns_of(dataset.heading()).header("member")
    strangers = spread.join(names.to_frame(), "member", "anti", maintain_order="left").head(LISTED_ROWS)
    for name, first in strangers.select("member", "first").iter_rows():
        problem, remedy = "these forces have no member.", "Name the member on every row."
        if name is not None:
            problem = f"there is no member {name}."
            remedy = (
                near_names(name, names.head(20_000))
                + "Correct the name, or add the member and its length to the members table."
            )
        faults.add(dataset.source, problem, remedy, first + 1, header)
