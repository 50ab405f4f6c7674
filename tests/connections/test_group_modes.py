# ruff: noqa: C408
"""Each check and rule of bolt and weld groups, by arithmetic."""

from math import hypot, pi, sqrt

from connections.arithmetic import M20_SHEAR, bearing, beside_weld, block, fillet, tear_out
from connections.support import M20, Schedule
from pytest import approx

add = Schedule(minimum_for="none", shear_kn=100).add
BOLTS = M20 | dict(type="bolt-group", rows=3, columns=2, gauge_mm=90, plate_mm=10)
PLIES = add(BOLTS, lateral_shear_kn=60, beam="410UB53.7", support="200UB18.2")
TURNED = add(
    BOLTS, eccentricity_mm=100, torsion_knm=-5, bolt="M30", edge_mm=50, pitch_mm=80, sheet_width_mm=150
)
LONG_ROW = add(BOLTS, rows=1, columns=6, lateral_shear_kn=100, shear_kn=0, bolt="M12", plate_mm=2.5)
ON_A_FLAT = add(BOLTS, beam="100x10 flat", rows=1, plate_mm=160)
TWO_MOMENTS = add(BOLTS, moment_knm=7, minor_moment_knm=9, tension_kn=-50, bolt="M16")


def test_every_ply_of_a_bolt_group():
    down, out = 100 / block(10, 260, 410, 175, 120, 68 + 24), 60 / block(10, 260, 410, 250, 184, 48)
    PLIES.has(
        {
            "support tear-out": 100 / 6 / tear_out(34, 4.5, 440),
            "beam web bearing": hypot(100, 60) / 6 / bearing(7.6, 440),
            "beam web block shear from tension": 60 / block(7.6, 320, 440, 250, 184, 96),
            "plate block shear": down,
            "plate block shear both ways": hypot(down, max(out, 60 / block(10, 260, 410, 125, 92, 120))),
        }
    )
    PLIES.needs({"maximum pitch": (15 * 4.5, 70), "maximum edge distance": (12 * 4.5, 35)})
    ON_A_FLAT.needs(
        {
            "beam room in the depth": (100, 70),
            "plate thickness within its grade": (0, 1),
            "maximum gauge": (150, 90),
        }
    )


def test_a_torsion_adds_to_the_shears_whatever_its_sign():
    polar = 4 * 80**2 + 6 * 45**2
    force = hypot(100 / 6 + 15_000 * 45 / polar, 15_000 * 80 / polar)
    TURNED.has(
        {
            "bolt shear": force / (0.8 * 0.62 * 0.83 * 519),
            "plate block shear": 100 / block(10, 260, 410, 210, 127.5, 57 + 33.5, 0.5),  # holes of 33
        }
    )
    assert "the torsion is taken to add" in TURNED.result()["notes"]


def test_a_plate_is_as_wide_as_its_bolts_need():
    TURNED.needs({"plate room in the width": (150, 190)})


def test_a_long_row_of_small_bolts():
    LONG_ROW.has({"bolt shear": 100 / 6 / (0.8 * 0.62 * 0.8 * 76.2 * (1.075 - 450 / 4000))})
    LONG_ROW.needs({"plate thickness within NZS 3404": (2.5, 3)})


def test_both_moments_pull_a_bolt_and_compression_gives_no_relief():
    TWO_MOMENTS.has({"bolt tension": (7000 / 280 + 9000 / 270) / (0.8 * 0.83 * 157)})


SEISMIC = add(BOLTS, category=3, overstrength=1, beam="410UB53.7", edge_mm=45)


def test_only_a_loaded_edge_needs_two_diameters():
    SEISMIC.needs({"plate seismic edge distance": (44, 40), "beam web seismic edge distance": (44, 30)})
    SEISMIC.has({"bolt shear": 100 / 6 / M20_SHEAR})


WELD = dict(type="weld-group", weld_length_mm=200, weld_mm=6)
TEE = add(WELD, plate_mm=12, tension_kn=60, beam="410UB53.7", support="200UB18.2", lateral_shear_kn=20)
LONG_LAP = add(WELD, weld_shape="channel", weld_width_mm=2000, plate_mm=8, shear_kn=0, lateral_shear_kn=420)
WIDE_BOX = add(
    WELD, weld_shape="box", weld_width_mm=20, plate_mm=20, beam="100x100x2.5SHS", weld_length_mm=100
)
ON_THIN_WALL = add(WELD, support="100x100x2.5SHS", weld_length_mm=2000)
NARROW_VEE = add(WELD, weld_type="incomplete-butt", plate_mm=16, weld_shape="parallel", fuw_mpa=620)
STRONG, FAIRLY_STRONG = (add(WELD, fuw_mpa=fuw, plate_mm=12) for fuw in (760, 520))
ON_MILD_TUBE = add(WELD, fuw_mpa=500, support="114.3x4.5CHS")
WEAK_BUTT = add(
    WELD, weld_type="butt", plate_mm=6, weld_category="GP", tension_kn=60, beam="410UB53.7", fuw_mpa=410
)
PLUGS = add(
    WELD,
    weld_type="plug",
    fastener_mm=22,
    rows=2,
    columns=2,
    pitch_mm=60,
    gauge_mm=70,
    plate_mm=6,
    fuw_mpa=620,
)
ONE_LINE = add(
    dict(type="weld-group", weld_type="plug", fastener_mm=22, rows=1, columns=2, gauge_mm=50, plate_mm=6)
)


def test_a_pull_on_welds_reaches_every_part():
    along = hypot(100, 20) / 400
    TEE.has_only(
        {
            "weld": hypot(along, 60 / 400) / fillet(6),
            "plate yield beside the weld": beside_weld(60 / 200, 2 * along, 12, 260),
            "beam web yield beside the weld": beside_weld(60 / 400, along, 7.6, 320),
            "support yield beside the weld": beside_weld(0, hypot(along, 60 / 400), 4.5, 320),
        }
    )
    TEE.needs(
        {
            "minimum weld size": (6, 4.5),
            "minimum weld length": (200, 24),
            "beam room in the depth": (402.6, 200),
        }
    )


def test_a_lap_has_its_length_factor_and_its_greatest_fillet():
    assert LONG_LAP.ratios()["weld"] / LONG_LAP.ratios()["plate yield beside the weld"] == approx(
        0.54 * 8 * 0.28 / (fillet(6) * (1.1 - 0.06 * 2))
    )
    LONG_LAP.needs(
        {"maximum weld size": (7, 6), "minimum weld size": (6, 4), "minimum weld length": (200, 24)}
    )
    WIDE_BOX.needs({"minimum weld length": (20, 24)})


def test_fillets_on_a_thin_rhs_have_a_lower_factor():
    WIDE_BOX.has({"weld": 100 / 240 / fillet(6, phi=0.7)})
    ON_THIN_WALL.has({"weld": 100 / 4000 / (fillet(6, phi=0.7) * (1.1 - 0.06 * 2))})


def test_strong_weld_metal_is_limited_by_its_parent():
    """C9.7.3.10: a fillet's leg is √2 throats. Other welds fuse over no more than their throat."""
    STRONG.has({"weld": 100 / 400 / fillet(6, fuw=sqrt(2) * 410)})
    FAIRLY_STRONG.has({"weld": 100 / 400 / fillet(6, fuw=520)})
    ON_MILD_TUBE.has({"weld": 100 / 400 / fillet(6, fuw=480)})
    NARROW_VEE.has({"weld": 100 / 400 / (0.8 * 0.6 * 0.48 * 3)})
    PLUGS.has({"plug weld": 25 / (0.8 * 0.6 * 0.48 * pi * 11**2)})


def test_butt_and_plug_welds():
    WEAK_BUTT.has({"butt weld": hypot(60, 100 / 0.6) / (0.6 * 1200 * 0.28)})
    assert "consumable must test as strong" in WEAK_BUTT.result()["notes"]
    NARROW_VEE.needs({"maximum weld size": (8, 6)})
    PLUGS.has({"plate yield beside the weld": beside_weld(0, 25 / (22 * pi), 6, 280)})
    PLUGS.needs({"minimum pitch": (60, 55), "minimum gauge": (70, 55)})
    ONE_LINE.needs({"minimum gauge": (50, 55)})


SIDEWAYS = add(BOLTS, category=3, overstrength=1, beam="410UB53.7", edge_mm=45, lateral_shear_kn=10)
THIN_PLATE = add(BOLTS, support="310UC158", plate_mm=6)
ONE_SIDE = add(WELD, weld_shape="line", plate_mm=6)


def test_a_sideways_force_loads_the_side_and_a_lone_fillet_its_plates_edge():
    SIDEWAYS.needs({"beam web seismic edge distance": (44, 40)})
    THIN_PLATE.needs({"maximum pitch": (90, 70)})
    ONE_SIDE.needs({"maximum weld size": (5, 6)})
