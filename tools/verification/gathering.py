"""A pytest plugin that runs only the comparisons with outside sources, and pools their differences."""

from typing import NamedTuple


class Row(NamedTuple):
    source: str
    quantity: str
    why: str  # it is a known exception
    action: bool  # so is unsafe when low
    absolute: bool


class Gatherer:
    def __init__(self):
        self.differences = {}
        self.unfinished = []

    def pytest_collection_modifyitems(self, items):
        items[:] = [item for item in items if "agree" in item.fixturenames]

    def pytest_collectreport(self, report):
        if not report.passed:
            self.unfinished.append(report.nodeid)

    def pytest_runtest_logreport(self, report):
        if not report.passed:
            self.unfinished.append(report.nodeid)
        elif report.when == "call":
            for row, found in dict(report.user_properties)["agreement"].items():
                self.differences.setdefault(Row(*row), []).extend(found)
