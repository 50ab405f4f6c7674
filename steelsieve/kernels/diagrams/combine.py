"""Builds the force diagram of one load combination on one member."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from steelsieve.kernels.diagrams.adapting import adapt_diagram
from steelsieve.kernels.diagrams.curve import (
    POINT,
    SUBDIVISIONS,
    add,
    add_peaks,
    extend,
    is_curved,
    largest_moment,
    scale,
    subdivide,
)
from steelsieve.kernels.diagrams.envelopes import make_envelope
from steelsieve.kernels.diagrams.shape import DIVISIONS
from steelsieve.kernels.diagrams.shears import (
    ROUNDING,
    WORTH_REPORTING,
    derive_shears,
    has_shears,
    orient_shears,
    recover_loads,
)
from steelsieve.kernels.diagrams.stations import (
    expect_rows,
    has_stray_step,
    order_repeats,
    read_rows,
    sort_stations,
)
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.records import (
    CASE_MISSING,
    EXTENDED,
    MAJOR,
    MINOR,
    NO_STATIONS,
    PEAK_RECOVERED,
    SAME_STATION,
    SHAPE_UNKNOWN,
    SHEAR_DERIVED,
    Floats,
    Loading,
    record,
)

# Fractions of the length, for the gap between an end and the nearest station.
GAP_WORTH_A_NOTE = 0.005
GAP_HIDING_THE_SHAPE = 0.2
# Two elements' ends and a point load explain this many rows at a station. More are several diagrams.
MOST_REPEATS = 4


# A stretch of the member, often of no length, over which the critical flange is held.
BRACE = record(("start", "f8"), ("end", "f8"), ("start_kind", "i8"), ("end_kind", "i8"))


class Sketchpad(NamedTuple):
    """Scratch space for one thread."""

    total: NDArray[Any]  # POINT
    part: NDArray[Any]  # POINT
    case_start: NDArray[Any]  # by case: the member's first fragment, or -1
    samples: Floats
    braces: NDArray[Any]  # BRACE


def new_sketchpad(most_rows: int, most_terms: int, most_nodes: int, cases: int) -> Sketchpad:
    """Kernels do not check bounds, so each array has room for the worst case."""
    # A case gains up to two point loads an interval and two ends; a sum, two peaks an interval and two laps.
    points = 3 * most_terms * (3 * most_rows + 2) + SUBDIVISIONS + 6
    return Sketchpad(
        np.zeros(points, POINT),
        np.zeros(points, POINT),
        np.zeros(cases, np.int64),
        np.zeros(DIVISIONS + 1),
        np.zeros(points + 2 * most_nodes, BRACE),
    )


@clause
def index_cases(loading: Loading, member: Record, case_start: Records) -> None:
    for case in range(len(case_start)):
        case_start[case] = -1
    for index in range(member.end_fragment - 1, member.first_fragment - 1, -1):
        case_start[loading.fragments[index].case] = index


@clause
def read_case(loading: Loading, member: Record, first: int, points: Records) -> tuple[int, int, int]:
    """Read the case that starts at fragment `first`. Returns the count, traits and the next fragment."""
    count = traits = 0
    index, case = first, loading.fragments[first].case
    expect_rows(loading.forces, loading.fragments[min(first + 2, len(loading.fragments) - 1)])
    while index < member.end_fragment and loading.fragments[index].case == case:
        fragment = loading.fragments[index]
        count = read_rows(loading.forces, fragment, points, count, member.run_length)
        if fragment.enveloped:
            traits |= SHAPE_UNKNOWN
        if fragment.stationless:
            traits |= SHAPE_UNKNOWN | NO_STATIONS
        index += 1
    return count, traits, index


@routine
def complete_case(points: Records, count: int, traits: int, member: Record, signs: Floats) -> tuple[int, int]:
    """Make a whole diagram from one case's rows. Returns the count and traits."""
    repeats = sort_stations(points, count)
    enveloped = traits != 0 or repeats > MOST_REPEATS or points[0].x == points[count - 1].x
    enveloped = enveloped or (repeats > 1 and has_stray_step(points, count))
    if enveloped:
        count = make_envelope(points, count)
        traits |= SHAPE_UNKNOWN
    given = (has_shears(points, count, MAJOR), has_shears(points, count, MINOR))
    loaded = (False, False)
    if not enveloped:
        loaded = (
            given[MAJOR] and orient_shears(points, count, MAJOR, signs[MAJOR]),
            given[MINOR] and orient_shears(points, count, MINOR, signs[MINOR]),
        )
        if repeats > 1:
            order_repeats(points, count)
    for axis in range(2):
        if not given[axis] and derive_shears(points, count, axis):
            traits |= SHEAR_DERIVED if largest_moment(points, count, axis) > WORTH_REPORTING else 0
    if loaded[MAJOR] or loaded[MINOR]:
        count, found = recover_loads(points, count, loaded, member.uniform_load)
        traits |= found

    gap = max(points[0].x, member.run_length - points[count - 1].x)
    if gap > SAME_STATION and (count == 1 or not member.clear_length):
        count = extend(points, count, member.run_length)
        if gap > GAP_WORTH_A_NOTE * member.run_length and not traits & NO_STATIONS:
            traits |= EXTENDED
        if gap > GAP_HIDING_THE_SHAPE * member.run_length:
            traits |= SHAPE_UNKNOWN
    return count, traits


@clause
def combine(loading: Loading, member: Record, combination: Record, pad: Sketchpad) -> tuple[int, int]:
    """Leave the combination's diagram in `pad.total`. The count is 0 if the member has none of its cases."""
    count = traits = 0
    for index in range(combination.first_term, combination.end_term):
        term = loading.terms[index]
        first = pad.case_start[term.case]
        if first < 0:
            traits |= CASE_MISSING
            continue
        points = pad.part if count else pad.total
        rows, found, _ = read_case(loading, member, first, points)
        rows, found = complete_case(points, rows, found, member, loading.shear_sign)
        traits |= found
        if term.factor != 1.0:
            scale(points, rows, term.factor)
        count = add(pad.total, count, points, rows) if count else rows
    if member.adapted:
        adapt_diagram(pad.total, count, member)
    curved = False
    for axis in range(2):
        if is_curved(pad.total, count, axis):
            at_stations = largest_moment(pad.total, count, axis)
            before, count, curved = count, add_peaks(pad.total, count, axis), True
            if count > before and largest_moment(pad.total, count, axis) > (1.0 + ROUNDING) * at_stations:
                traits |= PEAK_RECOVERED
    return subdivide(pad.total, count, member.run_length) if curved else count, traits
