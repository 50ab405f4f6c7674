"""A real scheduler and worker processes, on loopback."""

import json
import logging
import os
import signal
import socket
import subprocess
import sys
import time

import polars as pl
import pytest
from polars.testing import assert_frame_equal

import steelsieve
from steelsieve import InputError
from steelsieve.cli import main
from steelsieve.loads import example_files
from steelsieve.optimise.batch import store

pytest.importorskip("distributed")
from steelsieve.optimise.batch import cluster

pytestmark = [
    pytest.mark.filterwarnings("ignore::UserWarning"),
    pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals"),
]
STUDY = (
    "[inputs]\nspan_m = { min = 4, max = 12, count = 40 }\nlive_kn_m = { min = 2, max = 30, count = 12 }\n"
)


def same(found, expected):
    assert_frame_equal(found, expected, check_exact=True)


@pytest.fixture(scope="module")
def client():
    with cluster.started(2, 1) as client:
        yield client


@pytest.fixture
def study(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sweep.toml").write_text(STUDY)
    return "sweep.toml"


def test_workers_read_their_own_chunks_of_shuffled_files(client, load_set, study, tmp_path):
    members, forces = load_set
    forces.sample(fraction=1.0, shuffle=True, seed=3).write_parquet("forces.parquet")
    same(
        steelsieve.size(members, "forces.parquet", client=client, chunk_size=25),
        steelsieve.size(members, forces),
    )
    same(steelsieve.screen(members, forces, client=client, chunk_size=40), steelsieve.screen(members, forces))
    assert sorted(each.name for each in tmp_path.iterdir()) == ["forces.parquet", study]
    assert set(client.run(lambda: __import__("polars").thread_pool_size()).values()) == {1}
    with pytest.raises(InputError, match="there is no member M7"):
        steelsieve.size(members.filter(pl.col("member") != "M7"), "forces.parquet", client=client)


def test_connections_and_optuna_trials(client, load_set, tmp_path):
    rows = pl.DataFrame(
        {"connection": list("abcde"), "type": "bolt-group", "shear_kn": [50, 90, 150, 220, 400]}
    )
    for search in ("exact", "optuna"):
        some = rows if search == "exact" else rows.head(2)
        same(steelsieve.connect(some, search=search, client=client), steelsieve.connect(some, search=search))
    few = [frame.filter(pl.col("member").is_in(["M0", "M1", "M2", "M3"])) for frame in load_set]
    same(steelsieve.size(*few, search="optuna", client=client), steelsieve.size(*few, search="optuna"))
    example_files.copy_to(tmp_path)
    found = [
        steelsieve.optimise(tmp_path / "purlin.toml", search="optuna", trials=16, **way)
        for way in ({"client": client}, {})
    ]
    same(*found)


def test_a_worker_is_killed_mid_run(client, study, monkeypatch):
    put, victims = store.Store.put, [next(iter(client.run(os.getpid).values()))]

    def put_then_kill(*arguments):
        put(*arguments)
        while victims:
            os.kill(victims.pop(), signal.SIGKILL)

    expected = steelsieve.study(study)
    monkeypatch.setattr(store.Store, "put", put_then_kill)
    same(steelsieve.study(study, client=client, chunk_size=40), expected)
    assert not victims
    client.wait_for_workers(2, timeout=60)


def stopped_after_a_chunk(tmp_path, flags, number):
    """Runs the command until it has kept one more chunk, and sends it a signal."""
    chunks = tmp_path / "work" / "steelsieve-chunks"
    before = len(list(chunks.glob("points-*[0-9]")))
    process = subprocess.Popen(
        [sys.executable, "-m", "steelsieve", *flags], stderr=subprocess.PIPE, text=True
    )
    while (
        process.poll() is None
        and len([each for each in chunks.glob("points-*") if not each.suffix]) <= before
    ):
        time.sleep(0.005)
    process.send_signal(number)
    return process.communicate()[1], process.returncode


def test_the_client_is_stopped_and_killed_and_resumes(client, study, tmp_path):
    flags = [
        "study",
        study,
        "-o",
        "points.parquet",
        "--workdir",
        "work",
        "--chunk-size",
        "16",
        "--summary",
        "run.json",
    ]
    joined = [*flags, "--scheduler", client.scheduler.address]
    for words, number, status in ((flags, signal.SIGINT, 130), (joined, signal.SIGTERM, 143)):
        assert stopped_after_a_chunk(tmp_path, words, number) == (
            "Interrupted. The same command will resume.\n",
            status,
        )
    assert stopped_after_a_chunk(tmp_path, joined, signal.SIGKILL)[1] == -signal.SIGKILL
    assert not (tmp_path / "points.parquet").exists()
    assert main(joined) == 1  # the longest spans have no section
    summary = json.loads((tmp_path / "run.json").read_text())
    assert 3 <= summary["chunks_resumed"] < summary["chunks"] == 30
    same(pl.read_parquet("points.parquet"), steelsieve.study(study))


def test_workers_listen_on_loopback_and_leave_ctrl_c_to_the_client(client):
    import psutil  # Dask needs it

    pids = client.run(os.getpid)
    sockets = [
        each for pid in (os.getpid(), *pids.values()) for each in psutil.Process(pid).net_connections()
    ]
    assert {each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN} == {"127.0.0.1"}
    assert all(
        signal.SIGINT in each for each in client.run(signal.pthread_sigmask, signal.SIG_BLOCK, []).values()
    )
    assert signal.SIGINT not in signal.pthread_sigmask(signal.SIG_BLOCK, [])


def test_dask_logs_no_traceback_for_a_lost_scheduler():
    logger = logging.getLogger("distributed.client")
    with cluster._quiet():
        assert not logger.isEnabledFor(logging.ERROR)


@pytest.mark.parametrize(
    "address", ["", "tcp://", "127.0.0.1", "127.0.0.1:abc", "127.0.0.1:0", "127.0.0.1:65536"]
)
def test_a_malformed_address_is_refused_before_it_is_tried(study, monkeypatch, address):
    monkeypatch.delattr(cluster, "joined")
    with pytest.raises(InputError, match="is not an address"):
        steelsieve.study(study, scheduler=address)


def test_a_worker_of_another_version_is_refused_even_if_it_joins_late(client, study):
    def claim(version):
        __import__("steelsieve").__version__ = version

    crew = cluster.Cluster(client, print)
    client.run(claim, "0.0.0")
    try:
        with pytest.raises(InputError, match=r"worker tcp://127\.0\.0\.1:\d+: it has steelsieve 0\.0\.0"):
            steelsieve.study(study, client=client)
        with pytest.raises(InputError, match=r"it has steelsieve 0\.0\.0"):
            list(crew.map(max, 1, [2]))
    finally:
        client.run(claim, steelsieve.__version__)


def test_an_unreachable_scheduler(study, capsys, monkeypatch):
    monkeypatch.setattr(cluster, "_ANSWER_WITHIN", 0.5)
    with socket.socket() as ours:  # bound, but not listening
        ours.bind(("127.0.0.1", 0))
        assert main(["study", study, "--scheduler", f"tcp://127.0.0.1:{ours.getsockname()[1]}"]) == 2
    assert "no Dask scheduler answers there" in capsys.readouterr().err
