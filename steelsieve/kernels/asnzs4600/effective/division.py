"""Divides any open outline into the elements of section 2, taking the safer of two readings."""

import math

from steelsieve.kernels.asnzs4600.effective import widths
from steelsieve.kernels.asnzs4600.effective.flats import lay_flats, plate_moments, strip_moments
from steelsieve.kernels.asnzs4600.effective.plates import (
    EDGE_STIFFENED,
    FOLD_ANGLE,
    LIP,
    LONG_LIP,
    NO_CORNER,
    NONE,
    SHALLOW_STEP,
    STIFFENED,
    UNSTIFFENED,
)
from steelsieve.kernels.asnzs4600.effective.ribs import mark_ribs, rate_ribs
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, kernel, routine
from steelsieve.kernels.records import Floats

# A bend is a corner, and supports the plates that meet at it, within the angles that Table 2.4.2 gives a lip.
_LEAST_CORNER, _MOST_CORNER = math.radians(40.0) - 1e-6, math.radians(140.0) + 1e-6
_MOST_STIFFENER_ELEMENTS = 3
LIPPED_LIMIT = 60.0  # b/t, 2.1.3.1(a)


@kernel
def divide_outlines(outlines: Records, vertices: Floats, shapes: Records, plates: Records) -> None:
    """Complete shapes that have their material, sheets and first plate. The plates start as zeros."""
    for row in range(len(shapes)):
        shape, outline = shapes[row], outlines[row]
        shape.end_plate = shape.first_plate
        if outline.end_vertex - outline.first_vertex < 2:
            shape.unreadable = NO_CORNER
            continue
        lay_flats(shape, plates, vertices[outline.first_vertex : outline.end_vertex])
        mark_ribs(shape, plates)
        count = _group(shape, plates)
        for sense in range(1, -2, -2):
            _read_end(shape, plates, count, sense)
        first = shape.first_plate
        while first < shape.end_plate:
            if plates[first].ribs:
                rate_ribs(shape, plates, first)
            if _is_shallow_step(shape, plates, first):
                shape.unreadable = SHALLOW_STEP
            first = plates[first].end
        _face_outward(shape, plates)


@routine
def _group(shape: Record, plates: Records) -> int:
    """Gather the plates between corners into stiffened elements, and count those."""
    keep_apart()
    count, first, kinked, after_kink = 0, shape.first_plate, False, False
    for index in range(shape.first_plate, shape.end_plate):
        plate, last = plates[index], index + 1 == shape.end_plate
        plate.element = first
        if not last and (plate.rib or plates[index + 1].rib):
            plate.bend_inside = True
        elif not last and abs(plate.turn) < _LEAST_CORNER:
            plate.bend_inside = kinked = True
        else:
            if abs(plate.turn) > _MOST_CORNER or (kinked and (last or count == 0)):
                shape.unreadable = FOLD_ANGLE
            _measure(shape, plates, first, index + 1, kinked)
            if count and (kinked or after_kink) and _nearly_in_line(plates, plates[first - 1].element, first):
                shape.unreadable = FOLD_ANGLE
            count, first, kinked, after_kink = count + 1, index + 1, False, kinked
    if count == 1:
        shape.unreadable = NO_CORNER
    return count


@clause
def _nearly_in_line(plates: Records, one: int, other: int) -> bool:
    """Kinks can undo a corner, as either side of a shallow groove. It then supports nothing."""
    (ax, ay), (bx, by) = span(plates, one), span(plates, other)
    return abs(math.atan2(ax * by - ay * bx, ax * bx + ay * by)) < _LEAST_CORNER


@clause
def _measure(shape: Record, plates: Records, first: int, end: int, kinked: bool) -> None:
    """A ribbed element is as wide as its chord. A kinked one is taken as flattened out, ribs and all."""
    element, developed = plates[first], 0.0
    element.kind, element.end, element.host, element.carrier = STIFFENED, end, NONE, NONE
    for index in range(first, end):
        plate = plates[index]
        if kinked:
            plate.rib = False
            plate.u0, plate.u1 = developed, developed + plate.width
            developed = plate.u1 + plate.bend_area / shape.t
            plate.bend_u = 0.5 * (plate.u1 + developed)
        else:
            plate.u0 = (plate.x - element.x) * element.ux + (plate.y - element.y) * element.uy
            plate.u1 = plate.bend_u = plate.u0 + plate.width * (plate.ux * element.ux + plate.uy * element.uy)
            if plate.rib and not plates[index - 1].rib:
                element.ribs += 1
    element.b = plates[end - 1].u1 if end > first + 1 else element.width


@clause
def _inward(plates: Records, element: int, sense: int) -> int:
    return int(plates[element].end if sense > 0 else plates[element - 1].element)


@clause
def _inward_turn(plates: Records, element: int, sense: int) -> float:
    return float(plates[plates[element].end - 1 if sense > 0 else element - 1].turn)


@clause
def span(plates: Records, element: int) -> tuple[float, float]:
    """From an element's first vertex to its last."""
    first, last = plates[element], plates[plates[element].end - 1]
    return last.to_x - first.from_x, last.to_y - first.from_y


@routine
def _read_end(shape: Record, plates: Records, count: int, sense: int) -> None:
    """Decide whether the element at a free edge is a flange, a lip or part of a larger stiffener."""
    keep_apart()
    tip = shape.first_plate if sense > 0 else plates[shape.end_plate - 1].element
    plates[tip].kind = UNSTIFFENED
    if count < 3:
        return
    host = _inward(plates, tip, sense)
    beyond = _inward(plates, host, sense)
    lip, flange, turn = plates[tip], plates[host], _inward_turn(plates, tip, sense)
    dx, dy = span(plates, tip)
    dl = math.sqrt(dx * dx + dy * dy) + 0.5 * shape.t * math.tan(0.5 * abs(turn))
    Is = widths.lip_inertia(lip.b, shape.t, turn)
    firm, long = _is_firm(shape, flange.b, Is), dl > widths.LONGEST_LIP * flange.b
    matched = lip.b >= 0.5 * plates[beyond].b  # like the two flanges of a channel
    if count == 3:
        is_lip = not (matched or long) and (not firm or flange.b <= LIPPED_LIMIT * shape.t)
        web_like = False
    elif count == 4:
        web_like = matched and flange.b > 1.25 * plates[beyond].b
        is_lip = not (long and web_like)
    else:
        web_like = turn * _inward_turn(plates, host, sense) < 0.0
        is_lip = not (long and web_like)
    carrier = _carrier(shape, plates, tip, sense)
    if is_lip and not (long and carrier != NONE and count > 5):  # with fewer, a long lip has no rule
        lip.kind, lip.host = LIP, host
        flange.kind, flange.Is, flange.dl, flange.firm, flange.web_like = (
            EDGE_STIFFENED,
            Is,
            dl,
            firm,
            web_like,
        )
        if long:
            shape.unreadable = LONG_LIP
    if carrier != NONE:
        _join_stiffener(shape, plates, carrier, sense)


@clause
def _is_firm(shape: Record, b: float, Is: float) -> bool:
    relative = widths.relative_width(widths.Sheet(shape.t, shape.E), b, shape.fy)
    return Is >= widths.adequate_edge_inertia(shape.t, relative)


@clause
def _carrier(shape: Record, plates: Records, tip: int, sense: int) -> int:
    """The flange of a compound stiffener: wider than all beyond it, and short of the middle of the sheet."""
    middle, remaining = shape.first_plate - 1, 0.5 * shape.Ag / shape.sheets
    half_bend = 0.0
    while remaining > -half_bend:
        middle += 1
        half_bend = 0.5 * plates[middle].bend_area
        remaining -= plates[middle].width * shape.t + 2.0 * half_bend
    carrier, element, widest = NONE, tip, 0.0
    for beyond in range(_MOST_STIFFENER_ELEMENTS + 1):
        if element == plates[middle].element:
            break
        if beyond > 1 and plates[element].b > widest:
            carrier = element
        widest = max(widest, plates[element].b)
        element = _inward(plates, element, sense)
    return carrier


@clause
def _join_stiffener(shape: Record, plates: Records, carrier: int, sense: int) -> None:
    flange = plates[carrier]
    first, end = (shape.first_plate, carrier) if sense > 0 else (flange.end, shape.end_plate)
    dx, dy = span(plates, carrier)
    chord = math.sqrt(dx * dx + dy * dy)
    nx, ny = -dy / chord, dx / chord
    area = moment = inertia = 0.0
    for index in range(first, end):
        plate = plates[index]
        plate.carrier, plate.bend_carried = carrier, index + 1 < end
        if plate.bend_carried:
            moments = plate_moments(shape, plate, nx, ny)
        else:  # as for a simple lip, the bend that joins it to the flange is not counted
            moments = strip_moments(plate, shape.t, (nx, ny), 0.0, plate.width)
        area, moment, inertia = area + moments[0], moment + moments[1], inertia + moments[2]
    flange.kind, flange.Is, flange.dl = EDGE_STIFFENED, inertia - moment * moment / area, 0.0
    flange.firm = _is_firm(shape, flange.b, flange.Is)
    flange.web_like = plates[carrier - 1].turn * plates[flange.end - 1].turn < 0.0


@clause
def _is_shallow_step(shape: Record, plates: Records, first: int) -> bool:
    """An offset between two inner elements that would be too weak as their intermediate stiffener."""
    step = plates[first]
    if step.kind != STIFFENED or step.carrier != NONE:
        return False
    before, after = plates[plates[first - 1].element], plates[step.end]
    turn, next_turn = plates[first - 1].turn, plates[step.end - 1].turn
    if turn * next_turn > 0.0:
        return False
    dx, dy = span(plates, first)
    relative = widths.relative_width(widths.Sheet(shape.t, shape.E), before.b + after.b, shape.fy)
    d = math.sqrt(dx * dx + dy * dy)
    Is = min(widths.lip_inertia(d, shape.t, turn), widths.lip_inertia(d, shape.t, next_turn))
    return Is < widths.adequate_rib_inertia(shape.t, relative)


@routine
def _face_outward(shape: Record, plates: Records) -> None:
    """Reverse the elements whose free or lipped edge comes first in the outline."""
    keep_apart()
    tip = plates[shape.first_plate]
    for index in range(shape.first_plate, shape.end_plate):
        plate = plates[index]
        if plate.element == shape.first_plate or plate.element == tip.host or plate.element == tip.carrier:
            b = plates[plate.element].b
            plate.x, plate.y = plate.x + plate.width * plate.ux, plate.y + plate.width * plate.uy
            plate.ux, plate.uy = -plate.ux, -plate.uy
            plate.u0, plate.u1, plate.bend_u = b - plate.u1, b - plate.u0, b - plate.bend_u
