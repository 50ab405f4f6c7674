"""One candidate section, with the details of a member that change its cross-section's strength."""

from steelsieve.kernels.records import record
from steelsieve.kernels.thin_walled.outline import DIRECTIONS, LOADS

CEE, ZED, PAIR, HAT, POLYLINE, TUBE = range(6)  # the first four have bearing tables

# A member bends in four senses, numbered as the first four directions. Each is checked in one direction.
SENSES = 4

# Kinds of action. Bits, after one for each sense of bending.
COMPRESSES, STRETCHES, SHEARS_Y, SHEARS_X = (1 << SENSES + bit for bit in range(4))
BENDS_X, BENDS_Y = 0b0011, 0b1100

# Catalogue columns, under the same names.
PROPERTIES = (
    "d b b1 b2 lip lip_angle t ri fy fu Ag Ix Iy Ixy I1 I2 theta rx ry J Iw x0 y0 m omega r_single "
    "flange_share Iy_channel Iw_channel fcr flange_flat lag_width "
    "d1 webs web_slope kv d1_x webs_x web_slope_x kv_x"
).split()
FLAGS = ["lipped", "thin_g550"]
BY_DIRECTION = ["Zc", "Zt", "S", "beta", "Ze", "Ms_reserve", "stiffened"]
BY_LOAD = ["fol", "fod", "Lod", "k_phi_negative"]
NET_PROPERTIES = ["Ag", "Ix", "I1", "I2", "J", "Iw", "x0", "y0", "Iy_channel", "Iw_channel"]

# From the member. No hole has a depth of 0, a circular one a length of 0, and no stiffeners a spacing of inf.
DETAILS = ["hole_depth", "hole_length", "hole_spacing", "stiffener_spacing"]
DETAIL_FLAGS = ["held", "reserve"]  # held: sheeting or the like keeps a Zed bending in the plane of its web

# What a section gives in one sense of bending. Capacities are nominal.
BENDING = record(
    ("direction", "i8"),
    *((name, "f8") for name in ("fol", "fod", "My", "Mynet", "Mp", "Mol", "Mod", "local_reserve")),
    ("Ms", "f8"),  # by the Direct Strength Method, Mbl with no lateral buckling
    ("Ms_yield", "f8"),  # the same without inelastic reserve
    ("Mbd", "f8"),
    ("M_sheeted", "f8"),  # what R multiplies
    ("Mt", "f8"),  # Msf, 3.5.2
    ("beta", "f8"),
    ("phi_s", "f8"),
)

_FOUND = (
    # For overall buckling, averaged over any holes.
    "Ix_avg I1_avg I2_avg J_avg x_share y_share ro_squared I_lateral Iw_lateral load_height load_depth "
    "fol_axial fod_axial Ns Ncd Vvy Vvx kv_used qs phi_c phi_b phi_v "
    # The share of Mx that is checked about x, and so on, which differ from 1 and 0 in a skew section.
    "xx xy yx yy"
)

SECTION = record(
    ("row", "i8"),  # of the catalogue
    ("index", "i8"),  # of this record, and of its effective shape
    ("form", "i8"),
    *((name, "f8") for name in (*PROPERTIES, *DETAILS)),
    *((name, "f8", (DIRECTIONS,)) for name in (*BY_DIRECTION, "net_Z")),
    *((name, "f8", (LOADS,)) for name in BY_LOAD),
    *((f"net_{name}", "f8") for name in NET_PROPERTIES),
    *((name, "?") for name in (*FLAGS, *DETAIL_FLAGS)),
    *((name, "?") for name in ("angle", "out_of_scope", "prequalified", "within_section_2")),
    ("deep_web", "?"),  # the widest plate that carries shear along y is over 200t
    ("wide_web", "?"),  # the same along x
    # The rest is filled in by `complete_sections`.
    *((name, "f8") for name in _FOUND.split()),
    *((name, "?") for name in ("large_holes", "holes_allowed", "web_stiffened")),
    ("web_too_slender", "i8"),  # the kinds of bending in which it is
    ("monosymmetric", "?"),
    ("lacks", "i8"),  # the kinds of action for which the standard gives it no capacity
    ("bending", BENDING, (SENSES,)),
)
