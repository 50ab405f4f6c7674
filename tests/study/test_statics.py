"""The built-in structures' forces, against textbook coefficients and a stiffness analysis."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from steelsieve.optimise.sweep.combining import list_cases
from steelsieve.optimise.sweep.sobol import MOST_DIMENSIONS, sobol
from steelsieve.optimise.sweep.statics import Loads, support_moments


def moments(w, P, lap=0.0, L=1.0):
    loads = Loads(np.array([w], float), np.array([P], float))
    return support_moments(loads, np.array([L]), np.array([lap]))[0]


@pytest.mark.parametrize(
    ("w", "P", "inner"),
    [
        ([1, 1], [0, 0], [-1 / 8]),
        ([1, 0], [0, 0], [-1 / 16]),
        ([0, 0], [1, 1], [-3 / 16]),
        ([1, 1, 1], [0, 0, 0], [-1 / 10, -1 / 10]),
        ([1, 1, 0], [0, 0, 0], [-7 / 60, -1 / 30]),
        ([0, 0, 0], [1, 1, 1], [-3 / 20, -3 / 20]),
        ([1, 1, 1, 1], [0] * 4, [-3 / 28, -2 / 28, -3 / 28]),
        ([1] * 5, [0] * 5, [-4 / 38, -3 / 38, -3 / 38, -4 / 38]),
    ],
)
def test_the_coefficients_of_equal_spans(w, P, inner):
    assert moments(w, P) == pytest.approx([0, *inner, 0], abs=1e-15)


def by_stiffness(w, P, lap, L):
    """Cubic beam elements, which are exact at their nodes. Each span has four, parted at laps and midspan."""
    count, cuts = len(w), np.diff([0, lap / 2, 0.5, 1 - lap / 2, 1]) * L
    K, F, elements = np.zeros((8 * count + 2,) * 2), np.zeros(8 * count + 2), []
    for number in range(4 * count):
        (span, part), h = divmod(number, 4), cuts[number % 4]
        EI = 2 if (part == 0 and span > 0) or (part == 3 and span < count - 1) else 1
        scale = np.array([1, h, 1, h])
        k = (
            EI
            / h**3
            * np.outer(scale, scale)
            * [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        )
        f, at = -w[span] * h * scale * [1 / 2, 1 / 12, 1 / 2, -1 / 12], slice(2 * number, 2 * number + 4)
        K[at, at] += k
        F[at] += f
        F[2 * number] -= P[span] * (part == 2)
        elements.append((k, f, at))
    free, u = np.arange(len(F)) % 8 != 0, np.zeros(len(F))
    u[free] = np.linalg.solve(K[np.ix_(free, free)], F[free])
    return [0, *((k @ u[at] - f)[3] for k, f, at in elements[3::4])]


@settings(max_examples=40)
@given(st.lists(st.tuples(st.floats(-5, 5), st.floats(-9, 9)), min_size=2, max_size=7), st.floats(0.05, 0.5))
def test_lapped_spans(loads, lap):
    w, P = zip(*loads, strict=True)
    assert moments(w, P, lap, 6.0) == pytest.approx(by_stiffness(w, P, lap, 6.0), abs=1e-6)


@pytest.mark.parametrize("spans", [2, 3, 4, 5, 6])
def test_the_patterns_reach_the_worst_of_every_set_of_spans(spans):
    def extremes(patterns):
        ends = np.array([moments(on, [0] * spans) for on in patterns])
        return [*ends.min(axis=0), *(np.array(patterns) / 8 + (ends[:, 1:] + ends[:, :-1]) / 2).max(axis=0)]

    listed = [
        case.live_on for case in list_cases(["live_kn_m"], "floor", spans, laps=False) if "1.5Q" in case.name
    ]
    every = [[number >> span & 1 for span in range(spans)] for number in range(2**spans)]
    assert extremes(listed) == pytest.approx(extremes(every))


def test_the_first_sobol_points_are_joe_and_kuo_s():
    found = np.column_stack([sobol(np.arange(8), dimension) for dimension in range(3)]) * 8
    assert found.tolist() == [
        [0, 0, 0],
        [4, 4, 4],
        [6, 2, 2],
        [2, 6, 6],
        [3, 3, 5],
        [7, 7, 1],
        [5, 1, 7],
        [1, 5, 3],
    ]


def test_sobol_points_are_scipy_s():
    expected = pytest.importorskip("scipy.stats.qmc").Sobol(MOST_DIMENSIONS, scramble=False).random(4096)
    found = np.column_stack([sobol(np.arange(4096), dimension) for dimension in range(MOST_DIMENSIONS)])
    assert (found == expected).all()


def test_a_seed_moves_the_points_and_keeps_one_in_each_stratum():
    shifted = sobol(np.arange(64), 4, seed=7)
    assert (
        sorted((shifted * 64).astype(int)) == list(range(64)) and (shifted != sobol(np.arange(64), 4)).all()
    )
