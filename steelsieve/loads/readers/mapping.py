"""A TOML file that says what another program's columns, units and signs are."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.tables import Faults, Quantity, near_names, unit_scale
from steelsieve.tables.toml import lower_keys, read_toml
from steelsieve.tables.versions import check_version

FORMAT_VERSION = 1
FRACTION = "fraction"  # of the length, as the unit of a station

# The keys of [columns] that are actions, with our names for them.
_ACTIONS = {"axial": "compression", "mx": "mx", "my": "my", "vy": "vy", "vx": "vx", "torsion": "torque"}
_COLUMNS = {name: name for name in ("member", "case", "x", "node", "step", "length", "section")} | _ACTIONS
_UNITS = {"force": FORCE, "moment": MOMENT, "length": LENGTH}
_SIGNS = {
    "forces": ("internal", "end-actions"),
    "axial": ("compression", "tension"),
    "mx": ("sagging", "hogging"),
    "vy": ("slope", "minus-slope"),
}


@dataclass
class Mapping:
    program: str
    columns: dict[str, tuple[str, ...]]  # by our name: its header, or one for each end
    signs: dict[str, float]  # that make each action ours, at the start
    end_actions: bool = False  # the far end's have the opposite signs
    units: dict[Quantity, str] = field(default_factory=dict)
    fractions: bool = False
    source: str = ""
    shear_stated: bool = True  # else statics must show the sign of vy

    @property
    def paired(self) -> bool:
        return any(len(headers) == 2 for headers in self.columns.values())


class _Checker:
    def __init__(self, source: str, faults: Faults) -> None:
        self.source, self.faults = source, faults

    def refuse(self, place: str, problem: str, remedy: str) -> None:
        self.faults.add(f"{self.source}, {place}", problem, remedy)

    def known(self, table: object, title: str, keys: Collection[str]) -> dict[str, Any]:
        if not isinstance(table, dict):
            self.refuse(title, "this must be a table.", f"Start it with a line {title}.")
            return {}
        for key in sorted(table.keys() - keys):
            remedy = f"{near_names(key, keys)}Use one of {', '.join(keys)}."
            self.refuse(f"{title} {key}".strip(), "this is not a key of a mapping.", remedy)
        return {key: value for key, value in table.items() if key in keys}


def read_mapping(source: str, faults: Faults) -> Mapping:
    check = _Checker(source, faults)
    document = lower_keys(read_toml(source), 2)
    check_version(f"{source}, version", document.get("version", FORMAT_VERSION), FORMAT_VERSION)
    document = check.known(document, "", ("version", "program", "columns", "units", "signs"))
    columns = _read_columns(check, check.known(document.get("columns", {}), "[columns]", _COLUMNS))
    signs = {
        key: str(word).lower()
        for key, word in check.known(document.get("signs", {}), "[signs]", _SIGNS).items()
    }
    for key, choices in _SIGNS.items():
        needed = key == "forces" or (key != "vy" and _ACTIONS[key] in columns)
        if signs.get(key) not in choices and (needed or key in signs):
            problem = (
                f"{signs[key]} is not a choice." if key in signs else "it is not given, and is never guessed."
            )
            check.refuse(f"[signs] {key}", problem, f'Give "{choices[0]}" or "{choices[1]}".')
    flipped = {"compression": signs.get("axial") == "tension", "mx": signs.get("mx") == "hogging"}
    flipped["vy"] = (signs.get("vy") == "minus-slope") != flipped["mx"]
    mapping = Mapping(
        str(document.get("program", "a mapped table")),
        columns,
        {name: -1.0 if flipped.get(name) else 1.0 for name in _ACTIONS.values()},
        signs.get("forces") == "end-actions",
        source=source,
        shear_stated="vy" in signs,
    )
    for key, unit in check.known(document.get("units", {}), "[units]", (*_UNITS, "x")).items():
        if key == "x":
            mapping.fractions = True
            if unit != FRACTION:
                check.refuse("[units] x", f"{unit} is not a choice.", f'Give "{FRACTION}", or leave it out.')
        elif unit_scale(str(unit), _UNITS[key]) is None:
            check.refuse(
                f"[units] {key}", f"{unit} is not a unit of {key}.", 'Give one such as "kN", "kNm" or "m".'
            )
        else:
            mapping.units[_UNITS[key]] = str(unit)
    places = ("x" in columns) + ("node" in columns) + mapping.paired
    if places > 1 or (mapping.end_actions and not places):
        remedy = "Give one of: x, the station; node, with a row for each end; or two headers for each action."
        check.refuse("[columns]", "it must say in one way where the forces act.", remedy)
    return mapping


def _read_columns(check: _Checker, given: dict[str, Any]) -> dict[str, tuple[str, ...]]:
    columns = {}
    for key, value in given.items():
        headers = tuple(value) if isinstance(value, list) else (value,)
        if all(isinstance(each, str) and each.strip() for each in headers) and 0 < len(headers) <= 1 + (
            key in _ACTIONS
        ):
            columns[_COLUMNS[key]] = headers
        else:
            check.refuse(f"[columns] {key}", f"{value!r} is not a header.", "Give it in quotes.")
    counts = {len(columns[name]) for name in _ACTIONS.values() if name in columns}
    if "member" not in given or not given.keys() & _ACTIONS.keys():
        check.refuse("[columns]", "it needs a member and an action.", 'Add lines such as member = "Bar".')
    if len(counts) > 1:
        check.refuse(
            "[columns]", "only some actions have a header for each end.", "Give two for all, or one."
        )
    named = [header.casefold() for headers in columns.values() for header in headers]
    if len(set(named)) < len(named):
        check.refuse("[columns]", "it names one header twice.", "Give each its own.")
    return columns
