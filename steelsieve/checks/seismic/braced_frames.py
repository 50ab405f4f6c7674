"""Braced frames at overstrength: 12.11.7 and 12.12.5."""

from typing import NamedTuple

import numpy as np

from steelsieve.checks.seismic.structure import TINY, Drive, Structure, both_ends
from steelsieve.kernels.diagrams.adapting import SLACK_FACTOR
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.loads.seismic.categories import group_max, is_cbf, is_ebf


def spread(s: Structure, factor: np.ndarray) -> np.ndarray:
    """Each member's greatest factor among those that it meets, or failing any, in its frame."""
    met = s.max_by_side(both_ends(factor))[s.side].max(axis=1)
    return np.asarray(np.where(met > 0.0, met, group_max(factor, s.line)[s.line]))


def eccentric_drive(s: Structure) -> Drive:
    """Each link is at its overstrength, and the members that it meets keep in step with it."""
    link, ours = s.having(r.LINK)[:, None], (is_ebf(s.profiles["system"]) & ~s.column)[:, None]
    strength = np.nan_to_num(s.details["phi_oms"] * s.details["link_shear"])[:, None]
    own = link * strength / (abs(s.shaking.V) + TINY)
    factor = ours * np.where(link, own, spread(s, own))
    down = s.downward() * factor[:, None]
    return Drive(ours / (factor + TINY), both_ends(factor), down, down)


class Braces(NamedTuple):
    """By member and combination, as compressions."""

    elastic: np.ndarray  # the analysis's, with a slack brace's share given to its partner
    nominal: np.ndarray  # the capacity in that direction
    overstrength: np.ndarray


def brace_forces(s: Structure) -> Braces:
    ours = (is_cbf(s.profiles["system"]) & s.having(r.BRACE))[:, None]
    N = np.where(s.shaking.unsigned, -s.shaking.N, s.shaking.N) * ours
    N = np.where(s.profiles["tension_only"][:, None], SLACK_FACTOR * np.minimum(N, 0.0), N)
    Nc, Nt = np.nan_to_num(s.details["Nc"])[:, None], (s.sections["Ag"] * s.sections["fy_axial"])[:, None]
    nominal = np.select([N > 0.0, N < 0.0], [Nc, -np.maximum(Nt, s.sections["Nt"][:, None])], 0.0)
    return Braces(N, nominal, nominal * s.details["phi_oms"][:, None])


class Collectors(NamedTuple):
    """By member and combination."""

    compression: np.ndarray
    imbalance: np.ndarray  # the downward force at a chevron's apex
    moment: np.ndarray  # by member, end and combination: from that force
    reaction: np.ndarray  # likewise, downward on the column
    lone: np.ndarray  # by member: it is at an apex that has not two collectors, or a brace meets none


def collector_actions(s: Structure, braces: Braces) -> Collectors:
    """A collector takes its braces' horizontal force, and at a chevron's apex spans without them."""
    cbf, cap = is_cbf(s.profiles["system"]), s.cap[:, None]
    collector, brace = cbf & s.having(r.COLLECTOR), cbf & s.having(r.BRACE)
    capped = np.sign(braces.elastic) * np.minimum(abs(braces.overstrength), cap * abs(braces.elastic))
    across = np.sqrt(1.0 - s.sine**2)[..., None] * abs(capped)[:, None]
    above, below = (s.sum_by_side(across * storey[..., None]) for storey in (s.sine > 0, s.sine < 0))
    compression = np.maximum(above, below)[s.side].max(axis=1) * collector[:, None]

    buckled = cap * braces.elastic > abs(braces.nominal)
    after = np.where(buckled, o.BUCKLED_SHARE * braces.nominal, capped)
    # The gravity cases have the braces as a prop, so its force is put back on the beam (12.12.2.5).
    loads = s.sum_by_side(s.sine[..., None] * ((after - s.shaking.gravity_N) * brace[:, None])[:, None])
    braced = s.sum_by_side(both_ends(1.0 * brace))[s.side] > 0
    apex = collector[:, None] & braced & ~s.at_column
    length = s.profiles["length"][:, None]
    span = s.sum_by_side(apex * length)[s.side] + TINY
    reaction = loads[s.side] * (apex * (span - length) / span)[..., None]
    count = s.sum_by_side(both_ends(1.0 * collector))[s.side]
    lone = (apex & (count != 2)).any(axis=1)
    unmet = (count == 0) & ~s.at_column & (s.sine < 0)
    lone |= brace & (s.profiles["system"] == r.CBF_V) & unmet.any(axis=1)
    imbalance = (loads[s.side] * apex[..., None]).sum(axis=1)
    return Collectors(compression, imbalance, reaction * length[..., None], reaction[:, ::-1], lone)


def concentric_drive(s: Structure, braces: Braces, collectors: Collectors) -> Drive:
    """Braces are at overstrength for the column below their joint, and at φN for those further down."""
    collector = (is_cbf(s.profiles["system"]) & s.having(r.COLLECTOR))[:, None, None]
    carried = s.downward() * collector + collectors.reaction

    def down(forces: np.ndarray) -> np.ndarray:
        return s.sized(s.sine[..., None] * forces[:, None] + carried)

    factor = abs(braces.overstrength) / (abs(braces.elastic) + TINY)
    demand = abs(braces.elastic) / (abs(braces.overstrength) + TINY)
    return Drive(demand, both_ends(factor), down(braces.overstrength), down(PHI * braces.nominal))
