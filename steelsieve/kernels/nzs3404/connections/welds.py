"""Fillet, butt and plug welds: 9.7."""

import math

from steelsieve.kernels.jit import clause
from steelsieve.kernels.working import LENGTH, LINE_FORCE, RATIO, STRESS, worked

THIN_RHS = 3.0  # a longitudinal fillet on a thinner wall has its own φ
STRONGEST_LISTED = 480.0  # fuw, Table 9.7.3.10(1)
LEAST_LENGTH = 4.0  # legs, 9.7.3.5.2


@clause
def fillet_phi(structural: bool) -> float:
    """Table 3.3(1), for category SP or GP. Incomplete butt, plug and slot welds share it."""
    return 0.8 if structural else 0.6


@clause
def thin_wall_phi(structural: bool) -> float:
    return 0.7 if structural else 0.0


@clause
def butt_phi(structural: bool) -> float:
    return 0.9 if structural else 0.6


@worked("Throat of the fillet", "9.7.3.4", "t_t = t_w / sqrt(2)", LENGTH)
def fillet_throat(t_w: float) -> float:
    return t_w / math.sqrt(2.0)


@worked("Throat of the incomplete butt weld", "9.7.2.3", "t_t = d - 3", LENGTH)
def incomplete_throat(d: float) -> float:
    """Of a single V, at any angle of preparation."""
    return d - 3.0


@worked("Long lap factor", "9.7.3.10", "k_r = min(1, max(0.62, 1.1 - 0.06 * L_w / 1000))", RATIO)
def reduced_lap_factor(L_w: float) -> float:
    return min(1.0, max(0.62, 1.1 - 0.06 * L_w / 1000.0))


@clause
def long_lap_factor(L_w: float) -> float:
    """Table 9.7.3.10(2), whose lengths are in metres."""
    return 1.0 if L_w <= 1700.0 else reduced_lap_factor(L_w)


@worked("Usable strength of the weld metal", "9.7.3.10", "f_w = min(f_uw, max(480, k * f_u))", STRESS)
def usable_strength(f_uw: float, k: float, f_u: float) -> float:
    """Table 9.7.3.10(1), note 2: the parent must not fail at the fused face, which is k throats wide."""
    return min(f_uw, max(STRONGEST_LISTED, k * f_u))


@worked("Weld capacity", "9.7.3.10", "φv_w = φ * 0.6 * f_uw * t_t * k_r", LINE_FORCE)
def weld_capacity(phi: float, f_uw: float, t_t: float, k_r: float) -> float:
    return phi * 0.6 * f_uw * t_t * k_r


@worked("Butt weld capacity", "9.7.2.7", "φv_w = φ * t * f_y", LINE_FORCE)
def butt_capacity(phi: float, t: float, f_y: float) -> float:
    """Of a complete penetration weld: that of the weaker part joined."""
    return phi * t * f_y


@worked("Plug weld capacity", "9.7.4.2", "φV_w = φ * 0.6 * f_uw * π * d^2 / 4")
def plug_capacity(phi: float, f_uw: float, d: float) -> float:
    return phi * 0.6 * f_uw * math.pi * d * d / 4.0


@clause
def least_fillet(one: float, other: float) -> float:
    """9.7.3.2, for parts of these thicknesses."""
    t = max(one, other)
    return min(3.0 if t <= 7.0 else 4.0 if t <= 10.0 else 5.0 if t <= 15.0 else 6.0, one, other)


@clause
def greatest_edge_fillet(t: float) -> float:
    """9.7.3.3, for a weld that is not built out."""
    return t if t < 6.0 else t - 1.0
