"""The columns of a connections table, and the values that each may hold."""

from typing import NamedTuple

from steelsieve.kernels.joints.records import FACES, WELD_SHAPES, WELD_TYPES
from steelsieve.kernels.nzs3404.connections.bolts import CATEGORIES
from steelsieve.loads.fields import FORCE, LENGTH, MOMENT
from steelsieve.loads.seismic.inputs import ROLES
from steelsieve.tables import Field, Quantity

TYPES = (
    *("bolt-group", "weld-group", "web-side-plate", "flexible-end-plate", "angle-cleat"),
    *("moment-end-plate", "welded-moment", "splice", "brace-gusset", "pin", "base-plate"),
    *("screw-group", "rivet-group", "paf-group", "purlin-cleat"),
)
STRESS = Quantity.STRESS
# How results write each quantity: the header's ending, and its size in N and mm.
UNITS = {
    LENGTH: ("_mm", 1.0),
    FORCE: ("_kn", 1e3),
    MOMENT: ("_knm", 1e6),
    STRESS: ("_mpa", 1.0),
    None: ("", 1.0),
}


class Number(NamedTuple):
    quantity: Quantity | None
    least: float
    most: float
    whole: bool = False


def _lengths(names: str, least: float, most: float) -> dict[str, Number]:
    return dict.fromkeys(names.split(), Number(LENGTH, least, most))


ACTIONS = {
    **dict.fromkeys(("shear", "lateral_shear", "tension", "compression"), Number(FORCE, -1e12, 1e12)),
    **dict.fromkeys(("moment", "minor_moment", "torsion"), Number(MOMENT, -1e15, 1e15)),
}
LAYOUT_NUMBERS = {
    **dict.fromkeys(("rows", "columns", "web_rows", "web_columns"), Number(None, 1, 100, whole=True)),
    **_lengths("pitch gauge edge", 0, 5000),
    **_lengths("plate weld web_plate outer_plate fastener", 0.4, 200),
    **_lengths("pin leg overhang", 1, 1000),
    **_lengths("weld_length", 1, 50_000),
    **_lengths("stiffener doubler", 0, 200),
}
NUMBERS = {
    **ACTIONS,
    **LAYOUT_NUMBERS,
    **_lengths("eccentricity", -50_000, 50_000),
    **_lengths("gap cope_top cope_bottom cope_length filler support_end free_length weld_width", 0, 5000),
    **_lengths("top spanner head sheet_width", 1, 5000),
    **_lengths("sheet base", 0.2, 100),
    **_lengths("effective_length", 0, 1e6),
    **dict.fromkeys(("fastener_shear", "fastener_tension"), Number(FORCE, 10, 1e8)),
    **dict.fromkeys(("anchor_shear", "anchor_tension"), Number(FORCE, 10, 1e8)),
    "planes": Number(None, 1, 8, whole=True),
    "sides": Number(None, 1, 2, whole=True),
    "category": Number(None, 1, 4, whole=True),
    "ductility": Number(None, 1, 6),
    "overstrength": Number(None, 1, 20),
    **_lengths("rib", 0, 1000),
    **_lengths("span", 100, 1e5),
    "support_load": Number(None, 0, 1),
    "slip_factor": Number(None, 0.05, 0.7),
    "prying": Number(None, 0, 2),
    "angle_deg": Number(None, 15, 165),
    "hardness": Number(None, 20, 65),
    "fuw": Number(STRESS, 300, 900),
    "pin_fy": Number(STRESS, 150, 1200),
    "concrete_bearing": Number(STRESS, 1, 200),
}
_YES_NO = ("yes", "no")
WORDS = {
    "type": TYPES,
    "bolt_category": CATEGORIES,
    "threads": ("included", "excluded"),
    "end": ("start", "end", "both"),
    "limit_state": ("uls", "sls"),
    "support_face": FACES,
    "edges": ("machined", "sheared"),
    "weld_type": WELD_TYPES,
    "weld_shape": tuple(WELD_SHAPES),
    "weld_category": ("SP", "GP"),
    "holes": ("standard", "oversize", "slotted"),
    "role": ROLES,
    **dict.fromkeys(("lap", "rotates", "washers", "limit_deformation"), _YES_NO),
    **dict.fromkeys(("local_steel", "composite_link", "area_replaced"), _YES_NO),
}
TEXTS = (
    *("connection", "member", "group", "case", "bolt", "beam", "grade", "support", "support_grade"),
    *("minimum_for", "plate_grade", "sheet_grade", "base_grade"),
)
PER_CASE = ("case", "limit_state", *ACTIONS)
LAYOUT = ("bolt", "bolt_category", *LAYOUT_NUMBERS)
RESULTS = ("mass_kg", "utilisation", "status", "check", "clause", "search", "notes")

_ALIASES = {
    "beam": ("brace", "purlin"),
    "grade": ("beam_grade",),
}
FIELDS = tuple(
    Field(name, NUMBERS[name].quantity if name in NUMBERS else None, _ALIASES.get(name, ()))
    for name in (*TEXTS, *WORDS, *NUMBERS)
)


def header(name: str) -> str:
    return name + (UNITS[NUMBERS[name].quantity][0] if name in NUMBERS else "")


HEADERS = tuple(header(field.name) for field in FIELDS)
