"""Members in fatigue, through the public functions. Forces are chosen to give round stresses."""

import polars as pl
import pytest
from explain.provision_sheets import assert_sheets_agree
from loads.support import CATALOGUE, beam, check, faults, only, quietly, size, table, udl
from pytest import approx

from steelsieve.checks.fatigue.screening import assess
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.loads import example_files
from steelsieve.loads.options import LoadOptions

COMBINATIONS = table("combination,limit_state,G,Q / strength,uls,0.01,0.01 / off,fatigue,1, / on,fatigue,1,1")
EXAMPLE = example_files.paths(next(each for each in example_files.EXAMPLES if "fatigue_" in each.files[0]))
USUAL = {"leb_m": 0, "detail_category": 90, "fatigue_cycles": 2e6, "fatigue_phi": 1}
F3, F5 = 90 * 0.4 ** (1 / 3), 90 * 0.4 ** (1 / 3) * 0.05**0.2


def section(name="310UB40.4"):
    return CATALOGUE.frame.row(CATALOGUE.named(name), named=True)


def member(**cells):
    return beam(**{name: value for name, value in (USUAL | cells).items() if value is not None})


def bent(stress, steady=10.0, name="310UB40.4"):
    w = section(name)["Zx"] / 1e6 * 8 / 36
    return pl.concat([udl(steady * w, case="G"), udl(stress * w, case="Q")])


def even(**actions):
    rows = {"member": "B1", "case": ["G", "G", "Q", "Q"], "x_m": [0.0, 6.0] * 2}
    return pl.DataFrame(rows | {name: [0.0, 0.0, value, value] for name, value in actions.items()})


def assessed(stress, *more, steady=10.0, **cells):
    forces = bent(stress, steady, cells.get("section", "310UB40.4"))
    return only(check(member(**cells), forces, COMBINATIONS, *more))


def ratios(forces, *more, **cells):
    return dict(
        check(member(**cells), forces, COMBINATIONS, *more, detail=True)["check", "utilisation"].rows()
    )


def test_a_constant_range_passes_up_to_its_strength():
    under, over = assessed(89.9), assessed(90.1)
    assert (under["status"], over["status"], over["clause"], over["case"]) == ("pass", "fail", "10.8.1", "on")
    assert (over["stress_range_mpa"], over["utilisation"], over["x_m"]) == approx((90.1, 90.1 / 90, 3))
    assert assessed(-90.1)["status"] == "fail"
    assert assessed(90, fatigue_cycles=2.5e5)["utilisation"] == approx(0.5)


def test_below_the_constant_range_limit_any_number_of_cycles_passes():
    under, over = (assessed(F3 * share, fatigue_cycles=1e9) for share in (0.999, 1.001))
    assert (under["clause"], under["utilisation"]) == ("10.7", approx(0.999))
    assert (over["clause"], over["utilisation"]) == ("10.8.1", approx(1.001 * F3 / F5))


def test_the_exemptions_of_10_4():
    assert assessed(26.9, detail_category=36, fatigue_cycles=1e9)["clause"] == "10.4"
    assert assessed(27.1, detail_category=36, fatigue_cycles=1e9)["status"] == "fail"
    # With no detail, a member passes only if it is exempt. At 250,000 cycles that is under 72 MPa.
    found = [assessed(f, detail_category=None, fatigue_cycles=2.5e5)["status"] for f in (71.9, 72.1)]
    assert found == ["pass", "not_covered"]
    assert assessed(200, fatigue_detail="none")["status"] == "pass"


def test_a_spectrum_sums_damage_on_both_slopes_down_to_the_cut_off():
    spectrum = table("range_factor,cycles / 1,1e6 / 0.5,4e6 / 0.36,1e9")
    row = assessed(100, spectrum, fatigue_cycles=None)
    assert row["clause"] == "10.8.2"
    assert row["fatigue_utilisation"] == approx(1e6 / 5e6 * (100 / F3) ** 3 + 4e6 / 5e6 * (50 / F3) ** 5)


def test_one_range_over_the_limit_brings_in_those_below_it():
    spectrum = table("range_factor,cycles / 1,1 / 0.9,1e8")
    found = [assessed(F3 * share, spectrum, fatigue_cycles=None)["status"] for share in (0.999, 1.001)]
    assert found == ["pass", "fail"]


def test_shear_has_its_own_curve_and_no_constant_range_limit():
    ub = section()
    stress = 100e3 * ub["Sx"] / 2 / (ub["Ix"] * 6.1)
    forces = even(vy_kn=100.0).with_columns(
        mx_knm=pl.col("vy_kn") * pl.col("x_m") / 1000, x_m=pl.col("x_m") / 1000
    )
    cells = {"length_m": 0.006, "fatigue_cycles": 64e6}
    assert ratios(forces, **cells)["fatigue in shear, constant range"] == approx(stress / 40)
    found = ratios(forces, **cells, shear_category=100, weld_throat_mm=3.05)
    assert found["fatigue in shear, constant range"] == approx(2 * stress / 50)
    found = ratios(forces, table("cycles / 1e6"), **cells)
    assert found["fatigue in shear, damage"] == approx(65e6 / 2e6 * (stress / 80) ** 5)
    stiffened = only(check(member(**cells, fatigue_detail=36, detail_category=80), forces, COMBINATIONS))
    assert stiffened["stress_range_mpa"] == approx(stress, abs=0.6)


def test_actions_add_and_a_tube_takes_their_resultant():
    forces = even(tension_kn=50.0, mx_knm=3.0, my_knm=4.0)
    for name, moments in (("310UB40.4", None), ("168.3x7.1CHS", 5e6)):
        own = section(name)
        bending = moments / own["Zx"] if moments else 3e6 / own["Zx"] + 4e6 / own["Zy"]
        found = only(check(member(section=name), forces, COMBINATIONS))["stress_range_mpa"]
        assert found == approx(50e3 / own["Ag"] + bending, abs=0.01)


def test_a_range_is_found_place_by_place():
    """Equal peaks at opposite ends differ by the whole of each."""
    forces = table("member,case,x_m,mx_knm / B1,A,0,40 / B1,A,6,0 / B1,B,0,0 / B1,B,6,40")
    combinations = table("combination,limit_state,A,B / u,uls,1, / a,fatigue,1, / b,fatigue,,1")
    assert only(check(member(), forces, combinations))["stress_range_mpa"] == approx(
        40e6 / section()["Zx"], abs=0.01
    )


def test_max_and_min_rows_are_a_range_and_one_state_is_taken_from_no_load():
    forces = table("member,case,step,mx_knm / B1,A,Max,40 / B1,A,Min,-10")
    combinations = table("combination,limit_state,A / u,uls,1 / a,fatigue,1")
    assert only(check(member(), forces, combinations))["stress_range_mpa"] == approx(
        50e6 / section()["Zx"], abs=0.01
    )
    assert assessed(50, table("combinations,cycles / on,2e6"), fatigue_cycles=None)["stress_range_mpa"] == 60


def test_the_limits_on_stress():
    assert ratios(bent(20, 310), fatigue_cycles=10)["fatigue, greatest stress"] == approx(330 / 320)
    assert ratios(bent(-500, 250), fatigue_cycles=10)["fatigue, greatest range"] == approx(500 / 480)


STRENGTHS = [
    ({"fatigue_phi": None, "redundant": "yes", "fatigue_conditions": 2}, 90),
    ({"fatigue_phi": None, "redundant": "yes", "fatigue_conditions": 1}, 0.85 * 90),
    ({"fatigue_phi": None, "redundant": "no", "fatigue_conditions": 3}, 90),
    ({"redundant": "no", "fatigue_conditions": 2}, 0.8 * 90),
    ({"fatigue_phi": 0.6, "redundant": "no", "fatigue_conditions": 0}, 0.6 * 90),
    ({"fatigue_conditions": 0}, 0.85 * 90),  # whether or not it is redundant
    ({"fatigue_conditions": 1}, 0.85 * 90),
    ({"fatigue_conditions": 2}, 90),
    ({"fatigue_detail": 35, "detail_category": 80, "attached_plate_mm": 12}, 80),
    ({"fatigue_detail": 35, "detail_category": 80, "attached_plate_mm": 13}, 71),
    ({"section": "310UC158"}, 90),  # its flange is 25 mm
    ({"section": "400WC361"}, 90 * (25 / 40) ** 0.25),
    ({"section": "400WC361", "fatigue_detail": 13}, 90),
    ({"section": "400WC361", "fatigue_detail": 2, "detail_category": None}, 125),
    ({"fatigue_detail": 32, "detail_category": None}, 50),
    ({"fatigue_detail": 32, "detail_category": 80}, 80),
    ({"fatigue_detail": 38, "detail_category": 50, "attached_plate_mm": 25}, 50),
    ({"fatigue_detail": 38, "detail_category": 50, "attached_plate_mm": 32}, 36 * (25 / 32) ** 0.25),
    ({"section": "168.3x7.1CHS", "fatigue_detail": 44}, 71),
    ({"section": "219.1x8.2CHS", "fatigue_detail": 44}, 90),
    ({"section": "168.3x7.1CHS", "truss_joint": "gap N vertical"}, 90 / 1.8),
    ({"section": "200x100x9RHS", "truss_joint": "gap N vertical"}, 90 / 2.2),
    ({"stress_factor": 1.25}, 72),
    ({"section": "C20015", "detail_category": None, "fatigue_detail": "iii"}, (10**12.0197 / 2e6) ** (1 / 3)),
    ({"section": "C20015", "detail_category": 55, "redundant": "no"}, 0.7 * (10**11.5146 / 2e6) ** (1 / 3)),
]


def together(pairs, combinations):
    """Checks many pairs of a member and its forces in one run."""
    named = [[each.with_columns(member=pl.lit(f"B{n}")) for each in pair] for n, pair in enumerate(pairs)]
    return check(
        *(pl.concat(some, how="diagonal_relaxed") for some in zip(*named, strict=True)), combinations
    )


def test_the_design_strength():
    pairs = [(member(**cells), bent(f, name=cells.get("section", "310UB40.4"))) for cells, f in STRENGTHS]
    assert together(pairs, COMBINATIONS)["fatigue_utilisation"].to_list() == approx([1] * len(pairs))


PLAIN = {"fatigue_detail": 2, "detail_category": None}
SHEET = {"fatigue_detail": "I", "detail_category": None}
II, III = ((10**log_a / 2e6) ** (1 / 3) for log_a in (12.5146, 12.0197))
ALLOWED = [
    (PLAIN, 160),
    (PLAIN | {"bearing_stiffeners": "none"}, 160),
    (PLAIN | {"stiffener_spacing_mm": 600}, 71),
    (PLAIN | {"stiffener_spacing_mm": 600, "stiffener_width_mm": 70, "stiffener_thickness_mm": 12}, 80),
    (PLAIN | {"stiffener_spacing_mm": 600, "stiffener_width_mm": 70, "stiffener_thickness_mm": 16}, 71),
    (
        PLAIN | {"section": "400WC361", "bearing_stiffeners": "supports", "bearing_mm": 100},
        71 * (25 / 40) ** 0.25,
    ),
    (PLAIN | {"stiffener_spacing_mm": 600, "longitudinal_stiffeners": 1}, 50),
    (PLAIN | {"section": "2x200PFC"}, 140),
    (SHEET | {"section": "C20015", "bridging": 1}, III),
    (SHEET | {"section": "Z20015", "end_lap_mm": 900}, III),
    (SHEET | {"section": "C20015", "screw_offset": 0.5}, III),
    (SHEET | {"section": "2C20015"}, II),
    (SHEET | {"section": "2C20015", "connector_spacing_mm": 300}, III),
]


def test_a_member_takes_no_better_category_than_its_attachments_allow():
    """Read from the fatigue checks alone, so that no web checks are compiled."""
    members = pl.concat(
        (member(**cells).with_columns(member=pl.lit(f"B{n}")) for n, (cells, _) in enumerate(ALLOWED)),
        how="diagonal_relaxed",
    )
    forces = pl.concat(even(mx_knm=1.0).with_columns(member=pl.lit(name)) for name in members["member"])
    job = prepare([members, forces, COMBINATIONS], LoadOptions(), RunOptions(), given_sections=True)
    assert assess(job).details["design"][:, 0].tolist() == approx([strength for _, strength in ALLOWED])


def test_faults_in_cases_that_only_fatigue_uses_are_reported():
    combinations = table("combination,limit_state,G,Q / strength,uls,1, / off,fatigue,1, / on,fatigue,1,1")
    no_moments = udl(1.0, case="Q").with_columns(mx_knm=0.0, vy_kn=30.0)
    row = only(check(member(), pl.concat([udl(0.1, case="G"), no_moments]), combinations))
    assert row["status"] == "not_covered"
    assert "shears in fatigue" in row["notes"]
    forces = pl.concat([bent(50), udl(case="G", name="B2")])
    members = pl.concat([member(), member().with_columns(member=pl.lit("B2"))])
    notes = check(members, forces, combinations)["notes"]
    assert notes.str.contains("some cases of a fatigue combination").to_list() == [False, True]


def test_cold_formed_limits():
    cee = {"section": "C20015", "detail_category": 55}
    assert [assessed(260, fatigue_cycles=n, **cee)["status"] for n in (19_999, 20_000)] == ["pass", "fail"]
    assert assessed(40, fatigue_cycles=1e8, **cee)["status"] == "fail"  # it has no clause like 10.7
    row = assessed(5, steady=275, **cee)
    assert (row["clause"], row["utilisation"]) == ("AS/NZS 4600 6.1.1", approx(280 / 270))


def test_holes_raise_the_stress():
    cells = {"section": "C20015", "detail_category": 81, "bolt_hole_count": 2, "bolt_hole_diameter_mm": 14}
    found = only(check(member(**cells), even(tension_kn=20.0), COMBINATIONS))["stress_range_mpa"]
    assert found == approx(20e3 / (section("C20015")["Ag"] - 2 * 14 * 1.5), abs=0.01)


UNCOVERED = [
    ({"detail_category": 81}, {}, "other standard"),
    ({"section": "C20015"}, {}, "other standard"),
    ({"fatigue_detail": 44}, {}, "this shape"),
    ({"section": "168.3x7.1CHS", "fatigue_detail": 19}, {}, "this shape"),
    ({"section": "C20015", "detail_category": 81, "web_hole_depth_mm": 30}, {}, "openings"),
    (
        {
            "section": "C20015",
            "detail_category": 81,
            "fatigue_phi": None,
            "redundant": "yes",
            "fatigue_conditions": 2,
        },
        {},
        "6.1.4",
    ),
    ({"section": "C20015", "detail_category": 81, "fatigue_conditions": 2}, {}, "fatigue_phi under 1"),
    ({}, {"torsion_knm": 0.5}, "warping"),
    ({"section": "200PFC"}, {"tension_kn": 9.0}, "eccentric ends"),
    ({"section": "C20015", "detail_category": 81}, {"tension_kn": 9.0}, "eccentric ends"),
]
CENTRED = [{"kt": 1.0}, {"end_connection": "concentric"}, {"stress_factor": 2.0}, {"section": "2C20015"}]


def test_what_cannot_be_assessed_is_not_covered():
    # The ultimate combination has none of the cycling case, which keeps the members in the plain checks.
    combinations = table("combination,limit_state,G,Q / strength,uls,1, / on,fatigue,1,1")
    pairs = [(member(**cells), even(mx_knm=1.0, **actions)) for cells, actions, _ in UNCOVERED]
    cee = {"section": "C20015", "detail_category": 81}
    found = together(pairs + [(member(**cee | each), even(tension_kn=9.0)) for each in CENTRED], combinations)
    for row, (*_, words) in zip(found.rows(named=True), UNCOVERED, strict=False):
        assert row["status"] == "not_covered", words
        assert words in row["notes"]
    assert found["status"][len(UNCOVERED) :].to_list() == ["pass"] * len(CENTRED)


def test_size_finds_the_lightest_section_that_lasts():
    tables = member(candidates="UB"), bent(150), COMBINATIONS
    every = quietly("screen", *tables)
    needed = 150 / 90 * section()["Zx"]
    lightest = next(name for name in every["section"] if section(name)["Zx"] >= needed)
    assert only(size(*tables))["section"] == every.filter(status="pass")["section"][0] == lightest


@pytest.mark.parametrize(
    ("cells", "spectrum", "column", "words"),
    [
        ({"detail_category": 95}, None, "detail_category", "not a detail category"),
        ({"fatigue_detail": 39}, None, "fatigue_detail", "shear_category 80"),
        ({"fatigue_detail": 14}, None, "detail_category", "its detail"),
        ({"fatigue_detail": 28, "detail_category": None}, None, "fatigue_detail", "stress_factor"),
        ({"fatigue_cycles": None}, None, "fatigue_cycles", "no cycles"),
        ({"fatigue_phi": None, "redundant": "no", "fatigue_conditions": 1}, None, "fatigue_phi", "10.1.6"),
        ({}, "combinations,cycles / on; strength,9", "combinations", "fatigue combinations"),
        ({}, "member,cycles / B9,9", "member", "no member"),
        ({}, "range_factor,cycles / 2,9", "range_factor", "to 1"),
        ({}, "stress_mpa,cycles / 50,9", "stress_mpa", "not a column"),
    ],
)
def test_bad_input(cells, spectrum, column, words):
    (fault,) = faults(member(**cells), bent(50), COMBINATIONS, *[table(spectrum)] if spectrum else [])
    assert fault.column == column
    assert words in str(fault)


def test_a_detail_needs_a_fatigue_combination_and_cycles_are_never_assumed():
    assert "no fatigue combination" in str(faults(member(), udl())[0])
    assert "no cycles" in only(check(beam(leb_m=0), bent(50), COMBINATIONS))["notes"]
    assert only(check(beam(leb_m=0, redundant="no"), udl()))["status"] == "pass"


def test_the_example_sizes_and_its_results_check_alike(tmp_path):
    sizes = size(*EXAMPLE, report=tmp_path / "report.html")
    assert sizes["status"].unique().to_list() == ["pass"]
    shared = ["section", "utilisation", "stress_range_mpa", "fatigue_utilisation"]
    assert check(*EXAMPLE, sizes).select(shared).equals(sizes.select(shared))
    assessed_only = (pl.read_csv(path).filter(pl.col("member") != "Walkway beam") for path in EXAMPLE[:2])
    assert_sheets_agree([*assessed_only, *EXAMPLE[2:], sizes.head(4)])


def test_fire_and_fatigue_together():
    combinations = pl.concat([COMBINATIONS, table("combination,limit_state,G,Q / hot,fire,1,0.4")])
    tables = member(fire_rating_min=15), bent(45), combinations
    found = dict(check(*tables, detail=True)["check", "case"].rows())
    assert (found["fire period, bare"], found["fatigue, constant range"]) == ("hot", "on")
    for case in ("hot", "on", "strength"):
        assert quietly("explain", *tables, member="B1", load_case=case).height


def test_plastic_analysis_is_not_covered():
    plastic, elastic = (assessed(60.0, plastic=kind, lambda_c=20) for kind in ("elastic", "no"))
    assert (plastic["status"], elastic["status"]) == ("not_covered", "pass")
    assert "(4.6.2)" in plastic["notes"]
