"""What depends on the section alone: its capacities with no overall buckling, by either method.

`widths` is None under the Direct Strength Method, so that none of the effective width code is compiled.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from steelsieve.kernels.asnzs4600 import constants, holes, shear, strength, tubes
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.distortional import Number
from steelsieve.kernels.asnzs4600.effective.elements import AT_COMPRESSION_FIBRE, FIRST_YIELD, FULL_FLANGE_K
from steelsieve.kernels.asnzs4600.effective.section import effective_area, effective_modulus
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, kernel, routine
from steelsieve.kernels.thin_walled.outline import COMPRESSION, TOES, TOES_2, TOP, TOP_1, toward_compression

# A Zed whose flanges differ by no more than this, so that it nests, is treated as point-symmetric.
_NESTING_FLANGES = 0.10


class Widths(NamedTuple):
    shapes: NDArray[Any]
    plates: NDArray[Any]


@routine
def modulus_at(section: Record, direction: int, f: float, rule: int, widths: Widths) -> float:
    keep_apart()
    nx, ny = toward_compression(direction, section.theta)
    return float(effective_modulus(widths.shapes[section.index], widths.plates, nx, ny, f, rule).Ze)


@clause
def _resolve_moments(section: Record) -> None:
    """A skew section bends about its principal axes, unless it is held in the plane of its web."""
    cosine, sine = math.cos(section.theta), abs(math.sin(section.theta))
    section.xx, section.yx = (1.0, 0.0) if section.held else (cosine, sine)
    section.xy, section.yy = sine, cosine
    for sense in range(r.SENSES):
        section.bending[sense].direction = sense if section.held and sense < TOES else TOP_1 + sense


@clause
def lateral_inertia(I1: Number, I2: Number, Ix: Number) -> Number:
    """Against lateral buckling, under moment about x: I2, unless that is the major axis of a skew section."""
    return np.minimum(I2, I1 * I2 / Ix)


@clause
def _overall_properties(section: Record) -> None:
    section.Ix_avg = holes.averaged(section, section.Ix, section.net_Ix)
    section.I1_avg = holes.averaged(section, section.I1, section.net_I1)
    section.I2_avg = holes.averaged(section, section.I2, section.net_I2)
    section.J_avg = holes.averaged(section, section.J, section.net_J)
    x0, y0 = (
        holes.averaged(section, section.x0, section.net_x0),
        holes.averaged(section, section.y0, section.net_y0),
    )
    area = holes.averaged(section, section.Ag, section.net_Ag)
    section.ro_squared = (section.I1_avg + section.I2_avg) / area + x0 * x0 + y0 * y0
    section.x_share, section.y_share = x0 * x0 / section.ro_squared, y0 * y0 / section.ro_squared
    section.I_lateral, section.Iw_lateral = section.I2_avg, section.net_Iw
    if section.held and section.theta != 0.0:
        section.I_lateral = lateral_inertia(section.I1_avg, section.I2_avg, section.Ix_avg)
    if section.held and section.form == r.ZED:  # the equivalent channel, D2.1.1.2
        section.I_lateral = holes.averaged(section, section.Iy_channel, section.net_Iy_channel)
        section.Iw_lateral = section.net_Iw_channel
    rise = section.y0 * math.cos(section.theta) + section.x0 * math.sin(section.theta)
    height = section.Ix / section.Zc[TOP] - rise
    section.load_height, section.load_depth = max(height, 0.0), max(-height, 0.0)
    slack = _NESTING_FLANGES * max(section.b1, section.b2) if section.form == r.ZED else 0.0
    alike = abs(section.b1 - section.b2) <= slack
    section.monosymmetric = not (section.form <= r.PAIR and alike) and section.form != r.TUBE


@clause
def _monosymmetry(section: Record, direction: int) -> float:
    """Cs β. The catalogue's is for the principal axes, and a held section is bent about both at once."""
    if direction >= TOP_1 or section.theta == 0.0:
        return float(section.beta[direction])
    about_1 = math.cos(section.theta) * section.I1 * section.beta[TOP_1 + direction]
    about_2 = math.sin(section.theta) * section.I2 * section.beta[TOES_2 + direction]
    return float((about_1 + about_2) / section.Ix)


@clause
def _elastic_stresses(section: Record, load: int) -> tuple[float, float]:
    """fol and fod, with any holes."""
    fol, fod = section.fol[load], section.fod[load]
    if section.hole_depth > 0.0:
        return min(fol, holes.strip_stress(section, load)), fod * holes.distortional_loss(section, load)
    return fol, fod


@clause
def _bend_directly(section: Record, out: Record) -> None:
    """7.2.2."""
    out.My = section.fy * min(section.Zc[out.direction], section.Zt[out.direction])
    out.Mynet = min(section.fy * section.net_Z[out.direction], out.My) if section.hole_depth > 0.0 else out.My
    reserve = section.reserve and section.hole_depth == 0.0
    out.Mp = max(section.fy * section.S[out.direction], out.My) if reserve else out.My
    out.local_reserve = dsm.section_reserve(out.My, out.Mp, out.Mol, dsm.LOCAL_LIMIT)
    braced = min(dsm.local_strength(out.My, out.Mol), out.Mynet)
    out.Ms_yield, out.Ms, out.phi_s = braced, braced + out.local_reserve, section.phi_b
    out.M_sheeted = min(section.Ze[out.direction] * section.fy, braced)
    if out.fod == math.inf:
        return
    out.Mbd = dsm.holed_distortional_moment(out.My, out.Mynet, out.Mod)
    out.Mbd += dsm.section_reserve(out.My, out.Mp, out.Mod, dsm.DISTORTIONAL_LIMIT_M)


@clause
def _bend_effectively(section: Record, out: Record, widths: Widths) -> None:
    """3.3.2 and 3.3.3.3."""
    direction, fy = out.direction, section.fy
    out.My = out.Mynet = out.Mp = fy * section.Zc[direction]
    out.Ms = out.Ms_yield = out.M_sheeted = fy * modulus_at(section, direction, fy, FIRST_YIELD, widths)
    fc, Zc = strength.flange_distortion_stress(fy, out.fod), section.Zc[direction]
    if section.reserve and section.hole_depth == 0.0 and fc >= fy:  # 3.3.2.3(a)
        out.Ms = max(out.Ms, section.Ms_reserve[direction])
    out.phi_s = constants.PHI_STIFFENED_SECTION if section.stiffened[direction] else constants.PHI_BENDING
    if out.fod == math.inf:
        return
    if section.k_phi_negative[direction]:
        Zc = modulus_at(section, direction, fc, FULL_FLANGE_K, widths)
    out.Mbd = Zc * fc
    if section.form > r.PAIR:  # either kind of distortion could be the one that fod belongs to
        fc = strength.web_distortion_stress(fy, out.fod)
        out.Mbd = min(out.Mbd, fc * modulus_at(section, direction, fc, AT_COMPRESSION_FIBRE, widths))


@routine
def _bend(section: Record, sense: int, widths: Widths | None) -> None:
    keep_apart()
    out = section.bending[sense]
    direction = out.direction
    out.fol, out.fod = _elastic_stresses(section, direction)
    out.Mol, out.Mod = out.fol * section.Zc[direction], out.fod * section.Zc[direction]
    out.Mt, out.Mbd = section.fy * section.Zt[direction], math.inf
    out.beta = _monosymmetry(section, direction) if section.monosymmetric or sense >= TOES else 0.0
    if section.form == r.TUBE:
        out.Ms = tubes.tube_moment(section.d, section.t, section.fy, section.Zc[TOP])
        out.Ms_yield = out.My = out.Mynet = out.Mp = out.Ms
        out.phi_s = constants.PHI_STIFFENED_SECTION
    elif widths is None:
        _bend_directly(section, out)
    else:
        _bend_effectively(section, out, widths)
        if section.large_holes and not (
            section.holes_allowed if sense < TOES else holes.spaced_for_compression(section)
        ):
            out.Ms = math.nan
    if not (out.Ms > 0.0 and out.Mbd > 0.0):
        section.lacks |= 1 << sense


@routine
def _compress(section: Record, widths: Widths | None) -> None:
    Ag, fy = section.Ag, section.fy
    section.fol_axial, section.fod_axial = _elastic_stresses(section, COMPRESSION)
    if section.form == r.TUBE:
        section.Ns, section.Ncd = fy * tubes.tube_area(section.d, section.t, fy, Ag, math.inf).Ae, math.inf
    elif widths is None:
        Nynet = section.net_Ag * fy
        section.Ncd = dsm.holed_distortional_compression(Ag * fy, Nynet, Ag * section.fod_axial)
        section.Ns = min(dsm.local_strength(Ag * fy, Ag * section.fol_axial), Nynet, section.Ncd)
    else:
        section.Ncd = Ag * strength.distortional_stress_limit(fy, section.fod_axial)
        section.Ns = min(fy * effective_area(widths.shapes[section.index], widths.plates, fy).Ae, section.Ncd)
        if section.large_holes and not holes.spaced_for_compression(section):
            section.Ns = math.nan
    if section.fod_axial == math.inf:  # 7.1.3: a mode that does not exist is ignored
        section.Ncd = math.inf
    if not (section.Ns > 0.0 and section.Ncd > 0.0):
        section.lacks |= r.COMPRESSES


@routine
def _shear(section: Record, direct: bool) -> None:
    d1, t, fy, a = section.d1, section.t, section.fy, section.stiffener_spacing
    section.kv_used, section.qs = (
        shear.stiffened_coefficient(a, d1) if section.web_stiffened else section.kv,
        1.0,
    )
    if section.form == r.TUBE:
        section.Vvy = section.Vvx = tubes.SHEAR_AREA * section.Ag * tubes.tube_shear_stress(section.d, t, fy)
        return
    if section.large_holes:
        section.qs = shear.hole_shear_factor(d1, t, section.hole_depth, section.hole_length == 0.0)
        section.qs = section.qs if section.holes_allowed else math.nan
    if direct:
        tension_field = section.web_stiffened and a <= shear.TENSION_FIELD_SPACING * d1
        web = shear.direct_shear(d1, t, fy, section.kv_used, tension_field)
        flange = shear.direct_shear(section.d1_x, t, fy, section.kv_x, False)
    else:
        web, flange = (
            shear.web_shear(d1, t, fy, section.kv_used),
            shear.web_shear(section.d1_x, t, fy, section.kv_x),
        )
    section.Vvy = section.qs * section.webs * section.web_slope * web
    section.Vvx = section.webs_x * section.web_slope_x * flange
    section.lacks |= (0 if section.Vvy > 0.0 else r.SHEARS_Y) | (0 if section.Vvx > 0.0 else r.SHEARS_X)


@clause
def _slender_webs(section: Record) -> int:
    """The kinds of bending in which a web is beyond 2.1.3.4 and Table 7.1."""
    deep = section.d1 > shear.STIFFENED_WEB_LIMIT * section.t if section.web_stiffened else section.deep_web
    return (r.BENDS_X if deep else 0) | (r.BENDS_Y if section.wide_web else 0)


@kernel
def complete_sections(sections: Records, widths: Widths | None) -> None:
    direct = widths is None
    for index in range(len(sections)):
        section = sections[index]
        tube, d1, t = section.form == r.TUBE, section.d1, section.t
        section.large_holes = holes.are_large(section)
        section.holes_allowed = holes.within_web_limits(section)
        section.web_stiffened = section.form <= r.PAIR and not section.large_holes
        section.web_stiffened &= shear.stiffeners_count(section.stiffener_spacing, d1, t)
        section.web_too_slender = _slender_webs(section)
        rational = direct and not tube and not section.prequalified
        section.phi_c = constants.PHI_RATIONAL if rational else constants.PHI_COMPRESSION
        rational = rational or (direct and section.web_too_slender != 0)
        section.phi_b = constants.PHI_RATIONAL if rational else constants.PHI_BENDING
        section.phi_v = constants.PHI_RATIONAL if rational or tube else constants.PHI_SHEAR
        section.lacks = 0 if section.net_Ag > 0.0 else -1  # holes in a shape with no rule for them
        _resolve_moments(section)
        _overall_properties(section)
        for sense in range(r.SENSES):
            _bend(section, sense, widths)
        _compress(section, widths)
        _shear(section, direct)
        if section.theta != 0.0 and section.lacks & (r.BENDS_X | r.BENDS_Y):
            section.lacks |= r.BENDS_Y if section.held else r.BENDS_X | r.BENDS_Y
