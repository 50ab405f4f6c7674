"""Whole members against arithmetic shown here, and the cases that are easy to get wrong."""

from math import cos, inf, pi, sin, sqrt, tanh

import polars as pl
import pytest
from cold_formed.one_member import SHEETED, capacity, ratios, result, section
from cold_formed.twin import clauses as plain
from members.one_member import span

from steelsieve.catalog import load_catalogue

E, G = 200_000.0, 80_000.0
METHODS = ("dsm", "ewm")
HELD = {"leb_m": 0.0}
RESERVE = {"section": "Stocky", "length_m": 3.0, "inelastic_reserve": "yes"}


def Mo(s, length, Cb):
    return Cb * sqrt(plain.euler(s["Iy"], length) * (G * s["J"] + plain.euler(s["Iw"], length)))


def direct_moment(s, elastic):
    return 0.9 * plain.local_curve(plain.Mbe(s["Zx"] * s["fy"], elastic), s["Zx"] * s["fol"][0]) / 1e6


@pytest.mark.parametrize(
    ("load", "cells", "length", "Cb"),
    [
        (-1, SHEETED, 6000, 12.5 / 11),
        (-1, SHEETED | {"bridging": 1}, 3000, 12.5 / (2.5 + 3 * 7 / 16 + 4 * 3 / 4 + 3 * 15 / 16)),
        (1, {}, 6000, 0.77),
        (1, {"bridging": 1}, 3000, 1.19),
        (1, {"load_height": "centre"}, 6000, 12.5 / 11),
        (1, {"leb_m": 2.0}, 2000, 1),
    ],
)
def test_simple_purlin(load, cells, length, Cb):
    s = section("C20019")
    expected = 4.5 / direct_moment(s, Mo(s, length, Cb))
    assert ratios(span(uniform=load), cells)["lateral buckling"] == pytest.approx(expected)


def test_stud_with_dwangs():
    s = section("C10015")
    r2 = s["rx"] ** 2 + s["ry"] ** 2 + s["x0"] ** 2
    fox, foz = plain.euler(s["rx"] ** 2, 2400), (G * s["J"] + plain.euler(s["Iw"], 800)) / (s["Ag"] * r2)
    beta = 1 - s["x0"] ** 2 / r2
    foxz = (fox + foz - sqrt((fox + foz) ** 2 - 4 * beta * fox * foz)) / (2 * beta)
    foc = min(foxz, plain.euler(s["ry"] ** 2, 800))
    Nc = s["Ag"] * plain.local_curve(plain.column_curve(450, foc), s["fol"][8])
    found = ratios({"compression_kn": 20.0}, {"section": "C10015", "length_m": 2.4, "dwangs": 2})
    assert found["member compression"] == pytest.approx(20e3 / (0.85 * Nc))


def test_compressed_lips_buckle_sooner():
    lips, web = (ratios({"my_knm": sign * 0.3})["lateral buckling y"] for sign in (1, -1))
    assert lips > 1.3 * web


@pytest.mark.parametrize(("rows", "R"), [(0, 0.75), (1, 0.85), (2, 1.0)])
def test_r_factor(rows, R):
    cells = SHEETED | {"purlin_system": "simple", "bridging": rows}
    expected = 4.5e6 / (0.9 * R * section("C20019")["Ze"][1] * 450)
    assert ratios(span(uniform=-1), cells, method="ewm")["lateral buckling"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("forces", "cells"),
    [
        (span(uniform=-1), {"section": "C20015"}),  # d/t is 135.3
        (span(uniform=-1), {"top_restraints_m": "every 0.5"}),
        (span(uniform=-1), {"web_hole_depth_mm": 50}),
        (span(uniform=-1), {"web_hole_depth_mm": 12, "web_hole_length_mm": 100}),
        (span(central=-3), {}),
        (span(start=1, uniform=-1), {}),
        (span(uniform=-0.3, length=10.6), {"length_m": 10.6}),
        (span(uniform=-1), {"purlin_system": "continuous"}),
        (span(end=4, uniform=-1), {"section": "Z20019", "purlin_system": "double", "end_lap_m": 0.89}),
        ({"mx_knm": [-3.0, 0.0]}, {"ends": "FU"}),
    ],
)
def test_no_r_factor(forces, cells):
    declared = SHEETED | {"purlin_system": "simple"} | cells
    assert ratios(forces, declared) == ratios(forces, declared | {"purlin_system": "none"})


def test_a_lap_halves_the_moment_until_its_end():
    cells = {"section": "Z20019", "end_lap_m": 0.9, **HELD}
    forces, single = span(end=-9, uniform=2), 0.95 * section("Z20019")["Ze"][1] * 450 / 1e6
    at_lap_end = 9 * 5.55 / 6 - 5.55 * 0.45
    assert ratios(forces, cells, method="ewm")["section moment x"] == pytest.approx(at_lap_end / single)
    assert ratios(forces, cells | {"section": "C20019"}) == ratios(forces, HELD)


@pytest.mark.parametrize(("height", "factor"), [("centre", 2.0), ("top", 2.5)])
def test_cantilever(height, factor):
    cells = {"length_m": 2.0, "ends": "FU", "load_height": height, "bottom_restraints_m": "1"}
    s = section("C20019")
    expected = 2 / direct_moment(s, Mo(s, 2000 * factor, 1))
    assert ratios({"mx_knm": [-2.0, 0.0]}, cells)["lateral buckling"] == pytest.approx(expected)


def test_uplift_on_a_hats_crown_is_below_its_shear_centre():
    cells = {"section": "Hat 120", "length_m": 3.0}
    on_top, centred = (
        ratios(span(uniform=-1, length=3), cells | {"load_height": at}) for at in ("top", "centre")
    )
    assert on_top["lateral buckling"] > 1.05 * centred["lateral buckling"]


def test_a_cee_with_unequal_flanges_is_monosymmetric():
    s, cells = section("Uneven"), {"section": "Uneven", **SHEETED}
    narrow_flange_free = ratios({"mx_knm": 1.0}, {"section": "Uneven", "bottom_restraints_m": "continuous"})
    flexure, twist = plain.euler(s["I2"], 6000), G * s["J"] + plain.euler(s["Iw"], 6000)
    beta = (cos(s["theta"]) * s["I1"] * s["beta"][0] + sin(s["theta"]) * s["I2"] * s["beta"][2]) / s["Ix"]
    elastic = flexure * (beta / 2 + sqrt(beta**2 / 4 + twist / flexure))
    assert narrow_flange_free["lateral buckling"] == pytest.approx(1e6 / (0.9 * elastic))
    assert narrow_flange_free["lateral buckling"] > 1.1 * ratios({"mx_knm": -1.0}, cells)["lateral buckling"]


@pytest.mark.parametrize("method", METHODS)
def test_an_envelope_takes_each_flange_under_uniform_moment(method):
    rows = {"x_m": [0.0, 0.0, 6.0, 6.0], "step": ["Max", "Min"] * 2}
    forces = {"mx_knm": [3.0, -1.0, 3.0, -1.0], "compression_kn": [8.0, -20.0, 8.0, -20.0]}
    cells = {"section": "Z20019", "load_height": "centre", **SHEETED}
    found = ratios(rows | forces, cells, method=method)
    for Mx in (3.0, -1.0):
        for N in (8.0, -20.0):
            one = ratios({"mx_knm": Mx, "compression_kn": N}, cells, method=method)
            assert all(found[check] >= ratio * (1 - 1e-12) for check, ratio in one.items())
    assert found["lateral buckling"] == pytest.approx(one["lateral buckling"])


def test_an_envelope_may_hide_load_on_the_top_flange():
    envelope = {"x_m": [0.0, 0.0, 6.0, 6.0], "step": ["Max", "Min"] * 2, "mx_knm": [2.0, 0.0] * 2}
    assert ratios(envelope)["lateral buckling"] > 1.2 * ratios({"mx_knm": 2.0})["lateral buckling"]


def test_reserve_is_not_for_shear_or_torsion():
    s = section("Stocky")
    first_yield = 0.9 * s["Zx"] * s["fy"] / 1e6
    assert ratios({"mx_knm": 1.0}, RESERVE | HELD)["section moment x"] < 0.95 / first_yield
    twisted = ratios({"mx_knm": 1.0, "torsion_knm": 0.001}, RESERVE | HELD)
    assert twisted["section moment x"] == pytest.approx(1 / first_yield)
    found = ratios({"mx_knm": [0.0, 3.0]}, RESERVE | HELD)
    assert found["shear y with moment"] == pytest.approx((3 / first_yield) ** 2 + found["shear y"] ** 2)


def test_effective_width_reserve_needs_a_member_that_cannot_buckle():
    s, cells = section("Stocky"), RESERVE | {"length_m": 3.0}
    moment = {"my_knm": -1.0}
    assert s["Ms_reserve"][3] > 1.1 * s["Ze"][3] * s["fy"]
    held, free = (ratios(moment, cells | more, method="ewm") for more in ({"lez_m": 0.0}, {}))
    assert free["section moment y"] / held["section moment y"] == pytest.approx(
        s["Ms_reserve"][3] / s["Ze"][3] / s["fy"]
    )


def test_torque_that_reverses_is_carried_by_warping():
    s, a = section("C20019"), sqrt(E * section("C20019")["Iw"] / (G * section("C20019")["J"]))
    forces = {"x_m": [0.0, 1.0, 2.0], "torsion_knm": [0.02, 0.0, -0.02], "mx_knm": 2.0}
    found = ratios(forces, {"length_m": 2.0, **HELD}, method="ewm")
    warping = 0.02e6 * a * tanh(1000 / a) * s["omega"] / s["Iw"]
    bending = max(found["section moment x"], found["distortional buckling x"])
    assert found["bending with torsion"] == pytest.approx(
        bending + warping * s["Zx"] / (0.95 * s["Ze"][0] * 450)
    )
    assert found["shear with torsion"] < 0.2 * 0.02e6 * s["t"] / s["J"] / (0.9 * 0.6 * 450)


def test_steady_torque_is_not():
    s = section("C20019")
    found = ratios({"torsion_knm": 0.02}, {"length_m": 2.0})
    assert found["shear with torsion"] == pytest.approx(0.02e6 * s["t"] / s["J"] / (0.9 * 0.6 * 450))


@pytest.mark.parametrize(
    ("name", "stress"), [("Tube 90", 0.6 * 350), ("Tube 300", 0.6 * E * (1.4 / 300) ** 1.5)]
)
def test_tube_in_torsion(name, stress):
    s = section(name)
    found = ratios({"torsion_knm": 2.0, "mx_knm": 2.0}, {"section": name})
    twist = 2e6 * s["d"] / 2 / s["J"] / (0.8 * stress)
    assert found["shear with torsion"] == pytest.approx(twist)
    assert found["bending with torsion"] == pytest.approx(found["section moment x"] ** 2 + twist**2)


@pytest.mark.parametrize(("end_moment", "as_end"), [(0.0, True), (-0.2, True), (-3.0, False)])
def test_a_small_end_moment_does_not_make_an_interior_support(end_moment, as_end):
    s = section("Z20019")
    shared = s["t"] ** 2 * 450 / 1e3
    radius, length, depth = sqrt(5 / s["t"]), sqrt(50 / s["t"]), sqrt(s["d1"] / s["t"])
    end = 0.85 * 5 * shared * (1 - 0.09 * radius) * (1 + 0.02 * length) * (1 - 0.001 * depth)
    interior = 0.9 * 13 * shared * (1 - 0.23 * radius) * (1 + 0.14 * length) * (1 - 0.01 * depth)
    found = ratios(span(end_moment, end_moment, 1.0), {"section": "Z20019", "bearing_mm": 50, **SHEETED})
    assert found["bearing"] == pytest.approx(3 / end if as_end else 6 / interior)


def test_a_long_shallow_slot_is_a_hole():
    slot = {"web_hole_depth_mm": 12, "web_hole_length_mm": 200, "web_hole_spacing_mm": 700}
    assert result(span(uniform=0.5), SHEETED | slot)["status"] == "not_covered"
    assert result(span(uniform=0.5), SHEETED | {"web_hole_depth_mm": 12})["status"] == "pass"


def test_no_limit_lets_a_moment_pass_beyond_the_axial_capacity():
    N = 1.2 / ratios({"compression_kn": 1.0})["member compression"]
    assert result({"compression_kn": N}, limit=1.5)["status"] == "pass"
    bent = result({"compression_kn": N, "my_knm": 0.02}, limit=1.5)
    assert (bent["status"], bent["check"]) == ("fail", "no moment capacity left")


def test_the_light_axial_limit():
    per_kn, bending = ratios({"compression_kn": 1.0})["member compression"], {"my_knm": 0.1}
    m, Ne = ratios(bending)["lateral buckling y"], plain.euler(section("C20019")["Iy"], 6000) / 1e3
    for n, factor in ((0.1499, 1), (0.1501, 1 / (1 - 0.1501 / per_kn / Ne))):
        found = ratios(bending | {"compression_kn": n / per_kn})
        assert found["compression with bending"] == pytest.approx(n + m * factor)


@pytest.mark.parametrize("method", METHODS)
def test_sheeting_holds_a_strut_between_supports(method):
    s, cells = section("Z25024"), {"section": "Z25024", "screw_offset": 0.5, **SHEETED}
    Nc = (
        (0.79 * 0.5 + 0.54)
        * (0.046 * 2.4 + 0.93)
        * (0.1 * s["b2"] - 0.064 * 254 + 22.8)
        * E
        * s["Ag"]
        / 29_500
    )
    found = ratios({"compression_kn": 50.0}, cells, method=method)
    assert found["member compression"] == pytest.approx(50e3 / (0.85 * Nc))
    assert found.get("compression with bending", 0) < 5
    for ends in ("FU", "FL"):
        assert (
            "`screw_offset` is not used" in result({"compression_kn": 5.0}, cells | {"ends": ends})["notes"]
        )


def test_sheeting_does_not_hold_a_strut_that_sways_about_y():
    """3.4.3(vii)."""
    cells, force = {"section": "Z25024", "delta_s": 1.1, **SHEETED}, {"compression_kn": 50.0}
    bare = result(force, cells | {"sway": "y"})
    about_x, about_y = (result(force, cells | {"screw_offset": 0.5, "sway": axis}) for axis in "xy")
    assert (about_x["status"], about_y["status"]) == ("pass", "fail")
    assert about_y["utilisation"] == bare["utilisation"]
    assert "`screw_offset` is not used" in about_y["notes"]


def test_a_stub_is_no_stronger_than_its_section():
    """3.4.1(a). By 2.7 these ribs count at fn but not at fy, so Ae fn is over Ae fy."""
    top = [(60, 35), (60, 50), (37, 50), (30, 43), (23, 50), (0, 50)]
    vertices = ";".join(f"{x} {y}" for x, y in top + [(x, -y) for x, y in reversed(top)])
    ribbed = {"section": "R", "shape": "polyline", "grade": "G450", "t_mm": 1.5, "ri_mm": 1.5}
    own = pl.DataFrame([ribbed | {"vertices_mm": vertices}])
    catalogue = load_catalogue([own])
    Ae = catalogue.frame["Ae"][catalogue.named("R", None)]
    cells = {"section": "R", "length_m": 0.48}
    found = ratios({"compression_kn": 50.0}, cells, catalog=own, method="ewm")
    assert found["member compression"] == pytest.approx(50e3 / (0.85 * Ae * 450))


def test_effective_width_reserve_is_not_for_a_strut_that_can_twist():
    """3.3.2.3(a)."""
    s, forces = section("Hat 60"), {"mx_knm": 1.0, "compression_kn": 1.0}
    cells = RESERVE | HELD | {"section": "Hat 60"}
    held, free = (ratios(forces, cells | more, method="ewm") for more in ({"lez_m": 0.0}, {}))
    assert free["section moment x"] == pytest.approx(1e6 / (0.95 * s["Ze"][0] * 300))
    assert held["section moment x"] < 0.95 * free["section moment x"]


@pytest.mark.parametrize(("diameter", "status"), [(42.0, "pass"), (43.0, "not_covered")])
def test_a_hole_over_half_the_web_needs_the_spacing_of_a_slot(diameter, status):
    """The flat is 84 mm. Past 2.2.2.2.1's half of it, only 2.2.2.2.2 is left, which asks for 600 mm."""
    cells = {"section": "Stocky", "length_m": 1.0, "web_hole_depth_mm": diameter, "web_hole_spacing_mm": 550}
    assert result({"compression_kn": 5.0}, cells, method="ewm")["status"] == status


def test_loads_over_the_supports_do_not_strengthen_the_web_at_midspan():
    """Table 3.3.6.2(B), interior, one flange. With ri = t, the two-flange row gives more."""
    cells = {"section": "Stocky", "length_m": 2.0, "bearing_mm": 100, "load_bearing_mm": 50}
    Rb = 13 * 4**2 * 300 * (1 - 0.23) * (1 + 0.14 * sqrt(50 / 4)) * (1 - 0.01 * sqrt(84 / 4))
    found = ratios(span(central=10, length=2), cells | {"two_flange": "yes"})
    assert found["bearing"] == pytest.approx(10e3 / (0.9 * Rb))


def test_an_angle_bows_about_its_minor_axis_whichever_way_it_lies():
    def bow(vertices):
        angle = {"section": "L", "shape": "polyline", "grade": "G300", "t_mm": 4, "ri_mm": 4}
        own = pl.DataFrame([angle | {"vertices_mm": vertices}])
        found = ratios({"compression_kn": 1.0}, {"section": "L", "length_m": 2.0}, catalog=own)
        return found["compression with bending"] - found["member compression"]

    assert bow("0 80;0 0;40 0") > 0
    assert bow("0 40;0 0;80 0") == pytest.approx(bow("0 80;0 0;40 0"), rel=0.01)


@pytest.mark.parametrize("method", METHODS)
def test_a_plain_channel_has_no_distortional_check(method):
    found = ratios({"compression_kn": 10.0, "mx_knm": 1.0}, {"section": "150x75x5CC"}, method=method)
    assert "member compression" in found
    assert not any("distortional" in check for check in found)


def test_bridging_force():
    s, found = section("C20019"), result(span(uniform=-1), SHEETED | {"bridging": 1})
    assert found["restraint_kn"] == pytest.approx(max(1.5 * s["m"] / s["d"] * 3, 0.025 * 4.5e3 / (203 - 1.9)))
    s, found = section("Z20019"), result(span(central=2), {"section": "Z20019", "bridging": 1})
    assert found["restraint_kn"] == pytest.approx(
        max(s["Ixy"] / (2 * s["Ix"]) * 2, 0.025 * 3e3 / (203 - 1.9))
    )


@pytest.mark.parametrize(("spacing", "status"), [(1000, "pass"), (1001, "fail")])
def test_connectors_of_a_pair(spacing, status):
    assert (
        result(span(uniform=0.2), {"section": "2C20019", "connector_spacing_mm": spacing})["status"] == status
    )
    assert (
        result({"my_knm": 1.0}, {"section": "2C20019", "connector_spacing_mm": spacing})["status"] == status
    )


def test_capacities_twist_over_a_longer_lez():
    s, row = section("C20019"), capacity("C20019", leb_m=2.0, lez_m=6.0)
    elastic = sqrt(plain.euler(s["Iy"], 2000) * (G * s["J"] + plain.euler(s["Iw"], 6000)))
    assert row["phi_mbx_knm"] == pytest.approx(direct_moment(s, elastic))
    assert capacity("C20019", leb_m=4.0, lez_m=1.0)["phi_mbx_knm"] == pytest.approx(
        direct_moment(s, Mo(s, 4000, 1.0))
    )


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("name", "holes"), [("C20019", {"web_hole_depth_mm": 50.0}), ("2C15015", {})])
def test_capacities_are_those_of_check(method, name, holes):
    lengths = {"lex_m": 4.0, "ley_m": 2.0, "lez_m": 2.0}
    row, cells = capacity(name, method, leb_m=2.0, **lengths, **holes), {"section": name, **lengths, **holes}

    def worst(forces, *words, **more):
        found = ratios(forces, cells | more, method=method)
        return 1 / max(
            ratio for check, ratio in found.items() if "with" not in check and any(w in check for w in words)
        )

    assert min(row["phi_ncx_kn"], row["phi_ncy_kn"]) == pytest.approx(
        worst({"compression_kn": 1.0}, "compression")
    )
    assert row["phi_mbx_knm"] == pytest.approx(worst({"mx_knm": 1.0}, "moment", "buckling", leb_m=2.0))
    assert row["phi_vv_kn"] == pytest.approx(worst({"mx_knm": [0.0, 6.0]}, "shear"))
    assert row["phi_nt_kn"] == pytest.approx(worst({"tension_kn": 1.0}, "tension", kt=1.0))


def test_capacities_of_a_lysaght_purlin():
    """Ae = 251 mm² and Zex = 24,100 mm³, from the Lysaght Zeds and Cees guide."""
    row = capacity("C20015", "ewm")
    assert row["phi_msx_knm"] == pytest.approx(0.95 * 24_100 * 450 / 1e6, rel=0.005)
    fod = section("C20015")["fod"][8]
    Nc = min(251 * 450, section("C20015")["Ag"] * plain.distortional_stress(450, fod))
    assert row["phi_ns_kn"] == pytest.approx(0.85 * Nc / 1e3, rel=0.005)
    assert row["phi_vv_kn"] == pytest.approx(0.9 * 0.905 * E * 5.34 * 1.5**3 / 190 / 1e3)
    s = section("C20015")
    Mbd = 0.9 * plain.Mbd(s["Zx"] * 450, s["Zx"] * s["fod"][0], s["Zx"] * 450) / 1e6
    assert capacity("C20015")["phi_msx_knm"] == pytest.approx(min(Mbd, direct_moment(s, inf)))


def test_a_long_tube_is_on_eulers_curve():
    Ne = pi**2 * E * section("Tube 90")["Ix"] / 8000**2
    assert capacity("Tube 90", length_m=8.0)["phi_ncy_kn"] == pytest.approx(0.85 * 0.877 * Ne / 1e3)


def test_a_tubes_moment_meets_shear_from_either_plane():
    found = ratios({"mx_knm": 2.0, "my_knm": [0.0, 0.5]}, {"section": "Tube 90", "length_m": 0.1})
    parts = ("section moment x", "section moment y", "shear x")
    assert found["shear y with moment"] == pytest.approx(sum(found[part] ** 2 for part in parts))
