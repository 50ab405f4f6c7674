"""Angles, tees, bars, unequal flanges and built-up sections in a user's catalogue."""

import polars as pl
import polars.selectors as cs
import pytest
from catalog.own import described, load, own
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal

from steelsieve.catalog import listing, load_catalogue
from steelsieve.catalog.capacities import _COLUMNS
from steelsieve.tables import InputError, write_table

ANGLE = {"d": 120, "b": 80, "t": 8, "r": 11, "r2": 5}
PLATES = {"d": 600, "b": 250, "tf": 20, "tw": 10}


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("75x75x6EA", ["75x6 EA", "75*75*6.0 ea", "EA 75x75x6", "EA75x6"]),
        ("2x75x75x6EA", ["2x75x6 EA", "2/75x75x6EA"]),
        ("2x200PFC", ["2 x 200 PFC", "2/200PFC"]),
        ("75CT15.0", ["75CT15"]),
        ("20RD", ["20 round", "20mm dia round bar"]),
        ("20SQ", ["20 square", "20x20 SQ"]),
        ("100x10FL", ["100x10 flat", "100 x 10 FB"]),
        ("M20 ROD", ["m20rod", "M20 threaded rod"]),
    ],
)
def test_spellings(section, name, spellings):
    assert {section(spelling)["section"] for spelling in spellings} == {name}


@pytest.mark.parametrize(
    ("family", "count"), [("ROUND", 19), ("SQUARE", 8), ("ROD", 6), ("LB", 19), ("2UA", 19)]
)
def test_families_offer_their_sections(catalogue, family, count):
    assert len(catalogue.candidates(family).rows) == count


def test_other_ways_to_give_the_same_section():
    assert own("L", b1=120, b2=80, t=8, r1=11, r2=5) == own("angle", **ANGLE)
    assert own("flat bar", b=120, t=10) == own("flat bar", d=120, b=10) == own("flat bar", d=120, t=10)
    mono = own("mono-i", **PLATES, b2=200)
    assert own("welded-i", **PLATES, b2=200, tf2=20) == mono | {"family": "welded-i"}
    assert own("welded-i", **PLATES, b2=250, tf2=20) == own("welded-i", **PLATES)
    named = own("double-angle", component="100x75x8UA", legs="short", gap=8)
    assert own("double-angle", d=75, b=100, t=7.8, r=8, r2=5, gap=8) == named | {"component": None}


def test_a_component_may_be_the_user_s_own_and_brings_its_steel():
    column = {"section": "Column", "shape": "battened", "component": "x", "spacing_mm": 400}
    catalogue = load(column, described("welded-i", **PLATES))
    whole, one = (catalogue.frame.row(catalogue.named(name), named=True) for name in ("Column", "X"))
    assert (whole["Ns"], whole["grade"], whole["component"]) == (pytest.approx(2 * one["Ns"]), "fy250", "X")


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_an_export_reads_back(tmp_path, suffix):
    rows = [
        described("angle", **ANGLE),
        described("double-angle", **ANGLE, legs="short", gap=12),
        described("double-angle", component="100x75x8UA", legs="short", grade="350"),
        described("double-channel", d=200, b=70, tf=10, tw=6, r=10, gap=16),
        described("laced", component="250PFC", spacing=333, grade="300"),
        described("battened", component="125TFB", spacing=200),
        described("mono-i", **PLATES, b2=200, tf2=12, grade="350", plate="flame-cut"),
        described("taper-i", d=200, b=100, tf=10, tw=6, r=9, r2=3, slope=5),
        described("tee", d=100, b=200, tf=12, tw=8),
        described("rod", d=20, pitch=1.5, grade="4.6"),
        described("round", d=65, grade="350"),
        described("square", d=45),
        described("flat", d=110, b=11),
    ]
    first = listing(load(*(row | {"section": f"Mine {n}"} for n, row in enumerate(rows))))
    write_table(first, tmp_path / f"all.{suffix}", {})
    assert_frame_equal(listing(load_catalogue([tmp_path / f"all.{suffix}"])), first)


@pytest.mark.parametrize(
    ("shape", "cells", "column", "words"),
    [
        ("angle", ANGLE | {"b": 121}, "b_mm", "long leg"),
        ("angle", ANGLE | {"t": 80}, "t_mm", "whole width"),
        ("angle", ANGLE | {"tf": 9}, "t_mm", "one thickness"),
        ("angle", ANGLE | {"r": 73}, "r_mm", "does not fit"),
        ("angle", ANGLE | {"r2": 12.1}, "r2_mm", "toe radius"),
        ("angle", ANGLE | {"r2": -1}, "r2_mm", "negative"),
        ("angle", ANGLE | {"gap": 10}, "gap_mm", "no such dimension"),
        ("angle", ANGLE | {"component": "75x6EA"}, "component", "no components"),
        ("EA", ANGLE, "b_mm", "equal legs"),
        ("tee", PLATES | {"tf": 600}, "tf_mm", "whole depth"),
        ("mono-i", PLATES | {"tf2": 580}, "tf_mm", "whole depth"),
        ("mono-i", PLATES | {"b2": 10}, "b2_mm", "no wider than the web"),
        ("mono-i", PLATES | {"tf2": 0}, "tf2_mm", "blank or zero"),
        ("mono-i", PLATES | {"b2": 2000}, "b_mm", "Iy exceeds Ix"),
        ("rolled-i", PLATES | {"b2": 200}, "b2_mm", "no such dimension"),
        ("taper-i", PLATES | {"slope": 15.1}, "slope", "slope"),
        ("taper-i", PLATES | {"tf": 8}, "tf_mm", "slope"),
        ("flat", {"d": 10, "b": 100}, "b_mm", "on edge"),
        ("square", {"d": 100, "t": 5}, "t_mm", "solid"),
        ("round", {"d": 100, "r": 50}, "r_mm", "no such dimension"),
        ("rod", {"d": 21}, "pitch", "pitch is blank"),
        ("rod", {"d": 20, "pitch": 5.1}, "pitch_mm", "too coarse"),
        ("double-angle", {"component": "200PFC"}, "component", "cannot be made of"),
        ("double-angle", {"component": "75x7EA"}, "component", "not a section"),
        ("double-angle", {"component": "75x6EA", "t": 8}, "t_mm", "component's dimension"),
        ("double-angle", ANGLE | {"legs": "both"}, "legs", "long or short"),
        ("double-angle", ANGLE | {"b1": 80}, "b_mm", "overall width"),
        ("laced", {"spacing": 300}, "component", "no component"),
        ("laced", {"component": "200PFC"}, "spacing", "blank"),
        ("laced", {"component": "310UB40.4", "spacing": 164}, "spacing_mm", "overlap"),
        ("lipped-cee", {"d": 200, "b1": 75, "lip": 15, "t": 2, "ri": 4, "gap": 5}, "gap_mm", "no such"),
    ],
)
def test_impossible_geometry_names_its_dimension(shape, cells, column, words):
    with pytest.raises(InputError) as raised:
        own(shape, **cells)
    assert any(
        (fault.row, fault.column) == (1, column) and words in str(fault) for fault in raised.value.faults
    )


@settings(max_examples=50)
@given(
    shape=st.sampled_from(["angle", "double-angle", "tee", "taper-i", "mono-i", "double-channel", "flat"]),
    d=st.floats(20, 1500),
    aspect=st.floats(0.1, 1.2),
    t=st.floats(1, 40),
    r=st.floats(0, 20),
    other=st.floats(0, 1.5),
)
def test_any_shape_is_refused_or_has_sound_capacities(shape, d, aspect, t, r, other):
    further = {"r2": other * t} if shape in ("angle", "double-angle", "taper-i") else {}
    further |= {"b2": other * d} if shape == "mono-i" else {}
    cells = {} if shape == "flat" else {"b": aspect * d, "r": r}
    try:
        row = own(shape, d=d, t=t, **cells, **further)
    except InputError as error:
        assert all(fault.row == 1 and fault.column for fault in error.faults)
        return
    assert all(pl.DataFrame([{name: row[name] for name in _COLUMNS}]).select(cs.numeric().is_finite()).row(0))
    assert 0 < row["Zex"] <= row["Sx"] and 0 < row["Zey_toes"] <= row["Sy"] and 0 < row["kf"] <= 1
    assert 0 < row["J"] <= row["Ix"] + row["Iy"] and 0 < row["yT"] < row["d"] + row["b"]
    assert 0 < min(row["Vvy"], row["Vvx"]) <= max(row["Vvy"], row["Vvx"]) <= 0.6 * 250 * 2 * row["Ag"]
