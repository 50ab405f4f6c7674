"""Cold-formed members in the report, alone and among hot-rolled ones."""

import subprocess
import sys

import numba
import polars as pl
import pytest
from loads.support import udl
from report_page.small_job import cells, choose

MEMBERS = pl.from_dicts(
    [
        {"member": "rolled", "section": "310UB40.4", "top_restraints_m": "2 4"},
        {"member": "channel", "section": "C20019", "bottom_restraints_m": "3"},
        {"member": "zed", "section": "Z20019", "top_restraints_m": "continuous", "end_lap_m": 1.0},
    ]
).with_columns(length_m=6.0)
# 3 kN·m of sagging at midspan, and 6 kN·m of hogging at the ends.
FORCES = pl.concat(udl(2.0, name, "U") for name in MEMBERS["member"]).with_columns(pl.col("mx_knm") - 6.0)

_LIST_KERNELS = """
import gc, sys, numba, steelsieve
steelsieve.size(*sys.argv[1:3], report=sys.argv[3])
kernels = (each for each in gc.get_objects() if type(each) is numba.core.registry.CPUDispatcher)
print(*(each.py_func.__module__ for each in kernels if each.overloads))
"""


def test_each_standards_members_show_their_own_segments_and_sheets(write_report, visit):
    results, path = write_report("size", MEMBERS, FORCES)
    page = visit(path)
    choose(page, "channel")
    segments = [(row[1], row[2], row[4], row[5]) for row in cells(page, "#segments")]
    assert segments == [
        ("0.00", "6.00", "3.00", "top"),
        ("0.00", "3.00", "6.00", "bottom"),
        ("3.00", "6.00", "6.00", "bottom"),
    ]
    assert page.locator("#section .bent-sheet").count() == 1
    choose(page, "rolled")
    assert "αm" in page.text_content("#segments thead")
    assert page.locator("#section .bent-sheet").count() == 0
    choose(page, "zed")
    page.get_by_role("button", name="Calculation sheet").click()
    page.wait_for_selector(".sheet")
    assert results.filter(member="zed")["section"].item() in page.text_content(".sheet .verdict")
    assert "AS/NZS 4600:2018" in page.text_content(".sheet dl")


def test_the_inputs_mass_includes_its_laps(write_report, visit):
    many = MEMBERS.filter(member="zed").with_columns(start_lap_m=5.0, end_lap_m=5.0)
    page = visit(write_report("size", many, FORCES.filter(member="zed"))[1])
    # 5.74 kg/m over 6 m and two half laps of 2.5 m is 63 kg, where the span alone is 34 kg.
    assert "0.06 t" in cells(page, "#comparison")[0]


@pytest.mark.skipif(numba.config.DISABLE_JIT, reason="nothing is compiled")
@pytest.mark.parametrize(
    ("member", "own", "other"), [("zed", "asnzs4600", "nzs3404"), ("rolled", "nzs3404", "asnzs4600")]
)
def test_a_report_loads_only_its_own_standards_kernels(tmp_path, member, own, other):
    paths = [tmp_path / name for name in ("members.csv", "forces.csv", "report.html")]
    for table, path in zip((MEMBERS, FORCES), paths, strict=False):
        table.filter(member=member).write_csv(path)
    done = subprocess.run(
        [sys.executable, "-c", _LIST_KERNELS, *paths], capture_output=True, text=True, check=True
    )
    assert own in done.stdout and other not in done.stdout
