"""Worked cases on both sides of each limit. The member is a 6 m 310UB40.4 unless another is named."""

import math

import polars as pl
import pytest
from members.one_member import HELD, STOCKY, design, ratios, result, section, span

import steelsieve

UNDER, OVER = 0.999, 1.001
EIx, EIy = (205e3 * section("310UB40.4")[name] / 1e9 for name in ("Ix", "Iy"))  # kN·m²
NOMY = math.pi**2 * EIy / 6**2  # 430 kN


def phi_Nc(axis, name="310UB40.4"):
    query = pl.DataFrame({"section": [name], "lex_m": 6.0, "ley_m": 6.0})
    return steelsieve.capacities(query)[f"phi_nc{axis}_kn"][0]


def amplification(found, axis, moment):
    return found[f"section moment {axis}"] * design("Msx" if axis == "x" else "Msy_toes") / moment


@pytest.mark.parametrize(
    ("moment", "member", "force", "capacity"),
    [
        ("mx_knm", HELD, "compression_kn", lambda: design("Ns")),
        ("mx_knm", {}, "compression_kn", lambda: phi_Nc("y")),
        ("my_knm", HELD, "compression_kn", lambda: phi_Nc("y")),
        ("mx_knm", HELD | {"section": "200x100x5RHS"}, "compression_kn", lambda: phi_Nc("x", "200x100x5RHS")),
        ("mx_knm", {}, "tension_kn", lambda: design("Nt")),
    ],
)
def test_axial_force_is_significant_above_5_percent(moment, member, force, capacity):
    for side, significant in ((UNDER, False), (OVER, True)):
        found = ratios({moment: 10.0, force: side * 0.05 * capacity()}, member)
        assert any(name.startswith("combined") for name in found) == significant


def test_biaxial_bending_is_checked_with_no_axial_force():
    forces = {"mx_knm": 0.7 * design("Msx"), "my_knm": 0.7 * design("Msy_toes")}
    found = result(forces, HELD)
    assert (found["utilisation"], found["status"]) == (pytest.approx(2 * 0.7**1.4), "fail")


@pytest.mark.parametrize(("m", "factor"), [(0.749, 1.0), (0.751, 0.9984), (0.9, 0.76), (0.999, 0.6016)])
def test_moment_above_three_quarters_reduces_shear_capacity(m, factor):
    """The factor is 2.2 - 1.6 m."""
    moment = m * design("Msx")
    found = result(span(end=moment, length=0.5), HELD | {"length_m": 0.5})
    assert found["utilisation"] == pytest.approx(moment / 0.5 / (factor * design("Vvy")))


def test_alpha_m_cannot_lift_a_segment_above_its_section_capacity():
    found = result({"mx_knm": OVER * design("Msx")}, {"length_m": 1.5, "alpha_m": 2.5})
    assert (found["utilisation"], found["status"]) == (pytest.approx(OVER), "fail")


@pytest.mark.parametrize("alpha_m", [0.24, 2.51])
def test_a_given_alpha_m_outside_its_range_is_refused(alpha_m):
    with pytest.raises(steelsieve.InputError, match="alpha_m"):
        result({"mx_knm": 10.0}, {"alpha_m": alpha_m})


@pytest.mark.parametrize(("side", "status"), [(UNDER, "pass"), (OVER, "fail")])
def test_delta_b_is_limited_to_1_4_with_end_moments(side, status):
    forces = {"my_knm": 1.0, "compression_kn": side * (1 - 1 / 1.4) * NOMY}  # cm = 1
    found = result(forces)
    assert found["status"] == status and found["utilisation"] < 0.5
    assert result(forces, analysis="p-delta")["status"] == status
    assert result(forces, analysis="second-order")["status"] == "pass"


def test_delta_b_has_no_limit_between_pins():
    forces = {"x_m": [0, 3, 6], "my_knm": [0, 1, 0], "compression_kn": 0.5 * NOMY}
    assert amplification(ratios(forces), "y", 1.0) == pytest.approx(1 / (1 - 0.5))
    assert result(forces)["status"] == "pass"


@pytest.mark.parametrize(
    ("sway", "delta_s", "status"),
    [
        ({"delta_s": 1.2}, 1.2, "pass"),
        ({"delta_s": 1.201}, 1.201, "not_covered"),
        ({"lambda_c": 10.01}, 1.0, "pass"),
        ({"lambda_c": 10.0}, 0.95 / 0.9, "pass"),
        ({"lambda_c": 4.81}, 0.95 / (1 - 1 / 4.81), "pass"),  # δs is 1.2 at λc = 4.8
        ({"lambda_c": 4.79}, 0.95 / (1 - 1 / 4.79), "not_covered"),
        ({"lambda_c": 3.51}, 0.95 / (1 - 1 / 3.51), "not_covered"),
        ({"lambda_c": 3.49}, 0.95 / (1 - 1 / 3.49), "not_covered"),
        ({"delta_s": 1.3, "sway": "y"}, 1.0, "not_covered"),
    ],
)
def test_sway_amplification(sway, delta_s, status):
    found = result({"mx_knm": 100.0}, HELD | sway)
    assert (found["utilisation"], found["status"]) == (pytest.approx(100 * delta_s / design("Msx")), status)


@pytest.mark.parametrize(
    ("kind", "far_moment", "n_om", "cm"),
    [("W", -1.0, 0.5, 0.2), ("E", -1.0, 0.5, 0.6), ("E", 1.0, 0.2, 1.0)],
)
def test_earthquake_allows_no_gain_from_reverse_curvature(kind, far_moment, n_om, cm):
    forces = {"case": "Side", "my_knm": [1.0, far_moment], "compression_kn": n_om * NOMY}
    found = ratios(forces, case={"Side": kind})
    assert amplification(found, "y", 1.0) == pytest.approx(max(cm / (1 - n_om), 1))


@pytest.mark.parametrize(("kind", "delta_s"), [("W", 1.15), ("E", 1.0)])
def test_earthquake_takes_no_sway_amplification(kind, delta_s):
    found = ratios({"case": "Side", "mx_knm": 10.0}, {"delta_s": 1.15}, case={"Side": kind})
    assert amplification(found, "x", 10.0) == pytest.approx(delta_s)


@pytest.mark.parametrize(
    ("share", "torsion", "checked"),
    [(UNDER, None, False), (OVER, None, True), (-OVER, None, True), (OVER, "ignore", False)],
)
def test_torsion_above_5_percent_is_checked(share, torsion, checked):
    forces = {"mx_knm": 10.0, "torsion_knm": share * 0.05 * design("Tu")}
    assert ("uniform torsion" in ratios(forces, {"torsion": torsion})) == checked


@pytest.mark.parametrize(
    ("ends", "loads", "EI_deflection"),
    [
        ("FF", {"uniform": 1}, 5 * 6**4 / 384),
        ("FF", {"central": 1}, 6**3 / 48),
        ("FF", {"uniform": 1, "start": -3, "end": -3}, 6**4 / 384),
        ("FF", {"central": 1, "start": -0.75, "end": -0.75}, 6**3 / 192),
        ("FF", {"uniform": 1, "start": -4.5}, 6**4 / 184.6),
        ("FU", {"uniform": 1, "start": -18}, 6**4 / 8),
        ("UF", {"uniform": 1, "end": -18}, 6**4 / 8),
        ("FU", {"start": -6}, 6**3 / 3),
        ("UF", {"start": 1, "end": 1}, 6**2 / 2),
    ],
)
@pytest.mark.parametrize(("side", "status"), [(UNDER, "pass"), (OVER, "fail")])
def test_deflection(ends, loads, EI_deflection, side, status):
    factor = side * (6 / 500) / (EI_deflection / EIx)
    combinations = pl.DataFrame(
        {"combination": ["u", "s"], "limit_state": ["uls", "sls"], "A": [0.1, factor]}
    )
    found = result(span(**loads) | {"case": "A"}, {"ends": ends, "deflection_limit": 500}, combinations)
    assert (found["check"], found["status"]) == ("deflection", status)
    assert found["utilisation"] == pytest.approx(side, rel=3e-4)  # 184.6 has four figures


def test_a_deflection_limit_needs_a_serviceability_combination():
    assert result(span(uniform=1.0), {"deflection_limit": 300})["status"] == "not_covered"


@pytest.mark.parametrize(
    ("column", "size", "rule"),
    [("max_depth_mm", 304.0, "depth limit"), ("max_width_mm", 165.0, "width limit")],
)
def test_depth_and_width(column, size, rule):
    assert result({"mx_knm": 10.0}, {column: size})["status"] == "pass"
    found = result({"mx_knm": 10.0}, {column: size - 0.1}, limit=1.5)
    assert (found["status"], found["check"]) == ("fail", rule)


@pytest.mark.parametrize(("side", "status"), [(1 - 1e-9, "pass"), (1 + 1e-9, "fail"), (3.0, "fail")])
def test_compression_alone_at_the_member_capacity(side, status):
    found = result({"compression_kn": side * phi_Nc("y")})
    assert (found["utilisation"], found["status"]) == (pytest.approx(side), status)


@pytest.mark.parametrize("side", [1.0, OVER, 1.4])
@pytest.mark.parametrize("moment", ["mx_knm", "my_knm"])
def test_no_moment_is_left_at_the_axial_capacity_whatever_the_limit(side, moment):
    for force, capacity, member in (
        ("compression_kn", phi_Nc("y"), {}),
        ("compression_kn", design("Ns"), STOCKY),
        ("tension_kn", design("Nt"), {}),
    ):
        found = result({force: side * capacity, moment: 0.01}, member, limit=1.5)
        assert found["status"] == "fail" and math.isfinite(found["utilisation"])


def test_loads_of_zero_pass():
    found = result(dict.fromkeys(("compression_kn", "mx_knm", "my_knm", "vy_kn", "vx_kn"), 0.0))
    assert (found["utilisation"], found["status"]) == (0.0, "pass")
