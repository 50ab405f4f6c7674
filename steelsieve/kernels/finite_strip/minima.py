"""Finds the minima of signature curves, and tells local buckling from distortional."""

import math
from typing import NamedTuple

from steelsieve.kernels.finite_strip.curve import load_strips
from steelsieve.kernels.finite_strip.eigen import lowest_stress
from steelsieve.kernels.finite_strip.mesh import X, Y, mesh_outline
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, kernel, routine
from steelsieve.kernels.records import Floats, record
from steelsieve.kernels.thin_walled.outline import LOADS

# How a stress was found.
NOT_FOUND, MINIMUM, AT_APPENDIX_D, AT_LONGEST, NO_MODE, AT_HELD_FOLDS, AT_LONG_LEGS, AT_ONSET, HIDDEN = range(
    9
)

_MODE = record(("stress", "f8"), ("length", "f8"), ("basis", "i8"))

# One section under one load.
SEARCH = record(
    ("wanted", "?"),
    ("theta", "f8"),
    ("folds", "i8"),
    ("narrowest", "f8"),  # of the legs between folds
    ("widest", "f8"),
    ("extent", "f8"),  # the greater of the overall depth and width
    ("expected", "f8", (2,)),  # half-wavelengths at which flanges distort; NaN for none
    ("expected_basis", "i8"),
    ("pure", _MODE),  # the lowest purely distortional mode; its stress is inf where it was not sought
    ("local", _MODE),
    ("distortional", _MODE),
)

FOLDS_TO_DISTORT = 3  # with fewer, folds can move only as a rigid body

# Movement of the folds over the greatest movement: they are still below the first, and move above the second.
_STILL, _MOVING = 0.25, 0.6
# Plates bending along the member store a quarter of the energy of a local mode, and a few per cent of others.
_PLATE_LIKE = 0.1
_SAME_MODE = 1.6  # a minimum shorter than expected by more than this factor belongs to another mode
# Half-wavelengths over the widest leg. At the second, an outstand has the k = 0.43 of a long plate.
_LONGEST_LOCAL, _LONG_LEG = 6.0, 12.0
# Steps in ln L. The slope of ln f against ln L rises by at most about 4 a unit, so a falling curve cannot
# turn within a quarter of its slope. A dip that these steps pass over is about 1% deep at most.
_LEAST_STEP, _RISING_STEP, _HELD_STEP = 0.04, 0.07, 0.2


class Point(NamedTuple):
    length: float
    stress: float
    slope: float  # of ln f against ln L
    plate_share: float  # of the strain energy


@routine
def _solve(nodes: Records, length: float, near: Point, spring: float) -> Point:
    """A point of the curve. Its slope comes from the mode's energy, at no further solution."""
    keep_apart()
    stress = lowest_stress(nodes, length, near.stress * (length / near.length) ** near.slope, spring)
    in_k = in_k2 = in_k4 = 0.0
    for node in nodes:
        for i in range(8):
            row_k = row_k2 = row_k4 = 0.0
            for j in range(8):
                row_k += node.K[1, 8 * j + i] * node.mode[j]
                row_k2 += node.K[2, 8 * j + i] * node.mode[j]
                row_k4 += node.K[3, 8 * j + i] * node.mode[j]
            in_k, in_k2 = in_k + row_k * node.mode[i], in_k2 + row_k2 * node.mode[i]
            in_k4 += row_k4 * node.mode[i]
    k = math.pi / length
    plate_share = k * k * in_k4 / stress
    return Point(length, stress, 2.0 - (in_k / k + 2.0 * in_k2) / stress - 4.0 * plate_share, plate_share)


@routine
def _refine(nodes: Records, falling: Point, rising: Point, spring: float) -> Point:
    share = falling.slope / (falling.slope - rising.slope)
    return _solve(nodes, falling.length * (rising.length / falling.length) ** share, rising, spring)


@routine
def _fold_movement(nodes: Records) -> float:
    folds = anywhere = 0.0
    for node in nodes:
        moved = math.hypot(node.moved[X], node.moved[Y])
        anywhere, folds = max(anywhere, moved), max(folds, moved if node.fold else 0.0)
    return folds / anywhere


@clause
def _keep_lower(mode: Record, point: Point, basis: int) -> None:
    """A failed solution is kept too, and stays."""
    if point.stress < mode.stress or math.isnan(point.stress):
        mode.stress, mode.length, mode.basis = point.stress, point.length, basis


@routine
def _start(nodes: Records, search: Record, t: float, spring: float) -> Point:
    """A point shorter than any local half-wavelength."""
    length = max(min(0.5 * search.narrowest, 0.15 * search.widest), min(2.0 * t, 0.3 * search.widest))
    return _solve(nodes, length, Point(length, 5e4 * (2.0 * t / length) ** 2, 0.0, 0.0), spring)


@routine
def _with_folds_held(nodes: Records, search: Record, t: float, E: float) -> Point:
    """The lowest point of the purely local curve. An angle's falls for ever, toward k = 0.425."""
    longest = search.widest * (_LONG_LEG if search.folds == 1 else _LONGEST_LOCAL)
    lowest = point = _start(nodes, search, t, E)
    while point.length < longest:
        step = max(_HELD_STEP, 0.25 * abs(point.slope))
        before, point = point, _solve(nodes, point.length * math.exp(step), point, E)
        best = _refine(nodes, before, point, E) if before.slope < 0.0 <= point.slope else point
        if best.stress < lowest.stress or math.isnan(best.stress):
            lowest = best
    return lowest


@routine
def _hidden_mode(nodes: Records, pure: Record, free: float) -> Point:
    """The curve at the pure mode's length, unless a local mode lies below it there."""
    own = Point(pure.length, pure.stress, 0.0, 0.0)
    point = _solve(nodes, pure.length, own, free)
    return own if _fold_movement(nodes) < _STILL and point.stress < own.stress else point


@routine
def _search(nodes: Records, search: Record, t: float, E: float) -> None:
    local, distortional, free = search.local, search.distortional, 0.0 * E
    local.stress = distortional.stress = math.inf
    can_distort, end = search.folds >= FOLDS_TO_DISTORT, _LONGEST_LOCAL * search.widest
    for flange in range(2):
        if 2.0 * search.expected[flange] > end:
            end = 2.0 * search.expected[flange]
    longest_local = longest_distortional = 0.0
    unusual = can_distort and search.expected_basis != AT_APPENDIX_D
    # Minima taken for the one mode, which could be the other.
    maybe_local = maybe_distortional = previous = Point(math.nan, math.inf, 0.0, 0.0)
    point = _start(nodes, search, t, free)
    while point.length < end and point.stress < math.inf:
        step = max(_LEAST_STEP, -0.25 * point.slope) if point.slope < 0.0 else _RISING_STEP
        before, point = point, _solve(nodes, point.length * math.exp(step), point, free)
        if not before.slope < 0.0 <= point.slope:
            # A weak stiffener can give way on a rising curve, its own minimum hidden by a local mode.
            if unusual and point.slope > 0.0 and _fold_movement(nodes) > _MOVING:
                _keep_lower(distortional, point, AT_ONSET)
            continue
        least = _refine(nodes, before, point, free)
        movement = _fold_movement(nodes)
        short = least.length <= search.extent or least.plate_share > _PLATE_LIKE
        first = longest_local == 0.0 and longest_distortional == 0.0
        if not can_distort or (short and (movement < _STILL or (first and movement < _MOVING))):
            _keep_lower(local, least, MINIMUM)
            longest_local = least.length
            if can_distort and movement >= _STILL:
                maybe_distortional = least
        else:
            _keep_lower(distortional, least, MINIMUM)
            longest_distortional = least.length
            if previous.stress < maybe_local.stress:  # a web stiffener's, before the flange's
                maybe_local = previous
            if short and least.stress < maybe_local.stress:
                maybe_local = least
        previous = least
    if not point.stress < math.inf:
        local.stress = distortional.stress = math.nan
        return
    # In doubt, a minimum stands for both modes.
    if longest_local == 0.0:
        _keep_lower(local, maybe_local, MINIMUM)
    if longest_distortional == 0.0:
        _keep_lower(distortional, maybe_distortional, MINIMUM)
    # A mode with no minimum of its own lies on or above the curve, so the curve at its length is safe.
    held = _with_folds_held(nodes, search, t, E)
    if math.isnan(held.stress):
        _keep_lower(local, held, NOT_FOUND)
    elif held.length >= _LONG_LEG * search.widest:
        _keep_lower(local, _solve(nodes, _LONG_LEG * search.widest, held, free), AT_LONG_LEGS)
    elif longest_local * _SAME_MODE < held.length or held.stress < local.stress:
        _keep_lower(local, _solve(nodes, held.length, held, free), AT_HELD_FOLDS)
    for flange in range(2):
        length = search.expected[flange]
        if longest_distortional * _SAME_MODE < length:
            unknown = Point(length, local.stress, 0.0, 0.0)
            _keep_lower(distortional, _solve(nodes, length, unknown, free), search.expected_basis)
    if search.pure.stress < distortional.stress:
        _keep_lower(distortional, _hidden_mode(nodes, search.pure, free), HIDDEN)


@kernel
def find_minima(outlines: Records, vertices: Floats, E: float, searches: Records, scratch: Records) -> None:
    """Fills in `searches`, by outline and load. Those of an outline that cannot be meshed are left alone."""
    for section in range(len(outlines)):
        outline = outlines[section]
        nodes = scratch[: mesh_outline(outline, vertices, scratch)]
        for load in range(LOADS):
            search = searches[section, load]
            if search.wanted and len(nodes):
                load_strips(nodes, outline.t, E, load, search.theta)
                _search(nodes, search, outline.t, E)
