"""The value and the limit that each clause compares, from the standard's tables and equations."""

import math

import numpy as np
import pytest
from pytest import approx
from seismic.direct import member, profile, steel, use, uses

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.seismic.records import blank_details
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.seismic import beams, braces, columns, details, sections, tally
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic.tally import ANYWHERE

UB, UC = steel("460UB82.1"), steel("310UC158")
CATEGORIES = (1, 2, 3, 4)
STRUT = {"role": r.BRACE, "system": r.CBF_X}


@pytest.mark.parametrize(
    ("section", "fields", "rule", "limits"),
    [
        (UB, {}, n.FLANGE_SLENDERNESS, (9, 9, 10, 25)),
        (UB, {}, n.WEB_SLENDERNESS, (82, 82, 101, 161)),
        (UB, STRUT, n.WEB_SLENDERNESS, (25, 30, 40, 60)),
        (UB, {"role": r.BRACE, "system": r.EBF_V}, n.WEB_SLENDERNESS, (82, 82, 101, 161)),
        (steel("700WB115"), {}, n.FLANGE_SLENDERNESS, (8, 8, 9, 22)),
        (steel("700WB115"), STRUT, n.WEB_SLENDERNESS, (25, 30, 35, 60)),
        (steel("250x150x5RHS"), {}, n.FLANGE_SLENDERNESS, (25, 30, 40, 60)),
        (steel("250x150x5RHS"), {}, n.WEB_SLENDERNESS, (30, 40, 55, 75)),
        (steel("273.1x6.4CHS"), {}, n.TUBE_SLENDERNESS, (35, 50, 65, 170)),
        (steel("305BT62.5"), {}, n.WEB_SLENDERNESS, (9, 9, 10, 25)),
        (UB, {}, n.YIELD_STRESS, (360, 360, 360, 450)),
    ],
)
def test_tables_12_4_and_12_5(section, fields, rule, limits):
    found = [
        use(rule, sections.check_section, section, profile(category=each, **fields)) for each in CATEGORIES
    ]
    assert tuple(limit for _, limit in found) == limits


def test_each_flange_of_an_unequal_i_is_measured():
    section = steel("460UB82.1", form=plates.MONO_I, b=210, b2=310, tw=10, tf=20, tf2=15, fy=250)
    assert uses(sections.check_section, section, profile())[n.FLANGE_SLENDERNESS] == [(5, 8), (10, 8)]


@pytest.mark.parametrize(
    ("fields", "axes"),
    [
        ({"role": r.BEAM}, [2, 2, 1, 0]),
        (STRUT, [1, 1, 1, 1]),
        ({"role": r.BRACE}, [1, 1, 1, 1]),
        ({"role": r.BRACE, "system": r.EBF_V}, [2, 2, 1, 1]),
        ({"role": r.BRACE, "system": r.ASSOCIATED}, [2, 2, 1, 0]),
    ],
)
def test_axes_of_symmetry_needed(fields, axes):
    found = [
        use(n.SYMMETRY, sections.check_section, UB, profile(category=each, **fields)) for each in CATEGORIES
    ]
    assert [needed for needed, _ in found] == axes


def test_only_a_brace_that_could_be_nothing_else_is_spared_12_6_and_12_8():
    def spared(**fields):
        return [sections.surely_concentric(profile(category=each, role=r.BRACE, **fields)) for each in (2, 3)]

    assert spared() == [True, False] and spared(system=r.CBF_V) == [True, True]
    assert spared(system=r.EBF_D) == spared(system=r.ASSOCIATED) == [False, False]


def test_least_net_area():
    """12.9.4.2. Eq. 12.9.4.1 serves above grade 300, and in category 3."""
    assert [sections.least_net_area(each, 300, 1.15, 280, 440) for each in (1, 2, 3)] == approx(
        [0.95, 0.85, 1.15 * 280 / 374]
    )
    assert sections.least_net_area(2, 301, 1.25, 280, 440) == approx(1.25 * 280 / 374)
    assert sections.least_net_area(2, 340, 1.3, 360, 480) == 1


def test_holes_and_threads_against_the_gross_area():
    def net(section, **fields):
        return use(n.NET_AREA, sections.check_section, section, profile(**{"category": 3} | fields))

    for tf, tf2, tw in ((20, 10, 10), (10, 20, 10), (10, 10, 20)):
        section = steel("460UB82.1", tf=tf, tf2=tf2, tw=tw, Ag=1e4)
        assert net(section, end_holes=50, flange_holes=10)[1] == approx(0.9 - (tf + tf2) / 1000)
    for fy, fyw in ((280, 300), (300, 280)):
        assert net(steel("460UB82.1", fy=fy, fyw=fyw), end_holes=1)[0] == approx(1.15 * 300 / 374)
    assert net(steel("M20 ROD"), tension_only=True)[1] == approx(245 / 314.2, rel=2e-3)
    assert net(UB) is None and net(UB, category=4, end_holes=50) is None


def test_overstrength_as_tabulated():
    def listed(kind, category, *grades):
        return [o.listed_overstrength(kind, category, fy, local) for fy in grades for local in (False, True)]

    assert listed(o.PLAIN, 1, 300, 301) == [1.35, 1.25, 0, 0]
    assert listed(o.PLAIN, 2, 300, 301, 360, 361) == [1.25, 1.15, 1.3, 1.25, 1.3, 1.25, 0, 0]
    assert listed(o.PLAIN, 3, 300, 360, 361) == [1.15, 1.1, 1.15, 1.15, 1.3, 1.3]
    assert listed(o.LINK, 2, 300, 360) == [1.4, 1.3, 1.45, 1.4] and listed(o.PLAIN, 0, 300) == [0, 0]
    assert [o.overstrength_factor(kind, 4, 300, True) for kind in range(3)] == [1.35, 1.5, 1.65]
    local = profile(category=3, local_steel=True)
    assert sections.member_overstrength(steel("273.1x6.4CHS", reference_fy=250), local) == 1.15


def test_the_moment_on_a_panel_zone():
    found = o.panel_moment(np.array([1, 2, 3]), 100, 0.25)
    assert found == approx(np.array([115, 110, 100]) * (1 + 0.54 * 0.25))


def test_a_slab_is_no_stronger_than_its_beams_and_a_weak_one_takes_nothing_from_them():
    assert o.slab_moment(o.Slab(100, 100, 300, 30), 400, 1e6, 5e8) == approx((1e6, 0, 1e6 * 250))
    assert o.slab_moment(o.Slab(100, 10, 100, 30), 400, 1e6, 5e8) == approx((52e3, 5e8, 5e8 + 52e3 * 295))


def test_the_general_limit_on_axial_force():
    def limit(**fields):
        found = use(n.AXIAL_LIMIT, columns.check_general_limit, UC, profile(**fields), 1.0, ANYWHERE)
        return found[1] / (0.9 * UC.Ns)

    assert [limit(category=each, role=r.COLUMN) for each in CATEGORIES] == approx([0.5, 0.7, 0.8, 1])
    assert [limit(category=each, role=r.BRACE) for each in (2, 3, 4)] == approx([0.8, 0.8, 1])
    assert [columns.ebf_column_limit(gravity) for gravity in (0.3, 0.301)] == [0.8, 0.7]
    in_ebf = [profile(role=r.COLUMN, system=r.EBF_V, structure=each) for each in (2, 3)]
    assert [columns.is_ductile_ebf_column(each) for each in in_ebf] == [True, False]


@pytest.mark.parametrize(
    ("role", "share", "checked"),
    [(r.ANY_ROLE, 0.0499, False), (r.ANY_ROLE, 0.0501, True), (r.COLUMN, 0.01, True)],
)
def test_a_member_with_no_role_is_a_column_once_its_force_is_significant(role, share, checked):
    arguments = (UC, profile(role=role), member(), 0, share * 0.9 * UC.Ns, ANYWHERE)
    assert bool(uses(columns.check_end_yielding, *arguments)) == checked


@pytest.mark.parametrize(("system", "base"), [(r.MRF, 0.2175), (r.ASSOCIATED, 0.331)])
def test_end_yielding_goes_by_the_system(system, base):
    length = math.pi * math.sqrt(205e3 * UC.Ix / UC.Ns)  # so that λ is 1
    arguments = (UC, profile(role=r.COLUMN, system=system), member(length), 0, 1.0, ANYWHERE)
    assert use(n.END_YIELDING_X, columns.check_end_yielding, *arguments) == approx(
        (1, base * 0.9 * UC.Ns), rel=3e-4
    )


def test_gravity_force_and_transverse_load():
    found = uses(columns.check_gravity, UC, profile(role=r.COLUMN, N_g=1e6, transverse=(3, 4)))
    assert found[n.GRAVITY_AXIAL] == [approx((1e6, 0.9 * UC.Ns))]
    assert found[n.TRANSVERSE_LOAD] == [approx((3, 0.09 * UC.Msx)), approx((4, 0.09 * UC.Msy))]
    limits = [columns.gravity_limit(3, each) for each in (39, 41, 68, 72, 120)]
    assert limits == approx([1, 1.9 - 41 / 44.2, 1.9 - 68 / 44.2, 1.02 - 72 / 99, 0])


def test_a_doubler_must_be_strong_enough_and_stocky_enough():
    def doubler(section, shear, axial=0.0):
        loaded = profile(panel_shear=shear, panel_depth=500, panel_axial=axial * 0.9 * section.Ns)
        return columns.least_doubler(section, loaded)

    plain = steel("310UC158", d=400, b=300, tf=20, tw=10, fyw=300)
    # Eq. 12.9.5.3(5), with 6 mm of grade 250 and N* = 0.6 φNs.
    strength = 0.54 * (10 * 300 + 6 * 250) * 400 * math.sqrt(1.15 - 0.36) * (1 + 3 * 300 * 400 / (2e5 * 16))
    assert [doubler(plain, each * strength, 0.6) for each in (0.999, 1.001, 3)] == [6, 8, math.inf]
    # Eq. 12.9.5.3(6): 82 times the web and a quarter of the plate.
    deep = [steel("310UC158", d=clear + 40, tf=20, tw=10, fyw=250) for clear in (819, 821, 983, 985)]
    assert [doubler(each, 1.0) for each in deep] == [0, 5, 8, 10]


def test_shear_from_hinges_and_its_cap():
    fields = {"gain": 2.5, "hinges": 2, "clear_length": 6000, "V_g": 5e4, "cap": 3}
    V_o = 2.5 * 1.25 * UB.Msx / 6000
    for V_e, expected in ((math.nan, V_o), (0.34 * V_o, V_o), (0.33 * V_o, 0.99 * V_o)):
        found = uses(beams.check_mechanism, UB, profile(**fields, V_e=V_e))
        assert found[n.OVERSTRENGTH_SHEAR] == [approx((5e4 + expected, 0.72 * UB.Vvy))]
        assert found[n.ONE_WAY_HINGE] == [approx((5e4, 2 * UB.Msx / 6000))]
    assert n.ONE_WAY_HINGE not in uses(beams.check_mechanism, UB, profile(**fields, structure=3))


def test_shear_reduces_a_hinges_moment_from_0_6():
    stations = np.rec.fromrecords([(0, 1, 0.9 * each * UB.Vvy) for each in (0.59, 0.62)], names="x,Mx,Vy")
    assert uses(beams.check_hinge_shear, UB, stations, 0)[n.HINGE_MOMENT] == [
        approx((1, 0.9 * UB.Msx * (1.38 - 0.62 / 1.6)))
    ]


@pytest.mark.parametrize(("gravity", "limit"), [(0.149, 0.04), (0.151, 0.03), (0.799, 0.008), (0.801, None)])
def test_rotation_goes_by_the_design_capacity(gravity, limit):
    found = uses(beams.check_rotation, UC, profile(N_g=gravity * 0.9 * UC.Ns, rotation=0.01))
    assert found[n.HINGE_ALLOWED] == [(limit is None, 0)]
    assert found.get(n.HINGE_ROTATION) == (limit and [(0.01, limit)])


def test_a_links_capacities():
    assert [beams.link_yield_shear(500, 400, e) for e in (1, 2)] == [500, 400]
    assert beams.link_axial(200, 10, 300) == approx(0.9 * 1.2e6)
    assert [beams.link_moment(M_s, 200, 10, 300, 410) for M_s in (3e8, 4e8)] == approx(
        [0.9 * 2.4e8, 0.9 * 3e8]
    )
    link = profile(length=1000, clear_length=900, link_support=r.AT_WEB, rotation=0.02)
    assert uses(beams.check_link, UB, link) == {
        n.LINK_SHAPE: [(0, 0)],
        n.LINK_TOO_SHORT: [(UB.d, 900)],
        n.LINK_TOO_LONG: [approx((1000 * UB.Vvy / UB.Msx, 1.6))],
        n.LINK_ROTATION: [(0.02, 0.03)],
    }
    for section in (steel("250x150x5RHS"), steel("460UB82.1", webs=2)):
        assert use(n.LINK_SHAPE, beams.check_link, section, link) == (1, 0)


def detail(section, loaded, length=4000.0):
    found = blank_details(1)[0]
    details.detail_member(found, section, loaded, member(length))
    return found


@pytest.mark.parametrize(("depth", "sides", "thickness"), [(609, 1, 10), (610, 2, 7.5)])
def test_a_links_stiffeners(depth, sides, thickness):
    found = detail(steel("460UB82.1", d=depth, b=200, tw=10), profile(role=r.LINK, length=1000))
    assert (found.stiffener_sides, found.stiffener_thickness, found.end_thickness) == (sides, thickness, 7.5)
    assert (found.stiffener_width, found.stiffener_spacing) == approx((90, 380 - depth / 5))


def test_the_height_limits_of_tables_12_12_4():
    found = [
        [
            braces.most_storeys(system, category, each)
            for system in (r.CBF_X, r.CBF_V)
            for each in (30, 80, 81)
        ]
        for category in CATEGORIES
    ]
    assert found == [[8, 4, 2, 4, 2, 1], [12, 8, 4, 8, 4, 2], [24, 16, 8, 12, 8, 4], [32, 24, 16, 16, 12, 8]]


def test_cs_at_the_top_of_each_range_of_storeys():
    """Tables 12.12.3, for the most slender braces, and 12.12.6.3.2."""
    struts = {1: (1, 3, 5, 8), 2: (1, 4, 8, 12), 3: (1, 8, 16, 24), 4: (16, 32)}
    assert [
        [braces.load_factor(category, each, 120) for each in tops] for category, tops in struts.items()
    ] == [
        [1.6, 1.75, 1.9, 2.1],
        [1.45, 1.55, 1.7, 1.8],
        [1.1, 1.15, 1.15, 1.2],
        [1, 1.1],
    ]
    assert [braces.tension_load_factor(4, each) for each in (3, 4, 6, 7, 0)] == [1, 1.1, 1.1, 1.2, 1.2]


SQUARE = steel("310UC158", rx=100, ry=50, r_least=50, fy_axial=250, kf=1, alpha_b=0)


@pytest.mark.parametrize("le", [(10_000, 1000), (1000, 5000)])
def test_a_brace_buckles_about_its_more_slender_axis(le):
    assert braces.brace_slenderness(SQUARE, member(le=le)) == approx(100)
    assert braces.nominal_compression(SQUARE, member(le=le)) / SQUARE.Ns == approx(
        0.541, abs=5e-4
    )  # Table 6.3.3(2)


def test_a_braces_force_takes_the_greatest_cs_of_its_frame():
    def force(number, **fields):
        loaded = profile(**STRUT | {"storeys": 1} | fields)
        return uses(braces.check_brace, SQUARE, loaded, member(le=5000), 100.0, ANYWHERE)[number][0]

    # Cs is 1.45 for the strut, and 1.5 for the tie, which takes its partner's share too.
    assert force(n.BRACE_COMPRESSION) == approx((145, 0.9 * 0.541 * SQUARE.Ns), rel=1e-3)
    assert force(n.BRACE_COMPRESSION, N_e=40, cs_least=1.7)[0] == approx(100 + 0.7 * 40)
    assert force(n.BRACE_COMPRESSION, cs_given=2)[0] == 100
    assert force(n.BRACE_TOO_SLENDER) == approx((100, 120)) and force(n.HEIGHT) == (1, 4)
    tie = {"system": r.CBF_TENSION, "tension_only": True}
    assert force(n.BRACE_TENSION, **tie, N_e=40) == approx((100 + 0.5 * 80, 0.9 * SQUARE.Nt))
    assert force(n.TIE_TOO_STOCKY, **tie) == approx((120, 100))


def test_what_capacity_design_takes_from_a_braced_frame():
    """With no brace of its own, a column takes the most slender's Cs. The cap has that of category 3."""
    column = detail(SQUARE, profile(role=r.COLUMN, system=r.CBF_X, storeys=4))
    assert (column.Cs, column.Cs_nominal) == (1.55, 1.15)
    assert detail(SQUARE, profile(**STRUT, structure=4, storeys=4)).Cs_nominal == 1
    dual = [detail(SQUARE, profile(**STRUT, any_height=True, storeys=each), 5000).too_tall for each in (4, 5)]
    assert dual == [False, True]
    assert [detail(UB, profile(category=each)).listed for each in (3, 4)] == [True, False]


@pytest.mark.parametrize("capacity", [math.nan, -1.0])
def test_a_capacity_that_is_no_number_or_negative_fails(capacity):
    out = failing_verdicts(1)
    tally.clear(out)
    tally.compare(out, n.AXIAL_LIMIT, 1.0, 2.0, ANYWHERE)
    assert [tally.failed(out, limit) for limit in (0.5, 0.49)] == [False, True]
    tally.compare(out, n.AXIAL_LIMIT, 1.0, capacity, ANYWHERE)
    tally.compare(out, n.AXIAL_LIMIT, 1.0, 2.0, ANYWHERE)
    assert out[0].utilisation == math.inf and not tally.holds(math.nan, 1.0)
