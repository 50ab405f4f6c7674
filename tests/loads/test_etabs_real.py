"""Two real exports, against their cells as openpyxl reads them."""

import openpyxl
import polars as pl
import pytest
from loads.support import check, faults, load, record, restraints, size

GRAVITY = {"Dead": "G", "Live": "Q"}


def raw(path, title):
    book = openpyxl.load_workbook(path, read_only=True)
    (sheet,) = (sheet for sheet in book if sheet["A1"].value == f"TABLE:  {title}")
    _, headers, _, *rows = sheet.iter_rows(values_only=True)
    book.close()
    cells = {name: [row[headers.index(name)] for row in rows] for name in headers}
    return pl.DataFrame(
        {name: pl.Series(cells[name], dtype=pl.Float64) for name in ("Station", "P", "V2", "M2", "M3")}
        | {"member": list(map(str, cells["Unique Name"])), "case": cells["Output Case"]}
    )


@pytest.fixture(scope="module")
def frame(shared):
    return shared / "inputs/etabs/etabs22_steel_frame_3storey.xlsx"


@pytest.fixture(scope="module")
def braces(shared):
    return shared / "inputs/etabs/etabs22_braces_maxmin_nz.xlsx"


@pytest.fixture(scope="module")
def loads(frame):
    return load(frame, case=GRAVITY)


@pytest.fixture(scope="module")
def detail(frame):
    return check(frame, case=GRAVITY, analysis="second-order", detail=True)


def strength(forces, action):
    """Each member's greatest action at a station under 1.2G + 1.5Q or 1.35G."""
    dead, live = (forces.filter(case=case) for case in GRAVITY)
    assert dead["Station"].equals(live["Station"])
    both = dead.select("member", one=1.2 * dead[action] + 1.5 * live[action], other=1.35 * dead[action])
    return dict(
        both.group_by("member").agg(pl.max_horizontal(pl.all().exclude("member").abs()).max()).iter_rows()
    )


def test_all_69_are_sized_and_the_six_girders_are_runs(frame, loads):
    sized = size(frame, case=GRAVITY)
    assert sized["status"].to_list() == ["pass"] * 69
    girders = [[str(first + piece) for piece in range(6)] for first in range(40, 76, 6)]
    joined = (
        sized.group_by("group")
        .agg("member", pl.col("section").n_unique())
        .filter(pl.col("member").list.len() > 1)
    )
    assert sorted(joined["member"].to_list()) == girders
    assert joined["section"].to_list() == [1] * 6
    for pieces in girders:
        assert restraints(loads, pieces[0]) == [(round(8 * joint / 6, 3), "P", "P") for joint in range(7)]
        for piece in pieces:
            assert record(loads, piece)["le"] == pytest.approx([8000, 8000 / 6])
    assert [list(record(loads, str(column))["le"]) for column in range(1, 13)] == [[3000, 3000]] * 12
    assert round(sized["mass_kg"].sum() / 1000, 2) == 17.27
    read, checked, skipped = loads.remarks
    assert "69 members and 2 cases (Dead, Live); in m, kN, kN-m; compression is negative P" in read
    assert "924 of 924 intervals" in checked and "3 of 3 sections" in checked
    assert skipped == "Mode shapes are not design actions, and were skipped: Modal."


@pytest.mark.parametrize(
    ("title", "action", "name", "capacities"),
    [
        # Published design capacities in grade 300, to three figures.
        ("Beams", "M3", "section moment x", {"410UB53.7": 304, "150UB18.0": 38.9}),
        ("Beams", "V2", "shear y", {"410UB53.7": 529, "150UB18.0": 161}),
        ("Columns", "P", "section compression", {"310UC158": 5070}),
        ("Columns", "M2", "section moment y", {"310UC158": 305}),
    ],
)
def test_section_checks_use_the_raw_forces(frame, detail, title, action, name, capacities):
    demands = strength(raw(frame, f"Element Forces - {title}"), action)
    rows = detail.filter(pl.col("member").is_in(list(demands)), check=name)
    assert rows.height == len(demands)
    for member, section, utilisation in rows.select("member", "section", "utilisation").iter_rows():
        assert utilisation == pytest.approx(demands[member] / capacities[section], rel=0.01), member


def test_signs_agree_with_statics(detail):
    assert not detail["notes"].str.contains("contradict|extended").any()
    columns = detail.filter(pl.col("member").cast(pl.Int64) <= 12)
    assert "tension" not in columns["check"]
    assert (
        "no restraint assumed on the top flange"
        in detail.filter(member="25", check="lateral buckling")["notes"].item()
    )


def test_a_girders_deflection_span_is_8_m(frame):
    forces = raw(frame, "Element Forces - Beams")
    dead, live = (
        forces.filter(pl.col("member").cast(pl.Int64).is_between(52, 57), case=case) for case in GRAVITY
    )
    x = 1000 * (dead["Station"] + (dead["member"].cast(pl.Int64) - 52) * 8 / 6)
    # Virtual work for a unit load at midspan, by Simpson's rule on straight lengths of diagram.
    moment, unit = 1e6 * (dead["M3"] + 0.7 * live["M3"]), (4000 - (x - 4000).abs()) / 2
    product = moment * unit
    work = (
        x.diff() * (product + product.shift() + (moment + moment.shift()) * (unit + unit.shift())) / 6
    ).sum()
    found = check(frame, case=GRAVITY, set={"deflection_limit": 300}, detail=True).filter(
        group="run 52", check="deflection"
    )
    assert found["utilisation"].max() == pytest.approx(work / (205e3 * 188e6) / (8000 / 300), rel=0.01)


def test_unfactored_cases_alone_are_refused(frame, braces):
    for path in (frame, braces):
        (fault,) = faults(path)
        assert "only unfactored cases" in fault.problem


def test_max_and_min_rows_give_both_extremes(braces):
    forces = raw(braces, "Element Forces - Braces")
    extremes = forces.group_by("member").agg(tension=pl.col("P").max(), compression=-pl.col("P").min())
    found = check(braces, factored=True, set={"section": "310UC158"}, analysis="second-order", detail=True)
    assert found["member"].n_unique() == 86
    assert found["notes"].str.contains("category taken as 4").all()
    for action, name in (("tension", "tension"), ("compression", "section compression")):
        both = extremes.filter(pl.col(action) > 0).join(found.filter(check=name), on="member", how="left")
        assert both["utilisation"].to_list() == pytest.approx((both[action] / 5070).to_list(), rel=0.01)
