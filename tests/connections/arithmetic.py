"""Design capacities, written again from the clauses. Forces are in kN, lengths in mm and stresses in MPa."""

from math import hypot, pi, sqrt

M20_SHEAR, M20_TENSION = 0.8 * 0.62 * 0.83 * 225, 0.8 * 0.83 * 245  # class 8.8, with threads in the plane
M24_SHEAR, M24_TENSION = 0.8 * 0.62 * 0.83 * 324, 0.8 * 0.83 * 353


def bearing(t, fu, d=20):
    return 0.9 * 3.2 * d * t * fu / 1e3


def tear_out(ae, t, fu):
    return 0.9 * ae * t * fu / 1e3


def block(t, fy, fu, gross, net, across, kbs=1):
    return 0.75 * t * (0.6 * min(fy * gross, fu * net) + kbs * fu * across) / 1e3


def shear(d, t, fy):
    """Of a plate, whose parabolic stress leaves 2 / 2.4 of 0.9 × 0.6."""
    return 0.45 * d * t * fy / 1e3


def rupture(net, t, fu):
    return 0.75 * 0.6 * net * t * fu / 1e3


def plastic(d, t, fy):
    return 0.9 * t * d * d / 4 * fy / 1e3


def tension(gross, fy, net, fu):
    return 0.9 * min(gross * fy, 0.85 * net * fu) / 1e3


def fillet(leg, phi=0.8, fuw=480):
    return phi * 0.6 * fuw * leg / sqrt(2) / 1e3


def beside_weld(across, along, t, fy):
    """A ratio, from forces on a unit length."""
    return hypot(across, along / 0.6) / (0.9 * t * fy / 1e3)


def strut(area, slenderness, fy):
    """6.3.3, with αb = 0.5."""
    n = slenderness * sqrt(fy / 250)
    lam = n + 0.5 * 2100 * (n - 13.5) / (n * n - 15.3 * n + 2050)
    q = (lam / 90) ** 2
    xi = (q + 1 + max(0.00326 * (lam - 13.5), 0)) / (2 * q)
    return 0.9 * xi * (1 - sqrt(1 - 1 / (q * xi * xi))) * area * fy / 1e3


def sway(N, width, t, fy, length, offset):
    """A plate's ratio, and the moment at each of its roots."""
    euler = pi**2 * 205 * width * t**3 / 12 / (1.2 * length) ** 2
    M = N * offset / 2 / (1 - N / euler)
    return N / strut(width * t, 1.2 * length * sqrt(12) / t, fy) + M / plastic(t, width, fy), M


def yield_lines(length, t, fy, m):
    return 4 * plastic(t, length, fy) / m


def prying(length, t, fy, m, n, bolts):
    return (2 * plastic(t, length, fy) + n * bolts) / (m + n)


def face(t, fy, length, width, across, km=0.52):
    beta = width / across
    return 0.9 * km * fy / 1e3 * t * t * (2 * length / across + 4 * sqrt(1 - beta)) / (1 - beta)
