"""Finds the intermediate stiffeners of an outline and the constants that 2.5 and 2.6 need of them."""

import math

from steelsieve.kernels.asnzs4600.effective import widths
from steelsieve.kernels.asnzs4600.effective.flats import plate_moments
from steelsieve.kernels.asnzs4600.effective.plates import EDGE_STIFFENED, NONE
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine

_MOST_FLATS = 4  # in one rib
_LEAST_TURN = math.radians(25.0) - 1e-6  # a groove with gentler bends stiffens nothing
_PARALLEL = math.cos(math.radians(1.0))
_WEB_OVER_RIB = 1.5  # a groove nearly as deep as the plates beside its element is a pair of webs


@routine
def mark_ribs(shape: Record, plates: Records) -> None:
    """A rib leaves the line of a flat and returns to it."""
    keep_apart()
    start = shape.first_plate
    while start < shape.end_plate:
        last, depth = start, 0.0
        while True:
            resumed = _resumes(shape, plates, last)
            if resumed == NONE:
                break
            for index in range(last + 1, resumed):
                plates[index].rib = True
                depth = max(depth, abs(_offset(plates[start], plates[index].to_x, plates[index].to_y)))
            last = resumed
        beside = 0.0
        if start > shape.first_plate:
            beside = abs(_offset(plates[start], plates[start - 1].from_x, plates[start - 1].from_y))
        if last + 1 < shape.end_plate:
            beside = max(beside, abs(_offset(plates[start], plates[last + 1].to_x, plates[last + 1].to_y)))
        if beside < _WEB_OVER_RIB * depth:
            for index in range(start, last):
                plates[index].rib = False
            last = start
        start = last + 1


@clause
def _offset(line: Record, x: float, y: float) -> float:
    return float(line.ux * (y - line.from_y) - line.uy * (x - line.from_x))


@clause
def _resumes(shape: Record, plates: Records, start: int) -> int:
    """The flat that carries on the line of this one beyond a rib, or NONE."""
    line = plates[start]
    for index in range(start + 1, min(start + _MOST_FLATS + 2, shape.end_plate)):
        plate = plates[index]
        if abs(plates[index - 1].turn) < _LEAST_TURN:
            break
        ahead = line.ux * (plate.from_x - line.to_x) + line.uy * (plate.from_y - line.to_y)
        in_line = abs(_offset(line, plate.from_x, plate.from_y)) <= 0.5 * shape.t
        if (
            index > start + 2
            and ahead > 0.0
            and in_line
            and line.ux * plate.ux + line.uy * plate.uy > _PARALLEL
        ):
            return index
    return NONE


@routine
def rate_ribs(shape: Record, plates: Records, first: int) -> None:
    """Is of 2.5.2 and k of 2.6.1 for the element that starts at this plate."""
    keep_apart()
    element = plates[first]
    nx, ny = -element.uy, element.ux
    line = element.x * nx + element.y * ny
    gamma_omega = delta_omega = widest = As = moment = inertia = start = 0.0
    for index in range(first, element.end):
        plate = plates[index]
        widest = max(widest, plate.width)
        if plate.rib:
            area, first_moment, second_moment = plate_moments(shape, plate, nx, ny)
            As, moment, inertia = As + area, moment + first_moment, inertia + second_moment
            continue
        if As > 0.0:
            element.rib_Is = inertia - moment * moment / As
            Isp = element.rib_Is + As * (moment / As - line) ** 2
            terms = widths.rib_terms(shape.t, element.b, 0.5 * (start + plate.u0), As, Isp)
            gamma_omega, delta_omega = gamma_omega + terms[0], delta_omega + terms[1]
        # The bend that leads into the next rib is part of it.
        level = plate.bend_x * nx + plate.bend_y * ny
        As, moment, inertia = plate.bend_area, plate.bend_area * level, plate.bend_area * level * level
        start = plate.u1

    d1 = math.inf
    if first > shape.first_plate:
        d1 = plates[plates[first - 1].element].b
    if element.end < shape.end_plate:
        d1 = min(d1, plates[element.end].b)
    R = widths.restraint_factor(element.b, max(d1, shape.t))
    if element.kind == EDGE_STIFFENED:
        R = min(R, 1.0)  # 2.7
    kd = widths.distortional_k(gamma_omega, delta_omega)
    element.ribbed_k = min(R * kd, widths.sub_element_k(element.b, widest))
