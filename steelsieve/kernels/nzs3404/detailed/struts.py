"""Struts of angles, channels and tees: 6.6, 8.4.6, and the torsional buckling of C6.3.3."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404 import bending, tile
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.constants import PHI, E
from steelsieve.kernels.nzs3404.detailed import connections as c
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.records import MAJOR, MINOR, SAME_STATION
from steelsieve.kernels.thin_walled.coupling import coupled_flexibility

# How the eccentricity of the ends is allowed for: there is none; by 6.6's slenderness; as a moment; by 8.4.6.
NO_ECCENTRICITY, BY_SLENDERNESS, BY_MOMENT, AS_ANGLE = range(4)

SLENDER = 150.0  # L / r from which 6.6 lets the moment be left out
SINGLE_BOLT = 0.8  # 6.6.2(b) and C8.4.6
HELPFUL_ENDS = 0.85
SMALL_LOAD, UNIFORM_LOAD_ALPHA_M = 0.1, 1.13  # C6.6
SHORTEST = 1.0  # mm. Eq. 5.6.1.2 loses its digits below this.


@clause
def rectangular_slenderness(L_over_r: float) -> float:
    """The term of 6.6.2, 6.6.3 and 6.6.5 for buckling out of the gusset's plane."""
    return 0.7 * L_over_r + 30.0


@clause
def loaded_leg_radius(section: Record, connection: int) -> float:
    """rh, about the axis parallel to the loaded leg."""
    return math.sqrt((section.Ip if connection == c.LONG_LEG else section.In) / section.Ag)


class TransverseLoad(NamedTuple):
    Mx: float
    My: float
    Mbx: float
    Msy: float
    ignored: bool


@clause
def carries_beams(detail: Record) -> bool:
    """Their reactions' moments (4.3.4) are not among the member's own, so are never taken as small."""
    return bool(detail.reactions_x > 0.0 or detail.reactions_y > 0.0)


@routine
def transverse_load(lane: Record, section: Record, member: Record, detail: Record) -> TransverseLoad:
    """C6.6, with the member's greatest moments about the principal axes, each in its weaker sense."""
    Mx = abs(lane.turn[0, 0]) * detail.Mx + abs(lane.turn[0, 1]) * detail.My
    My = abs(lane.turn[1, 0]) * detail.Mx + abs(lane.turn[1, 1]) * detail.My
    Msx, Msy = min(section.Msx_top, section.Msx_bottom), min(section.Msy_toes, section.Msy_web)
    Mo = bending.reference_moment(section.Iy, section.J, section.Iw, member.run_length, -abs(section.beta_x))
    Mbx = Msx * bending.member_moment_factor(UNIFORM_LOAD_ALPHA_M, bending.slenderness_factor(Msx, Mo))
    small = Mx < SMALL_LOAD * Mbx and My < SMALL_LOAD * Msy
    return TransverseLoad(Mx, My, Mbx, Msy, small and not carries_beams(detail))


@clause
def strut_length(member: Record, detail: Record, axis: int) -> float:
    """L of 6.6 and 8.4.6. They allow for the ends' fixity themselves, so a ke under 1 is taken out."""
    return float(member.le[axis] / detail.fixity[axis])


@clause
def angle_length(member: Record, detail: Record) -> float:
    return max(strut_length(member, detail, MAJOR), strut_length(member, detail, MINOR), SHORTEST)


@clause
def own_slenderness(section: Record, member: Record, detail: Record, axis: int) -> float:
    """L / r, which decides whether 6.6 applies. A long effective length does not qualify a member."""
    L = strut_length(member, detail, axis)
    if axis == MAJOR:
        return float(min(L, member.run_length) / section.rx)
    return float(min(L, member.bay_end - member.bay_start) / section.ry)


@clause
def _ends_help(member: Record, detail: Record) -> bool:
    """Whether 6.6's 0.85 is earned: by ends that were described, on one bay whose lengths were not typed."""
    described = detail.end_bolts != 1.0 and (detail.end_connection > 0 or detail.end_bolts > 1.0)
    one_bay = member.bay_end - member.bay_start >= member.run_length - SAME_STATION
    return bool(described and one_bay and not detail.le_given[MAJOR] and not detail.le_given[MINOR])


@routine
def choose_route(lane: Record, section: Record, member: Record, detail: Record) -> None:
    """Set the route, with its slenderness and eccentricity."""
    connection, single = lane.connection, detail.end_bolts == 1.0
    about_x = strut_length(member, detail, MAJOR) / section.rx
    about_y = strut_length(member, detail, MINOR) / section.ry
    unloaded = lane.unloaded and not (member.free_start or member.free_end)
    slender_x = unloaded and own_slenderness(section, member, detail, MAJOR) >= SLENDER
    slender_y = unloaded and own_slenderness(section, member, detail, MINOR) >= SLENDER
    ends = HELPFUL_ENDS if unloaded and _ends_help(member, detail) else 1.0
    if connection in (c.LONG_LEG, c.SHORT_LEG):
        lane.route = BY_SLENDERNESS if slender_y else AS_ANGLE
        if slender_y:
            about_h = angle_length(member, detail) / loaded_leg_radius(section, connection)
            about_y = max(ends * about_y, rectangular_slenderness(about_h))
            lane.end_factor, lane.Nc_factor = ends, SINGLE_BOLT if single else 1.0
    elif connection == c.WEB:
        lane.route = BY_SLENDERNESS if slender_y and not single else BY_MOMENT
        lane.end_factor = ends if lane.route == BY_SLENDERNESS else 1.0
        about_y *= lane.end_factor
        lane.eccentricity[MINOR] = -lane.e  # it compresses the web
    elif connection == c.STEM:
        lane.route, lane.eccentricity[MINOR] = BY_MOMENT, lane.e
    elif section.form == r.DOUBLE_ANGLE and connection != c.CONCENTRIC:
        lane.route = BY_SLENDERNESS if connection == c.BOTH_SIDES or slender_x else BY_MOMENT
        lane.eccentricity[MAJOR] = lane.e
        if lane.route == BY_SLENDERNESS:
            # The 0.85 of 6.6.3(a) and (b) needs a gusset, so 6.6.3(c) serves unless one is given.
            lane.end_factor = ends if detail.gusset > 0.0 else 1.0
            about_y *= lane.end_factor
            about_x = max(lane.end_factor * about_x, rectangular_slenderness(about_x))
    elif connection == c.FLANGE:
        lane.route = BY_SLENDERNESS if slender_x and not single else BY_MOMENT
        lane.eccentricity[MAJOR] = lane.e  # 0.7 L/r + 30 never exceeds L/r from 100 up
    if lane.route == BY_SLENDERNESS:
        lane.slenderness[MAJOR], lane.slenderness[MINOR] = about_x, about_y
    if lane.route != BY_MOMENT:
        lane.eccentricity[MAJOR] = lane.eccentricity[MINOR] = 0.0
    lane.traits |= n.AXIAL_ONLY if lane.route == BY_SLENDERNESS else n.ECCENTRIC if lane.route else 0


@clause
def buckling_slenderness(Ns: float, Nom: float) -> float:
    """λn from an elastic buckling load, 6.3.4 and C6.3.3."""
    return 90.0 * math.sqrt(Ns / Nom)


@clause
def twisted_alpha_c(lane: Record, section: Record, Nom: float) -> float:
    return column_curve(buckling_slenderness(lane.Ns, Nom), section.alpha_b).alpha_c


class Twisting(NamedTuple):
    Nox: float
    Noy: float
    Noz: float
    ro_squared: float
    Nom: float  # inf where flexure alone comes first


@routine
def twisting(lane: Record, section: Record, lez: float) -> Twisting:
    gx = lane.slenderness[MAJOR] ** 2 / (math.pi**2 * E * section.Ag)
    gy = lane.slenderness[MINOR] ** 2 / (math.pi**2 * E * section.Ag)
    ro_squared = (section.Ix + section.Iy) / section.Ag + section.x0**2 + section.y0**2
    gz = ro_squared / bending.torsional_rigidity(section.J, section.Iw, lez) if lez > 0.0 else 0.0
    # Flexure about x that takes no part in the twist must not hide it, as section 8 needs it in Ncy.
    with_x = gx if abs(section.x0) > 1e-6 else 0.0
    g = coupled_flexibility(with_x, gy, gz, section.x0**2 / ro_squared, section.y0**2 / ro_squared)
    Nom = 1.0 / g if g > max(with_x, gy) * (1.0 + 1e-9) else math.inf
    return Twisting(1.0 / max(gx, 1e-300), 1.0 / max(gy, 1e-300), 1.0 / max(gz, 1e-300), ro_squared, Nom)


class AngleStrut(NamedTuple):
    lambda_n: float
    Nch: float
    Mh: float
    alpha: float
    Mo: float
    Mbx: float
    member: float
    section: float


@routine
def angle_strut(lane: Record, section: Record, L: float, compression: float) -> AngleStrut:
    """8.4.6, and 8.3.4.1 for the same moment. Both ends are alike, so the moment is uniform."""
    radius, Msx = loaded_leg_radius(section, lane.connection), min(lane.Msx[0], lane.Msx[1])
    lambda_n = modified_slenderness(L, radius, section.kf, section.fy_axial)
    Nch = lane.Ns * column_curve(lambda_n, section.alpha_b).alpha_c
    alpha = 0.5 * math.pi - abs(section.theta) if lane.connection == c.LONG_LEG else abs(section.theta)
    Mh, stockiness = compression * lane.e, section.tw / L * 250.0 / section.fy
    if c.has_unequal_legs(section):
        Mo = bending.reference_moment(section.Iy, section.J, 0.0, L, -abs(section.beta_x))
    else:
        Mo = math.inf if 35.0 * stockiness >= 1.0 else 525.0 * stockiness * Msx  # 8.4.6.2 and 8.4.6.3
    Mbx = Msx * bending.member_moment_factor(1.0, bending.slenderness_factor(Msx, Mo))
    member = compression / (PHI * Nch) + Mh / (PHI * Mbx * math.cos(alpha))
    moments = math.cos(alpha) / Msx + math.sin(alpha) / min(lane.Msy_toes, lane.Msy_web)
    return AngleStrut(lambda_n, Nch, Mh, alpha, Mo, Mbx, member, (compression / lane.Ns + Mh * moments) / PHI)


@clause
def check_angle(
    found: Record, lane: Record, section: Record, member: Record, detail: Record, N: float
) -> None:
    """8.4.6 is for compression alone, so the ratios of any other moments are added to it."""
    strut = angle_strut(lane, section, angle_length(member, detail), N)
    about_x, about_y = found.ratio[tile.SECTION_MOMENT_X], found.ratio[tile.SECTION_MOMENT_Y]
    found.ratio[n.ANGLE_SECTION] = strut.section + about_x + about_y
    whole = strut.member + max(about_x, found.ratio[tile.MEMBER_MOMENT]) + about_y
    found.ratio[n.ANGLE_STRUT] = whole / (SINGLE_BOLT if detail.end_bolts == 1.0 else 1.0)
