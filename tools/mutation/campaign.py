"""A pytest plugin that runs each test against the living mutants that it reaches, many at a time."""

import json
import threading
import time
from collections import Counter, defaultdict
from contextlib import contextmanager

import numpy as np
from _pytest.runner import runtestprotocol
from hypothesis import Phase, settings
from numba.core import event

from tools.mutation import switches

KILLED, SURVIVED, UNREACHED = "killed", "survived", "unreached"


class _TooSlow(Exception):
    pass


def _passes(items):
    try:
        for item, following in zip(items, [*items[1:], None], strict=True):
            if any(report.failed for report in runtestprotocol(item, log=False, nextitem=following)):
                return False
        return True
    finally:
        items[0].session._setupstate.teardown_exact(None)  # no fixture outlives its mutants


@contextmanager
def _switched_on(mutants, seconds):
    """Yields an event that is set if time ran out. The mutants then go off, which ends an endless loop."""
    done, overran, deadline = threading.Event(), threading.Event(), time.process_time() + seconds

    def watch():
        while not done.wait(0.5):
            if time.process_time() > deadline:
                overran.set()
                switches.setting[:] = 0.0

    for mutant in mutants:
        switches.setting[mutant.number] = mutant.setting
    threading.Thread(target=watch).start()
    try:
        yield overran
    finally:
        done.set()
        switches.setting[:] = 0.0


def _units(items):
    """Tests that are run as one: the cases of a function that share a fixture, or else each by itself."""
    units = defaultdict(list)
    for item in items:
        item.repr_failure = item._repr_failure_py = lambda *_, **__: ""  # slow, and not read
        scopes = {each[-1].scope for each in item._fixtureinfo.name2fixturedefs.values()}
        units[item.nodeid.partition("[")[0] if "module" in scopes else item.nodeid].append(item)
    return units


class Campaign:
    def __init__(self, mutants, results, slowest, budget):
        self.mutants, self.file, self.slowest, self.budget = mutants, results, slowest, budget
        self.fates = json.loads(results.read_text()) if results.exists() else {}

    def pytest_collection(self):
        settings.register_profile("no shrinking", settings(), phases=[Phase.explicit, Phase.generate])
        settings.load_profile("no shrinking")

    def pytest_runtestloop(self, session):
        np.seterr(all="ignore")
        traced = sorted(self.trace(_units(session.items)), key=lambda each: each[0] / len(each[2]))
        self.report(f"traced {len(traced)} tests")
        for count, (seconds, items, reached) in enumerate(traced, 1):
            if time.process_time() > self.budget:
                print(f"out of time, with {len(traced) - count + 1} tests to go")
                break
            living = [each for each in reached if self.fates.get(each.name) != KILLED]
            self.fates |= {each.name: SURVIVED for each in living}
            try:
                for turn in (0, 1):
                    self.sift([each for each in living if each.turn == turn], items, seconds)
            except _TooSlow:
                print(f"too slow: {items[0].nodeid}")
            self.file.write_text(json.dumps(self.fates, indent=0))
            if count % 50 == 0:
                self.report(f"met {count} tests")
        for mutant in self.mutants:
            if (fate := self.fates.get(mutant.name, UNREACHED)) != KILLED:
                print(f"{fate}, line {mutant.line} of {mutant.name}")
        self.report("finished")
        return True

    def report(self, stage):
        counts = Counter(self.fates.get(mutant.name, UNREACHED) for mutant in self.mutants)
        print(
            f"{stage}: {len(self.mutants)} mutants, {dict(counts)}, {time.process_time():.0f} s", flush=True
        )

    def trace(self, units):
        """Each passing test, with its time and the mutants that it reaches."""
        for name, items in units.items():
            switches.reached[:], start = 0.0, time.process_time()
            with event.install_recorder("numba:compile") as compiles:
                passed = _passes(items)
            if compiles.buffer:
                start = time.process_time()
                _passes(items)
            if not passed:
                print(f"fails with no mutant: {name}", flush=True)
            elif reached := [self.mutants[number] for number in np.flatnonzero(switches.reached)]:
                yield time.process_time() - start, items, reached

    def sift(self, living, items, seconds):
        """Most mutants survive most tests, so try them in groups, and halve a group that fails."""

        def survive(group):
            start = time.process_time()
            with _switched_on(group, 1 + 3 * seconds) as overran:
                passed = _passes(items) and not overran.is_set()
            if passed and time.process_time() - start > self.slowest:
                raise _TooSlow
            return passed

        size = len(living)
        while living:
            if survive(living[:size]):
                living, size = living[size:], 3 * size
                continue
            low, high = 0, min(size, len(living))
            seen_alone = high == 1
            while high - low > 1:
                middle = (low + high) // 2
                if survive(living[low:middle]):
                    low = middle
                else:
                    high, seen_alone = middle, middle - low == 1
            if seen_alone or not survive([living[low]]):
                self.fates[living[low].name] = KILLED
            living, size = living[high:], high
