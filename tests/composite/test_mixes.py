"""The beam of test_beams, with bearings, heavy construction loads, fire and fatigue."""

import polars as pl
import pytest
from composite.floors import COMBINATIONS, beam, checked_together, numbered, one, ratios, run, tables
from composite.test_beams import M_ULTIMATE, PHI_MS, PHI_VV, UB, approx
from composite.test_frequency_and_columns import bare
from explain.sheets import checked

import steelsieve
from steelsieve.report.sheet import calculation_sheet
from steelsieve.tables import InputError

PHI_RBY = 0.9 * 1.25 * (50 + 2.5 * 10.9) * 7.6 * 320 / 1000  # kN, on 50 mm at a flush end


@pytest.mark.parametrize("props", [0, 2])
def test_bearing_takes_the_final_reaction(props):
    found = ratios(beam(**UB, bearing_mm=50, props=props))
    assert found["bearing yield"] == approx((1.2 * 8 + 1.5 * 10) * 4 / PHI_RBY)
    assert "composite sagging moment" in found


def test_bearing_can_govern_or_be_stiffened():
    short = {"span": 3.0, "Q": 90.0, "bearing_mm": 50, **UB}  # 216.9 kN, against 211.4 in yield
    flats = {"bearing_stiffener_width_mm": 80, "bearing_stiffener_thickness_mm": 5}  # 15 ts / √1 is 75
    plain, stiffened, too_wide, slab_needed = checked_together(
        [
            beam(**short),
            beam(**short, bearing_stiffeners="supports"),
            beam(**short, bearing_stiffeners="supports", **flats, props=2),
            beam(**UB, Q=22.0, bearing_mm=200),  # 341 kN·m, which the bare steel fails
        ]
    )
    assert (plain["status"], plain["clause"][:4], plain["case"]) == ("fail", "5.13", "ULS")
    assert plain["utilisation"] >= 216.9 / PHI_RBY - 1e-3
    assert stiffened["status"] == "pass" and "must be a pair of" in stiffened["notes"]
    assert (too_wide["status"], too_wide["check"]) == ("fail", "stiffener outstand")
    assert slab_needed["status"] == "pass"


def test_size_takes_the_lightest_section_that_bears():
    cells = {"span": 3.0, "Q": 90.0, "candidates": "UB PFC"}
    beams = [beam("Free", **cells), beam("Seated", **cells, bearing_mm=50)]
    free, seated = run("size", *beams).rows(named=True)
    assert seated["mass_kg"] > free["mass_kg"] and seated["status"] == "pass"
    screened = run("screen", beams[1]).filter(pl.col("section").str.contains("UB"))
    first = screened["status"].to_list().index("pass")
    assert screened["section"][first] == seated["section"] and "bearing" in screened["check"][first - 1]


def _while_pouring(each, **columns):
    added = each[1].filter(case="G").with_columns(case=pl.lit("C"), **columns)
    return each[0], pl.concat([each[1], added], how="diagonal_relaxed")


def test_props_do_not_hide_the_construction_stage():
    def times(factor):
        return {"mx_knm": pl.col("mx_knm") * factor, "vy_kn": pl.col("vy_kn") * factor}

    pouring = COMBINATIONS.with_columns(C=(pl.col("limit_state") == "construction").cast(float))
    propped, stubby = beam(**UB, props=2), beam(**UB, props=2, span=2.0)
    found = checked_together(
        [
            _while_pouring(propped, compression_kn=pl.lit(95.0)),  # 5% of φNs is 90.6
            _while_pouring(propped, compression_kn=pl.lit(85.0)),
            _while_pouring(propped, my_knm="mx_knm"),
            _while_pouring(propped, **times(-1.3)),  # against 1.2 of the wet load
            _while_pouring(propped, **times(-1.1)),
            _while_pouring(stubby, **times(70)),
        ],
        combinations=pouring,
    )
    statuses = ["not_covered", "pass", "not_covered", "not_covered", "pass", "fail"]
    assert [row["status"] for row in found] == statuses
    assert found[-1]["utilisation"] == approx(71.2 * 8 / PHI_VV)


@pytest.mark.parametrize("state", ["uls", "construction", "vibration"])
def test_a_limit_state_without_the_wet_load_is_refused(state):
    dry = COMBINATIONS.with_columns(
        G=pl.when(limit_state=state).then(0.0).otherwise("G"),
        Q=pl.when(limit_state=state).then(1.5).otherwise("Q"),
    )
    with pytest.raises(InputError, match=f"No `{state}` combination holds all of the wet load"):
        run("size", beam(), combinations=dry)


def test_what_is_left_out_is_said():
    slip = pl.DataFrame([("Slip", "uls", 0.0, 1.5)], COMBINATIONS.columns, orient="row")
    cases = {
        "the wet load is not in Slip": beam(),
        "found afresh": beam(precamber_mm=30),
        "ribs are not used": beam(rib_height_mm=60),
        "`slab_overhang_mm` is not used": beam(slab_overhang_mm=200),
        "`added_deflection_limit` is not checked": beam(composite="no", added_deflection_limit=500),
    }
    found = run("size", *numbered(cases.values()), combinations=pl.concat([COMBINATIONS, slip]))
    assert [note for note, notes in zip(cases, found["notes"], strict=True) if note not in notes] == []


def test_yes_does_not_say_which_kind_of_beam():
    with pytest.raises(InputError, match="interior"):
        one("size", beam(composite="yes"))


def test_weight_on_the_minor_axis_has_no_frequency():
    def loaded(**columns):
        row, forces = bare(G=1.0, Q=0.5)
        return row, forces.with_columns(**columns)

    found = checked_together(
        [
            loaded(my_knm="mx_knm", vx_kn="vy_kn", mx_knm=0.0, vy_kn=0.0),
            *(loaded(my_knm=pl.col("mx_knm") * k, vx_kn=pl.col("vy_kn") * k) for k in (0.06, 0.04)),
            loaded(my_knm=pl.col("x_m"), vx_kn=1.0),  # from the frame, and not from load on the span
            loaded(mx_knm=0.0, vy_kn=0.0, tension_kn=10.0),
        ]
    )
    assert [row["status"] for row in found] == ["not_covered"] * 2 + ["pass"] * 3
    assert "no frequency is screened" in found[-1]["notes"]


def test_the_frequency_screen_keeps_the_notes_on_the_web_true():
    crushed = {"span": 3.0, "Q": 90.0, "bearing_mm": 50, "G": 16.0}
    stiffened, slow, quick = checked_together(
        [
            bare(min_frequency_hz=5, stiffener_spacing_mm=500),
            bare(**crushed, min_frequency_hz=25),  # it has 21.4 Hz
            bare(**crushed, min_frequency_hz=20),
        ]
    )
    assert stiffened["check"] == "frequency screen" and "too far apart" not in stiffened["notes"]
    assert ["only bearing fails" in row["notes"] for row in (slow, quick)] == [False, True]


@pytest.mark.filterwarnings("ignore")
def test_fire_and_fatigue_are_those_of_the_bare_steel():
    more = [("Fire", "fire", 1.0, 0.4), ("Rest", "fatigue", 1.0, 0.0), ("Run", "fatigue", 1.0, 0.5)]
    combinations = pl.concat([COMBINATIONS, pl.DataFrame(more, COMBINATIONS.columns, orient="row")])
    cells = {**UB, "fire_rating_min": 10, "fatigue_cycles": 2e6, "detail_category": 80, "fatigue_phi": 0.7}
    beams = [beam(**cells), beam(**UB, fire_rating_min=10), beam(**cells, composite="no")]
    given = tables(*numbered(beams), combinations=combinations)
    found = steelsieve.check(*given)
    assert found["status"].to_list() == ["not_covered", "pass", "pass"]
    assert "not in the studs" in found["notes"][0]
    assert found["stress_range_mpa"][0] == approx(5 * 8000**2 / 8 / 932.9e3)
    assert found["fire_load_ratio"].to_list() == pytest.approx([12 * 8**2 / 8 / (PHI_MS / 0.9)] * 3, abs=2e-4)
    assert found["utilisation"][1] == approx(M_ULTIMATE / PHI_MS)  # not the fire or fatigue load's
    titles = {part.title for part in calculation_sheet(checked(given)[0], 0).parts}
    assert {"Fire", "Fatigue", "Composite strength under ULS"} <= titles
    sized, same = steelsieve.size(*given), ["section", "utilisation", "status", "studs", "precamber_mm"]
    assert steelsieve.check(*given, sized).select(same).equals(sized.select(same))
