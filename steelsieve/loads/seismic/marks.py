"""Which combinations may hold earthquake, and which of their cases it is in."""

import re

import numpy as np

from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.combinations import ULS
from steelsieve.loads.load_set import LoadSet

# The name of a combination that may hold less gravity load than acts with earthquake.
_RELIEVED = re.compile(r"(?i)wind|uplift|(?<![a-z])w[uxy]?(?![a-z])|(?<![\d.])0?\.\d+\s*[*x]?\s*[gd]")


def combination_marks(load_set: LoadSet) -> np.ndarray:
    """By combination. One that is not declared free of earthquake may hold it."""
    named = load_set.loading.combinations["maybe_earthquake"]
    marks = [
        r.SHAKEN * (each.limit_state == ULS and not each.calm) | r.RAISED * each.raised
        for each in load_set.cases.combinations
    ]
    return np.asarray(np.array(marks, np.int64) | r.NAMED * named)


def survey_marks(load_set: LoadSet) -> np.ndarray:
    """Where no combination is fit to stand in for gravity, all are marked alike, so Ng* is from them all."""
    marks = combination_marks(load_set)
    standing_in = any(
        each.limit_state == ULS and not (each.stage or mark & r.NAMED or _RELIEVED.search(each.name))
        for each, mark in zip(load_set.cases.combinations, marks, strict=True)
    )
    return marks if standing_in or earthquake_is_apart(load_set) else marks | r.NAMED


def acts_one_way(load_set: LoadSet) -> bool:
    """Whether nothing shows that the earthquake is reversed."""
    cases = load_set.cases
    if not earthquake_is_apart(load_set):
        marks = combination_marks(load_set)
        own = marks[(marks & r.SHAKEN != 0) & (marks & r.RAISED == 0)]
        return int(np.count_nonzero(own & r.NAMED) or len(own)) == 1
    senses = {
        (case, factor > 0.0)
        for each in cases.combinations
        for case, factor in each.factors
        if each.limit_state == ULS and not each.raised and case in cases.earthquake_cases
    }
    return any((case, not sense) not in senses for case, sense in senses)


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
