"""Commands timed from start to exit, each in a new process."""

import os
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

import polars as pl
import pytest

STEELSIEVE = str(Path(sys.executable).with_name("steelsieve"))
MEASURE = """import os, sys
quiet = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet), 0)
print(usage.ru_maxrss)
sys.exit(status != 0)"""


def peak_megabytes(command, **environment):
    """Through a small process, as a child's peak memory starts from its parent's."""
    words = [sys.executable, "-S", "-c", MEASURE, *command]
    return int(subprocess.check_output(words, env=os.environ | environment)) / 1024


def seconds(benchmark, command):
    benchmark.pedantic(peak_megabytes, (command,), rounds=5, warmup_rounds=1)
    return benchmark.stats["median"]


def once(benchmark, command):
    return benchmark.pedantic(peak_megabytes, (command,), rounds=1), benchmark.stats["median"]


def write(what, folder):
    """By another process, which gives its memory back."""
    script = f"import sys, pathlib, buildings; buildings.write_{what}(pathlib.Path(sys.argv[1]))"
    subprocess.run([sys.executable, "-c", script, folder], cwd=Path(__file__).parent, check=True)
    os.sync()


@pytest.fixture(scope="module")
def building(tmp_path_factory):
    folder = tmp_path_factory.mktemp("building")
    write("building", folder)
    yield folder / "members.parquet", folder / "forces.parquet"
    shutil.rmtree(folder)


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


def test_shuffled_rows(benchmark, figures, building, tmp_path):
    write("shuffled", building[0].parent)
    command = [
        STEELSIEVE,
        "size",
        building[0],
        building[0].with_name("shuffled.parquet"),
        "-o",
        tmp_path / "a.csv",
    ]
    figures["shuffled time"] = once(benchmark, command)[1]
    peak_megabytes([STEELSIEVE, "size", *building, "-o", tmp_path / "b.csv"])
    assert (tmp_path / "a.csv").read_text() == (tmp_path / "b.csv").read_text()


def test_ten_times_the_building(benchmark, figures, tmp_path):
    write("tenfold", tmp_path)
    command = [
        STEELSIEVE,
        "size",
        tmp_path / "members.parquet",
        tmp_path / "forces",
        "-o",
        tmp_path / "sizes.parquet",
    ]
    try:
        peak_megabytes(command)  # a warm-up, as the smaller building has
        figures["tenfold memory"], figures["tenfold time"] = once(benchmark, command)
    finally:
        shutil.rmtree(tmp_path / "forces")
    assert pl.read_parquet(tmp_path / "sizes.parquet").height == 200_000


def beam_study(folder, dead_loads):
    """Forty thousand points for each dead load, with own weight and deflection."""
    (folder / "beams.toml").write_text(
        f"""[inputs]
        span_m = {{ min = 4, max = 12, count = 100 }}
        live_kpa = {{ min = 1.5, max = 7.5, count = 40 }}
        dead_kpa = {{ min = 1, max = 5, count = {dead_loads} }}
        spacing_m = [2, 2.5, 3, 3.5, 4]
        top_restraints_m = ["continuous", "every 2"]
        candidates = "UB WB"
        deflection_limit = 300"""
    )
    return [STEELSIEVE, "study", folder / "beams.toml", "-o", folder / "beams.parquet"]


def test_a_million_beams(benchmark, figures, tmp_path):
    figures["study memory"] = benchmark.pedantic(peak_megabytes, (beam_study(tmp_path, 25),), rounds=3)
    figures["study time"] = benchmark.stats["median"]
    assert pl.scan_parquet(tmp_path / "beams.parquet").select(pl.len()).collect().item() == 1_000_000


def test_a_million_weightless_beams(benchmark, figures, tmp_path):
    command = beam_study(tmp_path, 25)
    command[2].write_text(command[2].read_text() + "\nself_weight = false")
    figures["weightless time"] = once(benchmark, command)[1]


@pytest.mark.parametrize(("workers", "name"), [(1, "one worker"), (2, "two workers")])
def test_workers(benchmark, figures, tmp_path, workers, name):
    """Each worker has one thread."""
    command = [*beam_study(tmp_path, 100), "--workers", str(workers), "--threads", str(workers)]
    figures[name] = once(benchmark, command)[1]


def test_help(benchmark, figures):
    figures["help"] = seconds(benchmark, [STEELSIEVE, "--help"])


def test_warm_demo(benchmark, figures):
    figures["warm demo"] = seconds(benchmark, [STEELSIEVE, "demo"])


def test_first_demo(benchmark, figures, tmp_path):
    benchmark.pedantic(peak_megabytes, ([STEELSIEVE, "demo"],), {"NUMBA_CACHE_DIR": str(tmp_path)}, rounds=1)
    figures["first demo"] = benchmark.stats["median"]
