"""What the detailed scan calls.

αm, kl and βm are read from the true diagram. Only then is each action raised by the whole section's capacity
over the local one, so that the plain checks find the critical cross-section (5.3.3).
"""

import math

from steelsieve.kernels.diagrams.curve import extend, insert, moment_within
from steelsieve.kernels.diagrams.shape import peak_between
from steelsieve.kernels.diagrams.spans import own_points
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.nzs3404.amplification import buckling_flexibility
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.holes import flange_holes, fracture_capacity
from steelsieve.kernels.nzs3404.detailed.records import Bench
from steelsieve.kernels.nzs3404.detailed.struts import buckling_slenderness
from steelsieve.kernels.nzs3404.detailed.twist.hooks import is_twisted
from steelsieve.kernels.nzs3404.detailed.varying import buckling
from steelsieve.kernels.nzs3404.detailed.varying.profile import (
    PIECES,
    Profile,
    cut_down,
    depth_beside,
    depths_between,
    least_usable_depth,
    profile_of,
    varies,
)
from steelsieve.kernels.records import MAJOR, MINOR, SAME_STATION

TAPER_STATIONS = 64
MOST_ADDED = 2 * TAPER_STATIONS + 2 * PIECES + 2  # points, in one diagram


@routine
def _take_least_section(lane: Record, section: Record, detail: Record, d: float) -> None:
    """Holes take their area from it too."""
    A, cut = cut_down(section, d).A, section.d - d
    left = max(1.0 - flange_holes(section, detail)[0] / A, 1e-9)
    lane.Ns = buckling.least_squash_load(section, d) * left
    lane.An = max(lane.An - cut * section.tw, 1e-9)
    lane.Nt = min(fracture_capacity(lane.kte, lane.An, section.fu), A * section.fy_axial)
    if lane.hole_factor < 1.0:
        further = min(left / lane.hole_factor, 1.0)
        lane.Msx[0], lane.Msx[1] = further * lane.Msx[0], further * lane.Msx[1]
        lane.hole_factor *= further
    minor = 1.0 - cut * section.tw * section.tw / (4.0 * section.Sy)
    lane.Msy_toes, lane.Msy_web = minor * lane.Msy_toes, minor * lane.Msy_web


@routine
def adapt_to_depth(lane: Record, section: Record, member: Record, detail: Record) -> None:
    keep_apart()
    lane.least_depth = 0.0
    if not varies(detail):
        return
    L = member.run_length
    profile = profile_of(detail, section.d, L)
    least, deepest = depths_between(profile, 0.0, L).least, 0.0
    for cell in (detail.start_depth, detail.mid_depth, detail.end_depth):
        deepest = cell if cell > deepest else deepest
    if section.form > r.WELDED_I or is_twisted(section, detail):
        lane.rules |= n.CANNOT_VARY
    if section.form > r.WELDED_I:
        return
    if deepest > section.d + SAME_STATION or not least >= least_usable_depth(section):
        lane.rules |= n.DEPTH_DOES_NOT_FIT
        return
    lane.least_depth, lane.own_diagram, lane.alternative = least, True, False
    _take_least_section(lane, section, detail, least)
    lane.alpha_st = buckling.reduction(section, profile, 0.0, L, math.nan).alpha_st
    Ix = buckling.buckling_stiffness(section, profile, L, buckling.is_pinned(member))
    Iy = buckling.least_Iy(section, least)
    for axis in range(2):
        per_Nom = buckling_flexibility(Iy if axis == MINOR else Ix, member.le[axis])
        lane.lambda_n[axis] = buckling_slenderness(lane.Ns, 1.0 / per_Nom) if per_Nom > 0.0 else 0.0


@routine
def _add_station(points: Records, count: int, x: float, wanted: int) -> int:
    """See that there are this many points at x, if the diagram reaches it."""
    if not points[0].x + SAME_STATION < x < points[count - 1].x - SAME_STATION:
        return count
    index = 0
    while points[index].x <= x + SAME_STATION:
        if points[index].x >= x - SAME_STATION:
            x, wanted = points[index].x, wanted - 1
        index += 1
    for _ in range(wanted):
        count = insert(points, count, index, x)
    return count


@routine
def _depth_at(profile: Profile, points: Records, count: int, index: int) -> float:
    """Of two points at a step, each takes its own side. A lone point takes the lesser."""
    x = points[index].x
    before, after = depth_beside(profile, x, False)[0], depth_beside(profile, x, True)[0]
    if index < count - 1 and points[index + 1].x == x:
        return before if index == 0 or points[index - 1].x < x else min(before, after)
    return after if index > 0 and points[index - 1].x == x else min(before, after)


@clause
def _moment_factor(section: Record, d: float, in_service: bool) -> float:
    local = cut_down(section, d)
    return float(section.Ix / local.Ix if in_service else local.moment_factor)


@routine
def _scale_moments(points: Records, count: int, section: Record, profile: Profile, in_service: bool) -> None:
    """Each interval's parabola is fitted again, through its scaled middle."""
    middle = 0.0
    for index in range(count):
        point, following = points[index], points[min(index + 1, count - 1)]
        before, x = points[max(index - 1, 0)], 0.5 * (point.x + following.x)
        factor = _moment_factor(section, depth_beside(profile, x, True)[0], in_service)
        last_middle, middle = middle, factor * moment_within(point, following, MAJOR, x)
        factor = _moment_factor(section, _depth_at(profile, points, count, index), in_service)
        point.M[MAJOR], point.M_spread[MAJOR] = factor * point.M[MAJOR], factor * point.M_spread[MAJOR]
        if point.x > before.x + SAME_STATION:
            sag = last_middle - 0.5 * (before.M[MAJOR] + point.M[MAJOR])
            before.w[MAJOR] = 8.0 * sag / (point.x - before.x) ** 2


@routine
def reshape_for_depth(bench: Bench, count: int, number: int, section: Record, detail: Record) -> int:
    """Add stations at each change of depth and along each taper. Service moments become curvatures."""
    keep_apart()
    if bench.lanes[0].least_depth == 0.0:
        return count
    points, L = bench.pad.total, bench.one.members[0].run_length
    profile, in_service = profile_of(detail, section.d, L), bench.loading.combinations[number].serviceability
    count = extend(points, count, L) if in_service else count
    for piece in range(PIECES):
        x, reach = profile.x[piece], profile.x[piece + 1] - profile.x[piece]
        first, last = profile.d[piece], profile.d[piece + 1]
        count = _add_station(points, count, x, 2 if reach == 0.0 and first != last else 1)
        # They are closest where the member is shallow, as its capacity changes fastest there.
        for part in range(1, TAPER_STATIONS if reach > 0.0 and first != last else 0):
            d = first * (last / first) ** (part / TAPER_STATIONS)
            count = _add_station(points, count, x + reach * (d - first) / (last - first), 1)
    if in_service:
        _scale_moments(points, count, section, profile, in_service)
    return count


@clause
def web_shear(V: float, M: float, slope: float, lever: float) -> float:
    """A sloping flange adds to the web's shear where the moment grows towards the shallow end."""
    return max(abs(V), abs(V - M * slope / lever))


@routine
def _local_shear(point: Record, section: Record, profile: Profile, d: float) -> float:
    shear, lever = 0.0, d - section.tf
    for after in (False, True):
        V, slope = (
            point.V_after[MAJOR] if after else point.V_before[MAJOR],
            depth_beside(profile, point.x, after)[1],
        )
        spread = point.V_spread[MAJOR] + point.M_spread[MAJOR] * abs(slope) / lever
        shear = max(web_shear(V, point.M[MAJOR], slope, lever) + spread, shear)
    return shear


@routine
def weigh_by_depth(bench: Bench, demands: int, count: int, section: Record, detail: Record) -> None:
    """Raise the reduced actions of an ultimate combination, and its diagram, for the local depth."""
    keep_apart()
    lane, tile, member, points = bench.lanes[0], bench.tiles[0], bench.one.members[0], bench.pad.total
    if lane.least_depth == 0.0 or demands <= 0:
        return
    profile, demand = profile_of(detail, section.d, member.run_length), bench.one.demands[0]
    envelope, (first, end) = bench.one.stations[demand.envelope], own_points(points, count, member)
    for index in range(first, end):
        point, station = points[index], bench.one.stations[demand.envelope + 1 + index - first]
        d = _depth_at(profile, points, count, index)
        local = cut_down(section, d)
        station.Mx *= local.moment_factor
        station.Vy = local.shear_factor * _local_shear(point, section, profile, d)
        envelope.Mx, envelope.Vy = max(station.Mx, envelope.Mx), max(station.Vy, envelope.Vy)
        for shears in (point.V_before, point.V_after, point.V_spread):
            shears[MAJOR] *= local.shear_factor
    _scale_moments(points, count, section, profile, False)
    lane.alpha_st = 1.0
    for index in range(demand.first_segment, demand.end_segment):
        segment = bench.one.segments[index]
        peak = peak_between(points, count, MAJOR, segment.start, segment.end)
        segment.M, segment.x = max(peak.sagging, peak.hogging), peak.x
        lane.alpha_st = min(
            buckling.reduction(section, profile, segment.start, segment.end, member.leb).alpha_st,
            lane.alpha_st,
        )
    tile.alpha_st[0], tile.geometry[0] = lane.alpha_st, math.nan
    # The inverse of 6.3.4's λn, so that whatever raised λn lowers Nomb too.
    tile.per_Nomx[0] = (lane.lambda_n[MAJOR] / 90.0) ** 2 / lane.Ns
    tile.per_Nomy[0] = (lane.lambda_n[MINOR] / 90.0) ** 2 / lane.Ns
    for index in range(demands):
        # Second-order moments can peak where the member is shallow, so its gradient earns nothing.
        demand = bench.one.demands[index]
        demand.Mx, demand.beta[MAJOR] = max(envelope.Mx, demand.Mx), -1.0
        demand.cm[MAJOR] = 1.0 if demand.cm[MAJOR] > 0.0 else 0.0
