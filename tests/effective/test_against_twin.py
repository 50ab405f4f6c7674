"""Random shapes against the plain twin, and what must hold for any polyline."""

import math

import numpy as np
import polars as pl
import pytest
from effective import twin
from effective.sections import UP, area, hat, modulus, packed, purlin, row, summary
from effective.twin import Hat, Purlin
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from steelsieve.catalog.effective import with_effective
from steelsieve.kernels.asnzs4600.effective.section import AT_COMPRESSION_FIBRE, effective_inertia

stresses = st.floats(30, 550)


@st.composite
def pairs(draw):
    """A section as a row and as the twin's dimensions."""
    t, d = draw(st.floats(0.6, 3)), draw(st.floats(90, 350))
    ri, kind = t * draw(st.floats(0, 2)), draw(st.sampled_from(["cee", "zed", "plain", "hat"]))
    if kind == "hat":
        crown, brim = draw(st.floats(30, 200)), draw(st.floats(15, 50))
        return hat(d, crown, brim, t, ri, 550), Hat(d, crown, brim, t, ri)
    top = draw(st.floats(50, 125))
    bottom, lip = top * draw(st.floats(0.9, 1.1)), 0 if kind == "plain" else ri + t + draw(st.floats(1, 12))
    return purlin(kind.replace("plain", "cee"), d, top, bottom, lip, t, ri, 550), Purlin(
        d, top, bottom, lip, t, ri
    )


@settings(max_examples=80)
@given(pairs(), stresses)
def test_agrees_with_the_twin(pair, f):
    section, sizes = pair
    assert area(section, f).Ae == pytest.approx(twin.effective_area(sizes, f), rel=1e-9)
    Ze = twin.effective_modulus(sizes, f)
    assert modulus(section, UP, f).Ze == pytest.approx(Ze, rel=3e-4)
    Zc = twin.effective_modulus(sizes, f, first_yield=False)
    assert modulus(section, UP, f, AT_COMPRESSION_FIBRE).Ze == pytest.approx(Zc, rel=3e-4)
    inertia = twin.effective_inertia(sizes, 1.2 * f * Ze, 550)
    assert effective_inertia(*packed(section), *UP, 1.2 * f * Ze) == pytest.approx(inertia, rel=3e-4)


@settings(max_examples=40)
@given(pairs(), stresses, st.floats(5, 65), st.sampled_from([0.0, 100.0]), st.integers(0, 11))
def test_a_hole_never_adds_strength(pair, f, depth, length, twelfths):
    section, hole = pair[0], (depth, length)
    toward = math.cos(twelfths * math.pi / 6), math.sin(twelfths * math.pi / 6)
    assert not area(section, f, hole).Ae > area(section, f).Ae
    assert not modulus(section, toward, f, hole=hole).Ze > modulus(section, toward, f).Ze


@st.composite
def polylines(draw):
    turns = st.sampled_from([-135, -90, -90, -60, -45, -20, 0, 20, 45, 60, 90, 90, 135])
    points, heading = [(0.0, 0.0)], 0.0
    for turn, length in draw(st.lists(st.tuples(turns, st.floats(10, 150)), min_size=2, max_size=11)):
        heading += math.radians(turn)
        points.append(
            (points[-1][0] + length * math.cos(heading), points[-1][1] + length * math.sin(heading))
        )
    return points


@settings(max_examples=150)
@given(polylines(), st.floats(0.6, 2))
def test_any_polyline_reads_the_same_from_either_end(points, t):
    lengths = np.sort(np.hypot(*np.diff(points, axis=0).T))
    assume(np.diff(lengths).min() > 1e-3)  # a tie may fall either way
    found = with_effective(pl.DataFrame([row(points, t, 0.5), row(points[::-1], t, 0.5)]))
    assert found["ewm_limit"].null_count() != 1
    Ae, Ze, Ms = (found[name].to_numpy() for name in ("Ae", "Ze", "Ms_reserve"))
    if np.isnan(Ae).any():
        assert found["ewm_limit"].null_count() == 0
        return
    assert Ae[0] == pytest.approx(Ae[1]) and 0 < Ae[0] <= packed(row(points, t, 0.5))[0].Ag * (1 + 1e-12)
    assert Ze[0] == pytest.approx(Ze[1], rel=1e-3) and (Ze > 0).all()
    assert (Ms >= 450 * Ze).all() and (Ms <= 1.25 * 450 * Ze * (1 + 1e-12)).all()


def test_compiled_and_plain_calls_agree():
    section = purlin("zed", 203, 79, 74, 15, 1.5, 5)
    found = summary(section)
    assert (found["Ae"], found["Ze"][0]) == pytest.approx((area(section).Ae, modulus(section).Ze), rel=1e-12)
