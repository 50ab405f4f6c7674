"""One member against one section, with the kernels' intermediate values kept for a calculation sheet."""

from copy import deepcopy
from functools import cached_property
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from steelsieve.checks.batches import Workspace, failing_verdicts
from steelsieve.checks.job import Job
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.jit import Record, Records
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.demands import Demands
from steelsieve.kernels.nzs3404.member_check import check_member
from steelsieve.kernels.nzs3404.scan import begin_scan, check_demand
from steelsieve.kernels.nzs3404.screening import screen_members
from steelsieve.kernels.nzs3404.section_check import check_stations
from steelsieve.kernels.verdicts import OUT_OF_SCOPE, SUMMARY

LANE = 0  # every lane of the tile holds the same section


class Diagram(NamedTuple):
    points: Records  # POINT, signed, along the whole run
    traits: int


def plain_fields(record: Record) -> Record:
    """A copy whose fields are plain attributes, which uncompiled code reads several times faster."""
    values = {name: record[name] for name in record.dtype.names}
    return SimpleNamespace(
        **{name: plain_fields(value) if value.dtype.names else value.copy() for name, value in values.items()}
    )


class DemandWorking:
    """A tile as the uncompiled checks leave it after one demand."""

    diagram: Diagram

    def __init__(self, blank_tile: Record, batch: Demands, index: int) -> None:
        self._batch, self._index = batch, index
        self.demand, self.tile = batch.demands[index], plain_fields(blank_tile)
        self.member = batch.members[0]
        self.envelope = batch.stations[self.demand.envelope]
        self.segments = batch.segments[self.demand.first_segment : self.demand.end_segment]
        with np.errstate(all="ignore"):
            self._run()

    def _run(self) -> None:
        begin_scan(self.tile, self._batch, 0)
        check_demand(self.tile, self._batch, 0, self._index)
        check_stations(self.tile, self._index, self.demand, self._batch.stations)

    def value(self, field: str) -> float:
        return float(getattr(self.tile, field)[LANE])

    def ratio(self, check: int) -> float:
        return float(self.tile.ratio[check, LANE])

    def ratios(self) -> np.ndarray:
        return np.asarray(self.tile.ratio[: t.DEFLECTION_X, LANE])

    def worst_station(self, check: int) -> Record:
        """The station that sets a check which goes station by station. Two can share a place."""
        stations, place = self._batch.stations, self.tile.place[check, LANE]
        indices = range(self.demand.envelope + 1, self.demand.end_station)
        there = [index for index in indices if stations[index].x == place]

        def alone(index: int) -> float:
            tile, demand = deepcopy(self.tile), plain_fields(self.demand)
            demand.envelope, demand.end_station = index - 1, index + 1
            check_stations(tile, self._index, demand, stations)
            return float(tile.ratio[check, LANE])

        return stations[max(there, key=alone) if len(there) > 1 else there[0]]

    def worst_segment(self, check: int) -> int:
        """The segment that sets MEMBER_MOMENT or OUT_OF_PLANE. Neighbours can peak at the same place."""
        there = np.flatnonzero(self.segments["x"] == self.tile.place[check, LANE]).tolist()

        def alone(index: int) -> float:
            tile, demand = deepcopy(self.tile), plain_fields(self.demand)
            demand.first_segment, demand.end_segment = index, index + 1
            check_member(tile, self._index, demand, self.segments, self.envelope, self._batch.members[0].leb)
            return float((tile.lateral if check == t.MEMBER_MOMENT else tile.out_of_plane)[LANE])

        return int(max(there, key=alone) if len(there) > 1 else there[0] if there else 0)


class MemberWorking:
    """A member's demands under every combination, against one row of the catalogue."""

    def __init__(self, job: Job, member: int, row: int) -> None:
        self.job, self.section = job, job.catalogue.frame.row(row, named=True)
        self._members = job.load_set.records[[member]]
        self._packed = pack_tiles(job.catalogue.frame, [np.array([row])])
        self._space = Workspace(job.load_set, self._packed.tiles)
        self._scratch = Workspace(job.load_set, self._packed.tiles)
        self._batch = self._space.reduce(self._members, np.zeros(1, SUMMARY))
        self.member, self.summary = self._members[0], self._batch.summaries[0]
        self.demands = self._batch.demands[: self.summary.end_demand]
        self.envelopes = self._batch.stations[self.demands["envelope"]]
        self.nodes = job.load_set.loading.nodes[self.member.first_node : self.member.end_node]
        self.verdicts = self._verdict_by_demand()

    def _verdict_by_demand(self) -> np.ndarray:
        """Screens each demand as if it were a member's only one, leaving deflection out."""
        count = len(self.demands)
        summaries, verdicts = np.zeros(count, SUMMARY), failing_verdicts(count)
        summaries["first_demand"], summaries["end_demand"] = np.arange(count), np.arange(count) + 1
        members = np.repeat(self._members, count)
        members["max_depth"] = members["max_width"] = np.inf
        batch = self._batch._replace(members=members, summaries=summaries)
        candidates = np.repeat(self._packed.candidates, count)
        screen_members(self._space.tiles, candidates, batch, self._space.bounds, verdicts)
        verdicts["combination"] = self.demands["combination"]
        verdicts["rules"] &= ~OUT_OF_SCOPE
        return verdicts

    def worked(self, combination: int) -> list[DemandWorking]:
        """An ultimate combination's demands, worst first."""
        own, diagram = np.flatnonzero(self.demands["combination"] == combination), self.diagram(combination)
        if diagram is None:
            return []
        failing = (self.verdicts["rules"] != 0) | ~(self.verdicts["utilisation"] <= self.job.limit)
        order = own[np.lexsort((-self.verdicts["utilisation"][own], ~failing[own]))]
        found = [DemandWorking(self._packed.tiles[0], self._batch, index) for index in order.tolist()]
        for each in found:
            each.diagram = diagram
        return found

    @cached_property
    def turned(self) -> bool:
        """Whether the deflection limit is on the resultant of the two axes'."""
        return False

    def deflection_ratios(self, summary: Record) -> tuple[float, float]:
        """By axis, for the member's summary or one from `serviceability`."""
        tile = plain_fields(self._packed.tiles[0])
        with np.errstate(all="ignore"):
            begin_scan(tile, self._batch._replace(summaries=np.array([summary], SUMMARY)), 0)
        return float(tile.ratio[t.DEFLECTION_X, LANE]), float(tile.ratio[t.DEFLECTION_Y, LANE])

    def _reduce(self, members: np.ndarray, combinations: np.ndarray) -> Demands:
        self._scratch.loading = self.job.load_set.loading._replace(combinations=combinations)
        return self._scratch.reduce(members, np.zeros(1, SUMMARY))

    def serviceability(self, combination: int) -> Record:
        """The member's SUMMARY under one serviceability combination."""
        summary = self._reduce(self._members, self.job.load_set.loading.combinations[[combination]]).summaries
        summary["deflection_combination"] = combination
        return summary[0]

    def diagram(self, combination: int) -> Diagram | None:
        """A combination's force diagram, or None if the member has none of its cases."""
        members, combinations = self._members.copy(), self.job.load_set.loading.combinations[[combination]]
        # An ultimate demand on the whole run has a station for each point left on the sketchpad.
        members["start"], members["end"], combinations["serviceability"] = 0.0, members["run_length"], False
        batch = self._reduce(members, combinations)
        if batch.summaries[0].end_demand == 0:
            return None
        demand = batch.demands[0]
        count = demand.end_station - demand.envelope - 1
        return Diagram(self._scratch.pad.total[:count].copy(), int(demand.traits))
