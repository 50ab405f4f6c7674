import math
from datetime import date

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from steelsieve.tables import (
    Columns,
    Faults,
    Field,
    InputError,
    Quantity,
    Table,
    has_field,
    header_quantity,
    normalise,
    unit_scale,
)

LENGTH = Field("length", Quantity.LENGTH)
FIELDS = [
    Field("member", aliases=("unique_name",)),
    Field("alpha_m"),
    LENGTH,
    Field("alpha", Quantity.LENGTH),
    Field("top", Quantity.LENGTH),
    Field("top_restraints", Quantity.LENGTH),
    Field("mx", Quantity.MOMENT, ("m3",)),
    Field("fy", Quantity.STRESS),
    Field("ix", Quantity.INERTIA),
    Field("mass", Quantity.MASS_PER_LENGTH),
]


def array(columns, name):
    with columns.converting([name]) as converted:
        return converted()[name]


def match(data, units=None):
    faults = Faults()
    return Columns(Table("t", None, pl.DataFrame(data), units or {}), FIELDS, faults), faults


def listed(faults):
    with pytest.raises(InputError) as caught:
        faults.raise_if_any()
    return caught.value.faults


# Factors from NIST Special Publication 811, appendix B, which prints seven figures.
@pytest.mark.parametrize(
    ("unit", "quantity", "scale"),
    [
        ("ft", Quantity.LENGTH, 304.8),
        ("Kip", Quantity.FORCE, 4448.222),
        ("lbf", Quantity.FORCE, 4.448222),
        ("Tonf", Quantity.FORCE, 9806.65),
        ("MN", Quantity.FORCE, 1e6),
        ("kip-ft", Quantity.MOMENT, 1.355818e6),
        ("in-lb", Quantity.MOMENT, 112.9848),
        ("kgf·m", Quantity.MOMENT, 9806.65),
        ("ksi", Quantity.STRESS, 6.894757),
        ("kgf/cm²", Quantity.STRESS, 0.0980665),
        ("in^2", Quantity.AREA, 645.16),
        ("in4", Quantity.INERTIA, 416231.4),
        ("lb/ft", Quantity.MASS_PER_LENGTH, 1.488164),
    ],
)
def test_unit_factors(unit, quantity, scale):
    assert unit_scale(unit, quantity) == pytest.approx(scale, rel=1e-6)


@pytest.mark.parametrize(
    ("header", "name", "scale"),
    [
        ("length_m", "length", 1e3),
        ("Length (mm)", "length", 1),
        ("LENGTH, cm", "length", 10),
        ("LengthM", "length", 1e3),
        ("Mx [kN-m]", "mx", 1e6),
        ("mx_kn_m", "mx", 1e6),
        ("mx_nmm", "mx", 1),
        ("Mx kN·m", "mx", 1e6),
        ("M3\n(kN.m)", "mx", 1e6),
        ("fy N/mm2", "fy", 1),
        ("Ix (cm⁴)", "ix", 1e4),
        ("Ix (10⁶ mm⁴)", "ix", 1e6),
        ("mass_kg_per_m", "mass", 1),
        ("Top restraints (m)", "top_restraints", 1e3),
        ("alpha_m", "alpha_m", 1),
        ("Alpha m [-]", "alpha_m", 1),
        ("UniqueName", "member", 1),
    ],
)
def test_header_spellings(header, name, scale):
    columns, faults = match({header: [2]})
    assert not faults
    assert (columns.header(name), columns.number(name).to_list()) == (header, [2 * scale])


@pytest.mark.parametrize(
    ("header", "units", "words"),
    [
        ("length", {}, "no unit"),
        ("length_mmm", {}, "Did you mean mm"),
        ("Length (kN)", {}, "unit of force"),
        ("length_kn_m", {}, "unit of moment"),
        ("length", {"length": "cubits"}, "not a known unit"),
        ("length_m", {"length_m": "mm"}, "units row says mm"),
    ],
)
def test_a_bad_unit_is_reported_and_the_column_still_reads(header, units, words):
    columns, faults = match({header: [2.0]}, units)
    [fault] = listed(faults)
    assert words in str(fault)
    assert has_field(columns.table, LENGTH)
    assert columns.number("length").to_list() == [2.0]


def test_a_line_load_is_not_a_moment():
    assert "kn/m" in str(listed(match({"Mx (kN/m)": [1]})[1])[0]).lower()


def test_two_headers_for_one_field():
    [fault] = listed(match({"length_m": [1], "Length (mm)": [1000]})[1])
    assert (fault.column, fault.problem) == ("Length (mm)", "column length_m also gives length.")


def test_lookalike_headers_are_left_unmatched():
    others = ["length_note", "lengthy", "mx_max_knm", "M33", "member_type"]
    columns, faults = match({header: [1] for header in [*others, "length_m"]})
    assert (columns.unmatched, bool(faults)) == (others, False)


def test_header_quantity():
    table = Table("t", None, pl.DataFrame(), {"P": "kN"})
    kinds = [header_quantity(table, name) for name in ("P", "mz_kn_m", "Shear Z (kN)", "notes", "n")]
    assert kinds == [Quantity.FORCE, Quantity.MOMENT, Quantity.FORCE, None, None]


def test_normalise():
    assert normalise("Unique\xa0Name") == normalise("unique-name") == normalise("UNIQUE_NAME") == "uniquename"


@pytest.mark.parametrize(
    "cell", ["six", "6 m", "NaN", "inf", "1e999", "#REF!", "1,234", "1,5", "-", 1e308, True, date.min, [1]]
)
def test_what_is_not_a_number_is_reported_and_never_blank(cell):
    columns, faults = match({"length_m": [None, cell]})
    blank, bad = columns.number("length")
    assert blank is None
    assert math.isnan(bad)
    values, mask = array(columns, "length")
    assert (values.tolist(), mask.tolist()) == ([0, 0], [True, False])
    assert [(fault.row, fault.column) for fault in listed(faults)] == [(2, "length_m")]


def test_numbers_as_people_type_them():
    cells = ["\xa06.5 ", "\u22122", "+1E+02", "1,234.5", "1\u202f234", "1,234,567", " ", ""]
    columns, faults = match({"length_mm": cells})
    assert columns.number("length").to_list() == [6.5, -2, 100, 1234.5, 1234, 1234567, None, None]
    assert not faults


def test_text():
    assert match({"member": [13.0, 1.5, None]})[0].text("member").to_list() == ["13", "1.5", None]
    columns, faults = match({"member": [" 007\xa0", " ", "#4", "#N/A"]})
    assert columns.text("member").to_list() == ["007", None, "#4", "#N/A"]
    assert [fault.row for fault in listed(faults)] == [4]


def test_an_absent_field():
    columns, _ = match({"member": ["a", "b"]})
    assert "mx" not in columns
    assert columns.text("mx").to_list() == columns.number("mx").to_list() == [None, None]
    values, blank = array(columns, "mx")
    assert (values.tolist(), blank) == ([0, 0], None)


@given(st.lists(st.lists(st.none() | st.floats(), max_size=4), min_size=1, max_size=4))
def test_array_agrees_with_a_plain_loop(chunks):
    series = pl.concat([pl.Series("length_m", chunk, pl.Float64) for chunk in chunks], rechunk=False)
    columns, faults = match(series)
    cells = [cell for chunk in chunks for cell in chunk]
    bad = [cell is not None and not math.isfinite(cell * 1000) for cell in cells]
    values, blank = array(columns, "length")
    assert values.tolist() == [
        0 if wrong else (cell or 0) * 1000 for cell, wrong in zip(cells, bad, strict=True)
    ]
    assert blank.tolist() == [cell is None for cell in cells] if None in cells else blank is None
    assert len(faults) == sum(bad)
    assert values.flags.writeable
    assert values.flags.c_contiguous


def test_array_of_a_long_column():
    cells = np.arange(100_000.0)
    assert np.array_equal(array(match({"length_m": cells})[0], "length")[0], cells * 1000)
    cells[-1] = np.nan
    columns, faults = match({"length_m": cells})
    assert array(columns, "length")[0][-1] == 0
    assert [fault.row for fault in listed(faults)] == [100_000]


def test_reject_quotes_the_cell_and_counts_the_rest():
    columns, faults = match({"Length (m)": [None, "1", *["-3.0"] * 25]})
    columns.reject("length", columns.number("length") <= 0, "{value} is {bad}.", lambda text: f"Not {text}.")
    found = listed(faults)
    assert str(found[0]) == "t, row 3, column Length (m): -3.0 is {bad}. Not -3.0."
    assert len(found) == 21
    assert found[-1].problem.startswith("5 more rows")


def test_reject_takes_an_array_and_an_absent_field():
    columns, faults = match({"member": ["a", "b"]})
    columns.reject("length", np.array([False, True]), "no length.", "Give one.")
    assert [(fault.row, fault.column) for fault in listed(faults)] == [(2, "length")]
