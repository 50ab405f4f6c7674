"""The further checks of one demand, on a 6 m member's diagram that is set out directly."""

from math import hypot, inf, nan, pi, sqrt

import numpy as np
import pytest
from detailed.brace_twin import Mb, Nc, twisted_load
from detailed.braces import EA, TEE, UA
from detailed.records import Fields, adapted, bench, detail, filled, member, section
from members.twin.clauses import E, G, alpha_c
from pytest import approx

from steelsieve.kernels.diagrams.curve import moment_within
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.detailed import capacities, scan
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.frames import eccentricity, hooks, plastic
from steelsieve.kernels.nzs3404.detailed.frames.records import FLOOR, REACTION, SETTLED, UNCERTAIN
from steelsieve.kernels.nzs3404.detailed.twist import strength
from steelsieve.kernels.nzs3404.detailed.varying import hooks as varying
from steelsieve.kernels.nzs3404.detailed.varying.profile import cut_down, profile_of
from steelsieve.kernels.nzs3404.detailed.webs import along, bearing_check, forces, plate
from steelsieve.kernels.nzs3404.detailed.webs import hooks as webs
from steelsieve.kernels.nzs3404.detailed.webs.stock import ALL_STOCK, STOCK
from steelsieve.kernels.verdicts import NOT_A_NUMBER, SUMMARY, TOO_DEEP, TOO_WIDE, VERDICT

UB, UC, GIRDER = "310UB40.4", "310UC137", "G1200x8"
UNBENT = ((0, 0, 0, 0), (6e3, 0, 0, 0))


def test_a_strut_s_further_checks():
    s, tee = section(EA), section(TEE)
    found = {}
    for each in (s, tee):
        lane = adapted(each, member(1e3), compression=1)
        whole, case = bench(*UNBENT, lane=lane, demand={"compression": 1e4})
        scan.check_further(whole, case, each, detail())
        found[each.form] = whole.found[0].ratio
    assert found[r.ANGLE][n.ANGLE_STRUT] > 0 == found[r.TEE][n.ANGLE_STRUT]
    Nom = twisted_load(vars(tee), 1e3, 1e3 / tee.rx, 1e3 / tee.ry)
    expected = [Nc(vars(tee), 1e3 / tee.ry), tee.Ns * alpha_c(90 * sqrt(tee.Ns / Nom), tee.alpha_b)]
    assert 1e4 / 0.9 / found[r.TEE][[t.MEMBER_COMPRESSION_Y, n.TORSIONAL_BUCKLING]] == approx(expected)


def test_the_worst_ratio_and_every_rule_reach_the_verdict():
    s, verdicts = section(UB), np.zeros(1, VERDICT)
    whole, case = bench(*UNBENT, lane=adapted(s))
    for ratio in (0.7, 0.5, nan):
        whole.found[0].ratio[n.PIN_END] = ratio
        scan._keep_worst(whole, case)
    for depth, width, rules in ((304, 165, 0), (303, 165, TOO_DEEP), (304, 164, TOO_WIDE)):
        scan._pronounce(whole.lanes[0], s, member(max_depth=depth, max_width=width), detail(), verdicts)
        assert (verdicts[0].utilisation, verdicts[0].rules) == (0.7, NOT_A_NUMBER | rules)


def test_the_worst_deflection_of_any_combination_is_kept():
    s = section(UB)
    whole, _ = bench(*UNBENT, lane=adapted(s))
    whole.places = np.zeros(1, VERDICT)
    for ratio in (0.7, 0.5):
        whole.one.summaries = [filled(SUMMARY, I_needed=(ratio * s.Ix, 0))]
        scan._keep_deflection(whole, 0, s)
    assert whole.lanes[0].worst[t.DEFLECTION_X] == approx(0.7)


def test_an_eccentricity_is_tried_and_then_left_out():
    lane = adapted(section(TEE), member(1e3), compression=1, Mx=1)
    whole, _ = bench(*UNBENT, lane=lane)
    for variant, e in ((0, lane.e), (1, 0)):
        scan.turn_member(whole, member(), variant)
        assert whole.one.members[0].eccentricity[0] == e


def capacities_of(s, **lengths):
    found, cells = [filled(capacities.CAPACITIES)], detail(end_connection=1, compression=1)
    plain = getattr(capacities.detailed_capacities, "py_func", capacities.detailed_capacities)
    plain([s], [member(alpha_m=1, **lengths)], [cells], [filled(r.LANE)], found)
    return found[0]


@pytest.mark.parametrize("weaker", [("Msx_top", "Msy_toes"), ("Msx_bottom", "Msy_web")])
def test_capacities_are_for_the_weaker_sense(weaker):
    s = section(TEE, **dict.fromkeys(weaker, 1e7))
    found = capacities_of(s, leb=3e4)
    senses = ((s.Msx_top, s.beta_x), (s.Msx_bottom, -s.beta_x))
    Mbx = min(Mb(Ms, s.Iy, s.J, s.Iw, 3e4, beta) for Ms, beta in senses)
    assert (found.Msx, found.Msy, found.Mbx) == approx((1e7, 1e7, Mbx))


@pytest.mark.parametrize("le", [(1e3, 500.0), (500.0, 1e3)])
def test_capacities_count_twist_over_the_longer_length(le):
    for name in (TEE, UA):
        s = section(name)
        about_x, about_y = le[0] / s.rx, le[1] / s.ry
        Nom = twisted_load(vars(s), 1e3, about_x, about_y)
        twisted = s.Ns * alpha_c(90 * sqrt(s.Ns / Nom), s.alpha_b)
        assert capacities_of(s, le=le).Nc[1] == approx(min(twisted, Nc(vars(s), about_y)))
        assert capacities_of(s, le=le).Nc[1] == capacities_of(s, le=le, lez=1e3).Nc[1]
        assert (
            capacities_of(s, le=(le[0] * 9, le[1] * 9)).Nc[1]
            == capacities_of(s, le=(le[0] * 9, le[1] * 9), lez=9e3).Nc[1]
        )
    assert capacities_of(section(EA), le=le).Nc[0] < Nc(vars(section(EA)), le[0] / section(EA).rx)
    pair = section("2x150PFC")
    component = min(0.6 * max(le[0] / pair.rx, le[1] / pair.ry), 1e3 / 3 / pair.r_single)
    assert capacities_of(pair, le=le).Nc[1] == approx(Nc(vars(pair), hypot(le[1] / pair.ry, component)))
    long = section(EA)
    assert capacities_of(long, le=(4e3, 4e3)).Nc[1] == approx(Nc(vars(long), 4e3 / long.ry))


def beam(V=6e5, P=0.0, N=0.0, name=GIRDER, **cells):
    """Equal end shears, a load P at midspan, and a second as large 100 mm from it."""
    s, given = section(name), detail(**cells)
    stations = ((0, 0, V, V), (3e3, 0, V, V - P), (3100, 0, V - P, V - 2 * P), (6e3, 0, V - 2 * P, -V))
    whole, case = bench(*stations, lane=adapted(s, **cells))
    whole.pad.total["compression"] = N
    return whole, case, s, given


def checked(*arguments, **cells):
    whole, case, s, given = beam(*arguments, **cells)
    webs.check_web(whole, case, s, given)
    return Fields(ratio=whole.found[0].ratio, rules=whole.found[0].rules, lane=whole.lanes[0])


def flats(bits):
    return {tuple(flat) for place, flat in enumerate(STOCK.tolist()) if bits >> place & 1}


def test_limits_on_a_web_s_slenderness_and_its_longitudinal_stiffeners():
    for slenderness, spacing, rules in ((179, 3601, 0), (181, 3601, n.WEB_TOO_THIN), (181, 3600, 0)):
        assert adapted(section(GIRDER, tw=1200 / slenderness), stiffener_spacing=spacing).rules == rules
    cells = {"stiffener_spacing": 1200, "longitudinal_stiffeners": 1}
    small = adapted(section(GIRDER), longitudinal_width=50, longitudinal_thickness=10, **cells)
    assert small.rules == n.STIFFENER_TOO_FLEXIBLE and small.tension_field
    serving = flats(adapted(section(GIRDER), **cells).longitudinal_flats)
    assert (130, 10) in serving and (50, 10) not in serving
    assert adapted(section(GIRDER, tw=250.0), **cells).rules == n.NO_FLAT_SERVES


def test_stock_intermediate_flats_meet_each_clause_within_the_limit():
    """Under 900 kN, 5.15.3 asks for 1228 mm², and 5.15.5 rules out a 75x5 under any shear."""

    def serving(V, **cells):
        return flats(checked(V, stiffener_spacing=1200, **cells).lane.intermediate_flats)

    assert (75, 6) in serving(1e3) and (75, 5) not in serving(1e3)
    for allowance in (0.0, 0.1):
        assert serving(9e5, allowance=allowance) & {(130, 10), (100, 12)} == {(130, 10)}
    assert (130, 10) not in serving(9e5, allowance=-0.1)
    # A pair of 65x6 has the area, but A = 3020 and λn = 57.3 give 0.9 (0.763 × 755 + 753) = 1196 kN.
    assert (65, 6) in serving(1.18e6, stiffener_sides=2) - serving(1.21e6, stiffener_sides=2)


def test_stock_pairs_fit_the_flange_and_carry_the_force():
    def serving(R, b=500.0, **cells):
        s, at = section(GIRDER, b=b), Fields(seat=Fields(bs=100.0, bd=inf, restraint=2), twist=0.0)
        duty = bearing_check.Duty(at, R, 0.0, 0.0, 0.0)
        return flats(bearing_check._serving(s, plate.web_of(s, 0), detail(**cells), duty, ALL_STOCK))

    widths = {width for width, _ in serving(1e3, b=288.0)}
    assert (min(widths), max(widths)) == (50, 130)
    R = 0.9 * 2 * 10 * 85 * 250  # the contact area of 100x10 flats yields
    for share, allowance, serves in (
        (0.99, 0, True),
        (1.01, 0, False),
        (1.01, 0.1, False),
        (0.99, -0.1, False),
    ):
        assert ((100, 10) in serving(share * R, allowance=allowance)) == serves


def test_a_given_pair_takes_its_neighbour_s_share_and_an_end_post():
    pair = {"bearing_stiffeners": 3, "bearing_stiffener_width": 100, "bearing_stiffener_thickness": 10}
    for bs, width in ((100, 280), (275, 400)):  # 35 tw, or bbf
        found = checked(6e5, 6e5, load_bearing=bs, **pair).ratio[n.STIFFENER_YIELD]
        Rsy = 1.25 * (bs + 125) * 2000 + 1700 * 250
        assert found == approx(6e5 * (2 - 100 / width) / (0.9 * Rsy))
    posted = checked(9e5, bearing=100, stiffener_spacing=1200, end_post=250, **pair)
    Aep = 1200 * (1e6 - (82 / 150) ** 2 * 1.75 * 1440e3) / (8 * 250 * 250)
    assert posted.ratio[[n.END_POST, n.END_PANEL]] == approx([Aep / 2000, 0])


def test_appendix_j_starts_at_a_tenth_of_the_bearing_or_axial_capacity():
    def panel_yield(*forces_, **cells):
        return checked(*forces_, stiffener_spacing=1200, **cells).ratio[n.PANEL_YIELD]

    at_limit = 0.1 * 1e3 / checked(1e3, bearing=100).ratio[n.BEARING_BUCKLING]
    assert panel_yield(0.99 * at_limit, bearing=100) == 0 < panel_yield(1.01 * at_limit, bearing=100)
    stocky = {"name": UC, "bearing": 100, "bearing_restraint": 2, "stiffener_spacing": 300}
    at_limit = 0.1 * 1e3 / checked(1e3, **stocky).ratio[n.BEARING_YIELD]
    assert checked(1.01 * at_limit, **stocky).ratio[n.PANEL_YIELD] > 0
    assert panel_yield(1e3, 0, 1.8e5) == 0 < panel_yield(1e3, 0, 1.83e5)  # 0.09 × 35/150 × 250 × 34600


def test_panels_are_checked_in_every_interval():
    s, cells = section(GIRDER), {"stiffener_spacing": 1200}
    stations = ((0, 0, 0, 0), (2e3, 0, 0, 0), (3e3, 0, 5e5, 5e5), (4e3, 0, 0, 0), (6e3, 0, 0, 0))
    whole, case = bench(*stations, lane=adapted(s, **cells))
    whole.pad.total["compression"] = 1e6
    along.check_panels(whole, case, s, plate.web_of(s, 0), detail(**cells))
    axial = 1e6 * 9600 / 34600 / (0.9 * 45 / 150 * 9600 * 250)
    assert whole.found[0].ratio[n.PANEL_BUCKLING] == approx(axial + (5e5 / (0.9 * whole.lanes[0].Vvy)) ** 2)


def test_a_panel_s_actions_are_those_of_its_own_interval():
    cells = {"stiffener_spacing": 3600, "end_post": 250}
    lane = adapted(section(GIRDER), **cells)
    whole, case = bench((0, 0, 0, 0), (3e3, 1e8, 4e5, 0), (6e3, 0, 0, 0), lane=lane, free_start=True)
    at = along.panel_actions(whole, case, detail(**cells), 0, 2700.0)
    assert (at.M, at.V, at.Vv) == approx((1.1 * 9e7, 3.6e5, lane.Vv_end_panel))  # in both end panels


def test_only_a_continuous_restraint_that_has_begun_holds_a_bearing():
    for x, restraint in ((2e3, 2), (4e3, 1)):
        whole, _ = bench(*UNBENT, nodes=[(x, 0)])
        whole.loading.nodes[0].top_continuous = whole.loading.nodes[0].bottom_continuous = True
        assert forces._restraint_at(whole, 3e3, 50.0) == restraint


def test_a_tube_bears_only_with_round_corners_and_a_flat_web():
    for radius, rules in ((4.9, n.NO_WEB_RULE), (5.0, 0), (95.0, 0), (95.2, n.NO_WEB_RULE)):
        whole, case, _, given = beam(1e3, name="200x100x5RHS", bearing=100)
        webs.check_web(whole, case, section("200x100x5RHS", r=radius), given)
        assert whole.found[0].rules == rules


@pytest.mark.parametrize(("name", "changes"), [(UB, {}), (UB, {"J": 1e3, "Iw": 1e9}), (TEE, {})])
@pytest.mark.parametrize("weaker", ["Msy_toes", "Msy_web"])
def test_torsion_grows_towards_the_first_buckling_load(name, changes, weaker):
    s = section(name, **changes, **{weaker: 1e7})
    segments = [{"end": 3e3, "M": 1e6}, {"start": 3e3, "end": 6e3, "M": 5e5}]
    lane = adapted(s, member(6e3))
    whole, case = bench(*UNBENT, lane=lane, segments=segments, demand={"compression": 1e3}, leb=5e3)
    whole.pad.total["torsion"], whole.tiles[0].Msx, whole.tiles[0].tw, whole.tiles[0].webs = 1e2, 1e8, 1, 1
    found = strength.twisted(whole, case, s, detail())
    Mo = sqrt(pi**2 * E * s.Iy / 5e3**2 * (G * s.J + pi**2 * E * s.Iw / 5e3**2))
    Nom = twisted_load(vars(s), 6e3, 6e3 / s.rx, 6e3 / s.ry) or pi**2 * E * s.Iy / 6e3**2
    assert found.amplification == approx(1 / (1 - 1.1e6 / Mo - 1e3 / Nom))
    assert found.turned == approx(10 * found.amplification * 1e2 * 6e3 / (G * s.J))


def test_twist_weakens_any_section_that_is_not_alike_about_both_axes():
    for share in (0.99, 1.0):
        s = section("200x100x5RHS", Iy=share * section("200x100x5RHS").Ix)
        whole, case = bench(*UNBENT, lane=adapted(s))
        whole.pad.total["torsion"], whole.tiles[0].Msx = 1e6, 1e8
        assert (strength.twisted(whole, case, s, detail()).turned > 0) == (share < 1)


def tapered(*stations, segments=(), **cells):
    s = section(GIRDER)
    lane = adapted(s, member(6e3, le=(12e3, 6e3)), **cells)
    whole, case = bench(*stations, lane=lane, segments=segments, demand={"cm": 0.4})
    varying.weigh_by_depth(whole, 1, case.points, s, detail(**cells))
    return whole


@pytest.mark.parametrize("sign", [1, -1])
def test_actions_are_raised_for_the_local_depth(sign):
    M, V, factor = sign * 1e8, sign * 1e5, cut_down(section(GIRDER), 650.0).moment_factor
    halves = [{"end": 3e3}, {"start": 3e3, "end": 6e3}]
    whole = tapered((0, M, V, 0), (3e3, M, 0, 0), (6e3, M, 0, 0), segments=halves, start_depth=650)
    demand, tile, lane = whole.one.demands[0], whole.tiles[0], whole.lanes[0]
    assert (demand.Mx, whole.one.segments[0].M, demand.cm[0]) == approx((1e8 * factor, 1e8 * factor, 1))
    assert whole.one.stations[0].Vy == approx(2 * 1e5)
    assert tile.alpha_st[0] == approx(1 - 0.6 * 0.4 * (1 - 650 / 950))
    assert 1 / tile.per_Nomy[0] == approx(pi**2 * E * (section(GIRDER).Iy - 600 * 8**3 / 12) / 6e3**2)
    points, middle = whole.pad.total, M * cut_down(section(GIRDER), 1100.0).moment_factor
    assert moment_within(points[1], points[2], 0, 4500.0) == approx(middle) and lane.least_depth == 650


def test_each_interval_of_a_taper_keeps_its_own_middle():
    points = tapered((0, 0, 0, 0), (3e3, 1e8, 0, 0), (6e3, 0, 0, 0), start_depth=650).pad.total
    middle = 5e7 * cut_down(section(GIRDER), 800.0).moment_factor
    assert moment_within(points[0], points[1], 0, 1500.0) == approx(middle)


def test_a_straight_diagram_gains_stations_along_a_taper():
    whole, _ = bench(*UNBENT, lane=adapted(section(GIRDER), member(6e3), start_depth=650))
    whole.pad.total = np.resize(whole.pad.total, 80)
    whole.loading.combinations = [Fields(serviceability=False)]
    assert varying.reshape_for_depth(whole, 2, 0, section(GIRDER), detail(start_depth=650)) == 65


def test_each_side_of_a_step_has_its_own_depth():
    def depths(xs, **cells):
        points, profile = [Fields(x=x) for x in xs], profile_of(detail(**cells), 1250.0, 6e3)
        return [varying._depth_at(profile, points, len(xs), index) for index in range(len(xs))]

    for first, second in ((650, 1250), (1250, 650)):
        step = {"start_depth": first, "mid_depth": second, "start_step": 3e3}
        assert depths([0, 3e3, 6e3], **step) == [first, 650, second]
        assert depths([0, 3e3, 3e3, 3e3, 6e3], **step) == [first, first, 650, second, second]
    whole, _ = bench(*UNBENT)
    counts = [varying._add_station(whole.pad.total, count, 3e3, 2) for count in (2, 4)]
    assert counts == [4, 4] and whole.pad.total["x"][:4].tolist() == [0, 3e3, 3e3, 6e3]


def test_what_depths_a_section_can_take():
    for name, depth, rules in (
        *((UB, 305, n.DEPTH_DOES_NOT_FIT), (UB, 304, 0), (UB, 64, 0), (UB, 63, n.DEPTH_DOES_NOT_FIT)),
        ("150PFC", 100, n.CANNOT_VARY),
    ):
        assert adapted(section(name), mid_depth=depth).rules == rules


def test_reactions_are_tried_at_each_end_of_their_range():
    for name, known, patterns in ((UB, SETTLED, 1), (UB, UNCERTAIN, 2), (TEE, SETTLED, 2)):
        lane = adapted(section(name), reactions_x=known)
        assert lane.own_diagram and lane.patterns == patterns


@pytest.mark.parametrize(
    ("x", "far", "moments"), [(6e3, 0, [0.5, 1]), (-100, 6100, [1, 0.5]), (6100, -100, [0.5, 1])]
)
@pytest.mark.parametrize("own", [0.9e5, 1.1e5])
def test_a_floor_s_moment_dies_away_and_alone_is_not_amplified(x, far, moments, own):
    """100 kN acts 100 mm from a web of no thickness, and so about y. The column has its own moment too."""
    s, cells = section(UB, tw=0.0), detail(first_floor=0, end_floor=1)
    whole, _ = bench((0, 0, 0, 0), (3e3, 0, 0, 0), (6e3, 0, 0, 0), lane=filled(r.LANE), turn=np.eye(2))
    whole.pad.total[1].M[1] = own
    whole.loading.combinations, whole.loading.terms = (
        [Fields(serviceability=False, first_term=0, end_term=1)],
        [Fields(case=1, factor=1.0)],
    )
    whole.reactions = Fields(
        floors=[filled(FLOOR, end_reaction=3, axis=1, x=x, x_far=far, beyond_length=nan)],
        beams=[filled(REACTION, case=case, force=1e5 if case == 1 else 7e5) for case in range(3)],
    )
    assert hooks.add_reactions(whole, 3, 0, s, cells) == 3
    found = whole.pad.total["M"][:3, 1] - [0, own, 0]
    assert found == approx(1e7 * np.array([0, *moments] if x > far else [*moments, 0]))
    assert whole.lanes[0].unamplified[1] == (own < 1e5)


def test_a_floor_between_stations_makes_a_jump():
    whole, _ = bench(*UNBENT)
    count = eccentricity.add_floor(whole.pad.total, 2, filled(FLOOR, x=2e3, x_far=0), 5.0, 0.0)
    points = whole.pad.total[:count]
    assert (points["x"].tolist(), points["M"][:, 0].tolist()) == ([0, 2e3, 2e3, 6e3], [0, 5, 0, 0])


def hinged(axial=0.1, M=(1e8, -1e8), Le=100.0, held=True, demand=None, **changes):
    s = section(UC, **changes)
    V = (M[1] - M[0]) / 6e3
    segment, demand = {"end": 6e3, "M": 1e8}, {"compression": 1} if demand is None else demand
    stations = ((0, M[0], V, V), (6e3, M[1], V, V))
    whole, case = bench(*stations, lane=adapted(s), segments=[segment], demand=demand, leb=Le)
    whole.tiles[0].n, whole.tiles[0].Msx, whole.tiles[0].by_capacity = axial, s.Msx_top, held
    whole.found[0].ratio[[t.SECTION_MOMENT_X, t.SECTION_MOMENT_Y, t.IN_PLANE_X]] = 0.5
    hooks.check_plastic(whole, case, s, detail(plastic=plastic.HINGES))
    return whole.found[0]


def test_a_hinge_s_rules():
    assert [hinged(axial, held=False).rules for axial in (0.049, 0.051)] == [0, n.HINGE_UNRESTRAINED]
    s = section(UC)
    for Le in (2e3, 2.5e3, 3e3, 4e3):
        assert (hinged(Le=Le).rules == 0) == (Mb(s.Msx_top, s.Iy, s.J, s.Iw, Le) == s.Msx_top)
    for uniform in ((1e8, 1e8), (0, 0)):
        assert hinged(M=uniform, demand={"compression": 1, "Mx": 1e8}).rules == n.HINGE_MEMBER_SLENDERNESS
    assert hinged(M=(1e8, 1e8), demand={"tension": 1}).rules == 0
    assert hinged(M=(0, 1e8)).rules == hinged(M=(1e8, 0)).rules == 0
    thin = (s.d - 2 * s.tf) * sqrt(s.fyw / 250) / 68.5  # so the web allows 0.1
    assert [hinged(axial, tw=thin).rules for axial in (0.099, 0.101)] == [0, n.HINGE_WEB_SLENDERNESS]
    assert adapted(section("150PFC"), plastic=plastic.HINGES).rules == n.HINGE_SHAPE
    assert (
        adapted(s, plastic=plastic.HINGES, flange_hole_count=4, bolt_hole_diameter=20).rules == n.HINGE_SHAPE
    )


def test_a_hinge_s_gradient_is_the_worse_of_the_end_moments_and_the_load():
    def gradient(first, last, P):
        V = (last - first) / 6e3
        middle = (3e3, (first + last) / 2 + 1500 * P, V + P / 2, V - P / 2)
        whole, case = bench((0, first, V + P / 2, V + P / 2), middle, (6e3, last, V - P / 2, V - P / 2))
        return hooks.hinge_beta(whole, case, 0)

    assert gradient(-1e8, -1e8, 2e8 / 1500) == approx(-1)  # fixed ends, for which βt is 0.5
    assert gradient(-1e8, 0, 1e6) == approx(1 - 2 * (1 - 1e8 / 16 / (1.5e9 / 12)))  # 4.4.3.2.4(c)


def test_the_plastic_moment_replaces_the_elastic_check_about_one_axis_only():
    checks = [n.PLASTIC_MOMENT_X, n.PLASTIC_MOMENT_Y, t.IN_PLANE_X]
    assert hinged(0.5).ratio[checks] == approx([0.5 / 0.59, 0, 0])
    assert hinged(0.5, demand={"My_web": 1}).ratio[checks] == approx([0.5 / 0.59, 0.5 / (1.19 * 0.75), 0.5])
