"""What a search aims for and how it is run, from flags or from a problem file."""

import math
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from steelsieve.loads.load_set import check_choice
from steelsieve.loads.options import AIMS, AUTO, CARBON, COST, EXACT, MASS, OPTUNA, SEARCHES
from steelsieve.optimise.batch.crews import Crew
from steelsieve.optimise.rates import Rates, read_rates
from steelsieve.tables import Faults

_LEAST = {"max_sizes": 1, "trials": 1, "seed": 0}


@dataclass(frozen=True)
class Goals:
    aims: tuple[str, ...] = (MASS,)
    rates: Rates | None = None
    max_sizes: int | None = None
    stacks: tuple[tuple[str, ...], ...] = ()  # of groups or members, lowest first
    search: str = AUTO
    seed: int = 0
    trials: int | None = None
    storage: str | None = None
    time_limit: float = 60.0  # seconds, for all of HiGHS's work
    places: Mapping[str, str] = field(default_factory=dict)  # where a problem file gave each option
    crew: Crew | None = None  # a cluster, to share out the checks

    def place(self, option: str) -> str:
        return self.places.get(option, f"--{option.replace('_', '-')}")

    @property
    def measures(self) -> list[str]:
        """Those worth reporting: mass, the aims, and whatever has rates."""
        rated = self.rates.aims if self.rates else ()
        return [aim for aim in AIMS if aim == MASS or aim in self.aims or aim in rated]


def read_goals(options: Mapping[str, Any], faults: Faults, places: Mapping[str, str] | None = None) -> Goals:
    """`options` are named as the flags are."""
    place = Goals(places=places or {}).place
    given = {name: options[name] for name in ("max_sizes", "trials", "seed", "time_limit") if name in options}
    for name, value in list(given.items()):
        if name in _LEAST:
            sound, wanted = (
                type(value) is int and value >= _LEAST[name],
                f"a whole number from {_LEAST[name]}",
            )
        else:
            sound, wanted = is_number(value) and value > 0, "a number of seconds above 0"
        if not sound:
            faults.add(place(name), f"{given.pop(name)!r} cannot be used.", f"Give {wanted}.")

    search = str(options.get("search", AUTO)).lower()
    check_choice(place("search"), search, SEARCHES, faults)
    storage = os.fspath(options["storage"]) if "storage" in options else None
    if storage is not None and search == EXACT:
        faults.add(place("storage"), "an exact search makes no study to store.", "Use --search optuna.")
    if search == AUTO and storage is not None:
        search = OPTUNA

    aims = _read_aims(options.get("minimise", MASS), place("minimise"), faults)
    rates = read_rates(options["rates"], faults) if "rates" in options else None
    for aim in (COST, CARBON):
        if aim in aims and ("rates" not in options or (rates and aim not in rates.aims)):
            remedy = f"Give --rates FILE, a table of family, grade and {aim}_per_tonne. None are built in."
            faults.add(place("minimise"), f"{aim} needs your own rates.", remedy)
    stacks = _read_stacks(options.get("stack", ()), place("stack"), faults)
    return Goals(aims, rates, stacks=stacks, search=search, storage=storage, places=places or {}, **given)


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)


def _read_aims(value: object, place: str, faults: Faults) -> tuple[str, ...]:
    text = " ".join(map(str, value)) if isinstance(value, list | tuple) else str(value)
    aims = tuple(dict.fromkeys(re.findall(r"[^\s,]+", text.lower())))
    for aim in aims:
        check_choice(place, aim, AIMS, faults)
    if len(aims) not in (1, 2):
        faults.add(place, f"there are {len(aims)} aims.", "Give one, or two for a front, as in mass,depth.")
    return aims


def _read_stacks(value: object, place: str, faults: Faults) -> tuple[tuple[str, ...], ...]:
    stacks = []
    for stack in value if isinstance(value, list | tuple) else [value]:
        names = stack if isinstance(stack, list | tuple) else str(stack).split(",")
        stacks.append(tuple(str(name).strip() for name in names))
        if len(names) < 2:
            remedy = "List two or more groups or members from the bottom up, with commas between."
            faults.add(place, f"{stack} is not a stack.", remedy)
    return tuple(stacks)
