"""Tapered and stepped members. The member is a 6 m 900WB175 unless another is named."""

import itertools
import math

import numpy as np
import polars as pl
import pytest
from detailed.exact_members import E, G, lateral_buckling_factor, pinned_buckling_load, plates
from members.one_member import BEAM, HELD, design, ratios, result, section, span

import steelsieve
from steelsieve.kernels.nzs3404.compression import column_curve
from steelsieve.tables import InputError

WB = {"section": "900WB175"}
X = np.linspace(0.0, 6000.0, 6001)
# The cells, and the places and depths that they stand for.
PROFILES = {
    "taper": ({"end_depth_mm": 300.0}, [0, 6000], [900, 300]),
    "reversed": ({"start_depth_mm": 450.0}, [0, 6000], [450, 900]),
    "apex": (
        {"start_depth_mm": 400.0, "mid_depth_mm": 900.0, "end_depth_mm": 400.0},
        [0, 3000, 6000],
        [400, 900, 400],
    ),
    "haunches": (
        {"mid_depth_mm": 550.0, "start_taper_m": 1.5, "end_taper_m": 1.5},
        [0, 1500, 4500, 6000],
        [900, 550, 550, 900],
    ),
    "step": ({"end_depth_mm": 500.0, "end_step_m": 1.5}, [0, 4499.999, 4500, 6000], [900, 900, 500, 500]),
    "steep": ({"end_depth_mm": 500.0, "end_taper_m": 1.49}, [0, 4509.999, 4510, 6000], [900, 900, 500, 500]),
}
LOADS = {
    "uniform moment": {"start": 100.0, "end": 100.0},
    "falling": {"start": 100.0},
    "reversing": {"start": 100.0, "end": -40.0},
    "uniform load": {"uniform": 20.0},
    "fixed ends": {"start": -60.0, "end": -60.0, "uniform": 20.0},
    "point load": {"central": 60.0},
}


def row():
    return section(WB["section"])


def depth_of(name):
    return lambda x: np.interp(x, *PROFILES[name][1:])


def moment_of(start=0.0, end=0.0, uniform=0.0, central=0.0):
    return lambda x: (
        1e6 * (start + (end - start) * x / 6000)
        + uniform * x * (6000 - x) / 2
        + 500 * central * np.minimum(x, 6000 - x)
    )


def alpha_s(Ms, Mo):
    return 0.6 * (math.sqrt((Ms / Mo) ** 2 + 3) - Ms / Mo)


def Mo_at(d, L=6000.0):
    local = plates(row(), d)
    Py = math.pi**2 * E * local["Iy"] / L**2
    return math.sqrt(Py * (G * local["J"] + Py * (d - row()["tf"]) ** 2 / 4))


def factor_at(d):
    whole, local = plates(row(), 900.0), plates(row(), d)
    return np.maximum(whole["S"] / local["S"], whole["Ix"] / 900 / (local["Ix"] / d))


@pytest.mark.parametrize(("name", "load"), [*itertools.product(PROFILES, ["uniform load", "reversing"])])
def test_the_critical_section_is_found(name, load):
    found = ratios(span(**LOADS[load]), WB | HELD | PROFILES[name][0])
    expected = (np.abs(moment_of(**LOADS[load])(X)) * factor_at(depth_of(name)(X))).max() / 1e6
    # Stations are up to 1/64 of a taper apart.
    assert found["section moment x"] == pytest.approx(expected / design("Msx", "900WB175"), rel=5e-4)


@pytest.mark.parametrize(
    ("cells", "rr"), [({"end_depth_mm": 600.0}, 0.5), ({"end_depth_mm": 600.0, "end_step_m": 1.5}, 0.25)]
)
def test_alpha_st_with_the_critical_section_at_the_deep_end(cells, rr):
    alpha_st = 1 - 1.2 * rr * (1 - (0.6 + 0.4 * 600 / 900))
    alpha_m = 1.7 / math.sqrt(0.75**2 + 0.5**2 + 0.25**2)  # of the true diagram, which shows no load
    Mb = 0.9 * alpha_m * alpha_s(row()["Msx"], alpha_st * Mo_at(900.0, 9000.0)) * row()["Msx"]
    cells = cells | {"end_step_m": 2.25} if "end_step_m" in cells else cells
    found = ratios(span(start=100.0, length=9.0), WB | cells | {"length_m": 9.0})
    assert found["lateral buckling"] == pytest.approx(100e6 / Mb, rel=1e-4)


@pytest.mark.parametrize(
    ("name", "load", "ends"),
    [
        *itertools.product(["taper", "apex", "haunches"], LOADS, ["FF"]),
        *itertools.product(["taper", "reversed"], ["falling"], ["FU"]),
    ],
)
def test_lateral_buckling_is_within_an_elastic_analysis_and_the_clause(name, load, ends):
    depth, moment = depth_of(name), moment_of(**LOADS[load])
    found = ratios(span(**LOADS[load]), WB | PROFILES[name][0] | {"ends": ends, "load_height": "centre"})
    allowed = 1 / (0.9 * found.get("lateral buckling", found["section moment x"]))
    assert allowed < lateral_buckling_factor(row(), depth, moment, 6000.0, ends == "FU")

    # 5.6.1.1.2(b), word for word, with the properties of the critical section.
    M, d = np.abs(moment(X)), depth(X)
    critical = np.argmax(M * factor_at(d))
    Ms = row()["Msx"] / factor_at(d[critical])
    alpha_m = 1.25 if ends == "FU" else np.clip(1.7 * M.max() / np.linalg.norm(M[[1500, 3000, 4500]]), 1, 2.5)
    alpha_st = 1 - 0.6 * (1 - (0.6 + 0.4 * d.min() / d[critical]))
    assert allowed <= 1.0005 * min(alpha_m * alpha_s(Ms, alpha_st * Mo_at(d[critical])), 1) * Ms / M[critical]


@pytest.mark.parametrize("name", ["taper", "apex", "haunches", "step"])
def test_compression_takes_the_least_section_and_a_buckling_analysis(name):
    cells = {key: value * (4 if key.endswith("_m") else 1) for key, value in PROFILES[name][0].items()}
    found = ratios({"compression_kn": 500.0}, WB | cells | {"length_m": 24.0, "ley_m": 0.0})
    least, fy = min(PROFILES[name][2]), row()["fy"]
    web = min(least - 2 * row()["tf"], 35 * row()["tw"] / math.sqrt(fy / 250))
    Ns = (2 * row()["b"] * row()["tf"] + web * row()["tw"]) * fy
    assert found["section compression"] == pytest.approx(500e3 / (0.9 * Ns))
    Nom = pinned_buckling_load(row(), lambda x: depth_of(name)(x / 4), 24000.0)
    exact = found["section compression"] / column_curve(90 * math.sqrt(Ns / Nom), row()["alpha_b"]).alpha_c
    assert exact * 0.9999 <= found["member compression x"] <= exact * 1.01


def test_any_other_effective_length_takes_the_least_section_and_amplifies_as_for_uniform_moment():
    member = WB | HELD | {"end_depth_mm": 600.0, "lex_m": 30.0, "ley_m": 0.0, "sway": "x", "delta_s": 1.0}
    found = ratios(span(start=100.0) | {"compression_kn": 500.0}, member)
    Nom = math.pi**2 * E * plates(row(), 600.0)["Ix"] / 30000**2
    assert found["section moment x"] == pytest.approx(100 / design("Msx", "900WB175") / (1 - 500e3 / Nom))


def test_a_flange_that_slopes_against_the_moment_adds_to_the_shear():
    member = WB | HELD | {"end_depth_mm": 300.0}
    capacity = design("Vvy", "900WB175") * (300 - 40) / (900 - 40)
    assert ratios(span(start=60.0), member)["shear y"] == pytest.approx(10 / capacity)
    assert ratios(span(end=60.0), member)["shear y"] == pytest.approx((10 + 60 * 0.1 / 0.28) / capacity)


def test_tension_takes_the_least_section():
    found = ratios({"tension_kn": 500.0}, WB | {"end_depth_mm": 300.0})
    assert found["tension"] == pytest.approx(500e3 / (0.9 * plates(row(), 300.0)["A"] * row()["fy"]))


@pytest.mark.parametrize("name", PROFILES)
def test_deflection_follows_the_local_stiffness(name):
    combinations = pl.DataFrame({"combination": ["u", "s"], "limit_state": ["uls", "sls"], "A": [1.0, 1.0]})
    member = WB | PROFILES[name][0] | {"deflection_limit": 300}
    found = ratios(span(uniform=20.0) | {"case": "A"}, member, combinations)
    y = np.cumsum(np.cumsum(moment_of(uniform=20.0)(X) / (E * plates(row(), depth_of(name)(X))["Ix"])))
    assert found["deflection"] == pytest.approx(np.abs(y - y[-1] * X / 6000).max() / 20, rel=1e-3)


@pytest.mark.parametrize("name", ["taper", "apex", "haunches", "step"])
def test_mass_leaves_out_the_web_that_is_cut_away(name):
    cut = (900 - depth_of(name)(X).mean()) * row()["tw"] * 7850e-6
    assert result(span(start=1.0), WB | PROFILES[name][0])["mass_kg"] == pytest.approx(
        6 * (175 - cut), rel=1e-4
    )


@pytest.mark.parametrize(
    ("cells", "forces", "status"),
    [
        ({"end_depth_mm": 900.0}, {}, "pass"),
        ({"end_depth_mm": 900.1}, {}, "fail"),
        ({"end_depth_mm": 80.0}, {}, "pass"),
        ({"end_depth_mm": 79.9}, {}, "fail"),
        ({"end_depth_mm": 150.0, "section": "300PFC"}, {}, "not_covered"),
        ({"end_depth_mm": 150.0, "section": "C20015"}, {}, "not_covered"),
        ({"end_depth_mm": 600.0, "web_hole_depth_mm": 50.0}, {}, "not_covered"),
        ({"end_depth_mm": 600.0}, {"torsion_knm": 1.0}, "not_covered"),
        ({"end_depth_mm": 600.0, "torsion": "ignore"}, {"torsion_knm": 1.0}, "pass"),
    ],
)
def test_what_cannot_vary_never_passes(cells, forces, status):
    assert result(span(start=1.0) | forces, WB | cells)["status"] == status


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"end_depth_mm": 600.0, "end_step_m": 4.0, "end_taper_m": 2.1}, "longer than the member"),
        ({"end_taper_m": 2.0}, "does not change there"),
        ({"start_depth_mm": 600.0, "end_depth_mm": 600.0, "end_taper_m": 2.0}, "this depth has no length"),
        ({"end_depth_mm": 0.6}, "not a usable length"),
    ],
)
def test_an_impossible_profile_is_refused(cells, message):
    with pytest.raises(InputError, match=message):
        result(span(start=1.0), WB | cells)


def test_size_passes_over_candidates_shallower_than_the_depth_given():
    members = pl.DataFrame([BEAM | {"section": None, "candidates": "UB", "end_depth_mm": 400.0}])
    chosen = steelsieve.size(members, pl.DataFrame(span(uniform=1.0) | {"member": "B"})).row(0, named=True)
    assert (chosen["section"], chosen["next_lighter_reason"]) == ("410UB53.7", "range of depth")


def test_a_ridge_between_restraints_takes_the_least_sections_buckling_moment():
    """The clause's αst of 0.87 would put Mo 60% above the elastic analysis."""
    member = WB | PROFILES["apex"][0] | {"load_height": "centre"}
    alpha_m, Ms = 1.7 / math.sqrt(1.5), row()["Msx"]
    Mb = 0.9 * alpha_m * alpha_s(Ms, Mo_at(400.0)) * Ms
    assert ratios(span(central=60.0), member)["lateral buckling"] == pytest.approx(90e6 / Mb, rel=1e-3)
