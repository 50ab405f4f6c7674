"""Designs composite beams, and finds natural frequencies, for pairs of a member and a section."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.catalog import shapes
from steelsieve.checks.batches import in_batches
from steelsieve.checks.composite.loading import Load, Tracer, slab_loading, stage_loads
from steelsieve.checks.composite.packing import pack_beams, pack_sections
from steelsieve.checks.detailed.choice import DETAILED
from steelsieve.checks.job import Job
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.composite.connectors import FLANGE_EDGE
from steelsieve.kernels.nzs3404.composite.vibration import natural_frequency
from steelsieve.kernels.records import SAME_STATION
from steelsieve.loads.composite.cells import IS_EDGE, IS_SCREENED
from steelsieve.loads.depths import DEPTHS

LEAST_OUTSTAND = 550.0  # mm, 13.4.1.3

# Why a beam is outside 13.4, and is checked as bare steel: from its cells, then from its diagrams.
_BY_CELLS = {
    "a composite cantilever": pl.col("free_start") | pl.col("free_end"),
    "a composite beam with holes, intermediate stiffeners, a taper, a slope, hinges or a brace's details": (
        pl.any_horizontal(
            each for each in DETAILED if not set(each.meta.root_names()) <= {"bearing", "load_bearing"}
        )
    ),
    "a composite beam of category 1, 2 or 3 (13.4.11)": pl.col("category") != "4",
    f"an edge beam whose deck overhangs less than {LEAST_OUTSTAND:g} mm (13.4.1.3)": (
        IS_EDGE & (pl.col("deck") == "across") & (pl.col("slab_overhang") < LEAST_OUTSTAND)
    ),
    "studs nearer the edge than the slab is deep, without `stud_capacity_kn` (13.3.2.3(d))": (
        IS_EDGE
        & (pl.col("slab_overhang") + FLANGE_EDGE < pl.col("slab_depth"))
        & pl.col("stud_capacity").is_null()
    ),
}
_BY_DIAGRAMS = (
    "a composite beam whose moments have no known shape",
    "a composite beam that seems to have a support between its ends",
    "one concentrated load, without `effective_width_mm` (13.4.2)",
    "a composite beam with no forces in the `wet`, `construction` or `uls` combinations",
    "a beam that a `construction` combination lifts off its props",
)
OUTSIDE = (*_BY_CELLS, *_BY_DIAGRAMS)

# Given the slice of the pairs, the DESIGN of each, and whether each reason in OUTSIDE applies to it.
Take = Callable[[slice, np.ndarray, np.ndarray], None]


def members_where(job: Job, condition: pl.Expr) -> np.ndarray:
    return job.load_set.members.select(condition.fill_null(False)).to_series().to_numpy()


def outside_by_cells(job: Job) -> np.ndarray:
    """By member and reason."""
    return job.load_set.members.select(**_BY_CELLS).fill_null(False).to_numpy()


def outside_by_diagrams(batch: c.Batch) -> np.ndarray:
    diagrams = batch.diagrams
    present, role = diagrams["end_point"] > diagrams["first_point"], diagrams["role"]
    final = present & (role == c.ULTIMATE)
    lacking = [
        (role == each).any(axis=1) & ~(present & (role == each)).any(axis=1)
        for each in (c.ULTIMATE, c.CONSTRUCTION, c.WET)
    ]
    # Under a slight moment, such as wind's alone, the width and the place of the studs do not matter.
    sagging = np.where(final, diagrams["sagging"]["M"], 0.0)
    heavy = sagging > 0.5 * sagging.max(axis=1, keepdims=True)
    hogging = diagrams["hogging_before"]  # all of a diagram that does not sag
    in_span = np.minimum(hogging["x"] - hogging["start"], hogging["end"] - hogging["x"]) > SAME_STATION
    lifted = (role == c.CONSTRUCTION) & in_span & (hogging["M"] > diagrams["sagging"]["M"])
    return np.column_stack(
        [
            (diagrams["shape_unknown"] & (role != c.MASS)).any(axis=1),
            (final & diagrams["several_spans"]).any(axis=1),
            (heavy & diagrams["single_load"]).any(axis=1) & np.isinf(batch.beams["given_width"]),
            np.any(lacking, axis=0),
            lifted.any(axis=1) & (batch.beams["props"] > 0),
        ]
    )


def blank_designs(count: int) -> np.ndarray:
    """Not covered, until the kernel says otherwise."""
    designs = np.zeros(count, c.DESIGN)
    designs["rule"], designs["diagram"], designs["frequency"] = c.OTHER_SHAPE, -1, np.inf
    return designs


def _each_batch(
    job: Job, members: np.ndarray, loads: list[Load], work: Callable[[slice, c.Batch], None]
) -> None:
    beams, loading = pack_beams(job, members), slab_loading(job, loads)

    def trace(tracer: Tracer, some: slice) -> None:
        work(some, tracer.trace(members[some], beams[some]))

    quiet = replace(job, progress=None)
    in_batches(quiet, len(members), np.arange(len(members)), lambda: Tracer(job, loads, loading), trace)


def design_pairs(job: Job, member_of: np.ndarray, rows: np.ndarray, take: Take) -> None:
    """The pairs are of composite beams, in order of member. Each design's `diagram` names combinations."""
    from steelsieve.kernels.nzs3404.composite.design import design_beams

    members, starts, places = np.unique(member_of, return_index=True, return_inverse=True)
    starts, steels = np.append(starts, len(rows)), pack_sections(job.catalogue.frame)
    by_cells = outside_by_cells(job)[members]

    def work(some: slice, batch: c.Batch) -> None:
        own = slice(starts[some.start], starts[some.stop])
        pairs = np.column_stack([places[own] - some.start, rows[own]]).astype(np.int64)
        designs = blank_designs(len(pairs))
        design_beams(batch, steels, pairs, job.limit, designs)
        designs["diagram"] = np.append(batch.diagrams["combination"][0], -1)[designs["diagram"]]
        take(own, designs, np.hstack([by_cells[some], outside_by_diagrams(batch)])[pairs[:, 0]])

    _each_batch(job, members, stage_loads(job), work)


def bare_swings(job: Job) -> tuple[np.ndarray, np.ndarray]:
    """By member, where it is screened: the greatest `swing`, NaN without forces, and its combination."""
    count = job.load_set.members.height
    swings, combinations = np.full(count, np.nan), np.full(count, -1)
    members = np.flatnonzero(members_where(job, IS_SCREENED))
    loads = [load for load in stage_loads(job) if load.role == c.MASS]

    def work(some: slice, batch: c.Batch) -> None:
        diagrams = batch.diagrams
        present = (diagrams["end_point"] > diagrams["first_point"]).any(axis=1)
        swings[members[some]] = np.where(present, diagrams["swing"].max(axis=1), np.nan)
        combinations[members[some]] = diagrams["combination"][0, diagrams["swing"].argmax(axis=1)]

    if len(members) and loads:
        _each_batch(job, members, loads, work)
    return swings, combinations


def has_no_frequency(job: Job, member_of: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Whether a pair's stiffness is other than its catalogue Ix."""
    other = pl.col("cold_formed") | pl.col("shape").is_in([shapes.ANGLE, *shapes.SPACED])
    changed = pl.any_horizontal(pl.col("slope") != 0, pl.col(*DEPTHS, "web_hole_depth") > 0)
    by_section = job.catalogue.frame.select(other).to_series().to_numpy()
    return np.asarray(by_section[rows] | members_where(job, changed)[member_of])


def bare_frequencies(job: Job, swings: np.ndarray, member_of: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Infinite where nothing bends the member, and NaN where it is not found."""
    with np.errstate(divide="ignore"):
        found = natural_frequency(swings[member_of], job.catalogue.frame["Ix"].to_numpy()[rows])
    return np.where(has_no_frequency(job, member_of, rows), np.nan, found)
