"""The tile of cold-formed candidates: what the loops over its lanes read and write."""

from steelsieve.kernels.records import record
from steelsieve.kernels.verdicts import LANES

# The checks, as rows of a tile's `ratio`. Where two tie, the earlier one is named.
(
    TENSION,
    COMPRESSION,
    DISTORTIONAL_COMPRESSION,
    SECTION_MOMENT_X,
    DISTORTIONAL_X,
    LATERAL_X,
    SECTION_MOMENT_Y,
    DISTORTIONAL_Y,
    LATERAL_Y,
    SHEAR_Y,
    SHEAR_X,
    TORSION,
    TORSION_SHEAR,
    BIAXIAL,
    COMBINED_MEMBER,
    COMBINED_SECTION,
    TENSION_BENDING,
    SHEAR_MOMENT_Y,
    SHEAR_MOMENT_X,
    BEARING,
    BEARING_MOMENT,
    DEFLECTION_X,
    DEFLECTION_Y,
    CHECK_COUNT,
) = range(24)

# Rules of this standard. Bits, clear of those of the others.
NO_RULE, OUTSIDE_SECTION_2, WEB_TOO_SLENDER, NO_BEARING_RULE, CONNECTORS_TOO_FAR, AXIAL_EXHAUSTED = (
    1 << bit for bit in range(24, 30)
)

# What a verdict adds to its demand's traits. Bits, clear of those in `records`.
(
    R_USED,
    R_REFUSED,
    SHEETED_COLUMN,
    SHEETED_COLUMN_REFUSED,
    FREE_SKEW,
    RATIONAL_PHI,
    CENTROID_SHIFTS,
    SHEAR_LAG,
    LAPPED,
    LOADED,
    STRETCHED,
    SHEARED,
    POINT_LOADED,
) = (1 << bit for bit in range(32, 45))

# per_Nc is 1 / φNc, and so on. It is 0 where a section lacks the capacity, which breaks a rule instead.
_VALUES = (
    "xx xy yx yy phi_b I_lateral J Iw load_height per_Nt per_Nc per_Ncd per_Ns per_Nex per_Ney "
    "per_Vvy per_Vvx per_cross shift_x shift_y per_torque per_torque_shear lag Mo Mb lateral lateral_x "
    "worst worst_x load_depth per_steady_torque per_weakest_y station_bound"
)
_BY_SENSE = "My Mynet Mp Mol local_reserve beta R_moment per_Ms per_Mbd per_Mt per_Mb per_Mv"
_FLAGS = "circular monosymmetric stiffened lacks rules rules_demand traits worst_check worst_demand"

TILE = record(
    *((name, "f8", (LANES,)) for name in _VALUES.split()),
    *((name, "f8", (4, LANES)) for name in _BY_SENSE.split()),
    *((name, "i8", (LANES,)) for name in _FLAGS.split()),
    ("ratio", "f8", (CHECK_COUNT, LANES)),
    ("place", "f8", (CHECK_COUNT, LANES)),  # x of each ratio that a loop over places finds
)
