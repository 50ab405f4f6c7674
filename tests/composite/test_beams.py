"""Whole beams. Unless a test says otherwise: 410UB53.7 over 8 m, under a solid 120 slab with 80 kN studs.

That has A = 6886 mm², fy = 320, d = 402.6, Ix = 187.8e6 and Zx = 932.9e3, and bec is 2000.
"""

import math

import polars as pl
import pytest
from composite.floors import (
    ACROSS,
    ALONG,
    BARS,
    COMBINATIONS,
    SLAB,
    beam,
    checked_together,
    numbered,
    one,
    ratios,
    run,
    tables,
)
from hypothesis import given, settings
from hypothesis import strategies as st
from loads.synthetic_etabs import girder

import steelsieve
from steelsieve.tables import InputError

UB = {"section": "410UB53.7"}
A, FY, D, IX, ZX, E, EC = 6886.0, 320, 402.6, 187.79e6, 932.9e3, 205e3, 23_500
PHI_MS, PHI_VV = 304.26, 528.7  # kN·m and kN
M_ULTIMATE = (1.2 * 8 + 1.5 * 10) * 8**2 / 8

# The elastic axis lies in the slab, at the depth c for which its width as steel × c² / 2 = A (d/2 + 120 − c).
WIDTH = 2000 * EC / E
C = (-A + math.sqrt(A * A + 2 * WIDTH * A * (D / 2 + 120))) / WIDTH
ITC = IX + A * (D / 2 + 120 - C) ** 2 + WIDTH * C**3 / 3
YC = A * (D / 2 + 60) / (A + WIDTH * 120)
SHRINKAGE = 300e-6 * EC * 2000 * 120 * 8000**2 * YC / (8 * E * ITC)
IE = IX + 0.85 * (ITC - IX)


def sag(w, second_moment):
    return 5 * w * 8000**4 / (384 * E * second_moment)


def approx(value):
    return pytest.approx(value, rel=5e-4)  # the properties above have four or five figures


def test_full_connection_with_the_axis_in_the_slab():
    found = ratios(beam(**UB, studs=56))  # 28 × 80 kN exceeds A fy = 2203.5
    Mrc = A * FY * (D / 2 + 120 - A * FY / (0.85 * 25 * 2000) / 2) / 1e6
    assert found["composite sagging moment"] == approx(M_ULTIMATE / (0.85 * Mrc))
    assert found["composite shear"] == approx(24.6 * 4 / PHI_VV)
    assert found["section moment x"] == approx(1.2 * 8 * 8 / PHI_MS)


@pytest.mark.parametrize(
    ("cells", "Rcc", "bec"),
    [
        ({"studs": 56, "effective_width_mm": 600}, 0.85 * 25 * 600 * 120, 600),  # case 2
        ({"studs": 28}, 14 * 80e3, 2000),  # case 3, at 51%
    ],
)
def test_the_axis_in_the_flange(cells, Rcc, bec):
    Rsc = (A * FY - Rcc) / 2
    depth, a = Rsc / (178 * FY), Rcc / (0.85 * 25 * bec)
    Mrc = (A * FY * D / 2 - Rsc * depth + Rcc * (120 - a / 2)) / 1e6
    assert ratios(beam(**UB, **cells))["composite sagging moment"] == approx(M_ULTIMATE / (0.85 * Mrc))


def test_sway_amplifies_the_composite_moment():
    assert ratios(beam(**UB, studs=26, delta_s=1.15))["composite sagging moment"] == approx(
        1.15 * M_ULTIMATE / PHI_MS
    )


def test_under_half_the_connection_is_bare_steel():
    assert ratios(beam(**UB, studs=26))["composite sagging moment"] == approx(M_ULTIMATE / PHI_MS)
    assert "bare steel's (13.4.6)" in one("check", beam(**UB, studs=26))["notes"]


def test_deflection_stress_and_frequency_unpropped():
    limits = {"deflection_limit": 250, "added_deflection_limit": "L/500", "min_frequency_hz": 4}
    found = ratios(beam(**UB, studs=56, precamber_mm=5, **limits))
    added = sag(7, IE) + 0.15 * sag(4, IE) + SHRINKAGE
    assert found["added deflection"] == approx(added / 16)
    assert found["composite deflection"] == approx((sag(8, IX) - 5 + added) / 32)
    assert found["service stress"] == approx((64e6 / ZX + 56e6 * (D + 120 - C) / ITC) / (0.9 * FY))
    assert found["frequency screen"] == approx(4 / (math.pi / 2 * math.sqrt(E * IE * 9810 / (9 * 8000**4))))


def test_props_put_the_wet_load_on_the_composite_section():
    found = ratios(beam(**UB, studs=56, props=2, deflection_limit=250, top_restraints_m=None))
    assert found["composite deflection"] == approx((sag(15, IE) + 0.15 * sag(12, IE) + SHRINKAGE) / 32)
    assert not {"service stress", "section moment x"} & set(found)
    # Unrestrained, Le = 1.4 kt L with both ends P.
    Le = 1.4 * (8000 + 2 * D * (10.9 / 15.2) ** 3)
    Py = math.pi**2 * E * 10.264e6 / Le**2
    ratio = PHI_MS / 0.9 * 1e6 / math.sqrt(Py * (80e3 * 234.3e3 + math.pi**2 * E * 393.7e9 / Le**2))
    capacity = 0.6 * (math.sqrt(ratio**2 + 3) - ratio) * PHI_MS
    assert found["propped steel in construction"] == approx(9.6 * (8 / 3) ** 2 / 8 / capacity)
    one_prop = ratios(beam(**UB, props=1, fixity=1 / 12, top_restraints_m=None))
    assert one_prop["propped steel in construction"] == approx(9.6 * 64 / 12 / capacity)
    assert "service stress" in one_prop


def test_without_a_long_term_combination_all_load_creeps():
    combinations = COMBINATIONS.filter(pl.col("limit_state") != "long-term")
    found = ratios(beam(**UB, studs=56, added_deflection_limit=500), combinations=combinations)
    assert found["added deflection"] == approx((1.15 * sag(7, IE) + SHRINKAGE) / 16)


def test_a_combination_of_imposed_load_alone_is_not_relieved_of_the_wet_load():
    alone = pl.DataFrame([("3Q", "sls", 0.0, 3.0)], COMBINATIONS.columns, orient="row")
    found = ratios(beam(**UB, studs=56, added_deflection_limit=500), combinations=COMBINATIONS.vstack(alone))
    assert found["added deflection"] == approx(sag(30, IE) / 16)


def test_precamber_is_the_least_that_serves_and_earns_no_more_than_the_wet_deflection():
    heavy = {**UB, "G": 24.0, "Q": 1.0, "deflection_limit": 500}  # 33 mm when wet, and 16 allowed
    found = checked_together(
        beam(**heavy, **cells) for cells in ({}, {"precamber_mm": 20}, {"max_precamber_mm": 0})
    )
    assert [(row["status"], row["precamber_mm"]) for row in found] == [
        ("pass", 25),
        ("fail", 20),
        ("fail", 0),
    ]
    assert ratios(beam(**heavy, precamber_mm=100))["composite deflection"] == approx((100 - sag(24, IX)) / 16)


def test_hogging_with_and_without_bars():
    fixed, M = {**UB, "fixity": 1 / 12, "studs": 60, "bottom_restraints_m": "every 0.5"}, 24.6 * 64 / 12
    assert ratios(beam(**fixed))["composite hogging moment"] == approx(M / (0.9 * FY * ZX / 1e6))
    # 480 mm² in 0.6 bec gives 240 kN, which moves the axis up the web.
    Mrc = PHI_MS / 0.9 + (240e3 * (D / 2 + 90) - 240e3**2 / (4 * 7.6 * FY)) / 1e6
    found = ratios(beam(**fixed | BARS))
    assert found["composite hogging moment"] == approx(M / (0.9 * Mrc))
    arm = D / 2 + 90
    rise = 480 * arm / (A + 480)
    stress = 7 * 64e6 / 12 * (arm - rise) / (IX + A * rise**2 + 480 * (arm - rise) ** 2)
    assert found["service stress in bars"] == approx(stress / 300)
    # The zero moment is 1.69 m in. Four studs there give just 0.75 × 320 = 240 kN, and three do not.
    for studs, capacity in ((19, Mrc), (18, FY * ZX / 1e6)):
        assert ratios(beam(**fixed | BARS | {"studs": studs}))["composite hogging moment"] == approx(
            M / (0.9 * capacity)
        )


def test_the_slab_does_not_hold_the_bottom_flange():
    lifted = {**UB, "Q": -12.0}
    bare = ratios(beam(**lifted, composite="no", top_restraints_m="continuous"))["lateral buckling"]
    elastic = FY * ZX / 1e6 / (PHI_MS / 0.9)
    assert bare < ratios(beam(**lifted))["bottom flange buckling"] < bare / elastic


def test_shear_with_moment_uses_the_composite_capacity():
    found = ratios(
        beam(**UB, span=2.4, G=1.0, Q=0.0, points=[(0.8, 290), (1.6, 290)], studs=40, studs_per_row=2)
    )
    m = found["composite sagging moment"] * (348 + 1.2 * 0.8 * 1.6 / 2) / (348 + 1.2 * 2.4**2 / 8)
    assert m > 0.75
    assert found["composite shear with moment"] == approx(
        (435 + 1.2 * 0.4) / (PHI_VV * (2.2 - 1.6 * min(m, 1)))
    )


def test_concentrated_loads_draw_more_studs():
    loads = {**UB, "span": 9.0, "G": 4.0, "Q": 0.0, "points": [(3.0, 80), (6.0, 80)]}
    # 14 studs give half the connection, which is enough. At the loads, n' = 14 × 98.9 / 104.3 = 13.3.
    found, given = checked_together([beam(**loads), beam(**loads, studs=41)])
    assert (found["studs"], given["check"]) == (42, "studs to a concentrated load")


def test_longitudinal_shear_and_its_bars():
    cells = {**UB, **ALONG, "studs": 60, "bar_fy_mpa": 500}
    flow, concrete = 80e3 * 60 / 8000, 2.76 * 0.6 * 2 * 80
    found = ratios(beam(**cells, transverse_bars_mm2_per_m=300))
    assert found["longitudinal shear"] == approx(flow / (0.8 * 0.9 * 2 * 0.3 * 500 + concrete))
    needed = 430 * 19**2 * 60 / 8000 * found["composite sagging moment"]
    assert found["bars beside studs"] == approx(needed / 300)
    unreinforced = one("check", beam(**cells))
    assert unreinforced["transverse_needed_mm2_per_m"] == math.ceil(
        max(needed, 1000 * (flow - concrete) / 720)
    )
    assert "needs the transverse bars" in unreinforced["notes"]
    assert ratios(beam(**cells))["longitudinal shear"] == approx(flow / (0.5 * 0.6 * 25 * 160))


RULES = [
    ({"section": "310UB32.0", "stud_diameter_mm": 20}, None),  # 2.5 × 8.0
    ({"section": "310UB32.0", "stud_diameter_mm": 20.1}, "flange too thin for the studs"),
    ({"studs": 60, "studs_per_row": 2}, None),
    ({"studs": 60, "studs_per_row": 3}, "no room for a row of studs"),  # 221 mm on a 178 flange
    ({"studs": 10}, None),
    ({"studs": 9}, "stud spacing"),
    ({"studs": 70, "studs_per_row": 1}, None),
    ({"studs": 71, "studs_per_row": 1}, "stud spacing"),
    ({**ACROSS, "studs": 26, "studs_per_row": 1}, None),
    ({**ACROSS, "studs": 27, "studs_per_row": 1}, "stud spacing"),  # there are 26 ribs
    ({"section": "310UB32.0", "fixity": 0.08}, "slenderness in hogging"),  # its flange is 10.15
    ({"section": "200UC46.2", "fixity": 0.08}, None),  # its flange is 9.75
    ({"section": "200UC46.2", "fixity": 0.08, **BARS}, "slenderness in hogging"),
]


def test_rules():
    found = checked_together(beam(**{**UB, "G": 2.0, "Q": 2.0, **cells}) for cells, _ in RULES)
    assert [None if row["status"] == "pass" else (row["status"], row["check"]) for row in found] == [
        rule and ("fail", rule) for _, rule in RULES
    ]


def _with(each, **columns):
    return each[0], each[1].with_columns(**columns)


UNCOVERED = [
    (beam(**UB, **ACROSS, composite="edge", slab_overhang_mm=549), "13.4.1.3"),
    (beam(**UB, composite="edge", slab_overhang_mm=90, stud_capacity_kn=None), "nearer the edge"),
    (beam(**UB, G=1.0, Q=0.0, points=[(4.0, 50)]), "one concentrated load"),
    (beam(**UB, points=[(4.0, -50)]), "a support between its ends"),
    (beam(**UB, span=2.0, G=0.5, Q=0.5, ends="FU"), "cantilever"),
    (beam(section="300PFC", G=2.0, Q=2.0), "must be an I-section"),
    (_with(beam(**UB), compression_kn=40.0), "no rule for it"),  # 108 kN, against 5% of 1811
    (_with(beam(**UB, G=2.0, Q=2.0), x_m=None), "no known shape"),
    ((beam(**UB)[0], beam(**UB)[1].filter(case="Q")), "no forces in the `wet`"),
]


JUST_COVERED = [
    beam(**UB, **ACROSS, composite="edge", slab_overhang_mm=550),
    beam(**UB, G=1.0, Q=0.0, points=[(4.0, 50)], effective_width_mm=1000),
    _with(beam(**UB), compression_kn=33.0),
]


def test_what_section_13_does_not_cover_never_passes():
    found = checked_together([each for each, _ in UNCOVERED] + JUST_COVERED)
    assert [row["status"] for row in found] == ["not_covered"] * len(UNCOVERED) + ["pass"] * len(JUST_COVERED)
    assert [note for (_, note), row in zip(UNCOVERED, found, strict=False) if note not in row["notes"]] == []


def test_a_category_never_passes():
    found = one("check", beam(**UB, category=2))
    assert found["status"] != "pass" and "13.4.11" in found["notes"]


@settings(max_examples=3)
@given(
    st.floats(5, 13),
    st.floats(4, 25),
    st.sampled_from([{}, ACROSS, ALONG]),
    st.sampled_from([{}, {"props": 2}, {"fixity": 0.06, **BARS}]),
)
def test_size_gives_the_lightest_beam_and_its_fewest_studs(span, Q, deck, kind):
    cells = {"span": span, "Q": Q, "deflection_limit": 300, "candidates": "UB", **deck, **kind}
    sized = one("size", beam(**cells))
    screened = run("screen", beam(**cells))
    assert sized["section"] == screened.filter(status="pass")["section"][0]
    # Every smaller number, in every length of row, with the same precamber.
    fewer = [(count, row) for row in (1, 2, 3) for count in range(row, sized["studs"] + 1, row)]
    given_cells = {"section": sized["section"], "precamber_mm": sized["precamber_mm"]}
    trials = numbered(beam(**cells, **given_cells, studs=n, studs_per_row=k) for n, k in fewer)
    passing = run("check", *trials).filter(pl.col("status") == "pass", pl.col("stud_spacing_mm") <= 600)
    assert passing["studs"].min() == sized["studs"]


@pytest.mark.filterwarnings("ignore")
def test_results_fed_back_check_the_same_and_do_not_depend_on_the_other_members():
    beams = [
        beam("A", Q=16.0),
        beam("Bare", Q=16.0, composite="no"),
        beam("C", span=12.0, deflection_limit=400, **ACROSS),
    ]
    sized = run("size", *beams)
    again = steelsieve.check(*tables(*beams), sized)
    same = ["section", "utilisation", "status", "check", "studs", "precamber_mm"]
    assert again.select(same).equals(sized.select(same))
    assert run("size", beams[2], beams[0], threads=1).select(same).equals(sized[[2, 0]].select(same))
    assert sized["studs"].is_null().to_list() == [False, True, False]
    assert sized["mass_kg"][0] < sized["mass_kg"][1]
    lighter = steelsieve.size(*tables(*beams), sized.with_columns(studs=pl.lit(1)))
    assert lighter.select(same).equals(sized.select(same))


def test_a_group_shares_a_section_but_not_its_studs():
    sized = run("size", beam("A", Q=25.0, group="g"), beam("B", Q=2.0, group="g"))
    assert sized["section"].n_unique() == 1 and sized["studs"][0] > sized["studs"][1]


@pytest.mark.filterwarnings("ignore")
def test_the_pieces_of_an_export_s_girder_are_one_beam(tmp_path):
    book = girder(backwards=("G2",), w=20.0).write(tmp_path / "girder.xlsx")
    stages = COMBINATIONS.select("combination", "limit_state", ULS=pl.Series([1.4, 0.4, 0.3, 0.9, 0.5, 0.4]))
    cells = {**SLAB, "sway": "none", "deflection_limit": 300}
    pieces = steelsieve.size(book, stages, set=cells)
    whole = one(
        "size",
        beam(G=20.0, Q=0.0, deflection_limit=300),
        combinations=stages.rename({"ULS": "G"}),
        ignore_case=["Q"],
    )
    assert pieces["section"].to_list() == [whole["section"]] * 3
    assert pieces["studs"].to_list() == [whole["studs"]] * 3
    with pytest.raises(InputError, match="pieces differ in props"):
        steelsieve.size(book, stages, pl.DataFrame({"member": "G1", "props": 2}), set=cells)
    for name in ("deflection_limit", "min_frequency_hz"):
        with pytest.raises(InputError, match=f"pieces differ in {name}"):
            steelsieve.size(book, stages, pl.DataFrame({"member": "G1", name: 50}), set=cells)
    studs = pl.DataFrame({"member": ["G1", "G2", "G3"], "studs": [None, *pieces["studs"][1:]]})
    again = steelsieve.check(book, stages, pieces.select("member", "section"), studs, set=cells)
    assert again["status"].to_list() == ["pass"] * 3


@pytest.mark.filterwarnings("ignore")
def test_optimise_does_not_rule_out_a_section_that_needs_its_slab(tmp_path):
    for name, table in zip("abc", tables(beam(Q=16.0)), strict=True):
        table.write_csv(tmp_path / f"{name}.csv")
    section = 'shape = "welded-i"\ngrade = "300"\nd_mm = [400, 700]\nb_mm = 180\ntf_mm = 10\ntw_mm = 6'
    problem = tmp_path / "problem.toml"
    problem.write_text(f'version = 1\n[loads]\nfiles = ["a.csv", "b.csv", "c.csv"]\n[section]\n{section}\n')
    # M* is 269 kN·m, and the shallower has φ fy S = 0.9 × 310 × 918.6e3 = 256.
    assert steelsieve.optimise(problem).select("d_mm", "status").row(0) == (400, "pass")
