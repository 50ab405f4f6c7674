"""Effective length factors, plastic hinges, the advice on steel type, and their sheets."""

import math

import numpy as np
import polars as pl
import pytest
from detailed.frame_members import column, forces, ratios, reaction
from explain.sheets import checked, equations, key_in, rounding_error
from hypothesis import given, settings
from hypothesis import strategies as st
from loads.support import beam, check, faults, load, only, size, udl

from steelsieve.kernels.nzs3404.detailed.frames import plastic
from steelsieve.kernels.nzs3404.effective_length import frame_factor
from steelsieve.report.sheet.build import calculation_sheet
from steelsieve.report.sheet.formula import as_text
from steelsieve.report.sheet.model import BrokenRule, Check


def ke(case="U", **cells):
    return list(load(column(**cells), forces(case=case)).records["le"][0] / 4000)


@pytest.mark.parametrize(
    ("start", "end", "braced", "sway"),
    [
        ("fixed-base", "0.6", 0.709, 1.196),  # C4.8.3.2 rounds these two rows to Figure 4.8.3.2
        ("0.6", "pinned", 0.835, 2.199),
        ("0", "0", 0.5, 1.0),  # Euler's cases
        ("0", "pinned", 0.699, 2.0),
        ("pinned", "pinned", 1.0, 1.0),
    ],
)
def test_ke_from_stiffness_ratios(start, end, braced, sway):
    cells = {f"gamma_{axis}_{at}": value for axis in "xy" for at, value in (("start", start), ("end", end))}
    assert ke(sway="y", delta_s=1.1, **cells) == pytest.approx([braced, sway], abs=6e-4)


@settings(max_examples=50, deadline=None, derandomize=True)
@given(st.floats(0, 100), st.floats(0, 100))
def test_ke_agrees_with_dumonteils_fits(a, b):
    # Engineering Journal 29(3), 1992: good to about 2%.
    braced = (3 * a * b + 1.4 * (a + b) + 0.64) / (3 * a * b + 2 * (a + b) + 1.28)
    sway = math.sqrt((1.6 * a * b + 4 * (a + b) + 7.5) / (a + b + 7.5))
    assert frame_factor(np.full(2, a), np.full(2, b), np.array([False, True])) == pytest.approx(
        [braced, sway], rel=0.021
    )


def test_named_end_conditions():
    assert ke(fixity_x="fixed-fixed", fixity_y="pinned-fixed", sway="none") == pytest.approx([0.7, 0.85])
    assert ke(fixity_x="fixed-fixed", fixity_y="fixed-pinned", lambda_c=8) == pytest.approx([1.2, 2.2])
    assert ke(fixity_x="fixed-free") == pytest.approx([2.2, 1])
    assert ke(fixity_x="fixed-fixed", sway="none", ends="FU")[0] == pytest.approx(2.2)
    assert ke(fixity_x="fixed-fixed", lex_m=3.6)[0] == pytest.approx(0.9)
    assert ke(gamma_x_start="pinned-base", gamma_x_end=1, sway="none") == ke(
        gamma_x_start=10, gamma_x_end=1, sway="none"
    )


def test_ke_is_at_least_1_with_earthquake():
    cells = {"fixity_x": "fixed-fixed", "fixity_y": "fixed-fixed", "sway": "y", "delta_s": 1.0}
    assert ke("1.0G+EQ", **cells) == pytest.approx([1, 1.2])
    assert "ke raised to 1" in only(check(column(**cells), forces(case="1.0G+EQ")))["notes"]


def test_ke_serves_a_cold_formed_member():
    stud, load_on_it = {"section": "C20024", "sway": "none", "lez_m": 2}, forces(N=20)
    found = check(column(fixity_y="fixed-fixed", **stud), load_on_it)
    assert only(found)["utilisation"] == only(check(column(ley_m=2.8, **stud), load_on_it))["utilisation"]
    assert only(found)["utilisation"] < only(check(column(**stud), load_on_it))["utilisation"]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"gamma_x_start": 1, "sway": "none"}, "one end only"),
        ({"gamma_x_start": 1, "gamma_x_end": -1, "sway": "none"}, "not a stiffness ratio"),
        ({"gamma_y_start": 1, "gamma_y_end": 1}, "whether it sways"),
        ({"fixity_x": "fixed-fixed"}, "whether it sways"),
        ({"fixity_x": "fixed-free", "gamma_x_start": 1, "gamma_x_end": 1, "sway": "none"}, "both"),
        ({"fixity_x": "fixed"}, "not a choice"),
        ({"gamma_top": 1}, "not a known column"),
        ({"plastic": "hinges"}, "cannot be amplified"),
        ({"service_temperature_c": 268}, "not a lowest service temperature"),
    ],
)
def test_bad_cells(cells, words):
    (fault,) = faults(column(**cells), forces())
    assert words in fault.problem


def hinged(**cells):
    """A 250UC89.5 is compact. Published: φNs = 2870, φMsx = 310, φMsy = 143, Ix = 143e6."""
    return column(**{"section": "250UC89.5", "plastic": "hinges", "lambda_c": 10, "leb_m": 0} | cells)


@pytest.mark.parametrize(("lambda_c", "delta_p"), [(10, 1), (9, 0.9 * 9 / 8), (5, 1.125)])
@pytest.mark.parametrize("cells", [{}, {"sway": "none"}, {"plastic": "elastic"}])
def test_moments_are_amplified_by_delta_p(lambda_c, delta_p, cells):
    found = ratios(hinged(lambda_c=lambda_c, **cells), forces(N=0, mx=(0, 100)))
    assert found["section moment x"] == pytest.approx(100 * delta_p / 310, rel=0.005)


def test_delta_p_applies_with_earthquake_but_not_to_second_order_forces():
    cases = pl.concat([forces(case="Dead", N=0), forces(case="Quake", N=0, mx=(0, 100))])
    found = ratios(hinged(lambda_c=5), cases, case={"Dead": "G", "Quake": "E"})
    assert found["section moment x"] == pytest.approx(112.5 / 310, rel=0.005)
    assert only(check(hinged(lambda_c=4.99), forces(N=0, mx=(0, 100))))["status"] == "not_covered"
    exact = only(check(hinged(lambda_c=4), forces(N=0, mx=(0, 100)), analysis="second-order"))
    assert (exact["status"], exact["utilisation"]) == ("pass", pytest.approx(100 / 310, rel=0.005))


def test_plastic_moment_replaces_the_elastic_interactions():
    major = ratios(hinged(), forces(N=0.4 * 2870, mx=(-100, 100)))
    assert major["plastic moment x"] == pytest.approx(100 / (1.18 * 310 * 0.6), rel=0.005)
    assert not {"combined in-plane x", "combined section x"} & set(major)
    minor = ratios(hinged(length=2.0), forces(length=2.0, N=0.5 * 2870, my=(-50, 50)))
    assert minor["plastic moment y"] == pytest.approx(50 / (1.19 * 143 * 0.75), rel=0.005)
    assert "combined in-plane x" in ratios(hinged(plastic="elastic"), forces(N=1000, mx=(-100, 100)))
    assert {"biaxial member", "combined in-plane x"} <= set(ratios(hinged(), forces(mx=(-9, 9), my=(-9, 9))))


@pytest.mark.parametrize(("factor", "broken"), [(0.99, False), (1.01, True)])
def test_member_slenderness_limit(factor, broken):
    slenderness = math.sqrt(2870e3 / 0.9 / (math.pi**2 * 205e3 * 143e6 / 4000**2))
    limit = (0.263 / math.exp(0.19)) ** slenderness  # βm = 0
    found = ratios(hinged(), forces(N=factor * limit * 2870, mx=(0, 50)))
    assert ("member slenderness with a plastic hinge" in found) == broken


def test_uniform_moment_allows_only_tension_or_slight_compression():
    statuses = [
        only(check(hinged(), forces(N=n * 2870, mx=(50, 50))))["status"] for n in (-0.5, 0.049, 0.051)
    ]
    assert statuses == ["pass", "pass", "fail"]


@pytest.mark.parametrize(("factor", "broken"), [(0.99, False), (1.01, True)])
def test_web_slenderness_limit(factor, broken):
    # 410UB53.7: d1 = 381, tw = 7.6, fy = 320, φNs = 1810.
    limit = 0.6 - 381 / 7.6 * math.sqrt(320 / 250) / 137
    found = ratios(hinged(section="410UB53.7"), forces(N=factor * limit * 1810, mx=(-50, 50)))
    assert ("web slenderness with a plastic hinge" in found) == broken


def test_the_web_limits_branches():
    found = [plastic.web_axial_limit(each) for each in (29.9, 30, 44.99, 45, 82)]
    assert found == pytest.approx([1, 0.815, 0.268, 0.272, 0.001], abs=6e-4)


@pytest.mark.parametrize(
    ("section", "grade", "rule"),
    [
        ("250UC72.9", "300", "compactness at a plastic hinge"),
        ("250UC89.5", "350", None),  # fy = 340
        ("200UB29.8", "350", "steel for a plastic hinge"),  # fy = 360
        ("200PFC", "300", "shape for a plastic hinge"),
        ("200x100x6 RHS", "C350", "shape for a plastic hinge"),
    ],
)
def test_what_may_hold_a_hinge(section, grade, rule):
    found = only(check(hinged(section=section, grade=grade), forces(N=0, mx=(0, 10))))
    assert (found["status"], found["check"]) == (("fail", rule) if rule else ("pass", "section moment x"))


def test_a_cold_formed_section_is_not_covered():
    assert only(check(hinged(section="C20024"), forces(N=0, mx=(0, 1))))["status"] == "not_covered"


@pytest.mark.parametrize(("length", "held"), [(3.85, True), (4.05, False)])
def test_a_hinges_segment_is_held_with_alpha_m_capped(length, held):
    # 310UB40.4: Ms = 202.6, Iy = 7.65e6, J = 157e3, Iw = 165e9. Reverse curvature would give αm = 2.4.
    L = 1000 * length
    Mo = (
        math.sqrt(math.pi**2 * 205e3 * 7.65e6 / L**2 * (80e3 * 157e3 + math.pi**2 * 205e3 * 165e9 / L**2))
        / 1e6
    )
    alpha_s = 0.6 * (math.sqrt((202.6 / Mo) ** 2 + 3) - 202.6 / Mo)
    assert (1.75 * alpha_s >= 1) == held and 2.4 * alpha_s > 1
    member = hinged(length=length, section="310UB40.4", leb_m=None, ends="FF")
    found = ratios(member, forces(length=length, N=0, mx=(-50, 50)))
    assert ("restraint of a plastic hinge" not in found) == held


def test_sizing_skips_a_section_that_breaks_a_rule():
    cells = {"top_restraints_m": "continuous", "candidates": "310UB32.0 310UB40.4"}
    assert only(size(beam(**cells), udl(20)))["section"] == "310UB32.0"
    found = only(size(beam(plastic="hinges", lambda_c=20, **cells), udl(20)))
    assert found["section"] == "310UB40.4"
    assert found["next_lighter_reason"].startswith("compactness at a plastic hinge")


@pytest.mark.parametrize(
    ("section", "degrees", "cells", "words"),
    [
        ("250UC72.9", 0.5, {}, "type 1, such as grade 300 "),  # tf = 14.2
        ("250UC72.9", 0, {}, "type 2, such as grade 300L0"),
        ("250UC72.9", -10, {}, "type 3, such as grade 300L15"),
        ("250UC72.9", -20, {}, "a tougher steel"),
        ("250UC72.9", 5, {"category": "2"}, "type 2"),
        ("200UB25.4", -5, {}, "type 1"),  # tf = 7.8
        ("89x89x5 SHS", -10, {"grade": "C450"}, "type 7B, such as grade C450L0"),
        ("700WB115", -5, {}, "type 3, such as grade 300L15"),
        ("C20024", -5, {}, "none is listed"),
    ],
)
def test_steel_type_is_advice_only(section, degrees, cells, words):
    tables = (column(section=section, **cells), forces(N=5))
    without, found = (only(check(*tables, set=each)) for each in ({}, {"service_temperature_c": degrees}))
    assert words in found["notes"]
    assert found | {"notes": ""} == without | {"notes": ""}


_SHEETS = {
    "Eccentricity of beams' reactions": (
        column(),
        forces(mx=(5, -20)),
        pl.concat([reaction(), reaction(40.0, "web-")]),
    ),
    "I/L across the floor": (
        pl.concat([column(), column("C2", 2.0)]),
        pl.concat([forces(), forces("C2", 2.0)]),
        reaction(above="C2"),
    ),
    "from beams' reactions alone": (column(section="200PFC"), forces(N=20), reaction(5.0, "web+")),
    "λ_EYC": (hinged(lambda_c=6, leb_m=None), forces(N=800, mx=(-30, 100))),
    "φM_pry": (hinged(), forces(N=-1500, my=(0, 50))),
    "λ_wp / 137": (
        hinged(section="410UB53.7", leb_m=None, length=9.0, ley_m=3),
        forces(length=9.0, N=300, mx=(50, 60)),
    ),
    "fu of at least": (
        hinged(section="200UB29.8", grade="350", start_depth_mm=150),
        forces(N=200, mx=(0, 30)),
    ),
    "its solution": (
        column(gamma_x_start="pinned", gamma_x_end=1, fixity_y="fixed-fixed", lambda_c=9),
        forces(),
    ),
    "Permissible (°C)": (column(service_temperature_c=-5), forces()),
    "no steel type": (column(section="C20024", service_temperature_c=-5, fixity_x="fixed-free"), forces(N=5)),
}


@pytest.mark.parametrize("words", _SHEETS)
def test_sheets_show_working_that_evaluates(words):
    findings, detail = checked(_SHEETS[words])
    sheet = calculation_sheet(findings, 0)
    assert words in repr(sheet.parts)
    for step in equations(sheet):
        keyed = as_text(step.forms()[1])
        assert key_in(keyed) == pytest.approx(step.value, rel=1e-3, abs=rounding_error(keyed)), step
    blocks = [block for part in sheet.parts for block in part.blocks]
    for name, ratio in detail.filter(member="C1").select("check", "utilisation").iter_rows():
        if ratio is None:
            assert name in [block.name for block in blocks if isinstance(block, BrokenRule)]
        else:
            worked = [
                block.step.value for block in blocks if isinstance(block, Check) and block.step.name == name
            ]
            assert max(worked) == pytest.approx(ratio), name
