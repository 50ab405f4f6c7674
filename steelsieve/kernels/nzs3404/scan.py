"""One member, under all its demands, against one tile of sections."""

import math

from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.demands import Demands
from steelsieve.kernels.nzs3404.member_check import begin_member, check_member
from steelsieve.kernels.nzs3404.section_check import check_stations
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.verdicts import LANES

DEFLECTION = -1  # in place of a demand's index
GIVE_UP_INTERVAL = 4  # demands


@clause
def check_demand(tile: Record, batch: Demands, member: int, index: int) -> None:
    demand = batch.demands[index]
    check_member(
        tile, index, demand, batch.segments, batch.stations[demand.envelope], batch.members[member].leb
    )


@clause
def begin_scan(tile: Record, batch: Demands, member: int) -> None:
    begin_member(tile, batch.members[member], batch.summaries[member])
    for s in range(LANES):
        tile.worst[s] = max(tile.ratio[t.DEFLECTION_X, s], tile.ratio[t.DEFLECTION_Y, s])
        tile.worst_demand[s] = tile.rules_demand[s] = DEFLECTION
        tile.rules[s], tile.station_check[s] = tile.member_rules[s], -1


@clause
def survivors(tile: Record, limit: float) -> int:
    """Kill the lanes that have failed, and count the rest."""
    count = 0
    for s in range(LANES):
        tile.alive[s] &= (tile.worst[s] <= limit) & (tile.rules[s] == 0)
        count += tile.alive[s]
    return count


@routine
def scan(tile: Record, batch: Demands, member: int, bounds: Records, give_up: float) -> None:
    """Find each lane's worst ratio and broken rules, or stop once every living lane is past `give_up`."""
    first, end = batch.summaries[member].first_demand, batch.summaries[member].end_demand
    begin_scan(tile, batch, member)
    for index in range(first, end):
        check_demand(tile, batch, member, index)
        bounds[index - first] = tile.bound
        if give_up < math.inf and (index - first) % GIVE_UP_INTERVAL == 0 and survivors(tile, give_up) == 0:
            return
    # Stations come second, so that most cases are known by then to be unable to govern.
    for index in range(first, end):
        bound, could_govern = bounds[index - first], False
        for s in range(LANES):
            could_govern |= bound.ratio[s] > tile.worst[s]
        if could_govern:
            check_demand(tile, batch, member, index)
            check_stations(tile, index, batch.demands[index], batch.stations)


@clause
def _action(station: Record, check: int) -> float:
    """The action whose peak places a check."""
    if check == t.TENSION:
        return float(station.tension)
    if check == t.SHEAR_Y or check == t.SHEAR_X:
        return float(station.Vy if check == t.SHEAR_Y else station.Vx)
    if check == t.SECTION_MOMENT_Y or check == t.IN_PLANE_Y:
        return float(max(station.My_toes, station.My_web))
    if check == t.SECTION_MOMENT_X or check >= t.IN_PLANE_X:
        return float(station.Mx)
    return float(station.compression)


@routine
def describe(tile: Record, s: int, check: int, demand: Record, stations: Records, verdict: Record) -> None:
    """Record a check of the demand that the tile last saw."""
    verdict.check, verdict.combination, verdict.traits = check, demand.combination, demand.traits
    if check == t.MEMBER_MOMENT or check == t.OUT_OF_PLANE or check >= t.FIRST_STATION_CHECK:
        verdict.x = tile.place[check, s]
        return
    greatest = -1.0
    for index in range(demand.envelope + 1, demand.end_station):
        action = _action(stations[index], check)
        if action > greatest:
            greatest, verdict.x = action, stations[index].x


@clause
def describe_deflection(summary: Record, axis: int, verdict: Record) -> None:
    verdict.check = t.DEFLECTION_X + axis
    verdict.combination, verdict.x = summary.deflection_combination[axis], summary.deflection_x[axis]
    verdict.traits = summary.traits


@routine
def pronounce(tile: Record, s: int, batch: Demands, member: int, loaded: int, verdict: Record) -> int:
    """After a whole scan, say what governs a lane. `loaded` is the demand in the tile, and is returned."""
    summary, index = batch.summaries[member], tile.worst_demand[s]
    verdict.row, verdict.utilisation, verdict.rules = tile.row[s], tile.worst[s], tile.rules[s]
    verdict.rules_combination = (
        batch.demands[tile.rules_demand[s]].combination if tile.rules_demand[s] >= 0 else -1
    )
    if index == DEFLECTION:
        if tile.worst[s] > 0.0:
            describe_deflection(
                summary, MAJOR if tile.ratio[t.DEFLECTION_X, s] == tile.worst[s] else MINOR, verdict
            )
        else:
            verdict.check, verdict.combination, verdict.x = -1, -1, math.nan
            verdict.traits = summary.traits
        return loaded
    if tile.station_check[s] >= 0:
        describe(tile, s, tile.station_check[s], batch.demands[index], batch.stations, verdict)
        verdict.x = tile.station_x[s]
        return loaded
    if index != loaded:
        check_demand(tile, batch, member, index)
    governing = 0
    for check in range(1, t.FIRST_STATION_CHECK):
        governing = check if tile.ratio[check, s] > tile.ratio[governing, s] else governing
    describe(tile, s, governing, batch.demands[index], batch.stations, verdict)
    return int(index)
