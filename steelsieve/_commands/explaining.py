"""Carries out `explain`, by sending the question to whichever command's sheet answers it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from steelsieve._commands.run import Explanation, File, Question, Run, write_page
from steelsieve.report.provenance import PAGES

if TYPE_CHECKING:
    from steelsieve.checks.job import Job


def explain(run: Run, question: Question, page: File | None) -> Explanation:
    from steelsieve._commands import assessing
    from steelsieve.report.sheet import sheet_page

    member, section, grade, load_case, connection, point, *_ = question
    if point is not None:
        from steelsieve._commands import studies

        return studies.explain(run, question, page)
    if assessing.is_existing(run, question):
        return assessing.explain(run, question, page)
    if member is None:
        from steelsieve._commands import connecting

        if section or grade:
            run.faults.add("--section", "it is for a member.", "Change the connection's `beam` instead.")
        return connecting.explain(run, str(connection), load_case, page)
    run.check_output(page, PAGES)
    explained = explain_member(run, run.job(), question)
    if page is not None:
        write_page(page, sheet_page(explained.sheet))
    return explained


def explain_member(run: Run, job: Job, question: Question) -> Explanation:
    from steelsieve._commands.documents import explain_findings
    from steelsieve.checks.results import PASS
    from steelsieve.report.sheet import calculation_sheet

    findings, index = explain_findings(
        job,
        str(question.member),
        question.section,
        question.grade,
        run.record(),
        run.invocation.explain_command(),
    )
    sheet = calculation_sheet(findings, index, question.load_case)
    return Explanation(sheet, findings.outcome.table["status"][index] == PASS)
