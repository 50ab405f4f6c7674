"""Reduces each cold-formed member and combination to what the checks need, before any section is tried."""

import math

from steelsieve.kernels import records as found
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.concentrated import brace_load, find_bearings
from steelsieve.kernels.asnzs4600.records import Demands
from steelsieve.kernels.asnzs4600.segments import find_segments, read_span
from steelsieve.kernels.asnzs4600.strength import SWAY_CM, end_moment_factor
from steelsieve.kernels.diagrams.combine import Sketchpad, combine, index_cases
from steelsieve.kernels.diagrams.curve import extend, insert
from steelsieve.kernels.diagrams.shape import bending_between, peak_between
from steelsieve.kernels.diagrams.spans import (
    NO_MOMENT,
    PINNED,
    SAME_LENGTH,
    holds_twist,
    own_points,
    stiffness_needed,
)
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, kernel, routine
from steelsieve.kernels.records import FULL, MAJOR, MINOR, SAME_STATION, UNRESTRAINED, Loading
from steelsieve.kernels.thin_walled.outline import BOTTOM, TOES, TOP, WEB

CANTILEVER_KE = 2.2


@routine
def _settle_lengths(member: Record, detail: Record, nodes: Records) -> None:
    """Blank ley and lez are the longest gap between restraints of both flanges: bridging, dwangs or ends."""
    keep_apart()
    ley = lez = detail.twist_reach = 0.0
    last_full = last_twist = 0
    for index in range(1, len(nodes)):
        node, before, at_end = nodes[index], nodes[index - 1], index == len(nodes) - 1
        detail.held |= not at_end and max(node.when_top, node.when_bottom) != UNRESTRAINED
        sheeted = before.top_continuous and before.bottom_continuous
        free_tip = at_end and member.free_end
        if (
            at_end
            or node.x in (member.bay_start, member.bay_end)
            or min(node.when_top, node.when_bottom) == FULL
        ):
            ke = CANTILEVER_KE if free_tip or (last_full == 0 and member.free_start) else 1.0
            if member.bay_start < node.x <= member.bay_end and not sheeted:
                ley = max(ley, ke * (node.x - nodes[last_full].x))
            last_full = index
        if at_end or holds_twist(node):
            gap, held = (
                node.x - nodes[last_twist].x,
                int(holds_twist(node)) + int(holds_twist(nodes[last_twist])),
            )
            detail.twist_reach = max(detail.twist_reach, gap / held if held else math.inf)
            if node.x > member.start and nodes[last_twist].x < member.end and not sheeted:
                lez = max(lez, gap * (1.0 if held == 2 else CANTILEVER_KE if held else math.inf))
            last_twist = index
    if math.isnan(detail.ley):  # a longer length typed for another piece of the run still stands
        bay = (member.bay_end - member.bay_start) * (
            CANTILEVER_KE if member.free_start or member.free_end else 1.0
        )
        detail.ley = member.le[MINOR] if member.le[MINOR] > bay + SAME_STATION or member.sway[MINOR] else ley
    if math.isnan(detail.lez):
        detail.lez = lez


@clause
def _add_lap_ends(points: Records, count: int, member: Record, detail: Record) -> int:
    for x in (0.5 * detail.laps[0], member.run_length - 0.5 * detail.laps[1]):
        for index in range(1, count):
            if points[index - 1].x + SAME_STATION < x < points[index].x - SAME_STATION:
                count = insert(points, count, index, x)
                break
    return count


@routine
def _write_stations(
    points: Records, count: int, member: Record, detail: Record, demand: Record, stations: Records
) -> int:
    """Write the member's own stations, raise the demand's peaks, and return how many stations there are."""
    keep_apart()
    first, end = own_points(points, count, member)
    single = (0.5 * detail.laps[0] - SAME_STATION, member.run_length - 0.5 * detail.laps[1] + SAME_STATION)
    for index in range(first, end):
        point, station = points[index], stations[index - first]
        station.x, share = point.x, 1.0 if single[0] <= point.x <= single[1] else 0.5
        for axis in range(2):
            moment, spread, scale = point.M[axis], point.M_spread[axis], share * demand.delta_s[axis]
            if axis == MINOR and member.toes_unknown:
                moment, spread = 0.0, spread + abs(moment)
            station.M[2 * axis] = scale * max(spread + moment, 0.0)
            station.M[2 * axis + 1] = scale * max(spread - moment, 0.0)
            shear = max(abs(point.V_before[axis]), abs(point.V_after[axis])) + point.V_spread[axis]
            station.V[axis] = share * shear
            demand.V[axis] = max(demand.V[axis], station.V[axis])
        for sense in range(r.SENSES):
            demand.M[sense] = max(demand.M[sense], station.M[sense])
        if abs(point.torsion) + point.torsion_spread > demand.torsion:
            demand.torsion, demand.x_torsion = abs(point.torsion) + point.torsion_spread, point.x
    return end - first


@clause
def _write_axial(points: Records, count: int, demand: Record) -> None:
    """Pieces in line buckle together, so these are of the whole run."""
    compression, tension, least_tension, demand.x_axial = 0.0, 0.0, math.inf, points[0].x
    twist = spreads = 0.0
    for index in range(count):
        point, before = points[index], points[max(index - 1, 0)]
        twist += (point.torsion + before.torsion) * (point.x - before.x)
        spreads += (point.torsion_spread + before.torsion_spread) * (point.x - before.x)
        mean, spread = points[index].compression, points[index].compression_spread
        if abs(mean) + spread > max(compression, tension):
            demand.x_axial = points[index].x
        compression, tension = max(compression, spread + mean), max(tension, spread - mean)
        least_tension = min(least_tension, -mean - spread)
    demand.compression, demand.tension, demand.least_tension = compression, tension, max(least_tension, 0.0)
    length = points[count - 1].x - points[0].x
    at_one_place = abs(points[0].torsion) + points[0].torsion_spread
    demand.steady_torsion = 0.5 * (abs(twist) + spreads) / length if length > 0.0 else at_one_place


@routine
def _write_Cm(pad: Sketchpad, count: int, member: Record, detail: Record, axis: int, demand: Record) -> None:
    """Cm, 3.5.1. It is below 1 only for end moments on the very length that buckles."""
    keep_apart()
    start, end = (0.0, member.run_length) if axis == MAJOR else (member.bay_start, member.bay_end)
    le = member.le[MAJOR] if axis == MAJOR else detail.ley
    if abs(le / (end - start) - 1.0) <= SAME_LENGTH and not (member.free_start or member.free_end):
        shape = bending_between(pad.total, count, axis, start, end, pad.samples)
        if not shape.loaded:
            demand.Cm[axis] = end_moment_factor(shape.start_moment, shape.end_moment)
    if member.sway[axis] or demand.delta_s[axis] > 1.0:
        demand.Cm[axis] = max(demand.Cm[axis], SWAY_CM)


@clause
def _begin(member: Record, detail: Record, combination: Record, demand: Record) -> None:
    sways = not combination.earthquake and (demand.compression > 0.0 or not member.sways_if_compressed)
    demand.serviceability, demand.torsion, demand.lag_span = combination.serviceability, 0.0, math.inf
    for axis in range(2):
        demand.delta_s[axis] = member.delta_s[axis] if sways and not combination.serviceability else 1.0
        demand.traits |= found.SWAY_AMPLIFIED if demand.delta_s[axis] > 1.0 else 0
        # Moments that include sway are second-order, and B3 allows them no Cm below 1.
        swayed = detail.sway_included or member.sway[axis] or demand.delta_s[axis] > 1.0
        demand.Cm[axis], demand.least_factor[axis] = 1.0, 1.0 if swayed else 0.0
        demand.M[2 * axis] = demand.M[2 * axis + 1] = demand.V[axis] = demand.EI_needed[axis] = 0.0


@clause
def _note_actions(demand: Record) -> None:
    Mx, My = max(demand.M[TOP], demand.M[BOTTOM]), max(demand.M[TOES], demand.M[WEB])
    acts = (r.COMPRESSES if demand.compression > 0.0 else 0) | (r.STRETCHES if demand.tension > 0.0 else 0)
    for sense in range(r.SENSES):
        acts |= 1 << sense if demand.M[sense] > NO_MOMENT * max(Mx, My) else 0
    demand.acts = (
        acts | (r.SHEARS_Y if demand.V[MAJOR] > 0.0 else 0) | (r.SHEARS_X if demand.V[MINOR] > 0.0 else 0)
    )
    if not demand.serviceability:
        demand.traits |= found.SAGGING if demand.M[TOP] > PINNED * Mx else 0
        demand.traits |= found.HOGGING if demand.M[BOTTOM] > PINNED * Mx else 0
        demand.traits |= found.COMPRESSED if demand.compression > 0.0 else 0
        demand.traits |= found.COMPRESSED_AND_BENT if demand.compression * (Mx + My) > 0.0 else 0
        demand.traits |= (t.STRETCHED if demand.tension > 0.0 else 0) | (
            t.SHEARED if demand.V[MAJOR] > 0.0 else 0
        )


@routine
def _write_strength(
    pad: Sketchpad, count: int, member: Record, detail: Record, nodes: Records, demand: Record
) -> None:
    keep_apart()
    known = not demand.traits & found.SHAPE_UNKNOWN
    for axis in range(2):
        if member.start > 0.0 or member.end < member.run_length:  # as for axial force
            span = (0.0, member.run_length) if axis == MAJOR else (member.bay_start, member.bay_end)
            peak, scale = peak_between(pad.total, count, axis, span[0], span[1]), demand.delta_s[axis]
            if demand.compression > 0.0 or axis == MINOR:
                either, unsigned = max(peak.sagging, peak.hogging), axis == MINOR and member.toes_unknown
                for side in range(2):
                    moment = either if unsigned else peak.hogging if side else peak.sagging
                    demand.M[2 * axis + side] = max(demand.M[2 * axis + side], scale * moment)
        if demand.compression > 0.0 and known:
            _write_Cm(pad, count, member, detail, axis, demand)
        if detail.held:
            detail.brace_load[axis] = max(
                detail.brace_load[axis], brace_load(pad.total, count, nodes, axis, known)
            )
    detail.greatest_compression = max(detail.greatest_compression, demand.compression)


@clause
def _summarise(demand: Record, detail: Record, summary: Record) -> None:
    summary.traits |= demand.traits
    detail.acts |= demand.acts
    if demand.serviceability:
        summary.serviceability_count += 1
        return
    summary.traits |= t.LOADED
    summary.Mx = max(summary.Mx, demand.M[TOP], demand.M[BOTTOM])
    summary.axial = max(summary.axial, demand.compression, demand.tension)
    if demand.torsion > summary.torsion:
        summary.torsion, summary.torsion_combination = demand.torsion, demand.combination
    if detail.ignore_torsion:
        demand.torsion = demand.steady_torsion = 0.0
    detail.twisted |= demand.torsion > 0.0
    detail.unbraced |= demand.end_segment > demand.first_segment


@kernel
def reduce_members(loading: Loading, pad: Sketchpad, out: Demands) -> bool:
    """Fill `out` for its members. Summaries start as zeros. False if the arrays are too short."""
    demands = segments = stations = bearings = 0
    points = pad.total
    for index in range(len(out.members)):
        member, detail, summary = out.members[index], out.details[index], out.summaries[index]
        nodes = loading.nodes[member.first_node : member.end_node]
        summary.first_demand = demands
        _settle_lengths(member, detail, nodes)
        index_cases(loading, member, pad.case_start)
        for number in range(len(loading.combinations)):
            combination = loading.combinations[number]
            if combination.serviceability and member.deflection_limit == 0.0:
                continue
            count, traits = combine(loading, member, combination, pad)
            if count == 0:
                continue
            if combination.serviceability:
                count = extend(points, count, member.run_length)
            summary.points = count = _add_lap_ends(points, count, member, detail)
            room = max(stations + count, bearings + count + 2, segments + 2 * len(nodes))
            if room > min(len(out.stations), len(out.bearings), len(out.segments)):
                return False

            demand, known = out.demands[demands], not traits & found.SHAPE_UNKNOWN
            demand.combination, demand.traits = number, traits
            demand.first_station, demand.first_segment, demand.first_bearing = stations, segments, bearings
            _write_axial(points, count, demand)
            _begin(member, detail, combination, demand)
            stations += _write_stations(points, count, member, detail, demand, out.stations[stations:])
            if combination.serviceability:
                for axis in range(2):
                    needed = stiffness_needed(points, count, member, axis, known)
                    demand.EI_needed[axis], demand.deflection_span[axis], demand.x_deflection[axis] = needed
            else:
                _write_strength(pad, count, member, detail, nodes, demand)
                concentrated = find_bearings(points, count, member, detail, demand, out.bearings[bearings:])
                for bearing in out.bearings[bearings : bearings + concentrated]:
                    demand.traits |= t.POINT_LOADED if bearing.at_load else 0
                bearings += concentrated if max(detail.bearing[0], detail.bearing[1]) > 0.0 else 0
            _note_actions(demand)
            if demand.acts & r.BENDS_X and member.leb != 0.0:
                span = read_span(member, detail, nodes, pad, count, known)
                segments += find_segments(member, detail, nodes, pad, count, span, out.segments[segments:])
            for segment in out.segments[demand.first_segment : segments]:
                segment.M *= demand.delta_s[MAJOR]
                long_cantilever = (
                    member.load_on_top and min(segment.start_kind, segment.end_kind) == UNRESTRAINED
                )
                demand.traits |= (
                    found.TOP_LOADED if segment.height_coefficient > 0.0 or long_cantilever else 0
                )
            demand.end_station, demand.end_segment, demand.end_bearing = stations, segments, bearings
            _summarise(demand, detail, summary)
            demands += 1
        summary.end_demand = demands
    return True
