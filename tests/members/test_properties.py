"""What must hold for any load set. Each example is a seeded batch of random members."""

import json
import os
import subprocess
import sys
from dataclasses import replace

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from members.twin.population import random_members
from members.twin.tables import combinations_table, forces_table, members_table
from polars.testing import assert_frame_equal

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.loads import example_files
from steelsieve.tables import frames

COMBINATIONS = combinations_table([{"A": 1.2, "B": 1.5}, {"A": 0.9, "C": -1.0}], [{"A": 1.0, "B": 0.7}])
seeds = st.integers(0, 10**6)
few = settings(max_examples=5)


def population(seed, count=60):
    return random_members(load_catalogue().frame, count, "ABC", seed, False)


def to_size(members, candidates="UB UC PFC RHS CHS"):
    table = members_table(members).drop("section", "grade").with_columns(candidates=pl.lit(candidates))
    return table, forces_table(members), COMBINATIONS


@few
@given(seeds, st.sampled_from([0.8, 1.0]), st.sampled_from([1, 4]))
def test_size_is_the_lightest_section_that_screen_passes_for_the_whole_group(seed, limit, group_size):
    members, *loads = to_size(population(seed))
    members = members.with_columns(
        group=pl.format("G{}", pl.int_range(pl.len()) // group_size),
        max_depth_mm=pl.when(pl.int_range(pl.len()) % 7 == 0).then(320),
    )
    screened = steelsieve.screen(members, *loads, limit=limit)
    passing = screened.filter((pl.col("status") == "pass").all().over("group", "section"))
    lightest = passing.filter(pl.col("mass_kg") == pl.col("mass_kg").min().over("member")).unique(
        "member", keep="first"
    )
    sized = steelsieve.size(members, *loads, limit=limit)
    columns = ["member", "section", "mass_kg", "utilisation", "check", "case", "x_m"]
    assert lightest.height >= 8
    assert_frame_equal(
        sized.filter(status="pass")[columns], lightest[columns], check_row_order=False, check_exact=True
    )

    # The next lighter section is the heaviest that is lighter, and it does not pass.
    chosen = screened.join(sized.select("member", "next_lighter", chosen="mass_kg"), on="member")
    lighter = chosen.filter(pl.col("mass_kg") < pl.col("chosen")).group_by("member").last()
    assert (lighter["section"] == lighter["next_lighter"]).all()


@few
@given(seeds)
def test_check_gives_what_size_gave_and_skipping_stations_hides_nothing(seed):
    members, *loads = to_size(population(seed))
    sized = steelsieve.size(members, *loads).filter(status="pass")
    members = members.join(sized.select("member", "section", "grade"), on="member", maintain_order="left")
    loads[0] = loads[0].join(sized, on="member", how="semi")
    checked = steelsieve.check(members, *loads)
    columns = ["member", "utilisation", "status", "check", "case", "x_m"]
    assert_frame_equal(checked[columns], sized[columns], check_exact=True)
    worst = steelsieve.check(members, *loads, detail=True).group_by("member").agg(pl.col("utilisation").max())
    assert_frame_equal(worst, checked["member", "utilisation"], check_row_order=False, rel_tol=1e-10)


@few
@given(seeds, st.integers(2, 5))
def test_row_order_and_thread_count_change_nothing(seed, threads):
    tables = to_size(population(seed))
    shuffled = [table.sample(fraction=1.0, shuffle=True, seed=seed) for table in tables]
    for command in (steelsieve.size, steelsieve.screen):
        ordered, mixed = command(*tables, threads=1), command(*shuffled, threads=threads)
        assert_frame_equal(ordered, mixed, check_row_order=False, check_exact=True)


@few
@given(seeds)
def test_mirroring_a_member_changes_nothing(seed):
    members = population(seed, 200)
    other_end = {"start": "end", "end": "start"}

    def mirrored(member):
        top, bottom = (
            replace(flange, points=[(member.length - x, kind) for x, kind in flange.points])
            for flange in (member.top, member.bottom)
        )
        rotation = other_end.get(member.rotation_restraint, member.rotation_restraint)
        return replace(member, ends=member.ends[::-1], top=top, bottom=bottom, rotation_restraint=rotation)

    forces = forces_table(members)
    length = pl.col("member").replace_strict({member.name: float(member.length) for member in members})
    backwards = forces.with_columns(-pl.col("vy_kn", "vx_kn"), x_mm=length - pl.col("x_mm"))
    one = steelsieve.check(members_table(members), forces, COMBINATIONS)
    other = steelsieve.check(members_table(list(map(mirrored, members))), backwards, COMBINATIONS)
    columns = ["member", "utilisation", "status"]
    assert_frame_equal(one[columns], other[columns], rel_tol=1e-9)


@few
@given(seeds)
def test_newtons_and_millimetres_equal_kilonewtons_and_metres(seed):
    members, forces, combinations = to_size(population(seed))
    in_newtons = forces.select(
        "member",
        "case",
        (pl.col("x_mm") / 1000).alias("x_m"),
        (pl.col("^.*_kn$") * 1e3).name.map(lambda name: name.replace("_kn", " (N)")),
        (pl.col("^.*_knm$") * 1e6).name.map(lambda name: name.replace("_knm", " [N-mm]")),
    )
    columns = ["member", "section", "utilisation", "status"]
    one, other = (steelsieve.size(members, each, combinations)[columns] for each in (forces, in_newtons))
    assert_frame_equal(one, other, rel_tol=1e-9)


@pytest.mark.parametrize("blank_row", [False, True])
def test_a_large_parquet_file_reads_as_a_small_one_does(tmp_path, monkeypatch, blank_row):
    members, forces, combinations = example_files.paths()
    table = pl.read_csv(forces).with_columns(pl.exclude("member", "case").cast(pl.Float64))
    pl.concat([table[:5], table.clear(int(blank_row)), table[5:]]).write_parquet(
        tmp_path / "f.parquet", row_group_size=1000
    )
    small = steelsieve.size(members, forces, combinations)
    monkeypatch.setattr(frames, "LARGE_FILE_ROWS", 10)
    assert_frame_equal(
        steelsieve.size(members, tmp_path / "f.parquet", combinations), small, check_exact=True
    )

    table[7, "mx_knm"] = float("nan")
    table.write_parquet(tmp_path / "f.parquet")
    with pytest.raises(steelsieve.InputError, match="row 8, column mx_knm: NaN"):
        steelsieve.size(members, tmp_path / "f.parquet", combinations)


def test_uncompiled_kernels_agree_and_stay_within_their_arrays(tmp_path):
    """Python checks each index, which compiled kernels do not."""
    tables = list(to_size(population("uncompiled", 40), "UB PFC"))
    # Eccentric channels take the detailed scan, which is slow uncompiled, so only a few are left so.
    few = pl.int_range(pl.len()) < 4
    tables[0] = tables[0].with_columns(
        candidates=pl.when(few).then(pl.lit("150PFC 380PFC")).otherwise("candidates"),
        end_connection=pl.when(~few).then(pl.lit("concentric")),
    )
    paths = [str(tmp_path / f"{number}.parquet") for number in range(len(tables))]
    for table, path in zip(tables, paths, strict=True):
        table.write_parquet(path)
    script = "import sys, steelsieve; print(steelsieve.size(sys.argv[1:]).write_json())"
    output = subprocess.check_output(
        [sys.executable, "-W", "ignore", "-c", script, *paths], env=os.environ | {"NUMBA_DISABLE_JIT": "1"}
    )
    columns = ["member", "section", "utilisation", "status"]
    assert_frame_equal(
        pl.DataFrame(json.loads(output))[columns], steelsieve.size(*tables)[columns], rel_tol=1e-9
    )
