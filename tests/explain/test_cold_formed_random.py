"""Sheets of seeded random cold-formed members, against the batch result and against a calculator."""

import math
from collections import defaultdict
from functools import cache

import numpy as np
import polars as pl
import pytest
from explain.cold_formed_members import CATALOG, random_tables
from explain.sheets import equations, key_in, rounding_error

from steelsieve.checks import members
from steelsieve.checks.cold_formed import names
from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.kernels.asnzs4600 import assemblies
from steelsieve.loads.options import LoadOptions
from steelsieve.report.findings import Findings
from steelsieve.report.sheet import calculation_sheet, sheet_fragment, sheet_frame, sheet_text
from steelsieve.report.sheet.cold_formed.parts import REASONS
from steelsieve.report.sheet.cold_formed.reduction import section_conditions
from steelsieve.report.sheet.formula import as_text, evaluate, parse

BATCHES = {
    "direct": (140, "dsm", "first-order"),
    "effective": (60, "ewm", "first-order"),
    "second-order": (20, "dsm", "second-order"),
}


@cache
def batch(name):
    """The findings, the batch's detail, and each member's default sheet and that of the other case."""
    count, method, analysis = BATCHES[name]
    run = RunOptions([CATALOG], method=method)
    job = prepare(random_tables(count, seed=count), LoadOptions(analysis=analysis), run, given_sections=True)
    outcome, detail = members.check_in_detail(job)
    verdicts, advice = (
        members.screen_verdicts(job)[2],
        pl.DataFrame(schema={"index": pl.Int64, "text": pl.String}),
    )
    findings = Findings("check", outcome, verdicts, np.arange(count + 1), advice, {}, "")
    sheets = []
    for index in range(count):
        sheet = calculation_sheet(findings, index)
        other = "U2" if any(part.case == "U1" for part in sheet.parts) else "U1"
        sheets.append([sheet, calculation_sheet(findings, index, other)])
    return findings, detail, sheets


def every_sheet(name):
    return [sheet for own in batch(name)[2] for sheet in own]


def test_every_rule_has_a_reason():
    assert names.RULES.keys() <= REASONS.keys()


def test_the_random_members_reach_every_check():
    printed = {step.name for name in BATCHES for sheet in every_sheet(name) for step in equations(sheet)}
    assert {check for check, *_ in names.CHECKS.values()} <= printed


@pytest.mark.parametrize("name", BATCHES)
def test_sheets_agree_with_the_batch_on_every_check(name):
    ours = defaultdict(float)
    for sheet in every_sheet(name):
        for check, ratio in sheet_frame(sheet).drop_nulls("utilisation").select("name", "utilisation").rows():
            ours[sheet.member, check] = max(ours[sheet.member, check], ratio)
    rows = batch(name)[1].drop_nulls(["utilisation", "check"]).select("member", "check", "utilisation").rows()
    theirs = {(member, check): ratio for member, check, ratio in rows}
    assert len(theirs) > 100
    for key in ours.keys() | theirs.keys():
        assert ours[key] == pytest.approx(theirs.get(key, 0.0), rel=1e-9, abs=1e-12), key


@pytest.mark.parametrize("name", BATCHES)
def test_the_case_worked_by_default_holds_the_result(name):
    findings, _, sheets = batch(name)
    for index, result in enumerate(findings.outcome.table.to_dicts()):
        frame = sheet_frame(sheets[index][0])
        if findings.outcome.facts["by_rule"][index]:
            assert frame.filter(name=result["check"])["part"].to_list() == ["Broken rules"]
        elif result["check"] is not None:
            named = frame.filter(name=result["check"], clause=result["clause"], case=result["case"])
            assert named["utilisation"].item() == pytest.approx(result["utilisation"], rel=1e-9)
            assert frame["utilisation"].max() == pytest.approx(result["utilisation"], rel=1e-9)
            assert frame["case"].drop_nulls()[0] == result["case"]


@pytest.mark.parametrize("name", BATCHES)
def test_each_formula_gives_the_kernels_value(name):
    for sheet in every_sheet(name):
        for step in equations(sheet):
            assert all(map(math.isfinite, step.inputs.values())), (sheet.member, step)
            value = evaluate(parse(step.formula), step.inputs) * 10.0**step.shift
            assert value == pytest.approx(step.value, rel=1e-7, abs=1e-9), (sheet.member, step)


@pytest.mark.parametrize("name", BATCHES)
def test_a_step_that_only_names_another_has_its_value(name):
    for sheet in every_sheet(name):
        steps = (getattr(block, "step", block) for part in sheet.parts for block in part.blocks)
        for step in (step for step in steps if getattr(step, "formula", "") and len(step.forms()) == 1):
            assert step.inputs[step.formula] == pytest.approx(step.value, rel=1e-7), (sheet.member, step)


@pytest.mark.parametrize("name", BATCHES)
def test_a_calculator_reproduces_each_printed_result(name):
    for own in batch(name)[2]:
        for step in equations(own[0]):
            printed = as_text(step.forms()[1])
            error = abs(key_in(printed) - step.value)
            if error > 5e-4 * abs(step.value):
                assert error <= 1.1 * rounding_error(printed) + 1e-9, (own[0].member, printed, step.value)


def test_the_conditions_listed_for_an_r_factor_are_those_that_decide():
    job, outcomes = batch("direct")[0].outcome.job, set()
    for row in np.flatnonzero(job.catalogue.frame["cold_formed"].to_numpy())[::3].tolist():
        section = MemberWorking(job, 0, row).record
        for system in (assemblies.SIMPLE, assemblies.CONTINUOUS):
            listed = all(condition.holds for condition in section_conditions(section, system))
            assert listed == assemblies.suits_reduction_factor(section, system), row
            outcomes.add(listed)
    assert outcomes == {True, False}


@pytest.mark.parametrize("name", ["direct", "effective"])
def test_sheets_keep_to_the_terminal_and_print_no_nan(name):
    for sheet, _ in batch(name)[2][:40]:
        text = sheet_text(sheet, 100)
        assert max(map(len, text.splitlines())) <= 100
        assert "nan" not in text.split(), sheet.member
        assert len(sheet_fragment(sheet).encode()) < 120_000
