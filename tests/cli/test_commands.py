import hashlib
import io
import json
import re
import shlex
from pathlib import Path

import polars as pl
import pytest
import xlsxwriter
from loads.support import beam, udl
from polars.testing import assert_frame_equal

from steelsieve.cli import main

MEMBERS, FORCES = beam(["007", "B2"]), udl(name="007").vstack(udl(4.0, "B2"))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    MEMBERS.write_csv("members.csv")
    FORCES.write_csv("forces.csv")


def run(line):
    return main(shlex.split(line))


def write_sheets(path, **sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, frame in sheets.items():
            frame.write_excel(book, name)


def test_every_format_gives_the_same_results(capsys):
    MEMBERS.write_parquet("members.parquet")
    FORCES.write_ipc("forces.arrow")
    write_sheets("all.xlsx", notes=pl.DataFrame({"job": ["shed"]}), forces=FORCES, members=MEMBERS)
    printed = []
    for files in ("members.csv forces.csv", "forces.arrow members.parquet", "all.xlsx"):
        assert run(f"size {files}") == 0
        printed.append(capsys.readouterr().out)
    assert printed == [printed[0]] * 3
    assert pl.read_csv(io.StringIO(printed[0]))["member"].to_list() == ["007", "B2"]


def test_a_sheet_of_member_cells_with_no_member_column_is_not_skipped(capsys):
    write_sheets(
        "all.xlsx", members=MEMBERS, forces=FORCES, limits=pl.DataFrame({"beam": ["B2"], "ley_m": [9]})
    )
    assert run("size all.xlsx") == 2
    assert "no `member`" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("size", 0),
        ("screen", 0),
        ("check --limit 0.1", 1),
        ("check --detail --limit 0.1", 1),
        ("size --set max_depth_mm=50", 1),
        ("screen --set max_depth_mm=50", 1),
        ("size --set delta_s=1.3", 1),
        ("size --set ends=ZZ", 2),
        ("size --set ends=FF --set ends=PP", 2),
    ],
)
def test_exit_status(line, status):
    assert run(f"{line} members.csv forces.csv -o out.csv") == status
    assert Path("out.csv").exists() == (status != 2)


@pytest.mark.parametrize("flag", ["--case Dead", "--limit x", "--set =1", "--analysis x"])
def test_a_malformed_flag_exits_2(flag):
    with pytest.raises(SystemExit) as raised:
        run(f"size members.csv forces.csv {flag}")
    assert raised.value.code == 2


@pytest.mark.parametrize("extension", ["csv", "xlsx", "parquet", "arrow"])
def test_results_can_be_given_back_as_members(extension):
    assert run(f"size members.csv forces.csv -o sizes.{extension}") == 0
    assert run(f"check members.csv forces.csv sizes.{extension} -o checked.parquet") == 0
    read = {"csv": pl.read_csv, "xlsx": pl.read_excel, "parquet": pl.read_parquet, "arrow": pl.read_ipc}
    sized, checked = read[extension](f"sizes.{extension}"), pl.read_parquet("checked.parquet")
    assert checked["member"].to_list() == ["007", "B2"]
    assert_frame_equal(checked["section", "utilisation"], sized["section", "utilisation"])


def test_every_fault_is_listed_and_the_output_is_untouched(capsys):
    Path("members.csv").write_text(
        "member,length_m,section,alpha_m,top_restraints_m\nA,-6,,,\nB,6,310UB40,3,\nC,6,,,often\n"
    )
    Path("forces.csv").write_text(
        "member,case,x_m,mx_knm,axial_kn\nA,Dead,0,x,1\nB,Dead,9,1,1\nCC,Live,0,1,1\n"
    )
    Path("out.xlsx").write_bytes(b"earlier")
    assert run("size members.csv forces.csv --case Dead=G --limit 90 -o out.xlsx") == 2
    printed = capsys.readouterr()
    assert sorted(line.strip().partition(":")[0] for line in printed.err.splitlines()[1:]) == [
        "--limit",
        "forces.csv",
        "forces.csv, column axial_kn",
        "forces.csv, row 2, column mx_knm",
        "forces.csv, row 3, column x_m",
        "forces.csv, row 4, column member",
        "members.csv, row 2, column length_m",
        "members.csv, row 3, column alpha_m",
        "members.csv, row 3, column section",
        "members.csv, row 4, column top_restraints_m",
    ]
    assert (printed.out, Path("out.xlsx").read_bytes()) == ("", b"earlier")


@pytest.mark.parametrize("output", ["members.csv", "absent/out.csv", "out.pdf"])
def test_a_bad_output_is_refused(output):
    assert run(f"size members.csv forces.csv -o {output}") == 2
    assert Path("members.csv").read_text() == MEMBERS.write_csv()


def test_a_missing_input_is_refused_when_the_output_records_a_hash(capsys):
    assert run("size member.csv forces.csv -o out.parquet") == 2
    assert "Did you mean members.csv" in capsys.readouterr().err


def test_results_record_how_they_were_made():
    for output in ("out.parquet", "out.xlsx"):
        assert run(f"size members.csv forces.csv --limit 0.9 -o {output}") == 0
    stored = pl.read_parquet_metadata("out.parquet")
    in_parquet = {
        key.removeprefix("steelsieve."): stored[key] for key in stored if key.startswith("steelsieve.")
    }
    assert dict(pl.read_excel("out.xlsx", sheet_name="About").iter_rows()) == in_parquet
    digests = b"".join(
        hashlib.sha256(Path(name).read_bytes()).digest() for name in ("members.csv", "forces.csv")
    )
    assert in_parquet["input_sha256"] == hashlib.sha256(digests).hexdigest()
    assert json.loads(in_parquet["options"])["limit"] == 0.9
    assert "NZS 3404" in in_parquet["standards"]


def test_the_example_is_the_demo_and_edits_are_not_overwritten():
    assert run("example job") == 0
    assert run("size job/members.csv job/forces.csv job/combinations.csv -o own.csv") == 0
    assert run("demo -o demo.csv") == 0
    assert Path("own.csv").read_text("utf-8") == Path("demo.csv").read_text("utf-8")
    Path("job/members.csv").write_text("edited")
    assert run("example job") == 2
    assert Path("job/members.csv").read_text() == "edited"
    assert run("example members.csv") == 2


def test_the_manuals_example_runs(capsys):
    manual = (Path(__file__).parents[2] / "docs/inputs.md").read_text("utf-8")
    for name, text in re.findall(r"```csv (\S+)\n(.*?)```", manual, re.DOTALL):
        Path(name).write_text(text)
    (line,) = re.findall(r"```sh\nsteelsieve (.*)", manual)
    assert run(line) == 0
    assert "1.2 Dead + 1.5 Live" in capsys.readouterr().out
    assert run("size members.csv forces.csv combinations.csv -o table.csv") == 0
    assert pl.read_csv("table.csv")["section"].equals(pl.read_excel("sizes.xlsx")["section"])
