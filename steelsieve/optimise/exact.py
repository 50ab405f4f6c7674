"""`size`: the lightest passing candidate of each group, by complete search."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.batches import Batch, failing_verdicts, run_batches
from steelsieve.checks.detailed.choice import needs_detail
from steelsieve.checks.detailed.web_notes import lighter_rescued
from steelsieve.checks.hot_rolled import add_restraint_forces
from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.kinds import cold_formed_members
from steelsieve.checks.notes import Note
from steelsieve.checks.provisions import affected
from steelsieve.checks.results import NO_SECTION, conclude, gather_facts, verdict_frame
from steelsieve.checks.subsets import only
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.nzs3404.sizing import GROUP, size_groups
from steelsieve.kernels.verdicts import SUMMARY
from steelsieve.loads.wording import utilisation_text
from steelsieve.optimise.by_screening import pick_lightest

_SCREENED_AT_ONCE = 50_000  # members, to bound the memory that their verdicts take


class Search(NamedTuple):
    """By member: its SUMMARY, and its VERDICT on the chosen and next lighter sections."""

    summaries: np.ndarray
    chosen: np.ndarray
    lighter: np.ndarray


def size(
    job: Job, found: Search | None = None, method: str = "exact", notes: tuple[Note, ...] = ()
) -> Outcome:
    """`found` stands in for the search, where another `method` has chosen."""
    summaries, chosen, lighter = found or search(job)
    lighter_frame = verdict_frame(job, lighter).select(pl.all().name.prefix("lighter_"))
    facts = gather_facts(
        job, summaries, np.arange(len(chosen)), verdict_frame(job, chosen).hstack(lighter_frame)
    )
    facts = facts.with_columns(found=pl.col("passes").all().over("group_number"))
    sized = pl.col("found") & pl.col("checked").any().over("group_number")
    no_section = Note(
        "no candidate passes: the row shows the heaviest that fits",
        ~pl.col("found"),
        pl.when("passes")
        .then(pl.format("no candidate passes for the whole group: this row shows {}", "section"))
        .otherwise(pl.format("no candidate passes: this row shows {}", "section")),
    )
    extra = {name: pl.when(sized).then(name) for name in ("section", "grade", "mass_kg")} | {
        "next_lighter": pl.when(sized).then("lighter_section"),
        "next_lighter_reason": pl.when(sized & pl.col("lighter_section").is_not_null()).then(
            _why_lighter_fails()
        ),
        "search": pl.lit(method),
    }
    return conclude(job, facts, NO_SECTION, extra, (no_section, lighter_rescued(), *notes))


def _why_lighter_fails() -> pl.Expr:
    """The worst failure of the next lighter section among the members of the group."""
    ratio = pl.when(~pl.col("lighter_by_rule")).then(utilisation_text(pl.col("lighter_utilisation")))
    reason = pl.concat_str(
        "lighter_check",
        pl.format(" ({})", "lighter_clause"),
        pl.format(" at {}", ratio),
        pl.format(" in {}", "lighter_case"),
        pl.when(pl.len().over("group_number") > 1).then(pl.format(", member {}", "member")),
        ignore_nulls=True,
    )
    worst_first = ["lighter_passes", -pl.col("lighter_utilisation"), "member"]
    return reason.first().over("group_number", order_by=worst_first)


def search(job: Job) -> Search:
    """Plain groups are walked by mass. Any other has all its candidates screened."""
    members = job.load_set.members
    count, groups = members.height, members["group_number"].to_numpy()
    limited = members["max_slenderness"].is_not_null().to_numpy()
    screened = np.isin(groups, groups[cold_formed_members(job) | limited | affected(job)])
    whole = Search(np.zeros(count, SUMMARY), failing_verdicts(count), failing_verdicts(count))

    def take(some: np.ndarray, method: Callable[[Job], tuple[np.ndarray, ...]]) -> None:
        for into, found in zip(whole, method(replace(only(job, some), progress=job.progress)), strict=True):
            into[some] = found

    if not screened.any():
        whole = _walk_by_mass(job)
    elif not screened.all():
        take(np.flatnonzero(~screened), _walk_by_mass)
    # Only the walk's reduction shows whether a member has the axial force or torsion that calls for more.
    screened |= np.isin(groups, groups[needs_detail(job, whole.summaries, whole.chosen["row"])])
    # Groups are numbered by their first members, so a part is about this many members.
    part = np.where(screened, groups // _SCREENED_AT_ONCE, -1)
    for number in np.unique(part[screened]):
        take(np.flatnonzero(part == number), pick_lightest)
    return whole


def _walk_by_mass(job: Job) -> Search:
    members = job.load_set.members
    order = np.argsort(members["group_number"].to_numpy(), kind="stable")
    starts = np.flatnonzero(np.diff(members["group_number"].to_numpy()[order], prepend=-1))
    walk = _walk_plainly
    if "seismic" in job.load_set.provisions:
        from steelsieve.checks.seismic.provision import walks_with_actions

        if walks_with_actions(job):
            from steelsieve.optimise import seismic_walk

            walk = seismic_walk.walk
    summaries, chosen, lighter = walk(job, order, starts)
    back = np.argsort(order)
    found = Search(summaries[back], chosen[back], lighter[back])
    add_restraint_forces(job, found.summaries, np.arange(len(back)), found.chosen)
    return found


def _walk_plainly(
    job: Job, order: np.ndarray, starts: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    members = job.load_set.members
    packed = pack_tiles(job.catalogue.frame, job.load_set.selections)
    offered = packed.candidates[members["selection"].to_numpy()[order[starts]]]
    groups = np.zeros(len(starts), GROUP)
    groups["first_member"], groups["end_member"] = starts, np.append(starts[1:], len(order))
    groups["first_tile"], groups["count"] = offered["first_tile"], offered["count"]
    chosen, lighter = failing_verdicts(len(order)), failing_verdicts(len(order))

    def work(batch: Batch) -> None:
        some = batch.members
        own = groups[slice(*np.searchsorted(starts, [some.start, some.stop]))].copy()
        own["first_member"] -= some.start
        own["end_member"] -= some.start
        size_groups(batch.tiles, own, batch.demands, batch.bounds, job.limit, chosen[some], lighter[some])

    return run_batches(job, job.load_set.records[order], starts, packed.tiles, work), chosen, lighter
