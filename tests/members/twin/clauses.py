"""The equations, in the form that NZS 3404 prints. `s` is a catalogue row, and n is N*/φNs or N*/φNc."""

from dataclasses import replace
from math import inf, pi, sqrt

E, G, PHI = 205_000.0, 80_000.0, 0.9


def alpha_c(lambda_n, alpha_b):
    """6.3.3. Table 6.3.3(2) has 1 for stocky members."""
    if lambda_n <= 13.5:
        return 1.0
    alpha_a = 2100 * (lambda_n - 13.5) / (lambda_n**2 - 15.3 * lambda_n + 2050)
    lam = lambda_n + alpha_a * alpha_b
    eta = max(0.00326 * (lam - 13.5), 0)
    xi = ((lam / 90) ** 2 + 1 + eta) / (2 * (lam / 90) ** 2)
    return xi * (1 - sqrt(1 - (90 / (xi * lam)) ** 2))


def Nc(s, axis, Le):
    lambda_n = Le / s["r" + axis] * sqrt(s["kf"]) * sqrt(s["fy_axial"] / 250)
    return alpha_c(lambda_n, s["alpha_b"]) * s["Ns"]


def Nom(s, axis, Le):
    """4.8.2"""
    return pi**2 * E * s["I" + axis] / Le**2 if Le else inf


def alpha_s(s, Le):
    """Eq. 5.6.1.1(3) and (4)"""
    Mo = sqrt((pi**2 * E * s["Iy"] / Le**2) * (G * s["J"] + pi**2 * E * s["Iw"] / Le**2))
    return 0.6 * (sqrt((s["Msx"] / Mo) ** 2 + 3) - s["Msx"] / Mo)


def alpha_m(bending):
    """Eq. 5.6.1.1(2), or 1 if that is more."""
    root = sqrt(sum(bending.moment(bending.length * i / 4) ** 2 for i in (1, 2, 3)))
    return min(max(1.7 * bending.peak() / root, 1.0), 2.5) if root else 2.5


def alpha_m_free_end(bending):
    """Table 5.6.2, for a diagram whose free end is its start."""
    peak = bending.peak()
    for power, value in ((2, 2.25), (1, 1.25)):
        if all(abs(M) <= peak * ((i / 8) ** power + 0.02) for i, M in enumerate(bending.eighths())):
            return value
    return 0.25


def kt(s, ends, L):
    """Table 5.6.3(1)"""
    webs = 2 if s["shape"] in ("rhs", "chs") else 1
    return 1 + ends.count("P") * (s["d"] / L) * (s["tf"] / (2 * s["tw"])) ** 3 / webs


def beta_m(first, second):
    """Positive in reverse curvature."""
    smaller, larger = sorted((first, second), key=abs)
    return -smaller / larger if larger else -1.0


def beta_t(bending):
    """4.4.3.2.4(c)"""
    free, middle = bending.without_end_moments(), bending.length / 2
    if len(bending.load_directions()) == 2:
        return -1.0
    direction = free.sag(middle)
    with_the_load = replace(
        bending,
        start=bending.start if bending.start * direction > 0 else 0.0,
        end=bending.end if bending.end * direction > 0 else 0.0,
    )
    return max(1 - 2 * abs(bending.sag(middle) / with_the_load.sag(middle)), -1.0)


def delta_b(beta, N, Nomb):
    """4.4.3.2"""
    return max((0.6 - 0.4 * beta) / (1 - N / Nomb), 1.0)


def delta_s(lambda_c):
    """4.4.3.3.2 and 4.4.2.2.1"""
    return 1.0 if lambda_c > 10 else max(0.95 / (1 - 1 / lambda_c), 1.0)


def Vvm(Vv, m):
    """5.12.2, with m = M*/φMs. The clause stops at m = 1."""
    return Vv if m <= 0.75 else Vv * (2.2 - 1.6 * min(m, 1.0))


def Mr(s, axis, Ms, n, alternative):
    """8.3.2 and 8.3.3"""
    if not alternative:
        return Ms * (1 - n)
    if axis == "y" and s["shape"] != "rhs":
        return min(1.19 * Ms * (1 - n**2), Ms)
    return min(1.18 * Ms * (1 - n), Ms)


def Mi_alternative(Ms, n, beta):
    """8.4.2.2.2, before its cap."""
    cube = ((1 + beta) / 2) ** 3
    return Ms * ((1 - cube) * (1 - n) + 1.18 * cube * sqrt(1 - n))


def Noz(s, Lz):
    warping = pi**2 * E * s["Iw"] / Lz**2 if Lz else inf
    return (G * s["J"] + warping) / ((s["Ix"] + s["Iy"]) / s["Ag"])


def Mox_alternative(Mbxo, n_y, n_z, beta):
    """8.4.4.1.2, before its cap."""
    alpha_bc = 1 / ((1 - beta) / 2 + ((1 + beta) / 2) ** 3 * (0.4 - 0.23 * n_y))
    return alpha_bc * Mbxo * sqrt((1 - n_y) * max(1 - n_z, 0.0))
