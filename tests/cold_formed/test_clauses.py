"""Joins of curves, both sides of each limit, and the bearing tables."""

import re
from math import inf, isnan, sqrt
from types import SimpleNamespace

import pytest
from cold_formed.twin import clauses as plain
from hypothesis import given
from hypothesis import strategies as st

from steelsieve.kernels.asnzs4600 import assemblies, bearing, holes, shear, strength, tubes
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600.section_record import CEE, HAT, PAIR, ZED

E, BELOW, ABOVE = 200_000.0, 1 - 1e-9, 1 + 1e-9
STOCKY_WEB = sqrt(E * 5.34 / 450)
# d1/t at λv = 1
UNIT_WEB = sqrt(plain.plate_stress(5.34, 1, 1) / (0.6 * 450))


@pytest.mark.parametrize(
    ("curve", "join", "value"),
    [
        (lambda x: strength.critical_stress(1, 1 / x**2), 1.5, 0.39),
        (lambda x: dsm.local_strength(1, 1 / x**2), 0.776, 1),
        (lambda x: dsm.distortional_compression(1, 1 / x**2), 0.561, 1),
        (lambda x: dsm.distortional_moment(1, 1 / x**2), 0.673, 1),
        (lambda x: dsm.lateral_strength(1, x), 0.56, 0.56),
        (lambda x: dsm.lateral_strength(1, x), 2.78, 1),
        (lambda x: 1 + dsm.lateral_reserve(1, 1.2, x), 2.78, 1),
        (lambda x: 1 + dsm.section_reserve(1, 1.2, 1 / x**2, 0.776), 0.776, 1),
        (lambda x: strength.lateral_critical_moment(1, 1 / x**2), 0.6, 1),
        (lambda x: strength.lateral_critical_moment(1, 1 / x**2), 1.336, 0.56),
        (lambda x: strength.flange_distortion_stress(1, 1 / x**2), 0.674, 1),
        (lambda x: strength.web_distortion_stress(1, 1 / x**2), 0.59, 1),
        (lambda x: strength.web_distortion_stress(1, 1 / x**2), 1.7, 0.3465),
        (lambda x: strength.distortional_stress_limit(1, x), 0.5, 0.5),
        (lambda x: shear.web_shear(x, 1, 450, 5.34) / (450 * x), STOCKY_WEB, 0.64),
        (lambda x: shear.web_shear(x, 1, 450, 5.34) / (450 * x), 1.415 * STOCKY_WEB, 0.452),
        (lambda x: shear.direct_shear(x, 1, 450, 5.34, False) / (450 * x), 0.815 * UNIT_WEB, 0.6),
        (lambda x: shear.direct_shear(x, 1, 450, 5.34, False) / (450 * x), 1.227 * UNIT_WEB, 0.3985),
        (lambda x: shear.stiffened_coefficient(x, 1), 1, 9.34),
        (lambda x: tubes.tube_moment(x * E / 350, 1, 350, 1) / 350, 0.0714, 1.25),
        (lambda x: tubes.tube_moment(x * E / 350, 1, 350, 1) / 350, 0.318, 1.032),
    ],
)
def test_curves_join(curve, join, value):
    assert [curve(join * BELOW), curve(join * ABOVE)] == pytest.approx([value, value], rel=0.003)


@given(st.floats(0.02, 50), st.floats(0.6, 1))
def test_curves_against_the_twin(elastic, net):
    assert dsm.holed_distortional_compression(1, net, elastic) == pytest.approx(
        plain.Ncd(1, elastic, net), rel=1e-3
    )
    assert dsm.holed_distortional_moment(1, net, elastic) == pytest.approx(
        plain.Mbd(1, elastic, net), rel=1e-3
    )
    reserve = dsm.lateral_strength(1, elastic) + dsm.lateral_reserve(1, 1.2, elastic)
    assert reserve == pytest.approx(plain.Mbe(1, elastic, 1.2), rel=1e-3)


@pytest.mark.parametrize(
    ("span", "ratio"), [(3, 0.275), (6, 0.55), (14, 0.82), (22.5, 0.935), (30, 1), (inf, 1)]
)
def test_shear_lag_table(span, ratio):
    assert strength.shear_lag_ratio(span) == pytest.approx(ratio)


def test_limits_of_single_clauses():
    assert tubes.tube_moment(0.441 * E / 350 * BELOW, 1, 350, 1) == pytest.approx(0.328 * 350 / 0.441)
    assert isnan(tubes.tube_moment(0.441 * E / 350 * ABOVE, 1, 350, 1))
    assert isnan(tubes.tube_area(0.441 * E / 350 * ABOVE, 1, 350, 1, 500).Ae)
    assert [shear.hole_shear_factor(200, 1, depth, False) for depth in (92, 190)] == [1, 5 / 54]
    assert isnan(shear.hole_shear_factor(200, 1, 190.1, False))
    assert [shear.with_bending(m, v, True) for m, v in ((0.5, 1), (1, 0.7))] == [0, 0]
    assert shear.with_bending(0.51, 0.71, True) == pytest.approx((0.6 * 0.51 + 0.71) / 1.3)
    assert [shear.stiffeners_count(a, 100, 2) for a in (300, 301)] == [True, False]
    assert [shear.stiffeners_count(a, 260, 1) for a in (260, 261)] == [True, False]
    assert [
        bearing.bearing_case(100, *clear) for clear in ((150, 151), (151, 151), (150, 150), (151, 150))
    ] == [0, 1, 2, 3]
    assert [isnan(bearing.hole_bearing_factor(0, 100, 40, lb)) for lb in (24.9, 25)] == [True, False]
    assert [isnan(bearing.hole_bearing_factor(1, 100, 40, lb)) for lb in (74.9, 75)] == [True, False]
    assert [assemblies.point_load_share(x, 1) for x in (0.3, 0.5, 1.2)] == pytest.approx([1, 0.7, 0])
    assert strength.thin_g550_factor(0, 10, 100) == 0.65


def test_nested_zeds_keep_the_limit_on_moment_alone():
    """Eq. 3.3.7(4) has φ = 0.9, where the section's own check may have 0.95."""
    assert bearing.with_bending(0.1, 1.03, ZED, True) == 1.03
    assert bearing.with_bending(1.0, 0.9, ZED, True) == pytest.approx(1.75 / 1.65)


def cee(**changes):
    sizes = {
        "d": 200.0,
        "t": 2.0,
        "b1": 70.0,
        "b2": 70.0,
        "flange_flat": 60.0,
        "d1": 190.0,
        "ri": 2.0,
        "Ag": 700.0,
    }
    others = {"form": CEE, "lipped": True, "lip_angle": 90.0, "fy": 450.0, "webs": 1, "large_holes": False}
    holed = {"hole_depth": 40.0, "hole_length": 0.0, "hole_spacing": 700.0, "holes_allowed": True}
    if "b" in changes:
        changes["b1"] = changes["b2"] = changes["b"]
    return SimpleNamespace(**sizes | others | holed | changes)


RULES = {
    "R": lambda s: assemblies.suits_reduction_factor(s, assemblies.SIMPLE),
    "strut": lambda s: assemblies.sheeted_column(s, 0.5, 6000.0) > 0,
    "holes": holes.within_web_limits,
    "small": lambda s: not holes.are_large(s),
    "nest": lambda s: bearing.may_nest(s, 100.0),
    "web": lambda s: bearing.web_bearing(s, 100.0, 0, True).Rb > 0,
}


@pytest.mark.parametrize(
    ("rule", "name", "within", "beyond", "others"),
    [
        ("R", "d", 300, 301, {"t": 3, "b": 100, "flange_flat": 90}),
        ("R", "d", 151, 150, {"b": 60}),
        ("R", "d", 269, 270, {"b": 90}),
        ("R", "b", 86.9, 87, {}),
        ("R", "b", 62.6, 62.5, {}),
        ("R", "flange_flat", 50.1, 50, {}),
        ("R", "flange_flat", 87.9, 88, {}),
        ("R", "lip_angle", 90, 50, {}),
        ("R", "form", ZED, PAIR, {}),
        ("strut", "t", 3.2, 3.3, {"d": 250}),
        ("strut", "d", 150, 149, {"b": 50}),
        ("strut", "d", 300, 301, {}),
        ("strut", "t", 2.85, 2.86, {}),
        ("strut", "t", 1.18, 1.17, {"flange_flat": 50}),
        ("strut", "b", 71.4, 71.5, {}),
        ("strut", "b", 40.1, 40, {}),
        ("strut", "flange_flat", 32, 31.9, {}),
        ("strut", "flange_flat", 99.9, 100, {}),
        ("strut", "fy", 230, 229, {}),
        ("holes", "hole_depth", 132.9, 133.1, {}),
        ("holes", "hole_depth", 150, 151, {"d1": 300}),
        ("holes", "hole_depth", 65, 66, {"hole_length": 100}),
        ("holes", "hole_length", 115, 116, {}),
        ("holes", "hole_spacing", 490, 489, {}),
        ("holes", "d1", 400, 401, {}),
        ("small", "hole_depth", 15, 15.1, {}),
        ("small", "hole_length", 15, 15.1, {"hole_depth": 10}),
        ("small", "hole_spacing", 140, 139, {"hole_depth": 14}),
        ("nest", "d1", 300, 301, {}),
        ("nest", "fy", 480, 481, {}),
        ("nest", "ri", 11, 11.1, {}),
        ("web", "d1", 400, 401, {}),
        ("web", "ri", 18, 18.1, {}),
    ],
)
def test_limits_on_sections(rule, name, within, beyond, others):
    assert [RULES[rule](cee(**others, **{name: value})) for value in (within, beyond)] == [True, False]


def test_sheeted_column():
    shape = (0.046 * 2 + 0.93) * (0.1 * 70 - 0.064 * 200 + 22.8) * E * 700 / 29_500
    assert assemblies.sheeted_column(cee(form=ZED), 0.3, 6000) == pytest.approx((0.79 * 0.3 + 0.54) * shape)
    assert assemblies.sheeted_column(cee(), 0.3, 6000) == pytest.approx((0.79 * 0.7 + 0.54) * shape)
    assert [assemblies.sheeted_column(cee(), 0.3, span) > 0 for span in (4499, 4500, 9000, 9001)] == [
        0,
        1,
        1,
        0,
    ]


FORMS = {"pair": PAIR, "cee": CEE, "zed": ZED, "hat": HAT}


def assert_row(form, support, case, row):
    def found(ri):
        section = cee(form=FORMS[form], lipped=support != "plain", ri=ri)
        return bearing.web_bearing(section, 50.0, case, support == "fastened")

    limit = 2.0 * row[5]
    assert found(limit)[1:6] == pytest.approx(row[:5])
    assert found(limit).Rb > 0
    assert isnan(found(limit * ABOVE).Rb)


@pytest.mark.parametrize(("form", "support"), plain.BEARING)
def test_bearing_tables(form, support):
    for case, row in enumerate(plain.BEARING[form, support]):
        if row:
            assert_row(form, support, case, row)
        elif support != "fastened":
            assert isnan(
                bearing.web_bearing(cee(form=FORMS[form], lipped=support != "plain"), 50.0, case, False).Rb
            )


def test_bearing_tables_against_the_text(shared):
    text = (shared / "standards/asnzs4600.txt").read_text(encoding="utf-8")
    cells = 0
    for form, table in zip(FORMS, re.split(r"\*\*TABLE 3\.3\.6\.2\(", text)[1:5], strict=True):
        support = flanges = limit = None
        for line in (line for line in table.splitlines() if re.search(r"\| (End|Interior) ", line)):
            for word, meaning in (
                ("Fastened", "fastened"),
                ("Unfastened", "unfastened"),
                ("Unstiffened", "plain"),
            ):
                support = meaning if word in line else support
            flanges = 2 if "Two-" in line else 0 if "One-" in line else flanges
            limit = [*re.findall(r"leq (\d+)", line), limit][0]  # a blank cell takes the one above
            numbers = re.findall(r"\| +([\d.]+) +(?=\|)", line)
            assert_row(form, support, flanges + ("Interior" in line), [*map(float, numbers), float(limit)])
            cells += len(numbers)
    assert cells == 5 * (8 + 12 + 12 + 6)
