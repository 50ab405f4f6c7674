"""Telling local from distortional buckling. Quoted stresses are from cufsm-rs-py 0.1.1."""

import math

import numpy as np
import polars as pl
import pytest
from finite_strip.folded import C20015, cee, rows_of, walk, zed
from hypothesis import given, settings
from hypothesis import strategies as st

from steelsieve.catalog import buckling
from steelsieve.catalog.buckling import with_buckling
from steelsieve.catalog.pure_distortion import pure_distortion
from steelsieve.catalog.signature import mesh_of, signature
from steelsieve.kernels.asnzs4600.distortional import distortional_stress
from steelsieve.kernels.thin_walled.outline import BOTTOM, COMPRESSION, TOES, TOES_2, TOP, TOP_1, WEB, WEB_2

ADDED = ("fol", "fod", "Lol", "Lod", "fol_basis", "fod_basis", "k_phi_negative")
HAT = [-19.625, 0, 0, 0, 0, 63.25, 33.25, 63.25, 33.25, 0, 52.875, 0]


def solved(outline, **section):
    rows = with_buckling(rows_of(outline, **section))
    return {name: rows[name].to_numpy()[0] for name in ADDED}


def test_the_reference_curves(shared, agree):
    table = pl.read_csv(shared / "reference/finite_strip.csv")
    vertices = pl.col("centreline_vertices_mm").str.replace_all(";", " ").str.split(" ")
    rows = table.with_columns(vertices=vertices.cast(pl.List(pl.Float64)), t="t_mm", ri="ri_mm", theta=0.0)
    for row in with_buckling(rows).iter_rows(named=True):
        load = {"compression": COMPRESSION, "bending_x_top": TOP, "bending_x_bottom": BOTTOM}[row["load"]]
        for mode, status in (("ol", row["local_status"]), ("od", row["distortional_status"])):
            stress, basis = row[f"f{mode}"][load], row[f"f{mode}_basis"][load]
            if theirs := row[f"f{mode}_MPa"]:
                quantity = f"f{mode}, against its much finer mesh"
                agree("cufsm-rs-py 0.1.1", quantity, stress, theirs, 0.015, case=row["section"])
            else:
                assert stress == math.inf, row["section"]
            assert (basis == buckling.MINIMUM) == (status in ("distinct", "shallow"))
            if status == "distinct":
                assert row[f"L{mode}"][load] == pytest.approx(row[f"L{mode}_mm"], rel=0.03)


def test_a_purlin_with_a_shallow_minimum():
    found = solved(C20015)
    assert found["fol"][[COMPRESSION, TOP]] == pytest.approx([57.223, 289.04], rel=0.005)
    assert found["fod"][[COMPRESSION, TOP]] == pytest.approx([109.92, 234.58], rel=0.005)
    assert found["fod_basis"][[COMPRESSION, WEB]].tolist() == [buckling.MINIMUM, buckling.AT_LONGEST]
    assert found["k_phi_negative"].tolist() == [False, False, True, True] * 2 + [False]


def test_no_minimum_is_read_at_the_appendix_d_length():
    found = solved(cee(251.6, 73.6, 19.3), t=2.4)
    expected = distortional_stress(251.6, 73.6, 19.3, 2.4, 2.4, False)
    assert found["fod_basis"][COMPRESSION] == buckling.AT_APPENDIX_D
    assert found["Lod"][COMPRESSION] == pytest.approx(expected.half_wavelength)
    assert found["fod"][COMPRESSION] == pytest.approx(156.75, rel=0.005)
    assert expected.k_phi < 0 and found["k_phi_negative"][COMPRESSION]


def test_a_hat_is_read_at_the_length_of_pure_distortion():
    found = solved(HAT, t=0.75, ri=2)
    assert found["Lod"][[COMPRESSION, BOTTOM]] == pytest.approx([833.1, 833.1], rel=0.002)
    assert found["fod"][[COMPRESSION, TOP, BOTTOM]] == pytest.approx([90.123, 1469.9, 165.48], rel=0.005)
    assert found["k_phi_negative"].all()


def test_only_a_section_with_no_stiffener_has_no_distortional_mode():
    plain = solved([49.2, 0, 20, 0, 0, 0, 0, 98.4, 49.2, 98.4], t=1.6, ri=2.5)  # one vertex is no fold
    assert plain["fol"][COMPRESSION] == pytest.approx(138.61, rel=0.005)
    assert (plain["fod"] == math.inf).all() and np.isnan(plain["Lod"]).all()
    assert np.isfinite(solved([49.2, 10, 49.2, 0, 0, 0, 0, 98.4, 49.2, 98.4], t=1.6, ri=2.5)["fod"]).all()


def test_an_angle_buckles_as_two_outstands():
    found = solved([60, 0, 0, 0, 0, 60], t=1, ri=0)
    assert found["fol_basis"][COMPRESSION] == buckling.AT_LONG_LEGS
    assert found["fol"][COMPRESSION] == pytest.approx(0.43 * math.pi**2 * 2e5 / 10.92 / 60**2, rel=0.01)


def test_a_tiny_lip_does_not_raise_the_local_stress_far_above_a_plain_flange():
    tiny, plain = solved(cee(100, 80, 2), t=1, ri=0), solved([80, 0, 0, 0, 0, 100, 80, 100], t=1, ri=0)
    assert tiny["fol"][COMPRESSION] == tiny["fod"][COMPRESSION] < 1.25 * plain["fol"][COMPRESSION]


def test_a_stocky_flange_with_one_minimum_has_it_as_distortional():
    found = solved(cee(100, 50, 10), t=3, ri=3)
    assert (found["fol_basis"][TOP], found["fod_basis"][TOP]) == (buckling.AT_HELD_FOLDS, buckling.MINIMUM)
    assert found["Lol"][TOP] < 70 < 150 < found["Lod"][TOP]


@pytest.mark.parametrize(
    ("widths", "turns", "t", "load", "pure"),
    [
        (
            [20.7, 115.7, 70.4, 4.6, 4.6, 70.4, 115.7, 20.7],
            [90, 90, 45, -90, 45, 90, 90],
            0.78,
            COMPRESSION,
            52,
        ),
        ([3, 33, 131.9, 33, 131.9, 33, 3], [-90, -90, 90, 90, -90, -90], 0.57, TOES, 81),
    ],
)
def test_a_weak_stiffener_hidden_by_a_local_mode(widths, turns, t, load, pure):
    """The constrained curve's minimum is an upper bound."""
    found = solved(walk(widths, turns, 2), t=t, ri=0)
    assert found["fod_basis"][load] == buckling.AT_ONSET
    assert found["fod"][load] < pure


def test_a_stiffener_that_gives_way_on_a_plateau_of_the_curve():
    """There is no minimum, the folds move under 60%, and the curve is near 750 MPa at the longest length."""
    outline = walk([31, 242, 52, 8.8, 225, 8.8, 52, 242, 31], [-90, -90, -73, 73, 73, -73, -90, -90], 2)
    found, nodes = solved(outline, t=2.1, ri=0), mesh_of(rows_of(outline, t=2.1, ri=0))
    plateau = signature(nodes, 2.1, WEB, np.array([550.0, 750.0])).stresses
    assert plateau[1] < 1.03 * plateau[0]
    assert found["fod_basis"][WEB] == buckling.HIDDEN
    assert plateau[0] < found["fod"][WEB] < 1.1 * plateau[1]


def test_a_mode_under_a_local_one_keeps_its_own_stress():
    """The web buckles first at the length at which the flanges' shallow ribs would give way."""
    outline = walk([20, 40, 8, 8, 40, 250, 40, 8, 8, 40, 20], [-90, -45, 90, -45, -90] * 2, 5)
    found = solved(outline, t=1, ri=0)
    stress, length = pure_distortion(outline[None], np.ones(1), np.zeros(1))
    assert (found["fod"][WEB], found["Lod"][WEB]) == pytest.approx((2e5 * stress[0, WEB], length[0, WEB]))
    assert found["fod"][WEB] > 2 * found["fol"][WEB]


@pytest.mark.parametrize(
    ("outline", "load", "stress", "length"),
    [
        (C20015, COMPRESSION, 110.4, 624),
        (C20015, TOP, 223.1, 628),
        (walk([30, 15, 60, 90, 60, 15, 30], [-90, 90, 90, 90, 90, -90], 3), COMPRESSION, 178.9, None),
    ],
)
def test_pure_distortion_is_a_little_above_a_minimum_of_the_curve(outline, load, stress, length):
    """Minima by finite strips with square corners. A deep web's own buckling lowers the first."""
    pure, at = (each[0, load] for each in pure_distortion(outline[None], np.full(1, 1.5), np.zeros(1)))
    assert stress <= 2e5 * pure < (1.2 if stress < 150 else 1.06) * stress
    assert length is None or at == pytest.approx(length, rel=0.15)


def test_a_web_stiffeners_minimum_stands_for_a_missing_local_one():
    outline = walk([18, 70, 93, 10, 10, 93, 70, 18], [90, 90, 45, -90, 45, 90, 90], 2)
    found = solved(outline, ri=2)
    assert found["fol_basis"][COMPRESSION] == found["fod_basis"][COMPRESSION] == buckling.MINIMUM
    assert 250 < found["Lol"][COMPRESSION] < 400 < 600 < found["Lod"][COMPRESSION]


def test_a_rack_upright():
    found = solved(walk([30, 15, 60, 90, 60, 15, 30], [-90, 90, 90, 90, 90, -90], 3), ri=0)
    assert found["fod"][COMPRESSION] == pytest.approx(178.9, rel=0.015)  # with square corners


@settings(max_examples=15)
@given(
    shape=st.sampled_from([cee, zed]),
    d=st.floats(60, 350),
    b=st.floats(30, 110),
    lip=st.floats(7, 28),
    angle=st.sampled_from([45, 90]),
    t=st.floats(0.5, 3),
)
def test_every_minimum_is_counted_in_any_order_of_vertices(shape, d, b, lip, angle, t):
    outline = shape(d, b, lip, angle)
    found, backward = solved(outline, t=t, ri=2), solved(outline[::-1] + 500, t=t, ri=2)
    for name in ADDED:
        assert backward[name].astype(float) == pytest.approx(found[name].astype(float), rel=2e-3)
    nodes = mesh_of(rows_of(outline, t=t, ri=2))
    for load in (COMPRESSION, TOP, TOES, WEB):
        f = signature(nodes, t, load, np.geomspace(10, 2500, 140)).stresses
        minima = f[1:-1][(f[1:-1] < f[:-2]) & (f[1:-1] < f[2:])]
        assert (min(found["fol"][load], found["fod"][load]) <= 1.005 * minima).all()
        if len(minima) == 2:
            assert found["fol"][load] <= 1.005 * minima[0] and found["fod"][load] <= 1.005 * minima[1]


def test_principal_axes_are_solved_apart_unless_they_are_x_and_y():
    outline = zed(200, 75, 18)
    turn = np.array([[math.cos(0.3), -math.sin(0.3)], [math.sin(0.3), math.cos(0.3)]])
    found, turned = solved(outline, theta=0.3), solved(outline @ turn)
    assert found["fol"][TOP_1:] == pytest.approx(turned["fol"][TOP_1:], rel=1e-3)
    assert (turned["fol"][:TOP_1] == turned["fol"][TOP_1:COMPRESSION]).all()


def test_a_pair_of_cees_takes_the_lesser_value_about_y():
    one, pair = solved(C20015), solved(C20015, shape="back-to-back-cee")
    for name in ("fol", "fod"):
        assert (pair[name][[TOES, WEB, TOES_2, WEB_2]] == min(one[name][[TOES, COMPRESSION]])).all()
        assert pair[name][TOP] == one[name][TOP]


def test_repeats_threads_and_chosen_loads_change_nothing():
    rows = rows_of(*[cee(100 + 10 * (i % 9), 50, 14) for i in range(12)])
    whole, part = with_buckling(rows, threads=1), with_buckling(rows.reverse(), [TOP_1], threads=2)
    assert whole[0].equals(whole[9]) and not whole[0].equals(whole[1])
    assert (part["fod"].arr.get(TOP_1).reverse() == whole["fod"].arr.get(TOP)).all()
    assert part["fod"].arr.get(COMPRESSION).is_nan().all()
    assert with_buckling(rows.clear()).schema == whole.schema


@pytest.mark.parametrize(
    ("outline", "ri"), [(C20015, 40), ([0, 0, 0, 100], 1), ([50, 0, 0, 0, 0, 0, 0, 90, 50, 90, 50, 80], 1)]
)
def test_what_cannot_be_solved_is_not_a_number(outline, ri):
    found = solved(outline, ri=ri)
    assert np.isnan([found["fol"], found["fod"]]).all()
    assert (found["fod_basis"] == buckling.NOT_FOUND).all()


def test_a_tube_has_neither_mode():
    tube = rows_of(C20015, shape="tube").with_columns(vertices=pl.lit(None, pl.List(pl.Float64)))
    found = with_buckling(pl.concat([tube, rows_of(C20015), tube]))
    assert np.isinf(found["fol"].to_numpy()).all(axis=1).tolist() == [True, False, True]
