"""`--workdir`: resuming, and everything that must stop a resumption."""

import errno
import json
import os

import polars as pl
import pytest
from polars.testing import assert_frame_equal

import steelsieve
from steelsieve import InputError
from steelsieve.cli import main
from steelsieve.optimise.batch import store

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.fixture
def inputs(load_set, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    members, forces = load_set
    members.drop("group").write_csv("members.csv")
    forces.sample(fraction=1.0, shuffle=True, seed=2).write_parquet("forces.parquet")
    return ["members.csv", "forces.parquet"]


def command(inputs, *flags):
    return main(
        [
            "size",
            *inputs,
            "--workdir",
            "work",
            "--chunk-size",
            "30",
            "-o",
            "sizes.parquet",
            "--summary",
            "run.json",
            *flags,
        ]
    )


def resumed(tmp_path):
    summary = json.loads((tmp_path / "run.json").read_text())
    assert summary["chunks"] == 4
    return summary["chunks_resumed"]


def test_a_full_disk_then_a_damaged_chunk(inputs, tmp_path, monkeypatch, capsys):
    expected, room = steelsieve.size(*inputs), iter(range(4))  # the manifest, the sorted rows and two chunks

    def sync(_):
        if next(room, None) is None:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    with monkeypatch.context() as full:
        full.setattr(os, "fsync", sync)
        assert command(inputs) == 2
    assert "no space left on device. Free some space" in capsys.readouterr().err
    assert not (tmp_path / "sizes.parquet").exists() and not list(tmp_path.rglob("*.draft"))

    assert command(inputs) == 1 and resumed(tmp_path) == 2  # one member has no forces
    assert_frame_equal(pl.read_parquet("sizes.parquet"), expected, check_exact=True)
    chunks = sorted((tmp_path / "work" / "steelsieve-chunks").iterdir())
    assert len(chunks) == 4  # the sorted rows are gone
    chunks[0].write_bytes(chunks[0].read_bytes()[:-9])
    chunks[1].write_bytes(chunks[1].read_bytes().replace(b"pass", b"fail", 1))
    assert command(inputs, "--threads", "1") == 1 and resumed(tmp_path) == 2
    assert_frame_equal(steelsieve.size(*inputs, workdir="work", chunk_size=30), expected, check_exact=True)


def test_changes_are_refused_and_nothing_is_lost(inputs, tmp_path, monkeypatch, capsys):
    def refused(what, *flags):
        assert command(inputs, *flags) == 2
        assert f"it holds another run. These have changed: {what}." in capsys.readouterr().err

    command(inputs)
    refused("options", "--limit", "0.9")
    refused("options", "--set", "ends=FF")
    refused("chunk size", "--chunk-size", "31")
    with monkeypatch.context() as upgraded:
        upgraded.setattr(steelsieve, "__version__", "99")
        refused("release")
    members = (tmp_path / "members.csv").read_text()
    (tmp_path / "members.csv").write_text(members.replace("every 2", "every 3", 1))
    refused("input")
    (tmp_path / "members.csv").write_text(members)
    assert command(inputs) == 1 and resumed(tmp_path) == 4
    (tmp_path / "work" / "steelsieve-run.json").write_text("[")
    assert command(inputs) == 2 and "lost or damaged" in capsys.readouterr().err


def test_two_runs_cannot_share_a_folder(inputs):
    with store.open_store("work", {}), pytest.raises(InputError, match="another run is using it"):
        steelsieve.size(*inputs, workdir="work")
    assert steelsieve.size(*inputs, workdir="work").height == 120


def test_a_file_that_changes_during_the_run(inputs, monkeypatch):
    put = store.Store.put

    def put_then_touch(*arguments):
        put(*arguments)
        os.utime("forces.parquet", (1, 1))

    pl.read_parquet("forces.parquet").sort(pl.col("member").str.slice(1).cast(int)).write_parquet(
        "forces.parquet"
    )
    monkeypatch.setattr(store.Store, "put", put_then_touch)
    with pytest.raises(InputError, match=r"forces\.parquet: it changed during the run"):
        steelsieve.size(*inputs, workdir="work", chunk_size=10, threads=1)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--workdir", "members.csv"], "it cannot be made"),
        (["--workdir", "work", "--max-sizes", "3"], "is not made in chunks"),
        (["--chunk-size", "0"], "--chunk-size: 0 cannot be used"),
        (["--workers", "0"], "--workers: 0 cannot be used"),
        (["--workers", "2", "--scheduler", "tcp://127.0.0.1:1"], "each name a cluster"),
        (["--summary", "run.txt"], "End the name in .json"),
    ],
)
def test_bad_flags(inputs, capsys, flags, words):
    assert main(["size", *inputs, *flags]) == 2
    assert words in capsys.readouterr().err
