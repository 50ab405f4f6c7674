"""Formulas as MathML Core, which browsers typeset without a script."""

from functools import lru_cache
from html import escape

from steelsieve.report.sheet.figures import typeset
from steelsieve.report.sheet.formula import ATOM, POWER, PRODUCT, SUM, Term, binding


@lru_cache(maxsize=1024)
def symbol_markup(symbol: str) -> str:
    base, _, subscript = escape(symbol).partition("_")
    letter = f"<mi>{base.rstrip('*')}</mi>"
    below = f"<mn>{subscript}</mn>"  # upright, and shorter than a mathvariant
    if base.endswith("*"):
        star = "<mn>∗</mn>"
        return f"<msubsup>{letter}{below}{star}</msubsup>" if subscript else f"<msup>{letter}{star}</msup>"
    return f"<msub>{letter}{below}</msub>" if subscript else letter


def _bracketed(markup: str, opening: str = "(", closing: str = ")") -> str:
    if "<mfrac>" not in markup:  # nothing to stretch over
        return f"<mn>{opening}</mn>{markup}<mn>{closing}</mn>"
    return f"<mrow><mo>{opening}</mo>{markup}<mo>{closing}</mo></mrow>"


def _needs_times(left: Term, right: Term) -> bool:
    """Symbols multiply by standing together, and numbers cannot."""

    def has_symbol(term: Term) -> bool:
        return (term.kind == "symbol" and term.text != "π") or any(map(has_symbol, term.operands))

    first = right.operands[0] if right.kind == "^" else right
    return first.kind == "number" or not (has_symbol(left) or has_symbol(right))


def _one_element(term: Term) -> str:
    markup = as_mathml(term)
    return markup if term.kind in ("symbol", "number", "/", "^", "sqrt") else f"<mrow>{markup}</mrow>"


def _operand(term: Term, least: int) -> str:
    markup = as_mathml(term)
    return markup if binding(term) >= least else _bracketed(markup)


def as_mathml(term: Term) -> str:
    """The contents of a `math` element."""
    operands = term.operands

    def operand(index: int, least: int) -> str:
        return _operand(operands[index], least)

    match term.kind:
        case "symbol":
            return symbol_markup(term.text)
        case "number":
            return f"<mn>{typeset(term.text)}</mn>"
        case "negative":
            return f"<mn>−</mn>{operand(0, PRODUCT)}"
        case "+" | "-":
            return f"{operand(0, SUM)}<mo>{term.kind.replace('-', '−')}</mo>{operand(1, PRODUCT)}"
        case "*":
            times = "<mo>×</mo>" if _needs_times(*operands) else "<mspace/>"
            return f"{operand(0, PRODUCT)}{times}{operand(1, PRODUCT)}"
        case "/":
            return f"<mfrac>{_one_element(operands[0])}{_one_element(operands[1])}</mfrac>"
        case "^":
            bare = binding(operands[0]) == ATOM
            base = _one_element(operands[0]) if bare else f"<mrow>{operand(0, ATOM)}</mrow>"
            return f"<msup>{base}{_one_element(operands[1])}</msup>"
        case "sqrt" if operands[0].kind == "/":
            # Without a maths font a root does not stretch, and would seem to cover only a numerator.
            above, below = operands[0].operands
            over, under = _operand(above, PRODUCT), _operand(below, POWER)
            return f"<msqrt>{over}<mn>/</mn>{under}</msqrt>"
        case "sqrt":
            return f"<msqrt>{as_mathml(operands[0])}</msqrt>"
        case "abs":
            return _bracketed(as_mathml(operands[0]), "|", "|")
    return f"<mn>{term.kind}</mn>{_bracketed('<mo>,</mo>'.join(map(as_mathml, operands)))}"
