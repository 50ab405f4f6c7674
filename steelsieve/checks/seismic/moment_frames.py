"""Moment frames at overstrength: 12.10.2, and the shear on panel zones, 12.9.5.2."""

from typing import NamedTuple

import numpy as np

from steelsieve.checks.seismic.structure import TINY, Drive, Structure, both_ends
from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import records as r

STRONG_CONCRETE = 50.0  # MPa, where the shortcut does not hold and none is given
_I_FORMS = (plates.ROLLED_I, plates.WELDED_I, plates.TAPER_I)


class Hinges(NamedTuple):
    """By member and end, unless said."""

    forms: np.ndarray
    gain: np.ndarray  # from the slab
    direct: np.ndarray  # whether that is by the full equations, which give these two for the joint
    N_slab: np.ndarray
    beams: np.ndarray
    rib_ratio: np.ndarray  # tef / db
    M_face: np.ndarray
    M_centre: np.ndarray
    clear_length: np.ndarray  # by member
    shear: np.ndarray  # by member
    M_joint: np.ndarray  # by side, at overstrength
    M_analysis: np.ndarray  # by side and combination


def find_hinges(s: Structure) -> Hinges:
    frames, sections = s.frames, s.sections
    moments = abs(s.shaking.M).max(axis=2, initial=0.0)
    forms = s.having(r.BEAM)[:, None] & s.at_column & (moments > PINNED * moments.max(axis=1, keepdims=True))
    d, b = both_ends(sections["d"]), both_ends(sections["b"])
    half, b_sef = s.of_columns(d, b, np.maximum, 0.0)[s.side] / 2, s.of_columns(b, d, np.maximum, 0.0)[s.side]
    not_i = both_ends(1.0 * ~np.isin(sections["form"], _I_FORMS))
    on_flange = s.of_columns(not_i, np.ones_like(d), np.maximum, 0.0)[s.side] == 0.0

    bare = forms * (s.details["phi_oms"] * sections["Msx"])[:, None]
    rib_ratio = np.where(np.isnan(frames.slab), o.THICKEST_RIB, frames.rib / d)
    shortcut = on_flange & (not_i == 0.0) & (rib_ratio <= o.THICKEST_RIB) & np.isnan(frames.fc)
    direct = forms & (frames.rib > 0.0) & (frames.slab > 0.0) & ~shortcut
    slab = o.Slab(frames.slab, frames.rib, b_sef, np.nan_to_num(frames.fc, nan=STRONG_CONCRETE))
    squash = s.sum_by_side(forms * (sections["Ag"] * sections["fy"])[:, None])[s.side] + TINY
    at_joint = s.sum_by_side(bare)[s.side] + TINY
    composite = o.slab_moment(slab, s.max_by_side(forms * d)[s.side], squash, at_joint)
    gain = forms * np.where(direct, np.maximum(composite.M_o / at_joint, 1.0), o.slab_factor(rib_ratio))

    length = s.profiles["length"]
    clear = np.maximum(length - (half * forms).sum(axis=1), length / 2)
    M_face = gain * bare
    shear = M_face.sum(axis=1) / clear
    M_centre = M_face + forms * shear[:, None] * half
    clear = np.where(s.having(r.LINK), length - (half * s.at_column).sum(axis=1), clear)
    # The lesser sum gives the greater factor. They differ if forces stop at faces, or a member is left out.
    of_beams = s.sum_by_side(abs(s.shaking.M) * forms[..., None])
    of_columns = s.of_columns(abs(s.shaking.M), abs(s.shaking.My), np.add, 0.0)
    analysis = np.minimum(of_beams, of_columns)
    return Hinges(
        *(forms, gain, direct, composite.N_slab, composite.beams, rib_ratio, M_face, M_centre, clear, shear),
        *(s.sum_by_side(M_centre), analysis),
    )


def drive(s: Structure, hinges: Hinges) -> Drive:
    yields = hinges.shear[:, None] > 0.0
    factor = (hinges.M_joint[:, None] / (hinges.M_analysis + TINY))[s.side] * hinges.forms[..., None]
    down = s.downward() * s.having(r.BEAM)[:, None, None]
    down = np.where(yields[..., None], np.sign(down) * hinges.shear[:, None, None], down)
    return Drive(yields * abs(s.shaking.V) / (hinges.shear[:, None] + TINY), factor, down, down)


class Panels(NamedTuple):
    """By member: the worse panel zone that it holds as a column, bent about x."""

    shear: np.ndarray
    depth: np.ndarray
    flanges: np.ndarray  # the beams' part of the shear
    column: np.ndarray  # what the column's own takes off


def find_panels(s: Structure, hinges: Hinges) -> Panels:
    frames, sections, forms = s.frames, s.sections, hinges.forms
    depth = s.max_by_side(forms * sections["d"][:, None])
    rib_ratio = hinges.rib_ratio * np.where(
        np.isnan(frames.slab), 1.0, sections["d"][:, None] / (depth[s.side] + TINY)
    )
    moment = forms * o.panel_moment(both_ends(s.profiles["category"]), sections["Msx"][:, None], rib_ratio)
    flanges = s.sum_by_side(moment / (sections["d"] - sections["tf"])[:, None])
    of_beams = s.sum_by_side(abs(s.shaking.M) * forms[..., None])
    shears = both_ends(abs(s.shaking.V))
    lesser = s.of_columns(shears, shears, np.minimum, np.inf)
    ones = np.ones(forms.shape)
    lesser[s.of_columns(ones, ones, np.add, 0.0) < 2] = 0.0  # at a roof or a base
    strongest = (np.arange(len(of_beams)), of_beams.argmax(axis=1))
    column = lesser[strongest] * s.sum_by_side(moment) / (of_beams[strongest] + TINY)
    shear = np.maximum(flanges - column, 0.0)
    # The column below a joint holds its panel, or else the one above.
    upper, lower = 2 * frames.upper(), 2 * frames.lower()
    at_foot = ~np.isin(lower, upper[s.column]) & (shear[lower] > shear[upper])
    side = np.where(at_foot, lower, upper)
    return Panels(*(values[side] * s.column for values in (shear, depth, flanges, column)))
