"""Commands timed from start to exit, each in a new process."""

import os
import statistics
import subprocess
import sys
import time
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


def seconds(benchmark, command):
    benchmark.pedantic(peak_megabytes, (command,), rounds=5, warmup_rounds=1)
    return benchmark.stats["median"]


@pytest.fixture(scope="module")
def building(tmp_path_factory):
    # Written by another process, as a child's peak memory starts from its parent's.
    folder = tmp_path_factory.mktemp("building")
    script = "import sys, pathlib, buildings; buildings.write_building(pathlib.Path(sys.argv[1]))"
    subprocess.run([sys.executable, "-c", script, folder], cwd=Path(__file__).parent, check=True)
    yield folder / "members.parquet", folder / "forces.parquet"
    (folder / "forces.parquet").unlink()


def test_size_beside_a_polars_read(benchmark, figures, building, tmp_path):
    """The two take turns, so that a slow spell of the machine falls on both."""
    read = [sys.executable, "-c", "import sys, polars; polars.read_parquet(sys.argv[1])", building[1]]
    size = [STEELSIEVE, "size", *building, "-o", tmp_path / "sizes.parquet"]
    times = []

    def time_the_read():
        start = time.perf_counter()
        figures["read memory"] = peak_megabytes(read)
        times.append(time.perf_counter() - start)

    figures["size memory"] = benchmark.pedantic(
        lambda: peak_megabytes(size), setup=time_the_read, rounds=9, warmup_rounds=1
    )
    figures["size time"], figures["read time"] = benchmark.stats["median"], statistics.median(times[1:])
    sizes = pl.read_parquet(tmp_path / "sizes.parquet")
    assert sizes.height == 20_000 and sizes["section"].n_unique() > 30


def test_help(benchmark, figures):
    figures["help"] = seconds(benchmark, [STEELSIEVE, "--help"])


def test_warm_demo(benchmark, figures):
    figures["warm demo"] = seconds(benchmark, [STEELSIEVE, "demo"])


def test_first_demo(benchmark, figures, tmp_path):
    benchmark.pedantic(peak_megabytes, ([STEELSIEVE, "demo"],), {"NUMBA_CACHE_DIR": str(tmp_path)}, rounds=1)
    figures["first demo"] = benchmark.stats["median"]
