"""A member's seismic checks and rules, recorded by running them uncompiled."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from steelsieve.checks.batches import Workspace, failing_verdicts
from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS
from steelsieve.checks.seismic.records import profiles_of, section_records
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic.scan import Bench, judge_member
from steelsieve.kernels.nzs3404.seismic.tally import Place, holds
from steelsieve.kernels.nzs3404.tile import TILE
from steelsieve.kernels.verdicts import SUMMARY
from steelsieve.kernels.working import STRESS, Call, record_calls
from steelsieve.loads.seismic.marks import combination_marks
from steelsieve.report.connections.working import as_step
from steelsieve.report.sheet.figures import KN, KNM, MM, MPA, NONE, Unit, amount, metres
from steelsieve.report.sheet.model import Block, BrokenRule, Check, Heading, Paragraph, Part, Step, Table

_UNITS = {
    **dict.fromkeys(range(n.FIRST_CHECK, n.END_CHECK), KN),
    **dict.fromkeys((n.TRANSVERSE_LOAD, n.HINGE_MOMENT), KNM),
    **dict.fromkeys((n.HINGE_ROTATION, n.LINK_ROTATION), Unit("rad")),
    **dict.fromkeys((n.HINGE_SPACING, n.LINK_TOO_SHORT, n.PANEL_ZONE), MM),
    n.LINK_AXIAL_MOMENT: NONE,
    n.YIELD_STRESS: MPA,
    n.ONE_WAY_HINGE: KN,
}
# Rules that have no figures, and what breaking each means.
_BREACHES = {
    n.MEMBER_CATEGORY: "The structure's category calls for a more ductile member (Table 12.2.6 or 12.12.5.1)",
    n.SYSTEM_CATEGORIES: "Systems that share a column or the base shear differ by more than one category",
    n.HOT_ROLLED: "Hollow sections are cold-formed",
    n.SYMMETRY: "The section has too few axes of symmetry",
    n.HINGE_RESTRAINT: "No F restraint lies in a yielding region or at its end",
    n.HINGE_ALLOWED: "No plastic rotation is allowed in category 4, or above 0.8 φNs",
    n.LINK_SHAPE: "A link must be an I-section with equal flanges",
}
_IN_UNITS = "Values within formulas are in N and mm."


class Finding(NamedTuple):
    number: int
    value: float
    limit: float
    at: Place
    steps: list[Call]

    @property
    def severity(self) -> float:
        if self.number < n.END_CHECK:
            return self.value / self.limit if self.limit > 0.0 else math.inf * (self.value > 0.0 or -1)
        return self.value - self.limit


def _findings(calls: list[Call]) -> Iterator[Finding]:
    """Each with the equations that lead to its figures, among those worked before it."""
    latest: dict[float, Call] = {}
    for call in calls:
        if call.equation is None:
            _, number, value, limit, at = call.arguments.values()
            steps = [latest[each] for each in (value, limit) if each in latest and each not in (0.0, 1.0)]
            yield Finding(int(number), float(value), float(limit), at, steps)
        elif call.equation.quantity != STRESS:  # which could be mistaken for a section's own
            latest[call.value] = call._replace(arguments=call.arguments | {"from": _sources(call, latest)})


def _sources(call: Call, latest: dict[float, Call]) -> list[Call]:
    return [latest[value] for value in call.arguments.values() if value in latest and value not in (0.0, 1.0)]


def _steps(calls: list[Call], printed: set[tuple[object, ...]]) -> Iterator[Step]:
    for call in calls:
        arguments = {name: value for name, value in call.arguments.items() if name != "from"}
        yield from _steps(call.arguments["from"], printed)
        if (key := (call.function, *arguments.values())) not in printed:
            printed.add(key)
            yield as_step(call._replace(arguments=arguments))


def work_out(job: Job, member: int, row: int) -> list[Finding]:
    """The worst use of each check and rule, in the order that they are first made."""
    space = Workspace(job.load_set, np.zeros(1, TILE))
    batch = space.reduce(job.load_set.records[[member]], np.zeros(1, SUMMARY))
    bench = Bench(
        section_records(job.catalogue.frame),
        profiles_of(job)[[member]],
        combination_marks(job.load_set),
        batch,
    )
    with record_calls() as calls:
        judge_member(failing_verdicts(1), bench, 0, row)
    worst: dict[int, Finding] = {}
    for finding in _findings(calls):
        if finding.number not in worst or not finding.severity <= worst[finding.number].severity:
            worst[finding.number] = finding
    return list(worst.values())


def _case(job: Job, at: Place) -> str | None:
    return job.load_set.cases.combinations[at.combination].name if at.combination >= 0 else None


def _where(job: Job, at: Place) -> str:
    return ("" if math.isnan(at.x) else f" at {metres(at.x)} m") + (
        f" in {case}" if (case := _case(job, at)) else ""
    )


def _ratio_parts(job: Job, findings: list[Finding]) -> list[Part]:
    by_case: dict[str | None, list[Block]] = {}
    for finding in findings:
        (name, clause), unit, ratio = CHECKS[finding.number], _UNITS[finding.number], finding.severity
        demand, capacity = unit.of(finding.value), unit.of(finding.limit)
        step = Step(name, clause or "", "", ratio, "", "S* / φR", {"S*": demand, "φR": capacity})
        blocks = by_case.setdefault(_case(job, finding.at), [Paragraph(_IN_UNITS)])
        blocks += [
            *_steps(finding.steps, set()),
            Check(step, ratio <= job.limit, demand, capacity, unit.name),
        ]
    return [
        Part("Seismic checks" + f" under {case}" * bool(case), blocks, case)
        for case, blocks in by_case.items()
    ]


def _rule_part(job: Job, findings: list[Finding]) -> Part:
    rows, broken, working = [], list[Block](), list[Block]()
    for finding in findings:
        (name, clause), kept = CHECKS[finding.number], holds(finding.value, finding.limit)
        value, limit = (
            amount(each, _UNITS.get(finding.number, NONE)) for each in (finding.value, finding.limit)
        )
        test = "" if finding.number in _BREACHES else f"{value} {'≤' if kept else '>'} {limit}"
        where = _where(job, finding.at)
        rows.append([name, clause or "", (test + where).strip(), "ok" if kept else "fails"])
        if not kept:
            reason = _BREACHES.get(finding.number, f"{value} is more than {limit}")
            broken.append(BrokenRule(name, clause or "", f"{reason}{where}."))
        if finding.steps and finding.number not in _BREACHES:
            working += [Heading(name[0].upper() + name[1:], clause or ""), *_steps(finding.steps, set())]
    marked = [place for place, row in enumerate(rows) if row[-1] != "ok"]
    table = Table(["Rule", "Clause", "Tightest use", "Result"], "llll", rows, marked)
    return Part("Seismic rules", [*broken, table, *([Paragraph(_IN_UNITS)] if working else []), *working])


def parts(job: Job, member: int, row: int) -> tuple[list[Part], list[Part]]:
    """Those with utilisations, and those with rules."""
    findings = work_out(job, member, row)
    ratios = [each for each in findings if each.number < n.END_CHECK and each.value > 0.0]
    return _ratio_parts(job, ratios), [
        _rule_part(job, [each for each in findings if each.number >= n.END_CHECK])
    ]
