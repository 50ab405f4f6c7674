"""Formulas. One source gives the symbolic and the substituted forms, as text here and in `mathml`.

The source is a Python expression with `^` for a power. A symbol is a base, a `*` if it is a design
action, and a subscript after `_`: `δ_x * M*_x / φM_sx`. Formulas are ours, and never hold users' text.
"""

import ast
import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from steelsieve.report.sheet.figures import number

SUM, PRODUCT, POWER, ATOM = range(4)  # how tightly an expression binds
_STAR = "star"
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_FUNCTIONS = {"sqrt": math.sqrt, "min": min, "max": max, "abs": abs}


class Term(NamedTuple):
    """`kind` is an operator, a function's name, "negative", "symbol" or "number"."""

    kind: str
    operands: tuple["Term", ...] = ()
    text: str = ""


def _term(node: ast.expr) -> Term:
    match node:
        case ast.BinOp(left, operator, right):
            return Term(_OPERATORS[type(operator)], (_term(left), _term(right)))
        case ast.UnaryOp(ast.USub(), operand):
            return Term("negative", (_term(operand),))
        case ast.Call(ast.Name(name), arguments) if name in _FUNCTIONS:
            return Term(name, tuple(map(_term, arguments)))
        case ast.Name(name):
            return Term("symbol", text=name.replace(_STAR, "*"))
        case ast.Constant(int() | float() as value):
            return Term("number", text=f"{value:g}")
    raise ValueError(f"A formula cannot hold {ast.unparse(node)}.")


@lru_cache(maxsize=1024)
def parse(source: str) -> Term:
    return _term(ast.parse(re.sub(r"(?<=[A-Z])\*", _STAR, source).replace("^", "**"), mode="eval").body)


def symbols(term: Term) -> set[str]:
    if term.kind == "symbol":
        return {term.text} - {"π"}
    return set().union(*map(symbols, term.operands))


def evaluate(term: Term, values: Mapping[str, float]) -> float:
    operands = [evaluate(operand, values) for operand in term.operands]
    match term.kind, operands:
        case "symbol", _:
            return math.pi if term.text == "π" else values[term.text]
        case "number", _:
            return float(term.text)
        case "negative", [value]:
            return -value
        case "+" | "-", [left, right]:
            return left + right if term.kind == "+" else left - right
        case "*" | "/", [left, right]:
            return left * right if term.kind == "*" else left / right
        case "^", [left, right]:
            return math.pow(left, right)
    return float(_FUNCTIONS[term.kind](*operands))  # type: ignore[operator]


def substitute(term: Term, values: Mapping[str, float]) -> Term:
    """The formula with numbers for its symbols, rounded as they are printed."""
    if term.kind != "symbol" or term.text == "π":
        return term._replace(operands=tuple(substitute(operand, values) for operand in term.operands))
    magnitude = Term("number", text=number(abs(values[term.text])))
    return Term("negative", (magnitude,)) if values[term.text] < 0 else magnitude


def binding(term: Term) -> int:
    if term.kind == "number" and "e" in term.text:
        return POWER
    return {"+": SUM, "-": SUM, "negative": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}.get(term.kind, ATOM)


def plain_symbol(symbol: str) -> str:
    return symbol.replace("_", "")


def as_text(term: Term) -> str:
    """On one line, as it is keyed into a calculator."""

    def operand(index: int, least: int) -> str:
        text = as_text(term.operands[index])
        return text if binding(term.operands[index]) >= least else f"({text})"

    match term.kind:
        case "symbol" | "number":
            return plain_symbol(term.text)
        case "negative":
            return f"-{operand(0, PRODUCT)}"
        case "+" | "-":
            return f"{operand(0, SUM)} {term.kind} {operand(1, PRODUCT)}"
        case "*":
            return f"{operand(0, PRODUCT)} × {operand(1, POWER)}"
        case "/":
            return f"{operand(0, PRODUCT)} / {operand(1, POWER)}"
        case "^":
            return f"{operand(0, ATOM)}^{operand(1, ATOM)}"
    return f"{term.kind}({', '.join(map(as_text, term.operands))})"
