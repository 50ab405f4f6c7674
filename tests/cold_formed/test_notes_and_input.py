"""Each note of a cold-formed member, and bad input in its columns."""

import polars as pl
import pytest
from cold_formed.one_member import SHEETED, capacity, result
from members.one_member import span

import steelsieve

GRAVITY, UPLIFT, POINT = span(uniform=0.3), span(uniform=-0.3), span(central=0.5)
STRUT, TIE = {"compression_kn": 5.0}, {"tension_kn": 5.0}
ENVELOPE = {"x_m": [0.0, 0.0, 6.0, 6.0], "step": ["Max", "Min"] * 2, "mx_knm": [1.0, 0.0] * 2}
HOLED, EWM = {"web_hole_depth_mm": 50}, {"method": "ewm"}
WIDE = {"section": "W", "shape": "lipped-cee", "grade": "G550", "d_mm": 100, "b1_mm": 90, "lip_mm": 15}
WIDE = {"catalog": pl.DataFrame([WIDE | {"t_mm": 1.0, "ri_mm": 2}])}


@pytest.fixture(scope="module")
def plain_notes():
    forces = dict.fromkeys(("compression_kn", "my_knm", "vy_kn", "vx_kn", "torsion_knm"), 0.0)
    return result(forces | {"mx_knm": 1.0})["notes"]


@pytest.mark.parametrize(
    ("note", "forces", "cells", "options"),
    [
        ("φ = 0.8 (7.1.1), as the web's d1/t is over 200", GRAVITY, {"section": "Deep"}, {}),
        ("R factor used", UPLIFT, SHEETED | {"purlin_system": "simple"}, {}),
        ("the R factor given is used", UPLIFT, SHEETED | {"r_factor": 0.7}, {}),
        ("no R factor", UPLIFT, {"purlin_system": "simple"}, {}),
        ("sheeting holds the strut", STRUT, {"section": "Z25024", "screw_offset": 0.5}, {}),
        ("`screw_offset` is not used", STRUT, {"section": "C10010", "screw_offset": 0.5}, {}),
        ("laps are taken as two", GRAVITY, {"section": "Z20019", "end_lap_m": 0.9}, {}),
        ("laps are not counted", GRAVITY, {"end_lap_m": 0.9}, {}),
        ("load is taken through the shear centre", GRAVITY, {}, {}),
        ("`leb_m` must allow for load on the top flange", GRAVITY, {"leb_m": 6.0}, {}),
        ("only if it is in the end shear", GRAVITY, {"bearing_mm": 50, "two_flange": "yes"}, {}),
        ("its torsion is ignored", GRAVITY | {"torsion_knm": 1.0}, {"torsion": "ignore"}, {}),
        ("web stiffeners are taken as adequate", GRAVITY, {"stiffener_spacing_mm": 200}, {}),
        ("inelastic reserve is allowed for", GRAVITY, {"inelastic_reserve": "yes"}, {}),
        ("restraints must carry 0.22 kN", GRAVITY, {"bridging": 1}, {}),
        ("off the effective centroid", {"compression_kn": 50.0}, {"length_m": 1.0}, EWM),
        ("no distortional minimum in compression", STRUT, {"section": "C25019"}, {}),
        ("bends about its principal axes", GRAVITY, {"section": "Z20019"}, {}),
        ("ley and lez taken between", STRUT, {}, {}),
        ("lex taken as the length", STRUT, {}, {}),
        ("kt taken for the usual", TIE, {}, {}),
        ("kt taken as 1", TIE, {"section": "Tube 90"}, {}),
        ("no bolt holes taken", TIE, {}, {}),
        ("bearing not checked", GRAVITY, {}, {}),
        ("point loads taken to bear", POINT, {"bearing_mm": 50}, {}),
        ("bearing was checked at the ends alone", ENVELOPE, {"bearing_mm": 50}, {}),
        ("not fastened", span(uniform=5, length=1), {"length_m": 1.0, "bearing_mm": 20}, {}),
        ("web holes taken as central", GRAVITY, HOLED, {}),
        ("web holes taken as close", GRAVITY, HOLED, {}),
        ("connectors taken as far apart", STRUT, {"section": "2C20019"}, {}),
        ("connectors taken as strong", STRUT, {"section": "2C20019", "connector_spacing_mm": 300}, {}),
        ("shear lag", span(central=1, length=2), {"length_m": 2.0}, {}),
        ("checked by the effective width method", GRAVITY, {}, EWM),
    ],
)
def test_notes(note, forces, cells, options, plain_notes):
    assert note in result(forces, cells, **options)["notes"]
    assert note not in plain_notes


@pytest.mark.parametrize(
    ("note", "cells", "options"),
    [
        ("b/t is over 60 (2.1.3.1), so try --method dsm", {"section": "W"}, WIDE | EWM),
        ("with web holes of this size or spacing", {"web_hole_depth_mm": 140}, {}),
        ("with web holes of this size or spacing", {"web_hole_depth_mm": 300}, EWM),
        ("with web holes of this size or spacing", {"section": "Hat 120", **HOLED}, {}),
        ("the bearing tables do not hold", {"section": "C20015", "bearing_mm": 50, "two_flange": "yes"}, {}),
        ("the bearing tables do not hold", {"section": "Tube 90", "bearing_mm": 50}, {}),
    ],
)
def test_not_covered(note, cells, options):
    found = result(span(uniform=0.01), cells, **options)
    assert found["status"] == "not_covered"
    assert note in found["notes"]


def test_a_slender_web_fails_by_effective_widths():
    found = result(span(uniform=0.01), {"section": "Deep"}, **EWM)
    assert (found["status"], found["check"]) == ("fail", "web slenderness limit")


def test_capacities_without_a_rule_are_blank():
    row = capacity("C20019", length_m=3.0, web_hole_depth_mm=140)
    assert row["phi_vv_kn"] is None
    assert "no rule for the blank capacities" in row["notes"]


LENGTHS = "start_lap_m end_lap_m web_hole_depth_mm bearing_mm load_bearing_mm"
LENGTHS += " stiffener_spacing_mm connector_spacing_mm"


@pytest.mark.parametrize(
    ("column", "value", "others"),
    [
        *((column, value, {}) for column in LENGTHS.split() for value in (-1.0, "wide")),
        *((column, value, {}) for column in ("r_factor", "kt", "screw_offset") for value in (-0.1, 1.1)),
        *(
            (column, "perhaps", {})
            for column in ("fastened", "two_flange", "inelastic_reserve", "purlin_system")
        ),
        *(("bridging", value, {}) for value in (-1, 1.5, 101, "NaN")),
        *((column, 6.5, {}) for column in ("start_lap_m", "end_lap_m")),
        *((column, 7000, {}) for column in ("bearing_mm", "load_bearing_mm")),
        ("web_hole_length_mm", 100, {}),
        ("web_hole_length_mm", -100, HOLED),
        ("web_hole_spacing_mm", 600, {}),
        ("web_hole_spacing_mm", 50, HOLED),
        ("bolt_hole_count", 2, {}),
        ("bolt_hole_count", 1.5, {"bolt_hole_diameter_mm": 14}),
        ("bolt_hole_diameter_mm", 14, {}),
        ("bolt_hole_diameter_mm", -14, {"bolt_hole_count": 1}),
    ],
)
def test_bad_input(column, value, others):
    with pytest.raises(steelsieve.InputError) as caught:
        result(GRAVITY, others | {column: value})
    (fault,) = caught.value.faults
    assert (fault.column, bool(fault.remedy), fault.row is not None) == (column, True, True)


def test_an_unknown_method():
    with pytest.raises(steelsieve.InputError, match="dsm, ewm"):
        result(GRAVITY, method="fea")
