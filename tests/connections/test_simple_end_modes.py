# ruff: noqa: C408
"""Each check and rule of the simple connections, by arithmetic.

The 410UB53.7 is 402.6 deep, with a 7.6 web of 320 and 440 MPa, and 22.3 to clear its root.
The 310UC96.8 has flanges of 305 × 15.4 at 300 MPa, a 9.9 web at 320 MPa, and 277.2 between its flanges.
"""

from math import hypot, pi, sqrt

from connections.arithmetic import (
    M20_SHEAR,
    M20_TENSION,
    bearing,
    beside_weld,
    block,
    face,
    fillet,
    plastic,
    prying,
    rupture,
    shear,
    strut,
    sway,
    tear_out,
    tension,
    yield_lines,
)
from connections.support import M20, Schedule

add = Schedule(**M20, beam="410UB53.7", support="310UC96.8", minimum_for="none", shear_kn=100).add
SIDE_PLATE = dict(type="web-side-plate", rows=3, columns=1, plate_mm=10, weld_mm=8, tension_kn=60)
END_PLATE = dict(type="flexible-end-plate", rows=4, gauge_mm=90, plate_mm=10, weld_mm=6, tension_kn=60)
CLEAT = dict(type="angle-cleat", rows=4, gauge_mm=137.6, leg_mm=100, plate_mm=8, support="200UC46.2")
BEAM_SHEAR = 0.54 * 0.32 * 402.6 * 7.6
PULLED_PLATE = add(SIDE_PLATE)


def test_a_side_plate_in_tension():
    along, across, M = 100 / 3, 60 / 3 + 5500 * 70 / 9800, 100 * 55
    down, out = 100 / block(10, 260, 410, 175, 120, 24, 0.5), 60 / block(10, 260, 410, 70, 48, 48, 0.5)
    bent, net_modulus = M / plastic(210, 10, 260), 10 * (210**2 / 4 - 22 * 140 - 22**2 / 4)
    pull = 60 / 210 + 6 * M / 210**2
    PULLED_PLATE.has_only(
        {
            "bolt shear": hypot(along, across) / M20_SHEAR,
            "beam web bearing": hypot(along, across) / bearing(7.6, 440),
            "beam web tear-out": along / tear_out(58, 7.6, 440),
            "beam web tear-out sideways": across / tear_out(34, 7.6, 440),
            "beam web block shear from tension": 60 / block(7.6, 320, 440, 70, 48, 96, 0.5),
            "beam web shear rupture": 100 / rupture(402.6 - 66, 7.6, 440),
            "beam shear": 100 / BEAM_SHEAR,
            "plate bearing": hypot(along, across) / bearing(10, 410),
            "plate tear-out": along / tear_out(34, 10, 410),
            "plate tear-out sideways": across / tear_out(34, 10, 410),
            "plate block shear": down,
            "plate block shear from tension": out,
            "plate block shear both ways": hypot(down, out),
            "plate shear": 100 / shear(210, 10, 260),
            "plate bending": bent,
            "plate lateral buckling": bent,
            "plate axial force with moment": 60 / (0.9 * 0.26 * 2100) + bent,
            "plate shear rupture": 100 / rupture(144, 10, 410),
            "plate net section": 60 / tension(2100, 260, 1440, 410) + M / (0.9 * 0.85 * 0.41 * net_modulus),
            "plate weld": hypot(100 / 210, pull) / 2 / fillet(8),
            "support local shear": 50 / (0.54 * 0.3 * 210 * 15.4),
            "support punching": pull / rupture(2, 15.4, 440),
            "support tension": 60 / (0.9 * 0.32 * (210 + 5 * 15.4) * 9.9),
        }
    )
    PULLED_PLATE.needs(
        {
            "minimum number of rows": (3, 2),
            "beam room in the depth": (25, 22.3),
            "plate minimum depth, against twisting": (210, 402.6 / 2),
            "maximum pitch": (15 * 7.6, 70),
            "maximum edge distance": (12 * 7.6, 35),
            "room for a spanner": (55, 35),
            "clearance for rotation": (20, 0.03 * (402.6 - 130)),
            "minimum weld size": (8, 6),
            "weld size for rotation": (8, 7.5),
            "plate thickness within NZS 3404": (10, 3),
        }
    )


LONG_PLATE = add(
    SIDE_PLATE,
    columns=2,
    gauge_mm=70,
    eccentricity_mm=300,
    plate_mm=6,
    filler_mm=4,
    shear_kn=20,
    tension_kn=-10,
    support_end_mm=20,
)
BENT_PLATE = add(SIDE_PLATE, eccentricity_mm=200, tension_kn=0, top_mm=200)


def test_a_long_side_plate_buckles_and_pushes_near_the_columns_end():
    Ms, Mo = 0.28 * 6 * 210**2 / 4, pi / 530 * sqrt(205 * 3780 * 80 * 15_120)
    lateral = 6000 / (0.9 * Ms * 1.25 * 0.6 * (sqrt((Ms / Mo) ** 2 + 3) - Ms / Mo))
    swayed, rocking = sway(10, 210, 6, 280, 265, (6 + 7.6) / 2 + 4)
    across = (10 / 210 + 6 * 6000 / 210**2) / 2 + rocking / (6 + 2 * 8 / 3) / 210
    width = 210 + 2.5 * 15.4 + 20
    LONG_PLATE.has(
        {
            "plate lateral buckling": lateral,
            "plate sway buckling": swayed + lateral,
            "plate net section": 20 * 265 / (0.9 * 0.85 * 0.41 * 6 * (11_025 - 3080 - 121)),
            "plate weld": hypot(20 / 420, across) / fillet(8),
            "support bearing yield": 10 / (0.9 * 1.25 * width * 9.9 * 0.32),
            "support bearing buckling": 10 / strut((width + 277.2 / 2) * 9.9, 2.5 * 277.2 / 9.9, 320),
        }
    )
    LONG_PLATE.needs({"minimum gauge": (70, 50), "maximum gauge": (90, 70)})


def test_a_moment_takes_from_a_plates_shear():
    used = 20_000 / plastic(210, 10, 260)  # 0.775
    BENT_PLATE.has({"plate shear with moment": 100 / (shear(210, 10, 260) * (2.2 - 1.6 * used))})
    BENT_PLATE.needs({"beam room in the depth": (402.6 - 22.3, 375)})


COPED = SIDE_PLATE | dict(top_mm=100, cope_top_mm=60, cope_bottom_mm=70, cope_length_mm=700, shear_kn=10)
PUSHED_COPE, LIFTED_COPE = add(COPED, tension_kn=-40), add(COPED, shear_kn=-10, edge_mm=60)
SHORT_COPE = add(COPED, cope_length_mm=100, columns=2, gauge_mm=70, shear_kn=-10, tension_kn=0)
LOW_ROWS = add(COPED, top_mm=165, shear_kn=0, columns=2, gauge_mm=70)
LONG_COPE = add(COPED, cope_bottom_mm=0, cope_length_mm=800, tension_kn=-40)
DEEP_COPE = add(COPED, cope_top_mm=0, cope_bottom_mm=190, beam="460UB67.1", support_face="web", top_mm=60)


def test_a_double_cope_bends_and_buckles_with_axial_force():
    area, M = 272.6 * 7.6, 10 * 720  # the web's centre is 5 above the beam's axis
    f_cr = 0.62 * pi * 205_000 * 7.6**2 * (3.5 - 7.5 * 70 / 402.6) / (700 * 272.6)  # 265
    elastic = 0.9 * area * 272.6 / 6 / 1e3
    PUSHED_COPE.has(
        {
            "cope shear": 10 / shear(272.6, 7.6, 320),
            "cope bending": 40 / (0.9 * 0.32 * area) + (M + 40 * 5) / plastic(272.6, 7.6, 320),
            "cope buckling": 40 / strut(area, 1.2 * 720 * sqrt(12) / 7.6, 320)
            + (M + 40 * 5) / (elastic * f_cr),
            "beam web tear-out": 10 / 3 / tear_out(39, 7.6, 440),
            "beam web shear rupture": 10 / rupture(272.6 - 66, 7.6, 440),
        }
    )
    PUSHED_COPE.needs(
        {
            "cope size within the buckling model": (0.2 * 402.6, 70),
            "clearance for rotation": (20, 0.03 * (402.6 - 70 - 170)),
            "beam room in the depth": (65, 60),
        }
    )
    LIFTED_COPE.has({"cope buckling": (M + 60 * 5) / (elastic * f_cr)})
    SHORT_COPE.has({"cope buckling": 10 * 120 / (elastic * 320)})


def test_a_coped_web_tears_towards_its_nearer_cope():
    """The bolts are 40 from the top cope and 92.6 from the other, or 105 and 27.6."""
    LIFTED_COPE.has(
        {
            "beam web block shear": 10 / block(7.6, 320, 440, 232.6, 177.6, 49, 0.5),
            "beam web block shear from tension": 60 / block(7.6, 320, 440, 120, 98, 58, 0.5),
            "beam web tear-out": 10 / 3 / tear_out(58, 7.6, 440),
        }
    )
    SHORT_COPE.has({"beam web tear-out": (10 / 6 + 900 * 35 / 26_950) / tear_out(39, 7.6, 440)})
    LOW_ROWS.has({"beam web block shear from tension": 60 / block(7.6, 320, 440, 210, 144, 2 * 16.6)})
    LOW_ROWS.needs({"beam web minimum edge distance": (26.6, 30), "beam room in the depth": (332.6, 340)})
    LIFTED_COPE.needs({"beam web minimum edge distance": (39, 30)})
    PUSHED_COPE.needs({"beam web minimum edge distance": (34, 30)})


def test_a_single_cope_has_its_own_range_and_does_not_clear_a_columns_flanges():
    LONG_COPE.needs({"cope size within the buckling model": (2 * 402.6, 800)})
    DEEP_COPE.needs(
        {"cope size within the buckling model": (453.8 / 2, 190), "support room in the width": (244.2, 190)}
    )


PULLED_END = add(END_PLATE)
WIDE_END = add(
    END_PLATE,
    rows=2,
    pitch_mm=250,
    gauge_mm=110,
    plate_mm=16,
    spanner_mm=20,
    shear_kn=-100,
    support="310UB40.4",
    support_face="flange",
    support_end_mm=0,
)


def test_an_end_plate_in_tension():
    m, bolts = (90 - 9.9) / 2 - 0.8 * 16.5, 8 * M20_TENSION
    length = 4 * m + 1.25 * 107.5 + 210
    pried = 60 / prying(280, 10, 260, 41.2, 35, bolts)  # the plate folds along its whole depth
    PULLED_END.has_only(
        {
            "bolt shear": 12.5 / M20_SHEAR,
            "bolt tension": 7.5 / M20_TENSION,
            "bolt shear with tension": (12.5 / M20_SHEAR) ** 2 + pried**2,
            "beam shear": 100 / BEAM_SHEAR,
            "beam web yield beside the weld": beside_weld(60 / 280, 100 / 280, 7.6, 320),
            "beam web weld": hypot(60, 100) / 560 / fillet(6),
            "plate bearing": 12.5 / bearing(10, 410),
            "plate tear-out": 12.5 / tear_out(34, 10, 410),
            "plate block shear": 50 / block(10, 260, 410, 245, 168, 24),
            "plate shear": 50 / shear(280, 10, 260),
            "plate bending": 50 * 41.2 / plastic(280, 10, 260),
            "plate shear rupture": 50 / rupture(192, 10, 410),
            "plate yield lines": 60 / yield_lines(280, 10, 260, 41.2),
            "plate bending with prying": pried,
            "support bearing": 12.5 / bearing(15.4, 440),
            "support tear-out": 12.5 / tear_out(58, 15.4, 440),
            "support local shear": 50 / (0.54 * 0.3 * 280 * 15.4),
            "support shear rupture": 50 / rupture(192, 15.4, 440),
            "support tension": 60 / (0.9 * 0.32 * (210 + 77) * 9.9),
            "support yield lines": 60 / yield_lines(length, 15.4, 300, m),
            "support bending with prying": 60 / prying(length, 15.4, 300, m, 1.25 * m, bolts),
        }
    )
    PULLED_END.needs(
        {
            "gauge for rotation": (90, 75),
            "clearance for rotation": (10, 0.03 * (402.6 - 305)),
            "room for a spanner": (41.2, 35),
            "support room for a spanner": (40.05, 35),
            "support minimum edge distance": (106.5, 25),
            "maximum gauge": (150, 90),
            "minimum weld size": (6, 4),
        }
    )


def test_rows_far_apart_pull_alone_on_a_narrow_flange_at_its_end():
    """The 310UB40.4 has flanges of 165 × 10.2 at 320 MPa, which leave 27.5 beside the bolts."""
    m, bolts = (110 - 6.1) / 2 - 0.8 * 11.4, 4 * M20_TENSION
    pried = 60 / prying(2 * (2 * m + 0.625 * 27.5 + 35), 10.2, 320, m, 27.5, bolts)
    WIDE_END.has(
        {
            "support bending with prying": pried,
            "plate bending with prying": 60
            / prying(2 * (102.4 + 0.625 * 35 + 35), 16, 250, 51.2, 27.5, bolts),
            "bolt shear with tension": (25 / M20_SHEAR) ** 2 + pried**2,
            "support tear-out": 25 / tear_out(34, 10.2, 440),
        }
    )
    WIDE_END.needs({"support room for a spanner": (51.95, 11.4 + 10), "maximum pitch": (4 * 10.2 + 100, 250)})


ON_A_BEAM = add(END_PLATE, support="530UB82.0", support_load=0.1)
PUSHED_WEB = add(END_PLATE, support_face="web", tension_kn=-60, edge_mm=60)
SHALLOW_BEAM = add(SIDE_PLATE, support="310UB40.4", rows=4)
ROUND_TUBE = add(SIDE_PLATE, support="219.1x6.4CHS")
THIN_TUBE = add(SIDE_PLATE, support="100x100x2.5SHS", support_face="beam")
WELDED_COLUMN = add(END_PLATE, support="800WB122", support_face="flange")


def test_webs_and_walls_yield_under_axial_force():
    ON_A_BEAM.has(
        {
            "support face yield": 60 / face(9.6, 320, 90, 210, 501.8, km=1),
            "support local shear": 100 / (0.54 * 0.32 * 280 * 9.6),  # from both sides
        }
    )
    PUSHED_WEB.has({"support face yield": 60 / face(9.9, 320, 210, 0, 277.2)})
    SHALLOW_BEAM.has({"support face yield": 60 / face(6.1, 320, 10, 0.85 * 283.6, 283.6)})
    wall = 0.9 * 5 * (1 - 0.3 * 0.6 * 1.6) * 0.35 * 6.4**2 * (1 + 0.25 * 210 / 219.1)
    ROUND_TUBE.has({"support face yield": 60 / wall})


def test_the_support_has_room_and_edges():
    SHALLOW_BEAM.needs({"support room in the depth": (260.8, 280)})
    THIN_TUBE.needs({"support room in the depth": (85, 210), "minimum weld size": (8, 2.5)})
    PUSHED_WEB.needs({"support room in the width": (244.2, 210)})
    WELDED_COLUMN.needs({"support minimum edge distance": (79, 1.5 * 20)})  # flame cut


def test_a_fillet_onto_a_thin_rhs_has_a_lower_factor():
    THIN_TUBE.has({"plate weld": hypot(100 / 210, 60 / 210 + 33_000 / 210**2) / 2 / fillet(8, phi=0.7)})


PULLED_PAIR = add(CLEAT, tension_kn=60)
PUSHED_CLEAT = add(CLEAT, tension_kn=-60, planes=1, filler_mm=3, leg_mm=125)
PUSHED_PAIR = add(CLEAT, tension_kn=-60, support_face="web", plate_mm=6, edge_mm=50)


def test_a_pair_of_cleats_in_tension():
    """They are 7.8 thick, with a back mark of 65. The 200UC46.2 leaves 32.7 beside the bolts."""
    across, M = 15 + 6500 * 105 / 24_500, 6500 / 2
    pried = 60 / prying(280, 7.8, 320, 61.1, 32.7, 8 * M20_TENSION)
    net_modulus = 7.8 * (280**2 / 4 - 22 * 280)
    PULLED_PAIR.has(
        {
            "web bolt shear": hypot(25, across) / 2 / M20_SHEAR,
            "beam web tear-out sideways": across / tear_out(44, 7.6, 440),
            "cleat bearing": hypot(25, across) / 2 / bearing(7.8, 440),
            "cleat tear-out sideways": across / 2 / tear_out(34, 7.8, 440),
            "cleat block shear": 50 / block(7.8, 320, 440, 245, 168, 24, 0.5),
            "cleat block shear from tension": 30 / block(7.8, 320, 440, 70, 48, 48, 0.5),
            "cleat axial force with moment": 30 / (0.9 * 0.32 * 2184) + M / plastic(280, 7.8, 320),
            "cleat net section": 30 / tension(2184, 320, 192 * 7.8, 440) + M / (0.765 * 0.44 * net_modulus),
            "outstanding leg tear-out": 12.5 / tear_out(34, 7.8, 440),
            "outstanding leg yield lines": 60 / yield_lines(280, 7.8, 320, 61.1),
            "outstanding leg bending with prying": pried,
            "support bolt tension": 7.5 / M20_TENSION,
            "support bolt shear with tension": (12.5 / M20_SHEAR) ** 2 + pried**2,
            "support local shear": 50 / (0.54 * 0.3 * 280 * 11),
        }
    )
    PULLED_PAIR.needs(
        {
            "outstanding leg minimum edge distance": (34, 25),
            "room for a spanner": (65 - 7.8, 35),
            "clearance for rotation": (20, 0.03 * (402.6 - 165)),
            "maximum pitch": (15 * 7.6, 70),
        }
    )


def test_cleats_sway_in_compression():
    twisted = 100 * 68.8 / plastic(280, 7.8, 320)
    PUSHED_CLEAT.has(
        {
            "cleat sway buckling": sway(60, 280, 7.8, 320, 65, 7.7 + 3)[0] + twisted,
            "support local shear": 100 / (0.54 * 0.3 * 280 * 11),
            "support tear-out sideways": 6880 * 105 / 24_500 / tear_out(31.7, 11, 440),
        }
    )
    PUSHED_CLEAT.needs({"maximum edge distance": (12 * 7.8, 60)})
    PUSHED_PAIR.has({"cleat sway buckling": sway(30, 310, 6, 320, 65, 0)[0] + 3250 / plastic(310, 6, 320)})
    PUSHED_PAIR.needs(
        {
            "support room in the width": (158.6, 207.6),
            "maximum edge distance": (72, 50),
            "maximum pitch": (90, 70),
        }
    )


ON_A_WEB = SIDE_PLATE | dict(support="200UC46.2", support_face="web")  # 158.6 clear, and 203 wide
TOP_COPE, CLEAR_GAP, SHORT_GAP = (
    add(ON_A_WEB, **cells)
    for cells in (dict(cope_top_mm=30, cope_length_mm=100), dict(gap_mm=102), dict(gap_mm=101))
)
THICK_FLANGES = add(
    COPED, beam="460UB67.1", cope_top_mm=90, cope_bottom_mm=30, top_mm=130, cope_length_mm=900
)
LOW_PAIRS = add(COPED, top_mm=165, columns=2, gauge_mm=70, tension_kn=0)
THIN_SUPPORT = add(CLEAT, tension_kn=60, support="310UB40.4", support_face="web", plate_mm=12, leg_mm=95)
THIN_FLANGE = add(CLEAT, tension_kn=60, support="200UC46.2", plate_mm=16, leg_mm=125, gauge_mm=140)
STOUT_END = add(END_PLATE, plate_mm=50, support=None)
SHORT_LIP = add(END_PLATE, gauge_mm=140)
DUCTILE = [add(SIDE_PLATE, category=3, support=each) for each in ("310UC96.8", "200UB18.2", None)]


def test_a_beam_clears_a_columns_flanges_only_by_two_copes_or_its_gap():
    for entry, width in ((TOP_COPE, 178), (SHORT_GAP, 178), (CLEAR_GAP, 0)):
        entry.needs({"support room in the width": (158.6, width)})


def test_a_cope_takes_its_deeper_side_and_its_weaker_steel():
    """The 460UB67.1 has flanges of 300 MPa. Its web's centre is 30 below the axis."""
    M, area = 10 * 920 + 60 * 30, 333.8 * 8.5
    f_cr = 0.62 * pi * 205_000 * 8.5**2 * (3.5 - 7.5 * 90 / 453.8) / (900 * 333.8)
    THICK_FLANGES.has(
        {
            "cope bending": 60 / (0.9 * 0.3 * area) + M / plastic(333.8, 8.5, 300),
            "cope buckling": M / (0.9 * f_cr * area * 333.8 / 6e3),
        }
    )
    LOW_PAIRS.has({"beam web tear-out": (10 / 6 + 900 * 35 / 26_950) / tear_out(26.6, 7.6, 440)})


def test_a_bolts_tension_is_the_worst_of_each_ply_and_never_less_than_its_share():
    bolts, sheared = 8 * M20_TENSION, (12.5 / M20_SHEAR) ** 2
    THIN_SUPPORT.has({"outstanding leg bending with prying": 60 / prying(280, 12, 300, 59, 30, bolts)})
    THIN_SUPPORT.needs({"maximum pitch": (15 * 6.1, 70)})
    m = (140 - 7.3) / 2 - 0.8 * 11.4
    pried = 60 / prying(4 * m + 1.25 * 31.5 + 210, 11, 300, m, 31.5, bolts)
    THIN_FLANGE.has({"support bolt shear with tension": sheared + pried**2})
    STOUT_END.has({"bolt shear with tension": sheared + (60 / bolts) ** 2})
    m = (140 - 9.9) / 2 - 0.8 * 16.5
    SHORT_LIP.has(
        {"support bending with prying": 60 / prying(4 * m + 1.25 * 82.5 + 210, 15.4, 300, m, 35, bolts)}
    )


def test_a_seismic_fillet_is_half_the_thinner_part():
    for entry, thinner in zip(DUCTILE, (10, 4.5, 10), strict=True):
        entry.needs({"seismic weld size": (8, thinner / 2)})
