"""A cold-formed member's details, and what its force diagrams are reduced to."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.records import record

# Row for row with MEMBER. NaN is a blank cell.
DETAIL = record(
    ("ley", "f8"),  # in compression. The reduction fills these two from the restraints where they are blank.
    ("lez", "f8"),
    ("bending_ley", "f8"),  # these two shorten segments, unless leb replaces them
    ("bending_lez", "f8"),
    ("laps", "f8", (2,)),  # whole lengths, centred on the supports at the start and the end; 0 is none
    ("system", "i8"),
    ("r_factor", "f8"),
    ("screw_offset", "f8"),
    ("kt", "f8"),
    ("bolt_width", "f8"),  # of all the bolt holes in one cross-section
    ("connector_spacing", "f8"),
    ("bearing", "f8", (2,)),  # at supports, and at loads
    ("fastened", "?"),
    ("two_flange", "?"),
    ("sway_included", "?"),
    ("ignore_torsion", "?"),
    # Found by the reduction.
    ("twist_reach", "f8"),
    ("acts", "i8"),  # kinds of action, in any combination
    ("twisted", "?"),  # these two are in any ultimate combination
    ("unbraced", "?"),
    ("held", "?"),  # has a restraint between its ends
    ("brace_load", "f8", (2,)),  # by axis: W of 4.3.3.3, with its factor
    ("greatest_compression", "f8"),
)

# Actions that occur together at one cross-section, as magnitudes. Within a lap, one section takes half.
STATION = record(("x", "f8"), ("M", "f8", (4,)), ("V", "f8", (2,)))

# A length over which one flange is free, and compressed.
SEGMENT = record(
    ("start", "f8"),
    ("end", "f8"),
    ("start_kind", "i8"),
    ("end_kind", "i8"),
    ("sense", "i8"),
    ("M", "f8"),
    ("x", "f8"),
    ("ley", "f8"),
    ("lez", "f8"),
    ("largest", "f8"),  # these two are of the diagram that gives Cb
    ("quarter_moments", "f8", (3,)),
    ("Cb", "f8"),
    ("per_CTF", "f8"),
    ("table_Cb", "f8"),  # 0 unless Table D2.1 has this very case, load height included
    ("height_coefficient", "f8"),
    ("depth_coefficient", "f8"),  # the same for upward load, on a top that is below the shear centre
    ("lap_share", "f8"),  # of the peak moment that M is. Mo takes it too, so that a lap adds no stability.
    ("R", "f8"),
)

# A reaction or concentrated load.
BEARING = record(
    ("x", "f8"),
    ("force", "f8"),  # signed: it has the sign of the rise in shear
    ("M", "f8", (2,)),  # by sense
    ("at_load", "i8"),  # 0 at a support
    ("from_end", "f8"),  # both between centres
    ("from_opposite", "f8"),
    ("lapped", "?"),
)

# One member under one combination. Moments include δs.
DEMAND = record(
    ("combination", "i8"),
    ("traits", "i8"),
    ("acts", "i8"),
    ("serviceability", "?"),
    *((f"{end}_{kind}", "i8") for kind in ("station", "segment", "bearing") for end in ("first", "end")),
    ("compression", "f8"),
    ("tension", "f8"),
    ("least_tension", "f8"),
    ("torsion", "f8"),
    ("steady_torsion", "f8"),  # the mean along the run, which warping cannot carry between free ends
    ("x_axial", "f8"),
    ("x_torsion", "f8"),
    ("M", "f8", (4,)),  # by sense
    ("V", "f8", (2,)),  # the rest are by axis
    ("delta_s", "f8", (2,)),
    ("Cm", "f8", (2,)),
    ("least_factor", "f8", (2,)),  # below which Cm / αn is not taken
    ("EI_needed", "f8", (2,)),
    ("deflection_span", "f8", (2,)),
    ("x_deflection", "f8", (2,)),
    ("lag_span", "f8"),  # l of 2.1.3.3, or inf with no concentrated load
)

# A member's candidates: a range of SECTION records, lightest first.
OFFER = record(("first", "i8"), ("end", "i8"))


class Demands(NamedTuple):
    """The demands on a batch of members. Indices are into these arrays."""

    members: NDArray[Any]
    details: NDArray[Any]
    summaries: NDArray[Any]
    demands: NDArray[Any]
    segments: NDArray[Any]
    stations: NDArray[Any]
    bearings: NDArray[Any]
