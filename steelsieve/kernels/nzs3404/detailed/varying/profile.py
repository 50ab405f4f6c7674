"""The depth of an I-member along its length, and its properties where the web is cut down."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.holes import or_zero
from steelsieve.kernels.records import SAME_STATION

PIECES = 5  # a step and a taper at each end, and the length between
STEEPEST = math.tan(math.radians(15.0))  # a steeper taper counts as a step, at its lesser depth
SAME_SLOPE = 1e-9
LEAST_DEPTH = 2.0  # times that of the flanges and their fillets

_Knots = tuple[float, float, float, float, float, float]


class Profile(NamedTuple):
    """Depths joined by straight lines."""

    x: _Knots
    d: _Knots


@clause
def varies(detail: Record) -> bool:
    return bool(detail.start_depth > 0.0 or detail.mid_depth > 0.0 or detail.end_depth > 0.0)


@clause
def _given_or(cell: float, blank: float) -> float:
    return cell if cell > 0.0 else blank


@routine
def _unless_steep(outer: float, inner: float, at_end: float, in_middle: float) -> tuple[float, float]:
    """The two ends of a taper, or the one place of the step that stands for it."""
    if abs(at_end - in_middle) <= STEEPEST * abs(inner - outer):
        return outer, inner
    return (inner, inner) if at_end < in_middle else (outer, outer)


@routine
def profile_of(detail: Record, depth: float, L: float) -> Profile:
    start, end = _given_or(detail.start_depth, depth), _given_or(detail.end_depth, depth)
    steps = or_zero(detail.start_step), or_zero(detail.end_step)
    tapers, mid = (or_zero(detail.start_taper), or_zero(detail.end_taper)), _given_or(detail.mid_depth, depth)
    if steps[0] + steps[1] + tapers[0] + tapers[1] == 0.0:
        tapers, mid = ((0.5 * L, 0.5 * L), mid) if detail.mid_depth > 0.0 else ((L, 0.0), end)
    start, end = (start if steps[0] + tapers[0] > 0.0 else mid), (end if steps[1] + tapers[1] > 0.0 else mid)
    x1, x2 = _unless_steep(steps[0], steps[0] + tapers[0], start, mid)
    x4, x3 = _unless_steep(L - steps[1], L - steps[1] - tapers[1], end, mid)
    return Profile((0.0, x1, x2, max(x2, x3), max(x2, x4), L), (start, start, mid, mid, end, end))


class Depths(NamedTuple):
    """Over a length."""

    least: float
    greatest: float
    mean: float
    tapered: bool
    ridged: bool  # its slope falls somewhere, as at the apex of a double taper


@routine
def depths_between(profile: Profile, start: float, end: float) -> Depths:
    least, greatest, area, length, tapered = math.inf, 0.0, 0.0, 0.0, False
    ridged, last_slope = False, -math.inf
    for piece in range(PIECES):
        x, reach = profile.x[piece], profile.x[piece + 1] - profile.x[piece]
        left, right = max(start, x), min(end, x + reach)
        if right > left:
            slope = (profile.d[piece + 1] - profile.d[piece]) / reach
            near, far = profile.d[piece] + slope * (left - x), profile.d[piece] + slope * (right - x)
            least, greatest = min(least, near, far), max(greatest, near, far)
            area, length = area + 0.5 * (near + far) * (right - left), length + right - left
            if right > left + SAME_STATION:
                tapered, ridged = tapered or slope != 0.0, ridged or slope < last_slope - SAME_SLOPE
                last_slope = slope
    return Depths(least, greatest, area / max(length, 1e-300), tapered, ridged)


@routine
def depth_beside(profile: Profile, x: float, after: bool) -> tuple[float, float]:
    """The depth, and its slope, just to one side of x."""
    x = min(max(x, 0.0), profile.x[PIECES])
    near, found = x + (SAME_STATION if after else -SAME_STATION), -1
    for piece in range(PIECES):
        if profile.x[piece + 1] > profile.x[piece] and (found < 0 or profile.x[piece] < near):
            found = piece
    slope = (profile.d[found + 1] - profile.d[found]) / (profile.x[found + 1] - profile.x[found])
    return profile.d[found] + slope * (x - profile.x[found]), slope


@clause
def least_usable_depth(section: Record) -> float:
    return float(2.0 * (LEAST_DEPTH * section.tf + section.r))


class Local(NamedTuple):
    """The section at a lesser depth. Each factor is the whole section's capacity over the local one."""

    A: float
    S: float
    Ix: float
    moment_factor: float
    shear_factor: float


@routine
def cut_down(section: Record, d: float) -> Local:
    """A shallower web is no more slender, so Ze falls by no more than Z or S, and Vv than the web's area."""
    cut, tw = section.d - d, section.tw
    A, outer = section.Ag - cut * tw, section.Sx - tw * cut * cut / 4.0
    S = outer - 0.5 * A * cut
    Ix = section.Ix - tw * cut * cut * cut / 12.0 - cut * outer + A * cut * cut / 4.0
    beside_web = 2.0 * section.tf if section.form == r.WELDED_I else 0.0
    moment_factor = max(section.Sx / S, section.Ix * d / (Ix * section.d))
    return Local(A, S, Ix, moment_factor, (section.d - beside_web) / (d - beside_web))
