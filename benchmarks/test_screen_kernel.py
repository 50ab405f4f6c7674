"""The screen kernel on biaxial beam-columns. One check is one section against one case of one member."""

import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import numpy_baseline
import pytest
from buildings import load_set

from steelsieve.checks.batches import Workspace, failing_verdicts
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.checks.members import screen_verdicts
from steelsieve.checks.tiles import pack_tiles
from steelsieve.kernels.nzs3404.screening import screen_members
from steelsieve.kernels.verdicts import SUMMARY
from steelsieve.loads.options import LoadOptions

MEMBERS, CASES = 2000, 50


class Screen:
    """Members reduced to demands, ready for the kernel."""

    def __init__(self, members, cases):
        tables = load_set(members, cases, beam_share=0.0)
        self.job = prepare(tables, LoadOptions(), RunOptions(threads=1), given_sections=False)
        load = self.job.load_set
        packed = pack_tiles(self.job.catalogue.frame, load.selections)
        self.space = Workspace(load, packed.tiles)
        self.batch = self.space.reduce(load.records, np.zeros(members, SUMMARY))
        self.candidates = np.repeat(packed.candidates, members)
        self.verdicts = failing_verdicts(int(self.candidates["count"].sum()))
        self.checks = len(self.verdicts) * cases

    def run(self):
        screen_members(self.space.tiles, self.candidates, self.batch, self.space.bounds, self.verdicts)


@pytest.fixture(scope="module")
def screen():
    return Screen(MEMBERS, CASES)


def rate(benchmark, work, count, between=None):
    """From the best round, for kernel and baselines alike, as a shared machine only ever slows one down."""
    benchmark.pedantic(work, setup=between, rounds=25, warmup_rounds=1)
    return count / benchmark.stats["min"]


def numpy_screen(screen):
    sections = numpy_baseline.Sections(screen.job.catalogue.frame[screen.job.load_set.selections[0]])
    demands = screen.batch.demands[: MEMBERS * CASES].reshape(MEMBERS, CASES)
    segments, peaks = (
        screen.batch.segments[demands["first_segment"]],
        screen.batch.stations[demands["envelope"]],
    )
    members = list(zip(screen.batch.members["run_length"], demands, segments, peaks, strict=True))

    def run():
        with np.errstate(all="ignore"):
            return np.concatenate([numpy_baseline.utilisation(sections, *member) for member in members])

    return run


def steelas_members():
    from steelas.data.io import MemberLibrary
    from steelas.member.member import SteelMember, SteelSection

    section = SteelSection.from_library(MemberLibrary.OpenSections, "460UB74.6 (GR300)")
    lengths = np.linspace(1000, 8000, MEMBERS).tolist()
    return lambda: [
        SteelMember(section=section, l_ex=L, l_ey=L, l_eb=L, alpha_m=1.0, sig_figs=0) for L in lengths
    ]


def test_screen_beside_its_baselines(benchmark, figures, screen):
    """All three take turns, so that a slow spell of the machine falls on each."""
    baselines = {"numpy": (numpy_screen(screen), screen.checks), "steelas": (steelas_members(), MEMBERS)}
    found = {}

    def time_the_baselines():
        for name, (work, count) in baselines.items():
            start = time.perf_counter()
            found[name] = work()
            figures[name] = max(figures.get(name, 0.0), count / (time.perf_counter() - start))

    figures["screen"] = rate(benchmark, screen.run, screen.checks, time_the_baselines)
    figures["screen millions"] = figures["screen"] / 1e6
    ours, theirs = screen.verdicts["utilisation"], found["numpy"]
    # The baseline takes section checks at the envelope, so it may be higher, but is mostly the same.
    passing = ours <= 1
    assert np.isfinite(ours).all() and (theirs[passing] >= ours[passing] * (1 - 1e-9)).all()
    assert np.isclose(theirs[passing], ours[passing], rtol=1e-9).mean() > 0.5
    assert found["steelas"][0].M_bx > found["steelas"][-1].M_bx


def test_screen_on_two_cores(benchmark, figures):
    """Threads take batches from a queue, as they do in a run. One and two take turns."""
    batches = [Screen(100, CASES) for _ in range(20)]
    checks, alone = sum(batch.checks for batch in batches), []

    def time_one_core():
        start = time.perf_counter()
        list(map(Screen.run, batches))
        alone.append(time.perf_counter() - start)

    with ThreadPoolExecutor(2) as pool:
        benchmark.pedantic(lambda: list(pool.map(Screen.run, batches)), setup=time_one_core, rounds=40)
    figures["batches on two"], figures["batches on one"] = (
        checks / benchmark.stats["min"],
        checks / min(alone),
    )
    assert (batches[0].verdicts["utilisation"] == batches[-1].verdicts["utilisation"]).all()


def test_screen_with_one_case(benchmark, figures):
    single = Screen(5 * MEMBERS, 1)
    figures["screen one case"] = rate(benchmark, single.run, single.checks / 1e6)
    assert np.isfinite(single.verdicts["utilisation"]).all()


def test_screen_from_forces(benchmark, figures, screen):
    figures["screen from forces"] = rate(benchmark, lambda: screen_verdicts(screen.job), screen.checks)
    screen.run()
    assert (screen_verdicts(screen.job)[2]["utilisation"] == screen.verdicts["utilisation"]).all()
