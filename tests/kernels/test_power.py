"""The inlined powers against the maths library."""

import math

import numba
import numpy as np
import pytest

from steelsieve.kernels.power import power, power_7_5


@numba.njit
def compiled(x, y):
    general, fixed = np.empty_like(x), np.empty_like(x)
    for index in range(len(x)):
        general[index], fixed[index] = power(x[index], y[index]), power_7_5(x[index])
    return general, fixed


def test_accuracy_over_the_whole_range():
    random = np.random.default_rng(1)
    x = np.concatenate([10 ** random.uniform(-90, 90, 100_000), random.uniform(0.2, 5, 100_000)])
    y = random.uniform(1, 2, len(x))
    general, fixed = compiled(x, y)
    assert np.abs(general / x**y - 1).max() < 1e-11
    assert np.abs(fixed / x**1.4 - 1).max() < 1e-13


def test_zero_one_and_what_must_not_pass():
    for result in compiled(np.array([0.0, 1.0, math.nan, math.inf, 1e300]), np.full(5, 1.4)):
        assert result[0] == 0
        assert result[1] == pytest.approx(1, abs=1e-14)
        assert not (result[2:] <= 1e100).any()
