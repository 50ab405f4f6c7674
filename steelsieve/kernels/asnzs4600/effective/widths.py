"""The equations of 2.2 to 2.7. Compression is positive, and psi is signed."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.constants import POISSON
from steelsieve.kernels.jit import clause

K_STIFFENED = 4.0  # 2.2.1.2
K_UNSTIFFENED = 0.43  # 2.3.1.2
STOCKY = 0.673  # the slenderness up to which a plate is fully effective
LONGEST_LIP = 0.8  # dl/b, Table 2.4.2
_PLATE_CONSTANT = math.pi**2 / (12 * (1 - POISSON**2))


class Sheet(NamedTuple):
    t: float
    E: float


class Width(NamedTuple):
    k: float
    slenderness: float
    rho: float
    be: float


@clause
def plate_slenderness(sheet: Sheet, b: float, f: float, k: float) -> float:
    """Equations 2.2.1.2(4) and (5), which 2.6.1(3) restates."""
    return b * math.sqrt(f / (k * _PLATE_CONSTANT * sheet.E * sheet.t * sheet.t))


@clause
def width_factor(slenderness: float) -> float:
    """Equations 2.2.1.2(1) to (3)."""
    if slenderness <= STOCKY:
        return 1.0
    return min((slenderness - 0.22) / (slenderness * slenderness), 1.0)


@clause
def uniform_width(sheet: Sheet, b: float, f: float, k: float) -> Width:
    """2.2.1.2."""
    slenderness = plate_slenderness(sheet, b, f, k)
    rho = width_factor(slenderness)
    return Width(k, slenderness, rho, rho * b)


@clause
def circular_hole_width(sheet: Sheet, b: float, f: float, dh: float) -> Width:
    """2.2.2.2.1."""
    slenderness = plate_slenderness(sheet, b, f, K_STIFFENED)
    be = b - dh
    if slenderness > STOCKY:
        be = min(be, (b - 0.8 * dh - (0.22 * b - 0.085 * dh) / slenderness) / slenderness)
    return Width(K_STIFFENED, slenderness, be / b, be)


@clause
def gradient_k(psi: float) -> float:
    """Equation 2.2.3.2(4)."""
    drop = 1.0 - psi
    return 4.0 + 2.0 * drop * drop * drop + 2.0 * drop


@clause
def gradient_parts(be: float, psi: float) -> tuple[float, float]:
    """be1 and be2: Equations 2.2.3.2(1) to (3)."""
    be1 = be / (3.0 - psi)
    return be1, 0.5 * be if psi <= -0.236 else be - be1


@clause
def unstiffened_width(sheet: Sheet, b: float, f1: float, psi: float, peak_at_tip: bool) -> Width:
    """2.3.2.2, which is 2.3.1.2 when psi is 1 and the peak is taken to be at the tip."""
    if peak_at_tip:
        k = 0.57 - 0.21 * psi + 0.07 * psi * psi
    elif psi >= 0.0:
        k = 0.578 / (psi + 0.34)  # 0.34 meets Equation 2.3.2.2(7) at psi = 0
    else:
        k = 1.70 - 5.0 * psi + 17.1 * psi * psi
    slenderness = plate_slenderness(sheet, b, f1, k)
    tension = max(-psi, 0.0)
    if peak_at_tip:
        rho = width_factor(slenderness / (1.0 + tension))
    else:
        rho = min((1.0 - tension) * width_factor(slenderness) + tension, 1.0) if tension < 1.0 else 1.0
    return Width(k, slenderness, rho, rho * b)


@clause
def relative_width(sheet: Sheet, b: float, f: float) -> float:
    """(b/t)/S, with S from Equations 2.4.2(13) and 2.5.2(8)."""
    return b * math.sqrt(f / sheet.E) / (1.28 * sheet.t)


@clause
def lip_inertia(d: float, t: float, theta: float) -> float:
    """Equation 2.4.2(10)."""
    return d * d * d * t * math.sin(theta) ** 2 / 12.0


@clause
def adequate_edge_inertia(t: float, relative: float) -> float:
    """Equation 2.4.2(11), and nothing under 2.4.2(a)."""
    excess = max(relative - 0.328, 0.0)
    return t * t * t * t * min(399.0 * excess * excess * excess, 115.0 * relative + 5.0)


@clause
def adequacy(Is: float, Ia: float) -> float:
    """Is/Ia, which 2.4.2 and 2.5.2 cap at 1."""
    return 1.0 if Is >= Ia else Is / Ia


@clause
def edge_stiffened_k(relative: float, ratio: float, dl_over_b: float) -> float:
    """Table 2.4.2 and Equation 2.4.2(12). Other stiffeners than a simple lip have a dl of 0."""
    if relative <= 0.328:
        return K_STIFFENED
    n = max(0.582 - 0.25 * relative, 1.0 / 3.0)
    gain = 3.57 if dl_over_b <= 0.25 else max(4.82 - 5.0 * dl_over_b, 0.0)
    return min(gain * (math.pow(ratio, n) if ratio < 1.0 else 1.0) + K_UNSTIFFENED, K_STIFFENED)


@clause
def adequate_rib_inertia(t: float, relative: float) -> float:
    """Equations 2.5.2(6) and (7). The first needs the S that it is printed without."""
    factor = 50.0 * relative - 50.0 if relative < 3.0 else 128.0 * relative - 285.0
    return t * t * t * t * max(factor, 0.0)


@clause
def one_rib_k(relative: float, ratio: float) -> float:
    """Equations 2.5.2(4) and (5)."""
    return 3.0 * math.pow(ratio, max(0.583 - relative / 12.0, 1.0 / 3.0)) + 1.0


@clause
def rib_terms(t: float, bo: float, c: float, As: float, Isp: float) -> tuple[float, float]:
    """One stiffener's γω and δω: Equations 2.6.3.1(4) to (6)."""
    omega = math.sin(math.pi * c / bo) ** 2
    return 10.92 * Isp / (bo * t * t * t) * omega, As / (bo * t) * omega


@clause
def distortional_k(gamma_omega: float, delta_omega: float) -> float:
    """Equations 2.6.3.1(2) and (3), from their sums. Equal, evenly spaced stiffeners give 2.6.2.1(2)."""
    beta_squared = math.sqrt(2.0 * gamma_omega + 1.0)
    return ((1.0 + beta_squared) ** 2 + 2.0 * gamma_omega) / (beta_squared * (1.0 + 2.0 * delta_omega))


@clause
def restraint_factor(bo: float, d1: float) -> float:
    """R: Equation 2.6.1(4)."""
    return 2.0 if bo < d1 else max((11.0 - bo / d1) / 5.0, 0.5)


@clause
def sub_element_k(bo: float, bp: float) -> float:
    """Equation 2.6.3.1(1)."""
    return 4.0 * (bo / bp) ** 2


@clause
def curling(sheet: Sheet, b1: float, d: float, fav: float) -> float:
    """cf: Equation 2.1.3.2, solved for the movement of the flange."""
    return 0.01 * d * (b1 * b1 * fav / (0.061 * sheet.t * d * sheet.E)) ** 2
