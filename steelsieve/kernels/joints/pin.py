"""`pin`: a lug on the support, between the two plates of a fork, each round-ended and welded at its root.

`bolt` is the pin's diameter, `edge` the radius of the ends, and `second_plate` each plate of the fork.
"""

import math

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints import modes as m
from steelsieve.kernels.joints import plating
from steelsieve.kernels.joints.bolting import require_edge, require_steel
from steelsieve.kernels.joints.parts import DENSITY, Steel, fillet_mass, plate_steel
from steelsieve.kernels.joints.plating import Cut
from steelsieve.kernels.joints.published import pin_design_moment
from steelsieve.kernels.joints.records import BOLT, EDGE, PLATE, SECOND_PLATE, WELD
from steelsieve.kernels.joints.supports import check_welded_support, face_steel, require_room
from steelsieve.kernels.joints.tally import compare, require, settle
from steelsieve.kernels.nzs3404.connections import pins
from steelsieve.kernels.nzs3404.connections.groups import Grid, resultant
from steelsieve.kernels.nzs3404.connections.plates import flat_moment

HOLE_CLEARANCE, SIDE_CLEARANCE = 1.0, 2.0
PROJECTION = 15.0  # of the pin at each end, for a keeper


@clause
def reach(j: Record, x: Record) -> float:
    """From the pin to a plate's root."""
    return float(x.edge + j.gap)


@routine
def mass(j: Record, x: Record) -> float:
    plates = x.plate + 2.0 * x.second_plate
    area = math.pi * x.edge * x.edge / 2.0 + 2.0 * x.edge * reach(j, x)
    pin = math.pi * x.bolt * x.bolt / 4.0 * (plates + 2.0 * (SIDE_CLEARANCE + PROJECTION))
    return float(DENSITY * (area * plates + pin) + fillet_mass(x.weld, 12.0 * x.edge))


@routine
def _check_plate(t: Record, j: Record, x: Record, s: Steel, on: Cut) -> None:
    force, beside = resultant(on.V, on.N), x.edge - (x.bolt + HOLE_CLEARANCE) / 2.0
    require_steel(t, s)
    compare(t, s.part + m.PIN_BEARING, force, pins.pin_bearing(j.pin_fy, s.fy, x.bolt, s.t, j.kp))
    if on.N > 0.0 or on.V > 0.0:
        require(t, s.part + m.PIN_THICKNESS, s.t, pins.LEAST_THICKNESS * beside)
        needed = pins.area_needed(force, s.fy, s.fu)
        compare(t, s.part + m.BEYOND_PIN, needed, beside * s.t)
        compare(t, s.part + m.BESIDE_PIN, pins.AREA_BESIDE * needed, 2.0 * beside * s.t)
    plating.check_gross(t, s, 2.0 * x.edge, on)
    if on.N < 0.0:  # it sways with the other plates, from one root to the other
        lap = plating.Lap(2.0 * x.edge, 2.0 * reach(j, x), 0.0)
        plating.check_sway(t, s, lap, -on.N, on.M / flat_moment(s.fy, s.t, lap.width))


@routine
def check(j: Record, load: Record, x: Record, t: Record) -> None:
    force, V = resultant(load.V, load.N), abs(load.V)
    compare(t, m.PIN_SHEAR, force, pins.pin_shear(j.pin_fy, 2.0, x.bolt))
    if settle(t, BOLT):
        return
    require_edge(
        t,
        m.PLATE,
        Grid(x.bolt, x.bolt + HOLE_CLEARANCE, x.rows, x.rows, x.edge, x.edge),
        x.edge,
        j.edge_factor,
    )
    if settle(t, EDGE):
        return
    lug, whole = plate_steel(j, m.PLATE, x.plate), Cut(V, load.N, V * reach(j, x))
    _check_plate(t, j, x, lug, whole)
    require_room(t, j, 2.0 * x.edge, x.plate)
    check_welded_support(t, j, 2.0 * x.edge, x.plate, whole, whole.M)
    if settle(t, PLATE):
        return
    plating.require_fillet(t, x.weld, x.plate, face_steel(j).t)
    plating.check_root(t, j, plating.Root(lug, 2.0 * x.edge, x.weld), whole, 0.0)
    if settle(t, WELD):
        return
    fork, half = plate_steel(j, m.OUTER_PLATE, x.second_plate), Cut(V / 2.0, load.N / 2.0, whole.M / 2.0)
    _check_plate(t, j, x, fork, half)
    plating.require_fillet(t, x.weld, x.second_plate, 0.0)
    plating.check_root(t, j, plating.Root(fork, 2.0 * x.edge, x.weld), half, 0.0)
    moment = pin_design_moment(force, x.plate, SIDE_CLEARANCE, x.second_plate)
    compare(t, m.PIN_BENDING, moment, pins.pin_moment(j.pin_fy, x.bolt))
    settle(t, SECOND_PLATE)
