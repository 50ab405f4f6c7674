"""An Optuna study over a grid of choices, asked and told in batches, and kept in a journal if wanted.

Importing this module imports Optuna.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import optuna
from optuna.distributions import BaseDistribution, IntDistribution
from optuna.trial import create_trial

from steelsieve.optimise.fronts import softened
from steelsieve.optimise.journal import SAMPLED, Journal, Page
from steelsieve.optimise.sampling import Scores, rankable, tell

CONSTRAINTS = ("utilisation", "rules")
SHARED = "the study was resumed or shared between processes, so another run may differ"


class Plan(NamedTuple):
    axes: Mapping[str, Sequence[float] | Sequence[str]]  # each one's choices, in order
    aims: tuple[str, ...]
    trials: int  # in all, with those of earlier runs and other processes
    batch: int
    seed: int
    constraints: tuple[str, ...] = CONSTRAINTS


class Campaign:
    """Sampling is done in memory, and only finished trials reach the journal, so a kill leaves none running.

    Use it inside `quietly`. `first` are points to try before any is sampled.
    """

    def __init__(self, plan: Plan, first: np.ndarray, journal: Journal | None, name: str) -> None:
        self.plan, self.points, self.shared = plan, np.zeros((0, len(plan.axes)), np.int64), False
        self.scores = Scores(np.zeros((0, len(plan.aims))), np.zeros((0, len(plan.constraints))))
        self._space: dict[str, BaseDistribution] = {
            axis: IntDistribution(0, len(choices) - 1) for axis, choices in plan.axes.items()
        }
        self._page = None if journal is None else Page(journal, name, plan.axes, plan.aims, plan.constraints)
        # A sampler's state is not stored, so the same seed would repeat another run's trials.
        seed = np.random.SeedSequence([plan.seed, self._page.run if self._page else 0]).generate_state(1)[0]
        sampler = optuna.samplers.TPESampler(seed=int(seed), n_startup_trials=plan.batch, multivariate=True)
        self._study = optuna.create_study(sampler=sampler, directions=["minimize"] * len(plan.aims))
        self._asked: list[optuna.Trial] = []
        self._catch_up()
        inherited = self._page.inherited() - set(map(tuple, self.points.tolist())) if self._page else set()
        self.shared |= bool(inherited)
        self._trials = max(plan.trials, len(self.points) + len(inherited))
        for point in sorted(inherited) or (first.tolist() if len(self.points) == 0 else []):
            self._study.enqueue_trial(dict(zip(plan.axes, point, strict=True)))

    def _keep(self, points: np.ndarray, scores: Scores) -> None:
        self.points = np.concatenate([self.points, points])
        self.scores = Scores(*map(np.concatenate, zip(self.scores, scores, strict=True)))

    def _catch_up(self) -> None:
        if self._page is None:
            return
        points, scores = self._page.read_new()
        self.shared |= len(points) > 0
        self._keep(points, scores)
        for point, values, violations in zip(
            points.tolist(), *(each.tolist() for each in softened(scores)), strict=True
        ):
            params, constraints = dict(zip(self.plan.axes, point, strict=True)), {"0": violations[0]}
            self._study.add_trial(
                create_trial(values=values, params=params, distributions=self._space, constraints=constraints)
            )

    def ask(self) -> np.ndarray:
        """The next batch of points, which is empty once the budget is spent."""
        self._catch_up()
        count = min(self.plan.batch, self._trials - len(self.points))
        self._asked = [self._study.ask(self._space) for _ in range(count)]
        points = [[trial.params[axis] for axis in self.plan.axes] for trial in self._asked]
        return np.array(points, np.int64).reshape(-1, len(self.plan.axes))

    def tell(self, points: np.ndarray, scores: Scores) -> None:
        scores = rankable(scores)
        tell(self._study, self._asked, softened(scores))
        self._keep(points, scores)
        self.record(points, scores, SAMPLED)

    def record(self, points: np.ndarray, scores: Scores, stage: str) -> None:
        """Put trials in the journal, if there is one."""
        if self._page is not None:
            self._page.write(points, rankable(scores), stage)

    def run(self, evaluate: Callable[[np.ndarray], Scores]) -> None:
        while len(points := self.ask()):
            self.tell(points, evaluate(points))
