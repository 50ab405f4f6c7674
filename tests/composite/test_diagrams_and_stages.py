"""What is read from a diagram, and the checks of strength and service that follow. See `direct`."""

import math

import pytest
from composite.direct import SPAN, design, points, read, served, slab, steel
from pytest import approx

from steelsieve.kernels.nzs3404.composite import design as designing
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.composite import service, strength

E = 205e3


def diagram(*arguments, **keywords):
    return read(*arguments, **keywords).diagrams[0]


def test_regions_end_where_the_moment_is_zero():
    """M = 20 x (8 - x) - 140, which is 0 at 1 m and 7 m."""
    found = diagram(points(40, ends=(-140, -140)), delta_s=1.01)
    assert found.sagging.tolist() == approx((1000, 7000, 4000, 1.01 * 180e6))
    assert found.hogging_before.tolist() == approx((0, 1000, 0, 1.01 * 140e6))
    assert found.hogging_after.tolist() == approx((7000, 8000, 8000, 1.01 * 140e6))
    between = diagram(points(40, ends=(-75, -75)))  # 0 at 0.5 m and 7.5 m, which are not stations
    assert (between.sagging.start, between.sagging.end) == approx((500, 7500)) and not between.several_spans


@pytest.mark.parametrize("side", ["V_before", "V_after"])
def test_the_greatest_shears_may_be_on_either_side_of_a_point(side):
    along = points(1)
    along[side][3] = (-9e4, -5e3)
    found = diagram(along)
    assert (found.V, found.x_shear, found.Vx) == (9e4, 3000, 5e3)


@pytest.mark.parametrize(
    ("along", "flag", "raised"),
    [
        # Against 80 kN of uniform load.
        (points(10, [(3, 7.9)]), "uniform", True),
        (points(10, [(3, 8.1)]), "uniform", False),
        (points(10, [(3, 15.9)]), "single_load", False),
        (points(10, [(3, 16.1)]), "single_load", True),
        (points(10, [(2, 50), (5, 85.9)]), "single_load", False),  # 35.9 against 0.2 of the other 180
        (points(10, [(2, 86.1), (5, 50)]), "single_load", True),
        (points(10, [(3, -8.8)]), "several_spans", False),  # against a tenth of 88.8
        (points(10, [(3, -9)]), "several_spans", True),
        (points(0, [(2, 50), (3, -12), (5, 50)]), "several_spans", True),
        (points(-10, [(2, 12), (3, -12)]), "several_spans", True),
        (points(0, [(3, -12)]), "several_spans", False),
        (points(-10, ends=(30, 20)), "several_spans", True),  # it sags in two places
        (points(-10, ends=(20, 30)), "several_spans", True),
    ],
)
def test_the_kind_of_load(along, flag, raised):
    assert diagram(along.copy())[flag] == raised


@pytest.mark.parametrize(
    ("along", "props", "moment"),
    [
        (points(9), 2, 9 * (8 / 3) ** 2 / 8),
        (points(9)[[0, -1]], 2, 9 * (8 / 3) ** 2 / 8),  # no station is near the peak
        (points(0, [(1, 40)]), 1, 40 * 1 * 3 / 4),
        (points(0, [(7, 40)]), 1, 40 * 1 * 3 / 4),
        (points(1, ends=(-50, 0)), 1, 50),
        (points(1, ends=(0, -50)), 1, 50),
    ],
)
def test_the_moment_between_props(along, props, moment):
    assert diagram(along, c.CONSTRUCTION, slab(props=props)).between_props == approx(1e6 * moment)


def test_load_on_part_of_the_span_is_not_uniform():
    along = points(10)
    along["w"][:4] = 0
    assert not diagram(along).uniform


def test_the_length_that_buckles_on_props():
    found = [strength.propped_length(slab(props=3, unheld_length=each)) for each in (500, 4000)]
    assert found == [2 * 500 + 2000, SPAN]


@pytest.mark.parametrize(("largest", "down", "up"), [(1, 1, 0), (1.99, 1, 0), (2.01, 1, 1)])
def test_a_deflection_counts_both_ways_unless_half_of_it_is_at_midspan(largest, down, up):
    size = largest * 5 * 10 * SPAN**4 / 384
    sagging, hogging = (diagram(points(w), c.SERVICE, down=size) for w in (10, -10))
    assert (sagging.down, sagging.up) == (hogging.up, hogging.down) == (down * size, up * size)


def test_the_swing_of_a_beam_whose_shape_is_unknown_or_that_bends_sideways():
    for ends in ((-30, -10), (-10, -30)):
        unknown = diagram(points(10, ends=ends), c.MASS, shape_unknown=True)
        assert unknown.swing == approx((60 + 30) * 1e6 * SPAN**2 / 8)
    for share, found in ((0.049, True), (0.051, False)):
        along = points(10)
        along["M"][:, 1] = share * along["M"][:, 0] + 1e3 * along["x"]
        assert math.isfinite(diagram(along, c.MASS).swing) == found


def test_only_whole_rows_within_the_studded_length_count():
    trial = design(first_stud=1000, stud_length=6000, rows=30, per_row=2)
    spans = ((0, 2000), (6000, 8000), (1000, 2189), (1000, 2191), (0, 500))
    assert [strength.studs_between(trial, *each) for each in spans] == [10, 10, 10, 12, 0]
    whole = diagram(points(10)).sagging
    assert [strength.studs_to_zero(trial, whole, x) for x in (3000, 6000)] == [20, 10]


@pytest.mark.parametrize(("bars", "expected"), [(0, (100 + 630, 7800 - 2 * 630)), (1, (100, 7800))])
def test_studs_stop_short_of_a_support_that_hogs_without_bars(bars, expected):
    trial = design()
    designing._begin(slab(hogs_at=1, face=(100, 7900), hogging_bars=bars), steel(), trial)
    assert (trial.first_stud, trial.stud_length) == expected


def test_composite_strength_needs_half_the_connection_and_a_stocky_section():
    def capacity(force, **fields):
        return strength.sagging_capacity(slab(), steel(**fields), design(qr=force), 1).phi_M

    # At 1200 kN the top flange is just all in compression, and the block is 28.2 deep.
    half = 24e5 * 210 - 2 * 6e5 * 5 + 12e5 * (120 - 12e5 / (0.85 * 25 * 2000) / 2)
    assert [capacity(12e5), capacity(11.99e5), capacity(12e5, fy_flange=800)] == approx(
        [0.85 * half, 356.4e6, 356.4e6]
    )
    assert capacity(9e9) == approx(0.85 * 24e5 * (330 - 24e5 / (0.85 * 25 * 2000) / 2))


def test_the_bars_count_only_with_studs_between_the_peak_and_each_zero():
    """241 kN of bars need five studs at 0.75 × 80 kN."""
    beam = slab(hogging_bars=0.402, bar_depth=30)

    def composite(along, rows):
        one = diagram(along)
        return strength.hogging_capacity(beam, steel(), design(rows=rows), one, one.hogging_before).composite

    for along in (
        points(-10),
        points(0, ends=(-50, -40)),
        points(0, ends=(-50, 50)),
        points(0, ends=(-40, -50)),
    ):
        assert [composite(along, rows) for rows in (10, 9)] == [True, False]
    both = diagram(points(40, ends=(-75, -75)))
    assert [strength.hogging_region(both, x).x for x in (100, 7900)] == [0, 8000]
    assert strength.hogging_region(diagram(points(-10)), 5000).x == 4000
    after = diagram(points(0, ends=(50, -50)))
    assert strength.hogging_capacity(beam, steel(), design(rows=10), after, after.hogging_after).composite


def ultimate(along, section=None, trial=None, **keywords):
    trial = design() if trial is None else trial
    strength.check_ultimate(read(along, **keywords), steel() if section is None else section, trial, 0, 1.0)
    return trial


def alpha_s(M, Le):
    P_y = math.pi**2 * E * 1e7 / Le**2
    ratio = M / math.sqrt(P_y * (80e3 * 2e5 + math.pi**2 * E * 4e11 / Le**2))
    return 0.6 * (math.sqrt(ratio**2 + 3) - ratio)


def test_hogging_and_buckling_of_the_bare_steel():
    """Elastic, at the lesser of fy Zx = 300 kN·m and Ms."""
    segment = {"end": 4000, "partial_ends": 1, "kl": 1.4, "kr": 1, "alpha_m": 1.2, "M": 90e6}
    for Msx, M in ((396e6, 300e6), (250e6, 250e6)):
        found = ultimate(points(0, ends=(-90, 0)), steel(Msx=Msx), segments=[segment]).ratio
        share = 1.2 * alpha_s(M, 1.4 * (4000 + 420 / 8))
        assert (found[c.HOGGING], found[c.BUCKLING]) == approx((1e8 / M, 1e8 / M / share))
    near = ultimate(
        points(0, ends=(-90, 0)), steel(Msx=M), segments=[segment | {"alpha_m": 1.2 * 0.99 / share}]
    )
    assert near.ratio[c.BUCKLING] == approx(1e8 / M / 0.99)


@pytest.mark.parametrize("side", ["V_before", "V_after"])
@pytest.mark.parametrize(("M", "shear", "factor"), [(-270, 0.61, 0.6), (-0.76 * 270, 0.9, 0.984)])
def test_shear_with_hogging(side, M, shear, factor):
    along = points(0, ends=(M, 0))
    along[side][0] = (shear * 0.9 * 7e5, 0)
    assert ultimate(along).ratio[c.SHEAR_MOMENT] == approx(shear / factor)


@pytest.mark.parametrize("flipped", [False, True])
def test_no_stud_helps_the_sagging_at_a_support(flipped):
    for end, rule in ((356, 0), (357, c.STUDS_TO_LOAD)):
        along = points(30, ends=(0, end) if flipped else (end, 0))
        assert ultimate(along, trial=design(rows=200)).rule == rule


def test_studs_to_a_load_just_past_the_steels_capacity():
    """15 studs give half the connection. Both loads are at the peak, so each needs all 15 beyond it."""
    along = points(0, [(2, 180), (6, 180)])
    along["M"][4, 0] += 1
    assert [ultimate(along, trial=design(rows=rows)).rule for rows in (60, 59)] == [0, c.STUDS_TO_LOAD]


def test_nan_fails():
    trial = design()
    for ratio in (0.5, math.nan, 0.7):
        strength.note(trial, c.SHEAR, ratio, 0, 0.0)
    assert trial.ratio[c.SHEAR] == math.inf


def stage(down=0.0, up=0.0, sagging=0.0, hogging=(0.0, 0.0)):
    """Deflections are in mm of the bare steel, and moments in kN·m."""
    moments = zip(("sagging", "hogging_before", "hogging_after"), (sagging, *hogging), strict=True)
    return {"down": down * E * 2e8, "up": up * E * 2e8} | {name: (0, 0, 0, 1e6 * M) for name, M in moments}


def in_service(*stages, camber=0.0, **fields):
    """Ie is 3.55 Is, or 2.4 Is if it hogs. The limits are 1 mm, so ratios are deflections."""
    trial = design(Itc=8e8, Zt=15e5, connection=1, shrinkage=2)
    loaded = served(*stages, **{"deflection_limit": SPAN, "added_limit": SPAN} | fields)
    service.check_service(loaded, steel(), trial, camber, 1.0)
    return trial


@pytest.mark.parametrize(
    ("wet", "later", "props", "gain"),
    [((0, 0), (0, 0), 0, 3.55), ((0, 0), (5, 0), 0, 2.4), ((0, 0), (0, 5), 0, 2.4), ((5, 0), (0, 0), 1, 2.4)],
)
def test_a_span_that_hogs_after_hardening_is_softer(wet, later, props, gain):
    stages = (c.WET, stage(10, 0, 50, wet)), (c.SERVICE, stage(20, 0, 50, later))
    found = in_service(*stages, props=props).ratio
    assert found[c.DEFLECTION] == approx((11.5 / gain if props else 10) + 23 / gain + 2)


def test_uplift_meets_the_bare_steel_and_adds_to_precamber():
    found = in_service((c.WET, stage(10)), (c.SERVICE, stage(up=30)), camber=5).ratio
    assert (found[c.DEFLECTION], found[c.ADDED_DEFLECTION]) == approx((25, 30))
    assert in_service((c.WET, stage(10)), (c.SERVICE, stage(71)), camber=15).ratio[c.DEFLECTION] == approx(25)


@pytest.mark.parametrize(
    ("wet", "allowed", "fields", "camber"),
    [
        (50, 51, {}, 20),
        (50, 21, {}, 35),
        (50, 1, {}, 40),
        (50, 1, {"most_camber": 29}, 25),
        (24.9, 1, {}, 0),
        (25, 1, {}, 20),
        (50, 53, {}, 0),
        (50, 1, {"props": 1}, 0),
    ],
)
def test_precamber_is_within_its_range(wet, allowed, fields, camber):
    stages = (c.WET, stage(wet)), (c.SERVICE, stage()), (c.IMPOSED_ALONE, stage())
    assert in_service(*stages, camber=math.nan, deflection_limit=SPAN / allowed, **fields).camber == camber


@pytest.mark.parametrize("props", [0, 1])
def test_stress_over_a_support(props):
    """2000 mm² of bars, 300 above the steel's centre, raise the axis by 60."""
    stages = (c.WET, stage(hogging=(40, 0))), (c.SERVICE, stage(hogging=(0, 100)))
    found = in_service(*stages, props=props, hogging_bars=2000 / 1200, bar_depth=30).ratio
    cracked = 2e8 + 8000 * 60**2 + 2000 * 240**2
    assert found[c.STEEL_STRESS] == approx((40 + 100e6 * 150 / cracked) / 270)
    assert found[c.BAR_STRESS] == approx((100 + 40 * props) * 1e6 * 240 / cracked / 300)


def test_the_connection_is_that_of_the_greatest_moment_and_props_leave_the_shear():
    along = points(0, [(2, 100)])
    trial = design(Itc=8e8, Zt=15e5)
    for rows, connection in ((40, 10 * 80 / 2400), (400, 1)):
        designing._serves(read(along), steel(), trial, rows, (0.0, 1.0))
        assert trial.connection == approx(connection)
    designing._serves(read(along, c.CONSTRUCTION, slab(props=2)), steel(), trial, 40, (0.0, 1.0))
    assert trial.ratio[c.SHEAR] == approx(75 / 630)
    # The length is 8000 / 3, with both ends P and load on top. The load is a quarter of it from a prop.
    assert trial.ratio[c.PROPPED] == approx(50 / 356.4 / alpha_s(396e6, 1.4 * (8000 / 3 + 2 * 420 / 8)))


def test_a_lighter_combination_does_not_set_the_connection():
    loaded, trial = read(points(0, [(2, 100)])), design(Itc=8e8, Zt=15e5)
    both = loaded.diagrams.repeat(2)
    both[1].sagging.x, both[1].sagging.M = 4000, 1e6
    designing._serves(loaded._replace(diagrams=both), steel(), trial, 40, (0.0, 1.0))
    assert trial.connection == approx(10 * 80 / 2400)


def designed(**fields):
    """Under a load that the steel carries alone."""
    trial = design()
    designing.design_beam(read(points(10), beam=slab(**fields)), steel(), trial, True, 1.0)
    return trial


def test_the_fewest_studs_are_ties_and_are_within_eight_slab_depths():
    assert [designed(slab=each).rows for each in (120, 70)] == [math.ceil(8000 / 600), math.ceil(8000 / 560)]


def test_the_bars_needed_are_the_greater_of_two_kinds():
    """At 125, the studs give 640 N/mm."""
    assert designed(given_studs=64).bars_needed == approx((640 - 2.76 * 0.6 * 230) / (0.72 * 500 * 2))
    edge = designed(given_studs=20, edge=True, overhang=100, transverse_bars=0.05)
    needed = 0.43 * 400 / 400 * 80 / 356.4
    assert (edge.bars_needed, edge.ratio[c.CRACK_BARS]) == approx((needed, needed / 0.05))


def test_a_given_stud_capacity_replaces_the_equation():
    beams = [slab(given_capacity=each, stud_diameter=19, stud_fu=415, Ec=23_500) for each in (5e4, 0)]
    assert [designing.stud_capacity(each) for each in beams] == approx([5e4, 70.5e3], abs=50)
