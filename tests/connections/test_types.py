# ruff: noqa: C408
"""Whole connections with given layouts. A capacity is the load over its check's ratio."""

import math

import pytest
from connections.support import M20, connect, ratios
from pytest import approx

GROUP = M20 | dict(type="bolt-group", rows=4, columns=2, gauge_mm=90, plate_mm=20)
ONE_BOLT = GROUP | dict(rows=1, columns=1, edge_mm=60)
# The three ASI connections that steelas 0.2.0 computes: 410UB53.7, and a 280 × 10 plate.
ASI = M20 | dict(beam="410UB53.7", rows=4, columns=2, plate_mm=10, top_mm=100, shear_kn=100)
SIDE_PLATE = ASI | dict(type="web-side-plate", gauge_mm=70, weld_mm=8)
END_PLATE = ASI | dict(type="flexible-end-plate", gauge_mm=90, edge_mm=35, weld_mm=6)
COPE = dict(cope_top_mm=65, cope_length_mm=120)


def capacities(row, load=100):
    return {name: load / ratio for name, ratio in ratios(row)[0].items()}


def matches(found, expected, rel=0.005):
    assert {name: found.get(name) for name in expected} == approx(expected, rel=rel)


def as_steelas(agree, found, expected, rel=0.005):
    ours = [found[name] for name in expected]
    agree("steelas 0.2.0", "modes of side and end plates", ours, [*expected.values()], rel)


def test_web_side_plate_against_steelas(agree):
    plain, coped = capacities(SIDE_PLATE), capacities(SIDE_PLATE | COPE | dict(cope_bottom_mm=57.6))
    plate = {"plate weld": 335.1, "bolt shear": 385.9, "plate shear": 327.6, "plate bending": 509.6}
    as_steelas(agree, plain, plate)
    as_steelas(agree, coped, {"cope shear": 306, "cope bending": 306.4}, rel=0.008)
    matches(plain, {"plate block shear": 397})
    matches(coped, {"beam web block shear": 343}, rel=0.008)
    blocks, why = (
        [plain["plate block shear"], coped["beam web block shear"]],
        "ours is AS 4100:2020's, with kbs = 0.5",
    )
    agree("steelas 0.2.0", "block shear at a side plate", blocks, [508, 358], (0.75, 1.0), why=why)
    assert "beam web block shear" not in plain


def test_flexible_end_plate_against_steelas(agree):
    expected = {"beam web weld": 547.7, "bolt shear": 742, "plate shear": 655.2, "cope shear": 387}
    expected |= {"beam web yield beside the weld": 367.9, "cope bending": 745.4}
    found = capacities(END_PLATE | COPE)
    as_steelas(agree, found, expected)
    # Its plate is 150 wide, so each outer strip has 5 mm less tension than ours: 0.75 × 410 × 10 × 5 × 2.
    matches(found, {"plate block shear": 690 + 30.75})


def test_copes_against_asi_handbook_1(agree):
    single = capacities(SIDE_PLATE | COPE)
    double = capacities(SIDE_PLATE | COPE | dict(cope_bottom_mm=52.6))
    for found, printed in ((single, [97.2, 387]), (double, [44.4, 312])):
        ours = [found["cope bending"] * 0.14, found["cope shear"]]
        agree("Published connection examples", "coped beams", ours, printed, 0.005)


def test_a_long_cope_buckles():
    # ho 337.6, k = 2.2 × 337.6 / 600, f = 1 + 600 / 402.6: fcr = 0.904 × 205000 × (7.6 / 337.6)² f k = 289.5.
    long, short = (capacities(SIDE_PLATE | COPE | dict(cope_length_mm=length)) for length in (600, 120))
    assert long["cope buckling"] * 620 / (short["cope buckling"] * 140) == approx(289.5 / 320, rel=0.002)


def test_the_sign_of_the_shear_picks_the_block():
    down, up = ratios(SIDE_PLATE | COPE, SIDE_PLATE | COPE | dict(shear_kn=-100))
    assert "beam web block shear" in down and "beam web block shear" not in up


def test_the_supports_own_checks():
    on_web = END_PLATE | dict(support="310UC96.8", support_face="web", tension_kn=40)
    both, one = capacities(on_web), capacities(on_web | dict(sides=1))
    # tw 9.9, fy 320 and fu 440: eight bolts in bearing, and two planes 280 long.
    matches(
        one,
        {
            "support bearing": 8 * 0.9 * 3.2 * 20 * 9.9 * 0.44,
            "support local shear": 2 * 0.54 * 280 * 9.9 * 0.32,
        },
    )
    assert both["support bearing"] == approx(one["support bearing"] / 2)
    beta, eta = 90 / 277.2, 210 / 277.2
    face = 0.9 * 0.52 * 0.32 * 9.9**2 * (2 * eta + 4 * math.sqrt(1 - beta)) / (1 - beta)
    assert one["support face yield"] * 0.4 == approx(face, rel=0.005)


def test_angle_cleats():
    cleat = M20 | dict(
        type="angle-cleat", beam="410UB53.7", rows=4, gauge_mm=137.6, leg_mm=100, plate_mm=6, shear_kn=100
    )
    pair, single = capacities(cleat), capacities(cleat | dict(planes=1))
    force = math.hypot(1 / 4, 65 * 105 / 24_500)  # on the top bolt, at a back mark of 65
    matches(
        pair,
        {
            "web bolt shear": 2 * 92.6 / force,
            "support bolt shear": 8 * 92.6,
            "cleat shear": 2 * 0.45 * 0.32 * 6 * 280,
        },
    )
    matches(
        single,
        {"web bolt shear": 92.6 / force, "support bolt shear": 92.6 / math.hypot(1 / 4, 68.8 * 105 / 24_500)},
    )


def test_bolt_groups():
    rows = connect(
        GROUP | dict(shear_kn=99.4, eccentricity_mm=500),  # ASI Handbook 1, 3.11
        GROUP | dict(shear_kn=250, moment_knm=62.5, threads="excluded"),  # and 3.14
        GROUP | dict(shear_kn=92.6 * 0.9 * 22, rows=11, plate_mm=32, sheet_width_mm=400),  # Lj = 700
        ONE_BOLT | dict(shear_kn=92.6 * 0.85, filler_mm=8),
        ONE_BOLT | dict(shear_kn=2 * 92.6, planes=2),
        ONE_BOLT | dict(tension_kn=162.7 / 1.3, prying=0.3),
        ONE_BOLT | dict(shear_kn=35.5, bolt_category="8.8/TF"),
    )
    assert [row["utilisation"] for row in rows] == approx([1, 111.6 / 162.7, 1, 1, 1, 1, 1], rel=0.002)
    assert rows[-1]["check"] == "bolt slip" and "no `sls` case" in rows[-1]["notes"]


def test_slip_takes_the_serviceability_case_and_strength_the_other():
    bolt = ONE_BOLT | dict(connection="a", bolt_category="8.8/TF")
    (found,) = ratios(
        bolt | dict(case="u", shear_kn=60),
        bolt | dict(case="s", limit_state="sls", shear_kn=20, tension_kn=30),
    )
    matches(found, {"bolt shear": 60 / 92.6, "bolt slip": 20 / 35.5 + 30 / (0.7 * 145)})
    assert "bolt tension" not in found


@pytest.mark.parametrize(
    ("passes", "fails", "rule"),
    [
        (dict(pitch_mm=50), dict(pitch_mm=49), "minimum pitch"),
        (dict(edge_mm=31), dict(edge_mm=30), "plate minimum edge distance"),
        (dict(edge_mm=36, edges="sheared"), dict(edge_mm=35, edges="sheared"), "plate minimum edge distance"),
        (dict(pitch_mm=180), dict(pitch_mm=181), "maximum pitch"),
        (dict(gauge_mm=90, plate_mm=6), dict(gauge_mm=91, plate_mm=6), "maximum gauge"),
        (dict(edge_mm=150), dict(edge_mm=151), "maximum edge distance"),
    ],
)
def test_both_sides_of_each_spacing_rule(passes, fails, rule):
    good, bad = connect(*(GROUP | dict(shear_kn=50) | change for change in (passes, fails)))
    assert (good["status"], bad["status"], bad["check"]) == ("pass", "fail", rule)
    assert bad["utilisation"] < 1  # a rule is no part of it


def test_what_has_crashed_other_programs():
    line = dict(type="weld-group", weld_shape="line", weld_length_mm=200, weld_mm=6)
    rows = connect(
        ONE_BOLT | dict(shear_kn=0),
        ONE_BOLT | dict(shear_kn=10, eccentricity_mm=50),
        GROUP | dict(rows=1, moment_knm=5),
        line | dict(shear_kn=97.8),
        line | dict(minor_moment_knm=1),
        ONE_BOLT,
    )
    assert [row["status"] for row in rows] == ["pass", "fail", "fail", "pass", "fail", "not_covered"]
    assert [row["utilisation"] for row in rows] == approx([0, math.inf, math.inf, 0.5, math.inf, 0], rel=1e-3)


def test_weld_groups():
    weld = dict(type="weld-group", weld_length_mm=300, weld_mm=6)
    rows = connect(
        # ASI Handbook 1, 4.11: 0.888 kN/mm.
        weld | dict(weld_shape="channel", weld_width_mm=275, shear_kn=180, eccentricity_mm=361),
        weld | dict(shear_kn=100, weld_category="GP", fuw_mpa=410),
        weld | dict(tension_kn=500, weld_type="butt", plate_mm=10),
        weld | dict(tension_kn=100, weld_type="incomplete-butt", weld_mm=8),
        dict(
            type="weld-group",
            weld_type="plug",
            fastener_mm=22,
            rows=2,
            columns=1,
            pitch_mm=70,
            plate_mm=12,
            shear_kn=100,
        ),
    )
    expected = [
        0.888 / 0.978,
        100 / 600 / 0.626,
        500 / (0.9 * 3000 * 0.26),
        100 / 300 / 1.152,
        50 / (0.2304 * 380.1),
    ]
    assert [row["utilisation"] for row in rows] == approx(expected, rel=0.003)


def test_minimum_design_actions():
    light = dict(beam="310UB40.4", shear_kn=10)
    rows = ratios(
        GROUP | light,
        GROUP | light | dict(minimum_for="none"),
        GROUP | light | dict(minimum_for="250UB25.7"),
        GROUP | light | dict(shear_kn=60),
    )
    # CalcTree's template has 48.0 kN. The 250UB25.7 has φVv = 214 kN.
    assert [8 * 92.6 * row["bolt shear"] for row in rows] == approx([48.0, 10, 0.15 * 214.3, 60], rel=0.003)
    (rigid,) = ratios(dict(type="welded-moment", beam="310UB40.4", moment_knm=5))
    (splice,) = ratios(dict(type="splice", beam="310UC158", moment_knm=20, tension_kn=-600))
    assert rigid["beam axial force with moment"] == approx(0.5)
    assert splice["beam net section"] >= 0.3 + 0.3 - 1e-9  # both at once, 9.1.4.1(b)(vii)


def test_minimum_axial_forces():
    brace = M20 | dict(type="brace-gusset", rows=2, columns=1, beam="100x100x5.0SHS")
    rows = ratios(
        brace | dict(tension_kn=5),
        brace | dict(compression_kn=5, effective_length_m=5),
        brace | dict(tension_kn=5, beam="M20 ROD"),
    )
    # φNt = 0.9 × 1814 × 350; λn = 154.6 gives αc = 0.302; the rod has 0.9 × 314 × 240.
    assert [2 * 92.6 * row["bolt shear"] for row in rows] == approx(
        [0.3 * 571.5, 0.3 * 0.302 * 571.5, 67.8], rel=0.01
    )


MOMENT_PLATE = dict(
    type="moment-end-plate", beam="460UB67.1", support="310UC118", moment_knm=260, shear_kn=100, sides=1
)
MOMENT_PLATE |= dict(
    bolt="M24",
    rows=4,
    pitch_mm=100,
    gauge_mm=100,
    edge_mm=40,
    plate_mm=25,
    weld_mm=6,
    stiffener_mm=0,
    doubler_mm=0,
)


def test_moment_end_plate():
    found, reversed_, pulled = ratios(
        *(MOMENT_PLATE | more for more in ({}, dict(moment_knm=-260), dict(tension_kn=100)))
    )
    flange = 260e3 / 441.1
    # The extension has m 43.65, n 40 and leff = 205 / 2. The column has m 30.85, e 103.5 and n 38.56.
    extension = (0.9 * 102.5 * 625 * 0.25 / 2 + 40 * 2 * 234.4) / 83.65
    column = (0.9 * (4 * 30.85 + 1.25 * 103.5 + 100) * 18.7**2 * 0.28 / 2 + 38.56 * 4 * 234.4) / 69.41
    panel = (
        0.54 * 0.3 * 314.6 * 11.9 * math.sqrt(1.15 - 0.36) * (1 + 3 * 307 * 18.7**2 / (453.8 * 314.6 * 11.9))
    )
    expected = {
        "bolt tension": flange / 4 / 234.4,
        "plate extension bending with prying": flange / 2 / extension,
        "column flange bending with prying": flange / column,
        "column web bearing yield": flange / (0.9 * 1.25 * (12.7 + 50 + 5 * 18.7) * 11.9 * 0.3),
        "column web panel shear": flange / panel,
    }
    matches(found, expected)
    assert reversed_ == found and pulled["bolt tension"] == approx((flange + 50) / 4 / 234.4, rel=1e-3)


def test_a_weak_column_is_stiffened_or_fails():
    joint = dict(type="welded-moment", beam="460UB67.1", support="250UC72.9", moment_knm=220, sides=1)
    found, bare = connect(joint, joint | dict(stiffener_mm=0))
    assert found["status"] == "pass" and found["stiffener_mm"] > 0 and found["doubler_mm"] > 0
    assert bare["status"] == "fail" and bare["check"].startswith("column")
    flange, web = 0.3 * (14.2 / 0.54) ** 2, 0.9 * (12.7 + 5 * 14.2) * 8.6 * 0.32
    expected = {"column flange bending": flange, "column web tension": web}
    matches(capacities(joint | dict(stiffener_mm=0), 220e3 / 441.1), expected)


def test_splice():
    splice = M20 | dict(
        type="splice", beam="460UB67.1", moment_knm=200, shear_kn=100, rows=3, gauge_mm=90, plate_mm=16
    )
    (found,) = ratios(splice | dict(web_rows=3, web_columns=1, web_plate_mm=6))
    flange = 200e3 / 441.1
    expected = {
        "flange bolt shear": flange / (6 * 92.6),
        "flange plate tension": flange / (0.9 * 190 * 16 * 0.25),
        # Between the lines is 68 net, and outside them 78; one line and the far side is the least.
        "beam flange block shear": flange / (0.75 * 12.7 * (0.6 * 0.3 * 175 + 0.44 * (68 + 39))),
        "web bolt shear": 100 * math.hypot(1 / 3, 40 * 70 / 9800) / (2 * 92.6),
    }
    matches(found, expected)


def test_brace_gusset():
    gusset = M20 | dict(
        type="brace-gusset", rows=3, columns=2, gauge_mm=70, plate_mm=12, weld_mm=8, minimum_for="none"
    )
    tube = gusset | dict(beam="100x100x5.0SHS", weld_length_mm=150)
    pulled, pushed = (capacities(tube | dict(tension_kn=N)) for N in (100, -100))
    whitmore = 70 + 2 * 140 * math.tan(math.pi / 6)
    net_tube = 0.9 * 0.85 * (1 - 37.5 / 150) * (1814.2 - 2 * 5 * 14) * 0.43
    matches(
        pulled,
        {"gusset tension": 0.9 * whitmore * 12 * 0.26, "brace tension": net_tube, "brace weld": 600 * 1.303},
    )
    # The 140 wide brace plate sways over 170.8 + 175 + 20, so Nom is 212 kN. Table 6.3.3(2): 0.344.
    sway = 100 / (0.9 * 0.344 * 140 * 12 * 0.26) + 100 * 6 / (1 - 100 / 211.7) / (0.9 * 0.26 * 140 * 36)
    assert (
        100 / pushed["gusset sway buckling"] == approx(sway, rel=0.01)
        and "gusset sway buckling" not in pulled
    )
    angle = capacities(gusset | dict(beam="100x100x8EA", columns=1, tension_kn=100))
    assert angle["brace tension"] == approx(0.9 * 0.85 * 0.85 * (1500 - 22 * 7.8) * 0.44, rel=0.005)


def test_pin():
    found = capacities(
        dict(type="pin", tension_kn=100, pin_mm=40, edge_mm=65, plate_mm=20, outer_plate_mm=12, weld_mm=8)
    )
    expected = {
        "pin shear": 0.8 * 0.62 * 0.28 * 2 * 1256.6,
        "plate pin bearing": 0.8 * 1.4 * 0.25 * 40 * 20 * 0.5,
        "pin bending": 0.8 * 0.28 * 40**3 / 6 * 8 / (20 + 8 + 24),
        "plate area beyond the pin": 0.9 * 0.25 * 44.5 * 20,
        "plate area beside the pin": 0.9 * 0.25 * 89 * 20 / 1.33,
    }
    matches(found, expected)


def test_base_plate():
    base = dict(
        type="base-plate",
        beam="250UC72.9",
        bolt="M24",
        bolt_category="4.6/S",
        columns=2,
        pitch_mm=360,
        gauge_mm=180,
    )
    base |= dict(
        edge_mm=50, overhang_mm=60, plate_mm=25, weld_mm=8, concrete_bearing_mpa=20, minimum_for="none"
    )
    pushed, bent, lifted = ratios(
        *(
            base | more
            for more in (
                dict(compression_kn=1000),
                dict(compression_kn=100, moment_knm=60),
                dict(tension_kn=200),
            )
        )
    )
    c = 25 * math.sqrt(0.9 * 250 / 60)
    area = 2 * (254 + 2 * c) * (14.2 + 2 * c) + (253.8 - 2 * 14.2 - 2 * c) * (8.6 + 2 * c)
    assert pushed["plate bearing on concrete"] == approx(1000 / (0.02 * area), rel=1e-3)
    row = (60e3 - 100 * 119.8) / (180 + 119.8)
    matches(
        bent,
        {
            "anchor bolt tension": row / 2 / 113.0,
            "flange bearing on concrete": (row + 100) / (0.02 * (254 + 2 * c) * (14.2 + 2 * c)),
        },
    )
    matches(
        lifted,
        {"anchor bolt tension": 50 / 113.0, "plate bending": 50 * 53.1 / (0.9 * 0.25 * 130.2 * 625 / 4)},
    )
    unknown, given = connect(base | dict(tension_kn=200), base | dict(tension_kn=200, anchor_tension_kn=40))
    assert unknown["status"] == "not_covered" and (given["status"], given["utilisation"]) == (
        "fail",
        approx(1.25),
    )


SHEETS = dict(
    sheet_mm=1.0,
    sheet_grade="G550",
    rows=2,
    columns=2,
    pitch_mm=40,
    gauge_mm=40,
    edge_mm=25,
    fastener_shear_kn=5,
)


def test_fasteners_in_sheet():
    screws = SHEETS | dict(type="screw-group", fastener_mm=5.5)
    tilting = 4 * 0.5 * 4.2 * math.sqrt(5.5) * 0.55
    block = 0.8 * (0.6 * 0.55 * 2 * 59.5 + 0.55 * 34.5 * (0.9 + 0.55 / 40))
    expected = {
        "tilting and bearing": tilting,
        "sheet tear-out": 4 * 0.6 * 25 * 0.55,
        "sheet block shear": block,
    }
    matches(capacities(screws | dict(shear_kn=1), 1), expected | {"sheet net section": 0.65 * 79 * 0.55})
    pulled = capacities(screws | dict(tension_kn=1, head_mm=12, fastener_tension_kn=8), 1)
    matches(pulled, {"pull-out": 4 * 0.5 * 0.85 * 5.5 * 0.55, "pull-over": 4 * 0.5 * 1.5 * 12 * 0.55})
    rivets = capacities(SHEETS | dict(type="rivet-group", fastener_mm=4.8, shear_kn=1), 1)
    bolts = capacities(SHEETS | dict(type="bolt-group", bolt="M12", shear_kn=1), 1)
    driven = capacities(SHEETS | dict(type="paf-group", fastener_mm=4, base_mm=6, shear_kn=1), 1)
    assert rivets["tilting and bearing"] == approx(4 * 0.5 * 3.6 * math.sqrt(4.8) * 0.55)
    assert bolts["sheet bearing"] == approx(4 * 0.6 * 0.75 * 2.8 * 12 * 0.55)
    assert driven["bearing and tilting"] == approx(4 * 0.8 * 3.2 * 4 * 0.55)


def test_welds_in_sheet_and_a_purlin_cleat():
    fillet = dict(type="weld-group", sheet_mm=1.0, sheet_grade="G550", weld_length_mm=50, weld_mm=1.5)
    along, across = capacities(fillet | dict(shear_kn=1), 1), capacities(fillet | dict(lateral_shear_kn=1), 1)
    # Welded G550 has fu = 450.
    assert [along["sheet fillet weld"], across["sheet fillet weld"]] == approx(
        [0.55 * 0.75 * 50 * 0.45, 0.55 * 50 * 0.45]
    )
    cleat = dict(
        type="purlin-cleat",
        beam="C20015",
        bolt="M12",
        rows=2,
        columns=1,
        pitch_mm=110,
        edge_mm=30,
        plate_mm=8,
        weld_mm=6,
    )
    found = capacities(cleat | dict(shear_kn=-1, holes="slotted"), 1)
    matches(
        found,
        {
            "purlin bearing": 2 * 0.6 * 0.55 * 3 * 12 * 1.5 * 0.48,
            "purlin shear rupture": 0.45 * 0.48 * 167 * 1.5,
        },
    )


NOT_COVERED = [
    (SIDE_PLATE | dict(moment_knm=50), "does not carry the moment"),
    (SIDE_PLATE | dict(beam="200x100x5.0RHS"), "member of this shape"),
    (SIDE_PLATE | dict(category=4, weld_category="GP"), "SP welds"),
    (SIDE_PLATE | COPE | dict(cope_length_mm=900, shear_kn=1), "buckling model"),
    (END_PLATE | dict(support="200x200x6.0SHS"), "support of this shape"),
    (END_PLATE | dict(columns=1), "so many rows or columns"),
    (MOMENT_PLATE | dict(support_face="web"), "on this face"),
    (GROUP | dict(shear_kn=9, filler_mm=20), "fillers"),
    (GROUP | dict(shear_kn=9, bolt="M12", bolt_category="8.8/TF"), "listed bolt tension"),
    (GROUP | dict(shear_kn=9, limit_state="sls"), "no ultimate"),
    (dict(type="weld-group", weld_type="resistance", sheet_mm=1, shear_kn=1), "resistance welds"),
    (SHEETS | dict(type="screw-group", shear_kn=1, fastener_shear_kn=None), "by test"),
    (
        SHEETS | dict(type="screw-group", shear_kn=1, tension_kn=1, fastener_tension_kn=5),
        "shear with tension",
    ),
    (SHEETS | dict(type="bolt-group", tension_kn=1), "by test"),
]


def test_what_is_not_covered_never_passes():
    for (_, reason), result in zip(NOT_COVERED, connect(*(row for row, _ in NOT_COVERED)), strict=True):
        assert result["status"] == "not_covered" and reason in result["notes"], reason


def test_what_is_not_named_is_said():
    (row,) = connect(SIDE_PLATE)
    assert row["status"] == "pass" and "the support is not named" in row["notes"]
    (governed,) = connect(SIDE_PLATE | COPE | dict(cope_length_mm=700))
    assert governed["clause"] == "outside NZS 3404: AISC"
