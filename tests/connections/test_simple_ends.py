# ruff: noqa: C408
"""Side plates, flexible end plates and angle cleats with given layouts."""

import math

from connections.arithmetic import M20_TENSION, prying, tension
from connections.support import M20, Schedule, capacities, connect, matches, ratios
from pytest import approx

# The three ASI connections that steelas 0.2.0 computes: 410UB53.7, and a 280 × 10 plate.
ASI = M20 | dict(beam="410UB53.7", rows=4, columns=2, plate_mm=10, top_mm=100, shear_kn=100)
SIDE_PLATE = ASI | dict(type="web-side-plate", gauge_mm=70, weld_mm=8)
END_PLATE = ASI | dict(type="flexible-end-plate", gauge_mm=90, edge_mm=35, weld_mm=6)
COPE = dict(cope_top_mm=65, cope_length_mm=120)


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


def test_what_is_not_named_is_said():
    (row,) = connect(SIDE_PLATE)
    assert row["status"] == "pass" and "the support is not named" in row["notes"]
    (governed,) = connect(SIDE_PLATE | COPE | dict(cope_length_mm=700))
    assert governed["clause"] == "outside NZS 3404: AISC"


add = Schedule(minimum_for="none").add
COPED_TIES = [
    add(SIDE_PLATE, cope_length_mm=120, tension_kn=200, **{cope: 65})
    for cope in ("cope_top_mm", "cope_bottom_mm")
]
TIE = add(SIDE_PLATE, shear_kn=0, tension_kn=100)
SHORT_TOE = add(
    ASI, type="angle-cleat", columns=1, gauge_mm=137.6, leg_mm=100, support="310UC96.8", tension_kn=60
)


def test_a_single_cope_leaves_an_axial_force_off_its_centroid():
    """The tee is a flange, a web and two fillets. ASI Handbook 1 gives it 97.2 kNm."""
    area = 178 * 10.9 + 7.6 * 326.7 + 55.8
    y = (178 * 10.9 * 5.45 + 7.6 * 326.7 * 174.25 + 55.8 * 13.4) / area
    used = 200 / (0.9 * 0.32 * area) + (100 * 140 + 200 * (402.6 / 2 - y)) / 97.2e3
    for entry in COPED_TIES:
        matches(entry.ratios(), {"cope bending": used})


def test_tension_alone_reaches_the_net_section_and_the_cleats_toe():
    TIE.has({"plate net section": 100 / tension(2800, 260, 1920, 410)})
    pried = 60 / prying(280, 9.5, 320, 65 - 9.5 / 2, 35, 8 * M20_TENSION)
    SHORT_TOE.has({"outstanding leg bending with prying": pried})
