"""The columns behind the schedule, the frame and each member's result."""

import numpy as np
import polars as pl

from steelsieve.checks.job import Outcome
from steelsieve.checks.results import FAIL, NO_SECTION, NOT_COVERED, PASS
from steelsieve.report.page.packing import Columns, thousandths
from steelsieve.report.sheet.outline import outline_of

COORDINATES = [f"{axis}_{end}" for end in ("start", "end") for axis in "xyz"]
_TEXT = "member group section grade status check clause case notes next_lighter next_lighter_reason".split()
_FIGURES = "studs stud_spacing_mm precamber_mm transverse_needed_mm2_per_m screened_frequency_hz".split()
_SEVERITY = {FAIL: 0, NO_SECTION: 0, NOT_COVERED: 1, PASS: 2}


def worst_first(outcome: Outcome) -> np.ndarray:
    """Members' indices: those that fail, those not covered, then the rest, each by falling utilisation."""
    order = pl.arg_sort_by(
        pl.col("status").replace_strict(_SEVERITY),
        "utilisation",
        "member",
        descending=[False, True, False],
        nulls_last=True,
    )
    return outcome.table.select(order).to_series().to_numpy()


def _floats(series: pl.Series) -> np.ndarray:
    return series.cast(pl.Float64).to_numpy()


def has_coordinates(outcome: Outcome) -> bool:
    members = outcome.job.load_set.members
    return all(name in members and members[name].is_not_null().any() for name in COORDINATES)


def member_columns(outcome: Outcome) -> Columns:
    table, facts = outcome.table, outcome.facts
    records = outcome.job.load_set.records
    columns: Columns = {name: table[name] for name in _TEXT if name in table}
    columns |= {
        "utilisation": thousandths(_floats(table["utilisation"]), outcome.job.limit),
        "mass_kg": _floats(table["mass_kg"]),
        "x_m": _floats(table["x_m"]),
        "length": _floats(facts["length"]).astype(np.float32),
        "x_in_run": _floats(facts["x"]).astype(np.float32),
        "row": facts["row"].to_numpy().astype(np.int32),
        "given_row": facts["given_row"].fill_null(-1).to_numpy().astype(np.int32),
        "worst_first": worst_first(outcome).astype(np.uint32),
    }
    columns |= {name: _floats(table[name]) for name in _FIGURES if name in table}
    columns |= {name: records[name].astype(np.float32) for name in ("start", "end", "run_length")}
    columns |= {name: records[name].astype(np.uint32) for name in ("first_node", "end_node")}
    if has_coordinates(outcome):
        members = outcome.job.load_set.members
        # From the model's own corner, as survey coordinates in mm are too large for single precision.
        for axis in "xyz":
            ends = members.select(f"{axis}_start", f"{axis}_end").cast(pl.Float64)
            origin = np.nanmin(ends.to_numpy())
            columns |= {end.name: (_floats(end) - origin).astype(np.float32) for end in ends}
    return columns


def note_columns(outcome: Outcome) -> Columns:
    """For each of the outcome's notes, by number, which members have it."""
    return {str(number): outcome.facts[text].to_numpy() for number, (text, _) in enumerate(outcome.notes)}


def section_columns(outcome: Outcome) -> Columns:
    frame = outcome.job.catalogue.frame
    columns: Columns = {name: frame[name] for name in ("section", "grade", "shape")}
    shown = frame.with_row_index()[outcome.facts["row"].unique()].filter("cold_formed")
    paths = [outline_of(row).path for row in shown.iter_rows(named=True)]
    columns["centreline"] = pl.Series([""] * frame.height).scatter(
        shown["index"], pl.Series(paths, dtype=pl.String)
    )
    return columns | {name: _floats(frame[name]) for name in "mass_kg_m d b tf tw r t ri fy".split()}


def advice_columns(advice: pl.DataFrame) -> Columns:
    return {"member": advice["index"].to_numpy().astype(np.uint32), "text": advice["text"]}
