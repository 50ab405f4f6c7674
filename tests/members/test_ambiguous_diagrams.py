"""Force tables that more than one diagram could have given. The beam is a 6 m 310UB40.4."""

import polars as pl
import pytest
from members.many_members import all_ratios, mirrored, results
from members.one_member import HELD, design, section, span

EI = 205e3 * section("310UB40.4")["Ix"] / 1e9  # kN·m²
SERVICE = pl.DataFrame({"combination": ["u", "s"], "limit_state": ["uls", "sls"], "A": [0.1, 1.0]})


def ends_of(forces):
    return {name: [values[0], values[-1]] for name, values in forces.items()}


def test_ends_that_hog_are_safe_for_a_uniform_load_and_for_a_point_load():
    """A point load would sag at midspan, so raise αm or bring the top flange's restraint into play."""
    cases = {}
    for name, end, uniform, cells in (
        ("bare", -100, 12, {}),
        ("held", -140, 27, {"top_restraints_m": "continuous"}),
        ("propped", -20, 24, {"top_restraints_m": "every 1.5"}),
    ):
        spread, point = span(end, end, uniform=uniform), span(end, end, central=6 * uniform)
        cases |= {name: (ends_of(spread), cells), f"{name} w": (spread, cells), f"{name} P": (point, cells)}
    found = results(cases)
    for name in ("bare", "held", "propped"):
        worse = max(found[f"{name} {load}"]["utilisation"] for load in "wP")
        assert found[name]["utilisation"] >= worse > 0.9, name


def test_a_cantilever_given_by_its_ends_deflects_as_far_as_its_load_could_take_it():
    """The tangents to a uniform load's diagram meet at zero moment, so rounding must not decide."""
    cells, L = {"ends": "FU", "length_m": 3.1, "deflection_limit": 100}, 3.1
    loads = [10 + 0.37 * step for step in range(30)]
    cases = {
        str(w): ({"case": "A", "mx_knm": [round(-w * L**2 / 2, 2), 0], "vy_kn": [round(w * L, 2), 0]}, cells)
        for w in loads
    }
    cases["near the tip"] = ({"case": "A", "mx_knm": [-20 * 0.9 * L, 0], "vy_kn": [20, 0]}, cells)
    tip = {name: each["deflection"] * L / 100 * EI for name, each in all_ratios(cases, SERVICE).items()}
    assert 1 <= tip.pop("near the tip") / (20 * 0.9**2 * (3 - 0.9) * L**3 / 6) < 1.05
    assert list(tip.values()) == pytest.approx([w * L**4 / 8 for w in loads], rel=1e-3)  # as rounded


def test_a_step_in_the_moment_that_statics_cannot_place_is_an_envelope():
    """Two cases under one name give such rows. The worse is a uniform 100 kNm."""
    found = results(
        {
            "worse alone": ({"mx_knm": 100.0}, {}),
            "at the ends": ({"x_m": [0, 0, 6, 6], "mx_knm": [100, 20, 100, 20]}, {}),
            "with shears": ({"x_m": [0, 0, 6, 6], "mx_knm": [100, 20, 100, 14], "vy_kn": [0, -1, 0, -1]}, {}),
            "no shears": ({"x_m": [0, 3, 3, 6], "mx_knm": [0, 100, 20, 0]}, {}),
        }
    )
    worse = found.pop("worse alone")["utilisation"]
    for name, row in found.items():
        assert "shape unknown" in row["notes"] and row["utilisation"] >= worse > 1, name


def test_an_envelope_of_end_forces_allows_for_a_load_off_centre():
    """30 kN at 2 m, which may be absent, gives 20 × 2 kNm."""
    forces = {
        "x_m": [0, 6, 0, 6],
        "step": ["Max", "Max", "Min", "Min"],
        "mx_knm": 0,
        "vy_kn": [20, 0, 0, -10],
    }
    found = all_ratios({"near": (forces, HELD), "far": (mirrored(forces), HELD)})
    assert [each["section moment x"] * design("Msx") for each in found.values()] == pytest.approx([40, 40])


def test_the_moment_beyond_a_step_does_not_lend_a_segment_full_restraint():
    """A bracket at 4.5 m. The 120 kNm above it would give the length below αm = 2.5, and waive 8.4.4."""
    below = {"x_m": [0, 4.5], "mx_knm": [40.5, 45], "vy_kn": 1.0, "compression_kn": 385.0}
    whole = below | {"x_m": [0, 4.5, 4.5, 5], "mx_knm": [40.5, 45, 120, 120.5]}
    cells = {"length_m": 5.0, "top_restraints_m": "4.5F", "ley_m": 4.5}
    found = results({"below": (below, {"length_m": 4.5}), "whole": (whole, cells)}, analysis="second-order")
    assert found["whole"]["utilisation"] >= found["below"]["utilisation"] > 1
