import pytest
from loads.support import beam, cases, check, faults, load, only, table, udl


def built(kinds, state="uls", **options):
    combinations = load(beam(), cases(*kinds), case=kinds, **options).cases.combinations
    return sorted(
        " ".join(f"{factor:g}{case}" for case, factor in each.factors)
        for each in combinations
        if each.limit_state == state
    )


def test_the_strength_combinations_of_asnzs_1170():
    kinds = {"D1": "G", "D2": "G", "L": "Q", "W1": "W", "W2": "W", "X": "E", "Y": "S"}
    assert built(kinds) == sorted(
        [
            "1.35D1 1.35D2",
            "1.2D1 1.2D2 1.5L",
            "1.2D1 1.2D2 0.6L",
            "1.2D1 1.2D2 0.4L 1W1",
            "1.2D1 1.2D2 0.4L 1W2",
            "0.9D1 0.9D2 1W1",
            "0.9D1 0.9D2 1W2",
            "1D1 1D2 0.3L 1X",
            "1D1 1D2 0.3L -1X",
            "1.2D1 1.2D2 0.4L 1Y",
        ]
    )


@pytest.mark.parametrize(
    ("kind", "psi", "strength", "service"),
    [
        ("Q", {}, ["1.2D 0.4L 1W", "1.2D 0.6L", "1D 0.3L 1E"], ["1D", "1D 0.4L", "1D 0.7L"]),
        ("Q:storage", {}, ["1.2D 0.6L 1W", "1.2D 0.9L", "1D 0.6L 1E"], ["1D", "1D 0.6L", "1D 1L"]),
        ("q:ROOF", {}, ["1.2D 1W", "1.2D", "1D 1E"], ["1D", "1D 0.7L"]),
        ("Q", {"c": 0.6, "psi_s": "1", "E": 0}, ["1.2D 0.6L 1W", "1D 1E"], ["1D", "1D 0.4L", "1D 1L"]),
    ],
)
def test_psi_factors(kind, psi, strength, service):
    kinds = {"D": "G", "L": kind, "W": "W", "E": "E"}
    found = [sorted(each.split()) for each in built(kinds, psi=psi)]
    assert all(sorted(each.split()) in found for each in strength)
    assert built(kinds, "sls", psi=psi) == service


def test_serviceability_wind_and_earthquake():
    found = built({"D": "G", "L": "Q", "W": "Ws", "X": "Es"}, "sls")
    assert found == sorted(["1D", "1D 0.4L", "1D 0.7L", "1D 1W", "1D 0.4L 1W", "1D 0.3L 1X", "1D 0.3L -1X"])


@pytest.mark.parametrize(
    "names", [("Dead", "Live"), ("007", "7"), ("W(+x)", "W(-x)"), ("a b", "a_b"), ("g", "G"), ("^.*$", "é=1")]
)
def test_a_table_and_the_flag_factor_the_same_cases(names):
    forces = udl(5.0, case=names[0]).vstack(udl(4.0, case=names[1]))
    expected = only(check(beam(), udl(1.2 * 5 + 1.5 * 4)))["utilisation"]
    by_table = check(beam(), forces, table(f"combination,{names[0]},{names[1]},notes / c,1.2,1.5,text"))
    by_flag = check(beam(), forces, case=dict(zip(names, "GQ", strict=True)))
    assert [only(by_table)["utilisation"], only(by_flag)["utilisation"]] == pytest.approx([expected] * 2)


@pytest.mark.parametrize(
    "names",
    [
        ["G", "Q"],
        ["Dead"],
        ["DL", "LL", "Wind"],
        ["Dead", "Live", "Wind+X"],
        ["Dead", "Live 2.5kPa"],
        ["SDL 0.5kPa"],
        ["1 Dead", "2 Live"],
        ["G", "Q", "G+Q"],
        ["Dead", "SLS comb"],
        ["SLS1", "Service 2"],
    ],
)
def test_unfactored_cases_alone_are_refused(names):
    (fault,) = faults(beam(), cases(*names))
    assert "only unfactored" in fault.problem
    assert only(check(beam(), cases(*names), factored=True))["case"] in names


@pytest.mark.parametrize(
    "names", [["1", "2"], ["1.2G+1.5Q"], ["G", "1.35G"], ["Dead ULS"], ["ULS", "SLS"], ["gravity", "uplift"]]
)
def test_other_cases_are_design_actions(names):
    assert [each.name for each in load(beam(), cases(*names)).cases.combinations] == sorted(names)


@pytest.mark.parametrize(
    ("name", "earthquake"),
    [(name, True) for name in ("E", "EQx", "G+Eu+0.3Q", "Seismic 2", "EQXpos", "SpecY")]
    + [(name, False) for name in ("Erection", "Equipment", "envelope", "ULS1")],
)
def test_earthquake_is_guessed_from_the_name(name, earthquake):
    assert ("section 12" in only(check(beam(), udl(case=name)))["notes"]) == earthquake


def test_a_declared_kind_overrules_the_name():
    assert "section 12" in only(check(beam(), cases("X"), case={"X": "E"}))["notes"]
    assert "section 12" not in only(check(beam(), cases("E"), case={"E": "W"}))["notes"]


def test_an_ignored_case_is_not_checked():
    assert only(check(beam(), udl(1.0).vstack(udl(99.0, case="big")), ignore_case="big"))["case"] == "ULS"


def test_a_fire_combination_gives_a_limiting_temperature():
    combinations = table("combination,limit_state,ULS / a,uls,1 / b,fire,1")
    assert only(check(beam(), udl(1.0), combinations))["limiting_temperature_c"] > 215


def test_a_case_used_only_in_service_is_said():
    combinations = table("combination,limit_state,Dead,Live / a,uls,1.35, / b,sls,1,0.7")
    basis = load(beam(), cases("Dead", "Live"), combinations).cases.basis
    assert "in no ultimate combination, so not checked for strength: Live" in basis
