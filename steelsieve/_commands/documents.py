"""Gathers what calculation sheets and reports show, which takes more searches than the results did."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import polars as pl

from steelsieve.catalog import UnknownName
from steelsieve.checks import members, subsets
from steelsieve.checks.job import Job, Outcome
from steelsieve.loads.wording import some_of
from steelsieve.optimise import exact
from steelsieve.optimise.advice import what_would_help
from steelsieve.report.findings import Findings
from steelsieve.tables import Faults, near_names


def _each_alone(job: Job) -> Job:
    frame = job.load_set.members.with_columns(group_number="index")
    return replace(job, load_set=replace(job.load_set, members=frame))


def _gather(
    command: str, outcome: Outcome, choosing: Job, record: dict[str, str], explain_command: str
) -> Findings:
    """`choosing` is the job with the candidates and groups that the outcome is to be compared with."""
    _, member_of, verdicts = members.screen_verdicts(choosing)
    starts = np.searchsorted(member_of, np.arange(choosing.load_set.members.height + 1))
    return Findings(
        command, outcome, verdicts, starts, what_would_help(choosing, outcome), record, explain_command
    )


def report_findings(command: str, outcome: Outcome, record: dict[str, str], explain_command: str) -> Findings:
    job = replace(outcome.job, progress=None)
    if command == "check":
        job = _each_alone(subsets.with_alternatives(job))
    elif command == "screen":
        job = _each_alone(job)
        outcome = exact.size(job)
    return _gather(command, outcome, job, record, explain_command)


def explain_findings(
    job: Job,
    member_name: str,
    section: str | None,
    grade: str | None,
    record: dict[str, str],
    explain_command: str,
) -> tuple[Findings, int]:
    """Findings for the member's group, and the member's index among them."""
    faults, frame = Faults(), job.load_set.members
    index = frame["member"].index_of(member_name.strip())
    if index is None:
        remedy = f"{near_names(member_name, frame['member'])}The members are {some_of(frame['member'])}."
        faults.add("--member", f"there is no member {member_name}.", remedy)
    if grade is not None and section is None:
        faults.add(
            "--grade",
            "it is the grade of --section, which is not given.",
            "Add --section, or use --set grade=.",
        )
    row = None if section is None else _section_row(job, index, section, grade, faults)
    faults.raise_if_any()
    assert index is not None

    group = np.flatnonzero((frame["group_number"] == frame["group_number"][index]).to_numpy())
    job, place = subsets.only(job, group), int(np.searchsorted(group, index))
    if row is None:
        sized = exact.size(job)
        # With no forces nothing is chosen, so the sheet shows any section that the input names.
        row = frame["given_row"][index]
        if row is None or sized.facts["checked"].any():
            return _gather("size", sized, job, record, explain_command), place
    job.load_set.given_sections = True
    if grade is not None:
        job.load_set.members = job.load_set.members.with_columns(grade=pl.lit(grade))
    given = subsets.with_sections(job, np.full(len(group), row))
    given.load_set.members = given.load_set.members.with_columns(default_candidates=False)
    among = subsets.among(job, job.load_set.selections[frame["selection"][index]], row)
    choosing = _each_alone(subsets.with_selections(job, [among], np.zeros(len(group), np.int64)))
    return _gather("check", members.check(given), choosing, record, explain_command), place


def _section_row(job: Job, index: int | None, section: str, grade: str | None, faults: Faults) -> int | None:
    """The section in the grade asked for, else the member's if it comes in that, else its lowest."""
    try:
        row = job.catalogue.named(section, grade)
        if grade is None and index is not None:
            member = job.load_set.members.row(index, named=True)
            rows = job.catalogue.frame.with_row_index("row").filter(
                pl.col("section") == job.catalogue.frame["section"][row]
            )
            wanted = rows.filter(
                pl.col("grade").is_in(job.catalogue.grades(member["grade"] or member["material_grade"]))
            )
            row = wanted.sort("fy")["row"][0] if wanted.height else row
    except UnknownName as error:
        faults.add(f"--{error.column}", error.problem, error.remedy)
        return None
    return int(row)
