"""Inelastic reserve, 3.3.2.3. Its conditions (a), (b) and (d) belong to the member, and are the caller's."""

import math

from steelsieve.kernels.asnzs4600.effective.elements import (
    FIRST_YIELD,
    OUTSTAND,
    Stresses,
    acts_as_web,
    mirrored,
    plate_loss,
    variable,
)
from steelsieve.kernels.asnzs4600.effective.flats import reach
from steelsieve.kernels.asnzs4600.effective.plates import EDGE_STIFFENED, STIFFENED, edge_levels, is_one_flat
from steelsieve.kernels.asnzs4600.effective.section import effective_modulus
from steelsieve.kernels.asnzs4600.effective.widths import STOCKY
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine

MOST_RESERVE = 1.25
_STEEPEST_WEB = math.cos(math.radians(30.0)) - 1e-9  # (e)
_HALVINGS = 30
_BEND_PIECES = 8


@clause
def compact_limit(fy: float, E: float) -> float:
    """λ1: Equation 3.3.2.3(5)."""
    return 1.11 * math.sqrt(E / fy)


@clause
def _strain_factor(slenderness: float, compact: float, slender: float) -> float:
    return min(max(3.0 - 2.0 * (slenderness - compact) / (slender - compact), 1.0), 3.0)


@clause
def stiffened_strain_factor(b_over_t: float, fy: float, E: float) -> float:
    """Cy: Equations 3.3.2.3(2) to (6)."""
    return _strain_factor(b_over_t, compact_limit(fy, E), 1.28 * math.sqrt(E / fy))


@clause
def unstiffened_strain_factor(slenderness: float, psi: float) -> float:
    """Cy: Equations 3.3.2.3(7) and (8), and 1 if both edges are compressed."""
    return _strain_factor(slenderness, 0.43, STOCKY * (1.0 - psi)) if psi < 0.0 else 1.0


@clause
def _yielding(
    plate: Record, at: Stresses, strain: tuple[float, float], start: float, end: float
) -> tuple[float, float]:
    """Force and moment, per unit of t fy, in part of a flat. Strain over yield strain is linear in level."""
    along, origin = plate.ux * at.nx + plate.uy * at.ny, plate.x * at.nx + plate.y * at.ny
    low, high = origin + start * along, origin + end * along
    if high < low:
        low, high = high, low
    if high - low < 1e-6:
        force = (end - start) * min(max(strain[0] + strain[1] * low, -1.0), 1.0)
        return force, force * low
    # Yielded in tension up to a, elastic up to b, and yielded in compression beyond.
    a = min(max((-1.0 - strain[0]) / strain[1], low), high)
    b = min(max((1.0 - strain[0]) / strain[1], low), high)
    force = (high - b) - (a - low) + (b - a) * (strain[0] + 0.5 * strain[1] * (a + b))
    moment = 0.5 * ((high - b) * (high + b) - (a - low) * (a + low))
    moment += (b - a) * (0.5 * strain[0] * (a + b) + strain[1] * (a * a + a * b + b * b) / 3.0)
    return force / abs(along), moment / abs(along)


@clause
def _bend_yielding(
    shape: Record, plate: Record, at: Stresses, strain: tuple[float, float]
) -> tuple[float, float]:
    radius, force, moment = shape.ri + 0.5 * shape.t, 0.0, 0.0
    facing = plate.outward_x * at.nx + plate.outward_y * at.ny
    sideways = plate.outward_x * at.ny - plate.outward_y * at.nx
    for piece in range(_BEND_PIECES):
        angle = plate.turn * ((piece + 0.5) / _BEND_PIECES - 0.5)
        level = plate.centre_x * at.nx + plate.centre_y * at.ny
        level += radius * (facing * math.cos(angle) + sideways * math.sin(angle))
        share = (
            min(max(strain[0] + strain[1] * level, -1.0), 1.0) * plate.bend_area / (shape.t * _BEND_PIECES)
        )
        force, moment = force + share, moment + share * level
    return force, moment


@routine
def _resultants(shape: Record, plates: Records, at: Stresses, Cy: float) -> tuple[float, float, float]:
    """Force and moment of one sheet per unit of t fy, and the Cy that it allows: 0 if (c) or (e) fails."""
    keep_apart()
    strain = (Cy * at.f0 / shape.fy, Cy * at.slope / shape.fy)
    force, moment, allowed = 0.0, 0.0, 3.0
    for index in range(shape.first_plate, shape.end_plate):
        plate, loss = plates[index], plate_loss(shape, plates, index, at)
        element, compressed = plates[plate.element], loss.compressed_end - loss.compressed_start
        parts = (
            (1.0, 0.0, float(plate.width)),
            (-loss.keep, loss.start, loss.end),
            (loss.keep - 1.0, loss.compressed_start, loss.compressed_end),
        )
        for share, start, end in parts:
            part = _yielding(plate, at, strain, start, end)
            force, moment = force + share * part[0], moment + share * part[1]
        part = _bend_yielding(shape, plate, at, strain)
        force, moment = force + loss.bend_keep * part[0], moment + loss.bend_keep * part[1]

        near, far = edge_levels(plate, shape.t, at.nx, at.ny)
        is_web = 0.0 < compressed < plate.width or (near * far < 0.0 and abs(far - near) > shape.t)
        if is_web and abs(far - near) < _STEEPEST_WEB * plate.width:
            allowed = 0.0
        if compressed <= 0.0:
            continue
        if not is_one_flat(element):
            allowed = min(allowed, 0.0 if abs(far - near) > shape.t else 1.0)
        elif element.kind > EDGE_STIFFENED:
            if loss.working.case == OUTSTAND:
                allowed = min(
                    allowed, unstiffened_strain_factor(loss.working.width.slenderness, loss.working.psi)
                )
        elif is_web and compressed > compact_limit(shape.fy, shape.E) * shape.t:
            allowed = 0.0
        elif element.kind == EDGE_STIFFENED and not acts_as_web(element, shape.t, at.nx, at.ny):
            allowed = min(allowed, 1.0)
        elif element.kind == STIFFENED and not is_web:
            allowed = min(allowed, stiffened_strain_factor(plate.width / shape.t, shape.fy, shape.E))
    return force, moment, allowed


@routine
def reserve_moment(shape: Record, plates: Records, nx: float, ny: float) -> float:
    """Ms, which is Ze fy where the clause does not apply or the web has holes."""
    keep_apart()
    first_yield = effective_modulus(shape, plates, nx, ny, shape.fy, FIRST_YIELD).Ze * shape.fy
    if shape.hole_depth > 0.0 or not first_yield > 0.0:
        return float(first_yield)
    fibres = reach(shape, plates, nx, ny)
    Cy, moment = 3.0, 0.0
    # What is compressed, and so Cy, depends on the neutral axis. Cy only ever falls.
    for _ in range(_HALVINGS):
        low, high, allowed = fibres.bottom, fibres.top, 3.0
        for _ in range(_HALVINGS):
            axis = 0.5 * (low + high)
            slope = shape.fy / (fibres.top - axis)
            at = Stresses(
                nx, ny, -slope * axis, slope, 0.0, shape.fy / fibres.top, variable(FIRST_YIELD), 0.0
            )
            force, moment, allowed = 0.0, 0.0, 3.0
            for _ in range(int(shape.sheets)):
                sheet = _resultants(shape, plates, at, Cy)
                force, moment = force + sheet[0], moment + sheet[1] - axis * sheet[0]
                allowed = min(allowed, sheet[2])
                at = mirrored(at)
            low, high = (axis, high) if force > 0.0 else (low, axis)
        if allowed >= Cy:
            return float(min(max(moment * shape.t * shape.fy, first_yield), MOST_RESERVE * first_yield))
        if Cy == 1.0:
            break
        Cy = max(allowed, 1.0)
    return float(first_yield)
