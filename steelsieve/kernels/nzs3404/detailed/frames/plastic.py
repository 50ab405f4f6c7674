"""Members that contain plastic hinges: 4.6, 5.1.3, 5.10.6, 8.4.3 and 12.6.2.2."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.shape import bending_between
from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404.amplification import buckling_flexibility, end_moment_ratio
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness
from steelsieve.kernels.nzs3404.segments import gradient
from steelsieve.kernels.records import MAJOR, SAME_STATION, Floats

HINGES, ELASTIC = 1, 2  # the choices of `plastic`

FY_LIMIT, LEAST_HARDENING = 350.0, 1.2  # 4.6.2(a) and (b)(ii)
WEB_LIMIT = 82.0  # 5.10.6.1
ALPHA_M_YIELDING = 1.75  # 12.6.2.2
YIELDING_SHARE = 0.75  # of the greatest moment: the lesser C1 of 12.6.2.1
LAMBDA_C_PLASTIC, LAMBDA_C_NEGLIGIBLE = 5.0, 10.0  # 4.6.4.1


def plastic_amplification(lambda_c: float) -> float:
    """δp, 4.6.4.1."""
    return 1.0 if lambda_c >= LAMBDA_C_NEGLIGIBLE else 0.9 / (1.0 - 1.0 / lambda_c)


@clause
def ductile(section: Record) -> bool:
    """4.6.2(a) and (b), for the flange's steel."""
    return bool(section.fy <= FY_LIMIT and section.fu >= LEAST_HARDENING * section.fy)


@clause
def web_slenderness(section: Record) -> float:
    return plate_slenderness(section.d - 2.0 * section.tf, section.tw, section.fyw)


@clause
def web_axial_limit(slenderness: float) -> float:
    """The greatest N*/φNs, 8.4.3.3. It drops at 30, as the clause has it."""
    if slenderness < 30.0:
        return 1.0
    return 1.91 - slenderness / 27.4 if slenderness < 45.0 else max(0.60 - slenderness / 137.0, 0.0)


class EndYielding(NamedTuple):
    NoL: float
    lambda_eyc: float
    limit: float  # of N*/φNs


@clause
def end_yielding(Ns: float, second_moment: float, L: float, beta_m: float) -> EndYielding:
    """8.4.3.2.1. Under uniform moment the limit is 0."""
    NoL = 1.0 / buckling_flexibility(second_moment, L)
    lambda_eyc, reversal = math.sqrt(Ns / NoL), beta_m + 1.0
    base = 0.263 * reversal**0.88 * math.exp(-0.19 / reversal) if reversal > 0.0 else 0.0
    return EndYielding(NoL, lambda_eyc, base**lambda_eyc)


@clause
def span_of(member: Record, axis: int) -> tuple[float, float]:
    return (0.0, member.run_length) if axis == MAJOR else (member.bay_start, member.bay_end)


@routine
def hinge_gradient(points: Records, count: int, member: Record, axis: int, samples: Floats) -> float:
    """βm for 8.4.3.2: that of the end moments, or βt if transverse load makes it worse."""
    start, end = span_of(member, axis)
    shape = bending_between(points, count, axis, start, end, samples)
    if max(abs(shape.start_moment), abs(shape.end_moment)) <= PINNED * shape.largest:
        return -1.0
    return min(end_moment_ratio(shape.start_moment, shape.end_moment), gradient(points, count, axis, shape))


@clause
def may_yield(segment: Record, member: Record, points: Records, count: int, Mx: float) -> bool:
    """Whether a segment nears the member's greatest moment, or reaches an end that is not pinned."""
    first, last = points[0], points[count - 1]
    at_start = segment.start <= SAME_STATION and abs(first.M[MAJOR]) + first.M_spread[MAJOR] > PINNED * Mx
    at_end = segment.end >= member.run_length - SAME_STATION
    at_end = at_end and abs(last.M[MAJOR]) + last.M_spread[MAJOR] > PINNED * Mx
    return bool(segment.M > 0.0 and (at_start or at_end or YIELDING_SHARE * Mx < segment.M))


class HingeRestraint(NamedTuple):
    Le: float
    Mo: float
    alpha_m: float
    alpha_s: float


@routine
def hinge_restraint(
    section: Record, Msx: float, alpha_st: float, segment: Record, leb: float
) -> HingeRestraint:
    """12.6.2.2 asks that αm αs be at least 1."""
    L = segment.end - segment.start
    kt = bending.twist_factor(segment.partial_ends, section.d, L, section.tf, section.tw, section.webs)
    Le = leb if leb > 0.0 else bending.effective_length(kt, segment.kl, segment.kr, L)
    Mo = alpha_st * bending.reference_moment(section.Iy, section.J, section.Iw, Le, 0.0)
    return HingeRestraint(Le, Mo, min(segment.alpha_m, ALPHA_M_YIELDING), bending.slenderness_factor(Msx, Mo))
