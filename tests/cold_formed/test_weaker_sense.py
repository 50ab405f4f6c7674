"""The table of capacities and the limits on webs, from records of round numbers."""

import math

import numpy as np
import pytest

from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.capacities import QUERY, member_capacities
from steelsieve.kernels.asnzs4600.section import _slender_webs

STURDY = {"Ag": 1000, "net_Ag": 1000, "fy": 300, "fu": 400, "Ns": 250e3, "Vvy": 50, "fol_axial": 1e9}
STURDY |= {"phi_c": 0.85, "phi_b": 0.9, "phi_v": 0.9, "ro_squared": 1000, "J_avg": 500, "net_Iw": 1}
STURDY |= dict.fromkeys(("Ix_avg", "I1_avg", "I2_avg", "I_lateral", "Iw_lateral"), 1e6)
BENDING = {"Ms": 100, "Mbd": 100, "My": 100, "Mynet": 100, "Mp": 100, "Mol": 1e9, "phi_s": 0.95}
BY_WIDTHS = object()  # which are not read where nothing buckles overall


def filled(kind, values):
    records = np.zeros(1, kind)
    for name, value in values.items():
        records[name] = value
    return records


def capacities(weak=None, sense=0, widths=None, lengths=None, **section):
    sections, queries = filled(r.SECTION, STURDY | section), filled(QUERY, {"Cb": 1} | (lengths or {}))
    for name, value in BENDING.items():
        sections["bending"][name] = value
    if weak:
        sections["bending"][weak][0, sense] = 50
    with np.errstate(divide="ignore", invalid="ignore"):
        getattr(member_capacities, "py_func", member_capacities)(sections, queries, widths)
    return queries[0]


def test_tension_yields_the_gross_section():
    assert capacities().Nt == pytest.approx(0.9 * 1000 * 300)


def moments(q):
    return q.Msx, q.Mbx, q.Msy


@pytest.mark.parametrize("sense", [0, 1])
def test_a_moment_capacity_is_that_of_the_weaker_sense(sense):
    short = {"leb": 100, "bending_lez": 100}  # so that Mbe = My
    assert moments(capacities("Ms", sense)) == pytest.approx((47.5, 47.5, 90))
    assert moments(capacities("Mbd", sense)) == pytest.approx((45, 45, 90))
    assert moments(capacities("My", sense, lengths=short)) == pytest.approx((90, 45, 90))
    assert moments(capacities("Ms", 2 + sense)) == pytest.approx((90, 90, 47.5))
    assert moments(capacities("Mbd", 2 + sense)) == pytest.approx((90, 90, 45))
    by_widths = capacities("Mbd", sense, BY_WIDTHS, lacks=r.COMPRESSES)
    assert moments(by_widths) == pytest.approx((95, 45, 95))


@pytest.mark.parametrize("sense", range(r.SENSES))
def test_an_axis_has_no_capacity_if_either_sense_has_none(sense):
    missing = [sense < 2, sense < 2, sense >= 2]
    assert np.isnan(moments(capacities(lacks=1 << sense))).tolist() == missing
    slender = capacities(widths=BY_WIDTHS, lacks=r.COMPRESSES, web_too_slender=1 << sense)
    assert np.isnan(moments(slender)).tolist() == missing


@pytest.mark.parametrize(
    ("x", "y", "with_x"), [(0.3, 0, True), (0, 0.3, False), (0, 0, False), (0.3, 0.3, False)]
)
def test_twist_counts_with_the_flexure_that_it_couples_with(x, y, with_x):
    """foz = 80 000 × 500/(1000 × 1000) = 40, and fox = π² × 200 000 × 1000/10 000² = 19.74."""
    squat, twisted, bowed = 0.85 * 250e3, 0.85 * 877 * 40, 0.85 * 877 * 2 * math.pi**2
    q = capacities(lengths={"lez": 1000}, x_share=x, y_share=y)
    assert (q.Ns, q.Ncx, q.Ncy) == pytest.approx(
        (squat, twisted, squat) if with_x else (squat, squat, twisted)
    )
    q = capacities(lengths={"lex": 10_000}, x_share=x, y_share=y)
    assert (q.Ncx, q.Ncy) == pytest.approx((bowed, bowed if x and y else squat))


@pytest.mark.parametrize(
    ("d1", "wide", "beyond"), [(600, False, 0), (601, False, r.BENDS_X), (600, True, r.BENDS_Y)]
)
def test_stiffeners_allow_a_web_300t_deep_but_only_about_x(d1, wide, beyond):
    """2.1.3.4(b)(ii) and Table 7.1."""
    section = filled(r.SECTION, {"t": 2, "d1": d1, "deep_web": True, "wide_web": wide, "web_stiffened": True})
    assert _slender_webs(section[0]) == beyond
