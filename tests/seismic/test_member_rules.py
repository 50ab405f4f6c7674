"""What a category makes of one member. Each expected figure is worked here from the clause."""

import math

import pytest
from seismic.frames import alone, broken, by_check, diagram, ratios, result, run, section

HELD = {"leb_m": 0, "ley_m": 0}
SWAY = {"M": (100, -100)}


def test_material_and_geometry():
    cases = [
        ("360UB44.7", "300", 3, None),  # flange (171 - 6.9) / 2 / 9.7 × √(320/250) = 9.57
        ("360UB44.7", "300", 2, "seismic flange slenderness"),
        ("360UB50.7", "300", 1, None),  # 7.8
        ("150UC23.4", "300", 3, "seismic flange slenderness"),  # 12.1
        ("150UC23.4", "300", 4, None),
        ("1200WB249", "300", 3, None),  # web 1120 / 16 × √(300/250) = 76.7
        ("1000WB215", "400", 3, "seismic yield stress"),
        ("150x150x9 SHS", "C350", 1, "hot-rolled steel for category 1"),
        ("150x150x5 SHS", "C350", 3, None),  # 33.1
        ("150x150x5 SHS", "C350", 2, "seismic flange slenderness"),
        ("150x150x9 SHS", "C450", 3, "seismic yield stress"),
        ("250x250x6 SHS", "C450", 4, None),  # 53.2
        ("250x150x5 RHS", "C350", 3, "seismic web slenderness"),  # 56.8
        ("273.1x6.4 CHS", "C350", 3, None),  # 42.7 × 350/250 = 59.7
        ("273.1x4.8 CHS", "C350", 3, "seismic tube slenderness"),
        ("300PFC", "300", 3, None),
        ("300PFC", "300", 2, "seismic section symmetry"),
    ]
    members = [
        {"member": place, "length_m": 3, "section": name, "grade": grade, "category": category} | HELD
        for place, (name, grade, category, _) in enumerate(cases)
    ]
    forces = [row for place in range(len(cases)) for row in diagram(place, "EQ", 3, M=(10, -10))]
    found = run("check", members, forces).select("status", "check").rows()
    assert [check if status == "fail" else None for status, check in found] == [each[-1] for each in cases]


def test_size_skips_a_section_that_breaks_a_rule_and_names_it():
    cells = {"candidates": "UB"} | HELD
    plain, ductile = (
        result(None, 6, cells | {"category": each}, command="size", M=(198, -198)) for each in (3, 2)
    )
    assert (plain["section"], ductile["section"]) == ("360UB44.7", "360UB50.7")
    only_two = result(
        None, 6, {"candidates": "360UB44.7 360UB50.7", "category": 2} | HELD, command="size", **SWAY
    )
    assert only_two["next_lighter_reason"] == "seismic flange slenderness (12.5.1)"


def test_a_blank_category_is_4_with_earthquake_and_nothing_without():
    cells = {
        "candidates": "150x150x5SHS 400x400x10SHS 250x250x6SHS 200x200x5SHS 100x100x3SHS",
        "grade": "C450",
    }
    found = result(None, 3, cells, command="size", N=10)
    assert found["member_category"] == 4 and "category taken as 4" in found["notes"]
    assert broken("400x200x8 RHS", 3, {"grade": "C450"}, N=10) is None  # web 64.4, of 75
    assert broken("400x200x8 RHS", 3, {"grade": "C450", "role": "column"}, N=10) == "seismic web slenderness"
    calm = run(
        "check", [{"member": "m", "length_m": 3, "section": "150UC23.4"}], diagram("m", "ULS", 3, N=10)
    )
    assert "member_category" not in calm.columns


@pytest.mark.parametrize(("category", "limit", "sense"), [(1, 0.5, 1), (2, 0.7, -1), (3, 0.8, 1)])
def test_general_axial_limit(category, limit, sense):
    found = ratios("310UC158", 1, {"category": category}, G={"N": 1000 * sense}, N=500)
    assert found["seismic axial force"] == pytest.approx(1500 / (limit * 0.9 * section("310UC158")["Ns"]))


@pytest.mark.parametrize(
    ("system", "base"),
    [(None, 0.263 / math.exp(0.19)), ("associated", 0.263 * 1.5**0.88 / math.exp(0.19 / 1.5))],
)
def test_end_yielding_takes_the_minor_axis_only_if_earthquake_bends_it(system, base):
    s, cells = section("310UC158"), {"category": 2, "role": "column", "system": system}
    limits = {
        axis: base ** math.sqrt(s["Ns"] * 1e3 * 4000**2 / (math.pi**2 * 205e3 * s[f"I{axis}"]))
        for axis in "xy"
    }
    one_way, two_way = (
        ratios("310UC158", 4, cells, G={"N": 900}, N=100, My=My) for My in ((0, 0), (20, -20))
    )
    assert one_way["seismic end yielding x"] == pytest.approx(1000 / (limits["x"] * 0.9 * s["Ns"]))
    assert "seismic end yielding y" not in one_way
    assert two_way["seismic end yielding y"] == pytest.approx(1000 / (limits["y"] * 0.9 * s["Ns"]))


def test_a_slender_web_limits_the_gravity_part_of_the_earthquake_combination():
    s = section("460UB82.1")
    limit = 0.6 - (s["d"] - 2 * s["tf"]) / s["tw"] * math.sqrt(s["fyw"] / 250) / 137
    found = ratios("460UB82.1", 2, {"category": 1}, G={"N": 400}, N=300)
    assert found["seismic gravity axial force"] == pytest.approx(400 / (limit * 0.9 * s["Ns"]))


@pytest.mark.parametrize(("action", "shaken"), [(None, True), ("earthquake", True), ("gravity", False)])
def test_an_unmarked_combination_may_hold_earthquake(action, shaken):
    member = [{"member": "m", "length_m": 1, "section": "310UC158", "category": 1}]
    combinations = [{"combination": "C1", "action": action, "L1": 1}]
    found = run("check", member, diagram("m", "L1", 1, N=3000), combinations).row(0, named=True)
    assert found["status"] == ("fail" if shaken else "pass")
    assert ("no `action`" in found["notes"]) == (action is None)


def test_transverse_load_on_a_column():
    found = ratios("310UC158", 4, {"category": 2, "role": "column"}, G={"w": 10, "M": (-30, 5)}, **SWAY)
    assert found["seismic transverse load"] == pytest.approx(
        10 * 4**2 / 8 / (0.09 * section("310UC158")["Msx"])
    )


def _held_share(s, length, alpha_m):
    Py = math.pi**2 * 205e3 * s["Iy"] / length**2
    ratio = s["Msx"] * 1e6 / math.sqrt(Py * (80e3 * s["J"] + math.pi**2 * 205e3 * s["Iw"] / length**2))
    return alpha_m * 0.6 * (math.sqrt(ratio**2 + 3) - ratio)


def test_a_yielding_segment_needs_full_restraint_with_alpha_m_at_most_1_75():
    s = section("460UB82.1")
    longest = next(mm for mm in range(2000, 9000, 10) if _held_share(s, mm + 10, 1.75) < 1) / 1000
    assert broken("460UB82.1", longest, {"category": 2}, M=(50, -50)) is None
    assert (
        broken("460UB82.1", longest + 0.01, {"category": 2}, M=(50, -50)) == "restraint of a yielding segment"
    )
    assert broken("460UB82.1", longest + 0.01, {"category": 4}, M=(50, -50)) is None


@pytest.mark.parametrize(("far", "rule"), [(12.0, None), (30.0, "restraint beside a yielding segment")])
def test_other_segments_hold_the_scaled_moment(far, rule):
    """Beyond the restraint at 1 m, the moment is half of the hinge's."""
    stations = ((0, -10, 5), (1, -5, 5), (1, -5, 5 / (far - 1)), (far, 0, 5 / (far - 1)))
    forces = [{"member": "m", "case": "EQ", "x_m": x, "mx_knm": M, "vy_kn": V} for x, M, V in stations]
    cells = {
        "section": "610UB125",
        "category": 2,
        "ends": "FF",
        "bottom_restraints_m": "1F",
        "load_height": "centre",
    }
    assert _held_share(section("610UB125"), 11_000, 1.8) > 0.5 > _held_share(section("610UB125"), 29_000, 1.9)
    found = run("check", [{"member": "m", "length_m": far} | cells], forces).row(0, named=True)
    assert (found["check"] if found["status"] == "fail" else None) == rule


@pytest.mark.parametrize(("category", "k"), [(1, 30), (2, 40)])
def test_spacing_within_a_yielding_region(category, k):
    s = section("310UC158")
    limit = k * s["ry"] * math.sqrt(250 / s["fy"]) / 1000
    cells = {"category": category, "alpha_m": 1.75}
    assert broken("310UC158", limit - 0.01, cells, M=(100, 100)) is None
    assert broken("310UC158", limit + 0.01, cells, M=(100, 100)) == "restraint spacing in a yielding region"
    assert broken("310UC158", limit + 0.01, cells, M=(100, -100)) is None  # two stations, but a reversal


@pytest.mark.parametrize(
    ("restraints", "rule"), [("3F", None), ("3L", "F restraint in a yielding region"), ("continuous", None)]
)
def test_a_yielding_region_in_the_span_needs_an_f_restraint(restraints, rule):
    cells = {"category": 3, "top_restraints_m": restraints, "load_height": "centre"}
    assert broken("310UC158", 6, cells, G={"w": 20}) == rule


def test_an_end_that_is_free_to_twist_does_not_hold_a_hinge():
    assert broken("310UC158", 3, {"category": 2, "ends": "PP"}, **SWAY) is None
    assert broken("310UC158", 3, {"category": 2, "ends": "FL"}, **SWAY) == "F restraint in a yielding region"


def test_rules_on_the_section_hold_when_the_ductile_members_are_screened_apart():
    rolled = {"member": "a", "length_m": 3, "category": 2, "max_slenderness": 200}
    tube = {
        "member": "b",
        "length_m": 3,
        "role": "column",
        "candidates": "400x200x8RHS 400x200x10RHS",
        "grade": "C450",
    }
    found = run("size", [rolled, tube], diagram("a", "EQ", 3, N=10) + diagram("b", "EQ", 3, N=10))
    assert found["next_lighter_reason"][1] == "seismic web slenderness (12.5.1)"


def test_shear_at_a_hinge():
    s = section("460UB82.1")
    V = 0.7 * 0.9 * s["Vvy"]
    found = ratios("460UB82.1", 1, {"category": 1} | HELD, M=(V / 2, -V / 2))
    assert found["shear at a hinge"] == pytest.approx(0.7 / 0.8)
    assert found["moment with shear at a hinge"] == pytest.approx(
        V / 2 / (0.9 * s["Msx"] * (1.38 - 0.7 / 1.6))
    )


@pytest.mark.parametrize(("gravity", "limit"), [(0.14, 0.040), (0.16, 0.030), (0.31, 0.013)])
def test_hinge_rotation_goes_by_the_mean_axial_force(gravity, limit):
    N = gravity * 0.9 * section("310UC158")["Ns"]
    found = ratios("310UC158", 2, {"category": 2, "rotation_rad": 0.01}, G={"N": N}, N=500, **SWAY)
    assert found["hinge rotation"] == pytest.approx(0.01 / limit)


def test_category_4_has_no_hinges():
    assert broken("310UC158", 2, {"category": 4, "rotation_rad": 0.001}, **SWAY).startswith("hinge allowed")


def test_category_from_ductility():
    cases = [
        ("mrf", "beam", [1, 2, 3, 4]),
        ("mrf", "column", [2, 2, 2, 3]),
        ("ebf-v", "link", [1, 2, 3, 4]),
        ("ebf-v", "collector", [1, 2, 3, 4]),
        ("ebf-v", "brace", [3, 3, 3, 4]),
        ("cbf-x", "brace", [1, 2, 3, 3]),
        ("cbf-x", "collector", [3, 3, 4, 4]),
        ("cbf-x", "column", [2, 3, 3, 4]),
        ("cbf-v", "beam", [1, 2, 3, 3]),
        ("cbf-v", "column", [2, 2, 3, 4]),
        ("associated", "column", [2, 3, 3, 4]),
        (None, None, [1, 2, 2, 3]),
    ]
    cells = {"length_m": 2, "section": "310UC158"}
    members = [
        {"member": f"{system} {role} {mu}", "ductility": mu, "system": system, "role": role} | cells
        for system, role, _ in cases
        for mu in (4, 3, 1.25, 1)
    ]
    forces = [row for each in members for row in diagram(each["member"], "EQ", 2, N=10)]
    found = run("check", members, forces)["member_category"].to_numpy().reshape(-1, 4)
    assert found.tolist() == [each[-1] for each in cases]


def test_a_category_too_low_for_the_structure_fails():
    cells = {"role": "beam", "ductility": 4} | HELD
    assert broken("460UB82.1", 6, cells | {"category": 2}, **SWAY) == "member category for the structure"
    assert broken("460UB82.1", 6, cells | {"category": 1}, **SWAY) is None


LINK = {"role": "link", "system": "ebf-v", "category": 1}


def test_link_length_rotation_and_stiffeners():
    s = section("460UB82.1")
    unit = s["Msx"] / s["Vvy"]
    assert broken("460UB82.1", 0.459, LINK, **SWAY) == "link no shorter than its depth"
    on_column = LINK | {"link_support": "flange"}
    assert broken("460UB82.1", 1.59 * unit, on_column, **SWAY) is None
    assert broken("460UB82.1", 1.61 * unit, on_column, **SWAY) == "short link at a column"
    found = ratios("460UB82.1", 2.3 * unit, LINK | {"rotation_rad": 0.05}, N=200, **SWAY)
    assert found["link rotation"] == pytest.approx(0.05 / 0.055)
    flanges = 0.9 * 2 * 191 * 16 * 300 / 1e3
    moment = 0.9 * max(0.75 * s["Msx"], 191 * 16 * 300 * (460.4 - 16) / 1e6)
    assert found["link moment with axial force"] == pytest.approx(200 / flanges + 100 / moment, rel=1e-3)
    # 38 × 9.9 - 460 / 5 = 284 mm, so 1 m has four panels.
    row = result("460UB82.1", 1, LINK, **SWAY)
    assert row["link_stiffeners"] == "pairs of 86 × 8 at the ends, and 3 of 86 × 10 on one side between"
    assert row["phi_oms"] == 1.65 and "link rotation (12.11.3.3) is not checked" in row["notes"]


def _brace_length(slenderness):
    s = section("200UC59.5")
    return slenderness * s["ry"] / math.sqrt(s["fy_axial"] / 250) / 1000


BRACE = {"role": "brace", "system": "cbf-x", "category": 2, "storeys": 4}


def test_brace_slenderness_and_height():
    assert broken("200UC59.5", _brace_length(119), BRACE, N=10) is None
    assert broken("200UC59.5", _brace_length(121), BRACE, N=10) == "brace slenderness"
    assert broken("200UC59.5", _brace_length(79), BRACE | {"storeys": 8}, N=10) is None
    assert (
        broken("200UC59.5", _brace_length(81), BRACE | {"storeys": 8}, N=10)
        == "height limit of the braced frame"
    )
    dual = result("200UC59.5", _brace_length(81), BRACE | {"storeys": 8, "shear_share": 0.7}, N=10)
    assert dual["status"] == "not_covered" and "special study" in dual["notes"]
    chevron = BRACE | {"system": "cbf-v", "storeys": 8, "shear_share": 0.7}
    assert broken("200UC59.5", _brace_length(81), chevron, N=10) == "height limit of the braced frame"


@pytest.mark.parametrize(("given", "factor"), [(None, 1.3), (1.1, 1.3 / 1.1), (1.5, 1.0)])
def test_cs_raises_the_earthquake_part_and_tension_is_held_to_the_strut_capacity(given, factor):
    length = _brace_length(60)
    capacity = 100 / ratios("200UC59.5", length, {"category": 4}, N=100)["member compression y"]
    found = ratios("200UC59.5", length, BRACE | {"cs": given}, G={"N": -200}, N=500)
    assert found["brace as a strut"] == pytest.approx((200 + 500 * factor) / capacity)
    assert found["member compression y"] == pytest.approx((500 * factor - 200) / capacity)


def test_in_a_combined_case_all_of_a_braces_actions_take_cs():
    length = _brace_length(60)
    member = [{"member": "m", "length_m": length, "section": "200UC59.5"} | BRACE]
    found = by_check(run("check", member, diagram("m", "ULS", length, N=100, M=(20, 0)), detail=True), "m")
    assert found["section moment x"] == pytest.approx(1.3 * 20 / (0.9 * section("200UC59.5")["Msx"]))


def test_a_weak_moment_frame_in_a_dual_system_takes_a_quarter():
    cells = {"role": "beam", "system": "mrf", "category": 2, "shear_share": 0.1} | HELD
    found = ratios("460UB82.1", 7, cells, G={"M": (-30, -30)}, **SWAY)
    assert found["section moment x"] == pytest.approx((30 + 2.5 * 100) / (0.9 * section("460UB82.1")["Msx"]))


def test_a_secondary_member_needs_capacity_design_or_a_factor_of_its_own():
    cells = {"role": "column", "system": "mrf", "ductility": 3}
    assert "needs capacity design" in result("310UC158", 3.5, cells, **SWAY)["notes"]
    assert result("310UC158", 3.5, cells, **SWAY)["status"] == "not_covered"
    found = result("310UC158", 3.5, cells | {"overstrength": 2}, G={"M": (10, 0)}, **SWAY)
    assert found["status"] == "pass" and found["case"] == "G+E (overstrength)"
    assert found["utilisation"] == pytest.approx(210 / (0.9 * section("310UC158")["Msx"]))


def test_a_bare_category_passes_with_a_note_of_what_was_left_out():
    found = alone("460UB82.1", 7, {"category": 1} | HELD, **SWAY).row(0, named=True)
    assert found["status"] == "pass"
    assert all(f"`{name}`" in found["notes"] for name in ("role", "system", "ductility", "rotation_rad"))
