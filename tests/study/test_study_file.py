"""Faults in a study file, and the report."""

import re

import polars as pl
import pyarrow.parquet as pq
import pytest

from steelsieve import InputError
from steelsieve.cli import main
from steelsieve.optimise.sweep import reading
from steelsieve.tables import Faults

BEAM = "[inputs];span_m = 6;live_kn_m = 5;"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "there are no inputs"),
        ("version = 2;" + BEAM, "version: 2 is not a known version"),
        ("run = 'sise';" + BEAM, "run: sise cannot be swept. Did you mean size?"),
        (
            BEAM + "spam_m = 3",
            "[inputs] spam_m: this is not an input or a members column. Did you mean span_m",
        ),
        (BEAM + "length_m = 3", "span_m is given twice"),
        (BEAM + "dead_kpa = 1", "dead_kpa: a load on an area needs a spacing"),
        (BEAM + "spacing_m = [1, 2]", "this would change nothing"),
        (BEAM + "wind_kn_m = -1", "Give an upward load as uplift"),
        (BEAM + "ultimate_kn = 1", "factored and unfactored loads cannot be combined"),
        (BEAM + "dead_kn = []", "the list is empty"),
        (BEAM + "dead_kn = nan", "nan cannot be used"),
        (BEAM + "dead_kn = \"__import__('os').getcwd()\"", "dead_kn: a value cannot be used"),
        (BEAM + "dead_kn = { min = 3, max = 1, step = 1 }", "is below its min"),
        (BEAM + "dead_kn = { min = 1, max = 3, step = 0 }", "0 is not a step"),
        (BEAM + "dead_kn = { min = 1, max = 3 }", "this range has no step"),
        (BEAM + "dead_kn = { from = 1, to = 3 }", "cannot have the keys from, to"),
        ("samples = 8;" + BEAM, "there is nothing to sample"),
        (BEAM + "structure = 'continuous';spans = 2.5", "Give whole numbers from 1 to 10"),
        (BEAM + "spans = 3", "only a continuous structure has this"),
        (BEAM + "structure = 'continuous';lap_m = 3.01", "a lap is over half the shortest span"),
        (BEAM + "structure = 'cantilever';ends = 'FF'", "FF does not suit a cantilever"),
        (BEAM + "ends = ['FF', 'FU']", "FU does not suit a simple"),
        (BEAM + "analysis = ['first-order', 'second-order']", "structure's forces are first-order"),
        (BEAM + "structure = 'column';fixity_x = 'fixed-free'", "a member held at both ends"),
        (BEAM + "structure = 'continuous';start_depth_mm = 600", "a beam of one depth"),
        (BEAM + "mid_depth_mm = 600", "own weight is known only for the section's own depth"),
        (BEAM + "structure = 'continuous';purlin_system = 'continuous'", "continuous does not suit"),
        (BEAM + "structure = 'continuous';spans = [2, 3];purlin_system = 'double'", "double does not suit"),
        (BEAM + "structure = 'cantilever';purlin_system = 'simple'", "simple does not suit"),
        (BEAM + "service_wind_kn_m = [1, 900]", "there is no deflection limit"),
        ("[inputs];span_m = 6;ultimate_kn = 5;live_use = 'roof'", "there is no live load"),
        (BEAM + "section = ['150UB14.0', '200UB18.2']", "`size` chooses this"),
        ("run = 'check';" + BEAM + "section = 'UB';family = ['UB', 'UC']", "`check` chooses nothing"),
        ("run = 'connect';[inputs];type = 'pin';status = 'pass'", "status: a study of connect does not take"),
        ("run = 'capacities';[inputs];section = 'UB';phi_msx_knm = 9", "capacities does not take this"),
        ("[loads];files = ['absent.csv'];[inputs];scale = 2;'scale.' = 3", "no case is named"),
        (BEAM + "category = 2", "a built-in structure has no earthquake actions"),
        (BEAM + "group = 'a'", "the structure sets this"),
        (BEAM + "scale.Live = 2", "this is an input of a building"),
        (BEAM + "method = ['dsm', 'emw']", "emw is not a choice"),
        (BEAM + "candidates = ['UB', 'UX']", "sweep.toml, [inputs] candidates: 'UX'"),
        (
            BEAM + "top_restraints_m = '7'",
            "[inputs] top_restraints_m: a restraint lies beyond the end of point 0",
        ),
        ("run = 'check';" + BEAM, "there is no section to check"),
        (BEAM + "[solve];greatest = 'span_m';min = 1;max = 9", "[solve] finds this"),
        (BEAM + "[solve];greatest = 'dead_kn'", "it needs greatest, min and max"),
        (BEAM + "[report];x = 'span_m'", "span_m cannot be drawn here"),
        ("run = 'capacities';[inputs];section = 'UB';colour = 'red'", "capacities has no column colour"),
        ("[loads];files = ['absent.csv'];[inputs];scale = 2", "absent.csv: there is no such file"),
    ],
)
def test_faults(run, text, words):
    with pytest.raises(InputError, match=re.escape(words)):
        run(text)


@pytest.mark.parametrize(
    "text",
    [
        BEAM + "analysis = 'first-order';purlin_system = ['simple', 'none']",
        BEAM + "structure = 'continuous';spans = [3, 5];purlin_system = 'continuous'",
        BEAM + "mid_depth_mm = 600;self_weight = false",
        "[inputs];span_m = 3;structure = 'column';dead_kn = 5;fixity_x = 'fixed-free'",
    ],
)
def test_inputs_that_agree_with_the_statics_are_read(tmp_path, text):
    (tmp_path / "sweep.toml").write_text(text.replace(";", "\n"))
    assert reading.read_study(tmp_path / "sweep.toml", [], {}, Faults()).space.count in (1, 2)


def test_too_many_points_are_refused_with_their_count(run, monkeypatch):
    huge = (
        "[inputs];span_m = { min = 1, max = 101, step = 1e-7 };live_kn_m = { min = 1, max = 9, count = 1000 }"
    )
    with pytest.raises(InputError, match=r"it has 1,000,000,001,000 points .* the limit is 200,000,000"):
        run(huge)
    monkeypatch.setattr(reading, "MOST_POINTS", 3)
    assert run(BEAM + "dead_kn = { min = 0.1, max = 0.3, step = 0.1 }")["dead_kn"].to_list() == [
        0.1,
        0.2,
        0.3,
    ]
    with pytest.raises(InputError, match="it has 4 points"):
        run(BEAM + "dead_kn = [1, 2, 3, 4]")


def test_the_command_its_record_and_its_report(run, tmp_path, capsys):
    (tmp_path / "own.csv").write_text(
        "section,shape,grade,d_mm,bf_mm,tf_mm,tw_mm\n<b>$x$,welded-i,300,500,200,16,8\n"
    )
    run("catalog = 'own.csv';[inputs];span_m = [4, 6, 30];live_kn_m = [5, 9];candidates = '<b>$x$'")
    assert (
        main(["study", "sweep.toml", "-o", "points.parquet", "--report", "study.html", "--limit", "0.9"]) == 1
    )
    assert "Ran size at 6 points: 4 pass, 2 no_section." in capsys.readouterr().out
    assert pl.read_parquet("points.parquet")["limit"].to_list() == [0.9] * 6
    assert pq.read_metadata("points.parquet").metadata[b"steelsieve.inputs"] == b'["sweep.toml", "own.csv"]'
    page = (tmp_path / "study.html").read_text(encoding="utf-8")
    assert page.count("<img") == 3 and page.count(">&lt;b&gt;$x$</td>") == 4 and "<b>$x$" not in page
