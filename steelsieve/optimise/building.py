"""`optimise` over the catalogue: a row for each design on a building's front."""

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.optimised import HEADERS, Optimised
from steelsieve.checks.results import FAIL, PASS, conclude, gather_facts, verdict_frame
from steelsieve.loads.options import DEPTH, EXACT, MASS, OPTUNA
from steelsieve.optimise.designs import Choice, Chooser, broken_rules
from steelsieve.optimise.goals import Goals
from steelsieve.optimise.offers import Offers, find_offers, group_of, sized_cells, stacked_pairs
from steelsieve.optimise.sizing import TIMED_OUT, conclude_choice, mark_broken
from steelsieve.tables import InputError

_VERDICT = dict.fromkeys(("status", "check", "notes"), pl.String)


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
            **pl.DataFrame(_verdicts(job, offers, choices, first), _VERDICT, orient="row").to_dict(),
            search=pl.when(pl.col("gap_percent") > 0).then(pl.lit(TIMED_OUT)).otherwise(pl.lit(EXACT)),
            gap_percent="gap_percent",
            sections="sections",
        )
    )
    members = first.table.select("member", "group", "section", "grade", *sized_cells(first.table))
    return Optimised(table, replace(first, job=job), members, goals.aims)


def _verdicts(
    job: Job, offers: Offers, choices: list[Choice], first: Outcome
) -> list[tuple[str, str | None, str]]:
    """Each design has its own, as a member may be covered in one section and not in another."""
    found = [_verdict(first.table)]
    if len(choices) > 1:
        used = np.flatnonzero(np.isin(offers.slot_of, np.concatenate([each.slots for each in choices])))
        verdicts = verdict_frame(job, offers.verdicts[used])
        table = conclude(
            job, gather_facts(job, offers.summaries, offers.member_of[used], verdicts), FAIL
        ).table
        # A group with no section, or a rule that cannot be kept, is the same in every design.
        has_section = pl.Series(np.isin(group_of(job), offers.slots["group"].gather(choices[0].slots)))
        common = first.table.filter(~has_section | (pl.col("status") == FAIL))
        for choice in choices[1:]:
            own = table.filter(np.isin(offers.slot_of[used], choice.slots))
            own = own.join(common, on="member", how="anti")
            found.append(_verdict(pl.concat([common, own], how="diagonal_relaxed")))
    return found


def _verdict(members: pl.DataFrame) -> tuple[str, str | None, str]:
    """The status of the whole, with the check and notes of the worst member that does not pass."""
    failing = members.filter(pl.col("status") != PASS).sort(
        "utilisation", "member", descending=[True, False], nulls_last=True
    )
    if failing.is_empty():
        return PASS, None, ""
    worst = failing.row(0, named=True)
    others = f" ({failing.height - 1:,} more do not pass)" * (failing.height > 1)
    note = f"{worst['member']}: {worst['notes']}{others}"
    if members["mass_kg"].has_nulls():
        note += "; totals leave out the members with no section"
    return worst["status"], worst["check"], note
