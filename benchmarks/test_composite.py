"""10,000 composite beams, each with its own span and loads, sized in a new process."""

import resource
import subprocess
import sys

import numpy as np
import polars as pl

from steelsieve.loads import example_files

BEAMS = 10_000
PRESSURES = {"Gwet": (2.4, 3.2), "Gsdl": (0.5, 1.5), "Q": (2.0, 5.0), "Qc": (1.0, 1.0)}  # kPa


def write_floor(folder):
    """Secondary beams under a deck. One in five is propped, and one in five is continuous."""
    random = np.random.default_rng(1)
    kind = np.arange(BEAMS) % 5
    members = pl.DataFrame(
        {
            "member": [f"B{number}" for number in range(BEAMS)],
            "length_m": random.uniform(6, 13, BEAMS).round(2),
            "beam_spacing_m": random.uniform(2.4, 3.4, BEAMS).round(2),
            "props": 2 * (kind == 0),
            "fixity": (kind == 1) / 12,
        }
    )
    span, x = pl.col("length_m"), pl.col("x_m")
    forces = pl.concat(
        members.with_columns(case=pl.lit(case), w=pl.col("beam_spacing_m") * random.uniform(*limits, BEAMS))
        for case, limits in PRESSURES.items()
    ).join(pl.DataFrame({"along": np.linspace(0, 1, 9)}), how="cross")
    forces.with_columns(x_m=span * pl.col("along")).select(
        "member",
        "case",
        "x_m",
        mx_knm=(pl.col("w") * (x * (span - x) / 2 - pl.col("fixity") * span**2)).round(3),
        vy_kn=(pl.col("w") * (span / 2 - x)).round(3),
    ).write_csv(folder / "forces.csv")
    cells = {"composite": "interior", "deck": "across", "top_restraints_m": "continuous", "grade": "300"}
    cells |= {"slab_depth_mm": 140, "rib_height_mm": 60, "rib_width_mm": 130, "rib_spacing_mm": 300}
    cells |= {
        "concrete_strength_mpa": 30,
        "stud_height_mm": 115,
        "deflection_limit": 300,
        "min_frequency_hz": 3,
    }
    members.drop("fixity").with_columns(**{name: pl.lit(value) for name, value in cells.items()}).write_csv(
        folder / "members.csv"
    )
    (combinations,) = (
        path
        for example in example_files.EXAMPLES
        for path in example_files.paths(example)
        if path.endswith("composite_combinations.csv")
    )
    return folder / "members.csv", folder / "forces.csv", combinations


def test_ten_thousand_composite_beams(benchmark, figures, tmp_path):
    command = [
        sys.executable,
        "-m",
        "steelsieve",
        "size",
        *write_floor(tmp_path),
        "-o",
        tmp_path / "sizes.csv",
    ]

    def size():
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run(command, capture_output=True, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        figures["composite CPU"] = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    benchmark.pedantic(size, rounds=3, warmup_rounds=1)
    figures["composite time"] = benchmark.stats["median"]
    sizes = pl.read_csv(tmp_path / "sizes.csv")
    assert sizes.height == BEAMS and sizes["section"].n_unique() > 8 and sizes["studs"].n_unique() > 20
