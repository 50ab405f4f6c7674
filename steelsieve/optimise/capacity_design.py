"""Sizes the yielding members, then the rest for their overstrength, until no section changes."""

import numpy as np

from steelsieve.checks.job import Job
from steelsieve.checks.seismic.capacity import involved, with_capacity_design
from steelsieve.checks.seismic.records import seismic_of, standings_of
from steelsieve.checks.subsets import only, with_selections
from steelsieve.loads.seismic.profiles import places
from steelsieve.optimise.exact import search

_FREE_ROUNDS = 6  # after which no section may get lighter, so that the rounds end


def _narrowed(job: Job, members: np.ndarray, rows: np.ndarray, *, pinned: bool) -> Job:
    """The job with these members' candidates starting at their rows, or `pinned` to them."""
    lists, selection = job.load_set.selections, job.load_set.members["selection"].to_numpy().copy()
    pairs, which = np.unique(np.column_stack([selection[members], rows]), axis=0, return_inverse=True)
    new = [lists[old][np.flatnonzero(lists[old] == row)[0] :][: 1 if pinned else None] for old, row in pairs]
    selection[members] = len(lists) + which
    return with_selections(job, lists + new, selection)


def design(job: Job, *, given_sections: bool, pinned: bool = False) -> Job:
    """The job with the combinations that its sections call for.

    A search for anything but the least mass could choose other sections than those that the combinations
    came from, so for one, the jointed members are `pinned` to theirs.
    """
    members = job.load_set.members
    groups, wanted = members["group_number"].to_numpy(), involved(job)
    if not wanted.any():
        return job
    if given_sections:
        return with_capacity_design(job, members["given_row"].to_numpy())
    some = np.flatnonzero(np.isin(groups, groups[wanted]))
    part, held = only(job, some), np.zeros(len(some), bool)
    rows, rounds = search(part).chosen["row"], 0
    while not np.array_equal(rows, following := search(with_capacity_design(part, rows)).chosen["row"]):
        rounds += 1
        if rounds >= _FREE_ROUNDS:
            held |= rows != following
            part = _narrowed(part, np.flatnonzero(held), following[held], pinned=False)
        rows = following
    every = np.zeros(members.height, np.int64)
    every[some] = rows
    job = with_capacity_design(job, every)
    if held.any():
        job = _narrowed(job, some[held], rows[held], pinned=False)
        seismic_of(job).standings["held"][places(job.load_set)[some[held]]] = True
    if pinned:
        fixed = np.isin(groups[some], groups[standings_of(job)["frame"] >= 0])
        job = _narrowed(job, some[fixed], rows[fixed], pinned=True) if fixed.any() else job
    return job
