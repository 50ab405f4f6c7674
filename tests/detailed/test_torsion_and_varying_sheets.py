"""The sheets of twisted members, and of those whose depth varies, agree with the batch."""

from functools import cache

import polars as pl
import pytest
from explain.sheets import checked, equations
from members.one_member import span

from steelsieve.report.sheet import calculation_sheet, sheet_frame, sheet_text
from steelsieve.report.sheet.formula import evaluate, parse

WB = {"section": "900WB175"}
MEMBERS = [
    *(
        ({"section": name}, 0.5)
        for name in ("310UB40.4", "300PFC", "150x150x12EA", "150x100x4RHS", "88.9x4.0CHS")
    ),
    ({"section": "310UB40.4", "ends": "LL", "minor_load_height_mm": 900.0}, 0.5),
    (WB | {"end_depth_mm": 400.0}, 0.0),
    (WB | {"mid_depth_mm": 600.0, "start_taper_m": 1.5, "top_restraints_m": "2 4", "lex_m": 9.0}, 0.0),
    (WB | {"end_depth_mm": 400.0, "end_step_m": 1.0, "ley_m": 0.0}, 1.0),
    (WB | {"end_depth_mm": 950.0}, 0.0),
]


@cache
def batch():
    members = [{"member": str(index), "length_m": 6.0} | cells for index, (cells, _) in enumerate(MEMBERS)]
    loads = span(start=-1.0, uniform=0.8) | {"compression_kn": 5.0, "my_knm": [0.0, 0.2, 0.2, 0.4]}
    forces = [
        pl.DataFrame(loads | {"member": str(index), "torsion_knm": [T, T / 2, -T / 2, -T / 2]})
        for index, (_, T) in enumerate(MEMBERS)
    ]
    return checked([pl.DataFrame(members), pl.concat(forces)])


@pytest.mark.parametrize("index", range(len(MEMBERS)))
def test_each_check_is_worked_and_each_formula_gives_its_value(index):
    findings, detail = batch()
    sheet = calculation_sheet(findings, index)
    theirs = detail.filter(member=str(index))
    ours = sheet_frame(sheet).drop_nulls("utilisation").select("name", "utilisation")
    assert dict(ours.rows()) == pytest.approx(
        dict(theirs.drop_nulls("utilisation")["check", "utilisation"].rows())
    )
    assert all(name in sheet_text(sheet, 200) for name in theirs["check"])
    for step in equations(sheet):
        value = evaluate(parse(step.formula), step.inputs) * 10.0**step.shift
        assert value == pytest.approx(step.value, rel=1e-7, abs=1e-9), step
