"""The effective section in compression and in bending. NaN means that section 2 gives no rule.

In bending the stress varies along (nx, ny) alone: the neutral axis moves, but does not turn.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.effective.elements import (
    AT_COMPRESSION_FIBRE,
    FIRST_YIELD,
    FULL_FLANGE_K,
    SERVICE,
    Stresses,
    mirrored,
    plate_loss,
    uniform,
    variable,
)
from steelsieve.kernels.asnzs4600.effective.flats import (
    Reach,
    bend_inertia,
    has_moving_tip,
    reach,
    strip_moments,
)
from steelsieve.kernels.asnzs4600.effective.plates import NONE, READABLE
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine

__all__ = [
    "AT_COMPRESSION_FIBRE",
    "FIRST_YIELD",
    "FULL_FLANGE_K",
    "EffectiveArea",
    "EffectiveBending",
    "effective_area",
    "effective_inertia",
    "effective_modulus",
]

_TOLERANCE = 1e-5  # of the depth, and of the stress
_ROUNDS, _CYCLE_ROUNDS = 60, 12  # an axis that never settles takes the least result of its last rounds


class EffectiveArea(NamedTuple):
    Ae: float
    ex: float  # from the gross centroid to the effective one
    ey: float


class EffectiveBending(NamedTuple):
    Ze: float
    Ie: float
    shift: float  # of the neutral axis, toward the compression
    fc: float  # at the extreme compression fibre
    c: float  # from the neutral axis to that fibre
    hole_depth: float  # 0 if the section is no stronger without its hole


class _Load(NamedTuple):
    action: float  # the stress, or in service the moment
    rule: int
    hole_depth: float


class _Lost(NamedTuple):
    area: float
    moment_x: float  # the integral of x
    moment_y: float
    inertia: float  # along the direction, about the gross centroid
    top: float  # of the effective tips of unstiffened elements
    bottom: float


@clause
def has_rule(shape: Record) -> bool:
    holes_covered = shape.hole_depth == 0.0 or (shape.web != NONE and shape.hole_depth > 0.0)
    return bool(shape.unreadable == READABLE and holes_covered and shape.hole_length >= 0.0)


@clause
def gross_inertia(shape: Record, nx: float, ny: float) -> float:
    return float(shape.Iy * nx * nx + shape.Ix * ny * ny + 2.0 * shape.Ixy * nx * ny)


@clause
def bending_stresses(n: tuple[float, float], state: EffectiveBending, top: float, rule: int) -> Stresses:
    """`top` is the extreme compression fibre of the gross section."""
    slope = state.fc / state.c
    return Stresses(n[0], n[1], -slope * state.shift, slope, 0.0, state.fc / top, rule, state.hole_depth)


@routine
def _lost(shape: Record, plates: Records, at: Stresses) -> _Lost:
    """What one sheet loses."""
    keep_apart()
    area = moment_x = moment_y = inertia = 0.0
    top, bottom, t, n = -math.inf, math.inf, shape.t, (at.nx, at.ny)
    for index in range(shape.first_plate, shape.end_plate):
        plate, loss = plates[index], plate_loss(shape, plates, index, at)
        start, end, share = loss.start, loss.end, loss.keep
        for _ in range(2 if loss.keep < 1.0 else 1):  # the strip, then the thinning of all in compression
            if not start >= end:
                lost, middle = share * (end - start) * t, 0.5 * (start + end)
                area += lost
                moment_x += lost * (plate.x + middle * plate.ux)
                moment_y += lost * (plate.y + middle * plate.uy)
                inertia += share * strip_moments(plate, t, n, start, end)[2]
            start, end, share = loss.compressed_start, loss.compressed_end, 1.0 - loss.keep
        if loss.bend_keep < 1.0:
            lost = (1.0 - loss.bend_keep) * plate.bend_area
            area += lost
            moment_x += lost * plate.bend_x
            moment_y += lost * plate.bend_y
            inertia += (1.0 - loss.bend_keep) * bend_inertia(shape, plate, at.nx, at.ny)
        if has_moving_tip(plates[plate.element]):
            tip = (plate.x + loss.start * plate.ux) * at.nx + (plate.y + loss.start * plate.uy) * at.ny
            face = 0.5 * t * abs(plate.ux * at.ny - plate.uy * at.nx)
            top, bottom = max(top, tip + face), min(bottom, tip - face)
    return _Lost(area, moment_x, moment_y, inertia, top, bottom)


@routine
def effective_area(shape: Record, plates: Records, f: float) -> EffectiveArea:
    """The section under a uniform compression f (3.4.1)."""
    keep_apart()
    if not (has_rule(shape) and f >= 0.0):
        return EffectiveArea(math.nan, math.nan, math.nan)
    lost = _lost(shape, plates, uniform(f, shape.hole_depth))
    area = shape.Ag / shape.sheets - lost.area
    ex = 0.0 if shape.sheets > 1.0 else -lost.moment_x / area
    return EffectiveArea(area * shape.sheets, ex, -lost.moment_y / area)


@clause
def _fibre_stress(shape: Record, action: float, rule: int, inertia: float, c: tuple[float, float]) -> float:
    """At the extreme compression fibre, given the distances to it and to the extreme tension fibre."""
    if rule != FIRST_YIELD and rule != SERVICE:
        return action
    share = c[0] / c[1] if c[1] > c[0] else 1.0
    return float(min(action * c[0] / inertia, shape.fy * share)) if rule == SERVICE else action * share


@clause
def _settle(
    shape: Record, plates: Records, n: tuple[float, float], load: _Load, fibres: Reach
) -> EffectiveBending:
    """Move the neutral axis until the widths agree with it."""
    action, rule = load.action, load.rule
    gross, depth = gross_inertia(shape, n[0], n[1]), fibres.top - fibres.bottom
    fc = _fibre_stress(shape, action, rule, gross, (fibres.top, -fibres.bottom))
    state = EffectiveBending(math.inf, math.inf, 0.0, fc, fibres.top, load.hole_depth)
    least = state
    halves = 2 if shape.sheets > 1.0 and n[0] != 0.0 else 1
    weight = shape.sheets / halves
    for turn in range(_ROUNDS):
        at = bending_stresses(n, state, fibres.top, rule)
        area, moment, inertia = shape.Ag, 0.0, gross
        top, bottom = fibres.fixed_top, fibres.fixed_bottom
        for _ in range(halves):
            lost = _lost(shape, plates, at)
            area -= weight * lost.area
            moment -= weight * (lost.moment_x * at.nx + lost.moment_y * at.ny)
            inertia -= weight * lost.inertia
            top, bottom = max(top, lost.top), min(bottom, lost.bottom)
            at = mirrored(at)
        shift = moment / area
        inertia -= moment * shift
        c = (top - shift, shift - bottom)
        fc = _fibre_stress(shape, action, rule, inertia, c)
        moving = abs(shift - state.shift) + abs(c[0] - state.c) > 2.0 * _TOLERANCE * depth
        moving = moving or abs(fc - state.fc) > _TOLERANCE * fc
        Ze = inertia / (c[1] if rule == FIRST_YIELD and c[1] > c[0] else c[0])
        state = EffectiveBending(Ze, inertia, shift, fc, c[0], load.hole_depth)
        if not moving:
            return state
        if turn >= _ROUNDS - _CYCLE_ROUNDS and not _result(least, rule) <= _result(state, rule):
            least = state
    return least


@clause
def _result(state: EffectiveBending, rule: int) -> float:
    return state.Ie if rule == SERVICE else state.Ze


@routine
def _bend(
    shape: Record, plates: Records, n: tuple[float, float], action: float, rule: int
) -> EffectiveBending:
    keep_apart()
    least = EffectiveBending(math.nan, math.nan, math.nan, math.nan, math.nan, 0.0)
    if not (has_rule(shape) and action >= 0.0):
        return least
    fibres = reach(shape, plates, n[0], n[1])
    # Lost material can move the neutral axis to advantage. Neither a hole nor buckling may gain by that.
    for holed in range(2 if shape.hole_depth > 0.0 else 1):
        load = _Load(action, rule, holed * shape.hole_depth)
        state = _settle(shape, plates, n, load, fibres)
        if not _result(least, rule) < _result(state, rule):
            least = state
    gross = gross_inertia(shape, n[0], n[1]) / max(fibres.top, -fibres.bottom if rule == FIRST_YIELD else 0.0)
    Ze = gross if least.Ze > gross else least.Ze
    return EffectiveBending(Ze, least.Ie, least.shift, least.fc, least.c, least.hole_depth)


@clause
def effective_modulus(
    shape: Record, plates: Records, nx: float, ny: float, f: float, rule: int
) -> EffectiveBending:
    """The section bent so that compression grows along (nx, ny), with f at the fibre that `rule` names."""
    return _bend(shape, plates, (nx, ny), f, variable(rule))


@clause
def effective_inertia(shape: Record, plates: Records, nx: float, ny: float, M: float) -> float:
    """I at a service moment, by Procedure I of 2.2.1.3. A moment beyond first yield gives I at yield."""
    return effective_modulus(shape, plates, nx, ny, abs(M), SERVICE).Ie
