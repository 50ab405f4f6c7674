"""What depends on the section and the member's lengths, but not on the load case."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600 import assemblies, strength, tubes
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600 import global_buckling as buckling
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.effective.elements import AT_COMPRESSION_FIBRE
from steelsieve.kernels.asnzs4600.effective.section import effective_area
from steelsieve.kernels.asnzs4600.section import Widths, modulus_at
from steelsieve.kernels.jit import Record, clause, keep_apart, routine
from steelsieve.kernels.thin_walled.coupling import coupled_flexibility
from steelsieve.kernels.thin_walled.outline import TOES

# kt where the end connection is not given: Table 3.2, for a channel by its web, and its least.
KT_ONE_WEB, KT_ANY = 0.85, 0.75


class Lengths(NamedTuple):
    lex: float
    ley: float
    lez: float


class Column(NamedTuple):
    fox: float
    foy: float
    foz: float
    foc: float
    fn: float
    Ae: float  # by the effective width method; else Ag
    ex: float  # from the gross centroid to the effective one
    ey: float
    Nc: float  # leaving out distortion


@clause
def _reciprocal(value: float) -> float:
    return 1.0 / value if value != 0.0 else math.inf


@routine
def column(section: Record, lengths: Lengths, widths: Widths | None) -> Column:
    """3.4.1, 3.6.3, or 7.2.1.2 and 7.2.1.3. A skew section takes Ix for lex, which is less than I1."""
    keep_apart()
    Ag, fy = section.Ag, section.fy
    gx = Ag * buckling.flexural_flexibility(min(section.Ix_avg, section.I1_avg), lengths.lex)
    gy = Ag * buckling.flexural_flexibility(section.I2_avg, lengths.ley)
    if section.I1_avg < section.I2_avg and section.theta != 0.0:
        gy = Ag * buckling.flexural_flexibility(min(section.Iy, section.I2_avg), lengths.ley)
    gz = Ag * section.ro_squared / buckling.twist_stiffness(section.J_avg, section.net_Iw, lengths.lez)
    if section.thin_g550:
        gx /= strength.thin_g550_factor(lengths.lex, section.rx, section.fcr) ** 2
        gy /= strength.thin_g550_factor(lengths.ley, math.sqrt(section.I2 / Ag), section.fcr) ** 2
    foc = _reciprocal(coupled_flexibility(gx, gy, gz, section.x_share, section.y_share))
    fn, Ae, ex, ey = strength.critical_stress(fy, foc), Ag, 0.0, 0.0
    if section.form == r.TUBE:
        Ae = tubes.tube_area(section.d, section.t, fy, Ag, foc).Ae
        Nc = Ae * fn
    elif widths is None:
        Nc = min(dsm.local_strength(Ag * fn, Ag * section.fol_axial), section.net_Ag * fy)
    else:
        effective = effective_area(widths.shapes[section.index], widths.plates, fn)
        Ae, ex, ey = effective.Ae, effective.ex, effective.ey
        Nc = Ae * fn
    return Column(_reciprocal(gx), _reciprocal(gy), _reciprocal(gz), foc, fn, Ae, ex, ey, Nc)


@clause
def connector_spacing(section: Record, lengths: Lengths, given: float, bent_span: float) -> float:
    """As given, or else the greatest that 4.1 allows. `bent_span` is inf for a member with no bending."""
    most = assemblies.strut_connector_limit(section, lengths.lex, lengths.ley)
    return min(most, bent_span / assemblies.CONNECTORS_A_SPAN) if math.isnan(given) else given


@clause
def built_up(section: Record, lengths: Lengths, spacing: float) -> Lengths:
    ley = assemblies.built_up_length(section, lengths.ley, spacing) if section.form == r.PAIR else lengths.ley
    return Lengths(lengths.lex, ley, lengths.lez)


@clause
def net_tension_area(section: Record, bolt_width: float) -> float:
    return float(max(section.net_Ag - bolt_width * section.t * (2.0 if section.form == r.PAIR else 1.0), 0.0))


@clause
def usual_kt(section: Record) -> float:
    if section.form == r.PAIR or section.form == r.TUBE:
        return 1.0
    return KT_ONE_WEB if section.form <= r.ZED else KT_ANY


@clause
def direct_moment(My: float, Mp: float, Mol: float, local_reserve: float, Mo: float) -> float:
    """The lesser of Mbe and Mbl, 7.2.2.2 and 7.2.2.3, with any inelastic reserve."""
    reserve = min(dsm.lateral_reserve(My, Mp, Mo), local_reserve)
    return dsm.local_strength(dsm.lateral_strength(My, Mo), Mol) + reserve


class Lateral(NamedTuple):
    fc: float
    Zc: float
    Mb: float


@routine
def effective_moment(section: Record, sense: int, Mo: float, widths: Widths) -> Lateral:
    """3.3.3.2.1."""
    keep_apart()
    bending = section.bending[sense]
    fc = strength.lateral_critical_moment(bending.My, Mo) / section.Zc[bending.direction]
    Zc = modulus_at(section, bending.direction, fc, AT_COMPRESSION_FIBRE, widths)
    return Lateral(fc, Zc, Zc * fc)


@routine
def lateral_moment(section: Record, sense: int, Mo: float, widths: Widths | None) -> float:
    """Mb for lateral buckling. It is inf where there can be none, which leaves the other checks to govern."""
    bending = section.bending[sense]
    if Mo == math.inf or section.form == r.TUBE:
        return math.inf
    if widths is None:
        Mb = direct_moment(bending.My, bending.Mp, bending.Mol, bending.local_reserve, Mo)
        return float(min(Mb, bending.Mynet + bending.local_reserve))
    return effective_moment(section, sense, Mo, widths).Mb


@clause
def uniform_moment(section: Record, sense: int, lengths: Lengths, Cb: float) -> float:
    """Mo in any sense, with the load at the shear centre."""
    if sense < TOES:
        flexibility = buckling.flexural_flexibility(section.I_lateral, lengths.ley)
        twist = buckling.twist_stiffness(section.J_avg, section.Iw_lateral, lengths.lez)
    else:
        flexibility = buckling.flexural_flexibility(section.I1_avg, lengths.lex)
        twist = buckling.twist_stiffness(section.J_avg, section.net_Iw, lengths.lez)
    return buckling.elastic_moment(Cb, flexibility, twist, 0.5 * section.bending[sense].beta)
