"""The cold-formed screen kernels, on the members and cases of the hot-rolled benchmark."""

import os
import platform
import re
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import polars as pl
import pytest
from buildings import load_set
from cold_formed.twin.check import Check
from cold_formed.twin.population import Member
from members.twin.statics import Actions, Bending
from test_screen_kernel import CASES, MEMBERS, Screen

from steelsieve.checks.batches import failing_verdicts
from steelsieve.checks.cold_formed.screening import Workspace, member_details, pack_offers
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.kernels.asnzs4600.scan import screen_members
from steelsieve.kernels.verdicts import SUMMARY
from steelsieve.loads.options import LoadOptions

# These spread the answers over the Cees, as the full loads spread them over the hot-rolled sections.
AXIAL_SCALE, MOMENT_SCALE = 1 / 100, 1 / 50
CELLS = {"connector_spacing_mm": 300.0}


class ColdScreen:
    """Members reduced to demands, ready for the kernel."""

    def __init__(self, members, cases, method):
        table, forces = load_set(members, cases, beam_share=0.0)
        self.forces = forces.with_columns(
            pl.col("compression_kn") * AXIAL_SCALE,
            pl.col("mx_knm", "my_knm", "vy_kn", "vx_kn") * MOMENT_SCALE,
        )
        tables = table.with_columns(candidates=pl.lit("C 2C Z"), **CELLS), self.forces
        self.job = prepare(tables, LoadOptions(), RunOptions(threads=1, method=method), given_sections=False)
        (self.sections, self.widths), self.offers = pack_offers(self.job)
        self.space, details = Workspace(self.job.load_set), member_details(self.job, nesting=False)
        self.batch = self.space.reduce(self.job.load_set.records, details, np.zeros(members, SUMMARY))
        self.verdicts = failing_verdicts((members * len(self.sections), 1))
        self.checks = len(self.verdicts) * cases

    def run(self):
        screen_members(self.space.tiles, self.sections, self.offers, self.batch, self.verdicts, self.widths)


def take_turns(benchmark, work, baseline, rounds):
    """The least processor time of each, so that a busy machine slows both alike."""
    times = {work: [], baseline: []}

    def timed(each):
        start = time.process_time()
        each()
        times[each].append(time.process_time() - start)

    benchmark.pedantic(lambda: timed(work), setup=lambda: timed(baseline), rounds=rounds, warmup_rounds=1)
    return min(times[work]), min(times[baseline])


def test_direct_strength(benchmark, figures):
    cold, hot = ColdScreen(MEMBERS, CASES, "dsm"), Screen(MEMBERS, CASES)
    ours, theirs = take_turns(benchmark, cold.run, hot.run, rounds=15)
    figures["direct strength"], figures["hot-rolled"] = cold.checks / ours, hot.checks / theirs
    assert 0.2 < (cold.verdicts["utilisation"] <= 1).mean() < 0.8


def test_effective_widths(benchmark, figures):
    screen = ColdScreen(100, CASES, "ewm")
    frame, length = screen.job.catalogue.frame, screen.batch.members["run_length"][0]
    ends = screen.forces.filter(member="M0").group_by("case", maintain_order=True)
    ends = ends.agg(pl.col("compression_kn").first() * 1e3, pl.col("mx_knm", "my_knm").gather([0, -1]) * 1e6)
    cases = [
        Actions(Bending(length, *Mx), Bending(length, *My), N, N, tuple(np.linspace(0, length, 9)))
        for _, N, Mx, My in ends.rows()
    ]
    some, found = range(0, len(screen.sections), 16), {}

    def twin():
        for index in some:
            member = Member("M0", frame[int(screen.sections["row"][index])], length, {"ends": "PP", **CELLS})
            check = Check(member, "ewm")
            for case in cases:
                check.strength(case)
            found[index] = max(check.ratios.values())

    ours, theirs = take_turns(benchmark, screen.run, twin, rounds=3)
    figures["effective widths"], figures["plain twin"] = screen.checks / ours, len(some) * CASES / theirs
    assert screen.verdicts["utilisation"][some, 0] == pytest.approx(list(found.values()), rel=1e-3)


# Numba shows no assembly for a cached function, so this compiles afresh.
SCRIPT = """
from test_cold_formed import ColdScreen, screen_members
ColdScreen(2, 2, "dsm").run()
print(*screen_members.inspect_asm().values())
"""


@pytest.mark.skipif(platform.machine() != "x86_64", reason="reads x86 instructions")
def test_loops_over_sections_are_vectorised(tmp_path):
    here = Path(__file__).parent
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path), "PYTHONPATH": str(here.parent / "tests")}
    assembly = subprocess.check_output([sys.executable, "-c", SCRIPT], cwd=here, env=environment, text=True)
    functions = re.split(r"\n(?=_ZN\w+:)", assembly)
    for name in ("check_segment", "check_actions", "check_stations"):
        (body,) = (each for each in functions if name in each.partition(":")[0])
        packed, scalar = (len(re.findall(rf"\bv?(?:mul|div|sqrt){kind}\b", body)) for kind in ("pd", "sd"))
        print(f"\n{name}: {packed} packed, {scalar} scalar products, divisions and roots")
        assert packed > 4 * scalar
