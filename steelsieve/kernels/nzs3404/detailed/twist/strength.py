"""Torsion with the other actions, by commentary C8.5.4.2 and C8.5.5.

The greatest torque, warping stress and twist are taken to act at every cross-section.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.detailed.struts import twisting
from steelsieve.kernels.nzs3404.detailed.twist import torque as q
from steelsieve.kernels.nzs3404.section_check import SectionRatios
from steelsieve.kernels.nzs3404.shear import shear_moment_factor
from steelsieve.kernels.records import SHAPE_UNKNOWN

COMPACT_GAIN = 1.25  # C8.5.5.1, for a compact I-section
IGNORE = 2  # the second choice of `torsion`
ALIKE = 0.999  # Iy / Ix


@clause
def is_closed(section: Record) -> bool:
    """Or as stiff in torsion as if it were."""
    return bool(r.CHS <= section.form <= r.SOLID or section.form == r.ROD)


@clause
def plastic_gain(lane: Record, section: Record) -> float:
    compact = section.form <= r.TAPER_I and section.compact_x and section.compact_y
    return COMPACT_GAIN if compact and lane.hole_factor == 1.0 else 1.0


@clause
def warping_limit(lane: Record, section: Record) -> float:
    """C8.5.5.1(b), but no more than a slender or holed flange reaches when bent about y."""
    return float(min(plastic_gain(lane, section) * section.fy, lane.Msy_toes / section.Zy))


@clause
def web_weight(lane: Record, section: Record) -> float:
    """C8.5.5.2: what the share of torsion capacity adds to that of the web's shear capacity."""
    if not q.warps(section):
        return 1.0
    Vw = 0.6 * section.fyw * section.d * section.tw * section.components
    return float(section.tw / max(section.tf, section.tf2, section.tw) * max(Vw / lane.Vvy, 1.0))


@routine
def buckling_share(bench: r.Bench, case: Case, section: Record) -> float:
    """The greatest Mx* / Mc of any segment, where Mc is αm Mo."""
    tile, s, demand, share = bench.tiles[0], case.lane, bench.one.demands[case.demand], 0.0
    given_Le = bench.one.members[0].leb
    for index in range(demand.first_segment, demand.end_segment):
        segment = bench.one.segments[index]
        L = segment.end - segment.start
        kt = bending.twist_factor(segment.partial_ends, tile.d[s], L, tile.tf[s], tile.tw[s], tile.webs[s])
        Le = given_Le if given_Le > 0.0 else bending.effective_length(kt, segment.kl, segment.kr, L)
        Mo = bending.reference_moment(section.Iy, section.J, section.Iw, Le, tile.beta_x[s])
        share = max(share, segment.M * tile.delta_x[s] / (segment.alpha_m * Mo))
    return share


class Twisted(NamedTuple):
    """One section under one demand. The last three are second-order."""

    torque: q.Torque
    response: q.Response
    moment_share: float
    axial_share: float
    amplification: float
    uniform: float  # shear stress over its limit
    warping: float  # normal stress over its limit
    turned: float  # the share of φMsy that twist takes, for each unit share of φMsx


@routine
def twisted(bench: r.Bench, case: Case, section: Record, detail: Record) -> Twisted:
    lane, demand, length = (
        bench.lanes[case.lane],
        bench.one.demands[case.demand],
        bench.one.members[0].run_length,
    )
    added = q.destabilising_torque(
        bench.one.stations[demand.envelope].Vx, detail.minor_load_height, section.d
    )
    torque = q.read_torque(bench.pad.total, case.points, length, not demand.traits & SHAPE_UNKNOWN, added)
    if detail.torsion == IGNORE:
        torque = q.Torque(added, math.nan, 1.0)
    response, moment_share, axial_share = q.respond(section, torque, length), 0.0, 0.0
    if not is_closed(section):
        loads = twisting(lane, section, length)
        moment_share = buckling_share(bench, case, section)
        axial_share = demand.compression / min(loads.Noy, loads.Noz, loads.Nom)
    factor = q.amplification(moment_share, axial_share)
    uniform = factor * torque.T / (PHI * plastic_gain(lane, section) * section.Tu)
    warping = factor * response.warping_stress / (PHI * warping_limit(lane, section))
    # Turning a section that is alike about both axes does not weaken it.
    twist = factor * response.twist if section.Iy < ALIKE * section.Ix else 0.0
    turned = q.twist_moment(bench.tiles[0].Msx[case.lane], twist) / min(lane.Msy_toes, lane.Msy_web)
    return Twisted(torque, response, moment_share, axial_share, factor, uniform, warping, turned)


@clause
def normal_share(at: SectionRatios, twist: Twisted, circular: bool) -> float:
    """8.3.4.1, with the equivalent moment of C8.5.5.2 and the moment from twist."""
    moments = math.hypot(at.mx, at.my) if circular else at.mx + at.my
    return at.n + moments + twist.turned * at.mx + twist.warping


@clause
def section_interaction(normal: float, uniform: float, warps: bool) -> float:
    """Without warping, the two stresses peak together and take the circle of C8.5.5.1(c)."""
    return normal if warps else math.hypot(normal, uniform)


@clause
def shear_interaction(at: SectionRatios, twist: Twisted, weight: float, circular: bool) -> float:
    """5.12, with the equivalent shears and moments of C8.5.5.2."""
    if circular:
        return (math.hypot(at.vy, at.vx) + twist.uniform) / shear_moment_factor(math.hypot(at.mx, at.my))
    along_web = (at.vy + weight * twist.uniform) / shear_moment_factor(at.mx + twist.warping)
    return max(along_web, (at.vx + twist.uniform) / shear_moment_factor(at.my + twist.warping))


class MemberShares(NamedTuple):
    axial: float
    major: float
    minor: float
    ratio: float


@routine
def member_interaction(found: Record, twist: Twisted) -> MemberShares:
    """The general provisions of 8.4, summed, with the warping stress and the moment from twist."""
    ratio, mx = found.ratio, found.ratio[t.SECTION_MOMENT_X]
    axial = max(ratio[t.MEMBER_COMPRESSION_X], ratio[t.MEMBER_COMPRESSION_Y], ratio[n.TORSIONAL_BUCKLING])
    axial, major, minor = (
        max(axial, ratio[n.ANGLE_STRUT]),
        max(mx, ratio[t.MEMBER_MOMENT]),
        ratio[t.SECTION_MOMENT_Y],
    )
    added = twist.turned * mx + twist.warping
    applies = added > 0.0 and axial + ratio[t.MEMBER_MOMENT] > 0.0
    return MemberShares(axial, major, minor, axial + major + minor + added if applies else 0.0)
