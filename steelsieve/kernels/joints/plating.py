"""Checks of plates, and of the fillet welds along their edges."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints.parts import Steel
from steelsieve.kernels.joints.published import SWAY_LENGTH, equivalent_force, net_shear, sway_moment
from steelsieve.kernels.joints.records import RECTANGULAR
from steelsieve.kernels.joints.tally import compare, judge, require
from steelsieve.kernels.nzs3404.connections import plates as p
from steelsieve.kernels.nzs3404.connections import welds as w
from steelsieve.kernels.nzs3404.connections.bolts import net_width
from steelsieve.kernels.nzs3404.connections.ductile import LEAST_LEG
from steelsieve.kernels.nzs3404.connections.groups import (
    Grid,
    line_resultant,
    spread_across,
    spread_along,
    sum_of_arms,
)
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.section_shear import PARABOLIC
from steelsieve.kernels.nzs3404.shear import SHEAR_MOMENT_THRESHOLD, shear_moment_factor


class Cut(NamedTuple):
    """Actions on a section through a plate, in its plane. V and M are magnitudes, and N is a tension."""

    V: float
    N: float
    M: float


@routine
def check_gross(t: Record, s: Steel, depth: float, on: Cut) -> None:
    phiV = p.flat_shear(s.fy, depth, s.t, PARABOLIC)
    compare(t, s.part + m.SHEAR, on.V, phiV)
    phiM = p.flat_moment(s.fy, s.t, depth)
    compare(t, s.part + m.BENDING, on.M, phiM)
    used = on.M / phiM
    if on.N != 0.0:
        used = p.axial_with_moment(abs(on.N), p.flat_yield(depth, s.t, s.fy), on.M, phiM)
        judge(t, s.part + m.AXIAL_WITH_MOMENT, used)
    if used > SHEAR_MOMENT_THRESHOLD:
        compare(t, s.part + m.SHEAR_WITH_MOMENT, on.V, phiV * shear_moment_factor(used))


@routine
def check_net(t: Record, s: Steel, depth: float, grid: Grid, on: Cut) -> None:
    """Through one column of holes."""
    net = net_width(depth, grid.rows, grid.d_h)
    compare(t, s.part + m.SHEAR_RUPTURE, on.V, net_shear(s.fu, net, s.t))
    if on.M > 0.0 or on.N > 0.0:
        holes = grid.d_h * (sum_of_arms(grid.rows, grid.pitch) + grid.rows % 2.0 * grid.d_h / 4.0)
        phiM = p.net_moment(s.fu, max(s.t * (depth * depth / 4.0 - holes), 0.0))
        phiN = p.net_tension(depth * s.t, s.fy, 1.0, max(net * s.t, 0.0), s.fu)
        judge(t, s.part + m.NET_SECTION, p.axial_with_moment(max(on.N, 0.0), phiN, on.M, phiM))


class Lap(NamedTuple):
    """A plate in compression, free to sway over `length`, and offset from the part that it laps."""

    width: float
    length: float
    offset: float


@routine
def check_sway(t: Record, s: Steel, lap: Lap, compression: float, besides: float) -> float:
    """`besides` is the share of the section that bending in its plane uses. Returns the root's moment."""
    L_e = SWAY_LENGTH * lap.length
    phiN = p.strut(lap.width * s.t, p.flat_radius(s.t), L_e, s.fy)
    M = sway_moment(compression, lap.offset, p.flat_euler_load(lap.width, s.t, L_e))
    used = p.axial_with_moment(compression, phiN, M, p.flat_moment(s.fy, lap.width, s.t))
    judge(t, s.part + m.SWAY, used + besides)
    return M


@clause
def weld_metal(j: Record, face: float) -> float:
    """For a weld whose fused face is `face` throats wide."""
    return w.usable_strength(j.fuw, face, j.parent_fu) if j.fuw > w.STRONGEST_LISTED else float(j.fuw)


@clause
def fillet_capacity(j: Record, leg: float, onto: Record, k_r: float) -> float:
    """Any fillet onto a thin RHS is taken as longitudinal."""
    thin = onto.form == RECTANGULAR and onto.tw < w.THIN_RHS
    phi = w.thin_wall_phi(j.structural) if thin else w.fillet_phi(j.structural)
    return w.weld_capacity(phi, weld_metal(j, math.sqrt(2.0)), w.fillet_throat(leg), k_r)


@clause
def require_fillet(t: Record, leg: float, one: float, other: float) -> None:
    """`other` is 0 for a part that is not named, which is taken as thick."""
    require(t, m.LEAST_WELD, leg, w.least_fillet(one, other if other > 0.0 else 99.0))
    if t.ductile:
        require(t, m.DUCTILE_LEG, leg, LEAST_LEG * (min(one, other) if other > 0.0 else one))


class Root(NamedTuple):
    """A plate with a fillet weld down each face."""

    steel: Steel
    length: float
    leg: float


@routine
def check_root(t: Record, j: Record, root: Root, on: Cut, rocking: float) -> None:
    """`rocking` is a moment about the line of the welds."""
    across = spread_across(abs(on.N), on.M, 2.0, root.length)
    if rocking > 0.0:
        across += spread_along(rocking / (root.steel.t + 2.0 * root.leg / 3.0), 1.0, root.length)
    force = line_resultant(spread_along(on.V, 2.0, root.length), across, 0.0)
    compare(t, root.steel.part + m.WELD, force, fillet_capacity(j, root.leg, j.support, 1.0))


@routine
def check_beside_weld(t: Record, s: Steel, across: float, along: float) -> None:
    """Forces are for a unit length of the part."""
    compare(t, s.part + m.BESIDE_WELD, equivalent_force(across, along), w.butt_capacity(PHI, s.t, s.fy))
