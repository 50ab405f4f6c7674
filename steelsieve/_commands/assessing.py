"""Carries out `assess`, and `explain` of an existing building."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from steelsieve import tables
from steelsieve._commands.run import Explanation, File, Question, Run, write_page
from steelsieve.kernels.c6.constants import STANDARDS
from steelsieve.report.provenance import PAGES, PICTURES
from steelsieve.tables import Field, InputError

if TYPE_CHECKING:
    from steelsieve.checks.assessment.job import Assessment

_MARKS = [Field(name) for name in ("year", "hardness_hv")]
_MARKS += [Field(name, tables.Quantity.STRESS) for name in ("fy_test", "fu_test")]
_LARGEST_LOOKED_AT = 5_000_000  # bytes. A larger file holds forces, and is slow to read twice.
# Options of `explain` that an assessment has no use for, with the values that stand for their absence.
_UNUSED = {
    "case": {},
    "psi": {},
    "ignore_case": [],
    "factored": False,
    "axial": None,
    "analysis": "first-order",
}


class Outputs(NamedTuple):
    report: File | None = None
    backbone: File | None = None
    plot: File | None = None


def is_existing(run: Run, question: Question) -> bool:
    """Whether `explain` is asked about an existing building, or given a column that only `assess` reads."""
    if question.member is None or question.assess:
        return question.assess or question.connection is None
    headers: list[tables.Table] = []
    for source in run.invocation.tables:
        is_file = isinstance(source, str | os.PathLike) and Path(source).is_file()
        if not (is_file and Path(source).stat().st_size > _LARGEST_LOOKED_AT):
            try:
                headers += tables.read_tables(source, wanted=lambda _: False)
            except InputError:
                return False  # for the usual reader to report
    settings: Sequence[str] = list(run.invocation.options.get("set", ()))
    return any(
        field.name in settings or any(tables.has_field(table, field) for table in headers) for field in _MARKS
    )


def record(run: Run) -> dict[str, str]:
    used = {name: value for name, value in run.invocation.options.items() if name in ("set", "limit")}
    options = json.dumps(used, ensure_ascii=False, sort_keys=True, default=str)
    return run.record() | {"standards": STANDARDS, "options": options}


def _assess(run: Run) -> Assessment:
    from steelsieve.checks.assessment import job
    from steelsieve.checks.job import RunOptions

    _, sources, catalog, options = run.invocation
    for name, absent in _UNUSED.items():
        if options.get(name, absent) != absent:
            remedy = "Leave it out. Give whole demands, or a combinations table."
            run.faults.add(f"--{name.replace('_', '-')}", "an assessment does not use it.", remedy)
    with run.faults.gathering():
        assessment = job.assess(
            sources,
            options.get("set", {}),
            RunOptions(catalog, float(options.get("limit", 1.0)), run.threads),
        )
    for remark in assessment.remarks:
        run.warn(remark)
    return assessment


def assess(run: Run, outputs: Outputs) -> Assessment:
    from steelsieve.checks.assessment.backbones import backbone_table

    for path, extensions in zip(outputs, (PAGES, tables.TABLE_EXTENSIONS, PICTURES), strict=True):
        run.check_output(path, extensions)
    assessment = _assess(run)
    if outputs.backbone is not None or outputs.plot is not None:
        backbones = backbone_table(assessment.members, assessment.joints)
    if outputs.backbone is not None:
        tables.write_table(backbones, outputs.backbone, record(run))
    if outputs.plot is not None:
        from steelsieve.report.assessment.plot import write_backbone_plot

        write_backbone_plot(assessment.table, backbones, outputs.plot)
    if outputs.report is not None:
        from steelsieve.report.assessment.page import report_page

        write_page(outputs.report, report_page(assessment, record(run), run.invocation.explain_command()))
    return assessment


def explain(run: Run, question: Question, page: File | None) -> Explanation:
    from steelsieve.checks.results import FAIL, NOT_COVERED
    from steelsieve.report.assessment.sheet import item_sheet
    from steelsieve.report.sheet import sheet_page

    run.check_output(page, PAGES)
    if question.section or question.grade:
        run.faults.add("--section", "an existing member keeps its own.", "Change it in the members table.")
    asked = {
        "member": question.member,
        "joint": question.joint or question.connection,
        "storey": question.storey,
    }
    kind, name = next((kind, name) for kind, name in asked.items() if name is not None)
    if question.load_case and kind != "member":
        run.faults.add("--load-case", f"a {kind} has one demand.", "Leave it out.")
    sheet = item_sheet(_assess(run), kind, name, record(run), question.load_case)
    if page is not None:
        write_page(page, sheet_page(sheet))
    return Explanation(sheet, sheet.verdict.status not in (FAIL, NOT_COVERED))
