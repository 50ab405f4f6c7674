"""C6.5, at fy = 250 MPa so that slenderness needs no root."""

import math

import pytest
from assessment.existing import BEAM, BRACE, COLUMN, column, table, varied
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import steelsieve
from steelsieve.kernels.c6 import braces, section12

MS_BEAM, MS_COLUMN, NS_COLUMN = 633e-3 * 250, 1230e-3 * 250, 11400 * 0.25  # kNm and kN
PRINTED = 0.006  # three figures


def test_a_restrained_beam():
    (row,) = varied(BEAM, {})
    assert row["m_probable_knm"] == approx(MS_BEAM, rel=PRINTED)
    assert row["v_probable_kn"] == approx(0.6 * 250 * 304 * 6.1e-3)
    assert row["yield_rotation_mrad"] == approx(MS_BEAM * 6e12 / (6 * 205e3 * 86.4e6), rel=PRINTED)
    assert (row["category"], row["rotation_capacity_mrad"], row["residual_factor"]) == (1, 45, 0.5)
    assert row["m_overstrength_knm"] == approx(1.35 * MS_BEAM, rel=PRINTED)
    assert row["status"] == "no_demand"


def test_an_unrestrained_beam_buckles_and_has_no_ductility():
    bare = BEAM | {"slab": None}
    given_length, default, top, both = varied(
        bare,
        {"leb_m": 4.0},
        {},
        {"top_restraints_m": "continuous"},
        {"top_restraints_m": "continuous", "bottom_restraints_m": "every 1.1"},  # 30 ry is 1.15 m
    )
    Py = math.pi**2 * 205e3 * 7.65e6 / 4000**2
    ratio = MS_BEAM * 1e6 / math.sqrt(Py * (80e3 * 157e3 + math.pi**2 * 205e3 * 165e9 / 4000**2))
    assert given_length["m_probable_knm"] == approx(
        0.6 * (math.sqrt(ratio**2 + 3) - ratio) * MS_BEAM, rel=PRINTED
    )
    assert default["m_probable_knm"] == top["m_probable_knm"] < 0.35 * MS_BEAM
    assert default["rotation_capacity_mrad"] == default["yield_rotation_mrad"]
    assert (default["residual_factor"], both["rotation_capacity_mrad"]) == (0, 45)


def test_rotation_halves_unless_the_beam_can_stand_simply_supported():
    rows = varied(BEAM, *({"gravity_moment_knm": moment} for moment in (157.0, 159.5, None)))
    assert column(rows, "rotation_capacity_mrad") == [45, 22.5, 22.5]


def test_category_follows_the_probable_yield_stress():
    """The outstand is 79.45 / 10.2 = 7.789, so it reaches 9 at 333.8 MPa and 10 at 412.1 MPa."""
    rows = varied(
        BEAM | {"fu_test_mpa": 600.0}, *({"fy_test_mpa": fy} for fy in (333.0, 335.0, 411.0, 413.0))
    )
    assert column(rows, "category") == [1, 3, 3, 4]
    assert column(rows, "rotation_capacity_mrad")[:3] == [45, 30, 30]
    assert rows[3]["rotation_capacity_mrad"] == rows[3]["yield_rotation_mrad"]


def test_steel_shape_and_choice_limit_the_category():
    changes = [{"fu_test_mpa": 313.0}, {"fu_test_mpa": 312.0}, {"category": 3}]
    changes += [{"section": name} for name in ("200PFC", "89x5SHS", "150x100x12UA")]
    assert column(varied(BEAM, *changes), "category") == [1, 4, 3, 3, 3, 4]


def test_columns_rotate_by_their_gravity_load():
    ratios = (0.145, 0.155, 0.295, 0.305, 0.495, 0.505, 0.695, 0.705, 0.795, 0.805)
    rows = varied(COLUMN | {"length_m": 0.8}, *({"gravity_compression_kn": n * NS_COLUMN} for n in ratios))
    assert column(rows, "rotation_capacity_mrad")[:9] == approx([50, 45, 45, 20, 20, 15, 15, 10, 10])
    assert column(rows, "category") == [1, 1, 1, 1, 1, 2, 2, 3, 3, 4]  # Table 12.8.1


def test_a_long_column_meets_the_limit_for_yielding_at_its_ends():
    slenderness = math.sqrt(NS_COLUMN * 1e3 / (math.pi**2 * 205e3 * 143e6 / 6000**2))
    limit = 0.2175**slenderness * NS_COLUMN
    rows = varied(COLUMN | {"length_m": 6.0}, *({"gravity_compression_kn": k * limit} for k in (0.99, 1.01)))
    assert column(rows, "category") == [1, 4]


def test_a_column_s_moment_yield_rotation_and_base():
    loaded = COLUMN | {"gravity_compression_kn": 1000.0, "base": "fixed"}
    row, pinned, minor, crushed = varied(
        loaded,
        {},
        {"base": "pinned"},
        {"axis": "y", "gravity_compression_kn": 0.0},
        {"gravity_compression_kn": 2600.0},
    )
    Nc = 0.882 * NS_COLUMN  # Table 6.3.3(2) at 0.85 x 3500 / 65.2 = 45.6
    assert row["nc_probable_kn"] == approx(Nc, rel=PRINTED)
    assert row["m_probable_knm"] == approx(1.18 * MS_COLUMN * (1 - 1000 / NS_COLUMN), rel=PRINTED)
    elastic = MS_COLUMN * 3.5e12 / (6 * 205e3 * 143e6)
    assert row["yield_rotation_mrad"] == approx(elastic * (1 - 1000 / Nc), rel=0.01)
    stiffness = [k * 205 * 143 / 3.5 for k in (1.67, 0.1)]
    assert column([row, pinned], "base_stiffness_knm_per_rad") == approx(stiffness, rel=PRINTED)
    assert minor["m_probable_knm"] == approx(567e-3 * 250, rel=PRINTED)
    assert (crushed["status"], crushed["m_probable_knm"]) == ("fail", 0)


def test_encasement():
    beam, solid, stepped = varied(
        BEAM, {"encased": "yes"}, COLUMN | {"encased": "yes", "beta_m": None}, COLUMN | {"encased": "stepped"}
    )
    assert beam["m_probable_knm"] == approx(1.1 * MS_BEAM, rel=PRINTED)
    assert solid["m_probable_knm"] == approx(MS_COLUMN, rel=PRINTED)
    assert solid["nc_probable_kn"] == approx(0.842 * NS_COLUMN, rel=PRINTED)  # ke = 1, so λn = 53.7
    assert solid["rotation_capacity_mrad"] == 45
    assert (stepped["yield_rotation_mrad"], stepped["rotation_capacity_mrad"]) == (5, 30)


def test_an_encased_laced_column_is_nominally_ductile():
    laced = table([{"section": "L", "shape": "laced", "component": "250PFC", "spacing_mm": 300}])
    rows = [
        COLUMN | {"section": "L", "year": 1955, "member": each, "encased": each} for each in ("yes", "no")
    ]
    assert steelsieve.assess(table(rows), laced)["category"].to_list() == [3, 4]


def test_residual_factors_are_the_errata_s():
    assert braces.nominally_ductile_residual(100.0) == approx(0.486, abs=5e-4)
    assert braces.ductile_residual(100.0) == approx(0.266, abs=5e-4)
    for factor in (braces.nominally_ductile_residual, braces.ductile_residual):
        assert (factor(29.9), factor(30.1) < 1) == (1, True)


def test_a_brace_in_compression_and_tension():
    """A 150UC37.2 has Ag = 4730 and ry = 38.5."""
    rows = varied(BRACE, *({"length_m": 0.0385 * each} for each in (50, 90, 130)))
    multiples = [row["shortening_capacity_mm"] / row["buckling_shortening_mm"] for row in rows]
    assert multiples == approx([8, 8.5, 9], abs=0.01)
    ductile, nominal, limited = varied(
        BRACE | {"length_m": 3.85}, {}, {"ductility": 1.25}, {"ductility": 1.26}
    )
    assert ductile["nc_probable_kn"] == approx(0.541 * 4730 * 0.25, rel=PRINTED)
    assert ductile["buckling_shortening_mm"] == approx(0.541 * 250 * 3850 / 205e3, rel=PRINTED)
    assert column([ductile, nominal, limited], "residual_factor") == approx(
        [0.266, 0.486, 0.266], rel=PRINTED
    )
    assert ductile["extension_capacity_mm"] == approx(11 * 250 * 3850 / 205e3)


def test_each_shape_s_row_in_the_brace_tables():
    names = ("89x5SHS", "75x75x10EA", "2x75x75x10EA", "20RD", "150PFC")
    rows = varied(BRACE, *({"section": name} for name in names), {"section": "75x75x10EA", "length_m": 1.5})
    assert [row["extension_capacity_mm"] / row["yield_extension_mm"] for row in rows] == approx(
        [8, 9, 10, 8, 1, 9]
    )
    multiples = [row["shortening_capacity_mm"] / row["buckling_shortening_mm"] for row in rows]
    assert multiples == approx([8, 10, 9, 1, 1, 1])


def test_a_brace_that_breaks_first_has_no_ductility():
    holes = {"bolt_hole_count": 6, "bolt_hole_diameter_mm": 22}
    weak_end, holed, unknown, chosen = varied(
        BRACE, {"end_capacity_kn": 100.0}, holes, {"fu_test_mpa": None, "origin": None}, {"category": 4}
    )
    assert (weak_end["nt_probable_kn"], weak_end["nc_probable_kn"], weak_end["residual_factor"]) == (
        100,
        100,
        0,
    )
    assert holed["nt_probable_kn"] == approx(0.85 * (4730 - 6 * 22 * 11.5) * 0.41, rel=PRINTED)
    assert unknown["nt_probable_kn"] == approx(0.85 * 4730 * 0.25, rel=PRINTED)
    assert all(
        row["extension_capacity_mm"] == row["yield_extension_mm"]
        for row in (weak_end, holed, unknown, chosen)
    )


def test_a_tension_only_brace_takes_its_pair_s_compression():
    slack = BRACE | {"tension_only": "yes", "member": "X"}
    demands = table([{"member": "X", "case": f"U{n}", "tension_kn": n} for n in (600, -600)])
    row = steelsieve.assess(table([slack]), demands).row(0, named=True)
    assert (row["status"], row["utilisation"]) == ("fail", approx(1200 / (4730 * 0.25), rel=PRINTED))


def test_eccentric_ends_weaken_a_strut():
    struts = [{"section": name, "length_m": 1.0} for name in ("75x75x10EA", "150PFC")]
    rows = varied(BRACE, *struts, *(strut | {"end_connection": "concentric"} for strut in struts))
    angle, channel, *centred = column(rows, "nc_probable_kn")
    assert angle < 0.7 * centred[0]
    # A 150PFC has xL = 24.9, Iy = 1.29e6 and Zey = 38.5e3, and the gusset is 10 mm thick.
    amplified = channel * (24.9 + 5) / (1 - channel / (math.pi**2 * 205 * 1.29))
    assert amplified == approx(38.5 * 250 * (1 - channel / centred[1]), rel=0.015)


def test_links():
    Vw = 0.6 * 250 * 304 * 6.1e-3
    link = BEAM | {"role": "link", "slab": None, "gravity_moment_knm": None}
    short, middle, long = varied(
        link | {"vy_kn": 200.0}, *({"length_m": rho * MS_BEAM / Vw} for rho in (1.0, 2.3, 3.1))
    )
    e = MS_BEAM / Vw * 1e3
    assert short["v_probable_kn"] == approx(Vw)
    assert short["yield_rotation_mrad"] == approx(
        Vw * 1e6 * (e**2 / (12 * 205e3 * 86.4e6) + 1 / (80e3 * 304 * 6.1)), rel=PRINTED
    )
    assert short["rotation_capacity_mrad"] == approx(short["yield_rotation_mrad"] + 140)
    assert middle["rotation_capacity_mrad"] == approx(
        (middle["yield_rotation_mrad"] + 140 + 45) / 2, rel=PRINTED
    )
    assert long["rotation_capacity_mrad"] == approx(45)
    assert long["v_probable_kn"] == approx(2.2 * Vw / (1 + 0.8 * 3.1), rel=PRINTED)  # 5.12.2
    assert (short["status"], long["utilisation"]) == ("pass", approx(200 / long["v_probable_kn"]))


def test_members_are_ranked_by_capacity_over_demand():
    rows = varied(BEAM, {"mx_knm": 157.0}, {"mx_knm": -159.5}, {"vy_kn": 100.0}, {"rotation_mrad": 90.0}, {})
    assert column(rows, "status") == ["pass", "fail", "pass", "fail", "not_covered"]
    assert column(rows, "rank") == [3, 2, 4, 1, None]
    assert column(rows, "capacity_ratio")[:4] == approx(
        [MS_BEAM / 157, MS_BEAM / 159.5, 2.7816, 0.5], rel=PRINTED
    )


def test_combined_actions_rise_together():
    stub = COLUMN | {"length_m": 0.8, "mx_knm": 100.0}
    pushed, pulled, standing, sheared, biaxial = varied(
        stub,
        {"compression_kn": 1000.0},
        {"tension_kn": 1000.0},
        {"gravity_compression_kn": 1000.0},
        {"vy_kn": 130.0},
        {"my_knm": 50.0},
    )
    expected = 1000 / NS_COLUMN + 100 / (1.18 * MS_COLUMN)
    assert column([pushed, pulled, standing], "utilisation") == approx([expected] * 3, rel=PRINTED)
    assert sheared["utilisation"] == approx(
        (130 / (0.15 * 260 * 10.5) + 1.6 * 100 / MS_COLUMN) / 2.2, rel=PRINTED
    )
    assert biaxial["utilisation"] == approx(
        ((100 / MS_COLUMN) ** 1.4 + (50 / 141.75) ** 1.4) ** (1 / 1.4), rel=PRINTED
    )


def test_what_cannot_be_assessed_never_passes():
    loaded = BEAM | {"mx_knm": 0.1}
    changes = [
        {"section": "C20015"},
        {"torsion_knm": 1.0},
        {"section": "60.3x2.9CHS"},
        {"fy_mpa": 460, "fy_test_mpa": None, "fu_test_mpa": None},
    ]
    changes += [{"fy_mpa": 250, "fu_mpa": 410, "fy_test_mpa": None, "fu_test_mpa": 409}]
    yielding = {"mx_knm": None, "rotation_mrad": 14.0, "gravity_compression_kn": None}
    changes += [COLUMN | yielding, COLUMN | yielding | {"encased": "yes"}]
    # The brace yields at 1183 kN and 6.1 mm, and its overstrength is 1596 kN.
    changes += [
        BRACE | {"mx_knm": None, "deformation_mm": 7.0, "end_capacity_kn": each} for each in (1580, 1610)
    ]
    rows = varied(loaded, *changes, {"torsion_knm": 1.0, "torsion": "ignore"})
    assert column(rows, "status") == ["not_covered"] * 8 + ["pass"] * 2


def test_cases_are_combined_and_shear_is_derived():
    moments = {"G": (-20, 10, -20), "E": (100, 0, -100)}
    forces = [
        {"member": "B", "case": case, "x_m": 0.2 * i, "mx_knm": each[i]}
        for case, each in moments.items()
        for i in range(3)
    ]
    combinations = table([{"combination": "quake", "G": 1.0, "E": 1.2}])
    row = steelsieve.assess(table([BEAM]), table(forces), combinations).row(0, named=True)
    assert (row["case"], row["check"]) == ("quake", "Shear")
    assert row["utilisation"] == approx((10 + 140) / 0.2 / 278.16)
    with pytest.raises(steelsieve.InputError, match="sounds like one load"):
        steelsieve.assess(table([BEAM]), table(forces))
    with pytest.raises(steelsieve.InputError, match="same stations"):
        steelsieve.assess(table([BEAM]), table(forces[1:]), combinations)


def test_the_web_limits_gravity_load():
    limits = [
        section12.gravity_axial_limit(*each)
        for each in ((1, 29.9), (2, 30.0), (3, 69.99), (3, 70.0), (3, 101.0))
    ]
    assert limits == approx([1, 0.815, 0.316, 0.313, 0], abs=1e-3)  # as the errata to section 12


@settings(max_examples=6)
@given(
    *[st.floats(1, 400)] * 3,
    st.floats(0.2, 5),
    st.sampled_from(["250UC89.5", "310UB40.4", "89x5SHS", "200PFC"]),
)
def test_the_ratio_is_in_proportion_to_the_demand(N, Mx, My, factor, section):
    demand = {"compression_kn": N, "mx_knm": Mx / 4, "my_knm": My / 20}
    scaled = {name: factor * value for name, value in demand.items()}
    one, other, alone = varied(COLUMN | {"section": section}, demand, scaled, {"mx_knm": Mx / 4})
    assert other["utilisation"] == approx(factor * one["utilisation"])
    assert one["utilisation"] >= alone["utilisation"]


def test_twist_lowers_the_out_of_plane_capacity_even_where_buckling_about_x_comes_first():
    lengths = {"length_m": 3, "lex_m": 3, "ley_m": 1, "leb_m": 3}
    tee = {"member": "T", "section": "155CT48.4", "grade": "300", "year": 2000, "role": "column"}
    tee = table([tee | lengths | {"compression_kn": 300, "mx_knm": 3, "end_connection": "concentric"}])
    steps = dict(
        steelsieve.explain(tee, member="T").filter(part="Probable capacities")["symbol", "value"].rows()
    )
    assert steps["Ncx"] < steps["Ncz"] < steps["Ncy"]
    assert steps["Mox"] == approx(steps["Mbx"] * (1 - 300 / steps["Ncz"]))
