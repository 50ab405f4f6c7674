"""Puts a cold-formed member's parts in order."""

from steelsieve.checks.job import Job
from steelsieve.kernels.asnzs4600.constants import EDITION
from steelsieve.report.sheet.standard import Row, Worked


def work_member(job: Job, member: int, facts: Row, chosen: int | None) -> Worked:
    return Worked(EDITION, [], [], [], [])
