"""The records in which a load set reaches the kernels. Forces in N, lengths in mm."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

MAJOR, MINOR = 0, 1  # bending axes

# Restraint of a cross-section (NZS 3404 5.4.2), weakest first.
UNRESTRAINED, LATERAL, PARTIAL, FULL = 0, 1, 2, 3

# What was found or assumed in a force diagram. Bits.
SHAPE_UNKNOWN = 1
SHEAR_DERIVED = 2
SHEAR_CONTRADICTS = 4
PEAK_RECOVERED = 8
POINT_LOAD_ASSUMED = 16
EXTENDED = 32
NO_STATIONS = 64
CASE_MISSING = 128
TOP_LOADED = 256
SWAY_AMPLIFIED = 512
SAGGING = 1024
HOGGING = 2048
COMPRESSED = 4096
COMPRESSED_AND_BENT = 8192
MOMENTS_MISSING = 16384  # the shears call for moments far beyond any in the table
SHEARED = 1 << 47

SAME_STATION = 0.01  # mm


def record(*fields: tuple[Any, ...]) -> np.dtype[Any]:
    """A structured type whose fields read as attributes, in Python as in Numba.

    Numba cannot nest an array of booleans, so pairs of truth values are bytes.
    """
    return np.dtype((np.record, np.dtype(list(fields), align=True)))


class Forces(NamedTuple):
    """The force table, in the rows and order that the user gave."""

    x: Floats
    compression: Floats
    Mx: Floats
    My: Floats
    Vy: Floats
    Vx: Floats
    torsion: Floats


# Consecutive force rows of one member and case. Sorting these spares sorting the rows.
FRAGMENT = record(("start", "i8"), ("count", "i4"), ("case", "i4"), ("enveloped", "?"), ("stationless", "?"))

TERM = record(("case", "i8"), ("factor", "f8"))

COMBINATION = record(
    ("first_term", "i8"),
    ("end_term", "i8"),
    ("serviceability", "?"),
    ("earthquake", "?"),  # declared by the user, so it may relax a rule
    ("maybe_earthquake", "?"),  # declared or guessed from a name: it only tightens rules
)

# A cross-section with a restraint, or where continuous restraint starts or stops.
NODE = record(
    ("x", "f8"),
    ("when_top", "i8"),  # its restraint while the top flange is the critical one
    ("when_bottom", "i8"),
    ("top_continuous", "?"),  # from here to the next node
    ("bottom_continuous", "?"),
)

# A member is a window on a run: the pieces in line that share force diagrams. Most runs have one piece.
MEMBER = record(
    ("first_fragment", "i8"),
    ("end_fragment", "i8"),
    ("first_node", "i8"),
    ("end_node", "i8"),
    ("run_length", "f8"),
    ("start", "f8"),
    ("end", "f8"),
    ("bay_start", "f8"),  # the bay is the length between minor-axis supports
    ("bay_end", "f8"),
    ("le", "f8", (2,)),  # by axis
    ("lez", "f8"),  # these three are NaN unless the user gave them
    ("leb", "f8"),
    ("alpha_m", "f8"),
    ("delta_s", "f8", (2,)),
    ("deflection_limit", "f8"),  # span over deflection; 0 is no limit
    ("max_depth", "f8"),
    ("max_width", "f8"),
    ("sway", "u1", (2,)),  # declared by the user
    ("sways_if_compressed", "?"),  # delta_s applies only to cases with compression
    ("amplify", "?"),  # the forces lack member curvature effects
    ("free_start", "?"),
    ("free_end", "?"),
    ("rotation_held_start", "?"),
    ("rotation_held_end", "?"),
    ("load_on_top", "?"),
    ("load_height_given", "?"),
    ("clear_length", "?"),  # stations stop at the faces of the supports
    ("uniform_load", "?"),  # load between stations is declared to be distributed
    ("toes_unknown", "?"),  # the sign of My does not say which side of a channel is compressed
    ("adapted", "?"),  # the next three change its diagrams
    ("turn", "f8", (2, 2)),  # the section's actions about each axis, from those given about each
    ("eccentricity", "f8", (2,)),  # at which compression acts, signed as the moment that it gives
    ("tension_only", "?"),
)


class Loading(NamedTuple):
    """Everything that a member's force diagrams are made from."""

    forces: Forces
    fragments: NDArray[Any]
    combinations: NDArray[Any]
    terms: NDArray[Any]
    nodes: NDArray[Any]
    shear_sign: Floats  # by axis: 1 where the table's shear is dM/dx, -1 where it is the opposite
