"""Physical members, proposed restraints, and `convert`. The exports are synthetic."""

import polars as pl
import pytest
from loads import synthetic_exports as write
from loads.support import beam, check, faults, load, only, quietly, remarked, restraints, size, table, udl
from loads.synthetic_etabs import at, girder
from polars.testing import assert_frame_equal

from steelsieve.cli import main
from steelsieve.tables import read_tables

KINDS = {"Dead": "unfactored", "Quake": "seismic", "Strength": "combined"}


@pytest.fixture
def book(tmp_path):
    return tmp_path / "synthetic.xlsx"


def detail(*tables):
    return check(*tables, detail=True).select("check", "utilisation")


@pytest.mark.parametrize(("backwards", "angle"), [(["G1", "G3"], 0), (["G2"], 180)])
def test_parts_check_as_the_whole_member(book, tmp_path, backwards, angle):
    model = girder(backwards=backwards, sideways=0.4, angle=angle)
    if angle:  # local 2 and 3 both turn round
        model.frames["G2"].rows = [
            [*r[:5], -r[5], -r[6], r[7], -r[8], -r[9]] for r in model.frames["G2"].rows
        ]
    whole = girder((0, 8), sideways=0.4).write(tmp_path / "whole.xlsx")
    found = detail(model.write(book), table("member,parts,top_restraints_m / G,G1 G2 G3,1 3"))
    assert_frame_equal(found, detail(whole, table("member,top_restraints_m / G1,1 3")), rel_tol=2e-3)


def halves():
    """An off-centre diagram in two elements, of which the second is drawn backwards."""
    whole = udl().with_columns(pl.col("mx_knm") + 10 * pl.col("x_m"), pl.col("vy_kn") + 10)
    second = whole.filter(pl.col("x_m") >= 3).with_columns(-pl.col("vy_kn"), x_m=6 - pl.col("x_m"))
    parts = pl.concat(
        [
            whole.filter(pl.col("x_m") <= 3).with_columns(member=pl.lit("a")),
            second.with_columns(member=pl.lit("b")),
        ]
    )
    return whole, parts, table("member,length_m,section / a,3,310UB40.4 / b,3,310UB40.4")


def test_without_geometry_a_minus_marks_a_backward_part():
    whole, parts, members = halves()
    assert_frame_equal(detail(members, parts, table("member,parts / B1,a -b")), detail(beam(), whole))
    assert remarked(load(members, parts, table("member,parts / B1,a b")), "its moment jumps at a joint")


@pytest.mark.parametrize(
    ("cells", "second", "words"),
    [
        ("member,parts / G,G1 G3", {}, "G3 does not start where G1 ends"),
        ("member,parts / G,G1 G9", {}, "no steel member G9"),
        ("member,parts / G,G1 G2 / H,G2 G3", {}, "G2 is listed twice"),
        ("member,parts / G,G1 side2", {}, "not in line"),
        ("member,parts / G3,G1 G2", {}, "forces of its own"),
        ("member,parts / G,G1 G2", {"angle": 90}, "turned about its axis"),
        ("member,parts / G,G1 G2", {"released": "M3I"}, "a release between G1 and G2"),
        ("member,parts,length_m / G,G1 G2,6", {}, "which is 5.0 m"),
        ("member,parts,lex_m / G,G1 G2, / G2,,9", {}, "G2 has a cell of its own in lex"),
    ],
)
def test_parts_that_cannot_be_joined(book, cells, second, words):
    model = girder(**second)
    model.side_beam(at(2))
    fault = faults(model.write(book), table(cells))[0]
    assert words in fault.problem and (fault.row, fault.column) == (1, "parts")


def test_a_part_without_forces_is_refused(book):
    model = girder()
    model.frames["G2"].rows = []
    assert "G2 lacks forces" in faults(model.write(book), table("member,parts / G,G1 G2 G3"))[0].problem


def test_restraints_come_from_the_model_only_when_asked(book):
    model = girder((0, 8))
    model.side_beam(at(2))
    model.side_beam(at(5), released="M3I")
    model.add("outrigger", at(7), (7, 1, 3))
    model.write(book)
    ends = [(0, "P", "P"), (8, "P", "P")]
    assert restraints(load(book), "G1") == ends
    loads = load(book, restraints="from-model")
    assert restraints(loads, "G1") == [ends[0], (2, "P", "P"), (5, "L", "U"), ends[1]]
    assert remarked(loads, "G1: its restraints are proposed")
    assert (
        restraints(load(book, table("member,top_restraints_m / G1,none"), restraints="from-model"), "G1")
        == ends
    )
    assert "no geometry" in faults(beam(), udl(), restraints="from-model")[0].problem


def converted(source, folder, **options):
    quietly("convert", source, output=folder, **options)
    return sorted(folder.iterdir())


def test_converted_tables_give_the_exports_results(book, tmp_path):
    model = girder(backwards=["G2"], sideways=0.4)
    model.side_beam(at(2), section="C500")
    column = model.add("C", at(8, 0), at(8), "Column", "200UC52.2", angle=90)
    column.rows = [
        ["ULS", "Combination", step, x, P, 0, 0, 0, 0, 0]
        for step, P in (("Max", -1), ("Min", -90))
        for x in (0, 2.7)
    ]
    del model.supports[at(8)]
    model.support(at(8, 0))
    files = converted(model.write(book), tmp_path / "out")
    expected = check(book, detail=True)
    assert_frame_equal(check(*files, detail=True), expected)
    assert_frame_equal(check(book, tmp_path / "out/members.csv", detail=True), expected)


def test_convert_keeps_design_groups_and_the_marks_of_unfactored_cases(tmp_path):
    export = tmp_path / "synthetic.txt"
    export.write_text(write.spacegass(write.frame_model(), write.steel_group("1-3", top='"2@3",FLF')))
    files = converted(export, tmp_path / "a")
    assert_frame_equal(size(*files), size(export))
    row = only(pl.read_csv(tmp_path / "a/members.csv").filter(member=1))
    assert (row["top_restraints_m"], row["ends"], row["parts"]) == ("3L 6L", "FF", "1, 2, 3")
    export.write_text(write.spacegass(write.frame_model()).replace("10,1,1.2", "11,10,1.2"))
    combinations, forces, members = converted(export, tmp_path / "b")
    assert "only unfactored cases" in faults(members, forces)[0].problem
    assert_frame_equal(size(members, forces, combinations), size(export))


def test_convert_marks_every_case_as_factored_on_request(tmp_path):
    forces = pl.concat(udl(case=case).with_columns(case_type=pl.lit(kind)) for case, kind in KINDS.items())
    quietly("convert", beam(), forces, output=tmp_path, factored=True)
    marks = dict(pl.read_csv(tmp_path / "forces.csv", columns=["case", "case_type"]).iter_rows())
    # The export does not say what Strength holds, so it may hold the earthquake.
    assert marks == {"Dead": "combined", "Quake": "combined-seismic", "Strength": "combined-seismic"}


def test_convert_does_not_overwrite_typed_restraints(book, tmp_path, capsys):
    command = ["convert", str(girder().write(book)), "-o", str(tmp_path / "out")]
    assert main(command) == main(command) == 0
    typed = tmp_path / "out/members.csv"
    typed.write_text(edited := typed.read_text().replace(",,,,,,", ",,,,,1,", 1))
    assert main(command) == 2 and typed.read_text() == edited
    assert "restraints that you have typed" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("to", "name", "title", "headers"),
    [
        ("etabs", "a.xlsx", "Frame Assignments - Section Properties", ["UniqueName", "Section Property"]),
        ("sap2000", "a.csv", "Frame Section Assignments", ["Frame", "AnalSect"]),
    ],
)
def test_sizes_are_assigned_to_each_element(book, tmp_path, to, name, title, headers):
    inputs = girder().write(book), table("member,parts,section / G,G1 G2, / G3,,310UB40.4")
    results = table("member,section,status / G,360UB44.7,pass / G3,150UB14.0,fail")
    quietly("convert", *inputs, results, output=tmp_path / name, to=to)
    [written] = read_tables(tmp_path / name)
    assert (written.title, written.frame[headers].rows()) == (
        title,
        [("G1", "360UB44.7"), ("G2", "360UB44.7")],
    )
