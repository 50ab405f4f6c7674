"""Adds a provision's parts to a member's sheet."""

from collections.abc import Mapping, Sequence

from steelsieve.checks.job import Job
from steelsieve.checks.names import CHECKS
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.inputs import GIVEN, Listed
from steelsieve.report.sheet.model import BrokenRule, Part
from steelsieve.report.sheet.standard import Row, Worked


def given_inputs(worked: Worked, cells: Row, listed: Listed) -> Worked:
    added = [
        (label, write(cells[name]), GIVEN)
        for name, (label, write) in listed.items()
        if cells[name] is not None
    ]
    return worked._replace(inputs=[*worked.inputs, *added])


def say_broken(calc: Calculation, rule: int, reasons: Mapping[int, str]) -> None:
    name, clause = CHECKS[rule]
    calc.add(BrokenRule(name, clause or "", f"{reasons[rule][0].upper()}{reasons[rule][1:]}."))


def with_cases(worked: Worked, parts: Sequence[Part], *, first: bool) -> Worked:
    return worked._replace(cases=[*parts, *worked.cases] if first else [*worked.cases, *parts])


def comes_first(own: Sequence[int], facts: Row, chosen: int | None) -> bool:
    """Whether one of the provision's `own` combinations was asked for, or else governs."""
    return (facts["combination"] if chosen is None else chosen) in own


def name_of(job: Job, combination: int) -> str | None:
    return job.load_set.cases.combinations[combination].name if combination >= 0 else None
