"""`size` against `screen`, and what a run compiles."""

import json
import os
import subprocess
import sys
from functools import cache

import polars as pl
import pytest
from cold_formed.one_member import SHAPES, catalogue
from cold_formed.twin.population import members_table, random_members
from members.twin.tables import combinations_table, forces_table
from polars.testing import assert_series_equal

import steelsieve
from steelsieve.cli import main

CANDIDATES = ("C", "Z", "C Z 2C", "Z PFC", "C CC SHS", "C10010 Z10012")


@cache
def tables(count=90):
    """Two members in three are in pairs."""
    members = random_members(catalogue().frame, count, seed=5)
    number = pl.int_range(count)
    table = (
        members_table(members)
        .drop("section", "connector_spacing_mm")
        .with_columns(
            candidates=pl.Series([CANDIDATES[i // 3 % len(CANDIDATES)] for i in range(count)]),
            group=pl.format("G{}", number - (number % 3 == 1)),
            max_depth_mm=pl.when(number % 7 == 0).then(210),
        )
    )
    # These would send hot-rolled candidates to kernels of their own, which are not the subject here.
    table = table.drop(pl.selectors.matches("bearing|hole|stiffener|^kt$"))
    return table, forces_table(members), combinations_table([{"A": 1.0}], [{"A": 0.6}])


@pytest.mark.parametrize("method", ["dsm", "ewm"])
def test_size_is_the_lightest_pass_of_screen(method):
    sized, screened = (
        run(*tables(), method=method, limit=0.9) for run in (steelsieve.size, steelsieve.screen)
    )
    mass = dict(steelsieve.sections().select("section", "mass_kg_m").rows())
    passes = screened.group_by("group", "section", "grade", maintain_order=True).agg(
        passes=(pl.col("status") == "pass").all()
    )
    for row in sized.iter_rows(named=True):
        offered = passes.filter(group=row["group"])
        passing = offered.filter("passes")["section"]
        if passing.is_empty():
            assert row["status"] != "pass"
            continue
        assert (row["status"], row["section"]) == ("pass", passing[0])
        assert mass[row["section"]] == min(mass[name] for name in passing)
        lighter = [name for name in offered["section"] if mass[name] < mass[row["section"]]]
        assert row["next_lighter"] == (lighter[-1] if lighter else None)
        same = screened.filter(member=row["member"], section=row["section"], grade=row["grade"])
        assert (row["utilisation"], row["check"]) == same.select("utilisation", "check").row(0)
    assert (sized["status"] == "no_section").sum() > 5
    assert sized.filter(status="pass")["clause"].str.starts_with("AS/NZS").n_unique() == 2


@pytest.mark.parametrize("method", ["dsm", "ewm"])
def test_a_sections_lane_and_neighbours_change_nothing(method):
    members, forces, combinations = tables()
    screened = steelsieve.screen(
        members.with_columns(candidates=pl.lit("C Z CC")), forces, combinations, method=method
    )
    chosen = screened.sample(fraction=1.0, shuffle=True, seed=1).unique("member").sort("member")
    alone = members.drop("candidates", "group").join(chosen.select("member", "section"), on="member")
    checked = steelsieve.check(alone, forces, combinations, method=method).sort("member")
    columns = ["section", "utilisation", "status", "check", "x_m", "restraint_kn"]
    assert checked.select(columns).equals(chosen.select(columns))


@pytest.mark.parametrize("method", ["dsm", "ewm"])
def test_capacity_plot(method, tmp_path):
    (tmp_path / "lengths.csv").write_text("section,length_m\nC20015,3\nZ15012,3\n310UB40.4,3\n")
    files = [str(tmp_path / name) for name in ("lengths.csv", "plot.svg", "out.csv")]
    assert main(["capacities", files[0], "--method", method, "--plot", files[1], "-o", files[2]]) == 0
    assert all(name in (tmp_path / "plot.svg").read_text() for name in ("C20015", "Z15012", "310UB40.4"))
    assert (pl.read_csv(files[2])["phi_mbx_knm"] > 0).all()


# With the compiler off, whatever a run would compile is called as Python.
UNCOMPILED = """
import json, sys, threading, warnings
import polars as pl, steelsieve
warnings.simplefilter("ignore")
folder, found = sys.argv[1], {}
tables = [pl.read_parquet(f"{folder}/{name}.parquet") for name in "012"]

def watch(frame, event, argument):
    path = frame.f_code.co_filename.replace("\\\\", "/")
    if event == "call" and "/kernels/" in path and frame.f_code.co_name.isidentifier():
        called.add(path.partition("/kernels/")[2] + ":" + frame.f_code.co_name)

for name, candidates in (("hot", "PFC"), ("dsm", "C20015 Z20015 2C15012")):
    some = pl.DataFrame({"member": "B", "length_m": 3, "mx_knm": 1, "compression_kn": 1})
    some = some.with_columns(candidates=pl.lit(candidates))
    steelsieve.size(some)  # so that what imports call is left out
    called = set()
    threading.setprofile(watch), sys.setprofile(watch)
    steelsieve.size(some)
    threading.setprofile(None), sys.setprofile(None)
    found[name] = sorted(called)
for method in ("dsm", "ewm"):
    steelsieve.check(*tables, method=method, detail=True).write_parquet(f"{folder}/{method}.parquet")
print(json.dumps(found))
"""


@pytest.fixture(scope="module")
def uncompiled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("uncompiled")
    members = random_members(
        catalogue().frame.filter(~pl.col("section").is_in(SHAPES["section"].to_list())), 10, 9
    )
    given = members_table(members), forces_table(members), combinations_table([{"A": 1.0}], [{"A": 0.6}])
    for number, table in enumerate(given):
        table.write_parquet(folder / f"{number}.parquet")
    environment = os.environ | {"NUMBA_DISABLE_JIT": "1"}
    called = json.loads(subprocess.check_output([sys.executable, "-c", UNCOMPILED, folder], env=environment))
    return folder, given, called


def test_a_run_compiles_only_its_own_kernels(uncompiled):
    called = uncompiled[2]
    assert "asnzs4600/scan.py:screen_members" in called["dsm"]
    assert "nzs3404/demands.py:reduce_members" in called["hot"]
    assert [
        name for name in called["hot"] if name.startswith(("asnzs4600", "finite_strip", "thin_walled/"))
    ] == []
    assert [
        name for name in called["dsm"] if name.startswith(("asnzs4600/effective", "finite_strip", "nzs3404"))
    ] == []


@pytest.mark.parametrize("method", ["dsm", "ewm"])
def test_the_compiler_changes_nothing(uncompiled, method):
    folder, given, _ = uncompiled
    plain, compiled = (
        pl.read_parquet(folder / f"{method}.parquet"),
        steelsieve.check(*given, method=method, detail=True),
    )
    assert plain.select("member", "check", "status").equals(compiled.select("member", "check", "status"))
    assert_series_equal(plain["utilisation"], compiled["utilisation"], rel_tol=1e-9, abs_tol=0)
