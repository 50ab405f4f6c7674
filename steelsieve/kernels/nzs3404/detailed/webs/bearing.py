"""Bearing on the edge of a web without a stiffener: 5.13."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.webs.plate import Web, has_flanged_web, is_hollow, opening

ONE_HELD, BOTH_HELD, FIXED, BY_STIFFENERS = range(1, 5)  # the choices of `bearing_restraint`
ALPHA_B = 0.5  # 5.13.4 and 5.14.2.1
SPREAD = 2.5  # through a flange, 5.13.1
# Le / r over d1 / tw. The clause takes both flanges as held (C5.13.4): with one free to sway, it doubles.
PLAIN_FACTOR, HOLLOW_INTERIOR_FACTOR, HOLLOW_END_FACTOR, SWAY_FACTOR = 2.5, 3.5, 3.8, 5.0
LEAST_KV = 2.0  # below this, αp of 5.13.3.2(a) can be negative


@clause
def flat_depth(section: Record, web: Web) -> float:
    """d5 of an RHS, and otherwise d1."""
    return float(web.d1 + 2.0 * (web.tf - section.r) if section.form == r.RHS else web.d1)


@clause
def can_bear(section: Record, web: Web) -> bool:
    """Whether 5.13 has a rule. αp is for bent corners: sharper ones would take it far above 1."""
    if section.form == r.RHS:
        return bool(section.r >= web.tw and flat_depth(section, web) >= LEAST_KV * web.tw)
    return has_flanged_web(section.form)


@clause
def interior_yield_coefficient(ks: float, kv: float) -> float:
    """αp, 5.13.3.2(a)."""
    left = 1.0 - (1.0 / ks + 0.5 / kv) ** 2
    return 0.5 / ks * (1.0 + left * (1.0 + ks / kv - left * 0.25 / (kv * kv)))


@clause
def end_yield_coefficient(ks: float) -> float:
    """αp, 5.13.3.2(b)."""
    return math.sqrt(2.0 + ks * ks) - ks


class Seat(NamedTuple):
    """A stiff bearing of length bs, whose edge is bd from the member's end."""

    bs: float
    bd: float
    restraint: int


class BearingCapacity(NamedTuple):
    """Of all the webs. `depth` is d5 for an RHS, and otherwise d1. Only an RHS has ks, kv and αp."""

    depth: float
    at_end: bool
    ks: float
    kv: float
    alpha_p: float
    bbf: float
    bb: float
    holes: float  # the length that they can take from bb
    Rby: float
    factor: float
    lambda_n: float
    alpha_c: float
    Rbb: float


@routine
def bearing_capacity(section: Record, web: Web, detail: Record, seat: Seat) -> BearingCapacity:
    """5.13.3 and 5.13.4. Towards an end, the force spreads only into the length that is there."""
    depth = flat_depth(section, web)
    at_end, ks, kv, alpha_p = seat.bd < 1.5 * depth, 0.0, 0.0, 0.0
    if section.form == r.RHS:
        ks, kv = 2.0 * section.r / web.tw - 1.0, depth / web.tw
        alpha_p = end_yield_coefficient(ks) if at_end else interior_yield_coefficient(ks, kv)
        sides = 1.0 if at_end else 2.0
        bbf = seat.bs + sides * SPREAD * section.r
        bb = bbf + sides * 0.5 * depth
        Rby = 2.0 * bb * web.tw * web.fy * alpha_p
    else:
        to_web, to_axis = SPREAD * web.tf, SPREAD * web.tf + 0.5 * web.d2
        bbf, bb = seat.bs + to_web + min(to_web, seat.bd), seat.bs + to_axis + min(to_axis, seat.bd)
        Rby = web.webs * 1.25 * bbf * web.tw * web.fy
    factor = SWAY_FACTOR if seat.restraint == ONE_HELD else PLAIN_FACTOR
    if is_hollow(section.form):
        factor = HOLLOW_END_FACTOR if at_end else HOLLOW_INTERIOR_FACTOR
    holes = 0.0
    if detail.web_hole_depth > 0.0:
        hole = opening(section, web, detail)
        holes = min(hole.length * math.ceil(bb / hole.pitch), 0.999 * bb)
    lambda_n = modified_slenderness(factor * depth, web.tw, 1.0, web.fy)
    alpha_c = column_curve(lambda_n, ALPHA_B).alpha_c
    Rbb = web.webs * alpha_c * (bb - holes) * web.tw * web.fy
    return BearingCapacity(
        depth, at_end, ks, kv, alpha_p, bbf, bb, holes, Rby, factor, lambda_n, alpha_c, Rbb
    )


@clause
def is_wide_and_stocky(bs: float, b: float, kv: float) -> bool:
    """Which form of 5.13.5 applies."""
    return bs >= b and kv <= 30.0


@clause
def bearing_with_moment(bearing: float, moment: float, wide_and_stocky: bool) -> float:
    """5.13.5's left side over its right, from R*/φRb and M*/φMs."""
    return (1.2 * bearing + moment) / 1.5 if wide_and_stocky else 0.8 * bearing + moment
