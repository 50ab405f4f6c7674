"""Collects each benchmark's figures, and prints them beside their targets."""

import json
import os
from pathlib import Path

import pytest
from targets import HEADLINE, OTHERS, value_of

_FIGURES: dict[str, float] = {}


@pytest.fixture
def figures():
    return _FIGURES


def pytest_terminal_summary(terminalreporter):
    terminalreporter.section("figures and targets")
    for target in HEADLINE + OTHERS:
        if (value := value_of(target, _FIGURES)) is not None:
            figure = f"{value:>14,.{0 if value >= 100 else 2}f} {target.unit:<17}"
            terminalreporter.line(
                f"{target.work:<50}{figure}{target}{': missed' * (not target.is_met(value))}"
            )
    if path := os.environ.get("STEELSIEVE_FIGURES"):
        Path(path).write_text(json.dumps(_FIGURES))
