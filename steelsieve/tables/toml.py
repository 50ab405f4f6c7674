"""Reads a TOML file as people save and type it."""

import os
import re
import tomllib
import unicodedata
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import Any

from steelsieve.tables.faults import Fault, InputError, unreadable_as_fault
from steelsieve.tables.limits import MOST_TOML_BYTES, check_size
from steelsieve.tables.text import as_utf8

_PLACE = re.compile(r"\s*\(at (?:line (\d+), column \d+|end of document)\)$")
_STRING_OR_COMMENT = re.compile(r"""("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*)""")
# What a word processor puts in place of TOML's own marks.
_TYPOGRAPHY = str.maketrans("“”„‘’\u2212\u2013\xa0\u202f", '"""\'\'--  ', "\u200b\ufeff")
_HINTS = {
    r'=.*"[^"]*\\': "In a path, write / for each backslash, or use single quotes.",
    r"=\s*[+-]?\d+,\d": "Write decimals with a point, and no thousands separator.",
    r"=\s*[+-]?(\.\d|\d+\.(?!\d))": "Put a digit on each side of the decimal point.",
    r"(?i)=\s*(true|false|yes|no)\b": "Write true or false, in lower case.",
    r"=\s*[+-]?[\d.]+\s*[A-Za-z]": "Give a plain number, or put text in quotes.",
    r"=\s*\[?\s*[A-Za-z]": "Put text in quotes.",
}


def read_toml(path: str | os.PathLike[str]) -> dict[str, Any]:
    """The file's contents. Whatever is wrong with it raises InputError."""
    name, file = os.fspath(path), Path(path)
    with unreadable_as_fault(name):
        if file.is_dir():
            raise InputError.single(name, "this is a folder.", "Name a TOML file.")
        if not file.exists():
            raise InputError.single(name, "there is no such file.", "Check the path.")
        check_size(name, file.stat().st_size, MOST_TOML_BYTES, "Name a TOML file.")
        text = unicodedata.normalize("NFC", as_utf8(file.read_bytes(), name).decode())
        with suppress(tomllib.TOMLDecodeError):
            return tomllib.loads(text)
        try:
            return tomllib.loads(_plainly(text))
        except tomllib.TOMLDecodeError as error:
            raise InputError([_fault(name, text, str(error))]) from None


def lower_keys(table: dict[str, Any], depth: int) -> dict[str, Any]:
    """With keys in lower case, so many tables deep. Those that would then clash are left to be refused."""
    counts = Counter(key.lower() for key in table)
    return {
        key.lower() if counts[key.lower()] == 1 else key: (
            lower_keys(value, depth - 1) if depth > 1 and isinstance(value, dict) else value
        )
        for key, value in table.items()
    }


def _plainly(text: str) -> str:
    """With plain quotes, minus signs and spaces, except within strings and comments."""
    pieces = _STRING_OR_COMMENT.split(text)
    pieces[::2] = [piece.translate(_TYPOGRAPHY) for piece in pieces[::2]]
    return "".join(pieces)


def _fault(name: str, text: str, message: str) -> Fault:
    place = _PLACE.search(message)
    lines = text.rstrip().split("\n")
    number = min(int(place[1]) if place and place[1] else len(lines), len(lines))
    line, reason = lines[number - 1].strip(), _PLACE.sub("", message)
    hint = next((hint for pattern, hint in _HINTS.items() if re.search(pattern, line[:500])), "")
    if "overwrite" in reason or "twice" in reason:
        hint = "Give each key and [table] once."
    problem = f"`{line[:80]}` cannot be read as TOML: {reason[:1].lower()}{reason[1:]}."
    return Fault(f"{name}, line {number}", None, None, problem, hint or "Write `key = value` on each line.")
