# ruff: noqa: C408
import math
import re
import subprocess
import sys
from pathlib import Path

import polars as pl
import pytest
from connections.support import M20, connect, random_rows, solve, table
from pytest import approx

import steelsieve
from steelsieve.cli import main
from steelsieve.kernels import jit
from steelsieve.report.connections import working
from steelsieve.report.connections.sheet import connection_sheet
from steelsieve.report.sheet import sheet_page, sheet_text
from steelsieve.report.sheet.formula import evaluate, parse

GROUP = M20 | dict(type="bolt-group", rows=2, columns=2, gauge_mm=70, plate_mm=10, shear_kn=50)


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(line):
    return main(line.split())


@pytest.mark.parametrize(
    ("change", "column", "words"),
    [
        (dict(pitch_mm=22), "pitch_mm", "holes overlap"),
        (dict(gauge_mm=10), "gauge_mm", "holes overlap"),
        (dict(edge_mm=11), "edge_mm", "breaks through"),
        (dict(bolt="M19"), "bolt", "not a known bolt"),
        (dict(bolt_category="10.9/S"), "bolt_category", "not a choice"),
        (dict(type="fin"), "type", "not a choice"),
        (dict(type=None), "type", "blank"),
        (dict(type="splice"), "beam", "needs the section"),
        (dict(beam="410UB99"), "beam", "not a section"),
        (dict(rows=2.5), "rows", "whole number"),
        (dict(rows=0), "rows", "out of range"),
        (dict(plate_mm=-10), "plate_mm", "out of range"),
        (dict(shear_kn="NaN"), "shear_kn", ""),
        (dict(plate_grade="C350"), "plate_grade", "not a grade"),
        (dict(connection="c0"), "connection", "same name"),
        (dict(connection="c0", case="wind", rows=3), "rows", "contradicts"),
        (dict(member="B1"), "member", "no forces"),
        (dict(type="screw-group"), "sheet_mm", "thickness is blank"),
        (dict(type="weld-group", weld_shape="box"), "weld_width_mm", "needs a width"),
        (dict(type="web-side-plate", beam="410UB53.7", cope_top_mm=60), "cope_length_mm", "no length"),
    ],
)
def test_bad_cells_exit_2_and_name_their_place(change, column, words, capsys):
    table(GROUP, GROUP | change).write_csv("bad.csv")
    assert run("connect bad.csv -o out.csv") == 2 and not Path("out.csv").exists()
    error = capsys.readouterr().err
    assert f"bad.csv, row 3, column {column}:" in error and words in error


@pytest.mark.parametrize("header", ["axial_kn", "Vy (kN)", "pich_mm", "tension"])
def test_a_column_that_could_hide_something_is_refused(header):
    with pytest.raises(steelsieve.InputError, match=re.escape(header)):
        connect(GROUP | {header: 5})


def test_bad_flags_and_tables(capsys):
    table(GROUP).write_csv("good.csv")
    Path("empty.csv").write_text("connection,type\n")
    for line in (
        "good.csv --seed -1",
        "good.csv --limit 90",
        "good.csv --set bolt=M21",
        "empty.csv",
        "none.csv",
    ):
        assert run(f"connect {line}") == 2
    assert run("explain good.csv --connection c1") == 2 and "Did you mean" not in capsys.readouterr().out
    with pytest.raises(steelsieve.InputError, match="--search"):
        connect(GROUP, search="random")


def test_exit_status_order_set_and_units(capsys):
    table(GROUP | dict(shear_kn=900), GROUP | dict(bolt=None)).write_csv("two.csv")
    assert run("connect two.csv --set bolt=M24 --set edge_mm=99 --set threads=excluded -o out.parquet") == 1
    found = pl.read_parquet("out.parquet")
    assert found.select("connection", "bolt", "edge_mm", "threads").rows() == [
        ("c0", "M20", 35, "excluded"),
        ("c1", "M24", 35, "excluded"),
    ]
    assert "c0: " in capsys.readouterr().out
    other = {key: value for key, value in GROUP.items() if key != "shear_kn"} | {"Shear (N)": 50_000}
    assert connect(other) == connect(GROUP)


def test_every_case_counts_and_the_worst_is_named():
    cases = [
        dict(case="down", shear_kn=50),
        dict(case="up", shear_kn=-200),
        dict(case="pull", shear_kn=0, tension_kn=90),
    ]
    (row,) = connect(*(GROUP | dict(connection="a", plate_mm=25) | case for case in cases))
    assert (row["case"], row["shear_kn"], row["utilisation"]) == ("up", -200, approx(50 / 92.6, rel=1e-3))


def test_sheets_show_what_the_kernels_found_with_true_formulas():
    outcome = solve(*random_rows(2, seed=9))
    for number, row in enumerate(outcome.table.iter_rows(named=True)):
        sheet = connection_sheet(outcome, number, {})
        assert row["connection"] in sheet_text(sheet)
        if row["search"]:
            assert (
                '<svg class="figure"' in (page := sheet_page(sheet))
                and "nan" not in page.split("<body>")[1].split("</svg>")[0]
            )
            found = working.work_out(outcome, number)
            assert max(each.ratio for each in found.findings) == approx(row["utilisation"], rel=1e-9)
            assert all(rule.kept for rule in found.rules) == (outcome.facts["broken"][number] == 0)
            for step in (working.as_step(call) for each in found.findings for call in each.steps):
                if step.formula and all(map(math.isfinite, (step.value, *step.inputs.values()))):
                    assert evaluate(parse(step.formula), step.inputs) * 10.0**step.shift == approx(
                        step.value
                    ), step.name


def test_example_explain_and_report(capsys):
    assert run("example .") == 0
    text = Path("connections.csv").read_text().replace("Trimmer", "<b>Trimmer</b>")
    Path("connections.csv").write_text(text)
    assert run("connect connections.csv -o out.xlsx --report report.html") == 0
    page = Path("report.html").read_text("utf-8")
    assert page.count('<svg class="figure"') == 13 and "13 of 13" in page and "<b>Trimmer" not in page
    capsys.readouterr()
    assert run("explain connections.csv --connection Secondary") == 0
    assert "Bolt shear capacity (9.3.2.1)" in capsys.readouterr().out
    assert run("explain connections.csv --connection Primary -o sheet.html") == 0
    assert "Connection calculation sheet" in Path("sheet.html").read_text("utf-8")
    steps = steelsieve.explain("connections.csv", connection="Primary")
    assert steps["utilisation"].max() == approx(pl.read_excel("out.xlsx")["utilisation"][5])


BUILDING = {
    "members.csv": "member,length_m,section,ends,top_restraints_m\n"
    "B1,6,610UB125,FF,continuous\nB2,6,610UB125,FF,continuous\nC1,4,310UC158,FF,\n",
    # B1 has a point load off its middle, so its ends differ.
    "forces.csv": "member,case,x_m,compression_kn,mx_knm,vy_kn\n"
    "B1,G,0,0,0,120\nB1,G,2,0,240,120\nB1,G,2,0,240,-60\nB1,G,6,0,0,-60\n"
    "B1,W,0,-30,0,-90\nB1,W,3,-30,-135,0\nB1,W,6,-30,0,90\n"
    "B2,G,0,0,0,50\nB2,G,3,0,75,0\nB2,G,6,0,0,-50\nC1,G,0,900,0,0\nC1,G,4,890,0,0\n",
    "combinations.csv": "combination,limit_state,G,W\n1.35G,uls,1.35,0\n0.9G+3W,uls,0.9,3\nG,sls,1,0\n",
    "sizes.csv": "member,group,section,grade,utilisation,status,case,x_m\n"
    "B1,beams,460UB67.1,300,0.9,pass,1.35G,2\n"
    "B2,beams,460UB67.1,300,0.4,pass,1.35G,3\nC1,,250UC72.9,300,0.7,pass,1.35G,0\n",
    "ends.csv": "member,type,support,group\n"
    "B1,web-side-plate,C1,\nB2,flexible-end-plate,C1,g\nC1,base-plate,,\n",
}


def test_a_sized_building_gives_its_own_end_actions():
    for name, text in BUILDING.items():
        Path(name).write_text(text)
    assert run("connect sizes.csv ends.csv members.csv forces.csv combinations.csv -o out.csv") == 0
    found = pl.read_csv("out.csv")
    assert found["connection"].to_list() == ["B1:start", "B1:end", "B2:start", "B2:end", "C1:start"]
    assert found["beam"].to_list() == ["460UB67.1"] * 4 + ["250UC72.9"] and found["support"][0] == "250UC72.9"
    # Uplift governs B1: 0.9 × 120 − 270 at its start, and 0.9 × 60 − 270 at its end, with 90 kN of tension.
    assert found.select("case", "shear_kn", "tension_kn").rows()[:2] == [
        ("0.9G+3W", approx(V), approx(90)) for V in (-162, -216)
    ]
    assert found["tension_kn"][4] == approx(-1215)
    by_hand = dict(connection="a", type="web-side-plate", beam="460UB67.1", support="250UC72.9")
    (same,) = connect(
        by_hand | dict(case="1", shear_kn=81), by_hand | dict(case="2", shear_kn=-216, tension_kn=90)
    )
    assert (found["mass_kg"][1], found["utilisation"][1]) == approx((same["mass_kg"], same["utilisation"]))

    assert run("connect sizes.csv ends.csv forces.csv combinations.csv -o bare.csv") == 0
    assert pl.read_csv("bare.csv").equals(found)

    # A type can be a column of the results, whose groups then share layouts; or come from --set.
    typed = pl.read_csv("sizes.csv").with_columns(type=pl.Series(["web-side-plate", "web-side-plate", None]))
    with pytest.warns(UserWarning):
        grouped = steelsieve.connect("members.csv", "forces.csv", "combinations.csv", typed)
        alike = steelsieve.connect(
            "members.csv", "forces.csv", "combinations.csv", set={"type": "bolt-group"}
        )
    assert grouped.height == 4 and grouped["mass_kg"].n_unique() == 1 and alike.height == 6


def test_a_kernel_is_cached_under_its_own_types_source():
    sweep, plate = "steelsieve.kernels.joints.sweep", "steelsieve.kernels.joints.side_plate"
    from steelsieve.checks.connections.models import MODELS, kernel_of

    if hasattr(compiled := kernel_of(MODELS["web-side-plate"]), "stats"):
        assert jit._cache_folder(sweep, plate) in compiled.stats.cache_path
        assert jit._cache_folder(sweep) not in compiled.stats.cache_path


def test_members_and_an_exact_search_import_no_more_than_they_need():
    code = (
        "import sys, steelsieve.cli.commands, steelsieve.optimise.exact, steelsieve.report.page;"
        "ours = ('.joints', 'nzs3404.connections', 'asnzs4600.connections');"
        "assert not [m for m in sys.modules if m.endswith(ours)];"
        "import steelsieve._commands.connecting; assert 'optuna' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
