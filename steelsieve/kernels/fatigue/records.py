"""The records in which fatigue reaches the kernels. Stresses are in MPa."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.records import record

# So many cycles between the extremes of some states, with the range times `factor`.
EVENT = record(("cycles", "f8"), ("factor", "f8"), ("first_state", "i8"), ("end_state", "i8"))

# The actions at one cross-section in one state. A spread is half the range between Max and Min rows.
N, MX, MY, VY, VX, TORQUE, ACTIONS = range(7)
STATE = record(("middle", "f8", (ACTIONS,)), ("spread", "f8", (ACTIONS,)))

# Where a member's events, stations and candidates are.
SPAN = record(
    *((f"{end}_{kind}", "i8") for kind in ("event", "station", "detail") for end in ("first", "end"))
)

# What one kind of stress does along a member.
WORST = record(
    *((name, "f8") for name in ("range", "range_x", "damage", "damage_x", "ratio", "x")),
    ("state", "i8"),  # the more stressed end of the greatest range
    ("basis", "i8"),  # of the ratio
)

# One section in one member.
DETAIL = record(
    ("per", "f8", (ACTIONS,)),  # the greatest stress from a unit of each action
    ("category", "f8", (2,)),  # uncorrected, by kind of stress. NaN is none.
    *((name, "f8") for name in ("phi", "thickness", "fy", "stress_factor", "truss_factor")),
    *((name, "?") for name in ("circular", "principal", "cold_formed")),
    # The rest are found.
    ("design", "f8", (2,)),  # φ frnc and φ frsc
    ("worst", WORST, (2,)),
    *((name, "f8") for name in ("peak", "peak_x", "peak_ratio", "range_ratio", "cycles")),
    ("peak_state", "i8"),
    ("swing", "f8", (ACTIONS,)),  # the greatest range of each action
    ("exempt", "?"),
)


class Events(NamedTuple):
    events: NDArray[Any]
    states: NDArray[Any]  # places among the fatigue combinations, after which comes no load


class Sampled(NamedTuple):
    """A batch of members. Each has a diagram for every state, and the unloaded one is empty."""

    spans: NDArray[Any]
    points: NDArray[Any]
    point_starts: NDArray[Any]  # by member and state
    stations: NDArray[Any]
    states: NDArray[Any]  # STATE, as scratch
