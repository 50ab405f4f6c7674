"""Screens members against their hot-rolled candidates."""

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.catalog.shapes import BARS, CHS, ONE_FLANGE
from steelsieve.checks.batches import Batch, failing_verdicts, run_batches
from steelsieve.checks.detailed.choice import needs_detail
from steelsieve.checks.detailed.varying import VARIES
from steelsieve.checks.job import Job
from steelsieve.checks.subsets import only
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.nzs3404.amplification import buckling_flexibility
from steelsieve.kernels.nzs3404.detailed.numbers import CHECK_COUNT
from steelsieve.kernels.nzs3404.restraints import Restrained, greatest_amplification, restraint_force
from steelsieve.kernels.nzs3404.screening import detail_members, screen_members
from steelsieve.kernels.records import MAJOR
from steelsieve.loads.depths import DEPTHS


def screen_hot_rolled(job: Job, *, in_detail: bool) -> tuple[np.ndarray, np.ndarray]:
    """Each member's SUMMARY, and a row for each member and candidate: its verdict, then any by check.

    `in_detail`, each member must have one candidate.
    """
    summaries, verdicts = _screen_plainly(job, in_detail=in_detail)
    counts = np.take(
        [len(rows) for rows in job.load_set.selections], job.load_set.members["selection"].to_numpy()
    )
    detailed = needs_detail(job, summaries)
    if detailed.any():
        from steelsieve.checks.detailed.screening import screen_detailed

        some = replace(only(job, np.flatnonzero(detailed)), progress=job.progress)
        verdicts[np.repeat(detailed, counts)] = screen_detailed(
            some, summaries[detailed], in_detail=in_detail
        )
    add_restraint_forces(job, summaries, np.repeat(np.arange(len(counts)), counts), verdicts[:, 0])
    return summaries, verdicts


def _flanges(sections: pl.DataFrame) -> np.ndarray:
    """The lever arm, and the greater share of axial force. Without two flanges, stress blocks serve."""
    d, shape = pl.col("d"), pl.col("shape")
    lever = (
        pl.when(shape.is_in([CHS, *BARS])).then(2 * pl.col("Sx") / pl.col("Ag"))
        .when(shape.is_in(ONE_FLANGE)).then(d * 2 / 3)
        .otherwise(d - (pl.col("tf") + pl.col("tf2")) / 2)
    )  # fmt: skip
    return sections.select(lever=lever, share=0.5 + (pl.col("yT") / d - 0.5).abs()).to_numpy().T


def add_restraint_forces(
    job: Job, summaries: np.ndarray, member_of: np.ndarray, verdicts: np.ndarray
) -> None:
    verdicts["restraint_force"] = restraint_force(
        restraint_actions(job, summaries, member_of, verdicts["row"])
    )


def restraint_actions(job: Job, summaries: np.ndarray, member_of: np.ndarray, rows: np.ndarray) -> Restrained:
    """For each member and catalogue row, from the member's greatest moment and compression."""
    records, compression = job.load_set.records, summaries["compression"]
    levers, shares = (each[rows] for each in _flanges(job.catalogue.frame))
    Le = records["le"][:, MAJOR]
    Ix_to_buckle = compression * records["amplify"] * Le**2 * buckling_flexibility(1.0, 1.0)
    n_om = Ix_to_buckle[member_of] / job.catalogue.frame["Ix"].to_numpy()[rows]
    Mx = summaries["Mx"][member_of] * greatest_amplification(records["delta_s"][member_of, MAJOR], n_om)
    if job.load_set.members.select(VARIES.any()).item():
        # The greatest moment is taken on the least depth.
        least = job.load_set.members.select(pl.min_horizontal(DEPTHS)).to_series().to_numpy()[member_of]
        depths = job.catalogue.frame["d"].to_numpy()[rows]
        levers = np.maximum(levers - np.fmax(depths - least, 0.0), 1.0)
    return Restrained(Mx, compression[member_of], levers, shares)


def _screen_plainly(job: Job, *, in_detail: bool) -> tuple[np.ndarray, np.ndarray]:
    packed = pack_tiles(job.catalogue.frame, job.load_set.selections)
    candidates = packed.candidates[job.load_set.members["selection"].to_numpy()]
    starts = np.concatenate([[0], np.cumsum(candidates["count"])])
    verdicts, each = (
        failing_verdicts(int(starts[-1])),
        failing_verdicts((len(candidates), CHECK_COUNT * in_detail)),
    )
    each["utilisation"] = 0.0

    def work(batch: Batch) -> None:
        own = verdicts[starts[batch.members.start] : starts[batch.members.stop]]
        screen_members(batch.tiles, candidates[batch.members], batch.demands, batch.bounds, own)
        if in_detail:
            detail_members(batch.tiles, candidates[batch.members], batch.demands, each[batch.members])

    summaries = run_batches(job, job.load_set.records, np.arange(len(candidates)), packed.tiles, work)
    return summaries, np.hstack([verdicts[:, None], each]) if in_detail else verdicts[:, None]
