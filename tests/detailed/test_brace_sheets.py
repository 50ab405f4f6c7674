"""Sheets of seeded random braces, against the batch result and against a calculator."""

from collections import defaultdict
from functools import cache

import pytest
from detailed.braces import OWN, random_tables
from explain.sheets import checked, equations, key_in, rounding_error
from members.twin.tables import combinations_table

from steelsieve.checks.detailed import names
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.report.sheet import calculation_sheet, detailed, sheet_frame, sheet_page, sheet_text
from steelsieve.report.sheet.formula import as_text, evaluate, parse

COUNT = 120


@cache
def batch():
    tables = [*random_tables(COUNT, "A", seed=5), combinations_table([{"A": 1.0}], [{"A": 0.6}])]
    findings, detail = checked(tables, catalog=[OWN])
    return findings, detail, [calculation_sheet(findings, index, "uls0") for index in range(COUNT)]


def test_every_further_check_and_rule_has_a_working():
    assert detailed.WORKINGS.keys() == names.CHECKS.keys()
    assert detailed.REASONS.keys() | {n.TOO_SLENDER} == names.RULES.keys()


def test_the_members_reach_every_check_of_a_brace():
    printed = {step.name for sheet in batch()[2] for step in equations(sheet)}
    checks = (n.TORSIONAL_BUCKLING, n.ANGLE_STRUT, n.ANGLE_SECTION, n.PIN_END, n.LACING, n.CHORD_BENDING)
    assert {CHECKS[check].name for check in checks} <= printed


def test_sheets_agree_with_the_batch_on_every_check():
    _, detail, sheets = batch()
    ours = defaultdict(float)
    for sheet in sheets:
        for check, ratio in sheet_frame(sheet).drop_nulls("utilisation").select("name", "utilisation").rows():
            ours[sheet.member, check] = max(ours[sheet.member, check], ratio)
    rows = detail.drop_nulls(["utilisation", "check"]).select("member", "check", "utilisation").rows()
    theirs = {(member, check): ratio for member, check, ratio in rows}
    assert len(theirs) > 3 * COUNT
    for key in ours.keys() | theirs.keys():
        assert ours[key] == pytest.approx(theirs.get(key, 0.0), rel=1e-9, abs=1e-12), key


def test_each_formula_gives_the_kernels_value():
    for sheet in batch()[2]:
        for step in equations(sheet):
            value = evaluate(parse(step.formula), step.inputs) * 10.0**step.shift
            assert value == pytest.approx(step.value, rel=1e-7, abs=1e-9), (sheet.member, step)


def test_a_calculator_reproduces_each_printed_result():
    for sheet in batch()[2]:
        for step in equations(sheet):
            printed = as_text(step.forms()[1])
            error = abs(key_in(printed) - step.value)
            if error > 5e-4 * abs(step.value):
                assert error <= 1.1 * rounding_error(printed) + 1e-9, (sheet.member, printed, step.value)


def test_every_change_to_a_section_has_its_working():
    for sheet in batch()[2]:
        text = sheet_text(sheet, 100)
        assert "Other values, as this member uses them" not in text, sheet.member
        assert max(map(len, text.splitlines())) <= 100
    assert "</article>" in sheet_page(batch()[2][0])


def test_the_sheet_s_restraint_force_is_the_result_s():
    findings, _, sheets = batch()
    for sheet, force in zip(sheets, findings.outcome.table["restraint_kn"], strict=True):
        printed = sheet_frame(sheet).filter(symbol="P*")["value"].to_list()
        assert printed == pytest.approx([force] if force else [])
