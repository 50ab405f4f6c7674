"""What the fire checks find for each member and candidate, whichever its standard."""

from typing import NamedTuple

import numpy as np

from steelsieve.checks.pairs import Ratio
from steelsieve.checks.provisions import Screened
from steelsieve.kernels.records import record

FIGURES = ("load_ratio", "limiting_temperature", "section_factor", "time", "needed", "hot", "cold")
FOUND = record(
    *((name, "f8") for name in FIGURES),  # NaN where there is none
    ("sides", "i8"),
    ("uncovered", "i8"),  # the rule that says why, or 0
    ("rules", "i8"),  # of the bare steel, broken under the fire load
    ("traits", "i8"),  # of the member's fire diagrams
    ("loaded", "?"),
)


class Assessed(NamedTuple):
    found: np.ndarray
    ratios: dict[int, Ratio]  # by check


def nothing_found(count: int) -> np.ndarray:
    found = np.zeros(count, FOUND)
    for name in FIGURES:
        found[name] = np.nan
    return found


def under_fire_load(screened: Screened, load_ratio: np.ndarray) -> np.ndarray:
    found, summaries = nothing_found(len(load_ratio)), screened.summaries
    found["loaded"] = (summaries["end_demand"] > summaries["first_demand"])[screened.member_of]
    found["traits"], found["rules"] = (
        summaries["traits"][screened.member_of],
        screened.verdicts["rules"][:, 0],
    )
    found["load_ratio"] = np.where(
        found["loaded"], np.nan_to_num(load_ratio, nan=np.inf, posinf=np.inf), np.nan
    )
    return found


def ratio_where(applies: np.ndarray, utilisation: np.ndarray, verdicts: np.ndarray) -> Ratio:
    """In the combination, and at the place, that govern `verdicts`."""
    return Ratio(np.where(applies, utilisation, 0.0), verdicts["combination"], verdicts["x"])
