"""The shapes, their other names, and the built-in families of each."""

from typing import NamedTuple

ROLLED_I, WELDED_I, CHANNEL, CHS, RHS, BOX = "rolled-i", "welded-i", "channel", "chs", "rhs", "box"
TAPER_I, MONO_I, TEE, ANGLE = "taper-i", "mono-i", "tee", "angle"
ROUND, SQUARE, FLAT, ROD = BARS = "round", "square", "flat", "rod"
DOUBLE_ANGLE, DOUBLE_CHANNEL = DOUBLES = "double-angle", "double-channel"
LACED, BATTENED = SPACED = "laced", "battened"
BUILT_UP = (*DOUBLES, *SPACED)
ONE_FLANGE = (TEE, ANGLE, DOUBLE_ANGLE)
LIPPED_CEE, PLAIN_CEE, BACK_TO_BACK = CEES = "lipped-cee", "plain-cee", "back-to-back-cee"
LIPPED_ZED, PLAIN_ZED = ZEDS = "lipped-zed", "plain-zed"
TOP_HAT, POLYLINE, TUBE = "top-hat", "polyline", "tube"
COLD_FORMED = (*CEES, *ZEDS, TOP_HAT, POLYLINE, TUBE)

SHEET = "sheet"  # the product of every steel in AS/NZS 4600 Table 1.5.2


class Kind(NamedTuple):
    """A shape and how it is made. `product` selects its grades."""

    shape: str
    product: str
    flame_cut: bool = False


THREE_PLATE = ("LB", "NB", "SB", "HB", "EB", "PB", "WS", "SC", "HP", "BP")  # the New Zealand range
FAMILIES = {
    "UB": Kind(ROLLED_I, "hot-rolled"),
    "UC": Kind(ROLLED_I, "hot-rolled"),
    "UBP": Kind(ROLLED_I, "hot-rolled"),
    "WB": Kind(WELDED_I, "welded", flame_cut=True),
    "WC": Kind(WELDED_I, "welded", flame_cut=True),
    "PFC": Kind(CHANNEL, "hot-rolled"),
    "CHS": Kind(CHS, "hollow"),
    "RHS": Kind(RHS, "hollow"),
    "SHS": Kind(RHS, "hollow"),
    "TFB": Kind(TAPER_I, "hot-rolled"),
    "EA": Kind(ANGLE, "hot-rolled"),
    "UA": Kind(ANGLE, "hot-rolled"),
    "BT": Kind(TEE, "hot-rolled"),
    "CT": Kind(TEE, "hot-rolled"),
    **dict.fromkeys(THREE_PLATE, Kind(WELDED_I, "plate")),
    "ROUND": Kind(ROUND, "bar"),
    "SQUARE": Kind(SQUARE, "bar"),
    "FLAT": Kind(FLAT, "hot-rolled"),
    "ROD": Kind(ROD, "rod"),
    "2EA": Kind(DOUBLE_ANGLE, "hot-rolled"),
    "2UA": Kind(DOUBLE_ANGLE, "hot-rolled"),
    "2PFC": Kind(DOUBLE_CHANNEL, "hot-rolled"),
    "C": Kind(LIPPED_CEE, SHEET),
    "Z": Kind(LIPPED_ZED, SHEET),
    "2C": Kind(BACK_TO_BACK, SHEET),
    "CC": Kind(PLAIN_CEE, SHEET),
}

# Where a user's section of each shape takes its grades from.
PRODUCTS = {
    ROLLED_I: "hot-rolled",
    WELDED_I: "plate",
    CHANNEL: "hot-rolled",
    CHS: "hollow",
    RHS: "hollow",
    BOX: "plate",
    MONO_I: "plate",
    **dict.fromkeys((TAPER_I, TEE, ANGLE, FLAT, *BUILT_UP), "hot-rolled"),
    **dict.fromkeys((ROUND, SQUARE), "bar"),
    ROD: "rod",
    **dict.fromkeys(COLD_FORMED, SHEET),
}
# The shapes that each built-up shape can be made of.
COMPONENTS = {
    DOUBLE_ANGLE: (ANGLE,),
    DOUBLE_CHANNEL: (CHANNEL,),
    **dict.fromkeys(SPACED, (CHANNEL, ROLLED_I, WELDED_I, TAPER_I)),
}
PLAIN_I = "i"  # rolled if it has a root radius, otherwise welded
ALIASES = {
    PLAIN_I: ("I", "H", "I section", "H section", "I beam"),
    ROLLED_I: ("hot-rolled I", "universal beam", "universal column"),
    WELDED_I: ("welded beam", "welded column", "welded H", "plate girder", "three plate"),
    CHANNEL: ("rolled channel", "hot-rolled channel", "parallel flange channel"),
    CHS: ("pipe", "circular hollow", "circular hollow section"),
    RHS: ("rectangular hollow", "rectangular hollow section", "square hollow", "square hollow section"),
    BOX: ("welded box", "box girder", "box section"),
    TAPER_I: ("taper flange beam", "tapered flange beam", "taper flange I", "RSJ", "joist"),
    MONO_I: ("monosymmetric I", "monosymmetric", "unequal I", "unequal flange I", "asymmetric I"),
    TEE: ("T", "T section", "tee section", "cut tee"),
    ANGLE: ("L", "equal angle", "unequal angle", "rolled angle", "single angle", "angle section"),
    ROUND: ("round bar", "solid round", "RD"),
    SQUARE: ("square bar", "solid square", "SQ"),
    FLAT: ("flat bar", "rectangular bar", "FL", "FB"),
    ROD: ("threaded rod", "threaded bar", "tie rod"),
    DOUBLE_ANGLE: ("double angles", "back to back angle", "back to back angles", "2L"),
    DOUBLE_CHANNEL: ("double channels", "double PFC", "back to back PFC"),
    LACED: ("laced column",),
    BATTENED: ("battened column",),
    LIPPED_CEE: ("cee", "lipped channel", "lipped C", "C section", "cee section", "C purlin", "stud"),
    PLAIN_CEE: ("plain channel", "plain C", "unlipped channel", "unlipped cee", "track"),
    BACK_TO_BACK: ("back to back", "back to back cees", "back to back channel", "back to back channels"),
    LIPPED_ZED: ("zed", "zee", "lipped Z", "lipped zee", "Z section", "zed section", "Z purlin"),
    PLAIN_ZED: ("plain Z", "plain zee", "unlipped zed"),
    TOP_HAT: ("hat", "hat section", "lipped hat", "batten"),
    POLYLINE: ("open polyline",),
    TUBE: ("circular tube", "round tube", "cylindrical tube"),
}

DIMENSIONS = ("d", "b", "tf", "tw", "r")
FURTHER_DIMENSIONS = ("r2", "slope", "b2", "tf2", "gap", "pitch")  # which only some shapes have
SHEET_DIMENSIONS = ("d", "b1", "b2", "lip", "lip_angle", "t", "ri")
SQUARE_LIP = 90.0  # degrees
THINNEST_CHS = 3.0  # mm, in NZS 3404 (1.1.4)
STEEL_KG_PER_M_PER_MM2 = 7850e-6
