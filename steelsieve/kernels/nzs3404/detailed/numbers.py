"""The numbers of the further checks, and the bits of the further rules and traits."""

from steelsieve.kernels.nzs3404.tile import CHECK_COUNT as PLAIN_CHECK_COUNT

_checks = iter(range(PLAIN_CHECK_COUNT, 100))
_rules = (1 << bit for bit in (*range(6, 24), *range(32, 63)))  # clear of the plain and cold-formed ones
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

# Webs.

# Torsion and varying depth.

# Frames.

CHECK_COUNT = next(_checks)
