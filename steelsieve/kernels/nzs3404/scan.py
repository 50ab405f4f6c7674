"""One member, under all its demands, against one tile of sections."""

import math

from steelsieve.kernels.intrinsics import any_above, any_new_bits, in_lanes
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.axial_effects import amplified, member_actions
from steelsieve.kernels.nzs3404.ceilings import find_ceilings, find_station_ceiling, likeliest
from steelsieve.kernels.nzs3404.demands import Demands
from steelsieve.kernels.nzs3404.lanes import absorb_rules
from steelsieve.kernels.nzs3404.member_check import begin_member, check_member
from steelsieve.kernels.nzs3404.section_check import actions_at, check_station
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.verdicts import LANES, pick

FEW_DEMANDS = 3  # no more are quicker checked than bounded


@clause
def check_demand(tile: Record, batch: Demands, member: int, index: int) -> None:
    demand = batch.demands[index]
    check_member(
        tile, index, demand, batch.segments, batch.stations[demand.envelope], batch.members[member].leb
    )


@clause
def begin_scan(tile: Record, batch: Demands, member: int) -> None:
    begin_member(tile, batch.members[member], batch.summaries[member])


@clause
def survivors(tile: Record, limit: float) -> int:
    """Kill the lanes that have failed, and count the rest."""
    count = 0
    for s in range(LANES):
        tile.alive[s] &= (tile.worst[s] <= limit) & (tile.rules[s] == 0)
        count += tile.alive[s]
    return count


@clause
def governing_demand(tile: Record, s: int) -> int:
    rank: int = tile.worst_demand[s]
    return rank - t.AT_STATION if rank >= t.AT_STATION else rank


@clause
def _note_governing(tile: Record, index: int) -> None:
    """Name the check in each lane that the demand just checked now governs."""
    for s in range(LANES):
        governing, worst = 0, tile.worst[s]
        for check in range(t.FIRST_STATION_CHECK - 1, -1, -1):
            governing = pick(tile.ratio[check, s] == worst, check, governing)
        x = pick(governing == t.MEMBER_MOMENT, tile.place[t.MEMBER_MOMENT, s], tile.place[t.OUT_OF_PLANE, s])
        governs = tile.worst_demand[s] == index
        tile.worst_check[s] = pick(governs, governing, tile.worst_check[s])
        tile.worst_x[s] = pick(governs, x, tile.worst_x[s])
        in_lanes()


@clause
def _find_rules(tile: Record, batch: Demands, first: int, bounds: Records) -> None:
    """In order, and only where a demand may break a rule that no earlier one has."""
    for place in range(len(bounds)):
        if any_new_bits(bounds[place].rules, tile.rules):
            actions = member_actions(batch.demands[first + place])
            for s in range(LANES):
                absorb_rules(tile, s, first + place, amplified(tile, s, actions).rules)
                in_lanes()


@clause
def _scan_stations(tile: Record, batch: Demands, index: int) -> None:
    demand = batch.demands[index]
    for number in range(demand.envelope + 1, demand.end_station):
        find_station_ceiling(tile, actions_at(batch.stations[number], demand))
        if any_above(tile.at_station, tile.worst):
            check_station(tile, index, demand, batch.stations[number])


@routine
def scan(tile: Record, batch: Demands, member: int, bounds: Records, give_up: float) -> None:
    """Find each lane's worst ratio and broken rules, or stop once every living lane is past `give_up`."""
    first, end = batch.summaries[member].first_demand, batch.summaries[member].end_demand
    begin_scan(tile, batch, member)
    many = end - first > FEW_DEMANDS
    if many:
        find_ceilings(
            tile, batch.summaries[member], batch.members[member].leb, batch.demands[first:end], bounds
        )
        _find_rules(tile, batch, first, bounds[: end - first])
    # Each lane's likeliest demand goes first, so that most others are then known to be unable to govern.
    for turn in range(-LANES if many else 0, end - first):
        place = likeliest(tile, turn + LANES) if turn < 0 else turn
        if many and not any_above(bounds[place].ceiling, tile.worst):
            continue
        check_demand(tile, batch, member, first + place)
        _note_governing(tile, first + place)
        for s in range(LANES):
            bounds[place].ceiling[s] = 0.0
        if any_above(tile.at_stations, tile.worst):
            _scan_stations(tile, batch, first + place)
        if give_up < math.inf and survivors(tile, give_up) == 0:
            return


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


@clause
def _has_own_place(check: int) -> bool:
    return check == t.MEMBER_MOMENT or check == t.OUT_OF_PLANE or check >= t.FIRST_STATION_CHECK


@clause
def _place_of_peak(check: int, demand: Record, stations: Records) -> float:
    greatest, x, peak = -1.0, math.nan, _action(stations[demand.envelope], check)
    for index in range(demand.envelope + 1, demand.end_station):
        action = _action(stations[index], check)
        if action == peak:
            return float(stations[index].x)
        greatest, x = max(greatest, action), pick(action > greatest, stations[index].x, x)
    return x


@routine
def describe(tile: Record, s: int, check: int, demand: Record, stations: Records, verdict: Record) -> None:
    """Record a check of the demand that the tile last saw."""
    verdict.check, verdict.combination, verdict.traits = check, demand.combination, demand.traits
    verdict.x = tile.place[check, s] if _has_own_place(check) else _place_of_peak(check, demand, stations)


@clause
def describe_deflection(summary: Record, axis: int, verdict: Record) -> None:
    verdict.check = t.DEFLECTION_X + axis
    verdict.combination, verdict.x = summary.deflection_combination[axis], summary.deflection_x[axis]
    verdict.traits = summary.traits


@routine
def pronounce(tile: Record, s: int, batch: Demands, member: int, verdict: Record) -> None:
    """After a whole scan, say what governs a lane."""
    summary, index = batch.summaries[member], governing_demand(tile, s)
    verdict.row, verdict.utilisation, verdict.rules = tile.row[s], tile.worst[s], tile.rules[s]
    verdict.rules_combination = (
        batch.demands[tile.rules_demand[s]].combination if tile.rules_demand[s] >= 0 else -1
    )
    if index == t.DEFLECTION:
        if tile.worst[s] > 0.0:
            describe_deflection(
                summary, MAJOR if tile.ratio[t.DEFLECTION_X, s] == tile.worst[s] else MINOR, verdict
            )
        else:
            verdict.check, verdict.combination, verdict.x = -1, -1, math.nan
            verdict.traits = summary.traits
        return
    check, demand = tile.worst_check[s], batch.demands[index]
    verdict.check, verdict.combination, verdict.traits = check, demand.combination, demand.traits
    verdict.x = tile.worst_x[s] if _has_own_place(check) else _place_of_peak(check, demand, batch.stations)
