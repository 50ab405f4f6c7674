"""Web crippling, alone and with bending: 3.3.6 and 3.3.7."""

import math
from typing import NamedTuple

import numpy as np

from steelsieve.kernels.asnzs4600.section_record import CEE, HAT, PAIR, ZED
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.records import record

ONE_FLANGE_END, ONE_FLANGE_INTERIOR, TWO_FLANGE_END, TWO_FLANGE_INTERIOR = range(4)
NEARNESS = 1.5  # of d1: to the member's end, or to an opposite force
PHI_NESTED = 0.9

# C, Cr, Cl, Cw, φw and the greatest ri/t, for each of the four cases above. A lacking row has no capacity.
_NO_ROW = (math.nan,) * 6
_PLAIN = (
    (4, 0.40, 0.60, 0.03, 0.85, 2),
    (13, 0.32, 0.10, 0.01, 0.85, 1),
    (2, 0.11, 0.37, 0.01, 0.75, 1),
    (13, 0.47, 0.25, 0.04, 0.80, 1),
)
_PAIR_END, _PAIR_INTERIOR = (10, 0.14, 0.28, 0.001, 0.75, 5), (20.5, 0.17, 0.11, 0.001, 0.85, 3)
_FASTENED_END, _INTERIOR = (4, 0.14, 0.35, 0.02, 0.85, 9), (13, 0.23, 0.14, 0.01, 0.90, 5)
_LOOSE_TWO_FLANGE = (13, 0.32, 0.05, 0.04, 0.90, 3), (24, 0.52, 0.15, 0.001, 0.80, 3)
_UNFASTENED, _FASTENED, _UNSTIFFENED = range(3)
_TABLES = {
    (PAIR, _FASTENED): (_PAIR_END, (20, 0.15, 0.05, 0.003, 0.90, 5), _NO_ROW, _NO_ROW),
    (PAIR, _UNFASTENED): (
        *(_PAIR_END, _PAIR_INTERIOR),
        *((15.5, 0.09, 0.08, 0.04, 0.75, 3), (36, 0.14, 0.08, 0.04, 0.75, 3)),
    ),
    (PAIR, _UNSTIFFENED): (_PAIR_END, _PAIR_INTERIOR, _NO_ROW, _NO_ROW),
    (CEE, _FASTENED): (
        *(_FASTENED_END, _INTERIOR),
        *((7.5, 0.08, 0.12, 0.048, 0.85, 12), (20, 0.10, 0.08, 0.031, 0.85, 12)),
    ),
    (CEE, _UNFASTENED): ((4, 0.14, 0.35, 0.02, 0.80, 5), _INTERIOR, *_LOOSE_TWO_FLANGE),
    (CEE, _UNSTIFFENED): _PLAIN,
    (ZED, _FASTENED): (
        *(_FASTENED_END, _INTERIOR),
        *((9, 0.05, 0.16, 0.052, 0.85, 12), (24, 0.07, 0.07, 0.04, 0.80, 12)),
    ),
    (ZED, _UNFASTENED): ((5, 0.09, 0.02, 0.001, 0.85, 5), _INTERIOR, *_LOOSE_TWO_FLANGE),
    (ZED, _UNSTIFFENED): _PLAIN,
    (HAT, _FASTENED): (
        *((4, 0.25, 0.68, 0.04, 0.75, 5), (17, 0.13, 0.13, 0.04, 0.80, 10)),
        *((9, 0.10, 0.07, 0.03, 0.85, 10), (10, 0.14, 0.22, 0.02, 0.85, 10)),
    ),
    (HAT, _UNFASTENED): ((4, 0.25, 0.68, 0.04, 0.75, 4), (17, 0.13, 0.13, 0.04, 0.90, 4), _NO_ROW, _NO_ROW),
}
_ROW = record(*((name, "f8") for name in ("C", "Cr", "Cl", "Cw", "phi", "radius_limit")))
_ROWS = np.array(
    [[list(_TABLES.get((form, kind), (_NO_ROW,) * 4)) for kind in range(3)] for form in range(HAT + 1)], _ROW
)


class Bearing(NamedTuple):
    """Rb is for all webs, and NaN outside the tables."""

    case: int
    C: float
    Cr: float
    Cl: float
    Cw: float
    phi: float
    Rc: float
    Rb: float


@clause
def bearing_case(d1: float, from_end: float, from_opposite: float) -> int:
    """From the clear distances to the member's end and to the nearest opposite force."""
    return int(from_end > NEARNESS * d1) + 2 * int(from_opposite <= NEARNESS * d1)


@clause
def hole_bearing_factor(case: int, d1: float, depth: float, lb: float) -> float:
    """Rc, 3.3.6.3, for a hole that starts at the edge of the bearing. It has no two-flange rule."""
    if case == ONE_FLANGE_END and lb >= 25.0:
        return min(1.01 - 0.325 * depth / d1, 1.0)
    return 0.90 - 0.047 * depth / d1 if case == ONE_FLANGE_INTERIOR and lb >= 75.0 else math.nan


@routine
def web_bearing(section: Record, lb: float, case: int, fastened: bool) -> Bearing:
    """Eq. 3.3.6.2. A bearing longer than the tables allow is taken at their longest."""
    form, t, d1 = min(section.form, HAT), section.t, section.d1
    kind = _UNSTIFFENED if not section.lipped and form != HAT else int(fastened)
    row = _ROWS[form, kind, case]
    if not row.C > 0.0 and kind == _FASTENED:  # fastening does no harm
        row = _ROWS[form, _UNFASTENED, case]
    lb = min(lb, (200.0 if form == HAT else 210.0) * t, (1.0 if form == PAIR else 2.0) * d1)
    Rc = hole_bearing_factor(case, d1, section.hole_depth, lb) if section.large_holes else 1.0
    Rb = row.C * t * t * section.fy * (1.0 - row.Cr * math.sqrt(section.ri / t))
    Rb *= (1.0 + row.Cl * math.sqrt(lb / t)) * (1.0 - row.Cw * math.sqrt(d1 / t)) * section.webs * Rc
    within = section.form <= HAT and section.ri <= row.radius_limit * t and d1 <= 200.0 * t
    within = within and (section.holes_allowed or not section.large_holes)
    return Bearing(case, row.C, row.Cr, row.Cl, row.Cw, row.phi, Rc, Rb if within else math.nan)


@clause
def may_nest(section: Record, lb: float) -> bool:
    """The limits of Eq. 3.3.7(3)."""
    t = section.t
    return bool(section.d1 <= 150.0 * t and lb <= 140.0 * t and section.fy <= 480.0 and section.ri <= 5.5 * t)


@clause
def with_bending(r: float, m: float, form: int, nested: bool) -> float:
    """Eq. 3.3.7(1), (2), or (3) and (4), over its right side."""
    if nested:
        return max((0.85 * r + m) / 1.65, m)
    return (0.82 * r + m) / 1.32 if form == PAIR else (1.07 * r + m) / 1.42
