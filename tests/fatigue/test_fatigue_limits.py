"""Each side of each limit in fatigue, by direct calls."""

import numpy as np
import pytest
from pytest import approx

from steelsieve.kernels.diagrams.curve import POINT
from steelsieve.kernels.fatigue import assessment, curves, ranges
from steelsieve.kernels.fatigue import records as r
from steelsieve.kernels.fatigue.numbers import CONSTANT, SHEAR


def test_each_branch_holds_up_to_its_end():
    f3 = 100 * 0.4 ** (1 / 3)
    assert [curves.thickness_factor(t) for t in (24, 26)] == approx([1, (25 / 26) ** 0.25])
    assert [curves.normal_strength(100, n) for n in (4.9e6, 5.1e6)] == approx(
        [100 * (2 / 4.9) ** (1 / 3), f3 * (5 / 5.1) ** 0.2]
    )
    assert curves.shear_strength(100, 1e9) == approx(100 * 0.02**0.2)
    assert [curves.exempt_range(n) for n in (2.5e5, 2e6, 1e8)] == approx([72, 36, 27])


def concluded(normal, shear, cycles, *, cold_formed=False):
    detail = np.zeros(1, r.DETAIL)
    for name, value in {"phi": 1, "fy": 300, "cycles": cycles, "cold_formed": cold_formed}.items():
        detail[name] = value
    detail["design"], detail["worst"]["range"] = (36, 80), (normal, shear)
    assessment._conclude(detail[0], True)
    return detail[0]


@pytest.mark.parametrize(
    ("normal", "shear", "exempt"), [(26.9, 26.9, True), (27.1, 1.0, False), (1.0, 27.1, False)]
)
def test_both_ranges_must_be_small_for_an_exemption(normal, shear, exempt):
    assert concluded(normal, shear, 1e8).exempt == exempt


def test_an_exemption_never_raises_a_ratio_and_a_sheet_has_one_under_20000_cycles():
    worst = concluded(1.0, 20.0, 2e6).worst[SHEAR]
    assert (worst.ratio, worst.basis) == (20 / 80, CONSTANT)
    assert [concluded(99.0, 0.0, n, cold_formed=True).exempt for n in (19_999, 20_000)] == [True, False]


def test_a_state_is_read_between_its_points_and_on_each_side_of_a_step():
    points, state = np.zeros(4, POINT), np.zeros(1, r.STATE)[0]
    points["x"], points["compression"] = (0, 1000, 1000, 2000), (10, 20, 50, 30)
    places = {(0, False): 10, (500, True): 15, (1000, False): 20, (1000, True): 50, (1500, False): 40}
    for (x, after), compression in (places | {(2000, True): 30}).items():
        ranges._read_state(points, float(x), after, state)
        assert state.middle[r.N] == approx(compression)


def test_shear_and_normal_stress_each_take_their_own_pair_of_states():
    detail, states = np.zeros(1, r.DETAIL), np.zeros(3, r.STATE)
    detail["per"] = detail["stress_factor"] = detail["truss_factor"] = 1.0
    states["middle"][:, r.MX], states["middle"][:, r.VY] = (0, 10, 50), (-20, 30, 0)
    event = np.array([(1.0, 1.0, 0, 3)], r.EVENT)
    found = ranges.event_ranges(detail[0], event[0], r.Events(event, np.arange(3)), states)
    assert found == (50, 50, (0, 2), (0, 1))
