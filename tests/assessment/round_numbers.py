"""Records for calling the kernels directly. The member is invented, so that its arithmetic is short."""

import math

import numpy as np

from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.members import assess_member

NS, MSX, MSY, VV = 1250e3, 100e6, 25e6, 360e3
MEMBER = {"d": 300, "b": 150, "b1": 150, "b2": 150, "tf": 10, "tf2": 10, "tw": 10, "r": 10, "webs": 1}
MEMBER |= {"components": 1, "Ag": 5000, "tension_area": 5000, "rx": 100, "ry": 50, "Ix": 5e7, "Iy": 1.25e7}
MEMBER |= {"J": 2e5, "Iw": 0, "x0": 0, "y0": 0, "beta_x": 0, "kf": 1, "alpha_b": 0, "Zex": 4e5, "Zey": 1e5}
MEMBER |= {"Zx": 4e5, "Sx": 4e5, "Zy": 1e5, "Sy": 1e5, "Ns": NS, "Vvy": VV, "Vvx": VV, "alternative_n": 1}
MEMBER |= dict.fromkeys(("fy", "fyw", "fy_axial", "fy_tension", "fy_nominal", "fy_grade"), 250)
MEMBER |= {"E": 205e3, "fu_least": 410, "length": 4000, "segment": 0, "partial_ends": 0, "alpha_m": 1}
MEMBER |= {"beta_mx": -1, "beta_my": -1, "hole_area": 0, "gusset": 10, "connection": 1, "best_category": 1}
MEMBER |= {"most_axial": 0, "most_compression": 0, "full_restraint_length": 0, "full_restraint_gain": 0}


def record(kind, **values):
    """Any other number is blank."""
    found = np.zeros(1, kind)
    for name in kind.names:
        found[name] = values.pop(name, math.nan if kind[name].base.kind == "f" else 0)
    assert not values
    return found[0]


def member(**changes):
    return record(k.MEMBER, **MEMBER | changes)


def assessed(**changes):
    found = member(**changes)
    with np.errstate(all="ignore"):
        assess_member(found)
    return found
