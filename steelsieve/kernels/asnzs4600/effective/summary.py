"""What the catalogue keeps of each shape: its effective section at yield, limits and shear plates."""

import math

from steelsieve.kernels.asnzs4600.effective import widths
from steelsieve.kernels.asnzs4600.effective.division import span
from steelsieve.kernels.asnzs4600.effective.elements import FIRST_YIELD, plate_loss, uniform
from steelsieve.kernels.asnzs4600.effective.flats import reach
from steelsieve.kernels.asnzs4600.effective.plates import (
    EDGE_STIFFENED,
    LIP,
    NO_CORNER,
    NONE,
    READABLE,
    STIFFENED,
    edge_levels,
)
from steelsieve.kernels.asnzs4600.effective.reserve import reserve_moment
from steelsieve.kernels.asnzs4600.effective.section import effective_area, effective_modulus
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, kernel, routine
from steelsieve.kernels.records import Floats, record
from steelsieve.kernels.thin_walled.outline import DIRECTIONS, toward_compression

KV_SUPPORTED = 5.34  # 3.3.4.1
KV_OUTSTAND = 0.5  # the standard has none; a long plate with one edge hinged and one free has 0.66
_MOST_CURLING = 0.05  # of the depth: 2.1.3.2, note 2
_FLANGE_PSI = 0.25  # a lip on a plate with a steeper gradient is itself the compression flange
_NEAR_AXIS = 0.1  # of the depth: a plate that ends so near the centroid carries nearly the peak shear flow

SHEAR_PLATES = record(*((name, "f8") for name in ("d1", "webs", "web_slope", "kv", "widest")))

SUMMARY = record(
    ("Ae", "f8"),
    ("Ze", "f8", (DIRECTIONS,)),
    ("Ms_reserve", "f8", (DIRECTIONS,)),
    ("stiffened", "u1", (DIRECTIONS,)),
    *((name, "f8") for name in ("fcr", "flange_flat", "lag_width")),
    ("flats", "i8"),
    ("lipped", "?"),
    ("curls", "?"),
    # The greatest of each measure that 2.1.3.1 and Table 7.1 limit. Widths are over t.
    *((name, "f8") for name in ("stiffened_width", "lipped_width", "firm_width", "unstiffened_width")),
    ("lip_ratio", "f8"),
    ("ribs", "i8"),
    ("lipped_ribs", "i8"),
    ("along_y", SHEAR_PLATES),
    ("along_x", SHEAR_PLATES),
)


@kernel
def summarise(shapes: Records, plates: Records, thetas: Floats, summaries: Records) -> None:
    """The summaries start as zeros, and those of empty shapes stay so."""
    for row in range(len(shapes)):
        shape, summary = shapes[row], summaries[row]
        if shape.end_plate == shape.first_plate:
            continue
        summary.Ae = effective_area(shape, plates, shape.fy).Ae
        for direction in range(DIRECTIONS):
            nx, ny = toward_compression(direction, thetas[row])
            summary.Ze[direction] = effective_modulus(shape, plates, nx, ny, shape.fy, FIRST_YIELD).Ze
            summary.Ms_reserve[direction] = reserve_moment(shape, plates, nx, ny)
            summary.stiffened[direction] = _has_stiffened_flange(shape, plates, nx, ny)
        _survey(shape, plates, summary)
        _shear_plates(shape, plates, 0.0, 1.0, summary.along_y)
        _shear_plates(shape, plates, 1.0, 0.0, summary.along_x)
        summary.along_y.webs *= shape.sheets  # along x, the flanges of a pair are in series


@clause
def _has_stiffened_flange(shape: Record, plates: Records, nx: float, ny: float) -> bool:
    """The compression flange is the flat whose middle is most compressed. A tie goes to the unstiffened."""
    supported = free = -math.inf
    nx = abs(nx) if shape.sheets > 1.0 else nx
    for index in range(shape.first_plate, shape.end_plate):
        element = plates[plates[index].element]
        unstiffened = element.kind > EDGE_STIFFENED
        if element.kind == LIP and not plates[element.host].web_like:
            inner, outer = plates[element.host], plates[plates[element.host].end - 1]
            if outer.u0 < inner.u0:
                inner, outer = outer, inner
            near, far = edge_levels(inner, shape.t, nx, ny)[0], edge_levels(outer, shape.t, nx, ny)[1]
            unstiffened = near < _FLANGE_PSI * far
        near, far = edge_levels(plates[index], shape.t, nx, ny)
        if unstiffened:
            free = max(free, 0.5 * (near + far))
        else:
            supported = max(supported, 0.5 * (near + far))
    return bool(supported > free + 1e-6 and shape.unreadable == READABLE)


@clause
def _is_stiffener(plates: Records, element: Record) -> bool:
    host = element.carrier if element.carrier != NONE else element.host
    return bool(host != NONE and not plates[host].web_like)


@routine
def _survey(shape: Record, plates: Records, summary: Record) -> None:
    keep_apart()
    t, fibres, lipped, slenderest = shape.t, reach(shape, plates, 0.0, 1.0), 0, 0.0
    for index in range(shape.first_plate, shape.end_plate):
        working = plate_loss(shape, plates, index, uniform(shape.fy, 0.0)).working
        slenderest = max(slenderest, working.width.slenderness)
        element = plates[index]
        if element.element != index:
            continue
        b, stiffener = element.b, _is_stiffener(plates, element)
        if element.kind > EDGE_STIFFENED:
            summary.unstiffened_width = max(summary.unstiffened_width, b / t)
        elif element.kind == STIFFENED or (element.web_like and element.firm):
            summary.stiffened_width = max(summary.stiffened_width, b / t)
            summary.ribs = max(summary.ribs, element.ribs)
        else:
            if element.firm and element.dl == 0.0:
                summary.firm_width = max(summary.firm_width, b / t)
            else:
                summary.lipped_width = max(summary.lipped_width, b / t)
            summary.lipped_ribs = max(summary.lipped_ribs, element.ribs)
        if element.kind == LIP and not (plates[element.host].web_like and plates[element.host].firm):
            corner = shape.ri + t
            summary.lip_ratio = max(summary.lip_ratio, (b + corner) / (plates[element.host].b + 2.0 * corner))
        if stiffener:
            continue
        summary.flats += 1
        lipped += element.kind == EDGE_STIFFENED and not element.web_like and element.carrier == NONE
        dx, dy = span(plates, index)
        if abs(dx) >= abs(dy):
            b1 = math.sqrt(dx * dx + dy * dy)
            b1 = (
                0.5 * b1
                if element.kind == STIFFENED
                else b1 - (0.5 * t if element.kind > EDGE_STIFFENED else 0.0)
            )
            depth = fibres.top - fibres.bottom
            curling = widths.curling(widths.Sheet(t, shape.E), b1, depth, shape.fy)
            summary.curls = summary.curls or curling > _MOST_CURLING * depth
            summary.flange_flat = max(summary.flange_flat, b)
            summary.lag_width = max(summary.lag_width, b1 + _stiffener_depth(shape, plates, index))
    summary.lipped = lipped == 2
    summary.fcr = shape.fy / (slenderest * slenderest)


@clause
def _stiffener_depth(shape: Record, plates: Records, flange: int) -> float:
    depth = plates[flange].dl
    for index in range(shape.first_plate, shape.end_plate):
        if plates[plates[index].element].carrier == flange:
            depth += plates[index].length
    return float(depth)


@routine
def _shear_plates(shape: Record, plates: Records, nx: float, ny: float, found: Record) -> None:
    """The plates that carry shear along (nx, ny): those that cross the centroid act in parallel.

    d1 is the narrowest, which yields first, and kv is lowered until d1 buckles no later than any of them.
    """
    keep_apart()
    fibres = reach(shape, plates, nx, ny)
    axis = 0.5 * fibres.top * nx if shape.sheets > 1.0 else 0.0
    margin, steepest = _NEAR_AXIS * (fibres.top - fibres.bottom), 0.0
    found.d1 = found.web_slope = kv_over_d1 = math.inf
    for counting in range(2):
        for index in range(shape.first_plate, shape.end_plate):
            element = plates[index]
            if element.element != index or _is_stiffener(plates, element) or element.b <= 0.0:
                continue
            dx, dy = span(plates, index)
            start, rise = element.from_x * nx + element.from_y * ny, dx * nx + dy * ny
            low, high = min(start, start + rise) - axis, max(start, start + rise) - axis
            slope = abs(rise) / max(math.sqrt(dx * dx + dy * dy), element.b)
            if low > margin or high < -margin:
                continue
            steepest = max(steepest, slope)
            if counting and slope > 0.5 * steepest:
                found.webs += low <= 1e-6 < high
                found.d1, found.widest = min(found.d1, element.b), max(found.widest, element.b)
                found.web_slope = min(found.web_slope, slope)
                kv = KV_OUTSTAND if element.kind > EDGE_STIFFENED else KV_SUPPORTED
                kv_over_d1 = min(kv_over_d1, kv / element.b)
    found.webs, found.kv = max(found.webs, 1.0), kv_over_d1 * found.d1
    if found.widest == 0.0 or shape.unreadable == NO_CORNER:
        found.d1 = found.webs = found.web_slope = found.kv = math.nan
