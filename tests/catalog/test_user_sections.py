import re
from pathlib import Path

import polars as pl
import polars.selectors as cs
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from steelsieve.catalog import UnknownName, listing, load_catalogue
from steelsieve.catalog.capacities import _COLUMNS
from steelsieve.tables import InputError, write_table

GIRDER = {"section": "G1", "shape": "welded-i", "grade": "350"}
GIRDER |= {"d_mm": 900, "b_mm": 300, "tf_mm": 25, "tw_mm": 12}
TUBE = {"section": "T1", "shape": "rhs", "grade": "C350", "d_mm": 160, "b_mm": 80, "t_mm": 5}
OWN_STEEL = {"grade": None, "fy_mpa": 355, "fu_mpa": 490}


def load(*rows):
    return load_catalogue([pl.DataFrame(list(rows), strict=False, infer_schema_length=None)])


def loaded(row, grade=None):
    catalogue = load(row)
    return catalogue.frame.row(catalogue.named(row["section"], grade), named=True)


def faults(*rows):
    with pytest.raises(InputError) as raised:
        load(*rows)
    return raised.value.faults


@pytest.mark.parametrize("name", ["310UB32.0", "700WB115", "380PFC", "508x6.4CHS", "200x100x4RHS"])
def test_a_copy_under_another_name_has_the_same_capacities(section, name):
    ours = section(name)
    dimensions = {f"{key}_m": ours[key] / 1000 for key in ("d", "b", "tf", "tw", "r")}
    copy = loaded({"section": "Mine", "shape": ours["family"], "grade": ours["grade"], **dimensions})
    for key in ours.keys() - {"section", "status", "product", "mass_kg_m"}:
        assert copy[key] == (pytest.approx(ours[key]) if isinstance(ours[key], float) else ours[key]), key
    assert (copy["status"], copy["mass_kg_m"]) == ("user", pytest.approx(7850e-6 * ours["Ag"]))


def test_a_welded_box():
    box = loaded(GIRDER | {"shape": "Welded Box", "d_mm": 400, "tf_mm": 20})
    assert (box["family"], box["fy"], box["fyw"], box["alpha_b"], box["webs"]) == ("box", 350, 360, 0, 2)
    assert box["Msx"] == pytest.approx(350 * (300 * 400**2 - 276 * 360**2) / 4)
    assert box["Vvy"] == pytest.approx(0.6 * 360 * 2 * 360 * 12)
    assert box["Tu"] == pytest.approx(0.6 * 350 * 2 * 380 * 288 * 12)
    assert box["Iw"] == box["full_restraint_length"] == 0 and not box["alternative_x"]


@pytest.mark.parametrize(
    ("changes", "alpha_b"),
    [
        ({}, 0.5),
        ({"family": "WC"}, 0.5),
        ({"plate": "Flame cut"}, 0),
        ({"shape": "wc"}, 0),
        ({"shape": "WC", "plate": "as-rolled"}, 0.5),
    ],
)
def test_a_welded_i_is_of_as_rolled_plate_unless_said(changes, alpha_b):
    assert loaded(GIRDER | {"d_mm": 350} | changes)["alpha_b"] == alpha_b


def test_a_plain_i_is_rolled_only_if_it_has_a_root_radius():
    assert loaded(GIRDER | {"shape": "I", "r1_mm": 12})["shape"] == "rolled-i"
    welded = loaded(GIRDER | {"shape": "I"})
    assert welded["shape"] == "welded-i" and "taken as welded" in welded["remark"]


@pytest.mark.parametrize(
    ("row", "radius"),
    [
        (TUBE | {"t_mm": 3}, 6),
        (TUBE | {"t_mm": 3.2}, 8),
        (TUBE | {"ro_mm": 9}, 9),
        (GIRDER | {"shape": "rolled-i"}, 0),
        (GIRDER | {"r_mm": 8}, 0),
    ],
)
def test_radii(row, radius):
    assert loaded(row)["r"] == radius


def test_a_converted_thickness_stays_on_its_side_of_a_band_s_edge():
    row = {key: value for key, value in GIRDER.items() if key != "tf_mm"} | {"shape": "UB", "grade": "300"}
    table = pl.DataFrame([row]).with_columns(tf_m=pl.lit(0.011, pl.Float32))
    catalogue = load_catalogue([table])
    assert catalogue.frame["fy"][catalogue.named("G1", None)] == 300


def test_other_grades_exist_where_the_thickness_allows():
    assert (loaded(GIRDER, "250")["fy"], loaded(GIRDER, "250")["listed"]) == (250, False)
    assert loaded(GIRDER | {"tf_mm": 50}, "450")["fy"] == 400
    with pytest.raises(UnknownName):
        loaded(GIRDER | {"tf_mm": 51}, "450")


def test_own_steel_is_kept_whatever_grade_is_asked_for():
    catalogue = load(GIRDER | OWN_STEEL | {"grade": "S355"})
    row = catalogue.named("g1", None)
    assert catalogue.frame.select("grade", "fy", "fyw", "fu").row(row) == ("fy355", 355, 355, 490)
    assert catalogue.is_grade("FY355") and not catalogue.is_grade("fy356")
    for grade in ("450", "fy355", "S355"):
        assert catalogue.named("G1", grade) == row
        assert catalogue.candidates("welded-i", grade).rows.tolist() == [row]
    assert row in catalogue.candidates("G1 UB", "350").rows


def test_a_higher_fy_beside_a_grade_is_not_trusted():
    row = loaded(GIRDER | {"fy_mpa": 400, "ag_mm2": 1e9, "zex_mm3": 1e12, "mass_kg_m": 1})
    assert (row["fy"], row["Ag"]) == (340, pytest.approx(2 * 300 * 25 + 850 * 12))
    assert "fy is the grade's" in row["remark"]


@pytest.mark.parametrize(
    ("changes", "clause"),
    [(OWN_STEEL | {"fy_mpa": 460}, "1.1.4"), ({"tw_mm": 2.9}, "1.1.4"), ({"tw_mm": 5}, "5.10.1")],
)
def test_sections_out_of_scope_load_and_say_why(changes, clause):
    assert clause in loaded(GIRDER | changes)["out_of_scope"]


def test_families():
    catalogue = load(
        GIRDER | {"shape": "wb", "grade": "300"},
        TUBE | {"family": "Yard stock"},
        GIRDER | {"section": "Old beam 2", "family": "yard  stock"},
    )

    def names(spec, grade=None):
        return catalogue.frame["section"][catalogue.candidates(spec, grade).rows].to_list()

    assert len(names("WB")) == 24 and "G1" in names("WB", "300") and "T1" not in names("RHS")
    assert names("yard stock") == names("old beam 2 T1") == ["T1", "Old beam 2"]
    assert catalogue.candidates("yard stock", "350").regraded == ("Yard stock",)


def test_a_name_may_be_repeated_for_another_grade_in_any_order():
    rows = [GIRDER, GIRDER | {"section": "g 1", "grade": "300"}, GIRDER, TUBE]
    frame = load(*rows).frame
    assert frame.filter("listed", section="G1")["grade"].to_list() == ["300", "350"]
    assert frame.equals(load(*reversed(rows)).frame)


@pytest.mark.parametrize(
    ("row", "column", "words"),
    [
        (GIRDER | {"section": None}, "section", "no name"),
        (GIRDER | {"section": "310 ub 40.4"}, "section", "built-in"),
        (GIRDER | {"section": "pfc"}, "section", "name of a family"),
        (GIRDER | {"section": "Welded-I"}, "section", "name of a family"),
        (GIRDER | {"family": "200PFC"}, "family", "built-in"),
        (GIRDER | {"shape": "chanel"}, "shape", "Did you mean channel"),
        (GIRDER | {"shape": None}, "shape", "no shape"),
        (GIRDER | {"plate": "sheared"}, "plate", "flame-cut"),
        (GIRDER | {"d_mm": None}, "d_mm", "depth is blank"),
        (GIRDER | {"b_mm": 0}, "b_mm", "width is blank or zero"),
        (GIRDER | {"tw_mm": -12}, "tw_mm", "negative"),
        (GIRDER | {"tf_mm": float("nan")}, "tf_mm", "not a number"),
        (GIRDER | {"d_mm": 10_001}, "d_mm", "over 10 m"),
        (GIRDER | {"d_mm": 50}, "tf_mm", "whole depth"),
        (GIRDER | {"b_mm": 12}, "tw_mm", "whole width"),
        (GIRDER | {"d_mm": 150}, "b_mm", "Iy exceeds Ix"),
        (GIRDER | {"bf_mm": 310}, "b_mm", "differ"),
        (GIRDER | {"shape": "UB", "r_mm": 145}, "r_mm", "does not fit"),
        (GIRDER | {"shape": "box", "r_mm": 10}, "r_mm", "square corners"),
        (GIRDER | {"grade": None}, "grade", "no grade"),
        (GIRDER | {"grade": "C350"}, "grade", "250, 300, 350"),
        (GIRDER | {"grade": "450", "tf_mm": 50.1}, "tf_mm", "no strength"),
        (GIRDER | {"fy_mpa": 300}, "fy_mpa", "less than the grade"),
        (GIRDER | OWN_STEEL | {"fu_mpa": 354}, "fu_mpa", "less than fy"),
        (GIRDER | OWN_STEEL | {"fu_mpa": None}, "fu_mpa", "without fu"),
        (GIRDER | OWN_STEEL | {"fy_mpa": 0}, "fy_mpa", "not a yield stress"),
        (GIRDER | OWN_STEEL | {"fyw_mpa": 300}, "fyw_mpa", "weaker"),
        (TUBE | {"b_mm": 161}, "b_mm", "Iy exceeds Ix"),
        (TUBE | {"t_mm": None}, "t_mm", "wall thickness"),
        (TUBE | {"tf_mm": 6}, "t_mm", "one wall thickness"),
        (TUBE | {"ro_mm": 40.1}, "ro_mm", "does not fit"),
        (TUBE | {"shape": "SHS"}, "b_mm", "as wide as"),
        (TUBE | {"shape": "CHS", "b_mm": None, "t_mm": 80}, "t_mm", "whole depth"),
    ],
)
def test_each_fault_is_reported_once_in_its_column(row, column, words):
    (fault,) = faults(row)
    assert (fault.row, fault.column) == (1, column)
    assert words in str(fault) and fault.remedy


@pytest.mark.parametrize(
    "row",
    [
        GIRDER | {"shape": "UB", "r_mm": 144},
        GIRDER | OWN_STEEL | {"fu_mpa": 355},
        TUBE | {"b_mm": 160},
        TUBE | {"ro_mm": 40},
        TUBE | {"shape": "SHS", "b_mm": None},
    ],
)
def test_the_near_side_of_each_limit_loads(row):
    assert loaded(row)["Msx"] > 0


@pytest.mark.parametrize("changes", [{"tw_mm": 10}, {"plate": "flame-cut"}, {"family": "Other"}, OWN_STEEL])
def test_duplicates_that_conflict(changes):
    found = faults(GIRDER, TUBE, GIRDER | changes)
    assert [(fault.row, fault.column) for fault in found] == [(1, "section"), (3, "section")]


@pytest.mark.parametrize("changes", [{"tw_mm": 11}, {"plate": "as-rolled"}, {"grade": "S355"}])
def test_an_edited_built_in_section_needs_its_own_name(catalogue, changes):
    (fault,) = faults(listing(catalogue, "700WB115", "300", False).row(0, named=True) | changes)
    assert "built-in" in fault.problem


def test_the_faults_of_every_file_come_together(tmp_path):
    (tmp_path / "a.csv").write_text("section,shape,grade,d_mm,t_mm\nA,chs,C350,99,4\nB,chs,C350,99,x\n")
    (tmp_path / "b.csv").write_text("section,shape,grade,d_mm,t_mm\nA,chs,C350,99,5\n")
    (tmp_path / "c.csv").write_text("member,length_m\nB1,6\n")
    with pytest.raises(InputError) as raised:
        load_catalogue([tmp_path / f"{name}.csv" for name in "abcd"])
    places = {(Path(fault.source).stem, fault.row) for fault in raised.value.faults}
    assert places == {("a", 2), ("a", 3), ("b", 2), ("c", None), ("d", None)}


@pytest.mark.parametrize("extension", ["csv", "xlsx", "parquet"])
def test_an_exported_listing_loads_again(tmp_path, extension):
    before = load(GIRDER | {"shape": "WB"}, TUBE | OWN_STEEL, GIRDER | {"section": "B1", "shape": "box"})
    path = tmp_path / f"sections.{extension}"
    write_table(listing(before, None, None, True), path, {"version": "1"})
    assert load_catalogue([path]).frame.equals(before.frame)


def test_the_manual_s_example_loads(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "own-sections.md").read_text(encoding="utf-8")
    (tmp_path / "mine.csv").write_text(re.search(r"```csv own.csv\n(.*?)```", manual, re.DOTALL)[1])
    frame = load_catalogue([tmp_path / "mine.csv"]).frame.filter("listed", status="user")
    assert set(frame["family"]) == {"welded-i", "box", "SHS", "existing"}


@settings(max_examples=60)
@given(
    shape=st.sampled_from(["rolled-i", "welded-i", "channel", "chs", "rhs", "box"]),
    d=st.floats(20, 3000),
    aspect=st.floats(0.1, 1.2),
    tf=st.floats(0.5, 60),
    tw=st.floats(0.5, 60),
    r=st.floats(0, 30),
    fy=st.floats(200, 700),
)
def test_any_section_is_refused_or_has_sound_capacities(shape, d, aspect, tf, tw, r, fy):
    row = {"section": "X", "shape": shape, "fy_mpa": fy, "fu_mpa": 1.2 * fy, "d_mm": d, "tf_mm": tf}
    row |= {} if shape == "chs" else {"b_mm": aspect * d}
    row |= {} if shape in ("chs", "rhs") else {"tw_mm": tw}
    row |= {} if shape == "box" else {"r_mm": r}
    try:
        frame = load(row).frame.filter(status="user")
    except InputError as error:
        assert all(fault.row == 1 and fault.column for fault in error.faults)
        return
    assert all(frame.select(_COLUMNS).select(cs.numeric().is_finite()).row(0))
    row = frame.row(0, named=True)
    assert 0 < row["Zex"] <= row["Sx"] and 0 < row["Zey_toes"] <= row["Sy"] and 0 <= row["kf"] <= 1
    assert 0 < row["J"] <= (row["Ix"] + row["Iy"]) * (1 + 1e-9) and row["Iw"] >= 0
    assert min(row["Vvy"], row["Vvx"], row["Tu"], row["Nt"]) > 0
