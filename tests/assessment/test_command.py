"""The command, its pages and its bad input, and the kernels compiled."""

import math
from pathlib import Path

import polars as pl
import pytest
from assessment.existing import BEAM, BRACE, CLIP, COLUMN, WELDED, table
from polars.testing import assert_frame_equal

import steelsieve
from steelsieve.checks.assessment import job, running
from steelsieve.checks.job import RunOptions
from steelsieve.cli import main
from steelsieve.report.assessment.sheet import item_sheet
from steelsieve.report.sheet.formula import evaluate, parse
from steelsieve.report.sheet.model import Check, Step

EXAMPLE = Path(steelsieve.__file__).parent / "loads" / "example"
FRAME = [str(EXAMPLE / f"old_{name}.csv") for name in ("members", "demands", "joints", "storeys", "sections")]
LEAST = "member,section,length_m,year\nB1,305x165x40UB,6,1955\nC1,UC 254x254x73,3.5,1955\n"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("least.csv").write_text(LEAST)


def test_the_least_table(capsys):
    assert main(["assess", "least.csv"]) == 0
    printed = capsys.readouterr()
    assert pl.read_csv(printed.out.encode())["fy_probable_mpa"].to_list() == [230, 230]
    assert "not %NBS or an earthquake rating" in printed.err
    assert main(["explain", "least.csv", "--member", "B1", "--set", "origin=uk"]) == 0
    assert "1.1 × 247 = 271.7 MPa" in capsys.readouterr().out


def test_a_shortfall_exits_1():
    Path("demands.csv").write_text("member,vy_kn\nB1,240\nC1,10\n")  # Vv = 0.6 x 230 x 303.4 x 6 = 251 kN
    assert [main(["assess", "least.csv", "demands.csv", "--limit", limit]) for limit in ("1", "0.95")] == [
        0,
        1,
    ]


def test_the_example_and_its_files():
    flags = "-o out.parquet --report r.html --backbone curves.csv --plot curves.svg".split()
    assert main(["assess", *FRAME, *flags]) == 0
    assert pl.read_parquet("out.parquet")["kind"].unique(maintain_order=True).to_list() == [
        "member",
        "joint",
        "storey",
    ]
    assert "Part C6" in pl.read_parquet_metadata("out.parquet")["steelsieve.standards"]
    page = Path("r.html").read_text(encoding="utf-8")
    assert page.count('<article class="sheet">') == 32 and "not %NBS" in page
    assert "Clip-AB1" in Path("curves.svg").read_text(encoding="utf-8")


def test_backbone_points_and_escaped_names():
    members = [BEAM | {"member": "<b>$x"}, COLUMN, BRACE | {"length_m": 1.5}]
    joint = CLIP | {"beam": "<b>$x", "plate_mm": 20.0}
    steelsieve.assess(table(members), table([joint]), backbone="b.csv", report="r.html")
    assert "<b>$x" not in Path("r.html").read_text(encoding="utf-8")
    points = pl.read_csv("b.csv")

    def curve(name, kind):
        x, y = points.filter(name=name, curve=kind).select("deformation", "action")
        return (x / x[1]).round(3).to_list(), (y / y[1]).round(3).to_list()

    assert curve("X", "tension") == ([0, 1, 11, 11], [0, 1, 1, 0])
    assert curve("X", "compression")[0] == [0, 1, 2, 2, 8]
    assert curve("J", "moment") == ([0, 1, 3.467, 3.467, 4.467], [0, 1, 1, 0.5, 0.5])
    assert curve("<b>$x", "moment")[1] == [0, 1, 1, 0.5]


def test_measured_sections_in_inches_or_millimetres():
    inches = table(
        [{"section": "Old", "shape": "rolled-i", "d_in": 12, "b_in": 6, "tf_in": 0.5, "tw_in": 0.25}]
    )
    metric = table(
        [{"section": "Old", "shape": "rolled-i", "d_mm": 304.8, "b_mm": 152.4, "tf_mm": 12.7, "tw_mm": 6.35}]
    )
    members = table([{"member": "B", "section": "Old", "length_m": 5, "year": 1930, "slab": "yes"}])
    plastic = (6 * 0.5 * 11.5 + 0.25 * 11**2 / 4) * 25.4**3
    for found in (
        steelsieve.assess(members, inches),
        steelsieve.assess(members, catalog=metric),
        steelsieve.assess(members.join(inches, on="section")),
    ):
        assert found["m_probable_knm"][0] == pytest.approx(210 * plastic / 1e6)
    weaker = metric.with_columns(fy_mpa=180, fu_mpa=330)
    assert steelsieve.assess(members, weaker)["fy_probable_mpa"][0] == 180


JOINT = "joint,type,beam,column,weld_mm\nJ,welded,{},{},6\n"
FAULTS = [
    ("member,year\nB1,3055\n", "row 2, column year: 3055 is out of range"),
    ("member,year\nB1,55\n", "55 is out of range"),
    ("member,year\nB1,1955.5\n", "whole number"),
    ("member,category\nB1,5\n", "5 is out of range"),
    ("member,system\nB1,tensegrity\n", "not a known system"),
    ("storey,system\n1,mfr\n", "Did you mean mrf"),
    (JOINT.format("B2", "C1"), "column beam: there is no member B2"),
    (
        "joint,type,beam,diameter_mm,fasteners,plate_mm,joint_length_mm\nJ,riveted,B1,19,4,10,60\n",
        "the holes overlap",
    ),
    (JOINT.format("B1", "C9"), "column column: there is no member C9"),
    ("joint,type,beam,column\nJ,clip-angle,B1,C1\n", "column diameter_mm: this joint needs it"),
    ("member,grade\nB1,300\n", "least.csv, row 2, column year: grade 300 was made as a section from 1994"),
    ("member,grade\nB1,S999\n", "not in Appendix C6B"),
    ("member,grade,origin\nB1,43A,usa\n", "not a grade of this origin"),
    ("member,hardness_hv\nB1,301\n", "from 100 to 300"),
    ("member,fy_mpa,fu_mpa\nB1,400,250\n", "less than the yield stress"),
    ("member,section\nB1,305x165x41UB\n", "Did you mean"),
    ("member,mx_knm\nB7,10\n", "has no section"),
    ("member,moment_knm\nB1,10\n", "looks like an action"),
    ("member,mx_knm\nB1,NaN\n", "column mx_knm"),
    ("member,web_hole_depth_mm\nB1,100\n", "cannot allow for this"),
    ("member,tf_mm\nB1,8\n", "a dimension of a section"),
    ("member,year\nB1,1950\nB1,1951\n", "row 3, column year"),
    ("member,top_restraints_m\nB1,7\n", "beyond the member's end"),
    ("member,storey\nB1,1\n", "needs a role"),
    ("member,storey,role\nB1,2,beam\nC1,2,column\n", "a storey below 2"),
    ("member,end_capacity_kn\nB1,50\n", "this is not a brace"),
    ("member,role,gravity_compression_kn\nB1,brace,50\n", "a brace takes no gravity load"),
    ("member,role,gravity_moment_knm\nB1,brace,2\n", "Include it in mx_knm"),
    ("member,section,encased\nB1,89x5SHS,yes\n", "buckling inwards"),
    ("combination,limit_state,G\nS,sls,1\n", "no combination is ultimate"),
    ("storey,height_m\n1,3\n", "no member is in 1"),
    ("name,size\na,b\n", "no table with a `member`"),
]


@pytest.mark.parametrize(("text", "message"), FAULTS)
def test_bad_input(text, message, capsys):
    Path("more.csv").write_text(text)
    assert main(["assess", "least.csv", "more.csv", "-o", "out.csv"]) == 2
    assert message in capsys.readouterr().err and not Path("out.csv").exists()


def test_explaining_what_is_not_there(capsys):
    assert main(["explain", "least.csv", "--joint", "J"]) == 2
    assert "there is no joint J" in capsys.readouterr().err


@pytest.fixture(scope="module")
def assorted():
    """The example, and members and joints that reach the other equations."""
    loads = {"compression_kn": 20.0, "mx_knm": 2.0, "my_knm": 0.5, "vy_kn": 5.0}
    names = ("200PFC", "75x75x10EA", "2x75x75x10EA", "155CT48.4", "114.3x4.5CHS", "89x5SHS", "150UC37.2")
    members = [
        BEAM | {"encased": "yes", "gravity_moment_knm": None},
        COLUMN | loads | {"beta_m": None, "length_m": 7.0},
    ]
    members += [BRACE | loads | {"member": name, "section": name, "length_m": 3.0} for name in names]
    members += [BEAM | {"member": "L", "role": "link", "length_m": 1.0, "frame": "E", "storey": 1}]
    members += [
        BRACE | {"member": "X", "frame": "X", "storey": 1},
        BEAM | {"member": "K", "frame": "X", "storey": 1},
        BEAM | {"member": "I", "material": "cast-iron"},
    ]
    joints = [WELDED | {"joint": "W", "web_welded": "yes", "stiffener_mm": 10.0}, CLIP | {"fastener": "bolt"}]
    joints += [WELDED | {"joint": "F", "weld_type": "fillet", "weld_mm": 6.0}]
    storeys = [
        {"frame": name, "storey": 1, "height_m": 3.0, "bay_m": 6.0, "ductility": 1.25} for name in "EX"
    ]
    return [*FRAME, *map(table, (members, joints, storeys))]


def test_every_formula_on_a_sheet_gives_its_value(assorted):
    found, formulas = job.assess(assorted, {}, RunOptions()), set()
    for row in found.table.iter_rows(named=True):
        sheet = item_sheet(found, row["kind"], row[row["kind"]], {})
        blocks = [block for part in sheet.parts for block in part.blocks]
        ratios = [block.step.value for block in blocks if isinstance(block, Check)]
        assert max(ratios, default=None) == pytest.approx(row["utilisation"]), sheet.member
        for step in (block for block in blocks if isinstance(block, Step) and block.formula):
            value = evaluate(parse(step.formula), step.inputs) * 10.0**step.shift
            assert math.isclose(value, step.value, rel_tol=1e-6, abs_tol=1e-6), (sheet.member, step)
            formulas.add(step.formula)
    assert len(formulas) > 70


def test_compiled_kernels_agree_whatever_the_order(assorted, monkeypatch):
    plain = steelsieve.assess(assorted)
    monkeypatch.setattr(running, "MOST_UNCOMPILED", -1)
    assert_frame_equal(steelsieve.assess(assorted[::-1]), plain, check_row_order=False, rel_tol=1e-9)
