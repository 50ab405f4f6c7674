"""Collects each benchmark's headline figure, and prints them beside their targets."""

import pytest

_FIGURES: dict[str, float] = {}

# Work, numerator, denominator, unit and target.
_COMPARISONS = [
    ("screen kernel, one core", "screen", None, "checks/s", ""),
    ("  against steelas", "screen", "steelas", "times", "at least 1,000"),
    ("  against NumPy", "screen", "numpy", "times", "at least 5"),
    ("  two cores against one", "batches on two", "batches on one", "times", "at least 1.8"),
    ("  with one case a member, so nothing is skipped", "screen one case", None, "checks/s", ""),
    ("  from the force table, one core", "screen from forces", None, "checks/s", ""),
    ("steelas", "steelas", None, "members/s", ""),
    ("NumPy", "numpy", None, "checks/s", ""),
    ("Direct Strength screen kernel, one core", "direct strength", None, "checks/s", ""),
    ("  against hot-rolled", "direct strength", "hot-rolled", "times", "at least 0.5"),
    ("effective width screen kernel, one core", "effective widths", None, "checks/s", ""),
    ("  against plain Python", "effective widths", "plain twin", "times", "at least 50"),
    ("signature curve, one core", "signature", None, "curves/s", ""),
    ("  against cufsm-rs-py", "signature", "cufsm", "times", "at least 20"),
    ("fol and fod of a Cee under five loads, one core", "buckling", None, "sections/s", ""),
    ("girder: exact search", "girder exact", None, "CPU s", ""),
    ("  Optuna within 1% of it", "girder within", None, "seeds", "9 of 10"),
    ("  its longest run", "girder time", None, "CPU s", "under 10"),
    ("  median excess, Optuna and local search", "girder whole", None, "%", ""),
    ("    random, with as many checks", "girder random checks", None, "%", "more"),
    ("  median excess, Optuna's trials alone", "girder sampled", None, "%", ""),
    ("    random, with as many trials", "girder random trials", None, "%", "more"),
    ("front of 2,000 members", "front time", None, "CPU s", "under 30"),
    ("  its points", "front points", None, "", ""),
    ("  its greatest gap", "front gap", None, "%", ""),
    ("size, 18 million rows", "size time", None, "s", ""),
    ("  against a polars read", "size time", "read time", "times", "at most 4"),
    ("size, peak memory", "size memory", None, "MB", ""),
    ("  against a polars read", "size memory", "read memory", "times", "at most 2"),
    ("size, 180 million rows", "tenfold time", None, "s", ""),
    ("  against 18 million", "tenfold time", "size time", "times", "at most 11"),
    ("  peak memory", "tenfold memory", None, "MB", "under 2,000"),
    ("size, 18 million rows shuffled", "shuffled time", None, "s", ""),
    ("study of a million beams", "study time", None, "s", "15"),
    ("  peak memory", "study memory", None, "MB", ""),
    ("  without own weight", "weightless time", None, "s", ""),
    ("a long study on one worker", "one worker", None, "s", "at least 60"),
    ("  against two", "one worker", "two workers", "times", "at least 1.6"),
    ("size with seismic categories, against without", "size seismic", "size plain", "times", "at most 1.5"),
    ("a workbook of 100,000 rows, against fastexcel", "workbook", "bare workbook", "times", "at most 1.5"),
    ("--help", "help", None, "s", "0.3"),
    ("warm demo", "warm demo", None, "s", "3"),
    ("first demo", "first demo", None, "s", "60"),
    ("elastic bolt groups, one core", "bolt groups", None, "groups/s", ""),
    ("  against ezbolt", "bolt groups", "ezbolt", "times", "at least 200"),
    ("10,000 web side plates, exact, processor time", "side plates", None, "s", "10"),
    ("  of which no layout passes", "side plates failing", None, "", ""),
    ("Optuna over exact mass, worst row and seed", "optuna excess", None, "%", "at most 2"),
    ("  time a connection", "optuna time", None, "s", ""),
    ("10,000 members and 82 candidates, strength alone", "sized for uls", None, "CPU s", ""),
    ("  with fire", "sized for fire", None, "CPU s", ""),
    ("  with fatigue", "sized for fatigue", None, "CPU s", ""),
    ("10,000 composite beams, whole process", "composite time", None, "s", "5"),
    ("  processor time", "composite CPU", None, "CPU s", ""),
    ("report of 20,000 members", "report size", None, "MB", "under 20"),
    ("  sized and written in", "report time", None, "s", ""),
    ("  opens in", "report opens", None, "s", "a few"),
]


@pytest.fixture
def figures():
    return _FIGURES


def pytest_terminal_summary(terminalreporter):
    terminalreporter.section("figures and targets")
    for work, top, bottom, unit, target in _COMPARISONS:
        if top in _FIGURES and (bottom is None or bottom in _FIGURES):
            value = _FIGURES[top] / _FIGURES.get(bottom, 1.0)
            terminalreporter.line(f"{work:<50}{value:>14,.{0 if value >= 100 else 2}f} {unit:<10} {target}")
