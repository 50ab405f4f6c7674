"""Flat stiffeners: load-bearing (5.14), intermediate (5.15) and longitudinal (5.16)."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.webs.bearing import ALPHA_B
from steelsieve.kernels.nzs3404.detailed.webs.panels import Panel
from steelsieve.kernels.nzs3404.detailed.webs.plate import Web
from steelsieve.kernels.nzs3404.detailed.webs.stock import LEAST_FY, STOCK, STOCK_COUNT

LEAST_SNIPE = 15.0  # mm of a stiffener's end that is cut back to clear the fillet or weld
BOTH_SIDES = 2  # the second choice of `stiffener_sides`


class Flat(NamedTuple):
    b: float
    t: float
    fy: float
    sides: float


@clause
def yield_stress(detail: Record) -> float:
    return float(LEAST_FY if math.isnan(detail.stiffener_fy) else detail.stiffener_fy)


@clause
def flat_of(detail: Record, b: float, t: float, paired: bool) -> Flat:
    return Flat(b, t, yield_stress(detail), 2.0 if paired or detail.stiffener_sides == BOTH_SIDES else 1.0)


@routine
def stock_flat(detail: Record, place: int, paired: bool) -> Flat:
    return flat_of(detail, STOCK[place, 0], STOCK[place, 1], paired)


@routine
def least_of(flats: int) -> int:
    """The lightest of a set of stock flats, counted from 1; 0 if it is empty."""
    for place in range(STOCK_COUNT):
        if flats >> place & 1:
            return place + 1
    return 0


@clause
def widest_outstand(flat: Flat) -> float:
    """5.14.3."""
    return 15.0 * flat.t / math.sqrt(flat.fy / 250.0)


@clause
def outstand_rule(flat: Flat) -> int:
    return 0 if flat.b <= widest_outstand(flat) else n.STIFFENER_TOO_WIDE


@clause
def web_reach(web: Web) -> float:
    """How much web, to each side, acts with a stiffener: 5.14.2.2."""
    return 17.5 * web.tw / math.sqrt(web.fy / 250.0)


class Strut(NamedTuple):
    """A stiffener with its share of the web. Is is the stiffener's alone, about the web's centre-line."""

    As: float
    Is: float
    reach: float  # of the web, to one side
    length: float  # of the web, in all
    A: float
    r: float
    Le: float
    fy: float
    lambda_n: float
    alpha_c: float
    Rsb: float


@routine
def strut(web: Web, flat: Flat, s: float, to_end: float, Le: float) -> Strut:
    """5.14.2. On one side only, r is about the strut's own centroid, which gives less than C5.14.2."""
    As, face = flat.sides * flat.b * flat.t, 0.5 * web.tw
    Is = flat.sides * flat.t * ((flat.b + face) ** 3 - face**3) / 3.0
    reach = 0.5 * s if 0.5 * s < web_reach(web) else web_reach(web)
    length = reach + min(reach, to_end)
    A = As + length * web.tw
    off_centre = (2.0 - flat.sides) * As * (face + 0.5 * flat.b) / A
    r = math.sqrt((Is + length * web.tw**3 / 12.0) / A - off_centre * off_centre)
    fy = min(web.fy, flat.fy)
    lambda_n = modified_slenderness(Le, r, 1.0, fy)
    alpha_c = column_curve(lambda_n, ALPHA_B).alpha_c
    return Strut(As, Is, reach, length, A, r, Le, fy, lambda_n, alpha_c, alpha_c * A * fy)


@clause
def contact_area(web: Web, flat: Flat, root_radius: float) -> float:
    """As of 5.14.1: what bears on the flange."""
    return flat.sides * flat.t * max(min(flat.b, web.outstand) - max(root_radius, LEAST_SNIPE), 0.0)


@clause
def twist_coefficient(slenderness: float) -> float:
    """αt, 5.14.5."""
    return min(max(230.0 / slenderness - 0.60, 0.0), 4.0)


@clause
def twist_stiffness(alpha_t: float, d: float, tf: float, reaction_share: float) -> float:
    """Icr, 5.14.5, for this R*/F*."""
    return alpha_t / 1000.0 * d**3 * tf * reaction_share


@clause
def end_plate_area(web: Web, Vcr: float, V: float, e: float, fy: float) -> float:
    """Aep, 5.15.9. Vcr is the end panel's αv Vw."""
    return max(web.d1 * (V / PHI - Vcr) / (8.0 * e * fy), 0.0)


@clause
def least_stiffness(d1: float, tw: float, s: float) -> float:
    """5.15.5, whose two forms meet at s/d1 = √2."""
    return max(0.75 * d1 * tw**3, 1.5 * d1**3 * tw**3 / (s * s))


@clause
def weld_shear(web: Web, flat: Flat) -> float:
    """5.15.8, in N/mm."""
    return 0.8 * web.tw * web.tw * web.fy / flat.b


class Intermediate(NamedTuple):
    strut: Strut
    gamma: float
    As_least: float
    Is_least: float
    area: float  # these two are ratios
    buckling: float
    rules: int


@routine
def intermediate(web: Web, inner: Panel, flat: Flat, closest: float, V: float) -> Intermediate:
    """5.15.3 to 5.15.6 under one web's shear. `closest` is the narrowest panel's width."""
    post = strut(web, flat, closest, math.inf, web.d1)
    gamma, aspect = 1.0 if flat.sides == 2.0 else 2.4, inner.s / inner.dp
    shape = aspect - aspect * aspect / math.sqrt(1.0 + aspect * aspect)
    As_least = 0.5 * gamma * web.Aw * (1.0 - inner.alpha_v) * shape * V / (PHI * inner.Vb)
    Is_least = least_stiffness(web.d1, web.tw, closest)
    buckling = V / (PHI * (post.Rsb + inner.alpha_v * inner.Vw))
    rules = outstand_rule(flat) | (0 if post.Is >= Is_least else n.STIFFENER_TOO_FLEXIBLE)
    return Intermediate(post, gamma, As_least, Is_least, As_least / post.As, buckling, rules)


class Longitudinal(NamedTuple):
    As: float
    Is: float
    d2: float
    Is_least: float
    rules: int


@clause
def longitudinal_stiffness(d2: float, tw: float, As: float) -> float:
    """5.16.2.1, which is at least four times what 5.16.2.2 asks of a second stiffener."""
    return 4.0 * d2 * tw**3 + 16.0 * As * tw * (tw + As / d2)


@routine
def longitudinal(web: Web, flat: Flat) -> Longitudinal:
    As, Is = flat.sides * flat.b * flat.t, flat.sides * flat.t * flat.b**3 / 3.0
    d2, other = max(web.d2, web.tw), 2.0 * web.d1 - web.d2
    if longitudinal_stiffness(other, web.tw, As) > longitudinal_stiffness(d2, web.tw, As):
        d2 = other
    Is_least = longitudinal_stiffness(d2, web.tw, As)
    return Longitudinal(
        As, Is, d2, Is_least, outstand_rule(flat) | (0 if Is >= Is_least else n.STIFFENER_TOO_FLEXIBLE)
    )
