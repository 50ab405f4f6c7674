"""The tile: a few candidate sections side by side, with room for their results.

Every loop over sections runs along one tile's lanes. A tile is a single record, so the compiler knows
the length of each loop and that no two fields overlap, and turns the loop into vector instructions.
"""

from steelsieve.kernels.records import record
from steelsieve.kernels.verdicts import LANES

# The checks, as rows of a tile's `ratio`. Where two tie, the earlier one is named.
(
    SECTION_COMPRESSION,
    TENSION,
    SECTION_MOMENT_X,
    SECTION_MOMENT_Y,
    SHEAR_Y,
    SHEAR_X,
    MEMBER_COMPRESSION_X,
    MEMBER_COMPRESSION_Y,
    MEMBER_MOMENT,
    IN_PLANE_X,
    IN_PLANE_Y,
    OUT_OF_PLANE,
    BIAXIAL_MEMBER,
    SHEAR_RESULTANT,
    SHEAR_MOMENT_Y,
    SHEAR_MOMENT_X,
    COMBINED_SECTION_X,
    COMBINED_SECTION_Y,
    BIAXIAL_SECTION,
    DEFLECTION_X,
    DEFLECTION_Y,
    CHECK_COUNT,
) = range(22)
FIRST_STATION_CHECK = SHEAR_RESULTANT  # from here to deflection, actions must be taken station by station

# `worst_demand` is a rank, and of two ratios that tie the lower rank is named. A member check's is its
# demand's index, to which a check at a station adds AT_STATION.
DEFLECTION, AT_STATION = -1, 1 << 40

# Rules of this standard. Bits, after those in `verdicts`.
AXIAL_EXHAUSTED = 16  # no capacity is left for a moment that is there
OVER_AMPLIFIED = 32

# Catalogue columns, under the same names.
PROPERTIES = (
    "mass_kg_m d b tf tw webs Ag Ix Iy J Iw rx ry kf fy_axial alpha_b Ns Msx "
    "alternative_n full_restraint_length full_restraint_gain"
).split()
# per_Ns is 1 / φNs, and so on.
RECIPROCALS = ["Ns", "Nt", "Msx", "Msy_toes", "Msy_web", "Vvy", "Vvx"]
# Truth values are as wide as floats, so that one vector holds the same lanes of each.
_SECTION_FLAGS = "row alternative_x alternative_y i_section open_section round_section out_of_scope"
_MEMBER_VALUES = "per_Ncx per_Ncy per_Nomx per_Nomy"
_SEGMENT_VALUES = "beta_x alpha_st alpha_s per_Noz"  # only the detailed checks give βx or αst a value
_CASE_VALUES = "delta_x delta_y n reduced_x reduced_y lateral out_of_plane"
_CASE_FLAGS = "alternative exhausted waived by_capacity by_spacing case_rules"
_SCAN_FLAGS = "rules rules_demand worst_demand worst_check alive"

# A demand's ceiling on all its ratios, which is 0 once it is checked, and the rules that it may break.
BOUND = record(("ceiling", "f4", (LANES,)), ("rules", "i4", (LANES,)))
# Ceilings are found in single precision, for two demands side by side. A loop vectorises only if all that it
# touches has one width, so what they need is gathered in `unrounded` and then rounded.
_ROUGH_VALUES = (
    "per_Ns per_Nt per_Ncx per_Ncy per_Nomx per_Nomy per_Msx per_Msy per_Vvy per_Vvx per_alpha_s "
    "alternative_n margin"
).split()

TILE = record(
    *((name, "f8", (LANES,)) for name in PROPERTIES),
    *((f"per_{name}", "f8", (LANES,)) for name in RECIPROCALS),
    *((name, "f8", (LANES,)) for name in f"{_MEMBER_VALUES} {_SEGMENT_VALUES}".split()),
    *((name, "f8", (LANES,)) for name in f"{_CASE_VALUES} worst worst_x at_stations at_station".split()),
    *((name, "i8", (LANES,)) for name in f"{_SECTION_FLAGS} {_CASE_FLAGS} {_SCAN_FLAGS}".split()),
    ("ratio", "f8", (CHECK_COUNT, LANES)),
    ("place", "f8", (CHECK_COUNT, LANES)),  # x of each ratio, where a loop over stations or segments finds it
    ("unrounded", record(*((name, "f8", (LANES,)) for name in _ROUGH_VALUES))),
    ("rough", record(*((name, "f4", (2 * LANES,)) for name in _ROUGH_VALUES))),
    ("ceiling", "f4", (2 * LANES,)),
    ("possible_rules", "i4", (2 * LANES,)),
    ("likeliest", "i4", (2 * LANES,)),
    ("geometry", "f8", (8,)),  # of the segment that alpha_s and per_Noz belong to
)
