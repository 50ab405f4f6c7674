"""Loads a tile's lanes with the capacities of their sections in one member."""

import math

from steelsieve.kernels.asnzs4600 import assemblies, shear, strength, tubes
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.constants import PHI_TENSION
from steelsieve.kernels.asnzs4600.global_buckling import flexural_flexibility
from steelsieve.kernels.asnzs4600.member import (
    Lengths,
    built_up,
    column,
    connector_spacing,
    lateral_moment,
    net_tension_area,
    uniform_moment,
    usual_kt,
)
from steelsieve.kernels.asnzs4600.section import Widths
from steelsieve.kernels.asnzs4600.torsion import twisting
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.records import MAJOR, MINOR, SAME_STATION
from steelsieve.kernels.thin_walled.outline import BOTTOM, TOES, TOP, WEB
from steelsieve.kernels.verdicts import OUT_OF_SCOPE, TOO_DEEP, TOO_WIDE

NO_SHIFT = 1e-6  # mm, of the effective centroid
_BENDS = r.BENDS_X | r.BENDS_Y


@clause
def member_lengths(member: Record, detail: Record) -> Lengths:
    return Lengths(member.le[MAJOR], detail.ley, detail.lez)


@clause
def spacing_of(section: Record, member: Record, detail: Record) -> float:
    bent_span = member.run_length if detail.acts & _BENDS else math.inf
    return connector_spacing(section, member_lengths(member, detail), detail.connector_spacing, bent_span)


@clause
def _per(section: Record, action: int, capacity: float) -> float:
    return 0.0 if section.lacks & action else 1.0 / capacity


@clause
def section_moment(section: Record, sense: int, detail: Record, direct: bool) -> float:
    """Ms in this member. Torsion leaves no reserve (3.7), nor by 3.3.2.3(a) does overall buckling."""
    bending = section.bending[sense]
    can_twist = detail.lez > 0.0 and (sense >= TOES or detail.acts & r.COMPRESSES != 0)
    buckles = can_twist or (detail.unbraced and sense < TOES)
    return float(bending.Ms_yield if detail.twisted or (buckles and not direct) else bending.Ms)


@clause
def _load_bending(tile: Record, s: int, section: Record, detail: Record, direct: bool) -> None:
    declared = detail.r_factor > 0.0 and section.form <= r.ZED
    suits = declared or (detail.system != 0 and assemblies.suits_reduction_factor(section, detail.system))
    for sense in range(r.SENSES):
        bending, action = section.bending[sense], 1 << sense
        tile.My[sense, s], tile.Mp[sense, s], tile.Mol[sense, s] = bending.My, bending.Mp, bending.Mol
        tile.Mynet[sense, s], tile.local_reserve[sense, s] = bending.Mynet, bending.local_reserve
        tile.beta[sense, s], tile.per_Mb[sense, s] = bending.beta, 0.0
        tile.R_moment[sense, s] = (
            section.phi_b * bending.M_sheeted if suits and bending.M_sheeted > 0.0 else 0.0
        )
        tile.per_Ms[sense, s] = _per(
            section, action, bending.phi_s * section_moment(section, sense, detail, direct)
        )
        tile.per_Mbd[sense, s] = _per(section, action, section.phi_b * bending.Mbd)
        tile.per_Mt[sense, s] = 1.0 / (section.phi_b * bending.Mt)
        # 7.2.3.5 and 3.3.7 take Mbe as My, which leaves no reserve.
        braced = _per(section, action, bending.phi_s * bending.Ms_yield)
        tile.per_Mv[sense, s] = braced if direct else tile.per_Ms[sense, s]
    across_x = section.yx * max(tile.per_Mv[TOES, s], tile.per_Mv[WEB, s])
    across_y = section.xy * max(tile.per_Mv[TOP, s], tile.per_Mv[BOTTOM, s])
    for sense in range(r.SENSES):
        # 7.2.3.5: with stiffeners, Ms is no more than Mbd.
        own = max(tile.per_Mv[sense, s], tile.per_Mbd[sense, s] * (section.web_stiffened and direct))
        tile.per_Mv[sense, s] = section.xx * own + across_x if sense < TOES else section.yy * own + across_y
    tile.xx[s], tile.xy[s], tile.yx[s], tile.yy[s] = section.xx, section.xy, section.yx, section.yy
    tile.phi_b[s], tile.load_height[s], tile.load_depth[s] = (
        section.phi_b,
        section.load_height,
        section.load_depth,
    )
    tile.I_lateral[s], tile.J[s], tile.Iw[s] = section.I_lateral, section.J_avg, section.Iw_lateral
    tile.circular[s], tile.monosymmetric[s] = section.form == r.TUBE, section.monosymmetric


@routine
def load_compression(
    tile: Record, s: int, section: Record, member: Record, detail: Record, widths: Widths | None
) -> tuple[float, float]:
    """Returns the eccentricities of the axial force that bend the section about x and about y."""
    lengths = built_up(section, member_lengths(member, detail), spacing_of(section, member, detail))
    strut = column(section, lengths, widths)
    Nc, per_Ney = strut.Nc, flexural_flexibility(section.I2_avg, lengths.ley)
    if detail.screw_offset >= 0.0:
        # 3.4.3(vii): a length beyond the span means a free end, or one that sways or twists.
        supported = max(detail.ley, detail.lez) <= member.run_length + SAME_STATION and not (
            member.free_start or member.free_end or member.sway[MINOR]
        )
        sheeted = assemblies.sheeted_column(section, detail.screw_offset, member.run_length) * supported
        tile.traits[s] |= (
            t.SHEETED_COLUMN_REFUSED if sheeted == 0.0 else t.SHEETED_COLUMN if sheeted > Nc else 0
        )
        if sheeted > Nc:
            strut = column(section, Lengths(lengths.lex, 0.0, 0.0), widths)
            Nc, per_Ney = min(strut.Nc, sheeted), min(per_Ney, 1.0 / sheeted)
    # 3.4.1(a): Ae can fall faster than the stress rises, as where 2.7 drops a rib.
    if section.Ns < section.Ncd:
        Nc = min(Nc, section.Ns)
    tile.per_Nc[s], tile.per_Ns[s] = 1.0 / (section.phi_c * Nc), 1.0 / (section.phi_c * section.Ns)
    tile.per_Ncd[s] = 1.0 / (section.phi_c * section.Ncd)
    tile.per_Nex[s] = flexural_flexibility(min(section.Ix_avg, section.I1_avg), lengths.lex)
    tile.per_Ney[s] = per_Ney
    ex, ey = strut.ex if abs(strut.ex) > NO_SHIFT else 0.0, abs(strut.ey) if abs(strut.ey) > NO_SHIFT else 0.0
    if section.theta != 0.0 or section.angle:  # the sense is not followed round to the principal axes
        bow = strength.ANGLE_BOW * member.run_length * section.angle
        cosine, sine = math.cos(section.theta), abs(math.sin(section.theta))
        ex, ey = cosine * abs(ex) + sine * ey, cosine * ey + sine * abs(ex)
        ex, ey = (ex + bow, ey) if section.I2 <= section.I1 else (ex, ey + bow)  # about the minor axis
    tile.traits[s] |= t.CENTROID_SHIFTS if ex != 0.0 or ey != 0.0 else 0
    return ey, ex


@clause
def _rules(section: Record, member: Record, detail: Record, direct: bool) -> int:
    rules = (TOO_DEEP if section.d > member.max_depth else 0) | (
        TOO_WIDE if section.b > member.max_width else 0
    )
    rules |= OUT_OF_SCOPE if section.out_of_scope else 0
    if not direct and section.form != r.TUBE:
        rules |= t.OUTSIDE_SECTION_2 if not section.within_section_2 and detail.acts & ~r.STRETCHES else 0
        rules |= t.WEB_TOO_SLENDER if section.web_too_slender & detail.acts else 0
    if section.form == r.PAIR:
        lengths, most = member_lengths(member, detail), math.inf
        if detail.acts & _BENDS:
            most = member.run_length / assemblies.CONNECTORS_A_SPAN
        if detail.acts & r.COMPRESSES and lengths.ley > 0.0:
            most = min(most, assemblies.strut_connector_limit(section, lengths.lex, lengths.ley))
        rules |= t.CONNECTORS_TOO_FAR if detail.connector_spacing > most + SAME_STATION else 0
    return int(rules)


@routine
def load_lane(
    tile: Record, s: int, section: Record, member: Record, detail: Record, widths: Widths | None
) -> None:
    tile.worst[s], tile.worst_x[s], tile.rules[s] = (
        0.0,
        math.nan,
        _rules(section, member, detail, widths is None),
    )
    tile.worst_check[s] = tile.worst_demand[s] = tile.rules_demand[s] = -1
    tile.traits[s] = (t.FREE_SKEW if section.yx > 0.0 and detail.acts & r.BENDS_X else 0) | (
        t.LAPPED if detail.laps[0] + detail.laps[1] > 0.0 else 0
    )
    tile.lacks[s], tile.stiffened[s] = section.lacks, section.web_stiffened
    _load_bending(tile, s, section, detail, widths is None)
    tile.per_Vvy[s] = _per(section, r.SHEARS_Y, section.phi_v * section.Vvy)
    tile.per_Vvx[s] = _per(section, r.SHEARS_X, section.phi_v * section.Vvx)
    kt = usual_kt(section) if math.isnan(detail.kt) else detail.kt
    An = net_tension_area(section, detail.bolt_width)
    Nt = strength.tension_capacity(section.Ag, An, section.fy, section.fu, kt)
    tile.per_Nt[s] = _per(section, r.STRETCHES, PHI_TENSION * max(Nt, 1e-9))

    tile.per_Nc[s] = tile.per_Ncd[s] = tile.per_Ns[s] = tile.per_Nex[s] = tile.per_Ney[s] = 0.0
    about_x = about_y = 0.0
    if detail.acts & r.COMPRESSES and not section.lacks & r.COMPRESSES:
        about_x, about_y = load_compression(tile, s, section, member, detail, widths)
        needs = (r.BENDS_X if about_x != 0.0 else 0) | (r.BENDS_Y if about_y != 0.0 else 0)
        tile.lacks[s] |= r.COMPRESSES if section.lacks & needs else 0

    # Bending that has no diagram of its own is taken as uniform, over the lengths used in compression.
    uniform_x = about_x != 0.0 or (section.xy > 0.0 and detail.acts & r.BENDS_Y != 0 and not section.held)
    uniform_y = about_y != 0.0 or detail.acts & r.BENDS_Y != 0 or section.yx > 0.0
    weakest_x = weakest_y = tile.per_weakest_y[s] = 0.0
    for sense in range(r.SENSES):
        if (uniform_x if sense < TOES else uniform_y) and not section.lacks & 1 << sense:
            Mo = uniform_moment(section, sense, member_lengths(member, detail), 1.0)
            tile.per_Mb[sense, s] = 1.0 / (section.phi_b * lateral_moment(section, sense, Mo, widths))
        weakest = max(tile.per_Mb[sense, s], tile.per_Ms[sense, s], tile.per_Mbd[sense, s])
        if sense < TOES:
            weakest_x = max(weakest, weakest_x)
            continue
        tile.per_weakest_y[s] = max(weakest, tile.per_weakest_y[s])
        # The force is on the side of the effective centroid away from its shift.
        if section.theta != 0.0 or section.angle or (about_y > 0.0) == (sense == WEB):
            weakest_y = max(weakest, weakest_y)
    tile.per_cross[s], tile.shift_x[s], tile.shift_y[s] = (
        weakest_x,
        about_x * weakest_x,
        abs(about_y) * weakest_y,
    )

    twist = twisting(section, detail.twist_reach)
    per_stress = max(tile.per_Ms[TOP, s] * section.Zc[TOP], tile.per_Ms[BOTTOM, s] * section.Zc[BOTTOM])
    tile.per_torque[s] = twist.warping_stress * max(per_stress, 1.0 / (section.phi_b * section.fy))
    per_shear_stress = 1.0 / (section.phi_v * shear.YIELD_IN_SHEAR * section.fy)
    tile.per_torque_shear[s] = twist.shear_stress * per_shear_stress
    tile.per_steady_torque[s] = twist.steady_stress * per_shear_stress
    if section.form == r.TUBE:
        tile.per_torque_shear[s] = (
            0.5 * section.d / section.J * tubes.SHEAR_AREA * section.Ag * tile.per_Vvy[s]
        )
