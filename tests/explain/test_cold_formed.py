"""What cold-formed sheets and advice say in particular cases."""

import polars as pl
import pytest
from loads.support import udl

import steelsieve
from steelsieve._commands.documents import explain_findings, report_findings
from steelsieve._commands.starting import new_run
from steelsieve.report.sheet import calculation_sheet, sheet_fragment, sheet_frame, sheet_text

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as zero")

PURLIN = {"top_restraints_m": "continuous"}


def tables(load, **cells):
    """A simple span of 6 m, under a load in kN/m."""
    return pl.DataFrame([{"member": "B", "length_m": 6.0} | cells]), udl(load, "B", "U")


def sheet(inputs, section=None, **options):
    run = new_run("explain", inputs, options)
    return calculation_sheet(*explain_findings(run.job(), "B", section, None, run.record(), ""))


def text(*arguments, **options):
    return " ".join(sheet_text(sheet(*arguments, **options), 200).split())


def value(frame, symbol):
    return frame.filter(symbol=symbol)["value"][-1]


@pytest.mark.parametrize(("load", "standard"), [(1.0, "AS/NZS 4600:2018"), (60.0, "NZS 3404")])
def test_a_member_with_both_kinds_of_candidate_gets_the_sheet_of_the_winner(load, standard):
    inputs = tables(load, candidates="C UB", **PURLIN)
    found, result = sheet(inputs), steelsieve.size(*inputs).row(0, named=True)
    assert found.title_block["Standard"].startswith(standard) and ";" not in found.title_block["Standard"]
    assert found.verdict.section == result["section"]
    assert sheet_frame(found)["utilisation"].max() == pytest.approx(result["utilisation"])


def test_an_r_factors_conditions_say_which_fails():
    inputs = tables(-1.0, candidates="C", purlin_system="simple", bridging=1, **PURLIN)
    assert value(sheet_frame(sheet(inputs, "C20019")), "R") == 0.85
    refused = text(inputs, "C10019")  # 102 / 1.9 = 53.68
    assert "75 < depth / thickness < 135 53.68 fails" in refused
    assert "no R factor is used" in refused


def test_each_flange_lists_its_own_segments():
    members, forces = tables(2.0, section="C20019", bottom_restraints_m="3")
    hogged = forces.with_columns(pl.col("mx_knm") - 5.0)
    found = text((members, hogged), "C20019")
    assert "top 0.000 6.000" in found and "bottom 0.000 3.000" in found and "bottom 3.000 6.000" in found


def test_connectors_carry_the_couple_of_three_times_the_load():
    frame = sheet_frame(sheet(tables(4.0, connector_spacing_mm=500, **PURLIN), "2C20019"))
    # Table E1, for a square-cornered channel with a = 201.1, b = 74.1 and c = 18.05 mm, gives m = 33.2 mm.
    assert value(frame, "m") == pytest.approx(33.2, rel=0.03)
    assert value(frame, "C*q") == pytest.approx(value(frame, "m") * 3 * 4.0 * 0.5 / 2)


def test_the_force_on_bridging_is_that_of_the_results():
    inputs = tables(-1.0, section="Z20019", bridging=1, **PURLIN)
    frame = sheet_frame(sheet(inputs, "Z20019"))
    assert value(frame, "W*y") == pytest.approx(1.5 * 1.0 * 3.0)
    assert value(frame, "N*r") == pytest.approx(steelsieve.check(*inputs)["restraint_kn"][0])


def test_only_effective_widths_list_the_elements():
    inputs = tables(1.0, **PURLIN)
    assert "top flange 2.4.2" in text(inputs, "C20019", method="ewm")
    assert "top flange 2.4.2" not in text(inputs, "C20019")


def test_the_page_draws_the_section():
    assert 'class="steel"' in sheet_fragment(sheet(tables(1.0, **PURLIN), "2C20019"))


def test_a_member_with_no_forces_still_has_a_sheet():
    members = pl.DataFrame({"member": ["A", "B"], "length_m": 6.0, "section": "C20019"})
    found = sheet((members, udl(1.0, "A", "U")))
    assert found.verdict.status == "not_covered"
    assert value(sheet_frame(found), "t") == 1.9


@pytest.mark.parametrize("rows", [0, 1])
def test_a_row_of_bridging_saves_what_sizing_with_it_saves(rows):
    cells = {"candidates": "Z", "start_lap_m": 0.9, **PURLIN}
    before, after = (steelsieve.size(*tables(-2.0, bridging=n, **cells)) for n in (rows, rows + 1))
    outcome = new_run("size", tables(-2.0, bridging=rows, **cells), {}).members().outcome
    advice = report_findings("size", outcome, {}, "").advice.row(0, named=True)
    assert advice["text"].startswith(f"One more row of bridging, making {rows + 1},")
    assert advice["section"] == after["section"][0] != before["section"][0]
    assert advice["saving_kg"] == pytest.approx(before["mass_kg"][0] - after["mass_kg"][0])


def test_a_held_angle_that_is_wider_than_deep_shows_its_lateral_stiffness():
    """Nearly equal legs have I1, I2 and Ix of 1/12, 1/3 and 5/24 of t b³."""
    angle = {"section": "L", "shape": "polyline", "grade": "G300", "t_mm": 2, "ri_mm": 0}
    own = pl.DataFrame([angle | {"vertices_mm": "0 100;0 0;100.01 0"}])
    frame = sheet_frame(sheet(tables(0.01, section="L", bottom_restraints_m="continuous"), catalog=own))
    assert value(frame, "Iye") == pytest.approx(0.4 * value(frame, "I2"), rel=0.01)
