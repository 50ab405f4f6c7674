"""A `weld-group` of fillet, butt or flare welds in thin sheet, to AS/NZS 4600."""

import math

from steelsieve.kernels.asnzs4600.connections import welds as w
from steelsieve.kernels.asnzs4600.connections.fasteners import THICKEST_SHEET
from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.parts import Steel, fillet_mass, web_steel
from steelsieve.kernels.joints.published import ellipse
from steelsieve.kernels.joints.supports import face_steel
from steelsieve.kernels.joints.tally import compare, judge, require, settle
from steelsieve.kernels.joints.weld_group import total_length, worst_force


@routine
def mass(j: Record, x: Record) -> float:
    return fillet_mass(x.weld, total_length(j, x))


@routine
def _check_line(t: Record, j: Record, s: Steel, length: float, along: float, across: float) -> None:
    """The standard gives each direction alone. They are combined on an ellipse."""
    if j.weld_type == r.BUTT:
        mode, lengthwise, crosswise = m.SHEET_BUTT, w.butt_along(s.t, j.fuw, s.fy), w.butt_across(s.t, s.fy)
    elif j.weld_type == r.FLARE:
        mode, lengthwise, crosswise = m.SHEET_FLARE, w.flare_along(s.t, s.fu), w.flare_across(s.t, s.fu)
    else:
        lengthwise = w.fillet_along(w.fillet_along_phi(length, s.t, s.fy), length, s.t, s.fu)
        mode, crosswise = m.SHEET_FILLET, w.fillet_across(s.t, s.fu)
    judge(t, s.part + mode, ellipse(along, lengthwise, across, crosswise))


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    v, one, held = worst_force(j, load, x), web_steel(j.beam, m.SHEET), face_steel(j)
    two = Steel(m.BASE, held.t, held.fy, held.fu)
    thinner = min(one.t, two.t)
    thickest = w.THICKEST_FOR_FILLETS if j.weld_type == r.FILLET else THICKEST_SHEET
    require(t, m.SHEET_RANGE, thickest - 1e-6, thinner)
    if j.beam.d > 0.0:
        require(t, m.BEAM + m.FITS_DEPTH, j.beam.d, x.length)
    for s in (one, two):
        if j.weld_sides[0] > 0.0:
            _check_line(t, j, s, x.length, v.y, math.hypot(v.x, v.z))
        if j.weld_sides[2] > 0.0:
            _check_line(t, j, s, j.weld_width, v.x, math.hypot(v.y, v.z))
    if settle(t, r.LENGTH):
        return
    require(t, m.LEAST_WELD, x.weld, thinner)
    if j.weld_type != r.BUTT and max(one.t, two.t) >= w.THICKEST_FOR_FILLETS:
        compare(t, m.SHEET_THROAT, v.resultant, w.throat_capacity(x.weld, j.fuw))
    settle(t, r.WELD)
