"""Both sides of each limit for struts, ties, holes and built-up members, and what their results say."""

from math import cos, hypot, pi, radians, sin, sqrt

import polars as pl
import pytest
from detailed.brace_twin import Mb, Nc, single_angle, twisted_load
from detailed.braces import EA, PFC, TEE, UA, ratios, result, section
from members.one_member import HELD, PHI, span
from members.twin.clauses import E, alpha_c

import steelsieve
from steelsieve.checks import members
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.loads.options import LoadOptions
from steelsieve.tables import InputError

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as zero")

PUSH, PULL = {"compression_kn": 10.0}, {"tension_kn": 10.0}
UB, PAIR, LACED, BATTENED = "310UB40.4", "2x75x75x6EA", "Laced 250", "Battened 200"
PIN = {"pin_plate_mm": 10.0, "pin_side_mm": 40.0, "pin_end_mm": 60.0}


def length_at(name, slenderness, axis="y"):
    return slenderness * section(name)["r" + axis] / 1000


def design(name, capacity):
    return PHI * section(name)[capacity] / (1e6 if capacity[0] == "M" else 1e3)


@pytest.mark.parametrize(
    ("name", "axis", "eccentric"),
    [(EA, "y", "eccentric angle strut"), (PFC, "y", "section moment y"), (TEE, "x", "section moment x")],
)
def test_the_eccentricity_is_left_out_from_a_slenderness_of_150(name, axis, eccentric):
    assert eccentric in ratios(name, length_at(name, 149.9, axis), PUSH)
    assert eccentric not in ratios(name, length_at(name, 150.1, axis), PUSH)
    assert eccentric in ratios(
        name, length_at(name, 140, axis), PUSH, **{f"le{axis}_m": length_at(name, 200, axis)}
    )


@pytest.mark.parametrize(
    ("cells", "factor"),
    [
        ({}, 1.0),
        ({"end_connection": "web"}, 0.85),
        ({"end_bolts": 2}, 0.85),
        ({"end_bolts": 2, "lex_m": 1.0}, 1.0),
    ],
)
def test_only_described_ends_shorten_a_strut(cells, factor):
    found = ratios(PFC, length_at(PFC, 200), PUSH, **cells)
    assert found["member compression y"] == pytest.approx(10e3 / (PHI * Nc(section(PFC), factor * 200)))


FIXED = {"sway": "none", "fixity_x": "fixed-fixed", "fixity_y": "fixed-fixed"}


@pytest.mark.parametrize(("name", "axis"), [(EA, "y"), (PFC, "y"), (TEE, "x")])
@pytest.mark.parametrize("slenderness", [160, 250])
def test_fixed_ends_do_not_shorten_a_strut_of_6_6(name, axis, slenderness):
    found = ratios(name, length_at(name, slenderness, axis), PUSH, **FIXED)
    assert found[f"member compression {axis}"] == pytest.approx(10e3 / (PHI * Nc(section(name), slenderness)))


def test_fixed_ends_shorten_a_concentric_strut_but_not_the_length_of_8_4_6():
    s = section(EA)
    found = ratios(EA, length_at(EA, 200), PUSH, end_connection="concentric", **FIXED)
    assert found["member compression y"] == pytest.approx(10e3 / (PHI * Nc(s, 0.7 * 200)))
    expected = single_angle(s, 1800, 10e3, s["c_long"] + 5, "long-leg", False)["eccentric angle strut"]
    assert ratios(EA, 1.8, PUSH, **FIXED)["eccentric angle strut"] == pytest.approx(expected)


def test_transverse_load_is_ignored_below_a_tenth_of_each_capacity():
    s, length = section(PFC), length_at(PFC, 250)
    limit = 0.1 * 1.13 * Mb(s["Msx"], s["Iy"], s["J"], s["Iw"], 1000 * length) / 1e6
    for share, ignored in ((0.99, True), (1.01, False)):
        for moment in ({"mx_knm": share * limit}, {"my_knm": share * 0.1 * design(PFC, "Msy_web") / PHI}):
            assert (
                "allowed for in the slenderness" in result(PFC, length, PUSH | moment)["notes"]
            ) == ignored


def eccentric_moment(name, face):
    """Of 10 kN on a 10 mm gusset, in kN·m."""
    return 10 * (section(name)[face] + 5) / 1000


def test_an_eccentricity_never_relieves_a_moment():
    own, held = 2 * eccentric_moment(PFC, "xL"), {"ley_m": 0.0}
    toes, web = (ratios(PFC, 1.0, PUSH | {"my_knm": sign * own}, **held) for sign in (1, -1))
    assert toes["section moment y"] == pytest.approx(own / design(PFC, "Msy_toes"))
    assert web["section moment y"] == pytest.approx(1.5 * own / design(PFC, "Msy_web"))


def test_an_export_s_minor_moment_may_add_to_the_eccentricity():
    own = 2 * eccentric_moment(PFC, "xL")
    table = {"member": "B", "section": PFC, "length_m": 1.0, "ley_m": 0.0, "x_m": [0.0, 1.0], "my_knm": own}
    job = prepare([pl.DataFrame(table | PUSH)], LoadOptions(), RunOptions(), given_sections=True)
    job.load_set.records["toes_unknown"] = True
    found = members.check_in_detail(job)[1].filter(check="section moment y")["utilisation"].item()
    assert found == pytest.approx(1.5 * own / min(design(PFC, "Msy_toes"), design(PFC, "Msy_web")))


def test_a_second_order_analysis_has_not_amplified_the_eccentric_moment():
    found = ratios(PFC, 2.0, PUSH, analysis="second-order")
    amplified = eccentric_moment(PFC, "xL") / (1 - 10e3 / (pi**2 * E * section(PFC)["Iy"] / 2000**2))
    assert found["section moment y"] == pytest.approx(amplified / design(PFC, "Msy_web"))


def test_turning_a_tee_over_turns_its_moments_over():
    def found(moment, stem):
        return ratios(TEE, 3.0, {"compression_kn": 100.0, "mx_knm": moment}, stem=stem)

    assert found(8.0, "up") == pytest.approx(found(-8.0, "down"))
    assert found(-8.0, "up") == pytest.approx(found(8.0, "down"))


def test_reversed_moments_take_a_tee_s_weaker_sense():
    found = ratios(TEE, 3.0, {"mx_knm": [10.0, -2.0]}, **HELD)
    assert found["section moment x"] == pytest.approx(10 / design(TEE, "Msx_bottom"))


@pytest.mark.parametrize("sign", [1, -1])
def test_a_smaller_flange_in_compression_buckles_sooner(sign):
    s = section("Mono 500")
    Ms = s["Msx_top" if sign > 0 else "Msx_bottom"]
    expected = 100e6 / (PHI * Mb(Ms, s["Iy"], s["J"], s["Iw"], 6000, sign * s["beta_x"]))
    assert s["beta_x"] > 0
    assert ratios("Mono 500", 6.0, {"mx_knm": sign * 100.0})["lateral buckling"] == pytest.approx(expected)


def test_twist_lowers_ncy_even_where_buckling_about_x_comes_first():
    s, loads = section("Mono 500"), {"compression_kn": 500.0, "mx_knm": -60.0}
    found = ratios("Mono 500", 6.0, loads, "second-order", lex_m=28.0, ley_m=3.0)
    Nom = twisted_load(s, 6000, 1.0, 3000 / s["ry"])
    n = 500e3 / (PHI * s["Ns"] * alpha_c(90 * sqrt(s["Ns"] / Nom), s["alpha_b"]))
    assert found["member compression y"] < n < found["member compression x"]
    assert found["combined out-of-plane"] == pytest.approx(found["lateral buckling"] / (1 - n))


def test_a_section_stiffer_about_y_can_buckle_when_bent_about_y():
    s = section(PAIR)
    expected = Mb(s["Msy_toes"], s["Ix"], s["J"], 0.0, 5000)
    assert expected < 0.8 * s["Msy_toes"]
    assert ratios(PAIR, 5.0, {"my_knm": 1.0})["section moment y"] == pytest.approx(1e6 / (PHI * expected))


@pytest.mark.parametrize("connection", ["long-leg", "short-leg"])
def test_moments_about_the_legs_are_resolved_with_their_worse_signs(connection):
    s = section(UA)
    c, n = cos(s["theta"]), sin(s["theta"])
    c, n = (c, n) if connection == "long-leg" else (n, c)
    found = ratios(UA, 1.0, {"mx_knm": 2.0, "my_knm": -1.0}, axes="legs", end_connection=connection, **HELD)
    assert found["section moment x"] == pytest.approx((2 * c + n) / design(UA, "Msx"))
    assert found["section moment y"] == pytest.approx(
        (2 * n + c) / min(design(UA, "Msy_toes"), design(UA, "Msy_web"))
    )


def test_an_angle_held_sideways_bends_about_its_level_leg():
    """5.7.1: the curvature is M / E In, and each principal moment is E I times its part of that."""
    s = section(EA)
    found = ratios(EA, 2.0, {"mx_knm": 1.0}, axes="legs", top_restraints_m="continuous")
    assert found["section moment x"] == pytest.approx(s["Ix"] / s["In"] / sqrt(2) / design(EA, "Msx"))


@pytest.mark.parametrize(("slope", "side"), [(20.0, "toes"), (-20.0, "web")])
def test_gravity_compresses_the_side_that_points_up_a_slope(slope, side):
    found = ratios("380PFC", 2.0, {"mx_knm": 10.0}, slope_deg=slope)
    assert found["section moment x"] == pytest.approx(10 * cos(radians(20)) / design("380PFC", "Msx"))
    assert found["section moment y"] == pytest.approx(10 * sin(radians(20)) / design("380PFC", f"Msy_{side}"))


def test_a_sloping_beam_s_deflection_is_the_resultant():
    s, service = (
        section(UB),
        pl.DataFrame({"combination": ["u", "s"], "limit_state": ["uls", "sls"], "A": 1.0}),
    )
    member = {"member": "B", "section": UB, "length_m": 6.0, "slope_deg": 10.0, "deflection_limit": 300}
    forces = pl.DataFrame({"member": "B", "case": "A", "x_m": [0.0, 6.0], "mx_knm": 5.0})
    found = steelsieve.check(pl.DataFrame([member]), forces, service, detail=True).filter(check="deflection")
    sag = 5e6 * 6000**2 / (8 * E) * hypot(cos(radians(10)) / s["Ix"], sin(radians(10)) / s["Iy"])
    assert found["utilisation"].item() == pytest.approx(sag / 20, rel=1e-3)  # its steps can straddle the peak


def test_flange_holes_count_only_above_the_share_of_5_2_7():
    s = section(UB)
    free = (1 - s["fy"] / (0.85 * s["fu"])) * s["b"]

    def capacity(diameter):
        cells = HELD | {"flange_hole_count": 1, "bolt_hole_diameter_mm": diameter}
        return 50 / ratios(UB, 2.0, {"mx_knm": 50.0}, **cells)["section moment x"]

    assert capacity(0.99 * free) == pytest.approx(design(UB, "Msx"))
    assert capacity(1.01 * free) == pytest.approx(design(UB, "Msx") * (1 - 2.02 * free * s["tf"] / s["Ag"]))


def test_only_empty_holes_above_the_share_of_6_2_1_reduce_ns():
    s = section(UB)
    free = (1 - s["fy_axial"] / (0.85 * s["fu"])) * s["Ag"]

    def capacity(column, area):
        cells = {column: 1, "bolt_hole_diameter_mm": area / (2 * s["tf"])}
        return 10 / ratios(UB, 2.0, PUSH, **cells)["section compression"]

    assert capacity("flange_hole_count", 0.99 * free) == pytest.approx(design(UB, "Ns"))
    assert capacity("flange_hole_count", 1.01 * free) == pytest.approx(
        design(UB, "Ns") * (1 - 1.01 * free / s["Ag"])
    )
    assert capacity("bolt_hole_count", 3 * free) == pytest.approx(design(UB, "Ns"))


def test_holes_that_may_share_a_cross_section_are_deducted_together():
    """9.1.10.2: two end holes and an opening in the 6 mm web, and one hole in each 9.5 mm flange."""
    cells = {
        "bolt_hole_count": 2,
        "flange_hole_count": 1,
        "bolt_hole_diameter_mm": 18,
        "web_hole_depth_mm": 12,
    }
    An = section(PFC)["Ag"] - 2 * 18 * 6 - 2 * 18 * 9.5 - 12 * 6
    assert 10e3 / ratios(PFC, 2.0, PULL, **cells)["tension"] == pytest.approx(0.9 * 0.85 * 0.85 * An * 440)


def test_a_flat_s_holes_pass_through_its_thickness():
    found = ratios("100x10FL", 0.2, {"mx_knm": 1.0}, flange_hole_count=1, bolt_hole_diameter_mm=22, **HELD)
    assert 1 / found["section moment x"] == pytest.approx(0.78 * design("100x10FL", "Msx"))


@pytest.mark.parametrize("column", ["bolt_hole_count", "flange_hole_count"])
def test_holes_that_take_everything_fail(column):
    assert result(EA, 1.0, PULL, **{column: 9, "bolt_hole_diameter_mm": 22})["status"] == "fail"


def test_a_rod_that_only_pulls_takes_its_partner_s_share_and_sags_freely():
    forces = span(uniform=0.05) | PUSH
    assert ratios("M20 ROD", 6.0, forces, tension_only="yes") == pytest.approx(
        {"tension": 20 / design("M20 ROD", "Nt")}
    )
    assert result("M20 ROD", 6.0, forces)["status"] == "fail"


def test_a_pinned_end():
    needed = 10e3 / (PHI * 0.85 * 440)
    assert ratios("100x10FL", 1.0, PULL, **PIN)["pinned end"] == pytest.approx(needed / 600)
    beside = ratios("100x10FL", 1.0, PULL, **PIN | {"pin_end_mm": 61.0})["pinned end"]
    assert beside == pytest.approx(1.33 * needed / 800)
    assert result("100x10FL", 1.0, PULL, **PIN)["status"] == "pass"
    assert result("100x10FL", 1.0, PULL, **PIN | {"pin_side_mm": 40.1})["check"] == "pin plate thickness"
    strong = ratios("M20 ROD", 1.0, PULL, grade="8.8", **PIN)["pinned end"]
    assert strong == pytest.approx(needed * 440 / 410 / 600)


def test_the_slenderness_limit():
    assert result(EA, length_at(EA, 199.9), PULL, max_slenderness=200)["status"] == "pass"
    assert result(EA, length_at(EA, 200.1), PULL, max_slenderness=200)["check"] == "slenderness limit"


@pytest.mark.parametrize(
    ("length", "forces", "most"),
    [
        (4.0, PUSH, lambda s: 50 * s["r_single"]),
        (1.5, PUSH, lambda s: 500),
        (0.5, PUSH, lambda s: 500 / 3),
        (6.0, PULL, lambda s: 300 * s["r_single"]),
        (6.0, PULL | {"mx_knm": 1.5}, lambda s: 50 * s["r_single"]),
    ],
)
def test_the_spacing_of_connectors(length, forces, most):
    limit = most(section(PAIR))
    assert result(PAIR, length, forces, connector_spacing_mm=limit - 0.5)["status"] == "pass"
    assert result(PAIR, length, forces, connector_spacing_mm=limit + 0.5)["check"] == "spacing of connectors"


def transverse_shear(name, slenderness, N):
    s = section(name)
    lambda_n = slenderness * sqrt(s["kf"] * s["fy_axial"] / 250)
    return max(pi * (s["Ns"] / Nc(s, slenderness) - 1) / lambda_n, 0.01) * N


def test_single_lacing():
    """Bars of 50 × 10 at 56° to the axis, between chords 300 mm apart."""
    cells = {"connector_spacing_mm": 400, "lacing_width_mm": 50, "lacing_thickness_mm": 10}
    s, bar = section(LACED), hypot(300, 200)
    force = transverse_shear(LACED, 8000 / s["rx"], 500e3) / 2 * bar / 300
    flat = {"Ns": 500 * s["fy_axial"], "kf": 1, "fy_axial": s["fy_axial"], "alpha_b": 0.5}
    found = ratios(LACED, 8.0, {"compression_kn": 500.0}, **cells)
    assert found["lacing or batten"] == pytest.approx(force / (PHI * Nc(flat, bar * sqrt(12) / 10)))
    # 50° to 70° are 503.5 to 218.4 mm, and a slenderness of 140 is 8.92 mm.
    for column, good, bad in (
        ("connector_spacing_mm", 503, 504),
        ("connector_spacing_mm", 219, 218),
        ("lacing_thickness_mm", 8.93, 8.91),
    ):
        assert result(LACED, 8.0, PUSH, **cells | {column: good})["status"] == "pass"
        assert result(LACED, 8.0, PUSH, **cells | {column: bad})["status"] == "fail"


def test_battens():
    cells = {"connector_spacing_mm": 1000, "lacing_width_mm": 400, "lacing_thickness_mm": 8}
    s, found = section(BATTENED), ratios(BATTENED, 9.0, {"compression_kn": 400.0}, **cells)
    about_y = hypot(9000 / s["ry"], 1000 / s["r_single"])
    assert found["member compression y"] == pytest.approx(400e3 / (PHI * Nc(s, about_y)))
    V, fy = transverse_shear(BATTENED, 9000 / s["rx"], 400e3), s["fy_axial"]
    assert found["lacing or batten"] == pytest.approx(V * 1000 / 4 / (PHI * fy * 8 * 400**2 / 6))
    assert result(BATTENED, 9.0, PUSH, **cells)["status"] == "pass"
    for short in ({"lacing_width_mm": 399}, {"lacing_thickness_mm": 7.9}):
        assert result(BATTENED, 9.0, PUSH, **cells | short)["check"] == "proportions of lacing or battens"


@pytest.mark.parametrize("name", [EA, UA, TEE, PAIR, PFC])
def test_lengths_of_zero_are_continuous_restraint(name):
    assert result(name, 1.0, PUSH, lex_m=0.0, ley_m=0.0, leb_m=0.0, lez_m=0.0)["status"] == "pass"


@pytest.mark.parametrize(
    ("name", "forces", "cells", "note"),
    [
        (EA, PUSH, {"end_connection": "concentric"}, "connected by the long leg with two or more bolts"),
        (PFC, PULL, {"kt": 0.85}, "connected by the web"),
        (EA, PUSH, {"gusset_mm": 0.0}, "gusset taken as 10 mm"),
        (EA, PULL, {"bolt_hole_count": 0}, "no bolt holes taken"),
        (EA, {"mx_knm": 1.0}, {"axes": "legs"}, "about its principal axes"),
        (TEE, {"mx_knm": 1.0}, {"stem": "down"}, "stem taken as down"),
        (PAIR, PUSH, {"connector_spacing_mm": 300}, "as far apart as"),
        (LACED, PUSH, {"lacing_width_mm": 50, "lacing_thickness_mm": 10}, "they must carry V* = 0.10 kN"),
    ],
)
def test_a_default_is_noted_until_its_cell_is_given(name, forces, cells, note):
    assert note in result(name, 1.0, forces)["notes"]
    assert note not in result(name, 1.0, forces, **cells)["notes"]


@pytest.mark.parametrize(
    ("name", "cells", "note"),
    [
        (EA, {"end_connection": "long-leg"}, "as `end_bolts` is blank"),
        (EA, PIN, "the pin itself and its bearing are not checked"),
        (EA, {"tension_only": "yes"}, "twice as much tension"),
        (PAIR, {}, "each connection between the components must carry"),
    ],
)
def test_other_notes(name, cells, note):
    assert note in result(name, 1.0, PUSH, **cells)["notes"]


@pytest.mark.parametrize(
    ("name", "cells"), [(UB, {"end_connection": "stem"}), (EA, {"end_connection": "web"})]
)
def test_a_connection_that_the_shape_cannot_have_is_not_covered(name, cells):
    assert result(name, 1.0, PULL, **cells)["status"] == "not_covered"


@pytest.mark.parametrize(
    ("column", "cells"),
    [
        ("end_connection", {"end_connection": "gusset"}),
        ("end_bolts", {"end_bolts": 1.5}),
        ("gusset_mm", {"gusset_mm": -1}),
        ("kte", {"kte": 1.1}),
        ("kt", {"kt": 0}),
        ("bolt_hole_count", {"bolt_hole_count": 1}),
        ("flange_hole_count", {"flange_hole_count": 2}),
        ("flange_hole_count", {"flange_hole_count": -1, "bolt_hole_diameter_mm": 22}),
        ("bolt_hole_diameter_mm", {"bolt_hole_diameter_mm": 22}),
        ("tension_only", {"tension_only": "maybe"}),
        ("max_slenderness", {"max_slenderness": 2}),
        ("pin_plate_mm", {"pin_plate_mm": 10}),
        ("connector_spacing_mm", {"connector_spacing_mm": -300}),
        ("lacing", {"lacing": "triple"}),
        ("lacing_width_mm", {"lacing_width_mm": 50}),
        ("axes", {"axes": "xy"}),
        ("stem", {"stem": "left"}),
        ("slope_deg", {"slope_deg": 91}),
    ],
)
def test_bad_input_names_its_column(column, cells):
    with pytest.raises(InputError, match=f"row 1, column {column}:"):
        result(EA, 1.0, PUSH, **cells)


def test_a_cold_formed_section_s_eccentric_end_is_not_covered():
    assert result("C20015", 1.0, PUSH, end_connection="concentric")["status"] == "pass"
    assert result("C20015", 1.0, PUSH, end_connection="web")["status"] == "not_covered"


def test_unequal_flanges_cannot_be_connected_by_their_flanges_alone():
    assert result(UB, 3.0, PULL, end_connection="flanges")["status"] == "pass"
    assert result("Mono 500", 3.0, PULL, end_connection="flanges")["status"] == "not_covered"
