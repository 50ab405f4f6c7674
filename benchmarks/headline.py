"""Measures the headline figures beside their baselines, with this machine's vectors and with AVX2 alone."""

import json
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

from targets import HEADLINE, value_of

TESTS = (
    "test_screen_kernel.py::test_screen_beside_its_baselines",
    "test_screen_kernel.py::test_screen_with_one_case",
    "test_finite_strip.py::test_signature_curve",
    "test_whole_process.py::test_size_beside_a_polars_read",
    "test_whole_process.py::test_warm_demo",
    "test_whole_process.py::test_first_demo",
)
# Numba adds the host's features to any named processor unless told that there are none.
AVX2 = {
    "NUMBA_CPU_NAME": "haswell",
    "NUMBA_CPU_FEATURES": "",
    "NPY_DISABLE_CPU_FEATURES": "X86_V4 AVX512_ICL AVX512_SPR",
}


def measure(environment):
    with tempfile.TemporaryDirectory() as folder:
        figures = Path(folder, "figures.json")
        command = [sys.executable, "-m", "pytest", "-q", "--benchmark-quiet", *TESTS]
        environment = os.environ | environment | {"STEELSIEVE_FIGURES": str(figures)}
        subprocess.run(command, cwd=Path(__file__).parent, env=environment, stdout=sys.stderr, check=True)
        return json.loads(figures.read_text())


def cell(target, figures):
    value = value_of(target, figures)
    text = f"{value:,.{0 if value >= 100 else 2}f} {target.unit}"
    return text if target.is_met(value) else f"**{text}: missed**"


def main():
    runs = {"Native": measure({})}
    if platform.machine() in ("x86_64", "AMD64"):
        runs["AVX2 alone"] = measure(AVX2)
    print("| Work |", *(f"{name} |" for name in runs), "Target |")
    print("|---" * (len(runs) + 2) + "|")
    for target in HEADLINE:
        print(
            f"| {target.work.strip()} |", *(f"{cell(target, each)} |" for each in runs.values()), target, "|"
        )


if __name__ == "__main__":
    main()
