"""Section moment capacity: 5.2, with the plate limits of Tables 5.2 and 8.1.

Every element's slenderness takes the flanges' fy, which is the stress that Eq. 5.2.1 works to.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.section_plates import (
    ANGLE,
    CHANNEL,
    CHS,
    MONO_I,
    RHS,
    bottom_outstand,
    by_residual_stress,
    clear_flange_width,
    clear_web_depth,
    has_one_flange,
    has_two_webs,
    is_i_section,
    is_pair,
    is_solid,
    plate_slenderness,
    tube_slenderness,
)

# The cases of Table 5.2, by its numbers. UNCOMPRESSED is an element that the table does not limit.
UNCOMPRESSED, OUTSTAND_UNIFORM, OUTSTAND_TIP, SUPPORTED_UNIFORM, SUPPORTED_BENDING, TUBE = range(6)
COMPACT, NON_COMPACT, SLENDER = range(3)
# Each sense of bending is named for the side in compression. An angle's top is the toe of its long leg, and
# its heel stands for a channel's web.
ABOUT_X_TOP, ABOUT_X_BOTTOM, ABOUT_Y_TOES, ABOUT_Y_WEB = range(4)


class Limits(NamedTuple):
    """Slenderness limits; infinite where a table sets none."""

    lambda_ep: float
    lambda_ey: float
    lambda_ed: float
    table_8_1: float


class Element(NamedTuple):
    case: int
    b: float
    t: float
    lambda_e: float
    limits: Limits


class Bending(NamedTuple):
    """`flange` and `web` are the section's own, whatever the axis. A CHS's wall is its `flange`."""

    flange: Element
    web: Element
    web_governs: bool
    lambda_s: float
    lambda_sp: float
    lambda_sy: float
    compactness: int
    Z: float
    S: float
    Zc: float
    Ze: float
    Ms: float


@clause
def element_limits(section: Record, case: int) -> Limits:
    """Tables 5.2 and 8.1.

    Table 8.1 would admit slender RHS webs and heavily welded plates, so those two entries take the
    category 3 values of Table 12.5 (55 and 35), on which its note 3 says it is based.
    """
    if case in (OUTSTAND_UNIFORM, OUTSTAND_TIP):
        lambda_ep = by_residual_stress(section, 9.0, 8.0, 8.0)
        table_8_1 = by_residual_stress(section, 10.0, 9.0, 9.0)
        if case == OUTSTAND_UNIFORM:
            return Limits(lambda_ep, by_residual_stress(section, 16.0, 15.0, 14.0), 35.0, table_8_1)
        return Limits(lambda_ep, by_residual_stress(section, 25.0, 22.0, 22.0), math.inf, table_8_1)
    if case == SUPPORTED_UNIFORM:
        lambda_ey = by_residual_stress(section, 45.0, 40.0, 35.0)
        return Limits(30.0, lambda_ey, 90.0, by_residual_stress(section, 40.0, 40.0, 35.0))
    if case == SUPPORTED_BENDING:
        if section.form == RHS:
            return Limits(45.0, 60.0, math.inf, 55.0)
        return Limits(82.0, 180.0 if is_i_section(section) else 130.0, math.inf, 82.0)
    if case == TUBE:
        return Limits(50.0, 120.0, math.inf, math.inf)
    return Limits(math.inf, math.inf, math.inf, math.inf)


@clause
def is_about_x(axis: int) -> bool:
    return axis <= ABOUT_X_BOTTOM


@clause
def angle_cases(section: Record, axis: int) -> tuple[int, int]:
    """The Table 5.2 cases of the short leg and of the long. A leg with its toe in tension has no limit.

    An unequal angle's heel lies on the short leg's side of the x-axis, so that leg is wholly compressed.
    """
    if axis == ABOUT_X_TOP:
        return UNCOMPRESSED, OUTSTAND_TIP
    if axis == ABOUT_X_BOTTOM:
        return OUTSTAND_TIP if section.d == section.b else OUTSTAND_UNIFORM, UNCOMPRESSED
    case = OUTSTAND_TIP if axis == ABOUT_Y_TOES else UNCOMPRESSED
    return case, case


@clause
def element_cases(section: Record, axis: int) -> tuple[int, int]:
    """The Table 5.2 cases of the flange and of the web. A solid bar is compact (5.2.2.3)."""
    if section.form == CHS:
        return TUBE, UNCOMPRESSED
    if is_solid(section):
        return UNCOMPRESSED, UNCOMPRESSED
    if section.form == ANGLE:
        return angle_cases(section, axis)
    if is_about_x(axis) and has_one_flange(section):
        return (OUTSTAND_UNIFORM, UNCOMPRESSED) if axis == ABOUT_X_TOP else (UNCOMPRESSED, OUTSTAND_TIP)
    if is_about_x(axis):
        return SUPPORTED_UNIFORM if has_two_webs(section) else OUTSTAND_UNIFORM, SUPPORTED_BENDING
    if is_pair(section):  # one component is wholly compressed
        return OUTSTAND_UNIFORM, OUTSTAND_UNIFORM if has_one_flange(section) else SUPPORTED_UNIFORM
    if has_two_webs(section):
        return SUPPORTED_BENDING, SUPPORTED_UNIFORM
    if section.form == CHANNEL and axis == ABOUT_Y_WEB:
        return UNCOMPRESSED, SUPPORTED_UNIFORM
    return OUTSTAND_TIP, UNCOMPRESSED


@clause
def compressed_flange(section: Record, axis: int) -> tuple[float, float]:
    """Its clear width and thickness. About y, the more slender of two unequal flanges."""
    b, t = clear_flange_width(section), float(section.tf)
    if section.form == MONO_I and axis != ABOUT_X_TOP:
        b2, t2 = bottom_outstand(section), float(section.tf2)
        if axis == ABOUT_X_BOTTOM or b2 / t2 > b / t:
            return b2, t2
    return b, t


@routine
def element(section: Record, case: int, b: float, t: float) -> Element:
    """5.2.2.1 for a plate of clear width b; 5.2.2.4 for a tube, whose width is its diameter."""
    limits = element_limits(section, case)
    if case == UNCOMPRESSED:
        return Element(case, b, t, 0.0, limits)
    if case == TUBE:
        return Element(case, section.d, t, tube_slenderness(section.d, t, section.fy), limits)
    return Element(case, b, t, plate_slenderness(b, t, section.fy), limits)


@clause
def compact_modulus(Z: float, S: float) -> float:
    """Zc, 5.2.3."""
    return min(S, 1.5 * Z)


@clause
def non_compact_modulus(Z: float, Zc: float, lambda_s: float, lambda_sp: float, lambda_sy: float) -> float:
    """Ze, 5.2.4."""
    return Z + (lambda_sy - lambda_s) / (lambda_sy - lambda_sp) * (Zc - Z)


@clause
def slender_modulus(Z: float, case: int, lambda_s: float, lambda_sy: float) -> float:
    """Ze, 5.2.5. A slender web has no rule of its own and takes that of 5.2.5.1, as C5.2.5 allows."""
    ratio = lambda_sy / lambda_s
    if case == TUBE:
        return Z * min(math.sqrt(ratio), (2.0 * ratio) ** 2)
    if case == OUTSTAND_TIP:
        return Z * ratio**2
    return Z * ratio


@routine
def bending(section: Record, axis: int) -> Bending:
    """Ms of Eq. 5.2.1, from the element that 5.2.2 selects."""
    flange_case, web_case = element_cases(section, axis)
    b, t = compressed_flange(section, axis)
    flange = element(section, flange_case, b, t)
    web = element(section, web_case, clear_web_depth(section), section.tw)
    web_governs = web.lambda_e / web.limits.lambda_ey > flange.lambda_e / flange.limits.lambda_ey
    governing = web if web_governs else flange
    lambda_s = governing.lambda_e
    lambda_sp, lambda_sy = governing.limits.lambda_ep, governing.limits.lambda_ey

    Z, S = (section.Zx, section.Sx) if is_about_x(axis) else (section.Zy, section.Sy)
    Zc = compact_modulus(Z, S)
    if lambda_s <= lambda_sp:
        compactness, Ze = COMPACT, Zc
    elif lambda_s <= lambda_sy:
        compactness, Ze = NON_COMPACT, non_compact_modulus(Z, Zc, lambda_s, lambda_sp, lambda_sy)
    else:
        compactness, Ze = SLENDER, slender_modulus(Z, governing.case, lambda_s, lambda_sy)
    Ms = section.fy * Ze
    return Bending(flange, web, web_governs, lambda_s, lambda_sp, lambda_sy, compactness, Z, S, Zc, Ze, Ms)


@clause
def other_element_not_compact(steps: Bending) -> bool:
    """5.2.2 ranks elements by their yield limits, so the one passed over may still exceed its λep."""
    other = steps.flange if steps.web_governs else steps.web
    return steps.flange.case != steps.web.case and other.lambda_e > other.limits.lambda_ep


@clause
def deforms_in_service(steps: Bending) -> bool:
    """5.2.6."""
    flange, web = steps.flange, steps.web
    return flange.lambda_e > flange.limits.lambda_ed or web.lambda_e > web.limits.lambda_ed
