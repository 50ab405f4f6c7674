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
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.thin_walled.coupling import coupled_flexibility

# How the eccentricity of the ends is allowed for: there is none; by 6.6's slenderness; as a moment; by 8.4.6.
NO_ECCENTRICITY, BY_SLENDERNESS, BY_MOMENT, AS_ANGLE = range(4)

SLENDER = 150.0  # L / r from which 6.6 lets the moment be left out
SINGLE_BOLT = 0.8  # 6.6.2(b) and C8.4.6
# Of the section's moment capacity. Self-weight gives about this much, and 6.6 is taken to still apply.
UNLOADED = 0.1


@clause
def rectangular_slenderness(L_over_r: float) -> float:
    """The term of 6.6.2, 6.6.3 and 6.6.5 for buckling out of the gusset's plane."""
    return 0.7 * L_over_r + 30.0


@clause
def loaded_leg_radius(section: Record, connection: int) -> float:
    """rh, about the axis parallel to the loaded leg."""
    return math.sqrt((section.Ip if connection == c.LONG_LEG else section.In) / section.Ag)


@clause
def is_unloaded(lane: Record, detail: Record) -> bool:
    Mx, My = detail.Mx, detail.My
    about_x = abs(lane.turn[0, 0]) * Mx + abs(lane.turn[0, 1]) * My
    about_y = abs(lane.turn[1, 0]) * Mx + abs(lane.turn[1, 1]) * My
    ratio = about_x / min(lane.Msx[0], lane.Msx[1]) + about_y / min(lane.Msy_toes, lane.Msy_web)
    return bool(ratio <= UNLOADED * PHI)


@routine
def choose_route(lane: Record, section: Record, member: Record, detail: Record) -> None:
    """Set the route, with its slenderness and eccentricity. Typed lengths are not shortened."""
    connection, single = lane.connection, detail.end_bolts == 1.0
    about_x, about_y = lane.slenderness[MAJOR], lane.slenderness[MINOR]
    unloaded = is_unloaded(lane, detail) and not (member.free_start or member.free_end)
    ends = 1.0 if single or detail.le_given[MINOR] or not unloaded else 0.85
    if connection in (c.LONG_LEG, c.SHORT_LEG):
        lane.route = BY_SLENDERNESS if unloaded and about_y >= SLENDER else AS_ANGLE
        lane.Nc_factor = SINGLE_BOLT if single and lane.route == BY_SLENDERNESS else 1.0
        if lane.route == BY_SLENDERNESS:
            about_h = max(member.le[MAJOR], member.le[MINOR]) / loaded_leg_radius(section, connection)
            lane.slenderness[MINOR] = max(ends * about_y, rectangular_slenderness(about_h))
    elif connection == c.WEB:
        lane.route = BY_SLENDERNESS if unloaded and about_y >= SLENDER and not single else BY_MOMENT
        lane.slenderness[MINOR] *= ends if lane.route == BY_SLENDERNESS else 1.0
        lane.eccentricity[MINOR] = -lane.e  # it compresses the web
    elif connection == c.STEM:
        lane.route, lane.eccentricity[MINOR] = BY_MOMENT, lane.e
    elif section.form == r.DOUBLE_ANGLE and connection != c.CONCENTRIC:
        # The 0.85 of 6.6.3(a) and (b) needs a gusset, so 6.6.3(c) serves unless one is given.
        by_slenderness = connection == c.BOTH_SIDES or (unloaded and about_x >= SLENDER)
        lane.route, lane.eccentricity[MAJOR] = BY_SLENDERNESS if by_slenderness else BY_MOMENT, lane.e
        ends = ends if detail.gusset > 0.0 and by_slenderness and not detail.le_given[MAJOR] else 1.0
        lane.slenderness[MINOR] *= ends
        lane.slenderness[MAJOR] = max(ends * about_x, rectangular_slenderness(about_x) * by_slenderness)
    elif connection == c.FLANGE:
        lane.route = BY_SLENDERNESS if unloaded and about_x >= SLENDER and not single else BY_MOMENT
        lane.eccentricity[MAJOR] = lane.e  # 0.7 L/r + 30 never exceeds L/r from 100 up
    if lane.route != BY_MOMENT:
        lane.eccentricity[MAJOR] = lane.eccentricity[MINOR] = 0.0
    lane.traits |= n.AXIAL_ONLY if lane.route == BY_SLENDERNESS else n.ECCENTRIC if lane.route else 0


@clause
def buckling_slenderness(Ns: float, Nom: float) -> float:
    """λn from an elastic buckling load, 6.3.4 and C6.3.3."""
    return 90.0 * math.sqrt(Ns / Nom)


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
    g = coupled_flexibility(gx, gy, gz, section.x0**2 / ro_squared, section.y0**2 / ro_squared)
    Nom = 1.0 / g if g > max(gx, gy) * (1.0 + 1e-9) else math.inf
    return Twisting(1.0 / max(gx, 1e-300), 1.0 / max(gy, 1e-300), 1.0 / max(gz, 1e-300), ro_squared, Nom)


class AngleStrut(NamedTuple):
    Nch: float
    Mh: float
    cos_alpha: float
    Mo: float
    Mbx: float
    member: float
    section: float


@routine
def angle_strut(lane: Record, section: Record, L: float, compression: float, single: bool) -> AngleStrut:
    """8.4.6, and 8.3.4.1 for the same moment. Both ends are alike, so the moment is uniform."""
    radius, Msx = loaded_leg_radius(section, lane.connection), min(lane.Msx[0], lane.Msx[1])
    Nch = (
        lane.Ns
        * column_curve(modified_slenderness(L, radius, section.kf, section.fy_axial), section.alpha_b).alpha_c
    )
    alpha = 0.5 * math.pi - abs(section.theta) if lane.connection == c.LONG_LEG else abs(section.theta)
    Mh, stockiness = compression * lane.e, section.tf / max(L, 1e-9) * 250.0 / section.fy
    if section.c_long == section.c_short:
        Mo = 525.0 * stockiness * Msx  # 8.4.6.3
        Mbx = Msx if 35.0 * stockiness >= 1.0 else Msx * min(bending.slenderness_factor(Msx, Mo), 1.0)
    else:
        Mo = bending.reference_moment(section.Iy, section.J, 0.0, max(L, 1e-9), -abs(section.beta_x))
        Mbx = Msx * min(bending.slenderness_factor(Msx, Mo), 1.0)
    member = (compression / (PHI * Nch) + Mh / (PHI * Mbx * math.cos(alpha))) / (
        SINGLE_BOLT if single else 1.0
    )
    moments = math.cos(alpha) / Msx + math.sin(alpha) / min(lane.Msy_toes, lane.Msy_web)
    return AngleStrut(Nch, Mh, math.cos(alpha), Mo, Mbx, member, (compression / lane.Ns + Mh * moments) / PHI)


@clause
def check_angle(
    found: Record, lane: Record, section: Record, member: Record, detail: Record, N: float
) -> None:
    """8.4.6 is for compression alone, so the ratios of any other moments are added to it."""
    strut = angle_strut(lane, section, max(member.le[MAJOR], member.le[MINOR]), N, detail.end_bolts == 1.0)
    about_x, about_y = found.ratio[tile.SECTION_MOMENT_X], found.ratio[tile.SECTION_MOMENT_Y]
    found.ratio[n.ANGLE_SECTION] = strut.section + about_x + about_y
    found.ratio[n.ANGLE_STRUT] = strut.member + max(about_x, found.ratio[tile.MEMBER_MOMENT]) + about_y
