"""Reads a restraints cell, such as `continuous`, `every 1.2` or `2 4F`."""

import math
import re

CONTINUOUS, EVERY, NONE = "C", "E", "N"

_TOKEN = re.compile(
    r"\s*(?:(?P<word>continuous|none)|(?P<every>every\s*)?(?P<number>\d+\.?\d*(?:e[+-]?\d+)?|\.\d+)\s*(?P<kind>[lpf])?)"
    r"\s*(?:[,;]|(?<=\s)|$)",
    re.IGNORECASE,
)
# Read as lists, `every 1,5` and `1,500` would give restraints that are not there.
_AMBIGUOUS_COMMA = re.compile(
    r"(?i)every\s*\d+,\d|(?<![\d.])\d{1,3},\d{3}(?![\d.])"
    r"|(?<![\d.,])\d+,\d+[lpf]?[\s;]+\d|\d[lpf]?[\s;]+\d+,\d"
)


def canonical_restraints(text: str, scale: float) -> str | None:
    """The cell as words of one form, in mm: `C`, `E1200.0L`, `4000.0F` or `N`. None if it is not valid."""
    if _AMBIGUOUS_COMMA.search(text):
        return None
    words, position = [], 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None:
            return None
        position = token.end()
        if token["word"]:
            words.append(token["word"][0].upper())
            continue
        distance = float(token["number"]) * scale
        if not math.isfinite(distance) or (token["every"] and distance == 0.0):
            return None
        words.append(f"{EVERY if token['every'] else ''}{distance!r}{(token['kind'] or 'L').upper()}")
    return None if NONE in words and len(words) > 1 else " ".join(words)
