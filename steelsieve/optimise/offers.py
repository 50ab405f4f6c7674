"""The `screen` result by group: which candidates pass for all its members, and what each would take."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.catalog.shapes import ZEDS
from steelsieve.checks.job import Job
from steelsieve.checks.results import mass_kg
from steelsieve.loads.options import CARBON, COST, DEPTH, MASS
from steelsieve.loads.provisions import member_columns
from steelsieve.loads.wording import some_of
from steelsieve.optimise.batch.spread import screen_on
from steelsieve.optimise.goals import Goals
from steelsieve.tables import Faults, near_names

# A kilogram counts this many millimetres of depth along a metre: only enough to break a tie.
_TIE_BREAK = 1e-4


class Offers(NamedTuple):
    summaries: np.ndarray
    member_of: np.ndarray
    verdicts: np.ndarray
    slot_of: np.ndarray  # for each verdict, its row of `slots`
    slots: pl.DataFrame  # a row for each group and candidate, by group and then lightest first


def group_of(job: Job) -> np.ndarray:
    """Each member's group, numbered from 0 in order of name so that the order of rows breaks no tie."""
    first = pl.col("member").min().over("group_number")
    return job.load_set.members.select(first.rank("dense").cast(pl.Int64) - 1).to_series().to_numpy()


def masses(job: Job, member_of: np.ndarray, verdicts: np.ndarray) -> np.ndarray:
    """The `mass_kg` that the results would give for each verdict."""
    members = job.load_set.members.with_columns(lap_length=pl.sum_horizontal("start_lap", "end_lap") / 2)
    sections = job.catalogue.frame.select("mass_kg_m", "d", "tw", "shape", nests=pl.col("shape").is_in(ZEDS))
    used = set(mass_kg().meta.root_names()) & set(members.columns)
    frame = members.select(sorted(used))[member_of].hstack(sections[verdicts["row"]])
    return frame.with_columns(rules=verdicts["rules"]).select(mass_kg()).to_series().to_numpy()


def sized_cells(results: pl.DataFrame) -> list[str]:
    """Columns of results that go with the section, as studs do. `check` would else take the old section's."""
    return [column.header for column in member_columns() if column.header in results]


def passing(job: Job, verdicts: np.ndarray) -> np.ndarray:
    return np.asarray((verdicts["utilisation"] <= job.limit) & (verdicts["rules"] == 0))


def find_offers(job: Job, goals: Goals) -> Offers:
    catalogue = job.catalogue.frame
    if goals.rates:
        goals.rates.require(goals.aims, catalogue[np.unique(np.concatenate(job.load_set.selections))])
    summaries, member_of, verdicts = screen_on(goals.crew, job)
    group, counts = group_of(job), np.bincount(member_of)
    offered = np.zeros(group.max() + 1, np.int64)
    offered[group] = counts
    shift = (np.cumsum(offered) - offered)[group] - (np.cumsum(counts) - counts)
    slot_of = np.arange(len(verdicts)) + shift[member_of]
    rows, worst = np.zeros(offered.sum(), np.int64), np.zeros(offered.sum())
    rows[slot_of] = verdicts["row"]
    np.maximum.at(worst, slot_of, np.nan_to_num(verdicts["utilisation"], nan=np.inf, posinf=np.inf))
    mass = np.bincount(slot_of, masses(job, member_of, verdicts)).round(6)
    rates = {
        aim: goals.rates.per_kg(aim, catalogue)[rows] if goals.rates else np.nan for aim in (COST, CARBON)
    }
    slots = pl.DataFrame(
        {
            "group": np.repeat(np.arange(len(offered)), offered),
            "row": rows,
            "passes": np.bincount(slot_of, ~passing(job, verdicts)) == 0,
            "utilisation": worst,
            "length": np.bincount(slot_of, job.load_set.members["length"].to_numpy()[member_of]) / 1000,
            "per_metre": catalogue["mass_kg_m"].gather(rows),
            MASS: mass,
            DEPTH: catalogue["d"].gather(rows),
            **{aim: (mass * rate).round(6) for aim, rate in rates.items()},
        }
    )
    return Offers(summaries, member_of, verdicts, slot_of, slots.with_row_index("slot"))


def summand(aim: str) -> pl.Expr:
    """What a slot adds to a building's total. Depth is weighted by length."""
    return pl.col(DEPTH) * pl.col("length") + _TIE_BREAK * pl.col(MASS) if aim == DEPTH else pl.col(aim)


def groups_named(job: Job, names: tuple[str, ...], place: str, faults: Faults) -> list[int]:
    """The groups, as `group_of` numbers them, that are named or that hold a member that is."""
    members, group = job.load_set.members, group_of(job)
    found = []
    for name in names:
        index = members["group"].index_of(name)
        index = members["member"].index_of(name) if index is None else index
        if index is None:
            groups = members["group"].unique(maintain_order=True)
            remedy = f"{near_names(name, [*groups, *members['member']])}The groups are {some_of(groups)}."
            faults.add(place, f"there is no group or member {name}.", remedy)
        else:
            found.append(int(group[index]))
    return found


def stacked_pairs(job: Job, goals: Goals) -> np.ndarray:
    """Rows of a lower group and the one that stands on it."""
    faults, pairs = Faults(), list[tuple[int, int]]()
    for stack in goals.stacks:
        groups = groups_named(job, stack, goals.place("stack"), faults)
        pairs += [pair for pair in pairwise(groups) if pair[0] != pair[1]]
    faults.raise_if_any()
    return np.array(sorted(set(pairs)), np.int64).reshape(-1, 2)
