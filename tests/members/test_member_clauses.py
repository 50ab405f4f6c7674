"""Each equation of the member checks, with its arithmetic, on both sides of its caps."""

import math

import numpy as np
import pytest

from steelsieve.kernels.nzs3404 import amplification, bending, combined, compression
from steelsieve.kernels.nzs3404.effective_length import GAMMA_PIN, frame_factor
from steelsieve.kernels.nzs3404.restraints import Restrained, restraint_force
from steelsieve.kernels.nzs3404.shear import shear_moment_factor

PI2E = math.pi**2 * 205_000
PY, RIGIDITY = PI2E * 1e7 / 4000**2, 80_000 * 1e5 + PI2E * 1e11 / 4000**2  # Iy = 1e7, J = 1e5, Iw = 1e11

WORKED = {
    amplification.buckling_flexibility: [((1e7, 4000), 1 / PY)],
    amplification.end_moment_ratio: [((10, 4), -0.4), ((4, -10), 0.4), ((0, 0), -1)],
    # A unit uniform load deflects 5/384, and each unit of end moment 1/16.
    amplification.transverse_load_ratio: [
        ((5 / 384, 0, 0), -1),
        ((1 / 384, -1 / 12, -1 / 12), 1 - 2 / 5),
        ((-1 / 384, 1 / 12, 1 / 12), 1 - 2 / 5),
        ((5 / 384 - 0.1 / 16, 0.1, -0.2), 1 - 2 * (5 - 2.4) / (5 + 2.4)),
        ((5 / 384 - 0.1 / 16, -0.2, 0.1), 1 - 2 * (5 - 2.4) / (5 + 2.4)),
        ((5 / 384 - 2 / 16, -1, -1), -1),
    ],
    amplification.moment_gradient_factor: [((0.5, False), 0.4), ((0.5, True), 0.6), ((-0.5, True), 0.8)],
    amplification.braced_amplification: [((0.9, 0.25), 1.2), ((0.6, 0.25), 1)],
    amplification.sway_amplification: [((5,), 0.95 / 0.8), ((10,), 0.95 / 0.9), ((10.01,), 1)],
    bending.moment_modification: [
        ((9, 4, 8, 1), 1.7),  # 4² + 8² + 1² = 9²
        ((1, 1, 1, 1), 1),
        ((1, 0.5, 0, -0.4), 2.5),
    ],
    bending.twist_factor: [((2, 300, 6000, 18, 6, 2), 1 + 2 * (300 / 6000) * 1.5**3 / 2)],
    bending.load_height_factor: [((True, False), 1.4), ((True, True), 2), ((False, True), 1)],
    bending.rotation_factor: [((0,), 1), ((1,), 0.85), ((2,), 0.7)],
    bending.reference_moment: [
        ((1e7, 1e5, 1e11, 4000, 0), math.sqrt(PY * RIGIDITY)),
        ((1e7, 1e5, 1e11, 4000, -100), PY**0.5 * (math.sqrt(RIGIDITY + 100**2 * PY / 4) - 50 * PY**0.5)),
    ],
    bending.slenderness_factor: [((2, 1), 0.6 * (math.sqrt(7) - 2))],
    bending.member_moment_factor: [((1.5, 0.6), 0.9), ((2, 0.6), 1)],
    compression.modified_slenderness: [((3000, 50, 0.81, 360), 60 * 0.9 * 1.2)],
    shear_moment_factor: [((0.74,), 1), ((0.76,), 2.2 - 1.6 * 0.76), ((1.5,), 0.6)],
    combined.reduced_major: [((0.3, False), 0.7), ((0.3, True), 1.18 * 0.7), ((0.1, True), 1)],
    combined.reduced_minor: [
        ((0.5, False, True), 0.5),
        ((0.5, True, True), 1.19 * 0.75),
        ((0.5, True, False), 1.18 * 0.5),
        ((0.1, True, True), 1),
    ],
    combined.biaxial_exponent: [((0.5,), 1.9), ((0.7,), 2)],
    combined.biaxial_section_alternative: [((0.5, 0.6, 1.7), 0.5**1.7 + 0.6**1.7)],
    combined.biaxial_member: [((0.5, 0.6), 0.5**1.4 + 0.6**1.4)],
    combined.in_plane: [
        ((0.36, 0, 1, False), 0.64),
        ((0.36, 0, 1, True), 7 / 8 * 0.64 + 1.18 / 8 * 0.8),
        ((0.36, 1, 0.9, True), 0.9),  # not 1.18 × 0.8
    ],
    combined.torsional_buckling_load: [((1e5, 1e11, 4000, 2e4), 0.9 * RIGIDITY / 2e4)],
    combined.gradient_factor: [
        ((0, 0.5), 1 / (0.5 + (0.4 - 0.23 * 0.5) / 8)),
        ((1, 2), 1 / (0.4 - 0.23)),
    ],
    combined.out_of_plane_general: [((0.5, 0.2), 0.4)],
    combined.out_of_plane_alternative: [
        ((2, 0.5, 0.36, 0.19, 1), 0.8 * 0.9),
        ((2, 0.5, 0.36, 0.19, 0.7), 0.7),
        ((2, 0.5, 0.36, 1.1, 1), 0),
    ],
    combined.out_of_plane_tension: [((0.5, 0.2, 0.8), 0.6), ((0.7, 0.2, 0.8), 0.8)],
    restraint_force: [
        ((Restrained(90, 100, 0.3, 0.5),), 0.025 * (300 + 50)),
        ((Restrained(3, 100, 0.3, 0.5),), 0.025 * 100),
    ],
}


@pytest.mark.parametrize("clause", WORKED, ids=lambda clause: clause.__name__)
def test_worked_values(clause):
    arguments, expected = zip(*WORKED[clause], strict=True)
    assert [clause(*each) for each in arguments] == pytest.approx(expected, rel=1e-9, abs=0)


def test_a_spent_capacity_gives_a_vast_ratio_and_never_a_negative_one():
    assert 0 < combined.reserve(1.0) < 1e-6 and 0 < combined.reserve(1.5) < 1e-6
    assert amplification.braced_amplification(0.2, 1.5) > 1e6


@pytest.mark.parametrize("alpha_b", [-1.0, 0.0, 1.0])
@pytest.mark.parametrize("lambda_n", [14.0, 14.4, 40.0, 150.0])
def test_the_column_curve_as_6_3_3_writes_it(lambda_n, alpha_b):
    slenderness = lambda_n + alpha_b * 2100 * (lambda_n - 13.5) / (lambda_n**2 - 15.3 * lambda_n + 2050)
    eta = max(0.00326 * (slenderness - 13.5), 0)
    xi = ((slenderness / 90) ** 2 + 1 + eta) / (2 * (slenderness / 90) ** 2)
    alpha_c = xi * (1 - math.sqrt(1 - (90 / (xi * slenderness)) ** 2))
    assert compression.column_curve(lambda_n, alpha_b).alpha_c == pytest.approx(alpha_c, rel=1e-9)


def test_ke_from_stiffness_ratios():
    """Roots of the alignment equations. By C4.8.3.2, γ = 0.6 gives about the fixed ends of Figure 4.8.3.2."""
    rows = [
        (0.6, 0.6, False, 0.709),
        (0.6, 0.6, True, 1.196),
        (0.6, GAMMA_PIN, False, 0.835),
        (0.6, GAMMA_PIN, True, 2.199),
        (0.0, 0.0, False, 0.5),
        (0.0, 0.0, True, 1.0),
        (GAMMA_PIN, GAMMA_PIN, True, 1.0),
    ]
    *ends, expected = map(np.array, zip(*rows, strict=True))
    assert frame_factor(*ends) == pytest.approx(expected, abs=0.00051)
