"""One member against one cold-formed section, with the kernels' intermediate values kept for a sheet."""

from copy import copy, deepcopy
from typing import NamedTuple, cast

import numpy as np

from steelsieve.catalog.shapes import ZEDS
from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.cold_formed.screening import Workspace, member_details, pack_offers
from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS, Named, first_cold_formed_check
from steelsieve.checks.subsets import only, with_sections
from steelsieve.checks.working import LANE, Diagram, plain_fields
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.demand_check import buckle_segment, check_segment, check_stations
from steelsieve.kernels.asnzs4600.lanes import load_lane
from steelsieve.kernels.asnzs4600.scan import check_demand, screen_members
from steelsieve.kernels.asnzs4600.section import Widths
from steelsieve.kernels.jit import Record, Records
from steelsieve.kernels.verdicts import SUMMARY


class Buckled(NamedTuple):
    """One segment. Mb is for lateral buckling alone, with no R factor."""

    segment: Record
    Mo: float
    Mb: float
    ratio: float


class MemberWorking:
    """A member's demands under every combination, against one row of the catalogue."""

    def __init__(self, job: Job, member: int, row: int) -> None:
        self.job, self.section = job, job.catalogue.frame.row(row, named=True)
        alone = with_sections(only(job, np.array([member])), np.array([row]))
        (self.sections, widths), self._offers = pack_offers(alone)
        self._first_check = int(first_cold_formed_check(job.catalogue.frame[row], job.method)[0])
        self._members, self._scratch = alone.load_set.records, Workspace(job.load_set)
        self._blank_details = member_details(alone, nesting=self.section["shape"] in ZEDS)
        self.batch = Workspace(job.load_set).reduce(
            self._members, self._blank_details.copy(), np.zeros(1, SUMMARY)
        )
        self.record, self.member = self.sections[0], self._members[0]
        self.detail, self.summary = self.batch.details[0], self.batch.summaries[0]
        self.demands = self.batch.demands[: self.summary.end_demand]
        self.nodes = job.load_set.loading.nodes[self.member.first_node : self.member.end_node]
        self.widths = widths and Widths(*(cast(Records, list(map(plain_fields, some))) for some in widths))
        self.tile = self._loaded_tile()
        self.verdicts = self._verdict_by_demand(widths)

    def _loaded_tile(self) -> Record:
        """Every lane holds the section."""
        tile = plain_fields(np.zeros(1, t.TILE)[0])
        with np.errstate(all="ignore"):
            load_lane(tile, LANE, self.record, self.member, self.detail, self.widths)
        for lanes in vars(tile).values():
            lanes[...] = lanes[..., LANE, None]
        return tile

    def _verdict_by_demand(self, widths: Widths | None) -> np.ndarray:
        """Screens each demand as if it were a member's only one, less the rules that no demand breaks."""
        count = len(self.demands)
        summaries, verdicts = np.zeros(count, SUMMARY), failing_verdicts((count, 1))
        summaries["first_demand"], summaries["end_demand"] = np.arange(count), np.arange(count) + 1
        members, details = np.repeat(self._members, count), np.repeat(self.batch.details, count)
        batch = self.batch._replace(members=members, details=details, summaries=summaries)
        screen_members(
            self._scratch.tiles, self.sections, np.repeat(self._offers, count), batch, verdicts, widths
        )
        verdicts["combination"][:, 0] = self.demands["combination"]
        verdicts["rules"] &= ~self.tile.rules[LANE]
        verdicts["check"] += np.where(verdicts["check"] >= 0, self._first_check, 0)
        return verdicts[:, 0]

    def named(self, check: int) -> Named:
        """A row of the tile's ratios, under the name and clause that the results give it."""
        return CHECKS[self._first_check + check]

    def diagram(self, combination: int) -> Diagram | None:
        """A combination's force diagram, or None if the member has none of its cases."""
        loading = self.job.load_set.loading
        combinations = loading.combinations[[combination]]
        combinations["serviceability"] = False  # or it would be skipped where there is no deflection limit
        self._scratch.loading = loading._replace(combinations=combinations)
        batch = self._scratch.reduce(self._members, self._blank_details.copy(), np.zeros(1, SUMMARY))
        if batch.summaries[0].end_demand == 0:
            return None
        points = self._scratch.pad.total[: batch.summaries[0].points].copy()
        return Diagram(points, int(batch.demands[0].traits))


class DemandWorking:
    """A tile as the uncompiled checks leave it after one demand."""

    def __init__(self, of: MemberWorking, index: int) -> None:
        batch, demand = of.batch, of.demands[index]
        self.of, self.demand, self.tile = of, demand, deepcopy(of.tile)
        self.segments = batch.segments[demand.first_segment : demand.end_segment]
        self.stations = batch.stations[demand.first_station : demand.end_station]
        self.bearings = batch.bearings[demand.first_bearing : demand.end_bearing]
        check_demand(self.tile, of.sections, batch, (0, index), True, of.widths)

    def value(self, field: str, *sense: int) -> float:
        return float(getattr(self.tile, field)[*sense, LANE])

    def ratio(self, check: int) -> float:
        return self.value("ratio", check)

    def _spare_tile(self, *written: str) -> Record:
        """Shares all but the fields named, which start as zeros."""
        tile = copy(self.tile)
        for name in written:
            setattr(tile, name, np.zeros_like(getattr(tile, name)))
        return tile

    def elastic_moment(self, segment: Record) -> float:
        tile = self._spare_tile("Mo")
        buckle_segment(tile, segment)
        return float(tile.Mo[LANE])

    def buckled(self, segment: Record) -> Buckled:
        tile = self._spare_tile("Mo", "Mb", "lateral", "lateral_x", "traits")
        check_segment(tile, segment, self.of.sections, self.of.widths)
        return Buckled(segment, float(tile.Mo[LANE]), float(tile.Mb[LANE]), float(tile.lateral[LANE]))

    def worst_station(self, check: int) -> Record:
        """The station that sets a check of shear with moment. Two can share a place."""

        def alone(index: int) -> float:
            tile = self._spare_tile("ratio", "place", "worst", "worst_x", "worst_check", "worst_demand")
            check_stations(tile, 0, self.stations[index : index + 1])
            return float(tile.ratio[check, LANE])

        there = np.flatnonzero(self.stations["x"] == self.value("place", check)).tolist()
        return self.stations[max(there, key=alone)]
