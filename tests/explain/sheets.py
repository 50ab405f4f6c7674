"""Builds sheets straight from a job, and reads their printed equations as a calculator would."""

import math
import re

import numpy as np
import polars as pl

from steelsieve.checks import members
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.loads.options import LoadOptions
from steelsieve.report.findings import Findings
from steelsieve.report.sheet.model import Check, Step

_KEYS = {"sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "π": math.pi, "__builtins__": {}}
_NUMBER = re.compile(r"(\d+)(?:\.(\d+))?(e-?\d+)?")


def checked(tables, catalog=(), **options):
    """Findings for the sections given, and the batch's table of every check."""
    job = prepare(tables, LoadOptions(**options), RunOptions(catalog), given_sections=True)
    outcome, detail = members.check_in_detail(job)
    _, _, verdicts = members.screen_verdicts(job)
    advice = pl.DataFrame(schema={"index": pl.Int64, "text": pl.String})
    return Findings("check", outcome, verdicts, np.arange(len(verdicts) + 1), advice, {}, ""), detail


def equations(sheet):
    steps = (
        block.step if isinstance(block, Check) else block for part in sheet.parts for block in part.blocks
    )
    return [step for step in steps if isinstance(step, Step) and len(step.forms()) == 2]


def key_in(text):
    return eval(text.replace("×", "*").replace("^", "**"), _KEYS)


def rounding_error(text):
    """How far the result can move when each figure that was rounded moves by half its last digit."""
    total = 0.0
    for found in _NUMBER.finditer(text):
        whole, decimals, exponent = found[1], found[2] or "", found[3] or ""
        if len((whole + decimals).lstrip("0")) >= 4:
            half = float(f"{0.5 * 10 ** -len(decimals):.20f}{exponent}")
            moved = f"{text[: found.start()]}{float(found[0]) + half!r}{text[found.end() :]}"
            total += abs(key_in(moved) - key_in(text))
    return total
