"""Real exports of programs other than ETABS, against the numbers printed in them."""

import polars as pl
import pytest
from loads.support import CATALOGUE, check, faults, load, only, quietly, record, remarked, restraints

from steelsieve.catalog import UnknownName
from steelsieve.loads.readers.section_match import compare_sections


@pytest.fixture
def inputs(shared):
    return shared / "inputs"


def forces(tmp_path, *files, **options):
    quietly("convert", *files, output=tmp_path, **options)
    return pl.read_csv(tmp_path / "forces.csv", schema_overrides={"case": pl.String})


def actions(rows):
    return rows.select("x_m", "compression_kn", "mx_knm", "vy_kn", "my_knm", "vx_kn").row(0)


def test_sap2000_report_and_model(inputs, tmp_path):
    files = inputs / "sap2000/sap16_frame_results.txt", inputs / "sap2000/sap16_frame_model.$2k"
    rows = forces(tmp_path, *files)
    assert rows.height == 18
    assert actions(rows.filter(member=2)) == (0, -4.371, 39.5773, -10.604, 0, 0)
    # The support under member 3 pushes up with 25 kN.
    assert rows.filter(member=3)["compression_kn"].to_list() == [25] * 3
    members = load(*files, factored=True, set={"candidates": "UB"}).members
    assert members.select("length", "is_column").rows() == [
        (3e3, True),
        (4e3, False),
        (3e3, True),
        (5e3, False),
    ]


def test_microstran_cantilever(inputs, tmp_path):
    report = inputs / "microstran/lateral-column-x.p1"
    # The tip is pulled along the member by 3 kN, and pushed up by 5 kN while local y points down.
    assert actions(forces(tmp_path, report)) == (0, -3, -5, 5, 3, -3)
    loads = load(report, report.with_suffix(".arc"), factored=True)
    assert restraints(loads, "1") == [(0, "P", "P"), (1, "U", "U")] and loads.members["upside_down"].all()
    assert only(check(report, factored=True))["status"] == "fail"  # φMsx is about 2.5 kNm


def test_microstran_space_frame(inputs, tmp_path):
    files = inputs / "microstran/testcase3.p1", inputs / "microstran/testcase3.arc"
    rows = forces(tmp_path, *files).filter(member=5, case_type="combined")
    assert actions(rows[1]) == pytest.approx((2.0, -28.51, -16.06, -8.98, 22.71, 12.69), abs=1e-3)
    loads = load(*files)
    assert [each.name for each in loads.cases.combinations] == ["3: Case 1 + Case2"]
    assert loads.members["material_grade"].to_list() == ["C350"] * 5
    assert remarked(loads, "A and I agree with the catalogue in 1 of 1")


def test_microstran_end_actions(inputs, tmp_path):
    path = inputs / "microstran/truss_end_actions.csv"
    assert [word in str(fault) for fault, word in zip(faults(path), ("--axial", "--units"), strict=True)] == [
        True
    ] * 2
    rows = forces(tmp_path, path, units="kN,m", axial="compression")
    assert rows.height == 2 * 79 * 7
    # The length is (1.0718 + 1.3047) / 1.1883.
    assert actions(rows[0]) == (0, -124.18, -1.0718, 1.1883, 0, 0)
    assert actions(rows[1]) == (2, -124.18, 1.3047, 1.1883, 0, 0)


def test_space_gass_deck_if_it_were_steel(inputs, tmp_path):
    text = (inputs / "spacegass/sg1420_deck_intermediate_forces.txt").read_text(encoding="latin-1")
    path = tmp_path / "steel.txt"
    path.write_text(text.replace("34800.00", "200000.0").replace('"SLS",', '"Some",'))
    rows = forces(tmp_path / "out", path).filter(member=1632, case="2000: SLS: G")
    assert actions(rows[1]) == pytest.approx(
        (0.15, -0.03531585, -1.047254, -1.315744, 0.002652712, 0.02682235)
    )
    loads = load(path, factored=True, set={"candidates": "UB"})
    assert remarked(loads, "Y is taken as up, by the direction of self weight")
    assert remarked(loads, "shear is the slope of the moment") and record(loads, "1334")["run_length"] > 500


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("sap2000/sap16_frame_model.$2k", "SAP2000 model has no forces"),
        ("sap2000/sap19_steel_canopy_model_only.xlsx", "SAP2000 model has no forces"),
        ("spacegass/sg1265_steel_model_excerpt.txt", "SPACE GASS model has no forces"),
        ("spacegass/sg1420_deck_intermediate_forces.txt", "no steel members. All 248"),
        ("spacegass/sg1420_all_result_blocks_cut.txt", "cut short"),
        ("spacegass/mdb_section_properties.csv", "no `member` or `combination` column"),
        ("microstran/testcase3.arc", "Microstran model has no forces"),
        ("saf/saf210_steel_hall_model_only.xlsx", "SAF model has no forces"),
        ("saf/saf220_house_with_result_sheet.xlsx", "only for members that are not steel"),
    ],
)
def test_refusals(inputs, name, words):
    assert words in str(faults(inputs / name)[0])


def test_library_sections_agree_with_the_catalogue_and_their_namesakes_do_not(inputs):
    sections = pl.read_csv(inputs / "spacegass/mdb_section_properties.csv", infer_schema_length=None)
    compared = 0
    for name, library, *sizes in sections["Name", "Library", "A (mm^2)", "Iz (mm^4)", "Iy (mm^4)"].rows():
        try:
            ours = CATALOGUE.frame.row(CATALOGUE.named(name.removeprefix("L-")), named=True)
        except UnknownName:
            continue
        match = compare_sections(dict(zip(("area", "i_major", "i_minor"), sizes, strict=True)), ours)
        assert (match.doubt is None, match.turned) == (library is not None, False), name
        compared += 1
    assert compared > 50
