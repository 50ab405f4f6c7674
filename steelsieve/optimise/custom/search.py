"""Searches a grid: all of it in order of the aim, or by Optuna and then around its best trials."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from steelsieve.loads.options import DEPTH, EXACT
from steelsieve.optimise.batch.crews import in_order
from steelsieve.optimise.batch.spread import pieces
from steelsieve.optimise.custom.judge import Judge, Weighed, unweighed
from steelsieve.optimise.fronts import best_of, could_join, softened
from steelsieve.optimise.sampling import Budget, Scores, best_starts

NEARBY = "local search"
_BOUNDED_AT_ONCE = 250_000
_MOST_VERDICTS = 50_000  # at once
_TIE_BREAK = 1e-6  # mm of depth that a kilogram counts as
_NONE = np.zeros(0, np.int64)


class Pace(NamedTuple):
    budget: Budget
    first_batch: int  # of a walk. Each is twice the last, up to the greatest.
    greatest_batch: int
    most_around: int  # points in a neighbourhood
    most_for_auto: int  # points that `auto` enumerates
    most_for_exact: int


PLATE = Pace(Budget(trials=240, batch=16, starts=2), 8192, 32_768, 150_000, 250_000, 100_000_000)
SHEET = Pace(Budget(trials=160, batch=16, starts=2), 64, 256, 700, 2_000, 200_000)


def _weigh(judge: Judge, points: np.ndarray, threads: int) -> Weighed:
    judge.job.threads = threads
    return judge.weigh(points)


class Search:
    """Remembers every point that has been checked. Results are indices into that record."""

    def __init__(self, judge: Judge, progress: Callable[[int, int], None] | None = None) -> None:
        self.judge, self.grid, self._aims = judge, judge.grid, len(judge.goals.aims)
        self.pace, self._progress = SHEET if judge.grid.cold_formed else PLATE, progress
        self.numbers, self.stages = _NONE, list[tuple[str, int]]()
        self.weighed = unweighed(0)

    def look(self, numbers: np.ndarray, stage: str) -> np.ndarray:
        """Check the points that are new. Returns where each is in the record."""
        new = numbers[np.sort(np.unique(numbers, return_index=True)[1])]
        new = new[~np.isin(new, self.numbers)]
        if len(new):
            found = self._weigh(self.grid.points(new))
            self.weighed = Weighed(*map(np.concatenate, zip(self.weighed, found, strict=True)))
            self.numbers = np.append(self.numbers, new)
            self.stages.append((stage, len(new)))
        order = np.argsort(self.numbers, kind="stable")
        return np.asarray(order[np.searchsorted(self.numbers, numbers, sorter=order)])

    def _weigh(self, points: np.ndarray) -> Weighed:
        if (crew := self.judge.goals.crew) is None:
            return self.judge.weigh(points)
        found = in_order(crew, _weigh, self.judge, [points[some] for some in pieces(crew, len(points), 4)])
        return Weighed(*map(np.concatenate, zip(*found, strict=True)))

    def keys(self, indices: np.ndarray) -> np.ndarray:
        return self.judge.keys(self.weighed.measures[indices])

    def excess(self) -> np.ndarray:
        return np.asarray(self.weighed.violations.clip(0.0).sum(axis=1))

    def best(self, indices: np.ndarray | None = None) -> np.ndarray:
        """The best that passes, or the front. Of equals, the one that uses its steel least hard."""
        passes = self.weighed.passes
        indices = np.flatnonzero(passes) if indices is None else indices[passes[indices]]
        ties = self.weighed.violations[indices, 0], self.numbers[indices]
        return np.asarray(indices[best_of(np.column_stack([self.keys(indices), *ties]), self._aims)])

    def scores(self, indices: np.ndarray) -> Scores:
        keys = self.keys(indices)
        tie_break = _TIE_BREAK * keys[:, -1:] if self.judge.goals.aims == (DEPTH,) else 0.0
        return Scores(keys[:, :-1] + tie_break, self.weighed.violations[indices])

    def _hopeful(self, numbers: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        least = self.judge.least(self.grid.points(numbers))
        hopeful = ~np.isnan(least[:, -1])
        return numbers[hopeful], least[hopeful]

    def _walk(self, numbers: np.ndarray, least: np.ndarray, best: np.ndarray, stage: str) -> np.ndarray:
        """The best of some points and `best`. A point is skipped only if it is proved no better."""
        order = np.lexsort(least.T[::-1])
        numbers, least, size, whole = numbers[order], least[order], self.pace.first_batch, len(numbers)
        most = min(self.pace.greatest_batch, max(_MOST_VERDICTS // self.judge.job.load_set.members.height, 8))
        while True:
            if len(best):
                kept = could_join(least, self.keys(best), self._aims)
                numbers, least = numbers[kept], least[kept]
            if self._progress and stage == EXACT:
                self._progress(whole - len(numbers), whole)
            if len(numbers) == 0:
                return best
            size = min(size, most)
            # A section's other stiffener spacings are checked only if stiffeners could be what it lacks.
            firsts, section_of = self.grid.sections(self.grid.points(numbers[:size]))
            looked = self.look(numbers[np.sort(firsts)], stage)[np.argsort(np.argsort(firsts))]
            worthwhile = numbers[:size][~self.weighed.hopeless[looked][section_of]]
            best = self.best(np.append(best, self.look(worthwhile, stage)))
            # On a front, each pass rules out many that follow it, so small batches waste less.
            numbers, least, size = numbers[size:], least[size:], size * (2 if self._aims == 1 else 1)

    def enumerate(self) -> None:
        count = self.grid.count
        chunks = (
            np.arange(first, min(first + _BOUNDED_AT_ONCE, count))
            for first in range(0, count, _BOUNDED_AT_ONCE)
        )
        numbers, least = map(np.concatenate, zip(*map(self._hopeful, chunks), strict=True))
        if len(self._walk(numbers, least, _NONE, EXACT)) == 0:
            self.close_in()

    def polish(self) -> None:
        """From each of the best few trials, move to the best of its neighbours until none is better."""
        if not self.weighed.passes.any():
            self.close_in()
        budget, visited = self.pace.budget, set[int]()
        reach = self.grid.reach(self.pace.most_around // self._aims**3)  # a front has many centres
        if self._aims == 1:
            soft = softened(self.scores(np.arange(len(self.numbers))))
            points = best_starts(
                self.grid.points(self.numbers), soft.objective[:, 0], soft.violations[:, 0], budget
            )
            starts = list(self.look(self.grid.numbers(np.array(points)), NEARBY)[:, None])
        else:
            starts = []
        for start in [*starts, None]:  # lastly the best of all, which may not have been reached from them
            centres = self.best() if start is None else start
            best = self.best(centres)
            while fresh := sorted(set(self.numbers[centres].tolist()) - visited):
                visited.update(fresh)
                near = [self.grid.around(point, reach) for point in self.grid.points(np.array(fresh))]
                numbers = np.unique(self.grid.numbers(np.concatenate(near)))
                centres = best = self._walk(*self._hopeful(numbers), best, NEARBY)

    def nearest_miss(self) -> int:
        return int(np.lexsort((self.numbers, self.weighed.measures[:, 0], self.excess()))[0])

    def close_in(self) -> None:
        """With nothing that passes, change one choice at a time for as long as that comes nearer."""
        sizes, reached = np.array(self.grid.sizes), None
        self.look(self.grid.numbers(np.array([sizes - 1, sizes // 2, 0 * sizes])), NEARBY)
        while (nearest := self.nearest_miss()) != reached and not self.weighed.passes.any():
            reached, lines = (
                nearest,
                np.repeat(self.grid.points(self.numbers[[nearest]]), sizes.sum(), axis=0),
            )
            lines[np.arange(len(lines)), np.repeat(np.arange(len(sizes)), sizes)] = np.concatenate(
                [*map(np.arange, sizes)]
            )
            self.look(self.grid.numbers(lines), NEARBY)
