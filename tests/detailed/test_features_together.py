"""Inputs in which one feature could undo the safety of another. Forces are in kN."""

import polars as pl
import pytest
from detailed.webs import forces, ratios, result, tables
from members import one_member

import steelsieve

# ASI's Table 5.2-5 gives the 310UB32.0 0.456 kN/mm in bearing buckling, over the bearing plus 322 mm.
BEAM = {"section": "310UB32.0", "grade": "300", "bearing_restraint": "both"}


def rows(*stations):
    table = pl.DataFrame(stations, schema=dict.fromkeys(("x_m", "mx_knm", "vy_kn"), pl.Float64), orient="row")
    return table.with_columns(case=pl.lit("U"), compression_kn=0.0)


@pytest.mark.parametrize("shear", [40, 0, -40])
def test_a_point_load_at_a_station_with_one_row_bears(shear):
    loads = rows((0, 0, 40), (0.75, 30, 40), (1.5, 60, shear), (2.25, 30, -40), (3, 0, -40))
    found = ratios(BEAM | {"bearing_mm": 500, "load_bearing_mm": 20}, loads)
    assert found["bearing buckling"] == pytest.approx(80 / (0.456 * 342), rel=0.005)


@pytest.mark.parametrize("stiffeners", ["none", "loads"])
def test_a_support_that_the_member_passes_over_takes_the_supports_bearing(stiffeners):
    loads = rows((0, 0, 20), (4, -40, -40), (4, -40, 40), (6, 0, 0))
    cells = {"ends": "FU", "top_restraints_m": "4F", "bearing_mm": 50, "load_bearing_mm": 300}
    found = ratios(BEAM | cells | {"bearing_stiffeners": stiffeners}, loads)
    assert found["bearing buckling"] == pytest.approx(80 / (0.456 * 372), rel=0.005)


@pytest.mark.parametrize(("holes", "status"), [(2, "pass"), (4, "fail")])
def test_a_flange_that_would_fracture_holds_no_hinge(holes, status):
    """Holes of 26 mm take 17% or 34% of the 309 mm flange. 5.2.7.1 allows 1 - 280 / (0.85 × 440) = 25%."""
    cells = {"section": "310UC137", "bottom_restraints_m": "continuous", "plastic": "hinges", "lambda_c": 12}
    cells |= {"flange_hole_count": holes, "bolt_hole_diameter_mm": 26}
    assert result(cells, rows((0, -200, 133.3), (3, 200, 133.3)))["status"] == status


@pytest.mark.parametrize(("torque", "status"), [(0, "pass"), (200, "not_covered")])
@pytest.mark.parametrize("end_panel", [None, 400])
def test_a_tension_field_under_torque_is_not_covered(torque, status, end_panel):
    loads = forces(6, 100).with_columns(torsion_knm=pl.lit(float(torque)))
    cells = {"section": "Twin", "stiffener_spacing_mm": 1200, "end_panel_mm": end_panel}
    assert result(cells, loads)["status"] == status


def test_a_tapered_column_above_takes_no_share_of_a_reaction_s_moment():
    members = pl.DataFrame(
        {"member": ["Low", "High"], "section": ["200UC46.2", "610UB101"], "length_m": 4.0}
    ).with_columns(start_depth_mm=pl.Series([None, 200]), end_depth_mm=pl.Series([None, 200]))
    loads = pl.DataFrame(
        {"member": ["Low", "Low", "High", "High"], "x_m": [0, 4, 0, 4], "compression_kn": 100}
    )
    reactions = pl.DataFrame({"member": ["Low"], "face": "flange+", "reaction_kn": 100, "above": "High"})
    with pytest.warns(UserWarning, match="taken as zero"):
        found = steelsieve.check(members, loads, reactions, detail=True)
    # 100 kN at 101.5 + 100 mm, against φMsx = 133 kNm.
    moment = found.filter(member="Low", check="section moment x")["utilisation"].item()
    assert moment == pytest.approx(20.15 / 133, rel=0.01)


@pytest.mark.filterwarnings("ignore:.*taken as zero")
def test_a_slender_channel_that_carries_a_beam_keeps_its_eccentricity():
    """L/ry is 167, but 40 kN at 75 + 100 mm is far over the 0.1 Mbx of C6.6."""
    cells = {"section": "150PFC", "length_m": 4.0, "end_connection": "web"}
    reactions = pl.DataFrame({"member": ["B"], "face": "flange+", "reaction_kn": 40})
    found = one_member.ratios({"compression_kn": 40.0}, cells, reactions)
    # 40 kN at 24.9 + 5 mm before amplification, against φMsy = 10.4 kNm.
    assert found["section moment y"] > 1.196 / 10.4


@pytest.mark.parametrize(
    ("radius", "status"),
    [(0, "not_covered"), (4.9, "not_covered"), (5, "pass"), (45, "pass"), (46, "not_covered")],
)
def test_a_hollow_section_bears_only_with_bent_corners_and_a_flat_web(radius, status):
    """With sharp corners ks is -1, and αp at an end would be √3 + 1."""
    own = {"section": "Own", "shape": "rhs", "d_mm": 100, "b_mm": 100, "t_mm": 5, "r_mm": radius}
    own = pl.DataFrame([own | {"fy_mpa": 350, "fu_mpa": 430}])
    members = tables(({"section": "Own", "bearing_mm": 50}, forces(2, 5)))
    assert steelsieve.check(members, catalog=own)["status"].item() == status
