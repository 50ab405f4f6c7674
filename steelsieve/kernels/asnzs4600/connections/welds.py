"""Arc welds in thin sheet: 5.2. Those along a line are given for a unit length."""

import math

from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.jit import clause
from steelsieve.kernels.working import LENGTH, LINE_FORCE, worked

THICKEST_FOR_FILLETS = 2.5  # 5.2.1
LEAST_FUSED = 10.0  # 5.2.4.1
WASHER_BELOW = 0.7  # 5.2.4.1


@worked("Butt weld, across", "AS/NZS 4600 5.2.2.1", "φv = 0.9 * t * f_y", LINE_FORCE)
def butt_across(t: float, f_y: float) -> float:
    return 0.9 * t * f_y


@worked(
    "Butt weld, along",
    "AS/NZS 4600 5.2.2.2",
    "φv = t * min(0.8 * 0.6 * f_uw, 0.9 * f_y / sqrt(3))",
    LINE_FORCE,
)
def butt_along(t: float, f_uw: float, f_y: float) -> float:
    return t * min(0.8 * 0.6 * f_uw, 0.9 * f_y / math.sqrt(3.0))


@worked(
    "Fillet weld, along",
    "AS/NZS 4600 5.2.3.2",
    "φv = φ * max(0.75, 1 - 0.01 * l_w / t) * t * f_u",
    LINE_FORCE,
)
def fillet_along(phi: float, l_w: float, t: float, f_u: float) -> float:
    return phi * max(0.75, 1.0 - 0.01 * l_w / t) * t * f_u


@clause
def fillet_along_phi(l_w: float, t: float, f_y: float) -> float:
    """G450 takes the lower factor at any length, and so does stronger sheet here."""
    return 0.6 if l_w / t < 25.0 and f_y < 450.0 else 0.55


@worked("Fillet weld, across", "AS/NZS 4600 5.2.3.3", "φv = 0.55 * t * f_u", LINE_FORCE)
def fillet_across(t: float, f_u: float) -> float:
    """With the factor for a joint that can incline, as a single lap can."""
    return 0.55 * t * f_u


@worked("Weld throat", "AS/NZS 4600 5.2.3.4", "φv = 0.6 * 0.75 * 0.707 * t_w * f_uw", LINE_FORCE)
def throat_capacity(t_w: float, f_uw: float) -> float:
    """5.2.6.2(c) has the same for a flare weld that is not filled flush."""
    return 0.6 * 0.75 * 0.707 * t_w * f_uw


@worked("Flare weld, across", "AS/NZS 4600 5.2.6.2", "φv = 0.55 * 0.833 * t * f_u", LINE_FORCE)
def flare_across(t: float, f_u: float) -> float:
    return 0.55 * 0.833 * t * f_u


@worked("Flare weld, along", "AS/NZS 4600 5.2.6.2", "φv = 0.55 * 0.75 * t * f_u", LINE_FORCE)
def flare_along(t: float, f_u: float) -> float:
    """Case (b)(i), which asks nothing of the lip."""
    return 0.55 * 0.75 * t * f_u


@worked("Fused diameter", "AS/NZS 4600 5.2.4.2", "d_e = min(0.7 * d_w - 1.5 * t, 0.55 * d_w)", LENGTH)
def fused_diameter(d_w: float, t: float) -> float:
    return min(0.7 * d_w - 1.5 * t, 0.55 * d_w)


@worked("Spot weld capacity", "AS/NZS 4600 5.2.4.2", "φV_w = 0.6 * 0.589 * d_e^2 * f_uw")
def spot_shear(d_e: float, f_uw: float) -> float:
    return 0.6 * 0.589 * d_e * d_e * f_uw


@worked("Capacity of the sheet round a spot weld", "AS/NZS 4600 5.2.4.2", "φV_w")
def spot_sheet_shear(t: float, d_a: float, f_u: float) -> float:
    slenderness = d_a / t / math.sqrt(E / f_u)
    if slenderness <= 0.815:
        return 0.6 * 2.2 * t * d_a * f_u
    return 0.5 * (0.28 * (1.0 + 5.59 / slenderness) if slenderness < 1.397 else 1.4) * t * d_a * f_u


@worked("Spot weld tension capacity", "AS/NZS 4600 5.2.4.4", "φN_w = 0.65 * 0.7 * t * d_a * f_u")
def spot_tension(t: float, d_a: float, f_u: float) -> float:
    return 0.65 * 0.7 * t * d_a * f_u


@worked("Seam weld capacity", "AS/NZS 4600 5.2.5.2", "φV_w = 0.6 * (π * d_e^2 / 4 + l_w * d_e) * 0.75 * f_uw")
def seam_shear(d_e: float, l_w: float, f_uw: float) -> float:
    return 0.6 * (math.pi * d_e * d_e / 4.0 + l_w * d_e) * 0.75 * f_uw


@worked(
    "Capacity of the sheet round a seam weld",
    "AS/NZS 4600 5.2.5.2",
    "φV_w = 0.6 * 2.5 * t * f_u * (0.25 * l_w + 0.96 * d_a)",
)
def seam_sheet_shear(t: float, f_u: float, l_w: float, d_a: float) -> float:
    return 0.6 * 2.5 * t * f_u * (0.25 * l_w + 0.96 * d_a)
