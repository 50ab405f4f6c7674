"""The way from a test's comparison to a row of docs/verification.md."""

from pathlib import Path
from types import SimpleNamespace

import pytest
from outside import Agreement
from verification.gathering import Gatherer
from verification.page import with_tables

PAGE = (Path(__file__).parents[1] / "docs" / "verification.md").read_text(encoding="utf-8")


def report(agreement, passed=True):
    properties = [("agreement", agreement.differences)]
    return SimpleNamespace(passed=passed, when="call", nodeid="a test", user_properties=properties)


def test_differences_are_pooled_into_the_page_s_tables():
    one, other, gatherer = Agreement(), Agreement(), Gatherer()
    one("Book", "capacity", [100.2, 99.1], [100, 100])
    other("Book", "capacity", 200.6, 200)
    other("Book", "force", [99.5, 100.7], [100, 100], action=True)
    other("Book", "factor", 0.0214, 0.021, absolute=5e-4)
    other("Book", "capacity", 80, 100, (0.7, 1.0), why="another rule")
    for each in (one, other):
        gatherer.pytest_runtest_logreport(report(each))
    page = with_tables(PAGE, gatherer.differences)
    assert [line for line in page.splitlines() if line.startswith("| Book")] == [
        "| Book | capacity | 3 | 0.30% | −0.90% | +0.30% |",
        "| Book | factor | 1 | 0.0004 | +0.0004 | +0.0004 |",
        "| Book | force | 2 | 0.60% | +0.70% | −0.50% |",
        "| Book | capacity | 1 | 20.00% | −20.00% | 0 | another rule |",
    ]
    assert page.partition("## No outside source")[2] == PAGE.partition("## No outside source")[2] != ""
    assert not gatherer.unfinished
    gatherer.pytest_runtest_logreport(report(one, passed=False))
    assert gatherer.unfinished


@pytest.mark.parametrize("ours", [101.1, 98.9, float("nan"), [100, 100], []])
def test_a_disagreement_fails(ours):
    with pytest.raises(AssertionError):
        Agreement()("Book", "capacity", ours, 100)
