"""Reads one table of forces, leaving its rows where they are."""

from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from steelsieve.kernels.records import Floats, Forces
from steelsieve.loads.cases import KINDS
from steelsieve.loads.fields import ACTION_FIELDS
from steelsieve.tables import Columns, Faults, Field

ONLY_CASE = "design"  # the name of the case in a table with no case column
CASE_TYPE = Field("case_type")  # what an export said that the case is, as `convert` writes it

Mask = NDArray[np.bool_]


@dataclass
class ForceTable:
    """`fragments` has a row for each stretch of rows with one member and case.

    Its columns are member, case, start, count, enveloped and stationless.
    """

    columns: Columns
    forces: Forces
    fragments: pl.DataFrame
    # The kind of each case of an export: see `cases`. Our own tables may give it.
    kinds: dict[str, str]
    zeros: list[str]  # remarks on forces taken as zero

    def reject(self, name: str, fragments: pl.DataFrame, problem: str, remedy: str) -> None:
        """Report a fault at the first row of each of some fragments."""
        where = np.zeros(self.columns.table.frame.height, bool)
        where[fragments["start"].to_numpy()] = True
        self.columns.reject(name, where, problem, remedy)

    def rows(self, fragments: pl.DataFrame) -> pl.DataFrame:
        """A row for each row of some fragments, with their columns and the forces."""
        count = fragments["count"].to_numpy()
        fragment = np.repeat(np.arange(len(count)), count)
        rows = (fragments["start"].to_numpy() - (np.cumsum(count) - count))[fragment] + np.arange(count.sum())
        return fragments[fragment].with_columns(
            **{name: each[rows] for name, each in self.forces._asdict().items()}
        )


def read_forces(columns: Columns, axial: str | None, faults: Faults) -> ForceTable:
    """Read a table whose columns have our names. An export's reader maps its columns to those."""
    with columns.converting(["x", *(field.name for field in ACTION_FIELDS)]) as converted:
        fragments = _find_fragments(columns, None)
        columns.table.release()
        arrays = converted()
    values = {name: array[0] for name, array in arrays.items()}
    blanks = {name: array[1] for name, array in arrays.items()}
    stationless = blanks.pop("x")
    if stationless is not None:
        fragments = _find_fragments(columns, stationless)
    if "x" not in columns:
        fragments = fragments.with_columns(stationless=True)
    forces = Forces(
        x=values["x"],
        compression=_compression(columns, values, axial, faults),
        Mx=values["mx"],
        My=values["my"],
        Vy=values["vy"],
        Vx=values["vx"],
        torsion=values["torque"],
    )
    table = ForceTable(columns, forces, fragments, {}, [])
    _settle_blanks(table, {name: mask for name, mask in blanks.items() if name in columns})

    unnamed = table.fragments.filter(pl.col("case").is_null())
    table.reject("case", unnamed, "these forces have no case.", "Name the case on every row.")
    table.reject(
        "member",
        table.fragments.filter(pl.col("member").is_null()),
        "these forces have no member.",
        "Name the member on every row.",
    )
    if unnamed.height or table.fragments["member"].has_nulls():
        table.fragments = table.fragments.drop_nulls(["member", "case"])
    if CASE_TYPE.name in columns:
        _read_kinds(table)
    if stationless is not None:
        mixed = pl.col("stationless") & ~pl.col("stationless").all().over("member", "case")
        problem = "the station is blank, but other rows of this member and case have one."
        table.reject("x", table.fragments.filter(mixed), problem, "Give it.")
    return table


def _read_kinds(table: ForceTable) -> None:
    firsts = table.columns.part([CASE_TYPE.name], table.fragments["start"])
    kinds = table.fragments.select("case", kind=firsts.text(CASE_TYPE.name).str.to_lowercase())
    kind, remedy = pl.col("kind"), f"Use one of {', '.join(KINDS)} throughout a case, or leave it blank."
    bad = ~kind.is_in(KINDS) | (kind != kind.drop_nulls().first().over("case"))
    firsts.reject(CASE_TYPE.name, kinds.select(bad).to_series(), "{value} is not this case's type.", remedy)
    table.kinds = dict(kinds.drop_nulls().unique("case").iter_rows())


def _find_fragments(columns: Columns, stationless: Mask | None) -> pl.DataFrame:
    keys = ("member", "case", "step")
    changed = columns.changes(keys)
    if stationless is not None:
        changed[1:] |= stationless[1:] != stationless[:-1]
    start = np.flatnonzero(changed)
    firsts = columns.part(keys, pl.Series(start))
    enveloped = np.zeros(len(start), bool)
    if "step" in columns:
        step = firsts.text("step").str.to_lowercase()
        remedy = "Use one of those, or leave it blank."
        firsts.reject("step", ~step.is_in(["max", "min"]), "{value} is not Max or Min.", remedy)
        enveloped = step.is_not_null().to_numpy()
    return pl.DataFrame(
        {
            "member": firsts.text("member"),
            "case": firsts.text("case")
            if "case" in columns
            else pl.repeat(ONLY_CASE, len(start), eager=True),
            "start": start,
            "count": np.diff(start, append=len(changed)),
            "enveloped": enveloped,
            "stationless": np.zeros(len(start), bool) if stationless is None else stationless[start],
        }
    )


def _compression(columns: Columns, values: dict[str, Floats], axial: str | None, faults: Faults) -> Floats:
    signs = {"compression": 1.0, "tension": -1.0, "axial": -1.0 if axial == "tension" else 1.0}
    if "axial" in columns and axial is None:
        faults.add(
            columns.table.source,
            "the name does not say whether compression or tension is positive.",
            "Rename it compression_kn or tension_kn, or give --axial compression or --axial tension.",
            column=columns.header("axial"),
        )
    present = [name for name in signs if name in columns] or ["compression"]
    total = values[present[0]]
    if signs[present[0]] < 0:
        np.negative(total, out=total)
    for name in present[1:]:
        remedy = "Give one axial force a row. Put an envelope's two extremes on two rows."
        columns.reject(
            name, (total != 0) & (values[name] != 0), "{value} is a second axial force in this row.", remedy
        )
        total += signs[name] * values[name]
    return total


def _settle_blanks(table: ForceTable, blanks: dict[str, Mask | None]) -> None:
    """A force blank throughout a case is zero, a gap in a diagram is a fault, and no forces is no case."""
    columns, fragments = table.columns, table.fragments
    axial = [name for name in ("compression", "tension", "axial") if name in blanks]
    absent = [] if axial else ["axial force"]
    absent += [
        label for name, label in (("mx", "mx"), ("my", "my"), ("torque", "torsion")) if name not in blanks
    ]
    if absent:
        table.zeros.append(f"{columns.table.source} has no column for {', '.join(absent)}: taken as zero.")
    if len(axial) > 1:  # one of them is enough on each row
        masks = [blanks.pop(name) for name in axial]
        known = [mask for mask in masks if mask is not None]
        blanks[axial[0]] = np.logical_and.reduce(known) if len(known) == len(masks) else None
    if fragments.is_empty() or all(mask is None for mask in blanks.values()):
        return

    start, count = fragments["start"].to_numpy(), fragments["count"].to_numpy()
    empty = np.ones(len(start), bool)
    for name, blank in blanks.items():
        if blank is None:
            empty[:] = False
            continue
        counted = fragments.with_columns(filled=count - np.add.reduceat(blank, start, dtype=np.int64))
        unused = counted.select(pl.col("filled").sum().over("member", "case") == 0).to_series().to_numpy()
        in_diagram = ~unused & ~fragments["stationless"].to_numpy()
        remedy = "Fill it in, or leave the column blank on every row of this member and case."
        columns.reject(
            name, blank & np.repeat(in_diagram, count), "this blank is a gap in a force diagram.", remedy
        )
        empty &= unused
        if zeroed := fragments.filter(unused).drop_nulls("case").select("member", "case").n_unique():
            taken = "found from the moments" if name in ("vy", "vx") else "taken as zero"
            table.zeros.append(
                f"{columns.table.source}: {columns.header(name)} is blank for {zeroed} member cases: {taken}."
            )
    table.fragments = fragments.filter(~empty)
