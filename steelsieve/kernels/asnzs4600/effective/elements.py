"""Applies the right clause of section 2 to one plate, and says which part of it is lost.

An element that no clause covers under a stress gradient is taken as uniformly compressed at its greatest
stress, and loses only what lies in compression.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.effective import widths
from steelsieve.kernels.asnzs4600.effective.plates import (
    EDGE_STIFFENED,
    NONE,
    STIFFENED,
    edge_levels,
    is_one_flat,
)
from steelsieve.kernels.asnzs4600.effective.widths import K_STIFFENED, K_UNSTIFFENED, Sheet, Width
from steelsieve.kernels.jit import Record, Records, clause

# What a calculation is for: 3.3.2.2, 3.3.3.2.1, 3.3.3.3(a) and deflection.
FIRST_YIELD, AT_COMPRESSION_FIBRE, FULL_FLANGE_K, SERVICE = range(4)

IN_TENSION, UNIFORM, CIRCULAR_HOLE, STRIPS, GRADIENT, WEB_HOLE, OUTSTAND, EDGE, ONE_RIB, RIBS = range(10)


class Stresses(NamedTuple):
    """At a level s along (nx, ny), the stress is f0 + slope s. Uniform compression has no direction."""

    nx: float
    ny: float
    f0: float
    slope: float
    gross_f0: float  # 2.3.2.2 takes the stresses of the gross section
    gross_slope: float
    rule: int
    hole_depth: float


class Working(NamedTuple):
    case: int
    b: float
    f1: float
    psi: float
    width: Width
    ratio: float  # Is/Ia
    start: float  # of the lost strip; NaN for a hole outside the limits of its clause
    end: float
    keep: float  # the share of the rest that counts, where it is compressed


class Loss(NamedTuple):
    """What one plate loses, measured along its flat."""

    working: Working
    start: float
    end: float
    keep: float
    compressed_start: float
    compressed_end: float
    bend_keep: float


@clause
def variable(rule: int) -> int:
    """Numba would compile another copy of each routine that is handed a constant."""
    return rule + 0


@clause
def uniform(f: float, hole_depth: float) -> Stresses:
    return Stresses(0.0, 0.0, f, 0.0, f, 0.0, variable(FIRST_YIELD), hole_depth)


@clause
def mirrored(at: Stresses) -> Stresses:
    """The stresses on the second sheet of a pair."""
    return Stresses(-at.nx, at.ny, at.f0, at.slope, at.gross_f0, at.gross_slope, at.rule, at.hole_depth)


@clause
def _whole(b: float, f1: float) -> Working:
    return Working(IN_TENSION, b, f1, math.nan, Width(math.nan, math.nan, 1.0, b), math.nan, b, b, 1.0)


@clause
def _peak(shape: Record, plates: Records, element: Record, at: Stresses) -> float:
    top = -math.inf
    for index in range(element.element, element.end):
        near, far = edge_levels(plates[index], shape.t, at.nx, at.ny)
        top = max(top, max(near, far))
    return at.f0 + at.slope * top


@clause
def acts_as_web(element: Record, t: float, nx: float, ny: float) -> bool:
    """A lipped plate across the neutral axis is a web if its lip is in tension or adequate at yield."""
    near, far = edge_levels(element, t, nx, ny)
    return bool(near * far < 0.0 and (far < 0.0 or element.firm) and is_one_flat(element))


@clause
def _edge_adequacy(shape: Record, plates: Records, element: Record, at: Stresses) -> float:
    if at.rule == FULL_FLANGE_K or acts_as_web(element, shape.t, at.nx, at.ny):
        return 1.0
    f = max(_peak(shape, plates, element, at), 0.0)
    relative = widths.relative_width(Sheet(shape.t, shape.E), element.b, f)
    return widths.adequacy(element.Is, widths.adequate_edge_inertia(shape.t, relative))


@clause
def _stiffened(sheet: Sheet, b: float, f1: float, f2: float) -> Working:
    """2.2.1 and 2.2.3, measured from the more compressed edge."""
    psi = f2 / f1
    width = widths.uniform_width(sheet, b, f1, widths.gradient_k(psi))
    be1, be2 = widths.gradient_parts(width.be, psi)
    compressed = b / (1.0 - psi) if psi < 0.0 else b
    case = UNIFORM if psi == 1.0 else GRADIENT
    return Working(case, b, f1, psi, width, math.nan, be1, max(compressed - be2, be1), 1.0)


@clause
def _with_hole(shape: Record, solid: Working, across_axis: bool, rule: int) -> Working:
    """2.2.2, or 2.2.4 for a web across the neutral axis. The strip that the solid web loses stays lost."""
    sheet, b, f1, dh, length = Sheet(shape.t, shape.E), solid.b, solid.f1, shape.hole_depth, shape.hole_length
    c, circular, small = 0.5 * (b - dh), length == 0.0, dh <= 65.0 and length <= 115.0
    if across_axis:
        covered = dh < 0.7 * b and b <= 200.0 * shape.t and (dh <= 150.0 if circular else small)
        if rule == SERVICE or dh <= 15.0 or (covered and dh < 0.38 * b):
            return solid
    else:
        covered = small and dh <= 0.5 * (b + 2.0 * (shape.ri + shape.t)) and c > 0.0
    if f1 <= 0.0:
        return Working(IN_TENSION, b, f1, math.nan, solid.width, math.nan, c, b - c, 1.0)

    if not across_axis and circular and dh <= 0.5 * b and b <= 70.0 * shape.t:
        case, width = CIRCULAR_HOLE, widths.circular_hole_width(sheet, b, f1, dh)
        start = 0.5 * width.be
    elif covered:
        case, width = WEB_HOLE if across_axis else STRIPS, widths.uniform_width(sheet, c, f1, K_UNSTIFFENED)
        start = width.be
    else:
        return Working(STRIPS, b, f1, solid.psi, solid.width, math.nan, math.nan, math.nan, 1.0)
    end = b - c if across_axis else b - start
    if solid.end > solid.start:
        start, end = min(start, solid.start), max(end, solid.end)
    return Working(case, b if case == CIRCULAR_HOLE else c, f1, solid.psi, width, math.nan, start, end, 1.0)


@clause
def _unstiffened(shape: Record, plates: Records, element: Record, at: Stresses) -> Working:
    """2.3, and for a lip Equation 2.4.2(7)."""
    near, far = edge_levels(element, shape.t, at.nx, at.ny)
    root, tip = at.gross_f0 + at.gross_slope * near, at.gross_f0 + at.gross_slope * far
    if not is_one_flat(element):
        root = tip = _peak(shape, plates, element, at)
    f1 = max(root, tip)
    if f1 <= 0.0:
        return _whole(element.b, f1)
    psi = min(root, tip) / f1
    width = widths.unstiffened_width(Sheet(shape.t, shape.E), element.b, f1, psi, tip >= root)
    ratio, ds = math.nan, width.be
    if element.host != NONE:
        ratio = _edge_adequacy(shape, plates, plates[element.host], at)
        ds *= ratio
    return Working(OUTSTAND, element.b, f1, psi, width, ratio, ds, element.b, 1.0)


@clause
def _at_peak(shape: Record, plates: Records, plate: Record, at: Stresses) -> Working:
    """2.4 to 2.7, and 2.2.1 for a kinked element."""
    element, sheet = plates[plate.element], Sheet(shape.t, shape.E)
    b, f = element.b, _peak(shape, plates, element, at)
    if f <= 0.0:
        return _whole(b, f)
    relative = widths.relative_width(sheet, b, f)
    case, k, ratio, toward_lip, offset, keep = UNIFORM, K_STIFFENED, math.nan, 0.5, 0.0, 1.0
    if element.kind == EDGE_STIFFENED:
        case, ratio = EDGE, _edge_adequacy(shape, plates, element, at)
        toward_lip = 0.5 * ratio  # Equation 2.4.2(5)
        if at.rule != FULL_FLANGE_K:
            k = widths.edge_stiffened_k(relative, ratio, element.dl / max(b, shape.t))
    if element.ribs == 1 and element.kind == STIFFENED:
        ratio = widths.adequacy(element.rib_Is, widths.adequate_rib_inertia(shape.t, relative))
        case, b, offset = ONE_RIB, plate.width, plate.u0
        if plate.rib:
            keep = ratio
        else:
            k = widths.one_rib_k(relative, ratio)
    elif element.ribs and k >= K_STIFFENED and (element.kind == STIFFENED or relative > 1.0 / 3.0):
        case, k = RIBS, element.ribbed_k
    width = widths.uniform_width(sheet, b, f, k)
    if case == RIBS:
        return Working(case, b, f, 1.0, width, ratio, b, b, width.rho)
    start = offset + (1.0 - toward_lip) * width.be
    return Working(case, b, f, 1.0, width, ratio, start, start + (b - width.be), keep)


@clause
def plate_loss(shape: Record, plates: Records, index: int, at: Stresses) -> Loss:
    plate = plates[index]
    element, flat = plates[plate.element], plate.width
    near, far = edge_levels(plate, shape.t, at.nx, at.ny)
    f_near, f_far = at.f0 + at.slope * near, at.f0 + at.slope * far
    low, high = 0.0, flat if max(f_near, f_far) > 0.0 else 0.0
    if f_near * f_far < 0.0:
        neutral = flat * f_near / (f_near - f_far)
        low, high = (0.0, neutral) if f_near > 0.0 else (neutral, flat)

    holed = index == shape.web and at.hole_depth > 0.0
    one_flat = is_one_flat(element)
    if one_flat and high == 0.0 and not holed:
        working = _whole(flat, max(f_near, f_far))
        start = end = flat
    elif element.kind > EDGE_STIFFENED:
        working = _unstiffened(shape, plates, element, at)
        start, end = working.start, working.end
    elif one_flat and (element.kind == STIFFENED or acts_as_web(element, shape.t, at.nx, at.ny)):
        f1, f2 = max(f_near, f_far), min(f_near, f_far)
        working = _stiffened(Sheet(shape.t, shape.E), flat, f1, f2) if f1 > 0.0 else _whole(flat, f1)
        if holed:
            working = _with_hole(shape, working, near * far < 0.0 and abs(far - near) > shape.t, at.rule)
        start, end = working.start, working.end
        if f_far > f_near:
            start, end = flat - end, flat - start
    else:
        working = _at_peak(shape, plates, plate, at)
        start, end = working.start, working.end

    bend_keep = 1.0
    if not one_flat or working.case == EDGE:
        lost = end > start
        if working.case == ONE_RIB or working.case == RIBS:
            bend_keep = (
                (working.ratio if working.case == ONE_RIB else working.keep) if plate.bend_inside else 1.0
            )
        elif lost and plate.bend_inside and start <= plate.bend_u <= end:
            bend_keep = 0.0
        if plate.rib and working.case != ONE_RIB:  # an ignored rib is lost with the strip that it lies in
            lost = lost and start <= max(plate.u0, plate.u1) and min(plate.u0, plate.u1) <= end
            start, end = plate.u0, plate.u0 + (flat if lost else 0.0)
        start = min(max(start - plate.u0, low), high)
        end = min(max(end - plate.u0, start), high)

    keep = working.keep
    if element.carrier != NONE:  # Equation 2.4.2(8)
        carried = _edge_adequacy(shape, plates, plates[element.carrier], at)
        keep *= carried
        bend_keep *= carried if plate.bend_carried else 1.0
    if bend_keep < 1.0 and at.f0 + at.slope * (plate.bend_x * at.nx + plate.bend_y * at.ny) <= 0.0:
        bend_keep = 1.0
    return Loss(working, start, end, keep, low, high, bend_keep)
