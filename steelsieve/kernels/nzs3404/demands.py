"""Reduces each member and combination to what the checks need, once, before any section is tried."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.diagrams.combine import Sketchpad, combine, index_cases
from steelsieve.kernels.diagrams.curve import extend
from steelsieve.kernels.diagrams.shape import bending_between, peak_between
from steelsieve.kernels.diagrams.spans import PINNED, SAME_LENGTH, own_points, stiffness_needed
from steelsieve.kernels.intrinsics import copy_record
from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404.amplification import moment_gradient_factor
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.kernels.nzs3404.rough import ROUGH, note_roughly
from steelsieve.kernels.nzs3404.segments import find_segments, gradient
from steelsieve.kernels.records import (
    COMPRESSED,
    COMPRESSED_AND_BENT,
    HOGGING,
    MAJOR,
    MINOR,
    SAGGING,
    SHAPE_UNKNOWN,
    SHEARED,
    SWAY_AMPLIFIED,
    TOP_LOADED,
    Floats,
    Loading,
    record,
)

# Actions that occur together at one cross-section, as magnitudes.
STATION = record(
    ("x", "f8"),
    ("compression", "f8"),
    ("tension", "f8"),
    ("Mx", "f8"),
    ("My_toes", "f8"),  # compressing a channel's toes
    ("My_web", "f8"),
    ("Vy", "f8"),
    ("Vx", "f8"),
)

# One member under one combination. A combination with both compression and tension gives one of each.
DEMAND = record(
    ("combination", "i8"),
    ("traits", "i8"),
    ("envelope", "i8"),  # the station that holds the greatest of each action; the real ones follow it
    ("end_station", "i8"),
    ("first_segment", "i8"),
    ("end_segment", "i8"),
    ("compression", "f8"),  # the greatest in the run (8.2.2); one of these two is 0
    ("tension", "f8"),
    ("least_tension", "f8"),
    ("Mx", "f8"),
    ("My_toes", "f8"),
    ("My_web", "f8"),
    ("beta", "f8", (2,)),
    ("cm", "f8", (2,)),  # 0 when the forces are second-order already
    ("delta_s", "f8", (2,)),
    ("rough", ROUGH),
    ("indeterminate", "u1", (2,)),  # so the limit on δb applies
    ("top_loaded", "?"),  # a segment has kl above 1
)


class Demands(NamedTuple):
    """The demands on a batch of members. Indices are into these arrays."""

    members: NDArray[Any]
    summaries: NDArray[Any]
    demands: NDArray[Any]
    segments: NDArray[Any]
    stations: NDArray[Any]


@routine
def _write_stations(points: Records, count: int, member: Record, stations: Records, summary: Record) -> int:
    """Write the envelope, then the member's own stations. Returns how many records that is."""
    compression = tension = Mx = My_toes = My_web = Vy = Vx = torsion = 0.0
    written = 1
    first, end = own_points(points, count, member)
    for index in range(first, end):
        point = points[index]
        station = stations[written]
        written += 1
        station.x = point.x
        station.compression = max(point.compression_spread + point.compression, 0.0)
        station.tension = max(point.compression_spread - point.compression, 0.0)
        station.Mx = abs(point.M[MAJOR]) + point.M_spread[MAJOR]
        station.My_toes = max(point.M_spread[MINOR] + point.M[MINOR], 0.0)
        station.My_web = max(point.M_spread[MINOR] - point.M[MINOR], 0.0)
        if member.toes_unknown:
            station.My_toes = station.My_web = max(station.My_toes, station.My_web)
        station.Vy = max(abs(point.V_before[MAJOR]), abs(point.V_after[MAJOR])) + point.V_spread[MAJOR]
        station.Vx = max(abs(point.V_before[MINOR]), abs(point.V_after[MINOR])) + point.V_spread[MINOR]
        compression, tension = max(compression, station.compression), max(tension, station.tension)
        Mx, My_toes, My_web = max(Mx, station.Mx), max(My_toes, station.My_toes), max(My_web, station.My_web)
        Vy, Vx = max(Vy, station.Vy), max(Vx, station.Vx)
        torsion = max(torsion, abs(point.torsion) + point.torsion_spread)
    envelope = stations[0]
    envelope.compression, envelope.tension, envelope.Vy, envelope.Vx = compression, tension, Vy, Vx
    envelope.Mx, envelope.My_toes, envelope.My_web = Mx, My_toes, My_web
    summary.Mx, summary.axial = max(summary.Mx, Mx), max(summary.axial, compression, tension)
    summary.My, summary.torsion = max(summary.My, My_toes, My_web), max(summary.torsion, torsion)
    summary.traits |= SHEARED if Vy + Vx > 0.0 else 0
    return written


@routine
def _write_member_actions(points: Records, count: int, member: Record, demand: Record) -> None:
    compression, tension, least_tension = 0.0, 0.0, 1e300
    for index in range(count):
        mean, spread = points[index].compression, points[index].compression_spread
        compression, tension = max(compression, spread + mean), max(tension, spread - mean)
        least_tension = min(least_tension, -mean - spread)
    demand.compression, demand.tension, demand.least_tension = compression, tension, max(least_tension, 0.0)
    major = peak_between(points, count, MAJOR, 0.0, member.run_length)
    minor = peak_between(points, count, MINOR, member.bay_start, member.bay_end)
    demand.Mx, demand.My_toes, demand.My_web = max(major.sagging, major.hogging), minor.sagging, minor.hogging
    if member.toes_unknown:
        demand.My_toes = demand.My_web = max(minor.sagging, minor.hogging)
    demand.traits |= SAGGING if major.sagging > PINNED * demand.Mx else 0
    demand.traits |= HOGGING if major.hogging > PINNED * demand.Mx else 0
    demand.traits |= COMPRESSED if compression > 0.0 else 0
    demand.traits |= (
        COMPRESSED_AND_BENT if compression * (demand.Mx + demand.My_toes + demand.My_web) > 0.0 else 0
    )


@routine
def _write_gradient(
    points: Records, count: int, member: Record, axis: int, demand: Record, samples: Floats
) -> None:
    """βm for buckling in the plane of bending, where the diagram is that of the buckling length."""
    start, end = (0.0, member.run_length) if axis == MAJOR else (member.bay_start, member.bay_end)
    share = member.le[axis] / (end - start)
    if share > 1.0 + SAME_LENGTH and not member.sway[axis]:
        return
    shape = bending_between(points, count, axis, start, end, samples)
    end_moment = max(abs(shape.start_moment), abs(shape.end_moment))
    demand.indeterminate[axis] = end_moment > PINNED * shape.largest
    if share >= 1.0 - SAME_LENGTH:
        demand.beta[axis] = gradient(points, count, axis, shape)
    elif not shape.loaded:
        # The ratio over a length Le, measured from the greater end moment.
        demand.beta[axis] = (1.0 + gradient(points, count, axis, shape)) * share - 1.0


@routine
def _write_amplification(member: Record, combination: Record, demand: Record) -> None:
    # 4.4.3.3.2(c): with earthquake, the loadings standard gives the P-delta actions.
    sways = not combination.earthquake and (demand.compression > 0.0 or not member.sways_if_compressed)
    demand.traits &= ~SWAY_AMPLIFIED
    for axis in range(2):
        cm = moment_gradient_factor(demand.beta[axis], combination.maybe_earthquake)
        demand.cm[axis] = cm if member.amplify else 0.0
        demand.delta_s[axis] = member.delta_s[axis] if sways else 1.0
        if demand.delta_s[axis] > 1.0:
            demand.traits |= SWAY_AMPLIFIED


@routine
def _note_deflection(
    points: Records, count: int, member: Record, shape_known: bool, combination: int, summary: Record
) -> None:
    for axis in range(2):
        needed = stiffness_needed(points, count, member, axis, shape_known)
        if summary.I_needed[axis] < needed.EI / E:
            summary.I_needed[axis], summary.deflection_span[axis] = needed.EI / E, needed.span
            summary.deflection_x[axis], summary.deflection_combination[axis] = needed.x, combination


class Written(NamedTuple):
    """How many of each record there are. `demands` is -1 if the arrays were too short."""

    demands: int
    segments: int
    stations: int


@clause
def add_demands(
    loading: Loading,
    pad: Sketchpad,
    out: Demands,
    of: tuple[int, int],
    diagram: tuple[int, int],
    so_far: Written,
) -> Written:
    """Reduce the diagram in `pad.total`, of this count and traits. `of` is its member and combination."""
    (index, number), (count, traits), (demands, segments, stations) = of, diagram, so_far
    member, summary, points = out.members[index], out.summaries[index], pad.total
    nodes, combination = loading.nodes[member.first_node : member.end_node], loading.combinations[number]
    shape_known = not traits & SHAPE_UNKNOWN
    summary.traits |= traits
    summary.points = count
    if combination.serviceability:
        summary.serviceability_count += 1
        summary.points = count = extend(points, count, member.run_length)
        _note_deflection(points, count, member, shape_known, number, summary)
        return so_far
    if stations + count + 1 > len(out.stations) or segments + count + len(nodes) > len(out.segments):
        return Written(-1, segments, stations)

    demand = out.demands[demands]
    demand.combination, demand.envelope, demand.first_segment = number, stations, segments
    demand.traits, torsion = traits, summary.torsion
    stations += _write_stations(points, count, member, out.stations[stations:], summary)
    if summary.torsion > torsion:
        summary.torsion_combination = number
    _write_member_actions(points, count, member, demand)
    summary.compression, summary.tension = (
        max(summary.compression, demand.compression),
        max(summary.tension, demand.tension),
    )
    if demand.Mx > 0.0:
        segments += find_segments(member, nodes, pad, count, shape_known, out.segments[segments:])
    demand.end_station, demand.end_segment = stations, segments
    demand.top_loaded = False
    for segment in range(demand.first_segment, segments):
        demand.top_loaded |= out.segments[segment].kl > 1.0
    demand.traits |= TOP_LOADED if demand.top_loaded else 0
    summary.traits |= demand.traits

    cantilever = member.free_start or member.free_end
    bent = (demand.Mx > 0.0, demand.My_toes + demand.My_web > 0.0)
    for axis in range(2):
        demand.beta[axis], demand.indeterminate[axis] = -1.0, bent[axis] and not cantilever
        if bent[axis] and demand.compression > 0.0 and shape_known and not cantilever:
            _write_gradient(points, count, member, axis, demand, pad.samples)
        # A pinned strut is determinate, though its eccentric ends give it end moments.
        demand.indeterminate[axis] = demand.indeterminate[axis] and member.eccentricity[axis] == 0.0
    demands += 1
    if demand.compression > 0.0 and demand.tension > 0.0:
        copy_record(out.demands[demands], demand)
        out.demands[demands].compression = demand.tension = 0.0
        _write_amplification(member, combination, out.demands[demands])
        demands += 1
    _write_amplification(member, combination, demand)
    return Written(demands, segments, stations)


@kernel
def reduce_members(loading: Loading, pad: Sketchpad, out: Demands) -> bool:
    """Fill `out` for its members. Summaries start as zeros. False if the arrays are too short."""
    written = Written(0, 0, 0)
    for index in range(len(out.members)):
        member, summary = out.members[index], out.summaries[index]
        summary.first_demand = written.demands
        index_cases(loading, member, pad.case_start)
        for number in range(len(loading.combinations)):
            combination = loading.combinations[number]
            if combination.serviceability and member.deflection_limit == 0.0:
                continue
            count, traits = combine(loading, member, combination, pad)
            if count > 0:
                written = add_demands(loading, pad, out, (index, number), (count, traits), written)
            if written.demands < 0:
                return False
        summary.end_demand = written.demands
        for number in range(summary.first_demand, written.demands):
            demand = out.demands[number]
            note_roughly(demand, out.stations[demand.envelope], out.segments, summary)
    return True
