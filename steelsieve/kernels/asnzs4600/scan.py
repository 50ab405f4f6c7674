"""One member, under all its demands, against one tile of cold-formed sections."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600 import assemblies, bearing, strength
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.constants import PHI_RATIONAL
from steelsieve.kernels.asnzs4600.demand_check import (
    break_rules,
    buckle_segment,
    check_actions,
    check_segment,
    check_stations,
    could_govern,
    settle,
    settle_at,
)
from steelsieve.kernels.asnzs4600.lanes import load_lane
from steelsieve.kernels.asnzs4600.records import Demands
from steelsieve.kernels.asnzs4600.section import Widths
from steelsieve.kernels.asnzs4600.service import deflection_ratios, stiffness_left
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, kernel, routine
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.thin_walled.outline import BOTTOM, TOES, TOP, WEB
from steelsieve.kernels.verdicts import LANES, NOT_A_NUMBER


@clause
def lag_factor(section: Record, lag_span: float) -> float:
    """What shear lag (2.1.3.3) leaves of the moment capacity, as it narrows only the flanges."""
    if not section.lag_width > 0.0:
        return 1.0
    return float(1.0 - section.flange_share * (1.0 - strength.shear_lag_ratio(lag_span / section.lag_width)))


class Crippling(NamedTuple):
    lb: float
    web: bearing.Bearing
    nested: bool
    r: float
    m: float
    combined: float


@routine
def cripple(tile: Record, s: int, section: Record, detail: Record, at: Record) -> Crippling:
    lb = detail.bearing[at.at_load]
    reach = 0.5 * (lb + max(detail.bearing[0], detail.bearing[1]))
    case = bearing.bearing_case(section.d1, at.from_end - 0.5 * lb, at.from_opposite - reach)
    web = bearing.web_bearing(section, lb, case, detail.fastened and not at.at_load)
    if detail.two_flange and case < bearing.TWO_FLANGE_END:
        # A step in the shear may be a load or a support, and two flanges are not always the weaker case.
        opposed = bearing.web_bearing(section, lb, case + bearing.TWO_FLANGE_END, False)
        if web.Rb > 0.0 and not opposed.phi * opposed.Rb >= web.phi * web.Rb:
            web = opposed
    nested = (
        at.lapped
        and detail.fastened
        and not detail.two_flange
        and case == bearing.ONE_FLANGE_INTERIOR
        and bearing.may_nest(section, lb)
    )
    ratio = abs(at.force) / (web.phi * web.Rb)
    m = tile.lag[s] * max(at.M[TOP] * tile.per_Mv[TOP, s], at.M[BOTTOM] * tile.per_Mv[BOTTOM, s])
    if nested:
        m *= max(section.bending[TOP].phi_s / bearing.PHI_NESTED, 1.0)
    return Crippling(
        lb, web, nested, ratio, m, bearing.with_bending(ratio, m, section.form, nested) if m > 0 else 0.0
    )


@routine
def _check_bearings(tile: Record, index: int, sections: Records, detail: Record, bearings: Records) -> None:
    keep_apart()
    for at in bearings:
        for s in range(len(sections) if detail.bearing[at.at_load] > 0.0 else 0):
            found = cripple(tile, s, sections[s], detail, at)
            if found.web.Rb > 0.0:
                settle_at(tile, t.BEARING, s, found.r, at.x, index)
                settle_at(tile, t.BEARING_MOMENT, s, found.combined, at.x, index)
            else:
                break_rules(tile, s, t.NO_BEARING_RULE, index)


@routine
def _check_service(
    tile: Record, index: int, sections: Records, demand: Record, segments: Records, widths: Widths | None
) -> None:
    keep_apart()
    for s in range(LANES):
        tile.lateral[s] = 1.0
    if widths is None:  # 7.1.4 takes in all of 7.2.2, lateral buckling too
        for segment in segments:
            buckle_segment(tile, segment)
            for s in range(len(sections)):
                if not segment.R * tile.R_moment[segment.sense, s] > 0.0:
                    left = stiffness_left(
                        sections[s], segment.sense, segment.M * tile.xx[s], tile.Mo[s], widths
                    )
                    tile.lateral[s] = min(left, tile.lateral[s])
    for s in range(len(sections)):
        found = deflection_ratios(sections[s], demand, tile.lateral[s], widths)
        settle(tile, t.DEFLECTION_X, s, found.ratio_x, index)
        settle(tile, t.DEFLECTION_Y, s, found.ratio_y, index)
        broken = t.NO_RULE if sections[s].lacks & demand.acts & (r.BENDS_X | r.BENDS_Y) else 0
        break_rules(
            tile, s, broken | (0 if found.ratio_x + found.ratio_y < math.inf else NOT_A_NUMBER), index
        )


@routine
def check_demand(
    tile: Record,
    sections: Records,
    batch: Demands,
    place: tuple[int, int],
    whole: bool,
    widths: Widths | None,
) -> None:
    """`place` is the member and the demand. Unless `whole`, a check that cannot govern may be left stale."""
    member, index = place
    demand = batch.demands[index]
    segments = batch.segments[demand.first_segment : demand.end_segment]
    if demand.serviceability:
        _check_service(tile, index, sections, demand, segments, widths)
        return
    for s in range(LANES):
        tile.lag[s], tile.lateral[s] = 1.0, 0.0
        tile.ratio[t.SHEAR_MOMENT_Y, s] = tile.ratio[t.SHEAR_MOMENT_X, s] = 0.0
        tile.ratio[t.BEARING, s] = tile.ratio[t.BEARING_MOMENT, s] = 0.0
    if demand.lag_span < math.inf:
        for s in range(len(sections)):
            tile.lag[s] = 1.0 / lag_factor(sections[s], demand.lag_span)
            tile.traits[s] |= t.SHEAR_LAG if tile.lag[s] > 1.0 else 0
    for segment in segments:
        check_segment(tile, segment, sections, widths)
    check_actions(tile, index, demand, not batch.members[member].amplify)
    if demand.end_bearing > demand.first_bearing:
        bearings = batch.bearings[demand.first_bearing : demand.end_bearing]
        _check_bearings(tile, index, sections, batch.details[member], bearings)
    if whole or could_govern(tile):
        check_stations(tile, index, batch.stations[demand.first_station : demand.end_station])


@clause
def load_tile(tile: Record, sections: Records, batch: Demands, member: int, widths: Widths | None) -> None:
    for s in range(LANES):
        if s < len(sections):
            load_lane(tile, s, sections[s], batch.members[member], batch.details[member], widths)
        else:
            tile.worst[s] = math.inf  # so that what an empty lane last held never looks worth checking


@clause
def _peak_place(stations: Records, check: int) -> float:
    greatest, x = -1.0, math.nan
    for station in stations:
        action = max(station.M[TOP], station.M[BOTTOM])
        if check == t.SHEAR_Y or check == t.SHEAR_X:
            action = station.V[MAJOR if check == t.SHEAR_Y else MINOR]
        elif t.SECTION_MOMENT_Y <= check <= t.LATERAL_Y:
            action = max(station.M[TOES], station.M[WEB])
        if action > greatest:
            greatest, x = action, station.x
    return x


@routine
def describe(batch: Demands, index: int, check: int, found_x: float, verdict: Record) -> None:
    """Record a check of a demand. `found_x` is its place, if a loop over places gave it."""
    keep_apart()
    demand = batch.demands[index]
    verdict.check, verdict.combination, verdict.x = check, demand.combination, found_x
    verdict.traits |= demand.traits
    if check >= t.DEFLECTION_X:
        axis = check - t.DEFLECTION_X
        verdict.x = demand.x_deflection[axis if demand.EI_needed[axis] > 0.0 else 1 - axis]
    elif check <= t.DISTORTIONAL_COMPRESSION:
        verdict.x = demand.x_axial
    elif check == t.TORSION or check == t.TORSION_SHEAR:
        verdict.x = demand.x_torsion
    elif check != t.LATERAL_X and check < t.SHEAR_MOMENT_Y:
        verdict.x = _peak_place(batch.stations[demand.first_station : demand.end_station], check)


@clause
def restraint_forces(section: Record, detail: Record, summary: Record) -> tuple[float, float]:
    """On a restraint between the ends: a share of the flange's force (4.3.2), and NL (4.3.3.3)."""
    flange = summary.Mx / (section.d - section.t) + 0.5 * detail.greatest_compression
    twisting = assemblies.brace_force_factor(section) * detail.brace_load[MAJOR] + detail.brace_load[MINOR]
    return assemblies.RESTRAINT_SHARE * flange, twisting


@clause
def _pronounce(tile: Record, s: int, section: Record, batch: Demands, member: int, verdict: Record) -> None:
    detail, summary = batch.details[member], batch.summaries[member]
    verdict.row, verdict.utilisation, verdict.rules = section.row, tile.worst[s], tile.rules[s]
    verdict.rules_combination = (
        batch.demands[tile.rules_demand[s]].combination if tile.rules_demand[s] >= 0 else -1
    )
    verdict.restraint_force = max(restraint_forces(section, detail, summary)) if detail.held else 0.0
    verdict.traits, verdict.x = tile.traits[s], math.nan
    if section.phi_b == PHI_RATIONAL:
        verdict.traits |= t.RATIONAL_PHI
    if tile.worst_demand[s] >= 0:
        describe(batch, tile.worst_demand[s], tile.worst_check[s], tile.worst_x[s], verdict)


@kernel
def screen_members(
    tiles: Records,
    sections: Records,
    offers: Records,
    batch: Demands,
    verdicts: Records,
    widths: Widths | None,
) -> None:
    """A row of `verdicts` for each member and candidate, in that order.

    Its first column is the verdict. With more, they take the worst of every check, with nothing skipped.
    """
    tile, written, whole = tiles[0], 0, verdicts.shape[1] > 1
    for member in range(len(batch.members)):
        summary, offer = batch.summaries[member], offers[member]
        for first in range(offer.first, offer.end, LANES):
            some = sections[first : min(first + LANES, offer.end)]
            load_tile(tile, some, batch, member, widths)
            for index in range(summary.first_demand, summary.end_demand):
                check_demand(tile, some, batch, (member, index), whole, widths)
                service = batch.demands[index].serviceability
                for check in range(t.CHECK_COUNT if whole else 0):
                    for s in range(len(some)):
                        each = verdicts[written + s, 1 + check]
                        if (check >= t.DEFLECTION_X) == service and tile.ratio[check, s] > each.utilisation:
                            each.utilisation, each.traits = tile.ratio[check, s], tile.traits[s]
                            describe(batch, index, check, tile.place[check, s], each)
            for s in range(len(some)):
                _pronounce(tile, s, some[s], batch, member, verdicts[written, 0])
                written += 1
