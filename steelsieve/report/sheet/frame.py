"""A sheet as a table: one row a step, check or broken rule."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from steelsieve.report.sheet.formula import as_text, parse, plain_symbol
from steelsieve.report.sheet.model import Block, BrokenRule, Check, Sheet, Step, Values

_SCHEMA = {
    **dict.fromkeys(("part", "case", "clause", "name", "symbol", "formula"), pl.String),
    "value": pl.Float64,
    "unit": pl.String,
    **dict.fromkeys(("demand", "capacity", "utilisation"), pl.Float64),
}


def sheet_frame(sheet: Sheet) -> pl.DataFrame:
    """A check's `value` is its utilisation, and its `unit` is that of its demand and capacity."""
    rows = [
        {"part": part.title, "case": part.case, **row}
        for part in sheet.parts
        for block in part.blocks
        for row in _rows(block)
    ]
    return pl.DataFrame(rows, schema=_SCHEMA)


def _step(step: Step) -> dict[str, Any]:
    return {
        "clause": step.clause or None,
        "name": step.name,
        "symbol": plain_symbol(step.symbol) or None,
        "formula": as_text(parse(step.formula)) if step.formula else None,
        "value": step.value,
        "unit": step.unit or None,
    }


def _rows(block: Block) -> Iterator[dict[str, Any]]:
    match block:
        case Step():
            yield _step(block)
        case Values(steps):
            yield from map(_step, steps)
        case Check(step, _, demand, capacity, unit):
            sides = {"unit": unit or None, "demand": demand, "capacity": capacity}
            yield _step(step) | sides | {"utilisation": step.value}
        case BrokenRule(name, clause, reason):
            yield {"clause": clause or None, "name": name, "formula": reason}
