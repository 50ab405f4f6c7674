"""Checks a study's inputs against what it runs. A table's own reader checks the cells that go to it."""

import math
from dataclasses import replace
from typing import Any

from steelsieve.catalog import Catalogue, UnknownName
from steelsieve.checks.job import HIGHEST_LIMIT
from steelsieve.loads.combinations import WET
from steelsieve.loads.fields import MEMBER_FIELDS, MEMBER_HEADERS
from steelsieve.loads.options import ANALYSES, METHODS
from steelsieve.optimise.keys import Refuse
from steelsieve.optimise.sweep.assumed import check_statics
from steelsieve.optimise.sweep.building import is_scale
from steelsieve.optimise.sweep.built_in import OWN_INPUTS
from steelsieve.optimise.sweep.combining import FACTORED, LIVE_USES, LOAD_INPUTS, POURING
from steelsieve.optimise.sweep.space import POINT, Axis, text
from steelsieve.optimise.sweep.statics import COLUMN, CONTINUOUS, SIMPLE, STRUCTURES
from steelsieve.optimise.sweep.study import CAPACITIES, CHECK, CONNECT, RUN_INPUTS, SCALE, SIZE, Study
from steelsieve.tables import near_names
from steelsieve.tables.headers import match_header

MOST_SPANS, LONGEST_LAP = 10, 0.5  # of the span
OTHER_NAMES = {"family": "candidates"}
BUILT_IN_NAMES = {"length_m": "span_m", "height_m": "span_m"}
_WORDS = {
    "method": METHODS,
    "analysis": ANALYSES,
    "structure": STRUCTURES,
    "live_use": tuple(LIVE_USES),
    "self_weight": ("yes", "no"),
}
_RANGES = {
    "limit": (0.01, HIGHEST_LIMIT),
    "span_m": (0.1, 200.0),
    "spacing_m": (0.01, 100.0),
    "spans": (1, MOST_SPANS),
    "restraints": (0, 100),
    "lap_m": (0.0, 100.0),
    "lap_percent": (0.0, 100 * LONGEST_LAP),
    **dict.fromkeys(("eccentricity_mm", "minor_eccentricity_mm"), (0.0, 1e4)),
    **{name: (-1e6 if load in FACTORED else 0.0, 1e6) for name, load in LOAD_INPUTS.items()},
    SCALE: (0.0, 1e4),
}
_COUNTS = ("spans", "restraints")
_ONLY_FOR = {
    "spans": CONTINUOUS,
    "lap_m": CONTINUOUS,
    "lap_percent": CONTINUOUS,
    "eccentricity_mm": COLUMN,
    "minor_eccentricity_mm": COLUMN,
}
# Members columns that a built-in structure sets itself.
_SET_BY_STRUCTURE = {
    "length": "span_m",
    "start_lap": "lap_m",
    "end_lap": "lap_m",
    "group": "spans",
    "span_load": "a load",
}
# A table may be fed its own results, and ignores these. Here they would stand in place of the real ones.
_RESULTS = ("mass_kg", "utilisation", "status", "check", "clause", "search", "notes")


def extent(axis: Axis) -> tuple[float, float]:
    return (min(axis.listed), max(axis.listed)) if axis.listed else (axis.low, axis.high)


def checked(axis: Axis, refuse: Refuse) -> Axis | None:
    """An input that the study itself reads, with its words in lower case."""
    name = SCALE if is_scale(axis.name) else axis.name
    if choices := _WORDS.get(name):
        words = tuple(text(each).strip().lower() for each in axis.listed) or ("a range",)
        for word in (word for word in words if word not in choices):
            refuse(
                name,
                f"{word} is not a choice.",
                f"{near_names(word, choices)}Use one of {', '.join(choices)}.",
            )
            return None
        return replace(axis, listed=words)
    low, high = _RANGES.get(name, (-math.inf, math.inf))
    whole = axis.whole or (axis.listed and all(type(each) is int for each in axis.listed))
    if name in _RANGES and not (
        axis.numeric and low <= extent(axis)[0] and extent(axis)[1] <= high and (whole or name not in _COUNTS)
    ):
        remedy = f"Give {'whole ' * (name in _COUNTS)}numbers from {low:g} to {high:g}."
        refuse(
            axis.name,
            "a value cannot be used.",
            remedy + " Give an upward load as uplift." * (low == 0 and name in LOAD_INPUTS),
        )
        return None
    return axis


def with_families_listed(axis: Axis, catalogue: Catalogue) -> Axis:
    """In place of a section, a family stands for each of its sections, lightest first."""
    names: list[Any] = []
    for value in axis.listed:
        try:
            terms = catalogue.terms(str(value))
            several = len(terms) > 1 or terms[0].is_family
        except UnknownName:  # the table's reader will say so
            several = False
        names += (
            catalogue.frame["section"].gather(catalogue.candidates(value).rows).to_list()
            if several
            else [value]
        )
    return replace(axis, listed=tuple(names), count=len(names)) if names else axis


def check_together(study: Study, refuse: Refuse) -> None:
    given = {axis.name: axis for axis in study.inputs}
    if study.run in (CAPACITIES, CONNECT):
        for name in given.keys() & {
            POINT,
            "connection",
            "group",
            "member",
            "analysis",
            "limit" * (study.run == CAPACITIES),
            *_RESULTS,
            *(name for name in given if name.startswith("phi_")),
        }:
            refuse(name, f"a study of {study.run} does not take this.", "Remove it.")
        return
    own = [*RUN_INPUTS, SCALE] if study.files else list(OWN_INPUTS)
    fields = {}
    for name in given:
        if name == f"{SCALE}.":
            refuse(name, "no case is named.", "Write scale, or scale.NAME.")
        if name in own or (study.files and is_scale(name)):
            continue
        if (match := match_header(name, MEMBER_FIELDS)) is not None and match.certain:
            fields[match.field.name] = name
        elif name in OWN_INPUTS or is_scale(name):
            kind = "a built-in structure" if study.files else "a building"
            refuse(
                name,
                f"this is an input of {kind}.",
                "Remove it, or " + ("[loads]." if study.files else "name its files in [loads]."),
            )
        else:
            near = near_names(name, [*own, *MEMBER_HEADERS, *OTHER_NAMES])
            refuse(
                name,
                "this is not an input or a members column.",
                f"{near}The manual's page on studies lists them.",
            )
    if study.run == SIZE and "section" in fields:
        refuse(fields["section"], "`size` chooses this.", 'Give candidates instead, or run = "check".')
    if study.run == CHECK and "candidates" in fields and given[fields["candidates"]].count != 1:
        refuse(
            fields["candidates"], "`check` chooses nothing.", 'Sweep section instead, or give run = "size".'
        )
    if not study.files:
        _check_structure(given, fields, study.run, refuse)
        check_statics(given, fields, refuse)
    elif "length" in fields:
        refuse(fields["length"], "a building's forces are for its own lengths.", "Remove it.")


def _check_structure(given: dict[str, Axis], fields: dict[str, str], run: str, refuse: Refuse) -> None:
    structures = given["structure"].listed if "structure" in given else (SIMPLE,)
    loads = {name: LOAD_INPUTS[name] for name in given if name in LOAD_INPUTS}
    factored = [name for name, load in loads.items() if load in FACTORED]
    if "span_m" not in given:
        refuse("span_m", "no span is given.", "Add one, as in span_m = [6, 8, 10].")
    if run == CHECK and "section" not in fields:
        refuse("section", "there is no section to check.", 'Add one, or a family, as in section = "UB".')
    if not loads:
        refuse("", "no load is given.", "Add some, such as dead_kpa and live_kpa, or ultimate_kn_m.")
    if factored and len(factored) < len(loads):
        refuse(factored[0], "factored and unfactored loads cannot be combined.", "Give only one kind.")
    for name, load in loads.items():
        if load in POURING and ("composite" not in fields or WET not in loads.values()):
            refuse(name, "this is for a composite beam.", "Give composite, and a wet load such as wet_kpa.")
        if "uplift" in load and WET in loads.values():
            refuse(name, "a built-in composite beam takes no uplift.", "Remove it.")
    if factored and "ultimate" not in loads.values():
        refuse(factored[0], "there is no ultimate load to check.", "Add one, such as ultimate_kn_m.")
    for name in loads:
        if name.endswith("kpa") and "spacing_m" not in given:
            refuse(name, "a load on an area needs a spacing.", "Add spacing_m.")
    if "spacing_m" in given and not any(name.endswith("kpa") for name in loads):
        refuse(
            "spacing_m",
            "no load is on an area, so this would change nothing.",
            "Give a load in kPa, or remove it.",
        )
    for name in (name for name in loads if name.startswith("service") and "deflection_limit" not in fields):
        refuse(name, "there is no deflection limit, so this would change nothing.", "Add deflection_limit.")
    if "live_use" in given and "live" not in loads.values():
        refuse("live_use", "there is no live load, so this would change nothing.", "Give one, or remove it.")
    for name in given.keys() & _ONLY_FOR.keys():
        if _ONLY_FOR[name] not in structures:
            refuse(
                name,
                f"only a {_ONLY_FOR[name]} structure has this.",
                f'Give structure = "{_ONLY_FOR[name]}", or remove it.',
            )
    for name in fields.keys() & _SET_BY_STRUCTURE.keys():
        refuse(fields[name], "the structure sets this.", f"Give {_SET_BY_STRUCTURE[name]} instead.")
    for one, other in (("restraints", fields.get("top_restraints")), ("lap_m", "lap_percent")):
        if one in given and other in given:
            refuse(one, f"{other} gives this too.", "Keep one.")
    if {"lap_m", "span_m"} <= given.keys() and extent(given["lap_m"])[1] > LONGEST_LAP * extent(
        given["span_m"]
    )[0]:
        refuse("lap_m", "a lap is over half the shortest span.", "Shorten it, or give lap_percent.")
