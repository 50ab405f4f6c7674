"""Simply supported beams' reactions on columns, as the kernels read them."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.records import record

# How much is known of a run's reactions about one axis. It has none if this is NaN.
SETTLED, UNCERTAIN = 1.0, 2.0

# One floor's effect on one column length about one axis. Places are along the run.
FLOOR = record(
    ("first_reaction", "i8"),
    ("end_reaction", "i8"),
    ("axis", "i8"),
    ("x", "f8"),
    ("x_far", "f8"),  # the next floor
    ("beyond", "f8"),  # I / L of the length across the floor: 0 if there is none, NaN if it is not known
    ("beyond_length", "f8"),  # instead, if that length is of the same section; else NaN
    ("level", "?"),  # in a cantilever, the moment carries on to the root
    ("either_sign", "?"),  # the column's own moments may be mere magnitudes
)

# One beam in one case. A floor's are in order of case.
REACTION = record(
    ("case", "i8"),
    ("force", "f8"),  # signed as the moment that it gives in the column length
    ("spread", "f8"),  # half the range between Max and Min rows
    ("offset", "f8"),  # of the centre of bearing, or the edge of a cap's packing, from the face
    ("cap", "?"),
)


class Reactions(NamedTuple):
    floors: NDArray[Any]
    beams: NDArray[Any]
