"""Entry points that check every candidate of every member."""

import math

from steelsieve.kernels.jit import Records, kernel
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.demands import Demands
from steelsieve.kernels.nzs3404.scan import (
    begin_scan,
    check_demand,
    describe,
    describe_deflection,
    pronounce,
    scan,
)
from steelsieve.kernels.nzs3404.section_check import check_stations
from steelsieve.kernels.verdicts import LANES


@kernel
def screen_members(
    tiles: Records, candidates: Records, batch: Demands, bounds: Records, verdicts: Records
) -> None:
    """One verdict for each member and candidate, in that order."""
    written = 0
    for member in range(len(batch.members)):
        offered = candidates[member]
        for place in range(0, offered.count, LANES):
            tile = tiles[offered.first_tile + place // LANES]
            scan(tile, batch, member, bounds, math.inf)
            for s in range(min(LANES, offered.count - place)):
                pronounce(tile, s, batch, member, verdicts[written])
                written += 1


@kernel
def detail_members(tiles: Records, candidates: Records, batch: Demands, verdicts: Records) -> None:
    """For each member's first candidate, the worst of every check, with nothing skipped.

    `verdicts` is by member and check, and starts with utilisations of 0.
    """
    for member in range(len(batch.members)):
        tile, summary = tiles[candidates[member].first_tile], batch.summaries[member]
        begin_scan(tile, batch, member)
        for axis in range(2):
            verdict = verdicts[member, t.DEFLECTION_X + axis]
            verdict.utilisation = tile.ratio[t.DEFLECTION_X + axis, 0]
            describe_deflection(summary, axis, verdict)
        for index in range(summary.first_demand, summary.end_demand):
            check_demand(tile, batch, member, index)
            check_stations(tile, index, batch.demands[index], batch.stations)
            for check in range(t.DEFLECTION_X):
                verdict = verdicts[member, check]
                if tile.ratio[check, 0] > verdict.utilisation:
                    verdict.utilisation = tile.ratio[check, 0]
                    describe(tile, 0, check, batch.demands[index], batch.stations, verdict)
