"""Behaviour on a server."""

import os
import stat
import tempfile
import threading

import pytest

from steelsieve import _machine
from steelsieve.cli import main
from steelsieve.kernels import jit


@pytest.mark.parametrize(
    ("affinity", "variables", "quota", "cores"),
    [
        (8, {}, "max 100000", 8),
        (8, {"SLURM_CPUS_PER_TASK": "3", "SLURM_CPUS_ON_NODE": "6"}, "max 100000", 3),
        (8, {"SLURM_CPUS_ON_NODE": "6"}, "max 100000", 6),
        (2, {"SLURM_CPUS_PER_TASK": "16"}, "max 100000", 2),
        (8, {"NCPUS": "4", "SLURM_CPUS_PER_TASK": "many"}, "max 100000", 4),
        (8, {}, "150000 100000", 2),
    ],
)
def test_the_cores_are_the_least_allowed(monkeypatch, tmp_path, affinity, variables, quota, cores):
    monkeypatch.setattr(os, "environ", variables)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(affinity), raising=False)
    monkeypatch.setattr(_machine, "_QUOTA", tmp_path / "cpu.max")
    _machine._QUOTA.write_text(quota)
    assert _machine.available_cores() == cores


@pytest.mark.skipif(not hasattr(os, "getuid"), reason="there are no user ids")
def test_with_no_home_kernels_are_cached_where_only_their_owner_can_write(monkeypatch, tmp_path):
    (tmp_path / "home").touch()  # a file, which even root cannot make folders in
    monkeypatch.setattr(os, "environ", {"XDG_CACHE_HOME": str(tmp_path / "home")})
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    find = jit._cache_root.__wrapped__
    folder = find()
    assert folder == find() and folder.parent == tmp_path and stat.S_IMODE(folder.stat().st_mode) == 0o700
    folder.chmod(0o777)
    assert find() != folder


def test_a_compile_waits_for_another_process_s(tmp_path):
    order, path = [], tmp_path / "kernel.lock"
    with path.open("ab") as held:
        _machine.lock(held, wait=False)
        thread = threading.Thread(target=jit._in_turn(order.append, path), args=["ours"])
        thread.start()
        thread.join(0.2)
        order.append("theirs")
    thread.join()
    assert order == ["theirs", "ours"]


def test_running_out_of_memory_is_said_plainly(monkeypatch, capsys):
    def exhausted(_):
        raise MemoryError

    monkeypatch.setattr("steelsieve.cli.commands.run", exhausted)
    assert main(["demo"]) == 2 and "Out of memory" in capsys.readouterr().err
