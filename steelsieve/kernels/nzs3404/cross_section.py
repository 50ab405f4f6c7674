"""Everything that depends on the section and grade alone, for one section or a whole catalogue."""

import math
from typing import NamedTuple

import numpy as np

from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404.section_axial import Compression, Tension, compression, tension
from steelsieve.kernels.nzs3404.section_bending import (
    ABOUT_X_BOTTOM,
    ABOUT_X_TOP,
    ABOUT_Y_TOES,
    ABOUT_Y_WEB,
    Bending,
    bending,
    deforms_in_service,
    other_element_not_compact,
)
from steelsieve.kernels.nzs3404.section_plates import (
    ANGLE,
    CHANNEL,
    CHS,
    MONO_I,
    RHS,
    Section,
    clear_flange_width,
    clear_web_depth,
    has_one_flange,
    has_two_webs,
    is_i_section,
    is_pair,
    is_solid,
)
from steelsieve.kernels.nzs3404.section_shear import Shear, Torsion, flange_shear, uniform_torsion, web_shear

IN_SCOPE, TOO_THIN, TOO_STRONG, WEB_TOO_SLENDER, TUBE_TOO_SLENDER, STEM_TOO_SLENDER = range(6)

SECTION = np.dtype(list(Section.__annotations__.items()), align=True)
CAPACITIES = np.dtype(
    [
        *((name, float) for name in ("Ae", "kf", "alpha_b", "fy_axial", "Ns", "Nt", "Vvy", "Vvx", "Tu")),
        *((name, float) for name in ("Zex", "Zey_toes", "Zey_web", "Msx", "Msy_toes", "Msy_web")),
        *((name, float) for name in ("Msx_top", "Msx_bottom")),
        *((name, float) for name in ("alternative_n", "full_restraint_length", "full_restraint_gain")),
        *((name, int) for name in ("compactness_x", "compactness_y", "scope")),
        *((name, bool) for name in ("alternative_x", "alternative_y", "passed_over_x", "passed_over_y")),
        *((name, bool) for name in ("deforms", "needs_stiffeners")),
    ],
    align=True,
)


class Alternative(NamedTuple):
    """8.1.5(a) and (b) for bending about one axis."""

    shape_allowed: bool
    all_compact: bool
    within_table_8_1: bool
    allowed: bool


class SectionSteps(NamedTuple):
    bending_x: Bending  # with the top in compression
    bending_x_bottom: Bending
    bending_y_toes: Bending
    bending_y_web: Bending
    compression: Compression
    tension: Tension
    shear_y: Shear
    shear_x: Shear
    torsion: Torsion
    alternative_x: Alternative
    alternative_y: Alternative
    alternative_n: float
    full_restraint_length: float  # at βm = -1
    full_restraint_gain: float  # for each unit of βm
    scope: int


@clause
def alternative_provisions(section: Record, steps: Bending) -> Alternative:
    """8.1.5(a) and (b). Compact is asked of every element, not only of the one that 5.2.2 selects."""
    flange, web = steps.flange, steps.web
    shape_allowed = (is_i_section(section) and not is_pair(section)) or bool(section.form == RHS)
    all_compact = flange.lambda_e <= flange.limits.lambda_ep and web.lambda_e <= web.limits.lambda_ep
    within = flange.lambda_e <= flange.limits.table_8_1 and web.lambda_e <= web.limits.table_8_1
    return Alternative(shape_allowed, all_compact, within, shape_allowed and (all_compact or within))


@clause
def alternative_compression_limit(kf: float, web_slenderness: float) -> float:
    """The greatest N*/φNs that 8.1.5(c) allows. The slenderness takes the web's own fy."""
    if kf >= 1.0:
        return 1.0
    return min(max(1.9 - web_slenderness / 45.0, 0.0), 1.0)


@clause
def unequal_flange_factor(section: Record, Zex_top: float, Zex_bottom: float) -> float:
    """The root that 5.3.2.4 adds for unequal flanges, for the worse flange in compression; otherwise 1."""
    if section.form != MONO_I:
        return 1.0
    df = section.d - (section.tf + section.tf2) / 2.0
    rho_over_Zex = min(section.Icy_share / Zex_top, (1.0 - section.Icy_share) / Zex_bottom)
    return math.sqrt(2.0 * rho_over_Zex * section.Ag * df / 2.5)


@clause
def full_restraint_length(section: Record, beta_m: float, flange_factor: float) -> float:
    """The greatest spacing of restraints by 5.3.2.4; 0 for a shape that it omits.

    For an RHS, bf and bw are read as clear widths, which give the shorter length.
    """
    if is_pair(section):
        return 0.0
    if section.form == ANGLE:
        legs = math.sqrt(section.b / section.d)
        return float((210.0 + 175.0 * beta_m) * legs * (250.0 / section.fy) * section.tw)
    if is_i_section(section) or section.form == MONO_I:
        ratio = (80.0 + 50.0 * beta_m) * flange_factor * math.sqrt(250.0 / section.fy)
    elif section.form == CHANNEL:
        ratio = (60.0 + 40.0 * beta_m) * math.sqrt(250.0 / section.fy)
    elif section.form == RHS:
        aspect = clear_flange_width(section) / clear_web_depth(section)
        ratio = (1800.0 + 1500.0 * beta_m) * aspect * (250.0 / section.fy)
    else:
        ratio = 0.0
    return float(ratio * section.ry)


@clause
def scope(section: Record, lambda_s: float, shear_y: Shear, shear_x: Shear) -> int:
    """The first limit broken: 1.1.4(a), 1.1.4(b), 5.10.1, or the range that C5.2.5 gives for a CHS."""
    thinnest = min(section.tf, section.tw, section.tf2 if section.form == MONO_I else section.tf)
    if section.form != RHS and thinnest < 3.0:
        return TOO_THIN
    if max(section.fy, section.fyw) > 450.0:
        return TOO_STRONG
    if has_one_flange(section) and shear_y.slenderness > 90.0:
        return STEM_TOO_SLENDER
    # A closed section's flanges are its webs about the minor axis.
    if max(shear_y.slenderness, shear_x.slenderness if has_two_webs(section) else 0.0) > 180.0:
        return WEB_TOO_SLENDER
    if section.form == CHS and lambda_s > 450.0:
        return TUBE_TOO_SLENDER
    return IN_SCOPE


@clause
def needs_stiffeners(section: Record, steps: SectionSteps) -> bool:
    """Only 5.10.1.1 bars the section, and stiffening its webs would lift that."""
    flanges_too = has_two_webs(section) and steps.shear_x.slenderness > 180.0
    can_be_stiffened = section.form != RHS and not is_solid(section) and not flanges_too
    return steps.scope == WEB_TOO_SLENDER and can_be_stiffened


@routine
def cross_section(section: Record) -> SectionSteps:
    """Every section-level clause, with its working. Capacities are nominal."""
    about_x, about_y_toes = bending(section, ABOUT_X_TOP), bending(section, ABOUT_Y_TOES)
    about_x_bottom = bending(section, ABOUT_X_BOTTOM)
    flange_factor = unequal_flange_factor(section, about_x.Ze, about_x_bottom.Ze)
    restraint_spacing = full_restraint_length(section, -1.0, flange_factor)
    squash = compression(section)
    shear_y, shear_x = web_shear(section), flange_shear(section)
    return SectionSteps(
        about_x,
        about_x_bottom,
        about_y_toes,
        bending(section, ABOUT_Y_WEB),
        squash,
        tension(section),
        shear_y,
        shear_x,
        uniform_torsion(section, shear_y, shear_x),
        alternative_provisions(section, about_x),
        alternative_provisions(section, about_y_toes),
        alternative_compression_limit(squash.kf, shear_y.slenderness),
        restraint_spacing,
        full_restraint_length(section, 0.0, flange_factor) - restraint_spacing,
        scope(section, about_x.lambda_s, shear_y, shear_x),
    )


@kernel
def section_capacities(sections: Records, capacities: Records) -> None:
    """Fill an array of CAPACITIES from an array of SECTION."""
    for row in range(len(sections)):
        steps = cross_section(sections[row])
        x, toes, web, squash = steps.bending_x, steps.bending_y_toes, steps.bending_y_web, steps.compression
        bottom, out = steps.bending_x_bottom, capacities[row]
        out.Ae, out.kf, out.alpha_b, out.fy_axial = squash.Ae, squash.kf, squash.alpha_b, squash.fy
        out.Ns, out.Nt = squash.Ns, steps.tension.Nt
        out.Vvy, out.Vvx, out.Tu = steps.shear_y.Vv, steps.shear_x.Vv, steps.torsion.Tu
        out.Zex, out.Zey_toes, out.Zey_web = min(x.Ze, bottom.Ze), toes.Ze, web.Ze
        out.Msx, out.Msy_toes, out.Msy_web = min(x.Ms, bottom.Ms), toes.Ms, web.Ms
        out.Msx_top, out.Msx_bottom = x.Ms, bottom.Ms
        out.compactness_x = max(x.compactness, bottom.compactness)
        out.compactness_y = max(toes.compactness, web.compactness)
        out.alternative_x, out.alternative_y = steps.alternative_x.allowed, steps.alternative_y.allowed
        out.alternative_n = steps.alternative_n
        out.full_restraint_length = steps.full_restraint_length
        out.full_restraint_gain = steps.full_restraint_gain
        out.scope, out.needs_stiffeners = steps.scope, needs_stiffeners(sections[row], steps)
        out.passed_over_x = other_element_not_compact(x) or other_element_not_compact(bottom)
        out.passed_over_y = other_element_not_compact(toes)
        out.deforms = deforms_in_service(x) or deforms_in_service(bottom) or deforms_in_service(web)
