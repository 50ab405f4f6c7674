"""Which combinations may hold earthquake, and which of their cases it is in."""

import numpy as np

from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.combinations import ULS
from steelsieve.loads.load_set import LoadSet


def combination_marks(load_set: LoadSet) -> np.ndarray:
    """By combination. One that is not declared free of earthquake may hold it."""
    named = load_set.loading.combinations["maybe_earthquake"]
    marks = [
        r.SHAKEN * (each.limit_state == ULS and not each.calm) | r.RAISED * each.raised
        for each in load_set.cases.combinations
    ]
    return np.asarray(np.array(marks, np.int64) | r.NAMED * named)


def earthquake_cases(load_set: LoadSet) -> np.ndarray:
    return np.array([name in load_set.cases.earthquake_cases for name in load_set.cases.names])


def earthquake_is_apart(load_set: LoadSet) -> bool:
    """Whether there are earthquake combinations, and each has earthquake cases beside others."""
    cases = load_set.cases
    kinds = [
        {case in cases.earthquake_cases for case, _ in each.factors}
        for each, named in zip(cases.combinations, cases.maybe_earthquake, strict=True)
        if named
    ]
    return bool(kinds) and all(len(each) == 2 for each in kinds)
