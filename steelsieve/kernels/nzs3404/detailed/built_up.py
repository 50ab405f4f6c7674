"""Laced, battened and back-to-back members: 6.4, 6.5 and 7.4."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404 import tile
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.records import MAJOR, MINOR, SAME_STATION

DOUBLE = 2  # the second choice of `lacing`
PLANES = 2.0  # of lacing or battens
LEAST_BAYS = 3.0  # 6.5.1.4
TIE_SLENDERNESS = 300.0  # of a component, 7.4
FLAT_ALPHA_B = 0.5  # Table 6.3.3(1) has no row for a flat
# A channel's or I-section's extreme fibre is within this many radii of gyration of its minor axis.
FIBRE_OVER_RADIUS = 2.5


@clause
def greatest_spacing(section: Record, detail: Record, length: float, whole: float) -> float:
    """Of connectors. `whole` is the slenderness of the member acting as one, or 0 if it is only a tie."""
    slenderness = min(50.0, 0.6 * whole) if whole > 0.0 else TIE_SLENDERNESS
    three_bays = section.form <= r.DOUBLE_CHANNEL and (whole > 0.0 or section.gap == 0.0)
    most = min(slenderness * section.r_single, length / (LEAST_BAYS if three_bays else 1.0))
    if section.form == r.LACED:
        most = min(most, lacing_run(section, detail.lacing == DOUBLE, True))
    return float(most)


@clause
def lacing_run(section: Record, double: bool, flattest: bool) -> float:
    """The spacing of nodes along a component at either limit of 6.4.2.3."""
    if double:
        return float(section.gap / math.tan(math.radians(40.0 if flattest else 50.0)))
    return float(2.0 * section.gap / math.tan(math.radians(50.0 if flattest else 70.0)))


@clause
def has_compressed_component(lane: Record, detail: Record) -> bool:
    """Only a tie with little moment may take the wider spacing of 7.4."""
    return bool(detail.compression > 0.0 or not lane.unloaded)


@clause
def whole_slenderness(lane: Record, detail: Record) -> float:
    whole = max(lane.slenderness[MAJOR], lane.slenderness[MINOR], 1e-9)
    return float(whole) if has_compressed_component(lane, detail) else 0.0


@clause
def component_slenderness(lane: Record, section: Record) -> float:
    """λn between lacing or battens."""
    return modified_slenderness(lane.spacing, section.r_single, section.kf, section.fy_axial)


@routine
def join_components(lane: Record, section: Record, detail: Record, length: float) -> None:
    """Settle the spacing, and raise the slenderness for it: 6.4.2.2 and 6.4.3.2."""
    most = greatest_spacing(section, detail, length, whole_slenderness(lane, detail))
    lane.spacing = detail.connector_spacing if detail.connector_spacing > 0.0 else most
    lane.rules |= n.CONNECTOR_SPACING if lane.spacing > most + SAME_STATION else 0
    if (
        section.form == r.LACED
        and lane.spacing < lacing_run(section, detail.lacing == DOUBLE, False) - SAME_STATION
    ):
        lane.rules |= n.LACING_PROPORTIONS
    if section.form >= r.LACED and detail.My > 0.0:  # that moment is a compression in one component
        lane.minor_factor *= column_curve(component_slenderness(lane, section), section.alpha_b).alpha_c
    component = lane.spacing / section.r_single
    about_y = lane.slenderness[MINOR]
    lane.slenderness[MAJOR] = max(lane.slenderness[MAJOR], 1.4 * component)
    lane.slenderness[MINOR] = (
        max(about_y, 1.4 * component) if section.form == r.LACED else math.hypot(about_y, component)
    )


@clause
def transverse_shear(Ns: float, Nc: float, compression: float, lambda_n: float) -> float:
    """V*, 6.4.1."""
    return max(math.pi * (Ns / Nc - 1.0) / max(lambda_n, 1e-9), 0.01) * compression


@clause
def shear_between_components(lane: Record, section: Record, compression: float) -> float:
    lambda_n = max(lane.lambda_n[MAJOR], lane.lambda_n[MINOR])
    return transverse_shear(1.0, column_curve(lambda_n, section.alpha_b).alpha_c, compression, lambda_n)


@clause
def connector_shear(V: float, spacing_over_radius: float) -> float:
    """V*l on each connection of a back-to-back pair, 6.5.1.5."""
    return 0.25 * V * spacing_over_radius


class Link(NamedTuple):
    """One lacing bar or batten, taken as a flat of the member's steel between the components' centroids."""

    force: float  # along a bar, or the shear in a batten
    moment: float
    slenderness: float
    proportioned: bool
    ratio: float


class Batten(NamedTuple):
    width: float
    thickness: float


@clause
def least_batten(section: Record, strut: bool) -> Batten:
    """Every batten is held to the limits of an end one: 6.4.3.3 to 6.4.3.6, and 7.4.5."""
    by_slenderness = math.sqrt(12.0) / 180.0
    thickness = max(0.02 if strut else 0.017, by_slenderness) * section.gap
    return Batten(max(section.gap, 2.0 * section.b1), thickness)


@clause
def lacing_limit(strut: bool) -> float:
    """On a bar's slenderness: 6.4.2.5 and 7.4.4."""
    return 140.0 if strut else 210.0


@routine
def link(lane: Record, section: Record, detail: Record, V: float, strut: bool) -> Link:
    h, s, width, t, fy = (
        section.gap,
        lane.spacing,
        detail.lacing_width,
        detail.lacing_thickness,
        section.fy_axial,
    )
    radius = min(width, t) / math.sqrt(12.0)
    if section.form == r.LACED:
        double = detail.lacing == DOUBLE
        length = math.hypot(h, s if double else 0.5 * s)
        force = V * length / (h * PLANES * (2.0 if double else 1.0))
        Le = 0.7 * length if double else length
        Nc = width * t * fy * column_curve(modified_slenderness(Le, radius, 1.0, fy), FLAT_ALPHA_B).alpha_c
        return Link(force, 0.0, Le / radius, Le / radius <= lacing_limit(strut), force / (PHI * Nc))
    force, moment = V * s / (PLANES * h), V * s / (2.0 * PLANES)  # 6.4.3.7
    least = least_batten(section, strut)
    fits = width >= least.width and t >= least.thickness
    bending, shear = moment / (PHI * fy * t * width**2 / 6.0), 1.5 * force / (PHI * 0.6 * fy * t * width)
    return Link(force, moment, h / radius, fits, max(bending, shear))


@clause
def chord_ratio(lane: Record, section: Record, V: float) -> float:
    """The bending of a battened member's component between battens, over its capacity."""
    modulus = 0.5 * section.Ag * section.r_single / FIBRE_OVER_RADIUS
    return float(0.25 * V * lane.spacing / (PHI * section.kf * section.fy_axial * modulus))


@routine
def check_links(
    found: Record, lane: Record, section: Record, detail: Record, demand: Record, Vx: float
) -> None:
    """`Vx` is the applied shear in the plane of the links, which adds to that of 6.4.1."""
    V = Vx + shear_between_components(lane, section, demand.compression)
    if section.form <= r.DOUBLE_CHANNEL:
        lane.connector_force = max(lane.connector_force, connector_shear(V, lane.spacing / section.r_single))
        return
    lane.connector_force = max(lane.connector_force, V)
    if section.form == r.BATTENED and V > 0.0:
        axial = demand.compression / (PHI * lane.Ns) + demand.tension / (PHI * lane.Nt)
        moments = found.ratio[tile.SECTION_MOMENT_X] + found.ratio[tile.SECTION_MOMENT_Y]
        found.ratio[n.CHORD_BENDING] = axial + moments + chord_ratio(lane, section, V)
    if detail.lacing_width > 0.0:
        each = link(lane, section, detail, V, has_compressed_component(lane, detail))
        found.ratio[n.LACING] = each.ratio
        found.rules |= 0 if each.proportioned else n.LACING_PROPORTIONS
