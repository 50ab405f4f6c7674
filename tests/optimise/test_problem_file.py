import subprocess
import sys
from pathlib import Path

import pytest
from optimise.problems import GIRDER, beam, run, write

LOADS = '[loads]\nfiles = ["beam.csv"]\n'


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (GIRDER + "depth_mm = 600", ["[section] depth_mm", "not a known key"]),
        ("colour = 1\n" + GIRDER, ["colour", "not a known key"]),
        (GIRDER + "[limit]\nutilisation = 0.9", ["limit", "Did you mean limits"]),
        (GIRDER + "[search]\ntrails = 9", ["[search] trails", "Did you mean trials"]),
        (GIRDER.replace("min = 600, max = 900", "min = 900, max = 600"), ["[section] d_mm", "reversed"]),
        (GIRDER.replace("[200, 250, 300]", "[300, 200]"), ["[section] b_mm", "reversed"]),
        (GIRDER.replace("step = 100", "stride = 100"), ["d_mm.stride"]),
        (GIRDER.replace("step = 100", "step = 0"), ["d_mm.step"]),
        (GIRDER.replace("max = 900", "max = inf"), ["d_mm.max"]),
        (GIRDER.replace("min = 10, max = 16", "min = 13, max = 15"), ["tf_mm", "no stock thickness"]),
        (GIRDER.replace("[5, 6, 8]", '"thin"'), ["tw_mm", "not a size"]),
        (GIRDER.replace("[5, 6, 8]", "[-5, 6]"), ["tw_mm", "out of range"]),
        (GIRDER.replace("welded-i", "weldid-i"), ["shape", "Did you mean welded-i"]),
        (GIRDER + 'grade = "G450"', ["grade", "not a grade of this shape"]),
        (GIRDER + "[limits]\nutilisation = 90", ["[limits] utilisation"]),
        (GIRDER + "[limits]\nmax_coil_width_mm = 400", ["max_coil_width_mm"]),
        (GIRDER + "[variety]", ["only one size"]),
        ("version = 2\n" + GIRDER, ["version", "reads version 1"]),
        ('minimise = "cost"\n' + GIRDER, ["minimise", "your own rates"]),
        ('minimise = "weight"\n' + GIRDER, ["minimise", "weight is not a choice"]),
        (LOADS + "[variety]\nmax_sizes = 0", ["[variety] max_sizes"]),
        (LOADS + '[variety]\nstacks = [["M0", "M9"]]', ["[variety] stacks", "M9"]),
        (LOADS + 'members = ["M9"]', ["[loads] members", "M9"]),
        (LOADS + "factored = 1", ["[loads] factored", "true or false"]),
        (LOADS.replace("beam", "absent"), ["absent.csv"]),
        ("loads = 3", ["loads", "must be a table"]),
        ("", ["[loads] files"]),
        ("[loads", ["TOML", "problem.toml"]),
    ],
)
def test_a_fault_exits_2_and_is_named(text, named, capsys):
    beam()
    assert run(f"optimise {write(text)} -o out.csv") == 2
    message = capsys.readouterr().err
    assert [word for word in named if word not in message] == []
    assert not Path("out.csv").exists()


def test_inputs_are_found_beside_the_problem_and_never_overwritten(monkeypatch, capsys):
    Path("job").mkdir()
    monkeypatch.chdir("job")
    beam()
    write(LOADS)
    monkeypatch.chdir("..")
    assert run("optimise job/problem.toml -o out.csv") == 0
    assert run("optimise job/problem.toml -o job/beam.csv") == 2
    assert "one of the inputs" in capsys.readouterr().err


def test_a_grid_too_large_to_enumerate_is_refused(capsys):
    beam()
    fine = GIRDER.replace("step = 100", "step = 1").replace(
        "[200, 250, 300]", "{ min = 100, max = 600, step = 1 }"
    )
    assert run(f"optimise {write(fine + 'b2_mm = { step = 1 }')} --search exact") == 2
    assert "too many to enumerate" in capsys.readouterr().err


def test_only_a_run_that_uses_optuna_or_highs_imports_it():
    beam()
    code = (
        f"import sys, steelsieve as s; s.size('beam.csv', minimise='depth'); s.optimise('{write(GIRDER)}');"
        "print([name for name in ('optuna', 'highspy', 'Pynite', 'matplotlib') if name in sys.modules])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"
