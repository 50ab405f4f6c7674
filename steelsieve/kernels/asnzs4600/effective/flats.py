"""Lays out the flats and bends of an outline, on its mid-line (2.1.2.1), and finds how far they reach."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.effective.plates import UNSTIFFENED, edge_levels, is_one_flat
from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.records import Floats
from steelsieve.kernels.thin_walled.strips import set_back

_STRAIGHT = 1e-6  # radians: a vertex that turns less is dropped


class Reach(NamedTuple):
    """The extreme fibres along a direction, at the outer faces."""

    top: float
    bottom: float
    fixed_top: float  # leaving out the tips that 2.3.2.2 moves to the edge of the effective section
    fixed_bottom: float


@routine
def lay_flats(shape: Record, plates: Records, vertices: Floats) -> None:
    """Fill the geometry of the plates from `shape.first_plate` on, and the shape's gross properties."""
    keep_apart()
    first = end = shape.first_plate
    for vertex in range(1, len(vertices)):
        x, y = vertices[vertex - 1, 0], vertices[vertex - 1, 1]
        dx, dy = vertices[vertex, 0] - x, vertices[vertex, 1] - y
        turn = math.pi
        if end > first:
            last = plates[end - 1]
            turn = math.atan2(last.ux * dy - last.uy * dx, last.ux * dx + last.uy * dy)
            last.turn = turn if abs(turn) > _STRAIGHT else 0.0
        if abs(turn) > _STRAIGHT:
            plates[end].from_x, plates[end].from_y = x, y
            end += 1
        plate = plates[end - 1]
        plate.to_x, plate.to_y = vertices[vertex, 0], vertices[vertex, 1]
        dx, dy = plate.to_x - plate.from_x, plate.to_y - plate.from_y
        plate.length = math.sqrt(dx * dx + dy * dy)
        plate.ux, plate.uy = dx / plate.length, dy / plate.length
    shape.end_plate = end

    behind = 0.0
    for index in range(first, end):
        behind = _round_off(shape, plates[index], behind)
    _move_to_centroid(shape, plates)
    _sum_inertias(shape, plates)


@clause
def _round_off(shape: Record, plate: Record, behind: float) -> float:
    """Fit the flat after one bend and before the next. Returns what the next takes from each leg."""
    t, radius, half = shape.t, shape.ri + 0.5 * shape.t, 0.5 * abs(plate.turn)
    cos, sin = math.cos(half), math.sin(half)
    ahead = set_back(radius, plate.turn)
    plate.x, plate.y = plate.from_x + behind * plate.ux, plate.from_y + behind * plate.uy
    plate.width = max(plate.length - behind - ahead, 0.0)

    side = 1.0 if plate.turn > 0.0 else -1.0
    inward_x, inward_y = -side * plate.uy, side * plate.ux
    plate.centre_x = plate.to_x - ahead * plate.ux + radius * inward_x
    plate.centre_y = plate.to_y - ahead * plate.uy + radius * inward_y
    plate.outward_x, plate.outward_y = sin * plate.ux - cos * inward_x, sin * plate.uy - cos * inward_y
    plate.cos_half_turn = cos
    arm = radius * (sin / half if half > 0.0 else 1.0)
    plate.bend_area = 2.0 * half * radius * t
    plate.bend_x = plate.centre_x + arm * plate.outward_x
    plate.bend_y = plate.centre_y + arm * plate.outward_y
    return float(ahead)


@clause
def _move_to_centroid(shape: Record, plates: Records) -> None:
    area = x = y = 0.0
    back = math.inf
    for index in range(shape.first_plate, shape.end_plate):
        plate = plates[index]
        flat_area, half = plate.width * shape.t, 0.5 * plate.width
        area += flat_area + plate.bend_area
        x += flat_area * (plate.x + half * plate.ux) + plate.bend_area * plate.bend_x
        y += flat_area * (plate.y + half * plate.uy) + plate.bend_area * plate.bend_y
        back = min(back, plate.from_x - 0.5 * shape.t)
    shape.Ag = area * shape.sheets
    x, y = back if shape.sheets > 1.0 else x / area, y / area
    for index in range(shape.first_plate, shape.end_plate):
        plate = plates[index]
        plate.x, plate.y = plate.x - x, plate.y - y
        plate.from_x, plate.from_y = plate.from_x - x, plate.from_y - y
        plate.to_x, plate.to_y = plate.to_x - x, plate.to_y - y
        plate.bend_x, plate.bend_y = plate.bend_x - x, plate.bend_y - y
        plate.centre_x, plate.centre_y = plate.centre_x - x, plate.centre_y - y


@clause
def _sum_inertias(shape: Record, plates: Records) -> None:
    Ix = Iy = diagonal = 0.0
    for index in range(shape.first_plate, shape.end_plate):
        plate = plates[index]
        Ix += plate_moments(shape, plate, 0.0, 1.0)[2]
        Iy += plate_moments(shape, plate, 1.0, 0.0)[2]
        diagonal += plate_moments(shape, plate, math.sqrt(0.5), math.sqrt(0.5))[2]
    shape.Ix, shape.Iy = Ix * shape.sheets, Iy * shape.sheets
    shape.Ixy = 0.0 if shape.sheets > 1.0 else diagonal - 0.5 * (Ix + Iy)


@routine
def plate_moments(shape: Record, plate: Record, nx: float, ny: float) -> tuple[float, float, float]:
    """The area of a flat and its bend, and their first and second moments along a unit vector."""
    keep_apart()
    area, first, second = strip_moments(plate, shape.t, (nx, ny), 0.0, plate.width)
    return (
        area + plate.bend_area,
        first + plate.bend_area * (plate.bend_x * nx + plate.bend_y * ny),
        second + bend_inertia(shape, plate, nx, ny),
    )


@clause
def strip_moments(
    plate: Record, t: float, n: tuple[float, float], start: float, end: float
) -> tuple[float, float, float]:
    """The same for part of a flat."""
    width, along = end - start, plate.ux * n[0] + plate.uy * n[1]
    level = plate.x * n[0] + plate.y * n[1] + 0.5 * (start + end) * along
    own = width * width * along * along * (1.0 / 12.0)
    return width * t, width * t * level, width * t * (level * level + own)


@clause
def bend_inertia(shape: Record, plate: Record, nx: float, ny: float) -> float:
    """The second moment of a bend's arc along a unit vector."""
    t, radius, cos = shape.t, shape.ri + 0.5 * shape.t, plate.cos_half_turn
    centre, level = plate.centre_x * nx + plate.centre_y * ny, plate.bend_x * nx + plate.bend_y * ny
    facing = plate.outward_x * nx + plate.outward_y * ny
    spread = radius * t * cos * math.sqrt(1.0 - cos * cos) * (2.0 * facing * facing - 1.0)
    about_centre = radius * radius * (0.5 * plate.bend_area + spread)
    return float(about_centre + plate.bend_area * centre * (2.0 * level - centre))


@clause
def has_moving_tip(element: Record) -> bool:
    return bool(element.kind == UNSTIFFENED and is_one_flat(element))


@routine
def reach(shape: Record, plates: Records, nx: float, ny: float) -> Reach:
    keep_apart()
    top = fixed_top = -math.inf
    bottom = fixed_bottom = math.inf
    for sheet in range(2 if shape.sheets > 1.0 and nx != 0.0 else 1):
        mx = -nx if sheet else nx
        for index in range(shape.first_plate, shape.end_plate):
            plate = plates[index]
            near, far = edge_levels(plate, shape.t, mx, ny)
            through = shape.t * abs(plate.ux * ny - plate.uy * mx)
            top, bottom = max(top, far), min(bottom, far - through)
            if has_moving_tip(plates[plate.element]):
                far = near
            fixed_top = max(fixed_top, max(near, far))
            fixed_bottom = min(fixed_bottom, min(near, far) - through)
            facing = plate.outward_x * mx + plate.outward_y * ny
            centre = plate.centre_x * mx + plate.centre_y * ny
            if facing > plate.cos_half_turn and plate.turn != 0.0:
                fixed_top = max(fixed_top, centre + shape.ri + shape.t)
            if -facing > plate.cos_half_turn and plate.turn != 0.0:
                fixed_bottom = min(fixed_bottom, centre - shape.ri - shape.t)
    return Reach(max(top, fixed_top), min(bottom, fixed_bottom), fixed_top, fixed_bottom)
