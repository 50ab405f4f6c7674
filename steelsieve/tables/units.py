"""Units and their spellings. The base units are N, mm, MPa and kg/m."""

import re
import unicodedata
from enum import Enum


class Quantity(Enum):
    LENGTH = "length"
    FORCE = "force"
    MOMENT = "moment"
    STRESS = "stress"
    AREA = "area"
    INERTIA = "second moment of area"
    MASS_PER_LENGTH = "mass per length"


USUAL_UNITS = {
    Quantity.LENGTH: ("m", "mm"),
    Quantity.FORCE: ("kN", "N"),
    Quantity.MOMENT: ("kNm", "Nmm"),
    Quantity.STRESS: ("MPa", "kPa"),
    Quantity.AREA: ("mm2", "cm2"),
    Quantity.INERTIA: ("mm4", "cm4"),
    Quantity.MASS_PER_LENGTH: ("kg/m", "lb/ft"),
}

_KGF = 9.80665
_POUND_KG = 0.45359237
_LBF = _POUND_KG * _KGF
_INCH = 25.4
_FOOT = 304.8

_LENGTHS = {
    name: scale
    for names, scale in (
        ("mm millimetre millimetres millimeter millimeters", 1.0),
        ("cm", 10.0),
        ("m metre metres meter meters", 1e3),
        ("in inch inches", _INCH),
        ("ft foot feet", _FOOT),
    )
    for name in names.split()
}
_US_FORCES = {"lb": _LBF, "lbs": _LBF, "lbf": _LBF, "kip": 1e3 * _LBF, "kips": 1e3 * _LBF}
# Case is ignored, so mn is the meganewton. A bare "ton" is left out: there are three of them.
_FORCES = {"n": 1.0, "kn": 1e3, "mn": 1e6, "kgf": _KGF, "tonf": 1e3 * _KGF, "tf": 1e3 * _KGF} | _US_FORCES
_PAIRS = [(force, length) for force in _FORCES for length in _LENGTHS]

_SCALES: dict[Quantity, dict[str, float]] = {
    Quantity.LENGTH: _LENGTHS,
    Quantity.FORCE: _FORCES,
    Quantity.MOMENT: {force + length: _FORCES[force] * _LENGTHS[length] for force, length in _PAIRS}
    | {arm + force: _LENGTHS[arm] * _FORCES[force] for force in _US_FORCES for arm in ("in", "ft")},
    Quantity.STRESS: {"pa": 1e-6, "kpa": 1e-3, "mpa": 1.0, "gpa": 1e3}
    | {"psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2}
    | {
        f"{force}{over}{length}2": _FORCES[force] / _LENGTHS[length] ** 2
        for force, length in _PAIRS
        for over in ("/", "")
    },
    Quantity.AREA: {f"{name}2": scale**2 for name, scale in _LENGTHS.items()},
    Quantity.INERTIA: {f"{name}4": scale**4 for name, scale in _LENGTHS.items()},
    Quantity.MASS_PER_LENGTH: {"kg/m": 1.0, "kgm": 1.0, "kg/mm": 1e3, "t/m": 1e3}
    | dict.fromkeys(("lb/ft", "plf"), _POUND_KG * 1e3 / _FOOT),
}

# Section tables print "10^6 mm4". A superscript power has lost its height by the time it is matched.
_MULTIPLIER = re.compile(r"[\s(\[]*[x×]?\s*(?:10\^?|1e)([369])")
_PER = re.compile(r"[\s_-]per[\s_-]")
_PUNCTUATION = re.compile(r"[\s_\-·⋅•∙×*.^()\[\]{}]")
_DASHES = re.compile("[\u2010-\u2015\u2212]")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff]")
_NO_UNIT = frozenset({"", "text", "unitless", "yes/no", "none", "unit", "units", "unit:", "units:"})


def fold(text: str) -> str:
    """Lower case, with plain digits for superscripts and plain spaces and hyphens for fancy ones."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    return _DASHES.sub("-", _INVISIBLE.sub("", plain)).strip()


def unit_scale(unit: str, quantity: Quantity) -> float | None:
    """The factor from `unit` to the base unit, or None if it is not a unit of `quantity`."""
    spelling = fold(unit)
    multiplier = 1.0
    if power := _MULTIPLIER.match(spelling):
        multiplier, spelling = 10.0 ** int(power[1]), spelling[power.end() :]
    scale = _SCALES[quantity].get(_PUNCTUATION.sub("", _PER.sub("/", spelling)))
    return None if scale is None else multiplier * scale


def unit_quantity(unit: str) -> Quantity | None:
    return next((quantity for quantity in Quantity if unit_scale(unit, quantity) is not None), None)


def means_no_unit(text: str) -> bool:
    """Whether `text` is what people put in place of a unit: `-`, `[-]`, `Text`, `Unitless`."""
    return _PUNCTUATION.sub("", fold(text)) in _NO_UNIT
