"""The records of composite design, and the numbers of its checks."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

from steelsieve.kernels.records import record

SOLID, ACROSS, ALONG = range(3)  # the slab: without ribs, or with them across or along the beam
MOST_IN_A_ROW = 3  # studs, 13.3.2.2.2

# What a diagram is of. Those of service leave out the wet load, which is in a diagram of its own.
ULTIMATE, CONSTRUCTION, WET, SUSTAINED, SERVICE, IMPOSED_ALONE, MASS = range(7)

# Rows of a design's `ratio`.
(
    SAGGING,
    HOGGING,
    BUCKLING,
    SHEAR,
    SHEAR_MOMENT,
    PROPPED,
    STEEL_STRESS,
    BAR_STRESS,
    DEFLECTION,
    ADDED_DEFLECTION,
    FREQUENCY,
    LONGITUDINAL_SHEAR,
    CRACK_BARS,
    CHECK_COUNT,
) = range(14)
# Rules, numbered on from the checks. The last two leave a beam not covered.
THIN_FLANGE, NO_ROOM, STUD_SPACING, STUDS_TO_LOAD, HOGGING_GEOMETRY, OTHER_SHAPE, OTHER_ACTIONS = range(
    20, 27
)


def _floats(names: str) -> list[tuple[str, str]]:
    return [(name, "f8") for name in names.split()]


# A catalogue row. `fy` is the lesser of its yield stresses.
STEEL = record(
    *_floats("d b tf tw r Ag Ix Iy Zx J Iw fy fy_flange fy_web Msx Msy Ns Vvy Vvx Tu"),
    ("welded", "?"),
    ("plain_i", "?"),
)

# A member's slab, studs and limits. Areas of bars are for each mm of slab or span.
BEAM = record(
    *_floats("span slab t fc Ec shrinkage spacing overhang given_width rib_height rib_width rib_spacing"),
    *_floats("stud_diameter stud_height stud_fu given_capacity hogging_bars bar_depth bar_fy"),
    *_floats("transverse_bars most_camber given_camber deflection_limit added_limit least_frequency"),
    ("unheld_length", "f8"),  # the longest of its top flange, before the slab hardens
    *((name, "i8") for name in ("deck", "props", "given_row", "given_studs", "given_per_row")),
    *((name, "?") for name in ("edge", "cantilever", "torsion_ignored")),
    # The rest are found from its cells and diagrams.
    ("qr", "f8", (MOST_IN_A_ROW + 1,)),  # by the number in a row
    *_floats("axial My Vx torsion"),
    ("face", "f8", (2,)),  # by end: where its stations stop
    ("hogs_at", "u1", (2,)),
    ("hogs", "?"),
)

# A length over which the moment has one sign. `M` is its peak, as a magnitude, and is at `x`.
REGION = record(*_floats("start end x M"))

# One member under one load. Deflections are times EI, in the sense of their names.
DIAGRAM = record(
    *((name, "i8") for name in ("role", "combination", "first_point", "end_point")),
    *((name, "i8") for name in ("first_segment", "end_segment")),
    ("sagging", REGION),
    ("hogging_before", REGION),  # before the sagging region, or all of a diagram that has none
    ("hogging_after", REGION),
    *_floats("delta_s V Vx x_shear down up x_deflection between_props swing"),
    *((name, "?") for name in ("uniform", "single_load", "several_spans", "shape_unknown")),
)

# One member with one section, and the studs that are being tried on it.
DESIGN = record(
    *_floats("width full Itc Zt shrinkage first_stud stud_length"),  # these do not depend on the studs
    *_floats("qr connection Ie camber frequency bars_needed"),
    *((name, "i8") for name in ("per_row", "rows", "rule")),
    ("ratio", "f8", (CHECK_COUNT,)),
    ("x", "f8", (CHECK_COUNT,)),
    ("diagram", "i8", (CHECK_COUNT,)),
)


class Loaded(NamedTuple):
    """One beam and its diagrams, which index the points and segments of its batch."""

    beam: Any
    diagrams: NDArray[Any]
    points: NDArray[Any]
    segments: NDArray[Any]


class Batch(NamedTuple):
    """Some beams, with their diagrams by beam and load."""

    beams: NDArray[Any]
    diagrams: NDArray[Any]
    points: NDArray[Any]
    segments: NDArray[Any]
