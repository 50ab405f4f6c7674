"""Reads the loading events of a spectrum. An event swings between states, each a fatigue combination."""

import polars as pl

from steelsieve.loads.cell_readers import within
from steelsieve.loads.combinations import find_case
from steelsieve.loads.fatigue.inputs import CYCLES
from steelsieve.loads.wording import some_of
from steelsieve.tables import Columns, Faults, Field, Table, near_names

UNLOADED = "none"
SCHEMA = pl.Schema(
    {
        "member": pl.String(),
        "event": pl.String(),
        "cycles": pl.Float64(),
        "factor": pl.Float64(),
        "states": pl.List(pl.Int64),
    }
)
_FIELDS = (
    *map(Field, ("member", "event", "cycles", "range_factor", "notes")),
    Field("combinations", aliases=("combination",)),
)


def states_of(text: str | None, names: list[str]) -> list[int] | None:
    """Places among the combinations' `names`, after which comes no load. None if a name is unknown."""
    every = [*names, UNLOADED]
    found = (
        names
        if text is None
        else [find_case(name.strip(), every) for name in text.split(";") if name.strip()]
    )
    states = sorted({every.index(name) for name in found if name is not None})
    if None in found or states in ([], [len(names)]):
        return None
    return states if len(states) > 1 else [*states, len(names)]


def read_events(table: Table, names: list[str], members: pl.Series, faults: Faults) -> pl.DataFrame:
    """In SCHEMA. A null member is every member."""
    columns = Columns(table, _FIELDS, faults)
    for header in columns.unmatched:
        remedy = f"Use {', '.join(field.name for field in _FIELDS)}. In a members table, give fatigue_cycles."
        faults.add(table.source, "this is not a column of a fatigue spectrum.", remedy, column=header)
    member, listed = columns.text("member"), columns.text("combinations")
    columns.reject(
        "member",
        ~member.is_in(members.implode()),
        "there is no member {value}.",
        lambda name: f"{near_names(name, members)}Leave it blank for every member.",
    )
    cycles = within(columns, "cycles", CYCLES, "a number of cycles", "Give from 1 to 1e12.")
    columns.reject("cycles", cycles.is_null(), "the event has no cycles.", "Give those of the design life.")
    remedy = "Give 0.001 to 1. For a greater load, add a combination."
    factor = within(columns, "range_factor", (0.001, 1.0), "a share of the range", remedy)
    read = {text: states_of(text, names) for text in listed.unique()}
    states = pl.Series([read[text] for text in listed], dtype=SCHEMA["states"])
    columns.reject(
        "combinations",
        states.is_null(),
        "{value} is not a list of fatigue combinations.",
        f"Put semicolons between names from: {some_of([*names, UNLOADED])}.",
    )
    event = columns.text("event").fill_null(listed).fill_null("all combinations")
    return pl.DataFrame(
        dict(zip(SCHEMA, (member, event, cycles, factor.fill_null(1.0), states), strict=True))
    )
