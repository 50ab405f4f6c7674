"""Restraint of members of category 1 to 3 in one combination: 12.6."""

import math

from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.jit import Record, Records, clause
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.combined import SIGNIFICANT_AXIAL
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed.frames.plastic import ALPHA_M_YIELDING, hinge_restraint
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic.braces import buckling_share
from steelsieve.kernels.nzs3404.seismic.tally import Place, breach, require
from steelsieve.kernels.records import FULL, MINOR, PARTIAL, SAME_STATION, SHAPE_UNKNOWN, UNRESTRAINED
from steelsieve.kernels.working import LENGTH, RATIO, worked

SLIGHT_AXIAL = 0.15
_I_SECTION, _HOLLOW, _CHANNEL = (30.0, 40.0, 60.0), (300.0, 600.0, 1200.0), 44.0  # Table 12.6.3
_STRAIGHT = 0.05  # within which a shear is that of a straight diagram


@clause
def yielding_share(axial: float) -> float:
    """C1, Eq. 12.6.2, for N*/φNs."""
    return 0.85 if axial <= SLIGHT_AXIAL else 0.75


@worked("Greatest length between restraints", "12.6.2.3.1", "L = k_yr * r_y * sqrt(250 / f_y)", LENGTH)
def open_spacing(k_yr: float, r_y: float, f_y: float) -> float:
    return k_yr * r_y * math.sqrt(250.0 / f_y)


@worked("Greatest length between restraints", "12.6.2.3.1", "L = k * b_f / b_w * r_y * 250 / f_y", LENGTH)
def hollow_spacing(k: float, b_f: float, b_w: float, r_y: float, f_y: float) -> float:
    """Without the root, as in 5.3.2.4, which is the tighter reading."""
    return k * b_f / b_w * r_y * 250.0 / f_y


@clause
def _greatest_spacing(section: Record, category: int) -> float:
    if plates.has_two_webs(section):
        b_f, b_w = plates.clear_flange_width(section), plates.clear_web_depth(section)
        return hollow_spacing(_HOLLOW[category - 1], b_f, b_w, section.ry, section.fy)
    k_yr = _CHANNEL if section.form == plates.CHANNEL else _I_SECTION[category - 1]
    return open_spacing(k_yr, section.ry, section.fy)


@worked("Slenderness factor", "5.6.1.1", "α_s = 0.6 * (sqrt((M_s / M_o)^2 + 3) - M_s / M_o)", RATIO)
def slenderness_factor(M_s: float, M_o: float) -> float:
    return bending.slenderness_factor(M_s, M_o)


@worked("Share of Ms that the segment holds", "12.6.2", "α = α_m * α_s", RATIO)
def held_share(alpha_m: float, alpha_s: float) -> float:
    return alpha_m * alpha_s


@clause
def _at_end(x: float, member: Record) -> bool:
    return bool(x <= SAME_STATION or x >= member.run_length - SAME_STATION)


@clause
def _reach(stations: Records, peak: int, step: int, C1: float, member: Record, shape_known: bool) -> float:
    """Where the moment falls to C1 of that at `peak`, or passes it, going one way."""
    highest, index = stations[peak].Mx, peak
    level = C1 * highest
    while 0 <= index + step < len(stations):
        here, there = stations[index], stations[index + step]
        if there.Mx > highest * (1.0 + PINNED):
            break
        beyond = there.Mx
        # Stations hold sizes. Only at an end is the shear surely that of the interval, to show a reversal.
        if shape_known and (_at_end(here.x, member) or _at_end(there.x, member)):
            change = (here.Vy if _at_end(here.x, member) else there.Vy) * abs(there.x - here.x)
            if abs(change - here.Mx - there.Mx) < _STRAIGHT * change:
                beyond = -there.Mx
        if beyond <= level:
            return float(here.x + (there.x - here.x) * (here.Mx - level) / (here.Mx - beyond))
        index += step
    return float(stations[index].x)


@clause
def _holds(kind: int, x: float, member: Record) -> bool:
    """F, or the member's own end connection (the note to 12.6.2.3.2)."""
    return kind == FULL or (kind == PARTIAL and _at_end(x, member))


@clause
def _check_region(
    out: Records, segments: Records, member: Record, region: tuple[float, float], spacing: float, at: Place
) -> None:
    """The region's ends count as restrained, for its spacing (C12.6.2)."""
    start, end = region
    longest = unheld = 0.0
    held = member.leb > 0.0
    for index in range(len(segments)):
        segment = segments[index]
        overlap = min(segment.end, end) - max(segment.start, start)
        if overlap > -SAME_STATION:
            longest, unheld = max(longest, overlap), unheld + overlap
            held |= segment.start >= start - SAME_STATION and _holds(
                segment.start_kind, segment.start, member
            )
            held |= segment.end <= end + SAME_STATION and _holds(segment.end_kind, segment.end, member)
    require(out, n.HINGE_SPACING, min(longest, member.leb) if member.leb > 0.0 else longest, spacing, at)
    # What no segment covers has continuous restraint.
    require(out, n.HINGE_RESTRAINT, breach(not held and unheld > end - start - SAME_STATION), 0.0, at)


@clause
def _end_moment(station: Record, member: Record, demand: Record, hinged: bool) -> float:
    """The moment at an end that is taken to yield, and otherwise infinite."""
    if hinged and _at_end(station.x, member) and station.Mx > PINNED * demand.Mx:
        return float(station.Mx)
    return math.inf


@clause
def _held_by_spacing(section: Record, segment: Record, leb: float) -> bool:
    """Full lateral restraint by 5.3.2.4."""
    if leb > 0.0 or min(segment.start_kind, segment.end_kind) == UNRESTRAINED:
        return False
    length, gain = section.full_restraint_length, section.full_restraint_gain
    return bool(
        segment.end - segment.start <= bending.restraint_spacing_limit(length, gain, segment.beta_spacing)
    )


@clause
def _has_significant_force(section: Record, member: Record, demand: Record) -> bool:
    """8.1.4, for a member without full lateral restraint."""
    if demand.compression == 0.0:
        return bool(demand.tension > SIGNIFICANT_AXIAL * PHI * section.Nt)
    N_cy = buckling_share(section, member.le[MINOR] / section.ry) * section.Ns
    return bool(demand.compression > SIGNIFICANT_AXIAL * PHI * N_cy)


@clause
def check_restraint(
    out: Records,
    section: Record,
    profile: Record,
    member: Record,
    demand: Record,
    along: tuple[Records, Records],
    axial: float,
) -> None:
    """`along` is the demand's stations and segments, and `axial` is N*/φNs."""
    stations, segments = along
    if len(segments) == 0 or len(stations) == 0 or section.form == plates.CHS:
        return
    C1, category, last = yielding_share(axial), profile.category, len(stations) - 1
    # A beam hinges at each fixed end in the mechanism, however small its moment there in this case.
    hinged = bool(profile.role == r.BEAM or profile.role == r.ANY_ROLE)
    at_start = _end_moment(stations[0], member, demand, hinged)
    at_end = _end_moment(stations[last], member, demand, hinged)
    known, alpha_s = (0.0, 0.0, 0.0, 0.0), 0.0  # evenly spaced segments share their αs
    for index in range(len(segments)):
        segment = segments[index]
        yields = C1 * demand.Mx < segment.M
        yields |= segment.start <= SAME_STATION and at_start < math.inf
        yields |= segment.end >= member.run_length - SAME_STATION and at_end < math.inf
        if segment.M == 0.0 or (not yields and _held_by_spacing(section, segment, member.leb)):
            continue
        geometry = (segment.end - segment.start, segment.partial_ends, segment.kl, segment.kr)
        if geometry != known:
            M_o = hinge_restraint(section, section.Msx, 1.0, segment, member.leb).Mo
            known, alpha_s = geometry, slenderness_factor(section.Msx, M_o)
        at = Place(demand.combination, segment.x)
        if yields:
            require(
                out, n.YIELDING_SEGMENT, 1.0, held_share(min(segment.alpha_m, ALPHA_M_YIELDING), alpha_s), at
            )
        else:
            nearest = at_start if segment.start + segment.end < member.run_length else at_end
            significant = _has_significant_force(section, member, demand)  # 12.6.2.5(b)
            needed = 1.0 if significant else min(segment.M / min(nearest, demand.Mx), 1.0)
            require(out, n.OTHER_SEGMENT, needed, held_share(segment.alpha_m, alpha_s), at)

    spacing, least = _greatest_spacing(section, category), (1.5 if category <= 2 else 1.0) * section.d
    if profile.role == r.LINK:  # 12.11.6.2: the spacing holds from end to end
        whole, at = (0.0, member.run_length), Place(demand.combination, math.nan)
        _check_region(out, segments, member, whole, spacing, at)
    shape_known = not demand.traits & SHAPE_UNKNOWN
    for index in range(len(stations)):
        M, x = stations[index].Mx, stations[index].x
        if C1 * demand.Mx >= M and 0 < index < last:
            continue
        peak = C1 * demand.Mx < M
        peak = peak and stations[max(index - 1, 0)].Mx <= M and stations[min(index + 1, last)].Mx <= M
        if peak or (index == 0 and at_start < math.inf) or (index == last and at_end < math.inf):
            start, end = max(x - least, 0.0), min(x + least, member.run_length)
            if category <= 2:  # Table 12.6.1
                start = min(start, _reach(stations, index, -1, C1, member, shape_known))
                end = max(end, _reach(stations, index, 1, C1, member, shape_known))
            _check_region(out, segments, member, (start, end), spacing, Place(demand.combination, x))
