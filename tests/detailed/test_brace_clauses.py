"""The clauses of holes, ends, struts and built-up members, called directly."""

from math import hypot, inf, pi, radians, sqrt, tan

import pytest
from detailed.brace_twin import Mb, reduced, single_angle, twisted_load
from detailed.braces import EA, PFC, TEE, UA
from detailed.records import Fields, adapted, detail, filled, member, section
from members.twin.clauses import E, G, alpha_c
from pytest import approx

from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.detailed import adapt, built_up, scan, struts
from steelsieve.kernels.nzs3404.detailed import connections as c
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.records import HOGGING, SAGGING

UB, PAIR, LACED, BATTENED = "310UB40.4", "2x75x75x6EA", "Laced 250", "Battened 200"


def test_table_7_3_2():
    equal = {c.LONG_LEG: 0.85, c.SHORT_LEG: 0.85, c.ONE_SIDE: 0.85, c.WEB: 0.85, c.FLANGES: 0.85}
    equal |= {c.FLANGE: 0.9, c.STEM: 0.75, c.BOTH_SIDES: 1.0, c.CONCENTRIC: 1.0}
    assert {by: c.correction_factor(by, False) for by in equal} == equal
    unequal = equal | {c.SHORT_LEG: 0.75, c.ONE_SIDE: 0.75}
    assert {by: c.correction_factor(by, True) for by in equal} == unequal
    for tension, rules in ((1, n.NO_SUCH_CONNECTION), (0, 0)):
        assert adapted(section(UB), end_connection=c.WEB, tension=tension).rules == rules
    assert c.suits(c.FLANGES, r.CHANNEL) and not c.suits(c.FLANGES, r.TEE)


def test_eccentricity_runs_to_the_middle_of_the_gusset():
    s = Fields(c_long=20.0, c_short=50.0, tw=10.0, xL=25.0, yT=40.0)
    expected = {c.LONG_LEG: 26, c.SHORT_LEG: 56, c.WEB: 31, c.STEM: 11, c.FLANGE: 46, c.BOTH_SIDES: 0}
    assert {by: c.eccentricity(s, by, 12.0) for by in expected} == expected
    assert c.eccentricity(s, c.LONG_LEG, 0.0) == 15
    assert adapted(section(PFC)).e == approx(section(PFC).xL + 5)


def test_end_holes_pass_through_the_thickest_plate():
    for plate in ("tf", "tf2", "tw"):
        assert c.holed_thickness(section(UB, **{plate: 30.0}), c.CONCENTRIC) == 30
    for d, b in ((100.0, 10.0), (10.0, 100.0)):
        flat = section("100x10FL", d=d, b=b)
        assert c.holed_thickness(flat, c.CONCENTRIC) == 10
        assert adapted(flat, flange_hole_count=1, bolt_hole_diameter=22).An == approx(780)


def holed(diameter, **changes):
    """Two holes in each 200 × 10 flange. 1 - 300 / (0.85 × 440) = 19.8% of an area is free."""
    plates = {
        "b": 200.0,
        "b1": 200.0,
        "b2": 200.0,
        "tf": 10.0,
        "tf2": 10.0,
        "Ag": 6000.0,
        "tension_area": 6000.0,
    }
    steel = {"fy": 300.0, "fy_axial": 300.0, "fu": 440.0, "Ns": 1.8e6, "Nt": 1.8e6}
    moments = dict.fromkeys(("Msx_top", "Msx_bottom", "Msy_toes", "Msy_web"), 1.0)
    s = section(UB, **plates | steel | moments | changes)
    return adapted(s, flange_hole_count=2, bolt_hole_diameter=diameter)


def test_what_holes_leave():
    for diameter, Ns, Nt, Msx, Msy in (
        (19.5, 1.8e6, 1.8e6, 1, 1),
        (20, 1.8e6, 1.8e6, 5200 / 6000, 0.8),
        (29.5, 1.8e6, 1.8e6, 4820 / 6000, 0.705),
        (30, 4800 * 300, 0.85 * 4800 * 440, 4800 / 6000, 0.7),
        (99, 2040 * 300, 0.85 * 2040 * 440, 2040 / 6000, 0.01),
    ):
        lane = holed(diameter)
        assert [lane.Ns, lane.Nt, *lane.Msx, lane.Msy_web] == approx([Ns, Nt, Msx, Msx, Msy])
        assert lane.alternative == (Msx == 1)
    assert holed(101).Msx[0] < 1e-6
    gone = holed(160)
    assert all(0 < each < 1 for each in (gone.Ns, gone.Nt, gone.Msy_web))
    for narrow in ("b", "b2"):
        assert holed(15, form=r.MONO_I, **{narrow: 150.0}).Msy_web == approx(0.8)


def test_a_pin_plate():
    def checked(name, **plate):
        found = filled(r.FOUND)
        c.check_pin(found, section(name, fu=830.0), detail(**plate), Fields(tension=1e5))
        return found.ratio[n.PIN_END], bool(found.rules)

    needed = 1e5 / (0.9 * 0.85 * 830)
    assert checked(EA, pin_plate=10, pin_side=40, pin_end=50) == (approx(needed / 500), False)
    assert checked(EA, pin_plate=10, pin_side=41, pin_end=90) == (approx(1.33 * needed / 820), True)
    assert c.pin_plate_strength(section("M20 ROD", fu=400.0)) == 400
    assert checked("M20 ROD", pin_plate=10, pin_side=40, pin_end=50)[0] == approx(needed * 830 / 410 / 500)


@pytest.mark.parametrize("weaker", [("Msx_top", "Msy_toes"), ("Msx_bottom", "Msy_web")])
def test_c6_6_takes_the_weaker_senses(weaker):
    s = section(TEE, **dict.fromkeys(weaker, 5e6))
    Mbx = 1.13 * Mb(5e6, s.Iy, s.J, s.Iw, 60e3, -abs(s.beta_x))
    assert Mbx < 5e6
    for name, limit in (("Mx", 0.1 * Mbx), ("My", 0.5e6)):
        assert adapted(s, member(60e3), **{name: 0.99 * limit}).unloaded
        assert not adapted(s, member(60e3), **{name: 1.01 * limit}).unloaded
    assert not adapted(s, reactions_x=1).unloaded and not adapted(s, reactions_y=1).unloaded


def routed(name, within, **cells):
    s = section(name)
    lane = adapted(s, within)
    adapt.as_listed(lane, s, within)
    c.connect(lane, s, detail(**cells))
    struts.choose_route(lane, s, within, detail(**cells))
    return lane


def test_slenderness_by_6_6():
    s = section(UA)
    L = 151 * s.ry
    about_h = 0.7 * L / sqrt(s.Ip / s.Ag) + 30
    assert routed(UA, member(L), end_bolts=2).slenderness[1] == approx(0.85 * 151)
    assert routed(EA, member(300 * section(EA).ry), end_bolts=2).slenderness[1] == approx(255)
    braced_about_y = routed(UA, member(2 * L, le=(2 * L, L)), end_connection=c.LONG_LEG)
    assert braced_about_y.slenderness[1] == approx(2 * about_h - 30)
    assert routed(UA, member(L), end_connection=c.LONG_LEG).end_factor == 0.85
    one = routed(UA, member(L), end_bolts=1)
    assert (one.slenderness[1], one.Nc_factor) == approx((151, 0.8))
    assert routed(UA, member(L)).slenderness[1] == approx(151)
    assert routed(UA, member(2 * L, bay_end=L, le=L), end_bolts=2).slenderness[1] == approx(151)
    pair = section(PAIR)
    for about_x, expected in ((100, 100), (300, 255)):
        lane = routed(PAIR, member(about_x * pair.rx), end_bolts=2, gusset=10)
        assert lane.slenderness == approx([expected, 0.85 * about_x * pair.rx / pair.ry])
    assert routed(PAIR, member(300 * pair.rx), end_bolts=2).slenderness[0] == approx(300)


@pytest.mark.parametrize(("name", "radius"), [(EA, "ry"), (PFC, "ry"), (TEE, "rx")])
def test_6_6_needs_both_the_true_and_the_effective_length_to_be_slender(name, radius):
    limit = 150 * getattr(section(name), radius)
    for L, Le, slender in ((1.01, 1.01, True), (0.99, 2, False), (2, 0.99, False)):
        assert (routed(name, member(L * limit, le=Le * limit)).route == struts.BY_SLENDERNESS) == slender


def test_an_angle_takes_the_longer_length_and_twists_over_its_bay():
    for le in ((900.0, 500.0), (500.0, 900.0)):
        assert struts.angle_length(member(le=le), detail()) == 900
    assert [adapt.twist_length(member(le=le)) for le in (1000.0, 5000.0)] == [3000, 5000]


@pytest.mark.parametrize(("name", "by"), [(EA, "long-leg"), (UA, "long-leg"), (UA, "short-leg")])
def test_eq_8_4_6(name, by):
    s = section(name)
    lane = adapted(s, end_connection=c.LONG_LEG if by == "long-leg" else c.SHORT_LEG)
    properties = vars(s) | {"Msx": min(s.Msx_top, s.Msx_bottom)}
    for L, bolts in ((0.98 * 35 * 250 / s.fy * s.tw, 2), (1.05 * 35 * 250 / s.fy * s.tw, 2), (2000, 1)):
        strut, whole = single_angle(properties, L, 5e4, lane.e, by, bolts == 1).values()
        for lateral in (0.0, 0.3):
            found = filled(r.FOUND)
            found.ratio[[t.SECTION_MOMENT_X, t.SECTION_MOMENT_Y, t.MEMBER_MOMENT]] = 0.2, 0.1, lateral
            struts.check_angle(found, lane, s, member(L), detail(end_bolts=bolts), 5e4)
            added = (max(lateral, 0.2) + 0.1) / (0.8 if bolts == 1 else 1)
            assert found.ratio[[n.ANGLE_STRUT, n.ANGLE_SECTION]] == approx([strut + added, whole + 0.3])


@pytest.mark.parametrize("name", [TEE, UA, EA, "Mono 500"])
def test_buckling_with_twist(name):
    s = section(name)
    for L in (500.0, 4000.0):
        Nom = twisted_load(vars(s), L, L / s.rx, L / s.ry)
        assert adapted(s, member(L)).Nom == approx(Nom or inf)
        loads = struts.twisting(adapted(s, member(L)), s, L)
        Noz = (G * s.J + pi**2 * E * s.Iw / L**2) / ((s.Ix + s.Iy) / s.Ag + s.x0**2 + s.y0**2)
        assert loads[:3] == approx((pi**2 * E * s.Ix / L**2, pi**2 * E * s.Iy / L**2, Noz))


@pytest.mark.parametrize("name", [UB, PFC, TEE, "155CT48.4", "Mono 500"])
def test_what_the_plain_checks_are_given(name):
    s, tile = section(name), filled(t.TILE)
    lane = adapted(s, member(le=(6000.0, 2000.0)))
    scan.load_lane(tile, 0, lane, s)
    for capacity in ("Ns", "Nt", "Msy_toes", "Msy_web", "Vvy", "Vvx"):
        assert 1 / tile[f"per_{capacity}"][0] == approx(0.9 * lane[capacity])
    x, y = (alpha_c(each * sqrt(s.kf * s.fy_axial / 250), s.alpha_b) for each in (6000 / s.rx, 2000 / s.ry))
    twist = alpha_c(90 * sqrt(s.Ns / lane.Nom), s.alpha_b) if lane.Nom < inf else 1
    y = min(y, twist, x if s.Iy > s.Ix else 1)
    assert [1 / tile.per_Ncx[0], 1 / tile.per_Ncy[0]] == approx([0.9 * s.Ns * x, 0.9 * s.Ns * y])
    assert 1 / tile.per_Nomx[0] == approx(pi**2 * E * s.Ix / 6000**2)
    assert tile.tf[0] == max(s.tf, s.tf2)
    assert (tile.i_section[0], tile.open_section[0]) == (name == UB, name in (UB, PFC, "Mono 500"))


@pytest.mark.parametrize("order", [(1.0, 2.0), (2.0, 1.0)])
def test_the_weaker_sense_serves_unless_the_sense_is_known(order):
    lane, tile = filled(r.LANE, Msx=order, beta_x=order, Msy_toes=order[0], Msy_web=order[1]), filled(t.TILE)
    for traits, expected in ((SAGGING, order[0]), (HOGGING, order[1]), (SAGGING | HOGGING, 1), (0, 1)):
        scan.take_sense(tile, 0, lane, traits)
        assert (1 / tile.per_Msx[0], tile.beta_x[0]) == approx((0.9 * expected, expected))
    adapt.take_weaker_senses(lane, section(UA))
    assert [*lane.Msx, lane.Msy_toes, lane.Msy_web] == [1, 1, 1, 1]


def test_an_angle_bent_about_both_legs_is_checked_either_way_round():
    for Mx, My in ((1, 1), (1, 0), (0, 1)):
        lane = adapted(section(EA), axes=adapt.LEGS, Mx=Mx, My=My)
        assert lane.own_diagram and lane.either_hand == Mx * My
    assert adapted(section(EA), member(deflection_limit=300), axes=adapt.LEGS).own_diagram
    assert adapted(section(PFC), member(500.0), compression=1, My=1).either_hand


def test_only_a_bar_sags_freely():
    for name, kept in (("M20 ROD", 0), (EA, 1), (PAIR, 1)):
        assert adapted(section(name), member(tension_only=True), Mx=1).turn[0, 0] == kept


@pytest.mark.parametrize("weaker", ["Msy_toes", "Msy_web"])
def test_a_laced_member_bent_about_y_buckles_as_a_whole_and_between_its_nodes(weaker):
    s = section(LACED, **{weaker: 2e8})
    Iw = s.Iw + s.Ix * (s.Iy / s.Ag - s.r_single**2)
    Mo = sqrt(pi**2 * E * s.Ix / 2e4**2 * (G * s.J + pi**2 * E * Iw / 2e4**2))
    between = alpha_c(500 / s.r_single * sqrt(s.kf * s.fy_axial / 250), s.alpha_b)
    other = "Msy_web" if weaker == "Msy_toes" else "Msy_toes"
    assert getattr(s, other) > 2e8 and s.Iy > s.Ix
    assert adapted(s, member(2e4), My=1, connector_spacing=500)[weaker] == approx(reduced(2e8, Mo) * between)


def test_a_wide_tee_bent_about_y_has_its_own_warping_constant_and_never_gains():
    s = section("155CT48.4")
    for L in (100.0, 9e3):
        assert adapted(s, member(L), My=1).Msy_web == approx(Mb(s.Msy_web, s.Ix, s.J, s.Iw, L))
    tile = filled(t.TILE)
    scan.load_lane(tile, 0, adapted(s, member(le=(0.0, 6e3))), s)
    assert tile.per_Ncy[0] > 1.5 * tile.per_Ncx[0]


def test_the_greatest_spacing():
    def spacing(name, L, whole, gap=10.0, **cells):
        return built_up.greatest_spacing(section(name, r_single=10.0, gap=gap), detail(**cells), L, whole)

    assert [spacing(PAIR, 9e3, whole) for whole in (100, 50, 0)] == approx([500, 300, 3000])
    assert [spacing(PAIR, 900, 100), spacing(PAIR, 900, 0), spacing(PAIR, 900, 0, 0.0)] == [300, 900, 300]
    for lacing, bays, flattest, steepest in ((1, 2, 50, 70), (2, 1, 40, 50)):
        assert spacing(LACED, 9e3, 100, 100.0, lacing=lacing) == approx(bays * 100 / tan(radians(flattest)))
        closest = bays * section(LACED).gap / tan(radians(steepest))
        for share, rules in ((1.01, 0), (0.99, n.LACING_PROPORTIONS)):
            assert adapted(section(LACED), lacing=lacing, connector_spacing=share * closest).rules == rules
    assert spacing(LACED, 9e3, 100, 1000.0) == 500


def test_spacing_raises_the_slenderness():
    def joined(name, x, y, spacing, compression=1):
        lane = filled(r.LANE, slenderness=(x, y), unloaded=True)
        cells = detail(connector_spacing=spacing, compression=compression)
        built_up.join_components(lane, section(name, r_single=10.0, gap=200.0), cells, 9e3)
        return [*lane.slenderness, bool(lane.rules & n.CONNECTOR_SPACING)]

    assert joined(BATTENED, 10, 60, 350) == approx([49, hypot(60, 35), False])
    assert joined(BATTENED, 60, 10, 350) == approx([60, hypot(10, 35), False])
    assert joined(BATTENED, 60, 10, 370)[2] and not joined(BATTENED, 60, 10, 370, compression=0)[2]
    assert joined(LACED, 60, 10, 300) == approx([60, 42, False])
    assert joined(LACED, 10, 60, 300) == approx([42, 60, False])


def test_the_shear_between_components():
    for lambda_n in ((100.0, 20.0), (20.0, 100.0)):
        shear = built_up.shear_between_components(Fields(lambda_n=lambda_n), Fields(alpha_b=0.5), 1e5)
        assert shear == approx(pi * (1 / alpha_c(100, 0.5) - 1) / 100 * 1e5)
    assert built_up.transverse_shear(1.0, 1.0, 1e5, 10.0) == approx(1e3)


def linked(name, Vx=1e4, compression=0, push=0.0, **cells):
    """Components 300 apart, joined every 400, under 90 kN of tension and an applied shear."""
    s = section(name, gap=300.0, b1=100.0, fy_axial=250.0, r_single=20.0, kf=0.9, Ag=8000.0)
    lane, found = filled(r.LANE, spacing=400.0, Ns=1e6, Nt=1e6, unloaded=True), filled(r.FOUND)
    demand = Fields(compression=push, tension=9e4)
    for shear in (Vx, 0.0) if name == PAIR else (Vx,):
        built_up.check_links(found, lane, s, detail(compression=compression, **cells), demand, shear)
    return Fields(ratio=found.ratio, fits=not found.rules, force=lane.connector_force)


def test_lacing_and_connectors():
    assert linked(LACED).force == 1e4
    assert linked(PAIR).force == approx(0.25 * 1e4 * 400 / 20)
    for lacing, length, Le, bars in ((1, hypot(300, 200), hypot(300, 200), 2), (2, 500, 350, 4)):
        for width, thickness in ((50, 10), (10, 50)):
            found = linked(LACED, lacing=lacing, lacing_width=width, lacing_thickness=thickness)
            Nc = 500 * 250 * alpha_c(Le * sqrt(12) / 10, 0.5)
            assert found.ratio[n.LACING] == approx(1e4 * length / (300 * bars) / (0.9 * Nc))
        for compression, limit in ((1, 140), (0, 210)):
            for share in (1.01, 0.99):
                bar = {"lacing_width": 50, "lacing_thickness": share * Le * sqrt(12) / limit}
                assert linked(LACED, compression=compression, lacing=lacing, **bar).fits == (share > 1)


def test_battens_and_the_components_between_them():
    bending = 1e4 * 400 / 4 / (0.9 * 250 * 6 * 300**2 / 6)
    shear = 1.5 * 1e4 * 400 / (2 * 300) / (0.9 * 0.6 * 250 * 6 * 600)
    for width, ratio in ((300, bending), (600, shear)):
        assert linked(BATTENED, lacing_width=width, lacing_thickness=6).ratio[n.LACING] == approx(ratio)
    chord = 1e4 * 400 / 4 / (0.9 * 0.9 * 250 * 4000 * 20 / 2.5)
    assert linked(BATTENED).ratio[n.CHORD_BENDING] == approx(0.1 + chord)
    pushed = linked(BATTENED, push=1.8e5)  # which adds the least V* of 1.8 kN
    assert pushed.ratio[n.CHORD_BENDING] == approx(0.3 + 1.18 * chord)
    for width, thickness, strut, fits in (
        *((300, 6.01, 1, True), (299, 6.01, 1, False), (300, 5.99, 1, False)),
        *((300, 5.78, 0, True), (300, 5.76, 0, False)),  # 300 √12 / 180 = 5.77
    ):
        assert (
            linked(BATTENED, compression=strut, lacing_width=width, lacing_thickness=thickness).fits == fits
        )
    assert built_up.least_batten(Fields(gap=300.0, b1=200.0), True).width == 400
