"""Cheap ceilings on a demand's ratios, so that a demand or station that cannot govern need not be checked.

They take the general provisions of section 8, which no alternative or waiver makes worse, and a segment that
is worse than any of the member's. A check that is added to the plain scan must be allowed for here.
"""

import math
from typing import NamedTuple

import numpy as np

from steelsieve.kernels.intrinsics import copy_lanes, in_lanes, round_twice
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.combined import biaxial_section_general, reserve
from steelsieve.kernels.nzs3404.section_check import Actions, section_ratios
from steelsieve.kernels.nzs3404.shear import LEAST_SHEAR_FACTOR
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.verdicts import LANES, pick

_PLACE = 0xFFF  # the bits of `likeliest` that hold a demand's place
# Single precision halves the work. Its rounding, of 6e-8 a step, is covered by these.
_MARGIN = 1.0001
_ZERO, _ONE, _UNDER_ONE, _OVER_ONE, _TINY = np.array([0, 1, 1 - 2e-6, 1 + 2e-6, 1e-12], np.float32)
# (x^1.4 + y^1.4)^(1/1.4) is convex, so lies under its chord; z^0.4 lies under a tangent in √z.
_CHORD, _TANGENT_AT_0, _TANGENT_SLOPE = np.array([2 ** (1 / 1.4) - 1, 0.2, 0.8], np.float32)


@clause
def _roughen(tile: Record, summary: Record, given_Le: float) -> None:
    L, partial_ends, rough = max(summary.longest_segment, 1.0), summary.most_partial_ends, tile.unrounded
    given, kl_kr = (given_Le, 0.0) if given_Le > 0.0 else (0.0, max(summary.most_kl_kr, 1e-3))
    for s in range(LANES):
        kt = bending.twist_factor(partial_ends, tile.d[s], L, tile.tf[s], tile.tw[s], tile.webs[s])
        Le = given + bending.effective_length(kt, kl_kr, 1.0, L)
        alpha_s = bending.lateral_buckling(tile.Msx[s], tile.Iy[s], tile.J[s], tile.Iw[s], Le, 0.0).alpha_s
        rough.per_Ns[s], rough.per_Nt[s], rough.per_Msx[s] = tile.per_Ns[s], tile.per_Nt[s], tile.per_Msx[s]
        rough.per_Ncx[s], rough.per_Ncy[s] = tile.per_Ncx[s], tile.per_Ncy[s]
        rough.per_Nomx[s], rough.per_Nomy[s] = tile.per_Nomx[s], tile.per_Nomy[s]
        rough.per_Msy[s] = max(tile.per_Msy_toes[s], tile.per_Msy_web[s])
        rough.per_Vvy[s] = tile.per_Vvy[s] * (1.0 / LEAST_SHEAR_FACTOR)
        rough.per_Vvx[s] = tile.per_Vvx[s] * (1.0 / LEAST_SHEAR_FACTOR)
        rough.per_alpha_s[s] = 1.0 / alpha_s
        about_both = (tile.alternative_x[s] != 0) & (tile.alternative_y[s] != 0)
        rough.alternative_n[s] = pick(about_both, tile.alternative_n[s] * (1.0 / _MARGIN), -1.0)
        # max would drop a NaN among the properties. This keeps it, so that every demand is checked.
        axial = tile.per_Nt[s] + tile.per_Ncx[s] + tile.per_Ncy[s] + tile.per_Nomx[s] + tile.per_Nomy[s]
        bent = tile.per_Msx[s] + tile.per_Msy_toes[s] + tile.per_Msy_web[s] + alpha_s
        rough.margin[s] = _MARGIN + 0.0 * (axial + bent + tile.per_Vvy[s] + tile.per_Vvx[s])
    round_twice(tile.rough, rough)
    tile.likeliest[:] = 0


@clause
def _left(n: float) -> float:
    """No more than 1 - n, in spite of rounding."""
    return max(_UNDER_ONE - n, _TINY)  # type: ignore[no-any-return]


class _Rough(NamedTuple):
    """A ROUGH as plain numbers, which a loop over lanes can hold in registers."""

    Nc: float
    Nt: float
    Mx: float
    My: float
    Vy: float
    Vx: float
    segment_Mx: float
    uniform_Mx: float
    cm_x: float
    cm_y: float
    sway_x: float
    sway_y: float
    limit_x: float
    limit_y: float
    place: np.int32


@clause
def _read(demands: Records, place: int) -> _Rough:
    it = demands[place].rough
    return _Rough(
        it.compression,
        it.tension,
        it.Mx,
        it.My,
        it.Vy,
        it.Vx,
        it.segment_Mx,
        it.uniform_Mx,
        it.cm[MAJOR],
        it.cm[MINOR],
        it.delta_s[MAJOR],
        it.delta_s[MINOR],
        it.delta_b_limit[MAJOR],
        it.delta_b_limit[MINOR],
        np.int32(place & _PLACE),
    )


@clause
def _find_ceiling(tile: Record, s: int, on: _Rough) -> None:
    rough = tile.rough
    pulled = on.Nt * rough.per_Nt[s]
    n = on.Nc * rough.per_Ns[s] + pulled
    n_x, n_y = on.Nc * rough.per_Ncx[s] + pulled, on.Nc * rough.per_Ncy[s] + pulled
    axial = max(n_x, n_y)
    exhausted = axial > _OVER_ONE
    delta_x = pick(exhausted, _ONE, on.cm_x / _left(on.Nc * rough.per_Nomx[s]))
    delta_y = pick(exhausted, _ONE, on.cm_y / _left(on.Nc * rough.per_Nomy[s]))
    per_Mx = max(delta_x, on.sway_x) * rough.per_Msx[s]
    mx, my = on.Mx * per_Mx, on.My * rough.per_Msy[s] * max(delta_y, on.sway_y)
    lateral = max(on.segment_Mx, on.uniform_Mx * rough.per_alpha_s[s]) * per_Mx
    per_x, per_y = pick(exhausted, _ONE, _ONE / _left(n_x)), pick(exhausted, _ONE, _ONE / _left(n_y))
    about_x, about_y = max(mx * per_x, lateral * per_y), my * per_y
    greater = max(about_x, about_y)
    norm = greater + _CHORD * min(about_x, about_y)
    both = norm * (_TANGENT_AT_0 + _TANGENT_SLOPE * math.sqrt(norm))
    # While both ratios are within 1, 8.3.4.2 cannot exceed 8.4.5, whose exponent is no greater.
    eased = (n <= rough.alternative_n[s]) & (greater <= _UNDER_ONE)
    biaxial = (min(on.Mx, on.My) > _ZERO) & (not exhausted)
    both = pick(biaxial, max(both, pick(eased, _ZERO, n + mx + my)), _ZERO)
    # `axial` comes first, as max keeps a NaN only there.
    ceiling = max(max(axial, on.Vy * rough.per_Vvy[s] + on.Vx * rough.per_Vvx[s], greater), both)
    tile.ceiling[s] = ceiling * rough.margin[s]
    over = (delta_x > on.limit_x) | (delta_y > on.limit_y)
    tile.possible_rules[s] = pick(axial > _UNDER_ONE, t.AXIAL_EXHAUSTED, 0) | pick(over, t.OVER_AMPLIFIED, 0)
    # A float's bits sort as it does, so one integer can rank the ceiling and name its demand.
    tile.likeliest[s] = max(tile.likeliest[s], (np.float32(ceiling).view(np.int32) & ~_PLACE) | on.place)


@routine
def find_ceilings(tile: Record, summary: Record, given_Le: float, demands: Records, bounds: Records) -> None:
    """Give each of a member's demands its BOUND."""
    keep_apart()
    _roughen(tile, summary, given_Le)
    for first in range(0, len(demands), 2):
        second = min(first + 1, len(demands) - 1)
        one, other = _read(demands, first), _read(demands, second)
        for s in range(2 * LANES):
            _find_ceiling(tile, s, one if s < LANES else other)
        for place, start in ((first, 0), (second, LANES)):
            copy_lanes(bounds[place].ceiling, tile.ceiling[start:])
            copy_lanes(bounds[place].rules, tile.possible_rules[start:])


@clause
def likeliest(tile: Record, s: int) -> int:
    """The place of the demand with the highest ceiling. A wrong guess costs only time."""
    return int(max(tile.likeliest[s], tile.likeliest[s + LANES]) & _PLACE)


@clause
def find_station_ceiling(tile: Record, actions: Actions) -> None:
    """Of the demand that the tile last saw. It is left in `at_station`."""
    for s in range(LANES):
        at = section_ratios(tile, s, actions)
        moments = max(biaxial_section_general(at.n, at.mx, at.my), max(at.mx, at.my) / reserve(at.n))
        ceiling = max(moments, (at.vy + at.vx) * (1.0 / LEAST_SHEAR_FACTOR)) * _MARGIN
        tile.at_station[s] = min(ceiling, tile.at_stations[s] * _MARGIN)
        in_lanes()
