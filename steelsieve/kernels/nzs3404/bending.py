"""Member moment capacity: 5.3 and 5.6."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import clause
from steelsieve.kernels.nzs3404.constants import E, G

ALPHA_M_LIMIT = 2.5
# Table 5.6.2, for a segment with a free end.
ALPHA_M_TIP_MOMENT, ALPHA_M_TIP_LOAD, ALPHA_M_UNIFORM_LOAD = 0.25, 1.25, 2.25
BETA_M_LOADED = -0.8  # 5.3.2.4(b)


@clause
def moment_modification(Mm: float, M2: float, M3: float, M4: float) -> float:
    """αm from the peak and quarter-point moments, Eq. 5.6.1.1(2). 5.6.1.1.1(b)(i) always allows 1."""
    return max(1.0, min(ALPHA_M_LIMIT, 1.7 * Mm / max(math.sqrt(M2 * M2 + M3 * M3 + M4 * M4), 1e-300)))


@clause
def twist_factor(partial_ends: float, d: float, L: float, tf: float, tw: float, nw: float) -> float:
    """kt, Table 5.6.3(1)."""
    ratio = tf / (2.0 * tw)
    return 1.0 + partial_ends * (d / L) * ratio * ratio * ratio / nw


@clause
def load_height_factor(top_loaded: bool, cantilever: bool) -> float:
    """kl, Table 5.6.3(2)."""
    if not top_loaded:
        return 1.0
    return 2.0 if cantilever else 1.4


@clause
def rotation_factor(held_ends: int) -> float:
    """kr, Table 5.6.3(3), for a segment whose ends are both F or P."""
    return 0.7 if held_ends == 2 else 0.85 if held_ends == 1 else 1.0


@clause
def effective_length(kt: float, kl: float, kr: float, L: float) -> float:
    """Le, 5.6.3.1."""
    return kt * kl * kr * L


@clause
def torsional_rigidity(J: float, Iw: float, L: float) -> float:
    """The bracket that Eq. 5.6.1.1(4) and Noz share."""
    return G * J + math.pi**2 * E * Iw / (L * L)


class LateralBuckling(NamedTuple):
    Mo: float
    alpha_s: float


@clause
def reference_moment(Iy: float, J: float, Iw: float, Le: float, beta_x: float) -> float:
    """Mo, Eq. 5.6.1.2, which for equal flanges is Eq. 5.6.1.1(4)."""
    Py = math.pi**2 * E * Iy / (Le * Le)
    offset = 0.5 * beta_x * Py
    return math.sqrt(Py * torsional_rigidity(J, Iw, Le) + offset * offset) + offset


@clause
def slenderness_factor(Ms: float, Mo: float) -> float:
    """αs, Eq. 5.6.1.1(3): 0.6 (root - ratio), written so that long segments lose no digits."""
    ratio = Ms / Mo
    return 1.8 / (math.sqrt(ratio * ratio + 3.0) + ratio)


@clause
def lateral_buckling(
    Ms: float, Iy: float, J: float, Iw: float, Le: float, beta_x: float = 0.0
) -> LateralBuckling:
    Mo = reference_moment(Iy, J, Iw, Le, beta_x)
    return LateralBuckling(Mo, slenderness_factor(Ms, Mo))


@clause
def member_moment_factor(alpha_m: float, alpha_s: float) -> float:
    """Mbx / Msx, Eq. 5.6.1.1(1)."""
    return min(alpha_m * alpha_s, 1.0)


@clause
def restraint_spacing_limit(uniform_moment_limit: float, gain: float, beta_m: float) -> float:
    """The 5.3.2.4 spacing, which is linear in βm, from the catalogue's value at -1 and its slope."""
    return uniform_moment_limit + gain * (1.0 + beta_m)
