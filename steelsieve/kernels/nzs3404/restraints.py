"""The force that a restraint must carry: 5.4.3 and 6.7.2. Each argument has a value for each member."""

from typing import NamedTuple

import numpy as np

from steelsieve.kernels.records import Floats

RESTRAINT_SHARE = 0.025


class Restrained(NamedTuple):
    Mx: Floats  # amplified
    compression: Floats
    lever: Floats  # between the flanges' centroids
    share: Floats  # of the compression, that the larger flange's side of the section takes


def greatest_amplification(delta_s: Floats, n_om: Floats) -> Floats:
    """δm, with δb at its greatest, which is for cm = 1. A member that buckles has failed, so has no δb."""
    return np.asarray(np.maximum(delta_s, 1.0 / (1.0 - np.where(n_om < 1.0, n_om, 0.0))))


def flange_force(member: Restrained) -> Floats:
    return member.Mx / member.lever + member.share * member.compression


def restraint_force(member: Restrained) -> Floats:
    """For one member. Those that a line of restraints serves beyond it add half as much each (5.4.3.3)."""
    return np.asarray(RESTRAINT_SHARE * np.maximum(flange_force(member), member.compression))
