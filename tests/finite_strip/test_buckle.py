"""The `buckle` command, as a user runs it."""

import subprocess
import sys

import numpy as np
import polars as pl
import pytest

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.catalog.buckling import with_buckling
from steelsieve.cli import main

OWN = """section,shape,grade,d_mm,b1_mm,b2_mm,lip_mm,t_mm,ri_mm,vertices_mm
U100,plain-cee,G300,100,50,50,,1.6,2.5,
C10010,lipped-cee,G550,102,51,51,12.5,1.0,5,
Pipe100,tube,G300,100,,,,2,,
$Swaged$,polyline,G450,,,,,1.5,3,68.5 17.25;68.5 0;0 0;0 84.25;15 99.25;0 114.25;0 198.5;\
68.5 198.5;68.5 181.25
"""


@pytest.fixture
def own(tmp_path):
    (tmp_path / "own.csv").write_text(OWN)
    return str(tmp_path / "own.csv")


def test_named_sections_in_order():
    table = steelsieve.buckle("z 20019", "C25024", "Z20019")
    assert table["section"].to_list() == ["Z20019", "C25024"]
    # cufsm-rs-py 0.1.1: fol and fod in compression, then in bending, then their half-wavelengths.
    assert table.row(0)[1:9] == pytest.approx(
        (91.943, 163.45, 459.94, 338.08, 154.7, 616.9, 109.8, 621.7), rel=0.005
    )
    assert "fod (compression) is read at the Appendix D half-wavelength" in table["notes"][1]


def test_the_shipped_stresses_are_the_solvers():
    rows = load_catalogue().frame.filter("cold_formed")
    again = with_buckling(rows)
    for name in ("fol", "fod", "fol_basis", "fod_basis"):
        np.testing.assert_allclose(rows[name].to_numpy(), again[name].to_numpy(), rtol=1e-4)
    table = steelsieve.buckle()
    assert set(steelsieve.buckle("Z")["section"]) < set(table["section"])
    assert table["fol_compression_mpa"].is_finite().sum() == table.height


def test_a_whole_catalogue_and_its_plot(own, tmp_path, capsys):
    output, plot = tmp_path / "out.csv", tmp_path / "curves.svg"
    assert main(["buckle", "--catalog", own, "-o", str(output), "--plot", str(plot)]) == 0
    table = pl.read_csv(output)
    assert table["section"].to_list() == ["U100", "C10010", "$Swaged$"]
    assert table["fol_compression_mpa"].to_list() == pytest.approx([138.61, 103.1, 303.07], rel=0.005)
    assert table["fod_bending_mpa"][1:].to_list() == pytest.approx([325.41, 323.2], rel=0.005)
    assert table["fod_bending_mpa"][0] is None
    assert table["notes"][0] == "no distortional mode"
    assert "Pipe100" in capsys.readouterr().err
    assert all(text in plot.read_text(encoding="utf-8") for text in ("$Swaged$", "no such mode", "303 MPa"))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["310UB40.4"], "not an open cold-formed section"),
        (["UB"], "such as C20015"),
        (["Pipe100"], "not an open cold-formed section"),
        (["C20016"], "is not a section or family"),
        (["C20015", "--plot", "curves.gif"], ".png"),
        (["C", "Z", "--plot", "curves.png"], "too many for one plot"),
    ],
)
def test_bad_input(words, message, own, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["buckle", *words, "--catalog", own]) == 2
    assert message in capsys.readouterr().err


def test_a_hot_rolled_run_imports_no_solver():
    code = (
        "import sys, polars, steelsieve, steelsieve.optimise.exact, steelsieve.checks.members;"
        "steelsieve.sections('UB'); sys.exit(any('finite_strip' in name for name in sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
