"""Reads a problem file, and reports every fault in it."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from steelsieve.checks.job import HIGHEST_LIMIT
from steelsieve.loads.load_set import check_choice
from steelsieve.loads.options import ANALYSES, AXIAL_SIGNS, METHODS
from steelsieve.optimise.custom.grid import Grid
from steelsieve.optimise.custom.reading import read_grid
from steelsieve.optimise.keys import ANY, LOAD_KEYS, NAMES, SIZE, TEXT, KeyFile
from steelsieve.tables import Faults

FORMAT_VERSION = 1

# `read_goals` checks those of any kind, as it does their flags.
_KEYS = {
    "": {"version": ANY, "minimise": ANY, "rates": TEXT},
    "loads": LOAD_KEYS | {"members": NAMES},
    "variety": {"max_sizes": ANY, "stacks": ANY},
    "limits": dict.fromkeys(("utilisation", "max_depth_mm", "max_width_mm", "max_coil_width_mm"), SIZE),
    "search": dict.fromkeys(("method", "trials", "seed", "time_limit_s"), ANY),
}
# The keys whose flags have other names.
_OPTIONS = {
    ("search", "method"): "search",
    ("search", "time_limit_s"): "time_limit",
    ("limits", "utilisation"): "limit",
    ("variety", "stacks"): "stack",
}
_CHOICES = {"analysis": ANALYSES, "axial": AXIAL_SIGNS, "method": METHODS}


@dataclass
class Problem:
    files: list[str] = field(default_factory=list)
    catalog: list[str] = field(default_factory=list)
    members: tuple[str, ...] = ()  # groups or members; with none, all
    grid: Grid | None = None
    by_variety: bool = False
    max_depth: float | None = None
    max_width: float | None = None
    options: dict[str, Any] = field(default_factory=dict)  # named as the flags are
    places: dict[str, str] = field(default_factory=dict)  # of each option in the file


def read_problem(path: str | os.PathLike[str], faults: Faults, warn: Callable[[str], None]) -> Problem:
    """File names are relative to the problem file."""
    name, problem = os.fspath(path), Problem()
    file = KeyFile(name, faults)
    document, options = file.parse(2), problem.options
    place, refuse, beside = file.place, file.refuse, file.beside
    for (title, key), value in file.read(document, FORMAT_VERSION, _KEYS, "section").items():
        option = _OPTIONS.get((title, key), key)
        options[option], problem.places[option] = value, place(title, key)
    for option in _CHOICES.keys() & options.keys():
        check_choice(problem.places[option], options[option], _CHOICES[option], faults)
    if options.get("limit", 1.0) > HIGHEST_LIMIT:
        refuse(
            "limits",
            "utilisation",
            f"{options['limit']} is too high.",
            f"Give at most {HIGHEST_LIMIT}, as in 0.9.",
        )
    if not document.get("loads", {}).get("files"):
        refuse(
            "loads",
            "files",
            "no load set is named.",
            'Add [loads], with files = ["members.csv", "forces.csv"].',
        )

    options.pop("version", None)
    problem.files, problem.catalog = ([*map(beside, options.pop(key, ()))] for key in ("files", "catalog"))
    problem.members, problem.by_variety = tuple(options.pop("members", ())), "variety" in document
    problem.max_depth, problem.max_width = (
        options.pop("max_depth_mm", None),
        options.pop("max_width_mm", None),
    )
    if "rates" in options:
        options["rates"] = beside(options["rates"])
    if "section" in document:
        problem.places["section"] = place("section", "")
        problem.grid = read_grid(document["section"], partial(refuse, "section"), warn)
        if problem.by_variety:
            refuse("variety", "", "a custom section has only one size.", "Keep [section] or [variety].")
    if (coil_width := options.pop("max_coil_width_mm", None)) is not None:
        if problem.grid and problem.grid.cold_formed:
            problem.grid = replace(problem.grid, coil_width=coil_width)
        else:
            refuse("limits", "max_coil_width_mm", "only a custom cold-formed section has one.", "Remove it.")
    return problem
