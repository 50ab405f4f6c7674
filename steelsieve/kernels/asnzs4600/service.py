"""Deflection, with the stiffness that the section has left at the service moment."""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.asnzs4600.direct_strength import stiffness_ratio
from steelsieve.kernels.asnzs4600.effective.section import effective_inertia
from steelsieve.kernels.asnzs4600.section import Widths
from steelsieve.kernels.jit import Record, clause, keep_apart, routine
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.thin_walled.outline import BOTTOM, TOES, TOP, WEB, toward_compression


@clause
def gross_inertia(section: Record, sense: int) -> float:
    direction = section.bending[sense].direction
    return float(section.I2 if sense >= TOES else section.Ix if direction == sense else section.I1)


@routine
def stiffness_left(section: Record, sense: int, M: float, Mo: float, widths: Widths | None) -> float:
    """Ieff / Ig: 7.1.4, or from the effective widths for deflection."""
    keep_apart()
    bending = section.bending[sense]
    if M == 0.0 or section.form == r.TUBE or section.lacks & 1 << sense:
        return 1.0
    if widths is None:
        return min(stiffness_ratio(min(M, bending.My), Mo, bending.Mol, bending.Mod), 1.0)
    nx, ny = toward_compression(bending.direction, section.theta)
    effective = effective_inertia(widths.shapes[section.index], widths.plates, nx, ny, M)
    return min(effective / gross_inertia(section, sense), 1.0)


@clause
def service_moment(section: Record, demand: Record, sense: int) -> float:
    if sense < TOES:
        return float(section.xx * demand.M[sense] + section.xy * max(demand.M[TOES], demand.M[WEB]))
    return float(section.yy * demand.M[sense] + section.yx * max(demand.M[TOP], demand.M[BOTTOM]))


class Deflection(NamedTuple):
    """The least stiffness about each axis of bending serves the whole span."""

    I1: float
    I2: float
    ratio_x: float
    ratio_y: float


@routine
def deflection_ratios(section: Record, demand: Record, lateral: float, widths: Widths | None) -> Deflection:
    """`lateral` is the least Ieff / Ig of the demand's segments."""
    left_x, left_y = lateral, 1.0
    for sense in range(r.SENSES):
        left = stiffness_left(section, sense, service_moment(section, demand, sense), math.inf, widths)
        left_x, left_y = (min(left, left_x), left_y) if sense < TOES else (left_x, min(left, left_y))
    I1 = left_x * (section.Ix_avg if section.held else section.I1_avg)
    I2, X, Y = left_y * section.I2_avg, demand.EI_needed[MAJOR] / E, demand.EI_needed[MINOR] / E
    coupling = section.xy * section.yy * abs(1.0 / I2 - 1.0 / I1)
    vertical = X * (section.xx**2 / I1 + section.yx**2 / I2) + Y * coupling
    sideways = Y * (section.xy**2 / I1 + section.yy**2 / I2) + (0.0 if section.held else X * coupling)
    return Deflection(I1, I2, vertical, sideways)
