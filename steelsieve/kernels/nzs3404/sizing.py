"""The exact search: each group's lightest candidate that passes for all its members."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404.demands import Demands
from steelsieve.kernels.nzs3404.scan import (
    begin_scan,
    check_demand,
    governing_demand,
    pronounce,
    scan,
    survivors,
)
from steelsieve.kernels.records import record
from steelsieve.kernels.verdicts import LANES

GROUP = record(("first_member", "i8"), ("end_member", "i8"), ("first_tile", "i8"), ("count", "i8"))


class Limits(NamedTuple):
    """What any section for a group must meet, whatever else it must."""

    Mx: float
    axial: float
    Ix: float
    Iy: float
    depth: float
    width: float


@clause
def _limits(batch: Demands, group: Record) -> Limits:
    Mx = axial = Ix = Iy = 0.0
    depth = width = math.inf
    for index in range(group.first_member, group.end_member):
        member, summary = batch.members[index], batch.summaries[index]
        Mx, axial = max(Mx, summary.Mx), max(axial, summary.axial)
        Ix, Iy = max(Ix, summary.I_needed[0]), max(Iy, summary.I_needed[1])
        depth, width = min(depth, member.max_depth), min(width, member.max_width)
    return Limits(Mx, axial, Ix, Iy, depth, width)


@clause
def _fits(tile: Record, s: int, needs: Limits) -> bool:
    return bool(tile.d[s] <= needs.depth and tile.b[s] <= needs.width and not tile.out_of_scope[s])


@clause
def _admit(tile: Record, lanes: int, needs: Limits, limit: float) -> bool:
    """Revive the lanes that pass the cheap tests. Each test is a check's own ratio, or less."""
    any_alive = False
    for s in range(LANES):
        strength = max(needs.Mx * tile.per_Msx[s], needs.axial * min(tile.per_Ns[s], tile.per_Nt[s]))
        stiffness = max(needs.Ix / tile.Ix[s], needs.Iy / tile.Iy[s])
        alive = s < lanes and _fits(tile, s, needs) and max(strength, stiffness) <= limit
        tile.alive[s] = alive
        any_alive |= alive
    return any_alive


@routine
def _lightest(
    tiles: Records, group: Record, batch: Demands, bounds: Records, limit: float
) -> tuple[int, bool]:
    """The place of the lightest passing candidate, and True; or of the heaviest that fits, and False."""
    needs = _limits(batch, group)
    last_member, last_demand = group.first_member, -1
    for place in range(0, group.count, LANES):
        tile = tiles[group.first_tile + place // LANES]
        if not _admit(tile, group.count - place, needs, limit):
            continue
        if last_demand >= 0:  # what failed the last tile is the likeliest to fail this one
            begin_scan(tile, batch, last_member)
            check_demand(tile, batch, last_member, last_demand)
            if survivors(tile, limit) == 0:
                continue
        for member in range(group.first_member, group.end_member):
            scan(tile, batch, member, bounds, limit)
            if survivors(tile, limit) == 0:
                last_member, last_demand = member, governing_demand(tile, LANES - 1)
                break
        for s in range(LANES):
            if tile.alive[s]:
                return place + s, True
    for place in range(group.count - 1, -1, -1):
        if _fits(tiles[group.first_tile + place // LANES], place % LANES, needs):
            return place, False
    return group.count - 1, False


@clause
def _mass(tiles: Records, group: Record, place: int) -> float:
    return float(tiles[group.first_tile + place // LANES].mass_kg_m[place % LANES])


@kernel
def size_groups(
    tiles: Records,
    groups: Records,
    batch: Demands,
    bounds: Records,
    limit: float,
    chosen: Records,
    lighter: Records,
) -> None:
    """Each member's verdict on its group's section, and on the next lighter candidate if there is one."""
    for number in range(len(groups)):
        group = groups[number]
        place, found = _lightest(tiles, group, batch, bounds, limit)
        below = place - 1 if found else -1
        while below >= 0 and _mass(tiles, group, below) >= _mass(tiles, group, place):
            below -= 1
        tile = tiles[group.first_tile + place // LANES]
        for member in range(group.first_member, group.end_member):
            if not found or group.end_member - group.first_member > 1:  # else the search's last scan stands
                scan(tile, batch, member, bounds, math.inf)
            pronounce(tile, place % LANES, batch, member, chosen[member])
            if below >= 0:
                other = tiles[group.first_tile + below // LANES]
                if below // LANES != place // LANES:
                    scan(other, batch, member, bounds, math.inf)
                pronounce(other, below % LANES, batch, member, lighter[member])
