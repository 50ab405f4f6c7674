"""Commands timed from start to exit, each in a new process."""

import os
import subprocess
import sys
from pathlib import Path

import polars as pl
import pytest

STEELSIEVE = str(Path(sys.executable).with_name("steelsieve"))


def peak_megabytes(command, **environment):
    process = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=os.environ | environment
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode == 0
    return usage.ru_maxrss / 1024


def measure(benchmark, command, rounds=5):
    memory = benchmark.pedantic(peak_megabytes, (command,), rounds=rounds, warmup_rounds=1)
    return benchmark.stats["median"], memory


@pytest.fixture(scope="module")
def building(tmp_path_factory):
    # Written by another process, as a child's peak memory starts from its parent's.
    folder = tmp_path_factory.mktemp("building")
    script = "import sys, pathlib, buildings; buildings.write_building(pathlib.Path(sys.argv[1]))"
    subprocess.run([sys.executable, "-c", script, folder], cwd=Path(__file__).parent, check=True)
    yield folder / "members.parquet", folder / "forces.parquet"
    (folder / "forces.parquet").unlink()


def test_polars_read(benchmark, figures, building):
    command = [sys.executable, "-c", "import sys, polars; polars.read_parquet(sys.argv[1])", building[1]]
    figures["read time"], figures["read memory"] = measure(benchmark, command)


def test_size(benchmark, figures, building, tmp_path):
    command = [STEELSIEVE, "size", *building, "-o", tmp_path / "sizes.parquet"]
    figures["size time"], figures["size memory"] = measure(benchmark, command)
    sizes = pl.read_parquet(tmp_path / "sizes.parquet")
    assert sizes.height == 20_000 and sizes["section"].n_unique() > 30


def test_help(benchmark, figures):
    figures["help"], _ = measure(benchmark, [STEELSIEVE, "--help"])


def test_warm_demo(benchmark, figures):
    figures["warm demo"], _ = measure(benchmark, [STEELSIEVE, "demo"])


def test_first_demo(benchmark, figures, tmp_path):
    benchmark.pedantic(peak_megabytes, ([STEELSIEVE, "demo"],), {"NUMBA_CACHE_DIR": str(tmp_path)}, rounds=1)
    figures["first demo"] = benchmark.stats["median"]
