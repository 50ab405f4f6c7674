"""Load combinations, and the table in which users give them."""

from dataclasses import dataclass

import polars as pl

from steelsieve.loads.cell_readers import word
from steelsieve.loads.fields import COMBINATION, LIMIT_STATE
from steelsieve.loads.wording import some_of
from steelsieve.tables import Columns, Faults, Field, Table, near_names

ULS, SLS, FIRE, FATIGUE = _STATES = "uls", "sls", "fire", "fatigue"
_LIMIT_STATES = {state: state for state in _STATES} | {
    "ultimate": ULS,
    "strength": ULS,
    "serviceability": SLS,
}
# Stages of a composite floor. Any other member is checked for each as for its limit state.
CONSTRUCTION, WET, LONG_TERM, VIBRATION = STAGES = "construction", "wet", "long-term", "vibration"
_LIMIT_STATES |= dict.fromkeys(STAGES, SLS) | {CONSTRUCTION: ULS}
GREATEST_FACTOR = 1e4  # leaves room to scale a unit load
_ACTION = Field("action")
_ACTIONS = {name: name for name in ("earthquake", "gravity", "other")}
_ACTIONS |= {"seismic": "earthquake", "wind": "other", "snow": "other"}
_COMMENTS = ("notes", "note", "description", "comment", "comments")


@dataclass(frozen=True)
class Combination:
    name: str
    limit_state: str
    factors: tuple[tuple[str, float], ...]  # by case, none of them 0
    earthquake: bool = False  # declared with --case, or in `action`
    calm: bool = False  # likewise declared to hold no earthquake
    raised: bool = False  # added for Cs, a dual system or capacity design
    stage: str | None = None


def find_case(name: str, cases: list[str]) -> str | None:
    """The case of this name, or failing that the only one that differs from it just in capitals."""
    alike = [case for case in cases if case.casefold() == name.strip().casefold()]
    # An export's case `3: Wind` also goes by its number or its title.
    alike = alike or [
        case
        for case in cases
        if case.partition(": ")[0].isdecimal() and name.strip().casefold() in case.casefold().split(": ", 1)
    ]
    return name if name in alike else alike[0] if len(alike) == 1 else None


def unknown_case(name: str, cases: list[str]) -> tuple[str, str]:
    return f"the forces have no case named {name}.", f"{near_names(name, cases)}They have {some_of(cases)}."


def read_combinations(table: Table, cases: list[str], complete: bool, faults: Faults) -> list[Combination]:
    """Unless `complete`, the forces may have more cases than those in `cases`."""
    marked = [_ACTION] if find_case(_ACTION.name, cases) is None else []
    columns = Columns(table, (COMBINATION, LIMIT_STATE, *marked), faults)
    actions = (
        word(columns, "action", _ACTIONS).to_list() if "action" in columns else [None] * table.frame.height
    )
    names, states = columns.text("combination"), columns.text("limit_state").str.to_lowercase().fill_null(ULS)
    repeated = ~names.is_first_distinct() & names.is_not_null()
    columns.reject("combination", names.is_null(), "the combination has no name.", "Name it.")
    columns.reject("combination", repeated, "{value} is named twice.", "Rename one.")
    columns.reject(
        "limit_state",
        ~states.is_in(list(_LIMIT_STATES)),
        "{value} is not a limit state.",
        lambda value: f"{near_names(value, _LIMIT_STATES)}Use {', '.join(_STATES + STAGES)}.",
    )
    factors, empty = {}, names.is_not_null()
    for header in columns.unmatched:
        case = find_case(header, cases)
        if case is None and header.casefold() in _COMMENTS:
            continue
        values = _read_factors(table, header, faults)
        empty &= values == 0
        if case in factors:
            faults.add(table.source, f"case {case} has two columns.", "Keep one.", column=header)
        elif case is not None:
            factors[case] = values
        elif cases and complete and (values != 0).any():
            faults.add(table.source, *unknown_case(header, cases), column=header)
    columns.reject("combination", empty, "{value} has no factors.", "Give them, or remove the row.")
    return [
        Combination(
            # A name already reported as blank or repeated must not be reported again.
            f"row {row}" if name is None or repeated[row] else name,
            _LIMIT_STATES.get(state, ULS),
            tuple((case, values[row]) for case, values in sorted(factors.items()) if values[row] != 0),
            stage=state if state in STAGES else None,
            earthquake=actions[row] == "earthquake",
            calm=actions[row] in ("gravity", "other"),
        )
        for row, (name, state) in enumerate(zip(names, states, strict=True))
    ]


def _read_factors(table: Table, header: str, faults: Faults) -> pl.Series:
    # One column at a time, as case names are not matched loosely, as headers are.
    columns = Columns(table.part([header]), [Field(header)], faults)
    values = columns.number(header).fill_null(0.0)
    absurd = values.fill_nan(0.0).abs() > GREATEST_FACTOR
    columns.reject(header, absurd, "{value} is too large for a load factor.", "Give one such as 1.2.")
    return values
