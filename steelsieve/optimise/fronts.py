"""Which designs are worth keeping."""

import numpy as np

from steelsieve.optimise.sampling import Scores

RULES = 1  # the column of violations that is not a share over a limit


def softened(scores: Scores) -> Scores:
    """With only the rules as a constraint: a design 5% over a limit counts as one with 5% more steel.

    The best designs are on the limit, so a near miss says more of them than a heavy pass does.
    """
    over = np.delete(scores.violations, RULES, axis=1).clip(0.0).sum(axis=1, keepdims=True)
    return Scores(scores.objective * (1 + over), scores.violations[:, [RULES]])


def best_of(keys: np.ndarray, aims: int) -> np.ndarray:
    """Indices of the least row, or with two aims of the rows that no other beats, by rising first aim.

    `keys` has a column for each aim, then any that break ties.
    """
    order = np.lexsort(keys.T[::-1])
    if aims == 1 or len(order) == 0:
        return order[:1]
    second = keys[order, 1]
    return np.asarray(order[second < np.append(np.inf, np.minimum.accumulate(second)[:-1])])


def could_join(bounds: np.ndarray, best: np.ndarray, aims: int) -> np.ndarray:
    """For rows of lower bounds on keys: whether the design might improve on `best`, a result of `best_of`."""
    if len(best) == 0:
        return np.ones(len(bounds), bool)
    if aims == 1:
        least = best[0]
        return np.asarray(
            (bounds[:, 0] < least[0]) | ((bounds[:, 0] == least[0]) & (bounds[:, 1] < least[1]))
        )
    rival = np.searchsorted(best[:, 0], bounds[:, 0], side="right") - 1
    return np.asarray((rival < 0) | (bounds[:, 1] < best[rival, 1]))
