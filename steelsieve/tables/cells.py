"""The text of cells: padding, spreadsheet errors, formula guards and the ways to spell a number."""

import re
from enum import Enum, auto

import polars as pl

PADDING = " \t\r\n\x0b\x0c\xa0\u2002\u2003\u2007\u2009\u200b\u200e\u200f\u202f\u2060\u3000\ufeff"

# Stands in for a formula that was saved without its result.
NOT_CALCULATED = "#NOT_CALCULATED!"
SPREADSHEET_ERROR = r"^(?:#[A-Z][A-Z_/0]+[!?]|#N/A|#GETTING_DATA|#{3,}|Err:\d{3})$"

_COMBINING_MARK = "[\u0300-\u036f]"
_EXPONENT = r"(?:[eE][+-]?[0-9]+)?"
_NUMBER = re.compile(rf"[+\-\u2212]?[.,]?[0-9][0-9.,]*{_EXPONENT}")
_LEADING_GROUP = r"^[+-]?[1-9][0-9]{0,2}"
# One mark with three digits after it may be a decimal mark or a thousands separator.
_AMBIGUOUS_COMMA = _LEADING_GROUP + r",[0-9]{3}$"
_AMBIGUOUS_POINT = _LEADING_GROUP + r"\.[0-9]{3}$"
_COMMA_DECIMAL = rf"^[+-]?[0-9]*,[0-9]+{_EXPONENT}$"
_POINT_DECIMAL = rf"^[+-]?[0-9]*\.[0-9]+{_EXPONENT}$"
_COMMA_GROUPS = _LEADING_GROUP + r"(?:(?:,[0-9]{3})+\.[0-9]*|(?:,[0-9]{3}){2,})$"
_POINT_GROUPS = _LEADING_GROUP + r"(?:(?:\.[0-9]{3})+,[0-9]*|(?:\.[0-9]{3}){2,})$"
_GAP = "[ \xa0\u2009\u202f'’]"
_GAP_GROUPS = _LEADING_GROUP + rf"(?:{_GAP}[0-9]{{3}})+(?:[.,][0-9]*)?$"

# Apostrophes already in front count too, so that taking one off always restores the text.
_FORMULA = r"'*(?:[\t\r]| *[=+\-@])"
_SIGNED_NUMBER = rf"^[+-][0-9]+(?:\.[0-9]+)?{_EXPONENT}$"


class DecimalMark(Enum):
    POINT = auto()
    COMMA = auto()
    UNSURE = auto()
    # By --decimal, so the other mark parts thousands.
    STATED_POINT = auto()
    STATED_COMMA = auto()


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def is_blank(column: pl.Series) -> pl.Series:
    if column.dtype == pl.String:
        return (column.str.strip_chars(PADDING) == "").fill_null(True)
    return column.is_null()


def as_text(column: pl.Series) -> pl.Series:
    """Any column as trimmed text, with null for blank and `13` for 13.0."""
    if column.dtype.is_float():
        return column.cast(pl.String).str.strip_suffix(".0")
    if column.dtype.is_integer():
        return column.cast(pl.String)
    text = as_string(column).str.strip_chars(PADDING)
    if text.str.contains(_COMBINING_MARK).any():  # a macron may be typed as a character of its own
        text = text.str.normalize("NFC")
    empty = text == ""
    return text.set(empty.fill_null(False), None) if empty.any() else text


def as_string(column: pl.Series) -> pl.Series:
    """A cast to String that also takes the types which polars will not cast."""
    if not (column.dtype.is_nested() or column.dtype in (pl.Object, pl.Binary, pl.Duration)):
        return column.cast(pl.String)
    cells = [None if cell is None else _spell(cell) for cell in column.to_list()]
    return pl.Series(column.name, cells, pl.String)


def _spell(cell: object) -> str:
    if isinstance(cell, bytes):
        return cell.decode(errors="replace")
    return " ".join(map(_spell, cell)) if isinstance(cell, list) else str(cell)


def find_decimal_mark(frame: pl.DataFrame, otherwise: DecimalMark) -> DecimalMark:
    """The mark shown by those numbers in a frame of text that can be read only one way."""
    cells = pl.all().str.strip_chars(PADDING).str.replace("\u2212", "-", literal=True)

    def shown(decimal: str, ambiguous: str, grouped: str) -> bool:
        plain = cells.str.contains(f"{decimal}|{grouped}") & ~cells.str.contains(ambiguous)
        return any(frame.select(plain.any()).row(0))

    comma = shown(_COMMA_DECIMAL, _AMBIGUOUS_COMMA, _POINT_GROUPS)
    point = shown(_POINT_DECIMAL, _AMBIGUOUS_POINT, _COMMA_GROUPS)
    if comma:
        return DecimalMark.UNSURE if point else DecimalMark.COMMA
    return DecimalMark.POINT if point else otherwise


def parse_numbers(column: pl.Series, mark: DecimalMark) -> pl.Series:
    """Text as Float64: null where blank, and NaN where it is not surely one number."""
    points = mark in (DecimalMark.POINT, DecimalMark.STATED_POINT)
    if points:
        plain = column.cast(pl.Float64, strict=False)
        if plain.null_count() == column.null_count():
            return plain
    cell = pl.col("cell")
    ambiguous = {
        DecimalMark.POINT: _AMBIGUOUS_COMMA,
        DecimalMark.COMMA: _AMBIGUOUS_POINT,
        DecimalMark.UNSURE: f"{_AMBIGUOUS_COMMA}|{_AMBIGUOUS_POINT}",
        DecimalMark.STATED_POINT: _AMBIGUOUS_COMMA,
        DecimalMark.STATED_COMMA: _AMBIGUOUS_POINT,
    }[mark]
    stated = mark in (DecimalMark.STATED_POINT, DecimalMark.STATED_COMMA)
    ungrouped = (
        pl.when(cell.str.contains(ambiguous))
        .then(cell.str.replace("[.,]", "") if stated else pl.lit("NaN"))
        .when(cell.str.contains(_GAP_GROUPS))
        .then(cell.str.replace_all(_GAP, ""))
        .when(cell.str.contains(_COMMA_GROUPS))
        .then(cell.str.replace_all(",", "", literal=True))
        .when(cell.str.contains(_POINT_GROUPS) & (not points))
        .then(cell.str.replace_all(".", "", literal=True))
        .otherwise(cell)
    )
    if not points:
        ungrouped = ungrouped.str.replace(",", ".", literal=True)
    number = ungrouped.cast(pl.Float64, strict=False).fill_null(float("nan"))
    text = as_text(column).str.replace_all("[\u2212\u2013]", "-")
    return text.to_frame("cell").select(pl.when(cell.is_not_null()).then(number).alias(column.name))[:, 0]


def why_not_a_number(text: str) -> tuple[str, str]:
    """The problem and remedy for a cell that gave no finite number."""
    plain = text.replace("\u2212", "-")
    if re.match(SPREADSHEET_ERROR, text):
        return why_an_error(text)
    if re.match(f"{_AMBIGUOUS_COMMA}|{_AMBIGUOUS_POINT}", plain):
        whole, mark, rest = re.split("([.,])", plain)
        name = "comma" if mark == "," else "point"
        return (
            f"{text} is ambiguous: the {name} may be a decimal mark or a thousands separator.",
            f"Give --decimal point or --decimal comma; or write {whole}{rest} or {whole}.{rest}0.",
        )
    if re.match(_COMMA_DECIMAL, plain):
        return (
            f"{text} has a decimal comma, which is read only in files separated by semicolons or tabs.",
            f"Write {plain.replace(',', '.')}, or give --decimal comma.",
        )
    if re.fullmatch(r"(?i)[+-]?(?:inf|infinity|[0-9.]+e\+?[0-9]{3,})", plain):
        return f"{text} is too large to be a real value.", "Give a finite number."
    return f"{text} is not a number.", "Give a plain number; its unit belongs in the header."


def why_an_error(text: str) -> tuple[str, str]:
    if text == NOT_CALCULATED:
        return "the formula was saved without its result.", "Recalculate the workbook in Excel and save it."
    return f"the cell holds the error {text}.", "Mend the formula, or type the value."


def guard_formulas(text: pl.Expr) -> pl.Expr:
    """Put an apostrophe before text that a spreadsheet would run."""
    runs = text.str.contains(f"^{_FORMULA}") & ~text.str.contains(_SIGNED_NUMBER)
    return pl.when(runs).then("'" + text).otherwise(text).name.keep()


def remove_guards(text: pl.Expr) -> pl.Expr:
    return text.str.replace(f"^'({_FORMULA})", "${1}")
