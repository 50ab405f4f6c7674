"""`weld-group`: welds on the sides of a rectangle `length` deep, or a grid of plug welds."""

import math

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import records as r
from steelsieve.kernels.joints.bolting import require_steel
from steelsieve.kernels.joints.parts import DENSITY, Steel, fillet_mass, plate_steel, web_steel
from steelsieve.kernels.joints.plating import check_beside_weld, fillet_capacity, require_fillet, weld_metal
from steelsieve.kernels.joints.published import equivalent_force
from steelsieve.kernels.joints.supports import face_steel
from steelsieve.kernels.joints.tally import compare, require, settle
from steelsieve.kernels.nzs3404.connections import welds as w
from steelsieve.kernels.nzs3404.connections.bolts import LEAST_PITCH
from steelsieve.kernels.nzs3404.connections.groups import (
    Actions,
    Grid,
    LineForces,
    Outline,
    corner_force,
    worst_line_force,
)


@clause
def outline(j: Record, x: Record) -> Outline:
    sides = j.weld_sides
    return Outline(x.length, j.weld_width, sides[0], sides[1], sides[2], sides[3])


@clause
def total_length(j: Record, x: Record) -> float:
    o = outline(j, x)
    return (o.left + o.right) * o.depth + (o.bottom + o.top) * o.width


@clause
def shortest_line(j: Record, x: Record) -> float:
    o = outline(j, x)
    return min(o.depth if o.left > 0.0 else math.inf, o.width if o.bottom > 0.0 else math.inf)


@routine
def worst_force(j: Record, load: Record, x: Record) -> LineForces:
    """The shear is downwards and to the right of the centroid, so it turns clockwise, as torsion does."""
    turning = -(load.V * j.eccentricity + load.Mz)
    return worst_line_force(outline(j, x), Actions(load.H, -load.V, load.N, -load.M, load.My, turning))


@routine
def mass(j: Record, x: Record) -> float:
    return fillet_mass(x.plate if j.weld_type == r.BUTT else x.weld, total_length(j, x))


@clause
def weaker(one: Steel, other: Steel) -> Steel:
    """`other` has no thickness if it is not named."""
    return other if other.t > 0.0 and other.t * other.fy < one.t * one.fy else one


@routine
def _check_named_parts(t: Record, j: Record, pull: float, along: float, resultant: float) -> None:
    """A pull out of the group's plane stretches the beam, and shears the support through its thickness."""
    if j.beam.form != r.ABSENT:
        check_beside_weld(t, web_steel(j.beam, m.BEAM_WEB), pull, along)
    if j.support.form != r.ABSENT:
        check_beside_weld(t, face_steel(j), 0.0, resultant)


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    v, support = worst_force(j, load, x), face_steel(j)
    in_plane = math.sqrt(min(v.x * v.x + v.y * v.y, v.resultant * v.resultant))
    if j.beam.form != r.ABSENT:
        require(t, m.BEAM + m.FITS_DEPTH, j.beam.d, x.length)
    settle(t, r.LENGTH)
    plate = plate_steel(j, m.PLATE, x.plate)
    if x.plate == 0.0:
        plate = web_steel(j.beam, m.BEAM_WEB)
    else:
        require_steel(t, plate)
    if j.weld_type == r.BUTT:
        part = weaker(weaker(plate, web_steel(j.beam, m.BEAM_WEB)), support)  # 9.7.2.7(a)
        capacity = w.butt_capacity(w.butt_phi(j.structural), part.t, part.fy)
        compare(t, m.BUTT_WELD, equivalent_force(v.z, in_plane), capacity)
        settle(t, r.PLATE)
        return
    paired = j.weld_width == 0.0 and j.weld_sides[1] > 0.0  # one on each face of a plate
    if plate.t > 0.0:
        faces = 2.0 if paired else 1.0
        check_beside_weld(t, plate, faces * v.z, faces * in_plane)
    _check_named_parts(t, j, v.z, in_plane, v.resultant)
    if settle(t, r.PLATE):
        return
    require(t, m.LEAST_WELD_LENGTH, shortest_line(j, x), w.LEAST_LENGTH * x.weld)
    k_r = w.long_lap_factor(max(x.length, j.weld_width)) if j.lap else 1.0
    if j.weld_type == r.FILLET:
        capacity = min(fillet_capacity(j, x.weld, j.beam, k_r), fillet_capacity(j, x.weld, j.support, k_r))
        if plate.t > 0.0:
            require_fillet(t, x.weld, plate.t, support.t if support.t > 0.0 else plate.t)
            if j.lap and not paired:
                require(t, m.MOST_WELD, w.greatest_edge_fillet(plate.t), x.weld)
    else:
        throat = w.incomplete_throat(x.weld)
        capacity = w.weld_capacity(w.fillet_phi(j.structural), weld_metal(j, 1.0), throat, k_r)
        if plate.t > 0.0:
            require(t, m.MOST_WELD, plate.t / 2.0 if paired else plate.t, x.weld)
    compare(t, m.WELD, v.resultant, capacity)
    settle(t, r.WELD)


@routine
def plug_mass(j: Record, x: Record) -> float:
    """`bolt` is the diameter of the holes, which are filled."""
    return float(DENSITY * x.rows * x.columns * math.pi / 4.0 * x.bolt * x.bolt * x.plate)


@routine
def check_plugs(j: Record, load: Record, x: Record, t: Record) -> None:
    if x.rows > 1.0:
        require(t, m.LEAST_PITCH, x.pitch, LEAST_PITCH * x.bolt)
    if x.columns > 1.0:
        require(t, m.LEAST_GAUGE, x.gauge, LEAST_PITCH * x.bolt)
    grid = Grid(x.bolt, x.bolt, x.rows, x.columns, x.pitch, x.gauge)
    force = corner_force(grid, load.V, load.H, load.V * j.eccentricity + load.Mz).resultant
    compare(t, m.PLUG_WELD, force, w.plug_capacity(w.fillet_phi(j.structural), weld_metal(j, 1.0), x.bolt))
    along = force / (math.pi * x.bolt)
    _check_named_parts(t, j, 0.0, along, along)
    if settle(t, r.GAUGE):
        return
    plate = plate_steel(j, m.PLATE, x.plate)
    require_steel(t, plate)
    check_beside_weld(t, plate, 0.0, along)
    settle(t, r.PLATE)
