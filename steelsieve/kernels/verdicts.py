"""What the checks of every standard share: how candidates are offered, and what is said of each."""

from typing import TypeVar

from steelsieve.kernels.jit import clause
from steelsieve.kernels.records import record

_Number = TypeVar("_Number", int, float)

LANES = 8  # candidates checked side by side

# Rules that a section passes or fails without a utilisation. Bits; each standard adds its own.
TOO_DEEP = 1
TOO_WIDE = 2
OUT_OF_SCOPE = 4
NOT_A_NUMBER = 8
PROVISION_BROKEN, PROVISION_UNCOVERED = 1 << 61, 1 << 62  # with `provision_rule` to say which

# A member's or group's candidates: consecutive tiles, lightest first. Only the last has empty lanes.
CANDIDATES = record(("first_tile", "i8"), ("count", "i8"))

# One member under all combinations. Pairs are by axis.
SUMMARY = record(
    ("first_demand", "i8"),
    ("end_demand", "i8"),
    ("traits", "i8"),
    ("Mx", "f8"),
    ("My", "f8"),
    ("axial", "f8"),
    ("compression", "f8"),
    ("tension", "f8"),
    ("torsion", "f8"),
    ("torsion_combination", "i8"),
    ("serviceability_count", "i8"),
    ("points", "i8"),  # in the last diagram made, which is left in the sketchpad
    ("longest_segment", "f8"),  # this and the next two make a segment that is worse than any
    ("most_partial_ends", "f8"),
    ("most_kl_kr", "f8"),
    ("I_needed", "f8", (2,)),  # to meet the deflection limit
    ("deflection_span", "f8", (2,)),
    ("deflection_x", "f8", (2,)),
    ("deflection_combination", "i8", (2,)),
)

# One member against one section.
VERDICT = record(
    ("row", "i8"),  # of the catalogue
    ("utilisation", "f8"),
    ("check", "i8"),
    ("combination", "i8"),
    ("x", "f8"),
    ("rules", "i8"),  # those broken
    ("rules_combination", "i4"),
    ("provision_rule", "i4"),
    ("traits", "i8"),  # of the governing demand
    ("restraint_force", "f8"),  # the greatest on a restraint between the member's ends
    ("connector_force", "f4"),  # between the components of a built-up member
    # The least stock flat that serves as each kind of stiffener, counted from 1.
    *((f"{kind}_flat", "u1") for kind in ("bearing", "rescue", "intermediate", "longitudinal")),
)


@clause
def pick(condition: bool, chosen: _Number, otherwise: _Number) -> _Number:
    """A choice whose operands are both read first, so that it compiles to a blend."""
    return chosen if condition else otherwise
