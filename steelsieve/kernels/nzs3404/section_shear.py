"""Shear capacity without stiffeners, 5.11.2 to 5.11.5.1, and uniform torsion, C8.5.5.1(a)."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.section_axial import least_yield_stress
from steelsieve.kernels.nzs3404.section_plates import (
    ANGLE,
    CHS,
    MONO_I,
    RECTANGLE,
    WELDED_I,
    clear_flange_width,
    clear_web_depth,
    has_one_flange,
    has_two_webs,
    is_solid,
    net_area,
    plate_slenderness,
)

UNIFORM, CIRCULAR, PARABOLIC = 1.0, 4.0 / 3.0, 1.5  # greatest over average shear stress


class Shear(NamedTuple):
    """For a CHS, Aw is the gross area and `slenderness` is 0, as 5.11.4.2 has no buckling rule.

    Where one plate stands for the section, `share` is the part of the force that it carries.
    """

    fy: float
    Aw: float
    Vw: float
    slenderness: float
    alpha_v: float
    Vvu: float
    stress_ratio: float
    share: float
    Vv: float


class Torsion(NamedTuple):
    fy: float
    C: float
    alpha_v: float
    Tu: float


@clause
def shear_buckling_factor(slenderness: float) -> float:
    """αv of 5.11.5.1; 1 for the stocky web of 5.11.2.2."""
    return min((82.0 / slenderness) ** 2, 1.0)


@clause
def non_uniform_shear(Vvu: float, stress_ratio: float) -> float:
    """Vvn, 5.11.3."""
    return min(2.0 * Vvu / (0.9 + stress_ratio), Vvu)


@routine
def plate_shear(Aw: float, dp: float, t: float, fy: float, stress_ratio: float, share: float) -> Shear:
    """Vv of flat plates of total area Aw, from Vw of 5.11.4.1."""
    Vw = 0.6 * fy * Aw
    slenderness = plate_slenderness(dp, t, fy)
    alpha_v = shear_buckling_factor(slenderness)
    Vvu = alpha_v * Vw
    Vv = non_uniform_shear(Vvu, stress_ratio) / share
    return Shear(fy, Aw, Vw, slenderness, alpha_v, Vvu, stress_ratio, share, Vv)


@clause
def tube_shear(Ag: float, fy: float) -> Shear:
    """5.11.4.2."""
    Vw = 0.36 * fy * Ag
    return Shear(fy, Ag, Vw, 0.0, 1.0, Vw, UNIFORM, 1.0, Vw)


@clause
def bar_shear(section: Record, along: float, across: float) -> Shear:
    """5.11.3 for a solid bar."""
    stress_ratio = PARABOLIC if section.form == RECTANGLE else CIRCULAR
    return plate_shear(net_area(section), along, across, section.fy, stress_ratio, 1.0)


@clause
def angle_shear(section: Record) -> Shear:
    """5.11.3 along either principal axis, from the short leg's area and the long leg's slenderness.

    Shears along x and y add in one leg. The share allows for both at once, so each can be checked alone.
    """
    Aw = (section.b - section.tw / 2.0) * section.tf
    share = math.cos(section.theta) + math.sin(section.theta)
    return plate_shear(Aw, clear_web_depth(section), section.tw, section.fy, PARABOLIC, share)


@clause
def web_stress_ratio(section: Record, Aw: float) -> float:
    """f*vm/f*va of 5.11.3, from the elastic stress at the neutral axis, where flanges are not equal."""
    if has_one_flange(section):
        return float(Aw * (section.d - section.yT) ** 2 / (2.0 * section.Ix))
    if section.form == MONO_I:
        flange = section.b * section.tf * (section.yT - section.tf / 2.0)
        return float(Aw * (flange / section.tw + max(section.yT - section.tf, 0.0) ** 2 / 2.0) / section.Ix)
    return UNIFORM


@clause
def unequal_flange_shear(section: Record) -> Shear:
    """The flanges share the force as they share Iy, and the first to reach its capacity governs."""
    b, tf, b2, tf2, share = section.b, section.tf, section.b2, section.tf2, section.Icy_share
    top = plate_shear(b * tf, b, tf, section.fy, PARABOLIC, share)
    bottom = plate_shear(b2 * tf2, b2, tf2, section.fy, PARABOLIC, 1.0 - share)
    return top if top.Vv <= bottom.Vv else bottom


@routine
def web_shear(section: Record) -> Shear:
    """Along the web. A rolled web counts over the whole depth; any other, between the flanges."""
    if section.form == CHS:
        return tube_shear(section.Ag, section.fy)
    if is_solid(section):
        return bar_shear(section, section.d, section.b)
    if section.form == ANGLE:
        return angle_shear(section)
    d1 = clear_web_depth(section)
    if has_two_webs(section):
        Aw = 2.0 * d1 * section.tw
    elif section.form == WELDED_I or section.form == MONO_I:
        Aw = section.components * d1 * section.tw
    else:
        Aw = section.components * section.d * section.tw
    return plate_shear(Aw, d1, section.tw, section.fyw, web_stress_ratio(section, Aw), 1.0)


@routine
def flange_shear(section: Record) -> Shear:
    """Along the flanges. Those of an open section are rectangles, so 5.11.3 applies."""
    if section.form == CHS:
        return tube_shear(section.Ag, section.fy)
    if is_solid(section):
        return bar_shear(section, section.b, section.d)
    if section.form == ANGLE:
        return angle_shear(section)
    if section.form == MONO_I:
        return unequal_flange_shear(section)
    if has_two_webs(section):
        width, stress_ratio = clear_flange_width(section), UNIFORM
    else:
        width, stress_ratio = section.b, PARABOLIC
    flanges = section.components * (1.0 if has_one_flange(section) else 2.0)
    return plate_shear(flanges * width * section.tf, width, section.tf, section.fy, stress_ratio, 1.0)


@clause
def uniform_torsion(section: Record, along_web: Shear, along_flanges: Shear) -> Torsion:
    """The torque at an elastic shear stress of 0.6 fy, C8.5.5.1(a).

    The commentary offers this for stocky closed sections only. Torque shears a wall just as a force
    does, so a wall that buckles in shear takes its αv here too.
    """
    fy = least_yield_stress(section)
    alpha_v = min(along_web.alpha_v, along_flanges.alpha_v) if has_two_webs(section) else 1.0
    return Torsion(fy, section.C, alpha_v, alpha_v * 0.6 * fy * section.C)
