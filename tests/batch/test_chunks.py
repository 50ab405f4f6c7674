"""A run in chunks gives, row for row, what the whole load set gives in memory."""

import json

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal

import steelsieve
from steelsieve import InputError
from steelsieve.cli import main
from steelsieve.loads import example_files
from steelsieve.optimise.batch import store, survey
from steelsieve.report.tally import once_each

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def same(found, expected):
    assert_frame_equal(found, expected, check_exact=True)


def saved(folder, frame, name="forces.parquet"):
    (folder / name).parent.mkdir(exist_ok=True, parents=True)
    frame.write_parquet(folder / name)
    return folder / name


@pytest.fixture(autouse=True)
def small_slabs(monkeypatch):
    monkeypatch.setattr(survey, "SLAB_ROWS", 1000)


@pytest.mark.parametrize("command", ["size", "screen"])
@pytest.mark.parametrize("order", ["by member", "shuffled"])
def test_parquet_in_any_order(load_set, tmp_path, command, order):
    members, forces = load_set
    forces = forces.sample(fraction=1.0, shuffle=True, seed=1) if order == "shuffled" else forces
    run = getattr(steelsieve, command)
    same(run(members, saved(tmp_path, forces), chunk_size=20), run(members, forces))


def test_a_group_across_chunks_has_one_size_that_its_parts_would_not_choose(load_set, tmp_path):
    members, forces = load_set
    sizes = steelsieve.size(members, saved(tmp_path, forces), chunk_size=20).filter(group="wide")
    alone = steelsieve.size(members.drop("group"), forces).filter(members["group"] == "wide")
    assert sizes.height == 40 and sizes["section"].n_unique() == 1 and alone["section"].n_unique() > 10
    assert sizes["section"][0][-6:].count("C") == 1  # M117 allows only UC and WC


@settings(max_examples=4)
@given(st.integers(0, 10_000), st.sampled_from([1.0, 2.5]))
def test_any_groups(load_set, tmp_path_factory, seed, scale):
    """At the greater scale, some groups have no section."""
    members, forces = (frame.filter(pl.col("member").str.len_chars() < 4) for frame in load_set)
    members = members.with_columns(pl.col("group").fill_null("rest").shuffle(seed))
    forces = forces.with_columns(pl.col("compression_kn", "mx_knm", "vy_kn") * scale)
    found = steelsieve.size(members, saved(tmp_path_factory.mktemp("any"), forces), chunk_size=18)
    same(found, steelsieve.size(members, forces))


def test_check_in_detail_with_members_and_forces_in_one_file(load_set, tmp_path):
    members, forces = load_set
    both = forces.join(members.with_columns(section=pl.lit("400WC270")), "member", maintain_order="left")
    same(
        steelsieve.check(saved(tmp_path, both), detail=True, chunk_size=50),
        steelsieve.check(both, detail=True),
    )


@pytest.mark.parametrize("order", ["by member", "shuffled"])
def test_blank_rows_and_files_whose_types_differ(load_set, tmp_path, order):
    members, forces = (frame.with_columns(pl.col("member").str.slice(1)) for frame in load_set)
    members, forces = (
        members.unique("member", keep="none", maintain_order=True),
        forces.filter(pl.col("member") != "4"),
    )
    expected = steelsieve.size(members, forces)
    forces = forces.sample(fraction=1.0, shuffle=True, seed=1) if order == "shuffled" else forces
    saved(tmp_path, pl.concat([forces[:7], forces.clear(2), forces[7:900]]), "parts/a.parquet")
    saved(
        tmp_path, pl.concat([forces[900:], forces.clear(2000)]).cast({"member": pl.Int32}), "parts/b.parquet"
    )
    for options in ({}, {"chunk_size": 45}):
        same(steelsieve.size(members, tmp_path / "parts", **options), expected)
    saved(tmp_path, pl.concat([forces.clear(3), forces[:1].with_columns(member=None)]), "parts/c.parquet")
    with pytest.raises(InputError, match=r"c\.parquet, row 4, column member: these forces have no member"):
        steelsieve.size(members, tmp_path / "parts", chunk_size=45)


def test_a_count_of_one_chunk_is_not_given_as_the_whole_s():
    counted, plain = "vy_kn is blank for 4 member cases.", "These columns are not used: colour."
    assert once_each([counted, plain, counted, plain]) == [f"{counted} So too in other chunks.", plain]


def test_a_folder_with_members_and_a_subfolder_for_each_case(load_set, tmp_path):
    members, forces = load_set
    saved(tmp_path, members, "model/members.parquet")
    for (case,), part in forces.group_by("case"):
        for half in (0, 1):
            saved(tmp_path, part.drop("case").gather_every(2, half), f"model/case={case}/{half}.parquet")
    (tmp_path / "model" / "_SUCCESS").touch()
    expected = steelsieve.size(members, forces)
    same(steelsieve.size(tmp_path / "model", chunk_size=70), expected)
    same(steelsieve.size(tmp_path / "model"), expected)
    (tmp_path / "model" / "more.csv").write_text("member,mx_knm\nM1,900\n")
    with pytest.raises(InputError, match=r"more\.csv: only the Parquet files of a folder are read"):
        steelsieve.size(tmp_path / "model", chunk_size=70)


def test_a_chunk_knows_the_cases_and_the_shear_sign_of_the_whole(load_set, tmp_path):
    """Two end stations fit shears of either sign. The table's sign says which flange is compressed."""
    members, forces = load_set
    members = members.drop("group").with_columns(candidates=pl.lit("UB WB WC"))
    last = pl.DataFrame({"member": ["Last"], "length_m": 8.0, "top_restraints_m": "continuous"})
    ends = pl.DataFrame({"member": "Last", "case": "Extra", "x_m": [0.0, 8.0], "vy_kn": [-90.0, 90.0]})
    blanks = pl.col("compression_kn", "mx_knm", "my_knm", "vx_kn").fill_null(0.0)
    members = pl.concat([members, last], how="diagonal")
    combinations = pl.DataFrame(
        {"combination": ["a", "b"], "ULS0": 1.0, "ULS1": [0, 1], "ULS2": 0.5, "Extra": 1.0}
    )
    results = []
    for sign in (1, -1):
        table = pl.concat([forces.with_columns(pl.col("vy_kn") * sign), ends], how="diagonal").with_columns(
            blanks
        )
        results.append(steelsieve.size(members, saved(tmp_path, table), combinations, chunk_size=60))
        same(results[-1], steelsieve.size(members, table, combinations))
    assert results[0]["mass_kg"][-1] > results[1]["mass_kg"][-1]


@pytest.mark.parametrize("options", [{}, {"chunk_size": 60}])
@pytest.mark.parametrize(
    ("column", "value", "words"),
    [
        ("mx_knm", float("nan"), "column mx_knm: "),
        ("member", "M999", "column member: there is no member M999"),
    ],
)
def test_a_fault_names_its_own_file_and_row(load_set, tmp_path, options, column, value, words):
    members, forces = load_set
    second = forces[2000:].with_columns(
        pl.when(pl.int_range(pl.len()) == 6).then(pl.lit(value)).otherwise(column).alias(column)
    )
    saved(tmp_path, forces[:2000], "parts/a.parquet")
    saved(tmp_path, second, "parts/b.parquet")
    with pytest.raises(InputError, match=rf"b\.parquet, row 7, {words}"):
        steelsieve.size(members, tmp_path / "parts", **options)


def test_tables_in_memory_are_chunked_too_and_the_summary_adds_up(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(store, "_HELD_BYTES", 0)
    outputs = []
    for flags in ([], ["--chunk-size", "60"]):
        files = [tmp_path / f"{len(flags)}.{kind}" for kind in ("csv", "json")]
        assert (
            main(["size", *example_files.paths(), "-o", str(files[0]), "--summary", str(files[1]), *flags])
            == 0
        )
        outputs.append(
            (
                files[0].read_text(),
                sorted(capsys.readouterr().out.splitlines()),
                json.loads(files[1].read_text()),
            )
        )
    (rows, text, whole), (chunked_rows, chunked_text, chunked) = outputs
    assert (rows, text) == (chunked_rows, chunked_text)
    assert whole["chunks"] == 1 < chunked["chunks"] and whole["format_version"] == 1
    assert chunked["statuses"] == {"pass": chunked["count"]} == {"pass": len(rows.splitlines()) - 1}
    assert chunked["mass_kg"] == pytest.approx(
        pl.read_csv(tmp_path / "2.csv", infer_schema_length=None)["mass_kg"].sum(), abs=1e-3
    )
    assert chunked["notes"] == whole["notes"] and chunked["exit_status"] == 0


def test_results_may_not_go_into_a_folder_of_inputs(load_set, tmp_path, capsys):
    for name, frame in zip(("members", "forces"), load_set, strict=True):
        saved(tmp_path, frame, f"{name}.parquet")
    assert main(["size", str(tmp_path), "-o", str(tmp_path / "sizes.parquet")]) == 2
    assert "in a folder of inputs" in capsys.readouterr().err


@pytest.mark.parametrize("subject", ["fire", "fatigue", "composite"])
def test_provisions_and_their_own_tables(tmp_path, subject):
    """A spectrum's rows with a blank member are for every member, in whichever chunk."""
    example = next(each for each in example_files.EXAMPLES if each.files[0].startswith(subject))
    members, forces, *others = (
        pl.read_csv(path, infer_schema=False) for path in example_files.paths(example)
    )
    members = members.filter(~pl.col("candidates").str.contains("^(2?C|Z)$").fill_null(False)).head(4)
    forces, *others = (
        each.filter(pl.col("member").is_in(members["member"].implode()).fill_null(True))
        if "member" in each
        else each
        for each in (forces, *others)
    )
    if subject == "fatigue":
        spectrum = others.pop()
        others.append(
            pl.concat([spectrum, spectrum.head(1).with_columns(member=None)], how="vertical_relaxed")
        )
    found = steelsieve.size(members, saved(tmp_path, forces), *others, chunk_size=2)
    same(found, steelsieve.size(members, forces, *others))


def test_capacity_design_keeps_its_frames_together_in_chunks_and_in_a_study(tmp_path):
    example = next(each for each in example_files.EXAMPLES if each.files[0].startswith("seismic"))
    members, forces, *others = paths = example_files.paths(example)
    expected = steelsieve.size(*paths)
    assert expected["case"].str.contains("overstrength").any()
    same(
        steelsieve.size(
            members, saved(tmp_path, pl.read_csv(forces, infer_schema=False)), *others, chunk_size=15
        ),
        expected,
    )
    (tmp_path / "sweep.toml").write_text(f"[loads]\nfiles = {paths}\n[inputs]\nscale = 1")
    assert steelsieve.study(tmp_path / "sweep.toml")["mass_kg"][0] == pytest.approx(expected["mass_kg"].sum())
