"""What is known of a member, or implied by a demand, that must hold back a pass."""

from assessment.existing import BEAM, BRACE, CLIP, COLUMN, column, joints, table, varied
from pytest import approx

import steelsieve

PLAIN = {"section": "310UB40.4", "length_m": 6.0, "slab": "yes", "mx_knm": 10.0}


def test_a_grade_of_unknown_origin_is_no_stronger_or_more_ductile_than_the_grade():
    unknown = PLAIN | {"origin": "unknown", "year": 1985}
    rows = varied(unknown, *({"grade": grade} for grade in ("200", "F", "250", "55C")))
    assert column(rows, "fy_probable_mpa") == [200, 162, 230, 230]
    assert column(rows, "category") == [1, 1, 1, 4]  # 55C is over the 360 MPa of Table 12.4


def test_steel_that_may_be_iron_or_is_softer_than_its_yield_stress_is_not_covered():
    changes = [{"year": 1910}, {"year": 1911}, {"year": 1910, "material": "steel"}]
    changes += [{"year": 1910, "grade": "BS15"}, {"year": 1910, "fy_test_mpa": 200.0}]
    changes += [{"fy_mpa": 350.0, "hardness_hv": Hv} for Hv in (106, 107)]  # fu is 348.7 and 351.8
    found = column(varied(PLAIN, *changes), "status")
    assert found == "not_covered pass pass pass pass not_covered pass".split()


def test_a_joint_shares_the_doubt_over_its_steel():
    soft = {"fy_test_mpa": None, "year": 1955}  # fu is 410, and the grade's 432
    members = [BEAM, COLUMN, BEAM | soft | {"member": "soft"}]
    members += [COLUMN | {"member": "early", "fy_test_mpa": None, "fu_test_mpa": None, "year": 1900}]
    rows = joints(members, CLIP | {"moment_knm": 1.0}, {}, {"beam": "soft"}, {"column": "early"})
    assert column(rows, "status") == ["pass", "not_covered", "not_covered"]


def test_web_cleats_add_nothing_once_tension_has_used_up_the_flange_cleats():
    """Each flange cleat takes 160 x 10² x 250 / (2 x 40) = 50 kN, and the web cleats add 8 kNm."""
    web = {"web_cleats": 2, "web_cleat_mm": 8.0, "web_cleat_length_mm": 200.0, "web_cleat_gauge_mm": 40.0}
    web |= {"web_lever_mm": 100.0, "gauge_mm": 140.0, "moment_knm": 7.0}
    rows = joints([BEAM, COLUMN], CLIP | web, {"tension_kn": 98.0}, {"tension_kn": 180.0})
    assert column(rows, "m_probable_knm") == approx([8 + 1 * 0.309, 0])
    assert column(rows, "status") == ["pass", "fail"]


def test_a_group_of_rivets_takes_its_holes_from_a_member_of_any_role():
    lap = {"type": "riveted", "diameter_mm": 19.0, "fasteners": 12, "across": 4, "plate_mm": 20.0}
    members = [BRACE | {"member": role, "role": role, "fu_test_mpa": 320.0} for role in ("beam", "column")]
    groups = [lap | {"joint": role, "beam": role} for role in ("beam", "column")]
    found = steelsieve.assess(table(members), table(groups)).filter(kind="member")
    assert found["nt_probable_kn"].to_list() == approx([0.85 * (4730 - 4 * 21 * 11.5) * 0.32] * 2, rel=0.006)


def test_a_drift_may_need_no_more_ductility_than_an_elastic_frame_was_given():
    """In a 3-4-5 bay, braces that yield at 250 x 5000 / 205000 = 6.10 mm let the storey drift 7.62 mm."""
    drifts = {"a": (1.0, 7.5), "b": (1.0, -7.7), "c": (1.25, 9.4), "d": (1.25, 9.6), "e": (3.0, 40.0)}
    parts = [BRACE | {"member": mark, "end_capacity_kn": 5000.0} for mark in "XY"]
    parts += [COLUMN | {"length_m": 3.0}, BEAM | {"length_m": 4.0}]
    members = [
        part | {"member": name + part["member"], "frame": name, "storey": 1}
        for name in drifts
        for part in parts
    ]
    storeys = [
        {"frame": name, "storey": 1, "system": "cbf-tension", "ductility": mu, "drift_mm": drift}
        for name, (mu, drift) in drifts.items()
    ]
    found = steelsieve.assess(table(members), table(storeys)).filter(kind="storey")
    assert found["status"].to_list() == ["pass", "not_covered", "pass", "not_covered", "pass"]
