import subprocess
import sys

import polars as pl
import polars.selectors as cs
import pytest
from polars.testing import assert_frame_equal

from steelsieve.catalog.build import build_catalogue
from steelsieve.catalog.capacities import _COLUMNS
from steelsieve.catalog.grades import with_strengths
from steelsieve.catalog.store import read_catalogue, stored, write_catalogue


def test_the_parquet_file_is_not_stale():
    """If this fails, run `python -m steelsieve.catalog.build`."""
    built, searched = build_catalogue(), ("fol", "fod", "Lol", "Lod")
    assert_frame_equal(stored().drop(searched), built.drop(searched), rel_tol=1e-10, abs_tol=1e-9)
    # A search for a minimum magnifies the rounding of another processor.
    assert_frame_equal(stored().select(searched), built.select(searched), rel_tol=1e-4)


def test_another_format_version_is_refused(catalogue, tmp_path):
    path = tmp_path / "catalogue[1].parquet"
    write_catalogue(catalogue.frame, path)
    assert read_catalogue(path).equals(catalogue.frame)
    with path.open("wb") as file:
        catalogue.frame.write_parquet(file, metadata={"steelsieve.catalogue.format": "0"})
    with pytest.raises(RuntimeError, match="has format 0"):
        read_catalogue(path)


def test_loading_does_not_import_numba():
    script = (
        "import sys; from steelsieve.catalog import listing, load_catalogue;"
        "c = load_catalogue(); c.candidates('UB', '300'); listing(c); print('numba' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"


def test_every_value_is_present_and_finite(catalogue):
    frame = catalogue.frame
    hot_rolled = frame.filter(cold_formed=False).select(_COLUMNS)
    assert hot_rolled.drop("out_of_scope", "remark", "component").null_count().sum_horizontal().item() == 0
    assert all(hot_rolled.select(cs.numeric().is_finite().all()).row(0))
    assert not frame.select("section", "grade").is_duplicated().any()
    assert frame.group_by("section").agg(pl.col("listed").any())["listed"].all()


def test_mass_is_as_published_and_agrees_with_the_area(catalogue, section):
    assert section("310UB40.4")["mass_kg_m"] == 40.4
    ratio = catalogue.frame["Ag"] * 7850e-6 / catalogue.frame["mass_kg_m"]
    coated = catalogue.frame["maker"].eq_missing("Lysaght")
    assert ratio.filter(~coated).is_between(0.987, 1.013).all()
    assert ratio.filter(coated).is_between(0.95, 0.99).all()


def test_labels(section):
    names = ("310UB40.4", "700WB115", "200PFC", "88.9x5CHS", "89x5SHS")
    assert [section(name)["shape"] for name in names] == ["rolled-i", "welded-i", "channel", "chs", "rhs"]
    assert [section(name)["webs"] for name in names] == [1, 1, 1, 2, 2]
    assert section("760UB244")["status"] == "legacy"


def test_thin_chs_are_out_of_scope_but_thin_rhs_are_not(section):
    assert "1.1.4" in section("60.3x2.9CHS")["out_of_scope"]
    assert "--method ewm" in section("60.3x2.9CHS")["out_of_scope"]
    assert section("165.1x3CHS")["out_of_scope"] is None
    assert section("50x50x1.6SHS")["out_of_scope"] is None


def test_remarks(section):
    assert "5.2.2" in section("800WB146", "400")["remark"]
    assert "5.2.6" in section("150x50x2RHS", "C450")["remark"]
    assert section("310UB40.4")["remark"] is None


# AS/NZS 3679.1 and AS/NZS 3678, taking the lower fy where sources differ at an edge.
@pytest.mark.parametrize(
    ("product", "grade", "fy_by_thickness"),
    [
        ("hot-rolled", "300", {10.9: 320, 11: 300, 17: 300, 17.1: 280}),
        ("hot-rolled", "350", {10.9: 360, 11: 340, 39.9: 340, 40: 330}),
        ("welded", "300", {8: 320, 8.1: 310, 12: 310, 12.1: 300, 20: 300, 20.1: 280, 50: 280, 50.1: None}),
        ("plate", "450", {20: 450, 20.1: 420, 32: 420, 32.1: 400, 50: 400, 50.1: None}),
    ],
)
def test_yield_stress_on_both_sides_of_each_band(product, grade, fy_by_thickness):
    plates = pl.DataFrame({"tf": [float(t) for t in fy_by_thickness]})
    plates = plates.with_columns(tw=5.0, product=pl.lit(product), grade=pl.lit(grade))
    assert with_strengths(plates)["fy"].to_list() == list(fy_by_thickness.values())


def test_fu_is_the_lesser_of_flange_and_web():
    plates = pl.DataFrame({"tf": [25.0, 10.0, 10.0], "tw": [10.0, 25.0, 10.0]})
    plates = plates.with_columns(product=pl.lit("plate"), grade=pl.lit("450"))
    assert with_strengths(plates)["fu"].to_list() == [500, 500, 520]


@pytest.mark.parametrize("table", ["i", "channel", "hollow", "angle", "tee", "nz_welded"])
def test_dimensions_and_listings_match_their_source(catalogue, section, reference, table):
    ours = {"d_mm": "d", "b_mm": "b", "bf_mm": "b", "tf_mm": "tf", "tw_mm": "tw", "t_mm": "tw"}
    ours |= {"r1_mm": "r", "ro_mm": "r", "mass_kg_m": "mass_kg_m", "status": "status", "family": "family"}
    ours |= {"b1_mm": "d", "b2_mm": "b", "r2_mm": "r2", "flange_slope_deg": "slope"}
    listed = dict(catalogue.frame.filter("listed").group_by("section").agg("grade").iter_rows())
    for source in reference(f"data/sections_{table}.csv"):
        row = section(source["designation"])
        assert all(source.get(theirs) in (None, row[name]) for theirs, name in ours.items()), source
        lowest = {"hollow": "C250", "nz_welded": "250"}.get(table, "300")
        assert listed[row["section"]] == str(source.get("grades_listed") or lowest).split()
