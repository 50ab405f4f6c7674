"""Jobs in which the combinations of `loads.dormant` have their terms. Numbers stay as they were."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from steelsieve.checks.job import Job
from steelsieve.kernels.records import TERM


def _with_terms(job: Job, numbers: Sequence[int], scale: float, others: np.ndarray) -> Job:
    load_set = job.load_set
    cases = {name: number for number, name in enumerate(load_set.cases.names)}
    added: list[tuple[int, float]] = []
    for number in numbers:
        others["first_term"][number] = len(load_set.loading.terms) + len(added)
        added += [
            (cases[case], scale * factor) for case, factor in load_set.cases.combinations[number].factors
        ]
        others["end_term"][number] = len(load_set.loading.terms) + len(added)
    terms = np.concatenate([load_set.loading.terms, np.array(added, TERM)], dtype=TERM)
    loading = load_set.loading._replace(combinations=others, terms=terms)
    return replace(job, load_set=replace(load_set, loading=loading), progress=None)


def only_awake(job: Job, numbers: Sequence[int], scale: float = 1.0) -> Job:
    """These combinations alone, with their factors times `scale`."""
    others = job.load_set.loading.combinations.copy()
    others["end_term"] = others["first_term"]
    return _with_terms(job, numbers, scale, others)


def all_awake(job: Job) -> Job:
    """For drawing any combination. It must not be checked."""
    combinations = job.load_set.loading.combinations.copy()
    dormant = np.flatnonzero(combinations["end_term"] == combinations["first_term"])
    return _with_terms(job, dormant.tolist(), 1.0, combinations)
