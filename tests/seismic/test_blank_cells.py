"""What is left unsaid must not let a member pass."""

import polars as pl
import pytest
from seismic.frames import (
    KINDS,
    by_check,
    diagram,
    loaded,
    result,
    run,
    section,
    subassembly,
    table,
    together,
)

from steelsieve.checks.connections.job import prepare_connections
from steelsieve.checks.job import RunOptions
from steelsieve.loads.options import LoadOptions

COLUMN = {"role": "column", "length_m": 3, "section": "310UC158", "ends": "FF"}
TIE = COLUMN | {"role": "brace", "section": "100UC14.8", "length_m": 5, "tension_only": "yes"}


def _last(*members):
    """The result of the last of some lightly loaded members."""
    rows = [each | {"member": f"m{number}"} for number, each in enumerate(members)]
    forces = [
        row for each in rows for case in "GE" for row in diagram(each["member"], case, each["length_m"], N=10)
    ]
    return run("check", rows, forces, case=KINDS).row(-1, named=True)


@pytest.mark.parametrize(
    ("cells", "status", "words"),
    [
        ({"system": "mrf", "ductility": 3, "role": None}, "not_covered", "depend on its `role`"),
        ({"system": "mrf", "ductility": 1.25}, "not_covered", "give `storeys`"),
        ({"system": "mrf", "ductility": 1.25, "storeys": 4}, "pass", "taken as regular"),
        ({"system": "mrf", "ductility": 1.25, "storeys": 5}, "not_covered", "give a joints table"),
        (
            {"system": "mrf", "ductility": 3, "overstrength": 2, "earthquake_factor": 2},
            "pass",
            "panel zones are not checked",
        ),
        ({"member_category": 4, "earthquake_factor": 1.2}, "not_covered", "give those too"),
    ],
)
def test_a_column_with_cells_left_out(cells, status, words):
    found = _last(COLUMN | cells)
    assert found["status"] == status and words in found["notes"]


def test_a_blank_category_beside_ductile_beams_is_not_elastic():
    beam, column = COLUMN | {"role": "beam", "system": "mrf", "category": 1}, COLUMN | {"system": "mrf"}
    found = _last(beam, column)
    assert (found["member_category"], found["status"]) == (2, "not_covered")  # Table 12.2.6, case 1
    assert _last(beam, column | {"ductility": 1})["status"] == "pass"


def test_the_columns_of_crossed_ties_are_those_of_a_tension_braced_frame():
    ductile, elastic = {"system": "cbf-x", "ductility": 3}, {"system": "cbf-x", "ductility": 1, "storeys": 5}
    # Table 12.12.5.1, note 2
    assert _last(TIE | ductile, COLUMN | ductile)["member_category"] == 2
    assert _last(COLUMN | ductile)["member_category"] == 3
    assert _last(TIE | elastic, COLUMN | elastic)["earthquake_factor"] == 1.1  # 12.12.6.3.2(d)


@pytest.mark.parametrize(("other", "N_g"), [("0.9G+Wu", 900), ("1.2G+1.5Q", 100)])
def test_uplift_does_not_stand_in_for_gravity(other, N_g):
    def ratio(*cases):
        forces = [row for case, N in cases for row in diagram("m", case, 3, N=N)]
        member = COLUMN | {"member": "m", "section": "610UB125", "category": 2}
        return by_check(run("check", [member], forces, detail=True), "m")["seismic gravity axial force"]

    assert ratio(("1.0G+EQ", 900), (other, 100)) == pytest.approx(ratio(("ULS", N_g)))


def test_an_earthquake_that_is_not_reversed_is_noted():
    member, forces = (
        [COLUMN | {"member": "m", "category": 3}],
        diagram("m", "G", 3, N=9) + diagram("m", "E", 3, N=9),
    )
    one_way = [{"combination": "G+E", "G": 1, "E": 1}]
    assert "both ways" in run("check", member, forces, one_way)["notes"].item()
    assert "both ways" in run("check", member, diagram("m", "ULS1", 3, N=9))["notes"].item()
    assert "both ways" not in result("310UC158", 3, {"category": 3}, N=9)["notes"]


def test_concurrency_does_not_need_the_same_gravity_loads_both_ways():
    members, forces, ends = subassembly(moment=200, slab_mm=0)
    ends = [each | {"axis": "y" if each["member"] == "R" else None} for each in ends]
    turned = {"mx_knm": 0.0, "vy_kn": 0.0}
    across = [
        each | {"case": "Ey"} | turned | ({} if each["member"] == "L" else {"my_knm": each["mx_knm"]})
        if each["member"] != "R"
        else each | {"case": "Ey"}
        for each in forces
        if each["case"] == "E"
    ]
    forces = [each | turned if (each["member"], each["case"]) == ("R", "E") else each for each in forces]
    rows = [{"combination": "X", "G": 1, "E": 1}, {"combination": "Y", "G": 0.99, "Ey": 1}]
    found = run("check", members, forces + across, ends, rows).filter(member="below")
    assert found["case"].item() == "X (concurrent with Y)"


def _connections(member, *tables):
    ends = table([{"member": member, "type": "base-plate"}])
    return prepare_connections([ends, *map(table, tables)], LoadOptions(case=KINDS), RunOptions(threads=1))


@pytest.mark.parametrize(("system", "doubt"), [(None, False), ("cbf-x", True)])
def test_an_unsized_member_does_not_drop_the_overstrength_of_other_connections(system, doubt):
    sized = COLUMN | {"member": "m", "category": 3, "overstrength": 3}
    other = sized | {"member": "n", "section": None, "system": system, "candidates": "UC"}
    forces = [row for name in "mn" for case in "GE" for row in diagram(name, case, 3, N=1000)]
    job = _connections("m", [sized, other], forces)
    assert job.connections["its_doubt"].item() == doubt
    assert doubt or job.cases["N"].min() == pytest.approx(-4e6)


def test_joints_do_not_spare_an_elastic_frames_connections_sp_of_1():
    members, forces, ends = subassembly(cells={"ductility": 1, "storeys": 1}, slab_mm=0)
    job = _connections("below", members, forces, ends)
    assert job.connections["category"].item() == 4 and 0.3 * section("310UC118")["Msx"] < 250
    assert job.cases.select(pl.col("M").abs().max()).item() == pytest.approx(250e6 / 0.9)


def test_a_system_of_unknown_ductility_is_held_to_an_elastic_structures_categories():
    """Tables 12.2.6 and 12.12.5.1."""
    rows = [
        ({"system": "cbf-x", "role": "brace"}, 3, "pass"),
        ({"system": "cbf-x", "role": "brace", "category": 4}, 4, "fail"),
        ({"system": "cbf-x", "role": "column"}, 4, "pass"),
        ({"system": "cbf-v", "role": "collector"}, 3, "pass"),
        ({"system": "mrf", "role": "column"}, 3, "pass"),
        ({"system": "mrf", "role": "column", "member_category": 3}, 3, "pass"),  # its own result, given back
        ({"system": "mrf", "role": "column", "storeys": 1}, 4, "pass"),
        ({"system": "mrf", "role": "beam", "storeys": 4}, 4, "pass"),
        ({"system": "mrf", "role": "beam", "storeys": 5}, 4, "not_covered"),
        ({"role": "brace", "storeys": 5}, 4, "pass"),
    ]
    found = together([loaded("310UC158", 3, cells, N=10) for cells, _, _ in rows])
    assert found.select("member_category", "status").rows() == [each[1:] for each in rows]
    assert "category taken as 3" in found["notes"][0]
