"""Joins force tables to their members and runs, as the sorted fragments that the kernels read."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.kernels.records import FRAGMENT, Forces
from steelsieve.loads.forces import ForceTable
from steelsieve.loads.members import Members
from steelsieve.tables import InputError

# A station may overrun its member by this much of the length, or by 1 mm, as rounding does.
OVERRUN = 0.001
MOST_STATIONS = 20_000  # rows of one member, or run, in one case


class Placed(NamedTuple):
    forces: Forces
    fragments: np.ndarray
    run_starts: np.ndarray  # each run's first fragment, then their count
    has_forces: np.ndarray  # by member
    most_rows: int  # of one run and case


def number_members(tables: list[ForceTable], members: Members) -> None:
    """Give each fragment its member's `index`, and report forces that have no member or lie off it."""
    names = pl.Enum(members.frame["member"])
    length = members.frame["length"].fill_null(np.nan).to_numpy()
    remedy = "Correct the name, or add the member and its length to the members table."
    for table in tables:
        index = table.fragments["member"].cast(names, strict=False).to_physical().cast(pl.Int64)
        table.fragments = table.fragments.with_columns(index=index)
        if index.has_nulls():
            strangers = table.fragments.filter(pl.col("index").is_null()).unique("member", keep="first")
            where = np.zeros(len(table.forces.x), bool)
            where[strangers["start"].to_numpy()] = True
            table.columns.reject(
                "member", where, "there is no member {value}.", lambda name: members.near(name) + remedy
            )
            table.fragments = table.fragments.drop_nulls("index")
        if table.fragments.height:
            _check_stations(table, length)
    _refuse_overlaps(tables)


def by_row(table: ForceTable, values: np.ndarray, fill: float) -> np.ndarray:
    """Spread one value a fragment over its rows."""
    start, count = table.fragments["start"].to_numpy(), table.fragments["count"].to_numpy()
    rows = np.repeat(start - (np.cumsum(count) - count), count) + np.arange(count.sum())
    spread = np.full(len(table.forces.x), fill)
    spread[rows] = np.repeat(values, count)
    return spread


def _check_stations(table: ForceTable, member_lengths: np.ndarray) -> None:
    x, index, start = table.forces.x, table.fragments["index"].to_numpy(), table.fragments["start"].to_numpy()
    slack = np.maximum(OVERRUN * np.nan_to_num(member_lengths), 1.0)
    furthest = member_lengths + slack
    # A quick test first. Where fragments were dropped, it may take in too many rows, but never too few.
    firsts = np.append(0, np.flatnonzero(index[1:] != index[:-1]) + 1)
    if x.min() < 0.0 or (np.maximum.reduceat(x, start[firsts]) > furthest[index[firsts]]).any():
        off = (x < -by_row(table, slack[index], np.inf)) | (x > by_row(table, furthest[index], np.inf))
        remedy = "Measure from the member's start, and check its length and the units."
        rows = table.columns.table.frame.height
        table.columns.reject("x", off[:rows], "station {value} is off the member.", remedy)


def _refuse_overlaps(tables: list[ForceTable]) -> None:
    seen = tables[0].fragments.select("member", "case") if tables else pl.DataFrame()
    for table in tables[1:]:
        again = table.fragments.join(seen, on=["member", "case"], how="semi").unique(
            ["member", "case"], keep="first"
        )
        table.reject(
            "case",
            again,
            "an earlier table also has forces for this member in case {value}.",
            "Give them once, or rename the case.",
        )
        seen = pl.concat([seen, table.fragments.select("member", "case")])


def place_forces(tables: list[ForceTable], frame: pl.DataFrame, cases: list[str]) -> Placed:
    """`frame` is the members, laid out along their runs."""
    offset, parts = 0, []
    for table in tables:
        _move_to_runs(table, frame)
        parts.append(table.fragments.with_columns(pl.col("start") + offset) if offset else table.fragments)
        offset += len(table.forces.x)
    found = pl.concat(parts)
    forces = tables[0].forces
    if len(tables) > 1:
        forces = Forces(*map(np.concatenate, zip(*(table.forces for table in tables), strict=True)))

    # In polars, which can reuse the memory that reading has freed.
    case = found["case"].cast(pl.Enum(cases)).to_physical()
    key = frame["run"].gather(found["index"]) * len(cases) + case
    order = key.arg_sort()
    key, fragments = key.gather(order), np.empty(found.height, FRAGMENT)
    for column in (case, *found.select("start", "count", "enveloped", "stationless")):
        fragments[column.name] = column.gather(order).to_numpy()
    rows = _rows_of_diagrams(key.to_numpy(), fragments["count"])
    if (most_rows := int(rows.max(initial=1))) > MOST_STATIONS:
        member, case_name = found.select("member", "case").row(order[int(rows.argmax())])
        problem = f"{member} has {most_rows:,} rows in case {case_name}, and the limit is {MOST_STATIONS:,}."
        remedy = "Give fewer stations, or an envelope in place of time steps."
        raise InputError.single(tables[0].columns.table.source if len(tables) == 1 else "", problem, remedy)
    run_starts = np.searchsorted(key.to_numpy(), np.arange(frame["run"].n_unique() + 1) * len(cases))
    has_forces = np.bincount(found["index"].to_numpy(), minlength=frame.height) > 0
    return Placed(forces, fragments, run_starts, has_forces, most_rows)


def _rows_of_diagrams(key: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """By fragment: the rows of all those with its key, which is sorted."""
    differs = key[1:] != key[:-1]
    if differs.all():
        return counts
    firsts = np.append(0, np.flatnonzero(differs) + 1)
    return np.repeat(np.add.reduceat(counts, firsts, dtype=np.int64), np.diff(firsts, append=len(key)))


def _move_to_runs(table: ForceTable, frame: pl.DataFrame) -> None:
    """Measure stations along the run. In a piece drawn backwards, the sides swap and the web stays up."""
    if (frame["pieces"] == 1).all():
        return
    pieces = frame.select("start", "end", "reversed")[table.fragments["index"]]
    backwards = pieces["reversed"].to_numpy()
    sign = by_row(table, np.where(backwards, -1.0, 1.0), 1.0)
    origin = by_row(table, np.where(backwards, pieces["end"], pieces["start"]), 0.0)
    forces = table.forces
    table.forces = forces._replace(x=origin + sign * forces.x, My=sign * forces.My, Vy=sign * forces.Vy)
