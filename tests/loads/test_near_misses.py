"""Inputs that are nearly ours, and would give a wrong pass if they were dropped or taken at face value."""

import polars as pl
import pytest

import steelsieve

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as zero")

BEAM = {"member": "B", "length_m": 4.0, "section": "310UB40.4", "mx_knm": 50.0}


def refusal(*tables, command=steelsieve.check, **options):
    with pytest.raises(steelsieve.InputError) as raised:
        command(*tables, **options)
    return str(raised.value)


def in_cases(*names):
    return pl.DataFrame([BEAM | {"case": name} for name in names])


@pytest.mark.parametrize("header", "Nc Nt* N*c Pu Vu Mux Mmajor Compr comp uplift load w_kpa w_kn/m".split())
def test_another_name_for_an_action_is_refused(header):
    assert "looks like an action" in refusal(pl.DataFrame([BEAM | {header: 5000}]))


@pytest.mark.parametrize(
    ("header", "meant"),
    [
        ("Le (m)", "ley_m"),
        ("ke", "lex_m"),
        ("αm", "alpha_m"),
        ("δs", "delta_s"),
        ("λc", "lambda_c"),
        ("seismic_category", "category"),
        ("defl_limit", "deflection_limit"),
        ("cantilever", "ends"),
    ],
)
def test_another_name_for_a_safety_input_is_refused(header, meant):
    assert meant in refusal(pl.DataFrame([BEAM | {header: 1}]))


@pytest.mark.parametrize("header", "level type mark comment company label load_path".split())
def test_an_innocent_column_is_only_remarked(header):
    with pytest.warns(UserWarning, match=f"not used: {header}"):
        assert steelsieve.check(pl.DataFrame([BEAM | {header: "x"}]))["status"][0] == "pass"


def test_a_channel_s_second_flange_width_is_refused():
    own = pl.DataFrame(
        [
            {
                "section": "X",
                "shape": "channel",
                "grade": "300",
                "d_mm": 400,
                "b_mm": 200,
                "b2_mm": 80,
                "tf_mm": 20,
                "tw_mm": 10,
            }
        ]
    )
    assert "column b2_mm" in refusal(command=steelsieve.sections, catalog=own)


def test_a_sway_factor_is_never_dropped():
    members = pl.DataFrame([BEAM | {"delta_s": 1.2}, BEAM | {"member": "braced"}])
    swaying, braced = steelsieve.check(members, set={"sway": "none"})["utilisation"]
    assert swaying == pytest.approx(1.2 * braced)
    assert "sway is none" in refusal(pl.DataFrame([BEAM | {"delta_s": 1.2, "sway": "none"}]))
    spared = steelsieve.check(pl.DataFrame([BEAM | {"sway": "none"}]), set={"delta_s": 1.2})
    assert spared["utilisation"][0] == pytest.approx(braced)


@pytest.mark.parametrize("names", [("Dead", "Live", "Wind ULS"), ("1.0G", "1.0Q"), ("G+0.7Q", "G+0.4Q")])
def test_unfactored_cases_in_disguise_are_refused(names):
    assert "only unfactored" in refusal(in_cases(*names))


def test_unfactored_cases_beside_a_combination_are_warned_of():
    with pytest.warns(UserWarning, match="Named like unfactored"):
        assert "not factored or combined: Dead" in steelsieve.check(in_cases("Dead", "ULS 1"))["notes"][0]


def test_a_gravity_case_left_out_of_strength_is_warned_of():
    table = pl.DataFrame(
        {"combination": ["u", "s"], "limit_state": ["uls", "sls"], "Dead": [1.35, 1], "Live": [0.0, 0.7]}
    )
    with pytest.warns(UserWarning, match="no ultimate combination: Live"):
        assert (
            "no ultimate combination: Live" in steelsieve.check(in_cases("Dead", "Live"), table)["notes"][0]
        )


@pytest.mark.parametrize(("kinds", "noted"), [({"X": "S"}, True), ({"X": "W", "Y": "Ws"}, False)])
def test_deflection_says_when_it_leaves_out_the_weather(kinds, noted):
    found = steelsieve.check(
        in_cases("Dead", *kinds), case={"Dead": "G"} | kinds, set={"deflection_limit": 300}
    )
    assert ("leaves out wind and snow" in found["notes"][0]) == noted


def test_a_possible_cantilever_is_a_warning():
    forces = pl.DataFrame([BEAM | {"x_m": x, "mx_knm": moment} for x, moment in ((0, -110.0), (4, 0.0))])
    with pytest.warns(UserWarning, match="could be a cantilever"):
        steelsieve.check(forces)


def test_a_grade_taken_from_the_group_is_not_called_the_lowest():
    members = pl.DataFrame([BEAM | {"group": "G", "grade": "350"}, BEAM | {"member": "C", "group": "G"}])
    sized = steelsieve.size(members)
    assert sized["grade"].to_list() == ["350", "350"]
    assert "lowest" not in sized["notes"][1]


def test_a_setting_does_not_drop_the_sway_that_a_buckling_factor_gives():
    members = pl.DataFrame([BEAM | {"lambda_c": 5.0}, BEAM | {"member": "braced"}])
    swaying, braced = steelsieve.check(members, set={"sway": "none"})["utilisation"]
    assert swaying == pytest.approx(0.95 / (1 - 1 / 5) * braced)
