"""Designs for a whole building, from the offers: the best, or a front. HiGHS is imported only if needed."""

import time
from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.loads.options import DEPTH, MASS
from steelsieve.optimise.fronts import best_of
from steelsieve.optimise.goals import Goals
from steelsieve.optimise.offers import summand

MOST_POINTS = 25  # on a front of two totals, which may have millions
_BUDGET_STEP = 1e-5  # of the total: well beyond the solver's tolerance
_TIME_SHARES = 4  # no one point of a front takes more than this part of the time left


class Choice(NamedTuple):
    slots: np.ndarray  # one for each group that has a passing section
    gap: float = 0.0  # the most, as a fraction, by which a better choice could beat it


class Chooser:
    """Chooses among passing slots. Where the rules cannot be kept, it gives the nearest miss."""

    def __init__(self, slots: pl.DataFrame, stacks: np.ndarray, goals: Goals) -> None:
        self.slots, self.goals = slots.filter("passes"), goals
        self.stacks = stacks[np.isin(stacks, self.slots["group"].to_numpy()).all(axis=1)]
        self._deadline = time.monotonic() + goals.time_limit

    def _seconds(self, shares: int = 1) -> float:
        return (self._deadline - time.monotonic()) / shares

    def _sizes(self, choice: Choice) -> int:
        return self._of(choice)["row"].n_unique()

    def _of(self, choice: Choice) -> pl.DataFrame:
        return self.slots[np.searchsorted(self.slots["slot"].to_numpy(), choice.slots)]

    def _least(self, slots: pl.DataFrame, aim: str, sizes: int | None, shares: int = 1) -> Choice | None:
        slots = slots.with_columns(value=summand(aim))
        each = slots.sort("group", "value", MASS, "slot").filter(pl.col("group").is_first_distinct())
        if not len(self.stacks) and (sizes is None or each["row"].n_unique() <= sizes):
            return Choice(each["slot"].to_numpy())
        from steelsieve.optimise.median import Median

        design = Median(slots, self.stacks).solve(sizes, self._seconds(shares))
        return None if design is None else Choice(design.slots, design.gap)

    def _unlimited(self, aim: str) -> Choice:
        """With any number of sizes. Stacks that cannot be kept are given up from here on."""
        choice = self._least(self.slots, aim, None, _TIME_SHARES)
        if choice is None:
            self.stacks = self.stacks[:0]
            return self._unlimited(aim)
        return choice

    def best(self) -> Choice:
        aim, sizes = self.goals.aims[0], self.goals.max_sizes
        choice = self._unlimited(aim)
        if sizes is None or self._sizes(choice) <= sizes:
            return choice
        from steelsieve.optimise.median import Median

        median = Median(self.slots.with_columns(value=summand(aim)), self.stacks)
        design = next(filter(None, (median.solve(each, self._seconds()) for each in count(sizes))))
        return Choice(design.slots, design.gap)

    def by_variety(self) -> list[Choice]:
        """The best for each number of sizes that improves on fewer, best first."""
        aim = self.goals.aims[0]
        unlimited = self._unlimited(aim)
        most = self._sizes(unlimited)
        if most <= 1:
            return [unlimited]
        from steelsieve.optimise.median import Median

        median = Median(self.slots.with_columns(value=summand(aim)), self.stacks)
        choices, design = [], None
        for sizes in range(1, min(most - 1, self.goals.max_sizes or most) + 1):
            design = median.solve(sizes, self._seconds(_TIME_SHARES), design)
            choices += [] if design is None else [Choice(design.slots, design.gap)]
        if most <= (self.goals.max_sizes or most):
            choices.append(unlimited)
        keys = [(self._of(each).select(summand(aim).sum()).item(), self._sizes(each)) for each in choices]
        return _front(choices, keys) or [self.best()]

    def by_two_aims(self) -> list[Choice]:
        """Least in the first aim first. A building's depth is that of its deepest member."""
        aims, sizes = self.goals.aims, self.goals.max_sizes
        if self.slots.is_empty():
            return [self.best()]
        if DEPTH in aims:
            choices = self._by_depth(aims[aims[0] == DEPTH], sizes)
        else:
            choices = self._by_budget(aims[0], aims[1], sizes)
        totals = [pl.col(aim).max() if aim == DEPTH else pl.col(aim).sum() for aim in aims]
        return _front(choices, [self._of(each).select(totals).row(0) for each in choices]) or [self.best()]

    def _by_depth(self, aim: str, sizes: int | None) -> list[Choice]:
        slots, choices = self.slots, list[Choice]()
        while slots["group"].n_unique() == self.slots["group"].n_unique():
            choice = self._least(slots, aim, sizes, _TIME_SHARES)
            if choice is None:
                break
            choices.append(choice)
            slots = slots.filter(pl.col(DEPTH) < self._of(choice)[DEPTH].max())
        return choices

    def _by_budget(self, aim: str, other: str, sizes: int | None) -> list[Choice]:
        """Each point is the best within a budget of the other aim that the last point overspent."""
        from steelsieve.optimise.median import Median

        first, last = (self._least(self.slots, each, sizes, _TIME_SHARES) for each in (aim, other))
        if first is None or last is None:
            return []
        slots = self.slots.with_columns(value=pl.col(aim), spend=pl.col(other))
        if sizes is None:  # then a group outside the stacks has no use for a section that is worse both ways
            saves = pl.col("spend") < pl.col("spend").cum_min().shift(fill_value=np.inf).over("group")
            stacked = pl.col("group").is_in(np.unique(self.stacks).tolist())
            slots = slots.sort("group", "value", "spend", "slot").filter(saves | stacked)
        median, choices = Median(slots, self.stacks), [first]
        spent, least = (float(self._of(each)[other].sum()) for each in (first, last))
        for budget in np.linspace(spent, least, MOST_POINTS)[:-1]:
            budget = min(budget, spent * (1 - _BUDGET_STEP))
            design = (
                median.solve(sizes, self._seconds(_TIME_SHARES), budget=budget) if budget > least else None
            )
            if design is None:
                break
            choices.append(Choice(design.slots, design.gap))
            spent = float(self._of(choices[-1])[other].sum())
        return [*choices, last]


def _front(choices: list[Choice], keys: Sequence[tuple[float, ...]]) -> list[Choice]:
    return [choices[index] for index in best_of(np.array(keys).reshape(-1, 2).round(6), 2)]


def broken_rules(slots: pl.DataFrame, choice: Choice, stacks: np.ndarray, goals: Goals) -> pl.DataFrame:
    """The `group`, `rule` and `note` of each group that keeps a nearest miss from being a design."""
    taken = slots[choice.slots]
    below = taken.select("group", below="per_metre").join(
        pl.DataFrame(stacks, schema=["group", "upper"], orient="row"), on="group"
    )
    sizes = taken.group_by("row").agg(pl.col(MASS).sum()).sort(MASS, "row", descending=True)["row"]
    surplus = pl.col("row").is_in(sizes[goals.max_sizes or len(sizes) :].implode())
    heavier = pl.col("per_metre") > pl.col("below")
    too_many = f"no design has so few sizes: the nearest has {len(sizes)}, and this is one of the extra"
    return (
        taken.join(below.group_by(group="upper").agg(pl.col("below").min()), on="group", how="left")
        .select(
            "group",
            rule=pl.when(heavier).then(pl.lit("stack")).when(surplus).then(pl.lit("number of sizes")),
            note=pl.when(heavier)
            .then(pl.lit("no design keeps every stack: this is heavier than the section below"))
            .otherwise(pl.lit(too_many)),
        )
        .drop_nulls("rule")
    )
