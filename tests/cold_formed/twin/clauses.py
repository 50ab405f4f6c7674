"""The curves and tables of the standard, in N, mm and MPa."""

from math import inf, pi, sqrt

import numpy as np

E, G = 200_000.0, 80_000.0


def column_curve(yielding, elastic):
    slenderness = sqrt(yielding / elastic)
    return 0.658 ** (slenderness**2) * yielding if slenderness <= 1.5 else 0.877 / slenderness**2 * yielding


def local_curve(overall, elastic):
    if sqrt(overall / elastic) <= 0.776:
        return overall
    return (1 - 0.15 * (elastic / overall) ** 0.4) * (elastic / overall) ** 0.4 * overall


def Ncd(Ny, Nod, Nynet):
    def curve(slenderness):
        return Ny if slenderness <= 0.561 else (1 - 0.25 / slenderness**1.2) / slenderness**1.2 * Ny

    first, second = 0.561 * Nynet / Ny, 0.561 * (14 * (Ny / Nynet) ** 0.4 - 13)
    return with_holes(curve, sqrt(Ny / Nod), Nynet, first, second)


def Mbd(My, Mod, Mynet):
    def curve(slenderness):
        return My if slenderness <= 0.673 else (1 - 0.22 / slenderness) / slenderness * My

    first, second = 0.673 * (Mynet / My) ** 3, 0.673 * (1.7 * (My / Mynet) ** 2.7 - 0.7)
    return min(with_holes(curve, sqrt(My / Mod), Mynet, first, second), curve(sqrt(My / Mod)))


def with_holes(curve, slenderness, net, first, second):
    if slenderness <= first:
        return net
    if slenderness <= second:
        return net - (net - curve(second)) / (second - first) * (slenderness - first)
    return curve(slenderness)


def Mbe(My, Mo, Mp=None):
    if Mo < 0.56 * My:
        return Mo
    if Mo <= 2.78 * My:
        return 10 / 9 * My * (1 - 10 * My / (36 * Mo))
    return My if Mp is None else min(Mp, Mp - (Mp - My) * (sqrt(My / Mo) - 0.23) / 0.37)


def reserve(My, Mp, elastic, limit):
    Cy = 3 if elastic == inf else min(3, sqrt(limit / sqrt(My / elastic)))
    return My + (1 - 1 / Cy**2) * (Mp - My)


def lateral_Mc(My, Mo):
    slenderness = sqrt(My / Mo)
    if slenderness <= 0.6:
        return My
    return 1.11 * My * (1 - 10 * slenderness**2 / 36) if slenderness < 1.336 else Mo


def distortional_Mc(My, Mod, rotates):
    slenderness = sqrt(My / Mod)
    if rotates:
        return My if slenderness <= 0.674 else My / slenderness * (1 - 0.22 / slenderness)
    if slenderness <= 0.59:
        return My
    return My * 0.59 / slenderness if slenderness <= 1.7 else Mod


def distortional_stress(fy, fod):
    if fod > fy / 2:
        return fy * (1 - fy / (4 * fod))
    return fy * (0.055 * (sqrt(fy / fod) - 3.6) ** 2 + 0.237)


def euler(stiffness, length):
    return pi**2 * E * stiffness / length**2 if length else inf


def least_root(fox, foy, foz, xo, yo, r2):
    """Eq. D1.1.1(9), as the eigenvalue problem that it comes from, in which a stress may be infinite."""
    geometric = np.array([[1, 0, xo], [0, 1, yo], [xo, yo, r2]])
    scale = np.array([1 / fox, 1 / foy, 1 / (foz * r2)]) ** 0.5
    greatest = float(np.linalg.eigvalsh(geometric * np.outer(scale, scale))[-1])
    return 1 / greatest if greatest else inf


def lipped_fod(bw, bf, dl, t, tr, bending):
    """D1.2.1.2 and D2.2.1: fod and kφ."""
    A, x, y = (bf + dl) * t, (bf**2 + 2 * bf * dl) / (2 * (bf + dl)), dl**2 / (2 * (bf + dl))
    Ix = bf * t**3 / 12 + t * dl**3 / 12 + bf * t * y**2 + dl * t * (dl / 2 - y) ** 2
    Iy = t * bf**3 / 12 + dl * t**3 / 12 + dl * t * (bf - x) ** 2 + bf * t * (x - bf / 2) ** 2
    Ixy = bf * t * (bf / 2 - x) * -y + dl * t * (dl / 2 - y) * (bf - x)
    wave = 4.8 * (Ix * bf**2 * bw / ((1 + bending) * tr**3)) ** 0.25
    eta, beta = (pi / wave) ** 2, x**2 + (Ix + Iy) / A

    def stress(spring):
        a1 = eta / beta * (Ix * bf**2 + 0.039 * A * t**2 / 3 * wave**2) + spring / (beta * eta * E)
        a2, a3 = eta * (Iy + 2 / beta * y * bf * Ixy), eta * (a1 * Iy - eta / beta * Ixy**2 * bf**2)
        return E / (2 * A) * (a1 + a2 - sqrt((a1 + a2) ** 2 - 4 * a3))

    spread = 12.56 * wave**4 + 2.192 * bw**4 + 13.39 * wave**2 * bw**2 if bending else (bw**2 + wave**2) ** 2
    spring = (1 + bending) * E * tr**3 / (5.46 * (bw + 0.06 * wave))
    spring *= 1 - 1.11 * stress(0) / (E * tr**2) * bw**4 * wave**2 / spread
    return stress(spring), spring


def shear_coefficient(spacing, d1):
    return 4 + 5.34 / (spacing / d1) ** 2 if spacing <= d1 else 5.34 + 4 / (spacing / d1) ** 2


def effective_width_shear(d1, t, fy, kv):
    limit = sqrt(E * kv / fy)
    if d1 / t <= limit:
        return 0.64 * fy * d1 * t
    return 0.64 * t**2 * sqrt(E * kv * fy) if d1 / t <= 1.415 * limit else 0.905 * E * kv * t**3 / d1


def direct_shear(d1, t, fy, kv, tension_field=False):
    Vy, Vcr = 0.6 * d1 * t * fy, d1 * t * plate_stress(kv, d1, t)
    if tension_field:
        return local_curve(Vy, Vcr)
    if sqrt(Vy / Vcr) <= 0.815:
        return Vy
    return 0.815 * sqrt(Vcr * Vy) if sqrt(Vy / Vcr) <= 1.227 else Vcr


def plate_stress(k, b, t):
    return k * pi**2 * E / (12 * (1 - 0.3**2)) * (t / b) ** 2


def tube_stress(d, t, fy):
    if d / t <= 0.0714 * E / fy:
        return 1.25 * fy
    return (0.97 + 0.02 * E / fy / (d / t)) * fy if d / t <= 0.318 * E / fy else 0.328 * E / (d / t)


def Cb(moments):
    """From the greatest moment, then those at the quarter points."""
    most, a, b, c = map(abs, moments)
    return 12.5 * most / (2.5 * most + 3 * a + 4 * b + 3 * c)


def shear_lag(ratio):
    spans = [0, 6, 8, 10, 12, 14, 16, 18, 20, 25, 30]
    return float(np.interp(ratio, spans, [0, 0.55, 0.67, 0.73, 0.78, 0.82, 0.86, 0.89, 0.91, 0.96, 1.0]))


# C, Cr, Cl, Cw, φw and the greatest ri/t: one-flange end and interior, then two-flange end and interior.
_PLAIN = [
    (4, 0.40, 0.60, 0.03, 0.85, 2),
    (13, 0.32, 0.10, 0.01, 0.85, 1),
    (2, 0.11, 0.37, 0.01, 0.75, 1),
    (13, 0.47, 0.25, 0.04, 0.80, 1),
]
_END, _INTERIOR = (4, 0.14, 0.35, 0.02, 0.85, 9), (13, 0.23, 0.14, 0.01, 0.90, 5)
_LOOSE = [(13, 0.32, 0.05, 0.04, 0.90, 3), (24, 0.52, 0.15, 0.001, 0.80, 3)]
_PAIR = [(10, 0.14, 0.28, 0.001, 0.75, 5), (20.5, 0.17, 0.11, 0.001, 0.85, 3)]
BEARING = {
    ("pair", "fastened"): [_PAIR[0], (20, 0.15, 0.05, 0.003, 0.90, 5), None, None],
    ("pair", "unfastened"): [*_PAIR, (15.5, 0.09, 0.08, 0.04, 0.75, 3), (36, 0.14, 0.08, 0.04, 0.75, 3)],
    ("pair", "plain"): [*_PAIR, None, None],
    ("cee", "fastened"): [
        _END,
        _INTERIOR,
        (7.5, 0.08, 0.12, 0.048, 0.85, 12),
        (20, 0.10, 0.08, 0.031, 0.85, 12),
    ],
    ("cee", "unfastened"): [(4, 0.14, 0.35, 0.02, 0.80, 5), _INTERIOR, *_LOOSE],
    ("cee", "plain"): _PLAIN,
    ("zed", "fastened"): [
        _END,
        _INTERIOR,
        (9, 0.05, 0.16, 0.052, 0.85, 12),
        (24, 0.07, 0.07, 0.04, 0.80, 12),
    ],
    ("zed", "unfastened"): [(5, 0.09, 0.02, 0.001, 0.85, 5), _INTERIOR, *_LOOSE],
    ("zed", "plain"): _PLAIN,
    ("hat", "fastened"): [
        (4, 0.25, 0.68, 0.04, 0.75, 5),
        (17, 0.13, 0.13, 0.04, 0.80, 10),
        (9, 0.10, 0.07, 0.03, 0.85, 10),
        (10, 0.14, 0.22, 0.02, 0.85, 10),
    ],
    ("hat", "unfastened"): [(4, 0.25, 0.68, 0.04, 0.75, 4), (17, 0.13, 0.13, 0.04, 0.90, 4), None, None],
}
