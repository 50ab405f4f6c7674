"""Shear capacity without stiffeners, 5.11.2 to 5.11.5.1, and uniform torsion, C8.5.5.1(a)."""

from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.section_axial import least_yield_stress
from steelsieve.kernels.nzs3404.section_plates import (
    CHS,
    WELDED_I,
    clear_flange_width,
    clear_web_depth,
    has_two_webs,
    plate_slenderness,
)

UNIFORM, PARABOLIC = 1.0, 1.5  # greatest over average shear stress


class Shear(NamedTuple):
    """For a CHS, Aw is the gross area and `slenderness` is 0, as 5.11.4.2 has no buckling rule."""

    fy: float
    Aw: float
    Vw: float
    slenderness: float
    alpha_v: float
    Vvu: float
    stress_ratio: float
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
def plate_shear(Aw: float, dp: float, t: float, fy: float, stress_ratio: float) -> Shear:
    """Vv of flat plates of total area Aw, from Vw of 5.11.4.1."""
    Vw = 0.6 * fy * Aw
    slenderness = plate_slenderness(dp, t, fy)
    alpha_v = shear_buckling_factor(slenderness)
    Vvu = alpha_v * Vw
    return Shear(fy, Aw, Vw, slenderness, alpha_v, Vvu, stress_ratio, non_uniform_shear(Vvu, stress_ratio))


@clause
def tube_shear(Ag: float, fy: float) -> Shear:
    """5.11.4.2."""
    Vw = 0.36 * fy * Ag
    return Shear(fy, Ag, Vw, 0.0, 1.0, Vw, UNIFORM, Vw)


@routine
def web_shear(section: Record) -> Shear:
    """Along the web. A rolled web counts over the whole depth; any other, between the flanges."""
    if section.form == CHS:
        return tube_shear(section.Ag, section.fy)
    d1 = clear_web_depth(section)
    if has_two_webs(section):
        Aw = 2.0 * d1 * section.tw
    elif section.form == WELDED_I:
        Aw = d1 * section.tw
    else:
        Aw = section.d * section.tw
    return plate_shear(Aw, d1, section.tw, section.fyw, UNIFORM)


@routine
def flange_shear(section: Record) -> Shear:
    """Along the flanges. Those of an open section are rectangles, so 5.11.3 applies."""
    if section.form == CHS:
        return tube_shear(section.Ag, section.fy)
    if has_two_webs(section):
        width, stress_ratio = clear_flange_width(section), UNIFORM
    else:
        width, stress_ratio = section.b, PARABOLIC
    return plate_shear(2.0 * width * section.tf, width, section.tf, section.fy, stress_ratio)


@clause
def uniform_torsion(section: Record, along_web: Shear, along_flanges: Shear) -> Torsion:
    """The torque at an elastic shear stress of 0.6 fy, C8.5.5.1(a).

    The commentary offers this for stocky closed sections only. Torque shears a wall just as a force
    does, so a wall that buckles in shear takes its αv here too.
    """
    fy = least_yield_stress(section)
    alpha_v = min(along_web.alpha_v, along_flanges.alpha_v) if has_two_webs(section) else 1.0
    return Torsion(fy, section.C, alpha_v, alpha_v * 0.6 * fy * section.C)
