"""The shapes, and the built-in families of each."""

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

DIMENSIONS = ("d", "b", "tf", "tw", "r")
STEEL_KG_PER_M_PER_MM2 = 7850e-6
