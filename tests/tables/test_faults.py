import pickle
import subprocess
import sys

import pytest

from steelsieve.tables import Fault, Faults, InputError, near_names


def test_a_fault_is_one_line_with_its_place():
    fault = Fault("beams.csv", 7, "length_m", "-3 is not a length", "Give a length above 0.")
    assert str(fault) == "beams.csv, row 7, column length_m: -3 is not a length. Give a length above 0."


def test_control_characters_are_escaped():
    error = InputError.single("a.csv", "αm\n\x1b[2J is odd.", "Mend it.")
    assert str(error) == r"a.csv: αm\n\x1b[2J is odd. Mend it."


def test_faults_are_raised_together_without_repeats():
    faults = Faults()
    assert not faults
    faults.raise_if_any()
    faults.add("a", "One.", "Fix.", row=2)
    faults.add("a", "One.", "Fix.", row=2)
    faults.extend(InputError.single("b", "Two.", "Fix."))
    assert faults
    with pytest.raises(InputError) as caught:
        faults.raise_if_any()
    assert str(caught.value) == "a, row 2: One. Fix.\nb: Two. Fix."
    assert pickle.loads(pickle.dumps(caught.value)).faults == caught.value.faults


def test_near_names():
    assert near_names("310ub40", ["310UB40.4", "Dead"]) == "Did you mean 310UB40.4? "
    assert near_names("wind", ["Wind1", "Wind22"]) == "Did you mean Wind1 or Wind22? "
    assert near_names("zzz", ["Dead"]) == ""


def test_heavy_libraries_load_only_when_needed(tmp_path):
    (tmp_path / "a.csv").write_text("member\nB1\n")
    script = """
import sys
from steelsieve.tables import InputError
assert not {"polars", "numpy"} & set(sys.modules)
from steelsieve.tables import read_tables, write_table
write_table(read_tables("a.csv")[0].frame, "b.csv", {})
assert not {"pandas", "pyarrow", "fastexcel", "xlsxwriter"} & set(sys.modules)
for name in ("b.xlsx", "b.parquet", "b.arrow"):
    write_table(read_tables("a.csv")[0].frame, name, {})
    read_tables(name)
    assert "pandas" not in sys.modules, name
"""
    run = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
