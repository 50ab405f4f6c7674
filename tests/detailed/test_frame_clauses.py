"""The clauses of torsion, varying depth, reactions, plastic hinges and steel type, called directly."""

from math import e, hypot, nan, pi, radians, sqrt, tan, tanh

import pytest
from detailed.records import Fields, adapted, detail, filled, member, section
from members.twin.clauses import E, G
from pytest import approx

from steelsieve.checks.detailed.steel_type import steel_types
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.case import note
from steelsieve.kernels.nzs3404.detailed.frames import eccentricity, plastic
from steelsieve.kernels.nzs3404.detailed.twist import strength, torque
from steelsieve.kernels.nzs3404.detailed.twist.hooks import is_twisted
from steelsieve.kernels.nzs3404.detailed.varying import buckling, profile
from steelsieve.kernels.nzs3404.detailed.varying.hooks import web_shear
from steelsieve.kernels.nzs3404.section_check import SectionRatios

UB, GIRDER = "310UB40.4", "G1200x8"


def test_a_ratio_that_is_not_a_number_is_never_replaced():
    found = filled(r.FOUND)
    for ratio in (0.5, 0.7, 0.6):
        note(found, 0, ratio, ratio)
    for ratio in (nan, 0.5):
        note(found, 1, ratio, 0.0)
    assert found.ratio[:2] == approx([0.7, nan], nan_ok=True) and found.place[0] == 0.7


def test_what_counts_as_torsion():
    s = section(UB)
    assert [is_twisted(s, detail(torque=k * 0.05 * 0.9 * s.Tu)) for k in (0.99, 1.01)] == [False, True]
    assert [is_twisted(s, detail(minor_load_height=h)) for h in (303, 304)] == [False, True]
    assert [torque.destabilising_torque(1e4, h, 304) for h in (303, 400)] == approx([0, 4e4])
    closed = [strength.is_closed(Fields(form=form)) for form in (r.ANGLE, r.CHS, r.SOLID, r.FLAT, r.ROD)]
    assert closed == [False, True, True, False, True]


def test_the_mean_torque():
    def read(*stations):
        points = [Fields(x=x, torsion=T, torsion_spread=spread) for x, T, spread in stations]
        return torque.read_torque(points, len(points), 100.0, True, 0.0)

    assert read((0, 2, 0), (50, -8, 0), (100, 0, 0)) == approx((8, 50, 3.5 / 8))
    assert read((0, 6, 2), (100, -6, 0)) == approx((8, 0, 1 / 8))
    assert read((20, 8, 0), (100, -8, 0)).steady == approx(0.2)


def test_the_bounds_on_warping_and_twist():
    s = section(UB)
    a = sqrt(E * s.Iw / (G * s.J))
    for steady, reach, twisted in ((0, 3000, 3000 - a * tanh(3000 / a)), (1, 6000, 6000)):
        found = torque.respond(s, torque.Torque(1e6, 0, steady), 6000.0)
        assert found.warping_stress == approx(1e6 * a * tanh(reach / a) * s.omega / s.Iw)
        assert found.twist == approx(1e6 * twisted / (G * s.J))
    assert torque.amplification(0.3, 0.2) == approx(2) and torque.amplification(0.9, 0.9) > 100


def test_the_limits_on_torsional_stresses():
    stocky, lane = section(UB, compact_x=True, compact_y=True, Zy=1.0), Fields(hole_factor=1.0, Msy_toes=1e3)
    assert strength.warping_limit(lane, stocky) == approx(1.25 * stocky.fy)
    assert strength.warping_limit(Fields(hole_factor=1.0, Msy_toes=200.0), stocky) == 200
    assert strength.plastic_gain(lane, section("150PFC", compact_x=True, compact_y=True)) == 1
    Vw = 0.6 * 250 * 1250 * 8
    for flange in ("tf", "tf2"):
        assert strength.web_weight(Fields(Vvy=1e9), section(GIRDER, **{flange: 40.0})) == approx(0.2)
    for Vvy, weight in ((2 * Vw, 8 / 25), (Vw / 2, 16 / 25)):
        assert strength.web_weight(Fields(Vvy=Vvy), section(GIRDER)) == approx(weight)


def test_torsion_with_the_other_actions():
    twist = Fields(uniform=0.1, warping=0.2, turned=0.05)
    for at, ratio in (((0, 0.7, 0, 0.3, 0), 0.35 / 0.76), ((0, 0, 0.7, 0, 0.3), 0.4 / 0.76)):
        assert strength.shear_interaction(SectionRatios(*at), twist, 0.5, False) == approx(ratio)
    at = SectionRatios(0.1, 0.54, 0.72, 0.3, 0.4)
    assert strength.shear_interaction(at, twist, 1.0, True) == approx(0.6 / 0.76)
    assert strength.normal_share(at, twist, True) == approx(0.1 + 0.9 + 0.027 + 0.2)
    assert strength.section_interaction(0.3, 0.4, False) == approx(hypot(0.3, 0.4))
    for axial in (t.MEMBER_COMPRESSION_X, t.MEMBER_COMPRESSION_Y, n.TORSIONAL_BUCKLING, n.ANGLE_STRUT):
        for lateral in (0.0, 0.5):
            found = filled(r.FOUND)
            found.ratio[[axial, t.SECTION_MOMENT_X, t.MEMBER_MOMENT]] = 0.3, 0.4, lateral
            assert strength.member_interaction(found, twist).ratio == approx(0.3 + max(lateral, 0.4) + 0.22)


def shape(**cells):
    """Of a member 1250 deep and 10 m long."""
    return profile.profile_of(detail(**cells), 1250.0, 1e4)


def test_the_depth_along_a_member():
    haunched = shape(mid_depth=650, start_step=1e3, start_taper=3e3, end_depth=850, end_taper=2e3)
    assert haunched == ((0, 1e3, 4e3, 8e3, 1e4, 1e4), (1250, 1250, 650, 650, 850, 850))
    assert profile.depths_between(haunched, 2e3, 9e3)[:3] == approx((650, 1050, 5e6 / 7e3))
    assert profile.depths_between(haunched, 8500, 9e3)[:2] == approx((700, 750))
    assert profile.depths_between(haunched, 2e3, 3e3)[:2] == approx((850, 1050))
    assert profile.depth_beside(haunched, 2500, True) == approx((950, -0.2))
    assert [profile.depth_beside(haunched, 4e3, after)[1] for after in (False, True)] == approx([-0.2, 0])
    assert shape(mid_depth=650).x == (0, 0, 5e3, 5e3, 1e4, 1e4)
    assert shape(mid_depth=650, start_taper=3e3).d[-1] == shape(mid_depth=650, end_taper=3e3).d[0] == 650
    assert profile.least_usable_depth(section(UB)) == approx(4 * 10.2 + 2 * 11.4)


def test_a_taper_over_15_degrees_is_a_step_at_its_lesser_depth():
    reach = 600 / tan(radians(15))
    assert shape(mid_depth=650, start_taper=reach + 9).x[1:3] == (0, reach + 9)
    assert shape(mid_depth=650, start_taper=reach - 9).x[1:3] == (0, 0)
    assert shape(start_depth=650, start_taper=reach - 9).x[1:3] == (reach - 9, reach - 9)


@pytest.mark.parametrize("tw", [8.0, 80.0])
def test_a_section_cut_down(tw):
    def properties(d):
        web = d - 50
        return 25e3 + web * tw, 12500 * (d - 25) + tw * web**2 / 4, (500 * d**3 - (500 - tw) * web**3) / 12

    (A, S, Ix), local = properties(1250), properties(250)
    found = profile.cut_down(section(GIRDER, tw=tw, Ag=A, Sx=S, Ix=Ix), 250.0)
    assert found == approx((*local, max(S / local[1], Ix / 1250 / (local[2] / 250)), 6))
    assert buckling.least_Iy(section(GIRDER, tw=tw, Iy=1e9), 250.0) == approx(1e9 - 1000 * tw**3 / 12)


def test_only_effective_web_is_lost():
    for form, limit in ((r.WELDED_I, 35), (r.ROLLED_I, 45)):
        s = section(GIRDER, form=form)
        assert buckling.least_squash_load(s, 250.0) == approx(s.Ns - (limit * 8 - 200) * 8 * 250)
    s = section(GIRDER, d=250.0)
    assert buckling.least_squash_load(s, 150.0) == approx(s.Ns - 100 * 8 * 250)


def test_the_least_section_loses_its_holes_too():
    s, A = section(GIRDER), 34600 - 600 * 8
    within = member(1e4, le=(2e4, 5e3))
    assert adapted(s, within, end_depth=650).Nt == approx(A * 250)
    lane, left = adapted(s, within, end_depth=650, flange_hole_count=4, bolt_hole_diameter=45), 1 - 9000 / A
    assert (lane.Ns, lane.Nt, lane.Msx[0]) == approx((s.Ns * left, 0.85 * A * left * 410, s.Msx_top * left))
    assert lane.Msy_web == approx(s.Msy_web * 0.64 * (1 - 600 * 8**2 / 4 / s.Sy))
    Ix = (500 * 650**3 - 492 * 600**3) / 12
    assert lane.lambda_n[0] == approx(90 * sqrt(lane.Ns * 2e4**2 / (pi**2 * E * Ix)))


def test_slight_holes_count_in_steel_with_little_hardening():
    s, holes = section(GIRDER, fu=295.0), {"flange_hole_count": 1, "bolt_hole_diameter": 10}
    assert adapted(s, end_depth=650, **holes).Msx[0] == approx(s.Msx_top * (1 - 500 / (34600 - 600 * 8)))
    assert adapted(s, plastic=plastic.HINGES, **holes).rules & n.HINGE_SHAPE


def test_alpha_st():
    s, loss = section(GIRDER), 1.2 * (1 - (0.6 + 0.4 * 650 / 1250))
    for cells, Le, rr in (
        ({"start_depth": 650, "start_step": 2e3}, nan, 0.2),
        ({"start_depth": 650, "start_step": 2e3}, 9e3, 1),
        ({"mid_depth": 650, "start_taper": 4e3}, nan, 0.8),
        ({"start_depth": 650}, nan, 0.5),
    ):
        assert buckling.reduction(s, shape(**cells), 0.0, 1e4, Le).alpha_st == approx(1 - rr * loss)
    ridge = buckling.reduction(s, shape(start_depth=650, start_taper=4e3), 0.0, 1e4, nan)
    warping = pi**2 * E * s.Iw / 1e8
    least = G * (s.J - 600 * 8**3 / 3) + warping * (625 / 1225) ** 2
    assert (ridge.rr, ridge.alpha_st) == approx((0.5, sqrt(least / (G * s.J + warping))))


def test_a_stepped_column_buckles_as_the_closed_form():
    """With a step at midspan, k1 cot(k1 L/2) + k2 cot(k2 L/2) = 0."""
    s, stepped = section(GIRDER), shape(start_depth=650, start_step=5e3)

    def residual(N):
        ks = [sqrt(N / (E * Ix)) for Ix in (s.Ix, (500 * 650**3 - 492 * 600**3) / 12)]
        return sum(k / tan(k * 5e3) for k in ks)

    Nom = pi**2 * E * buckling.buckling_stiffness(s, stepped, 1e4, True) / 1e8
    assert residual(0.999 * Nom) > 0 > residual(1.001 * Nom)
    assert [buckling.is_pinned(member(le=le)) for le in (3029.0, 3031.0)] == [True, False]


def test_a_sloping_flange_never_relieves_the_web():
    assert [web_shear(100.0, M, 0.1, 500.0) for M in (2e5, -2e5)] == approx([100, 140])


def test_where_a_reaction_acts_on_each_shape():
    def faces(name, axis, cap=False):
        return eccentricity.face_distance(section(name), axis, cap)

    xL, yT = section("150PFC").xL, section("230BT37.3").yT
    assert faces("150x90x10UA", 0) == (0, 150)
    assert faces("230BT37.3", 0) == approx((yT, section("230BT37.3").d - yT))
    assert (*faces("150PFC", 1), *faces("150PFC", 1, True)) == approx((6 - xL, xL, xL, 75 - xL))
    assert (*faces(UB, 1), *faces(UB, 1, True), *faces("Twin", 1)) == approx(
        (3.05, 3.05, 82.5, 82.5, 250, 250)
    )
    places = ((0.0, False), (150.0, False), (0.0, True))
    assert [eccentricity.eccentricity(50.0, *each) for each in places] == [150, 200, 50]


def test_the_range_of_a_beam_s_moment():
    for force, factor, expected in ((10, 1, (8, 24)), (10, -1, (-24, -8)), (1, 1, (-2, 6)), (1, -1, (-6, 2))):
        beam = Fields(force=force, spread=2, offset=0.0, cap=True)
        assert eccentricity.beam_moment(beam, factor, eccentricity.Range(1, 2)) == expected


def test_the_product_of_two_ranges():
    for one, other, expected in (
        ((1, 2), (-3, 1), (-6, 2)),
        ((-2, -1), (-3, -1), (1, 6)),
        ((-2, -1), (1, 3), (-6, -1)),
        ((-2, 1), (-1, 3), (-6, 3)),
        ((1, 2), (-3, -1), (-6, -1)),
    ):
        assert eccentricity._product(eccentricity.Range(*one), eccentricity.Range(*other)) == expected


def test_the_limits_of_plastic_design():
    assert [plastic.plastic_amplification(each) for each in (5, 9.9, 10)] == approx(
        [1.125, 0.9 / (1 - 1 / 9.9), 1]
    )
    steels = ((350, 420), (351, 480), (350, 419))
    assert [plastic.ductile(Fields(fy=fy, fu=fu)) for fy, fu in steels] == [True, False, False]
    for slenderness, rules in ((81.9, 0), (82.1, n.HINGE_NOT_COMPACT)):
        assert adapted(section(GIRDER, tw=1200 / slenderness), plastic=plastic.HINGES).rules == rules
    limits = [plastic.web_axial_limit(each) for each in (29.9, 30, 44.9, 45)]
    assert limits == approx([1, 1.91 - 30 / 27.4, 1.91 - 44.9 / 27.4, 0.6 - 45 / 137])
    Ns = 0.25 * pi**2 * E * 1e8 / 4000**2
    limit = sqrt(0.263 * 1.5**0.88 / e ** (0.19 / 1.5))
    assert [plastic.end_yielding(Ns, 1e8, 4000.0, beta).limit for beta in (0.5, -1)] == approx([limit, 0])


def test_which_segments_may_yield():
    def yields(start, end, M, first=0.0, last=0.0):
        points = [Fields(M=[each], M_spread=[0.0]) for each in (first, last)]
        return plastic.may_yield(Fields(start=start, end=end, M=M), member(), points, 2, 100.0)

    assert yields(1e3, 2e3, 76) and not yields(1e3, 2e3, 74, 50, 50)
    assert yields(0, 1e3, 20, first=1.01) and not yields(0, 1e3, 20, first=0.99, last=50)
    assert yields(2e3, 3e3, 20, last=1.01) and not yields(2e3, 3e3, 20, first=50, last=0.99)


def test_a_hinge_s_segment_takes_leb_and_at_most_1_75():
    for leb, alpha_m, expected in ((nan, 2.5, (1400, 1.75)), (900.0, 1.2, (900, 1.2))):
        segment = Fields(start=0.0, end=1e3, partial_ends=0, kl=1.4, kr=1.0, alpha_m=alpha_m)
        found = plastic.hinge_restraint(section(UB), 2e8, 1.0, segment, leb)
        assert (found.Le, found.alpha_m) == approx(expected)


def test_a_thicker_band_of_table_2_6_4_1_starts_past_each_edge():
    def permissible(thickness):
        return [each.permissible for each in steel_types("hot-rolled", "300", thickness)]

    bands = [[-20, -30, -40], [-10, -20, -30], [0, -10, -20], [0, -10, -10], [0, 0, -10], [5, 0, -10]]
    for band, edge in enumerate((5, 10, 20, 30, 70)):
        assert [permissible(edge), permissible(edge + 0.1)] == bands[band : band + 2]
