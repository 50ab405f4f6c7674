"""Stiffens a frame to a drift limit: Optuna searches the groups' sections, with the analysis in the loop."""

from itertools import permutations
from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.checks.members import screen_verdicts
from steelsieve.checks.subsets import with_sections
from steelsieve.optimise.fronts import best_of
from steelsieve.optimise.goals import Goals
from steelsieve.optimise.journal import POLISHED, Journal
from steelsieve.optimise.offers import find_offers, group_of, stacked_pairs, summand
from steelsieve.optimise.pynite import UnstableError
from steelsieve.optimise.reanalysis import Analysed, Frame, Settled
from steelsieve.optimise.sampling import Scores, quietly
from steelsieve.optimise.studies import CONSTRAINTS, SHARED, Campaign, Plan

TRIALS, _BATCH = 40, 8
# New sizes move the forces, so a section that fails by this much on the settled ones is still offered.
_NEARLY = 1.15
# Of the settled design's stiffness times its drift over the limit.
_FIRST_GUESSES = (0.8, 0.9, 1.0, 1.15, 1.5)


class Trial(NamedTuple):
    value: float
    violations: tuple[float, float, float]  # utilisation, rules and drift

    @property
    def excess(self) -> float:
        return sum(max(each, 0.0) for each in self.violations)


class _Search:
    def __init__(self, frame: Frame, settled: Settled, goals: Goals, limit: float) -> None:
        self.frame, self.goals, self.limit = frame, goals, limit
        job, sections = settled.job, frame.catalogue.frame
        self.group, self.stacks = group_of(job), stacked_pairs(job, goals)
        self.leaders = np.unique(self.group, return_index=True)[1]
        offers = find_offers(job, goals)
        slots = offers.slots.with_columns(value=summand(goals.aims[0]))
        slots = slots.hstack(sections.select("Ix", "Iy")[slots["row"]])
        sideways = np.bincount(self.group, offers.summaries["My"] > 0.1 * offers.summaries["Mx"]) > 0
        self.choices = [
            _worth_trying(some, settled.rows[leader], job.limit, about_y)
            for some, leader, about_y in zip(slots.partition_by("group"), self.leaders, sideways, strict=True)
        ]
        self.trials: dict[tuple[int, ...], Trial] = {}

    def column(self, name: str, point: np.ndarray) -> np.ndarray:
        return np.array([some[name][int(index)] for some, index in zip(self.choices, point, strict=True)])

    def evaluate(self, point: np.ndarray) -> Trial:
        key = tuple(point.tolist())
        if key not in self.trials:
            rows, per_metre = self.column("row", point), self.column("per_metre", point)
            try:
                analysed = self.frame.analyse(rows[self.group])
            except UnstableError:
                analysed = Analysed([], None)
            drift = np.inf if analysed.drift is None else analysed.drift * self.limit - 1
            broken = (per_metre[self.stacks[:, 1]] > per_metre[self.stacks[:, 0]]).any()
            broken |= len(set(rows)) > (self.goals.max_sizes or len(rows))
            over = 0.0
            if drift <= 0 and not broken:  # else it has failed already
                job = with_sections(self.frame.job(analysed), rows[self.group])
                verdicts = screen_verdicts(job)[2]
                over = float(np.nan_to_num(verdicts["utilisation"].max(), nan=np.inf)) - job.limit
                broken = verdicts["rules"].any()
            self.trials[key] = Trial(self.column("value", point).sum(), (over, float(broken), drift))
        return self.trials[key]

    def scores(self, points: np.ndarray) -> Scores:
        values, violations = zip(*map(self.evaluate, points), strict=True)
        return Scores(np.array(values)[:, None], np.array(violations))

    def guesses(self, settled: Settled) -> np.ndarray:
        """Every group made stiffer in the same ratio, and then as stiff as it can be."""
        now = self.frame.catalogue.frame["Ix"].to_numpy()[settled.rows[self.leaders]]
        ratios = [*((settled.analysed.drift or 0.0) * self.limit * np.array(_FIRST_GUESSES)), np.inf]
        stiffness = [some["Ix"].to_numpy() for some in self.choices]
        points = [
            [np.argmax(Ix >= min(own * ratio, Ix.max())) for Ix, own in zip(stiffness, now, strict=True)]
            for ratio in ratios
        ]
        return np.unique(points, axis=0)

    def best(self) -> np.ndarray:
        """The least that passes, or else the nearest miss."""
        return np.array(
            min(self.trials, key=lambda key: (self.trials[key].excess, self.trials[key].value, key))
        )

    def polish(self, analyses: int) -> None:
        """Take one group down a size or two, or one down and another up, while that passes and saves."""
        sizes, unit = (
            np.array([some.height for some in self.choices]),
            np.eye(len(self.choices), dtype=np.int64),
        )
        down = [*-unit, *(-2 * unit)]
        swaps = [up - steps * other for up, other in permutations(unit, 2) for steps in (1, 2)]
        last = len(self.trials) + analyses
        while self.evaluate(best := self.best()).excess == 0:
            moves = []
            for some in (down, swaps):
                near = [best + move for move in some if ((best + move >= 0) & (best + move < sizes)).all()]
                saving = [(self.column("value", point).sum(), point.tolist()) for point in near]
                moves += [point for value, point in sorted(saving) if value < self.evaluate(best).value]
            for point in map(np.array, moves):
                if len(self.trials) >= last:
                    return
                # With no group stiffer than in a design that drifts too far, it is not worth an analysis.
                limp = (key for key, trial in self.trials.items() if trial.violations[-1] > 0)
                if not any((point <= key).all() for key in limp) and self.evaluate(point).excess == 0:
                    break
            else:
                return


def _worth_trying(slots: pl.DataFrame, now: int, limit: float, about_y: bool) -> pl.DataFrame:
    """Those that buy stiffness best, among those that pass and again among those that nearly do."""
    nearly = pl.col("passes") | pl.col("utilisation").is_between(limit, _NEARLY * limit, closed="right")
    kept = [slots.filter(row=now)]
    for some in (slots.filter("passes"), slots.filter(nearly)):
        for stiffness in ("Ix", "Iy")[: 1 + int(about_y)]:
            kept.append(some[best_of(some.select("value", -pl.col(stiffness)).to_numpy(), 2)])
    return pl.concat(kept).unique("slot").sort("value", "slot")


def stiffen(frame: Frame, settled: Settled, goals: Goals, limit: float, identity: dict[str, str]) -> Settled:
    """`limit` is the height over the drift. The result is the nearest miss if nothing keeps to it."""
    search = _Search(frame, settled, goals, limit)
    names = frame.catalogue.frame.select(pl.format("{} ({})", "section", "grade")).to_series()
    leaders = settled.job.load_set.members[search.leaders]
    titles = leaders.select(
        pl.when("grouped").then("group").otherwise("member " + pl.col("group"))
    ).to_series()
    axes = {
        title: names.gather(some["row"]).to_list() for title, some in zip(titles, search.choices, strict=True)
    }
    plan = Plan(axes, goals.aims, goals.trials or TRIALS, _BATCH, goals.seed, (*CONSTRAINTS, "drift"))
    with quietly():
        journal = (
            None if goals.storage is None else Journal(goals.storage, identity | {"sections": repr(axes)})
        )
        campaign = Campaign(plan, search.guesses(settled)[::-1], journal, "drift")
        campaign.run(search.scores)
        for point, values, violations in zip(campaign.points, *campaign.scores, strict=True):
            search.trials.setdefault(tuple(point.tolist()), Trial(values[0], tuple(violations)))
        search.polish(2 * plan.trials)
        best = search.best()
        campaign.record(best[None], search.scores(best[None]), POLISHED)
    rows = search.column("row", best)[search.group]
    analysed = frame.analyse(rows)
    return Settled(rows, analysed, frame.job(analysed), [SHARED] * campaign.shared)
