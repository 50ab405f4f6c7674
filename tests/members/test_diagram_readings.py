"""Force tables whose worst moment is not among their rows. The 6 m 310UB40.4 has φMsx = 182 kNm."""

import pytest
from members.many_members import results
from members.one_member import HELD, design, result, span


def envelope(x_m, **forces):
    """Max rows, and Min rows of half their size."""
    halved = {name: values + [value / 2 for value in values] for name, values in forces.items()}
    return {"x_m": x_m * 2, "step": ["Max"] * len(x_m) + ["Min"] * len(x_m), **halved}


# 44 kN/m gives 44 × 6² / 8 = 198 kNm.
THIRD_POINTS = {"x_m": [0, 2, 4, 6], "mx_knm": [0, 176, 176, 0]}
THIRD_POINT_SHEARS = {"vy_kn": [132, 44, -44, -132]}
ENDS_ONLY = {"x_m": [0, 6], "mx_knm": [0, 0], "vy_kn": [132, -132]}


@pytest.mark.parametrize("shears", [{}, THIRD_POINT_SHEARS])
def test_the_peak_between_stations_is_found(shears):
    assert result(THIRD_POINTS | shears, HELD)["utilisation"] == pytest.approx(198 / design("Msx"))


@pytest.mark.parametrize(("span_load", "peak"), [("uniform", 198), (None, 132 * 3)])
def test_the_peak_is_found_from_end_shears(span_load, peak):
    found = result(ENDS_ONLY, HELD | {"span_load": span_load})
    assert found["utilisation"] == pytest.approx(peak / design("Msx"))


@pytest.mark.parametrize(
    "forces",
    [
        THIRD_POINTS,
        THIRD_POINTS | THIRD_POINT_SHEARS,
        ENDS_ONLY,
    ],
)
def test_an_overloaded_envelope_does_not_pass(forces):
    assert result(envelope(**forces), HELD)["status"] != "pass"


def test_a_point_load_against_the_uniform_load():
    # The reaction is 3 × 73 - 54 = 165 kN, so the peak is 165² / (2 × 73) = 186.5 kNm.
    found = result(span(uniform=73.0, central=-108.0), HELD)
    assert found["utilisation"] == pytest.approx(165**2 / (2 * 73) / design("Msx"))


def test_shears_in_the_wrong_unit_do_not_raise_alpha_m():
    moments = {"x_m": [0, 3, 6], "mx_knm": [0, 60, 0]}
    assert result(moments)["status"] == "fail"
    assert result(moments | {"vy_kn": [0.04, 0, -0.04]})["status"] != "pass"


def test_unsigned_end_shears_do_not_pass():
    assert result(ENDS_ONLY | {"vy_kn": [132, 132]}, HELD)["status"] != "pass"


@pytest.mark.parametrize("intervals", [10, 2])
def test_an_interaction_that_peaks_between_stations(intervals):
    """At midspan 0.69 / (1.18 × 0.6) = 0.97, but at 0.3 of the span 0.58 / (1.18 × 0.44) = 1.12."""
    shares = [i / intervals for i in range(intervals + 1)]
    forces = {
        "x_m": [6 * t for t in shares],
        "mx_knm": [0.69 * design("Msx") * 4 * t * (1 - t) for t in shares],
        "tension_kn": [0.8 * design("Nt") * (1 - t) for t in shares],
    }
    assert result(forces, HELD)["status"] == "fail"


def test_what_the_forces_leave_out_is_said():
    peak, channel = {"x_m": [None], "mx_knm": 20.0}, {"section": "250PFC"}
    found = results(
        {
            "no shear": (peak, {}),
            "shear": (peak | {"vy_kn": 5.0}, {}),
            "uniform moment": ({"mx_knm": 20.0}, channel),
            "loaded": (span(uniform=3.0), channel),
            "held": (span(uniform=3.0), channel | {"top_restraints_m": "continuous"}),
            "twisted": (span(uniform=3.0) | {"torsion_knm": 0.01}, channel),
        }
    )
    for note, name in (("shear not checked", "no shear"), ("channel's shear centre", "loaded")):
        assert [each for each in found if note in found[each]["notes"]] == [name]
