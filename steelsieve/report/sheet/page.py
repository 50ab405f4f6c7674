"""A sheet as HTML. Jinja escapes all text, and only our own formulas are marked as safe."""

from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from steelsieve.report.sheet.drawing import draw
from steelsieve.report.sheet.figures import number, ratio_text, typeset
from steelsieve.report.sheet.mathml import as_mathml, symbol_markup
from steelsieve.report.sheet.model import Sheet, Step
from steelsieve.tables.faults import printable

_PACKAGE = "steelsieve.report.sheet"
_MARGIN_NAME = 70  # characters of a member's name that fit in the page margin


def sheet_page(sheet: Sheet) -> str:
    """One file that opens offline and prints on A4."""
    template = _environment().get_template("page.html")
    return template.render(sheet=sheet, body=Markup(sheet_fragment(sheet)), style=Markup(sheet_style()))


def sheet_fragment(sheet: Sheet) -> str:
    """One `article` of class `sheet`, for a page that holds `sheet_style`."""
    return _environment().get_template("sheet.html").render(sheet=sheet)


@cache
def sheet_style() -> str:
    return files(_PACKAGE).joinpath("templates/sheet.css").read_text(encoding="utf-8")


def _equation(step: Step) -> Markup:
    """Each side is an element of its own, so that a long line breaks before an equals sign."""
    sides = [as_mathml(form) for form in step.forms()]
    if step.symbol:
        sides[:1] = ["<mo>=</mo>".join([symbol_markup(step.symbol), *sides[:1]])]
    return Markup(
        " ".join(f"<math>{'<mo>=</mo>' * bool(place)}{side}</math>" for place, side in enumerate(sides))
    )


def _css_string(text: str) -> Markup:
    escaped = (
        char if char.isascii() and char.isalnum() else f"\\{ord(char):06x}"
        for char in printable(text)[:_MARGIN_NAME]
    )
    return Markup(f'"{"".join(escaped)}"')


def _finalise(value: Any) -> Any:
    return printable(value) if type(value) is str and not value.isprintable() else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(_PACKAGE),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finalise,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters.update(
        css_string=_css_string,
        draw=draw,
        equation=_equation,
        figure=lambda value: typeset(number(value)),
        kind=lambda block: type(block).__name__,
        ratio=ratio_text,
    )
    return environment
