"""What the user says about a load set, beside its tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

FIRST_ORDER, P_DELTA, SECOND_ORDER = ANALYSES = ("first-order", "p-delta", "second-order")
AUTO, EXACT, OPTUNA = SEARCHES = ("auto", "exact", "optuna")
DSM, EWM = METHODS = ("dsm", "ewm")  # for cold-formed sections
AXIAL_SIGNS = ("compression", "tension")
VERTICALS = ("x", "y", "z")
FROM_MODEL = "from-model"
MASS, DEPTH, COST, CARBON = AIMS = ("mass", "depth", "cost", "carbon")
# What a search aims for, and how it is run.
GOAL_OPTIONS = (
    "minimise",
    "rates",
    "max_sizes",
    "stack",
    "time_limit",
    "search",
    "seed",
    "trials",
    "storage",
)


class Whole(NamedTuple):
    """What a chunk must be told of the load set that it is part of."""

    cases: Mapping[str, str]  # and the source of each
    shear_signs: tuple[float, float]


@dataclass(frozen=True)
class LoadOptions:
    case: Mapping[str, str] = field(default_factory=dict)  # case name to kind of action
    ignore_case: Sequence[str] = ()
    psi: Mapping[str, float | str] = field(default_factory=dict)
    set: Mapping[str, object] = field(default_factory=dict)  # members column to value
    analysis: str = FIRST_ORDER
    axial: str | None = None  # what is positive in a bare `axial` column
    factored: bool = False
    restraints: str | None = None  # FROM_MODEL proposes them
    units: str | None = None  # of an export that states none, as in "kN,m"
    vertical: str | None = None  # the axis that is up, where an export does not say
    decimal: str | None = None
    encoding: str | None = None
