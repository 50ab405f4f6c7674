"""A connection's working, recorded by running its check uncompiled."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from steelsieve.checks.connections.models import MODELS, routines
from steelsieve.checks.connections.results import Connected
from steelsieve.kernels import working as w
from steelsieve.kernels.jit import Record
from steelsieve.kernels.joints.modes import describe
from steelsieve.kernels.joints.records import LAYOUT, MEASURE, TASK
from steelsieve.kernels.joints.sweep import clear
from steelsieve.kernels.joints.tally import applies, begin_case, quotient
from steelsieve.kernels.working import Call, record_calls
from steelsieve.report.sheet import figures
from steelsieve.report.sheet.model import Block, Check, Step

UNITS = {
    w.RATIO: figures.NONE,
    w.LENGTH: figures.MM,
    w.AREA: figures.MM2,
    w.MODULUS: figures.MM3,
    w.STRESS: figures.MPA,
    w.FORCE: figures.KN,
    w.MOMENT: figures.KNM,
    w.LINE_FORCE: figures.Unit("N/mm"),
}
_GREEK = {
    "phi": "φ",
    "alpha": "α",
    "beta": "β",
    "eta": "η",
    "lambda": "λ",
    "mu": "μ",
    "rho": "ρ",
    "Sigma": "Σ",
}
_SPELLED = re.compile(f"^({'|'.join(_GREEK)})")


class Finding(NamedTuple):
    """One check in one case, and the equations worked since the check before it."""

    code: int
    load: int
    ratio: float
    demand: float | None
    capacity: float | None
    steps: list[Call]


class Rule(NamedTuple):
    code: int
    greater: float
    lesser: float
    kept: bool


class Working(NamedTuple):
    findings: list[Finding]
    rules: list[Rule]  # the tightest use of each


def records_of(outcome: Connected, number: int) -> tuple[Record, Record]:
    """The connection's JOINT and LAYOUT."""
    return outcome.job.joints[outcome.facts["joint"][number]], outcome.layouts[number].view(LAYOUT)[0]


def work_out(outcome: Connected, number: int) -> Working:
    job, (joint, layout) = outcome.job, records_of(outcome, number)
    _, check = routines(MODELS[outcome.facts["model"][number]])
    t = np.zeros(1, TASK)[0]
    t.aim, t.limit = MEASURE, job.limit
    findings, rules = list[Finding](), dict[int, Rule]()
    for index in np.flatnonzero(job.cases["number"].to_numpy() == number):
        load = job.loads[index]
        clear(t)
        begin_case(t, int(index), joint, load, layout)
        with record_calls() as calls:
            check(joint, load, layout, t)
            findings += _findings(calls, t)
        for _, code, greater, lesser in (
            call.arguments.values() for call in calls if call.function == "require"
        ):
            if code not in rules or not greater - lesser >= rules[code].greater - rules[code].lesser:
                rules[code] = Rule(code, float(greater), float(lesser), bool(greater >= lesser - 1e-9))
    return Working(findings, list(rules.values()))


def _findings(calls: list[Call], t: Record) -> Iterator[Finding]:
    steps: list[Call] = []
    for call in calls:
        if call.equation is not None:
            steps.append(call)
        elif call.function != "require":
            code, demand, capacity = (call.arguments.get(name) for name in ("check", "demand", "capacity"))
            assert code is not None
            ratio = (
                call.arguments["ratio"] if demand is None or capacity is None else quotient(demand, capacity)
            )
            ratio = float(ratio if ratio >= 0 else math.inf) if applies(t, code) else 0.0
            yield Finding(code, int(t.load), ratio, demand, capacity, steps)
            steps = []


def worst_of_each(findings: list[Finding]) -> list[Finding]:
    """In the order that they were made, without those that carry nothing."""
    worst: dict[int, Finding] = {}
    for finding in findings:
        if finding.ratio > (worst[finding.code].ratio if finding.code in worst else 0.0):
            worst[finding.code] = finding
    return [finding for finding in findings if worst.get(finding.code) is finding]


def as_step(call: Call) -> Step:
    assert call.equation is not None
    name, clause, text, quantity = call.equation
    symbol, _, formula = text.partition(" = ")
    inputs = {_SPELLED.sub(lambda word: _GREEK[word[0]], key): float(x) for key, x in call.arguments.items()}
    unit = UNITS[quantity]
    return Step(name, clause, symbol, unit.of(call.value), unit.name, formula, inputs, -unit.power)


def blocks(findings: list[Finding], limit: float) -> list[Block]:
    """One case's checks, each after the equations that it needs and that are not yet printed."""
    shown, printed = worst_of_each(findings), set[tuple[object, ...]]()
    out: list[Block] = []
    passed_over: list[Call] = []
    for finding in findings:
        if not any(finding is each for each in shown):
            passed_over += finding.steps
            continue
        used = {
            finding.demand,
            finding.capacity,
            *(x for call in finding.steps for x in call.arguments.values()),
        }
        earlier: list[Call] = []
        for call in reversed(passed_over):
            if call.value in used and call.value not in (0.0, 1.0):
                earlier.insert(0, call)
                used.update(call.arguments.values())
        for call in (*earlier, *finding.steps):
            key = (call.function, *call.arguments.values())
            if key not in printed and call.value != 0 and all(map(math.isfinite, call.arguments.values())):
                printed.add(key)
                out.append(as_step(call))
        out.append(_check(finding, limit))
    return out


def _check(finding: Finding, limit: float) -> Check:
    mode, passes = describe(finding.code), finding.ratio <= limit
    if finding.demand is None or finding.capacity is None:
        return Check(Step(mode.name, mode.clause, "u", finding.ratio, ""), passes)
    unit = UNITS[mode.quantity]
    demand, capacity = unit.of(finding.demand), unit.of(finding.capacity)
    step = Step(mode.name, mode.clause, "", finding.ratio, "", "S* / φR", {"S*": demand, "φR": capacity})
    return Check(step, passes, demand, capacity, unit.name)
