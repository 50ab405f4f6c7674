"""Each figure that the benchmarks give, and its target if it has one."""

import math
from typing import NamedTuple


class Target(NamedTuple):
    work: str
    figure: str
    unit: str
    over: str | None = None  # the figure that divides it
    least: float = -math.inf
    most: float = math.inf

    def is_met(self, value):
        return self.least <= value <= self.most

    def __str__(self):
        if self.most < math.inf:
            return f"at most {self.most:,g}"
        return f"at least {self.least:,g}" if self.least > -math.inf else ""


def value_of(target, figures):
    """None if it was not measured."""
    if target.figure not in figures or (target.over and target.over not in figures):
        return None
    return figures[target.figure] / figures.get(target.over, 1.0)


HEADLINE = [
    Target("`screen` kernel, one core", "screen millions", "million checks/s"),
    Target("  against steelas", "screen", "times", over="steelas", least=3000),
    Target("  against vectorised NumPy", "screen", "times", over="numpy", least=10),
    Target("  with one case a member", "screen one case", "million checks/s"),
    Target("`size`, 18 million rows", "size time", "s"),
    Target("  against a polars read", "size time", "times", over="read time", most=2.5),
    Target("  its peak memory", "size memory", "MB"),
    Target("  against that read's", "size memory", "times", over="read memory", most=1),
    Target("signature curve, one core", "signature", "a second"),
    Target("  against cufsm-rs-py", "signature", "times", over="cufsm", least=30),
    Target("warm `demo`", "warm demo", "s", most=2),
    Target("first `demo`", "first demo", "s", most=30),
]
OTHERS = [
    Target(
        "screen kernel, two cores against one", "batches on two", "times", over="batches on one", least=1.8
    ),
    Target("  from the force table, one core", "screen from forces", "checks/s"),
    Target("Direct Strength screen kernel, one core", "direct strength", "checks/s"),
    Target("  against hot-rolled", "direct strength", "times", over="hot-rolled", least=0.5),
    Target("effective width screen kernel, one core", "effective widths", "checks/s"),
    Target("  against plain Python", "effective widths", "times", over="plain twin", least=50),
    Target("fol and fod of a Cee under five loads, one core", "buckling", "sections/s"),
    Target("girder: exact search", "girder exact", "CPU s"),
    Target("  Optuna within 1% of it", "girder within", "seeds", least=9),
    Target("  its longest run", "girder time", "CPU s", most=10),
    Target("  median excess, Optuna and local search", "girder whole", "%"),
    Target("    random, with as many checks", "girder random checks", "%"),
    Target("  median excess, Optuna's trials alone", "girder sampled", "%"),
    Target("    random, with as many trials", "girder random trials", "%"),
    Target("front of 2,000 members", "front time", "CPU s", most=30),
    Target("  its points", "front points", ""),
    Target("  its greatest gap", "front gap", "%"),
    Target("size, 180 million rows", "tenfold time", "s"),
    Target("  against 18 million", "tenfold time", "times", over="size time", most=11),
    Target("  peak memory", "tenfold memory", "MB", most=2000),
    Target("size, 18 million rows shuffled", "shuffled time", "s"),
    Target("study of a million beams", "study time", "s", most=15),
    Target("  peak memory", "study memory", "MB"),
    Target("  without own weight", "weightless time", "s"),
    Target("a long study on one worker", "one worker", "s", least=60),
    Target("  against two", "one worker", "times", over="two workers", least=1.6),
    Target(
        "size with seismic categories, against without", "size seismic", "times", over="size plain", most=1.5
    ),
    Target(
        "a workbook of 100,000 rows, against fastexcel", "workbook", "times", over="bare workbook", most=1.5
    ),
    Target("--help", "help", "s", most=0.3),
    Target("elastic bolt groups, one core", "bolt groups", "groups/s"),
    Target("  against ezbolt", "bolt groups", "times", over="ezbolt", least=200),
    Target("10,000 web side plates, exact, processor time", "side plates", "s", most=10),
    Target("  of which no layout passes", "side plates failing", ""),
    Target("Optuna over exact mass, worst row and seed", "optuna excess", "%", most=2),
    Target("  time a connection", "optuna time", "s"),
    Target("10,000 members and 82 candidates, strength alone", "sized for uls", "CPU s"),
    Target("  with fire", "sized for fire", "CPU s"),
    Target("  with fatigue", "sized for fatigue", "CPU s"),
    Target("10,000 composite beams, whole process", "composite time", "s", most=5),
    Target("  processor time", "composite CPU", "CPU s"),
    Target("report of 20,000 members", "report size", "MB", most=20),
    Target("  sized and written in", "report time", "s"),
    Target("  opens in", "report opens", "s"),
]
