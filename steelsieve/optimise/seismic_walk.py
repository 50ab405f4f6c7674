"""The walk by mass for members under section 12.

Two kernels take turns on one reduction of the loads: one skips the candidates that section 12 rules out, and
the plain search goes on from there. They stop at the first candidate that suits both.
"""

from dataclasses import dataclass

import numpy as np

from steelsieve.checks.batches import Batch, failing_verdicts, run_batches
from steelsieve.checks.job import Job
from steelsieve.checks.seismic.provision import merge
from steelsieve.checks.seismic.records import profiles_of, section_records
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.nzs3404.screening import screen_members
from steelsieve.kernels.nzs3404.seismic.records import WALK
from steelsieve.kernels.nzs3404.seismic.scan import Bench, advance, judge_pairs
from steelsieve.kernels.nzs3404.sizing import GROUP, size_groups
from steelsieve.kernels.verdicts import CANDIDATES, LANES
from steelsieve.loads.seismic.marks import combination_marks

_NOTHING_PASSES = -1.0  # as a limit, which leaves the plain search with the heaviest that fits


class _Lists:
    """The lists of candidates end to end, and in tiles that let a search start at any place."""

    def __init__(self, job: Job, lists: list[np.ndarray]) -> None:
        self.rows, self.counts = (
            np.concatenate(lists).astype(np.int64),
            np.array([len(each) for each in lists]),
        )
        self.starts = np.cumsum(self.counts) - self.counts
        packed = pack_tiles(job.catalogue.frame, [each[shift:] for each in lists for shift in range(LANES)])
        self.tiles, self._first_tiles = packed.tiles, packed.candidates["first_tile"].reshape(-1, LANES)
        owner = np.repeat(np.arange(len(lists)), self.counts)
        self._places = np.zeros((len(lists), job.catalogue.frame.height), np.int32)
        self._places[owner, self.rows] = place = np.arange(len(owner)) - self.starts[owner]
        mass = job.catalogue.frame["mass_kg_m"].to_numpy()[self.rows]
        heavier = (place == 0) | (np.diff(mass, prepend=0.0) > 0.0)
        # The place of the last candidate that is lighter, or -1.
        self.below = place[np.maximum.accumulate(np.where(heavier, np.arange(len(mass)), 0))] - 1

    def tile_at(self, which: np.ndarray, place: np.ndarray) -> np.ndarray:
        return np.asarray(self._first_tiles[which, place % LANES] + place // LANES)

    def place_of(self, which: np.ndarray, rows: np.ndarray) -> np.ndarray:
        return np.asarray(self._places[which, rows])


@dataclass
class _Walk:
    """One batch's. `which` is each group's list."""

    batch: Batch
    bench: Bench
    lists: _Lists
    which: np.ndarray
    walks: np.ndarray
    chosen: np.ndarray
    lighter: np.ndarray

    def search(self, some: np.ndarray, limit: float) -> None:
        groups, walks = np.zeros(len(some), GROUP), self.walks[some]
        groups["first_member"], groups["end_member"] = walks["first_member"], walks["end_member"]
        groups["first_tile"] = self.lists.tile_at(self.which[some], walks["place"])
        groups["count"] = walks["count"] - walks["place"]
        batch = self.batch
        size_groups(batch.tiles, groups, batch.demands, batch.bounds, limit, self.chosen, self.lighter)

    def run(self, limit: float) -> None:
        walks, own = self.walks, failing_verdicts((len(self.chosen), 1))
        firsts, found = walks["first_member"], np.zeros(len(walks), bool)
        going, agreed = np.arange(len(walks)), np.full(len(walks), -1)
        blank = failing_verdicts(1)
        while len(going):
            some = walks[going]
            advance(self.bench, some, self.lists.rows, limit, own)
            walks[going], found[going] = some, some["place"] == agreed[going]
            going = going[~found[going] & (some["place"] < some["count"])]
            for verdicts in (self.chosen, self.lighter):
                verdicts[np.repeat(np.isin(np.arange(len(walks)), going), self._sizes())] = blank
            self.search(going, limit)
            passes = (self.chosen["utilisation"] <= limit) & (self.chosen["rules"] == 0)
            going = going[np.logical_and.reduceat(passes, firsts)[going]]
            agreed[going] = self.lists.place_of(self.which[going], self.chosen["row"][firsts[going]])
            found[going] = agreed[going] == walks["place"][going]
            walks["place"][going] = agreed[going]
            going = going[~found[going]]
        self._finish(found, own, limit)

    def _sizes(self) -> np.ndarray:
        return np.asarray(self.walks["end_member"] - self.walks["first_member"])

    def _judge(self, verdicts: np.ndarray, members: np.ndarray, give_up: float) -> np.ndarray:
        own = failing_verdicts((len(members), 1))
        judge_pairs(self.bench, members, verdicts["row"][members], give_up, own)
        return own

    def _finish(self, found: np.ndarray, own: np.ndarray, limit: float) -> None:
        """Give the verdicts of both kinds on the chosen sections and on the next lighter."""
        sizes, batch = self._sizes(), self.batch
        lost = np.flatnonzero(~np.repeat(found, sizes))
        self.walks["place"][~found] = 0
        self.chosen[lost] = self.lighter[lost] = failing_verdicts(1)
        self.search(np.flatnonzero(~found), _NOTHING_PASSES)
        own[lost] = self._judge(self.chosen, lost, np.inf)
        merge(self.chosen, own[:, 0])

        below = np.where(found, self.lists.below[self.walks["first_row"] + self.walks["place"]], -1)
        wanted = np.zeros(len(self.chosen), CANDIDATES)
        wanted["first_tile"] = np.repeat(self.lists.tile_at(self.which, below.clip(0)), sizes)
        wanted["count"] = skipped = np.repeat(below >= 0, sizes) & (self.lighter["row"] < 0)
        screened = failing_verdicts(int(skipped.sum()))
        screen_members(batch.tiles, wanted, batch.demands, batch.bounds, screened)
        self.lighter[skipped] = screened
        # One reason is enough.
        unexplained = np.flatnonzero((self.lighter["row"] >= 0) & (self.lighter["utilisation"] <= limit))
        verdicts = self.lighter[unexplained]
        merge(verdicts, self._judge(self.lighter, unexplained, limit)[:, 0])
        self.lighter[unexplained] = verdicts


def walk(job: Job, order: np.ndarray, starts: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For the members in `order`, whose groups begin at `starts`: summaries, chosen and lighter verdicts."""
    used, which = np.unique(job.load_set.members["selection"].to_numpy()[order[starts]], return_inverse=True)
    lists = _Lists(job, [job.load_set.selections[each] for each in used])
    walks = np.zeros(len(starts), WALK)
    walks["first_member"], walks["end_member"] = starts, np.append(starts[1:], len(order))
    walks["first_row"], walks["count"] = lists.starts[which], lists.counts[which]
    sections, profiles = section_records(job.catalogue.frame), profiles_of(job)[order]
    marks = combination_marks(job.load_set)
    chosen, lighter = failing_verdicts(len(order)), failing_verdicts(len(order))

    def work(batch: Batch) -> None:
        some = batch.members
        groups = slice(*np.searchsorted(starts, [some.start, some.stop]))
        own = walks[groups].copy()
        own["first_member"] -= some.start
        own["end_member"] -= some.start
        bench = Bench(sections, profiles[some], marks, batch.demands)
        _Walk(batch, bench, lists, which[groups], own, chosen[some], lighter[some]).run(job.limit)

    return run_batches(job, job.load_set.records[order], starts, lists.tiles, work), chosen, lighter
