"""Section capacity in compression and tension, without holes: 6.2, Table 6.3.3(1) and 7.2."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.section_plates import (
    BOX,
    CHS,
    MONO_I,
    RHS,
    ROLLED_I,
    WELDED_I,
    bottom_outstand,
    by_residual_stress,
    clear_flange_width,
    clear_web_depth,
    has_flanges_to_one_side,
    has_one_flange,
    has_two_webs,
    is_solid,
    net_area,
    plate_slenderness,
    tube_slenderness,
)


class EffectiveWidth(NamedTuple):
    """`plates` like elements of clear width b. For a CHS's wall, b and be are do and de."""

    plates: int
    b: float
    t: float
    lambda_e: float
    lambda_ey: float
    be: float


class Compression(NamedTuple):
    """A CHS's wall is its `flange`; its `web` has no plates. `bottom` has plates only if flanges differ."""

    flange: EffectiveWidth
    bottom: EffectiveWidth
    web: EffectiveWidth
    Ae: float
    kf: float
    fy: float
    Ns: float
    alpha_b: float


class Tension(NamedTuple):
    fy: float
    yielding: float
    fracture: float
    Nt: float


@clause
def least_yield_stress(section: Record) -> float:
    """fy of 6.2.1.1 and 7.2.1. The weighted average that they also allow is not used."""
    return float(min(section.fy, section.fyw))


@clause
def effective_width(plates: int, b: float, t: float, fy: float, lambda_ey: float) -> EffectiveWidth:
    """6.2.4.2."""
    lambda_e = plate_slenderness(b, t, fy)
    return EffectiveWidth(plates, b, t, lambda_e, lambda_ey, b * min(lambda_ey / lambda_e, 1.0))


@clause
def effective_diameter(do: float, t: float, fy: float) -> EffectiveWidth:
    """6.2.4.4, with case 3 of Table 6.2.4."""
    lambda_e, lambda_ey = tube_slenderness(do, t, fy), 82.0
    ratio = lambda_ey / lambda_e
    return EffectiveWidth(1, do, t, lambda_e, lambda_ey, do * min(1.0, math.sqrt(ratio), (3.0 * ratio) ** 2))


@clause
def no_plates() -> EffectiveWidth:
    return EffectiveWidth(0, 0.0, 0.0, 0.0, math.inf, 0.0)


@clause
def effective_plates(section: Record) -> tuple[EffectiveWidth, EffectiveWidth, EffectiveWidth]:
    """Flanges, an unequal bottom flange and webs, by Table 6.2.4 cases 1 and 2. All take the flanges' fy."""
    outstand = by_residual_stress(section, 16.0, 15.0, 14.0)
    supported = by_residual_stress(section, 45.0, 40.0, 35.0)
    if has_two_webs(section):
        flanges, webs, flange_limit = 2, 2, supported
    else:
        webs, flange_limit = int(section.components), outstand
        like_flanges = 1 if has_one_flange(section) or section.form == MONO_I else 2
        flanges = webs * like_flanges * (1 if has_flanges_to_one_side(section) else 2)
    bottom = no_plates()
    if section.form == MONO_I:
        bottom = effective_width(2, bottom_outstand(section), section.tf2, section.fy, outstand)
    web_limit = outstand if has_one_flange(section) else supported
    return (
        effective_width(flanges, clear_flange_width(section), section.tf, section.fy, flange_limit),
        bottom,
        effective_width(webs, clear_web_depth(section), section.tw, section.fy, web_limit),
    )


@clause
def ineffective_area(width: EffectiveWidth) -> float:
    return width.plates * (width.b - width.be) * width.t


@clause
def section_constant(section: Record, kf: float) -> float:
    """αb, Table 6.3.3(1). Hollow sections are cold-formed and not stress relieved.

    Bars and taper-flange beams are not in the table, and take the row of tees, angles and channels.
    """
    thick = section.tf > 40.0 or (section.form == MONO_I and section.tf2 > 40.0)
    if section.form == CHS or section.form == RHS:
        return -0.5
    if section.form == BOX:
        return 0.0
    if section.form == ROLLED_I:
        return 1.0 if thick else 0.0
    if section.form != WELDED_I and section.form != MONO_I:
        return 0.5 if kf >= 1.0 else 1.0
    if section.flame_cut and kf >= 1.0:
        return 0.0
    return 1.0 if thick else 0.5


@routine
def compression(section: Record) -> Compression:
    """Ns of Eq. 6.2.1, with kf of 6.2.2. Subtracting what is lost leaves kf exactly 1 when nothing is."""
    flange = bottom = web = no_plates()
    lost = 0.0
    if section.form == CHS:
        flange = effective_diameter(section.d, section.tf, section.fy)
        lost = math.pi * ineffective_area(flange)
    elif not is_solid(section):
        flange, bottom, web = effective_plates(section)
        lost = ineffective_area(flange) + ineffective_area(bottom) + ineffective_area(web)
    Ae = max(section.Ag - lost, 0.0)
    kf = Ae / section.Ag
    fy = least_yield_stress(section)
    return Compression(
        flange, bottom, web, Ae, kf, fy, kf * net_area(section) * fy, section_constant(section, kf)
    )


@clause
def tension(section: Record) -> Tension:
    """Nt, the lesser of Eq. 7.2.1 and Eq. 7.2.2, with no holes and kte = 1."""
    fy = least_yield_stress(section)
    yielding = section.Ag * fy
    fracture = 0.85 * net_area(section) * section.fu
    return Tension(fy, yielding, fracture, min(yielding, fracture))
