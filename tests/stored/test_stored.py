"""Opens the files of an earlier release as a user would, and refuses those of a later one."""

import json
import os
import re
import shlex
import shutil
import zipfile
from pathlib import Path

import polars as pl
import pytest
from optuna import load_study
from optuna.storages import JournalStorage
from optuna.storages.journal import JournalFileBackend

import steelsieve
from steelsieve import _machine
from steelsieve.cli import main
from steelsieve.tables import write_table

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

SAMPLES = Path(__file__).parent / "v1"
INPUTS = ("members.csv", "forces.csv")
SIZE = "size members.csv forces.csv -o out.csv --summary run.json --workdir work --chunk-size 1"
SIZES = ["310UB40.4", "250UB31.4"]
# M* over OneSteel's φMsx for each, which is printed to three figures.
UTILISATIONS = pytest.approx([150 / 182, 100 / 114], rel=5e-3)


@pytest.fixture(autouse=True)
def copied(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(SAMPLES, tmp_path / "job"))


def run(line):
    return main(shlex.split(line))


def edit(name, old, new):
    content = Path(name).read_bytes()
    assert old.encode() in content
    Path(name).write_bytes(content.replace(old.encode(), new.encode()))


@pytest.mark.parametrize("extension", ["csv", "xlsx", "parquet", "arrow"])
def test_results_give_their_sections_back(extension):
    checked = steelsieve.check(*INPUTS, f"sizes.{extension}")
    assert checked["section"].to_list() == SIZES
    assert checked["utilisation"].to_list() == UTILISATIONS


@pytest.mark.parametrize("extension", ["csv", "parquet"])
def test_an_exported_catalogue_loads_again(extension):
    girder = steelsieve.sections("G600", catalog=f"sections.{extension}").row(0, named=True)
    assert (girder["grade"], girder["ag_mm2"]) == ("300", 2 * 200 * 12 + 576 * 8)


def test_a_custom_design_is_a_catalogue():
    girder = steelsieve.sections("PG350x120x10x6", catalog="design.csv").row(0, named=True)
    assert girder["sx_mm3"] == pytest.approx(120 * 10 * 340 + 6 * 330**2 / 4)


def sampled_in_journal():
    """By study, in order: its sampled trials."""
    storage = JournalStorage(JournalFileBackend("journal.log"))
    studies = (load_study(study_name=each.study_name, storage=storage) for each in storage.get_all_studies())
    return [[trial for trial in each.trials if trial.user_attrs["stage"] == "optuna"] for each in studies]


def test_a_problem_resumes_from_its_journal():
    before = Path("journal.log").read_bytes()
    best = steelsieve.optimise("problem.toml", storage="journal.log", trials=4).row(0, named=True)
    # Of the lighter sections, 300 x 120 has φMs = 0.9 x 310 x 465,600 = 130 kNm, under the 150 needed.
    assert (best["d_mm"], best["b_mm"], best["status"]) == (350, 120, "pass")
    assert "resumed" in best["notes"]
    assert Path("journal.log").read_bytes().startswith(before)
    stored, again = (
        {(each.params["d_mm"], each.params["b_mm"]) for each in study} for study in sampled_in_journal()
    )
    assert stored and stored <= again


def test_the_verdicts_of_another_release_are_not_trusted():
    edit("journal.log", '"state":2', '"state":1')  # as if its failures had passed
    steelsieve.optimise("problem.toml", storage="journal.log", trials=1)
    stored, again = sampled_in_journal()
    assert {each.state.name for each in stored} == {"COMPLETE"}
    assert {each.state.name for each in again if each.params["d_mm"] == 250} == {"PRUNED"}
    steelsieve.optimise("problem.toml", storage="journal.log", trials=1)
    assert len(sampled_in_journal()[1]) == len(again)


def test_the_journal_of_another_problem_is_refused():
    with pytest.raises(steelsieve.InputError, match=r"began, in its limit\."):
        steelsieve.optimise("problem.toml", storage="journal.log", limit=0.9)


def test_a_study_runs():
    w = 1.2 * (2 * 4 + 40.4 * 9.81e-3) + 1.5 * 2 * 5
    expected = [w * span**2 / 8 / 182 for span in (4, 6)]
    assert steelsieve.study("study.toml")["utilisation"].to_list() == pytest.approx(expected, rel=5e-3)


def test_a_mapping_gives_units_and_signs():
    # Only the top flange is restrained, so a hogging moment would call for a far heavier section.
    cells = {"candidates": "UB", "ends": "FF", "top_restraints_m": "continuous"}
    sized = steelsieve.size("bars.csv", "mapping.toml", set=cells)
    assert sized["section"].item() == SIZES[0]
    assert sized["utilisation"].item() == pytest.approx(150 / 182, rel=5e-3)


def test_converted_tables_hold_their_model():
    # G1 is 2 m of a 6 m span. Only the model_ columns say that it buckles with G2.
    checked = steelsieve.check("converted/members.csv", "converted/forces.csv", detail=True)
    squashing = checked.filter(check="member compression x")
    assert squashing["member"].to_list() == ["G1", "G2"]
    assert squashing["utilisation"][0] == pytest.approx(squashing["utilisation"][1])


def test_a_work_folder_resumes_and_the_summary_keeps_its_keys(monkeypatch, capsys):
    monkeypatch.setattr(_machine, "release", lambda: "a later one")
    assert run(SIZE) == 2
    assert "These have changed: release." in capsys.readouterr().err
    made_by = json.loads(Path("work/steelsieve-run.json").read_bytes())["release"]
    monkeypatch.setattr(_machine, "release", lambda: made_by)
    assert run(SIZE) == 0
    assert pl.read_csv("out.csv")["section"].to_list() == SIZES
    then, now = (json.loads(Path(name).read_bytes()) for name in ("summary.json", "run.json"))
    assert {key: type(now.get(key)) for key in then} == {key: type(value) for key, value in then.items()}
    for key in ("format_version", "command", "inputs", "input_sha256", "exit_status", "count", "statuses"):
        assert now[key] == then[key]
    assert (now["chunks_resumed"], now["mass_kg"]) == (2, pytest.approx(6 * 40.4 + 4 * 31.4))


def test_a_run_that_does_not_finish_leaves_no_earlier_summary():
    assert run("size members.csv absent.csv --summary summary.json") == 2
    assert not Path("summary.json").exists()
    Path("settings.json").write_text('{"exit_status": "mine"}')
    assert run("size members.csv absent.csv --summary settings.json") == 2
    assert Path("settings.json").exists()


@pytest.mark.parametrize("name", ["later.xlsx", "later.parquet", "later.arrow", "folder/later.parquet"])
def test_results_of_a_later_format_are_refused(name):
    Path("folder").mkdir()
    write_table(pl.read_csv("sizes.csv"), name, {"format_version": "2"})
    with pytest.raises(steelsieve.InputError, match=r"later\..*not a known version.*reads version 1"):
        steelsieve.check(*INPUTS, Path(name).parts[0])


@pytest.mark.parametrize(
    ("name", "now", "later", "line", "refusal"),
    [
        ("problem.toml", "version = 1", "version = 2\nnew = 1", "optimise problem.toml", "reads version 1"),
        ("study.toml", "version = 1", "version = 2\nnew = 1", "study study.toml", "reads version 1"),
        ("mapping.toml", "version = 1", "version = 2\nnew = 1", "size bars.csv mapping.toml", "version 1"),
        ("converted/members.csv", ",v1 ", ",v2 ", "size converted/members.csv converted/forces.csv", "v1"),
        ("work/steelsieve-run.json", '"format_version": 1', '"format_version": 2', SIZE, "format version"),
    ],
)
def test_another_file_of_a_later_format_is_refused(name, now, later, line, refusal, capsys):
    edit(name, now, later)
    assert run(line) == 2
    _, *faults = capsys.readouterr().err.partition("Nothing was written.")[2].splitlines()
    assert faults and all(refusal in fault for fault in faults)


def test_a_journal_of_a_later_format_is_refused():
    edit("journal.log", '"format_version":1', '"format_version":2')
    mark = re.search(r'"study_name":"\S+ (\w+)"', Path("journal.log").read_text("utf-8"))[1]
    edit("journal.log", mark, "0" * len(mark))  # which is a hash of the record, with its version
    with pytest.raises(steelsieve.InputError, match="format is version 2, and only 1 can be read"):
        steelsieve.optimise("problem.toml", storage="journal.log")


def test_every_format_that_has_room_says_its_version():
    for name in ("sizes.parquet", "sections.parquet"):
        assert pl.read_parquet_metadata(name)["steelsieve.format_version"] == "1"
    assert dict(pl.read_excel("sizes.xlsx", sheet_name="About").iter_rows())["format_version"] == "1"
    assert b"steelsieve.format_version" in Path("sizes.arrow").read_bytes()


def test_the_samples_name_no_folder_of_the_machine_that_made_them():
    for folder, _, names in os.walk(SAMPLES):
        for path in (Path(folder, name) for name in names):
            parts = [path.read_bytes()]
            if path.suffix == ".xlsx":
                with zipfile.ZipFile(path) as book:
                    parts = list(map(book.read, book.namelist()))
            assert not any(re.search(rb"/(tmp|home|root|Users)/|[A-Z]:\\\w\w", part) for part in parts), path
