"""Which field a header names, and in what unit."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from steelsieve.tables.faults import near_names
from steelsieve.tables.units import USUAL_UNITS, Quantity, fold, means_no_unit, unit_quantity, unit_scale

if TYPE_CHECKING:
    from steelsieve.tables.table import Table

_IGNORED = re.compile(r"[\s_-]")
_SEPARATORS = " \t\r\n_-,/:"
_BRACKETED = re.compile(r"[(\[{][^(\[{]*[)\]}]")
_WORD_END = re.compile(r"[\s_,:(\[{-]")


@dataclass(frozen=True)
class Field:
    """A column that a reader looks for. `name` and `aliases` are stems, without a unit."""

    name: str
    quantity: Quantity | None = None
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Match:
    """A header that names a field."""

    header: str
    field: Field
    stem: str
    header_unit: str
    row_unit: str
    # False for `length_xyz`, which may be a length in a mistyped unit or another column altogether.
    certain: bool = True

    def scale(self) -> float:
        """The factor to base units, or 1 if the unit is at fault."""
        if self.field.quantity is None or self.unit_fault():
            return 1.0
        return unit_scale(self.header_unit or self.row_unit, self.field.quantity) or 1.0

    def unit_fault(self) -> tuple[str, str] | None:
        """The problem and remedy, unless the unit is given, known and of the right kind."""
        quantity = self.field.quantity
        if quantity is None:
            return None
        usual = USUAL_UNITS[quantity]
        examples = " or ".join(f"{self.stem}_{unit.lower().replace('/', '_per_')}" for unit in usual)
        remedy = f"Put the unit in the header, as in {examples}."
        scales = []
        for unit in filter(None, (self.header_unit, self.row_unit)):
            if (scale := unit_scale(unit, quantity)) is not None:
                scales.append(scale)
            elif kind := unit_quantity(unit):
                return f"{unit} is a unit of {kind.value}, not of {quantity.value}.", remedy
            else:
                return f"{unit} is not a known unit of {quantity.value}.", near_names(unit, usual) + remedy
        if not scales:
            return "no unit is given.", remedy
        if not math.isclose(scales[0], scales[-1]):
            return (
                f"the header says {self.header_unit} but the units row says {self.row_unit}.",
                "Make them agree.",
            )
        return None


@cache
def normalise(header: str) -> str:
    """The key by which headers compare, without case, spaces, underscores or hyphens."""
    return _IGNORED.sub("", fold(header))


def match_header(header: str, fields: Iterable[Field], row_unit: str = "") -> Match | None:
    """The field that `header` names. Where several stems fit, the longest wins."""
    matches = [
        match
        for field in fields
        for stem in (field.name, *field.aliases)
        if (match := _match_stem(header, field, stem, row_unit))
    ]
    return max(matches, key=lambda match: (match.certain, len(normalise(match.stem))), default=None)


def has_field(table: "Table", field: Field) -> bool:
    """Whether any header names `field`, whatever the state of its unit."""
    return any(match_header(header, [field], table.units.get(header, "")) for header in table.frame.columns)


def has_unit_fault(table: "Table", header: str, field: Field) -> bool:
    """Whether `header` names `field` in a unit that cannot be used."""
    match = match_header(header, [field], table.units.get(header, ""))
    return match is not None and match.unit_fault() is not None


def header_quantity(table: "Table", header: str) -> Quantity | None:
    """The kind of unit that a column carries, in the units row or at the end of its header."""
    folded = fold(header)
    # Longest first, so that `mz_kn_m` is a moment and not a length.
    endings = [folded[gap.end() :] for gap in _WORD_END.finditer(folded)]
    kinds = map(unit_quantity, [table.units.get(header, ""), *endings])
    return next(filter(None, kinds), None)


def _match_stem(header: str, field: Field, stem: str, row_unit: str) -> Match | None:
    if not normalise(header).startswith(normalise(stem)):  # spares compiling a pattern for every field
        return None
    folded = fold(header)
    start = _stem_pattern(stem).match(folded)
    if start is None:
        return None
    rest = folded[start.end() :]
    unit = rest.strip(_SEPARATORS)
    bracketed = _BRACKETED.fullmatch(unit) is not None
    if not normalise(rest) or (bracketed and means_no_unit(unit)):
        return Match(header, field, stem, "", row_unit)
    if field.quantity is None:
        return None
    if bracketed:
        return Match(header, field, stem, unit[1:-1].strip(), row_unit)
    stands_apart = rest[0] in _SEPARATORS
    if unit_scale(unit, field.quantity) is not None or (stands_apart and unit_quantity(unit)):
        return Match(header, field, stem, unit, row_unit)
    if stands_apart and not row_unit and not _WORD_END.search(unit):
        return Match(header, field, stem, unit, row_unit, certain=False)
    return None


@cache
def _stem_pattern(stem: str) -> re.Pattern[str]:
    return re.compile("".join(rf"[\s_-]*{re.escape(char)}" for char in normalise(stem)))
