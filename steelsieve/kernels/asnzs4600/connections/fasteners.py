"""Bolts (5.3), screws (5.4), power-actuated fasteners (5.5), blind rivets (5.6) and rupture (5.7).

Sheet 1 is under the head. A bolt's own capacities (5.3.5) are those of NZS 3404.
"""

import math

from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.jit import clause
from steelsieve.kernels.working import RATIO, STRESS, worked

THICKEST_SHEET = 3.0  # thicker plies are for NZS 3404
RIVET_TEAR_OUT_PHI = 0.65


@clause
def sheet_hole(d_f: float) -> float:
    """Table 5.3.1."""
    return d_f + (1.0 if d_f < 12.0 else 2.0)


@clause
def least_distances(d_f: float, d_h: float, large_hole: bool) -> tuple[float, float]:
    """From a centre to the next, and to an edge: 5.3.1, 5.4.2.2 and 5.6.2.1."""
    return (2.0 * d_f + d_h, d_f + d_h / 2.0) if large_hole else (3.0 * d_f, 1.5 * d_f)


@clause
def tear_out_phi(f_y: float, f_u: float) -> float:
    """5.2.4.3, 5.3.2 and 5.4.2.5."""
    return 0.7 if f_u / f_y >= 1.05 else 0.6


@worked("Tear-out capacity", "AS/NZS 4600 5.3.2", "φV_f = φ * t * e * f_u")
def sheet_tear_out(phi: float, t: float, e: float, f_u: float) -> float:
    """e runs from the fastener's centre to the end, or to the next hole's edge."""
    return phi * t * e * f_u


@worked("Net section capacity", "AS/NZS 4600 5.3.3", "φN_f = 0.8 * (0.9 + 0.1 * d_f / s_f) * A_n * f_u")
def bolted_net_section(d_f: float, s_f: float, A_n: float, f_u: float) -> float:
    return 0.8 * (0.9 + 0.1 * d_f / s_f) * A_n * f_u


@worked("Bearing factor", "AS/NZS 4600 5.3.4.2", "C = min(3, max(1.8, 4 - 0.1 * d_f / t))", RATIO)
def bolt_bearing_factor(d_f: float, t: float) -> float:
    return min(3.0, max(1.8, 4.0 - 0.1 * d_f / t))


@worked("Bearing capacity", "AS/NZS 4600 5.3.4.2", "φV_b = 0.6 * α * C * d_f * t * f_u")
def bolt_bearing(alpha: float, C: float, d_f: float, t: float, f_u: float) -> float:
    return 0.6 * alpha * C * d_f * t * f_u


@worked("Bearing at 6 mm", "AS/NZS 4600 5.3.4.3", "φV_b = 0.6 * (0.183 * t + 1.53) * d_f * t * f_u")
def bolt_bearing_at_6_mm(d_f: float, t: float, f_u: float) -> float:
    return 0.6 * (0.183 * t + 1.53) * d_f * t * f_u


@worked("Net section capacity", "AS/NZS 4600 5.4.2.3", "φN_t = 0.65 * k * A_n * f_u")
def screwed_net_section(k: float, A_n: float, f_u: float) -> float:
    """5.6.2.2 has the same for rivets."""
    return 0.65 * k * A_n * f_u


@clause
def single_row_factor(rows: float, d_f: float, s_f: float) -> float:
    return min(2.5 * d_f / s_f, 1.0) if rows == 1.0 else 1.0


@clause
def screw_bearing_factor(d_f: float, t: float) -> float:
    """Table 5.4.2.4."""
    return min(2.7, max(2.0, 3.3 - 0.1 * d_f / t))


@worked("Nominal tilting capacity", "AS/NZS 4600 5.4.2.4", "V_t = k * sqrt(t_2^3 * d_f) * f_u2")
def tilting(k: float, t_2: float, d_f: float, f_u2: float) -> float:
    """k is 4.2 for a screw, and 3.6 for a rivet (5.6.2.3)."""
    return k * math.sqrt(t_2 * t_2 * t_2 * d_f) * f_u2


@worked("Nominal bearing capacity", "AS/NZS 4600 5.4.2.4", "V_h = C * t * d_f * f_u")
def hole_bearing(C: float, t: float, d_f: float, f_u: float) -> float:
    return C * t * d_f * f_u


@worked(
    "Tilting and bearing together",
    "AS/NZS 4600 5.4.2.4",
    "V_b = min(V_t, V_h) + max(V_h - V_t, 0) * min(1, max(0, (t_2 / t_1 - 1) / 1.5))",
)
def tilting_and_bearing(V_t: float, V_h: float, t_1: float, t_2: float) -> float:
    """Nominal. V_h is the lesser of the two sheets'."""
    return min(V_t, V_h) + max(V_h - V_t, 0.0) * min(1.0, max(0.0, (t_2 / t_1 - 1.0) / 1.5))


@worked("Nominal pull-out capacity", "AS/NZS 4600 5.4.3.2", "N_ou = 0.85 * t_2 * d_f * f_u2")
def pull_out(t_2: float, d_f: float, f_u2: float) -> float:
    return 0.85 * t_2 * d_f * f_u2


@worked("Nominal pull-over capacity", "AS/NZS 4600 5.4.3.2", "N_ov = α_w * t_1 * d_w * f_u1")
def pull_over(alpha_w: float, t_1: float, d_w: float, f_u1: float) -> float:
    """αw is 1.5 for a screw. 5.5.3.4 has the same form."""
    return alpha_w * t_1 * d_w * f_u1


@worked(
    "Shear with pull-over", "AS/NZS 4600 5.4.3.4", "u = (V / V_b + 0.71 * N / N_ov) / (0.65 * 1.1)", RATIO
)
def shear_with_pull_over(V: float, V_b: float, N: float, N_ov: float) -> float:
    return (V / V_b + 0.71 * N / N_ov) / (0.65 * 1.1)


@worked("Shear with pull-out", "AS/NZS 4600 5.4.3.5", "u = (V / V_b + N / N_ou) / (0.6 * 1.15)", RATIO)
def shear_with_pull_out(V: float, V_b: float, N: float, N_ou: float) -> float:
    return (V / V_b + N / N_ou) / (0.6 * 1.15)


@worked("Screw in shear and tension", "AS/NZS 4600 5.4.3.6", "u = (V / φV + N / φN) / 1.3", RATIO)
def screw_interaction(V: float, phiV: float, N: float, phiN: float) -> float:
    return (V / phiV + N / phiN) / 1.3


@worked("Strength of the hardened steel", "AS/NZS 4600 5.5.3.2", "f_uh = 455 * 2.718^(HRC / 40)", STRESS)
def hardened_strength(HRC: float) -> float:
    return 455.0 * math.pow(2.718, HRC / 40.0)


@worked("Fastener tension capacity", "AS/NZS 4600 5.5.3.2", "φN_ntp = 0.6 * π * d^2 / 4 * f_uh")
def driven_tension(d: float, f_uh: float) -> float:
    return 0.6 * math.pi * d * d / 4.0 * f_uh


@worked("Fastener shear capacity", "AS/NZS 4600 5.5.4.2", "φV_nsp = 0.6 * 0.6 * π * d^2 / 4 * f_uh")
def driven_shear(d: float, f_uh: float) -> float:
    return 0.6 * 0.6 * math.pi * d * d / 4.0 * f_uh


@worked("Bearing and tilting capacity", "AS/NZS 4600 5.5.4.3", "φV_nbp = 0.8 * 3.2 * t_1 * d_s * f_u1")
def driven_bearing(t_1: float, d_s: float, f_u1: float) -> float:
    """With the lower αb, which holds for any type of head."""
    return 0.8 * 3.2 * t_1 * d_s * f_u1


@worked(
    "Pull-out capacity in shear",
    "AS/NZS 4600 5.5.4.4",
    "φV_nos = 0.6 * d^1.8 * t_2^0.2 * (f_y2 * 200000^2)^(1 / 3) / 30",
)
def driven_pull_out(d: float, t_2: float, f_y2: float) -> float:
    return 0.6 * math.pow(d, 1.8) * math.pow(t_2, 0.2) * math.pow(f_y2 * E * E, 1.0 / 3.0) / 30.0


@worked("Shear rupture capacity", "AS/NZS 4600 5.7.1", "φV_n = 0.75 * 0.6 * f_u * (d - n_h * d_h) * t")
def shear_rupture(f_u: float, d: float, n_h: float, d_h: float, t: float) -> float:
    return 0.75 * 0.6 * f_u * (d - n_h * d_h) * t


@worked(
    "Block shear capacity",
    "AS/NZS 4600 5.7.3",
    "φR_n = 0.8 * t * (0.6 * f_y * 2 * L_av + f_u * L_nt * (0.9 + 0.1 * d_f / s_f))",
)
def sheet_block_shear(
    t: float, f_y: float, L_av: float, f_u: float, L_nt: float, d_f: float, s_f: float
) -> float:
    return 0.8 * t * (0.6 * f_y * 2.0 * L_av + f_u * L_nt * (0.9 + 0.1 * d_f / s_f))
