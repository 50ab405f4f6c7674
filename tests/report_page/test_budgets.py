"""Rounding, paging, and what a large report leaves out."""

import numpy as np
import polars as pl
import pytest
from buildings import load_set
from report_page.small_job import cells, choose, chosen, listed

from steelsieve.report.page import candidate_columns, diagram_columns, render, sheets
from steelsieve.report.page.packing import thousandths


@pytest.mark.parametrize(
    ("utilisation", "limit", "shown"),
    [
        (0.9994, 1, 999),
        (1, 1, 1000),
        (1 + 1e-15, 1, 1001),
        (0.9001, 0.9, 901),
        (0.9, 0.9, 900),
        (1.0001, 1.05, 1001),
    ],
)
def test_a_failure_never_rounds_down_to_the_limit(utilisation, limit, shown):
    assert thousandths(np.array([utilisation]), limit) == [shown]


def test_the_worst_members_keep_their_sheets_and_diagrams(write_report, visit, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_SHEETS", 2)
    monkeypatch.setattr(diagram_columns, "MOST_POINTS", 200)
    monkeypatch.setattr(candidate_columns, "MOST_CANDIDATES", 60 * 7)
    results, path = write_report("size", *load_set(60, 2, 0.6))
    page = visit(path)
    ranked = results.sort(pl.col("status") == "pass", -pl.col("utilisation"))["member"].to_list()
    assert listed(page) == ranked[:25]
    for member, has_sheet in zip(ranked, (1, 1, 0), strict=False):
        choose(page, member)
        assert (page.locator("#open-sheet").count(), page.locator("#moments").count()) == (has_sheet, 1)
    page.click("#next")
    page.click("#next")
    assert listed(page) == ranked[50:]
    assert page.is_disabled("#next")
    choose(page, ranked[-1])
    assert chosen(page) == ranked[-1]
    assert "Left out to keep this file small" in page.text_content("#member")
    assert page.locator("#candidates .marks > *").count() == 7
    assert page.text_content("#candidates .strong") == cells(page, "#schedule")[-1][1]


def test_sheets_give_way_to_the_size_budget(write_report, monkeypatch):
    monkeypatch.setattr(render, "SIZE_BUDGET", 0)
    text = write_report("size", *load_set(3, 2, 0.6))[1].read_text("utf-8")
    assert "carries 0 calculation sheets: the worst of the 3 members" in text
    assert "default-src 'none'" in text
