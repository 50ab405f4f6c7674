"""Constrained Optuna search over a grid of choices, with trials evaluated in batches.

A point is a choice's number on each axis. Choices should be in order, so that neighbours are alike.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

if TYPE_CHECKING:
    import optuna

_WORST = 1e30  # stands for NaN or infinity, which Optuna cannot rank
_MOST_NEIGHBOURS = 20_000


class Scores(NamedTuple):
    objective: np.ndarray  # one a point, to be made least
    violations: np.ndarray  # a row a point; it is feasible if none is above 0


class Budget(NamedTuple):
    trials: int = 256
    batch: int = 32
    starts: int = 8  # different trials to polish
    reach: int = 2  # choices each way that a step of polishing looks at


class Best(NamedTuple):
    point: np.ndarray | None  # None if nothing feasible was met
    objective: float
    sampled: float  # the best feasible trial's, before polishing


Evaluate = Callable[[np.ndarray], Scores]
# The best feasible point between two corners, both included, and its objective; or None.
BestWithin = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, float] | None]


def minimise(
    sizes: Mapping[str, int],
    evaluate: Evaluate,
    seed: int,
    budget: Budget = Budget(),  # noqa: B008
    best_within: BestWithin | None = None,
) -> Best:
    """`sizes` counts each axis's choices. `best_within` may do a step of polishing faster than `evaluate`."""
    points, scores = _sample(sizes, evaluate, seed, budget)
    excess = scores.violations.clip(0.0).sum(axis=1)
    sampled = float(scores.objective[excess == 0].min(initial=np.inf))
    last = np.array(list(sizes.values())) - 1
    step = best_within or (lambda low, high: _enumerate(evaluate, low, high, seed))
    best, visited = Best(None, np.inf, sampled), set[bytes]()
    for start in best_starts(points, scores.objective, excess, budget):
        point, value = start, np.inf
        while point.tobytes() not in visited:
            visited.add(point.tobytes())
            for low, high in _neighbourhoods(point, last, budget.reach):
                if (found := step(low, high)) and found[1] < value:
                    point, value = found[0].astype(np.int64), found[1]
                    break
            if value < best.objective:
                best = Best(point, value, sampled)
    if sampled < best.objective:
        return Best(points[np.argmin(np.where(excess == 0, scores.objective, np.inf))], sampled, sampled)
    return best


@contextmanager
def quietly() -> Iterator[None]:
    from optuna import logging

    verbosity = logging.get_verbosity()
    logging.set_verbosity(logging.ERROR)
    try:
        yield
    finally:
        logging.set_verbosity(verbosity)


def rankable(scores: Scores) -> Scores:
    return Scores(*(np.nan_to_num(each, nan=_WORST, posinf=_WORST) for each in scores))


def tell(study: "optuna.Study", trials: list["optuna.Trial"], scores: Scores) -> Scores:
    """Finish a batch of trials. Returns their scores as the study has them."""
    scores = rankable(scores)
    for trial, value, row in zip(trials, *(each.tolist() for each in scores), strict=True):
        for number, violation in enumerate(row):
            trial.set_constraint(str(number), float(violation))
        study.tell(trial, value)
    return scores


def _sample(
    sizes: Mapping[str, int], evaluate: Evaluate, seed: int, budget: Budget
) -> tuple[np.ndarray, Scores]:
    import optuna

    space: dict[str, optuna.distributions.BaseDistribution] = {
        name: optuna.distributions.IntDistribution(0, size - 1) for name, size in sizes.items() if size > 1
    }
    batches = []
    with quietly():
        study = optuna.create_study(
            sampler=optuna.samplers.NSGAIISampler(population_size=budget.batch, seed=seed)
        )
        for _ in range(max(budget.trials // budget.batch, 1)):
            trials = [study.ask(space) for _ in range(budget.batch)]
            points = np.array([[trial.params.get(name, 0) for name in sizes] for trial in trials])
            batches.append((points, *tell(study, trials, evaluate(points))))
    points, objective, violations = map(np.concatenate, zip(*batches, strict=True))
    return points, Scores(objective, violations)


def _neighbourhoods(
    point: np.ndarray, last: np.ndarray, reach: int
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The box round a point; then, to cross a gap, a slab over the whole of each pair of axes."""
    yield (point - reach).clip(0), np.minimum(point + reach, last)
    for pair in combinations(np.flatnonzero(last > reach), 2):
        along = np.isin(np.arange(len(point)), pair)
        yield np.where(along, 0, (point - 1).clip(0)), np.where(along, last, np.minimum(point + 1, last))


def best_starts(
    points: np.ndarray, objective: np.ndarray, excess: np.ndarray, budget: Budget
) -> list[np.ndarray]:
    """The best trials, feasible ones first, each out of the reach of those before it."""
    starts: list[np.ndarray] = []
    for point in points[np.lexsort((objective, excess))]:
        if all(np.abs(point - other).max() > budget.reach for other in starts):
            starts.append(point)
            if len(starts) == budget.starts:
                break
    return starts


def _enumerate(
    evaluate: Evaluate, low: np.ndarray, high: np.ndarray, seed: int
) -> tuple[np.ndarray, float] | None:
    """Every point of a small box, or a sample of a large one."""
    if np.prod(high - low + 1.0) <= _MOST_NEIGHBOURS:
        points = low + np.indices(high - low + 1).reshape(len(low), -1).T
    else:
        points = np.random.default_rng(seed).integers(low, high + 1, (_MOST_NEIGHBOURS, len(low)))
    objective, violations = evaluate(points)
    values = np.where((violations <= 0).all(axis=1) & ~np.isnan(objective), objective, np.inf)
    best = int(np.argmin(values))
    return (points[best], float(values[best])) if values[best] < np.inf else None
