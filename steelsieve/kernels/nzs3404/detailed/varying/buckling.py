"""Buckling of a member of varying depth: 5.6.1.1.2 and 6.3.4."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.spans import SAME_LENGTH
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.amplification import buckling_flexibility
from steelsieve.kernels.nzs3404.bending import torsional_rigidity
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.varying.profile import Profile, cut_down, depths_between
from steelsieve.kernels.nzs3404.section_axial import effective_width
from steelsieve.kernels.records import MAJOR, SAME_STATION

SLICES = 128
HALVINGS = 16
TAPERED_SHARE = 0.5  # rr


class Reduction(NamedTuple):
    dm: float
    dc: float
    rr: float
    rs: float
    at_ridge: float  # Mo of the least section over that of the greatest; 1 without a ridge
    alpha_st: float


@routine
def reduction(section: Record, profile: Profile, start: float, end: float, Le: float) -> Reduction:
    """5.6.1.1.2(b) for one segment, with dc its greatest depth. `Le` is NaN unless the user gave it.

    With a ridge in the segment, αst can put Mo far above an elastic analysis, so 5.6.1.1.2(a) caps it.
    """
    depths = depths_between(profile, start, end)
    dm, dc, at_ridge = depths.least, depths.greatest, 1.0
    # The mean loss of depth over the greatest is Lr / L for a step, and 0.5 for a taper.
    rr = max((dc - depths.mean) / max(dc - dm, SAME_STATION), TAPERED_SHARE if depths.tapered else 0.0)
    L = end - start
    if Le < L - SAME_STATION:  # the real segments are not known
        rr, L = 1.0, max(Le, SAME_STATION)
    rs = 0.6 + 0.4 * dm / dc
    if depths.ridged:
        J = section.J - (dc - dm) * section.tw**3 / 3.0
        Iw = section.Iw * ((dm - section.tf) / (dc - section.tf)) ** 2
        at_ridge = math.sqrt(torsional_rigidity(J, Iw, L) / torsional_rigidity(section.J, section.Iw, L))
    return Reduction(dm, dc, rr, rs, at_ridge, min(1.0 - 1.2 * rr * (1.0 - rs), at_ridge))


@clause
def least_squash_load(section: Record, d: float) -> float:
    """Ns at this depth: of the web that is cut away, only what was effective is lost (6.2.4)."""
    limit = 35.0 if section.form == r.WELDED_I else 45.0
    whole = effective_width(1, section.d - 2.0 * section.tf, section.tw, section.fy, limit)
    local = effective_width(1, d - 2.0 * section.tf, section.tw, section.fy, limit)
    return float(section.Ns - (whole.be - local.be) * section.tw * section.fy_axial)


@clause
def least_Iy(section: Record, d: float) -> float:
    return float(section.Iy - (section.d - d) * section.tw**3 / 12.0)


@routine
def _is_stable(section: Record, profile: Profile, L: float, N: float) -> bool:
    """Whether the shape that leaves one pin stays clear of the axis. A slice takes its least depth."""
    y, slope, h = 0.0, 1.0, L / SLICES
    for index in range(SLICES):
        Ix = cut_down(section, depths_between(profile, index * h, (index + 1) * h).least).Ix
        k = math.sqrt(N / (E * Ix))
        cosine, sine = math.cos(k * h), math.sin(k * h)
        y, slope = y * cosine + slope * sine / k, slope * cosine - y * k * sine
        if not (y > 0.0 and k * h < math.pi):
            return False
    return True


@clause
def is_pinned(member: Record) -> bool:
    free = member.free_start or member.free_end
    return bool(not free and abs(member.le[MAJOR] / member.run_length - 1.0) <= SAME_LENGTH)


@routine
def buckling_stiffness(section: Record, profile: Profile, L: float, pinned: bool) -> float:
    """Ix of a uniform member with no greater Nom. Unless the ends are pinned, that is the least section's."""
    low, high = cut_down(section, depths_between(profile, 0.0, L).least).Ix, section.Ix
    for _ in range(HALVINGS if pinned else 0):
        trial = math.sqrt(low * high)
        stable = _is_stable(section, profile, L, 1.0 / buckling_flexibility(trial, L))
        low, high = (trial, high) if stable else (low, trial)
    return float(low)
