"""Adds load cases to a load set: copies of its own with each member's actions scaled, and straight diagrams.

Every member gets every case, so that none is reported missing. One that a case does not change shares the
rows that it had.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from steelsieve.kernels.records import FRAGMENT, MAJOR, Forces
from steelsieve.loads.combinations import Combination
from steelsieve.loads.load_set import LoadSet


class Scaled(NamedTuple):
    """A copy of the case `source`."""

    name: str
    source: int
    members: np.ndarray
    factors: np.ndarray  # for each of those: on N, and on bending about x and about y
    others_keep: bool = True  # or else they have no actions in it


class Straight(NamedTuple):
    """A case that every member with forces in `source` has, and that is nothing but for `members`."""

    name: str
    source: int
    members: np.ndarray
    compression: np.ndarray
    moments: np.ndarray  # about x, by end


def _ranges(starts: np.ndarray, counts: np.ndarray) -> np.ndarray:
    return np.asarray(np.repeat(starts - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum()))


class _Builder:
    def __init__(self, load_set: LoadSet) -> None:
        self.load_set, records = load_set, load_set.records
        spans, self.run_of = np.unique(
            np.column_stack([records["first_fragment"], records["end_fragment"]]), axis=0, return_inverse=True
        )
        self.runs, counts = len(spans), spans[:, 1] - spans[:, 0]
        self.own = load_set.loading.fragments[_ranges(spans[:, 0], counts)]
        self.owner = np.repeat(np.arange(self.runs), counts)
        self.fragments, self.owners = [self.own], [self.owner]
        self.forces, self.rows = [load_set.loading.forces], len(load_set.loading.forces.x)
        self.nothing = self._straight_rows(np.zeros(1), np.zeros((1, 2)), np.ones(1))[0]

    def _append(self, forces: Forces) -> int:
        self.forces.append(forces)
        self.rows += len(forces.x)
        return self.rows - len(forces.x)

    def _straight_rows(self, compression: np.ndarray, moments: np.ndarray, lengths: np.ndarray) -> np.ndarray:
        """Two rows each. A station beyond a member is read as its end."""
        none = np.zeros(moments.size)
        shear = (moments[:, 1] - moments[:, 0]) / lengths * self.load_set.loading.shear_sign[MAJOR]
        x = np.tile([0.0, np.inf], len(moments))
        start = self._append(
            Forces(x, compression.repeat(2), moments.ravel(), none, shear.repeat(2), none, none)
        )
        return np.asarray(start + 2 * np.arange(len(moments)))

    def _add_pairs(self, runs: np.ndarray, starts: np.ndarray, case: int) -> None:
        fragments = np.zeros(len(runs), FRAGMENT)
        fragments["start"], fragments["count"], fragments["case"] = starts, 2, case
        self.fragments.append(fragments)
        self.owners.append(runs)

    def scaled(self, new: Scaled, case: int) -> None:
        wanted = self.own["case"] == new.source
        fragments, owner = self.own[wanted], self.owner[wanted]
        by_run = np.full((self.runs, 3), -np.inf)
        np.maximum.at(by_run, self.run_of[new.members], new.factors)  # the pieces of a run share its rows
        changed = by_run[owner, 0] > -np.inf
        counts = fragments["count"][changed].astype(np.int64)
        old = Forces(*(each[_ranges(fragments["start"][changed], counts)] for each in self.forces[0]))
        N, x, y = np.repeat(by_run[owner[changed]], counts, axis=0).T
        torsion = old.torsion * np.maximum(x, y)
        start = self._append(
            Forces(old.x, old.compression * N, old.Mx * x, old.My * y, old.Vy * x, old.Vx * y, torsion)
        )
        fragments["start"][changed], fragments["case"] = start + np.cumsum(counts) - counts, case
        kept = changed | new.others_keep
        self.fragments.append(fragments[kept])
        self.owners.append(owner[kept])
        unloaded = np.unique(owner[~kept])
        self._add_pairs(unloaded, np.full(len(unloaded), self.nothing), case)

    def straight(self, new: Straight, case: int) -> None:
        starts = np.full(self.runs, self.nothing)
        lengths = self.load_set.records["run_length"][new.members]
        starts[self.run_of[new.members]] = self._straight_rows(new.compression, new.moments, lengths)
        runs = np.union1d(self.owner[self.own["case"] == new.source], self.run_of[new.members])
        self._add_pairs(runs, starts[runs], case)


def with_cases(load_set: LoadSet, cases: list[Scaled | Straight], combinations: list[Combination]) -> LoadSet:
    """`combinations` hold earthquake, and name cases old and new."""
    builder, old = _Builder(load_set), load_set.cases
    for number, new in enumerate(cases, start=len(old.names)):
        if isinstance(new, Scaled):
            builder.scaled(new, number)
        else:
            builder.straight(new, number)
    owners = np.concatenate(builder.owners)
    order = np.argsort(owners, kind="stable")
    starts, records = np.searchsorted(owners[order], np.arange(builder.runs + 1)), load_set.records.copy()
    records["first_fragment"], records["end_fragment"] = starts[builder.run_of], starts[builder.run_of + 1]
    names = [new.name for new in cases]
    settled = replace(
        old,
        names=old.names + names,
        combinations=old.combinations + combinations,
        maybe_earthquake=old.maybe_earthquake + [True] * len(combinations),
        earthquake_cases=old.earthquake_cases | set(names),
    )
    # The old records stay as they are, since another provision's may be dormant.
    added, terms = replace(
        settled, combinations=combinations, maybe_earthquake=[True] * len(combinations)
    ).records()
    for end in ("first_term", "end_term"):
        added[end] += len(load_set.loading.terms)
    loading = load_set.loading._replace(
        forces=Forces(*map(np.concatenate, zip(*builder.forces, strict=True))),
        fragments=np.concatenate(builder.fragments, dtype=FRAGMENT)[order],
        combinations=np.concatenate([load_set.loading.combinations, added], dtype=added.dtype),
        terms=np.concatenate([load_set.loading.terms, terms], dtype=terms.dtype),
    )
    return replace(
        load_set, records=records, loading=loading, cases=settled, most_rows=max(load_set.most_rows, 2)
    )
