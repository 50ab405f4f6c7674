"""Limits that the force-diagram reader and the amplification rule add. The beam is a 6 m 310UB40.4."""

import math

import pytest
from members.one_member import HELD, design, ratios, result, section


def envelope(x_m, high, low):
    rows = {name: high[name] + low[name] for name in high}
    return {"x_m": x_m * 2, "step": ["Max"] * len(x_m) + ["Min"] * len(x_m), **rows}


def test_a_reversing_end_moment_gains_no_peak():
    """Shears of ±40 are just the slope of end moments of ±120 over 6 m."""
    forces = envelope(
        [0, 6], {"mx_knm": [120, 120], "vy_kn": [40, 40]}, {"mx_knm": [-120, -120], "vy_kn": [-40, -40]}
    )
    assert result(forces, HELD)["utilisation"] == pytest.approx(120 / design("Msx"))


def test_shear_that_the_end_moments_cannot_explain_is_a_load():
    """Reactions of 50 could be a central point load's, whose moment is 50 × 3."""
    forces = envelope([0, 6], {"mx_knm": [0, 0], "vy_kn": [50, 50]}, {"mx_knm": [0, 0], "vy_kn": [-50, -50]})
    assert result(forces, HELD)["utilisation"] == pytest.approx(150 / design("Msx"))


def test_a_large_shear_beside_a_repeated_station_is_not_a_load_on_the_far_side():
    """A point load 0.3 m from a support, whose moment of 57 reverses."""
    high = {"mx_knm": [0, 57, 57, 0], "vy_kn": [190, 190, 10, 10]}
    forces = envelope([0, 0.3, 0.3, 6], high, {name: [-value for value in high[name]] for name in high})
    assert ratios(forces, HELD)["section moment x"] == pytest.approx(57 / design("Msx"))


@pytest.mark.parametrize(("rows", "unknown"), [(4, False), (5, True)])
def test_many_rows_at_a_station_are_an_envelope(rows, unknown):
    forces = {"x_m": [0] * rows + [6] * rows, "mx_knm": [60] * rows + [-60] * rows}
    assert ("shape unknown" in result(forces)["notes"]) == unknown


@pytest.mark.parametrize(("share", "status"), [(0.0099, "pass"), (0.0101, "fail")])
def test_the_limit_on_delta_b_spares_only_an_immaterial_moment(share, status):
    """At half the buckling load, uniform moment doubles."""
    buckling_kn = math.pi**2 * 205_000 * section("310UB40.4")["Iy"] / 6000**2 / 1000
    forces = {"compression_kn": buckling_kn / 2, "my_knm": share * design("Msy_toes") / 2}
    assert result(forces)["status"] == status


@pytest.mark.parametrize(("shear", "reported"), [(0.008, False), (0.009, True)])
def test_a_contradiction_within_rounding_is_not_reported(shear, reported):
    """Over 6 m these shears call for a change of 0.048 and 0.054 kNm."""
    assert ("contradict" in result({"mx_knm": 0.1, "vy_kn": shear})["notes"]) == reported


@pytest.mark.parametrize(("shear", "status"), [(16, "pass"), (17, "not_covered")])
def test_shears_that_call_for_ten_times_the_moment_are_not_covered(shear, status):
    assert result({"mx_knm": 10, "vy_kn": shear}, HELD)["status"] == status


@pytest.mark.parametrize(("analysis", "status"), [("p-delta", "not_covered"), ("second-order", "pass")])
def test_a_low_buckling_factor_rules_out_any_amplification(analysis, status):
    assert result({"mx_knm": 10}, {"lambda_c": 3.0}, analysis=analysis)["status"] == status
