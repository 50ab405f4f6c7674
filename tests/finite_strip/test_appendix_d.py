"""Appendix D's closed forms, against a separate calculation of the same equations and against integration."""

import math

import numpy as np
import pytest

from steelsieve.kernels.asnzs4600.distortional import distortional_stress, flange_and_lip

C20015 = (201.5, 74.5, 14.75, 1.5)


@pytest.mark.parametrize(
    ("bending", "expected"), [(False, (707.8, 94.2, 175.2, 120.6)), (True, (595.2, 123.7, 937.5, 223.7))]
)
def test_a_purlin(bending, expected):
    found = distortional_stress(*C20015, 1.5, bending)
    steps = (found.half_wavelength, found.fod_unrestrained, found.k_phi, found.fod)
    assert steps == pytest.approx(expected, abs=0.06)
    assert found.k_phi_used == found.k_phi


def test_compression_never_resets_a_negative_spring():
    found = distortional_stress(248.8, 48.8, 14.4, 1.2, 1.2, False)
    assert found.k_phi_used == found.k_phi < 0
    assert found.fod == pytest.approx(-93.507, abs=0.001)  # Eq. D1.2.1(13) to (28), worked as printed


def test_bending_resets_a_negative_spring_and_remembers_it():
    found = distortional_stress(400, 40, 15, 1.0, 1.0, True)
    assert found.k_phi < 0
    assert found.k_phi_used == pytest.approx(2 * 200_000 / (5.46 * (400 + 0.06 * found.half_wavelength)))
    assert found.fod > found.fod_unrestrained


def test_holes_thin_the_web_and_not_the_flange():
    whole, holed = (distortional_stress(*C20015, tr, True) for tr in (1.5, 1.2))
    assert holed.flange == whole.flange
    assert holed.half_wavelength == pytest.approx(whole.half_wavelength * (1.5 / 1.2) ** 0.75)
    assert holed.fod < whole.fod


@pytest.mark.parametrize("degrees", [45, 90, 130])
def test_a_sloping_lip_against_integration(degrees):
    bf, dl, t, angle = 60.0, 20.0, 0.01, math.radians(degrees)
    s = (np.arange(8000) + 0.5) / 100
    x, y = (
        np.minimum(s, bf) + np.maximum(s - bf, 0) * math.cos(angle),
        np.maximum(s - bf, 0) * math.sin(angle),
    )
    (Iy, Ixy), (_, Ix) = np.cov(x, y, bias=True) * (bf + dl) * t
    found = flange_and_lip(bf, dl, t, angle)
    assert (found.x_bar, found.y_bar, found.Ix, found.Iy, found.Ixy) == pytest.approx(
        (x.mean(), y.mean(), Ix, Iy, Ixy), rel=1e-5
    )
