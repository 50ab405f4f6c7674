"""C6.4 and Appendix C6B. A 310UB40.4 has 10.2 mm flanges."""

import pytest
from assessment.existing import column, varied

from steelsieve.catalog.historical import historical_grade, origins

PLAIN = {"section": "310UB40.4", "length_m": 6.0}
CASES = [
    ({"year": 1947}, 210, None),
    ({"year": 1948}, 230, None),
    ({}, 210, None),
    ({"year": 1947, "origin": "UK"}, 1.1 * 210, 1.1 * 432),
    ({"year": 1959, "origin": "British"}, 1.1 * 247, 1.1 * 432),
    ({"year": 1960, "origin": "uk"}, 1.15 * 247, 1.15 * 432),
    ({"year": 1955, "origin": "uk", "section": "457x191x98UB"}, 1.1 * 232, 1.1 * 432),  # 19.6 mm
    ({"year": 1955, "origin": "uk", "section": "686x254x140UB"}, 1.1 * 247, 1.1 * 432),  # 19.0 mm
    ({"year": 1950, "grade": "BS 548"}, 1.1 * 355, 1.1 * 571),
    ({"year": 1975, "grade": "43B"}, 1.15 * 247, 1.15 * 432),
    ({"year": 1975, "grade": "50C"}, 1.1 * 355, 1.1 * 494),
    ({"year": 1975, "origin": "uk"}, 1.15 * 232, 1.15 * 402),  # the weakest grade, 40
    ({"year": 1975, "grade": "43A", "section": "356x406x340UC"}, 230, None),  # beyond 38 mm
    ({"year": 1995, "origin": "uk"}, 230, None),
    ({"year": 1958, "origin": "Australia"}, 1.1 * 236, 1.1 * 432),
    ({"year": 1975, "grade": "250"}, 1.15 * 262, 1.15 * 414),
    ({"grade": "300PLUS"}, 1.15 * 320, 1.15 * 440),
    ({"grade": "350", "year": 2005}, 1.1 * 360, 1.1 * 480),
    ({"grade": "300", "year": 1992, "section": "700WB115"}, 1.15 * 300, 1.15 * 430),  # 16 mm: erratum 9
    ({"grade": "300", "year": 1992, "section": "700WB150"}, 1.15 * 280, 1.15 * 430),  # 25 mm
    ({"grade": "350", "year": 1985, "section": "89x5SHS"}, 1.1 * 350, 1.1 * 450),
    ({"grade": "C350", "year": 1975, "section": "89x5SHS"}, 1.1 * 360, None),
    ({"grade": "300", "origin": "unknown", "year": 2000}, 230, None),
    ({"year": 1915, "origin": "USA"}, 193, 379),
    ({"year": 1955, "origin": "europe"}, 230, None),
    ({"year": 1955, "origin": "uk", "fy_mpa": 240}, 1.1 * 240, None),
    ({"year": 1975, "origin": "uk", "fy_mpa": 301}, 1.1 * 301, None),
    ({"year": 1955, "fy_mpa": 240, "fu_mpa": 400}, 240, 400),
    ({"year": 1955, "origin": "uk", "fy_test_mpa": 281, "fu_test_mpa": 455}, 281, 455),
    ({"year": 1955, "hardness_hv": 100}, 230, 330.2),  # the errata's 330 and 948
    ({"year": 1955, "origin": "uk", "hardness_hv": 300}, 1.1 * 247, 948.2),
    ({"grade": "300", "hardness_hv": 100}, 330.2, 330.2),
    ({"material": "cast iron"}, 47, 47),
    ({"grade": "wrought iron", "year": 1890}, 124, 162),
]


def test_probable_strengths():
    rows = varied(PLAIN, *(cells for cells, _, _ in CASES))
    for row, (cells, fy, fu) in zip(rows, CASES, strict=True):
        assert (row["fy_probable_mpa"], row["fu_probable_mpa"]) == pytest.approx((fy, fu)), cells


def test_what_is_assumed_of_the_steel_is_said():
    modern, dated, early = varied(PLAIN, {"grade": "300"}, {"year": 1955}, {"year": 1900})
    assert "taken as Australasian" in modern["notes"]
    assert "unknown origin" in dated["notes"] and "fu is not known" in dated["notes"]
    assert "may be iron" in early["notes"] and "may be iron" not in dated["notes"]


def test_toughness():
    base = PLAIN | {"year": 1955, "origin": "uk", "slab": "yes", "rotation_mrad": 15.0}
    rows = varied(
        base,
        {"hardness_hv": 230},
        {"hardness_hv": 231, "rotation_mrad": 1.0},
        {"hardness_hv": 231, "charpy_mean_j": 28, "charpy_least_j": 21},
        {"charpy_mean_j": 27, "charpy_least_j": 21},
        {"charpy_mean_j": 28, "charpy_least_j": 20},
        {"origin": "unknown"},
        {"origin": "unknown", "rotation_mrad": 1.0},
        {"origin": "unknown", "exposed": "no"},
        {"section": "914x419x343UB"},  # 32.0 mm
        {"section": "914x419x388UB"},
    )
    assert column(rows, "status") == (
        "pass not_covered pass fail fail not_covered pass pass pass not_covered".split()
    )


def test_iron_stays_elastic_and_never_passes():
    base = PLAIN | {"material": "wrought-iron", "slab": "yes"}
    light, heavy = varied(base, {"mx_knm": 10.0, "encased": "yes"}, {"mx_knm": 75.0})
    assert light["m_probable_knm"] == pytest.approx(124 * 0.569, rel=0.005)  # Zx = 569e3
    assert light["yield_rotation_mrad"] == pytest.approx(124 * 569e3 * 6e6 / (6 * 185e3 * 86.4e6), rel=0.005)
    assert (light["status"], heavy["status"], light["category"]) == ("not_covered", "fail", 4)


def test_spellings_of_grades():
    assert {historical_grade(name): name for name in origins()} == {name: name for name in origins()}
    assert historical_grade("BS 15") == "BS15"
    texts = ["Grade 43B", "bs 4360 grade 50", "AS A149", "300 S0", "250L0", "c350L0", "250.0", "A", "S275"]
    assert list(map(historical_grade, texts)) == [
        "43A",
        "50A",
        "A149",
        "300",
        "250",
        "C350",
        "250",
        "A",
        None,
    ]
