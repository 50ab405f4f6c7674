# ruff: noqa: C408
"""Each check and rule of gussets, pins and base plates, by arithmetic."""

from math import hypot, pi, sqrt

from connections.arithmetic import (
    M20_SHEAR,
    M24_TENSION,
    bearing,
    beside_weld,
    block,
    fillet,
    plastic,
    rupture,
    shear,
    strut,
    sway,
    tear_out,
    tension,
)
from connections.support import M20, Schedule

add = Schedule(minimum_for="none", weld_mm=8).add
GUSSET = M20 | dict(type="brace-gusset", rows=3, columns=1, plate_mm=12, tension_kn=200, angle_deg=90)
TWO_LINES = GUSSET | dict(columns=2, gauge_mm=70)
SPREAD = 2 * 140 / sqrt(3)  # 30° each way
TUBE = add(
    TWO_LINES, beam="200x100x5.0RHS", weld_length_mm=250, angle_deg=60, shear_kn=10, support="310UC96.8"
)


def test_a_gusset_for_a_slotted_tube_with_shear():
    """The brace's plate is 230 wide, and its end is 125 from the middle of the bolts."""
    width = 70 + SPREAD
    M, root = 10 * (55 + width / 2 / sqrt(3) + 70), width / (sqrt(3) / 2)
    slide, pull = 100 + 10 * sqrt(3) / 2, 100 * sqrt(3) + 5
    along, across = (200 / 2 + 10 * 250 / 200) / 500, pull / root + 6 * M / root**2
    TUBE.has(
        {
            "bolt shear": hypot(200, 10) / 6 / M20_SHEAR,
            "gusset tear-out": 200 / 6 / tear_out(34, 12, 410),
            "gusset block shear": 200 / block(12, 260, 410, 350, 240, 48),
            "gusset tension": 200 / tension(12 * width, 260, 12 * (width - 44), 410),
            "gusset bending": M / plastic(width, 12, 260),
            "gusset weld": hypot(slide / root, across) / 2 / fillet(8),
            "brace plate tension": 200 / tension(2760, 260, 12 * 186, 410),
            "brace plate bending": 10 * 125 / plastic(230, 12, 260),
            "brace plate yield beside the weld": beside_weld(0, 2 * along, 12, 260),
            "brace yield beside the weld": beside_weld(0, along, 5, 350),
            "brace tension": 200 / tension(2814, 350, (1 - 100 * 500 / 1200 / 250) * (2814 - 140), 430),
            "brace weld": hypot(along, 10 / 1000) / fillet(8),
            "support local shear": slide / 2 / (0.54 * 0.3 * root * 15.4),
            "support punching": across / rupture(2, 15.4, 440),
            "support tension": (pull + 4 * M / root) / (0.9 * 0.32 * (root + 77) * 9.9),
            "support bearing yield": (pull + 4 * M / root) / (0.9 * 1.25 * 0.32 * (root + 77) * 9.9),
        }
    )
    TUBE.needs({"minimum number of rows": (3, 2), "brace slot length": (250, 200)})


BAR = add(GUSSET, beam="36 round", weld_length_mm=150, plate_mm=20)
ROUND = [add(GUSSET, beam="114.3x4.5CHS", weld_length_mm=length) for length in (150, 300)]
THIN, LIGHT = (add(GUSSET, beam=f"100x100x{t}SHS", weld_length_mm=150) for t in ("2.5", "3.0"))
STRUT = add(GUSSET, beam="100x100x5.0SHS", weld_length_mm=150, tension_kn=-50, shear_kn=2, rows=2)


def test_a_bars_plate_loses_its_slot():
    BAR.has({"brace plate tension": 200 / (0.9 * 0.85 * 0.41 * (70 - 38) * 20)})


def test_a_round_tube_has_shear_lag():
    net = 1552.3 - 9 * 14
    for tube, kte in zip(ROUND, (1 - 114.3 / pi / 150, 0.85), strict=True):
        tube.has({"brace tension": 200 / (0.9 * 0.85 * kte * net * 0.32)})


def test_a_slot_in_a_wall_under_3_mm_has_weaker_welds():
    THIN.has({"brace weld": 200 / 600 / fillet(8, phi=0.7), "gusset weld": 100 / SPREAD / fillet(8)})
    LIGHT.has({"brace weld": 200 / 600 / fillet(8)})


def test_a_swaying_lap_rocks_on_its_welds():
    width = SPREAD / 2
    ratio, M = sway(50, width, 12, 260, 55 + 105 + 20, 12)
    across = (50 / width + 6 * 180 / width**2) / 2 + M / (12 + 16 / 3) / width
    STRUT.has(
        {
            "gusset sway buckling": ratio + 2 * 90 / plastic(width, 12, 260),
            "gusset weld": hypot(1 / width, across) / fillet(8),
            "brace weld": hypot((25 + 2 * 165 / 100) / 300, 6 * M / 4 / 150**2, 2 / 600) / fillet(8),
        }
    )


FLAT = add(GUSSET, beam="100x10 flat", rows=6)
CHANNEL = add(GUSSET, beam="150PFC", support="200UB18.2", support_face="beam")
ANGLE = add(TWO_LINES, beam="150x100x10UA", gauge_mm=55)
CROWDED = add(TWO_LINES, beam="100x100x8EA", gauge_mm=50, plate_mm=6)
PAIR = add(GUSSET, beam="2x100x100x8EA")
PUSHED_PAIR = add(GUSSET, beam="2x100x100x8EA", tension_kn=-100, free_length_mm=200)
PUSHED_ANGLE = add(GUSSET, beam="100x100x8EA", tension_kn=-100, angle_deg=45, rows=2, edge_mm=45, filler_mm=4)
NO_BRACE = add(TWO_LINES, rows=2, gauge_mm=140, edge_mm=60)


def test_a_bolted_brace_has_its_own_section_and_blocks():
    FLAT.has(
        {
            "brace tension": 200 / (0.9 * 0.85 * 0.44 * 780),
            "brace block shear": 200 / block(10, 320, 440, 385, 264, 39),
            "bolt shear": 200 / 6 / (M20_SHEAR * (1.075 - 350 / 4000)),
        }
    )
    CHANNEL.has(
        {
            "brace tension": 200 / (0.9 * 0.85 * 0.44 * 0.85 * (2253.9 - 132)),
            "brace bearing": 200 / 3 / bearing(6, 440),
        }
    )
    CHANNEL.needs(
        {
            "brace room for a spanner": (75 - 9.5, 35),
            "brace minimum edge distance": (74, 25),
            "support room in the depth": (162, SPREAD),
            "maximum pitch": (90, 70),
        }
    )
    side = (150 - 9.5 - 55) / 2
    ANGLE.has({"brace block shear": 200 / block(9.5, 320, 440, 175, 120, 33 + side - 11, 0.5)})
    CROWDED.needs(
        {"brace minimum edge distance": (100 - 42.8 - 50 - 1, 25), "maximum edge distance": (72, 35)}
    )
    PAIR.has(
        {
            "brace tension": 200 / tension(3004.3, 320, 3004.3 - 2 * 22 * 7.8, 440),
            "brace block shear": 100 / block(7.8, 320, 440, 175, 120, 46.1 - 11),
            "bolt shear": 200 / 6 / M20_SHEAR,
        }
    )


def test_a_gusset_sways_over_its_free_length():
    PUSHED_PAIR.has({"gusset sway buckling": sway(100, SPREAD, 12, 260, 200, 0)[0]})
    # The corner of the 100 wide angle clears the support, and the strip is wider than Whitmore's section.
    PUSHED_ANGLE.has(
        {
            "gusset sway buckling": sway(100, SPREAD / 2, 12, 260, 65 + 50, 9.9 + 4)[0],
            "gusset axial force with moment": 100 / (0.9 * 0.26 * 90 * 12),
        }
    )
    width = 140 + SPREAD / 2
    NO_BRACE.has(
        {
            "brace plate tension": 200 / tension(12 * width, 260, 12 * (width - 44), 410),
            "brace plate block shear": 200 / block(12, 260, 410, 260, 194, 2 * 49),
        }
    )


PIN = dict(type="pin", pin_mm=40, edge_mm=65, plate_mm=20, outer_plate_mm=12, support="310UC96.8")
SLOPING = add(PIN, tension_kn=100, shear_kn=30, rotates="no", pin_fy_mpa=255)
PUSHED_PIN = add(
    PIN, tension_kn=-100, shear_kn=30, support="200UB18.2", support_face="beam", weld_mm=5, outer_plate_mm=16
)
STRONG_LUG = add(PIN, tension_kn=100, plate_grade="450")


def test_a_pin_with_shear():
    force, M = hypot(100, 30), 30 * 85
    line = hypot(30 / 130, 100 / 130 + 6 * M / 130**2) / 2
    SLOPING.has(
        {
            "pin shear": force / (0.8 * 0.62 * 0.255 * 2 * 1256.6),
            "plate pin bearing": force / (0.8 * 1.4 * 0.25 * 800),
            "outer plate pin bearing": force / 2 / (0.8 * 1.4 * 0.255 * 480),
            "outer plate area beyond the pin": force / 2 / (0.9 * 0.26 * 44.5 * 12),
            "plate shear": 30 / shear(130, 20, 250),
            "outer plate axial force with moment": 50 / (0.9 * 0.26 * 1560) + M / 2 / plastic(130, 12, 260),
            "plate weld": line / fillet(8),
            "outer plate weld": line / 2 / fillet(8),
            "support tension": (100 + 4 * M / 130) / (0.9 * 0.32 * (130 + 77) * 9.9),
        }
    )
    SLOPING.needs(
        {"outer plate thickness beside the pin": (12, 44.5 / 4), "plate minimum edge distance": (64.5, 60)}
    )
    STRONG_LUG.has({"plate area beyond the pin": 100 / (0.9 * 0.85 * 0.52 * 44.5 * 20)})


def test_a_pushed_pins_plates_sway():
    PUSHED_PIN.has(
        {
            "plate sway buckling": 100 / strut(2600, 1.2 * 170 * sqrt(12) / 20, 250)
            + 2550 / plastic(130, 20, 250),
            "plate area beyond the pin": hypot(100, 30) / (0.9 * 0.25 * 44.5 * 20),
        }
    )
    PUSHED_PIN.needs({"support room in the depth": (162, 130), "minimum weld size": (5, 6)})


BASE = dict(type="base-plate", beam="250UC72.9", bolt="M24", bolt_category="8.8/S", columns=2, gauge_mm=100)
BASE |= dict(edge_mm=50, overhang_mm=20, plate_mm=25, concrete_bearing_mpa=20)
PROJECTION = 25 * sqrt(0.9 * 250 / 60)  # 48.4
UPLIFT = BASE | dict(tension_kn=100, moment_knm=2, shear_kn=20, lateral_shear_kn=10)
INSIDE = add(UPLIFT, pitch_mm=120, anchor_shear_kn=30, anchor_tension_kn=80)
CLOSE_ROWS = add(UPLIFT, pitch_mm=80, gauge_mm=200, bolt_category="4.6/S", moment_knm=0)
FAR_ROWS = add(UPLIFT, pitch_mm=140, gauge_mm=200, moment_knm=0)
THREE = add(BASE, pitch_mm=500, columns=3, moment_knm=60, weld_type="butt", weld_category="GP")
WIDE = add(BASE, pitch_mm=500, gauge_mm=300, moment_knm=60, edge_mm=40)


def test_anchors_between_the_flanges():
    """The 250UC72.9 has flanges of 254 × 14.2, 239.6 apart, and an 8.6 web, 45.7 from the anchors."""
    each, across, grout = (2000 / 120 + 50) / 2, hypot(20, 10) / 2, 0.8 * (0.44 - 0.0003 * 664) * 0.83 * 353
    pull, width = 2000 / 239.6 + 50, 2 * 45.7 + 24
    INSIDE.has_only(
        {
            "anchor shear across grout": across / grout,
            "anchor bolt tension": each / M24_TENSION,
            "anchor bolt shear with tension": (across / grout) ** 2 + (each / M24_TENSION) ** 2,
            "anchor fastener shear": across / 30,
            "anchor fastener tension": each / 80,
            "anchor fastener shear with tension": across / 30 + each / 80,
            "plate bearing": across / bearing(25, 410, 24),
            "plate tear-out": across / tear_out(47, 25, 410),
            "plate tear-out sideways": across / tear_out(47, 25, 410),
            "plate bending": each * 45.7 / plastic(25, width, 250),
            "flange yield beside the weld": beside_weld(pull / 254, 10 / 508, 14.2, 300),
            "flange weld": hypot(pull, 10 / 2) / (508 - 8.6 - 28) / fillet(8),
            "web weld": hypot(each / width, 20 / (2 * 197.4)) / fillet(8),
            "web yield beside the weld": beside_weld(2 * each / width, 20 / 253.8, 8.6, 320),
        }
    )
    INSIDE.needs(
        {
            "room in the width": (2, 2),
            "flange room for a spanner": (66.9 - 14.2, 40),
            "web room for a spanner": (45.7, 40),
            "plate room in the width": (20, 8),
        }
    )
    CLOSE_ROWS.has(
        {
            "plate bending": 25 * 95.7 / plastic(25, 80, 250),
            "anchor shear across grout": across / (0.8 * (0.44 - 0.0003 * 240) * 0.4 * 353),
        }
    )
    FAR_ROWS.has({"plate bending": 25 * 95.7 / plastic(25, 253.8 / 2, 250)})


def test_anchors_outside_share_the_plates_width():
    row, arm = 60e3 / (250 + 119.8), 123.1
    area = 300 * (14.2 + 2 * PROJECTION)
    THREE.has(
        {
            "plate bending": row / 3 * arm / plastic(25, 300 / 3, 250),
            "flange bearing on concrete": row / (0.02 * area),
            "flange yield beside the weld": 60e3 / 239.6 / (0.6 * 254 * 14.2 * 0.3),
        }
    )
    THREE.needs({"flange room for a spanner": (arm, 40), "flange room in the width": (254 + 2 * arm, 200)})
    WIDE.has({"plate bending": row / 2 * arm / plastic(25, arm + 40 + 24, 250)})


TUBULAR = BASE | dict(beam="200x200x6.0SHS", pitch_mm=300, compression_kn=500, moment_knm=10)
SQUARE = add(TUBULAR)
THICK = add(
    TUBULAR, beam="100x100x2.5SHS", pitch_mm=200, plate_mm=40, compression_kn=100, moment_knm=1, shear_kn=20
)
CIRCLE = add(TUBULAR, beam="219.1x6.4CHS", moment_knm=0, pitch_mm=130, overhang_mm=10)
PULLED_TUBE = add(TUBULAR, compression_kn=-100, moment_knm=0, shear_kn=20)


def test_a_tube_bears_within_the_projection_and_the_plate():
    c = PROJECTION
    area = (200 + 2 * c) * 240 - (188 - 2 * c) ** 2
    SQUARE.has(
        {
            "flange bearing on concrete": 10e3 / 97 / (0.02 * 240 * (6 + 2 * c)),
            "plate bearing on concrete": (500 + 10e3 / 97) / (0.02 * area),
        }
    )
    THICK.has(
        {  # c = 77.5, so the inside is full
            "plate bearing on concrete": (100 + 1000 / 48.75) / (0.02 * (100 + 1.6 * 2 * c) * 200),
            "web weld": 20 / (2 * (100 - 0.43 * 5)) / fillet(8, phi=0.7),
        }
    )
    side = pi / 4 * 219.1
    CIRCLE.has({"plate bearing on concrete": 500 / (0.02 * ((side + 20) ** 2 - (side - 12.8 - 2 * c) ** 2))})


def test_a_tubes_walls_carry_uplift_and_shear():
    PULLED_TUBE.has(
        {
            "flange weld": 50 / (200 - 0.43 * 15) / fillet(8),
            "web yield beside the weld": beside_weld(0, 20 / 400, 6, 350),
            "plate bending": 25 * 50 / plastic(25, 120, 250),
        }
    )


HEAVY_CHANNEL = add(GUSSET, beam="300PFC")
ON_THIN_GUSSET = add(GUSSET, beam="100x10 flat", plate_mm=6)
BENT_SLOT = add(GUSSET, beam="100x100x5.0SHS", weld_length_mm=100, tension_kn=0, shear_kn=20)
STOUT = BASE | dict(beam="200UC46.2", pitch_mm=300, plate_mm=50, concrete_bearing_mpa=10, compression_kn=300)
STOUT_UNDER_I, STOUT_UNDER_TUBE = add(STOUT, moment_knm=10), add(STOUT, beam="200x100x5.0RHS", gauge_mm=400)
NARROW_UB = add(STOUT, beam="460UB67.1", pitch_mm=540, gauge_mm=70)
NARROW_TUBE = add(BASE, beam="200x100x5.0RHS", pitch_mm=300, compression_kn=300)
NEAR_FLANGE = add(BASE, pitch_mm=340, gauge_mm=340, edge_mm=60, moment_knm=60, lateral_shear_kn=200)
CLOSE_PAIR = add(BASE, pitch_mm=500, gauge_mm=100, edge_mm=40, overhang_mm=200, moment_knm=60)
LONG_REACH = add(BASE, pitch_mm=340, gauge_mm=300, overhang_mm=200, moment_knm=60, columns=4)
LEVERED = add(BASE, pitch_mm=170, beam="200x100x5.0RHS", moment_knm=20, gauge_mm=300, overhang_mm=12)


def test_a_brace_yields_at_its_weaker_steel_and_the_thinner_ply_limits_the_spacing():
    HEAVY_CHANNEL.has({"brace tension": 200 / (0.9 * 0.3 * 5108)})
    HEAVY_CHANNEL.needs({"maximum edge distance": (12 * 8, 35)})
    ON_THIN_GUSSET.needs({"maximum pitch": (90, 70)})
    BENT_SLOT.has({"brace weld": hypot(20 * 175 / 100 / 200, 20 / 400) / fillet(8)})


def test_a_thick_plate_bears_on_no_more_than_its_own_area():
    """Its projection is 137, which fills the column, and passes the plate's edges."""
    STOUT_UNDER_I.has(
        {
            "flange bearing on concrete": 10e3 / 96.2 / (0.01 * 243 * 200),
            "plate bearing on concrete": (300 + 10e3 / 96.2) / (0.01 * 243 * 400),
        }
    )
    NARROW_UB.has({"plate bearing on concrete": 300 / (0.01 * 230 * 640)})
    NARROW_TUBE.has(
        {"plate bearing on concrete": 300 / (0.02 * (100 + 2 * PROJECTION) * (200 + 2 * PROJECTION))}
    )
    STOUT_UNDER_TUBE.has({"plate bearing on concrete": 300 / (0.01 * (100 + 2 * 50 * sqrt(7.5)) * 400)})


def test_an_anchors_cantilever_spreads_no_further_than_its_neighbour_or_the_column():
    row = 60e3 / (170 + 119.8)
    NEAR_FLANGE.has(
        {
            "plate bending": row / 2 * 43.1 / plastic(25, 2 * 43.1 + 24, 250),
            "flange weld": hypot(60e3 / 239.6, 100) / 471.4 / fillet(8),
        }
    )
    CLOSE_PAIR.has({"plate bending": 60e3 / 369.8 / 2 * 123.1 / plastic(25, 50 + 123.1 + 24, 250)})
    LONG_REACH.has({"plate bending": row / 4 * 43.1 / plastic(25, (254 + 2 * 43.1) / 4, 250)})
    CLOSE_PAIR.needs({"plate room in the width": (200, 8)})
    LEVERED.needs({"plate room in the width": (35, 8)})
    THREE.needs({"plate room in the width": (23, 8)})
