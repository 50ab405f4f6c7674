"""Load combinations, and the table in which users give them."""

from dataclasses import dataclass

from steelsieve.loads.fields import COMBINATION, LIMIT_STATE
from steelsieve.tables import Columns, Faults, Field, Table, near_names

ULS, SLS, FIRE = "uls", "sls", "fire"
_LIMIT_STATES = {ULS: ULS, SLS: SLS, FIRE: FIRE, "ultimate": ULS, "strength": ULS, "serviceability": SLS}
_COMMENTS = ("notes", "note", "description", "comment", "comments")


@dataclass(frozen=True)
class Combination:
    name: str
    limit_state: str
    factors: tuple[tuple[str, float], ...]  # by case, none of them 0
    earthquake: bool = False  # declared with --case


def find_case(name: str, cases: list[str]) -> str | None:
    """The case of this name, or failing that the only one that differs from it just in capitals."""
    alike = [case for case in cases if case.casefold() == name.strip().casefold()]
    return name if name in alike else alike[0] if len(alike) == 1 else None


def unknown_case(name: str, cases: list[str]) -> tuple[str, str]:
    listed = ", ".join(cases[:12]) + (" and more" if len(cases) > 12 else "")
    return f"the forces have no case named {name}.", f"{near_names(name, cases)}They have {listed}."


def read_combinations(table: Table, cases: list[str], faults: Faults) -> list[Combination]:
    columns = Columns(table, (COMBINATION, LIMIT_STATE), faults)
    names, states = columns.text("combination"), columns.text("limit_state").str.to_lowercase().fill_null(ULS)
    columns.reject("combination", names.is_null(), "the combination has no name.", "Name it.")
    columns.reject(
        "combination",
        ~names.is_first_distinct() & names.is_not_null(),
        "{value} is named twice.",
        "Rename one.",
    )
    columns.reject(
        "limit_state",
        ~states.is_in(list(_LIMIT_STATES)),
        "{value} is not a limit state.",
        lambda value: f"{near_names(value, _LIMIT_STATES)}Use uls, sls or fire.",
    )
    factors = {}
    for header in columns.unmatched:
        case = find_case(header, cases)
        if case is None and header.casefold() in _COMMENTS:
            continue
        # One column at a time, as case names are not matched loosely, as headers are.
        alone = table.part([header])
        values = Columns(alone, [Field(header)], faults).number(header).fill_null(0.0)
        if case in factors:
            faults.add(table.source, f"case {case} has two columns.", "Keep one.", column=header)
        elif case is not None:
            factors[case] = values
        elif cases and (values != 0).any():
            faults.add(table.source, *unknown_case(header, cases), column=header)
    return [
        Combination(
            name,
            _LIMIT_STATES.get(state, ULS),
            tuple((case, values[row]) for case, values in sorted(factors.items()) if values[row] != 0),
        )
        for row, (name, state) in enumerate(zip(names, states, strict=True))
        if name is not None
    ]
