"""Section capacity in compression and tension, without holes: 6.2, Table 6.3.3(1) and 7.2."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.section_plates import (
    BOX,
    CHANNEL,
    CHS,
    RHS,
    ROLLED_I,
    by_residual_stress,
    clear_flange_width,
    clear_web_depth,
    has_two_webs,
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
    """A CHS's wall is its `flange`; its `web` has no plates."""

    flange: EffectiveWidth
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
def effective_plates(section: Record) -> tuple[EffectiveWidth, EffectiveWidth]:
    """The flanges and the webs, with cases 1 and 2 of Table 6.2.4. Both take the flanges' fy."""
    outstand = by_residual_stress(section, 16.0, 15.0, 14.0)
    supported = by_residual_stress(section, 45.0, 40.0, 35.0)
    if has_two_webs(section):
        flanges, webs, flange_limit = 2, 2, supported
    else:
        flanges, webs, flange_limit = 2 if section.form == CHANNEL else 4, 1, outstand
    return (
        effective_width(flanges, clear_flange_width(section), section.tf, section.fy, flange_limit),
        effective_width(webs, clear_web_depth(section), section.tw, section.fy, supported),
    )


@clause
def ineffective_area(width: EffectiveWidth) -> float:
    return width.plates * (width.b - width.be) * width.t


@clause
def section_constant(section: Record, kf: float) -> float:
    """αb, Table 6.3.3(1). Hollow sections are cold-formed and not stress relieved."""
    thick = section.tf > 40.0
    if section.form == CHS or section.form == RHS:
        return -0.5
    if section.form == BOX:
        return 0.0
    if section.form == CHANNEL:
        return 0.5 if kf >= 1.0 else 1.0
    if section.form == ROLLED_I:
        return 1.0 if thick else 0.0
    if section.flame_cut and kf >= 1.0:
        return 0.0
    return 1.0 if thick else 0.5


@routine
def compression(section: Record) -> Compression:
    """Ns of Eq. 6.2.1, with kf of 6.2.2. Subtracting what is lost leaves kf exactly 1 when nothing is."""
    if section.form == CHS:
        flange = effective_diameter(section.d, section.tf, section.fy)
        web = EffectiveWidth(0, 0.0, 0.0, 0.0, math.inf, 0.0)
        lost = math.pi * ineffective_area(flange)
    else:
        flange, web = effective_plates(section)
        lost = ineffective_area(flange) + ineffective_area(web)
    Ae = max(section.Ag - lost, 0.0)
    kf = Ae / section.Ag
    fy = least_yield_stress(section)
    return Compression(flange, web, Ae, kf, fy, kf * section.Ag * fy, section_constant(section, kf))


@clause
def tension(section: Record) -> Tension:
    """Nt, the lesser of Eq. 7.2.1 and Eq. 7.2.2, with An = Ag and kte = 1."""
    fy = least_yield_stress(section)
    yielding = section.Ag * fy
    fracture = 0.85 * section.Ag * section.fu
    return Tension(fy, yielding, fracture, min(yielding, fracture))
