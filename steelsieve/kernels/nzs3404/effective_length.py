"""The effective length factor ke: 4.8.3. These take arrays, and are not compiled."""

import numpy as np

from steelsieve.kernels.nzs3404.compression import CANTILEVER_KE
from steelsieve.kernels.records import Floats

GAMMA_PIN = 1e9  # no restraint at all
# At a footing, the least that 4.8.3.4.1 allows.
GAMMA_WORDS = {"fixed-base": 0.6, "pinned-base": 10.0, "pinned": GAMMA_PIN}

# Figure 4.8.3.2: braced, then with sway. A member pinned at both ends leans on the rest of the frame.
IDEALISED = {
    "fixed-fixed": (0.7, 1.2),
    "fixed-pinned": (0.85, CANTILEVER_KE),
    "pinned-pinned": (1.0, 1.0),
    "fixed-free": (CANTILEVER_KE, CANTILEVER_KE),
}
_HALVINGS = 40


def braced_residual(u: Floats, gamma_1: Floats, gamma_2: Floats) -> Floats:
    """The equation of Figure 4.8.3.3(a), for u = π / ke. It rises through 0 between π and 2π."""
    ends = (gamma_1 + gamma_2) * (1.0 - u / np.tan(u)) / 2.0
    return gamma_1 * gamma_2 * u * u / 4.0 + ends + 2.0 * np.tan(u / 2.0) / u - 1.0


def sway_residual(u: Floats, gamma_1: Floats, gamma_2: Floats) -> Floats:
    """The equation of Figure 4.8.3.3(b), times its denominator. It rises through 0 between 0 and π."""
    return gamma_1 * gamma_2 * u * u - 36.0 - 6.0 * (gamma_1 + gamma_2) * u / np.tan(u)


def frame_factor(gamma_1: Floats, gamma_2: Floats, sway: np.ndarray) -> Floats:
    """ke, 4.8.3.3, from the stiffness ratios at the two ends."""
    sway = sway & (np.minimum(gamma_1, gamma_2) < GAMMA_PIN)
    u, step = np.where(sway, 0.5, 1.5) * np.pi, np.pi / 2.0
    for _ in range(_HALVINGS):
        step /= 2.0
        residual = np.where(sway, sway_residual(u, gamma_1, gamma_2), braced_residual(u, gamma_1, gamma_2))
        u = u - np.copysign(step, residual)
    return np.round(np.pi / u, 8)
