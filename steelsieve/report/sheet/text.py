"""A sheet for a terminal."""

import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from steelsieve.report.sheet.figures import number, ratio_text
from steelsieve.report.sheet.formula import as_text, plain_symbol
from steelsieve.report.sheet.model import (
    Block,
    BrokenRule,
    Bullets,
    Check,
    Heading,
    Paragraph,
    Sheet,
    Step,
    Table,
    Values,
)
from steelsieve.tables.faults import printable

_LEAST_WIDTH = 60
_LEAST_COLUMN = 10
_LABEL = 40  # columns for a step's name and clause, where there is room beside them
_BESIDE = 100


def sheet_text(sheet: Sheet, width: int = 100) -> str:
    width, verdict = max(width, _LEAST_WIDTH), sheet.verdict
    figure = (
        "" if verdict.utilisation is None else f", utilisation {ratio_text(verdict.utilisation, sheet.limit)}"
    )
    lines = [
        *_wrap(
            f"{sheet.member}: {verdict.section}" + f", grade {verdict.grade}" * bool(verdict.grade), width
        ),
        *_wrap(f"{verdict.status.upper()}{figure}: {verdict.governing}", width),
        "",
    ]
    for label, text in sheet.title_block.items():
        lines += _wrap(text, width, f"{label:<10}")
    for place, part in enumerate(sheet.parts, start=1):
        title = _wrap(f"{place}. {part.title}", width)
        lines += ["", *title, "=" * max(map(len, title))]
        for block in part.blocks:
            lines += _block(block, width, sheet.limit)
    # Blocks ask for blank lines around them, and neighbours share one.
    return "\n".join(line for line, last in zip(lines, ["", *lines], strict=False) if line or last)


def _wrap(text: str, width: int, lead: str = "") -> list[str]:
    wrapped = textwrap.wrap(
        printable(text), width, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False
    )
    return wrapped or [lead.rstrip()]


def _titled(text: str, clause: str) -> str:
    return f"{text} ({clause})" if clause else text


def _block(block: Block, width: int, limit: float) -> list[str]:
    match block:
        case Heading(text, clause):
            return ["", *_wrap(_titled(text, clause), width)]
        case Paragraph(text):
            return _wrap(text, width, "  ")
        case Bullets(items):
            return [line for item in items for line in _wrap(item, width, "  - ")]
        case Step():
            return _step(block, f"{number(block.value)} {block.unit}".rstrip(), width)
        case Check():
            return _check(block, width, limit)
        case BrokenRule(name, clause, reason):
            return _wrap(f"{_titled(name, clause)}: {reason}", width, "  FAILS  ")
        case Values(steps):
            return _values(steps, width)
        case Table():
            return [*_table(block, width), ""]
    return []  # a diagram is for the page alone


def _equation(step: Step, result: str, width: int) -> list[str]:
    """On one line if it fits, or else with the equals signs under one another."""
    symbol, sides = plain_symbol(step.symbol), [*map(as_text, step.forms()), result]
    whole = " = ".join([symbol, *sides] if symbol else sides)
    if len(whole) <= width:
        return [whole]
    if len(sides) > 2 and len(symbol) + len(sides[-2]) + len(result) + 6 <= width:
        sides[-2:] = [f"{sides[-2]} = {result}"]
    leads = [f"{symbol} = " if symbol else "  ", *[f"{' ' * len(symbol)} = " if symbol else "= "] * 2]
    return [line for lead, side in zip(leads, sides, strict=False) for line in _wrap(side, width, lead)]


def _step(step: Step, result: str, width: int) -> list[str]:
    label = _titled(step.name, step.clause)
    if width < _BESIDE:
        return [*_wrap(label, width, "  "), *(f"      {line}" for line in _equation(step, result, width - 6))]
    sides = zip_longest(_wrap(label, _LABEL - 2, "  "), _equation(step, result, width - _LABEL), fillvalue="")
    return [f"{left:<{_LABEL}}{right}".rstrip() for left, right in sides]


def _check(check: Check, width: int, limit: float) -> list[str]:
    figure, words = ratio_text(check.step.value, limit), [_titled(check.step.name, check.step.clause) + ":"]
    if check.demand is not None and check.capacity is not None:
        words.append(f"{number(check.demand)} of {number(check.capacity)} {check.unit},")
    words += [f"utilisation {figure},", "ok" if check.passes else "FAILS"]
    equation = [f"      {line}" for line in _equation(check.step, figure, width - 6)]
    return [*_wrap(" ".join(words), width, "  > "), *equation, ""]


def _values(steps: Sequence[Step], width: int) -> list[str]:
    names = max(len(step.name) for step in steps)
    cells = [
        f"{step.name:<{names}}  {plain_symbol(step.symbol)} = {number(step.value)} {step.unit}"
        for step in steps
    ]
    pitch = max(map(len, cells)) + 4
    across = max((width - 2) // pitch, 1)
    rows = (cells[start : start + across] for start in range(0, len(cells), across))
    return ["  " + "".join(cell.ljust(pitch) for cell in row).rstrip() for row in rows]


def _table(table: Table, width: int) -> list[str]:
    rows = [[printable(cell) for cell in row] for row in (table.headers, *table.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    words = [index for index, side in enumerate(table.alignment) if side == "l"]
    while words and sum(widths) + 2 * len(widths) > width:
        widest = max(words, key=widths.__getitem__)
        if widths[widest] <= _LEAST_COLUMN:
            break
        widths[widest] -= 1
    lines = []
    for place, row in enumerate(rows, start=-1):
        mark = "* " if place in table.marked else "  "
        cells = [
            [cell] if len(cell) <= room else _wrap(cell, room) for cell, room in zip(row, widths, strict=True)
        ]
        for pieces in zip_longest(*cells, fillvalue=""):
            aligned = (
                piece.rjust(room) if side == "r" else piece.ljust(room)
                for piece, room, side in zip(pieces, widths, table.alignment, strict=True)
            )
            lines.append((mark + "  ".join(aligned)).rstrip())
            mark = "  "
    return lines
