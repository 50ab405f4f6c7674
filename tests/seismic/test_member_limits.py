"""Both sides of each limit on a member, with many members in a run."""

import math

import pytest
from seismic.frames import KINDS, by_check, diagram, loaded, outcomes, run, section, together

HELD = {"leb_m": 0, "ley_m": 0}
SWAY = {"M": (100, -100)}
LINK = {"role": "link", "system": "ebf-v", "category": 1}
NET_AREA, SPACING = "seismic net area", "restraint spacing in a yielding region"
OTHER_SEGMENT = "restraint beside a yielding segment"


def assert_outcomes(table):
    assert outcomes([each for each, _ in table]) == [expected for _, expected in table]


def test_net_area_counts_every_flange_and_component():
    def holed(name, category, column, lost, thickness, outcome):
        diameter = lost * section(name)["Ag"] / thickness / 2
        cells = {"category": category, column: 2, "bolt_hole_diameter_mm": diameter}
        tie = {"tension_only": "yes"} if name.endswith("FL") else {"role": "brace"} if "PFC" in name else {}
        return loaded(name, 1, cells | tie | HELD, N=-1), outcome

    spare = 1 - 1.15 * 320 / (0.85 * 440)  # Eq. 12.9.4.1, for plates under 11 mm in category 3
    assert_outcomes(
        [
            holed(name, category, column, lost * side, thickness, outcome)
            for name, category, column, lost, thickness in [
                ("460UB82.1", 1, "flange_hole_count", 0.05, 2 * 16),
                ("460UB82.1", 2, "flange_hole_count", 0.15, 2 * 16),
                ("460UB82.1", 2, "bolt_hole_count", 0.15, 16),
                ("2x380PFC", 3, "bolt_hole_count", spare, 2 * 17.5),
                ("200x10FL", 2, "flange_hole_count", 0.15, 10),
            ]
            for side, outcome in ((0.99, "pass"), (1.01, NET_AREA))
        ]
    )


def test_a_web_opening_is_not_covered_where_the_whole_member_yields():
    opening = {"web_hole_depth_mm": 20, "category": 2} | HELD
    kinds = ({"role": "beam"}, LINK, {"role": "brace", "system": "cbf-x"})
    found = together([loaded("310UC158", 3, opening | kind, N=10) for kind in kinds])
    assert found["status"].to_list() == ["pass", "not_covered", "not_covered"]
    assert "clear of its yielding regions" in found["notes"][0]


def test_a_link_is_restrained_along_its_whole_length():
    limit = 30 * section("460UB82.1")["ry"] * math.sqrt(250 / 300) / 1000
    assert_outcomes(
        [
            (loaded("460UB82.1", 0.99 * limit, LINK, **SWAY), "pass"),
            (loaded("460UB82.1", 1.01 * limit, LINK, **SWAY), SPACING),
            (loaded("460UB82.1", 1.01 * limit, LINK | {"top_restraints_m": "0.6F"}, **SWAY), "pass"),
        ]
    )


def test_an_axial_force_is_significant_against_the_buckling_capacity():
    """Beyond the restraint at 1 m, the segment holds the scaled moment, but has not full restraint."""
    s = section("610UB125")
    ley = 250 * s["ry"] / math.sqrt(s["kf"] * s["fy_axial"] / 250) / 1000
    strut, tie = 0.045 * 0.116 * s["Ns"], -0.045 * s["Nt"]  # Table 6.3.3(2), at λn = 250
    cells = {"section": "610UB125", "category": 2, "role": "beam", "ends": "FF", "load_height": "centre"}
    cells |= {"length_m": 12, "ley_m": ley, "bottom_restraints_m": "1F"}
    stations = ((0, -10, 5), (1, -5, 5), (1, -5, 5 / 11), (12, 0, 5 / 11))
    forces = [
        {"member": number, "case": "EQ", "x_m": x, "mx_knm": M, "vy_kn": V, "compression_kn": N}
        for number, N in enumerate((0.98 * strut, 1.02 * strut, 0.99 * tie, 1.01 * tie))
        for x, M, V in stations
    ]
    found = run("check", [cells | {"member": number} for number in range(4)], forces)
    assert found["status"].to_list() == ["pass", "fail"] * 2 and set(found["check"][1::2]) == {OTHER_SEGMENT}


@pytest.mark.parametrize("sign", [1, -1])
def test_the_hinges_shear_adds_to_that_of_a_simple_span(sign):
    """20 kN/m gives 70 kN at each end. With 80 kN near one, end moments even the shears out to 110."""
    cells = {"length_m": 7, "section": "460UB82.1", "role": "beam", "system": "mrf", "ductility": 3} | HELD
    stations = [(0, 0, 110), (1.75, 161.875, 75), (1.75, 161.875, -5), (7, -140, -110)]
    mirrored = [(7 - x, M, -V) for x, M, V in reversed(stations)]
    forces = [
        {"member": name, "case": "G", "x_m": x, "mx_knm": M, "vy_kn": sign * V}
        for name, rows in (("a", stations), ("b", mirrored))
        for x, M, V in rows
    ]
    shaken = [
        row | {"vy_kn": sign * row["vy_kn"]} for name in "ab" for row in diagram(name, "E", 7, M=(35, -35))
    ]
    found = run(
        "check", [cells | {"member": name} for name in "ab"], forces + shaken, case=KINDS, detail=True
    )
    shear = 70 + 80 * 0.75 + 3 * 10  # the cap is μ times the analysis's
    for name in "ab":
        assert by_check(found, name)["shear at overstrength"] == pytest.approx(
            shear / (0.72 * section("460UB82.1")["Vvy"])
        )
