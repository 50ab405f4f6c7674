"""The same job for fewer members, or other sections."""

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.catalog import UnknownName
from steelsieve.checks.job import Job


def only(job: Job, members: np.ndarray) -> Job:
    """The job for some members, by index, renumbered in that order. Give whole groups to size them."""
    load_set = job.load_set
    frame = load_set.members[members].with_columns(index=pl.int_range(pl.len()))
    return replace(
        job, load_set=replace(load_set, members=frame, records=load_set.records[members]), progress=None
    )


def with_selections(job: Job, selections: list[np.ndarray], selection: np.ndarray) -> Job:
    """The job with other candidates: lists of catalogue rows, and the index of each member's list."""
    frame = job.load_set.members.with_columns(selection=selection)
    return replace(job, load_set=replace(job.load_set, members=frame, selections=selections))


def with_sections(job: Job, rows: np.ndarray) -> Job:
    """The job with one catalogue row for each member, ready for `check`."""
    distinct, selection = np.unique(rows, return_inverse=True)
    return with_selections(job, list(distinct[:, None]), selection)


def with_alternatives(job: Job) -> Job:
    """For a job that checks given sections: each one among its candidates, or else its family."""
    catalogue, frame = job.catalogue, job.load_set.members
    keys = frame.select("given_row", "candidates")
    distinct = keys.unique(maintain_order=True).with_row_index("selection")
    selections = []
    for _, row, spec in distinct.iter_rows():
        family, grade = catalogue.frame.select("family", "grade").row(row)
        try:
            others = catalogue.candidates(spec or family, grade).rows
        except UnknownName:  # `check` has no need of candidates, so has not refused these
            others = np.array([row])
        selections.append(among(job, others, row))
    selection = keys.join(distinct, on=keys.columns, how="left", nulls_equal=True, maintain_order="left")[
        "selection"
    ]
    return with_selections(job, selections, selection.to_numpy())


def among(job: Job, others: np.ndarray, row: int) -> np.ndarray:
    """A list of catalogue rows with one more in it, lightest first."""
    rows = others if row in others else np.append(others, row)
    by_mass: np.ndarray = rows[np.argsort(job.catalogue.frame["mass_kg_m"].to_numpy()[rows], kind="stable")]
    return by_mass
