"""A study's points give what the plain commands give on forces worked out here."""

import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

import steelsieve
from steelsieve.loads import example_files

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
RESULTS = ["section", "utilisation", "status", "check"]
BRACED = "run = 'check';[inputs];section = '310UB40.4';leb_m = 0;"
T = np.linspace(0, 1, 9)


def own_weight(section):
    return steelsieve.sections(section)["mass_kg_m"][0] * 9.81e-3


def diagram(member, case, L, M, V, **others):
    return pl.DataFrame({"member": member, "case": case, "x_m": L * T, "mx_knm": M, "vy_kn": V, **others})


def simple(member, case, L, w):
    return diagram(member, case, L, w * L**2 * T * (1 - T) / 2, w * L * (0.5 - T))


def agree(found, expected, columns=RESULTS):
    assert_frame_equal(found.select(columns), expected.select(columns), rel_tol=1e-9)


def test_simple_beams_under_every_kind_of_load(run):
    found = run(
        "[inputs];span_m = [5, 9.5];spacing_m = 3;dead_kpa = [0.3, 4];dead_kn_m = 1;live_kpa = [0.25, 3];"
        "uplift_kpa = [0, 2.5];snow_kpa = 0.9;service_uplift_kpa = 1.5;self_weight = false;"
        "top_restraints_m = ['none', 'every 2'];deflection_limit = 300;family = 'UB'"
    )
    assert found["point"].to_list() == list(range(32)) and found["case"].n_unique() >= 3
    members = found.select(
        "candidates", "top_restraints_m", "deflection_limit", member="point", length_m="span_m"
    )
    forces = pl.concat(
        simple(row["point"], case, row["span_m"], w)
        for row in found.iter_rows(named=True)
        for case, w in {
            "G": 3 * row["dead_kpa"] + 1,
            "Q": 3 * row["live_kpa"],
            "Wup": -3 * row["uplift_kpa"],
            "S": 2.7,
            "Wsup": -4.5,
        }.items()
    )
    expected = steelsieve.size(members, forces, case={"G": "G", "Q": "Q", "Wup": "W", "S": "S", "Wsup": "Ws"})
    agree(found, expected, [*RESULTS, "next_lighter", "mass_kg"])


def test_the_size_is_the_lightest_that_carries_its_own_weight(run):
    inputs = "[inputs];span_m = [6, 10, 12];live_kn_m = [0.5, 3, 12];deflection_limit = 400;restraints = 2;"
    sized, every = run(inputs + "family = 'UB'"), run("run = 'check';" + inputs + "section = 'UB'")
    lightest = every.filter(status="pass").unique(["span_m", "live_kn_m"], keep="first", maintain_order=True)
    agree(sized, lightest)
    assert (sized["section"] != run(inputs + "family = 'UB';self_weight = false")["section"]).any()
    assert sized["self_weight_kn_m"].to_list() == pytest.approx(
        [own_weight(each) for each in sized["section"]]
    )


def test_a_braced_beam_by_arithmetic(run):
    """φMs of a 310UB40.4 is 182 kNm in the makers' tables."""
    found = run(BRACED + "span_m = 6;ultimate_kn_m = [20, -20];ultimate_kn = 0")
    down, up = (20 + 1.2 * 0.396) * 36 / 8, 20 * 36 / 8  # own weight is not set against uplift
    assert found["utilisation"].to_list() == pytest.approx([down / 182, up / 182], rel=4e-3)
    found = run(BRACED + "span_m = 6;live_kn = 40;dead_kn_m = 5")
    assert found["utilisation"][0] == pytest.approx((1.2 * 5.396 * 36 / 8 + 1.5 * 40 * 6 / 4) / 182, rel=4e-3)


def test_opposing_loads_are_checked_with_own_weight_and_without(run):
    """φMs is 182 kNm. The peak is at midspan, or within a few millimetres of it."""
    found = run(BRACED + "span_m = 6;ultimate_kn_m = [20, -20];ultimate_kn = [-0.1, 0.1]")
    M = [(20 + 1.2 * 0.396) * 4.5 - 0.15, (20 + 1.2 * 0.396) * 4.5 + 0.15, 90.15, 89.85]
    assert found["utilisation"].to_list() == pytest.approx([each / 182 for each in M], rel=4e-3)
    found = run(BRACED + "span_m = 6;spacing_m = 1;ultimate_kpa = 21;ultimate_kn_m = -1")
    assert found["utilisation"][0] == pytest.approx((20 + 1.2 * 0.396) * 4.5 / 182, rel=4e-3)


def test_a_column_bears_its_own_weight_whichever_way_the_wind_blows(run):
    column = "run = 'check';[inputs];structure = 'column';section = '200UC46.2';span_m = 6;"
    found = run(column + "dead_kn = 100;uplift_kn_m = 8")
    weight = 6 * own_weight("200UC46.2")
    bare = run(column + f"self_weight = false;ultimate_kn = {1.2 * (100 + weight)};ultimate_kn_m = 8")
    agree(found, bare)


def test_a_cantilever_and_a_column(run):
    found = run(
        "[inputs];structure = ['cantilever', 'column'];span_m = 3;ultimate_kn = 60;ultimate_kn_m = 8;"
        "eccentricity_mm = 200;minor_eccentricity_mm = 50;self_weight = false"
    )
    members = pl.DataFrame({"member": ["a", "b"], "length_m": 3, "ends": ["FU", None]})
    tip = 3 * (1 - T)
    forces = [
        diagram("a", "u", 3, -60 * tip - 4 * tip**2, 60 + 8 * tip, compression_kn=0.0, my_knm=0.0),
        diagram(
            "b", "u", 3, 12 * T + 36 * T * (1 - T), 4 + 24 * (0.5 - T), compression_kn=60.0, my_knm=3 * T
        ),
    ]
    agree(found, steelsieve.size(members, pl.concat(forces)))


def test_two_spans_with_live_load_on_each_or_both(run):
    found = run(
        "[inputs];structure = 'continuous';span_m = 7;dead_kn_m = 2;live_kn_m = 15;self_weight = false"
    )
    forces = []
    for name, w in {"both": (24.9, 24.9), "first": (24.9, 2.4), "second": (2.4, 24.9)}.items():
        support = -sum(w) * 49 / 16
        for span, share, slope in ((0, T, 1), (1, 1 - T, -1)):
            M, V = w[span] * 49 * T * (1 - T) / 2, w[span] * 7 * (0.5 - T)
            forces.append(diagram(str(span), name, 7, M + support * share, V + support * slope / 7))
    members = pl.DataFrame({"member": ["0", "1"], "length_m": 7, "group": "g"})
    expected = steelsieve.size(members, pl.concat(forces))
    agree(found, expected.head(1))
    assert found["mass_kg"][0] == pytest.approx(expected["mass_kg"].sum())


def test_the_greatest_load_and_span(run):
    """8 φMs / L², with φMs = 182 kNm."""
    beam = BRACED + "self_weight = false;"
    loads = run(beam + "span_m = [4, 6, 9, 80];[solve];greatest = 'ultimate_kn_m';min = 1;max = 80")
    assert loads["ultimate_kn_m"][:3].to_list() == pytest.approx([80, 8 * 182 / 36, 8 * 182 / 81], rel=4e-3)
    assert loads["ultimate_kn_m"][3] is None
    assert loads["status"].to_list() == ["pass", "pass", "pass", "fail"]
    assert "top of the range" in loads["notes"][0] and "bottom of the range" in loads["notes"][3]
    greatest = loads["ultimate_kn_m"][1]
    assert run(beam + f"span_m = 6;ultimate_kn_m = [{greatest}, {greatest + 0.01}]")["status"].to_list() == [
        "pass",
        "fail",
    ]
    spans = run(beam + "ultimate_kn_m = 20;[solve];greatest = 'span_m';min = 1;max = 20;step = 0.05")
    assert spans["span_m"].to_list() == [8.5]  # √(8 × 182 / 20) = 8.53


def test_the_greatest_whole_number(run):
    """Of equal spans, two have the greatest moment: wL² / 8 = 189 kNm, over φMs = 182 kNm."""
    beam = BRACED + "structure = 'continuous';self_weight = false;span_m = 6;ultimate_kn_m = 42;"
    assert run(beam + "[solve];greatest = 'spans';min = 3;max = 4;step = 1")["spans"].to_list() == [4]
    assert run(beam + "[solve];greatest = 'spans';min = 2;max = 4;step = 1")["spans"].to_list() == [None]


def test_chunks_and_threads_change_nothing(run):
    text = (
        "samples = 16;seed = 3;[inputs];"
        "structure = ['simple', 'continuous'];spans = [2, 3];grade = [300, 400];"
        "span_m = { min = 4, max = 10 };live_kn_m = { min = 0, max = 8 };"
        "limit = [0.9, 1];candidates = 'WB'"
    )
    whole = run(text, threads=1)
    assert (
        whole.height == 256 and whole["span_m"].is_between(4, 10).all() and whole["span_m"].n_unique() == 16
    )
    assert (whole["utilisation"] <= whole["limit"]).all() and whole["chosen_grade"].n_unique() == 2
    assert_frame_equal(run(text, chunk_size=77), whole, check_exact=True)


def test_a_building_with_a_case_scaled_and_a_cell_changed(run, tmp_path):
    example_files.copy_to(tmp_path)
    members, forces, combinations = (
        pl.read_csv(path, infer_schema_length=None) for path in example_files.paths()
    )
    text = (
        "[loads];files = ['members.csv', 'forces.csv', 'combinations.csv'];"
        "[inputs];'scale.Q' = [1, 1.25];scale = 0.9;ley_m = 3"
    )
    factor = pl.when(pl.col("case") == "Q").then(1.25).otherwise(1.0) * 0.9
    scaled = forces.with_columns(pl.col("^.*_knm?$") * factor)
    expected = steelsieve.size(members.with_columns(ley_m=3), scaled, combinations)
    totals = run(text)
    assert totals["mass_kg"][0] < totals["mass_kg"][1] == pytest.approx(expected["mass_kg"].sum())
    assert totals["utilisation"][1] == pytest.approx(expected["utilisation"].max())
    agree(run("detail = true;" + text, report="study.html").filter(point=1), expected, ["member", *RESULTS])


def test_capacities_and_connections(run):
    found = run(
        "run = 'capacities';[inputs];section = 'UC';length_m = { min = 2, max = 6, step = 2 }",
        report="study.html",
    )
    assert found.height == 3 * steelsieve.sections("UC", grade=300).height
    agree(found, steelsieve.capacities(found.select("section", "length_m")), ["phi_ncy_kn", "phi_mbx_knm"])
    found = run(
        "run = 'connect';[inputs];type = 'bolt-group';shear_kn = [80, 300];eccentricity_mm = [0, 150]",
        report="study.html",
    )
    rows = found.select("type", "shear_kn", "eccentricity_mm", connection="point")
    agree(found, steelsieve.connect(rows), ["bolt", "rows", "columns", "mass_kg", "utilisation"])
    either = run("run = 'connect';[inputs];type = 'bolt-group';shear_kn = 80;bolt = ['', 'M24']")
    assert either["chosen_bolt"].to_list() == [found["bolt"][0], "M24"]


def test_a_point_is_explained(run, tmp_path):
    found = run("[inputs];structure = 'continuous';spans = 3;span_m = [5, 8];live_kn_m = 20;restraints = 1")
    steps = steelsieve.explain("sweep.toml", point=1, output="sheet.html")
    assert found["section"][1] in (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert np.isclose(steps["value"].cast(pl.Float64, strict=False).to_numpy(), found["utilisation"][1]).any()


def test_a_composite_beam_with_a_frequency_and_a_fire_rating(run):
    cells = {
        "composite": "interior", "deck": "solid", "slab_depth_mm": 150, "concrete_strength_mpa": 30,
        "candidates": "UB", "deflection_limit": 300, "min_frequency_hz": 4, "fire_rating_min": 10,
        "top_restraints_m": "every 2",
    }  # fmt: skip
    found = run(
        "[inputs];span_m = [7, 10];spacing_m = [2, 3];"
        "wet_kpa = 3.6;construction_kpa = 1;dead_kpa = 1;live_kpa = 3;"
        + ";".join(f"{name} = {value!r}" for name, value in cells.items())
    )
    members = found.select(*cells, member="point", length_m="span_m", beam_spacing_m="spacing_m")
    forces = pl.concat(
        simple(
            row["point"],
            case,
            row["span_m"],
            kpa * row["spacing_m"] + own_weight(row["section"]) * (case == "wet"),
        )
        for row in found.iter_rows(named=True)
        for case, kpa in {"wet": 3.6, "Qc": 1.0, "G": 1.0, "Q": 3.0}.items()
    )
    rows = [
        ("uls", 1.2, 0, 1.2, 1.5), ("construction", 1.2, 1.5, 0, 0), ("wet", 1, 0, 0, 0),
        ("sls", 1, 0, 1, 0.7), ("long-term", 1, 0, 1, 0.4),
        ("vibration", 1, 0, 1, 0.1), ("fire", 1, 0, 1, 0.4),
    ]  # fmt: skip
    schema = {"limit_state": str} | dict.fromkeys(("wet", "Qc", "G", "Q"), float)
    combinations = pl.DataFrame(rows, schema, orient="row").with_columns(combination="limit_state")
    expected = steelsieve.size(members, forces, combinations)
    assert (found["status"] == "pass").all()
    agree(
        found,
        expected,
        [*RESULTS, "studs", "precamber_mm", "screened_frequency_hz", "limiting_temperature_c"],
    )
