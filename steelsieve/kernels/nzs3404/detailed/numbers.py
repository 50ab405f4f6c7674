"""The numbers of the further checks, and the bits of the further rules and traits."""

from steelsieve.kernels.nzs3404.tile import CHECK_COUNT as PLAIN_CHECK_COUNT

_checks = iter(range(PLAIN_CHECK_COUNT, 100))
_rules = (1 << bit for bit in (*range(6, 24), *range(32, 61)))  # clear of the plain and cold-formed ones
_traits = (1 << bit for bit in (*range(15, 32), *range(48, 63)))

# Struts, ties and built-up members.
TORSIONAL_BUCKLING = next(_checks)
ANGLE_STRUT = next(_checks)
ANGLE_SECTION = next(_checks)
PIN_END = next(_checks)
LACING = next(_checks)
CHORD_BENDING = next(_checks)
TOO_SLENDER = next(_rules)
CONNECTOR_SPACING = next(_rules)
LACING_PROPORTIONS = next(_rules)
PIN_PLATE_TOO_THIN = next(_rules)
NO_SUCH_CONNECTION = next(_rules)
ECCENTRIC = next(_traits)
AXIAL_ONLY = next(_traits)
REDUCED_KTE = next(_traits)
SAGS_FREELY = next(_traits)

# Webs. The checks at a bearing come first, and `check_bearing` relies on their order.
BEARING_YIELD = next(_checks)
BEARING_BUCKLING = next(_checks)
BEARING_MOMENT = next(_checks)
STIFFENER_YIELD = next(_checks)
STIFFENER_BUCKLING = next(_checks)
END_POST = next(_checks)
PANEL_YIELD = next(_checks)
PANEL_BUCKLING = next(_checks)
END_PANEL = next(_checks)
INTERMEDIATE_AREA = next(_checks)
INTERMEDIATE_BUCKLING = next(_checks)
WEB_TOO_THIN = next(_rules)
STIFFENER_TOO_WIDE = next(_rules)
STIFFENER_TOO_FLEXIBLE = next(_rules)
END_FREE_TO_TWIST = next(_rules)
NO_FLAT_SERVES = next(_rules)
LARGE_OPENING = next(_rules)
NO_WEB_RULE = next(_rules)
WEB_STIFFENED = next(_traits)
THICKNESS_CHECKED = next(_traits)  # by the limits for stiffened webs, in place of the catalogue's
PAIR_NEEDED = next(_traits)
LOAD_BEARS = next(_traits)
END_CONTINUES = next(_traits)
ONE_FLANGE_HELD = next(_traits)
SUPPORT_FAILS = next(_traits)
LOAD_FAILS = next(_traits)
ONLY_BEARING_FAILS = next(_traits)

# Torsion and varying depth.
UNIFORM_TORSION = next(_checks)
TORSION_SECTION = next(_checks)
TORSION_SHEAR = next(_checks)
TORSION_MEMBER = next(_checks)
TWIST_NOT_HELD = next(_rules)
CANNOT_VARY = next(_rules)
DEPTH_DOES_NOT_FIT = next(_rules)
TWISTED = next(_traits)

# Frames.
PLASTIC_MOMENT_X = next(_checks)
PLASTIC_MOMENT_Y = next(_checks)
HINGE_SHAPE = next(_rules)
HINGE_NOT_AN_I_SECTION = next(_rules)
HINGE_STEEL = next(_rules)
HINGE_NOT_COMPACT = next(_rules)
HINGE_UNRESTRAINED = next(_rules)
HINGE_MEMBER_SLENDERNESS = next(_rules)
HINGE_WEB_SLENDERNESS = next(_rules)

CHECK_COUNT = next(_checks)
