"""The keys of problem and study files, and the kinds of value that they take."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from steelsieve.optimise.goals import is_number
from steelsieve.tables import Faults, InputError, near_names
from steelsieve.tables.toml import lower_keys, read_toml
from steelsieve.tables.versions import check_version

# As an error describes them.
TEXT, NAMES, PAIRS = "text in quotes", 'a list of names, as in ["a", "b"]', 'a table, as in { Dead = "G" }'
TRUTH, SIZE, NUMBER, WHOLE, ANY = "true or false", "a number above 0", "a number", "a whole number from 0", ""
_TESTS: dict[str, Callable[[Any], bool]] = {
    TEXT: lambda value: isinstance(value, str),
    NAMES: lambda value: isinstance(value, list) and all(type(each) in (str, int) for each in value),
    PAIRS: lambda value: isinstance(value, dict),
    TRUTH: lambda value: isinstance(value, bool),
    SIZE: lambda value: is_number(value) and value > 0,
    NUMBER: is_number,
    WHOLE: lambda value: type(value) is int and value >= 0,
    ANY: lambda _: True,  # checked by whatever reads it
}
LOAD_KEYS = {
    **dict.fromkeys(("files", "catalog", "ignore_case"), NAMES),
    **dict.fromkeys(("case", "psi", "set"), PAIRS),
    **dict.fromkeys(("analysis", "axial", "method", "restraints", "units", "vertical"), TEXT),
    "factored": TRUTH,
}

Refuse = Callable[[str, str, str], None]  # a key, the problem and the remedy


def refuse_unknown(table: Mapping[str, Any], known: list[str], refuse: Refuse) -> None:
    for key in table:
        if key not in known:
            refuse(
                key, "this is not a known key.", f"{near_names(key, known)}The keys are {', '.join(known)}."
            )


class KeyFile(NamedTuple):
    name: str
    faults: Faults

    def place(self, table: str, key: str = "") -> str:
        return f"{self.name}, " + " ".join(filter(None, (f"[{table}]" if table else "", key)))

    def refuse(self, table: str, key: str, problem: str, remedy: str) -> None:
        self.faults.add(self.place(table, key), problem, remedy)

    def beside(self, file: str) -> str:
        return str(Path(self.name).parent / file)

    def parse(self, depth: int) -> dict[str, Any]:
        """With keys in lower case, so many tables deep."""
        if not Path(self.name).is_file():
            raise InputError.single(
                self.name, "there is no such file.", "`steelsieve example DIR` writes some to copy."
            )
        return lower_keys(read_toml(self.name), depth)

    def read(
        self, document: dict[str, Any], version: int, keys: Mapping[str, Mapping[str, str]], free: str
    ) -> dict[tuple[str, str], Any]:
        """The sound values, by table and key. The table `free` has keys of its own."""
        check_version(self.place("", "version"), document.get("version", version), version)
        titles, values = [*filter(None, keys), free], {}
        for title in titles:
            if not isinstance(document.get(title, {}), dict):
                self.refuse("", title, "this must be a table.", f"Start it with a line [{title}].")
                del document[title]
        for title, kinds in keys.items():
            table = document.get(title, {}) if title else document
            refuse_unknown(table, [*kinds, *titles * (not title)], partial(self.refuse, title))
            for key in (key for key in kinds if key in table):
                value = [table[key]] if kinds[key] == NAMES and isinstance(table[key], str) else table[key]
                if _TESTS[kinds[key]](value):
                    values[title, key] = list(map(str, value)) if kinds[key] == NAMES else value
                else:
                    self.refuse(title, key, f"{value!r} cannot be used.", f"Give {kinds[key]}.")
        return values
