"""The beam-column check in vectorised NumPy, as a baseline.

It has the kernel's advantages: demands and section capacities come ready, and what depends only on the member
is found once. Its arrays are cases by sections, which fit in cache. It does less than the kernel: it handles
only one segment in biaxial compression, takes section checks at the envelope, and names no governing check.
"""

import numpy as np
import polars as pl

E, G, PHI = 205_000.0, 80_000.0, 0.9


class Sections:
    def __init__(self, rows: pl.DataFrame) -> None:
        for column in rows.select(pl.selectors.numeric() | pl.selectors.boolean()):
            setattr(self, column.name, column.to_numpy())
        self.alternative = self.alternative_x & self.alternative_y


def _per_Nc(s: Sections, Le: float, r: np.ndarray) -> np.ndarray:
    lambda_n = Le / r * np.sqrt(s.kf * s.fy_axial / 250)
    slenderness = lambda_n + s.alpha_b * 2100 * (lambda_n - 13.5) / (lambda_n**2 - 15.3 * lambda_n + 2050)
    q = (slenderness / 90) ** 2
    b = q + 1 + np.maximum(0.00326 * (slenderness - 13.5), 0)
    alpha_c = np.where(lambda_n <= 13.5, 1, np.minimum(2 / (b + np.sqrt(np.maximum(b * b - 4 * q, 0))), 1))
    return 1 / (PHI * s.Ns * alpha_c)


def _in_plane(left: np.ndarray, beta: np.ndarray, reduced: np.ndarray, alternative: np.ndarray) -> np.ndarray:
    weight = ((1 + beta) / 2) ** 3
    return np.where(
        alternative, np.minimum((1 - weight) * left + 1.18 * weight * np.sqrt(left), reduced), left
    )


def utilisation(
    s: Sections, length: float, demand: np.ndarray, segment: np.ndarray, peak: np.ndarray
) -> np.ndarray:
    """One member's utilisation by section. The other arguments have a row for each case."""
    demand, segment, peak = demand[:, None], segment[:, None], peak[:, None]
    N, beta, cm = demand["compression"], demand["beta"], demand["cm"]
    Le = length + 2 * s.d * (s.tf / (2 * s.tw)) ** 3
    ratio = s.Msx / np.sqrt(np.pi**2 * E * s.Iy / Le**2 * (G * s.J + np.pi**2 * E * s.Iw / Le**2))
    alpha_s = 0.6 * (np.sqrt(ratio**2 + 3) - ratio)
    Noz = (G * s.J + np.pi**2 * E * s.Iw / length**2) * s.Ag / (s.Ix + s.Iy)

    n, n_cx, n_cy = N * (1 / (PHI * s.Ns)), N * _per_Nc(s, length, s.rx), N * _per_Nc(s, length, s.ry)
    left, left_x, left_y = (np.maximum(1 - each, 1e-9) for each in (n, n_cx, n_cy))
    axial = np.maximum(n_cx, n_cy)
    delta_x = np.maximum(cm[..., 0] / np.maximum(1 - N * (length**2 / (np.pi**2 * E * s.Ix)), 1e-9), 1)
    delta_y = np.maximum(cm[..., 1] / np.maximum(1 - N * (length**2 / (np.pi**2 * E * s.Iy)), 1e-9), 1)
    mx = demand["Mx"] * delta_x * (1 / (PHI * s.Msx))
    my = np.maximum(demand["My_toes"], demand["My_web"]) * delta_y * (1 / (PHI * s.Msy_toes))

    alternative = s.alternative & (n <= s.alternative_n)
    reduced_x = np.where(alternative, np.minimum(1.18 * left, 1), left)
    reduced_y = np.where(alternative, np.minimum(1.19 * (1 - n * n), 1), left)
    mb = np.minimum(segment["alpha_m"] * alpha_s, 1)
    spacing = s.full_restraint_length + s.full_restraint_gain * (1 + segment["beta_spacing"])
    restrained = (mb >= 1) | (length <= spacing)
    beta_m = segment["beta_m"]
    per_alpha_bc = (1 - beta_m) / 2 + ((1 + beta_m) / 2) ** 3 * (0.4 - 0.23 * n_cy)
    twist = np.maximum(1 - N * (1 / (PHI * Noz)), 0)
    better = np.minimum(np.minimum(alpha_s, 1) * np.sqrt(left_y * twist) / per_alpha_bc, reduced_x)
    mox = np.maximum(mb * left_y, np.where(alternative, better, 0))
    mix = _in_plane(left_x, beta[..., 0], reduced_x, alternative)
    about_x = mx / np.where(restrained, mix, np.minimum(mix, mox))
    about_y = my / _in_plane(left_y, beta[..., 1], reduced_y, alternative)

    worst = np.maximum(about_x**1.4 + about_y**1.4, np.maximum(about_x, about_y))
    worst = np.maximum(worst, np.where(alternative, 0, n + mx + my))
    worst = np.where(axial < 1, np.maximum(worst, np.where(restrained, mx, mx / mb)), 0)
    for shear, capacity, m in ((peak["Vy"], s.Vvy, mx), (peak["Vx"], s.Vvx, my)):
        worst = np.maximum(worst, shear * (1 / (PHI * capacity)) / np.clip(2.2 - 1.6 * m, 0.6, 1))
    return np.maximum(worst, axial).max(axis=0)
