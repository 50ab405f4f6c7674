"""Both sides of each threshold of the search, on made-up curves whose minima are known."""

import math
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
import pytest

from steelsieve.kernels.finite_strip import minima
from steelsieve.kernels.finite_strip.minima import Point

NONE = math.inf


class Mode(NamedTuple):
    """f = f0 (r² + 1/r²)/2 with r = L/L0, as for a plate. A curve is the lowest of its modes."""

    f0: float
    L0: float
    movement: float = 0.0
    plate_share: float = 0.0

    def at(self, length):
        return self.f0 * math.cosh(2 * math.log(length / self.L0))


LOCAL, HELD, NOT_SOUGHT = Mode(100, 30), Mode(150, 30), Mode(NONE, math.nan)


def near(local, distortional):
    """A length is interpolated between steps, and the curve may be read there on a slope."""
    return pytest.approx((local, distortional), rel=0.005)


@pytest.fixture
def found(monkeypatch):
    """The local and distortional stresses of a section 100 deep, whose legs are 15 to 100 wide."""

    def search(*modes, held=HELD, pure=NOT_SOUGHT, t=1.0, failing=None, **given):
        search.solved = []

        def solve(nodes, length, near, spring):
            search.solved.append((length, bool(spring)))
            if len(search.solved) == failing:
                return Point(length, math.nan, math.nan, math.nan)
            mode = held if spring else min(modes, key=lambda each: each.at(length))
            nodes[0].moved = (0.0, 2 * mode.movement)
            slope = 2 * math.tanh(2 * math.log(length / mode.L0))
            return Point(length, mode.at(length), slope, mode.plate_share)

        monkeypatch.setattr(minima, "_solve", solve)
        moves = ((True, 0.0), (False, 2.0), (True, 0.0))
        nodes = [SimpleNamespace(fold=fold, moved=(moved, 0.0)) for fold, moved in moves]
        usual = {"folds": 4, "narrowest": 15, "widest": 100, "extent": 100, "expected": math.nan}
        records = np.zeros(1, minima.SEARCH)
        for name, value in (usual | {"expected_basis": minima.AT_APPENDIX_D} | given).items():
            records[name] = value
        records["pure"] = (pure.f0, pure.L0, 0)
        minima._search(nodes, records[0], t, 200_000.0)
        return records[0].local.stress, records[0].distortional.stress

    return search


def test_the_slope_is_that_of_the_modes_energy(monkeypatch):
    """At k = 2, f = (8 + 3k + 5k² + 7k⁴)/k² = 36.5, and -k df/dk = 2 × 8/4 + 3/2 - 2 × 7 × 4 = -50.5."""
    monkeypatch.setattr(minima, "lowest_stress", lambda *_: 36.5)
    node = SimpleNamespace(K=np.outer([8, 3, 5, 7], np.eye(64)[0]), mode=np.eye(8)[0])
    point = minima._solve([node], math.pi / 2, Point(1.0, 1.0, 0.0, 0.0), 0.0)
    assert (point.slope, point.plate_share) == pytest.approx((-50.5 / 36.5, 28 / 36.5))


def test_a_first_minimum_stands_for_both_modes_once_its_folds_move(found):
    assert found(Mode(100, 30, 0.245)) == near(100, NONE)
    assert found(Mode(100, 30, 0.255)) == near(100, 100)
    assert found(Mode(100, 30, 0.61), held=Mode(150, 20)) == near(100, 100)
    flange = Mode(200, 400, 1.0)
    assert found(Mode(100, 30, 0.59), flange) == near(100, 200)
    assert found(Mode(100, 30, 0.61), flange, held=Mode(150, 20)) == near(100, 100)


@pytest.mark.parametrize(
    ("local", "distortional"),
    [
        (Mode(90, 95, 0.245), Mode(90, 95, 0.255)),
        (Mode(90, 98), Mode(90, 102)),
        (Mode(90, 200, plate_share=0.102), Mode(90, 200, plate_share=0.098)),
    ],
)
def test_a_later_minimum_is_local_only_if_short_with_still_folds(found, local, distortional):
    assert found(LOCAL, local) == near(90, NONE)
    assert found(LOCAL, distortional) == near(100, 90)


def test_it_takes_three_folds_to_distort(found):
    assert found(LOCAL, Mode(90, 200, 1.0), folds=2) == near(90, NONE)
    assert found(LOCAL, Mode(90, 200, 1.0), folds=3) == near(100, 90)


def test_each_mode_takes_its_lowest_minimum(found):
    assert found(LOCAL, Mode(110, 90), Mode(120, 200, 1.0), Mode(130, 500, 1.0)) == near(100, 120)
    # With no local minimum, the lowest before the last stands for it.
    assert found(Mode(100, 110, 1.0), Mode(130, 250, 1.0), Mode(90, 550, 1.0)) == near(100, 90)


def test_a_local_minimum_is_doubted_if_held_folds_give_a_longer_or_lower_one(found):
    flange = Mode(60, 70, 1.0)
    assert found(LOCAL, flange, held=Mode(101, 47)) == near(100, 60)  # 1.6 × 30 = 48
    assert found(LOCAL, flange, held=Mode(101, 49)) == near(flange.at(49), 60)
    assert found(LOCAL, flange, held=Mode(99, 47)) == near(flange.at(47), 60)


@pytest.mark.parametrize("flange", [0, 1])
def test_a_minimum_far_short_of_a_flanges_own_length_is_not_that_flanges(found, flange):
    overall = Mode(10, 1200, 1.0)
    for length, stress in ((315, 100), (325, overall.at(325))):  # 1.6 × 200 = 320
        expected = np.roll([length, math.nan], flange)
        assert found(LOCAL, Mode(100, 200, 1.0), overall, expected=expected) == near(100, stress)


def test_the_search_ends_at_six_legs_or_twice_the_expected_length(found):
    assert found(LOCAL, Mode(90, 595, 1.0), expected=100) == near(100, 90)
    assert found(LOCAL, Mode(90, 635, 1.0)) == near(100, NONE)
    assert found(LOCAL, Mode(90, 795, 1.0), expected=400) == near(100, 90)


@pytest.mark.parametrize(
    ("narrowest", "t", "start"), [(15, 1.0, 7.5), (100, 1.0, 15), (15, 10.0, 20), (15, 40.0, 30)]
)
def test_the_search_starts_short_of_any_local_mode(found, narrowest, t, start):
    """At the lesser of half the narrowest leg and 0.15 of the widest, or of 2t and 0.3 of the widest."""
    assert found(Mode(100, 1.03 * start), held=Mode(150, 90), narrowest=narrowest, t=t) == near(100, NONE)
    assert found.solved[0][0] == pytest.approx(start)


def test_a_dip_two_per_cent_deep_is_not_stepped_over(found):
    """Another mode crosses 0.1 in ln L from the minimum, where cosh 0.2 = 1.02."""
    for length in np.geomspace(150, 250, 12):
        dip = Mode(100, length, 1.0)
        after = Mode(102 / Mode(1, 2000).at(length * math.exp(0.1)), 2000, 1.0)
        assert found(Mode(90, 30), dip, after) == near(90, 100)
        before = Mode(102 / Mode(1, 60).at(length * math.exp(-0.1)), 60)
        assert found(before, dip) == near(before.f0, 100)


def test_a_stiffener_of_no_usual_shape_gives_way_where_its_folds_start_to_move(found):
    """The modes cross at L = 54.2 and f = 178.6, on a slope of 1.1, and a step is 0.07."""
    unusual = {"expected_basis": minima.AT_LONGEST}
    assert 178.6 < found(LOCAL, Mode(150, 40, 0.61), **unusual)[1] < 178.6 * 1.09
    assert found(LOCAL, Mode(150, 40, 0.59), **unusual) == near(100, NONE)
    assert found(LOCAL, Mode(150, 40, 0.61)) == near(100, NONE)
    assert found(LOCAL, Mode(10, 5000, 1.0), Mode(20, 90), **unusual) == near(20, NONE)  # falling is overall


def test_a_pure_mode_gives_way_to_a_lower_curve_unless_that_is_local(found):
    """At twice its own length, where it is the lowest, the second mode is at 150 (4 + 1/4)/2 = 318.75."""
    assert found(LOCAL, Mode(150, 40, 0.245), pure=Mode(400, 80)) == near(100, 400)
    assert found(LOCAL, Mode(150, 40, 0.255), pure=Mode(400, 80)) == near(100, 318.75)


def test_an_angle_is_read_at_twelve_legs(found):
    falling = Mode(100, 5000)
    assert found(falling, held=falling, folds=1) == near(falling.at(1200), NONE)


def lengths(found, held):
    return [length for length, sprung in found.solved if sprung == held]


@pytest.mark.parametrize(
    ("slope", "free", "held"), [(-1.6, 0.4, 0.4), (-0.4, 0.1, 0.2), (-0.1, 0.04, 0.2), (1.6, 0.07, 0.4)]
)
def test_a_step_in_ln_l_is_a_quarter_of_the_slope_unless_it_is_fixed(found, slope, free, held):
    mode = Mode(100, 7.5 * math.exp(-math.atanh(slope / 2) / 2))  # has that slope at the start
    found(mode, held=mode)
    assert [np.diff(np.log(lengths(found, each)))[0] for each in (False, True)] == pytest.approx([free, held])


@pytest.mark.parametrize(("folds", "end"), [(4, 600), (1, 1200)])
@pytest.mark.parametrize("last", [0.99, 1.01])
def test_held_folds_are_followed_to_six_legs_or_an_angles_twelve(found, folds, end, last):
    """Far from its minimum a curve's slope is -2, so ten steps of 0.5 take it to `last` times the end."""
    falling = Mode(100, 1e6)
    found(falling, held=falling, folds=folds, narrowest=2 * last * end / math.exp(5))
    assert len(lengths(found, True)) == (12 if last < 1 else 11)


def test_any_one_failed_solution_leaves_a_stress_unknown(found):
    """The lengths of a flange, of held folds and of a pure mode are each read from the curve too."""
    modes, given = (
        (LOCAL, Mode(120, 200, 1.0)),
        {"expected": 330, "held": Mode(150, 50), "pure": Mode(110, 33)},
    )
    assert found(*modes, **given) == near(100, 110)
    for failing in range(1, len(found.solved) + 1):
        assert np.isnan(found(*modes, failing=failing, **given)).any(), failing
    assert np.isnan(found(*modes, failing=2, **given)).all()
