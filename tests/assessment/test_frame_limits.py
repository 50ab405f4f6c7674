"""Each side of each limit of C6.6 and C6.7, by direct calls."""

import math

import numpy as np
import pytest
from assessment.round_numbers import MSX, assessed, member, record
from pytest import approx

from steelsieve.kernels.c6 import column_web, components, fastened, frames, shares, welded
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.joints import assess_joint

JOINT = {"compression": 0, "tension": 0, "doubler": 0, "sides": 1, "column_continues": True, "plate_fy": 250}
WELDED = JOINT | {"type": k.WELDED, "weld": 5 * math.sqrt(2), "weld_faces": 2, "f_uw": 400}
CLIP = JOINT | {"type": k.CLIP_ANGLE, "rivets": True, "diameter": 20, "hole": 22, "f_uf": 400, "edge": 200}
CLIP |= {"shear_area": 300, "stress_area": 300, "fasteners": 2, "tension_fasteners": 8, "across": 2}
CLIP |= {"joint_length": 0, "plate": 30, "plate_width": 200, "plate_fu": 410, "web_cleats": 0}
CLIP |= {"cleat_gauge": 40, "cleat_edge": 40}
STOUT = {"tf": 40, "tw": 40, "b": 300}


def joint(cells, beam=None, column=STOUT):
    found = record(k.JOINT, **cells)
    with np.errstate(all="ignore"):
        assess_joint(found, assessed(gravity_moment=0, **beam or {}), assessed(**column))
    return found


def test_the_caps_on_a_welded_joint_s_parts():
    widths = ((150.0, 200.0), (200.0, 150.0))
    assert [welded.beam_flange(*each, 10.0, 250.0) for each in widths] == approx([450e3] * 2)
    assert [welded.effective_width(10.0, 10.0, 500.0, *each) for each in widths] == [150, 150]
    assert [welded.stiffened_width(100.0, 1e6, 10.0, 250.0, *each) for each in widths] == [150, 150]
    assert [column_web.stiffeners(210.0, 10.0, t, 360.0) for t in (5.0, 10.0)] == approx([225e3, 720e3])
    assert [column_web.panel_factor(N, 1.0) for N in (0.3, 0.8, 1.2)] == approx([1, 0.51**0.5, 0])
    assert [column_web.stiffener_force(record(k.JOINT, stiffener=10, plate_fy=250), b, member())
            for b in (110.0, 300.0)] == approx([250e3, 350e3])  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({}, 0.7 * 360e3),  # 150 x 2 x 0.6 x 400 x 5
        ({"structural": True}, 0.9 * 360e3),
        ({"compression": 100e3}, 0.7 * 360e3 - 50e3),
        ({"tension": 100e3}, 0.7 * 360e3 - 50e3),
        ({"tension": 600e3}, 0),
    ],
)
def test_a_fillet_weld(changes, force):
    found = joint(WELDED | changes | {"web_welded": True})
    assert (found.peak, found.residual) == approx((force * 290, min(force * 290, 280**2 * 10 / 4 * 250)))
    assert (found.at_drop, found.at_end) == approx((0.0155, 0.0205))
    assert found.hierarchy == approx(force * 290 / (1.35 * MSX))


def test_the_column_behind_a_weld():
    """Its effective width is 10 + 20 + 70 = 100 mm."""
    butt = WELDED | {"butt": True, "structural": True}
    assert [joint(butt, {"b": b}, {}).tears for b in (142, 144)] == [False, True]
    assert joint(WELDED | {"weld": 20}).peak == approx(150 * 10 * 250 * 290)  # not the 1.2 of Eq. C6.21
    deep = joint(butt, column={"tf": 40, "tw": 3, "d": 200})  # a strut of 2.5 x 120 / 3, so αc = 0.485
    assert deep.peak / ((10 + 200 + 120) * 3 * 250 * 290) == approx(0.485, abs=5e-4)  # Table 6.3.3(2)
    top = joint(butt | {"column_continues": False}, column={})
    assert top.peak == approx((10 + 0.5 * 5 * 20) * 10 * 250 * 290)


@pytest.mark.parametrize(
    ("changes", "beam", "moment"),
    [
        ({"compression": 100e3}, {}, (162e3 - 50e3) * 300),  # 2 x 0.9 x 0.75 x 400 x 300
        ({"tension": 100e3}, {}, (162e3 - 50e3) * 300),
        ({"f_uf": 4000}, {"tf": 5}, 2 * 3.2 * 20 * 5 * 410 * 300),
        ({"f_uf": 4000}, {"tf2": 5}, 2 * 3.2 * 20 * 5 * 410 * 300),
        ({"f_uf": 4000, "edge": 21, "pitch": 200}, {}, 2 * 20 * 10 * 410 * 300),
        ({"f_uf": 4000, "plate_fu": 1000, "plate": 2, "cleat_gauge": 0.1}, {}, 200 * 2 * 250 * 301),
        ({"f_uf": 4000, "plate_fu": 100, "plate": 20, "cleat_gauge": 1}, {}, 2 * 64 * 20 * 100 * 300),
    ],
)
def test_a_clip_angle(changes, beam, moment):
    assert joint(CLIP | changes, beam).peak == approx(moment)


def test_the_column_behind_a_clip_angle_and_the_limit_on_rotation():
    assert fastened.yield_line_tension(10.0, 100.0, 10.0, 250.0) == approx(2 * math.pi * 100 * 250)
    strong = CLIP | {"f_uf": 4000, "plate": 60, "gauge": 70, "fasteners": 20}  # m = 20
    assert fastened._column_flange(record(k.JOINT, **strong), member(tf=40)) == approx(130 * 40 * 250)
    shallow = record(k.JOINT)
    components.joint_backbone(shallow, member(d=100), 0.005, 12.5)
    assert (shallow.at_drop, shallow.at_end) == approx((0.04, 0.04))


def test_a_group_bears_on_the_thinner_ply():
    lap = CLIP | {"type": k.RIVETED, "f_uf": 4000, "planes": 1}
    assert [joint(lap, {name: 5}).peak for name in ("tf", "tw")] == approx([2 * 64 * 5 * 410] * 2)
    assert joint(lap | {"plate_width": 50}).peak == approx(0.85 * 6 * 30 * 410)


def share(m, system, **cells):
    found = record(k.SHARE, system=system, **cells)
    shares.find_share(found, m)
    return found


def test_what_a_beam_or_brace_gives_its_storey():
    ends = [
        share(assessed(), k.MRF, M_start=a, M_end=b, bay=4100, column_depth=300)
        for a, b in ((1e7, 1e9), (1e9, 1e7))
    ]
    assert [each.moment for each in ends] == approx([(MSX + 1e7) * 4100 / 4000] * 2)
    assert share(assessed(), k.MRF, M_start=1e9, M_end=1e9, bay=3000).moment == approx(2 * MSX)
    brace = member(role=k.BRACE, length=5000)
    for weakest in ("Nc_residual", "peak", "Nt"):
        brace.Nc_residual = brace.peak = brace.Nt = 9e5
        brace[weakest] = 1e5
        assert share(brace, k.CBF_X, height=3000).shear == approx(0.8e5)
    for push, pull in ((4, 8), (8, 4)):
        brace.at_yield, brace.pull_yield, brace.at_end, brace.pull_end = push, pull, 2 * push, 2 * pull
        found = share(brace, k.CBF_X, height=3000)
        assert (found.sway_yield, found.sway_capacity) == approx((5, 10), rel=1e-3)


def frame(system, *storeys):
    """Storeys of 4 m and equal weight."""
    usual = {"system": system, "height": 4000, "weight": 1, "column_reserve": math.inf, "collector": math.inf}
    found = np.array([record(k.STOREY, **usual | each) for each in storeys], k.STOREY)
    frames.assess_frame(found)
    return found


def test_a_level_s_beams_count_for_no_more_than_its_columns():
    """heq = 20 / 3 m, and the upper storey takes 2 / 3 of the base shear."""
    level = {"M_columns": 100e6, "M_bases": 1e9, "M_feet": 0, "beam_shear": 0}
    found = frame(k.MRF, level | {"M_beams": 10e6}, level | {"M_beams": 900e6})
    assert found["V_base"].tolist() == approx([110e6 / (20e3 / 3)] * 2)


def test_a_braced_frame_takes_its_weakest_storey_and_its_most_slender_brace():
    bay = {"bays": 1, "bay": 5000, "ductility": 3, "V_members": 9e5, "slenderness": 20}
    found = frame(k.CBF_X, bay | {"slenderness": 100, "column_reserve": 400e3}, bay)
    assert found["V_base"].tolist() == approx([400e3 / (0.8 + 0.8 * 2 / 3)] * 2)
    assert found["Cs"].tolist() == [1.55, 1.55]
    assert frames.demand_factor(k.ROOF, 1.26, 1, 300.0) == 1.35
    worn = frame(k.CBF_X, bay | {"collector": -1})
    assert worn["V_base"].tolist() == [0]
