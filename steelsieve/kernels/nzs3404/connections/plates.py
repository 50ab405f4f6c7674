"""Cleats and gussets by sections 5 to 8 (9.1.9), and webs under a concentrated force."""

import math

from steelsieve.kernels.jit import clause
from steelsieve.kernels.nzs3404.bending import lateral_buckling, member_moment_factor
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.constants import PHI, E
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness
from steelsieve.kernels.nzs3404.section_shear import non_uniform_shear, shear_buckling_factor
from steelsieve.kernels.working import LENGTH, MOMENT, RATIO, STRESS, worked

COMPONENT_ALPHA_B = 0.5  # 9.1.9.2, 5.13.4
TIP_LOAD_ALPHA_M = 1.25  # Table 5.6.2
DISPERSION = 2.5  # through a flange, 5.13.1
STIFFENER_OUTSTAND = 15.0  # thicknesses at fy = 250, 5.14.3
DUCTILE_OUTSTAND = 8.0  # likewise, opposite a beam of category 1 or 2, 12.9.5.3.1
STIFFENED_PANEL, PLAIN_PANEL, LOOSE_DOUBLER = 125.0, 82.0, 0.25  # C3 and k1, 12.9.5.3.3


@worked("Shear capacity", "5.11", "φV_v = 0.9 * α_v * 0.6 * f_y * d * t * min(1, 2 / (0.9 + ρ))")
def shear_yield(alpha_v: float, f_y: float, d: float, t: float, rho: float) -> float:
    """ρ is the greatest shear stress over the average."""
    return PHI * non_uniform_shear(alpha_v * 0.6 * f_y * d * t, rho)


@clause
def flat_shear(f_y: float, d: float, t: float, rho: float) -> float:
    return shear_yield(shear_buckling_factor(plate_slenderness(d, t, f_y)), f_y, d, t, rho)


@worked("Moment capacity", "5.2", "φM_s = 0.9 * f_y * t * d^2 / 4", MOMENT)
def flat_moment(f_y: float, t: float, d: float) -> float:
    """Of a rectangle d deep, whose plastic modulus is 1.5 Z."""
    return PHI * f_y * t * d * d / 4.0


@worked("Moment capacity at the holes", "5.2.7", "φM_n = 0.9 * 0.85 * f_u * S_n", MOMENT)
def net_moment(f_u: float, S_n: float) -> float:
    return PHI * 0.85 * f_u * S_n


@worked("Yield capacity", "7.2.1", "φN_y = 0.9 * b * t * f_y")
def flat_yield(b: float, t: float, f_y: float) -> float:
    return PHI * b * t * f_y


@worked("Tension capacity", "7.2.1", "φN_t = 0.9 * min(A_g * f_y, 0.85 * k_te * A_n * f_u)")
def net_tension(A_g: float, f_y: float, k_te: float, A_n: float, f_u: float) -> float:
    return PHI * min(A_g * f_y, 0.85 * k_te * A_n * f_u)


@worked("Axial force with moment", "8.3.2", "u = N / φN + M / φM", RATIO)
def axial_with_moment(N: float, phiN: float, M: float, phiM: float) -> float:
    return N / phiN + M / phiM


@worked("Lateral buckling factor, αm αs", "5.6", "α", RATIO)
def flat_lateral_factor(f_y: float, t: float, d: float, L_e: float) -> float:
    """Of a cantilever plate with a load at its tip."""
    Ms, Iy = f_y * t * d * d / 4.0, d * t * t * t / 12.0
    return member_moment_factor(TIP_LOAD_ALPHA_M, lateral_buckling(Ms, Iy, 4.0 * Iy, 0.0, L_e).alpha_s)


@worked("Slenderness", "6.3.3", "λ_n = L_e / r * sqrt(f_y / 250)", RATIO)
def strut_slenderness(L_e: float, r: float, f_y: float) -> float:
    return modified_slenderness(L_e, r, 1.0, f_y)


@worked("Slenderness factor, with αb = 0.5", "6.3.3", "α_c", RATIO)
def strut_factor(lambda_n: float) -> float:
    return column_curve(lambda_n, COMPONENT_ALPHA_B).alpha_c


@worked("Compression capacity", "6.3.3", "φN_c = 0.9 * α_c * A * f_y")
def strut_capacity(alpha_c: float, A: float, f_y: float) -> float:
    return PHI * alpha_c * A * f_y


@clause
def strut(A: float, r: float, L_e: float, f_y: float) -> float:
    return strut_capacity(strut_factor(strut_slenderness(L_e, r, f_y)), A, f_y)


@clause
def flat_radius(t: float) -> float:
    return t / math.sqrt(12.0)


@worked("Elastic buckling load", "4.8.2", "N_om = π^2 * 205000 * b * t^3 / (12 * L_e^2)")
def flat_euler_load(b: float, t: float, L_e: float) -> float:
    return math.pi**2 * E * b * t * t * t / (12.0 * L_e * L_e)


@worked("Web bearing yield capacity", "5.13.3", "φR_by = 0.9 * 1.25 * b_bf * t_w * f_y")
def web_bearing_yield(b_bf: float, t_w: float, f_y: float) -> float:
    return PHI * 1.25 * b_bf * t_w * f_y


@worked("Loaded width", "5.13.1", "b = b_s + s + min(s, b_d)", LENGTH)
def dispersed(b_s: float, s: float, b_d: float) -> float:
    """A width b_s that spreads by s each way, but for b_d at most towards the member's end."""
    return b_s + s + min(s, b_d)


@worked("Flange capacity", "12.9.5.3.1", "φR_f = f_yc * (t_fc / 0.54)^2")
def flange_pull(f_yc: float, t_fc: float) -> float:
    """Eq. 12.9.5.3(2) with note 2, solved for the force on an unstiffened flange."""
    return f_yc * (t_fc / 0.54) ** 2


@worked("Web capacity opposite a yielding flange", "12.9.5.3.1", "φR_w = b * t_wc * f_yc")
def web_push(b: float, t_wc: float, f_yc: float) -> float:
    """Eq. 12.9.5.3(1) with note 2, solved for the force. b is its divisor."""
    return b * t_wc * f_yc


@worked("Panel yield stress", "12.9.5.3.2", "f_yp = (t_wc * f_yc + t_p * f_yd) / (t_wc + t_p)", STRESS)
def panel_yield(t_wc: float, f_yc: float, t_p: float, f_yd: float) -> float:
    return (t_wc * f_yc + t_p * f_yd) / (t_wc + t_p)


@worked("Factor for the column's compression", "12.9.5.3.2", "η = min(1, sqrt(1.15 - n^2))", RATIO)
def panel_axial_factor(n: float) -> float:
    return min(1.0, math.sqrt(max(1.15 - n * n, 0.0)))


@worked(
    "Panel zone capacity",
    "12.9.5.3.2",
    "φV_c = 0.9 * 0.6 * f_yp * d_c * t * η * (1 + 3 * b_c * t_fc^2 / (d_b * d_c * t))",
)
def panel_shear(f_yp: float, d_c: float, t: float, eta: float, b_c: float, t_fc: float, d_b: float) -> float:
    """t is the web and any doubler together."""
    return PHI * 0.6 * f_yp * d_c * t * eta * (1.0 + 3.0 * b_c * t_fc * t_fc / (d_b * d_c * t))
