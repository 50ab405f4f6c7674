"""Probable capacities in bending: C6.5.2.3 and C6.5.4, by NZS 3404 section 5."""

from steelsieve.kernels.c6.axial import ONE_HINGE
from steelsieve.kernels.c6.records import BARE, BEAM, COLUMN, SOLID
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.frames.plastic import ALPHA_M_YIELDING
from steelsieve.kernels.nzs3404.section_bending import compact_modulus
from steelsieve.kernels.working import LENGTH, MOMENT, RATIO, worked


@worked("Section capacity, about x", "C6.5.2.3, 5.2", "M_sx = Z_ex * f_y", MOMENT)
def major_section(Z_ex: float, f_y: float) -> float:
    return Z_ex * f_y


@worked("Section capacity, about y", "C6.5.3, 5.2", "M_sy = Z_ey * f_y", MOMENT)
def minor_section(Z_ey: float, f_y: float) -> float:
    return Z_ey * f_y


@worked("Section capacity of an encased beam", "Eq. C6.6", "M_sx = 1.1 * S * f_y", MOMENT)
def encased_beam(S: float, f_y: float) -> float:
    return 1.1 * S * f_y


@worked("Effective length in bending", "5.6.3", "L_e = k_t * k_l * k_r * L", LENGTH)
def bending_length(k_t: float, k_l: float, k_r: float, L: float) -> float:
    return bending.effective_length(k_t, k_l, k_r, L)


@worked("Reference buckling moment", "5.6.1", "M_o", MOMENT)
def reference_moment(I_y: float, J: float, I_w: float, L_e: float, beta_x: float) -> float:
    return bending.reference_moment(I_y, J, I_w, L_e, beta_x)


@worked("Slenderness reduction factor", "5.6.1.1", "α_s = 0.6 * (sqrt((M_s / M_o)^2 + 3) - M_s / M_o)", RATIO)
def slenderness_factor(M_s: float, M_o: float) -> float:
    return bending.slenderness_factor(M_s, M_o)


@worked("Member capacity in bending", "5.6.1.1", "M_bx = min(α_m * α_s, 1) * M_sx", MOMENT)
def member_moment(alpha_m: float, alpha_s: float, M_sx: float) -> float:
    return bending.member_moment_factor(alpha_m, alpha_s) * M_sx


@worked("Greatest spacing for full restraint", "5.3.2.4", "L_max", LENGTH)
def restraint_spacing(uniform: float, gain: float, beta_m: float) -> float:
    return bending.restraint_spacing_limit(uniform, gain, beta_m)


@clause
def _spacing_suffices(m: Record) -> bool:
    if m.leb >= 0.0 or m.cantilever or m.iron or m.alpha_m < 1.0:
        return False
    beta_m = m.beta_mx if m.one_segment and not m.top_loaded else -1.0
    return bool(m.segment <= restraint_spacing(m.full_restraint_length, m.full_restraint_gain, beta_m))


@routine
def moment_capacities(m: Record) -> None:
    """Msx, Mb and Mby, and whether there is full lateral restraint. Either flange may be compressed."""
    solid = m.encasement == SOLID and not m.iron
    if solid and m.role == BEAM:
        Msx = encased_beam(compact_modulus(m.Zx, m.Sx), m.fy)
    else:
        Msx = major_section(compact_modulus(m.Zx, m.Sx) if solid else m.Zex, m.fy)
    m.Mby = minor_section(compact_modulus(m.Zy, m.Sy) if solid else m.Zey, m.fy)
    m.Ms = m.Mby if m.minor else Msx
    if m.form >= r.LACED:  # that moment is a compression in one component
        component = modified_slenderness(m.connector_spacing, m.r_single, m.kf, m.fy_axial)
        m.Mby *= column_curve(component, m.alpha_b).alpha_c
    m.Msx[0] = m.Msx[1] = m.Mb = Msx
    m.restrained = True
    held_by_concrete = m.role == COLUMN and solid
    if held_by_concrete or m.leb == 0.0 or (m.segment == 0.0 and not m.leb > 0.0) or _spacing_suffices(m):
        return
    Le = m.leb
    if not Le > 0.0:
        kt = bending.twist_factor(m.partial_ends, m.d, m.segment, max(m.tf, m.tf2), m.tw, m.webs)
        one_hinge = m.role == COLUMN and m.encasement == BARE and not (m.cantilever or m.iron)
        kl = bending.load_height_factor(m.top_loaded, m.cantilever)
        Le = bending_length(kt, kl, ONE_HINGE if one_hinge else 1.0, m.segment)
    alpha_s = slenderness_factor(Msx, reference_moment(m.Iy, m.J, m.Iw, Le, -abs(m.beta_x)) * m.E / E)
    m.Mb = member_moment(m.alpha_m, alpha_s, Msx)
    m.restrained = min(m.alpha_m, ALPHA_M_YIELDING) * alpha_s >= 1.0  # 12.6.2.2
