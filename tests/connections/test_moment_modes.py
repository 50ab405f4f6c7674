# ruff: noqa: C408
"""Each check and rule of moment connections and splices, by arithmetic.

The 460UB67.1 has flanges of 190 × 12.7 at 300 MPa, 441.1 apart, and an 8.5 web at 320 MPa, 405.6 clear.
The 310UC118 has flanges of 307 × 18.7 at 280 MPa, with 277.2 between them, and an 11.9 web at 300 MPa.
"""

from math import hypot, pi, sqrt

from connections.arithmetic import (
    M20_SHEAR,
    M24_SHEAR,
    M24_TENSION,
    bearing,
    beside_weld,
    block,
    fillet,
    plastic,
    prying,
    rupture,
    shear,
    strut,
    tear_out,
    tension,
    yield_lines,
)
from connections.support import M20, Schedule
from pytest import approx

add = Schedule(beam="460UB67.1", minimum_for="none", shear_kn=100).add
WELDED = dict(type="welded-moment", support="310UC118", weld_mm=8, stiffener_mm=0, doubler_mm=0)
PLATE = WELDED | dict(
    type="moment-end-plate", bolt="M24", pitch_mm=100, gauge_mm=100, edge_mm=40, plate_mm=25
)
Z, ROW, FLANGE = 441.1, 2 * M24_TENSION, 190 * 12.7 * 0.3
M_COLUMN = (100 - 11.9) / 2 - 0.8 * 16.5
HALF_PATTERN = 2 * M_COLUMN + 0.625 * 103.5


def panel(t, fy, eta):
    return 0.54 * fy / 1e3 * eta * (314.6 * t + 3 * 307 * 18.7**2 / 453.8)


EXTENDED = add(
    PLATE,
    rows=6,
    moment_knm=260,
    tension_kn=100,
    weld_type="fillet",
    stiffener_mm=12,
    doubler_mm=6,
    support_end_mm=120,
)
THIRD = 291.1 / Z  # the third row's share
FORCE = (260e3 + 100 * Z / 2) / (2 * Z + THIRD * 291.1)


def test_an_extended_end_plate():
    """It is 205 wide. The rows are 43.65 from the flange and 45.75 from the web."""
    alone = (4 + 52.5 / 45.75 * 1.67 * (45.75 / 43.65) ** 0.67) * 45.75
    both = FORCE * (1 + THIRD)
    on_web = (both - FORCE / 2) / (100 + 43.65 + 45.75 * sqrt(3))
    EXTENDED.has(
        {
            "bolt tension": FORCE / ROW,
            "bolt shear": 100 / 6 / M24_SHEAR,
            "beam shear": 100 / (0.54 * 0.32 * 453.8 * 8.5),
            "beam axial force with moment": 100 / (0.9 * 2573.7) + 260 / (0.9 * 443.4),
            "plate tear-out": 100 / 6 / tear_out(39, 25, 410),
            "plate extension yield lines": FORCE / yield_lines(205 / 2, 25, 250, 43.65),
            "plate extension shear": FORCE / shear(205, 25, 250),
            "plate extension shear rupture": FORCE / rupture(205 - 52, 25, 410),
            "plate yield lines": both / yield_lines(alone + 100, 25, 250, 45.75),
            "plate bending with prying": FORCE / prying(alone, 25, 250, 45.75, 52.5, ROW),
            "flange weld": (260e3 / Z + 50) / (380 - 8.5 - 22.8) / fillet(8),
            "web weld": hypot(100 / 405.6, on_web) / 2 / fillet(8),
            "beam web yield beside the weld": beside_weld(on_web, 100 / 453.8, 8.5, 320),
        }
    )
    EXTENDED.needs(
        {
            "flange room for a spanner": (43.65, 40),
            "web room for a spanner": (45.75, 40),
            "beam room in the depth": (2 * 291.1 - Z, 60),
            "maximum pitch": (4 * 18.7 + 100, 100),
            "column flange minimum edge distance": (75.35, 36),
        }
    )


def test_a_stiffened_column_near_its_end():
    """The outer row is 76.35 from the end. The stiffeners' welds to the web limit them."""
    pull, pair = FORCE * (2 + THIRD), 4 * (277.2 - 40) / 2 * fillet(8)
    outer, width = 8 * M_COLUMN - HALF_PATTERN + 76.35, 12.7 + 2 * 25 + 5 * 18.7
    fy = (11.9 * 300 + 6 * 280) / 17.9
    web = strut((width + 138.6 + 120 - 46.75) * 11.9, 2.5 * 277.2 / 11.9, 300)
    EXTENDED.has(
        {
            "column flange tear-out": 100 / 6 / tear_out(75.35, 18.7, 440),
            "column flange yield lines": FORCE / yield_lines(2 * pi * M_COLUMN, 18.7, 280, M_COLUMN),
            "column flange bending with prying": FORCE
            / prying(outer, 18.7, 280, M_COLUMN, 1.25 * M_COLUMN, ROW),
            "column web tension": pull / (0.9 * 0.3 * 11.9 * (HALF_PATTERN + 76.35 + 200) + pair),
            "column web bearing yield": (pull - 100) / (0.9 * 1.25 * width * 11.9 * 0.3 + pair),
            "column web bearing buckling": (pull - 100) / (web + pair),
            "column web panel shear": 2 * pull / panel(17.9, fy, sqrt(1.15 - 0.6**2)),
        }
    )
    EXTENDED.needs({"column web panel slenderness": (125, 277.2 / (11.9 + 6 / 4) * sqrt(fy / 250))})


FLUSH = PLATE | dict(rows=2, pitch_mm=120, support_end_mm=0, sides=1)
LIFTED = add(FLUSH, bolt_category="8.8/TF", moment_knm=20, tension_kn=400, plate_mm=16)
PUSHED = add(FLUSH, moment_knm=150, tension_kn=-300, support_load=0.2)
NARROW = add(PLATE, rows=4, moment_knm=100, support="200UC46.2", gauge_mm=140, edge_mm=60, plate_mm=12)


def test_a_flush_plate_with_both_flanges_in_tension():
    """The row is 53.65 from the flange, and 66.35 from the column's end."""
    force, share = (20e3 + 400 * Z / 2) / (Z - 60), (200 - 20e3 / Z) / (200 + 20e3 / Z)
    alone = (4 + 52.5 / 45.75 * 1.67 * (45.75 / 53.65) ** 0.67) * 45.75
    pried = force / prying(alone, 16, 250, 45.75, 52.5, ROW)
    on_web = force * (1 - 45.75 / 99.4) / (53.65 + 45.75 * sqrt(3))
    LIFTED.has(
        {
            "bolt tension": force / ROW,
            "bolt shear with tension": (50 / M24_SHEAR) ** 2 + (share * pried) ** 2,
            "bolt slip": 50 / (0.7 * 0.35 * 210) + share * force / 2 / (0.7 * 210),
            "plate bending with prying": pried,
            "plate tear-out": 50 / tear_out(15 + 66.35 - 1, 16, 410),
            "web weld": hypot(100 / 405.6, on_web) / 2 / fillet(8),
            "column flange yield lines": force / yield_lines(HALF_PATTERN + 66.35, 18.7, 280, M_COLUMN),
            "column web tension": force / (0.9 * 0.3 * 11.9 * (HALF_PATTERN + 66.35)),
        }
    )


def test_compression_gives_the_bolts_no_relief_and_loads_the_column():
    force = 150e3 / (Z - 60)
    width = 12.7 + 25 + 15 + 2.5 * 18.7
    PUSHED.has(
        {
            "bolt tension": force / ROW,
            "beam axial force with moment": 300 / (0.9 * 2371.7) + 150 / (0.9 * 443.4),
            "column web bearing yield": (force + 150) / (0.9 * 1.25 * width * 11.9 * 0.3),
            "column web bearing buckling": (force + 150) / strut((width + 138.6) * 11.9, 693 / 11.9, 300),
            "column web panel shear": (force + 150) / panel(11.9, 300, 1),
        }
    )
    PUSHED.needs({"column web panel slenderness": (82, 277.2 / 11.9 * sqrt(1.2))})


def test_a_narrow_column_shortens_the_plates_prying_arm():
    """The plate has 60 beside the bolts, and the 200UC46.2 has 31.5."""
    force, alone = 100e3 / (2 * Z), (4 + 60 / 65.75 * 1.67 * (65.75 / 43.65) ** 0.67) * 65.75
    NARROW.has({"plate bending with prying": force / prying(alone, 12, 260, 65.75, 31.5, ROW)})
    NARROW.needs({"maximum gauge": (165, 140), "beam flange room in the width": (190, 140)})


WEAK_WELDS = add(WELDED, moment_knm=350, tension_kn=-300, weld_category="GP")
TIE = add(WELDED, moment_knm=10, tension_kn=1500, weld_type="fillet", support=None, weld_mm=5)
STIFFENED = add(WELDED, moment_knm=200, support="250UC72.9", stiffener_mm=8, weld_mm=12, sides=1)
HEAVY_STIFFENERS = add(WELDED, moment_knm=200, stiffener_mm=32, weld_mm=40, sides=1, support_end_mm=50)
LIGHT_WELDS = add(WELDED, moment_knm=200, support="310UC158", stiffener_mm=32, weld_mm=3, sides=1)
YIELDED = add(WELDED, moment_knm=100, category=2, span_m=6)


def test_the_web_takes_what_the_flanges_cannot():
    across = (300 + 4 * (350e3 - 0.6 * FLANGE * Z) / 405.6) / 405.6
    WEAK_WELDS.has(
        {
            "web weld": hypot(100 / 405.6, across) / 2 / fillet(8, phi=0.6),
            "beam web yield beside the weld": beside_weld(across, 100 / 453.8, 8.5, 320),
            "column flange bending": (350e3 / Z - 150) / (0.28 * (18.7 / 0.54) ** 2),
            "column web bearing yield": (350e3 / Z + 150) / (0.9 * 1.25 * (12.7 + 93.5) * 11.9 * 0.3),
            "column web panel shear": 2 * (350e3 / Z + 150) / panel(11.9, 300, sqrt(0.79)),
        }
    )
    across = (1500 - 1.8 * FLANGE + 4 * 10e3 / 405.6) / 405.6
    TIE.has(
        {
            "flange weld": 0.9 * FLANGE / 348.7 / fillet(5),
            "web weld": hypot(100 / 405.6, across) / 2 / fillet(5),
        }
    )
    TIE.needs({"minimum weld size": (5, 6)})


def test_a_pair_of_stiffeners_is_limited_by_its_outstand_its_welds_or_its_yield():
    force, width = 200e3 / Z, 15 * 8 * sqrt(250 / 280)
    pair = 0.9 * 2 * (width - 20) * 8 * 0.28
    STIFFENED.has(
        {
            "column flange bending": force / (0.9 * 12.7 * 8.6 * 0.3 + pair),
            "column web tension": force / (0.9 * (12.7 + 71) * 8.6 * 0.32 + pair),
        }
    )
    web = strut((106.2 + 138.6 + 3.25) * 11.9, 693 / 11.9, 300)
    HEAVY_STIFFENERS.has({"column web bearing buckling": force / (web + 0.9 * 255.1 * 8)})
    LIGHT_WELDS.has(
        {
            "column web tension": force / (0.9 * (12.7 + 125) * 15.7 * 0.3 + 4 * 127.65 * fillet(3)),
            "column flange bending": force / (0.28 * (25 / 0.54) ** 2),
        }
    )


def test_a_yielded_flange_delivers_its_overstrength_and_the_web_the_rest():
    M = 1.25 * 443.39e3
    across = 4 * (M - 1.25 * FLANGE * Z) / 405.6**2
    YIELDED.has(
        {
            "column flange bending": 1.25 * FLANGE / (0.28 * (18.7 / 0.54) ** 2),
            "column web crushing": 1.25 * FLANGE / (106.2 * 11.9 * 0.3),
            "web weld": hypot((100 + 2 * M / 6000) / 405.6, across) / 2 / fillet(8),
        }
    )
    YIELDED.needs({"seismic weld size": (8, 8.5 / 2)})


SPLICE = M20 | dict(
    type="splice", rows=6, gauge_mm=110, plate_mm=10, web_rows=4, web_columns=2, web_plate_mm=8
)
DOUBLE = add(SPLICE, planes=2, moment_knm=350, tension_kn=200)
COLUMN = add(
    SPLICE,
    beam="310UC158",
    moment_knm=50,
    tension_kn=-4500,
    pitch_mm=100,
    plate_mm=32,
    web_rows=2,
    web_columns=5,
)
CLOSE_LINES = add(SPLICE, planes=2, moment_knm=100, gauge_mm=80, plate_mm=16)
DUCTILE = add(SPLICE, moment_knm=100, category=2, span_m=6)
NET_FLANGE = tension(190 * 12.7, 300, 146 * 12.7, 440)


def test_a_splices_flanges():
    """The inner strips are 79.35 wide."""
    each, net = NET_FLANGE / 12, 8579 - 4 * 22 * 12.7
    pulled = 200 / tension(8579, 300, net - 4 * 22 * 8.5, 440)
    DOUBLE.has(
        {
            "beam net section": pulled + 350 / (0.9 * 443.4 * net / 8579),
            "beam web shear rupture": 100 / rupture(453.8 - 88, 8.5, 440),
            "flange bolt shear": each / (2 * M20_SHEAR * (1.075 - 350 / 4000)),
            "beam flange bearing": each / bearing(12.7, 440),
            "flange plate tear-out": each / 2 / tear_out(34, 10, 410),
            "flange plate block shear": NET_FLANGE / 2 / block(10, 260, 410, 385, 264, 88 + 29),
            "flange plate tension": NET_FLANGE / 2 / tension(1587, 260, 1147, 410),
            "flange plate compression": NET_FLANGE / 2 / strut(1587, 0.7 * 80 * sqrt(12) / 10, 260),
        }
    )
    DOUBLE.needs(
        {
            "minimum number of rows": (6, 2),
            "web minimum number of rows": (4, 2),
            "beam room in the depth": (405.6 - 20, 280),
            "maximum edge distance": (96, 35),
            "maximum gauge": (150, 110),
        }
    )
    CLOSE_LINES.needs(
        {
            "flange plate minimum edge distance": (79.35 - 55 - 1, 30),
            "maximum edge distance": (96, 35),
        }
    )
    DUCTILE.needs({"beam seismic net area": (net - 4 * 22 * 8.5, 0.85 * 8579)})


def test_a_splices_web():
    M = 350e3 - NET_FLANGE * Z + 100 * 75
    along, across = 12.5 + M * 35 / 58_800, 25 + M * 105 / 58_800
    net_modulus = 8 * (280**2 / 4 - 22 * 280)
    DOUBLE.has(
        {
            "web bolt shear": hypot(along, across) / (2 * M20_SHEAR),
            "beam web tear-out sideways": across / tear_out(34, 8.5, 440),
            "beam web block shear from tension": 200 / block(8.5, 320, 440, 210, 144, 144),
            "web plate tear-out": along / 2 / tear_out(34, 8, 410),
            "web plate block shear": 50 / block(8, 280, 410, 245, 168, 48 + 24, 0.5),
            "web plate shear": 50 / shear(280, 8, 280),
            "web plate axial force with moment": 100 / (0.9 * 0.28 * 2240) + M / 2 / plastic(280, 8, 280),
            "web plate net section": 100 / tension(2240, 280, 1536, 410)
            + M / 2 / (0.765 * 0.41 * net_modulus),
        }
    )


def test_a_column_splice_pushes_through_its_web():
    """The flanges of the 310UC158 are 311 × 25 at 280 MPa, and lose no strength to their holes."""
    flange = 0.9 * 311 * 25 * 0.28
    web, M = 4500 - 2 * flange, 50e3 + 100 * 240
    force = hypot(10 + M * 200 / 225_000, web / 10 + M * 50 / 225_000)
    COLUMN.has(
        {
            "beam net section": 4500 / (0.9 * 5638) + 50 / (0.9 * 751.2),
            "flange plate compression": flange / strut(311 * 32, 70 * sqrt(12) / 32, 250),
            "web plate compression": web / 2 / strut(170 * 8, 70 * sqrt(12) / 8, 280),
            "web bolt shear": force / (2 * M20_SHEAR * (1.075 - 400 / 4000)),
        }
    )
    COLUMN.needs({"maximum edge distance": (150, 100.5), "maximum pitch": (120, 100)})


OPENED = PLATE | dict(rows=4, moment_knm=20, tension_kn=400, plate_mm=40)
OPENINGS = [
    ("plate extension", add(OPENED, plate_mm=16, support="310UC158", stiffener_mm=12)),
    ("plate", add(OPENED, plate_mm=16, rows=8, support="310UC158", gauge_mm=180, pitch_mm=60, edge_mm=60)),
    ("column flange", add(OPENED)),
    ("column flange", add(OPENED, stiffener_mm=12, support_end_mm=90)),
]
SLIM_STIFFENERS = add(OPENED, stiffener_mm=8, support="250UC72.9", gauge_mm=160, plate_mm=12)
CLOSE_TO_WEB = add(OPENED, gauge_mm=70)


def test_bolts_in_shear_take_the_worst_prying_of_any_ply():
    share = (200 - 20e3 / Z) / (200 + 20e3 / Z)
    for part, entry in OPENINGS:
        found = entry.ratios()
        pried = found[f"{part} bending with prying"]
        assert found["bolt shear with tension"] == approx(found["bolt shear"] ** 2 + (share * pried) ** 2), (
            part
        )


def test_a_stiffener_shortens_the_yield_lines_of_the_rows_beside_it():
    force, m = (20e3 + 200 * Z) / (2 * Z), (160 - 8.6) / 2 - 0.8 * 14
    length = 4 * m + 47 * 1.67 * (m / (43.65 + (12.7 - 8) / 2)) ** 0.67
    SLIM_STIFFENERS.has({"column flange yield lines": force / yield_lines(length, 14.2, 300, m)})
    SLIM_STIFFENERS.needs({"maximum gauge": (15 * 12, 160)})
    circle = 2 * pi * (29.05 - 13.2) + 200
    CLOSE_TO_WEB.has({"column web tension": 2 * force / (0.9 * circle * 11.9 * 0.3)})


STRONG_BEAM = add(WELDED, moment_knm=200, beam="360UB44.7", support="310UC118", stiffener_mm=12)


def test_a_stiffened_flange_counts_the_web_at_the_weaker_steel():
    flange = 0.9 * 9.7 * 11.9 * 0.3 + 4 * 118.6 * fillet(8)
    STRONG_BEAM.has({"column flange bending": 200e3 / 342.3 / flange})


WIDE_STRIPS = add(
    SPLICE, beam="310UC158", planes=2, moment_knm=100, gauge_mm=240, edge_mm=50, web_plate_mm=20
)
NARROW_STRIPS = add(SPLICE, beam="310UC158", planes=2, moment_knm=100, gauge_mm=80, rows=2, plate_mm=6)
THIN_FLANGES = add(
    SPLICE, beam="310UB40.4", moment_knm=50, plate_mm=16, gauge_mm=140, web_plate_mm=16, edge_mm=45
)
LARGE_HOLES, SMALL_HOLES = (
    add(SPLICE, beam="250UC72.9", moment_knm=100, bolt=size) for size in ("M24", "M22")
)
PUSHED_BEAM = add(SPLICE, tension_kn=-1000)
PULLED_COLUMN = add(SPLICE, beam="310UC158", tension_kn=1000, web_rows=2)


def test_a_splices_inner_strips_and_thinnest_plies():
    """The strips of the 310UC158 are 131.15 wide."""
    force = 100e3 / 302.2 / 4
    WIDE_STRIPS.has({"flange plate block shear": force / block(10, 260, 410, 400, 279, 35.5 - 11)})
    WIDE_STRIPS.needs({"flange plate minimum edge distance": (34.5, 30), "maximum edge distance": (120, 50)})
    NARROW_STRIPS.has({"flange plate block shear": force / block(6, 280, 410, 105, 72, 15.65 - 11)})
    NARROW_STRIPS.needs({"maximum edge distance": (72, 115.5)})
    THIN_FLANGES.needs({"maximum pitch": (15 * 6.1, 70)})
    THIN_FLANGES.needs({"maximum edge distance": (12 * 10.2, 45), "maximum gauge": (15 * 10.2, 140)})


def test_holes_cost_a_spliced_member_only_past_the_limit():
    """5.2.7.2: the 250UC72.9 may lose 1 − 300 / 374 of its 254 wide flange, which is 50.3."""
    whole = 100 / (0.9 * 295.67)
    SMALL_HOLES.has({"beam net section": whole, "beam shear": 100 / (0.54 * 0.32 * 253.8 * 8.6)})
    LARGE_HOLES.has({"beam net section": whole / (1 - 4 * 26 * 14.2 / 9320)})
    PUSHED_BEAM.has({"beam net section": 1000 / (0.9 * 2371.7)})
    PULLED_COLUMN.has({"beam net section": 1000 / (0.9 * 0.28 * 20_136)})
