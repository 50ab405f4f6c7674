"""Reads ETABS's Element Forces tables."""

import re
from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.kernels.records import Forces
from steelsieve.loads.cases import COMBINED, SEISMIC, UNFACTORED
from steelsieve.loads.etabs_tables import NAME
from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.loads.forces import ForceTable, read_forces
from steelsieve.loads.member_cells import read_member_cells
from steelsieve.loads.members import MemberTable
from steelsieve.tables import Columns, Faults, Field

_FORCE_FIELDS = (
    NAME,
    Field("case", None, ("Output Case",)),
    Field("x", LENGTH, ("Station",)),
    Field("tension", FORCE, ("P",)),
    Field("vy", FORCE, ("V2",)),
    Field("vx", FORCE, ("V3",)),
    Field("torque", MOMENT, ("T",)),
    Field("my", MOMENT, ("M2",)),
    Field("mx", MOMENT, ("M3",)),
)
REQUIRED = (*_FORCE_FIELDS, Field("Case Type"))
STEP = Field("step", aliases=("Step Type",))
_MODE_SHAPES = r"(?i)mod(?:al|eigen|ritz)$|buckling"


def read_element_forces(whole: Columns, faults: Faults, remarks: list[str]) -> ForceTable:
    labels = pl.DataFrame(
        {
            "case": whole.text("case"),
            "type": whole.text("Case Type").fill_null(""),
            "step": whole.text("step").str.to_lowercase(),
        }
    )
    modal = labels["type"].str.contains(_MODE_SHAPES) | labels["step"].eq_missing("mode")
    if modal.any():
        names = labels["case"].filter(modal).unique().sort().drop_nulls()
        remarks.append(f"Mode shapes are not design actions, and were skipped: {', '.join(names)}.")
    labels = labels.filter(~modal)
    design = whole.table.part([whole.header(field.name) for field in _FORCE_FIELDS], (~modal).arg_true())
    # Steps of one case are alternatives, so like Max and Min rows they are enveloped.
    enveloped = labels.select(step=pl.when(pl.col("step").is_not_null()).then(pl.lit("max")))
    design = replace(design, frame=design.frame.hstack(enveloped))
    table = read_forces(Columns(design, (*_FORCE_FIELDS, STEP), faults), None, faults)
    # In ETABS each shear is minus the slope of its moment.
    table.forces = table.forces._replace(Vy=-table.forces.Vy, Vx=-table.forces.Vx)

    only_max = (pl.col("step") == "max").any() & ~(pl.col("step") == "min").any()
    by_case = labels.drop_nulls("case").group_by("case").agg(pl.col("type").first(), unsigned=only_max)
    table.kinds.update((case, _kind(case_type)) for case, case_type, _ in by_case.iter_rows())
    _add_missing_minima(table, by_case.filter("unsigned")["case"].to_list())
    return table


def _kind(case_type: str) -> str:
    if case_type.lower().startswith("comb"):
        return COMBINED
    return SEISMIC if re.search(r"(?i)spec|hist", case_type) else UNFACTORED


def _add_missing_minima(table: ForceTable, cases: list[str]) -> None:
    """A spectrum case gives only Max rows, all positive. Each force acts in both directions."""
    if cases:
        x, *actions = table.forces
        opposite = table.fragments.filter(pl.col("case").is_in(cases)).with_columns(pl.col("start") + len(x))
        table.forces = Forces(np.tile(x, 2), *(np.concatenate([action, -action]) for action in actions))
        table.fragments = pl.concat([table.fragments, opposite])


def members_in(table: ForceTable, kind: str) -> MemberTable:
    """The members that a force table names. Stations cover the clear length, so only suggest the length."""
    fragments = table.fragments.filter(pl.col("start") < table.columns.table.frame.height)
    rows = fragments.select("member", row=pl.int_ranges("start", pl.col("start") + pl.col("count")))
    rows = rows.explode("row")
    seen = (
        rows.with_columns(x=pl.Series(table.forces.x).gather(rows["row"]))
        .group_by("member", maintain_order=True)
        .agg(pl.col("row").first(), length=pl.col("x").min() + pl.col("x").max())
    )
    columns = table.columns.part(["member"], seen["row"])
    # A column's stations stop under the beam at its top, which nothing in this table shows.
    usable = (seen["length"] > 0) & (kind != "Column")
    cells = read_member_cells(columns).with_columns(
        exported=True, is_column=kind == "Column", station_length=pl.when(usable).then(seen["length"])
    )
    return MemberTable(columns, cells)
