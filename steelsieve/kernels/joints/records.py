"""What a connection is, what it carries, and how it is laid out. N, mm and MPa."""

from steelsieve.kernels.records import record

# The axes of a layout, in the order that a search nests them. Counts and codes are floats too.
AXES = (
    *("bolt", "category", "rows", "columns", "pitch", "gauge", "edge", "length", "plate", "weld"),
    *("web_rows", "web_columns", "second_plate", "stiffener", "doubler"),
)
BOLT, CATEGORY, ROWS, COLUMNS, PITCH, GAUGE, EDGE, LENGTH, PLATE, WELD = range(10)
WEB_ROWS, WEB_COLUMNS, SECOND_PLATE, STIFFENER, DOUBLER = range(10, len(AXES))
NO_AXIS, LAST_AXIS = -1, len(AXES) - 1
LAYOUT = record(*((name, "f8") for name in AXES))

# The forms of members.
ABSENT, I_SECTION, CHANNEL, RECTANGULAR, CIRCULAR, ANGLE, FLAT, BAR = range(8)
TWO_ANGLES, TWO_CHANNELS, SHEET, OTHER = range(8, 12)
FACES = ("flange", "web", "beam")  # of a column, of a column, and the web of a beam
FLANGE, WEB, GIRDER = range(3)
WELD_TYPES = ("fillet", "butt", "incomplete-butt", "plug", "flare", "spot", "seam", "resistance")
FILLET, BUTT, INCOMPLETE, PLUG, FLARE, SPOT, SEAM, RESISTANCE = range(8)
SHEET_BOLT, SCREW, RIVET, DRIVEN, PUDDLE = range(5)  # fasteners in sheet
# The sides that each shape of weld group has: left, right, bottom and top.
WELD_SHAPES = {
    "line": (1, 0, 0, 0),
    "parallel": (1, 1, 0, 0),
    "flanges": (0, 0, 1, 1),
    "angle": (1, 0, 1, 0),
    "channel": (1, 0, 1, 1),
    "box": (1, 1, 1, 1),
}
BANDS = 6


def _floats(names: str) -> list[tuple[str, str]]:
    return [(name, "f8") for name in names.split()]


# `root` is what a plate must clear beside a flange. Capacities are nominal. A sheet's thickness is tw.
SECTION = record(("form", "i8"), *_floats("d b tf tw r root fy fyw fu Ag Msx Vvy Ns Nt"))

JOINT = record(
    ("beam", SECTION),
    ("support", SECTION),
    ("face", "i8"),
    ("weld_type", "i8"),
    ("fastener", "i8"),
    *_floats("sides support_load support_end"),  # beams that share it; its N*/φNs; the distance to its end
    *_floats("eccentricity gap top cope_top cope_bottom cope_length angle free_length"),
    *_floats("planes filler slip_factor prying edge_factor spanner weld_width pin_fy kp bearing"),
    *_floats("fuw parent_fu"),  # of the weld metal, and of the weakest steel that it may join
    *_floats("fastener_shear fastener_tension head washer_factor hole_extra hardness sheet_width"),
    ("member_category", "i8"),  # seismic, or 0
    *_floats("hardening least_net panel"),  # φoms / φ; An / Ag; one yielding beam's shear on the panel zone
    ("weld_sides", "f8", (4,)),
    *((name, "f8", (BANDS,)) for name in ("band_t", "band_fy", "band_fu")),  # the plates' grade
    *((name, "?") for name in ("threads_excluded", "lap", "structural", "deformation_limited", "replaced")),
)

# One case at one joint. Shear is positive downwards, and N in tension. `ends` counts a joint's mass.
# Where it has `yielded`, the member is at its overstrength, so its own section is not checked.
LOAD = record(
    ("joint", "i8"),
    *_floats("ends V H N M My Mz"),
    *((name, "?") for name in ("ultimate", "service", "yielded")),
)

LIGHTEST, STRONGEST, MEASURE = range(3)  # aims

# One sweep over layouts for a run of loads: the question, the tally of the layout in hand, and the answer.
TASK = record(
    ("aim", "i8"),
    ("first_load", "i8"),
    ("end_load", "i8"),
    ("first", "i4", (len(AXES),)),  # of each axis's choices, which rise
    ("count", "i4", (len(AXES),)),
    ("limit", "f8"),
    ("waived", "i8"),  # rules, as bits
    ("index", "i4", (len(AXES),)),
    ("load", "i8"),
    ("ultimate", "?"),
    ("service", "?"),
    ("ductile", "?"),  # the member is of category 1 to 3
    ("C_1", "f8"),
    ("failed", "?"),
    ("blame", "i8"),  # the last axis that the failure depends on
    ("utilisation", "f8"),
    ("check", "i8"),
    ("check_load", "i8"),
    ("broken", "i8"),  # rules, as bits
    ("rule", "i8"),  # the first broken
    ("kept", "i8"),  # rules met before it
    ("shortfall", "f8"),  # by how much they are broken, in all
    ("found", "?"),
    ("chosen", "i4", (len(AXES),)),
    ("mass", "f8"),
    ("best", "f8"),  # the utilisation of the layout chosen
    ("most_kept", "i8"),
    ("obstacle", "i8"),  # the rule that stopped the layout that got furthest
    ("tried", "i8"),
)
