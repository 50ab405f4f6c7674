"""`optimise` over the catalogue: a row for each design on a building's front."""

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.optimised import HEADERS, Optimised
from steelsieve.checks.results import PASS
from steelsieve.loads.options import DEPTH, EXACT, MASS, OPTUNA
from steelsieve.optimise.designs import Chooser, broken_rules
from steelsieve.optimise.goals import Goals
from steelsieve.optimise.offers import find_offers, stacked_pairs
from steelsieve.optimise.sizing import TIMED_OUT, conclude_choice, mark_broken
from steelsieve.tables import InputError


def optimise_building(job: Job, goals: Goals, *, by_variety: bool) -> Optimised:
    if goals.search == OPTUNA:
        problem = "a building's front is solved exactly, by HiGHS."
        raise InputError.single(goals.place("search"), problem, "Leave out --search and --storage.")
    stacks, offers = stacked_pairs(job, goals), find_offers(job, goals)
    chooser = Chooser(offers.slots, stacks, goals)
    if len(goals.aims) == 2:
        choices = chooser.by_two_aims()
    else:
        choices = chooser.by_variety() if by_variety else [chooser.best()]
    # What keeps one design from passing keeps them all, so only the first is worked in full.
    first = conclude_choice(job, offers, choices[0], goals, [])
    first = mark_broken(first, broken_rules(offers.slots, choices[0], stacks, goals))

    sections = job.catalogue.frame.select("section", "grade")
    name = pl.when(pl.col("grade").n_unique().over("point", "section") > 1)
    label = name.then(pl.format("{} ({})", "section", "grade")).otherwise("section")
    point = np.repeat(np.arange(len(choices)), [len(each.slots) for each in choices])
    taken = offers.slots[np.concatenate([each.slots for each in choices])].with_columns(point=point)
    taken = taken.hstack(sections[taken["row"]]).with_columns(label=label)
    totals = {HEADERS[aim]: pl.col(aim).sum().round(3).fill_nan(None) for aim in goals.measures}
    if DEPTH in goals.aims:
        mean = (pl.col(DEPTH) * pl.col("length")).sum() / pl.col("length").sum()
        totals |= {HEADERS[DEPTH]: pl.col(DEPTH).max(), "mean_depth_mm": mean}
    points = taken.group_by("point").agg(
        sizes=pl.col("row").n_unique().cast(pl.Int64),
        **totals,
        utilisation=pl.col("utilisation").max(),
        sections=pl.col("label").sort_by("per_metre", "label").unique(maintain_order=True).str.join(", "),
    )
    gaps = pl.DataFrame({"gap_percent": [100 * each.gap for each in choices]}).with_row_index("point")
    mass = pl.col(HEADERS[MASS])
    table = (
        gaps.cast({"point": pl.Int64})
        .join(points, on="point", how="left", maintain_order="left")
        .select(
            "sizes",
            *totals,
            extra_mass_percent=100 * (mass / mass.min() - 1),
            utilisation="utilisation",
            **_verdict(first),
            search=pl.when(pl.col("gap_percent") > 0).then(pl.lit(TIMED_OUT)).otherwise(pl.lit(EXACT)),
            gap_percent="gap_percent",
            sections="sections",
        )
    )
    members = first.table.select("member", "group", "section", "grade")
    return Optimised(table, replace(first, job=job), members, goals.aims)


def _verdict(outcome: Outcome) -> dict[str, pl.Expr]:
    """The status of the whole, with the worst member that does not pass."""
    failing = outcome.table.filter(pl.col("status") != PASS).sort(
        "utilisation", "member", descending=[True, False], nulls_last=True
    )
    if failing.is_empty():
        return {"status": pl.lit(PASS), "check": pl.lit(None, pl.String), "notes": pl.lit("")}
    worst = failing.row(0, named=True)
    others = f" ({failing.height - 1:,} more do not pass)" * (failing.height > 1)
    note = f"{worst['member']}: {worst['notes']}{others}"
    if outcome.table["mass_kg"].has_nulls():
        note += "; totals leave out the members with no section"
    return {
        "status": pl.lit(worst["status"]),
        "check": pl.lit(worst["check"], pl.String),
        "notes": pl.lit(note),
    }
