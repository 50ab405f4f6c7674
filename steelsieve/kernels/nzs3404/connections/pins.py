"""Pins and the plates round them: 9.5 and 7.5."""

import math

from steelsieve.kernels.working import AREA, MOMENT, worked

AREA_BESIDE = 1.33  # of the net area needed, 7.5(c)
LEAST_THICKNESS = 0.25  # of the width beside the hole, 7.5(a)


@worked("Pin shear capacity", "9.5.1", "φV_f = 0.8 * 0.62 * f_yp * n_s * π * d_f^2 / 4")
def pin_shear(f_yp: float, n_s: float, d_f: float) -> float:
    return 0.8 * 0.62 * f_yp * n_s * math.pi * d_f * d_f / 4.0


@worked("Pin and ply bearing capacity", "9.5.2", "φV_b = 0.8 * 1.4 * min(f_yp, f_y) * d_f * t_p * k_p")
def pin_bearing(f_yp: float, f_y: float, d_f: float, t_p: float, k_p: float) -> float:
    return 0.8 * 1.4 * min(f_yp, f_y) * d_f * t_p * k_p


@worked("Pin moment capacity", "9.5.3", "φM_p = 0.8 * f_yp * d_f^3 / 6", MOMENT)
def pin_moment(f_yp: float, d_f: float) -> float:
    return 0.8 * f_yp * d_f * d_f * d_f / 6.0


@worked("Net area needed", "7.2.1", "A_n = N / (0.9 * min(f_y, 0.85 * f_u))", AREA)
def area_needed(N: float, f_y: float, f_u: float) -> float:
    return N / (0.9 * min(f_y, 0.85 * f_u))
