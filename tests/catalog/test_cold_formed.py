"""Cold-formed names, grades and users' tables."""

import subprocess
import sys

import polars as pl
import pytest

from steelsieve.catalog import UnknownName, export, listing, load_catalogue
from steelsieve.kernels.thin_walled import outline
from steelsieve.tables import InputError, write_table

CEE = {"section": "K1", "shape": "lipped-cee", "grade": "G450"}
CEE |= {"d_mm": 203, "b1_mm": 76, "lip_mm": 15.5, "t_mm": 1.5, "ri_mm": 5}
BENT = {"section": "P1", "shape": "polyline", "grade": "G300", "t_mm": 2, "ri_mm": 3}
HAT = CEE | {"section": "H1", "shape": "hat", "d_mm": 64, "b1_mm": 34, "b2_mm": 20, "lip_mm": None}
PIPE = {"section": "T1", "shape": "tube", "grade": "C350", "d_mm": 90, "t_mm": 2}
OWN = {"grade": None, "fy_mpa": 345, "fu_mpa": 450}


def bent(vertices, **changes):
    return BENT | {"vertices_mm": vertices} | changes


def load(*rows, method="dsm"):
    return load_catalogue([pl.DataFrame(list(rows), strict=False, infer_schema_length=None)], method)


def loaded(*rows):
    """The frame's row for each, under names of their own."""
    catalogue = load(*(row | {"section": f"Mine {place}"} for place, row in enumerate(rows)))
    return [catalogue.frame.row(catalogue.named(f"Mine {place}"), named=True) for place in range(len(rows))]


def offered(catalogue, spec, grade=None):
    return catalogue.frame[catalogue.candidates(spec, grade).rows]


def test_makers_names(section):
    assert section("C20015") == section("lysaght c 20015") and section("C20015")["mass_kg_m"] == 4.49
    assert (section("Stramit C20015")["lip"], section("C20015")["lip"]) == (16, 15.5)
    assert section("C15010") == section("Stramit C15010")
    assert (section("2C20015")["sheets"], section("2C20015")["mass_kg_m"]) == (2, 8.98)
    for name, words in (("Lysaght C15010", "not a section"), ("DHS 200/15", "swaged")):
        with pytest.raises(UnknownName, match=words):
            section(name)


def test_families(catalogue):
    assert [offered(catalogue, family).height for family in ("C", "Z", "2C", "CC")] == [33, 33, 16, 12]
    assert offered(catalogue, "Stramit C20015 Z20015")["section"].to_list() == ["Stramit C20015", "Z20015"]
    channels = listing(catalogue, "CC")
    assert set(channels.select("status", "grade").rows()) == {("unconfirmed", "G250")}
    assert channels["notes"].str.contains("grade is not known").all()
    assert set(offered(catalogue, "UBP")["status"]) == {"current"}


def test_dimensions_match_their_source(section, reference):
    for source in reference("data/sections_cold_formed.csv"):
        if source["shape"] != "swaged-cee":
            row = section(f"{source['manufacturer'] or ''} {source['designation']}")
            assert all(
                source[f"{name}_mm"] == (row[name] or 0) for name in ("d", "b1", "b2", "lip", "t", "ri")
            )
            assert (row["mass_kg_m"], row["grade"]) == (source["mass_kg_m"], source["grade"] or "G250")


def test_a_purlin_comes_only_in_its_own_grade(catalogue):
    assert offered(catalogue, "C", "G450")["t"].min() == 1.5
    assert set(offered(catalogue, "C", "G550").select("t", "fy", "thin_g550").rows()) == {(1, 550, False)}
    for hot_rolled_grade in ("300", "450", "C350"):
        selection = catalogue.candidates("C", hot_rolled_grade)
        assert selection.regraded == ("C",) and list(selection.rows) == list(catalogue.candidates("C").rows)
    assert catalogue.candidates("C CC", "G450").regraded == ("CC",)
    for find, name, grade in (
        (catalogue.candidates, "C", "G300"),
        (catalogue.candidates, "UB", "G450"),
        (catalogue.named, "C10010", "G450"),
        (catalogue.named, "C20015", "300"),
    ):
        with pytest.raises(UnknownName, match="not a grade of"):
            find(name, grade)


def test_thin_chs_become_tubes_for_the_effective_width_method(catalogue):
    pipe = PIPE | {"shape": "CHS"}
    ewm = load(pipe, pipe | {"section": "T2", "t_mm": 3}, method="ewm")
    for name, grade, shape in (("60.3x2.9CHS", "C450", "tube"), ("T1", "C250", "tube"), ("T2", None, "chs")):
        row = ewm.frame.row(ewm.named(name, grade), named=True)
        assert (row["shape"], row["family"], row["out_of_scope"]) == (shape, "CHS", None)
    labels = ("section", "grade", "listed", "status", "mass_kg_m", "fy", "Ag", "Zx")
    ours = load_catalogue(method="ewm").frame
    assert ours.select(labels).sort(labels).equals(catalogue.frame.select(labels).sort(labels))
    assert "tube" not in catalogue.frame["shape"] and ours.filter(family="CHS")["tw"].min() == 3


def test_hot_rolled_work_imports_no_cold_formed_code():
    script = (
        "import sys, polars as pl; from steelsieve.catalog import listing, load_catalogue;"
        "listing(load_catalogue(method='ewm')); assert 'numba' not in sys.modules;"
        "pipe = {'section': 'A', 'shape': 'chs', 'grade': 'C350', 'd_mm': 99, 't_mm': 2};"
        "load_catalogue([pl.DataFrame(pipe)]); ours = ('thin_walled', 'asnzs4600', 'finite_strip');"
        "print([name for name in sys.modules if any(map(name.count, ours))])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


def test_a_copy_of_a_purlin_is_the_same_whether_named_or_drawn(section):
    zed = {"shape": "Z", "grade": "G450", "d_m": 0.203, "b1_mm": 79, "b2_mm": 74, "lip_mm": 15}
    points = "74.5 14.75;74.5 0;0 0;0 3;0 100;0 201.5;74.5 201.5;74.5 186.75;"
    cee = CEE | {"shape": "lipped_channel", "d_mm": None, "d_m": 0.203, "b1_mm": None, "b_mm": 76}
    del cee["d_mm"]
    rows = loaded(zed | {"t_mm": 1.5, "ri_mm": 5}, cee, bent(points, t_mm=1.5, ri_mm=5, grade="G450"))
    for row, name in zip(rows, ("Z20015", "C20015", "C20015"), strict=True):
        for key in ("vertices", "d", "b", "fu", "Ag", "Iw", "x0", "beta", "Zc", "fol"):
            assert row[key] == pytest.approx(section(name)[key]), key
    assert [row["family"] for row in rows] == ["Z", "lipped-cee", "polyline"]
    assert rows[1]["mass_kg_m"] == pytest.approx(555.2 * 7850e-6, rel=1e-4)


def test_strengths():
    # Table 1.5.2 and 1.5.1.1(b): steel, thickness, then fy, fu, thin_g550 and words of the remark.
    cases = [
        ({"grade": "G550"}, 0.59, 410, 410, True, None),
        ({"grade": "G550"}, 0.6, 495, 495, True, None),
        ({"grade": "G550", "fy_mpa": 550}, 0.89, 495, 495, True, "fy is the grade's"),
        ({"grade": "G550"}, 0.9, 550, 550, False, None),
        ({"grade": "G500"}, 1.01, 500, 520, False, None),
        ({"grade": "G500"}, 1.49, 500, 520, False, None),
        ({"grade": "G350"}, 2, 350, 420, False, None),
        ({"grade": "HA350"}, 3, 350, 430, False, None),
        ({"grade": "HW350"}, 3, 340, 450, False, None),
        ({"grade": "CA220"}, 1, 210, 340, False, None),
        ({"grade": "C450L0"}, 3, 450, 500, False, None),
        ({"grade": "250"}, 8, 280, 410, False, None),
        ({"grade": "250"}, 8.1, 260, 410, False, None),
        ({"grade": "300"}, 2.9, 320, 430, False, "plate"),
        ({"fy_mpa": 600, "fu_mpa": 650}, 0.75, 495, 495, True, "1.5.1.1(b)"),
        ({"fy_mpa": 550}, 0.55, 410, 410, True, "1.5.1.1(b)"),
        ({"fy_mpa": 549, "fu_mpa": 600}, 0.75, 549, 600, False, None),
        ({"fy_mpa": 550, "fu_mpa": 600}, 0.9, 550, 600, False, None),
        ({"fy_mpa": 400, "fu_mpa": 420}, 2, 400, 420, False, None),
        ({"fy_mpa": 400, "fu_mpa": 419}, 2, 400, 419, False, "1.5.1.4"),
        ({"fy_mpa": 400}, 2, 400, 400, False, "taken as fy"),
    ]
    rows = loaded(*(PIPE | {"grade": None, "t_mm": t} | steel for steel, t, *_ in cases))
    for row, (steel, _, fy, fu, thin, words) in zip(rows, cases, strict=True):
        assert (row["fy"], row["fyw"], row["fu"], row["thin_g550"]) == (fy, fy, fu, thin), steel
        assert words in row["remark"] if words else row["remark"] is None, steel


def test_steel_over_25_mm_is_out_of_scope():
    thick = PIPE | {"d_mm": 400, "grade": "350"}
    within, beyond = loaded(thick | {"t_mm": 25}, thick | {"t_mm": 25.1})
    assert within["out_of_scope"] is None and "25 mm" in beyond["out_of_scope"]


def test_a_user_s_section_comes_only_in_the_grades_given():
    rows = [CEE, CEE | {"section": "k 1", "grade": "G300"}, CEE]
    frame = load(*rows).frame
    assert frame.filter(status="user").select("section", "grade").rows() == [("K1", "G300"), ("K1", "G450")]
    assert frame.equals(load(*reversed(rows)).frame)


FAULTS = [
    (
        bent("0 0;100 0;100 50;50 50;50 -30"),
        "vertices_mm",
        "crosses or touches itself: the part from vertex 4",
    ),
    (bent("0 0;80 0;80 50;0 50;0 0"), "vertices_mm", "touches itself"),
    (
        bent("0 0;80 0;80 50;40 50;40 1.9"),
        "vertices_mm",
        "vertex 4 (40 50) meets the part from vertex 1 (0 0)",
    ),
    (bent("50 0;0 0;0 2;40 2", ri_mm=0), "vertices_mm", "touches itself"),
    (bent("40 0;20 0;0 0;0 0;0 90"), "vertices_mm", "vertex 4 (0 0) repeats vertex 3"),
    (bent("40 0;0 0;0 90;0 40"), "vertices_mm", "doubles back on itself at vertex 3 (0 90)"),
    (bent("40 0;0 0;0 45;0 90;3.9 90"), "vertices_mm", "radius does not fit at vertex 4 (0 90)"),
    (bent("40 0;0 0;0 7.9;-40 7.9"), "vertices_mm", "radius does not fit at vertex 2"),
    (bent("0 0;0 40;0 90"), "vertices_mm", "no bend"),
    (bent("5 5"), "vertices_mm", "no bend"),
    (bent("40 0;0 0 1;0 90"), "vertices_mm", "vertex 2 (0 0 1) is not two numbers"),
    (bent("40 0;{value} 0;0 90"), "vertices_mm", "vertex 2 ({value} 0) is not two numbers"),
    (bent("40 0;nan 0;0 90"), "vertices_mm", "vertex 2 (nan 0) is not within"),
    (bent(None), "vertices_mm", "no vertices"),
    (bent("40 0;0 0;0 90", lip_mm=10), "lip_mm", "no such dimension"),
    (CEE | {"vertices_mm": "40 0;0 0;0 90"}, "vertices_mm", "no such dimension"),
    (CEE | {"d_mm": 12.9}, "d_mm", "web too short"),
    (CEE | {"b1_mm": 12.9, "b2_mm": 76}, "b1_mm", "top flange too short"),
    (CEE | {"b2_mm": 12.9}, "b2_mm", "bottom flange"),
    (HAT | {"b2_mm": 6.4}, "b2_mm", "brim too short"),
    (CEE | {"lip_mm": 6.4}, "lip_mm", "lip too short"),
    (CEE | {"lip_mm": 102}, "lip_mm", "lips meet"),
    (CEE | {"shape": "Z", "lip_mm": 204}, "lip_mm", "deeper"),
    (CEE | {"lip_mm": 0}, "lip_mm", "plain-cee"),
    (CEE | {"shape": "plain_channel"}, "lip_mm", "lipped shape"),
    (CEE | {"lip_angle_deg": 180}, "lip_angle_deg", "90 is square"),
    (CEE | {"ri_mm": None}, "ri_mm", "radius is blank"),
    (CEE | {"ri_mm": -1}, "ri_mm", "negative"),
    (CEE | {"t_mm": 0}, "t_mm", "blank or zero"),
    (CEE | {"t_mm": float("nan")}, "t_mm", "not a number"),
    (CEE | {"b1_mm": None}, "b1_mm", "flange width"),
    (CEE | {"b_mm": 64}, "b_mm", "differ"),
    (CEE | {"r_mm": 5}, "r_mm", "ri_mm"),
    (CEE | {"t_mm": 1.49}, "grade", "G450 from 1.5 mm"),
    (CEE | {"grade": "G500"}, "grade", "not made in this thickness"),
    (CEE | {"grade": "G500", "t_mm": 1}, "grade", "not made in this thickness"),
    (CEE | {"grade": "G550", "t_mm": 1.01}, "grade", "not made in this thickness"),
    (CEE | {"grade": "550"}, "grade", "G550"),
    (CEE | {"fy_mpa": 400}, "fy_mpa", "less than the grade"),
    (CEE | OWN | {"fu_mpa": 344}, "fu_mpa", "less than fy"),
    (CEE | {"section": "C20019"}, "section", "built-in"),
    (PIPE | {"t_mm": 45}, "t_mm", "whole depth"),
    (PIPE | {"b_mm": 50}, "b_mm", "circular"),
    (PIPE | {"shape": "chs", "ri_mm": 4}, "ri_mm", "no such dimension"),
]


def test_each_fault_is_reported_once_at_its_row_and_column():
    rows = [
        row | {"section": row["section"] if column == "section" else f"X{place}"}
        for place, (row, column, _) in enumerate(FAULTS)
    ]
    with pytest.raises(InputError) as raised:
        load(*rows)
    for number, (_, column, words) in enumerate(FAULTS, start=1):
        found = [fault for fault in raised.value.faults if fault.row == number]
        assert [fault.column for fault in found] == [column] and words in str(found[0]), (number, found)


def test_a_lip_s_angle_in_another_unit_is_not_ignored():
    with pytest.raises(InputError, match="lip_angle_deg"):
        load(CEE | {"lip_angle_rad": 0.87})


def test_the_near_side_of_each_limit_loads():
    rows = loaded(
        bent("0 0;80 0;80 50;40 50;40 2.1"),
        bent("50 0;0 0;0 2.2;40 2.2", ri_mm=0.1),
        bent("40 0;0 0;0 90;4 90"),
        bent("40 0;0 0;0 8;-40 8"),
        bent("40, 0; 0, 0; 0, 90"),
        CEE | {"lip_mm": 6.5},
        CEE | {"lip_mm": 100},
        HAT | {"b2_mm": 6.5},
    )
    assert all(row["I2"] > 0 and row["fol"][outline.COMPRESSION] > 0 for row in rows)


def test_a_row_that_repeats_ours_stands_for_it(catalogue):
    ours = CEE | {"section": "C20015"}
    assert load(ours, ours | {"grade": None, "fy_mpa": 450}).frame.equals(catalogue.frame)
    assert load_catalogue([listing(load_catalogue(method="ewm"), "CHS")]).frame.equals(catalogue.frame)


@pytest.mark.parametrize("extension", ["csv", "xlsx", "parquet"])
def test_an_exported_listing_loads_again(tmp_path, extension):
    before = load(
        CEE | {"shape": "zed", "lip_angle_deg": 50, "b2_mm": 70},
        CEE | OWN | {"section": "K2", "shape": "back-to-back", "lip_mm": None},
        HAT | {"grade": None, "fy_mpa": 550, "t_mm": 0.55, "lip_mm": 8},
        bent("40.123456 0;0 0;0 90;-1e1 120"),
        PIPE,
        PIPE | {"section": "T2", "shape": "chs"},
    )
    path = tmp_path / f"sections.{extension}"
    write_table(listing(before, None, None, True), path, {"version": "1"})
    assert load_catalogue([path]).frame.equals(before.frame)


def test_the_listing(catalogue):
    assert (export._TOP, export._BOTTOM, export._TOES, export._WEB) == (
        outline.TOP,
        outline.BOTTOM,
        outline.TOES,
        outline.WEB,
    )
    cee, zed = listing(catalogue, "C20015 Z20015").to_dicts()
    # Lysaght's guide.
    assert [cee[name] for name in ("x0_mm", "beta_y_mm", "ae_mm2", "zex_mm3")] == pytest.approx(
        [-51.6, 223, 251, 24.1e3], rel=0.01
    )
    assert [zed[name] for name in ("theta_deg", "i2_mm4", "zex_mm3")] == pytest.approx(
        [-18.5, 0.255e6, 23.8e3], rel=0.01
    )
    assert "lip_mm" not in listing(catalogue, "UB").columns
