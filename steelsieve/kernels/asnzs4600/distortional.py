"""Elastic distortional buckling of a flange with a simple lip: Paragraphs D1.2 and D2.2.

Lengths are on the centreline, with square corners. All but `distortional_stress` take arrays as well.
"""

import math
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.jit import clause

Number: TypeAlias = Any  # a float, or an array of them


class Flange(NamedTuple):
    """A flange and its lip alone. x runs from the web, and y from the flange toward the lip's tip."""

    bf: Number
    A: Number
    x_bar: Number
    y_bar: Number
    J: Number
    Ix: Number
    Iy: Number
    Ixy: Number


class Distortional(NamedTuple):
    fod: float  # in compression it means nothing unless k_phi >= 0
    half_wavelength: float
    k_phi: float  # before D2.2.1 resets a negative one
    k_phi_used: float
    fod_unrestrained: float  # f'od
    beta_1: float
    alpha_1: float
    alpha_2: float
    alpha_3: float
    flange: Flange


class FlangeBuckling(NamedTuple):
    fod: Number
    beta_1: Number
    alpha_1: Number
    alpha_2: Number
    alpha_3: Number


@clause
def flange_and_lip(bf: Number, dl: Number, t: Number, lip_angle: Number) -> Flange:
    """Eq. D1.2.1(22) to (28) for a lip turned through π/2, and the same integrals for any other angle."""
    cos, sin = np.cos(lip_angle), np.sin(lip_angle)
    lip_x, lip_y = bf + 0.5 * dl * cos, 0.5 * dl * sin
    x_bar, y_bar = (0.5 * bf * bf + dl * lip_x) / (bf + dl), dl * lip_y / (bf + dl)
    flange_x, lip_x, lip_y = 0.5 * bf - x_bar, lip_x - x_bar, lip_y - y_bar
    along, across = dl * dl / 12.0, t * t / 12.0
    Ix = t * (bf * (across + y_bar * y_bar) + dl * (along * sin * sin + across * cos * cos + lip_y * lip_y))
    Iy = t * bf * (bf * bf / 12.0 + flange_x * flange_x)
    Iy = Iy + t * dl * (along * cos * cos + across * sin * sin + lip_x * lip_x)
    Ixy = t * (dl * ((along - across) * sin * cos + lip_x * lip_y) - bf * flange_x * y_bar)
    return Flange(bf, (bf + dl) * t, x_bar, y_bar, t * t * t * (bf + dl) / 3.0, Ix, Iy, Ixy)


@clause
def distortional_half_wavelength(flange: Flange, bw: Number, tr: Number, bending: bool) -> Number:
    """λ, Eq. D1.2.1(18) and D2.2.1(1).

    At any angle of lip the shear centre is at its root, so β4 of the general Eq. D1.2.1(9) is Ix bf².
    """
    return 4.80 * (flange.Ix * flange.bf * flange.bf * bw / ((2.0 if bending else 1.0) * tr**3)) ** 0.25


@clause
def flange_buckling(flange: Flange, half_wavelength: Number, k_phi: Number) -> FlangeBuckling:
    """Eq. D1.2.1(13) to (17) and (19). With no spring it gives f'od, Eq. D1.2.1(21)."""
    bf, A, x_bar, y_bar, J, Ix, Iy, Ixy = flange
    eta = (math.pi / half_wavelength) ** 2
    beta_1 = x_bar * x_bar + (Ix + Iy) / A
    alpha_1 = eta / beta_1 * (Ix * bf * bf + 0.039 * J * half_wavelength**2) + k_phi / (beta_1 * eta * E)
    alpha_2 = eta * (Iy + 2.0 / beta_1 * y_bar * bf * Ixy)
    alpha_3 = eta * (alpha_1 * Iy - eta / beta_1 * (Ixy * bf) ** 2)
    fod = E / (2.0 * A) * (alpha_1 + alpha_2 - np.sqrt((alpha_1 + alpha_2) ** 2 - 4.0 * alpha_3))
    return FlangeBuckling(fod, beta_1, alpha_1, alpha_2, alpha_3)


@clause
def web_spring(bw: Number, tr: Number, half_wavelength: Number, stress: Number, bending: bool) -> Number:
    """kφ, Eq. D1.2.1(20) and D2.2.1(2), where `stress` is f'od."""
    bw2, length2 = bw * bw, half_wavelength * half_wavelength
    if bending:
        factor, spread = 2.0, 12.56 * length2 * length2 + 2.192 * bw2 * bw2 + 13.39 * length2 * bw2
    else:
        factor, spread = 1.0, (bw2 + length2) ** 2
    softening = 1.11 * stress / (E * tr * tr) * bw2 * bw2 * length2 / spread
    return factor * E * tr**3 / (5.46 * (bw + 0.06 * half_wavelength)) * (1.0 - softening)


@clause
def distortional_stress(bw: float, bf: float, dl: float, t: float, tr: float, bending: bool) -> Distortional:
    """fod with a square lip, D1.2.1.2 and D2.2.1. `tr` is t, or less for a web with holes (D1.2.2, D2.2.2).

    Only bending resets a negative kφ. In compression the caller must refuse one.
    """
    flange = flange_and_lip(bf, dl, t, 0.5 * math.pi)
    length = distortional_half_wavelength(flange, bw, tr, bending)
    unrestrained = flange_buckling(flange, length, 0.0).fod
    k_phi = web_spring(bw, tr, length, unrestrained, bending)
    used = web_spring(bw, tr, length, 0.0, bending) if bending and k_phi < 0.0 else k_phi
    fod, beta_1, alpha_1, alpha_2, alpha_3 = flange_buckling(flange, length, used)
    return Distortional(fod, length, k_phi, used, unrestrained, beta_1, alpha_1, alpha_2, alpha_3, flange)
