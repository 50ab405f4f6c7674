"""`capacities --plot`."""

import xml.etree.ElementTree as ElementTree

import numpy as np
import polars as pl
import pytest

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.cli import main
from steelsieve.report.plots import capacity_figure

ASKED = pl.DataFrame(
    {"section": ["310UB40.4", "200UC46.2"], "lex_m": 4.0, "ley_m": 3.0, "leb_m": 5.0, "alpha_m": 1.2}
)


def test_the_curves_pass_through_the_capacities_in_the_table():
    table = steelsieve.capacities(ASKED)
    bending, compression = capacity_figure(load_catalogue(), table).axes
    for axes, lengths in ((bending, {"phi_mbx_knm": 5}), (compression, {"phi_ncy_kn": 3, "phi_ncx_kn": 4})):
        curves = [line for line in axes.lines if len(line.get_xdata()) > 1]
        expected = [(row[name], length) for row in table.to_dicts() for name, length in lengths.items()]
        for curve, (capacity, length) in zip(curves, expected, strict=True):
            assert np.interp(length, *curve.get_data()) == pytest.approx(capacity)
    # The published φMsx of a 310UB40.4 in grade 300.
    assert bending.lines[0].get_ydata()[0] == pytest.approx(182, rel=0.01)


@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.PDF", b"%PDF"), ("a.svg", b"<?xml")])
def test_the_format_follows_the_extension(tmp_path, name, start):
    steelsieve.capacities(ASKED, plot=tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_name_stays_text(tmp_path):
    name = r"<b>$\frac$"
    own = pl.DataFrame(
        [
            {
                "section": name,
                "shape": "box",
                "grade": "300",
                "d_mm": 300,
                "b_mm": 200,
                "tf_mm": 12,
                "tw_mm": 10,
            }
        ]
    )
    steelsieve.capacities(pl.DataFrame({"section": [name]}), catalog=own, plot=tmp_path / "a.svg")
    assert any(text.startswith(name) for text in ElementTree.parse(tmp_path / "a.svg").getroot().itertext())


@pytest.mark.parametrize(
    ("count", "name", "message"), [(2, "a.doc", ".png, .svg or .pdf"), (21, "a.png", "at most 20")]
)
def test_a_plot_that_cannot_be_made_is_refused(tmp_path, capsys, count, name, message):
    steelsieve.sections("UB", grade=300).select("section").head(count).write_csv(tmp_path / "in.csv")
    assert (
        main(
            [
                "capacities",
                str(tmp_path / "in.csv"),
                "--plot",
                str(tmp_path / name),
                "-o",
                str(tmp_path / "out.csv"),
            ]
        )
        == 2
    )
    assert message in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]
