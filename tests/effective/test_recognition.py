"""What counts as a rib, a compound stiffener or a web. With t = 1 and ri = 0, a square bend takes 0.5."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from effective.sections import DOWN, RIGHT, UP, modulus, packed, row
from finite_strip.folded import walk

from steelsieve.kernels.asnzs4600.effective import elements, flats, reserve, section, summary
from steelsieve.kernels.asnzs4600.effective.elements import FIRST_YIELD, Stresses
from steelsieve.kernels.asnzs4600.effective.plates import (
    FOLD_ANGLE,
    LIP,
    LONG_LIP,
    NONE,
    READABLE,
    SHALLOW_STEP,
)

VEE = [(0, 80), (20, 100), (0, 120)]
both_ways = pytest.mark.parametrize("way", [1, -1])


def divided(points, way=1, t=1.0):
    return packed(row(points[::way], t))


def channel(web, bottom=60, top=60):
    return [(bottom, 0), (0, 0), *web, (0, 200), (top, 200)]


def resumed(offset, degrees):
    end = offset + 80 * math.tan(math.radians(degrees))
    return [(60, 0), (0, 0), *VEE[:2], (offset, 120), (end, 200), (60, 200)]


def flats_in_ribs(points, way=1):
    return divided(points, way)[1]["rib"].sum()


@both_ways
def test_a_rib_is_at_most_two_thirds_as_deep_as_a_plate_beside_its_element(way):
    assert flats_in_ribs(channel(VEE, 30.5, 10), way) == 2
    assert flats_in_ribs(channel(VEE, 29.5, 29.5), way) == 0
    for beside, count in ((30.5, 2), (29.5, 0)):  # at a free edge, far from the centroid
        points = [(0, 0), *VEE, (0, 200), (beside, 200), (beside, 300), (330, 300)]
        assert flats_in_ribs(points, way) == count


def test_a_rib_has_two_to_four_flats():
    assert flats_in_ribs(channel([(0, 80), (8, 85), (12, 100), (8, 115), (0, 120)])) == 4
    assert flats_in_ribs(channel([(0, 80), (8, 82), (14, 92), (14, 108), (8, 118), (0, 120)])) == 0
    assert flats_in_ribs([(60, 0), (0, 0), (0, 80), (0.45, 80.45), (0.45, 200), (60, 200)]) == 0


@pytest.mark.parametrize("side", [1, -1])
def test_a_rib_returns_to_within_half_a_thickness_and_a_degree(side):
    cases = ((0.49, 0), (0.51, 0), (0, 0.9), (0, 1.1))
    assert [flats_in_ribs(resumed(side * offset, side * angle)) for offset, angle in cases] == [2, 0, 2, 0]


def test_a_rib_returns_ahead_of_where_it_left():
    """A dovetail does. The lips of a rack section are in line too, but the second is behind the first."""
    assert flats_in_ribs(channel([(0, 100), (10, 90), (10, 110), (0, 101)])) == 3
    assert flats_in_ribs([(60, 10), (20, 10), (20, 0), (0, 0), (0, 40), (20, 40), (20, 30), (60, 30)]) == 0


def test_a_narrow_lip_lowers_a_ribbed_flanges_k_and_a_wide_one_does_not_raise_it():
    """R = (11 - 99/d1)/5 by 2.6.1(4), and at most 1 by 2.7: 0.55, 1.21 and 1.54."""
    rest = [(100, 0), (53, 0), (50, 3), (47, 0), (0, 0), (0, 200), (100, 200), (100, 180)]
    narrow, wide, wider = (divided([(100, d1 + 0.5), *rest])[1][1].ribbed_k for d1 in (12, 20, 30))
    assert (narrow, wider) == pytest.approx((0.55 * wide, wide))


@pytest.mark.parametrize(("corner", "reading"), [(49, FOLD_ANGLE), (51, READABLE)])
def test_kinks_must_leave_a_corner_of_40_degrees_between_chords(corner, reading):
    points = walk([60, 50, 50, 50, 50, 60], [90, -10, corner, -10, 90], 1)
    assert divided(points)[0].unreadable == reading


@both_ways
@pytest.mark.parametrize(("d", "reading"), [(25, SHALLOW_STEP), (27, READABLE)])
def test_a_step_is_rated_at_its_gentler_bend(way, d, reading):
    """(b/t)/S = 157.4/1.5/26.98 = 3.89, so Ia = 1.5⁴(128 × 3.89 - 285) = 1078 = 1.5 d³ sin²45°/12 at 25.8."""
    points = walk([40, 80, d, 80, 40], [90, 90, -45, 90], 1)
    assert divided(points, way, 1.5)[0].unreadable == reading


@pytest.mark.parametrize(
    ("legs", "carried"),
    [  # a return, a lip, the flange, and the rest
        ([10, 30, 31, 200, 60, 20, 10], True),
        ([10, 30, 29, 200, 60, 20, 10], False),
        ([40, 10, 41, 200, 60, 20, 10], True),
        ([40, 10, 40, 200, 60, 20, 10], False),
        ([10, 20, 69.7, 40, 30, 20, 10], True),
        ([10, 20, 69.9, 40, 30, 20, 10], False),  # 100 - 30, less 0.21 for one more bend
    ],
)
def test_a_compound_stiffeners_flange_is_wider_than_its_parts_and_short_of_the_middle(legs, carried):
    plates = divided(walk(legs, [-90, 90, 90, 90, 90, -90], 3))[1]
    assert plates[0].carrier == (2 if carried else NONE)


@both_ways
@pytest.mark.parametrize("rest", [[100], [100, 60], [100, 60, 7]])
def test_a_weak_compound_stiffener_is_one_however_few_plates_follow(way, rest):
    """2.4: the flange's k is under 4, as Is is about 50 and Ia = 115 × 59/26.98 + 5 = 256."""
    shape, plates = divided(walk([3, 7, 60, *rest], [90] * (2 + len(rest)), 3), way)
    flange = 2 if way > 0 else len(rest)
    working = elements.plate_loss(shape, plates, flange, elements.uniform(450, 0)).working
    assert (shape.unreadable, working.case) == (READABLE, elements.EDGE)
    assert working.ratio == pytest.approx(plates[flange].Is / 256.4, rel=1e-3)


@pytest.mark.parametrize(("rest", "reading"), [([100, 60], LONG_LIP), ([100, 60, 7], READABLE)])
def test_a_long_return_is_part_of_a_stiffener_only_among_six_plates_or_more(rest, reading):
    assert divided(walk([7, 7, 60, *rest], [90] * (2 + len(rest)), 3))[0].unreadable == reading


@pytest.mark.parametrize(("turn", "web_like"), [(90, False), (-90, True)])
def test_a_compound_stiffener_that_turns_outward_is_as_much_a_flange(turn, web_like):
    plates = divided(walk([10, 20, 60, 200, 60, 20, 10], [turn, turn, 90, 90, 90, 90], 3))[1]
    assert (plates[0].carrier, plates[2].web_like) == (2, web_like)


@pytest.mark.parametrize(("b", "is_lip"), [(60, True), (60.1, False)])
def test_an_adequate_lip_on_a_plate_over_60t_is_the_flange_of_a_channel(b, is_lip):
    assert (divided(walk([20, b + 1, 50], [90, 90], 1))[1][0].kind == LIP) == is_lip


@pytest.mark.parametrize(("other", "is_lip"), [(19.9, False), (20.1, True)])
def test_a_plate_half_as_wide_as_the_one_opposite_is_a_flange_and_no_lip(other, is_lip):
    assert (divided(walk([10.5, 41, other + 0.5], [90, 90], 1))[1][0].kind == LIP) == is_lip


@pytest.mark.parametrize(("b", "web_like"), [(49.9, False), (50.1, True)])
def test_of_four_plates_the_web_is_a_quarter_wider_than_its_neighbour(b, web_like):
    assert divided(walk([30, b + 1, 41, 15], [90, 90, 90], 1))[1][1].web_like == web_like


RIBBED_FLANGE = [(100, 20), (100, 0), (53, 0), (50, 3), (47, 0), (0, 0), (0, 200), (50, 200), (50, 185)]


@both_ways
@pytest.mark.parametrize(
    ("points", "greatest"),
    [
        (channel([], 60, 30), {"unstiffened_width": 59.5, "flange_flat": 59.5, "lag_width": 59.5}),
        ([*channel(VEE, -40), (60, 100), (80, 100)], {"stiffened_width": 199, "ribs": 1}),
        (RIBBED_FLANGE, {"lipped_width": 99, "lipped_ribs": 1, "lip_ratio": (14.5 + 1) / (49 + 2)}),
        (walk([10, 25, 80, 200, 60, 25, 10], [90] * 6, 3), {"firm_width": 79}),
    ],
)
def test_a_limit_is_held_against_the_worst_element(way, points, greatest):
    found = np.zeros(1, summary.SUMMARY)[0]
    summary._survey(*divided(points, way), found)
    assert {name: found[name] for name in greatest} == pytest.approx(greatest)


def shear_plates(points, way=1):
    found = np.zeros(1, summary.SHEAR_PLATES)[0]
    summary._shear_plates(*divided(points, way), *UP, found)
    return found


@both_ways
def test_unequal_webs_take_the_worst_of_each(way):
    """The sloping web is 100 long, and its bends of 53.13° take 0.25 each."""
    found = shear_plates([(-20, 0), (0, 0), (0, 80), (40, 80), (100, 0), (120, 0)], way)
    assert found.tolist() == pytest.approx((79, 2, 0.8, 5.34 * 79 / 99.5, 99.5))


@both_ways
@pytest.mark.parametrize(("slope", "webs", "least"), [(0.51, 2, 0.51), (0.49, 1, 1)])
def test_a_web_is_over_half_as_steep_as_the_steepest(way, slope, webs, least):
    found = shear_plates([(-40, 0), (0, 0), (0, 80), (80 * math.sqrt(slope**-2 - 1), 0)], way)
    assert (found.webs, found.web_slope) == pytest.approx((webs, least))


@both_ways
@pytest.mark.parametrize(("h", "kv"), [(9.9, 0.5 * 18.8 / 39.6), (10.1, 5.34)])
def test_a_plate_within_a_tenth_of_the_depth_of_the_centroid_can_buckle_but_adds_nothing(way, h, kv):
    found = shear_plates([(-40, -50), (-40, -h), (0, -h), (0, h), (40, h), (40, 50)], way)
    assert (found.d1, found.webs, found.kv) == pytest.approx((2 * h - 1, 1, kv))


def test_a_kinked_web_slopes_as_its_flats_do():
    """Its end bends of 106.7° take 0.67 each."""
    found = shear_plates(channel([(30, 100)]))
    assert found.web_slope == pytest.approx(200 / (2 * math.hypot(30, 100) - 1.34), rel=1e-3)


def box(crown=20, depth=40, splay=0.0, brim=10):
    run = depth * math.tan(math.radians(splay))
    return [(-brim - run, 0), (-run, 0), (0, depth), (crown, depth), (crown, 0), (crown + brim, 0)]


@both_ways
@pytest.mark.parametrize(
    ("points", "compressed", "Cy"),
    [  # at 450 MPa, λ1 = 23.40 and λ2 = 26.98
        (box(), 23.3, 3),
        (box(), 23.5, 0),
        (box(splay=29), 10, 3),
        (box(splay=31), 10, 0),
        (box(crown=26.19), 10, 2.0),
        (box(crown=29), 10, 1),
        ([(20, 0), (0, 0), (0, 40), (20, 40)], 10, 1),
        ([(20, 5), (20, 0), (0, 0), (0, 40), (20, 40), (20, 35)], 10, 1),
        ([*box()[:3], (8, 40), (10, 39.1), (12, 40), *box()[3:]], 10, 1),
        ([(20, 0), (0, 0), (0, 40), (20, 40)], 23.5, 0),
        ([(20, 5), (20, 0), (0, 0), (0, 40), (20, 40), (20, 35)], 23.5, 0),
        ([*box(splay=31)[:3], (8, 40), (10, 39.1), (12, 40), *box()[3:]], 10, 0),
        ([*box()[:2], (0, 25), (2, 28), (0, 31), *box()[2:]], 20, 0),
        # A plate at 45° is a web if it crosses the neutral axis, or the centroid, which is about 20 up.
        ([*box()[:2], (0, 30), (10, 40), *box()[3:]], 5, 0),
        ([*box()[:2], (0, 30), (10, 40), *box()[3:]], 15, 3),
        ([(-38, 0), (-28, 0), (0, 28), *box()[2:]], 5, 0),
        ([(-20, 0), (-10, 0), (0, 10), *box()[2:]], 5, 3),
        # The lip's tip is in tension, so only its flange holds Cy to 1.
        ([(-20, 12), (-20, 0), (0, 0), (0, 20), (20, 20), (20, 8)], 5, 1),
    ],
)
def test_the_strain_that_inelastic_reserve_allows(way, points, compressed, Cy):
    """3.3.2.3(c), (e) and (i) to (iii). `compressed` is the depth of flat web above the neutral axis."""
    shape, plates = divided(points, way)
    top = plates["to_y"].max()
    axis, slope = top - 0.5 - compressed, 450 / (compressed + 1)
    at = Stresses(*UP, -slope * axis, slope, 0.0, 450 / top, FIRST_YIELD, 0.0)
    assert reserve._resultants(shape, plates, at, 3.0)[2] == pytest.approx(Cy, abs=0.005)


def test_a_compact_hat_is_strained_to_three_times_yield():
    """Its brims match its crown, so the faces are 21 from the axis and the webs are elastic within 7."""
    flanges, webs, bends = 36 * 20, 2 * (19**2 - 7**2 / 3), 2 * math.pi * (19 + 2 / math.pi)
    Ms = reserve.reserve_moment(*packed(row(box(), 2, 0, 300)), *UP)
    assert Ms == pytest.approx(2 * 300 * (flanges + webs + bends), rel=1e-4)


@pytest.mark.parametrize(
    ("allowed", "at_no_strain", "gain"),
    [
        ((3, 3), 1, 1.15),
        ((2, 3), 1, 1.1),
        ((3, 2), 1, 1.1),
        ((1, 3), 1, 1.05),
        ((0, 3), 1.1, 1),
        ((3, 0), 1.1, 1),
        ((3, 3), 0.8, 1),
    ],
)
def test_a_pair_is_strained_as_far_as_both_sheets_allow(monkeypatch, allowed, at_no_strain, gain):
    """Two made-up sheets, 2 thick, whose moment rises by 5% of Ze fy for each unit of Cy."""

    def resultants(shape, plates, at, Cy):
        return 0.0, 250 * (at_no_strain + 0.05 * Cy), allowed[int(at.nx < 0)]

    monkeypatch.setattr(reserve, "_resultants", resultants)
    monkeypatch.setattr(reserve, "effective_modulus", lambda *_: SimpleNamespace(Ze=1000))
    pair = packed(row(channel([]), 2, 0, 300, sheets=2.0))
    assert reserve.reserve_moment(*pair, *RIGHT) == pytest.approx(gain * 1000 * 300)


def test_reserve_adds_at_most_a_quarter():
    """Narrow brims yield early, and the plastic moment is far above that."""
    hat = row(box(crown=40, brim=4), 2, 0, 300)
    assert reserve.reserve_moment(*packed(hat), *UP) == pytest.approx(1.25 * 300 * modulus(hat).Ze)


@pytest.mark.parametrize(
    ("start", "end", "resultants"), [(0, 1, (-1, -0.5)), (3, 10, (0.75 + 4, 4.5 + 32)), (7, 10, (3, 25.5))]
)
def test_part_of_a_yielding_flat(start, end, resultants):
    """Stress over fy is y/2 - 2 from y = 2 to 6, and -1 or 1 beyond. These are its integral and moment."""
    flat, at = SimpleNamespace(x=0, y=0, ux=0, uy=1), SimpleNamespace(nx=0, ny=1)
    assert reserve._yielding(flat, at, (-2, 0.5), start, end) == pytest.approx(resultants)


@both_ways
@pytest.mark.parametrize(("toward", "sign"), [(UP, 1), (DOWN, -1)])
def test_the_extreme_fibres_of_an_angle_on_its_toes(way, toward, sign):
    """The heel's outer face has a radius of 1 about a centre √½ below the vertex. A toe is cut square."""
    shape, plates = divided([(-30, 0), (0, 30), (30, 0)], way)
    heel = plates["to_y"].max() - math.sqrt(0.5) + 1
    toe = plates["to_y"].max() - 30 - math.sqrt(0.5) / 2
    assert flats.reach(shape, plates, *toward)[:2] == pytest.approx((sign * heel, sign * toe)[::sign])


@pytest.mark.parametrize(("rule", "c"), [(FIRST_YIELD, 30), (elements.AT_COMPRESSION_FIBRE, 10)])
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_an_effective_modulus_is_at_most_the_gross_one(monkeypatch, rule, c, share):
    shape, plates = divided(box())
    monkeypatch.setattr(section, "reach", lambda *_: flats.Reach(10, -30, 10, -30))
    settled = section.EffectiveBending(share * shape.Ix / c, shape.Ix, 0, 450, 10, 0)
    monkeypatch.setattr(section, "_settle", lambda *_: settled)
    assert section._bend(shape, plates, UP, 450, rule).Ze == pytest.approx(min(share, 1) * shape.Ix / c)


@pytest.mark.parametrize(("y", "firm", "is_web"), [(-1, True, True), (1, True, False), (-1, False, False)])
def test_a_plate_with_a_compressed_lip_is_a_web_only_across_the_axis_and_if_firm(y, firm, is_web):
    plate = SimpleNamespace(x=0, y=y, ux=0, uy=1, width=50, firm=firm, element=0, end=1)
    assert elements.acts_as_web(plate, 1, *UP) == is_web


@pytest.mark.parametrize(
    ("solid", "lost"), [((10, 90), (10, 90)), ((45, 55), (30, 70)), ((10, 10), (30, 70))]
)
def test_a_hole_gives_back_nothing_that_the_solid_plate_loses(solid, lost):
    """2.2.2.2.2. The strips beside a slot 40 deep are 30 wide, and stocky at this thickness."""
    shape = SimpleNamespace(t=5, ri=0, E=200_000, hole_depth=40, hole_length=100)
    plate = SimpleNamespace(b=100, f1=300, psi=1, start=solid[0], end=solid[1])
    found = elements._with_hole(shape, plate, False, FIRST_YIELD)
    assert (found.start, found.end) == pytest.approx(lost)


def test_the_tip_of_an_outward_lip_is_a_fibre_that_does_not_move():
    zed = [(-20, -10), (-20, 0), (0, 0), (0, 40), (20, 40), (20, 50)]
    assert flats.reach(*divided(zed), *UP) == pytest.approx((30, -30, 30, -30))


@both_ways
def test_the_longer_of_two_legs_in_tension_yields_first(way):
    """3.3.2.2. The crown is not fully effective, and its face is 30.5 from that leg's tip."""
    found = modulus(row([(0, 0), (0, 30), (120, 30), (120, 10)][::way], 1))
    assert found.shift < 0
    assert found.Ze == pytest.approx(found.Ie / (30.5 - found.c))


@pytest.mark.parametrize(("k", "case"), [(4, elements.RIBS), (3.99, elements.EDGE)])
def test_a_lipped_flanges_ribs_count_only_if_its_k_is_4(monkeypatch, k, case):
    """2.7."""
    monkeypatch.setattr(elements.widths, "edge_stiffened_k", lambda *_: k)
    assert elements.plate_loss(*divided(RIBBED_FLANGE), 1, elements.uniform(450, 0)).working.case == case


@both_ways
def test_a_web_loses_a_strip_near_its_compressed_edge(way):
    """2.2.3.2 at ψ = -1, where k = 24, be1 = be/4 and be2 = be/2. Levels are from the neutral axis."""
    shape, plates = divided(channel([]), way)
    slenderness = 1.052 / math.sqrt(24) * 199 * math.sqrt(450 / 200_000)
    be = 199 * (1 - 0.22 / slenderness) / slenderness
    at = Stresses(*UP, 0.0, 450 / 99.5, 0.0, 450 / 99.5, FIRST_YIELD, 0.0)
    loss, web = elements.plate_loss(shape, plates, 1, at), plates[1]
    levels = sorted(web.y + web.uy * each for each in (loss.start, loss.end))
    assert levels == pytest.approx([be / 2, 99.5 - be / 4], rel=1e-3)
