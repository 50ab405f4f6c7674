"""Finds the lengths over which each flange is free to buckle sideways, with Cb and R for one load case.

A segment runs between restraints of its own flange. A point of contraflexure is not one.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600 import assemblies
from steelsieve.kernels.asnzs4600 import global_buckling as buckling
from steelsieve.kernels.asnzs4600.strength import end_moment_factor
from steelsieve.kernels.diagrams.combine import Sketchpad
from steelsieve.kernels.diagrams.shape import DIVISIONS, Peak, bending_between, peak_between, sample
from steelsieve.kernels.diagrams.spans import (
    LONGEST_OWN_LE,
    NO_MOMENT,
    PINNED,
    SAME_LENGTH,
    holds_twist,
    twist_length,
)
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.records import FULL, MAJOR, SAME_STATION, UNRESTRAINED, Floats
from steelsieve.kernels.thin_walled.outline import BOTTOM, TOP

# The standard gives a cantilever no length. These cover a root that is free to warp.
CANTILEVER_LE, TOP_LOADED_CANTILEVER_LE = 2.0, 2.5
PARABOLA_FIT = 0.02  # of the largest moment, in matching a diagram to Table D2.1
UNEVEN_BRIDGING = 1.35  # the longest gap over the mean, for which a row of bridging still counts
_UNIFORM_LOAD_HEIGHT = 0.46  # the coefficient for a diagram that does not show its load


class Span(NamedTuple):
    """What a whole run's diagram says."""

    known: bool
    simple_uniform: bool
    load_unseen: bool  # there may be load on the top flange that the diagram does not show
    R: float


@clause
def _kind(node: Record, sense: int) -> int:
    return int(node.when_top if sense == TOP else node.when_bottom)


@clause
def _continuous(node: Record, sense: int) -> bool:
    return bool(node.top_continuous if sense == TOP else node.bottom_continuous)


@routine
def longest_gap(nodes: Records, sense: int, start: float, end: float) -> float:
    """The longest length between `start` and `end` over which one flange is not held."""
    keep_apart()
    longest, last = 0.0, start
    for index in range(1, len(nodes)):
        node = nodes[index]
        if start < node.x <= end:
            if not _continuous(nodes[index - 1], sense):
                longest = max(longest, node.x - last)
            if _kind(node, sense) != UNRESTRAINED:
                last = node.x
    return longest


@clause
def _bridging_rows(nodes: Records) -> int:
    rows, longest, last = -1, 0.0, 0.0
    for index in range(1, len(nodes)):
        if index == len(nodes) - 1 or min(nodes[index].when_top, nodes[index].when_bottom) == FULL:
            rows, longest, last = rows + 1, max(longest, nodes[index].x - last), nodes[index].x
    return min(rows, int(UNEVEN_BRIDGING * last / longest) - 1)


@routine
def _reduction_factor(
    member: Record, detail: Record, nodes: Records, samples: Floats, largest: float
) -> float:
    """R for a declared system, where the member and its diagram, in `samples`, are of that system."""
    keep_apart()
    length = member.run_length
    if length > assemblies.LONGEST_PURLIN or not (
        holds_twist(nodes[0]) and holds_twist(nodes[len(nodes) - 1])
    ):
        return 0.0
    lapped = 0
    for end in range(2):
        if detail.laps[end] >= assemblies.least_lap(detail.system, length) - SAME_STATION:
            lapped += 1
        elif abs(samples[end * DIVISIONS]) > PINNED * largest:
            return 0.0
    if (lapped == 0) != (detail.system == assemblies.SIMPLE) or (
        lapped == 2 and detail.system == assemblies.DOUBLE
    ):
        return 0.0
    sagging = samples[DIVISIONS // 2] > 0.5 * (samples[0] + samples[DIVISIONS])
    sheeted_on_top = longest_gap(nodes, TOP, 0.0, length) == 0.0
    return assemblies.reduction_factor(detail.system, sagging != sheeted_on_top, _bridging_rows(nodes))


@routine
def read_span(
    member: Record, detail: Record, nodes: Records, pad: Sketchpad, count: int, known: bool
) -> Span:
    keep_apart()
    declared = detail.r_factor if detail.r_factor > 0.0 else 0.0
    if not known:
        return Span(False, False, True, declared)
    samples = pad.samples
    shape = bending_between(pad.total, count, MAJOR, 0.0, member.run_length, samples)
    free = samples[DIVISIONS // 2] - 0.5 * (shape.start_moment + shape.end_moment)
    uniform = shape.loaded
    for k in range(DIVISIONS + 1):
        t = k / DIVISIONS
        parabola = (
            shape.start_moment + (shape.end_moment - shape.start_moment) * t + 4.0 * free * t * (1.0 - t)
        )
        uniform &= abs(samples[k] - parabola) <= PARABOLA_FIT * shape.largest
    R = declared
    if uniform and declared == 0.0 and detail.system != assemblies.NO_SYSTEM:
        R = _reduction_factor(member, detail, nodes, samples, shape.largest)
    simple = uniform and max(abs(shape.start_moment), abs(shape.end_moment)) <= PINNED * shape.largest
    return Span(True, simple, member.load_height_given and not shape.loaded, R)


@clause
def _of(peak: Peak, sense: int) -> float:
    return peak.sagging if sense == TOP else peak.hogging


@routine
def _read_peak(points: Records, count: int, segment: Record, single: tuple[float, float]) -> None:
    """Set M, x and `lap_share`. `single` is the stretch outside the laps."""
    keep_apart()
    direction = 1.0 if segment.sense == TOP else -1.0
    peak = peak_between(points, count, MAJOR, segment.start, segment.end)
    whole, segment.largest = _of(peak, segment.sense), max(peak.sagging, peak.hogging)
    start, end = max(segment.start, single[0]), min(segment.end, single[1])
    segment.M = whole
    if start > segment.start or end < segment.end:
        segment.M = max(
            0.5 * whole, _of(peak_between(points, count, MAJOR, start, end), segment.sense) * (end >= start)
        )
    segment.x, segment.lap_share = peak.x, segment.M / max(whole, 1e-300)
    if segment.largest > segment.M:
        greatest = 0.0
        for index in range(count):
            point = points[index]
            moment = (direction * point.M[MAJOR] + point.M_spread[MAJOR]) * (
                1.0 if start <= point.x <= end else 0.5
            )
            if segment.start <= point.x <= segment.end and moment > greatest:
                greatest, segment.x = moment, point.x


@routine
def _read_shape(
    points: Records, count: int, segment: Record, other_held: bool, samples: Floats
) -> tuple[float, float]:
    """Set Cb and CTF. Returns the sagging and hogging of the segment's own load, over its largest."""
    keep_apart()
    shape = bending_between(points, count, MAJOR, segment.start, segment.end, samples)
    if segment.start < points[0].x or segment.end > points[count - 1].x:
        sample(points, count, MAJOR, segment.start, segment.end, samples)
    sagging = hogging = 0.0
    for k in range(1, DIVISIONS if shape.loaded else 0):
        free = samples[k] - samples[0] - (samples[DIVISIONS] - samples[0]) * k / DIVISIONS
        sagging, hogging = max(sagging, free / segment.largest), max(hogging, -free / segment.largest)
    M3, M4, M5 = samples[DIVISIONS // 4], samples[DIVISIONS // 2], samples[3 * DIVISIONS // 4]
    segment.Cb = buckling.moment_gradient(segment.largest, M3, M4, M5)
    own, direction = segment.M / segment.lap_share, 1.0 if segment.sense == TOP else -1.0
    if other_held and own < segment.largest:
        # The greater moment is the other flange's, so it cannot lend this one a gradient.
        own3, own4, own5 = max(direction * M3, 0.0), max(direction * M4, 0.0), max(direction * M5, 0.0)
        if buckling.moment_gradient(own, own3, own4, own5) < segment.Cb:
            segment.largest, M3, M4, M5 = own, own3, own4, own5
            segment.Cb = buckling.moment_gradient(own, M3, M4, M5)
    segment.quarter_moments[0], segment.quarter_moments[1], segment.quarter_moments[2] = M3, M4, M5
    if not shape.loaded:
        segment.per_CTF = 1.0 / end_moment_factor(shape.start_moment, shape.end_moment)
    return sagging, hogging


@routine
def _complete(
    segment: Record, member: Record, nodes: Records, pad: Sketchpad, count: int, span: Span
) -> None:
    """The lengths and factors that the restraints and the diagram give."""
    keep_apart()
    start, end = segment.start, segment.end
    length, other_gap = end - start, longest_gap(nodes, TOP + BOTTOM - segment.sense, start, end)
    segment.ley, segment.lez = length, twist_length(nodes, start, end)
    segment.Cb = segment.per_CTF = 1.0
    segment.table_Cb = segment.height_coefficient = segment.depth_coefficient = segment.R = 0.0
    if min(segment.start_kind, segment.end_kind) == UNRESTRAINED:
        segment.ley = segment.lez = length * (
            TOP_LOADED_CANTILEVER_LE if member.load_on_top else CANTILEVER_LE
        )
        return
    down = up = 0.0
    if span.known:
        down, up = _read_shape(pad.total, count, segment, other_gap < length, pad.samples)
    if member.load_on_top:
        # Load can only do work on the top flange where that flange is free to move.
        freedom = 1.0 if segment.sense == TOP else (other_gap / length) ** 2
        least = _UNIFORM_LOAD_HEIGHT if span.load_unseen else 0.0
        segment.height_coefficient = freedom * max(buckling.load_height_coefficient(segment.Cb, down), least)
        segment.depth_coefficient = freedom * max(buckling.load_height_coefficient(segment.Cb, up), least)
        if span.simple_uniform and segment.sense == TOP and segment.lez == length:
            for parts, Cb in ((1.0, buckling.CB_UNBRACED), (2.0, buckling.CB_CENTRAL_BRACE)):
                at_support = start == 0.0 or end == member.run_length
                if at_support and abs(parts * length / member.run_length - 1.0) <= SAME_LENGTH:
                    segment.table_Cb = Cb
    if longest_gap(nodes, TOP + BOTTOM - segment.sense, 0.0, member.run_length) == 0.0:
        segment.R = span.R


@clause
def _apply_overrides(segment: Record, member: Record, detail: Record) -> None:
    derived = segment.ley
    if member.leb > 0.0:  # the final length, which allows for the height of the load
        segment.ley = segment.lez = member.leb
        segment.height_coefficient = segment.depth_coefficient = 0.0
    elif detail.bending_ley < derived:
        segment.ley = detail.bending_ley
        segment.height_coefficient *= (segment.ley / derived) ** 2
        segment.depth_coefficient *= (segment.ley / derived) ** 2
    if not math.isnan(detail.bending_lez):
        segment.lez = detail.bending_lez
    if segment.ley != derived or member.leb > 0.0 or segment.lez < derived:
        segment.table_Cb = 0.0
    if min(segment.ley, segment.lez) < derived - SAME_STATION or segment.ley > LONGEST_OWN_LE * derived:
        segment.Cb = segment.per_CTF = 1.0  # the given length is not this diagram's
    if not math.isnan(member.alpha_m):
        segment.Cb = segment.per_CTF = member.alpha_m
        segment.table_Cb = 0.0


@routine
def find_segments(
    member: Record, detail: Record, nodes: Records, pad: Sketchpad, count: int, span: Span, segments: Records
) -> int:
    """Write the segments that carry moment, and return how many there are."""
    keep_apart()
    found, last = 0, len(nodes) - 1
    # Only a restraint against twist can be the root of a cantilever.
    first_held, last_held = 0, last
    while nodes[0].when_top == UNRESTRAINED and first_held < last and not holds_twist(nodes[first_held]):
        first_held += 1
    while nodes[last].when_top == UNRESTRAINED and last_held > 0 and not holds_twist(nodes[last_held]):
        last_held -= 1
    single = (0.5 * detail.laps[0], member.run_length - 0.5 * detail.laps[1])
    for sense in (TOP, BOTTOM):
        first, free = 0, False
        for index in range(1, last + 1):
            free |= member.leb > 0.0 or not _continuous(nodes[index - 1], sense)
            held = first_held <= index <= last_held and _kind(nodes[index], sense) != UNRESTRAINED
            if index < last and not held:
                continue
            segment, before, was_free = segments[found], nodes[first], free
            segment.start, segment.start_kind, segment.sense = before.x, _kind(before, sense), sense
            segment.end, segment.end_kind = nodes[index].x, _kind(nodes[index], sense)
            first, free = index, False
            elsewhere = (
                segment.end <= member.start + SAME_STATION or segment.start >= member.end - SAME_STATION
            )
            if elsewhere or not was_free:
                continue
            _read_peak(pad.total, count, segment, single)
            if NO_MOMENT * segment.largest < segment.M:
                _complete(segment, member, nodes, pad, count, span)
                _apply_overrides(segment, member, detail)
                found += segment.ley > 0.0 and segment.lez > 0.0
    return found
