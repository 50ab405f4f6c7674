"""Sheets of seeded random members, against the batch result and against a calculator."""

from collections import defaultdict
from functools import cache

import pytest
from explain.sheets import checked, equations, key_in, rounding_error
from members.twin.population import random_members
from members.twin.tables import combinations_table, forces_table, members_table

from steelsieve.catalog import load_catalogue
from steelsieve.checks.names import PLAIN_CHECKS, PLAIN_RULES
from steelsieve.kernels.nzs3404.detailed.numbers import TOO_SLENDER
from steelsieve.report.sheet import calculation_sheet, sheet_fragment, sheet_frame, sheet_text
from steelsieve.report.sheet.formula import as_text, evaluate, parse
from steelsieve.report.sheet.rules import REASONS
from steelsieve.report.sheet.service import DEFLECTIONS
from steelsieve.report.sheet.strength import WORKINGS

ONE_CASE = ("A", [{"A": 1.0}], [{"A": 0.6}])
THREE_CASES = ("ABC", [{"A": 1.2, "B": 1.5}, {"A": 0.9, "C": -1.0}], [{"A": 1.0, "B": 0.7}])
BATCHES = {
    "one case": (250, ONE_CASE, "first-order"),
    "combinations": (50, THREE_CASES, "first-order"),
    "second-order": (40, ONE_CASE, "second-order"),
}


@cache
def batch(name):
    """The findings, the batch's detail, and each member's sheets: one for each ultimate combination."""
    count, (cases, *combinations), analysis = BATCHES[name]
    members = random_members(load_catalogue().frame, count, cases, seed=count)
    tables = [members_table(members), forces_table(members), combinations_table(*combinations)]
    findings, detail = checked(tables, analysis=analysis)
    ultimate = [
        each.name for each in findings.outcome.job.load_set.cases.combinations if each.limit_state == "uls"
    ]
    sheets = [[calculation_sheet(findings, index, case) for case in ultimate] for index in range(count)]
    return findings, detail, sheets


def every_sheet(name):
    return [sheet for own in batch(name)[2] for sheet in own]


def test_every_check_and_rule_has_a_working():
    assert WORKINGS.keys() | DEFLECTIONS.keys() == PLAIN_CHECKS.keys()
    assert REASONS.keys() == PLAIN_RULES.keys() | {TOO_SLENDER}


def test_the_random_members_reach_every_check():
    printed = {step.name for name in BATCHES for sheet in every_sheet(name) for step in equations(sheet)}
    assert {check.name for check in PLAIN_CHECKS.values()} <= printed


@pytest.mark.parametrize("name", BATCHES)
def test_sheets_agree_with_the_batch_on_every_check(name):
    _, detail, _ = batch(name)
    ours = defaultdict(float)
    for sheet in every_sheet(name):
        for check, ratio in sheet_frame(sheet).drop_nulls("utilisation").select("name", "utilisation").rows():
            ours[sheet.member, check] = max(ours[sheet.member, check], ratio)
    rows = detail.drop_nulls(["utilisation", "check"]).select("member", "check", "utilisation").rows()
    theirs = {(member, check): ratio for member, check, ratio in rows}
    assert len(theirs) > 100
    for key in ours.keys() | theirs.keys():
        assert ours[key] == pytest.approx(theirs.get(key, 0.0), rel=1e-9, abs=1e-12), key


def test_the_case_worked_by_default_holds_the_result():
    findings, _, _ = batch("combinations")
    for index, result in enumerate(findings.outcome.table.to_dicts()):
        frame = sheet_frame(calculation_sheet(findings, index))
        named = frame.filter(name=result["check"])
        if findings.outcome.facts["by_rule"][index]:
            assert named["part"].to_list() == ["Broken rules"]
        elif result["check"] is not None:
            assert named["utilisation"].max() == pytest.approx(result["utilisation"], rel=1e-9)
            assert frame["case"].drop_nulls()[0] == result["case"]


@pytest.mark.parametrize("name", BATCHES)
def test_each_formula_gives_the_kernels_value(name):
    for sheet in every_sheet(name):
        for step in equations(sheet):
            value = evaluate(parse(step.formula), step.inputs) * 10.0**step.shift
            assert value == pytest.approx(step.value, rel=1e-7, abs=1e-9), (sheet.member, step)


@pytest.mark.parametrize("name", BATCHES)
def test_a_calculator_reproduces_each_printed_result(name):
    errors = []
    for sheet in every_sheet(name):
        for step in equations(sheet):
            printed = as_text(step.forms()[1])
            error = abs(key_in(printed) - step.value)
            if error > 5e-4 * abs(step.value):
                assert error <= 1.1 * rounding_error(printed) + 1e-9, (sheet.member, printed, step.value)
            errors.append(error / max(abs(step.value), 0.1))
    assert sum(error > 0.005 for error in errors) < 0.002 * len(errors)


def test_sheets_are_compact_and_keep_to_the_terminal():
    for sheet in every_sheet("combinations"):
        assert len(sheet_fragment(sheet).encode()) < 80_000
        assert max(map(len, sheet_text(sheet, 100).splitlines())) <= 100
