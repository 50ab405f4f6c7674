"""Bolts and the plies that they bear on: 9.3, 9.6 and 14.3.5."""

import numpy as np

from steelsieve.kernels.jit import clause
from steelsieve.kernels.records import record
from steelsieve.kernels.working import LENGTH, RATIO, worked

CATEGORIES = ("4.6/S", "8.8/S", "8.8/TB", "8.8/TF")  # Table 9.3.1
COMMERCIAL, SNUG, TENSIONED, FRICTION = 0.0, 1.0, 2.0, 3.0

# Core, stress and shank areas (AS 1275), Nti (Table 15.2.5.1; 0 if it has none), and room for a spanner.
_SIZES = {
    12: (76.2, 84.3, 113, 0, 25),
    16: (144, 157, 201, 95e3, 30),
    20: (225, 245, 314, 145e3, 35),
    22: (278, 303, 380, 180e3, 38),
    24: (324, 353, 452, 210e3, 40),
    27: (427, 459, 573, 0, 45),
    30: (519, 561, 707, 335e3, 50),
    33: (647, 694, 855, 0, 55),
    36: (759, 817, 1018, 490e3, 60),
}
DIAMETERS = tuple(_SIZES)
BOLTS = np.zeros(max(_SIZES) + 1, record(*((name, "f8") for name in ("Ac", "As", "Ao", "Nti", "spanner"))))
BOLTS[list(_SIZES)] = list(_SIZES.values())  # indexed by diameter

LEAST_PITCH = 2.5  # diameters, 9.6.1
SHEARED_EDGE, MACHINED_EDGE, ROLLED_EDGE = 1.75, 1.5, 1.25  # diameters, Table 9.6.2
THICKEST_FILLER = 20.0  # 9.3.2.5 stops short of this
BASE_PLATE_CLEARANCE = 6.0  # 14.3.5.2.2


@clause
def tensile_strength(category: float, d_f: float) -> float:
    """fuf, Table 9.3.1. Class 8.8 below M16 is made to 800 MPa."""
    return 400.0 if category == COMMERCIAL else 830.0 if d_f >= 16.0 else 800.0


@clause
def hole_diameter(d_f: float) -> float:
    """14.3.5.2.1."""
    return d_f + (2.0 if d_f <= 24.0 else 3.0)


@worked("Long joint factor", "9.3.2.1", "k_r = min(1, max(0.75, 1.075 - L_j / 4000))", RATIO)
def long_joint_factor(L_j: float) -> float:
    return min(1.0, max(0.75, 1.075 - L_j / 4000.0))


@clause
def filler_factor(t: float) -> float:
    """9.3.2.5."""
    return 1.0 if t <= 6.0 else 0.85 if t < THICKEST_FILLER else 0.0


@worked("Bolt shear capacity", "9.3.2.1", "φV_f = 0.8 * 0.62 * f_uf * k_r * k_fill * n_s * A")
def bolt_shear(f_uf: float, k_r: float, k_fill: float, n_s: float, A: float) -> float:
    """A is Ac where threads cross the shear planes, and otherwise Ao."""
    return 0.8 * 0.62 * f_uf * k_r * k_fill * n_s * A


@worked("Bolt tension capacity", "9.3.2.2", "φN_tf = 0.8 * A_s * f_uf")
def bolt_tension(A_s: float, f_uf: float) -> float:
    return 0.8 * A_s * f_uf


@worked("Shear with tension", "9.3.2.3", "u = (V / φV_f)^2 + (N / φN_tf)^2", RATIO)
def bolt_interaction(V: float, phiV_f: float, N: float, phiN_tf: float) -> float:
    return (V / phiV_f) ** 2 + (N / phiN_tf) ** 2


@worked("Bearing capacity", "9.3.2.4", "φV_b = 0.9 * 3.2 * d_f * t_p * f_up")
def ply_bearing(d_f: float, t_p: float, f_up: float) -> float:
    return 0.9 * 3.2 * d_f * t_p * f_up


@worked("Tear-out capacity", "9.3.2.4", "φV_b = 0.9 * a_e * t_p * f_up")
def ply_tear_out(a_e: float, t_p: float, f_up: float) -> float:
    return 0.9 * a_e * t_p * f_up


@clause
def edge_distance(to_edge: float, d_f: float, d_h: float) -> float:
    """From the hole's edge, plus half the bolt (9.3.2.4, 9.6.2.1). `to_edge` is from the hole's centre."""
    return to_edge - 0.5 * d_h + 0.5 * d_f


@worked("Slip capacity", "9.3.3.1", "φV_sf = 0.7 * μ_s * n_ei * N_ti")
def slip_capacity(mu_s: float, n_ei: float, N_ti: float) -> float:
    """In standard holes, for which kh is 1."""
    return 0.7 * mu_s * n_ei * N_ti


@worked("Slip with tension", "9.3.3.3", "u = V / φV_sf + N / (0.7 * N_ti)", RATIO)
def slip_interaction(V: float, phiV_sf: float, N: float, N_ti: float) -> float:
    return V / phiV_sf + N / (0.7 * N_ti)


@clause
def greatest_gauge(t_p: float) -> float:
    """9.6.3."""
    return min(15.0 * t_p, 200.0)


@clause
def greatest_pitch(t_p: float) -> float:
    """9.6.3(b), for an outside line along the force."""
    return min(greatest_gauge(t_p), 4.0 * t_p + 100.0)


@clause
def greatest_edge(t_p: float) -> float:
    """9.6.4."""
    return min(12.0 * t_p, 150.0)


@worked("Net width", "9.1.10", "b_n = b - n_h * d_h", LENGTH)
def net_width(b: float, n_h: float, d_h: float) -> float:
    return b - n_h * d_h
