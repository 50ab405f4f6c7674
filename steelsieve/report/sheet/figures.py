"""Units, and how a sheet writes its numbers."""

import math
from typing import NamedTuple

DIGITS = 4
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Unit(NamedTuple):
    name: str
    power: int = 0  # of ten, in N and mm

    def of(self, value: float) -> float:
        return float(value / 10**self.power)


NONE, MM, MPA, METRE = Unit(""), Unit("mm"), Unit("MPa"), Unit("m", 3)
MM2, MM3, MM4, MM6 = Unit("mm²"), Unit("mm³"), Unit("mm⁴"), Unit("mm⁶")
KN, KNM = Unit("kN", 3), Unit("kN·m", 6)


def number(value: float) -> str:
    """Four significant figures, or fewer where they are exact. Exponents are multiples of three."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    rounded = float(f"{value:.{DIGITS}g}")
    if not math.isfinite(rounded):
        return f"{value:g}"
    order = math.floor(math.log10(abs(rounded)))
    exponent = 0 if -4 <= order < 5 else 3 * (order // 3)
    text = f"{value / 10.0**exponent:.{max(DIGITS - 1 - order + exponent, 0)}f}"
    if "." in text and math.isclose(rounded, value, rel_tol=1e-12):
        text = text.rstrip("0").rstrip(".")
    return f"{text}e{exponent}" if exponent else text


def typeset(text: str) -> str:
    """A `number` with a true minus sign and power of ten."""
    mantissa, _, exponent = text.replace("inf", "∞").partition("e")
    power = f"10{exponent.translate(_SUPERSCRIPTS)}"
    mantissa = mantissa.replace("-", "−")
    return mantissa if not exponent else power if mantissa == "1" else f"{mantissa}×{power}"


def amount(value: float, unit: Unit) -> str:
    """A value in N and mm, written in `unit`."""
    return f"{number(unit.of(value))} {unit.name}".rstrip()


def metres(x: float) -> str:
    return f"{METRE.of(x):.3f}"


def ratio_text(utilisation: float, limit: float) -> str:
    """Three decimals, or as many as show that it is over the limit."""
    if not utilisation < 1e4:
        return number(utilisation)
    places = 3
    while utilisation > limit >= round(utilisation, places):
        places += 1
    return f"{utilisation:.{places}f}"
