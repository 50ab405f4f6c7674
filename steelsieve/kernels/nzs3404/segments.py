"""Divides a member into segments for one load case: 5.3.1, 5.5 and the factors of 5.6."""

import math

from steelsieve.kernels.diagrams.combine import Sketchpad
from steelsieve.kernels.diagrams.curve import largest_moment
from steelsieve.kernels.diagrams.shape import (
    DIVISIONS,
    Bending,
    bending_between,
    midspan_deflection,
    moment_range,
    peak_between,
    sample,
)
from steelsieve.kernels.diagrams.spans import LONGEST_OWN_LE, NO_MOMENT, holds_twist, twist_length
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404.amplification import end_moment_ratio, transverse_load_ratio
from steelsieve.kernels.records import (
    LATERAL,
    MAJOR,
    PARTIAL,
    SAME_STATION,
    UNRESTRAINED,
    Floats,
    record,
)

SEGMENT = record(
    ("start", "f8"),
    ("end", "f8"),
    ("start_kind", "i8"),
    ("end_kind", "i8"),
    ("partial_ends", "f8"),
    ("kl", "f8"),
    ("kr", "f8"),
    ("Lz", "f8"),
    ("M", "f8"),  # 0 for a segment in another piece of the run, which only bears on full restraint
    ("x", "f8"),
    ("quarter_moments", "f8", (3,)),
    ("alpha_m", "f8"),
    ("beta_m", "f8"),  # for 8.4.4.1.2
    ("beta_spacing", "f8"),  # for 5.3.2.4
    ("loaded", "?"),
    ("cantilever", "?"),
)

CANTILEVER_FIT = 0.02  # of the largest moment, in matching a diagram to Table 5.6.2


@routine
def _hold(braces: Records, count: int, start: float, end: float, kind: int) -> int:
    """Append a brace, joining it to the last if they touch."""
    if count and start <= braces[count - 1].end + SAME_STATION:
        last = braces[count - 1]
        if end <= last.start + SAME_STATION:
            last.start_kind = max(last.start_kind, kind)
        last.end_kind = max(last.end_kind, kind) if end <= last.end + SAME_STATION else kind
        last.end = max(last.end, end)
        return count
    brace = braces[count]
    brace.start, brace.end, brace.start_kind, brace.end_kind = start, end, kind, kind
    return count + 1


@clause
def _compression(point: Record, direction: float) -> float:
    """The least compression, as a moment, in the top (1) or bottom (-1) flange."""
    return float(direction * point.M[MAJOR] - point.M_spread[MAJOR])


@clause
def _contraflexure(a: Record, b: Record, direction: float) -> float:
    """Where compression in a flange starts or stops, between points at which it differs in sign."""
    h, first = b.x - a.x, _compression(a, direction)
    curvature = direction * a.w[MAJOR]
    slope = (_compression(b, direction) - first) / h + 0.5 * curvature * h
    root = math.sqrt(max(slope * slope + 2.0 * curvature * first, 0.0))
    along = -2.0 * first / (slope - math.copysign(root, first)) if first != 0.0 else 0.0
    return float(a.x + min(max(along, 0.0), h))


@routine
def _hold_flange(
    points: Records, count: int, stretch: tuple[float, float], direction: float, braces: Records, held: int
) -> int:
    """Brace the parts of a stretch where its continuously restrained flange is in compression."""
    nothing = NO_MOMENT * largest_moment(points, count, MAJOR)
    for index in range(count - 1):
        a, b = points[index], points[index + 1]
        first, second = _compression(a, direction), _compression(b, direction)
        if b.x == a.x or (max(first, second) <= nothing and min(first, second) < -nothing):
            continue
        # The diagram's end intervals also stand for any clear distance to the supports.
        start, end = -math.inf if index == 0 else a.x, math.inf if index == count - 2 else b.x
        if first < -nothing:
            start = _contraflexure(a, b, direction)
        elif second < -nothing:
            end = _contraflexure(a, b, direction)
        start, end = max(start, stretch[0]), min(end, stretch[1])
        if end > start:
            held = _hold(braces, held, start, end, LATERAL)
    return held


@routine
def _find_braces(points: Records, count: int, nodes: Records, continuous: bool, braces: Records) -> int:
    """Restraints that hold the critical flange (5.5.2), in order, with any free ends."""
    first, last = 0, len(nodes) - 1
    held, nothing = 0, NO_MOMENT * largest_moment(points, count, MAJOR)
    # Both flanges of a cantilever are critical (5.5.3.1), so only F or P ends one (5.3.1.2(b)).
    if nodes[first].when_top == UNRESTRAINED:
        held = _hold(braces, held, nodes[first].x, nodes[first].x, UNRESTRAINED)
        while first < last and not holds_twist(nodes[first]):
            first += 1
    tip = nodes[last]
    if tip.when_top == UNRESTRAINED:
        while last > first and not holds_twist(nodes[last]):
            last -= 1
    for index in range(first, last + 1):
        node = nodes[index]
        kind = min(node.when_top, node.when_bottom)
        if node.when_top != node.when_bottom:
            low, high = moment_range(points, count, MAJOR, node.x)
            if low > nothing:
                kind = node.when_top
            elif high < -nothing:
                kind = node.when_bottom
        if kind != UNRESTRAINED:
            held = _hold(braces, held, node.x, node.x, kind)
        if index == last or not continuous:
            continue
        if node.top_continuous and node.bottom_continuous:
            held = _hold(braces, held, node.x, nodes[index + 1].x, LATERAL)
        elif node.top_continuous or node.bottom_continuous:
            direction = 1.0 if node.top_continuous else -1.0
            held = _hold_flange(points, count, (node.x, nodes[index + 1].x), direction, braces, held)
    if tip.when_top == UNRESTRAINED:
        held = _hold(braces, held, tip.x, tip.x, UNRESTRAINED)
    return held


@clause
def _cantilever_alpha_m(samples: Floats, free_start: bool, Mm: float) -> float:
    """The best case of Table 5.6.2 whose diagram encloses this one."""
    within_parabola = within_line = True
    for k in range(DIVISIONS + 1):
        from_tip = k / DIVISIONS if free_start else 1.0 - k / DIVISIONS
        moment = abs(samples[k]) - CANTILEVER_FIT * Mm
        within_parabola &= moment <= Mm * from_tip * from_tip
        within_line &= moment <= Mm * from_tip
    if within_parabola:
        return bending.ALPHA_M_UNIFORM_LOAD
    return bending.ALPHA_M_TIP_LOAD if within_line else bending.ALPHA_M_TIP_MOMENT


@routine
def gradient(points: Records, count: int, axis: int, shape: Bending) -> float:
    """βm, or βt with transverse load (4.4.3.2.4)."""
    if shape.load_reverses:
        return -1.0
    if shape.loaded:
        total = midspan_deflection(points, count, axis, shape.start, shape.end)
        return transverse_load_ratio(total, shape.start_moment, shape.end_moment)
    return end_moment_ratio(shape.start_moment, shape.end_moment)


@routine
def _read_shape(points: Records, count: int, segment: Record, on_top: bool, samples: Floats) -> bool:
    """Set what the moment diagram decides. True if it shows load that could act on the top flange."""
    shape = bending_between(points, count, MAJOR, segment.start, segment.end, samples)
    at_an_end = min(segment.x - segment.start, segment.end - segment.x) <= SAME_STATION
    if at_an_end and segment.M - shape.largest > NO_MOMENT * segment.M:
        # The peak lies beyond a step in the moment. It is the next segment's, and would raise this one's αm.
        clear = 2.0 * SAME_STATION
        inside = peak_between(points, count, MAJOR, segment.start + clear, segment.end - clear)
        segment.M, segment.x = max(shape.largest, inside.sagging, inside.hogging), inside.x
    if segment.start < points[0].x or segment.end > points[count - 1].x:
        sample(points, count, MAJOR, segment.start, segment.end, samples)
    M2, M3, M4 = samples[DIVISIONS // 4], samples[DIVISIONS // 2], samples[3 * DIVISIONS // 4]
    segment.quarter_moments[0], segment.quarter_moments[1], segment.quarter_moments[2] = M2, M3, M4
    segment.loaded = shape.loaded
    if segment.cantilever:
        segment.alpha_m = _cantilever_alpha_m(samples, segment.start_kind == UNRESTRAINED, segment.M)
        return shape.loaded or abs(shape.end_moment - shape.start_moment) > NO_MOMENT * shape.largest
    segment.alpha_m = bending.moment_modification(segment.M, M2, M3, M4)
    if not (shape.loaded and on_top):  # else kl rules out the only clause that needs it
        segment.beta_m = gradient(points, count, MAJOR, shape)
    segment.beta_spacing = bending.BETA_M_LOADED if shape.loaded else segment.beta_m
    return shape.loaded


@clause
def _apply_overrides(segment: Record, member: Record) -> None:
    length = segment.end - segment.start
    longest = (
        LONGEST_OWN_LE * length * (bending.load_height_factor(True, True) if segment.cantilever else 1.0)
    )
    if member.leb < length - SAME_STATION or member.leb > longest:
        # The given Le belongs to some other length than this diagram's.
        segment.alpha_m, segment.beta_m = min(segment.alpha_m, 1.0), -1.0
    if not math.isnan(member.alpha_m):
        segment.alpha_m, segment.beta_m = member.alpha_m, -1.0
    if not math.isnan(member.lez):
        segment.Lz = max(member.lez, SAME_STATION)


@clause
def _held_ends(segment: Record, member: Record) -> int:
    if min(segment.start_kind, segment.end_kind) < PARTIAL:
        return 0
    at_start = member.rotation_held_start and segment.start <= SAME_STATION
    at_end = member.rotation_held_end and segment.end >= member.run_length - SAME_STATION
    return int(at_start) + int(at_end)


@clause
def find_segments(
    member: Record, nodes: Records, pad: Sketchpad, count: int, shape_known: bool, segments: Records
) -> int:
    """Write the segments that carry moment, and return how many there are."""
    points, found = pad.total, 0
    if member.leb == 0.0:
        return found
    # A user who gives the load height of a member that shows no load knows more than the diagram does.
    always_loaded = not shape_known or (
        member.load_height_given
        and member.load_on_top
        and not bending_between(points, count, MAJOR, 0.0, member.run_length, pad.samples).loaded
    )
    for index in range(_find_braces(points, count, nodes, math.isnan(member.leb), pad.braces) - 1):
        before, after, segment = pad.braces[index], pad.braces[index + 1], segments[found]
        peak = peak_between(points, count, MAJOR, before.end, after.start)
        segment.M, segment.x = max(peak.sagging, peak.hogging), peak.x
        if segment.M == 0.0:
            continue
        segment.start, segment.start_kind = before.end, before.end_kind
        segment.end, segment.end_kind = after.start, after.start_kind
        segment.cantilever = min(segment.start_kind, segment.end_kind) == UNRESTRAINED
        segment.partial_ends = int(segment.start_kind == PARTIAL) + int(segment.end_kind == PARTIAL)
        segment.alpha_m = bending.ALPHA_M_TIP_MOMENT if segment.cantilever else 1.0
        segment.beta_m = segment.beta_spacing = -1.0
        segment.loaded = True
        loaded = (
            shape_known and _read_shape(points, count, segment, member.load_on_top, pad.samples)
        ) or always_loaded
        segment.kl = bending.load_height_factor(loaded and member.load_on_top, segment.cantilever)
        segment.kr = bending.rotation_factor(_held_ends(segment, member))
        segment.Lz = twist_length(nodes, segment.start, segment.end)  # 8.4.4.1.2
        _apply_overrides(segment, member)
        if segment.end <= member.start + SAME_STATION or segment.start >= member.end - SAME_STATION:
            segment.M = 0.0
        found += 1
    return found
