"""Section 13's equations, against worked figures and a fibre model."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from steelsieve.catalog import load_catalogue
from steelsieve.checks.composite.packing import pack_sections
from steelsieve.kernels.nzs3404.composite import columns, connectors, sections

CATALOGUE = load_catalogue()
STEELS = pack_sections(CATALOGUE.frame)
NAMES = ["150UB14.0", "410UB53.7", "610UB125", "310UC158", "700WB115"]


def steel(name):
    return STEELS[CATALOGUE.named(name, "300")]


def test_the_reconstructed_stud_equation():
    # Eq. C13.3.2.1 at n = 5 gives 70.5 kN. Amendment 1's superseded equation gives 86.9.
    stud = connectors.solid_slab_stud(19, 100, 415, 25, 23_500)
    assert stud.qr == pytest.approx(70.5e3, abs=50)
    commentary = (4.3 - 1.1 / math.sqrt(5)) * 283.53 * 415**0.65 * 25**0.35 * (23.5 / 205) ** 0.4
    assert stud.qr == pytest.approx(commentary, rel=1e-3)


def test_the_shank_caps_a_stud_in_strong_concrete():
    assert connectors.solid_slab_stud(19, 100, 415, 55, 31_500).qr == pytest.approx(
        0.8 * 415 * 283.53, rel=1e-5
    )


@pytest.mark.parametrize(("height", "share"), [(57, 0.75), (66.5, 0.875), (75.999, 1), (76, 1), (150, 1)])
def test_short_studs_lose_up_to_a_quarter(height, share):
    assert connectors.solid_slab_stud(19, height, 415, 25, 23_500).qr == pytest.approx(share * 70.5e3, abs=50)


def test_the_sign_in_the_factor_for_parallel_ribs_is_minus():
    assert connectors.along_factor(60, 60, 100) == pytest.approx(0.40)
    assert connectors.along_factor(90, 60, 100) == 1
    # The clause itself steps at br/hrc = 1.5, unless the stud is tall enough to reach the cap.
    assert connectors.along_factor(89.999, 60, 100) == pytest.approx(0.6, abs=1e-4)
    assert connectors.along_factor(89.999, 60, 135) == 1


@pytest.mark.parametrize(("in_rib", "cap"), [(1, 1.0), (2, 0.8), (3, 0.6)])
def test_the_factor_for_transverse_ribs(in_rib, cap):
    assert connectors.across_factor(in_rib, 60, 60, 100) == pytest.approx(0.7 / in_rib**0.5 * 2 / 3)
    assert connectors.across_factor(in_rib, 200, 60, 130) == pytest.approx(cap)
    assert connectors.across_factor(in_rib, 50, 75, 200) == connectors.across_factor(in_rib, 50, 75, 150)


def test_bars_beside_studs_divide_by_the_capacity_once():
    assert 1000 * connectors.bars_for_cracking(19, 200, 1.0) == pytest.approx(776, abs=0.5)


def test_studs_to_a_load_guard_the_steel_s_own_capacity():
    assert connectors.studs_to_load(20, 400, 500, 300) == 10
    assert connectors.studs_to_load(20, 300, 300, 300) == connectors.studs_to_load(20, 200, 250, 300) == 0
    assert connectors.studs_to_load(20, 300 + 1e-6, 500, 300) == pytest.approx(0, abs=1e-6)


def test_effective_widths():
    assert (sections.interior_width(8000, 3000), sections.interior_width(16_000, 3000)) == (2000, 3000)
    assert sections.edge_width(8000, 3000, 200, 300) == 200 + 800 + 300
    assert sections.edge_width(8000, 1000, 200, 2000) == 200 + 400 + 800


def fibres(s):
    """Depths and areas of thin strips, with circular fillets."""
    edges = np.unique(np.concatenate([np.linspace(0, s.d, 20_001), [s.tf, s.d - s.tf]]))
    y = (edges[1:] + edges[:-1]) / 2
    inside = np.minimum(y, s.d - y) - s.tf
    fillet = s.r - np.sqrt(s.r**2 - np.clip(s.r - inside, 0, s.r) ** 2)
    return y, np.where(inside < 0, s.b, s.tw + 2 * fillet) * np.diff(edges)


def by_equilibrium(s, force, height):
    """The neutral axis at which the steel balances the slab, and the moment about the top of the steel."""
    y, area = fibres(s)
    above = np.clip((area.sum() - force / s.fy) / 2 - (np.cumsum(area) - area), 0, area)
    tension = s.fy * (area - 2 * above)
    assert tension.sum() == pytest.approx(force, abs=1e-4 * s.Ag * s.fy)
    return y[above > 0].max(initial=0), tension @ y + force * height


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("place", ["slab", "flange", "fillet", "web", "centroid"])
def test_stress_blocks_balance_for_each_place_of_the_neutral_axis(name, place):
    s = steel(name)
    depth = {"slab": 0, "flange": s.tf / 2, "fillet": s.tf + s.r / 4, "web": s.d / 3, "centroid": s.d / 2}[
        place
    ]
    y, area = fibres(s)
    force = max(s.fy * (s.Ag - 2 * area[y < depth].sum()), 0)
    axis, moment = by_equilibrium(s, force, 90)
    found = sections.plastic_moment(s, force, 90)
    assert pytest.approx(moment, rel=2e-4) == found.M  # the fillets are modelled as a rectangle
    assert found.neutral_axis == pytest.approx(axis, abs=1.0)
    assert axis == pytest.approx(depth, abs=0.5)


def test_case_1_is_the_steel_s_force_times_its_lever_arm():
    s = steel("410UB53.7")
    force = s.Ag * 320
    a = sections.block_depth(force, 25, 2000)
    assert a == pytest.approx(51.85, abs=0.01)  # 2203.5 kN over 0.85 × 25 × 2000
    assert (
        pytest.approx(force * (402.6 / 2 + 120 - a / 2)) == sections.plastic_moment(s, force, 120 - a / 2).M
    )


@pytest.mark.parametrize("name", NAMES)
def test_the_plastic_moment_is_continuous_at_every_branch(name):
    s = steel(name)
    flange, web = s.b * s.tf, s.tw * (s.d - 2 * s.tf)
    fillets = (s.Ag - web) / 2 - flange + s.tw * 0.4467 * s.r
    for area in (0, flange, flange + fillets):
        force = s.fy * (s.Ag - 2 * area)
        below, above = (sections.plastic_moment(s, force + step, 90) for step in (-0.01, 0.01))
        assert pytest.approx(above.M, rel=1e-7) == below.M
        assert below.neutral_axis == pytest.approx(above.neutral_axis, abs=1e-4)


@settings(max_examples=40)
@given(st.sampled_from(NAMES), st.floats(0, 0.99), st.floats(0.001, 0.01))
def test_more_connection_never_weakens_a_beam(name, share, more):
    """The search for the fewest studs relies on it."""
    s = steel(name)
    full = sections.full_connection(s, 25, 1500, 80)
    less, greater = (
        sections.plastic_moment(s, force, 140 - sections.block_depth(force, 25, 1500) / 2).M
        for force in (share * full, (share + more) * full)
    )
    assert greater > less


def test_the_transformed_section_is_continuous_as_its_axis_leaves_the_slab():
    s, Ec = steel("410UB53.7"), 205_000 / 8
    beam = np.rec.fromrecords([(Ec, 120.0, 120.0)], names="Ec,slab,t")[0]
    # The slab's first moment about its soffit, b 120² / 16, equals the steel's.
    width = 16 * s.Ag * (s.d / 2) / 120**2
    found = []
    for bec in (width * (1 - 1e-9), width * (1 + 1e-9), 2 * width):
        depth = sections.compressed_depth(s, beam, bec)
        elastic = sections.transformed(s, beam, bec, depth)
        assert elastic.rise == pytest.approx(s.d / 2 + 120 - depth)
        found.append(elastic.second_moment)
    assert found[:2] == pytest.approx([s.Ix + s.Ag * (s.d / 2) ** 2 + width / 8 * 120**3 / 3] * 2)


def test_stiffness_needs_a_quarter_of_the_connection():
    assert sections.effective_second_moment(100, 300, 0.2499) == 100
    assert sections.effective_second_moment(100, 300, 0.25) == pytest.approx(
        100 + 0.85 * 0.7071 * 200, rel=1e-4
    )
    assert sections.effective_second_moment(100, 300, 1) == 270


def test_hogging_limits_fall_with_the_bars():
    s = steel("410UB53.7")
    found = sections.hogging_geometry(s, 0.2 * s.Ag * s.fy)
    assert (found.flange_limit, found.web_limit) == (9, pytest.approx(101 * (1 - 1.4 * 0.2)))
    # A force of 0.2 A fy moves the axis up by 0.1 A / tw.
    compressed = 2 * (s.d / 2 - s.tf + 0.1 * s.Ag / s.tw)
    assert found.compressed_web == pytest.approx(compressed / s.tw * (320 / 250) ** 0.5)
    assert sections.hogging_geometry(s, 0.0)[1::3] == (10, 101)
    assert sections.hogging_geometry(steel("700WB115"), 1.0).flange_limit == 8


def test_column_equations():
    assert columns.stiffness(25_000, 2e9, 1e8, 0.25) == pytest.approx((1e13 + 2.05e13) / 1.25)
    assert columns.stiffness(25_000, 2e9, 1e8, 1.0) == pytest.approx(2.05e13)
    assert columns.radius_of_gyration(25_000, 2e9, 1e8, 16e4, 1e4) == pytest.approx((3.05e13 / 2.85e9) ** 0.5)
    assert [columns.least_tie(side) for side in (400, 600, 1000)] == [10, 12, 16]
    assert [columns.greatest_tie_spacing(*each) for each in ((12, 10, 600), (32, 6, 900), (20, 10, 400))] == [
        192,
        288,
        200,
    ]
    assert (columns.connector_force(69e3, 1e5), columns.connector_force(100e3, 1e5)) == (
        0,
        pytest.approx(30e3),
    )
