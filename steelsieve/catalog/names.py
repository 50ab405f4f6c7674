"""How the names of sections and families are compared, and split out of a list."""

import re
from collections.abc import Callable

_TRAILING_ZEROS = re.compile(r"(?<=\d)\.0*(?![\d.])|(\.\d*[1-9])0+(?![\d.])")
_SIDE_GIVEN_ONCE = re.compile(r"([\d.]+)x[\d.]+shs")
_MOST_WORDS_IN_A_NAME = 12


class UnknownName(ValueError):
    """A section, family or grade that the catalogue cannot supply. `column` is `section` or `grade`."""

    def __init__(self, column: str, problem: str, remedy: str) -> None:
        super().__init__(column, problem, remedy)
        self.column = column
        self.problem = problem
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.problem} {self.remedy}"


def name_key(name: str) -> str:
    """What every spelling of one name shares: `89*5.0 SHS` and `89x89x5SHS` both give the latter."""
    key = "".join(name.casefold().split()).replace("*", "x").replace("×", "x")
    key = _TRAILING_ZEROS.sub(r"\1", key)
    square = _SIDE_GIVEN_ONCE.fullmatch(key)
    return f"{square[1]}x{key}" if square else key


def split_names(text: str, is_known: Callable[[str], bool]) -> tuple[list[str], list[str]]:
    """The known and the unknown names in a list. A name may hold spaces, so the longest known one wins."""
    if is_known(text):
        return [text.strip()], []
    known, unknown = [], []
    for piece in re.split("[,;]", text):
        words = piece.split()
        strays = []
        start = 0
        while start < len(words):
            ends = range(min(len(words), start + _MOST_WORDS_IN_A_NAME), start, -1)
            end = next((end for end in ends if is_known(" ".join(words[start:end]))), None)
            if end is None:
                strays.append(start)
            else:
                known.append(" ".join(words[start:end]))
            start = end or start + 1
        if strays:
            first, last = strays[0], strays[-1]
            # In `210 PFC` the family is part of the unknown name.
            end = last + (2 if words[last][-1].isdigit() and first == last else 1)
            unknown.append(" ".join(words[first:end]))
    return known, unknown
