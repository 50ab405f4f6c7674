"""Refusals, the example, and calculation sheets."""

import subprocess
import sys

import polars as pl
import pytest
from composite.floors import ACROSS, ALONG, BARS, COMBINATIONS, beam, numbered, run, tables
from composite.test_frequency_and_columns import ENCASED, FILLED, bare, column
from explain.sheets import checked, equations, key_in, rounding_error

from steelsieve.cli import main
from steelsieve.report.sheet import calculation_sheet, sheet_page
from steelsieve.report.sheet.formula import as_text
from steelsieve.report.sheet.model import BrokenRule, Check
from steelsieve.tables import InputError

REFUSED = [
    ({"deck": None}, "has no deck"),
    ({"composite": "edge"}, "has no slab_overhang_mm"),
    ({"composite": "edge", "slab_overhang_mm": 24}, "too near the slab's edge"),
    ({"concrete_strength_mpa": 19}, "20 to 55"),
    ({"concrete_strength_mpa": 56}, "20 to 55"),
    ({"stud_height_mm": 56, "stud_capacity_kn": None}, "too short for the stud equation"),
    ({"stud_height_mm": 121}, "stand above"),
    ({"top_restraints_m": "continuous"}, "13.4.4.3"),
    ({"hogging_bars_mm2_per_m": 400}, "has no bar_fy_mpa"),
    ({"composite": None, "added_deflection_limit": 500}, "for composite beams"),
    (ACROSS | {"slab_depth_mm": 124}, "13.1.2.5.3"),
    (ACROSS | {"stud_diameter_mm": 23}, "too thick for a deck"),
    (ACROSS | {"stud_height_mm": 99}, "too short for its deck"),
    (ALONG | {"rib_width_mm": 102}, "sides of the rib"),
]


def test_input_outside_a_clause_s_range_is_refused():
    with pytest.raises(InputError) as raised:
        run("size", *numbered(beam(**cells) for cells, _ in REFUSED))
    said = [f"{fault.problem} {fault.remedy}" for fault in raised.value.faults]
    for number, (_, message) in enumerate(REFUSED):
        assert any(line.startswith(f"M{number} ") and message in line for line in said), message


def test_cells_out_of_range_are_refused():
    with pytest.raises(InputError) as raised:
        run("size", beam(**ACROSS | {"rib_height_mm": 76, "rib_width_mm": 49}, studs=2.5, frequency=4))
    for message in ("10 to 75 mm", "50 to 600 mm", "whole number", "min_frequency_hz"):
        assert message in str(raised.value)


@pytest.mark.parametrize("state", ["uls", "construction", "wet", "sls", "vibration"])
def test_each_stage_needs_its_combination(state):
    with pytest.raises(InputError, match=f"`{state}` combination"):
        run(
            "size", beam(min_frequency_hz=4), combinations=COMBINATIONS.filter(pl.col("limit_state") != state)
        )


def test_a_service_combination_must_hold_the_wet_load():
    without = COMBINATIONS.with_columns(G=pl.when(limit_state="long-term").then(0.0).otherwise("G"))
    with pytest.raises(InputError, match="Lasting does not hold all of the wet load"):
        run("size", beam(), combinations=without)


def test_the_example_runs_without_flags(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["example", "."]) == 0
    files = sorted(map(str, tmp_path.glob("composite*.csv")))
    assert main(["size", *files, "-o", "sizes.csv", "--report", "report.html"]) == 0
    sizes = pl.read_csv("sizes.csv")
    assert sizes["precamber_mm"].max() >= 20 and sizes["studs"].null_count() == 1
    assert main(["check", *files, "sizes.csv"]) == 0


def test_reading_other_input_imports_no_composite_kernel():
    code = "import sys, steelsieve.optimise.exact; print(*(m for m in sys.modules if '.composite.' in m))"
    imported = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert {name.rpartition(".")[2] for name in imported.split()} == {"inputs", "names", "records"}


LIMITS = {
    "section": "410UB53.7",
    "deflection_limit": 300,
    "added_deflection_limit": 500,
    "min_frequency_hz": 4,
}
SHEETS = [
    beam(**LIMITS, stud_capacity_kn=None, G=24.0),
    beam(**LIMITS, **ACROSS, composite="edge", slab_overhang_mm=600, props=2, Q=25.0),
    beam(**LIMITS, **ALONG, transverse_bars_mm2_per_m=500, props=1, points=[(3.0, 40), (5.0, 40)]),
    beam(**LIMITS, **BARS | {"bottom_restraints_m": None}, fixity=0.1, Q=22.0, effective_width_mm=1500),
    beam(**LIMITS, span=2.4, G=1.0, Q=0.0, points=[(0.8, 280), (1.6, 280)], studs=40),
    beam(**LIMITS, Q=-20.0, studs=9),
    beam(**LIMITS | {"section": "310UB32.0"}, fixity=0.08),
    beam(**LIMITS | {"section": "300PFC"}),
    beam(**LIMITS, ends="FU"),
    beam(**LIMITS, bearing_mm=50, points=[(3.0, 40), (5.0, 40)]),
    beam(**LIMITS, bearing_mm=50, props=2, bearing_stiffeners="supports"),
    bare(),
    column(FILLED | {"transfer_area_mm2": 1e5, "transfer_force_kn": 100}),
    column(ENCASED | {"tie_diameter_mm": 8}),
]


@pytest.fixture(scope="module")
def worked():
    return checked(tables(*numbered(SHEETS)))


@pytest.mark.parametrize("member", range(len(SHEETS)))
def test_a_sheet_works_what_the_batch_found(worked, member):
    sheet, detail = calculation_sheet(worked[0], member), worked[1].filter(member=f"M{member}")
    blocks = [block for part in sheet.parts for block in part.blocks]
    for name, ratio in detail.select("check", "utilisation").iter_rows():
        if ratio is None:
            assert name in [block.name for block in blocks if isinstance(block, BrokenRule)]
        elif ratio > 1e-6:
            values = [b.step.value for b in blocks if isinstance(b, Check) and b.step.name == name]
            assert max(values) == pytest.approx(ratio, rel=1e-9)
    for step in equations(sheet):
        text = as_text(step.forms()[1])
        assert key_in(text) == pytest.approx(step.value, abs=1.05 * rounding_error(text) + 1e-9, rel=1e-9), (
            step.name
        )
    assert "worked first as asked" not in sheet_page(sheet)


@pytest.mark.parametrize("case", COMBINATIONS["combination"])
def test_any_combination_can_be_asked_for(worked, case):
    sheet = calculation_sheet(worked[0], 0, case)
    assert next(part.case for part in sheet.parts if part.case) == case
    assert "reconstruction" in sheet_page(sheet)
