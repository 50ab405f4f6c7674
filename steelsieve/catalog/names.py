"""How the names of sections and families are compared, and split out of a list."""

import re
from collections.abc import Callable

import polars as pl

_TRAILING_ZEROS = re.compile(r"(?<=\d)\.0*(?![\d.])|(\.\d*[1-9])0+(?![\d.])")
# Other spellings, each with the one that it stands for.
_SPELLINGS = [
    (re.compile(pattern), usual)
    for pattern, usual in (
        (r"([eu]a)([\d.x]+)", r"\2\1"),
        (r"2[/-]([\d.x]+(?:[eu]a|pfc))", r"2x\1"),
        (r"(2x|)([\d.]+)(x[\d.]+ea)", r"\1\2x\2\3"),
        (r"([\d.]+)(x[\d.]+shs)", r"\1x\1\2"),
        (r"([\d.]+)(?:mm)?(?:dia)?round(?:bar)?", r"\1rd"),
        (r"([\d.]+)(?:x\1)?(?:mm)?sq(?:uare)?(?:bar)?", r"\1sq"),
        (r"([\d.]+x[\d.]+)(?:flat(?:bar)?|fb|fms)", r"\1fl"),
        (r"(m\d+)threaded(?:rod|bar)", r"\1rod"),
    )
]
_ANY_SPELLING = re.compile("|".join(pattern.pattern.replace(r"\1", r"[\d.]+") for pattern, _ in _SPELLINGS))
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
    if _ANY_SPELLING.fullmatch(key):  # one test clears most names
        for pattern, usual in _SPELLINGS:
            if match := pattern.fullmatch(key):
                key = match.expand(usual)
    return key


def name_keys(names: pl.Series) -> pl.Series:
    keys = {name: name_key(name) for name in names.drop_nulls().unique()}
    return names.replace_strict(keys, default=None, return_dtype=pl.String)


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
