"""The clauses of bearing, stiffeners, openings and web panels, called directly.

The girder's web is 1200 × 8, its flanges are 500 × 25, and fy is 250.
"""

from math import inf, sqrt

import pytest
from detailed.records import Fields, adapted, bench, detail, member, section
from detailed.webs import alpha_c
from pytest import approx

from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.webs import along, bearing_check, forces, panels, plate
from steelsieve.kernels.nzs3404.detailed.webs import bearing as b
from steelsieve.kernels.nzs3404.detailed.webs import stiffeners as st
from steelsieve.kernels.records import FULL, PARTIAL

GIRDER, TUBE = "G1200x8", "200x100x5RHS"


def web(name=GIRDER, axis=0, **changes):
    return plate.web_of(section(name, **changes), axis)


def test_a_web_takes_the_worse_of_its_flanges():
    for thin, narrow in (("tf", "b"), ("tf2", "b2")):
        found = web(**{thin: 20.0, narrow: 300.0})
        assert (found.d1, found.tf, found.outstand) == (1205, 20, 146)
    for yT in (425.0, 825.0):
        assert web("Mono", yT=yT).d2 == 800
    assert (web("Twin", 1).d1, web("Twin", 1).tw, web("Twin").outstand, web("150PFC").outstand) == (
        484,
        25,
        0,
        0,
    )
    assert [plate.panel_depth(web("Mono", yT=425.0), count) for count in range(3)] == [1200, 1040, 800]


def test_limits_on_an_opening_and_what_it_takes():
    def opening(name=GIRDER, changes=None, **cells):
        s = section(name, **changes or {})
        return plate.opening(s, plate.web_of(s, 0), detail(**cells))

    stiffened = {"stiffener_spacing": 1200}
    for limit, cells in ((120, {}), (120, stiffened), (396, stiffened | {"longitudinal_stiffeners": 1})):
        assert opening(web_hole_depth=limit - 1, **cells).allowed
        assert not opening(web_hole_depth=limit + 1, **cells).allowed
    slot = {"web_hole_depth": 60, "web_hole_length": 80}  # Lw = 100
    assert [opening(web_hole_spacing=pitch, **slot).allowed for pitch in (381, 379)] == [True, False]
    assert opening(**slot)[-3:] == approx((0.95, 1 - 8 * 60**2 / 4 / section(GIRDER).Sx, 1))
    assert opening("Twin", **slot).minor_factor == approx(0.95)
    # The plastic axis is 200 × 25 / (2 × 8) from the middle, unless that is past the web or the elastic one.
    for changes, lever in (({}, 312.5), ({"b2": 50.0}, 600), ({"b2": 500.0, "yT": 425.0}, 200)):
        assert opening("Mono", changes, **slot).lever == approx(lever)


def capacity(name, bd, restraint=b.BOTH_HELD, **cells):
    return b.bearing_capacity(section(name), web(name), detail(**cells), b.Seat(100.0, bd, restraint))


def test_the_spread_of_a_bearing():
    for bd, bbf, bb in ((0, 162.5, 762.5), (40, 202.5, 802.5), (300, 225, 1062.5), (inf, 225, 1425)):
        for restraint, factor in ((b.BOTH_HELD, 2.5), (b.ONE_HELD, 5)):
            found = capacity(GIRDER, bd, restraint)
            assert (found.Rby, found.Rbb) == approx((1.25 * bbf * 2000, alpha_c(factor * 150) * bb * 2000))
    holes = 4 * 100  # at 400 centres within 1425
    assert capacity(GIRDER, inf, web_hole_depth=100).Rbb == approx(alpha_c(375) * (1425 - holes) * 2000)


def test_a_tube_s_end_is_within_one_and_a_half_flat_depths():
    # r = 12.5, so ks = 4, d5 = 175 and kv = 35.
    fy, left = section(TUBE).fyw, 1 - (1 / 4 + 0.5 / 35) ** 2
    interior = 0.125 * (1 + left * (1 + 4 / 35 - left * 0.25 / 35**2))
    for bd, bb, alpha_p, factor in ((262, 218.75, sqrt(18) - 4, 3.8), (263, 337.5, interior, 3.5)):
        found, squash = capacity(TUBE, bd), 2 * bb * 5 * fy
        assert (found.Rby, found.Rbb) == approx(
            (alpha_p * squash, alpha_c(factor * 35 * sqrt(fy / 250)) * squash)
        )


def test_the_two_forms_of_5_13_5():
    cases = ((100, 30), (99, 30), (100, 30.1))
    assert [b.is_wide_and_stocky(bs, 100, kv) for bs, kv in cases] == [True, False, False]
    assert [b.bearing_with_moment(0.5, 0.3, wide) for wide in (True, False)] == approx([0.6, 0.7])


def test_a_stiffener_as_a_strut():
    Is = 10 * (208**3 - 8**3) / 12
    for web_fy, flat_fy, s, to_end, length in (
        (250, 360, inf, inf, 280),
        (360, 250, inf, inf, 280 / 1.2),
        (250, 250, 270, inf, 270),
        (250, 250, 290, inf, 280),
        (250, 250, inf, 50, 190),
    ):
        A = 2000 + 8 * length
        found = st.strut(web(fyw=web_fy), st.Flat(100.0, 10.0, flat_fy, 2.0), s, to_end, 1200.0)
        assert found.Rsb == approx(alpha_c(1200 / sqrt((Is + length * 8**3 / 12) / A)) * A * 250)


def test_the_lesser_rules_of_stiffeners():
    assert [bool(st.outstand_rule(st.Flat(width, 12.0, 360.0, 1.0))) for width in (149, 151)] == [False, True]
    for width, radius, contact in ((100, 0, 85), (100, 20, 80), (300, 0, 231), (10, 0, 0)):
        assert st.contact_area(web(), st.Flat(width, 10.0, 250.0, 2.0), radius) == 20 * contact
    assert [st.twist_coefficient(each) for each in (10, 100, 400)] == approx([4, 1.7, 0])
    assert [st.least_stiffness(1000, 10, s) for s in (1000, 2000)] == approx([1.5e6, 0.75e6])
    assert st.weld_shear(web(), st.Flat(100.0, 10.0, 250.0, 1.0)) == approx(0.0008e3 * 64 * 250 / 100)
    assert st.end_plate_area(web(), 4e5, 9e5, 200, 250) == approx(1200 * 6e5 / (8 * 200 * 250))
    assert st.flat_of(detail(), 100, 10, True) == (100, 10, 250, 2)


def test_a_longitudinal_stiffener_suits_either_flange():
    def needed(d2, As):
        return 4 * d2 * 8**3 * (1 + 4 * As / (d2 * 8) * (1 + As / (d2 * 8)))

    for width, thickness, d2 in ((100.0, 10.0, 1600), (300.0, 30.0, 800)):
        found = st.longitudinal(web("Mono", yT=425.0), st.Flat(width, thickness, 250.0, 1.0))
        assert (found.Is, found.Is_least) == approx((thickness * width**3 / 3, needed(d2, width * thickness)))
        assert bool(found.rules) == (d2 == 1600)


@pytest.mark.parametrize("thick", ["tf", "tf2"])
def test_a_pair_at_a_support(thick):
    s, flat = section(GIRDER, **{thick: 40.0}), st.Flat(100.0, 10.0, 250.0, 2.0)

    def pair(restraint=b.BOTH_HELD, twist=0.0, Is_panel=0.0):
        at = Fields(seat=b.Seat(100.0, 20.0, restraint), twist=twist)
        return bearing_check.stiffened_web(
            s, web(), detail(), bearing_check.Duty(at, 5e5, 4e5, 1e3, Is_panel), flat
        )

    Is, A = 10 * (208**3 - 8**3) / 12, 2000 + 8 * (140 + 70)
    slenderness = 1200 / sqrt((Is + 210 * 8**3 / 12) / A)
    for restraint, k in ((b.BOTH_HELD, 1), (b.FIXED, 0.7)):
        expected = (5e5 / (0.9 * (4e5 + 1700 * 250)), 5e5 / (0.9 * alpha_c(k * slenderness) * A * 250), 0.5)
        assert pair(restraint)[-4:-1] == approx(expected)
    enough = Is / (4 / 1000 * 1250**3 * 40)
    assert [pair(twist=k * enough).rules for k in (0.99, 1.01)] == [0, n.END_FREE_TO_TWIST]
    assert [pair(Is_panel=k * Is).rules for k in (0.99, 1.01)] == [0, n.STIFFENER_TOO_FLEXIBLE]
    for ratio in ("yielding", "buckling", "end_post"):
        assert bearing_check.worst_ratio(pair()._replace(**{ratio: 9})) == 9


def test_the_flanges_restrain_a_panel_within_12_tf():
    for s, bfo in ((section(GIRDER), 250), (section(GIRDER, fy=490.0), 300 / 1.4)):
        found = panels.panel(s, web(), detail(), 1200.0, (82 / 150) ** 2 * 1440e3)
        assert found.alpha_f == approx(1.6 - 0.6 / sqrt(1 + 40 * bfo * 25**2 / (1200**2 * 8)))
    close = panels.panel(section(GIRDER), web(), detail(), 300.0, (82 / 150) ** 2 * 1440e3)
    assert (close.Vb, close.Vb_unanchored) == approx((1440e3, 1440e3))
    for aspect, gain in ((0.95, 1 / 0.95**2 + 0.75), (1.05, 0.75 / 1.05**2 + 1)):
        assert panels.stiffened_buckling_factor(164, aspect) == approx(gain / 4)


def test_the_flanges_moment_and_the_web_s():
    for narrow in ("b", "b2"):
        assert panels.flange_moment(section(GIRDER, **{narrow: 300.0})) == 300 * 25 * 1225 * 250
    pair = section(GIRDER, components=2.0, webs=2.0, Ag=2 * 34600.0)
    assert panels.flange_moment(pair) == approx(2 * 500 * 25 * 1225 * 250)
    moduli = [panels.web_modulus(1.0, each, 130.0) for each in (50.0, 106.0, 260.0)]
    assert moduli == approx([1.5, 1.25, 0.5])
    assert panels.negligible_axial(section(GIRDER), web(tw=40.0)) == approx(0.09 * 250 * 34600)
    assert panels.negligible_axial(section(GIRDER), web()) == approx(0.09 * 35 / 150 * 250 * 34600)


@pytest.mark.parametrize(
    ("name", "changes", "N", "M", "R"),
    [
        (GIRDER, {}, 2e6, 1e9, 1e4),
        (GIRDER, {}, -2e6, 4e9, 1e5),
        (GIRDER, {}, 1e5, 1e9, 3e5),
        (GIRDER, {}, 1.34e6, 1e9, 3e5),  # the compressed edge is only just the worse
        (GIRDER, {"tw": 30.0}, 2e6, 1e9, 0),
        ("Mono", {"yT": 425.0}, 1e6, 1e9, 1e4),
    ],
)
def test_appendix_j(name, changes, N, M, R):
    s = section(name, **changes)
    tw, Aw, Z = s.tw, 1200 * s.tw, s.tw * 1200**2 / 6
    found = panels.combined_actions(
        s, web(name, **changes), panels.PanelActions(0, N, N, M, 2e5, 1e6, 900, R, 300)
    )
    off_centre = M * abs(625 - s.yT) * Aw / s.Ix
    Mw = max(M * Z * 600 / s.Ix, M - 0.9 * s.b2 * 25 * 1225 * 250)
    edges = [((N * Aw / s.Ag + k * off_centre) / (0.6 * Aw) + k * 0.77 * Mw / Z) / 0.9 for k in (1, -1)]
    fb, fv = R / (0.9 * 300 * tw), 2e5 / (0.54 * Aw)
    assert found.yielding == approx(max(fb**2 - fw * fb + fw**2 + fv**2 for fw in edges) / 250**2)
    de = 1.9 * sqrt(300 * 1200) / ((3.4 + 2.2 * 1200 / 900) * (0.4 + 0.5 * 300 / 900))
    Rsb, Nwo = (0.1 + 20 * tw / de) * 300 * tw * 250, min(45 * tw / 1200, 1) * Aw * 250
    Ze = 1.5 if tw == 30 else 130 / 150 if name == "Mono" else 1 + 0.5 * 30 / 98
    axial = max(N * Aw / s.Ag + off_centre, 0)
    assert found.buckling == approx(
        (R / Rsb + axial / Nwo + (2e5 / 1e6) ** 2 / 0.9 + (Mw / (250 * Z * Ze)) ** 2 / 0.9) / 0.9
    )


def force(place, x=3000.0, P=2e4, start=0.0, beyond=False, nodes=(), **cells):
    """What bears at the start, the load or the end of a beam whose end shear is 100 kN."""
    beam = bench((0, start, 1e5, 1e5), (x, 1e8, 1e5, 1e5 - P), (6e3, 0, 1e5 - P, 1e5 - P), nodes=nodes)
    return forces.bearing_at(*beam, detail(**{"bearing": 100} | cells), 0, place, beyond)


def test_which_forces_bear():
    assert [force(1, P=P).R for P in (990, 1010)] == approx([0, 1010])
    assert [force(0, start=M, beyond=True).R for M in (0.99e6, 1.01e6)] == [0, 2e5]
    assert approx((1e5, 1.1e8)) == (force(0).R, force(1).M)


def test_what_a_force_bears_through():
    assert [force(1, x=x).seat.bd for x in (30, 400, 5700)] == [0, 350, 250]
    assert [force(0, **cells).seat.bd for cells in ({}, {"bearing_overhang": 80}, {"end_post": 250})] == [
        0,
        80,
        200,
    ]
    for x, kind, restraint in (
        (3049, FULL, b.BOTH_HELD),
        (3051, FULL, b.ONE_HELD),
        (3000, PARTIAL, b.ONE_HELD),
    ):
        assert force(1, nodes=[(x, kind)]).seat.restraint == restraint
    for P, x, at_loads, bs in (
        (-2e4, 3099, 200, 100),
        (-2e4, 3101, 200, 200),
        (2e4, 3000, 200, 200),
        (-2e4, 3000, 50, 50),
    ):
        assert force(1, P=P, nodes=[(x, PARTIAL)], load_bearing=at_loads).seat.bs == bs
    for kind, P, share in ((FULL, 2e5, 0.5), (PARTIAL, 2e5, 0.1), (FULL, 2e4, 1)):
        assert force(0, P=P, nodes=[(0, kind)], bearing_restraint=b.BY_STIFFENERS).twist == approx(share)


def test_only_near_forces_in_the_same_direction_add():
    beam = bench(
        (0, 0, 9, 9), (2900, 0, 9, 5), (3000, 0, 5, 0), (3050, 0, 0, 7), (3300, 0, 7, 0), (6e3, 0, 0, 0)
    )
    assert forces.crowding(*beam, Fields(axis=0, first=2, x=3000, upward=-1), 200.0) == approx(0.5 * 4)


@pytest.mark.parametrize("weaker", ["Msx_top", "Msx_bottom"])
@pytest.mark.parametrize("name", [TUBE, "200x100x4RHS"])
def test_a_tube_s_worse_bearing_ratio_meets_its_moment(name, weaker):
    s, cells = section(name, **{weaker: 2e7}, fyw=350.0), detail(bearing=50)
    beam = bench((0, 0, 1e4, 1e4), (3e3, 1e7, 1e4, -1e4), (6e3, 0, -1e4, -1e4), lane=adapted(s))
    at, plate_ = forces.bearing_at(*beam, cells, 0, 1, False), plate.web_of(s, 0)
    bare = bearing_check.bare_web(*beam, s, plate_, cells, at)
    assert (bare.yielding, bare.buckling) == approx(
        (2e4 / 0.9 / bare.capacity.Rby, 2e4 / 0.9 / bare.capacity.Rbb)
    )
    assert bare.with_moment == approx(0.8 * max(bare.yielding, bare.buckling) + 1.1e7 / (0.9 * 2e7))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("from_start", [True, False])
def test_each_end_panel_is_checked_to_its_inner_edge(sign, from_start):
    """The shear falls straight from 600 kN to nothing, and the greatest moment is 0.99 φMs."""
    cells = {"stiffener_spacing": 1200, "end_panel": 1000}
    lane, M, V = adapted(section(GIRDER), **cells), sign * 9e8, sign * 6e5
    ends = [(0, M, -V, -V), (6e3, M, 0, 0)] if from_start else [(0, M, 0, 0), (6e3, M, V, V)]
    whole, case = bench(*ends, lane=lane)
    assert along.end_panel_edges(whole, case, detail(**cells)) == (1000, 5000)
    assert along.check_panels(whole, case, section(GIRDER), web(), detail(**cells)) == approx(6e5)
    ratio = 6e5 / (0.9 * lane.Vv_end_panel * (2.2 - 1.6 * 0.99))
    assert whole.found[0].ratio[n.END_PANEL] == approx(ratio)


def test_end_panels_belong_to_the_piece_and_its_stations():
    cells = detail(stiffener_spacing=1000)
    assert along.end_panel_edges(*bench((0, 0, 0, 0), (6e3, 0, 0, 0), start=500, end=5500), cells) == (
        1500,
        4500,
    )
    assert along.end_panel_edges(*bench((200, 0, 0, 0), (5800, 0, 0, 0)), cells) == (1200, 4800)
    assert not any(along.has_end_post(member(), cells, at_start) for at_start in (True, False))
    for N in (1e6, -1e6):
        assert along.is_axial(section(GIRDER), web(), Fields(N_least=min(N, 0), N_most=max(N, 0)))


def test_an_opening_weakens_the_section():
    s = section("Twin")
    lane = adapted(s, web_hole_depth=60, web_hole_length=80)
    assert not lane.rules
    assert (lane.Vvy, lane.Msy_web) == approx((0.95 * s.Vvy, 0.95 * s.Msy_web))
    assert adapted(section("230BT37.3"), web_hole_depth=10).rules == n.NO_WEB_RULE
