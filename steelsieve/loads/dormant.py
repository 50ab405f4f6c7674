"""Combinations that only a provision checks.

They are numbered after the others, so that results can name them. They have no terms until `checks.dormant`
wakes them, so every other check passes over them.
"""

from collections.abc import Sequence

import numpy as np

from steelsieve.kernels.records import COMBINATION
from steelsieve.loads.combinations import Combination
from steelsieve.loads.load_set import LoadSet


def add_dormant(load_set: LoadSet, combinations: Sequence[Combination]) -> list[int]:
    """Returns their numbers."""
    cases, loading = load_set.cases, load_set.loading
    first = len(cases.combinations)
    cases.combinations = [*cases.combinations, *combinations]
    cases.maybe_earthquake = cases.maybe_earthquake + [False] * len(combinations)
    records = np.concatenate(
        [loading.combinations, np.zeros(len(combinations), COMBINATION)], dtype=COMBINATION
    )
    load_set.loading = loading._replace(combinations=records)
    return list(range(first, len(cases.combinations)))
