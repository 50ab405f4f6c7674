"""The lightest passing candidate of each group, picked from the verdicts on all of them."""

import numpy as np

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.job import Job
from steelsieve.checks.members import screen_verdicts
from steelsieve.checks.names import UNCOVERED
from steelsieve.kernels.verdicts import TOO_DEEP, TOO_WIDE


def pick_lightest(job: Job) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """By member: its SUMMARY, and its VERDICT on the group's section and on the next lighter one.

    Where nothing passes, the group's section is the heaviest that fits and is covered.
    """
    summaries, member_of, verdicts = screen_verdicts(job)
    counts = np.bincount(member_of)
    starts = np.cumsum(counts) - counts
    _, leader, group = np.unique(job.load_set.members["group_number"].to_numpy(), True, True)
    # Each group has a slot for each candidate, and these hold its first member's verdicts.
    group_starts = np.cumsum(counts[leader]) - counts[leader]
    slot = np.arange(len(verdicts)) + (group_starts[group] - starts)[member_of]
    place = np.arange(counts[leader].sum()) - np.repeat(group_starts, counts[leader])

    def last_for_all(holds: np.ndarray, order: np.ndarray, otherwise: np.ndarray) -> np.ndarray:
        """By member, the size of the greatest `order` among the candidates that suit all of its group."""
        best = np.maximum.reduceat(np.where(np.bincount(slot, ~holds) == 0, order, -np.inf), group_starts)[
            group
        ]
        return np.where(best > -np.inf, np.abs(best), otherwise).astype(np.int64)

    none = np.full(len(counts), -1)
    lightest = last_for_all((verdicts["utilisation"] <= job.limit) & (verdicts["rules"] == 0), -place, none)
    fitting = last_for_all(verdicts["rules"] & (TOO_DEEP | TOO_WIDE | UNCOVERED) == 0, place, counts - 1)
    chosen = verdicts[starts + np.where(lightest >= 0, lightest, fitting)]
    mass = job.catalogue.frame["mass_kg_m"].to_numpy()
    below = last_for_all(mass[verdicts["row"]] < mass[chosen["row"]][member_of], place, none)
    lighter, has_lighter = failing_verdicts(len(counts)), (lightest >= 0) & (below >= 0)
    lighter[has_lighter] = verdicts[(starts + below)[has_lighter]]
    return summaries, chosen, lighter
