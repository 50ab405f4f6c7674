"""What a member's own cells leave out, and the other members of its system show."""

import numpy as np

from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.seismic.categories import group_max, is_cbf, is_ebf, is_primary
from steelsieve.loads.seismic.joints import Frames


def columns_meeting(frames: Frames | None, members: np.ndarray) -> np.ndarray:
    """By member: whether it is a column, and one of these, other than a column, meets its stack."""
    found = np.zeros(len(members), bool)
    if frames is not None:
        column = frames.stack >= 0
        met = frames.at_joint(members[frames.places] & ~column)[frames.joints].any(axis=1)
        found[frames.places] = column & (group_max(1.0 * met, frames.stack + 1)[frames.stack + 1] > 0.0)
    return found


def column_bracing(profiles: np.ndarray, frames: Frames | None, beside_ties: np.ndarray) -> np.ndarray:
    """By member: the concentric system that is hardest on it as a column, whatever system it names.

    Those `beside_ties` have no joints, and may be in a tension-braced bay.
    """
    system = profiles["system"]
    bracing = np.where(beside_ties & (profiles["role"] == r.COLUMN), r.CBF_TENSION, r.NO_SYSTEM)
    for kind in (r.CBF_X, r.CBF_V, r.CBF_TENSION):
        bracing[columns_meeting(frames, system == kind)] = kind
    return bracing


def implied_structure(profiles: np.ndarray, mu: np.ndarray) -> np.ndarray:
    """By member, else 0: the structure's category, for one that would otherwise be taken as elastic.

    It is that of the most ductile yielding member in the same kind of frame.
    """
    system, category, primary = profiles["system"], profiles["category"], is_primary(profiles)
    kind = np.select([system == r.MRF, is_ebf(system), is_cbf(system)], [1, 2, 3], 0)
    own = np.where(np.isnan(mu), category, o.structure_category(mu))
    ductility = group_max(np.where(primary & (own > 0), r.ELASTIC - own, 0), kind)[kind].astype(np.int64)
    unstated = ~primary & np.isnan(mu) & np.isin(category, (0, r.ELASTIC))
    return np.where(unstated & (ductility > 0), r.ELASTIC - ductility, 0)
