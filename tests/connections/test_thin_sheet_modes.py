# ruff: noqa: C408
"""Each check and rule of AS/NZS 4600 section 5, by arithmetic.

Sheet is G250, with fu = 320 MPa, unless it is named. G450 has 480 MPa.
"""

from math import hypot, pi, sqrt

from connections.arithmetic import bearing, block, fillet, plastic, rupture, strut, tear_out, tension
from connections.support import Schedule

add = Schedule(shear_kn=4).add
GRID = dict(sheet_mm=1.0, rows=2, columns=2, pitch_mm=40, gauge_mm=50, edge_mm=25)
BOLTS = GRID | dict(type="bolt-group", bolt="M12", bolt_category="4.6/S")
M12_SHEAR, M12_TENSION = 0.8 * 0.62 * 0.4 * 76.2, 0.8 * 0.4 * 84.3
SIZE, COMBINED = "fastener size within the clause", "shear with tension within the clause"
LAP = add(
    BOLTS,
    base_mm=3,
    lateral_shear_kn=3,
    tension_kn=8,
    prying=0.25,
    fastener_tension_kn=5,
    washers="yes",
    limit_deformation="yes",
)
SLOTS = add(BOLTS, holes="slotted", sheet_mm=2.9, sheet_grade="G450", sheet_width_mm=120, edge_mm=40)
OVERSIZE = add(BOLTS, holes="oversize", sheet_mm=0.5, columns=1, limit_deformation="yes")


def test_bolts_through_a_sheet_and_a_thicker_ply():
    LAP.has(
        {
            "bolt shear": 1.25 / M12_SHEAR,
            "bolt tension": 2.5 / M12_TENSION,
            "bolt shear with tension": (1.25 / M12_SHEAR) ** 2 + (2.5 / M12_TENSION) ** 2,
            "fastener tension": 2.5 / 5,
            "sheet bearing": 1.25 / (0.6 * (0.183 + 1.53) * 12 * 0.32),
            "sheet tear-out": 1 / (0.7 * 25 * 0.32),
            "sheet tension rupture": 4 / tension(100, 250, 72, 320),
            "sheet net section": 4 / (0.8 * (0.9 + 1.2 / 50) * 72 * 0.32),
            "sheet block shear": 4 / (0.8 * (1.2 * 0.25 * (65 - 14) + 0.32 * 36 * (0.9 + 1.2 / 50))),
            "base bearing": 1.25 / bearing(3, 320, 12),
            "base tear-out": 1 / tear_out(24, 3, 320),
        }
    )
    LAP.needs(
        {
            "minimum spacing": (40, 36),
            "minimum edge distance": (25, 18),
            "thickness within the clause": (3, 1),
            "sheet thickness within the clause": (1, 0.42),
        }
    )


def test_large_holes_keep_their_clear_distances():
    """A slot is 18 long. The 22 between two of them is what a standard hole's e of 29 leaves."""
    SLOTS.has(
        {
            "sheet tear-out": 1 / (0.7 * 2.9 * 29 * 0.48),
            "sheet bearing": 1 / (0.6 * 0.55 * 3 * 12 * 2.9 * 0.48),
        }
    )
    SLOTS.needs(
        {
            "minimum spacing": (40, 24 + 18),
            "minimum edge distance": (40, 12 + 9),
            "room in the width": (120, 130),
        }
    )
    OVERSIZE.has(
        {
            "sheet tear-out": 2 / (0.7 * 0.5 * 24.5 * 0.32),
            "sheet bearing": 2 / (0.6 * 0.7 * 1.8 * 12 * 0.5 * 0.32),
            "sheet net section": 4 / (0.8 * (0.9 + 1.2 / 50) * 35 * 0.5 * 0.32),
        }
    )
    assert "need washers" in SLOTS.result()["notes"]


SCREWS = GRID | dict(type="screw-group", fastener_mm=5.5, fastener_shear_kn=5, fastener_tension_kn=8)
BOTH_WAYS = SCREWS | dict(sheet_mm=0.73, base_mm=1.83, tension_kn=2, head_mm=25)
EVEN, UNEVEN = add(BOTH_WAYS), add(BOTH_WAYS, tension_kn=0, moment_knm=0.04)
ONE_ROW = add(SCREWS, rows=1, fastener_mm=6.9, sheet_mm=2, sheet_grade="G450", base_mm=1.5, gauge_mm=21)
CLOSE_ROW = add(SCREWS, rows=1, fastener_mm=3.2, gauge_mm=7, base_mm=1.1, sheet_mm=0.4)
WEAK_BASE = add(SCREWS, sheet_grade="G550", base_mm=1.5, base_grade="HA4N", fastener_mm=3.2)


def test_a_screw_in_shear_and_tension():
    V_b, N_ou = (3.3 - 0.55 / 0.73) * 0.73 * 5.5 * 0.32, 0.85 * 1.83 * 5.5 * 0.32
    N_ov = 1.5 * 0.73 * 20 * 0.32
    EVEN.has(
        {
            "tilting and bearing": 1 / (0.5 * V_b),
            "pull-out": 0.5 / (0.5 * N_ou),
            "pull-over": 0.5 / (0.5 * N_ov),
            "shear with pull-over": (1 / V_b + 0.71 * 0.5 / N_ov) / 0.65 / 1.1,
            "shear with pull-out": (1 / V_b + 0.5 / N_ou) / 0.6 / 1.15,
            "screw shear with tension": (1 / 5 + 0.5 / 8) / 1.3,
            "fastener shear": 1 / 5,
        }
    )
    UNEVEN.has({"shear with pull-over": (1 / V_b + 0.71 * 0.5 / (N_ov / 2)) / 0.65 / 1.1})
    EVEN.needs(
        {
            "minimum edge distance": (25, 3 * 5.5),
            "base thickness within the clause": (1.83, 0.9),
            SIZE: (7, 5.5),
            COMBINED: (1.83, 2.5 * 0.73),
        }
    )


BEYOND = [
    (add(BOTH_WAYS, sheet_mm=0.7), COMBINED, (0.7, 0.72)),
    (add(BOTH_WAYS, base_mm=1.9), COMBINED, (1.84, 1.9)),
    (add(BOTH_WAYS, fastener_mm=5.3), COMBINED, (5.3, 5.4)),
    (add(BOTH_WAYS, fastener_mm=6.5), COMBINED, (6.4, 6.5)),
    (add(BOTH_WAYS, sheet_grade="CA500"), COMBINED, (500, 510)),
    (add(BOTH_WAYS, base_grade="HA4N"), COMBINED, (1.62, 280 / 170)),
    (add(BOTH_WAYS, head_mm=7.5), SIZE, (7.5, 8)),
    (add(SCREWS, fastener_mm=2.9), SIZE, (2.9, 3)),
    (add(SCREWS, type="rivet-group", tension_kn=1), COMBINED, (0, 1)),
]
DRIVEN = GRID | dict(type="paf-group", fastener_mm=4, base_mm=6, sheet_mm=1.2, fastener_tension_kn=9)
PULLED = dict(shear_kn=0, tension_kn=4)
BEYOND += [
    (add(DRIVEN, sheet_mm=1.6), "sheet thickness within the clause", (1.5, 1.6)),
    (add(DRIVEN, base_mm=3), "base thickness within the clause", (3, 3.2)),
    (add(DRIVEN, base_mm=20), "base thickness within the clause", (19, 20)),
    (add(DRIVEN, fastener_mm=3.7), SIZE, (3.7, 3.8)),
    (add(DRIVEN, fastener_mm=4.7), SIZE, (4.6, 4.7)),
    (add(DRIVEN | PULLED, fastener_mm=2.7), SIZE, (2.7, 2.8)),
    (add(DRIVEN | PULLED, fastener_mm=5.4), SIZE, (5.3, 5.4)),
    (add(DRIVEN, tension_kn=1), COMBINED, (0, 1)),
]
SPOTS = GRID | dict(type="weld-group", weld_type="spot", fastener_mm=20, base_mm=6, edge_mm=30, pitch_mm=60)
SPOTS |= dict(gauge_mm=60)
LINE = dict(type="weld-group", sheet_mm=2, weld_length_mm=40, weld_mm=2, weld_shape="line")
BEYOND += [
    (add(SPOTS, sheet_mm=0.6), "sheet thickness within the clause", (0.6, 0.7)),
    (add(SPOTS, sheet_mm=3.1), "sheet thickness within the clause", (3, 3.1)),
    (add(SPOTS, tension_kn=1), COMBINED, (0, 1)),
    (add(SPOTS | PULLED, sheet_grade="G350", base_mm=0.8), "steel within the clause", (410, 420)),
    (add(SPOTS | PULLED, base_grade="G350", base_mm=0.8), "steel within the clause", (410, 420)),
    (add(SPOTS | PULLED, fuw_mpa=400), "steel within the clause", (400, 410)),
    (add(LINE, sheet_mm=2.6), "thickness within the clause", (2.5, 2.6)),
    (add(LINE, sheet_mm=3.1, weld_type="flare"), "thickness within the clause", (3, 3.1)),
    (add(BOLTS, sheet_mm=4, base_mm=3.1), "thickness within the clause", (3, 3.1)),
]


def test_a_case_beyond_a_clauses_range_is_not_covered():
    for entry, rule, sides in BEYOND:
        entry.needs({rule: sides})
        assert entry.result()["status"] == "not_covered"


def test_screws_tilt_bear_and_weaken_a_single_row():
    ONE_ROW.has(
        {
            "tilting and bearing": 2 / (0.5 * 4.2 * sqrt(1.5**3 * 6.9) * 0.32),
            "base net section": 4 / (0.65 * 2.5 * 6.9 / 21 * (71 - 13.8) * 1.5 * 0.32),
        }
    )
    CLOSE_ROW.has({"sheet net section": 4 / (0.65 * (57 - 6.4) * 0.4 * 0.32)})
    CLOSE_ROW.needs({"minimum spacing": (7, 9.6)})
    WEAK_BASE.has({"tilting and bearing": 1 / (0.5 * 2.7 * 1.5 * 3.2 * 0.28)})


RIVETS = add(SCREWS, type="rivet-group", fastener_mm=4, base_mm=3, pitch_mm=20)
HARD_RIVETS = add(SCREWS, type="rivet-group", fastener_mm=4, sheet_grade="G550", base_mm=1.5)
SHEARED_PINS, PULLED_PINS = add(DRIVEN), add(DRIVEN | PULLED, fastener_mm=5.2, head_mm=16, hardness=52)
SLENDER_PINS = add(DRIVEN | PULLED, fastener_mm=5.0)


def test_rivets():
    V_b = 2.1 * 4 * 0.32
    RIVETS.has({"tilting and bearing": 1 / (0.5 * V_b), "sheet tear-out": 1 / (0.65 * 18 * 0.32)})
    RIVETS.needs({"rivet strength above bearing": (5e3, 1.25 * 0.5 * V_b * 1e3)})
    HARD_RIVETS.has(
        {"tilting and bearing": 1 / (0.5 * 2.1 * 1.5 * 4 * 0.32), "sheet tear-out": 1 / (0.6 * 25 * 0.55)}
    )


def test_driven_pins():
    SHEARED_PINS.has(
        {
            "fastener shear": 1 / (0.6 * 0.6 * pi * 4 * 0.455 * 2.718 ** (45 / 40)),
            "pull-out in shear": 1e3 / (0.6 * 4**1.8 * 6**0.2 * (250 * 200_000**2) ** (1 / 3) / 30),
            "sheet net section": 4 / (0.8 * (0.9 + 0.4 / 50) * (100 - 2 * 4.4) * 1.2 * 0.32),
        }
    )
    PULLED_PINS.has({"pull-over": 1 / (0.5 * 1.25 * 1.2 * 15 * 0.32)})
    SLENDER_PINS.has({"pull-over": 1 / (0.5 * 1.25 * 1.2 * 8 * 0.32)})
    SLENDER_PINS.needs({"minimum spacing": (40, 25), "minimum edge distance": (25, 13)})
    PULLED_PINS.needs({"minimum spacing": (40, 41), "minimum edge distance": (25, 25)})


THICK_SPOTS, THIN_SPOTS = add(SPOTS, sheet_mm=2.9), add(SPOTS)
ON_STRONGER = SPOTS | dict(base_mm=0.95, base_grade="G300", fastener_mm=16)
ON_THINNER = SPOTS | dict(base_mm=0.8, sheet_mm=1.5, fastener_mm=16)
SEAM = dict(weld_type="seam", weld_length_mm=30, edge_mm=45, pitch_mm=100)
SPOT_PAIRS = [[add(row), add(row | PULLED), add(row | SEAM)] for row in (ON_STRONGER, ON_THINNER)]
LONG_SEAMS = add(
    SPOTS | SEAM, fuw_mpa=300, sheet_mm=2.9, fastener_mm=12, weld_length_mm=40, pitch_mm=70, edge_mm=50
)


def test_spot_welds():
    THICK_SPOTS.has({"spot weld shear": 1 / (0.6 * 0.589 * (14 - 4.35) ** 2 * 0.48)})
    THICK_SPOTS.needs({"minimum fused diameter": (14 - 4.35, 10)})
    THIN_SPOTS.has(
        {"spot weld shear": 1 / (0.6 * 2.2 * 19 * 0.32), "sheet tension rupture": 4 / (0.9 * 120 * 0.25)}
    )
    THIN_SPOTS.needs({"minimum fused diameter": (0.55 * 20, 10), "minimum edge distance": (30, 30)})


def test_a_puddle_weld_is_as_strong_as_its_top_sheet_or_a_thinner_one_below():
    for (sheared, pulled, seam), t, d_a in zip(SPOT_PAIRS, (1.0, 0.8), (15, 14.5), strict=True):
        sheared.has({"spot weld shear": 1 / (0.6 * 2.2 * t * d_a * 0.32)})
        pulled.has({"spot weld tension": 1 / (0.65 * 0.7 * t * d_a * 0.32)})
        seam.has({"seam weld shear": 1 / (0.6 * 2.5 * t * 0.32 * (0.25 * 30 + 0.96 * d_a))})


def test_a_seam_weld_tears_out_from_its_ends():
    d_e = 0.7 * 12 - 1.5 * 2.9
    LONG_SEAMS.has(
        {
            "seam weld shear": 1 / (0.6 * (pi * d_e**2 / 4 + 36 * d_e) * 0.75 * 0.3),
            "sheet tear-out": 1 / (0.7 * 2.9 * (70 - 40 - 6) * 0.32),
        }
    )
    LONG_SEAMS.needs({"minimum spacing": (70, 36 + 40), "minimum edge distance": (50, 18 + 20)})
    SPOT_PAIRS[0][2].has({"sheet tear-out": 1 / (0.7 * (45 - 15) * 0.32)})


SHORT_FILLET = add(LINE, base_mm=2.6, lateral_shear_kn=3, tension_kn=4, weld_length_mm=48)
THICK_ON_TOP = add(LINE, sheet_mm=2.6, base_mm=2)
LONG_FILLET = add(LINE, weld_length_mm=52, base_mm=2.4, base_grade="G450")
ACROSS = add(
    LINE, weld_shape="flanges", weld_width_mm=30, lateral_shear_kn=3, tension_kn=3, sheet_grade="HA400"
)
BUTT = add(LINE, weld_type="butt", tension_kn=3, base_mm=2.9, base_grade="G450", fuw_mpa=410)
FLARE = add(LINE, weld_type="flare", tension_kn=3, beam="C10010", base_mm=1.5)


def test_welds_along_a_line():
    SHORT_FILLET.has(
        {
            "sheet fillet weld": hypot(4 / (0.6 * 0.76), 5 / 0.55) / (48 * 2 * 0.32),
            "weld throat": hypot(4, 5) / 48 / (0.6 * 0.75 * 0.707 * 2 * 0.48),
        }
    )
    THICK_ON_TOP.has({"weld throat": 4 / 40 / (0.6 * 0.75 * 0.707 * 2 * 0.48)})
    LONG_FILLET.has_only(
        {
            "sheet fillet weld": 4 / (0.55 * 0.75 * 52 * 2 * 0.32),
            "base fillet weld": 4 / (0.55 * (1 - 0.52 / 2.4) * 52 * 2.4 * 0.48),
        }
    )
    ACROSS.has({"sheet fillet weld": hypot(3 / (0.6 * 0.85), 5 / 0.55) / (60 * 2 * 0.46)})
    BUTT.has(
        {
            "sheet butt weld": hypot(4 * sqrt(3), 3) / (0.9 * 0.25 * 80),
            "base butt weld": hypot(4 / (0.8 * 0.6 * 0.41), 3 / (0.9 * 0.45)) / (40 * 2.9),
        }
    )
    FLARE.has({"base flare weld": hypot(4 / 0.75, 3 / 0.833) / (0.55 * 40 * 1.5 * 0.32)})
    FLARE.needs({"minimum weld size": (2, 1.5), "beam room in the depth": (102, 40)})
    BUTT.needs({"minimum weld size": (2, 2)})


CLEAT = dict(type="purlin-cleat", beam="C20015", bolt="M12", bolt_category="4.6/S", support="360UB44.7")
CLEAT |= dict(rows=2, columns=1, pitch_mm=110, edge_mm=30, plate_mm=8, weld_mm=6)
DOWN = add(CLEAT, lateral_shear_kn=0.5, tension_kn=2, fastener_tension_kn=4)
HEAVY = add(CLEAT, beam="C30030")
UP = add(CLEAT, shear_kn=-4, tension_kn=2, columns=2, gauge_mm=40, pitch_mm=150, holes="slotted")


def test_a_purlin_cleat_pushed_down_and_along():
    """The purlin is 203 deep and 1.5 thick. Its middle is 111.5 above the rafter."""
    L_e, M, pull = 2.2 * (111.5 - 55), 2 * 111.5, 0.5 / 2 + 0.5 * 101.5 / 110
    rocking = (0.5 * 213 + 4 * 9.5 / 2) / (1 - 4 / (pi**2 * 205 * 60 * 8**3 / 12 / L_e**2))
    used = 4 / strut(480, L_e * sqrt(12) / 8, 280) + rocking / plastic(8, 60, 280) + M / plastic(60, 8, 280)
    across = 4 / 60 + 6 * M / 3600
    DOWN.has(
        {
            "bolt tension": pull / M12_TENSION,
            "fastener tension": pull / 4,
            "purlin tear-out": 2 / (0.7 * 1.5 * 46.5 * 0.48),
            "cleat axial force with moment": used,
            "cleat weld": hypot(2.5 / 120, across / 2 + rocking / 12 / 60) / fillet(6),
            "support punching": across / rupture(2, 9.7, 440),
            "support bending": (4 + 4 * M / 60) / (0.32 * (9.7 / 0.54) ** 2),
            "support bearing yield": 4 / (0.9 * 1.25 * (8 + 5 * 9.7) * 6.9 * 0.32),
        }
    )
    DOWN.needs(
        {
            "minimum number of rows": (2, 2),
            "minimum spacing": (110, 36),
            "minimum edge distance": (30, 18),
            "purlin room for a spanner": (45, 25),
            "purlin room in the depth": (45, 30),
            "support room in the width": (171, 60),
        }
    )
    HEAVY.needs({"purlin thickness within the clause": (3, 3)})


def test_a_purlin_cleat_in_uplift():
    used = 4 / tension(800, 280, 72 * 8, 410) + 19 / plastic(8, 100, 280) + 223 / plastic(100, 8, 280)
    UP.has(
        {
            "cleat axial force with moment": used,
            "cleat block shear": 4 / block(8, 280, 410, 180, 159, 26 + 23),
            "purlin block shear": 2 / (0.8 * 1.5 * (1.2 * 0.45 * (70 - 18) + 0.48 * 132 * (0.9 + 1.2 / 150))),
            "support tension": 4 / (0.9 * 0.32 * 56.5 * 6.9),
        }
    )
    UP.needs({"minimum spacing": (40, 42), "minimum edge distance": (30, 21)})
