"""Each branch and cap of the small functions, called directly."""

from math import inf, nan, pi
from types import SimpleNamespace

import numpy as np
import pytest
from connections.arithmetic import fillet, strut
from pytest import approx

from steelsieve.kernels.asnzs4600.connections import fasteners as sheet
from steelsieve.kernels.asnzs4600.connections import welds as sheet_welds
from steelsieve.kernels.joints import modes, plating, published, records, rigid, supports, tally
from steelsieve.kernels.nzs3404.connections import bolts, groups


def new_tally():
    t = np.zeros(1, records.TASK)[0]
    t.ultimate, t.limit = True, 1.0
    return t


@pytest.mark.parametrize(("demand", "capacity"), [(nan, 1), (1, nan), (1, 0), (1, -5), (-1, 5), (-1, -5)])
def test_a_senseless_demand_or_capacity_fails(demand, capacity):
    tally.compare(t := new_tally(), modes.SHEAR, demand, capacity)
    assert t.failed and t.utilisation == inf


def test_sizes_at_which_a_rule_changes():
    assert [bolts.hole_diameter(d) for d in (24, 25)] == [26, 28]
    assert [bolts.tensile_strength(bolts.SNUG, d) for d in (15.9, 16)] == [800, 830]
    assert [bolts.greatest_gauge(t) for t in (13, 14)] == [195, 200]
    assert [sheet.sheet_hole(d) for d in (11.5, 12)] == [12.5, 14]
    assert [sheet_welds.fillet_along_phi(10, 1, fy) for fy in (449, 450)] == [0.6, 0.55]
    joint = SimpleNamespace(structural=True, fuw=480)
    tubes = (SimpleNamespace(form=records.RECTANGULAR, tw=t) for t in (2.9, 3))
    found = [plating.fillet_capacity(joint, 4, tube, 1) / 1e3 for tube in tubes]
    assert found == approx([fillet(4, phi=0.7), fillet(4)])


def test_a_driven_pin_and_the_sheet_round_a_spot():
    assert sheet.driven_tension(4, 1400) == approx(0.6 * pi * 4 * 1400)
    found = [sheet_welds.spot_sheet_shear(1, d, 320) for d in (33, 37)]  # the limit is 1.397 × 25
    assert found == approx([0.5 * 0.28 * (33 + 5.59 * 25) * 320, 0.5 * 1.4 * 37 * 320])


def test_effective_lengths_of_t_stubs():
    assert published.plain_pattern(40, 48, 70, 30) == approx((40 * pi + 60 + 140, 80 + 30 + 30 + 70))
    assert published.stiffened_pattern(40, 48, 70, 200) == approx((80 * pi + 140, 160 + 60 + 70))
    for (m, e_x, e, w), lengths in {
        (20, 32, 90, 140): (40 * pi, 120),
        (20, 32, 90, 50): (20 * pi + 50, 60 + 25),
        (20, 32, 25, 140): (20 * pi + 50, 60 + 25),
    }.items():
        assert published.extension_pattern(m, e_x, e, w) == approx(lengths)
    close, apart = (SimpleNamespace(rows=3, pitch=pitch) for pitch in (50, 200))
    assert supports.row_pattern(close, 20, 80, inf).circular == approx(40 * pi + 200)
    assert supports.row_pattern(apart, 20, 80, inf).circular == approx(3 * 40 * pi)


def test_caps_of_the_published_models():
    assert published.tube_wall_yield(0, 350, 6, 500, 100) == approx(0.9 * 5 * 350 * 36 * 2)
    assert published.sway_moment(11, 10, 10) == inf
    f_cr = 0.904 * 205_000 * (8 / 300) ** 2 * (2 * 200 / 400) * 2.2 * 1.5**1.65
    assert published.single_cope_buckling(8, 300, 200, 400) == approx(f_cr)


@pytest.mark.parametrize("depth", [40, 200, 240, 500])
@pytest.mark.parametrize("form", [records.I_SECTION, records.CHANNEL])
def test_a_coped_tee_against_thin_slices(depth, form):
    y = (np.arange(depth * 50) + 0.5) / 50
    rounding = np.where((y > 12) & (y < 32), 20 - np.sqrt(np.abs(400 - (32 - y) ** 2)), 0)
    area = np.where(y < 12, 150, 10 + rounding * (1 if form == records.CHANNEL else 2)) / 50
    centroid, plastic_axis = area @ y / area.sum(), y[np.searchsorted(area.cumsum(), area.sum() / 2)]
    Z = area @ (y - centroid) ** 2 / (depth - centroid)
    found = published.coped_tee(SimpleNamespace(form=form, b=150, tf=12, tw=10, r=20), depth)
    assert (found.A, found.y) == approx((area.sum(), centroid), rel=1e-4)
    # The fillets are taken as a strip, which has less inertia of its own.
    assert (found.Z, found.Ze) == approx((Z, min(area @ abs(y - plastic_axis), 1.5 * Z)), rel=0.01)


def test_a_coped_tee_of_one_width_is_a_rectangle():
    found = published.coped_tee(SimpleNamespace(form=records.I_SECTION, b=20, tf=5, tw=20, r=0), 20)
    assert (found.Z, found.Ze) == approx((8000 / 6, 8000 / 4))


def test_each_component_on_a_weld_is_its_worst_at_any_corner():
    box = groups.Outline(200, 100, 1, 1, 1, 1)  # Ix = 10/3 × 10⁶ and Ip = 4.5 × 10⁶
    found = groups.worst_line_force(box, groups.Actions(600, -600, 600, -1e5, 0, 45e3))
    assert found[:3] == approx((1 + 1, 1 + 0.5, 1 + 3))
    assert groups.worst_line_force(box, groups.Actions(nan, 1, 0, 0, 0, 0)).resultant == inf


@pytest.mark.parametrize(("end", "fy", "fyw"), [(inf, 250, 300), (50, 350, 300)])
def test_a_stiffened_web_is_a_strut(end, fy, fyw):
    """5.14.2: a pair of 70 × 16, with 17.5 tw √(250/fy) of web each way."""
    j, x = np.zeros(1, records.JOINT)[0], SimpleNamespace(stiffener=16.0, weld=8.0)
    j.band_t[0], j.band_fy[0], j.support_end, j.sides, j.fuw = 50, fy, end, 1, 480
    c = j.support
    c.d, c.b, c.tf, c.tw, c.fyw = 1240, 150, 20, 10, fyw
    web = 175 / (fyw / 250) ** 0.5
    area = 2240 + 10 * (web + min(web, end))
    slenderness = 1200 / (16 * 150**3 / 12 / area) ** 0.5
    assert rigid.stiffeners(new_tally(), j, x).buckling / 1e3 == approx(
        strut(area, slenderness, min(fy, fyw))
    )


def test_stiffeners_raise_a_webs_buckling_no_higher_than_their_strut():
    j = np.zeros(1, records.JOINT)[0]
    j.support.d, j.support.tf, j.support.tw, j.support.fyw, j.support_end = 440, 20, 10, 300, inf
    alone = 1e3 * strut((120 + 400) * 10, 100, 300)
    for as_strut, capacity in ((900e3, 900e3), (100e3, alone)):
        rigid.check_column_web(t := new_tally(), j, rigid.Pair(1e9, as_strut), 1e6, 20.0)
        assert t.utilisation == approx(1e6 / capacity)
