"""`size` with another aim or search, a limit on the number of sizes, or column stacks."""

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.job import Job, Outcome
from steelsieve.checks.notes import Note
from steelsieve.checks.optimised import HEADERS
from steelsieve.checks.results import FAIL, PASS, conclude, gather_facts, verdict_frame
from steelsieve.loads.options import DEPTH, EXACT, MASS, OPTUNA
from steelsieve.optimise import exact
from steelsieve.optimise.designs import Choice, Chooser, broken_rules
from steelsieve.optimise.goals import Goals
from steelsieve.optimise.offers import Offers, find_offers, group_of, stacked_pairs
from steelsieve.tables import InputError

TIMED_OUT = "time-limited"  # in place of `exact`


def size(job: Job, goals: Goals, identity: dict[str, str] | None = None) -> Outcome:
    """`identity` says what the problem is, for a stored study."""
    coupled = goals.max_sizes is not None or bool(goals.stacks)
    if len(goals.aims) == 2 and coupled:
        remedy = "Use `optimise` for the building's front, or give one aim."
        raise InputError.single(
            goals.place("minimise"), "two aims give each group a front of its own.", remedy
        )
    if goals.search == OPTUNA and (coupled or len(goals.aims) == 2):
        problem = "fronts, stacks and limits on the number of sizes are solved exactly."
        raise InputError.single(goals.place("search"), problem, "Leave out --search and --storage.")
    searched, notes = job, list[Note]()
    if goals.search == OPTUNA:
        from steelsieve.optimise.narrowing import narrow

        searched, remarks = narrow(job, goals, identity or {})
        notes = [Note(text, pl.lit(True)) for text in remarks]
    elif goals.aims == (MASS,) and not coupled:
        return with_measures(exact.size(job), goals)
    stacks, offers = stacked_pairs(job, goals), find_offers(searched, goals)
    if len(goals.aims) == 2:
        return with_measures(_fronts(job, offers, goals), goals)
    choice = Chooser(offers.slots, stacks, goals).best()
    outcome = conclude_choice(searched, offers, choice, goals, notes)
    return replace(mark_broken(outcome, broken_rules(offers.slots, choice, stacks, goals)), job=job)


def conclude_choice(job: Job, offers: Offers, choice: Choice, goals: Goals, notes: list[Note]) -> Outcome:
    """The results of `size`. A group with no passing section keeps the row that the exact search shows."""
    found, slots = exact.search(replace(job, progress=None)), offers.slots
    lightest = job.catalogue.frame["section"].gather(found.chosen["row"].clip(0))
    own_best = found.chosen["row"].copy()

    def take(into: np.ndarray, wanted: np.ndarray | pl.Series) -> None:
        mine = np.isin(offers.slot_of, wanted)
        into[offers.member_of[mine]] = offers.verdicts[mine]

    take(found.chosen, choice.slots)
    chosen = slots[choice.slots].select("group", chosen="per_metre")
    below = slots.join(chosen, on="group").filter(pl.col("per_metre") < pl.col("chosen")).sort("slot")
    lighter = failing_verdicts(len(found.chosen))
    take(lighter, below.filter(pl.col("group").is_last_distinct(), ~pl.col("passes"))["slot"])
    other = Note(
        "the aim or the rules take another section than the lightest that passes",
        pl.lit(pl.Series(own_best != found.chosen["row"])),
        pl.format("the lightest that passes is {}", pl.lit(lightest)),
    )
    notes = [*notes, other]
    method = OPTUNA if goals.search == OPTUNA else EXACT
    if choice.gap > 0:
        method = TIMED_OUT
        notes.append(Note(f"time ran out: no design is more than {choice.gap:.3%} better", pl.lit(True)))
    return with_measures(exact.size(job, found._replace(lighter=lighter), method, tuple(notes)), goals)


def mark_broken(outcome: Outcome, broken: pl.DataFrame) -> Outcome:
    if broken.is_empty():
        return outcome
    groups = pl.DataFrame({"group": group_of(outcome.job)})
    rule, note = groups.join(broken, on="group", how="left", maintain_order="left").select("rule", "note")
    marked = rule.is_not_null()
    table = outcome.table.with_columns(
        *(pl.when(~marked).then(name).alias(name) for name in ("clause", "case", "x_m")),
        status=pl.when(marked).then(pl.lit(FAIL)).otherwise("status"),
        check=pl.coalesce(rule, "check"),
        notes=pl.concat_str(note, pl.col("notes").replace("", None), separator="; ", ignore_nulls=True),
    )
    counts = note.drop_nulls().value_counts().sort("count", "note", descending=[True, False]).rows()
    facts = outcome.facts.with_columns(note.eq_missing(text).alias(text) for text, _ in counts)
    return replace(outcome, table=table, facts=facts, notes=[*counts, *outcome.notes])


def _fronts(job: Job, offers: Offers, goals: Goals) -> Outcome:
    """A row for each member and each section on its group's front, or else for the nearest miss."""
    first, second = goals.aims
    slots = offers.slots.with_columns(none=~pl.col("passes").any().over("group"))
    improves = pl.col(second) < pl.col(second).cum_min().shift(fill_value=np.inf).over("group")
    fronts = slots.filter("passes").sort("group", first, second, "slot").filter(improves)["slot"]
    misses = slots.filter("none").sort("utilisation", "slot").filter(pl.col("group").is_first_distinct())
    shown = np.flatnonzero(np.isin(offers.slot_of, np.append(fronts, misses["slot"])))
    shown = shown[np.lexsort((slots[first].to_numpy()[offers.slot_of[shown]], offers.member_of[shown]))]
    verdicts = verdict_frame(job, offers.verdicts[shown])
    facts = gather_facts(job, offers.summaries, offers.member_of[shown], verdicts)
    outcome = conclude(job, facts, FAIL, {"search": pl.lit(EXACT)})
    # A member may pass alone with the section that its group misses with.
    missed = pl.Series(np.isin(offers.slot_of[shown], misses["slot"])) & (pl.col("status") == PASS)
    status = pl.when(missed).then(pl.lit("no_section")).otherwise("status")
    return replace(outcome, table=outcome.table.with_columns(status=status))


def with_measures(outcome: Outcome, goals: Goals) -> Outcome:
    """With a column after `mass_kg` for each other measure."""
    table, facts, mass = outcome.table, outcome.facts, pl.col(HEADERS[MASS])
    for aim in goals.measures[:0:-1]:
        if aim == DEPTH:
            values: pl.Expr = pl.when(mass.is_not_null()).then(facts["d"])
        elif goals.rates:
            values = (mass * pl.Series(goals.rates.per_kg(aim, facts))).fill_nan(None).round(6)
        table = table.clone().insert_column(
            table.get_column_index(HEADERS[MASS]) + 1, values.alias(HEADERS[aim])
        )
    return replace(outcome, table=table)
