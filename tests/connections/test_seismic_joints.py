"""Connections to NZS 3404 12.9."""

import polars as pl
import pytest
from connections.support import M20, connect, job_of, ratios

from steelsieve.catalog import load_catalogue
from steelsieve.checks.connections.job import prepare_connections
from steelsieve.checks.job import RunOptions
from steelsieve.loads import example_files
from steelsieve.loads.options import LoadOptions

CATALOGUE = load_catalogue()
SIDE_PLATE = {
    "type": "web-side-plate",
    "beam": "410UB53.7",
    "shear_kn": 150,
    "rows": 4,
    "columns": 1,
    "plate_mm": 10,
}
SIDE_PLATE |= M20 | {"edge_mm": 45, "weld_mm": 8, "gap_mm": 20}
WELDED = {
    "type": "welded-moment",
    "beam": "410UB53.7",
    "support": "310UC158",
    "moment_knm": 100,
    "shear_kn": 50,
}
BRACE = {"type": "brace-gusset", "beam": "100x100x10EA", "tension_kn": 100}


def section(name):
    return CATALOGUE.frame.row(CATALOGUE.named(name, None), named=True)


def yielded(row):
    return job_of(row).cases.filter("yielded")


@pytest.mark.parametrize(
    ("category", "bolts", "factor"),
    [(1, "8.8/S", 0.6), (1, "8.8/TB", 0.8), (2, "8.8/S", 0.8), (3, "8.8/S", 1)],
)
def test_bearing_is_reduced(category, bolts, factor):
    plain, ductile = ratios(SIDE_PLATE, SIDE_PLATE | {"category": category, "bolt_category": bolts})
    for check in ("plate bearing", "beam web tear-out"):
        assert ductile[check] == pytest.approx(plain[check] / factor)


@pytest.mark.parametrize(
    ("cells", "rule"),
    [
        ({"edge_mm": 41}, None),  # 41 - 11 + 10 = 2 × 20
        ({"edge_mm": 40}, "seismic edge distance"),
        ({"edge_mm": 40, "category": 4}, None),
    ],
)
def test_edge_distance(cells, rule):
    (found,) = connect(SIDE_PLATE | {"category": 3, "shear_kn": 100} | cells)
    assert found["status"] == "pass" if rule is None else rule in found["check"]


def test_a_fillet_is_half_the_thinner_part():
    row = WELDED | {"beam": "310UC158", "support": None, "category": 3, "span_m": 9}  # its web is 15.7 thick
    small, large = connect(row | {"weld_mm": 6}, row | {"weld_mm": 8})
    assert "seismic weld size" in small["notes"] and "seismic weld size" not in large["notes"]


@pytest.mark.parametrize(
    ("cells", "factor"),
    [
        ({"category": 1}, 1.35),
        ({"category": 2, "local_steel": "yes"}, 1.15),
        ({"category": 1, "ductility": 4}, 1.125),  # capped at 3.2 × 100, but no less than 1.25 φMs
        ({"category": 1, "ductility": 4, "moment_knm": 200}, 1.35),
    ],
)
def test_a_moment_connection_develops_the_beam(cells, factor):
    case, Ms = yielded(WELDED | {"span_m": 6} | cells).row(0, named=True), section("410UB53.7")["Msx"]
    assert case["M"] == pytest.approx(factor * Ms)
    assert case["V"] == pytest.approx(50e3 + 2 * factor * Ms / 6000)


def test_with_no_span_the_shear_is_the_most_that_a_hinge_may_have():
    assert yielded(WELDED | {"category": 2})["V"].item() == pytest.approx(0.72 * section("410UB53.7")["Vvy"])


def test_the_panel_zone_takes_c2_ms_with_the_slab():
    beam, column = section("410UB53.7"), section("310UC158")
    row = WELDED | {
        "category": 1,
        "rib_mm": 80,
        "support_load": 0.2,
        "doubler_mm": 0,
        "stiffener_mm": 20,
        "weld_mm": 10,
    }
    shear = 2 * 1.15 * (1 + 0.54 * 80 / beam["d"]) * beam["Msx"] / (beam["d"] - beam["tf"])
    web = column["d"] * column["tw"] + 3 * column["b"] * column["tf"] ** 2 / beam["d"]
    assert ratios(row)[0]["column web panel shear"] == pytest.approx(shear / (0.54 * column["fyw"] * web))


def test_stiffeners_are_stockier_for_a_ductile_beam():
    """Of 148 mm, 10 mm plate may stand out 8 × 10 × √(250/260), less a snipe of 20."""
    row = WELDED | {
        "category": 2,
        "sides": 1,
        "stiffener_mm": 10,
        "doubler_mm": 0,
        "weld_mm": 12,
        "span_m": 6,
    }
    beam, column = section("410UB53.7"), section("310UC158")
    web = (beam["tf"] + 5 * column["tf"]) * column["tw"] * column["fyw"]
    pair = 0.9 * 2 * (80 * (250 / 260) ** 0.5 - 20) * 10 * 260
    push = 1.25 * beam["b"] * beam["tf"] * beam["fy"]
    assert ratios(row)[0]["column web crushing"] == pytest.approx(push / (web + pair))


def test_an_ordinary_joint_finds_a_layout_at_overstrength():
    (found,) = connect(WELDED | {"category": 2, "sides": 1, "span_m": 7, "rib_mm": 70})
    assert found["status"] == "pass" and "overstrength governs" in found["notes"]


def test_a_brace_is_developed_in_both_directions_and_keeps_its_area():
    angle = section("100x100x10EA")
    forces = yielded(BRACE | {"category": 3, "tension_kn": -100})["N"].sort().to_list()
    assert forces == pytest.approx([-1.15 * angle["Ns"], 1.15 * angle["Ag"] * angle["fy"]])
    holed, replaced = connect(BRACE | {"category": 3}, BRACE | {"category": 3, "area_replaced": "yes"})
    assert (holed["status"], replaced["status"]) == ("fail", "pass") and "seismic net area" in holed["notes"]


def test_category_4_is_raised_to_sp_of_1_and_given_actions_by_their_own_factor():
    plain, elastic, own = ratios(
        SIDE_PLATE, SIDE_PLATE | {"category": 4}, SIDE_PLATE | {"category": 3, "overstrength": 1.4}
    )
    assert elastic["bolt shear"] == pytest.approx(plain["bolt shear"] / 0.9)
    assert own["bolt shear"] == pytest.approx(plain["bolt shear"] * 1.4)


@pytest.mark.parametrize(("category", "moment", "shear"), [(2, 0.5, 0.25), (4, 0.3, 0.15)])
def test_a_column_splice_has_its_least_moment_and_shear_together(category, moment, shear):
    s = section("250UC89.5")
    row = {"type": "splice", "beam": "250UC89.5", "role": "column", "category": category, "overstrength": 1}
    cases = job_of(row | {"compression_kn": 0.2 * 0.9 * s["Ns"] / 1e3}).cases
    case = cases.filter(pl.col("V") > 0).row(0, named=True)
    assert (case["M"], case["V"]) == pytest.approx((moment * 0.8 * 0.9 * s["Msx"], shear * 0.9 * s["Vvy"]))
    assert cases["N"].min() == pytest.approx(-0.5 * 0.9 * s["Ns"])


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (WELDED | {"category": 1, "grade": "350"}, "no overstrength factor"),
        (WELDED | {"category": 3, "weld_category": "GP", "span_m": 9, "support": None}, "SP welds"),
        (SIDE_PLATE | {"category": 2, "shear_kn": 50, "tension_kn": 20}, "give `overstrength`"),
        ({"type": "brace-gusset", "tension_kn": 50, "category": 2}, "give `overstrength`"),
    ],
)
def test_what_is_not_covered(row, words):
    (found,) = connect(row)
    assert found["status"] != "pass" and f"{words}" in found["notes"]


def test_a_buildings_connections_take_its_capacity_design():
    files = next(
        example_files.paths(each) for each in example_files.EXAMPLES if "seismic_joints.csv" in each.files
    )
    members = pl.read_csv(files[0])
    trial = {
        "beam": "410UB59.7",
        "column": "350WC230",
        "link": "200UC59.5",
        "collector": "200UC59.5",
        "brace": "200UC59.5",
    }
    sections = members.select(
        "member", section=pl.col("role").replace(trial), grade=pl.lit("300"), candidates=pl.lit("UB")
    )
    ends = pl.DataFrame(
        {
            "member": ["MRF-Beam-AB1", "EBF-Brace-A1"],
            "type": ["welded-moment", "pin"],
            "end": "start",
        }
    )
    job = prepare_connections([ends, *files, sections], LoadOptions(), RunOptions(threads=1))
    beam, brace = job.cases.partition_by("number")
    assert job.connections["category"].to_list() == [2, 3]
    moment = 1.15 * section("410UB59.7")["Msx"]
    assert beam.filter("yielded")["M"].abs().unique().to_list() == pytest.approx([moment])
    # The brace is protected by its link, so it takes the link's overstrength and not its own.
    assert not brace["yielded"].any() and brace.filter(raised=False)["case"][0].endswith("(overstrength)")
