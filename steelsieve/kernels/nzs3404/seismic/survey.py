"""Reads each load case's rows, for what combined diagrams do not show: gravity apart from earthquake."""

import math
from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.records import MAJOR, MINOR, SAME_STATION, Floats, Loading


class Parts(NamedTuple):
    marks: NDArray[Any]  # by combination
    earthquake: NDArray[Any]  # by case
    apart: bool  # every earthquake combination has cases of gravity and of earthquake


@clause
def _larger(one: float, other: float) -> float:
    return other if abs(other) > abs(one) else one


@routine
def _read_bending(
    loading: Loading, fragments: Records, moments: Floats, shears: Floats, axis: int, case: Record
) -> None:
    x, first, last, rows = loading.forces.x, math.inf, -math.inf, 0
    start = end = 0.0
    low, high = math.inf, -math.inf
    for index in range(len(fragments)):
        for row in range(fragments[index].start, fragments[index].start + fragments[index].count):
            if x[row] <= first + SAME_STATION:
                start = moments[row] if x[row] < first - SAME_STATION else _larger(start, moments[row])
            if x[row] >= last - SAME_STATION:
                end = moments[row] if x[row] > last + SAME_STATION else _larger(end, moments[row])
            first, last, rows = min(first, x[row]), max(last, x[row]), rows + 1
            low, high = min(low, shears[row]), max(high, shears[row])
    case.M[axis, 0], case.M[axis, 1], case.span = start, end, last - first
    case.negative |= min(start, end) < 0.0
    if case.enveloped or last - first <= SAME_STATION:
        return
    # With the ends alone, the change of shear is taken as one load at midspan.
    free, slope = (high - low) * case.span / 4.0 if rows == 2 else 0.0, (end - start) / case.span
    for index in range(len(fragments)):
        for row in range(fragments[index].start, fragments[index].start + fragments[index].count):
            free = max(free, abs(moments[row] - start - slope * (x[row] - first)))
    case.transverse[axis] = free
    if axis == MAJOR:
        # Hinges replace the end moments, which may have drawn shear from the more heavily loaded end.
        chord = slope * loading.shear_sign[MAJOR]
        case.V = max(case.V, high - chord, chord - low)


@routine
def _read_case(loading: Loading, fragments: Records, bending: bool, case: Record) -> None:
    forces = loading.forces
    most, least, V, enveloped = -math.inf, math.inf, 0.0, False
    for index in range(len(fragments)):
        fragment = fragments[index]
        enveloped |= fragment.enveloped or fragment.stationless
        for row in range(fragment.start, fragment.start + fragment.count):
            N = forces.compression[row]
            most, least, V = max(most, N), min(least, N), max(V, abs(forces.Vy[row]))
    case.most_N, case.least_N, case.V = most, least, V
    case.present, case.enveloped, case.negative = True, enveloped, least < 0.0
    case.transverse[MAJOR] = case.transverse[MINOR] = 0.0
    if bending or V == 0.0:
        _read_bending(loading, fragments, forces.Mx, forces.Vy, MAJOR, case)
        _read_bending(loading, fragments, forces.My, forces.Vx, MINOR, case)
        if V == 0.0 and case.span > SAME_STATION:  # at least that of a uniform load, where none is given
            change = abs(case.M[MAJOR, 1] - case.M[MAJOR, 0]) + 4.0 * case.transverse[MAJOR]
            case.V = change / case.span


@routine
def _combine(loading: Loading, parts: Parts, cases: Records, profile: Record) -> None:
    calm_N = calm_V = any_N = any_V = 0.0
    calm = split = False
    for number in range(len(loading.combinations)):
        combination, mark = loading.combinations[number], parts.marks[number]
        apart, present = parts.apart and mark & r.NAMED != 0, False
        N_g = N_e = V_g = V_e = free_x = free_y = 0.0
        for index in range(combination.first_term, combination.end_term):
            term = loading.terms[index]
            case, size = cases[term.case], abs(term.factor)
            if not case.present or combination.serviceability:
                continue
            present = True
            free_x, free_y = free_x + size * case.transverse[MAJOR], free_y + size * case.transverse[MINOR]
            if apart and parts.earthquake[term.case]:
                N_e, V_e = N_e + size * max(case.most_N, -case.least_N), V_e + size * case.V
            else:
                N_g, V_g = (
                    N_g + max(term.factor * case.most_N, term.factor * case.least_N),
                    V_g + size * case.V,
                )
        if mark & r.SHAKEN:
            profile.transverse[MAJOR] = max(profile.transverse[MAJOR], free_x)
            profile.transverse[MINOR] = max(profile.transverse[MINOR], free_y)
        any_N, any_V = max(any_N, N_g), max(any_V, V_g)
        if apart and present:
            profile.N_g, profile.V_g, split = max(profile.N_g, N_g), max(profile.V_g, V_g), True
            profile.N_e, profile.V_e = max(profile.N_e, N_e), max(profile.V_e, V_e)
        elif present and not mark & r.NAMED:
            calm_N, calm_V, calm = max(calm_N, N_g), max(calm_V, V_g), True
    if not split:
        profile.N_g, profile.V_g = (calm_N, calm_V) if calm else (any_N, any_V)
        profile.N_e = profile.V_e = math.nan


@kernel
def survey(loading: Loading, members: Records, parts: Parts, profiles: Records, cases: Records) -> None:
    """Fill in each profile's forces. `cases` has a row of CASE_PEAKS for each member, or one for all."""
    for index in range(len(members)):
        member, profile, own = members[index], profiles[index], cases[index % len(cases)]
        bending = len(cases) > 1 or profile.role == r.COLUMN or profile.hinges > 0.0
        for case in range(len(own)):
            own[case].present = False
        first = member.first_fragment
        while first < member.end_fragment:
            end, case = first + 1, loading.fragments[first].case
            while end < member.end_fragment and loading.fragments[end].case == case:
                end += 1
            _read_case(loading, loading.fragments[first:end], bending, own[case])
            first = end
        _combine(loading, parts, own, profile)
