"""The solver against closed forms, published curves and a dense eigen-solution."""

import math

import numpy as np
import polars as pl
import pytest
from finite_strip.folded import C20015, cee, dense_stress, rows_of, walk, zed
from hypothesis import given, settings
from hypothesis import strategies as st

from steelsieve.catalog.signature import mesh_of, signature
from steelsieve.kernels.finite_strip.curve import load_strips
from steelsieve.kernels.finite_strip.eigen import lowest_stress
from steelsieve.kernels.thin_walled.outline import COMPRESSION, LOADS, TOES, TOP

E = 200_000.0


def stresses(outline, t, ri, load, lengths, **more):
    return signature(mesh_of(rows_of(outline, t=t, ri=ri)), t, load, lengths, **more).stresses


@pytest.mark.parametrize(
    ("load", "aspect", "k", "tolerance"),
    [(COMPRESSION, 1, 4.0, 1e-4), (COMPRESSION, 2, 6.25, 1e-4), (TOP, 2 / 3, 23.9, 2e-3)],
)
def test_a_simply_supported_plate(load, aspect, k, tolerance):
    """Timoshenko and Gere's coefficients. This runs uncompiled, with bounds checks."""
    nodes = mesh_of(rows_of([0, 0, 0, 100], t=1))
    nodes["fold"][[0, -1]] = True
    load_strips(nodes, 1.0, E, load, 0.0)
    plate = math.pi**2 * E / (12 * 0.91) / 100**2
    assert lowest_stress(nodes, 100 * aspect, 0.0, E) / plate == pytest.approx(k, rel=tolerance)


@pytest.mark.parametrize(("t", "ri"), [(1.5, 5.0), (0.4, 0.0)])
def test_a_long_column_follows_euler_to_any_length(t, ri):
    nodes = mesh_of(rows_of(C20015, t=t, ri=ri))
    b, x = np.hypot(nodes["dx"], nodes["dy"]), nodes["x"] - nodes["dx"] / 2
    ry2 = np.average((x - np.average(x, weights=b)) ** 2 + nodes["dx"] ** 2 / 12, weights=b)
    lengths = np.array([1e5, 1e6, 1e7])
    found = signature(nodes, t, COMPRESSION, lengths).stresses
    assert found == pytest.approx(math.pi**2 * E * ry2 / lengths**2, rel=2e-3)


@settings(max_examples=20)
@given(
    legs=st.lists(st.tuples(st.floats(15, 150), st.integers(-11, 11)), min_size=2, max_size=6),
    t=st.floats(0.6, 3),
    load=st.integers(0, LOADS - 1),
    lengths=st.lists(st.floats(10, 2000), min_size=3, max_size=3),
)
def test_any_outline_against_a_dense_solution(legs, t, load, lengths):
    """Turns are in tens of degrees, as the dense model loses its digits on the slivers of a slighter bend."""
    widths, turns = zip(*legs, strict=True)
    nodes = mesh_of(rows_of(walk([20, *widths], [60, *(10 * turn for turn in turns[1:])], 0), t=t, ri=3))
    found = signature(nodes, t, load, lengths, theta=0.3).stresses
    assert found == pytest.approx([dense_stress(nodes, t, length) for length in lengths], rel=1e-3)


def test_a_slight_bend_is_nearly_no_bend():
    def curve(turn):
        return stresses(walk([20, 15, 15], [60, turn], 0), 1, 3, TOP, [483, 1e5])

    assert curve(0.06) == pytest.approx(curve(0), rel=3e-3)


@pytest.mark.parametrize("load", [COMPRESSION, TOES])
def test_no_mode_is_missed_where_symmetries_cross(load):
    nodes, lengths = mesh_of(rows_of(cee(90, 60, 15))), np.geomspace(20, 6000, 12)
    found = signature(nodes, 1.5, load, lengths).stresses
    assert found == pytest.approx([dense_stress(nodes, 1.5, length) for length in lengths], rel=1e-4)
    assert signature(nodes, 1.5, load, lengths[::-1]).stresses[::-1] == pytest.approx(found, rel=1e-5)


def test_bends_with_no_flat_between_make_a_half_circle():
    nodes = mesh_of(rows_of([60, 0, 0, 0, 0, 11, 60, 11], t=1, ri=5))
    bend = nodes[nodes["x"] < 5.5 + 1e-9]
    assert np.hypot(bend["x"] - 5.5, bend["y"] - 5.5) == pytest.approx(np.full(17, 5.5))
    assert signature(nodes, 1, COMPRESSION, [80]).stresses[0] == pytest.approx(dense_stress(nodes, 1, 80))


def test_a_length_that_is_not_positive_has_no_stress():
    found = stresses(C20015, 1.5, 5, COMPRESSION, [0, -100, math.nan, math.inf, 154.6])
    assert np.isnan(found[:4]).all()
    assert found[4] == pytest.approx(57.223, rel=1e-3)  # cufsm-rs-py 0.1.1, on 225 nodes


def test_published_curves(shared, agree):
    table = pl.read_csv(shared / "reference/cold_formed_published.csv", infer_schema_length=None)
    table = table.filter(pl.col("quantity").str.ends_with("_over_fy"))
    assert table.height == 12
    for row in table.iter_rows(named=True):
        t, angle = row["t_mm"], row["lip_angle_deg"] or 90
        d, b, at_lip = row["D_mm"] - t, row["B_top_mm"] - t / 2, t / 2 * math.tan(math.radians(angle) / 2)
        if row["shape"] == "top_hat":
            brim = row["B_bottom_mm"] - t / 2
            outline = walk([brim, d, b - t / 2, d, brim], [90, -90, -90, 90], 1)
        elif row["shape"] == "plain_channel":
            outline = walk([b, d, b], [-90, -90], 1)
        else:
            outline = (zed if "zed" in row["shape"] else cee)(d, b - at_lip, row["lip_mm"] - at_lip, angle)
        terms = dict(term.split("=") for term in row["conditions"].split(";"))
        load, nodes = (
            COMPRESSION if terms["load"] == "compression" else TOP,
            mesh_of(rows_of(outline, t=t, ri=row["ri_mm"])),
        )
        found = signature(nodes, t, load, [float(terms["half_wavelength_mm"])], E=row["E_MPa"]).stresses[0]
        on_centreline = found * abs(nodes["stress"]).max()
        pair, tolerance = (on_centreline / row["fy_MPa"], row["value"]), row["tol_pct"] / 100
        agree("SFIA and AISI", "fol and fod, printed to two figures", *pair, tolerance, case=row["id"])
