"""The parts of a sheet that work NZS 3404 section 12."""

from steelsieve.checks.job import Job
from steelsieve.checks.seismic.records import profiles_of, standings_of
from steelsieve.report.sheet.seismic import capacity, checks
from steelsieve.report.sheet.seismic.inputs import input_rows
from steelsieve.report.sheet.standard import Row, Work, Worked


def work_member(job: Job, member: int, facts: Row, chosen: int | None, inner: Work) -> Worked:
    worked, profile = inner(job, member, facts, chosen), profiles_of(job)[member]
    if profile["category"] == 0:
        return worked
    rows = input_rows(facts, profile, standings_of(job)[member])
    inputs = [row for row in worked.inputs if row[0] != rows[0][0]] + rows
    if facts["cold_formed"] or not facts["checked"]:
        return worked._replace(inputs=inputs)
    ratios, rules = checks.parts(job, member, facts["row"])
    section = [*worked.section, *capacity.parts(job, member, facts["row"])]
    return worked._replace(
        inputs=inputs, section=section, cases=[*worked.cases, *ratios], after=[*rules, *worked.after]
    )
