"""Compares the sheets of members that have provisions with the batch's results."""

from explain.sheets import checked, equations, key_in, rounding_error
from pytest import approx

from steelsieve.report.sheet.build import calculation_sheet
from steelsieve.report.sheet.formula import as_text
from steelsieve.report.sheet.model import Check
from steelsieve.report.sheet.text import sheet_text


def assert_sheets_agree(tables):
    """Each ratio of a provision is the batch's, and each printed equation gives its printed value."""
    findings, detail = checked(tables)
    for index, member in enumerate(findings.outcome.table["member"]):
        sheet = calculation_sheet(findings, index)
        (part,) = (part for part in sheet.parts if part.title in ("Fire", "Fatigue"))
        shown = {each.step.name: each.step.value for each in part.blocks if isinstance(each, Check)}
        own = detail.filter(detail["check"].str.contains("fire|fatigue|temperature"), member=member)
        batch = dict(own.drop_nulls("utilisation").select("check", "utilisation").rows())
        assert {name: value for name, value in shown.items() if value} == approx(batch)
        for step in equations(sheet):
            printed = as_text(step.forms()[1])
            slack = 1.1 * rounding_error(printed) + 5e-4 * abs(step.value)
            assert abs(key_in(printed) - step.value) <= slack, (member, printed, step.value)
        assert part.title in sheet_text(sheet)
