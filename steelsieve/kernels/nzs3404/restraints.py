"""The force that a restraint must carry: 5.4.3 and 6.7.2."""

from typing import TypeVar

import numpy as np

from steelsieve.kernels.records import Floats

RESTRAINT_SHARE = 0.025

_Values = TypeVar("_Values", float, Floats)


def flange_force(Mx: _Values, compression: _Values, lever: _Values) -> _Values:
    """`lever` is the distance between the flanges' centroids."""
    return Mx / lever + 0.5 * compression


def restraint_force(Mx: _Values, compression: _Values, lever: _Values) -> Floats:
    """For one member. Those that a line of restraints serves beyond it add half as much each (5.4.3.3)."""
    return np.asarray(RESTRAINT_SHARE * np.maximum(flange_force(Mx, compression, lever), compression))
