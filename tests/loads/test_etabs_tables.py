"""Cases, units and missing tables, on synthetic workbooks."""

import pytest
from loads.support import check, faults, load, only, record, remarked, size, table
from loads.synthetic_etabs import Model, at, girder
from polars.testing import assert_frame_equal


@pytest.fixture
def book(tmp_path):
    return tmp_path / "synthetic.xlsx"


def strut(*cases, kind="Brace", section="200UC52.2"):
    """Each case is a name, type, step and P."""
    model = Model()
    model.support(at(0, 0), at(3, 4))
    frame = model.add("D", at(0, 0), at(3, 4), kind, section)
    frame.rows = [[*case[:3], x, case[3], 0, 0, 0, 0, 0] for case in cases for x in (0, 2.5, 5)]
    return model


def axial(book, *tables, **options):
    """The compression and tension utilisations of the section."""
    found = dict(check(book, *tables, detail=True, **options).select("check", "utilisation").iter_rows())
    return found.get("section compression", 0), found.get("tension", 0)


# 200UC52.2 in grade 350: Ag is 6660 mm², and fy is 340 MPa at 12.5 mm.
SQUASH = 0.9 * 6660 * 340 / 1000


def test_p_is_tension_and_the_material_gives_the_grade(book):
    strut(("ULS", "Combination", "", -500)).write(book)
    assert axial(book) == pytest.approx((500 / SQUASH, 0), rel=3e-3)
    assert only(check(book))["grade"] == "350"


def test_a_spectrum_acts_both_ways(book):
    strut(("Dead", "LinStatic", "", -100), ("RS", "LinRespSpec", "Max", 400)).write(book)
    found = axial(book, table("combination,Dead,RS / c,1,1"))
    assert found == pytest.approx((500 / SQUASH, 300 / SQUASH), rel=3e-3)


@pytest.mark.parametrize("steps", [("Max", "Min"), ("Step By Step", "Step By Step")])
def test_steps_are_enveloped(book, steps):
    strut(("ULS", "Combination", steps[0], 300), ("ULS", "Combination", steps[1], -200)).write(book)
    assert axial(book) == pytest.approx((200 / SQUASH, 300 / SQUASH), rel=3e-3)


def test_only_combinations_are_used_when_there_are_some(book):
    strut(
        ("Dead", "LinStatic", "", -900),
        ("C1", "Combination", "", -100),
        ("Modal", "LinModEigen", "Mode", -999),
    ).write(book)
    assert axial(book)[0] == pytest.approx(100 / SQUASH, rel=3e-3)
    assert "not used, beside the export's own combinations: Dead" in load(book).cases.basis


@pytest.mark.parametrize("case", [("X", "LinRespSpec", "Max", 1), ("EQX", "LinStatic", "", 1)])
def test_an_earthquake_case_may_be_in_any_of_the_exports_combinations(book, case):
    strut(case, ("C1", "Combination", "", -100)).write(book)
    assert "category taken as 4" in only(check(book))["notes"]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (("Gravity", "LinStatic", "", -1), "only unfactored cases (Gravity)"),
        (("SLS1", "Combination", "", -1), "only unfactored cases (SLS1)"),
        (("Modal", "LinModEigen", "Mode", -1), "no forces"),
    ],
)
def test_an_export_with_no_design_actions_is_refused(book, case, words):
    (fault,) = faults(strut(case).write(book))
    assert words in fault.problem


@pytest.mark.parametrize(
    "change",
    [
        {"shuffled": True},
        {"force": ("N", 1000), "length": ("mm", 1000)},
        {"force": ("kip", 1 / 4.4482216152605), "length": ("ft", 1 / 0.3048)},
    ],
)
def test_units_and_row_order_change_nothing(book, change):
    model = girder(backwards=["G2"], sideways=0.4)
    model.side_beam(at(2))
    plain = size(model.write(book)).sort("member").drop("x_m")
    assert_frame_equal(size(model.write(book, **change)).sort("member").drop("x_m"), plain)


def test_model_and_forces_may_be_in_two_workbooks(book, tmp_path):
    whole = size(girder().write(book))
    forces = girder().write(tmp_path / "forces.xlsx", without=["Connectivity", "Assignments", "Definitions"])
    assert_frame_equal(size(girder().write(book, without=["Forces"]), forces), whole)


def test_a_second_workbook_adds_to_the_tables_of_the_first(book, tmp_path):
    other = girder((0, 4))
    other.frames = {"H": other.frames["G1"]}
    other.frames["H"].name = "H"
    second = other.write(tmp_path / "other.xlsx", without=["Connectivity", "Restraints"])
    loads = load(girder().write(book), second)
    assert loads.members["section"].to_list() == ["310UB40.4"] * 4


def test_without_geometry_each_piece_stands_alone_and_says_so(book):
    loads = load(girder().write(book, without=["Connectivity"]))
    assert record(loads, "G2")["run_length"] == 3000
    assert remarked(loads, "G1, G2, G3: the export has no geometry")


def test_without_supports_ends_are_judged_from_the_diagrams(book):
    with_supports = size(girder().write(book))
    assert_frame_equal(size(girder().write(book, without=["Restraints"])), with_supports)


def test_a_length_comes_from_the_stations_except_in_a_column(book):
    bare = ["Connectivity", "Assignments"]
    case = ("ULS", "Combination", "", -100)
    assert "length taken from the stations" in only(size(strut(case).write(book, without=bare)))["notes"]
    (fault,) = faults(strut(case, kind="Column").write(book, without=bare))
    assert "Frame Assignments - Summary" in fault.remedy


def test_an_export_with_no_forces_is_refused(book):
    (fault,) = faults(girder().write(book, without=["Forces"]))
    assert "Element Forces" in fault.remedy


def test_an_unknown_section_needs_candidates(book):
    girder(section="W14X90").write(book)
    (fault,) = faults(book)
    assert "W14X90" in fault.problem and "--set candidates=UB" in fault.remedy
    assert size(book, set={"candidates": "UB"})["status"].to_list() == ["pass"] * 3
    assert len(faults(book, command="check", set={"candidates": "UB"})) == 1


def test_a_material_that_is_not_one_of_our_grades_is_said(book):
    assert remarked(load(girder(section="250UB25.7").write(book)), "G2: the export's material is not a known")


def test_a_piece_that_lacks_one_of_its_runs_cases_is_refused(book):
    model = girder()
    for name in ("G1", "G3"):
        model.frames[name].rows += [["Other", *row[1:]] for row in model.frames[name].rows]
    (fault,) = faults(model.write(book))
    assert "G2 has no forces in Other" in fault.problem
    assert size(book, ignore_case="Other").height == 3


def test_a_piece_with_no_forces_leaves_its_run_not_covered(book):
    model = girder()
    model.frames["G2"].rows = []
    assert size(model.write(book))["status"].to_list() == ["not_covered"] * 3


def test_the_users_cells_overrule_an_export_named_after_them(book):
    checked = check(table("member,section / D,310UC158"), strut(("ULS", "Combination", "", -1)).write(book))
    assert only(checked)["section"] == "310UC158"
