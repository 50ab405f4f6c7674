"""Joins force tables to their members and runs, as the sorted fragments that the kernels read."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.kernels.records import FRAGMENT, Forces
from steelsieve.loads.forces import ForceTable
from steelsieve.loads.members import Members
from steelsieve.tables import Faults, InputError

# A station may overrun its member by this much of the length, or by 1 mm, as rounding does.
OVERRUN = 0.001
MOST_STATIONS = 20_000  # rows of one member, or run, in one case


class Placed(NamedTuple):
    forces: Forces
    fragments: np.ndarray
    run_starts: np.ndarray  # each run's first fragment, then their count
    has_forces: np.ndarray  # by member
    most_rows: int  # of one run and case


def number_members(tables: list[ForceTable], members: Members, faults: Faults) -> None:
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
    _refuse_overlaps(tables, faults)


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


def _refuse_overlaps(tables: list[ForceTable], faults: Faults) -> None:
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
        parts.append(table.fragments.with_columns(pl.col("start") + offset))
        offset += len(table.forces.x)
    found = pl.concat(parts)
    forces = tables[0].forces
    if len(tables) > 1:
        forces = Forces(*map(np.concatenate, zip(*(table.forces for table in tables), strict=True)))

    index = found["index"].to_numpy()
    case = found["case"].cast(pl.Enum(cases)).to_physical().to_numpy()
    key = frame["run"].to_numpy()[index] * len(cases) + case
    order = pl.Series(key).arg_sort().to_numpy()
    key, fragments = key[order], np.empty(found.height, FRAGMENT)
    fragments["case"] = case[order]
    for name in ("start", "count", "enveloped", "stationless"):
        fragments[name] = found[name].to_numpy()[order]
    diagrams = np.append(0, np.flatnonzero(key[1:] != key[:-1]) + 1)
    rows = np.add.reduceat(fragments["count"], diagrams) if len(key) else np.ones(1, np.int64)
    if rows.max() > MOST_STATIONS:
        member, case_name = found.select("member", "case").row(int(order[diagrams[rows.argmax()]]))
        problem = f"{member} has {rows.max():,} rows in case {case_name}, and the limit is {MOST_STATIONS:,}."
        remedy = "Give fewer stations, or an envelope in place of time steps."
        raise InputError.single(tables[0].columns.table.source if len(tables) == 1 else "", problem, remedy)
    return Placed(
        forces,
        fragments,
        np.searchsorted(key, np.arange(frame["run"].n_unique() + 1) * len(cases)),
        np.bincount(index, minlength=frame.height) > 0,
        int(rows.max()),
    )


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
