"""The sheets of members with bearings, stiffeners and openings agree with the batch."""

from functools import cache

import numpy as np
import polars as pl
import pytest
from detailed.webs import GIRDERS, forces, tables
from explain.sheets import equations

from steelsieve.checks import members
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.loads.options import LoadOptions
from steelsieve.report.findings import Findings
from steelsieve.report.sheet import calculation_sheet, sheet_frame, sheet_text
from steelsieve.report.sheet.formula import evaluate, parse

BEAM, GIRDER = forces(3, 60, [(1.5, 20), (1.6, 10)]), forces(12, 100, [(6, 200)], compression=600)
UB = {"section": "310UB32.0", "bearing_mm": 50}
STIFFENED = {"section": "G1200x8", "bearing_mm": 200, "stiffener_spacing_mm": 1200}
PAIR = {"bearing_stiffeners": "both", "bearing_stiffener_width_mm": 150, "bearing_stiffener_thickness_mm": 12}
MEMBERS = [
    (UB, BEAM, "Stiffeners that would serve"),
    (UB | {"bearing_stiffeners": "both", "web_hole_depth_mm": 25}, BEAM, "The least stock pair"),
    (UB | {"web_hole_depth_mm": 20, "web_hole_length_mm": 60}, BEAM, "63.25 mm across"),
    (UB | {"section": "300PFC", "web_hole_depth_mm": 20}, forces(3, 60, start=-50), "another span beyond"),
    (UB | {"section": "250x150x9RHS", "load_bearing_mm": 150}, BEAM, "/ 1.5"),
    (UB | {"section": "250x150x6RHS"}, BEAM.rename({"mx_knm": "my_knm", "vy_kn": "vx_kn"}), "about y"),
    (UB | {"section": "155CT48.4"}, BEAM, "no rule for the bearing"),
    (
        STIFFENED | {"end_panel_mm": 1000, "stiffener_width_mm": 100, "stiffener_thickness_mm": 6},
        GIRDER,
        "J2",
    ),
    (STIFFENED | PAIR | {"end_post_mm": 200, "bearing_restraint": "stiffeners"}, GIRDER, "area of end plate"),
    (STIFFENED | {"section": "G2000x8", "longitudinal_stiffeners": 1}, GIRDER, "Longitudinal stiffeners"),
    (STIFFENED | {"section": "G3200x8", "stiffener_sides": "both"}, GIRDER, "stiffeners allow 270"),
    (STIFFENED | {"section": "Mono"}, GIRDER, "Appendix J"),
    (STIFFENED | {"section": "Twin"}, GIRDER, "Appendix J"),
    (STIFFENED | {"stiffener_spacing_mm": 4000}, GIRDER, "counts as unstiffened"),
]


@cache
def batch():
    given = tables(*(member[:2] for member in MEMBERS))
    job = prepare(given, LoadOptions(), RunOptions(catalog=[GIRDERS]), given_sections=True)
    outcome, detail = members.check_in_detail(job)
    verdicts = members.screen_verdicts(job)[2]
    advice = pl.DataFrame(schema={"index": pl.Int64, "text": pl.String})
    return Findings("check", outcome, verdicts, np.arange(len(verdicts) + 1), advice, {}, ""), detail


@pytest.mark.parametrize("index", range(len(MEMBERS)))
def test_each_check_is_worked_and_each_formula_gives_its_value(index):
    findings, detail = batch()
    sheet = calculation_sheet(findings, findings.outcome.table["member"].index_of(str(index)))
    theirs, text = detail.filter(member=str(index)), sheet_text(sheet, 250)
    ours = sheet_frame(sheet).drop_nulls("utilisation").select("name", "utilisation")
    assert dict(ours.rows()) == pytest.approx(
        dict(theirs.drop_nulls("utilisation")["check", "utilisation"].rows())
    )
    assert all(name in text for name in (*theirs["check"], MEMBERS[index][2]))
    for step in equations(sheet):
        value = evaluate(parse(step.formula), step.inputs) * 10.0**step.shift
        assert value == pytest.approx(step.value, rel=1e-7, abs=1e-9), step
