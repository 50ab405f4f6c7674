"""One member against one section in the detailed scan, with its working kept for a calculation sheet."""

from copy import deepcopy
from functools import cache, cached_property
from typing import Any

import numpy as np

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.detailed.choice import needs_detail
from steelsieve.checks.detailed.screening import member_details, new_bench, pack_sections
from steelsieve.checks.job import Job
from steelsieve.checks.subsets import only
from steelsieve.checks.working import LANE, DemandWorking, Diagram, MemberWorking
from steelsieve.kernels.diagrams.combine import index_cases
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.demands import Demands
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed import scan
from steelsieve.kernels.nzs3404.detailed.adapt import adapt
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.verdicts import LANES, OUT_OF_SCOPE, TOO_DEEP, TOO_WIDE

_DEFLECTION_FIELDS = ("I_needed", "deflection_span", "deflection_x", "deflection_combination")


class DetailedDemand(DemandWorking):
    """A bench as the uncompiled scan leaves it after one demand. `bench` and `case` suit the scan's hooks."""

    def __init__(self, of: "DetailedWorking", bench: r.Bench, case: Case, variant: int) -> None:
        self.bench, self.case, self.second = bench, case, bool(variant >= of.lane.patterns)
        self.lane, self.found = bench.lanes[LANE], bench.found[0]
        super().__init__(bench.tiles[0], bench.one, case.demand)
        scan.check_further(self.bench, case, of.record, of.detail)
        self.diagram = Diagram(bench.pad.total[: case.points], int(self.demand.traits))

    def _run(self) -> None:
        tiles: Any = [self.tile]
        self.bench = self.bench._replace(tiles=tiles)
        scan.check_plainly(self.bench, LANES, self.case.demand)

    def ratio(self, check: int) -> float:
        """A plain check's ratio is the tile's, before any further check changed it."""
        return super().ratio(check) if check < t.CHECK_COUNT else self.final_ratio(check)

    def ratios(self) -> np.ndarray:
        return np.asarray(self.found.ratio)

    def final_ratio(self, check: int) -> float:
        return float(self.found.ratio[check])


class DetailedWorking(MemberWorking):
    """`record`, `detail` and `lane` are the scan's SECTION, DETAIL and LANE.

    `demands` and `envelopes` hold the actions before the section changes them.
    """

    def __init__(self, plain: MemberWorking, alone: Job, row: int) -> None:
        vars(self).update(vars(plain))
        self.cells = alone.load_set.members.row(0, named=True)
        self._sections = pack_sections(self.job.catalogue.frame, np.array([row]))
        self._details = member_details(alone.load_set, self._batch.summaries)
        self._details["allowance"] = self.job.limit - 1.0
        self.record, self.detail = self._sections[0], self._details[0]
        self._bench = new_bench(alone.load_set)
        self._reduced = cache(self._reduce_one)
        with np.errstate(all="ignore"):
            self.verdicts = self._verdict_by_combination()
            self.lane = self._adapted()[LANE]
            self.verdicts["rules"] &= ~(self.lane.rules | OUT_OF_SCOPE | TOO_DEEP | TOO_WIDE)
            self.summary = self._worst_deflection(self._service_combinations())

    def _adapted(self) -> np.ndarray:
        lanes = np.zeros(LANES, r.LANE)
        adapt(lanes[LANE], self.record, self.member, self.detail)
        lanes[:] = lanes[LANE]
        return lanes

    def _verdict_by_combination(self) -> np.ndarray:
        """Row for row with the demands: the compiled scan's verdict, with the other combinations emptied."""
        loading, offers = self._bench.loading, np.array([(0, 1)], r.OFFER)
        numbers, places = np.unique(self.demands["combination"], return_inverse=True)
        verdicts = failing_verdicts((len(numbers), 1))
        for place, number in enumerate(numbers):
            one = loading.combinations.copy()
            one["end_term"] = np.where(np.arange(len(one)) == number, one["end_term"], one["first_term"])
            bench = self._bench._replace(loading=loading._replace(combinations=one))
            own = verdicts[place : place + 1]
            scan.screen_members(bench, self._members, self._details, self._sections, offers, own)
        verdicts["combination"][:, 0] = numbers
        return np.asarray(verdicts[places, 0])

    @cached_property
    def verdict(self) -> Record:
        """The compiled scan's, under all the combinations."""
        verdicts, offers = failing_verdicts((1, 1)), np.array([(0, 1)], r.OFFER)
        scan.screen_members(self._bench, self._members, self._details, self._sections, offers, verdicts)
        return verdicts[0, 0]

    def _reduce_one(self, combination: int, variant: int) -> tuple[r.Bench, int, int]:
        """A bench of its own with one combination reduced, and how many demands and points that gave."""
        shared = self._bench
        bench = shared._replace(
            pad=deepcopy(shared.pad),
            one=Demands(*(np.zeros_like(each) for each in shared.one)),
            tiles=np.zeros_like(shared.tiles),
            lanes=self._adapted(),
        )
        bench.one.members[0] = self.member
        index_cases(bench.loading, self.member, bench.pad.case_start)
        for s in range(LANES):
            scan.load_lane(bench.tiles[0], s, bench.lanes[s], self.record)
        scan.turn_member(bench, self.member, variant)
        return bench, *scan.reduce_combination(bench, combination, self.record, self.detail)

    def worked(self, combination: int) -> list[DemandWorking]:
        found: list[DemandWorking] = []
        for variant in range(scan.variants(self.lane)):
            bench, demands, points = self._reduced(combination, variant)
            for index in range(demands):
                own = bench._replace(found=np.zeros(1, r.FOUND), lanes=bench.lanes.copy())
                each = DetailedDemand(self, own, Case(LANE, index, points), variant)
                if not any(np.array_equal(each.ratios(), other.ratios()) for other in found):
                    found.append(each)
        return sorted(found, key=lambda each: -each.ratios().max())

    def _service_combinations(self) -> list[int]:
        in_service = self._bench.loading.combinations["serviceability"] & (self.member.deflection_limit > 0)
        return [int(number) for number in np.flatnonzero(in_service)]

    @cached_property
    def turned(self) -> bool:
        bench = self._bench._replace(lanes=np.array([self.lane]), one=deepcopy(self._bench.one))
        scan.turn_member(bench, self.member, 0)
        return scan.is_turned(bench.one.members[0])

    def deflection_ratios(self, summary: Record) -> tuple[float, float]:
        return scan.deflection_ratios(summary, self.record, self.turned)

    def _worst_deflection(self, combinations: list[int]) -> Record:
        worst = self._batch.summaries.copy()[0]
        worst["I_needed"] = 0.0
        for number in combinations:
            for variant in range(0, scan.variants(self.lane), self.lane.patterns):
                summary = self._reduced(number, variant)[0].one.summaries[0]
                worse = np.greater(self.deflection_ratios(summary), self.deflection_ratios(worst))
                for name in _DEFLECTION_FIELDS:
                    worst[name] = np.where(worse[MAJOR] if self.turned else worse, summary[name], worst[name])
                if self.turned and worse[MAJOR]:
                    worst.deflection_combination[[MAJOR, MINOR]] = number
        return worst

    def serviceability(self, combination: int) -> Record:
        with np.errstate(all="ignore"):
            summary = self._worst_deflection([combination])
        summary["deflection_combination"] = combination
        return summary

    def diagram(self, combination: int) -> Diagram | None:
        with np.errstate(all="ignore"):
            bench, _, points = self._reduced(combination, 0)
        if points == 0:
            return super().diagram(combination)
        return Diagram(bench.pad.total[:points], int(bench.one.summaries[0].traits))


def member_working(job: Job, member: int, row: int) -> MemberWorking:
    """The working of whichever scan the member takes."""
    plain, alone = MemberWorking(job, member, row), only(job, np.array([member]))
    detailed = needs_detail(alone, np.array([plain.summary]), np.array([row]))[0]
    return DetailedWorking(plain, alone, row) if detailed else plain
