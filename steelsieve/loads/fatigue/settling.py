"""Checks the fatigue cells against each other, and gives each member its loading events."""

from typing import NamedTuple

import numpy as np
import polars as pl

from steelsieve.kernels.fatigue.records import EVENT, Events
from steelsieve.loads.combinations import FATIGUE
from steelsieve.loads.dormant import add_dormant
from steelsieve.loads.fatigue import details
from steelsieve.loads.fatigue.inputs import NONE
from steelsieve.loads.fatigue.spectrum import SCHEMA, read_events, states_of
from steelsieve.loads.load_set import LoadSet
from steelsieve.loads.members import Members
from steelsieve.loads.provision_cells import Clash, given, refuse_clashes
from steelsieve.tables import Faults, Table

_DETAIL = pl.col("fatigue_detail")
WAIVED = _DETAIL.eq_missing(NONE)
CLASSIFIED = (given("fatigue_detail") | given("detail_category")) & ~WAIVED
_ADD_COMBINATIONS = "Add one for each state of unfactored load, with fatigue as its limit_state."

# 10.1.6, by `redundant` and the number of conditions met. With fewer, φ is the user's to find.
TABULATED_PHI = {"yes": {"3": 1.0, "2": 1.0, "1": 0.85}, "no": {"3": 1.0, "2": 0.8}}


class Fatigue(NamedTuple):
    """The members' frame gains `first_event` and `end_event`, which index these events."""

    combinations: list[int]
    events: Events
    event_names: pl.Series


def tabulated_phi(redundant: pl.Expr) -> pl.Expr:
    values = {load_path + met: phi for load_path, each in TABULATED_PHI.items() for met, phi in each.items()}
    return pl.concat_str(redundant, "fatigue_conditions").replace_strict(values, default=None)


def settle_fatigue(load_set: LoadSet, members: Members, tables: list[Table], faults: Faults) -> Fatigue:
    combinations = [each for each in load_set.cases.aside if each.limit_state == FATIGUE]
    names, frame = [each.name for each in combinations], members.frame
    if not names:
        problem = "there is no fatigue combination to check."
        for table in tables:
            faults.add(table.source, problem, _ADD_COMBINATIONS)
        named = ("fatigue_detail", "detail_category", "fatigue_cycles")
        refuse_clashes(members, ((name, given(name) & ~WAIVED, problem, _ADD_COMBINATIONS) for name in named))
        faults.raise_if_any()
    read = [read_events(table, names, frame["member"], faults) for table in tables]
    faults.raise_if_any()

    constant = frame.filter(given("fatigue_cycles")).select(
        "member",
        event=pl.lit("all combinations"),
        cycles="fatigue_cycles",
        factor=pl.lit(1.0),
        states=pl.lit(states_of(None, names), SCHEMA["states"]),
    )
    listed = pl.concat([constant.cast(SCHEMA), *read])
    counts = listed["states"].list.len().cast(pl.Int64)
    listed = listed.with_columns(first_state=counts.cum_sum() - counts, end_state=counts.cum_sum())
    states = np.array(listed["states"].explode().drop_nulls(), np.int64)
    wanting, listed = frame.filter(~WAIVED).select("index", "member"), listed.drop("states")
    shared = wanting.join(listed.filter(~given("member")).drop("member"), how="cross")
    events = pl.concat([wanting.join(listed, on="member"), shared]).sort("index", "factor", "cycles", "event")
    starts = np.searchsorted(events["index"].to_numpy(), np.arange(frame.height + 1))
    load_set.members = members.frame = frame.with_columns(first_event=starts[:-1], end_event=starts[1:])
    refuse_clashes(members, _clashes())

    records = np.zeros(events.height, EVENT)
    for name in EVENT.names or ():
        records[name] = events[name].to_numpy()
    return Fatigue(add_dormant(load_set, combinations), Events(records, states), events["event"])


def _clashes() -> list[Clash]:
    offered = [f"{name} {category}" for name, each in details.CATEGORIES.items() for category in each]
    asked = pl.concat_str(_DETAIL, pl.col("detail_category").cast(pl.Int64), separator=" ")
    clashes: list[Clash] = [
        (
            "detail_category",
            CLASSIFIED & ~asked.is_in(offered),
            "the category is not one that its detail can have.",
            "Correct one, or clear fatigue_detail.",
        ),
        (
            "fatigue_detail",
            _DETAIL.is_in(details.ON_OTHER_AREAS) & ~given("stress_factor"),
            "this detail's stress is not on the member's section.",
            "Give stress_factor: the member's area over the one that the table names.",
        ),
        (
            "fatigue_cycles",
            CLASSIFIED & (pl.col("end_event") == pl.col("first_event")),
            "the fatigue detail has no cycles.",
            "Give fatigue_cycles, or add a spectrum table.",
        ),
        (
            "fatigue_phi",
            CLASSIFIED & ~given("fatigue_phi") & tabulated_phi(pl.col("redundant")).is_null(),
            "φ for fatigue is not known (10.1.6).",
            "Give fatigue_phi, or `redundant` with fatigue_conditions: at least 1 if yes, and 2 if no.",
        ),
    ]
    return clashes
