"""The shapes, their other names, and the built-in families of each."""

from typing import NamedTuple

ROLLED_I, WELDED_I, CHANNEL, CHS, RHS, BOX = "rolled-i", "welded-i", "channel", "chs", "rhs", "box"


class Kind(NamedTuple):
    """A shape and how it is made. `product` selects its grades."""

    shape: str
    product: str
    flame_cut: bool = False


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
}

# Where a user's section of each shape takes its grades from.
PRODUCTS = {
    ROLLED_I: "hot-rolled",
    WELDED_I: "plate",
    CHANNEL: "hot-rolled",
    CHS: "hollow",
    RHS: "hollow",
    BOX: "plate",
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
}

DIMENSIONS = ("d", "b", "tf", "tw", "r")
STEEL_KG_PER_M_PER_MM2 = 7850e-6
