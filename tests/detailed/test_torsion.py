"""Torsion by commentary C8.5.5. The member is a 6 m 310UB40.4 unless another is named."""

import math
from functools import cache

import numpy as np
import polars as pl
import pytest
from detailed.exact_members import E, G, twist
from hypothesis import given, settings
from hypothesis import strategies as st
from members.one_member import BEAM, HELD, STOCKY, design, ratios, result, section, span

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.checks.detailed.screening import pack_sections
from steelsieve.kernels.nzs3404.detailed.twist.torque import Torque, respond

UB, CHS, SHS = "310UB40.4", "168.3x7.1CHS", "100x100x6SHS"


@cache
def packed(name):
    catalogue = load_catalogue()
    return pack_sections(catalogue.frame, np.array([catalogue.named(name, None)]))[0]


def central(torque, **loads):
    """With a torque of twice this at midspan."""
    return span(**loads) | {"torsion_knm": [torque, torque, -torque, -torque]}


def central_response(name, T):
    """Warping stress and twist at midspan, with ends free to warp: the textbook solution."""
    row = section(name)
    a = math.sqrt(E * row["Iw"] / (G * row["J"]))
    B = T * 1e6 * a * math.tanh(3000 / a)
    return B * row["omega"] / row["Iw"], (T * 1e6 * 3000 - B) / (G * row["J"])


@pytest.mark.parametrize(("share", "status"), [(0.999, "pass"), (1.001, "fail")])
def test_a_tube_reaches_its_limit_at_a_shear_stress_of_0_6_fy(share, status):
    modulus = math.pi * (168.3**4 - 154.1**4) / (16 * 168.3)
    found = result({"torsion_knm": share * 0.9 * 0.6 * section(CHS)["fy"] * modulus / 1e6}, {"section": CHS})
    assert (found["status"], found["clause"]) == (status, "commentary C8.5.5.1")
    assert found["utilisation"] == pytest.approx(share)


@pytest.mark.parametrize("name", ["75x75x6EA", "155CT48.4", "2x75x75x6EA"])
def test_angles_and_tees_take_it_all_in_uniform_torsion(name):
    row = section(name)
    stress = 0.1e6 * max(row["tf"], row["tw"]) / row["J"]
    found = result({"torsion_knm": 0.1 if "EA" in name else 1.0}, {"section": name})["utilisation"]
    assert found == pytest.approx(stress * (1 if "EA" in name else 10) / (0.9 * 0.6 * row["fy_axial"]))


def test_a_closed_section_adds_torsion_to_shear_and_takes_the_circle_with_bending():
    forces = span(central=0.5 * design("Msx", SHS) / 1.5) | {"torsion_knm": 0.6 * design("Tu", SHS)}
    found = ratios(forces, {"section": SHS})
    assert found["torsion with shear"] == pytest.approx(found["shear y"] + 0.6)
    assert found["torsion with bending"] == pytest.approx(math.hypot(0.5, 0.6))


@pytest.mark.parametrize(("name", "gain"), [(UB, 1.25), ("310UB32.0", 1.0), ("300PFC", 1.0)])
def test_warping_from_a_central_torque_is_the_closed_form(name, gain):
    found = ratios(central(1.0), {"section": name})
    limit = 0.9 * gain * section(name)["fy"]
    assert found["torsion with bending"] == pytest.approx(central_response(name, 1.0)[0] / limit)
    assert found["uniform torsion"] == pytest.approx(1 / (gain * design("Tu", name)))


def test_twist_turns_the_moment_and_both_grow_towards_lateral_buckling():
    row, (stress, angle) = section(UB), central_response(UB, 0.5)
    Mo = (
        math.sqrt(math.pi**2 * E * row["Iy"] / 36e6 * (G * row["J"] + math.pi**2 * E * row["Iw"] / 36e6))
        / 1e6
    )
    found = ratios(central(0.5, start=30.0, end=30.0))
    added = (stress / (0.9 * 1.25 * 320) + 30 * angle / design("Msy_toes")) / (1 - 30 / Mo)
    assert found["torsion with bending"] == pytest.approx(30 / design("Msx") + added)
    assert found["torsion with buckling"] == pytest.approx(found["lateral buckling"] + added)


def test_axial_force_adds_to_warping_and_amplifies_it():
    row, alone = section(UB), ratios(central(0.5))["torsion with bending"]
    found = ratios(central(0.5) | {"compression_kn": 100.0})
    amplified = alone / (1 - 100e3 / (math.pi**2 * E * row["Iy"] / 36e6))
    assert found["torsion with buckling"] == pytest.approx(found["member compression y"] + amplified)
    stretched = ratios(central(0.5) | {"tension_kn": 100.0})
    assert stretched["torsion with bending"] == pytest.approx(stretched["tension"] + alone)


def test_a_torque_from_end_to_end_acts_over_the_whole_length():
    row = section(UB)
    a = math.sqrt(E * row["Iw"] / (G * row["J"]))
    stress = 1e6 * a * math.tanh(1000 / a) * row["omega"] / row["Iw"]
    for ends in ("FU", "FF"):
        found = ratios({"torsion_knm": 1.0}, {"length_m": 1.0, "ends": ends})
        assert found["torsion with bending"] == pytest.approx(stress / (0.9 * 1.25 * 320))


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.lists(st.sampled_from([-1.0, -0.3, 0.0, 0.5, 1.0]), min_size=10, max_size=10).filter(any),
    st.floats(300.0, 12000.0),
    st.tuples(st.booleans(), st.booleans()),
)
def test_no_diagram_or_warping_restraint_exceeds_the_bounds(torques, L, warping_held):
    T = max(map(abs, torques))
    bound = respond(packed(UB), Torque(T, 0.0, abs(np.mean(torques)) / T), L)
    bimoment, angle = twist(section(UB), np.repeat(torques, 6), L, warping_held)
    assert bimoment <= 1.001 * bound.bimoment  # the error of 60 differences
    assert angle <= 1.001 * bound.twist


@pytest.mark.parametrize(("name", "status"), [(UB, "not_covered"), (SHS, "pass")])
def test_an_open_section_needs_its_twist_held(name, status):
    assert (
        result({"torsion_knm": 0.3 * design("Tu", name)}, {"section": name, "ends": "LL"})["status"] == status
    )


def test_past_buckling_it_fails_with_a_number():
    found = result(central(0.2, start=150.0, end=150.0))
    assert found["status"] == "fail" and math.isfinite(found["utilisation"])


@pytest.mark.parametrize(("height", "torque"), [(303.0, None), (304.0, 0.0304), (2000.0, 0.2)])
def test_a_high_minor_axis_load_twists_the_member_even_if_other_torsion_is_ignored(height, torque):
    forces = {"my_knm": [0.0, 10.0], "vx_kn": 10.0, "torsion_knm": 5.0}
    member = STOCKY | {"length_m": 1.0, "minor_load_height_mm": height, "torsion": "ignore"}
    expected = torque and pytest.approx(torque / (1.25 * design("Tu")))
    assert ratios(forces, member).get("uniform torsion") == expected


@pytest.mark.parametrize("family", ["UB", "RHS", "PFC"])
def test_size_takes_the_lightest_that_screen_passes(family):
    members = pl.DataFrame([BEAM | HELD | {"section": None, "candidates": family}])
    forces = pl.DataFrame(central(1.5, uniform=5.0) | {"member": "B"})
    chosen = steelsieve.size(members, forces).row(0, named=True)
    assert chosen["mass_kg"] == steelsieve.screen(members, forces).filter(status="pass")["mass_kg"].min()
    assert "commentary" in chosen["notes"]
    assert chosen["mass_kg"] >= steelsieve.size(members, forces, set={"torsion": "ignore"})["mass_kg"][0]
