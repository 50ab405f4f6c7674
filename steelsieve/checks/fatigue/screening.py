"""Packs members and candidates for the fatigue kernel, and runs it."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.batches import in_batches, run_batches
from steelsieve.checks.diagrams import plain_diagrams
from steelsieve.checks.dormant import only_awake
from steelsieve.checks.fatigue import classifying, stresses
from steelsieve.checks.fatigue import names as n
from steelsieve.checks.job import Job
from steelsieve.checks.pairs import Pairs, pairs_of
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.fatigue import records as r
from steelsieve.kernels.fatigue.assessment import assess_members
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed.twist.threshold import TORSION_THRESHOLD
from steelsieve.loads.fatigue.settling import CLASSIFIED

# Stations added to those of the diagrams, as the difference of two can peak where neither does.
DIVISIONS = 32
_SHEAR_YIELD = 0.6  # of fy


class Assessed(NamedTuple):
    """Pair by pair."""

    details: np.ndarray  # DETAIL
    facts: pl.DataFrame  # `classified`, `asked`, `category`, `loaded`, and the `uncovered` rule or 0


def _pack(job: Job, pairs: Pairs) -> tuple[np.ndarray, pl.DataFrame]:
    fields = {
        "per": pl.concat_arr(stresses.unit_stresses()),
        "category": pl.concat_arr(
            each.cast(pl.Float64).fill_null(np.nan) for each in classifying.references()
        ),
        "phi": classifying.phi(),
        "thickness": classifying.thickness(),
        "fy": pl.col("fy"),
        "stress_factor": pl.col("stress_factor").fill_null(1.0),
        "truss_factor": classifying.truss_factor(),
        "circular": stresses.ROUND,
        "principal": classifying.uses_principal_stress(),
        "cold_formed": stresses.COLD,
    }
    facts = {
        "classified": CLASSIFIED,
        "asked": classifying.asked_category(),
        "category": classifying.category(),
        "uncovered": classifying.uncovered(),
        "eccentric": classifying.is_eccentric(),
        "closed": stresses.CLOSED,
        "thickest": pl.col("thickest"),
    }
    # Most members share their cells, so each distinct set of them meets each section once.
    sections, members = stresses.section_columns(job.catalogue.frame), job.load_set.members
    used = {name for each in (*fields.values(), *facts.values()) for name in each.meta.root_names()}
    cells = members.select(sorted((used | stresses.CELLS) - set(sections.columns)))
    kind = cells.select(pl.struct(pl.all()).rank("dense")).to_series().to_numpy().astype(np.int64)
    _, first, back = np.unique(kind[pairs.member] * sections.height + pairs.row, True, True)
    table = cells[pairs.member[first]].hstack(sections[pairs.row[first]])
    details = np.zeros(table.height, r.DETAIL)
    for column in table.select(**fields):
        details[column.name] = column.to_numpy()
    return details[back], table.select(**facts)[back]


def sample(job: Job, members: slice) -> r.Sampled:
    """The diagrams and stations of these members. Their spans' details are left for the caller."""
    combinations, load_set = job.load_set.provisions["fatigue"].combinations, job.load_set
    records, states = load_set.records[members], np.array([*combinations, -1])
    each = replace(job, load_set=replace(load_set, records=np.repeat(records, len(states))))
    points, point_starts, _, _ = plain_diagrams(only_awake(each, combinations), np.tile(states, len(records)))
    evenly = np.linspace(records["start"], records["end"], DIVISIONS + 1, axis=1)
    counts = np.append(np.diff(point_starts[:: len(states)]), np.full(len(records), DIVISIONS + 1))
    owner = np.repeat(np.tile(np.arange(len(records)), 2), counts)
    x = np.append(points["x"], evenly).clip(records["start"][owner], records["end"][owner])
    order = np.lexsort((x, owner))
    kept = order[(np.diff(owner[order], prepend=-1) != 0) | (np.diff(x[order], prepend=-1.0) != 0)]
    spans, starts = np.zeros(len(records), r.SPAN), np.searchsorted(owner[kept], np.arange(len(records) + 1))
    spans["first_station"], spans["end_station"] = starts[:-1], starts[1:]
    for name in ("first_event", "end_event"):
        spans[name] = load_set.members[name][members].to_numpy()
    return r.Sampled(spans, points, point_starts, x[kept], np.zeros(len(states), r.STATE))


def diagram_traits(job: Job) -> np.ndarray:
    """By member, of any fatigue combination. These often have cases that no other combination has."""
    states, records = only_awake(job, job.load_set.provisions["fatigue"].combinations), job.load_set.records
    no_tiles = pack_tiles(job.catalogue.frame, [np.zeros(0, np.int64)]).tiles
    return run_batches(states, records, np.arange(len(records)), no_tiles, lambda _: None)["traits"]


def assess(job: Job) -> Assessed:
    """Every member of the job has events."""
    pairs, count = pairs_of(job), job.load_set.members.height
    details, facts = _pack(job, pairs)
    starts, loaded = np.searchsorted(pairs.member, np.arange(count + 1)), np.zeros(count, bool)

    def work(_: None, some: slice) -> None:
        batch = sample(job, some)
        batch.spans["first_detail"], batch.spans["end_detail"] = starts[:-1][some], starts[1:][some]
        loaded[some] = np.diff(batch.point_starts[:: len(batch.states)]) > 0
        with np.errstate(all="ignore"):  # as when compiled
            assess_members(batch, job.load_set.provisions["fatigue"].events, details, batch.states.copy())

    in_batches(replace(job, progress=None), count, np.arange(count), lambda: None, work)
    twist = details["swing"][:, r.TORQUE] * details["per"][:, r.TORQUE]
    warps = pl.Series(twist > TORSION_THRESHOLD * PHI * _SHEAR_YIELD * details["fy"]) & ~pl.col("closed")
    uncovered = (
        pl.when(pl.col("uncovered") != 0).then("uncovered")
        .when(pl.col("eccentric") & pl.Series(details["swing"][:, r.N] > 0.0)).then(n.ECCENTRIC)
        .when(warps).then(n.WARPING)
        .otherwise(0)
    )  # fmt: skip
    return Assessed(details, facts.with_columns(uncovered=uncovered, loaded=loaded[pairs.member]))
