"""C6.6, for a 310UB40.4 (304 x 165 x 10.2 x 6.1) on a 250UC89.5 (260 x 256 x 17.3 x 10.5, r = 14)."""

import math

import polars as pl
from assessment.existing import BEAM, BRACE, CLIP, COLUMN, WELDED, column, joints, table
from pytest import approx

import steelsieve

SHANK, LEVER, PAIR = math.pi / 4 * 19**2, 304 - 10.2, [BEAM, COLUMN]


def test_each_mode_of_a_clip_angle():
    thick = {"plate_mm": 30.0}
    rows = joints(
        PAIR,
        CLIP,
        {},
        {"plate_mm": 20.0},
        thick | {"fasteners": 2, "tension_fasteners": 4},
        {"plate_mm": 40.0},
        {"plate_width_mm": 60.0, "cleat_gauge_mm": 1.0, "tension_fasteners": 8},
        thick | {"edge_mm": 12.0},
    )
    Ntf = 0.9 * SHANK * 400
    expected = [
        160 * 10**2 / (2 * 40) * 250 * 309,  # Eq. C6.16
        (160 * 20**2 / 160 * 250 + 35 / 40 * 2 * Ntf) / (1 + 35 / 40) * 314,  # Eq. C6.15
        2 * 0.9 * 0.75 * 400 * SHANK * 304,  # Eq. C6.11
        2 * Ntf * 344,  # Eq. C6.14
        0.85 * (60 - 42) * 10 * 410 * 309,  # Eq. C6.13
        4 * 11 * 10.2 * 410 * 304,  # tear-out of the beam's flange
    ]
    assert column(rows, "m_probable_knm") == approx([each / 1e6 for each in expected])
    assert column(rows, "clause") == [
        "Eq. C6.16",
        "Eq. C6.15",
        "Eq. C6.9",
        "Eq. C6.14",
        "Eq. C6.12",
        "C6.6.2",
    ]
    rotations = [min(5 + rate / 0.304, 40) for rate in (12.5, 3.75, 7.5, 3.75, 3.75, 7.5)]
    assert column(rows, "rotation_capacity_mrad") == approx(rotations)
    assert {(row["yield_rotation_mrad"], row["residual_factor"]) for row in rows} == {(5, 0.5)}


def test_web_cleats_and_encasement():
    web = {"web_cleats": 2, "web_cleat_mm": 8.0, "web_cleat_length_mm": 200.0, "web_cleat_gauge_mm": 40.0}
    web |= {"web_lever_mm": 100.0, "gauge_mm": 140.0}
    bare, two, one, encased, thick, thicker, tied = column(
        joints(
            PAIR,
            CLIP,
            {},
            web,
            web | {"web_cleats": 1},
            {"encased": "yes"},
            {"plate_mm": 20.0},
            web | {"plate_mm": 20.0},
            web | {"web_cleat_mm": 25.0},
        ),
        "m_probable_knm",
    )
    assert (two - bare, one - bare) == approx((2 * (200 * 64 * 250 / 2) / 40 * 100 / 1e6, 4.0))
    m, e = (140 - 10.5) / 2 - 14, (256 - 140) / 2
    assert tied - bare == approx((4 * m + 1.25 * e) * 17.3**2 * 250 / m * 100 / 1e6)  # erratum 5
    assert (encased, thicker) == approx((2 * bare, thick))


def test_fasteners_by_date_and_kind():
    members = [BRACE | {"member": str(year), "year": year} for year in (1947, 1948, 1961, 1962)]
    lap = {
        "type": "riveted",
        "beam": "1948",
        "diameter_mm": 19.0,
        "fasteners": 2,
        "plate_mm": 20.0,
        "edge_mm": 60.0,
    }
    changes = [{"beam": each["member"]} for each in members]
    changes += [
        {"planes": 2, "joint_length_mm": 76.0},
        {"joint_length_mm": 1300.0},
        {"type": "bolted", "diameter_mm": 20.0},
        {"type": "bolted"},
    ]
    rivets = [2 * 0.9 * 0.75 * fu * SHANK for fu in (380, 425, 425, 380, 2 * 425, 0.75 * 425)]
    bolts = [2 * 0.9 * 0.62 * 400 * core for core in (225, 0.62 * SHANK)]
    assert column(joints(members, lap, *changes), "v_probable_kn") == approx(
        [each / 1e3 for each in rivets + bolts]
    )


def test_a_joint_limits_its_brace():
    lap = {
        "joint": "G",
        "type": "riveted",
        "member": "X",
        "diameter_mm": 19.0,
        "fasteners": 2,
        "plate_mm": 20.0,
    }
    brace, joint = steelsieve.assess(table([BRACE | {"tension_kn": 200.0}]), table([lap])).to_dicts()
    assert brace["nt_probable_kn"] == joint["v_probable_kn"] == approx(2 * 0.9 * 0.75 * 0.38 * SHANK)
    assert (brace["status"], joint["status"], joint["weakest_link"]) == ("fail", "fail", "Fasteners in shear")
    assert joint["overstrength_ratio"] == approx(joint["v_probable_kn"] / (1.35 * 4730 * 0.25), rel=0.005)


def components(members, joint):
    steps = steelsieve.explain(table(members), table([joint]), joint="J")
    return dict(steps.filter(pl.col("part") == "Working").select("name", "value").rows())


def test_each_component_of_a_welded_joint():
    fillet = WELDED | {"weld_type": "fillet", "weld_mm": 6.0, "weld_faces": 2}
    found = components([BEAM, COLUMN | {"gravity_compression_kn": 1710.0}], fillet)
    width, b1 = 10.5 + 28 + 7 * 17.3, 10.2 + 12
    expected = {
        "Beam flange": 1.2 * 165 * 10.2 * 250,
        "Column flange": width * 10.2 * 250,
        "Fillet welds": 0.9 * width * 2 * 0.6 * 410 * 6 / math.sqrt(2),  # erratum 3
        "Column web, yielding": (b1 + 5 * (17.3 + 14)) * 10.5 * 250,
        "Column web, buckling": (b1 + 260) * 10.5 * 250,
        "Column web, as a strut": 0.785 * (b1 + 5 * 17.3 + 225.4) * 10.5 * 250,  # erratum 4, at λn = 53.7
        "Panel zone": 0.6
        * 260
        * 10.5
        * 250
        * math.sqrt(1.15 - 0.6**2)
        * (1 + 3 * 256 * 17.3**2 / (304 * 260 * 10.5)),
    }
    assert {name: found[name] * 1e3 for name in expected} == approx(expected, rel=0.004)


def test_the_weakest_link_of_a_welded_joint():
    one_face = {"weld_type": "fillet", "weld_mm": 6.0, "weld_category": None}
    changes = [
        {},
        {"sides": 2},
        {"column_continues": "no"},
        one_face,
        {"web_welded": "yes"},
        {"encased": "yes"},
    ]
    changes += [{"stiffener_mm": 10.0}, {"tension_kn": 100.0}]
    plain, shared, top, fillet, web, encased, stiff, pulled = joints(PAIR, WELDED, *changes)
    force = (10.5 + 28 + 7 * 17.3) * 10.2 * 0.25
    assert plain["m_probable_knm"] == approx(force * LEVER / 1e3)
    assert column([plain, shared, top, fillet, stiff], "weakest_link") == [
        *(
            "Column flange in bending",
            "Panel zone in shear",
            "Column web in tension",
            "Flange weld",
            "Flange weld",
        )
    ]
    assert column([plain, fillet], "rotation_capacity_mrad") == approx([3 + 3.75 / 0.304, 3])
    assert web["residual_factor"] * web["m_probable_knm"] == approx(283.6**2 * 6.1 / 4 * 250 / 1e6)
    assert (plain["residual_factor"], encased["m_probable_knm"]) == approx((0, 1.3 * plain["m_probable_knm"]))
    assert pulled["m_probable_knm"] == approx((force - 50) * LEVER / 1e3)  # erratum 6


def test_a_thin_column_flange_may_tear_the_weld():
    (row,) = joints([BEAM, COLUMN | {"section": "150UC23.4"}], WELDED, {})
    assert "may tear" in row["notes"]


def test_a_joint_takes_what_is_blank_from_its_beam():
    members = [BEAM | {"mx_knm": 100.0, "gravity_moment_knm": None}, COLUMN]
    inherited, partly, own, sheared, turned = joints(
        members,
        CLIP,
        {},
        {"tension_kn": 0.0},
        {"moment_knm": 10.0},
        {"moment_knm": 10.0, "shear_kn": 5.0},
        {"moment_knm": 10.0, "rotation_mrad": 26.0},
    )
    assert column([inherited, partly, own, sheared, turned], "status") == [
        "fail",
        "fail",
        "pass",
        "not_covered",
        "fail",
    ]
    assert turned["rotation_capacity_mrad"] == approx(5 + 12.5 / 0.304 / 2)  # halved, as its beam's is


def test_no_part_of_a_load_path_is_passed_over():
    """A 150UC23.4 is 152.4 x 152 x 6.8 x 6.1, with r = 8.9."""
    members = [
        *PAIR,
        COLUMN | {"member": "thin", "section": "150UC23.4"},
        COLUMN | {"member": "turned", "axis": "y"},
        BEAM | {"member": "bent", "mx_knm": 5.0, "my_knm": 1.0},
        BRACE | {"deformation_mm": 30.0},
    ]
    thin, lap = {"column": "thin", "plate_mm": 20.0}, {"type": "riveted", "column": None}
    rows = joints(
        members,
        CLIP,
        thin,
        thin | {"stiffener_mm": 10.0},
        thin | WELDED | {"column": "thin", "stiffener_mm": 1.0, "weld_category": "GP"},
        lap
        | {"plate_mm": 4.0, "plate_width_mm": 400.0, "edge_mm": 60.0, "across": 1, "joint_length_mm": 150.0},
        lap | {"beam": "X"},
        {"column": "turned", "moment_knm": 1.0},
        {"beam": "bent"},
        lap | {"beam": "bent"},
        lap | {"plate_width_mm": None, "tension_kn": 1.0},
        lap | {"beam": "bent", "moment_knm": 0.0},
    )
    flange, panel, stiffened, close, stretched, *others = rows
    m, e = (152 - 2.5 * 19 - 6.1) / 2 - 8.9, 1.25 * 19  # the widest gauge
    assert flange["m_probable_knm"] == approx((4 * m + 1.25 * e) * 6.8**2 * 250 / m * 314e-6)
    shear = 0.6 * 152.4 * 6.1 * 250 * (1 + 3 * 152 * 6.8**2 / (304 * 152.4 * 6.1))
    assert panel["m_probable_knm"] == approx(shear / 2 * 314e-6)
    width = 6.1 + 2 * 8.9 + 7 * 6.8**2 / 10.2
    assert stiffened["m_probable_knm"] == approx(0.7 * (width * 10.2 + 30 * 1 * 1) * 250 * LEVER / 1e6)
    assert "may tear" in stiffened["notes"]
    assert close["v_probable_kn"] == approx(4 * (50 - 21 + 19 / 2) * 4 * 0.41)  # to the next hole
    assert stretched["utilisation"] * stretched["v_probable_kn"] == approx(1.35 * 4730 * 0.25, rel=0.005)
    assert column(others, "status") == ["not_covered"] * 4 + ["pass"]
